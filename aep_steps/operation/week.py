"""What the run of peak days shows."""

import numpy as np

from aep_steps.adduction.results import MainResult
from aep_steps.core.epanet import Flags, Floats
from aep_steps.operation.controls import pump_stops
from aep_steps.operation.model import Situation
from aep_steps.operation.results import Pressures, SourceWeek, StationWeek, TankWeek
from aep_steps.operation.runs import EMPTY_M, Run, run
from aep_steps.project.schema.hours import spans

_FLOWING = 0.02  # of the design flow
_LAST_DAYS = 3
_LONGER = 4
_MOST_POINTS = 1500


def _daily_changes_m3(week: Run, name: str) -> Floats:
    midnights = 24 * np.arange(max(1, round(week.hours[-1] / 24)) + 1)
    rises = np.diff(np.interp(midnights, week.hours, week.level(name)))
    return rises[-_LAST_DAYS:] * week.model.scheme.basins[name].area_m2


def tank_week(week: Run, name: str, pump_stop_m: float | None) -> TankWeek:
    basin, levels, hours = week.model.scheme.basins[name], week.level(name), week.hours
    days = max(1, round(hours[-1] / 24))
    changes, scheme = _daily_changes_m3(week, name), week.model.scheme
    # What the tanks below it gain is not lost: they stop taking it once they are full.
    below = [_daily_changes_m3(week, each) for each in scheme.below(name)[1:] if each in scheme.basins]
    lost = -changes - np.clip(sum(below), 0, None)
    full = levels >= basin.full_m - EMPTY_M
    tolerated = scheme.study.settings.volume_gap_pct / 100 * basin.outflow_m3d
    daily = [levels[(hours >= 24 * day) & (hours <= 24 * day + 24)] for day in range(days)]
    spare_m = max(0.0, levels.min()) - basin.reserve_m
    if not basin.tank.serves and pump_stop_m:
        spare_m = min(spare_m, max(0.0, levels.min() - pump_stop_m))  # what lies under its pumps' stop is of no use
    return TankWeek(
        id=name,
        capacity_m3=basin.volume_m3,
        depth_m=basin.depth_m,
        reserve_m=basin.reserve_m,
        lowest_m=max(0.0, levels.min()),
        highest_m=levels.max(),
        spare_m3=spare_m * basin.area_m2,
        daily_change_m3=changes.mean(),
        swing_m3=max(np.ptp(each) for each in daily if len(each)) * basin.area_m2,
        reserve_at_h=week.first_under(name, max(EMPTY_M, basin.reserve_m)),
        empty_at_h=week.first_under(name, EMPTY_M),
        pumps_stop_at_h=None if pump_stop_m is None else week.first_under(name, pump_stop_m + EMPTY_M),
        falling=bool((lost > tolerated).all() and not full[hours >= hours[-1] - 48].any()),
        fills=bool(full.any()),
        levels_m=np.interp(np.arange(0, hours[-1] + 0.01, 0.5), hours, levels).round(3).tolist(),
    )


