"""Necks: small pipes through which the water of a large one passes on to another large one."""

import numpy as np

from aep_steps.core.epanet import Flags, Floats, Indices, Model
from aep_steps.distribution.optimiser import Optimiser

_CAPACITY_EXPONENT = 2.5
# One step of a catalogue is no neck.
_WIDER = 1.3
_MOST_SWEEPS = 6


def necks(model: Model, pipes: Flags, bores: Floats, flows: Floats) -> list[tuple[int, int]]:
    """Each neck, with the pipe after it. Pipes that feed a node together count as one of their joint capacity."""
    tails, heads = np.where(flows >= 0, model.starts, model.ends), np.where(flows >= 0, model.ends, model.starts)
    moving = np.abs(flows) > 1e-6
    capacities = np.where(pipes, bores, np.inf) ** _CAPACITY_EXPONENT
    arriving = np.bincount(heads[moving], capacities[moving], len(model.node_ids))
    arriving[~model.junctions] = np.inf
    feeder = np.full(len(arriving), -1)
    rising = np.argsort(np.abs(flows), kind="stable")
    feeder[heads[rising]] = rising
    wider = pipes & moving & (capacities > _WIDER**_CAPACITY_EXPONENT * arriving[tails]) & (arriving[tails] > 0)
    return [(int(feeder[tails[link]]), link) for link in np.flatnonzero(wider).tolist()]


def smoothed(optimiser: Optimiser, design: Indices, leeway: float) -> Indices:
    """Widen each neck, at the expense of the pipe after it if that holds, while the cost grows by under `leeway`."""
    evaluator, choices = optimiser.evaluator, optimiser.choices
    ceiling = optimiser.cost(design) + leeway

    def found(trying: Indices) -> list[tuple[int, int]]:
        return necks(
            evaluator.model, choices.judged, choices.bores[trying, choices.links], evaluator.peak(trying).flows
        )

    start = design
    for _ in range(_MOST_SWEEPS):
        before = design
        for neck, after in found(design):
            narrow, wide = choices.bores[design[neck], neck], choices.bores[design[after], after]
            widened, narrowed = design.copy(), design.copy()
            widened[neck] = min(choices.top[neck], np.searchsorted(choices.bores[:, neck], wide))
            narrowed[after] = min(design[after], np.searchsorted(choices.bores[:, after], narrow))
            swapped = widened.copy()
            swapped[after] = narrowed[after]
            options = (each for each in (narrowed, swapped, widened) if wide > narrow and (each != design).any())
            design = next(
                (each for each in options if optimiser.cost(each) <= ceiling and evaluator(each).feasible), design
            )
        if design is before:
            break
    return design if design is start or optimiser.repair(design, [], thorough=True) else start
