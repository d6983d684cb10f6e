"""Judge the tanks, and hold the model against the chapters."""

from collections.abc import Iterator
from math import exp
from typing import Any

from aep_steps.core.results import Check, Status, at_least, at_most
from aep_steps.operation.results import Fire, Gap, LowDemand, StationWeek, TankWeek
from aep_steps.operation.runs import Run
from aep_steps.operation.scheme import Scheme
from aep_steps.operation.situations import AGEING_DAYS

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


def unproven(tank: str) -> Check:
    return Check(code="operation", subject=tank, status="warn", unit="m3", reason="unsolved", case=["peak_days"])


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
    ]
    status, reason = next(((status, reason) for found, status, reason in faults if found), ("pass", None))
    fall, falls = max(0.0, -week.daily_change_m3), reason == "falls"
    value, unit = (-fall, "m3d") if falls else (week.spare_m3, "m3")
    return at_least("operation", week.id, value, 0, unit, ["peak_days"]).but(
        status=status,
        reason=reason,
        details={
            "after_h": week.empty_at_h if reason == "empties" else week.reserve_at_h,
            "fall_m3d": fall,
            "taken_m3": max(0.0, -week.spare_m3),
        },
        cause=f"volume/{week.id}" if reason == "stand_in" else None,
    )


def age_check(scheme: Scheme, low: LowDemand) -> Check:
    check = at_most("water_age", low.tank, low.age_h, scheme.study.settings.max_age_h, "h", ["low_demand"], "warn")
    # In a mixed tank whose water would settle at the limit, it is only this old when the run ends.
    limit_h = scheme.study.settings.max_age_h
    if check.status == "pass" and not low.settled and low.age_h > limit_h * (1 - exp(-24 * AGEING_DAYS / limit_h)):
        check = check.but(status="warn", reason="unsettled", margin=None)
    return check.but(status="fail", reason="dry", value=None, margin=None) if low.runs_dry else check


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
    if check.status == "pass" or check.cause or check.reason == "over":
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
