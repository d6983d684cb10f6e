"""The volume and the shape of each tank."""

from collections.abc import Iterator
from itertools import accumulate
from math import ceil, fsum, pi, sqrt

from aep_steps.adduction.results import FlowsResult, SiteBalance, Transfer
from aep_steps.core.fittings import size_for_flow
from aep_steps.core.results import Check, at_least, notes_where, volume_check
from aep_steps.demand.results import DemandResult
from aep_steps.project.schema.hours import hourly_shares
from aep_steps.project.schema.sites import Tank
from aep_steps.project.schema.storage import Storage
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.brief import StorageBrief
from aep_steps.storage.results import Need, StorageResult, TankHour, TankResult

_BELL_MOUTH = 11.15
_BELL_OVER_PIPE = 1.5
_ROUNDING_M3 = 1e-6


def diameter(volume_m3: float, depth_m: float) -> float:
    return sqrt(4 * volume_m3 / (pi * depth_m))


def overflow_radius(flow_m3s: float, head_m: float) -> float:
    """Of a bell mouth, from Q = 11.15 R h^1.5."""
    return flow_m3s / (_BELL_MOUTH * head_m**1.5)


def standard_size(volume_m3: float, settings: Storage) -> float:
    if volume_m3 <= _ROUNDING_M3:
        return 0.0
    large_enough = [size for size in settings.standard_sizes_m3 if size >= volume_m3 - _ROUNDING_M3]
    return min(large_enough, default=ceil(volume_m3 / settings.size_step_m3 - 1e-9) * settings.size_step_m3)


def hourly_table(feeding: list[float], zones_m3: list[float], onward_m3: list[float]) -> list[TankHour]:
    """The day of a tank whose inflow has the shape of `feeding` and the volume of its outflow."""
    scale = (fsum(zones_m3) + fsum(onward_m3)) / fsum(feeding)
    inflow = [share * scale for share in feeding]
    net = [inflow[hour] - zones_m3[hour] - onward_m3[hour] for hour in range(24)]
    return [
        TankHour(
            hour=hour,
            inflow_m3=inflow[hour],
            zones_m3=zones_m3[hour],
            onward_m3=onward_m3[hour],
            net_m3=net[hour],
            running_m3=running,
        )
        for hour, running in enumerate(accumulate(net))
    ]


def _by_hour(series: list[list[float]]) -> list[float]:
    return [fsum(values[hour] for values in series) for hour in range(24)]


def _cells_by_year(tank: Tank, balance: SiteBalance, useful_m3: float, fire_m3: float, new_m3: float) -> dict[int, int]:
    """The useful volume follows the outflow. Each stage builds the cells that it lacks, and the last the rest."""
    built, cells = 0, dict[int, int]()
    for rank, (year, outflow) in enumerate(balance.stage_outflows_m3d.items() if new_m3 else (), 1):
        share = outflow / balance.outflow_m3d if balance.outflow_m3d else 1.0
        needed = ceil((useful_m3 * share + fire_m3 - tank.existing_m3) / new_m3 * tank.cells - 1e-9)
        total = tank.cells if rank == len(balance.stage_outflows_m3d) else min(tank.cells, max(built, needed))
        cells |= {year: total - built} if total > built else {}
        built = total
    return cells


def _checks(tank: TankResult) -> Iterator[Check]:
    if tank.imposed and tank.required_m3:
        check = volume_check("volume", tank.id, tank.capacity_m3, tank.required_m3, "m3", ["peak_day"])
        yield check.but(case=["before_source"], case_subjects=[str(tank.earlier_year)]) if tank.earlier_year else check
    elif not tank.capacity_m3:
        yield Check(
            code="volume",
            subject=tank.id,
            status="warn",
            value=0,
            unit="m3",
            reason="no_volume" if tank.outflow_m3d else "no_outflow",
            case=["peak_day"],
        )
    if tank.day_share_pct is not None:
        usable = tank.capacity_m3 - tank.fire_m3 - tank.dead_m3
        check = at_least("balancing", tank.id, usable, tank.balancing_m3, "m3", ["peak_day"])
        yield check.but(cause=f"volume/{tank.id}")


def _day(tank: Tank, transfers: list[Transfer], draws: dict[str, list[float]], hours: str) -> list[TankHour]:
    feeding = _by_hour([each.hourly_m3 for each in transfers if each.end == tank.id])
    onward = _by_hour([each.hourly_m3 for each in transfers if each.start == tank.id])
    zones = _by_hour([draws[zone] for zone in tank.serves])
    return hourly_table(feeding if any(feeding) else hourly_shares(hours), zones, onward)


