"""The checks and the stated assumptions of a sized main."""

from math import ceil

from aep_steps.adduction.candidates import HEAD_TOLERANCE_M, missing_head
from aep_steps.adduction.results import MainResult, Site
from aep_steps.core.results import Check, Note, Status, at_least, gap, notes_where
from aep_steps.hydraulics.friction import TURBULENT_REYNOLDS
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.builtin import has_generic_friction
from aep_steps.project.schema.adduction import AdductionSettings


def _velocity(main: MainResult, settings: AdductionSettings) -> Check:
    slowest, fastest = settings.velocity_ms
    status: Status = "pass"
    reason, limit, velocity = None, fastest, main.chosen.velocity_ms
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
        value=velocity,
        limit=limit,
        unit="ms",
        reason=reason,
        margin=gap(velocity, limit) if status == "warn" else gap(limit, velocity),
        case=["design_flow"],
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
        margin=value,
        case=["tank_full" if main.driven else "source_low", *["pipe_aged"] * main.ages],
    )


def _class_case(main: MainResult) -> list[str]:
    if main.chosen.max_pressure_m > main.static_head_m - min(point.pipe_m for point in main.profile) + HEAD_TOLERANCE_M:
        return ["running", "tank_full", *["pipe_aged"] * main.ages]
    return ["at_rest", "tank_full" if main.driven else "source_high"]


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
        details={"needed_bar": ceil(10 * main.chosen.max_pressure_m / METRES_PER_BAR) / 10}
        | ({"tanks": len(main.break_tanks), "chainage_m": first.chainage_m, "level_m": first.level_m} if first else {}),
        margin=pn_bar * METRES_PER_BAR - main.chosen.max_pressure_m,
        case=_class_case(main),
    )


def main_checks(main: MainResult, settings: AdductionSettings) -> list[Check]:
    checks = [_velocity(main, settings), _head(main, settings)]
    if main.size.pn_bar is not None:
        checks.append(_pressure_class(main, main.size.pn_bar))
    if main.valve:
        index, least = main.valve.cavitation_index, settings.cavitation_index
        check = at_least("cavitation", main.id, index, least, "", main.valve.case, "warn")
        checks.append(check.but(reason=check.reason and "risk", details={"loss_m": main.valve.greatest_loss_m}))
    return checks


def main_notes(main: MainResult, sites: dict[str, Site]) -> list[Note]:
    transfer = main.transfer
    applies = {
        "straight_profile": not main.surveyed,
        "no_energy_price": main.driven and main.energy_price_per_kwh is None and not main.imposed,
        "no_energy_cost": main.driven and main.energy_price_per_kwh is None and main.imposed,
        "solar_price": transfer.solar and main.energy_price_per_kwh is not None,
        "laying_unpriced": main.laying_unpriced,
        "no_riser_loss": main.has_station
        and sites[main.start].kind in ("borehole", "well")
        and not main.suction_loss_m,
        "inherited_hours": not main.driven and transfer.inherited_hours and transfer.hours_per_day < 24,
        "plant_at_arrival": sites[main.end].plant_head_m > 0,
        "indicative_pipe_price": main.size.indicative_price,
        "generic_roughness": has_generic_friction(main.size, main.law),
        "no_pressure_class": main.size.pn_bar is None,
        "not_turbulent": 0 < main.reynolds < TURBULENT_REYNOLDS,
        "outside_butterfly_table": main.valve is not None and main.valve.angle_deg is None,
    }
    return notes_where(applies, main.id)
