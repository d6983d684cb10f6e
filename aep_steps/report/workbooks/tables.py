"""results/tables.xlsx: every table of the memo, uncut and unrounded."""

import datetime
import io
import re
from collections import defaultdict
from dataclasses import replace
from typing import Any

import pandas as pd
import xlsxwriter

from aep_steps.dossier.results import Dossier
from aep_steps.dossier.tables import without_gaps
from aep_steps.project.attachments import Attachments
from aep_steps.report.briefs import WorkbookBrief
from aep_steps.report.outline.contents import Imprint, Outline
from aep_steps.report.outline.revision import revision_of
from aep_steps.report.outline.tables import Column, Table, is_number
from aep_steps.report.words import Words

CREATED = datetime.datetime(2000, 1, 1)
_LONGEST_SHEET_NAME = 31


def _stacked(tables: list[Table], words: Words) -> Table:
    """The tables of one kind, such as each main's candidates, share a sheet under a column that names each."""
    if not tables[0].subject:
        return tables[0]
    kinds = {
        column.name: column
        for table in sorted(tables, key=lambda table: -len(table.columns))
        for column in table.columns
    }
    frame = without_gaps(pd.concat([table.frame for table in tables], ignore_index=True)[list(kinds)])
    columns = [Column(frame[name], each.label, each.group, each.form, words) for name, each in kinds.items()]
    subjects = pd.Series([table.subject for table in tables], name="subject").repeat(
        [len(each.frame) for each in tables]
    )
    frame.insert(0, "subject", subjects.to_numpy(), allow_duplicates=True)
    return replace(
        tables[0], frame=frame, columns=[Column(subjects, words("column.subject"), None, "", words), *columns]
    )


def _write_sheet(book: Any, sheet: Any, table: Table, heading: Any) -> None:
    for index, (column, (_, values)) in enumerate(zip(table.columns, table.frame.items(), strict=True)):
        sheet.write_string(1, index, f"{column.label} ({column.unit})" if column.unit else column.label, heading)
        style = book.add_format({"num_format": "General" if column.decimals is None else f"{0:.{column.decimals}f}"})
        widest = 12
        for row, value in enumerate(values, 2):
            if is_number(value) and not column.group:
                sheet.write_number(row, index, value, style)
            elif value not in (None, []):
                # Not `DataFrame.to_excel`, which would make a formula of a user's text such as {=A1}.
                text = column.text(value).replace("\u200e", "")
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
        if len(table.frame) >= len(kinds[table.key].get(table.subject, table).frame):
            kinds[table.key][table.subject] = table
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": CREATED})
        bold = book.add_format({"bold": True, "font_size": 12})
        heading = book.add_format(
            {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "bg_color": "#EEF2F6"}
        )
        index = book.add_worksheet(words("front.tables"))
        index.write_string(0, 0, words("front.tables"), bold)
        index.set_column(0, 0, 90)
        for number, (key, tables) in enumerate(kinds.items(), 1):
            title = re.sub(r"\s*[:—]\s*$", "", words(f"table.{key}", subject=""))
            name = re.sub(r"[\[\]:*?/\\'’]", " ", f"{number} {title}")[:_LONGEST_SHEET_NAME].strip()
            sheet = book.add_worksheet(name)
            sheet.write_string(0, 0, title, bold)
            _write_sheet(book, sheet, _stacked(list(tables.values()), words), heading)
            index.write_url(number, 0, f"internal:'{name}'!A1", string=f"{number}. {title}")
    return buffer.getvalue()
