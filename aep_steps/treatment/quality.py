"""An analysis against its limits."""

from dataclasses import dataclass, field
from math import inf

from aep_steps.core.results import Status
from aep_steps.project import lab_units
from aep_steps.project.amounts import Amount, Measured, measured, unit_of
from aep_steps.project.analysis import Parameter, parameters
from aep_steps.project.builtin import config_rows
from aep_steps.project.schema.water import Limit, Measurement, Water
from aep_steps.treatment.ions import implied_ions
from aep_steps.treatment.results import Reading

_BOUNDS = ("acceptable_min", "acceptable_max", "admissible_min", "admissible_max")
_HEALTH_TABLE = "who-current"
_SUPPLEMENT = "supplement"
_BASES = {"n": "N", "nh3": "NH3", "caco3": "CaCO3", "hco3": "HCO3"}


@dataclass(frozen=True)
class Bounds:
    values: dict[str, float] = field(default_factory=dict)
    unit: str = ""  # as written, for a parameter that has none of its own
    supplementary: bool = False  # it judges what was analysed, and asks for no analysis


def _table(rows: str | list[Limit]) -> dict[str, Bounds]:
    supplementary = rows == _SUPPLEMENT
    if isinstance(rows, str):
        rows = [Limit.model_validate(row) for row in config_rows(f"water-limits/{rows}.csv")]
    limits = {}
    for row in rows:
        label, unit, factor = unit_of(row)
        if values := {name: value * factor for name in _BOUNDS if (value := getattr(row, name)) is not None}:
            converted = label.parameter and label.parameter.unit is not None
            limits[label.key] = Bounds(values, "" if converted else unit, supplementary)
    return limits


def limits_of(water: Water) -> dict[str, Bounds]:
    """By parameter, in its own unit. A health-based value applies wherever the table is silent or laxer."""
    limits = _table(water.limits)
    for name, health in _table(_HEALTH_TABLE).items():
        if "admissible_max" in health.values:
            own = limits.setdefault(name, Bounds()).values
            own["admissible_max"] = min(health.values["admissible_max"], own.get("admissible_max", inf))
    rates = water.treatment
    # What a plant is built to remove has a limit, whatever the table.
    for name, most in (("iron", rates.iron_mgl), ("turbidity", rates.turbidity_ntu)):
        limits.setdefault(name, Bounds({"acceptable_max": most}))
    return limits | {name: bounds for name, bounds in _table(_SUPPLEMENT).items() if name not in limits}


def _judged(name: str, amount: Amount, bounds: dict[str, float], known: Parameter | None = None) -> Reading:
    """A range passes only if all of it does, and exceeds a limit only if all of it does."""
    admissible, acceptable = (
        (bounds.get(f"{grade}_min", -inf), bounds.get(f"{grade}_max", inf)) for grade in ("admissible", "acceptable")
    )
    status: Status = "pass"
    undecided = False
    for grade, missed in ((acceptable, False), (admissible, True)):
        if amount.is_outside(*grade):
            status, undecided = "fail" if missed else "warn", False
        elif not amount.is_inside(*grade):
            status, undecided = "warn", True
    is_ion = known is not None and known.molar_mass is not None
    return Reading(
        parameter=name,
        known=True,
        value=amount.low if amount.is_exact else f"<{amount.high:.4g}" if amount.high < inf else f">{amount.low:.4g}",
        low=amount.low,
        high=amount.high if amount.high < inf else None,
        unit=known.unit or "" if known else "",
        meq_l=amount.low / known.per_meq if known and known.per_meq and amount.is_exact else None,
        charge=known.charge if known and is_ion else 0,
        status=status if bounds else None,
        exceeded=amount.is_outside(*admissible) or amount.is_outside(*acceptable),
        undecided=undecided,
        removed_by=known.removed_by if known else None,
        removed=False,
    ).but(**bounds)


def _as_reported(row: Measurement, found: Measured) -> dict[str, float | str | None]:
    """A reading's value, with the laboratory's own beside it where the two differ."""
    entry, converted = found.entry, found.factor != 1
    if entry.number is None:
        return {"value": row.value, "reported": row.value if 0 < found.amount.high < inf else None}
    unit = found.unit or "mg/L"
    if found.label.basis and (lab_units.concentration(unit) or ("", "-"))[1] == "":
        unit += f" {_BASES[found.label.basis]}"
    if entry.kind == "number":
        return {
            "value": entry.number * found.factor,
            "reported": entry.number if converted else None,
            "reported_unit": unit,
        }
    text = f"{row.value} {unit}" if converted and not entry.unit else row.value
    return {"value": text, "reported": text if converted else None}


def _read(row: Measurement, found: Measured, limits: dict[str, Bounds]) -> Reading:
    known, entry = found.label.parameter, found.entry
    bounds = limits.get(found.label.key) or limits.get(known.name if known else "", Bounds())
    ratio = lab_units.ratio(bounds.unit, found.unit)
    values = {name: value * (ratio or 1) for name, value in bounds.values.items()}
    name = known.name if known and not found.label.degrees else row.parameter
    reading = _judged(name, found.amount if ratio else Amount(), values, known)
    unit = found.unit or bounds.unit if known is None or known.unit is None else known.unit
    reading = reading.but(
        known=known is not None, unit=unit, supplementary=bounds.supplementary, **_as_reported(row, found)
    )
    if entry.kind == "not_measured":
        return reading.but(measured=False, status=None, undecided=False)
    # Germs that were found call for a second look, even where no table names them.
    if reading.status is None and entry.kind in ("present", "countless"):
        return reading.but(status="warn", undecided=True)
    return reading


def _combined_nitrogen(amounts: dict[str, Amount]) -> list[Reading]:
    """Nitrate and nitrite act together: the sum of each over its health-based value may not pass 1."""
    if not {"nitrate", "nitrite"} <= amounts.keys():
        return []
    health = _table(_HEALTH_TABLE)
    nitrate, nitrite = (
        amounts[name].times(1 / health[name].values["admissible_max"]) for name in ("nitrate", "nitrite")
    )
    total = nitrate.plus(nitrite)
    if total.high == inf and not total.exceeds(1):
        return []
    reading = _judged("nitrate_nitrite", total, {"admissible_max": 1.0})
    # It is the low end of a range that proves an excess.
    return [reading.but(value=f"≥{total.low:.4g}") if reading.exceeded and not total.is_exact else reading]


def readings_of(analysis: list[Measurement], limits: dict[str, Bounds]) -> list[Reading]:
    """Its rows, then what follows from them."""
    rows = [(row, measured(row)) for row in analysis]
    readings = [_read(row, found, limits) for row, found in rows]
    for name, meq_l in implied_ions(readings).items():
        ion = parameters()[name]
        value = meq_l * (ion.per_meq or 0)
        readings.append(_judged(name, Amount(value, value), limits.get(name, Bounds()).values, ion).but(implied=True))
    return readings + _combined_nitrogen({found.label.key: found.amount for _, found in rows})


def not_analysed(readings: list[Reading], limits: dict[str, Bounds]) -> list[str]:
    analysed = {reading.parameter for reading in readings if reading.measured}
    if "thermotolerant_coliforms" in analysed:  # the WHO takes either count
        analysed.add("e_coli")
    asked = [name for name, bounds in limits.items() if not bounds.supplementary]
    known = {parameter.name for parameter in parameters().values()}
    return [name for name in asked if readings and name in known - analysed]
