"""Place and size the valves of a whole line from its profile."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from aep_steps.core.fittings import nominal_size
from aep_steps.core.results import Note
from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.pipe_laws import WATER_OVER_AIR_DENSITY, emptying_area, orifice_flow
from aep_steps.project.schema.works import Works
from aep_steps.transients.results import DesignedLine
from aep_steps.works.results import Fitting
from aep_steps.works.runs import Level, Run, runs_of
from aep_steps.works.spacing import Span, outside, spaced

_LEAST_THROTTLE_M = 0.05
# How far an air valve keeps from a low point, where it would gather no air, and from a crossing.
_CLEAR_OF_DIP_M, _CLEAR_OF_CROSSING_M = 50.0, 5.0
_SAME_PLACE_M = 1.0


def turning_points(levels: list[Level]) -> tuple[list[float], list[float]]:
    """The chainages of the summits and of the dips that stand out, the two ends included."""
    highs: list[float] = []
    lows: list[float] = []
    top = bottom = levels[0]
    rising: bool | None = None
    for point in levels[1:]:
        top = point if point.level_m > top.level_m + 1e-9 else top
        bottom = point if point.level_m < bottom.level_m - 1e-9 else bottom
        if rising is not False and top.level_m - point.level_m > point.relief_m + 1e-9:
            highs.append(top.chainage_m)
            rising, bottom = False, point
        elif rising is not True and point.level_m - bottom.level_m > point.relief_m + 1e-9:
            lows.append(bottom.chainage_m)
            rising, top = True, point
    (highs if rising else lows).append((top if rising else bottom).chainage_m)
    return highs, lows


def _apart(chainages: list[float], others: list[float]) -> list[float]:
    return [at for at in chainages if all(abs(at - other) > _SAME_PLACE_M for other in others)]


@dataclass(eq=False)
class _Layout:
    """The valves of one run, as they are settled."""

    run: Run
    highs: list[float]
    lows: list[float]
    tanks: list[float]  # that break the pressure
    crossings: list[Span]
    air_valves: dict[float, str] = field(default_factory=dict)  # the reason for each
    # For each drain, the low points that it empties: several at a fork.
    drains: dict[float, list[tuple["_Layout", float]]] = field(default_factory=dict)
    moved: list[float] = field(default_factory=list)  # where an air valve was wanted in a crossing

    def vent(self, at: float, reason: str) -> None:
        """One that would stand in a crossing goes to its nearer side."""
        sides = [min(max(at, first), last) for first, last in outside(self.crossings, self.run.length_m)]
        place = min(sides, key=lambda side: abs(side - at), default=None)
        if place is None or abs(place - at) > _SAME_PLACE_M:
            self.moved.append(at)
        if place is not None and _apart([place], list(self.air_valves)):
            self.air_valves[place] = reason

    def stretch(self, low_m: float) -> tuple[float, float]:
        """The volume of the pipe between the summits on each side of a low point, and its head."""
        first = max((at for at in self.highs + self.tanks if at < low_m), default=0.0)
        last = min((at for at in self.highs + self.tanks if at > low_m), default=self.run.length_m)
        levels = [
            point.pipe_m
            for offset, main in self.run.parts
            for point in main.profile
            if first - 1e-6 <= offset + point.chainage_m <= last + 1e-6
        ]
        main, at = self.run.locate(low_m)
        bore = main.section_at(at).size.bore_m
        return area(bore) * (last - first), max(max(levels) - min(levels), bore)


def _layout(run: Run, line: DesignedLine, forks: set[str], settings: Works) -> _Layout:
    """With the valves that the run's own profile and its surge call for."""
    highs, lows = turning_points(run.levels(settings.least_relief_m))
    tanks = [offset + tank.chainage_m for offset, main in run.parts for tank in main.built_tanks]
    # A reach that falls to its break-pressure tank ends at a low point.
    lows += _apart(tanks, highs + lows)
    # A crossing's chainage may be that of its middle, or of its start.
    crossings = [
        (at - each.length_m / 2 - _CLEAR_OF_CROSSING_M, at + each.length_m + _CLEAR_OF_CROSSING_M)
        for offset, main in run.parts
        for each in settings.crossings
        if each.main == main.id
        for at in [offset + each.chainage_m]
    ]
    layout = _Layout(run, highs, lows, tanks, crossings)
    for at in highs:
        # A high end vents into its tank, but not through the check valve of a station.
        if 0 < at < run.length_m or (at == 0 and run.mains[0].has_station):
            layout.vent(at, "high_point")
    surges = {surge.id: surge for surge in line.surge.mains}
    for offset, main in run.parts:
        for valve in surges[main.id].air_valves if main.id in surges else []:
            layout.vent(offset + valve.chainage_m, "surge")
    at_forks = [at for site, at in ((run.start, 0.0), (run.end, run.length_m)) if site in forks]
    layout.drains = {at: [(layout, at)] for at in lows if at not in at_forks}
    return layout


