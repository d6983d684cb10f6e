"""What takes a main's spare head: the regulating valve, and break-pressure tanks."""

from dataclasses import dataclass
from itertools import pairwise
from math import ceil

from aep_steps.adduction.results import BreakTank, ProfilePoint, Valve
from aep_steps.core.fittings import butterfly_angle
from aep_steps.hydraulics.water import G, WaterProperties, atmospheric_head

# A break-pressure tank leaves this share of the class to the surge.
_CLASS_RESERVE = 0.1


@dataclass(frozen=True)
class WorstHeads:
    """On each side of a valve, when it has most to take."""

    upstream_m: float
    downstream_m: float
    case: list[str]


def regulating_valve(
    loss_m: float, velocity_ms: float, outlet: ProfilePoint, water: WaterProperties, worst: WorstHeads
) -> Valve:
    """`outlet` is the last point of the reach; the valve stands there, no lower than the ground or the floor. It
    is throttled to keep the design flow."""
    k = 2 * G * loss_m / velocity_ms**2
    greatest = max(loss_m, worst.upstream_m - worst.downstream_m)
    downstream = worst.downstream_m - outlet.clear_m + atmospheric_head(outlet.clear_m, water.density)
    return Valve(
        loss_m=loss_m,
        k=k,
        angle_deg=butterfly_angle(k),
        greatest_loss_m=greatest,
        case=worst.case,
        cavitation_index=(downstream - water.vapour_head) / greatest,
    )


def _last_descent_through(profile: list[ProfilePoint], level: float) -> float | None:
    """Past this chainage the pipe stays under the level, so a tank there still feeds the rest."""
    for high, low in reversed(list(pairwise(profile))):
        if low.clear_m > level:
            return None
        if high.clear_m > level:
            return high.chainage_m + (low.chainage_m - high.chainage_m) * (high.clear_m - level) / (
                high.clear_m - low.clear_m
            )
    return None


def _works(tanks: list[BreakTank], profile: list[ProfilePoint], static_m: float, class_m: float, end_m: float) -> bool:
    length = profile[-1].chainage_m
    gradient = (profile[0].head_m - profile[-1].head_m) / length
    stops = [BreakTank(chainage_m=0, level_m=static_m), *tanks, BreakTank(chainage_m=length, level_m=end_m)]
    for upper, lower in pairwise(stops):
        reach = [point for point in profile if upper.chainage_m < point.chainage_m <= lower.chainage_m]
        for chainage, level in [(p.chainage_m, p.clear_m) for p in reach] + [(lower.chainage_m, lower.level_m)]:
            if not gradient * (chainage - upper.chainage_m) <= upper.level_m - level <= class_m + 1e-6:
                return False
    return True


def break_tanks(profile: list[ProfilePoint], static_m: float, class_m: float, end_m: float) -> list[BreakTank]:
    """The fewest tanks that keep the static pressure within the class and still deliver at `end_m`.

    Empty where none can: the low point of a valley keeps its pressure whatever is built upstream.
    """
    lowest = min(point.clear_m for point in profile)
    for step in (class_m * (1 - _CLASS_RESERVE), class_m):
        count = ceil((static_m - lowest) / step) - 1
        evenly = (static_m - lowest) / (count + 1)
        for spacing in (evenly, step):
            levels = [lowest + spacing * number for number in range(count, 0, -1)]
            places = [(_last_descent_through(profile, level), level) for level in levels]
            tanks = [
                BreakTank(chainage_m=chainage, level_m=level) for chainage, level in places if chainage is not None
            ]
            if len(tanks) == count and _works(tanks, profile, static_m, class_m, end_m):
                return tanks
    return []
