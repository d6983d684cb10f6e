"""Size the mains of one line."""

from itertools import pairwise
from math import ceil, sqrt

import numpy as np

from aep_steps.adduction.brief import LineBrief
from aep_steps.adduction.candidates import Choice, Levels, MainProblem, Option
from aep_steps.adduction.checks import laying_check, main_checks, main_notes
from aep_steps.adduction.line import SizedLine
from aep_steps.adduction.options import is_tight
from aep_steps.adduction.ranking import firmness
from aep_steps.adduction.regulation import break_tanks, regulating_valve
from aep_steps.adduction.results import (
    FlowsResult,
    LineResult,
    MainResult,
    ProfilePoint,
    Reach,
    Section,
    Summit,
    Transfer,
)
from aep_steps.hydraulics.friction import reynolds
from aep_steps.hydraulics.water import METRES_PER_BAR, water_at
from aep_steps.project.builtin import roughness_mm

# Under this, a spare head is left to the fittings and no valve is listed.
_LEAST_VALVE_LOSS_M = 0.01


def _profile(levels: Levels) -> list[ProfilePoint]:
    line, changes = levels.line, np.isin(levels.line.chainages.round(5), np.round(levels.line.grade_changes, 5))
    columns = {
        "chainage_m": line.chainages,
        "ground_m": line.grounds,
        "pipe_m": levels.axes,
        "pipe_given": ~np.isnan(line.given_axes),
        "clear_m": line.clears,
        "grade_change": changes,
        "head_m": levels.heads,
        "static_m": levels.statics,
        "x_m": np.where(np.isnan(line.eastings), None, line.eastings),  # type: ignore[call-overload]
        "y_m": np.where(np.isnan(line.northings), None, line.northings),  # type: ignore[call-overload]
    }
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    return [ProfilePoint.model_validate(dict(zip(columns, row, strict=True))) for row in rows]


def _sections(problem: MainProblem, option: Option, levels: Levels) -> list[Section]:
    return [
        Section(
            from_m=each.from_m,
            to_m=each.to_m,
            size=each.size,
            coefficient=problem.friction(each.size).coefficient,
            new_coefficient=problem.friction(each.size, new=True).coefficient,
            velocity_ms=problem.velocity(each.size, option.count),
            head_loss_m=loss,
            max_pressure_m=levels.greatest_pressure(each),
        )
        for each, loss in zip(option.stretches, option.losses_m, strict=True)
    ]


def _reaches(
    line: SizedLine, problem: MainProblem, profile: list[ProfilePoint], sections: list[Section]
) -> list[Reach]:
    option, water = line.chosen[problem.main.id], water_at(line.brief.temperature_c)
    stops = [(0.0, profile[0].head_m), *((tank.chainage_m, tank.level_m) for tank in option.tanks)]
    reaches = []
    for (first, start), (last, end) in pairwise([*stops, (problem.main.length_m, line.heads[problem.main.to])]):
        outlet = min(profile, key=lambda point: abs(point.chainage_m - last))
        velocity = next(each.velocity_ms for each in sections if each.to_m >= last)
        reach = Reach(
            from_m=first,
            to_m=last,
            start_m=start,
            end_m=end,
            static_m=outlet.static_m,
            head_loss_m=start - outlet.head_m,
            valve=None,
        )
        if outlet.head_m - end >= _LEAST_VALVE_LOSS_M and velocity > 0:
            worst = line.worst_heads(problem, reach, outlet.head_m)
            reach = reach.but(valve=regulating_valve(outlet.head_m - end, velocity, outlet, water, worst))
        reaches.append(reach)
    return reaches


