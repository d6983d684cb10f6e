"""The ways to lay a main: each size in the classes that its pressures ask for, and by gravity the cheapest mix."""

from functools import partial

import numpy as np

from aep_steps.adduction.candidates import Boundary, MainProblem, Option
from aep_steps.adduction.gravity_line import Ends, GravityLine, Offer
from aep_steps.adduction.ranking import rank
from aep_steps.adduction.sections import Stretch, cell_edges, cheapest_classes, lowest_in_cells
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.catalogue import PipeSize

_MOST_PASSES = 8


def _usable_m(problem: MainProblem, size: PipeSize, with_reserve: bool = True) -> float:
    settings = problem.brief.settings
    share = min(settings.class_use_pct, 100 - (settings.surge_reserve_pct if with_reserve else 0))
    return (size.pn_bar or np.inf) * METRES_PER_BAR * share / 100


def _in_classes(problem: MainProblem, rows: list[PipeSize], count: int, boundary: Boundary) -> Option:
    """A stronger class has a narrower bore, which raises the pressure upstream: so this goes round until it settles."""
    settings, line = problem.brief.settings, problem.line
    rows = sorted(rows, key=lambda size: size.pn_bar or np.inf)
    choice = problem.choice
    held_m = -np.inf
    if choice and (choice.dn, choice.count) == (rows[0].dn, count):
        rows, held_m = (
            [size for size in rows if (size.pn_bar or np.inf) >= choice.least_bar] or rows[-1:],
            choice.held_m,
        )
    option = problem.option([Stretch(0.0, line.length_m, rows[0])], count, [])
    if len(rows) == 1:
        return option
    edges, usable = cell_edges(line), np.array([_usable_m(problem, size) for size in rows])[:, None]
    classes = np.array([(size.pn_bar or np.inf) * METRES_PER_BAR for size in rows])[:, None]
    pressures = np.zeros(len(edges) - 1)
    for _ in range(_MOST_PASSES):
        levels = problem.levels(option, problem.start_head(option, boundary), boundary.static_m)
        met = -lowest_in_cells(levels.line, edges, levels.axes - np.maximum(levels.heads, levels.statics))
        pressures = np.maximum(pressures, met)
        shut_off = held_m - lowest_in_cells(levels.line, edges, levels.axes)
        holds = ((usable >= pressures) & (classes >= shut_off)) | (usable == usable.max())
        stretches = cheapest_classes(edges, holds, rows, settings.max_sections, settings.min_section_m)
        if stretches == option.stretches:
            break
        option = problem.option(stretches, count, [])
    return option


def sized_options(problem: MainProblem, boundary: Boundary) -> list[Option]:
    """One for each size and count."""
    by_dn: dict[int, list[PipeSize]] = {}
    for size in problem.sizes:
        by_dn.setdefault(size.dn, []).append(size)
    return [_in_classes(problem, rows, count, boundary) for count in problem.counts for rows in by_dn.values()]


def _mixes(problem: MainProblem, boundary: Boundary, count: int, lenient: bool) -> list[Option]:
    """`lenient` lets a pipe run slow, and take the share of its class that is left to the surge."""
    settings, whole = problem.brief.settings, problem.line.length_m
    (slowest, fastest), choice = settings.velocity_ms, problem.choice
    offers = [
        Offer(
            size,
            problem.gradient(size, problem.transfer.flow_lps / count),
            problem.option([Stretch(0.0, whole, size)], count, []).pipe_cost / whole,
            _usable_m(problem, size, not lenient),
        )
        for size in problem.sizes
        if problem.main.dn in (None, size.dn)
        and (not choice or (size.dn == choice.dn and (size.pn_bar or np.inf) >= choice.least_bar))
        and (0 if lenient else slowest or 0) <= problem.velocity(size, count) <= (fastest or np.inf)
    ]
    if not offers or boundary.start_m is None:
        return []
    # A tank on a trunk would take the head that its branches were sized with.
    tank_cost = settings.break_tank_cost if problem.end.kind == "tank" else None
    line = GravityLine(problem.line, offers, Ends(boundary.start_m, boundary.static_m, boundary.end_need_m), tank_cost)
    return [
        problem.option(stretches, count, tanks)
        for stretches, tanks in line.layouts(settings.max_sections, settings.min_section_m)
    ]


def with_mixes(problem: MainProblem, boundary: Boundary, options: list[Option]) -> list[Option]:
    """Each size and count keeps its best way: that of `options`, or one with tanks or with other sizes."""
    settings = problem.brief.settings
    if not problem.transfer.flow_lps or (settings.max_sections == 1 and settings.break_tank_cost is None):
        return options
    mixes = [
        mix
        for count in problem.counts
        if problem.main.count in (None, count)
        for mix in _mixes(problem, boundary, count, False) or _mixes(problem, boundary, count, True)
    ]
    standing = partial(_standing, problem, boundary)
    return [
        min(
            [option, *(mix for mix in mixes if (mix.size.dn, mix.count) == (option.size.dn, option.count))],
            key=standing,
        )
        for option in options
    ]


def is_tight(problem: MainProblem, option: Option, boundary: Boundary) -> bool:
    """Whether it leaves the surge less than its share of the class, although classes or tanks give a choice."""
    sizes, tanked = problem.sizes, problem.brief.settings.break_tank_cost is not None and not problem.driven
    if len({size.dn for size in sizes}) == len(sizes) and not tanked:
        return False
    levels = problem.levels(option, problem.start_head(option, boundary), boundary.static_m)
    return any(levels.greatest_pressure(each) > _usable_m(problem, each.size) + 1e-6 for each in option.stretches)


def _standing(problem: MainProblem, boundary: Boundary, option: Option) -> tuple[float, ...]:
    return rank(problem.candidate(option, boundary), is_tight(problem, option, boundary))


def best(problem: MainProblem, boundary: Boundary, options: list[Option]) -> Option:
    return min(filter(problem.may_take, options), key=partial(_standing, problem, boundary))
