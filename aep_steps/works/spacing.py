"""Where fittings stand between those that the profile fixes."""

from itertools import pairwise
from math import ceil

Span = tuple[float, float]


def outside(barred: list[Span], length_m: float) -> list[Span]:
    """
    >>> outside([(40, 60), (50, 70), (95, 120)], 100)
    [(0.0, 40), (70, 95)]
    """
    free, start = [], 0.0
    for first, last in [*sorted(barred), (length_m, length_m)]:
        if (end := min(first, length_m)) > start:
            free.append((start, end))
        start = max(start, last)
    return free


def _within(free: list[Span], first: float, last: float) -> list[Span]:
    return [(max(a, first), min(b, last)) for a, b in free if max(a, first) <= min(b, last)]


def _next(at: float, last: float, spacing_m: float, free: list[Span], length_m: float) -> float | None:
    gaps = ceil((last - at) / spacing_m - 1e-9)
    if gaps < 2 or (even := at + (last - at) / gaps) > length_m + 1e-6:
        return None
    if _within(free, even - 1e-6, even + 1e-6):
        return length_m if even > length_m - 1e-6 else max(even, 0.0)
    if with_no_more := _within(free, last - (gaps - 1) * spacing_m, at + spacing_m):
        first, end = max(with_no_more, key=lambda span: round(span[1] - span[0], 6))
        return (first + end) / 2
    if in_reach := _within(free, at + 1e-6, at + spacing_m):
        return in_reach[-1][1]
    return next((first for first, _ in _within(free, at + spacing_m, last - 1e-6)), None)


def spaced(anchors: list[float], spacing_m: float, length_m: float, barred: list[Span]) -> list[float]:
    """The fewest points between the anchors that leave no gap over the spacing, unless a barred span is longer.

    They are set evenly where they may be. An anchor may lie beyond an end, on a neighbouring pipe.

    >>> spaced([0, 1200], 800, 1200, []), spaced([0, 1200], 800, 1200, [(550, 650)])
    ([600.0], [475.0])
    """
    points, free = [], outside(barred, length_m)
    for at, last in pairwise(sorted(set(anchors))):
        while (following := _next(at, last, spacing_m, free, length_m)) is not None:
            points.append(at := following)
    return points
