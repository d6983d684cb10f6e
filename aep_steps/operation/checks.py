"""Judge the tanks, and hold the model against the chapters."""

from collections.abc import Iterator
from math import ceil
from typing import Any

from aep_steps.core.results import Check, Status, at_least, at_most
from aep_steps.operation.results import Autonomy, Fire, Gap, LowDemand, StationWeek, TankWeek
from aep_steps.operation.runs import Run
from aep_steps.operation.scheme import Scheme
from aep_steps.storage.results import TankResult

_LEAST_HEAD_GAP_M = 0.3
# 17 L/s for two hours is a little over the customary 120 m³.
_FIRE_ROUNDING = 0.03


def _gap(subject: str, quantity: Any, unit: str, memo: float, model: float, allowed: float) -> Gap:
    holds = bool(abs(model - memo) <= allowed + 1e-6)
    return Gap(subject=subject, quantity=quantity, unit=unit, memo=memo, modelled=model, allowed=allowed, holds=holds)


def main_gaps(design: Run, weeks: dict[str, StationWeek], flows_lps: dict[str, float]) -> Iterator[Gap]:
    """`flows_lps` are those of the memo once its pumps are adjusted."""
    scheme = design.model.scheme
    share, energy_share = scheme.study.settings.flow_gap_pct / 100, scheme.study.settings.energy_gap_pct / 100
    for main in (main for main in scheme.mains if main.flow_lps):
        memo, flow = flows_lps.get(main.id, main.flow_lps), float(design.flow(main.id)[0])
        limit = None if main.transfer.solar else scheme.limit_lps(main)
        yield _gap(main.id, "flow", "lps", memo, min([flow, *(limit or [])]), share * memo)
        station, laid = scheme.stations.get(main.id), design.mains[main.id]
        if not (station and laid.pump and station.running_flow_lps and flow > 0):
            continue
        head = float(design.heads[laid.pump_ends[1]][0] - design.heads[laid.pump_ends[0]][0])
        memo = station.running_head_m
        yield _gap(main.id, "head", "m", memo, head, max(_LEAST_HEAD_GAP_M, share * memo))
        memo, week = station.drawn_kw / (3.6 * station.running_flow_lps), weeks.get(main.id)
        # Where a valve stands for the sun or for a yield, it wastes energy that the real pump does not.
        over_the_run = bool(week and week.volume_m3d and scheme.limit_lps(main) is None)
        if week and over_the_run:
            energy = week.energy_kwhd / week.volume_m3d
        else:
            energy = float(design.powers[laid.pump][0]) / (3.6 * flow)
        yield _gap(main.id, "energy", "kwh_m3", memo, energy, energy_share * memo).but(over_the_run=over_the_run)


def swing_gap(scheme: Scheme, week: TankWeek) -> Gap:
    """The chapter's inflow never stops. Real controls add their bands, and feeders with flow to spare need less."""
    basin, settings = scheme.basins[week.id], scheme.study.settings
    filled = {main.end for main in scheme.mains if main.start == week.id} | {week.id}
    bands = sum(
        max((each.band_m3 or 0 for each in scheme.controls if each.tank == tank), default=0) for tank in sorted(filled)
    )
    memo, travel = basin.tank.balancing_m3, (basin.depth_m - basin.reopen_m) * basin.area_m2
    allowed = settings.swing_gap_pct / 100 * memo + settings.volume_gap_pct / 100 * basin.outflow_m3d + bands + travel
    gap = _gap(week.id, "swing", "m3", memo, week.swing_m3, allowed).but(over_the_run=True)
    return gap.but(holds=week.empty_at_h is None and (gap.holds or (week.fills and week.swing_m3 < memo)))


def gap_checks(gaps: list[Gap]) -> list[Check]:
    """One for each tank and each main, on its widest gap."""
    widest: dict[tuple[bool, str], Gap] = {}
    for gap in sorted(gaps, key=lambda gap: (not gap.holds, abs(gap.modelled - gap.memo) / (gap.allowed or 1))):
        widest[gap.quantity == "swing", gap.subject] = gap
    return [
        Check(
            code="swing" if gap.quantity == "swing" else "agreement",
            subject=gap.subject,
            status="pass" if gap.holds else "warn",
            value=gap.modelled,
            limit=gap.memo,
            rule="within",
            tolerance=gap.allowed,
            unit=gap.unit,
            reason=None if gap.holds else gap.quantity,
            margin=abs(margin) if gap.holds else -abs(margin),
            case=["peak_days" if gap.over_the_run else "design_flow"],
        )
        for gap in gaps
        if widest[gap.quantity == "swing", gap.subject] is gap
        for margin in [gap.allowed - abs(gap.modelled - gap.memo)]
    ]


def unproven(code: str, tank: str, unit: str, case: str) -> Check:
    return Check(code=code, subject=tank, status="warn", unit=unit, reason="unsolved", case=[case])


