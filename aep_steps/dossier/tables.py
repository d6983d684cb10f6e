"""Results as DataFrames: what the memo prints, the workbook holds and two editions are compared by."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from aep_steps.core.results import value_at
from aep_steps.dossier.changes import Change
from aep_steps.project.edition import Edition

# The figures that an engineer would report, by their table's path in the summary; * is any name.
_REPORTED = {
    "demand/horizons/*": "population max_day_m3d balance_lps net_balance_lps",
    "": "retained_variant",
    "variants/*": "annual_cost total full_annual_cost feasible",
    "mains/*": "dn count flow_lps total_head_m residual_head_m annual_cost present_cost",
    "tanks/*": "required_m3 to_build_m3 diameter_m",
    "pumps/*": "model duty adjustment motor_kw",
    "transients/*": "device vessel_m3 closure_s max_head_m min_head_m",
    "networks/*": "cost demand_lps",
    "networks/*/pipes/*": "dn",
    "networks/*/boosters/*": "head_m",
    "irrigation": "cost head_m flow_lps",
    "water/*": "hardness_fr raw_lps",
    "estimate": "total annual_running_cost cost_per_m3",
    "checks/*/*": "status waiver",
}
_WORTH_TELLING = 1e-5


def frame_of(records: Iterable[Any], columns: list[tuple[str, str]]) -> pd.DataFrame:
    """A row for each record, and a column for each name and dotted path. A count stays an integer."""
    rows = [[value_at(record, path) for _, path in columns] for record in records]
    return pd.DataFrame(rows, columns=[name for name, _ in columns], dtype=object)


def summary_table(summary: Mapping[str, Any], path: str, keys: list[str]) -> pd.DataFrame:
    """Its rows go by their own path in the summary."""
    records: dict[tuple[str, ...], Any] = {(): summary}
    for name in filter(None, path.split("/")):
        records = {
            (*place, key): child
            for place, record in records.items()
            for key, child in record.items()
            if name in ("*", key) and isinstance(child, dict)
        }
    frame = frame_of((dict.fromkeys(keys) | each for each in records.values()), [(key, key) for key in keys])
    return frame.set_axis(pd.Index(list(records), tupleize_cols=False))


def without_gaps(frame: pd.DataFrame) -> pd.DataFrame:
    """None, as in the results, where pandas has put NaN."""
    return frame.astype(object).where(frame.notna(), None)


def _standing(status: str | None, waiver: str | None) -> str | None:
    return f"accepted_{status}" if waiver else status


def _changes(old: Edition, new: Edition, path: str, keys: list[str]) -> Iterator[Change]:
    before, after = (summary_table(each.summary, path, keys) for each in (old, new))
    rows = before.index.append(after.index).unique()
    was, now = (without_gaps(each.reindex(rows)) for each in (before, after))
    numbers = [each.apply(pd.to_numeric, errors="coerce").astype(float) for each in (was, now)]
    same = (was.to_numpy() == now.to_numpy()) | np.isclose(
        numbers[0], numbers[1], rtol=_WORTH_TELLING, atol=_WORTH_TELLING
    )
    for rank in np.flatnonzero(~same.all(axis=1) | ~rows.isin(before.index) | ~rows.isin(after.index)):
        row, present = rows[rank], [rows[rank] in each.index for each in (before, after)]
        if path.startswith("checks"):
            # A check that comes or goes with its subject matters only if it does not pass.
            first, last = (_standing(*each.iloc[rank]) for each in (was, now))
            yield from [] if first == last or {first, last} == {"pass", None} else [Change(row, first, last)]
        elif all(present) or "*" not in path:
            for column in np.flatnonzero(~same[rank]):
                yield Change((*row, keys[column]), was.iat[rank, column], now.iat[rank, column])
        else:
            yield Change(row, *(... if each else None for each in present))


def consequences(old: Edition, new: Edition) -> list[Change]:
    changes = [change for path, keys in _REPORTED.items() for change in _changes(old, new, path, keys.split())]
    # A network that comes or goes is listed once, without its pipes.
    whole = {change.path for change in changes if ... in (change.old, change.new)}
    return [change for change in changes if change.path[:-2] not in whole]
