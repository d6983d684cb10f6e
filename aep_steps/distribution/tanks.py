"""Whether the tanks of a model hold through its run."""

from collections import Counter

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, Model

_DAY_S = 86_400
_TOLERANCE_M = 0.01


class TankWatch:
    """Levels are given a row a step, and a column a tank."""

    def __init__(self, model: Model) -> None:
        self.nodes = np.flatnonzero(model.node_types == en.TANK)
        self.bottoms, tops = model.nodes(en.MINLEVEL), model.nodes(en.MAXLEVEL)
        self.bottoms, project = self.bottoms[self.nodes], model.project
        # A tank is as full as it is meant to be where a control stops its filling.
        marks: dict[int, list[float]] = {}
        for control in range(1, en.getcount(project, en.CONTROLCOUNT) + 1):
            kind, _, _, node, level = en.getcontrol(project, control)
            if kind == en.HILEVEL:
                marks.setdefault(node - 1, []).append(level)
        for rule in range(1, en.getcount(project, en.RULECOUNT) + 1):
            for premise in range(1, en.getrule(project, rule)[0] + 1):
                _, _, node, variable, relation, _, level = en.getpremise(project, rule, premise)
                if variable == en.R_LEVEL and relation in (en.R_GE, en.R_GT, en.R_ABOVE):
                    marks.setdefault(node - 1, []).append(level)
        self.tops = np.array([min(tops[node], max(marks.get(node, [np.inf]))) for node in self.nodes.tolist()])

    def emptied(self, levels: Floats) -> Flags:
        """A tank that starts empty counts once it has risen."""
        low = levels <= self.bottoms + _TOLERANCE_M / 10
        return np.asarray((low & np.maximum.accumulate(~low)).any(axis=0))

    def daily_falls(self, times_s: list[int], levels: Floats) -> Floats:
        """What each loses over the last day; 0 if it fills again that day, or if the run is shorter."""
        if times_s[-1] < _DAY_S:
            return np.zeros(len(self.nodes))
        since = times_s[-1] - _DAY_S
        before = np.array([np.interp(since, times_s, column) for column in levels.T])
        full = levels[np.array(times_s) >= since] >= self.tops - _TOLERANCE_M
        refilled = (full & np.maximum.accumulate(~full)).any(axis=0)
        return np.where(refilled | (before - levels[-1] <= _TOLERANCE_M), 0, before - levels[-1])


def overdraw(model: Model, node: int, levels: dict[int, float], hours: Counter[float], share: float) -> float:
    """By what part of the day's demand a feed gives more than its share. `hours` counts those of each multiplier."""
    before, multiplier, given, drawn = model.nodes(en.ELEVATION), en.getoption(model.project, en.DEMANDMULT), 0.0, 0.0
    for feed, level in levels.items():
        model.set_node(feed, en.ELEVATION, level)
    for load, count in hours.items():
        en.setoption(model.project, en.DEMANDMULT, load)
        model.solve(warm=True)
        demands = model.nodes(en.DEMAND)
        given, drawn = given - count * demands[node], drawn + count * demands[model.junctions].sum()
    en.setoption(model.project, en.DEMANDMULT, multiplier)
    for feed in levels:
        model.set_node(feed, en.ELEVATION, before[feed])
    return float(given / drawn - share) if drawn > 0 else 0.0
