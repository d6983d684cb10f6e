"""The age of the water, carried by the flows of a run: as a plug along each main, and mixed in each tank.

EPANET's own ages are not used. In a main that stops and starts they can leap to many times the true age.
"""

from graphlib import TopologicalSorter

import numpy as np

from aep_steps.adduction.results import MainResult
from aep_steps.core.epanet import Floats
from aep_steps.hydraulics.friction import area
from aep_steps.operation.runs import Run

_TRICKLE_M3 = 1e-9  # keeps a running total rising while nothing flows


def _moved_m3(found: Run, flows_lps: Floats) -> Floats:
    """In the step that ends at each time."""
    return np.append(0, 3.6 * flows_lps[:-1].clip(0) * np.diff(found.hours)) + _TRICKLE_M3


def _delivered(found: Run, main: MainResult, drawn_at: Floats) -> tuple[Floats, Floats]:
    """The volume that leaves the main in each step, and the time at which that water left its source."""
    held = main.count * sum(area(each.size.bore_m) * each.length_m for each, _, _ in found.mains[main.id].pipes)
    moved = _moved_m3(found, found.flow(main.id))
    total = moved.cumsum()
    return moved, np.interp(total - held, total, drawn_at)


def tank_ages(found: Run) -> dict[str, Floats]:
    """In hours, at each step. All the water is new at the start."""
    model, scheme, hours = found.model, found.model.scheme, found.hours
    above = {site: [main.start for main in scheme.mains if main.end == site] for site in model.nodes}
    drawn_at: dict[str, Floats] = {}
    for site in TopologicalSorter(above).static_order():
        inflows = [_delivered(found, main, drawn_at[main.start]) for main in scheme.mains if main.end == site]
        inflows += [(_moved_m3(found, found.flows[link]), hours) for link in model.feed_inlets[site]]
        volumes, times = np.array(inflows or [(np.full_like(hours, _TRICKLE_M3), hours)]).transpose(1, 0, 2)
        drawn_at[site] = mixed = np.average(times, axis=0, weights=volumes)
        if basin := scheme.basins.get(site):
            stored, entering = found.level(site).clip(0) * basin.area_m2, volumes.sum(axis=0)
            for step in range(1, len(hours)):
                kept = stored[step - 1] / (stored[step - 1] + entering[step])
                mixed[step] += kept * (mixed[step - 1] - mixed[step])
    return {name: hours - drawn_at[name] for name in scheme.basins}
