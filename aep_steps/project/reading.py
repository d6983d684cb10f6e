"""Walk what was written beside the schema, and make plain data of it, noting every mistake and every place."""

import codecs
import datetime
import re
from typing import Any, get_args, get_origin

from aep_steps.project import builtin, scalars
from aep_steps.project.errors import InputError, KeyPath
from aep_steps.project.files import Files
from aep_steps.project.grid import read_grid
from aep_steps.project.lab_table import ReportReader
from aep_steps.project.names import nearest, suggestion
from aep_steps.project.raw import Mapping, Raw, Scalar, Sequence
from aep_steps.project.schema.base import Model
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.shapes import (
    alternatives,
    choices_of,
    is_model,
    is_number,
    keys_of,
    must_be_written,
    record_of,
)
from aep_steps.project.schema.water import LabText, Measurement
from aep_steps.project.table import Shape, TableReader
from aep_steps.project.vocabulary import choice_named, read_header

ABSENT = object()
_DECIMAL_COMMA = "A decimal comma inside [...] or {...} cuts the number in two: write a decimal point there."


def _is_empty(raw: Raw) -> bool:
    return isinstance(raw, Scalar) and (raw.content is None or not str(raw.content).strip())


class Reader:
    def __init__(self, files: Files, root: Raw) -> None:
        self.files = files
        self.problems: list[str] = []
        self.warnings: list[str] = []
        self.places: dict[KeyPath, str] = {}
        # What is already reported, so that its absence is not reported again.
        self.faulty: set[KeyPath] = set()
        identity = root.items.get("study") if isinstance(root, Mapping) else None
        given = identity.items if isinstance(identity, Mapping) else {}
        stated = {key: str(raw.content) for key, raw in given.items() if isinstance(raw, Scalar) and raw.content}
        self.currency, self.encoding = stated.get("currency", ""), stated.get("encoding")
        self.day_first = choice_named(stated.get("language", "fr"), ["en"]) is None

    def place(self, path: KeyPath) -> str:
        """The file and the line of a key, or of the nearest thing that holds it."""
        known = next(path[:length] for length in range(len(path), -1, -1) if path[:length] in self.places)
        where = self.places[known]
        if where.startswith("project.yaml") and path:
            return f"{where}, {'.'.join(str(part) for part in path if isinstance(part, str))}"
        return where if known == path or isinstance(path[-1], int) else f'{where}, column "{path[-1]}"'

    def refuse(self, path: KeyPath, message: str) -> Any:
        self.problems.append(f"{self.place(path)}: {message}")
        self.faulty.add(path)
        return ABSENT

    def read(self, raw: Raw, annotation: Any, path: KeyPath) -> Any:
        self.places.setdefault(path, raw.where)
        if _is_empty(raw):
            return ABSENT
        kind, choices = alternatives(annotation)[0], choices_of(annotation)
        named = isinstance(raw, Scalar) and choice_named(str(raw.content), map(str, choices))
        if (record := record_of(annotation)) and not named:
            return self._records(raw, record, path)
        if is_model(kind):
            return self._model(raw, kind, path)
        if get_origin(kind) is dict:
            return self._named(raw, kind, path)
        if get_origin(kind) in (list, tuple):
            return self._values(raw, kind, path)
        if not isinstance(raw, Scalar):
            return self.refuse(path, "one value is expected here. Put a text that holds brackets or a colon in quotes.")
        key = next(part for part in reversed(path) if isinstance(part, str))
        try:
            if LabText in alternatives(annotation):
                return scalars.as_lab_result(raw, key)
            return self._scalar(raw, kind, choices, key)
        except ValueError as error:
            return self.refuse(path, str(error))

    def _scalar(self, raw: Scalar, kind: Any, choices: list[Any], key: str) -> Any:
        if kind is int or (choices and isinstance(choices[0], int)):
            return scalars.as_whole_number(raw, key, self.currency)
        if choices:
            return scalars.as_choice(raw, choices)
        if kind is float:
            return scalars.as_number(raw, key, self.currency)
        if kind is bool:
            return scalars.as_flag(raw)
        if kind is datetime.date:
            return scalars.as_date(raw, self.day_first)
        text = scalars.as_text(raw)
        # A path keeps its spaces as they are.
        return (
            str(raw.content).strip()
            if key in ("inp", "logo", "file", "css", "templates", "previous", "route", "layer", "terrain")
            else text
        )

    def _model(self, raw: Raw, model: type[Model], path: KeyPath) -> Any:
        fields = keys_of(model)
        if not isinstance(raw, Mapping):
            return self.refuse(
                path, f'keys are expected here, each as "key: value", such as {", ".join(list(fields)[:4])}.'
            )
        data, previous = {}, ""
        for written, value in raw.items.items():
            key = written if written in fields else written.lower()
            self.places.setdefault((*path, key), raw.keys[written].where if written in raw.keys else value.where)
            if key in data:
                self.refuse((*path, key), f'"{key}" is given twice. Keep one.')
            elif key in fields:
                if (read := self.read(value, fields[key].annotation, (*path, key))) is not ABSENT:
                    data[key] = read
                previous = key
            elif written in raw.keys and raw.keys[written].after_bare_comma:
                self.refuse((*path, previous), f'its value is cut before ",{written}". {_DECIMAL_COMMA}')
            else:
                self._unknown_key(written, value, model, (*path, key))
        return data

    def _unknown_key(self, key: str, value: Raw, model: type[Model], path: KeyPath) -> None:
        fields = keys_of(model)
        header = read_header(key, tuple(fields))
        meant = header.key if header else nearest(key, fields)
        hint = f'Did you mean "{meant}"?' if meant else suggestion(key, fields, most=40)
        if _is_empty(value) and ":" in key:
            hint = "Put a space after the colon."
        elif _is_empty(value) and not meant:
            hint = "If it ends the value before it, put that whole value in quotes: inside {...} a comma ends a value."
        self.refuse(path, f'unknown key "{key}". {hint}')
        if meant:
            self.faulty.add((*path[:-1], meant))

    def _named(self, raw: Raw, kind: Any, path: KeyPath) -> Any:
        key_type, value_type = get_args(kind)
        if not isinstance(raw, Mapping):
            return self.refuse(path, 'names are expected here, each as "name: value".')
        data = {}
        for written, value in raw.items.items():
            self.places[(*path, written)] = value.where
            name = self.read(Scalar(written, value.where), key_type, (*path, written))
            read = self.read(value, value_type, (*path, written))
            if name is not ABSENT and read is not ABSENT:
                data[name] = read
        return data

    def _values(self, raw: Raw, kind: Any, path: KeyPath) -> Any:
        types = get_args(kind)
        decimal = alternatives(types[0]) == [float]
        if isinstance(raw, Scalar) and path[-1] == "terrain":
            raw = Sequence([raw], raw.where)
        if isinstance(raw, Scalar):
            # In a list of decimals, a comma separates only where a space follows it.
            pieces = (
                re.split(r";|,\s" if decimal else r"[;,،\n]", raw.content)
                if isinstance(raw.content, str)
                else [raw.content]
            )
            raw = Sequence(
                [Scalar(piece, raw.where, raw.notation, raw.scale) for piece in pieces if str(piece).strip()], raw.where
            )
        if not isinstance(raw, Sequence):
            return self.refuse(path, "a list is expected here, as in [a, b].")
        cut = decimal and any(isinstance(item, Scalar) and item.after_bare_comma for item in raw.items)
        is_pair = get_origin(kind) is tuple
        if is_pair and len(raw.items) != len(types):
            return self.refuse(
                path,
                f"{len(types)} values are expected, as in [0.5, 1.5], not {len(raw.items)}. "
                f"{_DECIMAL_COMMA if cut else 'Write null for no limit.'}",
            )
        if cut and not is_pair:
            return self.refuse(path, f"put a space after each comma between two values. {_DECIMAL_COMMA}")
        values = [
            self.read(item, types[index if is_pair else 0], (*path, index)) for index, item in enumerate(raw.items)
        ]
        if any((*path, index) in self.faulty for index in range(len(values))):
            self.faulty.add(path)
            return ABSENT
        if cut:
            self.warnings.append(
                f"{self.place(path)}: read as the two values {values[0]:g} and {values[1]:g}. {_DECIMAL_COMMA}"
            )
        return [None if value is ABSENT else value for value in values if is_pair or value is not ABSENT]

    def _table(self, reference: str, record: type[Model], path: KeyPath) -> list[Raw]:
        fields = keys_of(record)
        required = {key for key, field in fields.items() if must_be_written(field)}
        if record is PipeSize and path[-1] in builtin.catalogue_names():
            required.discard("bore_mm")
        numeric = frozenset(
            key
            for key, field in fields.items()
            if is_number(field.annotation) or LabText in alternatives(field.annotation)
        )
        grid = read_grid(self.files, reference, str(path[-1]), tuple(fields), self.encoding)
        reader = ReportReader if record is Measurement else TableReader
        table = reader(grid, Shape(tuple(fields), frozenset(required), numeric), self.currency)
        rows = table.records()
        self.problems += table.problems
        self.warnings += table.warnings
        if not rows and grid.delimiter and not table.problems:
            self.warnings.append(f"{grid.name}: it has a header and no rows.")
        if table.problems:
            self.faulty |= {
                path,
                *((*path, index, key) for index in range(len(rows)) for key in required - table.columns.keys()),
            }
        return list(rows)

    def _records(self, raw: Raw, record: type[Model], path: KeyPath) -> Any:
        if isinstance(raw, Mapping):
            return self.refuse(
                path, 'a list of records is expected: start each with "- ", or give the path of a table.'
            )
        try:
            rows = raw.items if isinstance(raw, Sequence) else self._table(str(raw.content), record, path)
        except InputError as error:
            self.faulty.add(path)
            located = re.match(r"[^\"]+?(, (line|sheet) .*)?: ", error.messages[0]) and not error.messages[
                0
            ].startswith("there")
            self.problems += [message if located else f"{self.place(path)}: {message}" for message in error.messages]
            return ABSENT
        records = [
            self.read(row, record, (*path, index))
            for index, row in enumerate(row for row in rows if not _is_empty(row))
        ]
        if any(each is ABSENT for each in records):
            self.faulty.add(path)
            return ABSENT
        return records


def declared_encoding(raw: bytes) -> str | None:
    """The study's `encoding`, found before the file can be decoded with it."""
    found = re.search(rb"""(?m)^[^#\r\n]*?(?:^|[\s{,])encoding *: *["']?([\w-]+)""", raw.replace(b"\0", b""))
    if not found:
        return None
    name = found[1].decode()
    try:
        b"a".decode(codecs.lookup(name).name, "replace")
    except (LookupError, ValueError):
        raise InputError(
            f'project.yaml, study.encoding: "{name}" is not an encoding. Write windows-1252 or windows-1256.'
        ) from None
    return name
