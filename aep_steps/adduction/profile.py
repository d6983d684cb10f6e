"""The ground that a main runs over, and the level at which it is laid."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

import numpy as np

from aep_steps.adduction.results import Site
from aep_steps.core.runs import runs
from aep_steps.hydraulics.grades import FREE, Bounds, Floats, GradeRules, least_excavation
from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.works import RockStretch, Works

# A joint this close to the straight line between its neighbours is no point of the survey.
_IN_LINE_M = 0.005


def _outlet_level(site: Site, ground_m: float, pumped_from_it: bool) -> float:
    """A pipe meets a buried tank, or a spring box, at its floor. A rising main starts at the well head."""
    from_below = site.kind in ("borehole", "well") or (pumped_from_it and site.kind != "tank")
    return ground_m if site.draw_m is None or from_below else min(ground_m, site.draw_m)


@dataclass(frozen=True)
class Line:
    """A main's profile, at its surveyed points and its changes of grade. Unknown values are NaN."""

    chainages: Floats
    grounds: Floats
    clears: Floats  # what the grade line must clear
    crowns: Floats
    given_axes: Floats
    eastings: Floats
    northings: Floats
    grade_changes: list[float]  # none where the grade was not designed

    def axes(self, outer_m: Floats | float) -> Floats:
        return np.where(np.isnan(self.given_axes), self.crowns - outer_m / 2, self.given_axes)

    @cached_property
    def length_m(self) -> float:
        return float(self.chainages[-1])

    def including(self, chainages: list[float]) -> "Line":
        new = [at for at in chainages if np.abs(self.chainages - at).min() > 1e-6]
        if not new:
            return self
        every = np.union1d(self.chainages, new)
        old = np.searchsorted(every, self.chainages)

        def along(values: Floats) -> Floats:
            found = np.interp(every, self.chainages, values)
            found[old] = values
            return found

        columns = (self.grounds, self.clears, self.crowns, self.given_axes, self.eastings, self.northings)
        grounds, clears, crowns, axes, eastings, northings = map(along, columns)
        return Line(every, grounds, clears, crowns, axes, eastings, northings, self.grade_changes)


def least_covers(chainages: Floats, works: Works) -> Floats:
    """`works` holds the rock of this pipe alone."""
    rocky = np.zeros(len(chainages), dtype=bool)
    for rock in works.rock:
        start = rock.from_m + 1e-6 if rock.from_m > 0 else rock.from_m
        rocky |= (chainages > start - 1e-9) & (chainages < (rock.to_m or np.inf) - 1e-6)
    return np.where(rocky, works.rock_cover_m, works.cover_m)


def _survey(main: Main, start: Site, end: Site) -> Line:
    surveyed = sorted(main.profile, key=lambda point: point.chainage_m)
    rows = [(0.0, start.ground_m, None, None, None), (main.length_m, end.ground_m, None, None, None)]
    table = np.array([(p.chainage_m, p.ground_m, p.pipe_m, p.x_m, p.y_m) for p in surveyed] or rows, dtype=float)
    chainages, grounds, given, eastings, northings = table.T
    # Validation holds the survey to within a small tolerance of the length.
    chainages = (chainages - chainages[0]) * (main.length_m / (chainages[-1] - chainages[0]))
    chainages[-1] = main.length_m
    clears = grounds.copy()
    clears[[0, -1]] = _outlet_level(start, grounds[0], main.kind == "pumped"), _outlet_level(end, grounds[-1], False)
    clears = np.where(np.isnan(given), clears, given)
    return Line(chainages, grounds, clears, grounds, given, eastings, northings, [])


def _at_least_cover(line: Line, works: Works) -> Line:
    limits = [at for rock in works.rock for at in (rock.from_m, rock.from_m + 1, (rock.to_m or 0) - 1, rock.to_m or 0)]
    line = line.including([at for at in limits if 1 < at < line.length_m - 1])
    covered = line.grounds - least_covers(line.chainages, works)
    return replace(line, crowns=np.minimum(covered, np.where(np.isnan(line.given_axes), line.clears, np.inf)))


