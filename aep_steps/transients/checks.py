"""The surge checks, with the cause of each failure."""

from aep_steps.adduction.results import LineResult
from aep_steps.core.results import Check, Status, at_least, gap, settled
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
    elif extremes.tightest_m > surge.class_m + TOLERANCE_M:
        status, reason = "fail", "imposed" if imposed else "over_class"
    low = extremes.min_pressure_m < surge.limit_m - TOLERANCE_M
    cause = _low_cause(layout, span, surge, imposed) if low else None
    stops = [event for event in surge.events if event.kind != "start"]
    highest = max(stops, key=lambda event: -round(event.spare_m, 3))
    lowest = min(stops, key=lambda event: round(event.min_pressure_m, 3))
    return [
        Check(
            code="surge_max",
            subject=surge.id,
            status=status,
            value=extremes.tightest_m,
            limit=surge.class_m,
            rule="at_most",
            unit="m",
            reason=reason,
            details={"chainage_m": extremes.tightest_at_m},
            margin=gap(surge.class_m, extremes.tightest_m),
            case=list(dict.fromkeys(highest.case + (["source_high"] if surge.level_allowance_m > 0 else []))),
            case_subjects=highest.subjects,
        ),
        at_least("surge_min", surge.id, extremes.min_pressure_m, surge.limit_m, "m", lowest.case).but(
            status="fail" if low else "pass",
            reason=cause,
            details={"chainage_m": _tightest(span) if cause == "steady" else extremes.min_at_m},
            case_subjects=lowest.subjects,
            cause=f"head/{surge.id}" if cause == "steady" else None,
        ),
    ]


def closure_checks(surge: MainSurge) -> list[Check]:
    if surge.device.closure_s is None or surge.least_closure_s is None:
        return []
    check = at_least("closure", surge.id, surge.device.closure_s, surge.least_closure_s, "s", ["closure"], "warn")
    return [check.but(case_subjects=[surge.id])]


def start_check(surge: MainSurge, line: list[MainSurge], stops: list[Check], safe: bool) -> Check:
    """On the main of the line that the start brings nearest its class."""
    starts = [
        (each, event)
        for each in line
        for event in each.events
        if event.kind == "start" and event.subjects == [surge.id]
    ]
    start = min((event for _, event in starts), key=lambda event: event.spare_m)
    lowest = min(event.min_pressure_m for _, event in starts)
    above = gap(start.tightest_class_m, start.tightest_m)
    on_the_low_side = lowest < surge.limit_m - TOLERANCE_M or above is None
    return Check(
        code="start_up",
        subject=surge.id,
        status="pass" if safe else "fail",
        value=lowest if on_the_low_side else start.tightest_m,
        limit=surge.limit_m if on_the_low_side else start.tightest_class_m,
        rule="at_least" if on_the_low_side else "at_most",
        unit="m",
        reason=None if safe else "unsafe",
        details={"ramp_s": surge.start_ramp_s, "min_pressure_m": lowest, "max_pressure_m": start.tightest_m},
        margin=lowest - surge.limit_m if on_the_low_side else above,
        case=start.case,
        case_subjects=[surge.id],
        cause=next((check.key for check in stops if check.reason == "steady"), None),
    )


def not_simulated(line: LineResult, reason: str, cause: str | None) -> list[Check]:
    """One finding for the line: its cause, or else the first of these."""
    first, *others = (
        Check(code=code, subject=main.id, status="warn", unit="m", reason=reason, case=["not_simulated"], cause=cause)
        for main in line.mains
        for code in ("surge_max", "surge_min")
    )
    return [first, *(check.but(cause=cause or first.key) for check in others)]


def parts_when_steady(layout: Layout, span: Span) -> bool:
    """The grade line passes so far under the pipe that the water would boil: there is no flow to start from."""
    return bool((span.steady - span.levels).min() < layout.vapour - layout.atmosphere)


def parted_checks(layout: Layout) -> list[Check]:
    value, limit = layout.vapour - layout.atmosphere, layout.settings.min_pressure_m
    parted = [
        at_least("surge_min", name, value, limit, "m", ["design_flow"]).but(
            status="fail", reason="steady", details={"chainage_m": _tightest(span)}, cause=f"head/{name}"
        )
        for name, span in layout.spans.items()
        if parts_when_steady(layout, span)
    ]
    return settled(not_simulated(layout.line, "no_steady_flow", parted[0].key) + parted)
