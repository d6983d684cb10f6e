"""Steady friction in full pipes."""

from dataclasses import dataclass
from math import pi
from typing import Literal

from fluids.friction import Clamond

from aep_steps.hydraulics.water import G

HeadLoss = Literal["darcy", "hazen_williams", "strickler"]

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


def hazen_williams_gradient(flow: float, bore: float, c: float) -> float:
    """j = 10.667 (Q/C)^1.852 / D^4.871, as EPANET has it; for water near 15 °C and under about 3 m/s.

    >>> round(1000 * hazen_williams_gradient(0.13889, 0.350, 140), 2)
    4.86
    """
    return float(10.667 * (abs(flow) / c) ** 1.852 / bore**4.871)


def strickler_gradient(flow: float, bore: float, k: float) -> float:
    """j = 10.294 Q² / (K² D^(16/3)), from V = K R^(2/3) √j; for rough turbulent flow.

    >>> round(1000 * strickler_gradient(0.010, 0.100, 120), 2)
    15.4
    """
    return float(STRICKLER_CONSTANT * (flow / k) ** 2 / bore ** (16 / 3))


@dataclass(frozen=True)
class Friction:
    """A law, with its roughness in millimetres, its C or its K."""

    law: HeadLoss
    coefficient: float
    viscosity: float

    def gradient(self, flow: float, bore: float) -> float:
        if self.law == "darcy":
            return head_loss(flow, bore, 1, self.coefficient / 1000, self.viscosity)
        return (strickler_gradient if self.law == "strickler" else hazen_williams_gradient)(
            flow, bore, self.coefficient
        )

    def factor(self, flow: float, bore: float) -> float:
        """The Darcy factor that gives the same loss."""
        if self.law == "darcy" or not flow:
            return friction_factor(flow, bore, self.coefficient / 1000, self.viscosity)
        return self.gradient(flow, bore) * bore * 2 * G / (flow / area(bore)) ** 2


def swamee_jain_roughness(flow_m3s: float, bore_m: float, roughness_mm: float, viscosity: float) -> float:
    """The roughness, in mm, with which f = 0.25 / log10(e / 3.7 D + 5.74 / Re^0.9)² gives Colebrook's factor.

    That is the formula of Swamee and Jain (1976), for turbulent flow; any other flow keeps its roughness.

    >>> round(swamee_jain_roughness(0.045, 0.2, 0.4, 1e-6), 2)
    0.39
    """
    velocity = flow_m3s / area(bore_m)
    if velocity * bore_m / viscosity < 4000:
        return roughness_mm
    factor = Friction("darcy", roughness_mm, viscosity).gradient(flow_m3s, bore_m) * 2 * G * bore_m / velocity**2
    return float(max(0.0, 3700 * bore_m * (10 ** (-0.5 / factor**0.5) - 5.74 / (velocity * bore_m / viscosity) ** 0.9)))
