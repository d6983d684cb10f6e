"""Properties of water and air."""

from dataclasses import dataclass
from math import exp

G = 9.81
METRES_PER_BAR = 1e5 / (1000 * G)
M3H_PER_LPS = 3.6
M3D_PER_LPS = 86.4


@dataclass(frozen=True)
class WaterProperties:
    density: float  # kg/m³
    viscosity: float  # kinematic, m²/s
    bulk_modulus: float  # Pa
    vapour_head: float  # m, absolute


def water_at(temperature_c: float) -> WaterProperties:
    """Fresh water from 0 to 80 °C.

    Density by Thiesen's equation, viscosity by Vogel's, vapour pressure by Buck's, and the bulk modulus
    as ρc² with Marczak's polynomial for the speed of sound.

    >>> water = water_at(20)
    >>> round(water.density, 1), round(water.viscosity * 1e6, 2), round(water.vapour_head, 2)
    (998.2, 1.0, 0.24)
    >>> round(water.bulk_modulus / 1e9, 2)
    2.19
    """
    t = temperature_c
    if not 0 <= t <= 80:
        raise ValueError(f"water properties hold from 0 to 80 °C, not at {t}")
    density = 1000 * (1 - (t + 288.9414) * (t - 3.9863) ** 2 / (508929.2 * (t + 68.12963)))
    dynamic_viscosity = 2.414e-5 * 10 ** (247.8 / (t + 133.15))
    sound = 1402.385 + t * (5.038813 + t * (-5.799136e-2 + t * (3.287156e-4 + t * (-1.398845e-6 + t * 2.78786e-9))))
    vapour_pa = 611.21 * exp((18.678 - t / 234.5) * t / (257.14 + t))
    return WaterProperties(density, dynamic_viscosity / density, density * sound**2, vapour_pa / (density * G))


def atmospheric_head(altitude_m: float, density: float = 1000.0) -> float:
    """Air pressure in metres of water, in the standard atmosphere: 101 325 (1 − 2.25577e-5 z)^5.25588 Pa.

    >>> round(atmospheric_head(0), 2), round(atmospheric_head(1000), 2)
    (10.33, 9.16)
    """
    return 101325 * (1 - 2.25577e-5 * altitude_m) ** 5.25588 / (density * G)