def tank_check(scheme: Scheme, week: TankWeek, sound: bool) -> Check:
    basin, settings = scheme.basins[week.id], scheme.study.settings
    grazes = -week.spare_m3 <= settings.volume_gap_pct / 100 * basin.outflow_m3d
    faults: list[tuple[bool, Status, str]] = [
        (week.empty_at_h is not None, "fail", "empties"),
        (week.reserve_at_h is not None and not grazes, "fail", "reserve"),
        (week.falling, "fail", "falls"),
        (week.reserve_at_h is not None, "warn", "reserve"),
        (not sound, "warn", "unsolved"),
        (not basin.tank.capacity_m3, "warn", "stand_in"),
        (week.pumps_stop_at_h is not None, "warn", "dry_run"),
    ]
    status, reason = next(((status, reason) for found, status, reason in faults if found), ("pass", None))
    fall, falls = max(0.0, -week.daily_change_m3), reason == "falls"
    value, unit = (-fall, "m3d") if falls else (0.0 if reason == "dry_run" else week.spare_m3, "m3")
    since = {"empties": week.empty_at_h, "dry_run": week.pumps_stop_at_h}
    return at_least("operation", week.id, value, 0, unit, ["peak_days"]).but(
        status=status,
        reason=reason,
        details={
            "after_h": since.get(reason or "", week.reserve_at_h),
            "fall_m3d": fall,
            "taken_m3": max(0.0, -week.spare_m3),
        },
        cause=f"volume/{week.id}" if reason == "stand_in" else None,
    )


def age_check(scheme: Scheme, low: LowDemand) -> Check:
    check = at_most("water_age", low.tank, low.age_h, scheme.study.settings.max_age_h, "h", ["low_demand"], "warn")
    if low.runs_dry:
        return check.but(status="fail", reason="dry", value=None, margin=None)
    if check.status == "pass" and not low.settled:
        return check.but(status="warn", reason="ageing", value=None, margin=None, details={"reached_h": low.age_h})
    return check


def autonomy_check(tank: TankResult, found: Autonomy | None, week_fails: bool) -> Check:
    if found is None:
        unknown = unproven("autonomy", tank.id, "h", "cut_off")
        return (
            unknown
            if tank.outflow_m3d and tank.capacity_m3
            else unknown.but(reason="unknown", cause=f"volume/{tank.id}")
        )
    check = at_least("autonomy", tank.id, round(found.lasts_h, 1), found.asked_h, "h", ["cut_off"], "warn")
    if check.status == "pass" or found.needed_m3 is None:
        return check
    details = {
        "start_h": found.start_h,
        "capacity_m3": found.needed_m3,
        "volume_m3": ceil(found.needed_m3 - tank.existing_m3),
    }
    check = check.but(details=details, cause=f"operation/{tank.id}" if week_fails else None)
    if tank.imposed or not tank.outflow_m3d:
        return check.but(reason="volume")  # a reserve in hours would not enlarge it
    reserve_h = 24 * (found.needed_m3 - tank.kept_m3 - tank.base_m3) / tank.outflow_m3d
    return check.but(details=details | {"reserve_h": ceil(2 * reserve_h) / 2})


def fire_reserve_check(network: str, feeding: list[TankResult]) -> Check:
    """Of a network that is checked for fire: its pressures mean little if its tanks keep no water for one."""
    bare = [tank.id for tank in feeding if not tank.fire_m3]
    return Check(
        code="fire_reserve",
        subject=network,
        status="warn" if bare else "pass",
        value=min(tank.fire_m3 for tank in feeding),
        unit="m3",
        reason="none" if bare else None,
        details={"tanks": bare},
        case=["leanest_hour"],
    )


def fire_check(scheme: Scheme, fire: Fire) -> Check:
    hours, least = scheme.study.settings.fire_h, scheme.study.fire_pressure_m
    missed: Status = "warn" if fire.lasts_h >= hours * (1 - _FIRE_ROUNDING) else "fail"
    check = at_least("fire_storage", fire.tank, fire.lasts_h, hours, "h", ["leanest_hour"], missed)
    if check.status != "fail" and least is not None and fire.pressure_m is not None and fire.pressure_m < least - 0.1:
        check = at_least("fire_storage", fire.tank, fire.pressure_m, least, "m", ["leanest_hour"])
        return check.but(reason="pressure", details={"node": fire.node})
    return check.but(cause=f"operation/{fire.tank}")


def explained(check: Check, scheme: Scheme, earlier: list[Check]) -> Check:
    """A fault that a chapter has found already, at this tank or on the way to it, is the cause."""
    if check.status == "pass" or check.cause or check.reason in ("over", "ageing"):
        return check
    line = [main for main in scheme.mains if main.id == check.subject] if check.code == "agreement" else []
    sites = {name for edge in scheme.edges for name in edge if not line and check.subject in scheme.below(name)}
    mains = line or [main for main in scheme.mains if main.end in sites]
    keys = [f"{code}/{check.subject}" for code in ("supply", "volume", "balancing") if not line]
    keys += [f"{code}/{main.id}" for main in mains for code in ("duty", "head")]
    keys += [f"{code}/{site}" for site in sorted(sites) for code in ("yield", "supply", "continuity")]
    failed = {each.key for each in earlier if each.status == "fail"}
    own = f"operation/{check.subject}" if check.code == "swing" else None
    return check.but(cause=next((key for key in keys if key in failed), own))
