"""A table of results, defined once for the memo and the workbook."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import compress
from math import fsum
from typing import Any

import pandas as pd

from aep_steps.dossier.tables import frame_of
from aep_steps.report.words import UNKNOWN, Words

# [name=]path[@group][:form]: the name gives the heading, the unit and the rounding; the group translates the values.
# The form is a number of decimals, g for values as they were typed, or s for four significant digits.
_COLUMN = re.compile(r"(?:(\w+)=)?([\w.]+)(?:@(\w+))?(?::(\w+))?")
_LONGEST_UNBROKEN = 22
_MEASURED_UP_TO = 8
_PADDING = 3
_CHARACTERS_ACROSS = 108


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


@dataclass(frozen=True)
class Cell:
    text: str
    style: str


class Column:
    """How the values of a column are headed and written."""

    def __init__(self, values: pd.Series, label: str, group: str | None, form: str, words: Words) -> None:
        self.name, self.label, self.group, self.form, self._words = str(values.name), label, group, form, words
        self.unit = words.unit(self.name)
        numbers = [] if group else list(filter(is_number, values))
        self.numeric = bool(numbers)
        self.decimals: int | None = None  # each value as it was typed
        if numbers and form not in ("g", "s"):
            whole = all(isinstance(value, int) for value in numbers)
            self.decimals = int(form) if form else 0 if whole else words.decimals(self.name, max(map(abs, numbers)))

    def text(self, value: Any) -> str:
        if isinstance(value, list | tuple):
            return ", ".join(map(self.text, value)) or UNKNOWN
        return self._words.show(value, self.name, f"@{self.group}" if self.group else "ng")

    def cell(self, value: Any) -> Cell:
        if self.numeric and is_number(value):
            decimals = 0 if isinstance(value, int) and self.decimals else self.decimals  # a count among measures
            shown = float(f"{value:.4g}") if self.form == "s" else value
            return Cell(self._words.number(shown, decimals, self.name), "number")
        if value is None and not self.numeric:
            return Cell("", "")
        text = self.text(value)
        if self.numeric:
            return Cell(text, "number prose")
        if self.group == "status":
            return Cell(text, f"status {value}")
        longest = max(map(len, text.split() or [""]))
        return Cell(text, "long" if longest > _LONGEST_UNBROKEN else "name" if len(text) < 16 else "")


@dataclass(frozen=True)
class Table:
    key: str
    subject: str | None
    frame: pd.DataFrame
    columns: list[Column]

    def without_empty_columns(self) -> "Table":
        filled = [any(value not in (None, []) for value in values) for values in self.frame.to_numpy().T]
        return replace(self, frame=self.frame.loc[:, filled], columns=list(compress(self.columns, filled)))

    def cells(self, count: int) -> list[list[Cell]]:
        return [list(map(Column.cell, self.columns, row)) for row in self.frame.to_numpy()[:count]]

    def total(self, summed: list[str], heading: str) -> list[Cell]:
        cells = [
            column.cell(fsum(filter(is_number, values))) if name in summed else Cell("", "")
            for column, (name, values) in zip(self.columns, self.frame.items(), strict=True)
        ]
        return [Cell(heading, ""), *cells[1:]]


def table_of(
    key: str, subject: str | None, rows: Iterable[Any], layout: str, words: Words, headings: dict[str, str]
) -> Table:
    described = []
    for written in layout.split():
        if not (found := _COLUMN.fullmatch(written)):
            raise ValueError(f'"{written}" does not describe a column')
        described.append(found)
    frame = frame_of(rows, [(found[1] or found[2].rpartition(".")[2], found[2]) for found in described])
    columns = [
        Column(values, headings.get(str(name)) or words(f"column.{name}"), found[3], found[4] or "", words)
        for found, (name, values) in zip(described, frame.items(), strict=True)
    ]
    return Table(key, subject, frame, columns)


def column_widths(columns: list[Column], rows: list[list[Cell]]) -> list[float] | None:
    """In per cent, for a long table whose cells all fit on one line: WeasyPrint then need not measure each of them."""
    widths = [
        _PADDING + max(*(len(row[index].text) for row in rows), *map(len, f"{column.label} {column.unit}".split()))
        for index, column in enumerate(columns)
    ]
    fits = len(rows) > _MEASURED_UP_TO and sum(widths) <= _CHARACTERS_ACROSS
    return [round(100 * width / sum(widths), 1) for width in widths] if fits else None
