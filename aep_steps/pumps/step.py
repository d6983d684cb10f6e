"""Select the stations of one line, and find where they run."""

from collections.abc import Mapping
from dataclasses import replace
from math import ceil

import numpy as np

from aep_steps.adduction.results import LineResult
from aep_steps.core.economics import DAYS_PER_YEAR, energy_cost
from aep_steps.core.results import Note
from aep_steps.core.stations import motor_size
from aep_steps.hydraulics.pump_laws import inertia_kgm2, shaft_power_kw
from aep_steps.hydraulics.water import water_at
from aep_steps.project.schema.pumps import Station
from aep_steps.pumps.brief import PumpsBrief
from aep_steps.pumps.checks import line_checks, station_checks, station_notes
from aep_steps.pumps.curves import PumpSet, catalogue_pumps
from aep_steps.pumps.duty import Duty
from aep_steps.pumps.results import CurvePoint, OperatingState, PumpsResult, StagePumps, StationResult
from aep_steps.pumps.selection import select
from aep_steps.pumps.states import AdjustedStation, lone_pump, operating_states
from aep_steps.pumps.system import System

_RUNNERS_UP = 4


def _suction_head(duty: Duty, pumps: PumpSet, flow: float, rise_m: float) -> float:
    """A submersible with no depth given is set as deep as its NPSH asks, in half metres."""
    if pumps.pump.type == "surface" or duty.station.suction_head_m > 0:
        return duty.station.suction_head_m
    lacking = (pumps.npsh(flow) or 0) + duty.settings.npsh_margin_m - duty.npsh_available(flow, rise_m)
    return max(duty.settings.submergence_m, ceil(2 * lacking) / 2)


def _result(station: AdjustedStation, free: dict[str, float], states: list[OperatingState]) -> StationResult:
    duty, rated, pumps = station.duty, station.rated, station.adjusted
    name, system, settings = duty.main.id, duty.system, duty.settings
    flow, level = states[0].points[name].flow_lps, duty.site.draw_m or 0.0
    points = [(state.points[name], state.case) for state in states if name in state.points]
    alone = system.operating_flows({name: rated.head})[name] if len(system.design) > 1 else None
    method = station.option.method if station.option else None
    greatest_shaft = max(station.shaft_kw(duty.flow), *(point.shaft_kw for point, _ in points))
    drawn = duty.drawn_kw(station.shaft_kw(flow) * pumps.duty, method)
    hours = min(24.0, duty.hours_at(flow)) if flow else 0.0
    energy = drawn * hours * DAYS_PER_YEAR
    tightest, npsh_case = min(
        points,
        key=lambda pair: (
            duty.npsh_available(pair[0].flow_lps, pair[0].suction_level_m) - (pumps.npsh(pair[0].flow_lps) or 0)
        ),
    )
    rise = tightest.suction_level_m - level
    suction_head = _suction_head(duty, pumps, tightest.flow_lps, rise)
    running_curve, efficiency = pumps.points(), duty.main.efficiency_pct or duty.economics.pump_efficiency_pct
    speed = duty.ratio(rated, "speed")
    span = np.linspace(0, max(rated.pump.greatest_flow * rated.flow_scale, 1.1 * duty.flow), 15).tolist()
    return StationResult(
        main=name,
        site=duty.site.id,
        model=rated.pump.model,
        generic=rated.pump.generic,
        imposed=duty.station.model is not None,
        power=duty.station.power,
        start_year=duty.main.transfer.stages[-1].start_year if duty.main.transfer.stages else None,
        type=rated.pump.type,
        speed_rpm=rated.pump.speed_rpm,
        stages=rated.pump.stages,
        specific_speed=rated.pump.specific_speed,
        duty=rated.duty,
        arrangement=rated.arrangement,
        standby=duty.station.standby,
        design_flow_lps=duty.flow,
        design_head_m=duty.head,
        pump_flow_lps=duty.flow / rated.abreast,
        pump_head_m=duty.head / rated.in_line,
        free_flow_lps=free[name],
        free_head_m=rated.head(free[name]),
        alone_flow_lps=alone,
        alone_head_m=None if alone is None else rated.head(alone),
        speed_pct=None if speed is None else 100 * speed,
        throttle_loss_m=station.options[0].setting,
        options=station.options,
        adjustment=method,
        running_flow_lps=flow,
        running_head_m=pumps.head(flow),
        running_throttle_m=station.throttle(flow),
        running_speed_rpm=rated.pump.speed_rpm * pumps.speed,
        running_hours=hours,
        running_curve=running_curve,
        greatest_flow_lps=max(point.flow_lps for point, _ in points),
        greatest_shaft_kw=greatest_shaft,
        shut_off_level_m=(duty.site.top_m or 0.0) + max(pumps.head(0), *(point.head_m for point in running_curve)),
        nominal_efficiency_pct=efficiency,
        nominal_energy_kwh=shaft_power_kw(duty.flow / 1000, duty.head, efficiency)
        * duty.hours_at(duty.flow)
        * DAYS_PER_YEAR,
        drive_efficiency_pct=100 / duty.drawn_kw(1, method),
        efficiency_pct=pumps.efficiency(flow),
        best_flow_pct=pumps.best_flow_pct(flow),
        shaft_kw=station.shaft_kw(flow),
        motor_kw=motor_size(greatest_shaft, settings.motor_margin_pct, settings.motor_sizes_kw),
        drawn_kw=drawn,
        energy_kwh=energy,
        energy_cost=energy_cost(duty.economics, duty.main.transfer.hours, energy, drawn),
        inertia_kgm2=duty.station.inertia_kgm2 or inertia_kgm2(station.shaft_kw(flow), rated.pump.speed_rpm),
        inertia_estimated=duty.station.inertia_kgm2 is None,
        suction_level_m=level,
        suction_head_m=suction_head,
        atmospheric_m=duty.atmospheric_m,
        vapour_m=duty.water.vapour_head,
        suction_loss_m=system.suction_loss(name, tightest.flow_lps),
        npsh_available_m=duty.npsh_available(tightest.flow_lps, suction_head + rise),
        npsh_required_m=pumps.npsh(tightest.flow_lps),
        npsh_case=npsh_case,
        npsh_water_m=suction_head + rise,
        setting_depth_m=duty.site.ground_m - level + suction_head if rated.pump.type == "submersible" else None,
        rated_curve=rated.points(),
        system_curve=[CurvePoint(flow_lps=q, head_m=system.head(name, system.design | {name: q})) for q in span],
        choices=station.choices[: 1 + _RUNNERS_UP],
        lone=list(lone_pump(station, suction_head)) if station.option else [],
    )


