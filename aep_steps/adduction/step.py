"""Size the mains of one line."""

from dataclasses import replace
from functools import partial
from math import fsum, sqrt

from aep_steps.adduction.brief import LineBrief
from aep_steps.adduction.candidates import Boundary, MainProblem, Option, firmness
from aep_steps.adduction.checks import main_checks, main_notes
from aep_steps.adduction.gravity_tree import size_together
from aep_steps.adduction.regulation import WorstHeads, break_tanks, regulating_valve
from aep_steps.adduction.results import FlowsResult, LineResult, MainResult, Transfer
from aep_steps.hydraulics.friction import reynolds
from aep_steps.hydraulics.water import METRES_PER_BAR, water_at
from aep_steps.project.builtin import roughness_mm

# Under this, a spare head is left to the fittings and no valve is listed.
_LEAST_VALVE_LOSS_M = 0.01


class _Line:
    """Pumped mains are sized from the tanks upstream, each on the energy of its own loss; gravity mains follow."""

    def __init__(self, brief: LineBrief, transfers: dict[str, Transfer]) -> None:
        self.brief = brief
        self.problems: list[MainProblem] = []
        for main in brief.mains:
            fed_by_pump = any(problem.driven for problem in self.into(main.from_))
            driven = fed_by_pump if brief.sites[main.from_].kind == "junction" else main.kind == "pumped"
            self.problems.append(MainProblem(main, transfers[main.id], brief, driven))
        self.chosen: dict[str, Option] = {}
        self.boundaries: dict[str, Boundary] = {}
        # The head that each site needs, then the head that it really has.
        self.needs = {site.id: site.arrival_m for site in brief.sites.values() if site.arrival_m is not None}
        self.heads: dict[str, float] = {}

    def into(self, site: str) -> list[MainProblem]:
        return [problem for problem in self.problems if problem.main.to == site]

    def out_of(self, site: str) -> list[MainProblem]:
        return [problem for problem in self.problems if problem.main.from_ == site]

    def static_level(self, problem: MainProblem) -> float:
        """At rest a pumped main holds the tank that it fills; any main holds the water upstream of it."""
        reached = [self.brief.sites[p.main.from_].top_m for p in self.problems]
        if problem.driven:
            reached += [self.brief.sites[p.main.to].arrival_m for p in self.problems]
        return max(level for level in reached if level is not None)

    def _charged(self, site: str) -> float:
        leaving = self.out_of(site) if self.brief.sites[site].kind == "junction" else []
        flow = fsum(problem.transfer.flow_lps for problem in leaving)
        paid = (p.transfer.flow_lps * (self.chosen[p.main.id].loss_m + self._charged(p.main.to)) for p in leaving)
        return fsum(paid) / flow if flow else 0.0

    def _require(self, problem: MainProblem, head: float) -> None:
        if problem.start.kind == "junction":
            self.needs[problem.main.from_] = max(head, self.needs.get(problem.main.from_, head))

    def size_driven(self) -> None:
        for problem in reversed([problem for problem in self.problems if problem.driven]):
            end = problem.main.to
            boundary = Boundary(self.needs[end], self.static_level(problem), charged_m=self._charged(end))
            self.boundaries[problem.main.id] = boundary
            self.chosen[problem.main.id] = option = problem.best(boundary)
            self._require(problem, self.needs[end] + option.loss_m)
        self.heads = dict(self.needs)
        for problem in self.problems:
            if problem.driven and problem.start.kind == "junction":
                # A branch that needs less than its junction has must throttle the rest.
                boundary = self.boundaries[problem.main.id]
                spare = self.needs[problem.main.from_] - boundary.end_need_m - self.chosen[problem.main.id].loss_m
                self.boundaries[problem.main.id] = replace(boundary, end_need_m=boundary.end_need_m + spare)

    def size_gravity(self) -> None:
        falling = [problem for problem in self.problems if not problem.driven]
        statics = {problem.main.id: self.static_level(problem) for problem in falling}
        if any(problem.start.kind == "junction" for problem in falling):
            self.chosen |= size_together(falling, self.needs, statics)
            for problem in reversed(falling):
                option = self.chosen[problem.main.id]
                self._require(
                    problem, max(self.needs[problem.main.to] + option.loss_m, problem.start_head_to_clear(option))
                )
        fixed = set(self.heads)
        for problem in falling:
            name, end = problem.main.id, problem.main.to
            start = self.heads[problem.main.from_] if problem.start.draw_m is None else problem.start.draw_m
            self.boundaries[name] = Boundary(self.needs[end], statics[name], start_m=start)
            if name not in self.chosen:
                self.chosen[name] = problem.best(self.boundaries[name])
            if end not in fixed:
                arriving = start - self.chosen[name].loss_m
                self.heads[end] = min(arriving, self.heads.get(end, arriving))

    def _highest_head(self, problem: MainProblem, flow_lps: float) -> float:
        """At the end of a gravity main that alone draws this flow, from full tanks through new pipes."""
        option, main = self.chosen[problem.main.id], problem.main
        flow = min(flow_lps, problem.transfer.flow_lps)
        start = problem.start.top_m
        if start is None:
            start = max(self._highest_head(feeder, flow) for feeder in self.into(main.from_))
        return start - problem.loss_at(option, flow, new=True)

    def worst_heads(self, problem: MainProblem, design_head_m: float) -> WorstHeads:
        outlet = self.heads[problem.main.to]
        lowest = outlet if problem.end.low_arrival_m is None else problem.end.low_arrival_m
        case = ["tank_empty"] * (lowest < outlet)
        if problem.driven:
            return WorstHeads(design_head_m, lowest, ["design_flow", *case])
        case += ["pipe_new"] * bool(self.brief.settings.ageing_mm_per_year)
        case += ["others_shut"] * (problem.start.kind == "junction")
        return WorstHeads(self._highest_head(problem, problem.transfer.flow_lps), lowest, ["source_high", *case])


