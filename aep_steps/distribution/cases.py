"""The cases played on a network at its peak: a fire at each node, the loss of each pipe, a higher feed."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from math import ceil

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, Model
from aep_steps.core.epanet_text import OWN_PREFIX, is_enabled
from aep_steps.distribution.assembly import Assembly
from aep_steps.distribution.results import FireCase, PipeLoss
from aep_steps.project.schema.distribution import Fire

# The search for the available flow stops at this multiple of the fire flow.
GREATEST_FIRE_MULTIPLE = 10
# A tank's outlet pipe lies at its floor, where rounding alone makes the pressure negative.
NEGATIVE_M = -0.05
GREATEST_LIFT_M = 7.0
_FLOW_TOLERANCE_LPS = 0.02
_LEAST_SERVICE_PRESSURE_M = 1.0


def selection(assembly: Assembly, candidates: Flags, gravity: Floats) -> list[int]:
    """Every candidate on a small model; on a large one the gravest half, and a half spread over the rest."""
    brief = assembly.brief
    ranked = [int(index) for index in np.argsort(-gravity, kind="stable") if candidates[index]]
    count = brief.settings.selected_cases
    if brief.network.cases == "none":
        return []
    if (
        brief.network.cases == "all"
        or (assembly.laid & assembly.real_links).sum() <= brief.settings.all_cases_up_to
        or len(ranked) <= count
    ):
        return ranked
    spread = np.linspace(count // 2, len(ranked) - 1, count - count // 2).astype(int)
    return ranked[: count // 2] + [ranked[index] for index in spread]


class Hydrants:
    """Adds a fire's flow to a node, whatever the patterns and the multiplier of the model."""

    def __init__(self, model: Model, fire: Fire) -> None:
        self.model, self.fire = model, fire
        self.pattern = model.add_pattern(f"{OWN_PREFIX}fire", [1 / en.getoption(model.project, en.DEMANDMULT)])

    def solve(self, node: int) -> bool:
        """Inside `solving`: a fire at that node, which stays solved."""
        with self.drawing(node, self.fire.flow_lps), full_demand(self.model):
            return self.model.settle(warm=True)

    @contextmanager
    def drawing(self, node: int, flow_lps: float) -> Iterator[None]:
        project = self.model.project
        en.adddemand(project, node + 1, flow_lps, self.pattern, "")
        try:
            yield
        finally:
            en.deletedemand(project, node + 1, en.getnumdemands(project, node + 1))


def floors(assembly: Assembly, served_m: Floats | float) -> Floats:
    """The least pressure of each node, given that of the served: a main that draws nothing must still stay full."""
    model = assembly.model
    through = np.bincount(np.concatenate([model.starts, model.ends]), minlength=len(model.node_ids)) > 1
    least = np.where(model.junctions & assembly.real_nodes & through, NEGATIVE_M, -np.inf)
    suctions = model.starts[model.link_types == en.PUMP]
    least[suctions] = np.minimum(least[suctions], -GREATEST_LIFT_M)
    return np.where(assembly.served, served_m, least)


def _fire_case(hydrants: Hydrants, node: int, floors: Floats, only_short: bool) -> FireCase:
    model, fire = hydrants.model, hydrants.fire
    floors = np.where(np.arange(len(floors)) == node, fire.min_pressure_m, floors)
    least_heads = model.elevations + floors

    def spares(flow_lps: float) -> Floats:
        with hydrants.drawing(node, flow_lps):
            return model.nodes(en.HEAD) - least_heads if model.settle(warm=True) else np.full(len(floors), -np.inf)

    limiting = at_fire = spares(fire.flow_lps)
    passes = at_fire.min() >= 0
    low, high = (fire.flow_lps, GREATEST_FIRE_MULTIPLE * fire.flow_lps) if passes else (0.0, fire.flow_lps)
    while not (passes and only_short) and high - low > max(_FLOW_TOLERANCE_LPS, 0.002 * high):
        middle = (low + high) / 2
        found = spares(middle)
        if found.min() >= 0:
            low = middle
        else:
            high, limiting = middle, found
    pressure = at_fire[node] + fire.min_pressure_m
    return FireCase(
        node=model.node_ids[node],
        pressure_m=pressure if pressure >= 0 else None,
        available_lps=low,
        limiting_node=model.node_ids[limiting.argmin() if np.isfinite(limiting.min()) else node],
    )


def fire_cases(assembly: Assembly, fire: Fire, nodes: list[int], only_short: bool = False) -> list[FireCase]:
    """The flow that each node can give, on top of the demand, while every node keeps its least pressure."""
    model, least = assembly.model, floors(assembly, fire.min_pressure_m)
    hydrants = Hydrants(model, fire)
    with model.solving(), full_demand(model):
        model.solve()
        # A node already under its limit fails a check of its own, and would void every fire.
        watched = model.fed(model.links(en.STATUS) > 0) & (model.nodes(en.HEAD) - model.elevations >= least)
        cases = [_fire_case(hydrants, node, np.where(watched, least, -np.inf), only_short) for node in nodes]
    en.deletepattern(model.project, en.getpatternindex(model.project, hydrants.pattern))
    cases = [case for case in cases if not only_short or case.available_lps < fire.flow_lps]
    return sorted(cases, key=lambda case: (case.available_lps, case.node))