def _balancing(table: list[TankHour]) -> float:
    running = [0.0, *(row.running_m3 for row in table)]
    return max(running) - min(running) if max(running) - min(running) > _ROUNDING_M3 else 0.0


def _working(tank: Tank, table: list[TankHour]) -> tuple[float, float, float]:
    """The balancing volume or the share of the day that stands for it, the dead volume, and the reserve."""
    outflow = fsum(row.zones_m3 + row.onward_m3 for row in table)
    base = _balancing(table) if tank.day_share_pct is None else tank.day_share_pct / 100 * outflow
    return base, base * tank.dead_pct / 100, tank.reserve_h / 24 * outflow


def _tank(
    tank: Tank,
    study: StorageBrief,
    flows: FlowsResult,
    draws: dict[int | None, dict[str, list[float]]],
    pumped_lps: dict[str, float],
) -> TankResult:
    """`draws` holds the hours of each zone's peak day: of the design, then of each year before a later source."""
    settings, hours = study.settings, study.hours
    transfers = [*flows.mains.values(), *flows.existing.values()]
    feeders = [each for each in transfers if each.end == tank.id]
    onward = [each for each in transfers if each.start == tank.id]
    zones = _by_hour([draws[None][zone] for zone in tank.serves])
    table = _day(tank, transfers, draws[None], hours)
    outflow = fsum(row.zones_m3 + row.onward_m3 for row in table)
    greatest_outflow = max(
        zones[hour] / 3.6 + fsum(each.flow_lps for each in onward if each.hourly_m3[hour]) for hour in range(24)
    )
    greatest_inflow = max(
        fsum(max(each.flow_lps, pumped_lps.get(each.id, 0)) for each in feeders),
        max(row.inflow_m3 for row in table) / 3.6,
    )
    highest, lowest = (extreme(0.0, *(row.running_m3 for row in table)) for extreme in (max, min))
    balancing = _balancing(table)
    autonomy = None if tank.autonomy_h is None else tank.autonomy_h / 24 * outflow
    retention = None if tank.retention_min is None else tank.retention_min * 60 * greatest_outflow / 1000
    base, dead, reserve = _working(tank, table)
    earlier, year = max(
        ((fsum(_working(tank, _day(tank, moved, draws[year], hours))), year) for year, moved in flows.earlier.items()),
        default=(0.0, None),
    )
    needs: dict[Need, float] = {
        "balancing" if tank.day_share_pct is None else "day_share": base + dead + reserve,
        "autonomy": autonomy or 0,
        "retention": retention or 0,
        "earlier": earlier - _ROUNDING_M3,
    }
    governing = max(needs, key=lambda name: needs[name])
    usual_fire = settings.fire_reserve_m3 if tank.serves else 0.0
    fire = usual_fire if tank.fire_reserve_m3 is None else tank.fire_reserve_m3
    required = needs[governing] + fire
    # The hourly balance takes each flow as steady. Controls need room, and pumps run ahead when their tank is high.
    ahead = fsum(3.6 * max(0.0, pumped_lps.get(each.id, 0) - each.flow_lps) * each.hours_per_day for each in onward)
    with_controls = balancing + dead + fire + ahead + settings.control_margin_pct / 100 * outflow
    # Where water arrives whenever any leaves, and covers all that no stop can hold back, the level may fall freely.
    falling = _by_hour([zones, *(each.hourly_m3 for each in onward if each.id not in pumped_lps)])
    exposed = any(row.inflow_m3 < falling[row.hour] or (row.onward_m3 and not row.inflow_m3) for row in table)
    to_build = least = (
        standard_size(required - tank.existing_m3, settings) if tank.volume_m3 is None else tank.volume_m3
    )
    if least and tank.volume_m3 is None and settings.control_margin_pct and exposed:
        to_build = max(least, standard_size(with_controls - tank.existing_m3, settings))
    capacity, depth = tank.existing_m3 + to_build, tank.water_depth_m
    fire_height = depth * min(1.0, fire / capacity) if depth and fire and capacity else None
    # An overflow runs by gravity and part full, so it takes the inflow at half the speed.
    overflow_dn = size_for_flow(2 * greatest_inflow, study.pipework_velocity_ms)
    weir_radius = overflow_radius(greatest_inflow / 1000, settings.overflow_head_m)
    return TankResult(
        id=tank.id,
        serves=tank.serves,
        hours=table,
        outflow_m3d=outflow,
        greatest_inflow_lps=greatest_inflow,
        greatest_outflow_lps=greatest_outflow,
        highest_running_m3=highest,
        lowest_running_m3=lowest,
        balancing_m3=balancing,
        balancing_pct=100 * balancing / outflow if outflow else None,
        autonomy_h=tank.autonomy_h,
        autonomy_m3=autonomy,
        retention_min=tank.retention_min,
        retention_m3=retention,
        governing=governing,
        earlier_m3=needs["earlier"] if governing == "earlier" else None,
        earlier_year=year if governing == "earlier" else None,
        day_share_pct=tank.day_share_pct,
        base_m3=base,
        dead_pct=tank.dead_pct,
        dead_m3=dead,
        reserve_h=tank.reserve_h,
        reserve_m3=reserve,
        working_m3=base + dead + reserve,
        imposed=tank.volume_m3 is not None,
        cells_by_year=_cells_by_year(tank, flows.sites[tank.id], needs[governing], fire, to_build),
        useful_m3=needs[governing],
        fire_m3=fire,
        required_m3=required,
        with_controls_m3=with_controls if to_build > least else None,
        existing_m3=tank.existing_m3,
        to_build_m3=to_build,
        capacity_m3=capacity,
        cells=tank.cells,
        cell_m3=to_build / tank.cells or None,
        diameter_m=diameter(to_build / tank.cells, depth) if depth and to_build else None,
        water_depth_m=depth,
        fire_height_m=fire_height,
        ground_m=tank.floor_m if tank.ground_m is None else tank.ground_m,
        floor_m=tank.floor_m,
        fire_level_m=None if fire_height is None else tank.floor_m + fire_height,
        top_m=tank.top_m,
        inlet_m=tank.arrival_m,
        wall_top_m=tank.top_m + settings.freeboard_m if depth else None,
        overflow_dn=overflow_dn,
        overflow_radius_m=ceil(100 * max(weir_radius, _BELL_OVER_PIPE * overflow_dn / 2000) - 1e-9) / 100,
        cost=tank.cost,
        given_inlet_m=tank.inlet_m,
    )


