"""The ground that a main runs over, and the level at which it is laid."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from aep_steps.adduction.results import Site
from aep_steps.hydraulics.grades import Floats, GradeRules, least_excavation
from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.works import Works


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
    """`works` holds the rock of one main alone."""
    rocky = np.zeros(len(chainages), dtype=bool)
    for rock in works.rock:
        start = rock.from_m + 1e-6 if rock.from_m > 0 else rock.from_m
        rocky |= (chainages > start - 1e-9) & (chainages < (rock.to_m or np.inf) - 1e-6)
    return np.where(rocky, works.rock_cover_m, works.cover_m)


def laid_line(main: Main, start: Site, end: Site, works: Works) -> Line:
    """A surveyed main gets straight grades. One with no profile, or with levels of its own, keeps to its cover."""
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
    line = Line(chainages, grounds, clears, grounds, given, eastings, northings, [])
    limits = [at for rock in works.rock for at in (rock.from_m, rock.from_m + 1, (rock.to_m or 0) - 1, rock.to_m or 0)]
    line = line.including([at for at in limits if 1 < at < main.length_m - 1])
    covered = line.grounds - least_covers(line.chainages, works)
    ceiling = np.minimum(covered, np.where(np.isnan(line.given_axes), line.clears, np.inf))
    if not surveyed or not np.isnan(given).all():
        return replace(line, crowns=ceiling)
    floor = np.minimum(line.grounds - works.max_cover_m, ceiling - np.where(covered > ceiling, works.cover_m, 0))
    rules = GradeRules(works.rising_slope_pct / 100, works.falling_slope_pct / 100, works.max_cover_m - works.cover_m)
    changes, crowns = least_excavation(line.chainages, ceiling, floor, rules)
    line = line.including(changes.tolist())
    return replace(line, crowns=np.interp(line.chainages, changes, crowns), grade_changes=changes.tolist())
