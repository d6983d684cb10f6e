"""Water analyses and their limits."""

from collections.abc import Sequence

from aep_steps.project import lab_units
from aep_steps.project.amounts import Measured, measured, unit_of
from aep_steps.project.analysis import label_of, parameters
from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.names import nearest
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.water import Limit, Measurement
from aep_steps.project.validation.common import Findings, repeats

_MOST = 1e9
_PARTS = {
    "phenolphthalein_alkalinity": "alkalinity",
    "bicarbonate": "alkalinity",
    "calcium_hardness": "hardness",
    "magnesium_hardness": "hardness",
    "calcium": "hardness",
}
_ROUNDING = 1.1  # two titrations of one water agree within this


def _keys(rows: Sequence[Measurement | Limit]) -> list[str]:
    return [label_of(row.parameter, row.unit or "").key for row in rows]


def _names(table: KeyPath, rows: Sequence[Measurement | Limit], paired: set[str]) -> Findings:
    """A name of the user's own needs no warning where both an analysis and a limit bear it."""
    yield from repeats(table, "parameter", _keys(rows), "Keep one.")
    for index, row in enumerate(rows):
        label = label_of(row.parameter, row.unit or "")
        if label.parameter is None and label.key not in paired:
            close = nearest(row.parameter, parameters(), cutoff=0.8)
            hint = f'Did you mean "{parameters()[close].name}"?' if close else ""
            yield Finding(
                (*table, index, "parameter"),
                f'"{row.parameter}" is not a known parameter, so nothing is judged by it unless an analysis and '
                f"water.limits both name it so. {hint}".strip(),
                warning=True,
            )


def _mistake(row: Measurement, found: Measured) -> str | None:
    known, entry = found.label.parameter, found.entry
    if entry.kind == "text" and known and known.unit is not None:
        return (
            f'"{row.value}" is not a result. Write a number, a bound such as <0.01 or >100, "absent", "present" or '
            '"not measured".'
        )
    if entry.number is None:
        return None
    if entry.kind == "below" and entry.number == 0:
        return f'"{row.value}" is not possible. If a decimal comma has cut it, write a decimal point.'
    if known and known.name == "ph" and entry.number > 14:
        return f"a pH of {entry.number:g} is not possible. Write a value from 0 to 14."
    if not 0 <= entry.number <= _MOST:
        return f'{entry.number:g} is not possible. Write a value from 0 to {_MOST:.0f}, or "<" before a bound.'
    return None


def _doubt(row: Measurement, found: Measured) -> str | None:
    known = found.label.parameter
    if found.entry.kind == "unclear":
        return (
            f'"{row.value}" does not say whether it was not detected or not determined, so it proves nothing. Write '
            '"<" and the detection limit, "absent" or "not measured".'
        )
    if known is None or known.unit != "°f" or not found.entry.number or found.label.basis:
        return None
    if not found.unit:
        return "no unit is given, so it is read in French degrees. Write °f, °dH, meq/L or mg/L CaCO3."
    if lab_units.concentration(found.unit) == ("mg", ""):
        return f'"{found.unit}" does not say of what, so it is read as CaCO3. Write mg/L CaCO3, mg/L HCO3 or mg/L Ca.'
    return None


def _analysis(table: KeyPath, rows: list[Measurement], limit_units: dict[str, str]) -> Findings:
    meq: dict[str, tuple[int, float]] = {}
    for index, row in enumerate(rows):
        try:
            found = measured(row)
        except ValueError as error:
            yield Finding((*table, index, "unit"), str(error))
            continue
        known, limit_unit = found.label.parameter, limit_units.get(found.label.key, "")
        if mistake := _mistake(row, found):
            yield Finding((*table, index, "value"), mistake)
        elif doubt := _doubt(row, found):
            yield Finding((*table, index, "value"), doubt, warning=True)
        if (known is None or known.unit is None) and lab_units.ratio(found.unit, limit_unit) is None:
            message = f'"{found.unit}" cannot be compared with its limit in "{limit_unit}". Give both in one unit.'
            yield Finding((*table, index, "unit"), message, warning=True)
        if known and known.per_meq and found.amount.is_exact:
            meq[known.name] = index, found.amount.low / known.per_meq
    for part, whole in _PARTS.items():
        if part in meq and whole in meq and meq[part][1] > _ROUNDING * meq[whole][1]:
            yield Finding(
                (*table, meq[part][0], "value"),
                f'it makes {meq[part][1]:.3g} meq/L, yet is a part of "{rows[meq[whole][0]].parameter}", which makes '
                f"{meq[whole][1]:.3g}. Check both units.",
                warning=True,
            )


def findings(study: Study) -> Findings:
    limits = [] if isinstance(study.water.limits, str) else study.water.limits
    paired = set(_keys(limits)) & {key for source in study.sources for key in _keys(source.analysis)}
    yield from _names(("water", "limits"), limits, paired)
    units = {}
    for index, limit in enumerate(limits):
        try:
            label, unit, _ = unit_of(limit)
            units[label.key] = unit
        except ValueError as error:
            yield Finding(("water", "limits", index, "unit"), str(error))
    for index, source in enumerate(study.sources):
        yield from _names(("sources", index, "analysis"), source.analysis, paired)
        yield from _analysis(("sources", index, "analysis"), source.analysis, units)
