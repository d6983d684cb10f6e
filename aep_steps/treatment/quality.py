"""An analysis against its limits, its ion balance and its hardness."""

from math import fsum, inf

from aep_steps.core.results import Status
from aep_steps.project.analysis import parameter_named
from aep_steps.project.builtin import config_rows
from aep_steps.project.names import folded
from aep_steps.project.schema.water import Limit, Measurement, Water
from aep_steps.treatment.results import Reading

MAJOR_IONS = ("calcium", "magnesium", "sodium", "chloride", "sulfate", "bicarbonate")
_BOUNDS = ("acceptable_min", "acceptable_max", "admissible_min", "admissible_max")
_FRENCH_DEGREES_PER_MEQ = 5
_HEALTH_TABLE = "who-current"


def _key(name: str) -> str:
    parameter = parameter_named(name)
    return parameter.name if parameter else folded(name)


def _table(rows: str | list[Limit]) -> dict[str, dict[str, float]]:
    if isinstance(rows, str):
        rows = [Limit.model_validate(row) for row in config_rows(f"water-limits/{rows}.csv")]
    limits = {}
    for row in rows:
        parameter = parameter_named(row.parameter)
        factor = (parameter.factor(row.unit) if parameter else None) or 1.0
        limits[_key(row.parameter)] = {
            name: value * factor for name in _BOUNDS if (value := getattr(row, name)) is not None
        }
    return limits


def limits_of(water: Water) -> dict[str, dict[str, float]]:
    """By parameter, in its own unit. A health-based value applies wherever the table is silent or laxer."""
    limits = _table(water.limits)
    for name, health in _table(_HEALTH_TABLE).items():
        if "admissible_max" in health:
            own = limits.setdefault(name, {})
            own["admissible_max"] = min(health["admissible_max"], own.get("admissible_max", inf))
    rates = water.treatment
    # What a plant is built to remove has a limit, whatever the table.
    for name, most in (("iron", rates.iron_mgl), ("turbidity", rates.turbidity_ntu)):
        limits.setdefault(name, {"acceptable_max": most})
    return limits


def _status(value: float, bounds: dict[str, float]) -> Status | None:
    def outside(grade: str) -> bool:
        return not bounds.get(f"{grade}_min", -inf) <= round(value, 9) <= bounds.get(f"{grade}_max", inf)

    return None if not bounds else "fail" if outside("admissible") else "warn" if outside("acceptable") else "pass"


def read(measurement: Measurement, limits: dict[str, dict[str, float]]) -> Reading:
    parameter = parameter_named(measurement.parameter)
    value = measurement.value * ((parameter.factor(measurement.unit) if parameter else None) or 1.0)
    bounds = limits.get(_key(measurement.parameter), {})
    return Reading(
        parameter=parameter.name if parameter else measurement.parameter,
        known=parameter is not None,
        value=value,
        unit=parameter.unit if parameter else measurement.unit or "",
        meq_l=value * abs(parameter.charge) / parameter.molar_mass if parameter and parameter.molar_mass else None,
        charge=parameter.charge if parameter else 0,
        status=_status(value, bounds),
        removed=False,
        **bounds,
    )


def combined_nitrogen(readings: list[Reading]) -> list[Reading]:
    """Nitrate and nitrite act together: the sum of each over its health-based value may not pass 1."""
    pair = [reading for reading in readings if reading.parameter in ("nitrate", "nitrite")]
    if len(pair) < 2:
        return []
    health = _table(_HEALTH_TABLE)
    ratio = fsum(reading.value / health[reading.parameter]["admissible_max"] for reading in pair)
    status = _status(ratio, {"admissible_max": 1})
    return [
        pair[0].but(
            parameter="nitrate_nitrite",
            value=ratio,
            unit="",
            meq_l=None,
            charge=0,
            status=status,
            admissible_max=1.0,
            admissible_min=None,
            acceptable_min=None,
            acceptable_max=None,
        )
    ]


def ion_sums(readings: list[Reading]) -> tuple[float | None, float | None]:
    cations = fsum(reading.meq_l or 0 for reading in readings if reading.charge > 0)
    anions = fsum(reading.meq_l or 0 for reading in readings if reading.charge < 0)
    return (cations, anions) if cations and anions else (None, None)


def hardness_fr(readings: list[Reading]) -> float | None:
    ions = [reading.meq_l or 0 for reading in readings if reading.parameter in ("calcium", "magnesium")]
    return _FRENCH_DEGREES_PER_MEQ * fsum(ions) if len(ions) == 2 else None
