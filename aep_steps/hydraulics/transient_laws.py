"""Closed forms of water hammer."""

from math import sqrt

from aep_steps.hydraulics.water import G

NOZZLE_CONTRACTION = 0.92
_REENTRANT_CONTRACTION = 0.5


def wave_speed(bulk_modulus: float, density: float, young_modulus: float, bore: float, wall: float) -> float:
    """√((K/ρ) / (1 + K D / (E e))), for a thin elastic wall.

    >>> round(wave_speed(2.16e9, 1000, 195.8e9, 0.2, 0.005), 1)
    1224.2
    """
    return sqrt(bulk_modulus / density / (1 + bulk_modulus * bore / (young_modulus * wall)))


def joukowsky(speed: float, velocity: float) -> float:
    """The head of a sudden stop, a V / g.

    >>> joukowsky(981, 1)
    100.0
    """
    return speed * velocity / G


def nozzle_losses(bore: float, branch: float, nozzle: float) -> tuple[float, float]:
    """k out of and into a vessel, as multiples of the main's V²/2g: ((D² / c d²) (1 − c d² / B²))².

    >>> round(nozzle_losses(200, 100, 50)[1])  # (32 × 0.875)²
    784
    """
    jets = (NOZZLE_CONTRACTION**2 * nozzle**2, _REENTRANT_CONTRACTION * nozzle**2)
    outwards, inwards = ((bore**2 / jet * (1 - jet / branch**2)) ** 2 for jet in jets)
    return outwards, inwards
