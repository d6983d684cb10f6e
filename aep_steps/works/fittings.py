"""Place and size a main's valves from its profile."""

from itertools import pairwise
from math import ceil

from aep_steps.adduction.results import MainResult, ProfilePoint
from aep_steps.core.fittings import nominal_size
from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.pipe_laws import WATER_OVER_AIR_DENSITY, emptying_area, orifice_flow
from aep_steps.project.schema.works import Works
from aep_steps.transients.results import MainSurge
from aep_steps.works.results import Fitting


def turning_points(profile: list[ProfilePoint], least_relief_m: float) -> tuple[list[float], list[float]]:
    """The chainages of the summits and of the dips that stand out by `least_relief_m`, the two ends included."""
    highs: list[float] = []
    lows: list[float] = []
    top = bottom = profile[0]
    rising: bool | None = None
    for point in profile[1:]:
        top = point if point.pipe_m > top.pipe_m else top
        bottom = point if point.pipe_m < bottom.pipe_m else bottom
        if rising is not False and top.pipe_m - point.pipe_m > least_relief_m:
            highs.append(top.chainage_m)
            rising, bottom = False, point
        elif rising is not True and point.pipe_m - bottom.pipe_m > least_relief_m:
            lows.append(bottom.chainage_m)
            rising, top = True, point
    (highs if rising else lows).append((top if rising else bottom).chainage_m)
    return highs, lows


def _spaced(anchors: list[float], spacing_m: float) -> list[float]:
    """The fewest points, evenly set between the anchors, that leave no gap over the spacing."""
    points = []
    for first, last in pairwise(sorted(set(anchors))):
        gaps = ceil((last - first) / spacing_m - 1e-9)
        points += [first + (last - first) * step / gaps for step in range(1, gaps)]
    return points


def _drain(main: MainResult, low_m: float, highs_m: list[float], settings: Works) -> tuple[int, float]:
    """The size that empties the pipe between the summits on each side in the stated time, and its first flow."""
    first = max((at for at in highs_m if at < low_m), default=0.0)
    last = min((at for at in highs_m if at > low_m), default=main.length_m)
    levels = [point.pipe_m for point in main.profile if first <= point.chainage_m <= last]
    size = main.section_at(low_m).size
    head = max(max(levels) - min(levels), size.bore_m)
    needed = emptying_area(area(size.bore_m) * (last - first), head, settings.drain_time_h * 3600)
    dn = min(nominal_size(needed), size.dn)
    return dn, orifice_flow(area(dn / 1000), head)


def place_fittings(main: MainResult, surge: MainSurge | None, throttled: bool, settings: Works) -> list[Fitting]:
    tanks = [tank.chainage_m for tank in main.built_tanks]
    ends = [0.0, *tanks, main.length_m]
    # Every crest and sag of a designed grade is meant; those of the bare ground may be noise.
    graded = [point for point in main.profile if point.grade_change]
    highs, lows = turning_points(graded or main.profile, 0.0 if graded else settings.least_relief_m)
    # A high end needs no air valve: it vents into its tank, or along the next main.
    highs = [chainage for chainage in highs if 0 < chainage < main.length_m - 1e-6]
    surge_valves = surge.air_valves if surge else []
    for_surge = [valve.chainage_m for valve in surge_valves if all(abs(valve.chainage_m - high) > 1 for high in highs)]
    # A reach that falls to its break-pressure tank ends at a low point.
    lows += [at for at in tanks if all(abs(at - other) > 1 for other in (*highs, *lows))]
    drains = {at: _drain(main, at, highs + tanks, settings) for at in lows}
    # An air valve passes the main's own flow while it fills, that of a drain while it empties, and what a surge draws.
    air = max(
        main.flow_lps / 1000 / main.count,
        *(flow for _, flow in drains.values()),
        *(valve.admitted_lps / 1000 for valve in surge_valves),
        0.0,
    )
    speed = orifice_flow(1, settings.air_valve_loss_m, WATER_OVER_AIR_DENSITY)
    air_dn, dn = nominal_size(air / speed), max(each.size.dn for each in main.sections)
    placed: list[tuple[str, list[float], str, int]] = [
        ("isolation_valve", ends, "end", dn),
        ("isolation_valve", _spaced(ends, settings.isolation_spacing_m), "spacing", dn),
        ("air_valve", highs, "high_point", air_dn),
        ("air_valve", for_surge, "surge", air_dn),
        ("air_valve", _spaced([*ends, *highs, *for_surge], settings.air_valve_spacing_m), "spacing", air_dn),
        *(("drain_valve", [at], "low_point", size) for at, (size, _) in drains.items()),
        ("check_valve", [0.0] if main.has_station else [], "station", dn),
        ("regulating_valve", [0.0] if throttled else [], "throttle", dn),
        ("regulating_valve", [reach.to_m for reach in main.reaches if reach.valve], "end", dn),
    ]
    fittings = [
        Fitting.model_validate(
            {"kind": kind, "chainage_m": at, "reason": reason, "dn": min(size, main.section_at(at - 1e-6).size.dn)}
        )
        for kind, chainages, reason, size in placed
        for at in chainages
    ]
    return sorted(fittings, key=lambda fitting: (fitting.chainage_m, fitting.kind))
