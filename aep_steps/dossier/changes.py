"""What differs between two editions of a study: any two trees, and its inputs."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose
from typing import Any

from pydantic import ValidationError

from aep_steps.project.edition import Edition
from aep_steps.project.schema.study import Study

Path = tuple[str, ...]

# The first of these that tells the rows of a table apart names them.
_ROW_NAMES = (
    ("id",), ("main",), ("dn",), ("parameter",), ("tank",), ("pipe",), ("chainage_m",), ("hour",), ("file",),
    ("revision",), ("item", "dn"), ("zone", "name"), ("model", "flow_m3h"), ("dn", "pn_bar"),
    ("zone", "year"), ("name",), ("lot", "name"), ("check", "subject"),
)  # fmt: skip


@dataclass(frozen=True)
class Change:
    """None stands for a value that is absent; a whole row or section that is present shows as `...`."""

    path: Path
    old: Any
    new: Any


def _named_rows(*tables: list[Any]) -> list[dict[str, Any]] | None:
    rows = [row for table in tables for row in table]
    if not rows or not all(isinstance(row, dict) for row in rows):
        return None
    for keys in _ROW_NAMES:
        if all(keys[0] in row for row in rows):
            named = [
                {
                    " ".join(
                        f"{row[key]:g}" if isinstance(row[key], float) else str(row[key])
                        for key in keys
                        if row.get(key) is not None
                    ): row
                    for row in table
                }
                for table in tables
            ]
            if list(map(len, named)) == list(map(len, tables)):
                return named
    return [{str(number): row for number, row in enumerate(table, 1)} for table in tables]


def differences(old: Any, new: Any, path: Path = (), tolerance: float = 0.0) -> Iterator[Change]:
    if isinstance(old, list) and isinstance(new, list) and (named := _named_rows(old, new)):
        old, new = named
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from differences(old.get(key), new.get(key), (*path, key), tolerance)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        if any(True for pair in zip(old, new, strict=True) for _ in differences(pair[0], pair[1], path, tolerance)):
            yield Change(path, old, new)
    elif isinstance(old, int | float) and isinstance(new, int | float):
        if not isclose(old, new, rel_tol=tolerance, abs_tol=tolerance):
            yield Change(path, old, new)
    elif old != new:
        yield Change(path, *(... if isinstance(value, dict) else value for value in (old, new)))


def _with_new_keys(study: dict[str, Any]) -> dict[str, Any]:
    """A key that an earlier release did not have is no change while it keeps its default."""
    try:
        return Study.model_validate(study).model_dump(mode="json")
    except ValidationError:
        return study


def input_changes(old: Edition, new: Edition) -> list[Change]:
    """A default that changed between two versions of the product is a changed input too."""
    changes = [*differences(_with_new_keys(old.inputs["study"]), new.inputs["study"])]
    changes += differences(old.inputs.get("files", {}), new.inputs.get("files", {}), ("files",))
    return [change for change in changes if change.path != ("study", "previous")]
