"""The pipework of each tank, and the control of each station."""

from math import floor

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.core.fittings import nominal_size, size_for_flow
from aep_steps.hydraulics.pipe_laws import emptying_area
from aep_steps.project.schema.works import Works
from aep_steps.pumps.results import StationResult
from aep_steps.storage.results import TankResult
from aep_steps.works.results import Control, Link, TankPipework

# A submersible is stopped while this much water is still above it.
_COVER_OF_SUBMERSIBLE_M = 1.0


def tank_pipework(tank: TankResult, peak_lps: float, settings: Works) -> TankPipework:
    def for_flow(flow_lps: float) -> int:
        return size_for_flow(flow_lps, settings.pipework_velocity_ms)

    drain = None
    if tank.water_depth_m and tank.capacity_m3:
        cell = tank.cell_m3 or tank.capacity_m3 / tank.cells
        drain = nominal_size(emptying_area(cell, tank.water_depth_m, settings.drain_time_h * 3600))
    inlet, outlet = for_flow(tank.greatest_inflow_lps), for_flow(peak_lps)
    return TankPipework(
        id=tank.id,
        inlet_lps=tank.greatest_inflow_lps,
        outlet_lps=peak_lps,
        inlet_dn=inlet,
        outlet_dn=outlet,
        overflow_dn=tank.overflow_dn,
        drain_dn=drain,
        bypass_dn=max(inlet, outlet),
        fire_dn=for_flow(settings.fire_flow_lps) if tank.fire_m3 else None,
        fire_lps=settings.fire_flow_lps if tank.fire_m3 else None,
        draw_off_m=tank.draw_off_m if tank.water_depth_m or not tank.fire_m3 else None,
        fire_draw_off_m=tank.floor_m if tank.fire_m3 else None,
    )


def _tanks_filled(line: LineResult, main: MainResult) -> dict[str, float]:
    """The distance along the pipes to each tank that a main leads to."""
    if line.sites[main.end].kind == "tank":
        return {main.end: main.length_m}
    onward = (_tanks_filled(line, each) for each in line.mains if each.start == main.end)
    return {tank: main.length_m + distance for found in onward for tank, distance in found.items()}


def within_spare(tank: TankResult, height_m: float) -> float:
    """A control must not take the height that the tank's balancing needs: each has a third of what is left."""
    if not (tank.water_depth_m and tank.capacity_m3):
        return height_m
    spare_m = tank.water_depth_m * (tank.capacity_m3 - tank.kept_m3 - tank.balancing_m3) / tank.capacity_m3
    return min(height_m, floor(100 * max(0.0, spare_m) / 3) / 100)


def _link(distance_m: float, float_valve_serves: bool, settings: Works) -> Link:
    if distance_m <= settings.pilot_line_up_to_m + 1e-6:
        return "pilot_line"
    return "float_valve" if float_valve_serves else "radio_link"


def station_controls(
    line: LineResult, station: StationResult, tanks: dict[str, TankResult], settings: Works, piloted: bool
) -> list[Control]:
    """A pump that cycles over a volume V starts at most Q / 4V times an hour, when half its flow is drawn.

    `piloted` tells that the line cannot take a float valve shutting against the pumps.
    """
    main = next(main for main in line.mains if main.id == station.main)
    if station.type == "submersible":
        dry_run = station.suction_level_m - max(0.0, station.suction_head_m - _COVER_OF_SUBMERSIBLE_M)
    elif main.start in tanks:
        dry_run = station.suction_level_m + max(
            within_spare(tanks[main.start], settings.dry_run_margin_m), tanks[main.start].fire_height_m or 0
        )
    else:
        dry_run = station.suction_level_m - settings.dry_run_margin_m
    controls = []
    for name, distance in _tanks_filled(line, main).items():
        tank, hourly_m3 = tanks[name], 3.6 * station.greatest_flow_lps
        band = volume = None
        if tank.water_depth_m and tank.capacity_m3 > tank.fire_m3:
            surface = tank.capacity_m3 / tank.water_depth_m
            height = within_spare(tank, settings.control_band_m)
            if (sump := tanks.get(main.start)) and sump.capacity_m3:
                # The tank that it draws from must be able to refill the band.
                height = min(height, max(0.0, sump.capacity_m3 - sump.kept_m3 - sump.balancing_m3) / 3 / surface)
            wanted = max(height, hourly_m3 / (4 * settings.max_starts_per_hour) / surface)
            band = min(wanted, tank.water_depth_m - (tank.fire_height_m or 0))
            volume = band * surface
        controls.append(
            Control(
                main=main.id,
                tank=name,
                start_m=None if band is None else tank.top_m - band,
                stop_m=tank.top_m,
                dry_run_m=dry_run,
                band_m3=volume,
                starts_per_hour=hourly_m3 / (4 * volume) if volume else None,
                # Behind an open plant, a float valve that shuts is not felt at the pumps.
                link=_link(distance, not (piloted or line.sites[name].plant_head_m), settings),
                distance_m=distance,
            )
        )
    return controls
