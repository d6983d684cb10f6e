"""The checks and the stated assumptions of a station."""

from aep_steps.core.results import VOLUME_TOLERANCE, Check, Note, Status, notes_where
from aep_steps.hydraulics.pump_laws import EFFICIENCY_MAX_KW, EFFICIENCY_SPECIFIC_SPEEDS
from aep_steps.pumps.curves import PumpSet
from aep_steps.pumps.duty import Duty
from aep_steps.pumps.results import StationResult


def _duty(duty: Duty, pumps: PumpSet, station: StationResult) -> Check:
    low, high = duty.settings.preferred_range_pct
    asked = next((option for option in station.options if option.method == duty.wanted_adjustment), None)
    status: Status = "pass"
    reason = None
    if station.adjustment is None:
        status, reason = "fail", "too_weak"
    elif not pumps.covers(station.running_flow_lps):
        status, reason = "fail", "off_curve"
    elif station.running_flow_lps < duty.flow * (1 - VOLUME_TOLERANCE):
        status, reason = "fail", "pushed_back"
    elif asked and asked.obstacle and not station.generic:
        status, reason = "warn", "poor_adjustment" if asked.method == station.adjustment else "other_adjustment"
    elif not low <= station.best_flow_pct <= high:
        status, reason = "warn", "off_best"
    return Check(
        code="duty",
        subject=station.main,
        status=status,
        value=station.running_flow_lps,
        limit=duty.flow,
        unit="lps",
        reason=reason,
        details={"model": station.model, "head_m": duty.head, "best_flow_pct": station.best_flow_pct},
    )


def station_checks(duty: Duty, pumps: PumpSet, station: StationResult) -> list[Check]:
    checks = [_duty(duty, pumps, station)]
    available, required = station.npsh_available_m, station.npsh_required_m
    if required is None:
        return [
            *checks,
            Check(code="npsh", subject=station.main, status="warn", value=available, unit="m", reason="unknown"),
        ]
    limit = required + duty.settings.npsh_margin_m
    enough = available >= limit - 1e-9
    npsh = Check(
        code="npsh",
        subject=station.main,
        status="pass" if enough else "fail",
        value=available,
        limit=limit,
        unit="m",
        reason=None if enough else "short",
        details={"missing_m": max(0.0, limit - available)},
    )
    return [*checks, npsh]


def station_notes(rated: PumpSet, station: StationResult) -> list[Note]:
    slowest, fastest = EFFICIENCY_SPECIFIC_SPEEDS
    number = station.specific_speed
    flows = [station.free_flow_lps, station.alone_flow_lps or station.free_flow_lps]
    applies = {
        "generic_pump": station.generic,
        "generic_out_of_range": number is not None
        and (not slowest <= number <= fastest or station.shaft_kw > EFFICIENCY_MAX_KW),
        "curve_extrapolated": not all(rated.covers(flow) for flow in flows),
    }
    return notes_where(applies, station.main)
