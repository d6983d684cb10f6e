"""Start a study: from a commented blank, a workbook to fill in, or a bundled example."""

import io
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from aep_steps.cli.reference import json_schema, meaning, sections
from aep_steps.project.bundle import EXAMPLES, TEMPLATES
from aep_steps.project.errors import InputError
from aep_steps.project.names import suggestion
from aep_steps.project.schema.base import Model
from aep_steps.project.schema.shapes import alternatives, choices_of, is_number, keys_of, must_be_written
from aep_steps.project.units import printed_unit

_SHEETS = {
    "zones": "demand.zones",
    "by_year": "demand.by_year",
    "facilities": "demand.facilities",
    "sources": "sources",
    "analysis": "sources.analysis",
    "tanks": "tanks",
    "junctions": "junctions",
    "mains": "adduction.mains",
    "profile": "adduction.mains.profile",
    "catalogue": "catalogues",
    "pumps": "pumps.catalogue",
    "stations": "pumps.stations",
    "protections": "transients.protections",
    "crossings": "works.crossings",
    "prices": "estimate.prices",
    "extras": "estimate.extras",
    "running": "estimate.running",
    "valves": "distribution.networks.valves",
    "nodes": "distribution.networks.nodes",
    "pipes": "distribution.networks.pipes",
    "irrigation_nodes": "irrigation.nodes",
    "irrigation_pipes": "irrigation.pipes",
    "waivers": "waivers",
}
_VALIDATED_ROWS = 2000
_LAST_COLUMNS = ("x_m", "y_m", "lon_deg", "lat_deg", "note")


def _blank_sheet(book: Any, sheet: Any, path: str, model: type[Model], lists: list[list[str]]) -> None:
    headers = {
        required: book.add_format({"bold": required, "bottom": 1, "bg_color": "#DCE9F5" if required else "#F3F5F7"})
        for required in (True, False)
    }
    # As text, or the spreadsheet would make a date of "6-18" and 1 of "01".
    text = book.add_format({"num_format": "@"})
    fields = sorted(
        keys_of(model).items(),
        key=lambda pair: pair[0] in _LAST_COLUMNS or (pair[0] == "name" and "id" in model.model_fields),
    )
    for column, (key, field) in enumerate(fields):
        title = f"{key} ({printed_unit(key)})" if printed_unit(key) else key
        sheet.write_string(0, column, title, headers[must_be_written(field)])
        sheet.write_comment(
            0, column, meaning(f"{path}.{key}").replace("`", "") + (". Required." if must_be_written(field) else ".")
        )
        sheet.set_column(column, column, max(12, len(title) + 3), None if is_number(field.annotation) else text)
        if choices := choices_of(field.annotation) or (
            ["yes", "no"] if alternatives(field.annotation) == [bool] else []
        ):
            # From a sheet of their own: a list typed into the rule may not pass 255 characters.
            lists.append(choices)
            source = f"=lists!{xl_range_abs(len(lists) - 1, 0, len(lists) - 1, len(choices) - 1)}"
            sheet.data_validation(
                1, column, _VALIDATED_ROWS, column, {"validate": "list", "source": source, "error_type": "warning"}
            )
    sheet.freeze_panes(1, 0)


def blank_workbook() -> bytes:
    buffer, models, lists = io.BytesIO(), dict(sections()), list[list[str]]()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        for name, path in _SHEETS.items():
            _blank_sheet(book, book.add_worksheet(name), path, models[path], lists)
        hidden = book.add_worksheet("lists")
        for row, choices in enumerate(lists):
            hidden.write_row(row, 0, choices)
        hidden.hide()
    return buffer.getvalue()


def _files(example: str | None, excel: bool) -> dict[str, bytes]:
    if example is None:
        blank = TEMPLATES / ("blank-excel-project.yaml" if excel else "blank-project.yaml")
        files = {"project.yaml": blank.read_bytes(), "project.schema.json": json_schema().encode()}
        return files | ({"data.xlsx": blank_workbook()} if excel else {})
    names = sorted(path.name for path in EXAMPLES.iterdir() if path.is_dir())
    if excel:
        raise InputError("--excel writes a blank workbook, so it cannot go with --example. Choose one.")
    if example not in names:
        hint = suggestion(example, names)
        raise InputError(
            f'there is no example "{example}". {hint}'
            + (f" The examples are: {', '.join(names)}." if hint.startswith("Did") else "")
        )
    return {path.name: path.read_bytes() for path in sorted((EXAMPLES / example).iterdir()) if path.is_file()}


def start_study(folder: Path, example: str | None, excel: bool) -> None:
    files = _files(example, excel)
    if taken := [name for name in files if (folder / name).exists() or (folder / name).is_symlink()]:
        raise InputError(f"{folder} already holds {', '.join(taken)}, and nothing is overwritten. Name another folder.")
    folder.mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        with (folder / name).open("xb") as file:
            file.write(data)
