"""Try a design in every case that the checks will: the peak, the whole run, the quiet hours and each fire."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, Indices
from aep_steps.distribution.assembly import Assembly
from aep_steps.distribution.choices import Choices
from aep_steps.distribution.limits import CONCESSION_M, FLOW_CONCESSION, asked_heads, fire_heads, least_heads
from aep_steps.distribution.period import RunExtremes
from aep_steps.distribution.tanks import TankWatch

_REMEMBERED_LINKS = 1_000_000
# The heads of a node that is cut off, or of a case with no solution, mean nothing past this.
_GREATEST_EXCESS_M = 1000.0


@dataclass(frozen=True)
class Trial:
    """A design's first failing case, or its peak case where none fails."""

    feasible: bool
    spare_m: Floats  # above each node's limit
    flows: Floats
    too_fast: Flags


@dataclass(eq=False)
class SteadyCase:
    """A state other than the peak, of a model that is inside `solving`.

    A fire has its own `least` heads, and a quiet state its own `most`. With neither, it has the peak's limits.
    A case with `overdraw` only asks that a tank gives no more than its share.
    """

    assembly: Assembly
    solve: Callable[[], bool]
    least: Floats | None = None
    most: Floats | None = None
    overdraw: Callable[[], float] | None = None


class Evaluator:
    """`frozen` is the network at its peak, inside `solving`. `running` is the one that plays the whole run, where that
    may differ from its peak. The limits are those of the checks, until `concede` eases any that cannot be met."""

    def __init__(
        self, choices: Choices, frozen: Assembly, running: Assembly | None, others: list[SteadyCase], most: Floats
    ) -> None:
        self.choices, self.frozen, self.running, self.others = choices, frozen, running, others
        self.model, self.evaluations, self.case_count = frozen.model, 0, 1 + len(others)
        self._assemblies = list(dict.fromkeys([frozen, running or frozen, *(case.assembly for case in others)]))
        # Zones have a steady peak besides their run.
        self._has_peak = not (running and running.own_demands)
        self._applied = np.full(len(choices.free), -1)
        self._known: dict[bytes, Trial] = {}
        self._calm, self._no_floor = np.zeros(len(choices.free), dtype=bool), np.full(len(most), -np.inf)
        self.watched: list[SteadyCase] = []
        self.tanks = TankWatch((running or frozen).model)
        self.tank_excuses = np.zeros(len(self.tanks.nodes))
        fed = np.isfinite(self._observe(choices.top)[0])
        self.least, self.most = np.where(fed, asked_heads(frozen), -np.inf), np.where(fed, most, np.inf)
        self.capacities, self._has_ceilings = choices.capacities(), True
        for case in others:
            case.least = None if case.least is None else np.where(fed, case.least, -np.inf)

    def _observe(self, design: Indices) -> tuple[Floats, Floats, Floats]:
        """Make this design the reference. Gives its least and highest heads, and its greatest flows."""
        self.reference = design
        self.apply(design)
        self.state = self.model.state(self.model.solve())
        heads = np.where(self.model.fed(self.state.open_links), self.state.heads, np.nan)
        seen = [(heads, heads, np.abs(self.state.flows))] if self._has_peak else []
        if self.running:
            self._run = run = RunExtremes(self.running)
            seen.append((run.least_heads, run.highest_heads, np.nan_to_num(run.greatest_flows)))
        least, highest, flows = zip(*seen, strict=True)
        return np.fmin.reduce(least), np.fmax.reduce(highest), np.max(flows, axis=0)

    def concede(self, reference: Indices) -> None:
        """Each limit that this design misses comes to about what it gives."""
        best, highest, flows = self._observe(reference)
        for case in self.others:
            if case.overdraw:
                case.overdraw = case.overdraw if case.overdraw() <= 0 else lambda: 0.0
                continue
            heads = np.where(case.solve(), case.assembly.model.nodes(en.HEAD), np.nan)
            if case.least is not None:
                case.least = fire_heads(case.assembly, case.least, heads)
            elif case.most is not None:
                case.most = np.where(heads <= case.most, case.most, np.inf)
            else:
                best, highest = np.minimum(best, np.fmin(best, heads)), np.fmax(highest, heads)
                flows = np.fmax(flows, np.abs(case.assembly.model.links(en.FLOW)))
        if self.running:
            self.tank_excuses = self._tank_wants(self._run.times_s, self._run.tank_levels) * FLOW_CONCESSION
        self.least, self.most = least_heads(self.frozen, best), np.where(highest <= self.most, self.most, np.inf)
        loads = flows / self.capacities[reference, self.choices.links]
        self.capacities *= np.where(loads > 1, FLOW_CONCESSION * loads, 1)
        self._has_ceilings = bool(np.isfinite(self.capacities).any() or np.isfinite(self.most).any())
        self._known.clear()

    def apply(self, design: Indices) -> None:
        for link in np.flatnonzero((design != self._applied) & self.choices.free).tolist():
            ladder = self.choices.ladders[link]
            for assembly in self._assemblies:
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
        self._known[key] = self._read(self.frozen, self.model.solve(warm=True), self.least, design)
        return self._known[key]

    def _tank_wants(self, times_s: list[int], levels: Floats) -> Floats:
        return self.tanks.daily_falls(times_s, levels) + np.where(self.tanks.emptied(levels), CONCESSION_M, 0.0)

    def _whole_run(self, running: Assembly, design: Indices) -> Trial:
        self.apply(design)
        model, trials, times, levels = running.model, [], [], []
        with closing(model.steps()) as steps:
            for time, converged in steps:
                trials.append(self._read(running, converged or bool(self._run.unconverged_s), self.least, design))
                times.append(time)
                levels.append((model.nodes(en.HEAD) - model.elevations)[self.tanks.nodes])
                if not trials[-1].feasible:
                    break
        wants = self._tank_wants(times, np.array(levels)) - self.tank_excuses
        tightest = min(trials, key=lambda trial: (trial.feasible, trial.spare_m.min()))
        if not len(wants) or wants.max() <= 0 or not (tightest.feasible or self.tanks.emptied(np.array(levels)).any()):
            return tightest
        tank = self.tanks.nodes[wants.argmax()]
        inward = (model.ends == tank).astype(int) - (model.starts == tank)
        filling = max(trials, key=lambda trial: (trial.flows * inward).max())
        spare = np.where(np.arange(len(self.least)) == tank, -wants.max(), np.inf)
        return Trial(False, spare, filling.flows, self._calm)

    def _other(self, case: SteadyCase, design: Indices) -> Trial:
        self.apply(design)
        if case.overdraw:
            return self._read(case.assembly, case.overdraw() <= 0, self._no_floor, None)
        converged = case.solve()
        if case.most is None:
            is_fire = case.least is not None
            least = self.least if case.least is None else case.least
            return self._read(case.assembly, converged, least, None if is_fire else design)
        holds = not converged or bool((case.assembly.model.nodes(en.HEAD) <= case.most).all())
        return self._read(case.assembly, holds, self._no_floor, None)

    def __call__(self, design: Indices, thorough: bool = False) -> Trial:
        """The other cases are tried only where one has already failed, unless `thorough`."""
        trial = self.peak(design) if self._has_peak else None
        if self.running and (trial is None or trial.feasible):
            trial = self._whole_run(self.running, design)
        assert trial
        others = [case for case in self.others if case not in self.watched] if thorough else []
        for case in self.watched + others if trial.feasible else []:
            if not (found := self._other(case, design)).feasible:
                self.watched = [case, *(other for other in self.watched if other is not case)]
                return found
        return trial

    def _excess(self, assembly: Assembly, converged: bool, design: Indices) -> Floats:
        """Under each node's least head, over the highest heads, and over each link's capacity."""
        self.evaluations += 1
        heads, flows = assembly.model.nodes(en.HEAD), np.abs(assembly.model.links(en.FLOW))
        # The concession on a flow counts as much as that on a head.
        over = (flows / self.capacities[design, self.choices.links] - 1) * CONCESSION_M / (FLOW_CONCESSION - 1)
        unsolved = 0.0 if converged else _GREATEST_EXCESS_M
        return np.concatenate([self.least - heads, [(heads - self.most).max(), unsolved], over])

    def _main_excess(self, design: Indices) -> Floats:
        steps = [self._excess(self.frozen, self.model.solve(warm=True), design)] if self._has_peak else []
        if not self.running:
            return steps[0]
        model, times, levels = self.running.model, [], []
        for time, converged in model.steps():
            steps.append(self._excess(self.running, converged or bool(self._run.unconverged_s), design))
            times.append(time)
            levels.append((model.nodes(en.HEAD) - model.elevations)[self.tanks.nodes])
        return np.append(np.max(steps, axis=0), self._tank_wants(times, np.array(levels)) - self.tank_excuses)

    def _other_excess(self, case: SteadyCase, design: Indices) -> Floats:
        if case.overdraw:
            self.evaluations += 1
            return np.array([case.overdraw() * CONCESSION_M / (FLOW_CONCESSION - 1)])
        converged = case.solve()
        if case.least is None and case.most is None:
            return self._excess(case.assembly, converged, design)
        self.evaluations += 1
        heads = case.assembly.model.nodes(en.HEAD)
        if case.least is not None:
            return np.array([(case.least - heads).max() if converged else _GREATEST_EXCESS_M])
        assert case.most is not None
        return np.array([(heads - case.most).max() if converged else 0.0])

    def excesses(self, design: Indices, cases: Iterable[int] | None = None) -> Iterator[Floats]:
        """For each case in turn, how far each limit is missed; 0 where it is met. Case 0 is the peak and the run."""
        for case in range(self.case_count) if cases is None else cases:
            self.apply(design)
            found = self._other_excess(self.others[case - 1], design) if case else self._main_excess(design)
            yield np.fmax(np.fmin(found, _GREATEST_EXCESS_M), 0)
