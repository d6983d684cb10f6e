"""Find the records in a grid: under a title, among empty columns, above a total."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise

from aep_steps.project.errors import InputError
from aep_steps.project.grid import HEADER_WITHIN_ROWS, Grid, Row, known_columns
from aep_steps.project.names import folded, nearest
from aep_steps.project.numbers import Notation, NumberError, parse_number
from aep_steps.project.raw import Content, Mapping, Scalar
from aep_steps.project.units import printed_unit, scale, suffix_of
from aep_steps.project.vocabulary import Header, column_names, read_header

_TOTAL = re.compile(r"(sous |sub ?|grand )?(total|totaux|totals|somme|sum)\b.*|المجموع")
_DASHES = ("-", "–", "—", "/")


@dataclass(frozen=True)
class Shape:
    """What the schema says of a table."""

    keys: tuple[str, ...]
    required: frozenset[str]
    numeric: frozenset[str]


@dataclass(frozen=True)
class _Column:
    index: int
    title: str
    header: Header
    scale: float


class TableReader:
    def __init__(self, grid: Grid, shape: Shape, currency: str) -> None:
        self.grid, self.shape, self.currency = grid, shape, currency
        self.problems: list[str] = []
        self.warnings: list[str] = []
        self.columns: dict[str, _Column] = {}

    def _header_row(self) -> int:
        scores = [known_columns(cells, self.shape.keys) for _, cells in self.grid.rows[:HEADER_WITHIN_ROWS]]
        if not scores or not max(scores):
            raise InputError(
                f"{self.grid.name}: no header row was found. Name the columns above the data: "
                f"{', '.join(self.shape.keys)}."
            )
        row = scores.index(max(scores))
        headers = [read_header(str(cell), self.shape.keys) for cell in self.grid.rows[row][1]]
        if "id" in self.shape.keys and not any(header and header.key == "id" for header in headers):
            # With no other identifier, a column of names is that identifier.
            self.shape = replace(self.shape, keys=tuple(key for key in self.shape.keys if key != "name"))
        return row

    def _with_units_row(self, titles: list[Content], rows: list[Row]) -> tuple[list[Content], list[Row]]:
        """A row under the header that holds nothing but units belongs to the header."""
        if not rows:
            return titles, rows
        units = {
            index: str(cell).strip("()[] ") for index, cell in enumerate(rows[0][1]) if cell not in (None, *_DASHES)
        }
        headers = {index: read_header(str(titles[index]), self.shape.keys) for index in units if index < len(titles)}
        if not units or not all(
            (header := headers.get(index))
            and header.key in self.shape.numeric
            and scale(header.key, unit, self.currency)
            for index, unit in units.items()
        ):
            return titles, rows
        return [f"{title} ({units[index]})" if index in units else title for index, title in enumerate(titles)], rows[
            1:
        ]

    def _add_column(self, where: str, index: int, title: str) -> str | None:
        """Gives the key that an unknown column was likely meant to be."""
        header = read_header(title, self.shape.keys)
        if header is None:
            names = column_names(self.shape.keys)
            close = nearest(re.sub(r"[(\[].*", "", title), names)
            hint = f'Did you mean "{names[close]}"?' if close else f"The columns are: {', '.join(self.shape.keys)}."
            self.problems.append(f'{where}: unknown column "{title}". {hint} Free text goes in a column named "note".')
            return names[close] if close else None
        key, measured = header.key, header.key in self.shape.numeric and header.key not in ("value", "count")
        factor = scale(key, header.unit, self.currency) if measured else 1.0
        if key in self.columns and key != "note":
            self.problems.append(f'{where}: "{self.columns[key].title}" and "{title}" are both {key}. Keep one.')
        elif factor is None:
            self.problems.append(
                f'{where}, column "{title}": "{header.unit}" is not a unit of {key}. Give it in '
                f"{printed_unit(key) or 'plain numbers'}."
            )
            return key
        else:
            self.columns.setdefault(key, _Column(index, title, header, factor))
            if not header.states_unit and suffix_of(key) in ("lps", "m3h"):
                self.warnings.append(
                    f'{where}, column "{title}": no unit is given, so it is read in {printed_unit(key)}.'
                )
        return None

    def _check_widths(self, titles: list[Content], rows: list[Row]) -> list[Row]:
        """A decimal comma in a comma-separated file makes two cells of one number, and shifts the rest."""
        commas = self.grid.delimiter == ","
        padded_alike = len({len(cells) for _, cells in rows}) == 1 and any(
            re.fullmatch(r"\d+\.\d+", str(c)) for _, cells in rows for c in cells
        )
        note = self.columns.get("note")
        kept = []
        for line, cells in rows:
            stray = [
                cell
                for index, cell in enumerate(cells)
                if cell is not None and (index >= len(titles) or titles[index] is None)
            ]
            split = [
                index
                for index, pair in enumerate(pairwise(cells), 1)
                if all(re.fullmatch(r"[-<>]? ?\d+", str(c)) for c in pair)
            ]
            if commas and split and (stray or (len(cells) > len(titles) and not padded_alike)):
                self.problems.append(
                    f"{self.grid.where(line)}: it has {len(cells)} cells under {len(titles)} columns. If its "
                    f"numbers have "
                    "decimal commas, write decimal points, or save the file with semicolons."
                )
            elif stray:
                self.problems.append(
                    f'{self.grid.where(line)}: "{stray[0]}" is under no column name. Name its column, or clear it.'
                )
            else:
                kept.append((line, cells))
                if commas and note and note.index in split:
                    self.warnings.append(
                        f'{self.grid.where(line)}: the note "{cells[note.index]}" may be the decimals of the number '
                        f"before it."
                    )
        return kept

    def _cell(self, cells: list[Content], key: str) -> Content:
        index = self.columns[key].index
        cell = cells[index] if index < len(cells) else None
        return None if cell in _DASHES and key not in self.shape.required else cell

    def _is_total(self, cells: list[Content], above: list[Row], notation: Notation) -> bool:
        """Labelled so, and either incomplete or a true sum: a record may well be named Total."""
        label = folded(str(next(cell for cell in cells if cell is not None)))
        # "Total coliforms" and "Total hardness" are parameters, whatever their values add up to.
        if not _TOTAL.fullmatch(label) or ("parameter" in self.shape.keys and " " in label):
            return False
        alone = sum(cell is not None for cell in cells) == 1
        if alone or any(self._cell(cells, key) is None for key in self.shape.required & self.columns.keys()):
            return True
        labelled = next(index for index, cell in enumerate(cells) if cell is not None)
        for key in self.shape.numeric & self.columns.keys():
            if self.columns[key].index == labelled:
                return True
            with suppress(NumberError):
                values = [self._cell(row, key) for row in (cells, *(row for _, row in above))]
                total, *parts = (
                    float(v) if isinstance(v, int | float) else parse_number(str(v or 0), notation)[0] for v in values
                )
                if total and abs(total - sum(parts)) <= 0.005 * abs(total):
                    return True
        return False

    def records(self) -> list[Mapping]:
        start = self._header_row()
        (line, written), where = self.grid.rows[start], self.grid.where(self.grid.rows[start][0])
        rows = [
            (line, cells)
            for line, cells in self.grid.rows[start + 1 :]
            if cells != written and not (str(cells[0]).startswith("# ") and not any(cells[1:]))
        ]
        titles, rows = self._with_units_row(written, rows)
        meant = {self._add_column(where, index, str(title)) for index, title in enumerate(titles) if title is not None}
        measured = {"length_m"} if "route" in self.shape.keys and "route" not in self.columns else set()
        for key in sorted((self.shape.required | measured) - self.columns.keys() - meant):
            self.problems.append(f'{where}: the column "{key}" is missing. Add it.')
        numeric = self.shape.numeric & self.columns.keys()
        texts = (cell for _, cells in rows for key in numeric if isinstance(cell := self._cell(cells, key), str))
        notation = Notation.of(texts, semicolons=self.grid.delimiter == ";")
        kept: list[Row] = []
        for line, cells in rows:
            if not self._is_total(cells, kept, notation):
                kept.append((line, cells))
        return [self._record(line, cells, notation) for line, cells in self._check_widths(titles, kept)]

    def _record(self, line: int, cells: list[Content], notation: Notation) -> Mapping:
        where = self.grid.where(line)
        record = Mapping({}, where)
        for key, column in self.columns.items():
            percent = (line, column.index) in self.grid.percents
            record.items[key] = Scalar(
                self._cell(cells, key), f'{where}, column "{column.title}"', notation, column.scale, percent
            )
        # An analysis may give its unit once, in the header of its values.
        unit = self.columns["value"].header.unit if "value" in self.columns else ""
        if unit and ("unit" not in self.columns or self._cell(cells, "unit") is None):
            record.items["unit"] = Scalar(unit, where)
        return record
