"""What a row of an analysis proves: a value, or only the range in which it lies."""

from dataclasses import dataclass
from math import inf, isclose

from aep_steps.project import lab_units
from aep_steps.project.analysis import Label, label_of
from aep_steps.project.lab_entries import Entry, entry_of
from aep_steps.project.names import folded
from aep_steps.project.schema.water import Limit, Measurement

# What a count prints when nothing grew: "<1" on a membrane, "<1.1" from ten tubes.
_NO_GROWTH = 1.1
_DIGITS = 9  # a converted value at its limit stays at it


@dataclass(frozen=True)
class Amount:
    low: float = 0.0
    high: float = inf
    over_low: bool = False  # it is more than `low`, and cannot equal it

    @property
    def is_exact(self) -> bool:
        return self.low == self.high

    def times(self, factor: float) -> "Amount":
        return Amount(self.low * factor, self.high * factor, self.over_low)

    def plus(self, other: "Amount") -> "Amount":
        return Amount(self.low + other.low, self.high + other.high, self.over_low or other.over_low)

    def exceeds(self, most: float) -> bool:
        low = round(self.low, _DIGITS)
        return low >= most if self.over_low else low > most

    def is_outside(self, least: float, most: float) -> bool:
        return self.exceeds(most) or round(self.high, _DIGITS) < least

    def is_inside(self, least: float, most: float) -> bool:
        return least <= round(self.low, _DIGITS) and round(self.high, _DIGITS) <= most


@dataclass(frozen=True)
class Measured:
    label: Label
    entry: Entry
    unit: str  # as written
    factor: float
    amount: Amount  # in the parameter's own unit


def _factor(label: Label, unit: str) -> float:
    known = label.parameter
    if known is None:
        return 1.0
    if factor := known.factor(unit, label.basis):
        return factor
    others = {"°f": ", °dH, meq/L or mg/L CaCO3", "mg/L": ", µg/L, meq/L or mmol/L" if known.per_meq else " or µg/L"}
    raise ValueError(f'"{unit}" is not a unit of {known.name}. Write {known.unit}{others.get(known.unit or "", "")}.')


def unit_of(row: Measurement | Limit) -> tuple[Label, str, float]:
    """Its unit, from its column, its name or its value, and the factor to the parameter's own. Raises ValueError."""
    label = label_of(row.parameter, row.unit or "")
    beside_value = entry_of(row.value).unit if isinstance(row, Measurement) else ""
    written = [unit for unit in (row.unit, label.unit, beside_value) if unit and (folded(unit) or unit == "%")]
    unit, *others = written or [""]
    factor = _factor(label, unit)
    for other in others:
        converts = label.parameter and label.parameter.unit is not None
        if not isclose(_factor(label, other) / factor if converts else lab_units.ratio(other, unit) or 0, 1):
            raise ValueError(f'this row gives two units, "{unit}" and "{other}". Keep the right one.')
    return label, unit, factor


def _of_germs(entry: Entry, factor: float, least_sample_ml: float) -> Amount | None:
    none_grew = entry.number == 0 if entry.kind == "number" else entry.kind in ("absent", "undetected")
    if none_grew or (entry.kind == "below" and entry.number is not None and entry.number <= _NO_GROWTH):
        return Amount(0, 0 if 100 / factor >= least_sample_ml else factor)
    return Amount(over_low=True) if entry.kind == "traces" else None


def _threshold(row: Measurement, label: Label, unit: str, factor: float) -> float | None:
    if row.quantification_limit is None:
        return None
    entry = entry_of(row.quantification_limit)
    if entry.unit:
        converts = label.parameter and label.parameter.unit
        factor = _factor(label, entry.unit) if converts else lab_units.ratio(entry.unit, unit) or inf
    return entry.number * factor if entry.number else None


def measured(row: Measurement) -> Measured:
    """Raises ValueError where its units cannot be read."""
    label, unit, factor = unit_of(row)
    entry, known = entry_of(row.value), label.parameter
    number = (entry.number or 0) * factor
    threshold = _threshold(row, label, unit, factor) if entry.number is None else None
    amounts = {
        "number": Amount(number, number),
        "below": Amount(0, number),
        "at_most": Amount(0, number),
        "above": Amount(number, over_low=True),
        "at_least": Amount(number),
        "absent": Amount(0, threshold or 0),
        "undetected": Amount(0, threshold or inf),
        "traces": Amount(0, threshold or inf, over_low=True),
        "present": Amount(over_low=True),
        "countless": Amount(over_low=True),
    }
    germs = _of_germs(entry, factor, known.least_sample_ml) if known and known.is_count else None
    return Measured(label, entry, unit, factor, germs or amounts.get(entry.kind, Amount()))