def _result(line: _Line, problem: MainProblem) -> MainResult:
    main, brief = problem.main, line.brief
    option, boundary = line.chosen[main.id], line.boundaries[main.id]
    water = water_at(brief.temperature_c)
    candidates, rivals = [], []
    for other in problem.options:
        candidate = problem.candidate(other, boundary)
        rejected = candidate.faults[0] if candidate.faults else "dearer" if problem.allows(other) else "not_imposed"
        candidates.append(candidate.model_copy(update={"verdict": "retained" if other is option else rejected}))
        if other is not option and problem.allows(other):
            rivals.append(candidate)
    chosen = candidates[problem.options.index(option)]
    heads = problem.grade_line(problem.start_head(option, boundary), option.loss_m)
    profile = [point.model_copy(update={"head_m": head}) for point, head in zip(problem.profile, heads, strict=True)]
    outlet_head = line.heads[main.to]
    spare = heads[-1] - outlet_head
    has_valve = spare >= _LEAST_VALVE_LOSS_M and option.velocity_ms > 0
    needs_break = not problem.driven and "over_class" in chosen.faults
    class_m = (option.size.pn_bar or 0) * METRES_PER_BAR
    flow = problem.transfer.flow_lps / 1000
    laying = problem.laying_amounts(option.size, option.count)
    lift = None
    if problem.driven and problem.start.draw_m is not None:
        lift = boundary.end_need_m - boundary.charged_m - problem.start.draw_m
    return MainResult(
        id=main.id,
        start=main.from_,
        end=main.to,
        kind=main.kind,
        length_m=main.length_m,
        transfer=problem.transfer,
        catalogue=brief.catalogues[main.id][0],
        size=option.size,
        imposed=main.dn is not None,
        chosen=chosen,
        candidates=candidates,
        law=option.law.law,
        coefficient=option.law.coefficient,
        roughness_mm=option.roughness_mm,
        new_roughness_mm=roughness_mm(option.size),
        laying_cost=sum(amount or 0 for amount in laying),
        laying_unpriced=None in laying,
        singular_loss_pct=brief.settings.singular_loss_pct,
        reynolds=reynolds(flow / option.count, option.size.bore_mm / 1000, water.viscosity),
        driven=problem.driven,
        has_station=problem.pumps_itself and flow > 0 and (chosen.total_head_m or 0) > _LEAST_VALVE_LOSS_M,
        lift_m=lift,
        suction_loss_m=main.suction_loss_m,
        efficiency_pct=problem.efficiency_pct if problem.driven else None,
        energy_price_per_kwh=problem.energy_price if problem.driven else None,
        annuity=problem.annuity,
        available_head_m=None if boundary.start_m is None else boundary.start_m - boundary.end_need_m,
        static_head_m=boundary.static_m,
        profile=profile,
        surveyed=bool(main.profile),
        valve=regulating_valve(spare, option.velocity_ms, profile[-1], water, line.worst_heads(problem, heads[-1]))
        if has_valve
        else None,
        break_tanks=break_tanks(profile, boundary.static_m, class_m, boundary.end_need_m) if needs_break else [],
        firmness=firmness(chosen, rivals, problem.energy_price),
        bonnin_mm=1000 * sqrt(flow / option.count),
        bresse_mm=1500 * sqrt(flow / option.count),
    )


def _sized(brief: LineBrief, transfers: dict[str, Transfer]) -> LineResult:
    line = _Line(brief, transfers)
    line.size_driven()
    line.size_gravity()
    mains = [_result(line, problem) for problem in line.problems]
    return LineResult(
        mains=mains,
        sites=brief.sites,
        checks=[check for main in mains for check in main_checks(main, brief.settings)],
        notes=[note for main in mains for note in main_notes(main, brief.sites)],
    )


def size_line(study: LineBrief, flows: FlowsResult) -> partial[LineResult]:
    return partial(_sized, study, {main.id: flows.mains[main.id] for main in study.mains})
