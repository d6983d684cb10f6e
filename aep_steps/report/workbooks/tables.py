"""results/tables.xlsx: every table of the memo, uncut and unrounded."""

import datetime
import io
import re
from collections import defaultdict
from dataclasses import replace
from math import isnan
from typing import Any

import xlsxwriter

from aep_steps.dossier.results import Dossier
from aep_steps.project.attachments import Attachments
from aep_steps.report.briefs import WorkbookBrief
from aep_steps.report.outline.contents import Imprint, Outline
from aep_steps.report.outline.revision import revision_of
from aep_steps.report.outline.tables import Column, Table, is_number
from aep_steps.report.words import Words

CREATED = datetime.datetime(2000, 1, 1)
_LONGEST_SHEET_NAME = 31


def _stacked(tables: list[Table], words: Words) -> list[Column]:
    """The tables of one kind, such as each main's candidates, share a sheet under a column that names each."""
    if not tables[0].subject:
        return tables[0].columns
    values = [{column.name: column.values for column in table.columns} for table in tables]
    widest_first = sorted(tables, key=lambda table: -len(table.columns))
    kinds = {column.name: column for table in widest_first for column in table.columns}
    columns = []
    for name, column in kinds.items():
        stack = (
            value for table, own in zip(tables, values, strict=True) for value in own.get(name, [None] * table.length)
        )
        columns.append(replace(column, values=[None if isinstance(v, float) and isnan(v) else v for v in stack]))
    subjects = [table.subject for table in tables for _ in range(table.length)]
    return [Column("subject", words("column.subject"), "", subjects), *columns]


def _write_sheet(
    book: Any, sheet: Any, title: str, columns: list[Column], styles: dict[Any, Any], words: Words
) -> None:
    sheet.write_string(0, 0, title, styles["title"])
    for index, column in enumerate(columns):
        heading = f"{column.label} ({column.unit})" if column.unit else column.label
        sheet.write_string(1, index, heading, styles["heading"])
        decimals = column.decimals(words) if column.numeric else None
        if decimals not in styles:
            styles[decimals] = book.add_format({"num_format": "General" if decimals is None else f"{0:.{decimals}f}"})
        widest = 12
        for row, value in enumerate(column.values, 2):
            if is_number(value) and not column.group:
                sheet.write_number(row, index, value, styles[decimals])
            elif value not in (None, []):
                # write_string, so that a text that starts with = is never a formula.
                text = column.text(value, words).replace("\u200e", "")
                sheet.write_string(row, index, text)
                widest = max(widest, min(60, len(text) + 1))
        sheet.set_column(index, index, widest + 2)
    sheet.freeze_panes(2, 0)


def write_workbook(study: WorkbookBrief, dossier: Dossier) -> bytes:
    revision = revision_of(study.previous, study.study, study.models, dossier)
    outline = Outline(study.study, dossier, Attachments(), revision, Imprint(), for_workbook=True)
    words = outline.words
    kinds: dict[str, dict[str | None, Table]] = defaultdict(dict)
    for table in (table for part in outline.parts() for table in part.tables):
        # Where the memo shows an extract of a table too, the whole one is kept.
        if table.length >= getattr(kinds[table.key].get(table.subject), "length", 0):
            kinds[table.key][table.subject] = table
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": CREATED})
        styles = {
            "title": book.add_format({"bold": True, "font_size": 12}),
            "heading": book.add_format(
                {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "bg_color": "#EEF2F6"}
            ),
        }
        index = book.add_worksheet(words("front.tables"))
        index.write_string(0, 0, words("front.tables"), styles["title"])
        index.set_column(0, 0, 90)
        for number, (key, tables) in enumerate(kinds.items(), 1):
            title = re.sub(r"\s*[:—]\s*$", "", words(f"table.{key}", subject=""))
            name = re.sub(r"[\[\]:*?/\\'’]", " ", f"{number} {title}")[:_LONGEST_SHEET_NAME].strip()
            _write_sheet(book, book.add_worksheet(name), title, _stacked(list(tables.values()), words), styles, words)
            index.write_url(number, 0, f"internal:'{name}'!A1", string=f"{number}. {title}")
    return buffer.getvalue()
