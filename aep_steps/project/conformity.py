"""Hold plain data to the schema, and say each refusal in the user's terms."""

from contextlib import suppress
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from aep_steps.project.errors import KeyPath
from aep_steps.project.reading import Reader
from aep_steps.project.schema.study import Study
from aep_steps.project.units import printed_unit

_BOUNDS = {
    "greater_than": "more than",
    "greater_than_equal": "at least",
    "less_than": "less than",
    "less_than_equal": "at most",
}
_EXAMPLES = {"colour": '"#17507d", in quotes', "crs": "EPSG:32631"}
_FROM_MAP = {"floor_m": ", or coordinates and study.terrain"}
_MOST_PATCHES = 5


def _path(error: ErrorDetails) -> KeyPath:
    """Pydantic names the branch of a union among the keys."""
    return tuple(
        part for part in error["loc"] if not (isinstance(part, str) and part.startswith(("list[", "literal[")))
    )


def _message(error: ErrorDetails, key: str) -> str:
    kind, context = error["type"], error.get("ctx", {})
    if kind == "missing" and key in _FROM_MAP:
        return f"it is missing. Give it a value{_FROM_MAP[key]}."
    if kind == "missing":
        return (
            'it is missing. Start the file with "format: 1".' if key == "format" else "it is missing. Give it a value."
        )
    if kind in _BOUNDS:
        bound = f"{next(iter(context.values())):.10g} {printed_unit(key)}".strip()
        return f"{error['input']:.10g} is not possible. Write a value of {_BOUNDS[kind]} {bound}."
    if kind == "literal_error" and key == "format":
        return f"this version reads format 1, not {error['input']}. Write 1, or upgrade AEP Dossier."
    if kind == "string_pattern_mismatch":
        return f'"{error["input"]}" is not in the right form. Write it as {_EXAMPLES[key]}.'
    if kind == "too_short":
        return f"it is too short. Give at least {context['min_length']}."
    return f"{error['msg'].removeprefix('Value error, ')}."


def _patch(data: Any, path: KeyPath, missing: bool) -> bool:
    """Put a faulty value out of the way, so that the rest of the study can still be checked."""
    *parents, key = path or ("",)
    for part in parents:
        with suppress(KeyError, IndexError):
            data = data[part]
    if not isinstance(data, dict):
        return False
    if not missing:
        return data.pop(key, None) is not None
    stand_ins = {"kind": "gravity" if "from" in data else "spring", "type": "surface", "title": "?", "format": 1}
    if key not in stand_ins and not (printed_unit(str(key)) or key in ("count", "value", "price", "price_per_m")):
        return False
    data[key] = stand_ins.get(str(key), 1)
    return True


def conform(data: dict[str, Any], reader: Reader) -> Study | None:
    """The study, patched where `reader` holds problems; None where too much is wrong to go on."""
    for attempt in range(_MOST_PATCHES):
        try:
            return Study.model_validate(data)
        except ValidationError as refusal:
            errors = [e for e in refusal.errors() if not any(str(part).startswith("literal[") for part in e["loc"])]
        for error in errors if attempt == 0 else []:
            path = _path(error)
            if path not in reader.faulty:
                reader.refuse(
                    path, _message(error, next((part for part in reversed(path) if isinstance(part, str)), ""))
                )
        # Every patch is made, so this cannot stop at the first that fails.
        patched = [_patch(data, _path(error), error["type"] == "missing") for error in errors]
        if not all(patched):
            break
    return None
