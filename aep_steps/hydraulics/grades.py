"""The straight grades in which a pipe is laid under uneven ground."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bounds = tuple[float, float]
FREE: Bounds = (-np.inf, np.inf)

_DEPTH_STEP_M = 0.1
_MOST_DEPTHS = 24
_STATION_GAPS_M = (20.0, 50.0)
_STATIONS_IN_A_GRADE = 24
_UNEVENNESS_M = 0.25
# What a change of grade, a crest or a sag with its valve, and going too deep are worth, as square metres of section.
_BREAK_M2, _REVERSAL_M2, _TOO_DEEP_M2 = 6.0, 60.0, 1e4


def corners(x: Floats, z: Floats, tolerance: float) -> list[int]:
    """The fewest points, by Douglas and Peucker, whose line stays within the tolerance of all the others.

    >>> corners(np.arange(5.0), np.array([0, 1, 2, 1.05, 0]), 0.1)
    [0, 2, 4]
    """
    kept, spans = {0, len(x) - 1}, [(0, len(x) - 1)]
    for first, last in spans:
        inner = slice(first, last + 1)
        gaps = np.abs(z[inner] - np.interp(x[inner], x[[first, last]], z[[first, last]]))
        if gaps.max() > tolerance:
            kept.add(worst := first + int(gaps.argmax()))
            spans += [(first, worst), (worst, last)]
    return sorted(kept)


def _stations(x: Floats, ceiling: Floats) -> Floats:
    """Where the grade may change: their number follows the ground and the length, not the density of the survey."""
    least, most = _STATION_GAPS_M
    spaced = x[np.unique(np.searchsorted(x, np.arange(x[0], x[-1], least)))]
    places = np.unique(np.concatenate([spaced, x[corners(x, ceiling, _UNEVENNESS_M)]]))
    counts = np.ceil(np.diff(places) / most).astype(int)
    between = [np.linspace(a, b, count + 1)[:-1] for a, b, count in zip(places, places[1:], counts, strict=False)]
    return np.append(np.concatenate(between), x[-1])


@dataclass(frozen=True)
class GradeRules:
    rising: float  # least slopes, with the flow
    falling: float
    extra_depth_m: float  # the most that the pipe may lie under its ceiling


def least_excavation(
    x: Floats, ceiling: Floats, floor: Floats, rules: GradeRules, ends_within: tuple[Bounds, Bounds] = (FREE, FREE)
) -> tuple[Floats, Floats]:
    """The chainages and levels of the corners of a line that stays under `ceiling`, and if it can over `floor`.

    `ends_within` bounds the levels of its ends, where it meets other pipes.
    Dynamic programming over stations, depths and the direction of the last grade.
    """
    at = _stations(x, ceiling)
    every = np.union1d(x, at)
    top, bottom, index = np.interp(every, x, ceiling), np.interp(every, x, floor), np.searchsorted(every, at)
    reach = max(rules.extra_depth_m, 2 * _UNEVENNESS_M + rules.falling * _STATION_GAPS_M[1] * 2)
    depths = np.linspace(0, reach, min(_MOST_DEPTHS, int(np.ceil(reach / _DEPTH_STEP_M - 1e-9))) + 1)
    levels = top[index, None] - depths
    for side, bounds in zip((0, -1), ends_within, strict=True):
        levels[side] = np.minimum(np.clip(levels[side], *bounds), top[side])
    under_top = np.append(0, np.cumsum(np.diff(every) * (top[1:] + top[:-1]) / 2))[index]
    # By station, direction of the grade that arrives (0 rises, 1 falls) and depth.
    best, origin = np.full((len(at), 2, len(depths)), np.inf), np.zeros((len(at), 2, len(depths), 3), dtype=int)
    best[0] = 0
    for first in range(len(at) - 1):
        ends = slice(first + 1, min(len(at), first + 1 + _STATIONS_IN_A_GRADE))
        points, start = slice(index[first] + 1, index[ends][-1] + 1), levels[first][:, None]
        run, last_points = every[points] - at[first], index[ends] - points.start
        steepest = np.minimum.accumulate((top[points] - start) / run, axis=1)[:, last_points, None]
        flattest = np.maximum.accumulate((bottom[points] - start) / run, axis=1)[:, last_points, None]
        lengths = (at[ends] - at[first])[None, :, None]
        slopes = (levels[None, ends] - start[:, :, None]) / lengths
        dug = (under_top[ends] - under_top[first])[None, :, None] - lengths * (start[:, :, None] + slopes * lengths / 2)
        cost = np.where(
            slopes <= steepest + 1e-9, dug + _BREAK_M2 + np.where(slopes < flattest - 1e-9, _TOO_DEEP_M2, 0.0), np.inf
        )
        for way, steep_enough in enumerate((slopes >= rules.rising - 1e-12, slopes <= -rules.falling + 1e-12)):
            before = best[first] + _REVERSAL_M2 * (np.arange(2) != way)[:, None]
            # A grade that is too flat is a last resort, as between two points a step apart.
            totals = before.min(axis=0)[:, None, None] + cost + np.where(steep_enough, 0.0, 100 * _TOO_DEEP_M2)
            depth, cheapest = totals.argmin(axis=0), totals.min(axis=0)
            better = cheapest < best[ends, way]
            best[ends, way][better] = cheapest[better]
            came = np.stack([np.full_like(depth, first), before.argmin(axis=0)[depth], depth], axis=-1)
            origin[ends, way][better] = came[better]
    path = [(len(at) - 1, *map(int, np.unravel_index(best[-1].argmin(), best[-1].shape)))]
    while path[-1][0]:
        path.append(tuple(origin[path[-1]].tolist()))
    stations, _, chosen = np.array(path[::-1]).T
    kept = corners(at[stations], levels[stations, chosen], 1e-6)
    return at[stations][kept], levels[stations, chosen][kept]
