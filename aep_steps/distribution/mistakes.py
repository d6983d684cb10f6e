"""What is probably a mistake in a user's model, although EPANET solves it."""

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags
from aep_steps.distribution.assembly import Assembly

_LIKELY_ROUGHNESS = {"H-W": (20, 250), "D-W": (1e-4, 20), "C-M": (0.005, 0.05)}
_LIKELY_BORES_MM = (8, 3000)
_SHORTEST_PIPE_M = 0.03
_SHORTEST_MEDIAN_M = 0.5
_LEVEL_TOLERANCE_M = 0.1
_DEEPEST_TANK_M = 10  # where the study gives no depth


def _misplaced_tanks(assembly: Assembly) -> list[str]:
    """Those whose water, in the model, stands outside the levels that the study gives the tank of that name."""
    model, found = assembly.model, []
    lowest, highest = (model.elevations + model.nodes(level) for level in (en.MINLEVEL, en.MAXLEVEL))
    tanks = {name.casefold(): tank for name, tank in assembly.brief.tanks.items()}
    for node in np.flatnonzero(~model.junctions):
        if tank := tanks.get(model.node_ids[node].casefold()):
            reach = tank.top_m if tank.top_m > tank.floor_m else tank.floor_m + _DEEPEST_TANK_M
            if lowest[node] < tank.floor_m - _LEVEL_TOLERANCE_M or highest[node] > reach + _LEVEL_TOLERANCE_M:
                found.append(tank.id)
    return found


def _unplayed_peak(assembly: Assembly) -> bool:
    """Whether the patterns ask more, at some time, than in the part of them that the run covers."""
    model, project = assembly.model, assembly.model.project
    totals: dict[int, float] = {}
    for node in np.flatnonzero(model.junctions).tolist():
        for base, pattern in model.demands(node):
            totals[pattern] = totals.get(pattern, 0.0) + max(0.0, base)
    patterns = {index: model.pattern(index) for index in totals}
    step, start = (en.gettimeparam(project, each) for each in (en.PATTERNSTEP, en.PATTERNSTART))
    periods = max(map(len, patterns.values()), default=1)
    asked = sum(
        (totals[index] * np.resize(factors, 2 * periods) for index, factors in patterns.items()), np.zeros(2 * periods)
    )
    first = start // step % periods
    played = asked[first : first + 1 + (start % step + assembly.file_duration_s) // step]
    return bool(asked.max() > 1.01 * played.max())


def likely_mistakes(assembly: Assembly) -> dict[str, list[str]]:
    """Each kind of mistake, with the objects that show it. The assembly is that of the model as it was written."""
    model, file = assembly.model, assembly.brief.inp
    if file is None:
        return {}
    pipes = model.pipes & assembly.real_links

    def named(flags: Flags) -> list[str]:
        return [model.link_ids[link] for link in np.flatnonzero(flags & pipes)]

    def outside(quantity: int, least: float, most: float) -> list[str]:
        return named((model.links(quantity) < least) | (model.links(quantity) > most))

    lengths = model.links(en.LENGTH)
    all_short = pipes.any() and np.median(lengths[pipes]) < _SHORTEST_MEDIAN_M
    found = {
        "units": [] if file.states(b"UNIT") else [file.name],
        "roughness": outside(en.ROUGHNESS, *_LIKELY_ROUGHNESS[model.formula]),
        "lengths": named(lengths < (_SHORTEST_MEDIAN_M if all_short else _SHORTEST_PIPE_M)),
        "bores": [] if assembly.brief.network.resize == "all" else outside(en.DIAMETER, *_LIKELY_BORES_MM),
        "levels": _misplaced_tanks(assembly),
        "duration": [file.name] if assembly.own_demands and _unplayed_peak(assembly) else [],
    }
    return {kind: names for kind, names in found.items() if names}
