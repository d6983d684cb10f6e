"""Try a design in every case that the checks will: the peak, the whole run, and each fire."""

from contextlib import closing
from dataclasses import dataclass

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, Indices
from aep_steps.distribution.assembly import Assembly
from aep_steps.distribution.cases import Hydrants, fire_floors, full_demand
from aep_steps.distribution.choices import Choices
from aep_steps.distribution.period import RunExtremes
from aep_steps.distribution.tanks import TankWatch

# Kept above the limit, so that the saved model is still feasible when it is solved afresh.
MARGIN_M = 0.002
# A node that even the largest sizes cannot serve is held this close to what they give it.
_CONCESSION_M = 1.0
_FLOW_CONCESSION = 1.02
_REMEMBERED_LINKS = 1_000_000


@dataclass(frozen=True)
class Trial:
    """A design's first failing case, or its peak case where none fails."""

    feasible: bool
    spare_m: Floats  # above each node's limit
    flows: Floats
    too_fast: Flags


def attainable(wanted: Floats, best: Floats, held: Flags) -> Floats:
    """The least head of each node, given what the largest sizes bring it; -inf where it has none."""
    return np.where(held & np.isfinite(best), np.where(best >= wanted, wanted, best - _CONCESSION_M), -np.inf)


def least_heads(assembly: Assembly, best: Floats) -> Floats:
    """A node that draws nothing keeps the least pressure if it can, or else stays full if it can."""
    model = assembly.model
    ground = model.elevations + MARGIN_M
    wanted = ground + assembly.least_pressures
    if assembly.brief.inp:
        # A pump's suction has little pressure to keep, whatever the sizes.
        wanted = np.where(assembly.served | (best >= wanted), wanted, ground)
    if assembly.own_demands and (demand := en.getdemandmodel(model.project))[0] == en.PDA:
        wanted = np.where(assembly.served, np.maximum(wanted, ground + demand[2]), wanted)
    return attainable(wanted, best, model.junctions & assembly.real_nodes & (assembly.served | (best >= wanted)))


def fire_heads(assembly: Assembly, hydrants: Hydrants, node: int, gain_m: float = 0.0) -> Floats:
    """Inside `solving`, with the largest sizes: the least heads under a fire at that node. The fire stays solved."""
    model = assembly.model
    with hydrants.drawing(node, hydrants.fire.flow_lps), full_demand(model):
        converged = model.settle(warm=True)
    wanted, best = model.elevations + fire_floors(assembly, hydrants.fire) + MARGIN_M, model.nodes(en.HEAD) + gain_m
    return attainable(wanted, best, (assembly.served | (best >= wanted)) & converged)