def _is_sinking(week: Run, tank: TankWeek, pump_stop_m: float) -> bool:
    """Whether its lowest levels, carried on, would reach the reserve or stop its pumps within the longer run."""
    lows = np.array(tank.levels_m[1:][: 48 * (len(tank.levels_m) // 48)]).reshape(-1, 48).min(axis=1)
    if (
        tank.reserve_at_h is not None
        or tank.falling
        or not week.model.scheme.basins[tank.id].tank.outflow_m3d
        or len(lows) < 4
    ):
        return False
    least = max(tank.reserve_m, pump_stop_m if tank.pumps_stop_at_h is None else 0.0)
    return bool(lows[-1] + (_LONGER - 1) * (lows[-1] - lows[0]) < least)


def tank_weeks(week: Run) -> list[TankWeek]:
    """A tank that is still sinking at the end is judged on a longer run."""
    scheme, stops = week.model.scheme, pump_stops(week.model.scheme)
    tanks = [tank_week(week, name, stops.get(name)) for name in scheme.basins]
    sinking = [tank.id for tank in tanks if _is_sinking(week, tank, stops.get(tank.id, 0.0))]
    longer = run(scheme, Situation(_LONGER * week.model.situation.hours, step_s=3600)) if sinking else None
    later = {name: tank_week(longer, name, stops.get(name)) for name in sinking} if longer and longer.is_sound else {}
    kept = {"lowest_m", "spare_m3", "reserve_at_h", "empty_at_h", "pumps_stop_at_h"}
    return [
        tank.but(**found.model_dump(include=kept))
        if (found := later.get(tank.id))
        and (found.reserve_at_h or (found.pumps_stop_at_h and tank.pumps_stop_at_h is None))
        else tank
        for tank in tanks
    ]


def _flowing(week: Run, main: MainResult) -> Flags:
    return week.flow(main.id) > _FLOWING * main.flow_lps


def station_week(week: Run, main: MainResult) -> StationWeek:
    pump, hours, periods = week.mains[main.id].pump, week.hours, week.model.scheme.study.periods
    assert pump
    on = _flowing(week, main)
    running_h = np.where(on, week.lasting_h * 24 / (hours[-1] or 24), 0.0)  # that each step adds to a mean day
    edges = np.diff(np.concatenate([[0], on[:-1], [0]]).astype(int))
    starts, stops, energy = hours[edges > 0], hours[edges < 0], week.powers[pump] * running_h
    clock = (hours + week.lasting_h / 2) % 24
    by_period = [
        sum(float(energy[(clock >= start) & (clock < end)].sum()) for start, end in spans(each.hours))
        for each in periods
    ]
    on_grid = periods and week.model.scheme.stations[main.id].power == "grid"
    return StationWeek(
        main=main.id,
        starts_per_day=(starts > 0).sum() * 24 / (hours[-1] or 24),
        most_starts_per_hour=int((np.searchsorted(starts, starts + 1) - np.arange(len(starts))).max(initial=0)),
        running_h=running_h.sum(),
        volume_m3d=3.6 * (week.flow(main.id) * running_h).sum(),
        energy_kwhd=energy.sum(),
        by_period_kwhd=by_period,
        daily_cost=float(np.dot(by_period, [each.price_per_kwh for each in periods])) if on_grid else None,
        runs_h=list(zip(starts.round(3).tolist(), stops.round(3).tolist(), strict=True)),
    )


def source_weeks(week: Run) -> list[SourceWeek]:
    scheme, found = week.model.scheme, []
    for name, supply in scheme.study.sources.items():
        draws = [week.flow(main.id) for main in scheme.mains if main.start == name]
        draws += [week.flows[week.model.feeds[name]]] if name in week.model.feeds else []
        if draws:
            flow = np.sum(draws, axis=0).clip(0)
            volume = 3.6 * 24 * (flow * week.lasting_h).sum() / (week.hours[-1] or 24)
            greatest = flow[week.converged].max(initial=0)
            found.append(SourceWeek(id=name, yield_lps=supply.yield_lps, greatest_flow_lps=greatest, volume_m3d=volume))
    return found


def pressures(week: Run) -> list[Pressures]:
    """A step at which a tank is empty has no pressures that mean anything."""
    scheme, found = week.model.scheme, []
    sound = week.converged & np.all([week.level(tank) > EMPTY_M for tank in scheme.basins], axis=0)
    for main in (main for main in scheme.mains if main.driven or scheme.limit_lps(main) is None):
        steps, along = sound & _flowing(week, main), []
        points = np.array([(point.chainage_m, point.pipe_m) for point in main.profile])
        points = points[:: 1 + len(points) // _MOST_POINTS]
        for section, start, end in week.mains[main.id].pipes if steps.any() else ():
            inner = points[(points[:, 0] > section.from_m) & (points[:, 0] < section.to_m), 0]
            at = np.array([section.from_m, *inner, section.to_m])
            share = (at - section.from_m) / section.length_m
            heads = np.outer(week.heads[start][steps], 1 - share) + np.outer(week.heads[end][steps], share)
            along += [extreme(heads - np.interp(at, *points.T)) for extreme in (np.min, np.max)]
        if along:
            found.append(Pressures(id=main.id, kind="main", min_pressure_m=min(along), max_pressure_m=max(along)))
    for name, nodes in week.model.served.items():
        if nodes and sound.any():
            at_nodes = np.array([week.heads[node][sound] - week.elevations[node] for node in nodes])
            found.append(
                Pressures(id=name, kind="network", min_pressure_m=at_nodes.min(), max_pressure_m=at_nodes.max())
            )
    return found
