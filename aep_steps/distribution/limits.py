"""What the checks ask of each node's head, and what is left of that where no sizes can give it."""

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, Model
from aep_steps.distribution.assembly import Assembly
from aep_steps.distribution.cases import floors
from aep_steps.hydraulics.water import METRES_PER_BAR

# Kept inside the limit, so that the saved model is still feasible when it is solved afresh.
MARGIN_M = 0.002
# A node that no sizes can serve is held this close to what the best ones give it.
CONCESSION_M = 1.0
FLOW_CONCESSION = 1.02


def _attainable(wanted: Floats, best: Floats, held: Flags) -> Floats:
    """The least head of each node, given what the best sizes bring it; -inf where it has none."""
    return np.where(held & np.isfinite(best), np.where(best >= wanted, wanted, best - CONCESSION_M), -np.inf)


def asked_heads(assembly: Assembly) -> Floats:
    """The least heads that pass, with no fire."""
    model, pressures = assembly.model, assembly.least_pressures
    if assembly.own_demands and (demand := en.getdemandmodel(model.project))[0] == en.PDA:
        pressures = np.maximum(pressures, demand[2])
    return model.elevations + MARGIN_M + floors(assembly, pressures)


def least_heads(assembly: Assembly, best: Floats) -> Floats:
    """A node that draws nothing keeps the least pressure if it can, or else stays full if it can."""
    model, asked = assembly.model, asked_heads(assembly)
    ground = model.elevations + MARGIN_M
    wanted = ground + assembly.least_pressures
    # A pump's suction has little pressure to keep, whatever the sizes.
    wanted = np.where(assembly.served, asked, np.where(best >= wanted, wanted, np.where(best >= ground, ground, asked)))
    return _attainable(wanted, best, model.junctions & assembly.real_nodes & (assembly.served | (best >= wanted)))


def asked_fire_heads(assembly: Assembly, least_pressure_m: float) -> Floats:
    return assembly.model.elevations + floors(assembly, least_pressure_m) + MARGIN_M


def fire_heads(assembly: Assembly, asked: Floats, best: Floats) -> Floats:
    return _attainable(asked, best, assembly.served | (best >= asked))


def highest_heads(assembly: Assembly) -> Floats:
    most = assembly.model.elevations + (assembly.brief.settings.pressure_m[1] or np.inf) - MARGIN_M
    return np.where(assembly.served, most, np.inf)


def class_heads(model: Model, classes_bar: dict[int, float]) -> Floats:
    """The highest head of each junction that its pipes hold, given the strongest class open to each."""
    most = np.full(len(model.node_ids), np.inf)
    for ends in (model.starts, model.ends):
        np.minimum.at(most, ends[list(classes_bar)], METRES_PER_BAR * np.array(list(classes_bar.values())))
    return np.where(model.junctions, model.elevations + most - MARGIN_M, np.inf)
