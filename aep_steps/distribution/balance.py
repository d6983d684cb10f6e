"""What a Hardy Cross table shows: how well each loop closes, and each node balances."""

from collections.abc import Callable

import numpy as np

from aep_steps.core.epanet import Model, State
from aep_steps.distribution.losses import PipeLaws
from aep_steps.distribution.results import Loop
from aep_steps.distribution.spanning import grow


def loop_closures(model: Model, state: State, name_of: Callable[[int], str]) -> list[Loop]:
    """Losses are worked out again from the flows: summing EPANET's own heads would give zero whatever the flows.

    A path between two sources counts as a loop, closed by the difference of their levels.
    """
    laws = PipeLaws(model)
    across = state.heads[model.starts] - state.heads[model.ends]
    drops = np.where(model.pipes, np.sign(state.flows) * laws.losses(state.flows, laws.bores_mm), across)
    open_links = set(np.flatnonzero(state.open_links).tolist())
    forest = grow(model, open_links)
    heads = state.heads.copy()
    for node in forest.order:
        if (link := forest.feeder[node]) >= 0:
            heads[node] = heads[forest.parent[node]] - (drops[link] if model.ends[link] == node else -drops[link])
    reached = set(forest.order)
    loops = [
        Loop(
            closing_pipe=name_of(link),
            pipes=1 + len(set(forest.path(start)) ^ set(forest.path(end))),
            closure_m=heads[start] - drops[link] - heads[end],
        )
        for link in sorted(open_links - set(forest.feeder))
        for start, end in [(int(model.starts[link]), int(model.ends[link]))]
        if start in reached
    ]
    return sorted(loops, key=lambda loop: (-round(abs(loop.closure_m), 6), loop.closing_pipe))


def greatest_imbalance(model: Model, state: State) -> float:
    surplus = -state.demands
    np.add.at(surplus, model.ends, state.flows)
    np.add.at(surplus, model.starts, -state.flows)
    return float(np.abs(surplus[model.junctions]).max(initial=0))
