"""A table of results, defined once for the memo and the workbook."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from math import fsum
from typing import Any

from aep_steps.report.words import UNKNOWN, Words, value_at

# [name=]path[@group][:form]: the name gives the heading, the unit and the rounding; the group translates the values.
# The form is a number of decimals, g for values as they were typed, or s for four significant digits.
_COLUMN = re.compile(r"(?:(\w+)=)?([\w.]+)(?:@(\w+))?(?::(\w+))?")
_LONGEST_UNBROKEN = 22
_MEASURED_UP_TO = 8
_PADDING = 3
_CHARACTERS_ACROSS = 108


@dataclass(frozen=True)
class Column:
    name: str
    label: str
    unit: str
    values: list[Any]
    group: str | None = None
    form: str = ""

    @cached_property
    def numeric(self) -> bool:
        return not self.group and any(is_number(value) for value in self.values)

    def decimals(self, words: Words) -> int | None:
        """None prints each value as it was typed."""
        numbers = [value for value in self.values if is_number(value)]
        if self.form:
            return None if self.form in ("g", "s") else int(self.form)
        return (
            0 if all(isinstance(value, int) for value in numbers) else words.decimals(self.name, max(map(abs, numbers)))
        )

    def text(self, value: Any, words: Words) -> str:
        if isinstance(value, list | tuple):
            return ", ".join(self.text(each, words) for each in value) or UNKNOWN
        return words.show(value, self.name, f"@{self.group}" if self.group else "ng")


@dataclass(frozen=True)
class Cell:
    text: str
    style: str


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    subject: str | None
    columns: list[Column]

    @property
    def length(self) -> int:
        return len(self.columns[0].values)


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def columns_of(rows: Iterable[Any], layout: str, words: Words, headings: dict[str, str]) -> list[Column]:
    rows, columns = list(rows), []
    for written in layout.split():
        found = _COLUMN.fullmatch(written)
        if not found:
            raise ValueError(f'"{written}" does not describe a column')
        name = found[1] or found[2].rpartition(".")[2]
        values = [value_at(row, found[2]) for row in rows]
        columns.append(
            Column(
                name, headings.get(name) or words(f"column.{name}"), words.unit(name), values, found[3], found[4] or ""
            )
        )
    return columns


def _cell(column: Column, value: Any, decimals: int | None, words: Words) -> Cell:
    if column.numeric and is_number(value):
        decimals = 0 if isinstance(value, int) and decimals else decimals  # a count among measures
        return Cell(
            words.number(float(f"{value:.4g}") if column.form == "s" else value, decimals, column.name), "number"
        )
    if value is None and not column.numeric:
        return Cell("", "")
    text = column.text(value, words)
    if column.numeric:
        return Cell(text, "number prose")
    if column.group == "status":
        return Cell(text, f"status {value}")
    return Cell(
        text, "long" if max(map(len, text.split() or [""])) > _LONGEST_UNBROKEN else "name" if len(text) < 16 else ""
    )


def printed_rows(columns: list[Column], count: int, words: Words) -> list[list[Cell]]:
    decimals = [column.decimals(words) if column.numeric else None for column in columns]
    return [
        [_cell(column, column.values[row], places, words) for column, places in zip(columns, decimals, strict=True)]
        for row in range(count)
    ]


def total_row(columns: list[Column], summed: list[str], words: Words) -> list[Cell]:
    cells = [
        _cell(column, fsum(filter(is_number, column.values)), column.decimals(words), words)
        if column.name in summed
        else Cell("", "")
        for column in columns
    ]
    return [Cell(words("common.total"), ""), *cells[1:]]


def column_widths(columns: list[Column], rows: list[list[Cell]]) -> list[float] | None:
    """In per cent, for a long table whose cells all fit on one line: WeasyPrint then need not measure each of them."""
    widths = [
        _PADDING + max(*(len(row[index].text) for row in rows), *map(len, f"{column.label} {column.unit}".split()))
        for index, column in enumerate(columns)
    ]
    fits = len(rows) > _MEASURED_UP_TO and sum(widths) <= _CHARACTERS_ACROSS
    return [round(100 * width / sum(widths), 1) for width in widths] if fits else None
