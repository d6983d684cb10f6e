"""The surge checks, with the cause of each failure."""

from aep_steps.core.results import Check, Status
from aep_steps.transients.layout import Layout, Span
from aep_steps.transients.results import MainSurge
from aep_steps.transients.sizing import TOLERANCE_M


def _tightest(span: Span) -> float:
    return float(span.chainages[(span.steady - span.levels).argmin()])


def _low_cause(layout: Layout, span: Span, surge: MainSurge, imposed: bool) -> str:
    if (span.steady - span.levels).min() < surge.limit_m - TOLERANCE_M:
        return "steady"
    if imposed:
        return "imposed"
    if not span.main.driven:
        return "no_closure"
    return "drains" if layout.rest_head is None else "knee"


def surge_checks(layout: Layout, span: Span, surge: MainSurge, imposed: bool) -> list[Check]:
    """`imposed` tells that the study, and not the sizing, chose the line's devices."""
    extremes = surge.protected
    status: Status = "pass"
    reason = None
    if surge.class_m is None:
        status, reason = "warn", "no_class"
    elif extremes.max_pressure_m > surge.class_m + TOLERANCE_M:
        steady = span.main.chosen.max_pressure_m > surge.class_m
        status, reason = "fail", "steady" if steady else "imposed" if imposed else "over_class"
    low = extremes.min_pressure_m < surge.limit_m - TOLERANCE_M
    cause = _low_cause(layout, span, surge, imposed) if low else None
    return [
        Check(
            code="surge_max",
            subject=surge.id,
            status=status,
            value=extremes.max_pressure_m,
            limit=surge.class_m,
            unit="m",
            reason=reason,
            details={"chainage_m": extremes.max_at_m},
        ),
        Check(
            code="surge_min",
            subject=surge.id,
            status="fail" if low else "pass",
            value=extremes.min_pressure_m,
            limit=surge.limit_m,
            unit="m",
            reason=cause,
            details={"chainage_m": _tightest(span) if cause == "steady" else extremes.min_at_m},
        ),
    ]


def start_check(surge: MainSurge, safe: bool) -> Check:
    start = next(event for event in surge.events if event.kind == "start" and event.subjects == [surge.id])
    return Check(
        code="start_up",
        subject=surge.id,
        status="pass" if safe else "fail",
        value=start.max_pressure_m,
        limit=surge.class_m,
        unit="m",
        reason=None if safe else "unsafe",
        details={"ramp_s": surge.start_ramp_s, "min_pressure_m": start.min_pressure_m},
    )


def not_simulated(name: str, reason: str) -> list[Check]:
    return [
        Check(code=code, subject=name, status="warn", unit="m", reason=reason) for code in ("surge_max", "surge_min")
    ]


def parts_when_steady(layout: Layout, span: Span) -> bool:
    """The grade line passes so far under the pipe that the water would boil: there is no flow to start from."""
    return bool((span.steady - span.levels).min() < layout.vapour - layout.atmosphere)


def parted_checks(layout: Layout, span: Span) -> list[Check]:
    highest, lowest = not_simulated(span.main.id, "no_steady_flow")
    if parts_when_steady(layout, span):
        values = {"value": layout.vapour - layout.atmosphere, "limit": layout.settings.min_pressure_m}
        place = {"chainage_m": _tightest(span)}
        lowest = lowest.model_copy(update=values | {"status": "fail", "reason": "steady", "details": place})
    return [highest, lowest]
