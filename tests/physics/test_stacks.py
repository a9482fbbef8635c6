import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from lineconf.physics.matrices import EARTHED, Medium, Tower, phase_matrices


def towers(count):
    random = np.random.default_rng(1)
    x = np.array([-8.2, -7.8, -0.2, 0.2, 7.8, 8.2, -5, 5]) * random.uniform(0.8, 1.3, (count, 1))
    height = np.array([20.0] * 6 + [28.0] * 2) + random.uniform(0, 15, (count, 1))
    phase, segmented = np.array([0, 0, 1, 1, 2, 2, EARTHED, EARTHED]), np.arange(8) == 7
    return Tower(x, height, np.full(8, 0.014), np.full(8, 0.011), np.full(8, 8e-5), phase, segmented)


@pytest.mark.parametrize("earth", ["carson", "carson-simplified", "deri", "perfect"])
def test_a_stack_gives_what_each_tower_gives_alone(earth):
    stack, medium = towers(2000), Medium(60.0, 100.0, earth)
    z, c = phase_matrices(stack, medium)
    for n in (0, 936, 937, 1999):
        alone = phase_matrices(replace(stack, x=stack.x[n], height=stack.height[n]), medium)
        np.testing.assert_allclose(z[n], alone[0], rtol=1e-11)
        np.testing.assert_allclose(c[n], alone[1], rtol=1e-11)


def test_working_memory_does_not_grow_with_the_stack():
    def working_memory(count):
        stack = towers(count)
        tracemalloc.start()
        z, c = phase_matrices(stack, Medium(60.0, 100.0))
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - z.nbytes - c.nbytes

    assert working_memory(20_000) < 1.2 * working_memory(2_000)