def _joined(surveys: list[Line], offsets: list[float]) -> Line:
    """The survey of the same pipe, had it not been cut."""
    rows: list[Floats] = []
    joints = []
    for line, offset in zip(surveys, offsets, strict=True):
        first, *others = np.array([line.chainages + offset, line.grounds, line.clears]).T
        if rows:
            joints.append(len(rows) - 1)
            first = np.minimum(rows.pop(), first)
        rows += [first, *others]
    for joint in reversed(joints):
        x, ground, _ = np.array(rows[joint - 1 : joint + 2]).T
        if abs(np.interp(x[1], x[::2], ground[::2]) - ground[1]) < _IN_LINE_M:
            del rows[joint]
    chainages, grounds, clears = np.array(rows).T
    unknown = np.full(len(rows), np.nan)
    return Line(chainages, grounds, clears, grounds, unknown, unknown, unknown, [])


def _joined_rock(surveys: list[Line], offsets: list[float], trenches: list[Works]) -> Works:
    joined: list[RockStretch] = []
    for line, offset, works in zip(surveys, offsets, trenches, strict=True):
        for rock in sorted(works.rock, key=lambda each: each.from_m):
            first = offset + rock.from_m
            if joined and rock.from_m == 0 and joined[-1].to_m == offset:
                first = joined.pop().from_m
            last = None if rock.to_m is None and line is surveys[-1] else offset + (rock.to_m or line.length_m)
            joined.append(rock.model_copy(update={"from_m": first, "to_m": last}))
    return trenches[0].model_copy(update={"rock": joined})


def _graded(surveys: list[Line], trenches: list[Works], ends_within: tuple[Bounds, Bounds]) -> list[Line]:
    """Mains that follow one another get their straight grades as one pipe."""
    offsets = list(accumulate((line.length_m for line in surveys[:-1]), initial=0.0))
    works = _joined_rock(surveys, offsets, trenches)
    whole = _at_least_cover(_joined(surveys, offsets), works)
    ceiling, buried = whole.crowns, whole.grounds - least_covers(whole.chainages, works) > whole.crowns
    floor = np.minimum(whole.grounds - works.max_cover_m, ceiling - np.where(buried, works.cover_m, 0))
    rules = GradeRules(works.rising_slope_pct / 100, works.falling_slope_pct / 100, works.max_cover_m - works.cover_m)
    changes, crowns = least_excavation(whole.chainages, ceiling, floor, rules, ends_within)
    lines = []
    for survey, offset, own in zip(surveys, offsets, trenches, strict=True):
        inner = [at for at in (changes - offset).tolist() if 1e-6 < at < survey.length_m - 1e-6]
        line = _at_least_cover(survey, own).including(inner)
        laid = np.interp(line.chainages + offset, changes, crowns)
        lines.append(replace(line, crowns=laid, grade_changes=[0.0, *inner, line.length_m]))
    return lines


def laid_lines(mains: Sequence[Main], sites: Mapping[str, Site], trenches: Mapping[str, Works]) -> dict[str, Line]:
    """Of the mains of one line, upstream first. Pipes that meet at a junction do so at one level.

    A surveyed main gets straight grades. One with no profile, or with levels of its own, keeps to its cover.
    """
    surveys = {main.id: _survey(main, sites[main.from_], sites[main.to]) for main in mains}
    lines = {name: _at_least_cover(survey, trenches[name]) for name, survey in surveys.items()}
    graded = {m.id: (m.from_, m.to) for m in mains if m.profile and np.isnan(surveys[m.id].given_axes).all()}
    bounds: dict[str, Bounds] = {}
    joints = []
    for site in (name for name, each in sites.items() if each.kind == "junction"):
        meeting = [(m.id, side) for m in mains for side, end in ((0, m.from_), (-1, m.to)) if end == site]
        levels = {name: float(lines[name].axes(0.0)[side]) for name, side in meeting}
        works = trenches[meeting[0][0]]
        # No grade can reconcile surveys that are further apart.
        if max(levels.values()) - min(levels.values()) <= max(0.0, works.max_cover_m - works.cover_m):
            fixed = [level for name, level in levels.items() if name not in graded]
            bounds[site] = (min(fixed), min(fixed)) if fixed else (-np.inf, min(levels.values()))
            joints += [site] if len(meeting) == 2 else []
    # The longest run sets the level of a fork, whatever the mains are called.
    for run in sorted(runs(graded, joints), key=lambda run: -round(sum(lines[name].length_m for name in run), 3)):
        start, end = graded[run[0]][0], graded[run[-1]][1]
        within = bounds.get(start, FREE), bounds.get(end, FREE)
        laid = _graded([surveys[name] for name in run], [trenches[name] for name in run], within)
        lines |= dict(zip(run, laid, strict=True))
        for site, level in ((start, laid[0].crowns[0]), (end, laid[-1].crowns[-1])):
            if site in bounds:
                bounds[site] = (float(level), float(level))
    return lines
