"""A part of the memo: a chapter, an annex or one main's sheet. Each is rendered, and cached, on its own."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from aep_steps.core.hashes import fingerprint
from aep_steps.report.calculations import law, symbols_in
from aep_steps.report.figures.picture import Picture
from aep_steps.report.outline.tables import Table, column_widths, table_of
from aep_steps.report.words import Words

PICTURE_SCHEME = "picture"
# A longer table is cut in the memo, and stays whole in the workbook.
MOST_PRINTED_ROWS = 300
_KEPT_ON_ONE_PAGE = 12
_NOT_WORTH_CUTTING = 2


@dataclass(frozen=True)
class Entry:
    """A line of the contents, or of the list of figures or of tables."""

    kind: str  # "chapter", "section", "figure" or "table"
    number: str
    title: str
    anchor: str


@dataclass
class Part:
    number: str
    running_title: str = ""
    landscape: bool = False
    # The figures and tables of a repeated sheet would swamp the lists.
    listed: bool = True
    html: str = ""
    entries: list[Entry] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    pictures: dict[str, Picture] = field(default_factory=dict)


class Composer:
    """The functions that a template calls to fill its part."""

    def __init__(self, part: Part, words: Words, environment: Environment, for_workbook: bool, topic: str = "") -> None:
        self._part, self._words, self._for_workbook = part, words, for_workbook
        self._topic, self._explained = topic, set[str]()
        self._macros: Any = environment.get_template("elements.html").module

    def functions(self) -> dict[str, Any]:
        return {
            name: getattr(self, name)
            for name in ("chapter", "section", "table", "figure", "picture", "formula", "caption")
        } | {"law": law, "laws": lambda names: list(map(law, names))}

    def _entry(self, kind: str, title: str, number: str | None = None) -> Entry:
        rank = 1 + sum(entry.kind == kind for entry in self._part.entries)
        entry = Entry(kind, f"{self._part.number}.{rank}" if number is None else number, title, f"{kind}-{rank}")
        self._part.entries.append(entry)
        return entry

    def chapter(self, title: str, number: str | None = None) -> Markup:
        entry = self._entry("chapter", title, self._part.number if number is None else number)
        rank = self._words("common.annex", letter=entry.number) if entry.number.isalpha() else entry.number
        return Markup(self._macros.chapter(replace(entry, number=rank)))

    def section(self, title: str, number: str | None = None) -> Markup:
        return Markup(self._macros.section(self._entry("section", title, number)))

    def picture(self, name: str, *arguments: Any) -> str:
        """The address of a picture. It holds a hash of all that the picture shows, so the part's text says it all."""
        if self._for_workbook:
            return ""
        address = f"{PICTURE_SCHEME}:{fingerprint(name, arguments)[:24]}.svg"
        self._part.pictures[address] = Picture(name, arguments)
        return address

    def caption(self, title: str) -> Markup:
        return Markup(self._macros.caption(self._entry("figure", title), self._words("common.figure")))

    def figure(self, name: str, *arguments: Any, subject: str | None = None) -> Markup:
        caption = self.caption(self._words(f"figure.{name}", subject=subject))
        return Markup(self._macros.figure(self.picture(name, *arguments), caption))

    def formula(self, *equations: str) -> Markup:
        """Under it, each symbol that the chapter has not yet explained."""
        words, meanings = self._words, []
        for symbol in dict.fromkeys(symbol for equation in equations for symbol in symbols_in(equation)):
            key = next(filter(words.has, (f"symbol.{self._topic}.{symbol}", f"symbol.{symbol}")), None)
            if key and key not in self._explained:
                self._explained.add(key)
                stem, _, index = symbol.rstrip("*").partition("_")
                written = Markup("<i>{}</i><sub>{}</sub>{}" if index else "<i>{}</i>{}{}")
                meaning = words("common.means", meaning=words(key).replace(" (", "\xa0("))
                meanings.append(written.format(stem, index, "*" if symbol.endswith("*") else "") + meaning)
        drawn = Markup(self._macros.formula([self.picture("formula", equation) for equation in equations]))
        listed = Markup(words.semicolon).join(meanings)
        return drawn + (
            Markup('<p class="symbols">{} {}.</p>').format(words("common.where"), listed) if meanings else ""
        )

    def table(
        self,
        key: str,
        rows: Iterable[Any],
        layout: str,
        subject: str | None = None,
        most: int = MOST_PRINTED_ROWS,
        total: str = "",
        marked: Iterable[bool] = (),
        headings: dict[str, str] | None = None,
    ) -> Markup:
        """Nothing where there are no rows; the workbook alone where `most` is 0. Empty columns are left out."""
        words = self._words
        table = table_of(key, subject, rows, layout, words, headings or {})
        if length := len(table.frame):
            self._part.tables.append(table)
        if not length or not most or self._for_workbook:
            return Markup()
        table = table.without_empty_columns()
        count = length if length <= most + _NOT_WORTH_CUTTING else most
        cells = table.cells(count)
        summed = table.total(total.split(), words("common.total")) if total and length > 1 else None
        return Markup(
            self._macros.table(
                self._entry("table", words(f"table.{key}", subject=subject)),
                words("common.table"),
                table.columns,
                cells,
                column_widths(table.columns, [*cells, summed] if summed else cells),
                [bool(flag) for flag in marked],
                summed,
                words("common.cut", shown=count, count=length) if count < length else None,
                count <= _KEPT_ON_ONE_PAGE,
            )
        )
