"""Standpipes: the flows that their simultaneity gives, and their orifices."""

from math import ceil, pi, sqrt
from statistics import NormalDist

from aep_steps.core.epanet import Model
from aep_steps.distribution.spanning import grow
from aep_steps.hydraulics.water import G
from aep_steps.project.schema.distribution import Taps

DISCHARGE_COEFFICIENT = 0.62
_LEAST_SPARE_M = 1.0


def open_taps(count: int, taps: Taps) -> float:
    """How many of so many taps a pipe is sized for: an open one, and the others by Clément.

    >>> round(open_taps(23, Taps(open_pct=36, quality_pct=65)), 2)
    9.79
    """
    p, others = taps.open_pct / 100, max(0, count - 1)
    return min(count, 1 + others * p + NormalDist().inv_cdf(taps.quality_pct / 100) * sqrt(others * p * (1 - p)))


def design_draws(model: Model, counts: dict[str, int], taps: Taps) -> dict[str, float] | None:
    """The demands that give each pipe its design flow; None in a loop, where a pipe has no taps of its own.

    Branches are each sized for more than their share of the trunk, so the node where they part draws less than nothing.
    """
    forest = grow(model, set(range(len(model.link_ids))))
    reached = set(forest.order)
    if sum(start in reached for start in model.starts.tolist()) != sum(link >= 0 for link in forest.feeder):
        return None
    below = [counts.get(name, 0) for name in model.node_ids]
    draws = [0.0] * len(below)
    for node in reversed([node for node in forest.order if forest.feeder[node] >= 0]):
        flow = taps.flow_lps * open_taps(below[node], taps)
        below[forest.parent[node]] += below[node]
        draws[node] += flow
        draws[forest.parent[node]] -= flow
    return {name: draw for name, draw, junction in zip(model.node_ids, draws, model.junctions, strict=True) if junction}


def orifice_mm(flow_lps: float, spare_m: float) -> float | None:
    """From Q = 0.62 A √(2 g h), to the tenth of a millimetre above; None where there is little to burn."""
    if spare_m < _LEAST_SPARE_M:
        return None
    section = flow_lps / 1000 / DISCHARGE_COEFFICIENT / sqrt(2 * G * spare_m)
    return ceil(10_000 * sqrt(4 * section / pi)) / 10


def tap_coefficient(taps: Taps, orifice: float | None) -> float:
    """C in q = C √h, in L/s and metres, of a tap behind its orifice."""
    resistance = taps.head_m / taps.flow_lps**2
    if orifice:
        resistance += 1 / (2 * G * (1000 * DISCHARGE_COEFFICIENT * pi * (orifice / 1000) ** 2 / 4) ** 2)
    return 1 / sqrt(resistance)
