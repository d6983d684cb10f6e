"""The sizes that come closest to every limit.

The largest usually do. But between feeds at different heads they let the most water through, which can run a pipe too
fast, draw a node down to the lower feed or up to the higher, and starve a tank.
"""

from collections.abc import Iterator
from itertools import product
from math import prod
from random import Random

import numpy as np

from aep_steps.core.epanet import Floats, Indices
from aep_steps.distribution.limits import CONCESSION_M
from aep_steps.distribution.trials import Evaluator

# In budgets of the least-cost search: for trying every choice, and else for each of two descents.
_EVERY_CHOICE, _DESCENTS = 2.0, (1.0, 0.25)
_MOST_IDLE_MOVES = 150
_LEAST_GAIN = 1e-4

Excesses = list[Floats]  # for each case, as `Evaluator.excesses` gives them


class Descent:
    """Changes a pipe or two at a time while the excesses fall. Where they no longer do, those left weigh more."""

    def __init__(self, evaluator: Evaluator, random: Random) -> None:
        self.evaluator, self.random, self.top = evaluator, random, evaluator.choices.top
        self.pipes = np.flatnonzero(self.top > 0)

    def _moved(self, design: Indices, odds: list[float]) -> Indices:
        moved, random = design.copy(), self.random
        while (moved == design).all():
            for link in random.choices(self.pipes.tolist(), cum_weights=odds, k=random.choice((1, 1, 2, 2, 3))):
                near = min(max(moved[link] + random.choice((-2, -1, -1, 1, 1, 2)), 0), self.top[link])
                moved[link] = near if random.random() < 0.6 else random.randint(0, self.top[link])
        return moved

    def _odds(self, design: Indices) -> list[float]:
        """The pipes that carry most, or run fastest, bear most on the others."""
        choices = self.evaluator.choices
        flows = np.nan_to_num(np.abs(self.evaluator.peak(design).flows))
        shares = [each[self.pipes] for each in (flows, flows / choices.bores[design, choices.links] ** 2)]
        return list(np.cumsum(sum((each / (each.max() or 1)) ** 2 for each in shares) + 0.2 / len(self.pipes) ** 0.5))

    def steps(
        self, design: Indices, budget: float, excused: Excesses | None = None
    ) -> Iterator[tuple[Indices, Excesses]]:
        """Each better design, until one misses nothing but what is excused."""
        evaluator = self.evaluator
        end, found = evaluator.evaluations + budget, list(evaluator.excesses(design))
        excused = excused or [np.zeros_like(each) for each in found]
        weights = [np.ones_like(each) for each in found]

        def weighed(case: int, excess: Floats) -> float:
            return float(weights[case] @ np.maximum(excess - excused[case], 0))

        while True:
            yield design, found
            totals = [weighed(case, excess) for case, excess in enumerate(found)]
            if not any(totals) or not len(self.pipes):
                return
            order, odds = sorted(range(len(found)), key=lambda case: -totals[case]), self._odds(design)
            for _ in range(min(_MOST_IDLE_MOVES, 8 * len(self.pipes))):
                if evaluator.evaluations >= end:
                    return
                moved, left, tried = self._moved(design, odds), sum(totals) * (1 - _LEAST_GAIN), {}
                for case, excess in zip(order, evaluator.excesses(moved, order), strict=True):
                    tried[case], left = excess, left - weighed(case, excess)
                    if left < 0:
                        break
                else:
                    design, found = moved, [tried[case] for case in range(len(found))]
                    break
            else:
                for weight, excess, allowed in zip(weights, found, excused, strict=True):
                    weight[:] = np.where(excess > allowed, 2 * weight, 1 + 0.8 * (weight - 1))
                if max(each.max() for each in weights) > 1e3:
                    # A dead end: start again from elsewhere.
                    for _ in range(3):
                        design = self._moved(design, odds)
                    found, weights = list(evaluator.excesses(design)), [np.ones_like(each) for each in found]

    def mended(self, design: Indices, budget: float) -> Indices | None:
        *_, (last, excesses) = self.steps(design, budget)
        return None if _misses(excesses) else last


def _misses(excesses: Excesses) -> int:
    return sum(int(np.count_nonzero(each)) for each in excesses)


def closest_design(evaluator: Evaluator, budget: int, last: Indices | None = None) -> Indices:
    """One that meets every limit. Failing that, one that misses fewer than the largest sizes and worsens none."""
    choices = evaluator.choices
    best, before = choices.top, evaluator.evaluations
    first = next(evaluator.excesses(best))
    each_try, largest = (
        evaluator.evaluations - before,
        [first, *evaluator.excesses(best, range(1, evaluator.case_count))],
    )
    fewest = _misses(largest)
    if not fewest:
        evaluator.evaluations = before
        return best
    if last is not None and not _misses(list(evaluator.excesses(last))):
        return last
    allowed = [np.where(each > 0, each + CONCESSION_M, 0) for each in largest]
    if prod((choices.top + 1).tolist()) * each_try <= _EVERY_CHOICE * budget:
        pipes = np.flatnonzero(choices.top)
        rungs = np.array(list(product(*(range(top + 1) for top in choices.top[pipes]))), dtype=np.int64)
        order = sorted(range(len(largest)), key=lambda case: (case > 0, not largest[case].any()))
        for rank in np.argsort(choices.costs[rungs, pipes].sum(axis=1), kind="stable"):
            design, misses = choices.top.copy(), 0
            design[pipes] = rungs[rank]
            for case, excess in zip(order, evaluator.excesses(design, order), strict=True):
                misses += _misses([excess])
                if misses >= fewest or (excess > allowed[case]).any():
                    break
            else:
                best, fewest = design, misses
                if not fewest:
                    break
        return best
    descent, never_met = Descent(evaluator, Random(choices.settings.seed)), [each > 0 for each in largest]
    for resigned, share in zip((False, True), _DESCENTS, strict=True):
        # What nothing has met so far may be out of reach, and must not hold back the rest.
        excused = [np.where(never & resigned, most, 0) for never, most in zip(never_met, allowed, strict=True)]
        for design, found in descent.steps(best, share * budget, excused):
            never_met = [never & (excess > 0) for never, excess in zip(never_met, found, strict=True)]
            if _misses(found) < fewest and all((each <= most).all() for each, most in zip(found, allowed, strict=True)):
                best, fewest = design, _misses(found)
    return best
