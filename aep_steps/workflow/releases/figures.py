"""The figures of a summary by their paths, and those that a replay has moved."""

from collections.abc import Iterator
from typing import Any

from aep_steps.dossier.changes import Change, Path, differences

# Another processor, or another release of a library, may round the last digits otherwise.
_SAME_FIGURE = 1e-6
# The cells that name a row, so that one row more does not shift the others. Other lists are numbered from 1.
_ROW_NAMES = {"items": ("lot", "item", "subject", "dn"), "fittings": ("kind",)}
_INPUT_ROW_NAMES = ("id", "main")
_BLANK = "-"


class _Rows(dict[str, Any]):
    """A list, by the names of its rows. A new row is a difference, where a new key is only a later release's."""


def _rows(name: str, rows: list[dict[str, Any]]) -> _Rows:
    keys = _ROW_NAMES.get(name) or next(((key,) for key in _INPUT_ROW_NAMES if all(key in row for row in rows)), ())
    table = _Rows()
    for row in rows:
        names = [_BLANK if row.get(key) is None else str(row[key]) for key in keys]
        numbered = not keys or name == "fittings"
        level = table
        for each in names if numbered else names[:-1]:
            level = level.setdefault(each, _Rows())
        last = str(len(level) + 1) if numbered else names[-1]
        unique, rank = last, 1
        while unique in level:
            rank += 1
            unique = f"{last} #{rank}"
        level[unique] = by_name(row)
    return table


def by_name(tree: Any, name: str = "") -> Any:
    """The same tree, in which each list of rows is a mapping."""
    if isinstance(tree, dict):
        return {key: by_name(value, key) for key, value in tree.items()}
    if isinstance(tree, list) and tree and all(isinstance(row, dict) for row in tree):
        return _rows(name, tree)
    return tree


def _is_half_cent(old: Any, new: Any, path: Path) -> bool:
    """Release 0.1.0 could round down an amount that ends on half a cent."""
    is_amount = path[:1] == ("estimate",) and path[-1] in ("amount", "contingency", "tax")
    return is_amount and isinstance(old, float) and isinstance(new, float) and abs(abs(new) - abs(old) - 0.01) < 1e-6


def moved(old: Any, new: Any, path: Path = ()) -> Iterator[Change]:
    """Between two trees from `by_name`. A row or a check that goes is one change, under its whole name."""
    listed = isinstance(old, _Rows) or isinstance(new, _Rows)
    if listed or (len(path) == 2 and path[0] == "checks"):
        old, new = ({} if side in (None, []) else side for side in (old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new if listed else old:
            yield from moved(old.get(key), new.get(key), (*path, key))
    elif not _is_half_cent(old, new, path):
        yield from differences(old, new, path, _SAME_FIGURE)
