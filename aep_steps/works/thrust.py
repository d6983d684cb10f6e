"""The blocks that hold a line at its bends and valves."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from math import acos, ceil, degrees, dist, hypot, sqrt

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.core.trench import outer_mm
from aep_steps.hydraulics.pipe_laws import bend_thrust, holding_volume
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.works import Works
from aep_steps.works.results import ThrustBlocks
from aep_steps.works.runs import runs_of

PASCALS_PER_BAR = 1e5
_WELDED = ("steel", "hdpe")
_ALLOWED_BEND_DEG = 45.0
# A shut valve takes p S, as a bend of 60° does.
_LIKE_A_VALVE_DEG = 60.0
_SHORTEST_M = 0.5
# Where rock starts or ends, the cover changes within a metre. On site, the joints spread that over a few pipes.
_STEP_M, _NEW_COVER_M = 1.001, 0.05
_LEAST_DEPTH_M = 0.3


@dataclass(frozen=True)
class Bend:
    chainage_m: float
    angle_deg: float
    upward: float  # the share of its thrust that lifts it; negative in a sag


def thrust_diameter(size: PipeSize) -> float:
    """In a socket the pressure reaches the outside of the pipe."""
    return size.bore_m if size.material in _WELDED else outer_mm(size) / 1000


def _in_plan(main: MainResult) -> bool:
    return all(point.x_m is not None and point.y_m is not None for point in main.profile)


def _directions(main: MainResult, in_plan: bool) -> list[tuple[float, list[float]]]:
    """Where each straight length starts, and its unit vector."""
    directions = []
    for a, b in pairwise(main.profile):
        if b.chainage_m - a.chainage_m <= _STEP_M and abs(a.ground_m - a.pipe_m - b.ground_m + b.pipe_m) > _NEW_COVER_M:
            continue
        east, north = ((b.x_m or 0) - (a.x_m or 0), (b.y_m or 0) - (a.y_m or 0)) if in_plan else (1.0, 0.0)
        scale = (b.chainage_m - a.chainage_m) / (hypot(east, north) or 1)
        step = (east * scale, north * scale, b.pipe_m - a.pipe_m)
        if (length := hypot(*step)) > _SHORTEST_M:
            directions.append((a.chainage_m, [each / length for each in step]))
    return directions


def _bend(chainage_m: float, before: list[float], after: list[float]) -> Bend:
    """The thrust is along the direction that arrives, less the one that leaves."""
    cosine = sum(p * q for p, q in zip(before, after, strict=True))
    upward = (before[2] - after[2]) / (dist(before, after) or 1)
    return Bend(chainage_m, degrees(acos(max(-1.0, min(1.0, cosine)))), upward)


def _standard_angle(bend: Bend, settings: Works) -> float | None:
    """A deflection takes the next standard bend; one under half the smallest is left to the joints."""
    angles = sorted(settings.bends_deg)
    if not angles or bend.angle_deg < angles[0] / 2:
        return None
    return next((angle for angle in angles if angle >= bend.angle_deg - 1e-6), float(ceil(bend.angle_deg)))


def bends_of(line: LineResult, forces: Mapping[str, float], settings: Works) -> dict[str, list[Bend]]:
    """Those of each main. The bend at a junction goes to the main whose pressure has more force.

    At a fork it is the way through that lifts most, or else the straightest: the valves of the others hold their tees.
    """
    bends = {
        main.id: [_bend(at, before, after) for (_, before), (at, after) in pairwise(_directions(main, _in_plan(main)))]
        for main in line.mains
    }
    for site in (each.id for each in line.sites.values() if each.kind == "junction"):
        ways = []
        for first in (main for main in line.mains if main.end == site):
            for second in (main for main in line.mains if main.start == site):
                before, after = (_directions(main, _in_plan(first) and _in_plan(second)) for main in (first, second))
                owner, at = (first, first.length_m) if forces[first.id] >= forces[second.id] else (second, 0.0)
                ways += [(owner.id, _bend(at, before[-1][1], after[0][1]))] if before and after else []
        if ways:
            name, bend = max(ways, key=lambda way: (_lift(way[1], settings), -way[1].angle_deg))
            bends[name].append(bend)
    return bends


def _lift(bend: Bend, settings: Works) -> float:
    """Under a unit pressure, in a unit bore."""
    return max(0.0, bend.upward) * bend_thrust(1, 1, _standard_angle(bend, settings) or 0)


def allowed_bends(line: LineResult, settings: Works) -> dict[str, int]:
    """For the mains that have no route in plan. The count is rounded up once for a whole run."""
    counts = {}
    for run in runs_of(line):
        so_far = 0.0
        for main in run.mains:
            before, so_far = so_far, so_far + (0 if _in_plan(main) else settings.bends_per_km * main.length_m / 1000)
            counts[main.id] = ceil(so_far - 1e-9) - ceil(before - 1e-9)
    return counts


def _bearing(thrust: float, settings: Works) -> tuple[float, float]:
    """The face and the volume of a block that bears on the soil."""
    area = settings.thrust_safety_factor * thrust / (settings.soil_bearing_bar * PASCALS_PER_BAR)
    return area, area * max(_LEAST_DEPTH_M, sqrt(area) / 2)


def thrust_blocks(
    bends: list[Bend], allowed: int, valves: int, pipes: int, test_bar: float, diameter_m: float, settings: Works
) -> list[ThrustBlocks]:
    """No soil stands over a crest: where the usual block is too light for the upward thrust, its weight sizes it."""
    counts = Counter({("allowed_bend", _ALLOWED_BEND_DEG): allowed, ("valve", _LIKE_A_VALVE_DEG): valves})
    crests = []
    for bend in sorted(bends, key=lambda each: each.chainage_m):
        if (angle := _standard_angle(bend, settings)) is None:
            continue
        thrust = bend_thrust(test_bar * PASCALS_PER_BAR, diameter_m, angle)
        uplift = thrust * bend.upward
        volume = holding_volume(uplift, settings.thrust_safety_factor, settings.concrete_weight_knm3 * 1000)
        if volume <= _bearing(thrust, settings)[1]:
            counts["bend", angle] += 1
            continue
        crests.append(
            ThrustBlocks(
                place="crest",
                angle_deg=angle,
                count=pipes,
                thrust_kn=thrust / 1000,
                area_m2=_bearing(sqrt(max(0.0, thrust**2 - uplift**2)), settings)[0],
                volume_m3=pipes * volume,
                chainage_m=bend.chainage_m,
                uplift_kn=uplift / 1000,
            )
        )
    blocks = []
    for (place, angle), count in sorted((+counts).items()):
        thrust = bend_thrust(test_bar * PASCALS_PER_BAR, diameter_m, angle)
        area, volume = _bearing(thrust, settings)
        row = {"place": place, "angle_deg": None if place == "valve" else angle, "count": count * pipes}
        sizes = {"thrust_kn": thrust / 1000, "area_m2": area, "volume_m3": count * pipes * volume}
        blocks.append(ThrustBlocks.model_validate(row | sizes))
    return blocks + crests