@contextmanager
def _demand_model(model: Model, kind: int, full_pressure_m: float) -> Iterator[None]:
    """A model that is already of that kind keeps its own pressures."""
    before = en.getdemandmodel(model.project)
    if before[0] != kind:
        en.setdemandmodel(model.project, kind, 0, full_pressure_m, 0.5)
    try:
        yield
    finally:
        en.setdemandmodel(model.project, *before)


def full_demand(model: Model) -> AbstractContextManager[None]:
    return _demand_model(model, en.DDA, 1)


def delivered(model: Model) -> Floats:
    """What each junction receives, for its consumers and its emitter."""
    drawn = np.clip(model.nodes(en.DEMANDFLOW), 0, None) + np.clip(model.nodes(en.EMITTERFLOW), 0, None)
    return np.where(model.junctions & model.fed(model.links(en.STATUS) > 0), drawn, 0)


@contextmanager
def _lost(model: Model, pipe: int) -> Iterator[None]:
    """Outside `solving`. The pipe is closed, and no control or rule opens it."""
    project, link = model.project, pipe + 1
    with ExitStack() as undo:
        if model.link_types[pipe] == en.CVPIPE:
            en.setlinktype(project, link, en.PIPE, en.UNCONDITIONAL)
            undo.callback(en.setlinktype, project, link, en.CVPIPE, en.UNCONDITIONAL)
        undo.callback(model.set_link, pipe, en.INITSTATUS, model.link(pipe, en.INITSTATUS))
        model.set_link(pipe, en.INITSTATUS, en.CLOSED)
        controlled = model.link(pipe, en.LINK_INCONTROL)
        for control in range(1, en.getcount(project, en.CONTROLCOUNT) + 1) if controlled else ():
            if en.getcontrol(project, control)[1] == link and is_enabled(en.getcontrolenabled, project, control):
                en.setcontrolenabled(project, control, 0)
                undo.callback(en.setcontrolenabled, project, control, 1)
        for rule in range(1, en.getcount(project, en.RULECOUNT) + 1) if controlled else ():
            _, thens, elses, _ = en.getrule(project, rule)
            kinds = (en.getthenaction, en.setthenaction, thens), (en.getelseaction, en.setelseaction, elses)
            for read, write, action in ((*kind[:2], each + 1) for kind in kinds for each in range(kind[2])):
                if (before := read(project, rule, action))[0] == link:
                    write(project, rule, action, link, en.R_IS_CLOSED, before[2])
                    undo.callback(write, project, rule, action, *before)
        yield


def pipe_losses(assembly: Assembly, pipes: list[int]) -> list[PipeLoss]:
    """Close each pipe in turn. A node under the least pressure then draws as the square root of its own."""
    model, losses = assembly.model, []

    def served() -> Floats | None:
        with model.solving():
            return delivered(model) if model.settle() else None

    with _demand_model(model, en.PDA, max(assembly.brief.least_pressure_m, _LEAST_SERVICE_PRESSURE_M)):
        intact = served() if pipes else None
        for pipe in pipes if intact is not None and intact.any() else []:
            assert intact is not None
            with _lost(model, pipe):
                left = served()
            # EPANET may find no balance for a part that has lost its only feed.
            if left is None and not (fed := model.fed(np.arange(len(model.link_ids)) != pipe)).all():
                left = np.where(fed, intact, 0.0)
            unserved = None if left is None else max(0.0, float(intact.sum() - left.sum()))
            losses.append(
                PipeLoss(
                    pipe=assembly.pipe_name(pipe),
                    unserved_lps=unserved and round(unserved, 3),
                    unserved_pct=unserved and round(100 * unserved / intact.sum(), 3),
                )
            )
    return sorted(losses, key=lambda loss: (-(loss.unserved_lps or 0), loss.pipe))


def curing_rise(model: Model, served: Flags, least_pressure_m: float, missing_m: float) -> float | None:
    """The rise of every feed that gives the least pressure, proved by solving again; None where a valve defeats it."""
    rise = ceil(100 * missing_m + 0.1) / 100
    feeds = np.flatnonzero(~model.junctions)
    for feed in feeds:
        model.set_node(feed, en.ELEVATION, model.elevations[feed] + rise)
    with model.solving():
        cured = model.solve() and (model.nodes(en.HEAD) - model.elevations)[served].min() >= least_pressure_m - 0.01
    for feed in feeds:
        model.set_node(feed, en.ELEVATION, model.elevations[feed])
    return rise if cured else None
