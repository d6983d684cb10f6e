"""Judge an event between the points of its grid.

Beside a tank or an air valve the head is held, while a steep front arrives whole: the extreme then lies inside the
last reach, where no point sees it. A coarse grid also blunts the corner that such a front leaves in the envelope. The
envelope's shape tells both, and the event is then run again on a finer grid.
"""

from dataclasses import replace

import numpy as np

from aep_steps.hydraulics.moc_kernel import MAX_POINTS
from aep_steps.hydraulics.moc_model import Floats
from aep_steps.transients.events import Devices, Outcome, run_event
from aep_steps.transients.layout import Layout, Span, refined

_SETTLED_M = 0.05
_FACTORS = (4, 16, 64)
# From this many reaches, a corner loses under 0.1 m.
_FINE_REACHES = 160
# From this many, the bound on an extreme that is still unsettled is close enough to stand for it.
_FINEST_REACHES = 600


def _bounds(span: Span, outcome: Outcome) -> tuple[Floats, Floats]:
    """The lowest and highest heads, each carried on to the ends of its pipes at the slope that it has beside them."""
    name, first = span.main.id, 0
    lowest, highest = outcome.lowest[name].copy(), outcome.highest[name].copy()
    for pipe in (outcome.run.pipes[index] for index in outcome.pipes_of[name]):
        last = first + len(pipe.lowest) - 1
        for point, inward in ((first, 1), (last, -1)) if last - first > 2 else ():
            at = np.abs(span.chainages - span.grid[point]).argmin()
            low, high = (2 * each[::inward][1] - each[::inward][2] for each in (pipe.lowest, pipe.highest))
            lowest[at], highest[at] = min(lowest[at], low), max(highest[at], high)
        first = last
    return lowest, highest


def _over(span: Span, highest: Floats) -> Floats:
    return highest - span.levels - (span.limits if np.isfinite(span.limits).all() else 0)


def _is_blunted(span: Span, outcome: Outcome) -> bool:
    """Whether the envelope bends so sharply that the least pressure could lie lower than any point shows."""
    lowest = np.interp(span.grid, span.chainages, outcome.lowest[span.main.id])
    sharpened = lowest[1:-1] - np.abs(np.diff(lowest, 2)) - span.grid_levels[1:-1]
    return bool(sharpened.min(initial=np.inf) < (outcome.lowest[span.main.id] - span.levels).min() - _SETTLED_M)


def _is_settled(layout: Layout, outcome: Outcome) -> bool:
    for name, span in layout.spans.items():
        lowest, highest = _bounds(span, outcome)
        least = (outcome.lowest[name] - span.levels).min()
        parted = least < layout.vapour - layout.atmosphere + _SETTLED_M
        lower = not parted and (lowest - span.levels).min() < least - _SETTLED_M
        if lower or (not parted and _over(span, highest).max() > _over(span, outcome.highest[name]).max() + _SETTLED_M):
            return False
    return True


def settled(layout: Layout, devices: Devices, rough: Outcome) -> Outcome:
    """At the chainages of `layout`. An extreme that lies between two of them is given to the nearer."""
    fine, outcome = layout, rough
    for factor in _FACTORS:
        reaches = sum(each.reaches for each in fine.spans.values())
        blunted = reaches < _FINE_REACHES and any(_is_blunted(span, outcome) for span in fine.spans.values())
        too_many = factor * sum(each.reaches + 2 for each in layout.spans.values()) > MAX_POINTS
        if too_many or (factor == _FACTORS[-1] and reaches >= _FINEST_REACHES):
            break
        if _is_settled(fine, outcome) and not blunted:
            break
        fine = refined(layout, factor)
        outcome = run_event(fine, devices, rough.event)
    unsettled = not _is_settled(fine, outcome)
    if outcome is rough and not unsettled:
        return rough
    lowest, highest, cavities = {}, {}, {}
    for name, span in layout.spans.items():
        close = fine.spans[name]
        # A front as steep as a sudden stop's is never resolved: its bound is then the truth.
        low, high = _bounds(close, outcome) if unsettled else (outcome.lowest[name], outcome.highest[name])
        low = np.maximum(low, close.levels + layout.vapour - layout.atmosphere)
        lowest[name], highest[name] = (np.interp(span.chainages, close.chainages, each) for each in (low, high))
        for heads, own, worst in (
            (low, lowest, (low - close.levels).argmin()),
            (high, highest, _over(close, high).argmax()),
        ):
            nearest = np.abs(span.chainages - close.chainages[worst]).argmin()
            own[name][nearest] = heads[worst] - close.levels[worst] + span.levels[nearest]
        cavities[name] = np.maximum.reduceat(
            outcome.cavities[name], np.arange(0, close.reaches + 1, close.reaches // span.reaches)
        )
    return replace(outcome, lowest=lowest, highest=highest, cavities=cavities)
