"""The checks and the stated assumptions of a sized main."""

from math import ceil, inf

import numpy as np

from aep_steps.adduction.candidates import HEAD_TOLERANCE_M
from aep_steps.adduction.profile import least_covers
from aep_steps.adduction.ranking import missing_head
from aep_steps.adduction.results import MainResult, Section, Site
from aep_steps.core.results import Check, Note, Status, at_least, at_most, gap, notes_where
from aep_steps.core.trench import outer_mm
from aep_steps.hydraulics.friction import TURBULENT_REYNOLDS
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.builtin import has_generic_friction
from aep_steps.project.schema.adduction import AdductionSettings
from aep_steps.project.schema.works import Works

_LAYING_TOLERANCE_M = 0.01
_SITE_TOLERANCE_M = 1.0


def _velocity(main: MainResult, settings: AdductionSettings) -> Check:
    slowest, fastest = settings.velocity_ms
    status: Status = "pass"
    velocities = [each.velocity_ms for each in main.sections]
    reason, limit, velocity = None, fastest, max(velocities)
    if main.flow_lps == 0:
        status, reason, limit = "warn", "idle", slowest
    elif "too_fast" in main.chosen.faults:
        status, reason = "fail", "too_fast"
    elif "too_slow" in main.chosen.faults:
        status, reason, limit, velocity = "warn", "too_slow", slowest, min(velocities)
    return Check(
        code="velocity",
        subject=main.id,
        status=status,
        value=velocity,
        limit=limit,
        rule="at_least" if status == "warn" else "at_most",
        unit="ms",
        reason=reason,
        margin=gap(velocity, limit) if status == "warn" else gap(limit, velocity),
        case=["design_flow"],
    )


def _head(main: MainResult, settings: AdductionSettings) -> Check:
    chosen = main.chosen
    tightest = min(main.profile, key=lambda point: point.head_m - point.clear_m)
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
    elif main.built_tanks:
        value = min(max(0.0, reach.start_m - reach.head_loss_m - reach.end_m) for reach in main.reaches)
    case = ["tank_full" if main.driven else "source_low", *(["pipe_aged"] if main.ages else [])]
    details = {"missing_m": missing_head(chosen), "chainage_m": tightest.chainage_m, "dn": chosen.dn}
    return at_least("head", main.id, value, 0, "m", case).but(status=status, reason=reason, details=details)


def _class_case(main: MainResult, section: Section) -> list[str]:
    points = [point for point in main.profile if section.from_m - 1e-6 <= point.chainage_m <= section.to_m + 1e-6]
    if section.max_pressure_m > max(point.static_m - point.pipe_m for point in points) + HEAD_TOLERANCE_M:
        return ["running", "tank_full", "pipe_aged"] if main.ages else ["running", "tank_full"]
    return ["at_rest", "tank_full" if main.driven else "source_high"]


def _pressure_class(main: MainResult, use: float) -> Check:
    """On the section that stands nearest its class."""
    section = min(main.sections, key=lambda each: (each.class_m or inf) * use - each.max_pressure_m)
    pressure, limit = section.max_pressure_m, (section.class_m or 0) * use
    over = "over_class" in main.chosen.faults
    first = main.break_tanks[0] if main.break_tanks else None
    return at_most("pressure_class", main.id, pressure, limit, "m", _class_case(main, section)).but(
        status="fail" if over else "pass",
        reason=None if not over else "break_tank" if first else "over_class",
        details={"needed_bar": ceil(10 * pressure / use / METRES_PER_BAR) / 10}
        | ({"tanks": len(main.break_tanks), "chainage_m": first.chainage_m, "level_m": first.level_m} if first else {}),
    )


def main_checks(main: MainResult, settings: AdductionSettings) -> list[Check]:
    checks = [_velocity(main, settings), _head(main, settings)]
    if any(each.class_m for each in main.sections):
        checks.append(_pressure_class(main, settings.class_use_pct / 100))
    if valves := [reach.valve for reach in main.reaches if reach.valve]:
        valve = min(valves, key=lambda each: each.cavitation_index)
        check = at_least(
            "cavitation", main.id, valve.cavitation_index, settings.cavitation_index, "", valve.case, "warn"
        )
        checks.append(check.but(reason=check.reason and "risk", details={"loss_m": valve.greatest_loss_m}))
    return checks


def laying_check(main: MainResult, works: Works) -> Check:
    """Its cover, its depth and its slopes. It counts the points that miss one of them."""
    along, ground, axis = np.array([(point.chainage_m, point.ground_m, point.pipe_m) for point in main.profile]).T
    halves = np.array([outer_mm(main.section_at(at - 1e-6).size) / 2000 for at in along.tolist()])
    cover, runs = ground - axis - halves, np.diff(along)
    slopes = np.append(100 * np.diff(axis + halves if main.graded else axis) / runs, np.inf)
    # A pipe that leaves a buried tank is as deep as its floor.
    buried = max(main.profile[end].ground_m - main.profile[end].clear_m for end in (0, -1)) if main.graded else 0
    missed = {
        "shallow": cover < least_covers(along, works) - _LAYING_TOLERANCE_M,
        "deep": cover > max(works.max_cover_m, buried + works.cover_m) + _LAYING_TOLERANCE_M,
        "flat": (slopes < works.rising_slope_pct - 1e-3)
        & (slopes > 1e-3 - works.falling_slope_pct)
        & np.append(runs > 1, False),
    }
    reasons, count = (
        [kind for kind, flags in missed.items() if flags.any()],
        int(np.any(list(missed.values()), axis=0).sum()),
    )
    return at_most("laying", main.id, count, 0, "count", ["as_laid"], "warn").but(
        reason=next(iter(reasons), None),
        other_reasons=reasons[1:],
        details={f"{kind}_at_m": round(along[missed[kind]][0]) for kind in reasons}
        | {"least_cover_m": float(cover.min()), "greatest_cover_m": float(cover.max())},
    )


def main_notes(main: MainResult, sites: dict[str, Site]) -> list[Note]:
    transfer = main.transfer
    applies = {
        "straight_profile": not main.surveyed,
        "profile_off_site": any(
            abs(point.ground_m - sites[site].ground_m) > _SITE_TOLERANCE_M
            for point, site in ((main.profile[0], main.start), (main.profile[-1], main.end))
            if main.surveyed
        ),
        "no_energy_price": main.driven and main.energy_price_per_kwh is None and not main.imposed,
        "no_energy_cost": main.driven and main.energy_price_per_kwh is None and main.imposed,
        "solar_price": transfer.solar and main.energy_price_per_kwh is not None,
        "laying_unpriced": main.laying_unpriced,
        "no_riser_loss": main.has_station
        and sites[main.start].kind in ("borehole", "well")
        and not main.suction_loss_m,
        "inherited_hours": not main.driven and transfer.inherited_hours and transfer.hours_per_day < 24,
        "controlling_pass": main.summit is not None,
        "plant_at_arrival": sites[main.end].plant_head_m > 0,
        "indicative_pipe_price": main.size.indicative_price,
        "generic_roughness": has_generic_friction(main.size, main.law),
        "no_pressure_class": any(each.class_m is None for each in main.sections),
        "not_turbulent": 0 < main.reynolds < TURBULENT_REYNOLDS,
        "outside_butterfly_table": main.valve is not None and main.valve.angle_deg is None,
    }
    return notes_where(applies, main.id)
