"""The reference of keys and the JSON Schema, both generated from the schema."""

import datetime
import json
from collections.abc import Iterator
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import TypeAdapter
from pydantic.fields import FieldInfo

from aep_steps.project.bundle import TEMPLATES, read_own_yaml
from aep_steps.project.schema.base import Model
from aep_steps.project.schema.shapes import alternatives, choices_of, is_model, keys_of, must_be_written, record_of
from aep_steps.project.schema.study import Study
from aep_steps.project.sentences import catalogue

_KINDS = {str: "text", int: "whole number", float: "number", bool: "yes or no", datetime.date: "date"}
_TABLE_PATH = {"type": "string", "description": "The path of a table: mains.csv, data.xlsx#Sheet"}


@cache
def _help() -> dict[str, str]:
    return dict(read_own_yaml(TEMPLATES / "key-help.yaml"))


def meaning(path: str) -> str:
    if setting := catalogue().get(f"setting.{path}"):
        return setting["en"]
    parts = path.split(".")
    return _help()[next(end for start in range(len(parts)) if (end := ".".join(parts[start:])) in _help())]


def _inner(annotation: Any) -> type[Model] | None:
    """The model of a section, of a table's rows, or of the rows of named tables."""
    kind = alternatives(annotation)[0]
    return kind if is_model(kind) else record_of(get_args(kind)[1] if get_origin(kind) is dict else annotation)


def sections(model: type[Model] = Study, path: str = "") -> Iterator[tuple[str, type[Model]]]:
    yield path, model
    for key, field in keys_of(model).items():
        if inner := _inner(field.annotation):
            yield from sections(inner, f"{path}.{key}".lstrip("."))


def _kind(field: FieldInfo) -> str:
    kind, choices = alternatives(field.annotation)[0], [f"`{choice}`" for choice in choices_of(field.annotation)]
    if choices:
        return ", ".join([*choices, "a table"] if record_of(field.annotation) else choices)
    if _inner(field.annotation):
        return "section" if is_model(kind) else "tables by name" if get_origin(kind) is dict else "table"
    return _KINDS.get(kind) or {tuple: "[min, max]", dict: "values by name"}.get(get_origin(kind), "list")


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return "required" if must_be_written(field) else "required without a map"
    empty = field.default in (None, [], {}, "") or isinstance(field.default, Model)
    return "" if empty else f"`{json.dumps(field.default, ensure_ascii=False)}`".replace('"', "")


def keys_page() -> str:
    lines = [
        "# Keys of project.yaml",
        "",
        "Generated from the schema by `python -m aep_steps.cli.reference > docs/keys.md`.",
        "A key's name ends with its unit.",
        "A table is a list of records, written inline or as the path of a file: see [Inputs](inputs.md).",
    ]
    for path, model in sections():
        lines += [
            "",
            f"## {f'`{path}`' if path else 'Top level'}",
            "",
            "| Key | Value | Default | Meaning |",
            "|---|---|---|---|",
        ]
        for key, field in keys_of(model).items():
            lines.append(f"| `{key}` | {_kind(field)} | {_default(field)} | {meaning(f'{path}.{key}'.lstrip('.'))} |")
    return "\n".join(lines) + "\n"


def _as_typed(schema: Any) -> Any:
    """The loader also takes a bare number for a text, and a date in either order."""
    if isinstance(schema, list):
        return [_as_typed(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    if schema.get("type") == "string" and not {"enum", "pattern"} & schema.keys():
        return {"type": ["string", "number"]}
    if schema.get("type") == "boolean":
        return {"enum": [True, False, "yes", "no", "oui", "non"]}
    return {key: _as_typed(value) for key, value in schema.items()}


def _object(model: type[Model], path: str) -> dict[str, Any]:
    properties = {}
    for key, field in keys_of(model).items():
        inner, kind, full = _inner(field.annotation), alternatives(field.annotation)[0], f"{path}.{key}".lstrip(".")
        if inner is None:
            schema = _as_typed(TypeAdapter(field.rebuild_annotation()).json_schema())
            schema = {"anyOf": [schema, {"type": "string"}]} if key == "terrain" else schema
        elif is_model(kind):
            schema = _object(inner, full)
        else:
            choices = [{"enum": named}] if (named := choices_of(field.annotation)) else []
            schema = {"anyOf": [*choices, {"type": "array", "items": _object(inner, full)}, _TABLE_PATH]}
            if get_origin(kind) is dict:
                schema = {"type": "object", "additionalProperties": schema}
        defaulted = not field.is_required() and _default(field) != ""
        properties[key] = {"description": meaning(full)} | schema | ({"default": field.default} if defaulted else {})
    required = [key for key, field in keys_of(model).items() if must_be_written(field)]
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def json_schema() -> str:
    header = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "AEP Dossier study, format 1"}
    return json.dumps(header | _object(Study, ""), indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    print(keys_page(), end="")
