"""The config that an archive replays with: its own, then the legacy values, then today's."""

import csv
import io
from pathlib import Path
from typing import Any

import yaml
from packaging.version import Version
from pydantic import BaseModel, ConfigDict

from aep_steps.project.bundle import ROOT, merged, read_own_yaml
from aep_steps.project.errors import InputError
from aep_steps.workflow.releases import is_later

LEGACY = Path(__file__).with_name("legacy.yaml")

_Cell = str | int | float | None
_Row = dict[str, Any]


class LegacyTable(BaseModel):
    model_config = ConfigDict(extra="forbid")

    # One value for every row, or one for each, under the row's first cell.
    columns: dict[str, _Cell | dict[_Cell, _Cell]] = {}
    # For an archive that lacks the whole table.
    rows: list[dict[str, _Cell]] | None = None


def legacy_values(made_with: str) -> dict[str, Any]:
    """By file of config/. Where two releases give a value, the one nearer to the archive wins."""
    releases = read_own_yaml(LEGACY) or {}
    values: dict[str, Any] = {}
    for release in sorted(releases, key=Version, reverse=True):
        if is_later(release, made_with):
            values = merged(values, releases[release])
    return values


def _settings(name: str, today: bytes, legacy: dict[str, Any], archived: bytes | None) -> bytes:
    current = yaml.safe_load(today)
    own = {} if archived is None else yaml.safe_load(archived)
    if not isinstance(own, dict):
        raise ValueError("it holds no keys")
    if archived is None or name.startswith("defaults/"):
        values = merged(merged(current, legacy), own)
    else:
        # A word added to the vocabulary could claim a column that the study's own release read otherwise.
        values = current | merged(legacy, own)
    return yaml.safe_dump(values, allow_unicode=True, sort_keys=False).encode()


def _read_table(data: bytes) -> tuple[list[str], list[_Row]]:
    reader = csv.DictReader(io.StringIO(data.decode(), newline=""))
    return list(reader.fieldnames or []), list(reader)


def _counterpart(row: _Row, key: str, rows: list[_Row]) -> _Row:
    """Today's row with the same first cell; of several, the most alike."""
    namesakes = [each for each in rows if each.get(key) == row.get(key)]
    return max(namesakes, key=lambda each: sum(each.get(column) == row[column] for column in row), default={})


def _table(today: bytes, legacy: LegacyTable, archived: bytes | None) -> bytes:
    columns, current = _read_table(today)
    if archived is not None:
        own, rows = _read_table(archived)
    elif legacy.rows is not None:
        rows = [{column: "" if cell is None else str(cell) for column, cell in row.items()} for row in legacy.rows]
        own = list(dict.fromkeys(column for row in rows for column in row)) or columns
    else:
        own, rows = [column for column in columns if column not in legacy.columns], current
    if not own:
        raise ValueError("it has no header")
    added = [column for column in columns if column not in own]

    def cell(row: _Row, column: str) -> _Cell:
        given = legacy.columns.get(column, {})
        if not isinstance(given, dict):
            return given
        by_row = {str(key): value for key, value in given.items()}
        return by_row.get(row.get(own[0], ""), _counterpart(row, own[0], current).get(column))

    text = io.StringIO()
    writer = csv.DictWriter(text, [*own, *added], lineterminator="\n")
    writer.writeheader()
    writer.writerows(row | {column: cell(row, column) for column in added} for row in rows)
    return text.getvalue().encode()


def completed_config(archived: dict[str, bytes], made_with: str, today: Path = ROOT / "config") -> dict[str, bytes]:
    """An archive's config/, with the files, keys and columns that have been added since."""
    legacy, config = legacy_values(made_with), dict(archived)
    for path in sorted(today.rglob("*")):
        name = path.relative_to(today).as_posix()
        values = legacy.get(name, {})
        table = LegacyTable.model_validate(values) if path.suffix == ".csv" else None
        try:
            if table is not None:
                config[name] = _table(path.read_bytes(), table, archived.get(name))
            elif path.suffix == ".yaml":
                config[name] = _settings(name, path.read_bytes(), values, archived.get(name))
        except (ValueError, csv.Error, yaml.YAMLError, RecursionError):
            raise InputError(f"the archive's config/{name} cannot be read. Use another copy of the archive.") from None
    return config
