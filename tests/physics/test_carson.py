import itertools
import math

import mpmath
import numpy as np
import pytest

from lineconf.physics.carson import carson_integral
from lineconf.physics.constants import MU_0


def by_quadrature(heights, offset, inverse_depth):
    """Carson's integral as he wrote it. The cosine is split into its two exponentials, and each is integrated along
    a ray on which it decays instead of oscillating; the root's branch point lies beyond the rays, at −45°."""
    with mpmath.workdps(20):
        total, reach = 0, 80 / math.hypot(heights, offset)
        start = min(inverse_depth, reach) / 10
        steps = [0, *np.geomspace(start, reach, 3 + int(math.log10(reach / start)))]
        for sign in (1, -1):
            ray = mpmath.expj(-sign * min(math.atan2(offset, heights), 0.55))

            def integrand(t, ray=ray, sign=sign):
                u = t * ray
                return (
                    ray
                    * mpmath.exp(-(heights + sign * 1j * offset) * u)
                    / (u + mpmath.sqrt(u * u + 1j * inverse_depth**2))
                )

            total += mpmath.quad(integrand, steps) / 2
        return complex(total)


def ours(heights, offset, inverse_depth):
    heights, offset = np.atleast_1d(heights, offset)
    return carson_integral(heights * 1.0, offset * 1.0, np.hypot(heights, offset), inverse_depth)


@pytest.mark.parametrize(("hertz", "resistivity"), list(itertools.product((0.1, 60, 1e4, 1e6), (0.1, 100, 1e4))))
def test_within_1e_8_of_the_integral_over_the_stated_range(hertz, resistivity):
    inverse_depth = math.sqrt(2 * math.pi * hertz * MU_0 / resistivity)
    heights, offsets = np.array([(8, 0), (60, 25), (200, 300), (10, 2000)]).T
    exact = [by_quadrature(*pair, inverse_depth) for pair in zip(heights.tolist(), offsets.tolist(), strict=True)]
    assert np.abs(ours(heights, offsets, inverse_depth) / exact - 1).max() < 1e-8


@pytest.mark.parametrize(("size", "angle"), list(itertools.product((5.999, 6.001, 15, 39.99, 40.01), (0, 0.79, 1.566))))
def test_no_seam_where_the_form_changes(size, angle):
    pair = math.cos(angle), math.sin(angle)
    assert abs(ours(*pair, size)[0] / by_quadrature(*pair, size) - 1) < 1e-8
