"""Closed forms for pipe works, in SI units."""

from math import radians, sin, sqrt

from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.water import G

_ORIFICE_COEFFICIENT = 0.6
WATER_OVER_AIR_DENSITY = 830
FARADAY = 96_485.0
SECONDS_PER_YEAR = 365.25 * 86_400
_MAGNESIUM_KG_PER_MOL = 0.024305
_MAGNESIUM_VALENCE = 2


def hoop_stress(pressure: float, bore: float, wall: float) -> float:
    return pressure * bore / (2 * wall)


def safe_lift(stress: float, modulus: float, unit_weight: float) -> float:
    """The height to which a welded steel string may be raised: 0.45 σ² / (E γ)."""
    return 0.45 * stress**2 / (modulus * unit_weight)


def bend_thrust(pressure: float, bore: float, angle_deg: float) -> float:
    return 2 * pressure * area(bore) * sin(radians(angle_deg) / 2)


def holding_volume(uplift: float, safety_factor: float, unit_weight: float) -> float:
    """The block whose weight alone holds an upward thrust: V = k F / γ.

    >>> round(holding_volume(75e3, 1.5, 23e3), 1)
    4.9
    """
    return safety_factor * uplift / unit_weight


def magnesium_consumed(current: float, seconds: float) -> float:
    """Faraday's law, I t M / (F z), in kilograms."""
    return current * seconds * _MAGNESIUM_KG_PER_MOL / (FARADAY * _MAGNESIUM_VALENCE)


def site_test_pressure_bar(design_bar: float, surge_known: bool) -> float:
    """EN 805: 1 bar over a design pressure whose surge was calculated; otherwise half as much again, at most 5 bar."""
    return design_bar + (1 if surge_known else min(0.5 * design_bar, 5))


def emptying_area(volume: float, head: float, seconds: float) -> float:
    """The orifice that empties a prism, or an evenly sloping pipe, in this time: A = 2 V / (C t √(2 g h)), C = 0.6.

    >>> round(emptying_area(100, 4, 3600), 5)
    0.01045
    """
    return 2 * volume / (_ORIFICE_COEFFICIENT * seconds * sqrt(2 * G * head))


def orifice_flow(orifice: float, head: float, density_ratio: float = 1.0) -> float:
    """Q = C A √(2 g h ρw / ρ), C = 0.6; `head` is in metres of water, and small beside the atmosphere for air.

    >>> round(orifice_flow(0.01, 0.5, WATER_OVER_AIR_DENSITY), 3)
    0.541
    """
    return _ORIFICE_COEFFICIENT * orifice * sqrt(2 * G * head * density_ratio)