def _with_peak(tank: TankResult, peaks_lps: dict[str, float]) -> TankResult:
    extra = fsum(peaks_lps[zone] for zone in tank.serves) - max(row.zones_m3 for row in tank.hours) / 3.6
    return tank.but(peak_outflow_lps=tank.greatest_outflow_lps + max(0.0, extra))


def size_tanks(
    study: StorageBrief, flows: FlowsResult, demand: DemandResult | None, pumps: list[PumpsResult]
) -> StorageResult:
    zones = demand.zones.values() if demand else []
    draws = {
        year: {
            zone.id: [
                (zone.max_day_m3d[year] if year else zone.design.max_day_m3d) * pct / 100 for pct in zone.regime_pct
            ]
            for zone in zones
        }
        for year in (None, *flows.earlier)
    }
    pumped = {name: round(flow, 3) for line in pumps if line.stations for name, flow in line.greatest_flows_lps.items()}
    peaks_lps = {zone.id: zone.design.peak_lps for zone in zones}
    results = [_tank(tank, study, flows, draws, pumped) for tank in study.tanks]
    results = [_with_peak(result, peaks_lps) for result in results]
    checks = [check for tank in results for check in _checks(tank)]
    notes = []
    for tank, result in zip(study.tanks, results, strict=True):
        balance = flows.sites[tank.id]
        applies = {
            "no_depth": tank.water_depth_m is None,
            "drowned_inlet": tank.inlet_m is not None and tank.inlet_m < tank.top_m - 1e-6,
            "room_for_controls": result.with_controls_m3 is not None,
            "no_feeder": balance.outflow_m3d > 0 and balance.inflow_m3d == 0,
            "inflow_scaled": balance.outflow_m3d > 0 and balance.inflow_m3d > balance.outflow_m3d * 1.01,
            "existing_same_levels": result.existing_m3 > 0 and result.to_build_m3 > 0,
        }
        notes += notes_where(applies, tank.id)
    return StorageResult(tanks={tank.id: tank for tank in results}, checks=checks, notes=notes)