def _earlier(study: PumpsBrief, duty: Duty) -> list[StagePumps]:
    """The pumps of each stage but the last, by their duty alone."""
    found, mains, name = [], duty.system.mains, duty.main.id
    for index, stage in enumerate(duty.main.transfer.stages[:-1]):
        head = duty.system.head(
            name, {each: mains[each].transfer.stages[index].flow_lps for each in duty.system.design}
        )
        rules = study.rules and replace(study.rules, pump_efficiency_pct=duty.main.efficiency_pct or 0)
        if station := rules and rules.station(stage.flow_lps, head):
            found.append(
                StagePumps(
                    start_year=stage.start_year,
                    last_year=stage.last_year,
                    flow_lps=stage.flow_lps,
                    head_m=head,
                    station=station.but(standby=duty.station.standby),
                )
            )
    return found


def select_pumps(study: PumpsBrief, line: LineResult, skipped: Mapping[str, int]) -> PumpsResult:
    """`skipped` tells, by station, how many of its best sets have failed a later check."""
    section, water = study.section, water_at(study.temperature_c)
    system = System(line, water.viscosity)
    catalogue = catalogue_pumps(section.catalogue)
    given = {station.main: station for station in section.stations}
    duties = {
        main.id: Duty(
            main=main,
            site=line.sites[main.start],
            station=given.get(main.id) or Station(main=main.id),
            system=system,
            settings=section,
            economics=study.economics[main.id],
            water=water,
            yield_lps=study.yields_lps.get(main.start),
            fastest_ms=study.fastest_ms,
        )
        for main in line.mains
        if main.has_station
    }
    selected = {name: select(duty, catalogue, skipped.get(name, 0)) for name, duty in duties.items()}
    free = system.operating_flows({name: pumps.head for name, (pumps, _) in selected.items()})
    stations = {}
    for name, (pumps, choices) in selected.items():
        options = duties[name].options(pumps, free[name])
        # A generic pump is specified for its duty point, so it has nothing to adjust.
        option = options[0] if pumps.pump.generic else duties[name].retained(options)
        stations[name] = AdjustedStation(duties[name], pumps, choices, options, option)
    states = list(operating_states(system, stations))
    results = [
        (station, _result(station, free, states).but(earlier=_earlier(study, station.duty)))
        for station in stations.values()
    ]
    return PumpsResult(
        stations=[result for _, result in results],
        states=states,
        checks=[check for each, result in results for check in station_checks(each.duty, each.adjusted, result, states)]
        + line_checks(study, line, states),
        notes=[note for each, result in results for note in station_notes(each.rated, result)]
        + [Note(code="cheaper_pumps_fail", subject=name) for name, count in skipped.items() if count],
    )
