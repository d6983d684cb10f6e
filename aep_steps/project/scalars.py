"""One written value as the type that its key wants."""

import datetime
import re
from math import isfinite

from aep_steps.project import limits
from aep_steps.project.lab_entries import entry_of, settled
from aep_steps.project.names import nearest, suggestion
from aep_steps.project.numbers import parse_number
from aep_steps.project.raw import Scalar
from aep_steps.project.units import printed_unit, scale
from aep_steps.project.vocabulary import choice_named

_MOMENTS = (datetime.date, datetime.time, datetime.timedelta)


def _refuse_spreadsheet_slips(scalar: Scalar) -> None:
    content = scalar.content
    if isinstance(content, _MOMENTS):
        raise ValueError(
            f"the spreadsheet has turned this into a date or a time ({content}). Format the cell as text, and type "
            f"it again."
        )
    if isinstance(content, str) and re.fullmatch(r"#(a formula.*|N/A|[A-Z/0]{3,}[!?]|Err:\d+)", content):
        raise ValueError(
            f"the cell holds {content.removeprefix('#') if 'formula' in content else content}. Open the workbook, "
            f"mend it and save it."
        )


def as_text(scalar: Scalar) -> str:
    _refuse_spreadsheet_slips(scalar)
    content = scalar.content
    text = f"{content:.15g}" if isinstance(content, float) else str(content)
    if len(text) > limits.TEXT_LENGTH:
        raise ValueError(
            f"this text is longer than {limits.TEXT_LENGTH} characters. Put long text in a chapter of the memo."
        )
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text).split())


def as_number(scalar: Scalar, key: str, currency: str) -> float:
    _refuse_spreadsheet_slips(scalar)
    content, factor = scalar.content, scalar.scale
    if isinstance(content, int | float) and not isinstance(content, bool):
        value, unit = (100 * content, "%") if scalar.shown_as_percent else (content, "")
    elif key == "chainage_m" and (
        found := re.fullmatch(r"(?:PK ?)?(\d+) ?\+ ?(\d{3}(?:[.,]\d+)?)", str(content), re.IGNORECASE)
    ):
        return 1000 * int(found[1]) + float(found[2].replace(",", "."))
    else:
        prefix = {"dn": r"DN|DE|Ø", "pn_bar": "PN"}.get(key, r"[$€£]")
        value, unit = parse_number(re.sub(rf"^(?:{prefix})\s*", "", str(content), flags=re.IGNORECASE), scalar.notation)
    if unit:
        written = scale(key, unit, currency) if re.search(r"[\w%€$£]", unit) else None
        if written is None:
            own = printed_unit(key)
            raise ValueError(f'"{content}" is not a number{f" of {own}" if own else ""}. Write the number alone.')
        factor = written
    if not isfinite(value * factor):
        raise ValueError(f'"{content}" is too large. Write the real value.')
    # Rounded, so that a converted unit gives the very number that would have been typed.
    return float(f"{value * factor:.12g}") if factor != 1 or scalar.shown_as_percent else float(value)


def as_lab_result(scalar: Scalar, key: str) -> float | str:
    """A bare number, or else the laboratory's own words."""
    if not isinstance(scalar.content, str):
        return as_number(scalar, key, "")
    text = settled(as_text(scalar), scalar.notation)
    entry = entry_of(text)
    bare = entry.kind == "number" and not entry.unit
    return entry.number if bare and entry.number is not None and isfinite(entry.number) else text


def as_whole_number(scalar: Scalar, key: str, currency: str) -> int:
    value = as_number(scalar, key, currency)
    if not value.is_integer():
        hint = " A diameter is in millimetres, not metres." if key == "dn" and value < 5 else ""
        raise ValueError(f'"{scalar.content}" is not a whole number. Write one.{hint}')
    return int(value)


def as_choice(scalar: Scalar, choices: list[str]) -> str:
    text = as_text(scalar)
    if chosen := choice_named(text, choices):
        return chosen
    if "pipe_laying" in choices:
        close = nearest(text, choices, cutoff=0.85)
        raise ValueError(
            f'"{text}" is not an item that the design measures. '
            + (f'Did you mean "{close}"? If not, put it' if close else "Put it, with its quantity,")
            + " under `estimate.extras`."
        )
    hint = suggestion(text, choices, most=50)
    listed = f" The choices are: {', '.join(choices)}." if hint.startswith("Did") and len(choices) < 10 else ""
    raise ValueError(f'"{text}" is not known here. {hint}{listed}')


def as_flag(scalar: Scalar) -> bool:
    chosen = choice_named(as_text(scalar), ["true", "false"])
    if chosen is None:
        raise ValueError(f'"{scalar.content}" is neither yes nor no. Write yes, no, oui or non.')
    return chosen == "true"


def as_date(scalar: Scalar, day_first: bool) -> datetime.date:
    content = scalar.content
    if isinstance(content, datetime.date):
        return datetime.date(content.year, content.month, content.day)
    text = as_text(scalar)
    if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T].*)?", text):
        year, month, day = map(int, found.groups())
    elif found := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", text):
        day, month, year = map(int, found.groups())
        if not day_first and day != month and max(day, month) <= 12:
            raise ValueError(
                f'"{text}" has two readings in English. Write it year first, as {year}-{month:02d}-{day:02d}.'
            )
    else:
        raise ValueError(f'"{text}" is not a date. Write it as 2012-06-30 or 30/06/2012.')
    try:
        return datetime.date(year, month, day)
    except ValueError:
        raise ValueError(f'"{text}" is not a day of the calendar. Write it as 2012-06-30 or 30/06/2012.') from None
