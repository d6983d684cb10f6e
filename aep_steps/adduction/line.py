"""The sizes of the mains of one line, and the heads that they give one another."""

from dataclasses import replace
from math import fsum

import numpy as np

from aep_steps.adduction.brief import LineBrief
from aep_steps.adduction.candidates import Boundary, Choice, MainProblem, Option
from aep_steps.adduction.gravity_tree import size_together
from aep_steps.adduction.options import best, sized_options, with_mixes
from aep_steps.adduction.regulation import WorstHeads
from aep_steps.adduction.results import Reach, Transfer


class SizedLine:
    """Pumped mains are sized from the tanks upstream, each on the energy of its own loss; gravity mains follow."""

    def __init__(self, brief: LineBrief, transfers: dict[str, Transfer], choices: dict[str, Choice]) -> None:
        self.brief = brief
        self.problems: list[MainProblem] = []
        for main in brief.mains:
            fed_by_pump = any(problem.driven for problem in self.into(main.from_))
            driven = fed_by_pump if brief.sites[main.from_].kind == "junction" else main.kind == "pumped"
            self.problems.append(MainProblem(main, transfers[main.id], brief, driven, choices.get(main.id)))
        self.chosen: dict[str, Option] = {}
        self.options: dict[str, list[Option]] = {}
        self.boundaries: dict[str, Boundary] = {}
        # The head that each site needs, then the head that it really has.
        self.needs = {site.id: site.arrival_m for site in brief.sites.values() if site.arrival_m is not None}
        self.heads: dict[str, float] = {}
        self.held: dict[str, float] = {}  # by pumped main, the head that a pass on it adds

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
        paid = (
            p.transfer.flow_lps * (self.chosen[p.main.id].loss_m + self.held[p.main.id] + self._charged(p.main.to))
            for p in leaving
        )
        return fsum(paid) / flow if flow else 0.0

    def _require(self, problem: MainProblem, head: float) -> None:
        if problem.start.kind == "junction":
            self.needs[problem.main.from_] = max(head, self.needs.get(problem.main.from_, head))

    def size_driven(self) -> None:
        for problem in reversed([problem for problem in self.problems if problem.driven]):
            end = problem.main.to
            boundary = Boundary(self.needs[end], self.static_level(problem), charged_m=self._charged(end))
            self.boundaries[problem.main.id] = boundary
            self.options[problem.main.id] = options = sized_options(problem, boundary)
            self.chosen[problem.main.id] = option = best(problem, boundary, options)
            self.held[problem.main.id] = held = problem.held_m(option, boundary)
            self._require(problem, self.needs[end] + option.loss_m + held)
        self.heads = dict(self.needs)
        for problem in (problem for problem in self.problems if problem.driven):
            name, end = problem.main.id, problem.main.to
            option, boundary = self.chosen[name], self.boundaries[name]
            start = problem.start_head(option, boundary)
            if problem.start.kind == "junction" and self.heads[problem.main.from_] > start + 1e-9:
                # A branch that needs less than its junction has must throttle the rest.
                start = self.heads[problem.main.from_]
                self.boundaries[name] = replace(boundary, end_need_m=start - option.loss_m)
            if any(self.held.values()) and problem.end.kind == "junction" and len(self.into(end)) == 1:
                # The valve that keeps a pass full stands at the tank, however the main is cut.
                self.heads[end] = start - option.loss_m

    def size_gravity(self) -> None:
        falling = [problem for problem in self.problems if not problem.driven]
        statics = {problem.main.id: self.static_level(problem) for problem in falling}
        for problem in falling:
            level = statics[problem.main.id]
            self.options[problem.main.id] = sized_options(problem, Boundary(level, level, start_m=level))
        if any(problem.start.kind == "junction" for problem in falling):
            self.chosen |= size_together(falling, self.needs, statics, self.options)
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
            # A trunk keeps the size that its branches were sized with.
            if problem.end.kind == "tank":
                plain, self.options[name] = (
                    self.options[name],
                    with_mixes(problem, self.boundaries[name], self.options[name]),
                )
                if name not in self.chosen or self.options[name] != plain:
                    self.chosen[name] = best(problem, self.boundaries[name], self.options[name])
            elif name not in self.chosen:
                self.chosen[name] = best(problem, self.boundaries[name], self.options[name])
            if end not in fixed:
                arriving = start - self.chosen[name].loss_m
                self.heads[end] = min(arriving, self.heads.get(end, arriving))

    def _highest_head(self, problem: MainProblem, flow_lps: float, to_m: float = np.inf) -> float:
        """At the end of a gravity main that alone draws this flow, from full tanks through new pipes."""
        option, main = self.chosen[problem.main.id], problem.main
        flow = min(flow_lps, problem.transfer.flow_lps)
        start = problem.start.top_m
        if start is None:
            start = max(self._highest_head(feeder, flow) for feeder in self.into(main.from_))
        return start - problem.loss_at(option, flow, True, (0, to_m))

    def worst_heads(self, problem: MainProblem, reach: Reach, design_head_m: float) -> WorstHeads:
        option, flow, lowest = self.chosen[problem.main.id], problem.transfer.flow_lps, reach.end_m
        if reach.to_m == problem.main.length_m and problem.end.low_arrival_m is not None:
            lowest = problem.end.low_arrival_m
        case = ["tank_empty"] if lowest < reach.end_m else []
        if problem.driven:
            return WorstHeads(design_head_m, lowest, ["design_flow", *case])
        case += ["pipe_new"] if self.brief.settings.ageing_mm_per_year else []
        if reach.from_m:
            highest = reach.start_m - problem.loss_at(option, flow, True, (reach.from_m, reach.to_m))
            return WorstHeads(highest, lowest, ["design_flow", *case])
        case += ["others_shut"] if problem.start.kind == "junction" else []
        return WorstHeads(self._highest_head(problem, flow, reach.to_m), lowest, ["source_high", *case])
