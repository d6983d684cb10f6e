"""Settle what the study leaves open in a network: its sizes, its twins, and the heads of its boosters."""

from collections import Counter
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Floats, Model
from aep_steps.distribution.assembly import Assembly, Design, assembled
from aep_steps.distribution.boosters import size_boosters
from aep_steps.distribution.branched import Case, is_branched, size_exactly
from aep_steps.distribution.brief import NetworkBrief, ZoneDraw
from aep_steps.distribution.cases import Hydrants, selection
from aep_steps.distribution.choices import Choices, Ladder, holding
from aep_steps.distribution.closest import closest_design
from aep_steps.distribution.limits import asked_fire_heads, class_heads, fire_heads, highest_heads, least_heads
from aep_steps.distribution.moments import Moment, freeze
from aep_steps.distribution.necks import smoothed
from aep_steps.distribution.optimiser import Optimiser, budget_of
from aep_steps.distribution.period import RunExtremes, envelope_of, low_demand_heads, play_zone_days
from aep_steps.distribution.tanks import overdraw
from aep_steps.distribution.trials import Evaluator, SteadyCase
from aep_steps.project.schema.catalogue import PipeSize

# A booster and its pipes trade off against each other; the booster is first sized for pipes that run at this speed.
_BOOSTED_VELOCITY_MS = 1.0
# The state at the peak, and the pressure behind a pump, move with the sizes: so they are sized again.
_MOST_PASSES = 4
_LEAST_MULTIPLIER = 1e-3
_SUNK = 0.25  # of a tank's depth: the rest is for its swing and its reserve


@dataclass(frozen=True)
class Search:
    evaluations: int
    exact: bool
    branched: bool = False


def _hours_by_multiplier(draw: ZoneDraw) -> Counter[float]:
    return Counter(max(_LEAST_MULTIPLIER, flow / draw.peak_lps) for flow in draw.hourly_lps)


def _solve_at(model: Model, multiplier: float) -> bool:
    before = en.getoption(model.project, en.DEMANDMULT)
    en.setoption(model.project, en.DEMANDMULT, multiplier)
    converged = model.solve(warm=True)
    en.setoption(model.project, en.DEMANDMULT, before)
    return converged


