"""The checks and the stated assumptions of a sized main."""

from aep_steps.adduction.candidates import HEAD_TOLERANCE_M, missing_head
from aep_steps.adduction.results import MainResult
from aep_steps.core.results import Check, Note, Status, notes_where
from aep_steps.hydraulics.friction import TURBULENT_REYNOLDS
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.adduction import AdductionSettings


def _velocity(main: MainResult, settings: AdductionSettings) -> Check:
    slowest, fastest = settings.velocity_ms
    status: Status = "pass"
    reason, limit = None, fastest
    if main.flow_lps == 0:
        status, reason, limit = "warn", "idle", slowest
    elif "too_fast" in main.chosen.faults:
        status, reason = "fail", "too_fast"
    elif "too_slow" in main.chosen.faults:
        status, reason, limit = "warn", "too_slow", slowest
    return Check(
        code="velocity",
        subject=main.id,
        status=status,
        value=main.chosen.velocity_ms,
        limit=limit,
        unit="ms",
        reason=reason,
    )


def _head(main: MainResult, settings: AdductionSettings) -> Check:
    chosen = main.chosen
    tightest = min(main.profile, key=lambda point: point.head_m - point.pipe_m)
    residual = chosen.residual_head_m
    status: Status = "pass"
    reason, value = None, chosen.clearance_m if residual is None else residual
    if residual is not None and residual < -HEAD_TOLERANCE_M and residual <= chosen.clearance_m + HEAD_TOLERANCE_M:
        status, reason = "fail", "no_head"
    elif chosen.clearance_m < -HEAD_TOLERANCE_M:
        blocked = "no_head" in chosen.faults or chosen.clearance_m < -settings.burial_m
        status, reason, value = (
            ("fail", "summit", chosen.clearance_m) if blocked else ("warn", "grazes", chosen.clearance_m)
        )
    elif main.lift_m is not None and main.flow_lps > 0 and not main.has_station:
        status, reason = "warn", "no_pump"
    return Check(
        code="head",
        subject=main.id,
        status=status,
        value=value,
        limit=0,
        unit="m",
        reason=reason,
        details={"missing_m": missing_head(chosen), "chainage_m": tightest.chainage_m, "dn": chosen.dn},
    )


def _pressure_class(main: MainResult, pn_bar: float) -> Check:
    over = "over_class" in main.chosen.faults
    first = main.break_tanks[0] if main.break_tanks else None
    return Check(
        code="pressure_class",
        subject=main.id,
        status="fail" if over else "pass",
        value=main.chosen.max_pressure_m,
        limit=pn_bar * METRES_PER_BAR,
        unit="m",
        reason=None if not over else "break_tank" if first else "over_class",
        details={"needed_bar": main.chosen.max_pressure_m / METRES_PER_BAR}
        | ({"tanks": len(main.break_tanks), "chainage_m": first.chainage_m, "level_m": first.level_m} if first else {}),
    )


def main_checks(main: MainResult, settings: AdductionSettings) -> list[Check]:
    checks = [_velocity(main, settings), _head(main, settings)]
    if main.size.pn_bar is not None:
        checks.append(_pressure_class(main, main.size.pn_bar))
    if main.valve:
        at_risk = main.valve.cavitation_index < settings.cavitation_index
        checks.append(
            Check(
                code="cavitation",
                subject=main.id,
                status="warn" if at_risk else "pass",
                value=main.valve.cavitation_index,
                limit=settings.cavitation_index,
                reason="risk" if at_risk else None,
                details={"loss_m": main.valve.loss_m},
            )
        )
    return checks


def main_notes(main: MainResult) -> list[Note]:
    applies = {
        "straight_profile": not main.surveyed,
        "no_energy_price": main.driven and main.energy_price_per_kwh is None,
        "indicative_pipe_price": main.size.indicative_price,
        "generic_roughness": main.size.roughness_mm is None,
        "no_pressure_class": main.size.pn_bar is None,
        "not_turbulent": 0 < main.reynolds < TURBULENT_REYNOLDS,
        "outside_butterfly_table": main.valve is not None and main.valve.angle_deg is None,
    }
    return notes_where(applies, main.id)