def _turn_at(fork: str, layouts: list[_Layout]) -> None:
    """A fork is a summit, or a dip, if it is one on any way through it. One valve serves, on a branch that turns."""
    arriving = [(each, each.run.length_m) for each in layouts if each.run.end == fork]
    leaving = [(each, 0.0) for each in layouts if each.run.start == fork]
    for summit in (True, False):
        before, after = (
            [(each, at) for each, at in side if at in (each.highs if summit else each.lows)]
            for side in (arriving, leaving)
        )
        if not (before and after):
            continue
        on_the_way_out = len(after) < len(leaving) or len(before) == len(arriving) > 1
        owner, at = after[0] if on_the_way_out else before[0]
        if not summit:
            owner.drains[at] = before + after
        elif all(_apart([end], list(each.air_valves)) for each, end in before + after):
            owner.vent(at, "high_point")


def _space_air_valves(layouts: list[_Layout], forks: set[str], spacing_m: float) -> list[tuple[Run, float]]:
    """The spacing runs through the forks. Gives the middle of each gap that is still too long."""
    # From each fork, the longest way on, and the longest way back, to an air valve or a tank.
    ahead: dict[str, float] = {}
    behind: dict[str, float] = {}

    def beyond(site: str, ways: dict[str, float]) -> float:
        vented = any(each.run.chainage_of(site) in each.air_valves for each in layouts)
        return ways.get(site, 0.0) if site in forks and not vented else 0.0

    for each in reversed(layouts):
        first = min([*each.air_valves, *each.tanks, each.run.length_m + beyond(each.run.end, ahead)])
        ahead[each.run.start] = max(ahead.get(each.run.start, 0.0), first)
    clear, too_long = min(_CLEAR_OF_DIP_M, spacing_m / 4), []
    for each in layouts:
        run, dips = each.run, list(each.drains)
        for site, at in ((run.start, 0.0), (run.end, run.length_m)):
            dips += [at] if any(other.run.chainage_of(site) in other.drains for other in layouts) else []
        barred = each.crossings + [(at - clear, at + clear) for at in dips]
        vents = [-beyond(run.start, behind), *each.air_valves, *each.tanks]
        added = spaced([*vents, run.length_m + beyond(run.end, ahead)], spacing_m, run.length_m, barred)
        each.air_valves |= dict.fromkeys(added, "spacing")
        onward = [other for other in layouts if other.run.start == run.end]
        if run.length_m in added and len(onward) == 1:
            # At a confluence, it serves every branch from the main that they share.
            onward[0].vent(0.0, each.air_valves.pop(run.length_m))
        vents = sorted(vents + added)
        behind[run.end] = max(behind.get(run.end, 0.0), run.length_m - vents[-1])
        gaps = pairwise([*vents, run.length_m])
        too_long += [(run, max(0.0, (a + b) / 2)) for a, b in gaps if b - a > spacing_m + 1e-3]
    return too_long


