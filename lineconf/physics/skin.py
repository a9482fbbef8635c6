"""Skin effect: the exact internal impedance of a non-magnetic tube."""

import numpy as np

from lineconf.formula.tree import Numeric
from lineconf.physics.conductor import gmr_from_internal_reactance
from lineconf.physics.constants import MU_0

_SOLID = 1e-6  # a hollow this small changes nothing, and spares the solid wire a formula of its own


def tube_impedance(dc_resistance: Numeric, omega: Numeric, hollow: float) -> Numeric:
    """`hollow` is the ratio of the inner diameter to the outer."""
    from scipy.special import ive, kve

    hollow = max(hollow, _SOLID)
    filled = 1 - hollow**2
    outer = np.sqrt(1j * omega * MU_0 / (np.pi * dc_resistance * filled))
    inner = hollow * outer
    # Scaled Bessel functions, so that nothing overflows at high frequency; this is what their scales leave over.
    leftover = np.exp(-(outer - inner) - (outer - inner).real)
    above = ive(0, outer) * kve(1, inner) + kve(0, outer) * ive(1, inner) * leftover
    below = ive(1, outer) * kve(1, inner) - kve(1, outer) * ive(1, inner) * leftover
    return dc_resistance * filled * outer / 2 * above / below


def tube_gmr_ratio(dc_resistance: Numeric, omega: Numeric, hollow: float) -> Numeric:
    return gmr_from_internal_reactance(1.0, np.imag(tube_impedance(dc_resistance, omega, hollow)), omega)


def dc_resistance_behind(ac_resistance: float, omega: float, hollow: float) -> float:
    """The DC resistance of the tube that has this AC resistance."""
    from scipy.optimize import brentq

    def excess(share: float) -> float:
        return float(tube_impedance(share * ac_resistance, omega, hollow).real / ac_resistance - 1)

    return ac_resistance * float(brentq(excess, 1e-8, 1.001, xtol=1e-14))
