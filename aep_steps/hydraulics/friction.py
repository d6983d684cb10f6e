"""Steady friction in full pipes."""

from math import pi

from fluids.friction import Clamond

from aep_steps.hydraulics.water import G

LAMINAR_REYNOLDS = 2000
TURBULENT_REYNOLDS = 4000
STRICKLER_CONSTANT = 10.294
_GREATEST_RELATIVE_ROUGHNESS = 0.5


def area(bore: float) -> float:
    return pi * bore**2 / 4


def reynolds(flow: float, bore: float, viscosity: float) -> float:
    return abs(flow) / area(bore) * bore / viscosity


def friction_factor(flow: float, bore: float, roughness: float, viscosity: float) -> float:
    """Darcy's f from Colebrook, 1/√f = −2 log(ε/3.7D + 2.51/(Re √f)), or 64/Re in laminar flow; 0 at rest.

    >>> round(friction_factor(0.015, 0.150, 0.4e-3, 1e-6), 5)
    0.02644
    """
    number = reynolds(flow, bore, viscosity)
    if number < LAMINAR_REYNOLDS:
        return 64 / number if number > 1e-12 else 0.0
    return float(Clamond(number, min(roughness / bore, _GREATEST_RELATIVE_ROUGHNESS)))


def head_loss(flow: float, bore: float, length: float, roughness: float, viscosity: float) -> float:
    """Darcy–Weisbach, f (L/D) V²/2g, in metres.

    >>> round(head_loss(0.015, 0.150, 1000, 0.4e-3, 1e-6), 2)
    6.47
    """
    velocity = flow / area(bore)
    return friction_factor(flow, bore, roughness, viscosity) * length / bore * velocity**2 / (2 * G)