def _result(line: SizedLine, problem: MainProblem) -> MainResult:
    main, brief = problem.main, line.brief
    option, boundary, options = line.chosen[main.id], line.boundaries[main.id], line.options[main.id]
    water = water_at(brief.temperature_c)
    candidates, rivals = [], []
    for other in options:
        candidate = problem.candidate(other, boundary)
        tight = not candidate.faults and is_tight(problem, other, boundary)
        rejected = (
            candidate.faults[0]
            if candidate.faults
            else "tight"
            if tight
            else "dearer"
            if problem.allows(other)
            else "not_imposed"
        )
        candidates.append(candidate.but(verdict="retained" if other is option else rejected, tight=tight))
        if other is not option and problem.allows(other) and not tight:
            rivals.append(candidate)
    chosen = candidates[options.index(option)]
    levels = problem.levels(option, problem.start_head(option, boundary), boundary.static_m)
    profile, sections = _profile(levels), _sections(problem, option, levels)
    reaches = _reaches(line, problem, profile, sections)
    needs_break = not problem.driven and "over_class" in chosen.faults
    class_m = (option.size.pn_bar or 0) * METRES_PER_BAR * brief.settings.class_use_pct / 100
    # Proposals are worked out on the ground, and the pipe lies under it.
    class_m -= float((levels.line.clears - levels.axes).max())
    flow, laying = problem.transfer.flow_lps / 1000, option.laying_amounts
    lift, held = None, problem.held_m(option, boundary)
    highest = min(profile, key=lambda point: point.head_m - point.clear_m)
    if problem.driven and problem.start.draw_m is not None:
        lift = boundary.end_need_m + held - boundary.charged_m - problem.start.draw_m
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
        sections=sections,
        reaches=reaches,
        graded=bool(levels.line.grade_changes),
        break_tank_m3=ceil(flow * 60 * brief.settings.break_tank_min),
        break_tank_cost=brief.settings.break_tank_cost if option.tanks else None,
        law=brief.settings.head_loss,
        coefficient=problem.friction(option.size).coefficient,
        roughness_mm=problem.roughness_mm(option.size),
        new_roughness_mm=roughness_mm(option.size),
        laying_cost=sum(amount or 0 for amount in laying),
        laying_unpriced=None in laying,
        singular_loss_pct=brief.settings.singular_loss_pct,
        reynolds=reynolds(flow / option.count, option.size.bore_mm / 1000, water.viscosity),
        driven=problem.driven,
        has_station=problem.pumps_itself and flow > 0 and (chosen.total_head_m or 0) > _LEAST_VALVE_LOSS_M,
        lift_m=lift,
        summit=Summit(chainage_m=highest.chainage_m, level_m=highest.clear_m, held_m=held) if held else None,
        suction_loss_m=main.suction_loss_m,
        efficiency_pct=problem.efficiency_pct if problem.driven else None,
        energy_price_per_kwh=problem.energy_price if problem.driven else None,
        annuity=problem.annuity,
        available_head_m=None if boundary.start_m is None else boundary.start_m - boundary.end_need_m,
        static_head_m=boundary.static_m,
        profile=profile,
        surveyed=bool(main.profile),
        valve=reaches[-1].valve,
        break_tanks=option.tanks
        or (
            break_tanks(profile, boundary.static_m, class_m, boundary.end_need_m) if needs_break and class_m > 0 else []
        ),
        firmness=firmness(chosen, rivals, problem.energy_price),
        bonnin_mm=1000 * sqrt(flow / option.count),
        bresse_mm=1500 * sqrt(flow / option.count),
    )


def size_line(brief: LineBrief, transfers: dict[str, Transfer], choices: dict[str, Choice]) -> LineResult:
    line = SizedLine(brief, transfers, choices)
    line.size_driven()
    line.size_gravity()
    mains = [_result(line, problem) for problem in line.problems]
    return LineResult(
        mains=mains,
        sites=brief.sites,
        checks=[check for main in mains for check in main_checks(main, brief.settings)]
        + [laying_check(main, brief.trenches[main.id]) for main in mains if main.surveyed],
        notes=[note for main in mains for note in main_notes(main, brief.sites)],
    )


def transfers_of(brief: LineBrief, flows: FlowsResult) -> dict[str, Transfer]:
    """All that the sizing of a line reads of its variant's flows."""
    return {main.id: flows.mains[main.id] for main in brief.mains}