class _Designer:
    def __init__(self, brief: NetworkBrief, draw: ZoneDraw | None) -> None:
        self.brief, self.draw, self.design = brief, draw, Design()
        self.fire = brief.settings.fire if brief.settings.fire and brief.settings.fire.sizing else None
        self.pressures: dict[str, float] = {}
        self.moments: list[Moment] = []
        self.fire_nodes: list[int] = []
        network = brief.network
        with assembled(brief, draw, self.design) as assembly:
            self.branched = is_branched(assembly)
            self.moves = bool(((assembly.model.node_types == en.TANK).any() or assembly.tap_counts) and draw) or (
                assembly.own_demands and assembly.file_duration_s > 0
            )
            self.steady = not (assembly.own_demands and assembly.file_duration_s > 0)
            # Water may then move with no demand at all, and the more so the less is drawn.
            self.circulates = (~assembly.model.junctions).sum() > 1 or en.PUMP in assembly.model.link_types
            piped = [assembly.model.link_ids[link] for link in np.flatnonzero(assembly.laid)]
        self.open = dict.fromkeys(piped, brief.sizes_for()) if brief.inp and network.resize == "all" else {}
        rows = [pipe for pipe in network.pipes if pipe.id in assembly.link_index]
        for pipe in (pipe for pipe in rows if not pipe.existing):
            sizes = brief.sizes_for(None if network.resize == "all" else pipe.dn, pipe.pn_bar)
            self.open |= {pipe.id: sizes} if len(sizes) > 1 or not pipe.dn or network.resize == "all" else {}
        self.doubled = [pipe.id for pipe in rows if pipe.twin]
        self.design.sizes = {name: sizes[-1] for name, sizes in self.open.items()}

    def _frozen(self, stack: ExitStack, moment: Moment, design: Design) -> Assembly:
        """At the zones' greatest flow, be it that of their peak factor or of their regime."""
        assembly, draw = stack.enter_context(assembled(self.brief, self.draw, design)), self.draw
        freeze(assembly.model, moment)
        if draw and draw.peak_lps and not assembly.tap_counts:
            en.setoption(assembly.model.project, en.DEMANDMULT, max(1, max(draw.hourly_lps) / draw.peak_lps))
        return assembly

    def size_boosters(self, by_velocity: bool) -> None:
        with assembled(self.brief, self.draw, self.design) as assembly:
            lowest = RunExtremes(assembly).lowest
        with ExitStack() as stack:
            assembly = self._frozen(stack, lowest, self.design)
            for _ in range(3 if by_velocity else 0):
                with assembly.model.solving():
                    assembly.model.solve()
                    flows = np.abs(assembly.model.links(en.FLOW))
                # A fire may run twice as fast.
                flows = np.maximum(flows, (flows + (self.fire.flow_lps if self.fire else 0)) / 2)
                bores = np.sqrt(4000 * flows / np.pi / _BOOSTED_VELOCITY_MS)
                for name, sizes in self.open.items():
                    link = assembly.link_index[name]
                    assembly.set_size(link, next((size for size in sizes if size.bore_mm >= bores[link]), sizes[-1]))
            self.design.booster_heads = size_boosters(assembly, self.fire)

    def observe(self) -> bool:
        """Play the design as it stands; tells whether each of its sizes holds the pressure that it meets."""
        with assembled(self.brief, self.draw, self.design) as assembly:
            envelope = envelope_of(assembly, self.design)
            pressures, first = np.nan_to_num(envelope.pipe_pressures()), envelope.first
            for link, part in assembly.first_parts.items():
                pressures[link] = max(pressures[link], pressures[part])
            before = {name: self._sizes(name) for name in self.pressures}
            for name in (*self.open, *self.doubled):
                self.pressures[name] = max(self.pressures.get(name, 0.0), pressures[assembly.link_index[name]])
            self.moments = [first.peak, *(first.other_fire_moments if self.fire else ())]
            if self.fire:
                gravity = assembly.model.elevations - np.nan_to_num(first.peak.heads)
                self.fire_nodes = sorted({*self.fire_nodes, *selection(assembly, assembly.served, gravity)})
        return bool(before) and all(self._sizes(name) == sizes for name, sizes in before.items())

    def _sizes(self, name: str) -> list[PipeSize]:
        return holding(self.open.get(name) or self.brief.sizes_for(), self.pressures[name])

    def _largest(self, twins: bool) -> Design:
        return replace(
            self.design,
            sizes={name: self._sizes(name)[-1] for name in self.open},
            first_parts={},
            twins={name: self._sizes(name)[-1] for name in self.doubled if twins},
        )

    def _ladders(self, assembly: Assembly) -> dict[int, Ladder]:
        return {assembly.link_index[name]: list(self._sizes(name)) for name in self.open}

    def _cases(self, assembly: Assembly, design: Design) -> list[Case]:
        # What the largest sizes miss may be within a twin's reach.
        gain = 1e9 if self.doubled else 0.0

        def case(of: Assembly, converged: bool, least: Floats | None = None) -> Case:
            state = of.model.state(converged)
            best = np.where(of.model.fed(state.open_links) & converged, state.heads, np.nan)
            limits = least_heads(of, best + gain) if least is None else least
            return Case(state, limits, of.model.links(en.SETTING), least is not None)

        model, hydrants = assembly.model, Hydrants(assembly.model, self.fire) if self.fire else None
        with model.solving():
            cases = [case(assembly, model.solve())]
            for node in self.fire_nodes if hydrants else ():
                assert hydrants
                best = np.where(hydrants.solve(node), model.nodes(en.HEAD) + gain, np.nan)
                asked = asked_fire_heads(assembly, hydrants.fire.min_pressure_m)
                cases.append(case(assembly, True, fire_heads(assembly, asked, best)))
        if self.moves:
            with assembled(self.brief, self.draw, design) as running:
                if self.draw and self.draw.peak_lps:
                    play_zone_days(running)
                cases += [case(running, True) for _, converged in running.model.steps() if converged]
        return cases

    def _ceiling_cases(self, assembly: Assembly, design: Design, cases: list[Case]) -> list[Case]:
        """The states of a tree in which narrower pipes might bring a pressure under the highest."""
        most = highest_heads(assembly)
        if not np.isfinite(most).any():
            return []
        cases = [case for case in cases if not case.is_fire]
        if self.steady:
            if not self._least_share:
                return []
            with assembled(self.brief, self.draw, design) as quiet:
                converged = np.isfinite(low_demand_heads(quiet, self._least_share)).any()
                with quiet.model.solving():
                    state = quiet.model.state(quiet.model.solve())
            cases = [replace(cases[0], state=state)] if converged else []
        return [replace(case, most_heads=most) for case in cases if (case.state.heads > most).any()]

    @property
    def _least_share(self) -> float:
        return self.draw.least_lps / self.draw.peak_lps if self.draw and self.draw.peak_lps else 0.0

    def _class_heads(self, assembly: Assembly) -> Floats:
        rows = {link: [size] for link, size in assembly.sizes.items() if link not in assembly.twins.values()}
        rows |= {assembly.link_index[name]: sizes for name, sizes in self.open.items()}
        return class_heads(assembly.model, {link: max(s.pn_bar or np.inf for s in of) for link, of in rows.items()})

    def _quiet_cases(self, stack: ExitStack, peak: Assembly, design: Design) -> list[SteadyCase]:
        """The other hours of the zones' day, their least hour, and the state at rest."""
        cases, draw = list[SteadyCase](), self.draw
        if self.circulates and draw and draw.peak_lps and not self.moves:
            shares = sorted(_hours_by_multiplier(draw))
            cases += [SteadyCase(peak, partial(_solve_at, peak.model, share)) for share in shares]
        ceilings = {0.0: self._class_heads(peak)} if self.circulates else {}
        if self.circulates or self._least_share:
            ceilings[self._least_share] = np.minimum(highest_heads(peak), ceilings.get(self._least_share, np.inf))
        for share, most in ceilings.items() if self.steady else ():
            if np.isfinite(most).any():
                quiet = stack.enter_context(assembled(self.brief, draw, design))
                most = np.where(np.isfinite(low_demand_heads(quiet, share)), most, np.inf)
                stack.enter_context(quiet.model.solving())
                cases.append(SteadyCase(quiet, partial(quiet.model.solve, warm=True), most=most))
        return cases

    def _share_cases(self, peak: Assembly) -> list[SteadyCase]:
        """A tank is only refilled for its own zones. It must give no more once it is a little lower than the rest."""
        draw, model, cases = self.draw, peak.model, list[SteadyCase]()
        if not (draw and draw.peak_lps and draw.tank_shares) or self.moves or self.brief.inp:
            return cases
        free = [feed.tank for feed in self.brief.network.feeds if feed.head_m is None and feed.tank in model.node_ids]
        tanks = {model.node_ids.index(name): self.brief.tanks[name] for name in free}
        hours = _hours_by_multiplier(draw)
        for node, tank in tanks.items():
            if 0 < (share := draw.tank_shares.get(tank.id, 0)) < 1:
                levels = {each: other.arrival_m for each, other in tanks.items()}
                levels[node] -= _SUNK * (tank.arrival_m - tank.floor_m)
                cases.append(
                    SteadyCase(peak, model.solve, overdraw=partial(overdraw, model, node, levels, hours, share))
                )
        return cases

    def solve_tree(self) -> Search:
        design = self._largest(twins=False)
        with ExitStack() as stack:
            assembly = self._frozen(stack, self.moments[0], design)
            cases = self._cases(assembly, design)
            twins: dict[int, Ladder] = {assembly.link_index[name]: [None, *self._sizes(name)] for name in self.doubled}
            choices = Choices(assembly, self._ladders(assembly))
            ceilings = self._ceiling_cases(assembly, design, cases)
            exact = size_exactly(assembly.model, choices, Choices(assembly, twins), cases, ceilings, design)
        self.design = design
        return Search(len(cases), exact, branched=True)

    def search(self, again: bool) -> Search:
        """`again` only mends the last design."""
        largest = self._largest(twins=True)
        with ExitStack() as stack:
            frozen = [self._frozen(stack, moment, largest) for moment in self.moments]
            fires, assembly = list[SteadyCase](), frozen[0]
            for each in frozen:
                if self.fire:
                    hydrants, asked = Hydrants(each.model, self.fire), asked_fire_heads(each, self.fire.min_pressure_m)
                    fires += [SteadyCase(each, partial(hydrants.solve, node), asked) for node in self.fire_nodes]
                stack.enter_context(each.model.solving())
            running = stack.enter_context(assembled(self.brief, self.draw, largest)) if self.moves else None
            if running and self.draw and self.draw.peak_lps:
                play_zone_days(running)
            names, ladders = {assembly.link_index[name]: name for name in self.open}, self._ladders(assembly)
            twins = {assembly.twins[assembly.link_index[name]]: name for name in self.doubled}
            ladders |= {link: [None, *self._sizes(name)] for link, name in twins.items()}
            choices, last = Choices(assembly, ladders), None
            most = np.minimum(highest_heads(assembly), np.inf if self.steady else self._class_heads(assembly))
            others = self._quiet_cases(stack, assembly, largest) + fires + self._share_cases(assembly)
            evaluator = Evaluator(choices, assembly, running, others, most)
            if again:
                last = np.zeros(len(choices.links), dtype=np.int64)
                laid = {link: self.design.sizes[name] for link, name in names.items()}
                laid |= {link: self.design.twins[name] for link, name in twins.items() if name in self.design.twins}
                for link, size in laid.items():
                    last[link] = min(choices.top[link], np.searchsorted(choices.bores[:, link], size.bore_mm))
            evaluator.concede(closest_design(evaluator, budget_of(choices), last))
            optimiser = Optimiser(evaluator)
            if last is not None:
                chosen = optimiser.mended(last)[0]
            else:
                chosen = optimiser.run()
                chosen = smoothed(optimiser, chosen, optimiser.cost(chosen) * self.brief.settings.neck_cost_pct / 100)
        picked = {link: size for link, ladder in ladders.items() if (size := ladder[chosen[link]])}
        self.design.sizes = {name: picked[link] for link, name in names.items()}
        self.design.twins = {name: picked[link] for link, name in twins.items() if link in picked}
        return Search(optimiser.evaluator.evaluations, False)


def design_network(brief: NetworkBrief, draw: ZoneDraw | None) -> tuple[Design, Search | None]:
    boosted = any(booster.head_m is None for booster in brief.network.boosters)
    if brief.inp and not boosted and brief.network.resize != "all":
        return Design(), None
    designer, search = _Designer(brief, draw), None
    if boosted:
        designer.size_boosters(by_velocity=bool(designer.open))
    if designer.open or designer.doubled:
        designer.observe()
        for _ in range(_MOST_PASSES):
            before = dict(designer.design.sizes)
            found = designer.solve_tree() if designer.branched else designer.search(again=search is not None)
            search = replace(found, evaluations=found.evaluations + (search.evaluations if search else 0))
            shifting = designer.moves and designer.fire and before != designer.design.sizes
            if designer.observe() and not shifting:
                break
        if boosted:
            designer.size_boosters(by_velocity=False)
    return designer.design, search
