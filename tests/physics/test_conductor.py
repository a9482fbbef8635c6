import math

import numpy as np
import pytest

from lineconf.physics.constants import MU_0
from lineconf.physics.geometry import bundle_offsets, bundle_radius
from lineconf.physics.lay import find_lay, strand_gmr
from lineconf.physics.skin import dc_resistance_behind, tube_gmr_ratio, tube_impedance


@pytest.mark.parametrize(
    ("strands", "ratio"), [(1, 0.779), (7, 0.726), (19, 0.758), (37, 0.768), (61, 0.772), (91, 0.774)]
)
def test_gmr_of_concentric_strands_is_the_textbook_share_of_the_radius(strands, ratio):
    lay = find_lay(strands, 1.0)
    assert strand_gmr(lay) / (lay.diameter / 2) == pytest.approx(ratio, abs=6e-4)


@pytest.mark.parametrize(
    ("strands", "strand", "core", "layers"),
    [(26, 3.44, 8.04, (10, 16)), (45, 3.7, 7.4, (9, 15, 21)), (6, 4.72, 4.71, (6,)), (84, 3.7, 11.1, (12, 18, 24, 30))],
)
def test_layers_over_a_core(strands, strand, core, layers):
    assert find_lay(strands, strand, core).layers == layers


def test_only_concentric_counts_have_a_lay():
    assert [n for n in range(1, 62) if find_lay(n, 1.0)] == [1, 3, 7, 12, 19, 27, 37, 48, 61]


def test_a_rod_at_low_frequency_has_its_dc_resistance_and_uniform_current():
    assert tube_impedance(1e-4, 1e-3, 0.0).real == pytest.approx(1e-4, rel=1e-9)
    assert tube_gmr_ratio(1e-4, 1e-2, 0.0) == pytest.approx(math.exp(-0.25), rel=1e-6)


@pytest.mark.parametrize("hollow", [0.0, 0.3, 0.9])
def test_at_high_frequency_the_current_keeps_to_one_skin_depth(hollow):
    resistivity, radius, omega = 2.8e-8, 0.015, 2 * math.pi * 1e7
    depth = math.sqrt(2 * resistivity / (omega * MU_0))
    impedance = tube_impedance(resistivity / (math.pi * radius**2 * (1 - hollow**2)), omega, hollow)
    assert impedance == pytest.approx((1 + 1j) * resistivity / (2 * math.pi * radius * depth), rel=2e-3)


def test_the_dc_resistance_behind_an_ac_one_gives_it_back():
    assert dc_resistance_behind(tube_impedance(2e-5, 377.0, 0.3).real, 377.0, 0.3) == pytest.approx(2e-5, rel=1e-9)


@pytest.mark.parametrize("count", range(2, 9))
def test_a_bundle_keeps_its_spacing_and_has_its_top_side_level(count):
    offsets = bundle_offsets(count, bundle_radius(0.45, count))
    np.testing.assert_allclose(np.abs(offsets - np.roll(offsets, 1)), 0.45)
    highest = np.sort(offsets.imag)[-2:]
    assert highest[0] == pytest.approx(highest[1], abs=1e-12)