def _drain(layout: _Layout, low_m: float, settings: Works) -> tuple[int, float]:
    """The size that empties its stretches in the stated time, and its first flow."""
    stretches = [each.stretch(at) for each, at in layout.drains[low_m]]
    volume, head = sum(volume for volume, _ in stretches), max(head for _, head in stretches)
    main, at = layout.run.locate(low_m)
    dn = min(nominal_size(emptying_area(volume, head, settings.drain_time_h * 3600)), main.section_at(at).size.dn)
    return dn, orifice_flow(area(dn / 1000), head)


def _fittings(layout: _Layout, line: DesignedLine, settings: Works) -> Iterator[tuple[str, Fitting]]:
    run, names = layout.run, {main.id for main in layout.run.mains}
    drains = {at: _drain(layout, at, settings) for at in layout.drains}
    # An air valve passes the main's own flow while it fills, that of a drain while it empties, and what a surge draws.
    air = max(
        *(main.pipe_flow_m3s for main in run.mains),
        *(flow for _, flow in drains.values()),
        *(valve.admitted_lps / 1000 for surge in line.surge.mains if surge.id in names for valve in surge.air_valves),
        0.0,
    )
    air_dn = nominal_size(air / orifice_flow(1, settings.air_valve_loss_m, WATER_OVER_AIR_DENSITY))
    dn, ends = max(each.size.dn for main in run.mains for each in main.sections), [0.0, *layout.tanks, run.length_m]
    throttled = any(each.main in names and each.running_throttle_m > _LEAST_THROTTLE_M for each in line.pumps.stations)
    regulated = [offset + reach.to_m for offset, main in run.parts for reach in main.reaches if reach.valve]
    placed: list[tuple[str, list[float], str, int]] = [
        ("isolation_valve", ends, "end", dn),
        ("isolation_valve", spaced(ends, settings.isolation_spacing_m, run.length_m, []), "spacing", dn),
        *(("air_valve", [at], reason, air_dn) for at, reason in layout.air_valves.items()),
        *(("drain_valve", [at], "low_point", size) for at, (size, _) in drains.items()),
        ("check_valve", [0.0] if run.mains[0].has_station else [], "station", dn),
        ("regulating_valve", [0.0] if throttled else [], "throttle", dn),
        ("regulating_valve", regulated, "end", dn),
    ]
    for kind, chainages, reason, size in placed:
        for main, at in map(run.locate, chainages):
            fitted = min(size, main.section_at(at - 1e-6).size.dn)
            yield main.id, Fitting.model_validate({"kind": kind, "chainage_m": at, "reason": reason, "dn": fitted})


def place_fittings(line: DesignedLine, settings: Works) -> tuple[dict[str, list[Fitting]], list[Note]]:
    """Those of each main, and where a crossing bends the rules."""
    runs = runs_of(line.line)
    forks = {run.end for run in runs if line.line.sites[run.end].kind == "junction"}
    layouts = [_layout(run, line, forks, settings) for run in runs]
    for fork in sorted(forks):
        _turn_at(fork, layouts)
    too_long = _space_air_valves(layouts, forks, settings.air_valve_spacing_m)
    fittings: dict[str, list[Fitting]] = {main.id: [] for main in line.line.mains}
    found = (pair for layout in layouts for pair in _fittings(layout, line, settings))
    for name, fitting in sorted(found, key=lambda pair: (pair[1].chainage_m, pair[1].kind)):
        fittings[name].append(fitting)
    places = {"air_valve_moved": [(each.run, at) for each in layouts for at in each.moved], "air_valve_gap": too_long}
    notes = [
        Note(code=code, subject=name)
        for code, where in places.items()
        for name in dict.fromkeys(run.locate(at)[0].id for run, at in where)
    ]
    return fittings, notes
