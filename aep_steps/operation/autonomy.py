"""How long a tank lasts once nothing feeds it, and the volume that would last as long as the study asks."""

from dataclasses import replace
from math import ceil

import numpy as np

from aep_steps.core.epanet import Floats
from aep_steps.operation.controls import pump_stops
from aep_steps.operation.model import Situation
from aep_steps.operation.results import Autonomy, TankWeek
from aep_steps.operation.runs import EMPTY_M, Run, run
from aep_steps.operation.scheme import FLOAT_TRAVEL, Basin, Scheme

_MOST_FOR_CONTROLS = 2 / 3  # of the depth, as the works chapter allows them


def _drawn_m3(basin: Basin, start_h: int) -> Floats:
    """What has left the tank after each hour of one peak day, from nil."""
    hourly = np.array([row.zones_m3 + row.onward_m3 for row in basin.tank.hours]) + 3.6 * np.array(
        basin.assumed_draw_lps
    )
    return np.append(0, np.roll(hourly, -start_h).cumsum())


def _lasts_h(basin: Basin, start_h: int, stored_m3: float) -> float:
    days, rest = divmod(max(0.0, stored_m3), basin.outflow_m3d)
    return 24 * days + float(np.interp(rest, _drawn_m3(basin, start_h), np.arange(25)))


def _needed_m3(scheme: Scheme, name: str, hours: float) -> float:
    """A capacity that lasts from any hour of the day, even with every control at the wrong end of its band."""
    basin, study, tank = scheme.basins[name], scheme.study, scheme.basins[name].tank
    days, rest = divmod(hours, 24)
    water = days * basin.outflow_m3d + max(
        tank.highest_running_m3 - row.running_m3 + float(np.interp(rest, np.arange(25), _drawn_m3(basin, row.hour + 1)))
        for row in tank.hours
    )
    height = 2 * FLOAT_TRAVEL * basin.depth_m
    if any(control.tank == name and control.band_m3 for control in scheme.controls):
        water += 3.6 * tank.greatest_inflow_lps / (4 * study.starts_per_hour)
        height += study.control_band_m
    if name in pump_stops(scheme) and not tank.serves and tank.water_depth_m:
        height += study.dry_run_margin_m
    for main in (main for main in scheme.mains if main.start == name):
        # From a tank that is not at its floor, pumps run ahead of the hourly balance.
        fastest = station.greatest_flow_lps if (station := scheme.stations.get(main.id)) else 0.0
        water += 3.6 * max(0.0, fastest - main.flow_lps) * main.transfer.hours_per_day
    water += sum(scheme.band_m3(each) for each in scheme.below(name)[1:] if each in scheme.basins)
    return ceil(max(water + tank.kept_m3, basin.volume_m3) / (1 - min(height / basin.depth_m, _MOST_FOR_CONTROLS)))


def worst_hour(week: Run, name: str, dry_m: float) -> tuple[float, int]:
    """How long it would last unfed, and from when. That is not always its lowest: more water may face the peak."""
    basin, hours = week.model.scheme.basins[name], np.arange(int(week.hours[-1]) + 1)
    stored = (np.interp(hours, week.hours, week.level(name)) - dry_m) * basin.area_m2
    return min((_lasts_h(basin, hour % 24, volume), hour) for hour, volume in enumerate(stored.tolist()))


def autonomy(week: Run, tank: TankWeek) -> Autonomy | None:
    """Its feeders all stop at the worst hour of the week. None where that cannot be run."""
    scheme = replace(week.model.scheme, networks=[])
    name, basin = tank.id, scheme.basins[tank.id]
    asked = basin.tank.autonomy_h
    if not (asked and basin.tank.capacity_m3 and basin.outflow_m3d and week.is_sound):
        return None
    dry_m = max(basin.reserve_m, 0.0 if basin.tank.serves else pump_stops(scheme).get(name, 0.0)) + EMPTY_M
    lowest = week.leanest([name], int(week.hours[-1]))
    guess, worst = worst_hour(week, name, dry_m)
    hours = ceil(min(max(scheme.study.settings.outage_h, 2 * asked), 2 * guess + 48))
    tried = []
    for hour in sorted({worst, lowest}):
        cut = run(scheme, Situation(hours, 3600, hour % 24, week.levels_at(hour), cut_off=name, keeps_reserves=True))
        dry_at = cut.first_under(name, dry_m) if cut else None
        if cut is None or (dry_at is None and not cut.is_sound):
            return None
        tried.append((hours if dry_at is None else dry_at, hour % 24))
    lasts, start = min(tried)
    # A tank that does not hold its level has nothing left in the end, whatever the week shows.
    lasts = 0.0 if tank.falling or tank.reserve_at_h is not None else lasts
    return Autonomy(
        tank=name,
        asked_h=asked,
        start_h=start,
        lasts_h=lasts,
        outlasts_run=lasts >= hours,
        needed_m3=_needed_m3(scheme, name, asked) if lasts < asked else None,
    )