class Evaluator:
    """`frozen` are the network at its peak and at any other hour of a fire, each inside `solving` and with its
    hydrants. `running` is the one that plays the whole run, where that may differ from its peak."""

    def __init__(
        self,
        choices: Choices,
        frozen: list[tuple[Assembly, Hydrants | None]],
        running: Assembly | None,
        fire_nodes: list[int],
    ) -> None:
        self.choices, self.frozen, self.running = choices, frozen, running
        self.model, self.evaluations = frozen[0][0].model, 0
        self._applied = np.full(len(choices.free), -1)
        self._known: dict[bytes, Trial] = {}
        self.apply(choices.top)
        self.state = self.model.state(self.model.solve())
        best = np.where(self.model.fed(self.state.open_links), self.state.heads, np.nan)
        highest, flows = best, np.abs(self.state.flows)
        if running:
            run, self.tanks = RunExtremes(running), TankWatch(running.model)
            best, highest, flows = run.least_heads, run.highest_heads, np.nan_to_num(run.greatest_flows)
            self.tank_excuses = self._tank_wants(run.times_s, run.tank_levels)
            self.unconverged = bool(run.unconverged_s)
        self.least = least_heads(frozen[0][0], best)
        most = self.model.elevations + (frozen[0][0].brief.settings.pressure_m[1] or np.inf) - MARGIN_M
        self.most = np.where(frozen[0][0].served & (highest <= most), most, np.inf)
        self.capacities = choices.capacities()
        self.capacities *= np.maximum(1, _FLOW_CONCESSION * flows / self.capacities[-1])
        self._has_ceilings = np.isfinite(self.capacities).any() or np.isfinite(self.most).any()
        self._calm = np.zeros(len(flows), dtype=bool)
        self.fires = {
            (hour, node): fire_heads(assembly, hydrants, node)
            for hour, (assembly, hydrants) in enumerate(frozen)
            if hydrants
            for node in fire_nodes
        }
        self.watched: list[tuple[int, int]] = []

    def apply(self, design: Indices) -> None:
        assemblies = [assembly for assembly, _ in self.frozen] + ([self.running] if self.running else [])
        for link in np.flatnonzero((design != self._applied) & self.choices.free).tolist():
            ladder = self.choices.ladders[link]
            for assembly in assemblies:
                if size := ladder[design[link]]:
                    assembly.set_size(link, size)
                if ladder[0] is None:
                    assembly.model.set_link(link, en.INITSTATUS, size is not None)
        self._applied = design.copy()

    def _read(self, assembly: Assembly, converged: bool, least: Floats, design: Indices | None) -> Trial:
        self.evaluations += 1
        heads, flows = assembly.model.nodes(en.HEAD), assembly.model.links(en.FLOW)
        spare = heads - least
        holds, too_fast = converged and spare.min() >= 0, self._calm
        if design is not None and self._has_ceilings:
            too_fast = np.abs(flows) > self.capacities[design, self.choices.links]
            holds = holds and not too_fast.any() and (heads <= self.most).all()
        return Trial(bool(holds), spare, flows, too_fast)

    def peak(self, design: Indices) -> Trial:
        """A search comes back to many designs. Each still counts, so that the budget is spent the same way."""
        key = design.tobytes()
        if key in self._known:
            self.evaluations += 1
            return self._known[key]
        if len(self._known) * len(design) > _REMEMBERED_LINKS:
            self._known.clear()
        self.apply(design)
        self._known[key] = self._read(self.frozen[0][0], self.model.solve(warm=True), self.least, design)
        return self._known[key]

    def _tank_wants(self, times_s: list[int], levels: Floats) -> Floats:
        return self.tanks.daily_falls(times_s, levels) + np.where(self.tanks.emptied(levels), _CONCESSION_M, 0.0)

    def _whole_run(self, running: Assembly, design: Indices) -> Trial:
        self.apply(design)
        model, trials, times, levels = running.model, [], [], []
        with closing(model.steps()) as steps:
            for time, converged in steps:
                trials.append(self._read(running, converged or self.unconverged, self.least, design))
                times.append(time)
                levels.append((model.nodes(en.HEAD) - model.elevations)[self.tanks.nodes])
                if not trials[-1].feasible:
                    break
        wants = self._tank_wants(times, np.array(levels)) - self.tank_excuses * _FLOW_CONCESSION
        tightest = min(trials, key=lambda trial: (trial.feasible, trial.spare_m.min()))
        if not len(wants) or wants.max() <= 0 or not (tightest.feasible or self.tanks.emptied(np.array(levels)).any()):
            return tightest
        tank = self.tanks.nodes[wants.argmax()]
        inward = (model.ends == tank).astype(int) - (model.starts == tank)
        filling = max(trials, key=lambda trial: (trial.flows * inward).max())
        spare = np.where(np.arange(len(self.least)) == tank, -wants.max(), np.inf)
        return Trial(False, spare, filling.flows, self._calm)

    def __call__(self, design: Indices, thorough: bool = False) -> Trial:
        """Fires are tried only where one has already failed, unless `thorough`."""
        trial = self._whole_run(self.running, design) if self.running else self.peak(design)
        others = [fire for fire in self.fires if fire not in self.watched] if thorough else []
        for fire in self.watched + others if trial.feasible else []:
            assembly, hydrants = self.frozen[fire[0]]
            assert hydrants
            self.apply(design)
            with hydrants.drawing(fire[1], hydrants.fire.flow_lps), full_demand(assembly.model):
                found = self._read(assembly, assembly.model.settle(warm=True), self.fires[fire], None)
            if not found.feasible:
                self.watched = [fire, *(other for other in self.watched if other != fire)]
                return found
        return trial
