"""The blocks that hold a main at its bends and valves."""

from collections import Counter
from itertools import pairwise
from math import acos, ceil, degrees, hypot, sqrt

from aep_steps.adduction.results import MainResult
from aep_steps.core.trench import outer_mm
from aep_steps.hydraulics.pipe_laws import bend_thrust
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.works import Works
from aep_steps.works.results import LaidPoint, ThrustBlocks

PASCALS_PER_BAR = 1e5
_WELDED = ("steel", "hdpe")
_ALLOWED_BEND_DEG = 45.0
# A shut valve takes p S, as a bend of 60° does.
_LIKE_A_VALVE_DEG = 60.0
_SHORTEST_M = 0.5
_LEAST_DEPTH_M = 0.3


def thrust_diameter(size: PipeSize) -> float:
    """In a socket the pressure reaches the outside of the pipe."""
    return size.bore_m if size.material in _WELDED else outer_mm(size) / 1000


def _deflections(main: MainResult, points: list[LaidPoint], in_plan: bool) -> list[float]:
    directions = []
    for (a, low), (b, high) in pairwise(zip(main.profile, points, strict=True)):
        east, north = ((b.x_m or 0) - (a.x_m or 0), (b.y_m or 0) - (a.y_m or 0)) if in_plan else (1.0, 0.0)
        scale = (b.chainage_m - a.chainage_m) / (hypot(east, north) or 1)
        step = (east * scale, north * scale, high.pipe_m - low.pipe_m)
        if (length := hypot(*step)) > _SHORTEST_M:
            directions.append([each / length for each in step])
    cosines = (sum(p * q for p, q in zip(*pair, strict=True)) for pair in pairwise(directions))
    return [degrees(acos(max(-1.0, min(1.0, cosine)))) for cosine in cosines]


def thrust_blocks(
    main: MainResult, points: list[LaidPoint], valves: int, test_bar: float, diameter_m: float, settings: Works
) -> list[ThrustBlocks]:
    """A deflection takes the next standard bend; one under half the smallest is left to the joints."""
    bends = sorted(settings.bends_deg)
    in_plan = all(point.x_m is not None and point.y_m is not None for point in main.profile)
    counts = Counter(
        ("bend", next((bend for bend in bends if bend >= angle - 1e-6), float(ceil(angle))))
        for angle in _deflections(main, points, in_plan)
        if bends and angle >= bends[0] / 2
    )
    counts["allowed_bend", _ALLOWED_BEND_DEG] = 0 if in_plan else ceil(settings.bends_per_km * main.length_m / 1000)
    counts["valve", _LIKE_A_VALVE_DEG] = valves
    blocks = []
    for (place, angle), count in sorted((+counts).items()):
        thrust = bend_thrust(test_bar * PASCALS_PER_BAR, diameter_m, angle)
        area = settings.thrust_safety_factor * thrust / (settings.soil_bearing_bar * PASCALS_PER_BAR)
        row = {"place": place, "angle_deg": None if place == "valve" else angle, "count": count * main.count}
        volume = count * main.count * area * max(_LEAST_DEPTH_M, sqrt(area) / 2)
        blocks.append(
            ThrustBlocks.model_validate(row | {"thrust_kn": thrust / 1000, "area_m2": area, "volume_m3": volume})
        )
    return blocks
