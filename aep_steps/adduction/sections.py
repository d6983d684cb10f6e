"""A main as cells, and the cheapest way to lay them in a few sections."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from aep_steps.adduction.profile import Line
from aep_steps.hydraulics.grades import Floats, corners
from aep_steps.project.schema.catalogue import PipeSize

Flags = NDArray[np.bool_]

_EVEN_CELLS = 100
_MOST_CORNERS = 80


@dataclass(frozen=True)
class Stretch:
    from_m: float
    to_m: float
    size: PipeSize

    @property
    def length_m(self) -> float:
        return self.to_m - self.from_m


def joined(stretches: list[Stretch]) -> list[Stretch]:
    runs = [list(run) for _, run in groupby((each for each in stretches if each.length_m > 0), lambda each: each.size)]
    return [Stretch(run[0].from_m, run[-1].to_m, run[0].size) for run in runs]


def cell_edges(line: Line) -> Floats:
    """Round chainages, and the corners of the ground: where a section may change, or a tank stand."""
    rough = line.length_m / _EVEN_CELLS
    step = next(each for each in np.outer(10.0 ** np.arange(6), (1, 2, 5)).flat if each >= rough)
    tolerance = 0.05
    while len(kept := corners(line.chainages, line.clears, tolerance)) > _MOST_CORNERS:
        tolerance *= 2
    even = np.arange(0, line.length_m - step / 2, step)
    return np.union1d(even, line.chainages[kept])


def lowest_in_cells(line: Line, edges: Floats, levels: Floats) -> Floats:
    """The least of some levels of the line in each cell, its two edges included."""
    every = np.union1d(line.chainages, edges)
    values, firsts = np.interp(every, line.chainages, levels), np.searchsorted(every, edges)
    return np.minimum(np.minimum.reduceat(values, firsts[:-1]), values[firsts[1:]])


def cheapest_classes(edges: Floats, holds: Flags, sizes: list[PipeSize], most: int, shortest_m: float) -> list[Stretch]:
    """At most so many sections, each in a size that `holds` (by size, then cell) all along it. One size holds
    everywhere."""
    misses = np.pad(np.cumsum(~holds, axis=1), ((0, 0), (1, 0)))
    lengths = edges[None, :] - edges[:, None]
    fits = (misses[:, None, :] == misses[:, :, None]) & (lengths >= max(1e-9, min(shortest_m, edges[-1])))
    costs = np.where(fits, np.array([size.price_per_m for size in sizes])[:, None, None] * lengths, np.inf)
    cost, choice = costs.min(axis=0), costs.argmin(axis=0)
    best, origins = np.where(np.arange(len(edges)) == 0, 0.0, np.inf), []
    for _ in range(most):
        totals = best[:, None] + cost
        # An edge that fewer sections reach as cheaply is its own origin.
        origins.append(np.where(totals.min(axis=0) < best - 1e-6, totals.argmin(axis=0), np.arange(len(edges))))
        best = np.minimum(best, totals.min(axis=0))
    stretches, last = [], len(edges) - 1
    for origin in reversed(origins):
        first = int(origin[last])
        stretches.append(Stretch(float(edges[first]), float(edges[last]), sizes[choice[first, last]]))
        last = first
    return joined(stretches[::-1])
