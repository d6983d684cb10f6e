"""The checks and the stated assumptions of a station."""

from math import fsum

from aep_steps.adduction.results import LineResult
from aep_steps.core.results import (
    VOLUME_TOLERANCE,
    Check,
    Note,
    Status,
    at_least,
    at_most,
    notes_where,
    settled,
    volume_check,
)
from aep_steps.hydraulics.pump_laws import EFFICIENCY_MAX_KW, EFFICIENCY_SPECIFIC_SPEEDS
from aep_steps.pumps.brief import PumpsBrief
from aep_steps.pumps.curves import PumpSet
from aep_steps.pumps.duty import Duty
from aep_steps.pumps.results import OperatingState, StationResult


def _duty(duty: Duty, pumps: PumpSet, station: StationResult, states: list[OperatingState]) -> Check:
    low, high = duty.settings.preferred_range_pct
    asked = next((option for option in station.options if option.method == duty.wanted_adjustment), None)
    status: Status = "pass"
    reason, state = None, states[0]
    fullest = max(
        (each for each in states if station.main in each.points), key=lambda each: each.flows_lps[station.main]
    )
    if station.adjustment is None:
        status, reason = "fail", "too_weak"
    elif not pumps.covers(station.running_flow_lps):
        status, reason = "fail", "off_curve"
    elif station.running_flow_lps < duty.flow * (1 - VOLUME_TOLERANCE):
        status, reason = "fail", "pushed_back"
    elif asked and asked.obstacle and not station.generic:
        status, reason = "warn", "poor_adjustment" if asked.method == station.adjustment else "other_adjustment"
    elif not pumps.covers(station.greatest_flow_lps):
        status, reason, state = "warn", "runs_out", fullest
    elif not low <= station.best_flow_pct <= high:
        status, reason = "warn", "off_best"
    held, limit = (
        (at_most, pumps.pump.greatest_flow * pumps.flow_scale) if reason == "runs_out" else (at_least, duty.flow)
    )
    return held("duty", station.main, state.flows_lps[station.main], limit, "lps", state.case).but(
        status=status,
        reason=reason,
        details={"model": station.model, "head_m": duty.head, "best_flow_pct": station.best_flow_pct},
        case_subjects=[station.main],
    )


def _npsh(duty: Duty, station: StationResult) -> Check:
    available, required = station.npsh_available_m, station.npsh_required_m
    limit = (required or 0) + duty.settings.npsh_margin_m
    check = at_least("npsh", station.main, available, limit, "m", station.npsh_case).but(case_subjects=[station.main])
    if required is None and check.status == "pass":
        return check.but(status="warn", reason="unknown", limit=None, margin=None)
    return check.but(details={"missing_m": max(0.0, limit - available)})


def _lone(duty: Duty, station: StationResult) -> list[Check]:
    """A warning, since the pumps can be interlocked to run together."""
    checks = []
    for pump in station.lone:
        name, needed = station.main, (pump.npsh_required_m or 0) + duty.settings.npsh_margin_m
        found = {
            "overload": at_most("lone_pump", name, pump.shaft_kw, station.motor_kw, "kw", pump.case, "warn"),
            "cavitates": at_least("lone_pump", name, pump.npsh_available_m, needed, "m", pump.case, "warn"),
            "runs_out": at_most("lone_pump", name, pump.flow_lps, pump.curve_end_lps, "lps", pump.case, "warn"),
        }
        missed = [check.but(reason=reason) for reason, check in found.items() if check.reason]
        checks += (missed or [found["overload"]])[:1]
    return settled(checks)


def station_checks(duty: Duty, pumps: PumpSet, station: StationResult, states: list[OperatingState]) -> list[Check]:
    return [_duty(duty, pumps, station, states), _npsh(duty, station), *_lone(duty, station)]


def _yield(source: str, yield_lps: float, line: LineResult, state: OperatingState) -> Check:
    mains = [main for main in line.mains if main.start == source]
    more = fsum(state.flows_lps[main.id] - main.flow_lps for main in mains)
    draw = (mains[0].transfer.source_draw_lps or 0) + round(more, 5)
    return volume_check("yield", source, yield_lps, draw, "lps", state.case).but(case_subjects=list(state.points))


def line_checks(study: PumpsBrief, line: LineResult, states: list[OperatingState]) -> list[Check]:
    """Yields and velocities again, at the flows that the pumps really give.

    What only happens away from the design's own state is a warning: regulation can cure it.
    """
    checks = []
    for state in states if states[0].points else ():
        found = [_yield(name, limit, line, state) for name, limit in study.yields_lps.items() if limit is not None]
        for main in line.mains:
            if study.fastest_ms is not None and main.flow_lps:
                velocity = main.chosen.velocity_ms * round(state.flows_lps[main.id] / main.flow_lps, 6)
                check = at_most("velocity", main.id, velocity, study.fastest_ms, "ms", state.case)
                found.append(check.but(reason=check.reason and "too_fast", case_subjects=list(state.points)))
        passing = state is not states[0]
        checks += [each.but(status="warn", reason="at_times") if passing and each.reason else each for each in found]
    return settled(checks)


def station_notes(rated: PumpSet, station: StationResult) -> list[Note]:
    slowest, fastest = EFFICIENCY_SPECIFIC_SPEEDS
    number = station.specific_speed
    flows = [station.free_flow_lps, station.alone_flow_lps or station.free_flow_lps]
    applies = {
        "earlier_pumps": bool(station.earlier),
        "no_suction_loss": station.type == "surface" and not station.suction_loss_m,
        "solar_day": station.power == "solar",
        "generic_pump": station.generic,
        "generic_out_of_range": number is not None
        and (not slowest <= number <= fastest or station.shaft_kw > EFFICIENCY_MAX_KW),
        "curve_extrapolated": not all(rated.covers(flow) for flow in flows),
    }
    return notes_where(applies, station.main)
