"""What differs between two editions of a study: its inputs, and their consequences."""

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
    ("zone", "year"), ("name",), ("lot", "name"),
)  # fmt: skip
# The figures that an engineer would report, by their path in the summary; * is any name.
_CONSEQUENCES = {
    ("demand", "horizons", "*"): "population max_day_m3d balance_lps net_balance_lps",
    (): "retained_variant",
    ("variants", "*"): "annual_cost total full_annual_cost feasible",
    ("mains", "*"): "dn count flow_lps total_head_m residual_head_m annual_cost present_cost",
    ("tanks", "*"): "required_m3 to_build_m3 diameter_m",
    ("pumps", "*"): "model duty adjustment motor_kw",
    ("transients", "*"): "device vessel_m3 closure_s max_head_m min_head_m",
    ("networks", "*"): "cost demand_lps",
    ("networks", "*", "pipes", "*"): "dn",
    ("networks", "*", "boosters", "*"): "head_m",
    ("irrigation",): "cost head_m flow_lps",
    ("water", "*"): "hardness_fr raw_lps",
    ("estimate",): "total annual_running_cost cost_per_m3",
    ("checks", "*", "*"): "status",
}
_WORTH_TELLING = 1e-5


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


def _reported(tree: Any, pattern: Path, keys: list[str]) -> Any:
    if not isinstance(tree, dict):
        return {}
    if not pattern:
        return {key: tree.get(key) for key in keys}
    names = list(tree) if pattern[0] == "*" else [pattern[0]]
    return {name: _reported(tree.get(name), pattern[1:], keys) for name in names}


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


def consequences(old: Edition, new: Edition) -> list[Change]:
    changes: dict[Path, Change] = {}
    for pattern, keys in _CONSEQUENCES.items():
        before, after = (_reported(edition.summary, pattern, keys.split()) for edition in (old, new))
        if pattern[:1] == ("checks",):
            # A check that comes or goes with its subject matters only if it does not pass.
            before, after = (
                {code: {name: entry["status"] for name, entry in each.items()} for code, each in tree["checks"].items()}
                for tree in (before, after)
            )
            before, after = ({code: tree.get(code, {}) for code in before | after} for tree in (before, after))
            changes |= {
                change.path: change
                for change in differences(before, after, ("checks",))
                if {change.old, change.new} != {"pass", None}
            }
        else:
            # A network that comes or goes shows in each pattern under it, and is listed once.
            changes |= {change.path: change for change in differences(before, after, tolerance=_WORTH_TELLING)}
    return list(changes.values())
