"""The checks of a solved network."""

from aep_steps.core.results import Check, Status, Value, gap
from aep_steps.distribution.brief import NetworkBrief
from aep_steps.distribution.results import NetworkResult
from aep_steps.hydraulics.water import METRES_PER_BAR

_TOLERANCE_M = 0.001
# A tank's outlet pipe lies at its floor, where rounding alone makes the pressure negative.
_NEGATIVE_M = -0.05
_NAMED = 12
_CASES = dict.fromkeys(("convergence", "day", "chlorine"), "every_hour") | {
    "connection": "peak_hour",
    "suction": "peak_hour",
    "network_class": "least_hour",
    "fire": "fire",
}


def _named(names: list[str]) -> dict[str, Value]:
    return {"count": len(names), "names": names[:_NAMED] + ["…"] * (len(names) > _NAMED)}


def _count_check(code: str, result: NetworkResult, names: list[str], reason: str, status: Status = "fail") -> Check:
    return Check(
        code=code,
        subject=result.id,
        status=status if names else "pass",
        value=len(names),
        limit=0,
        unit="count",
        reason=reason if names else None,
        details=_named(names),
        margin=-len(names),
        case=[_CASES[code]],
    )


def _pressure(brief: NetworkBrief, result: NetworkResult, cut_off: list[str]) -> Check:
    least, greatest = brief.least_pressure_m, brief.settings.pressure_m[1]
    served = [node for node in result.nodes if node.checked]
    lows = sorted((node.pressure_m, node.id) for node in served if node.pressure_m is not None)
    highs = sorted(((node.max_pressure_m, node.id) for node in served if node.max_pressure_m is not None), reverse=True)
    under = [name for pressure, name in lows if pressure < least - _TOLERANCE_M]
    over = [name for pressure, name in highs if greatest is not None and pressure > greatest + _TOLERANCE_M]
    value, limit, reason, names = lows[0][0] if lows else None, least, None, list[str]()
    if under:
        reason, names = "low_curable" if result.cure_m else "low", under
    elif over:
        value, limit, reason, names = highs[0][0], greatest or 0, "high", over
    elif cut_off or not lows:
        value, reason, names = None, "unknown", cut_off
    return Check(
        code="pressure",
        subject=result.id,
        status="fail" if reason else "pass",
        value=value,
        limit=limit,
        unit="m",
        reason=reason,
        details=_named(names) | {"cure_m": result.cure_m, "too_high": len(over)},
        margin=gap(limit, value) if reason == "high" else gap(value, limit),
        case=["least_hour" if reason == "high" else "peak_hour"],
    )


def _velocity(brief: NetworkBrief, result: NetworkResult) -> Check:
    slowest, fastest = brief.settings.velocity_ms
    speeds = sorted(
        (link.velocity_ms, link.id) for link in result.links if link.kind == "pipe" and link.velocity_ms is not None
    )
    fast = [name for speed, name in reversed(speeds) if fastest is not None and speed > fastest + 1e-4]
    slow = [name for speed, name in speeds if slowest is not None and speed < slowest]
    warned = bool(slow) and not fast
    return Check(
        code="network_velocity",
        subject=result.id,
        status="fail" if fast else "warn" if slow else "pass",
        value=speeds[0 if warned else -1][0] if speeds else None,
        limit=slowest if warned else fastest,
        unit="ms",
        reason="too_fast" if fast else "too_slow" if slow else None,
        details=_named(fast or slow),
        margin=None if not speeds else gap(speeds[0][0], slowest) if warned else gap(fastest, speeds[-1][0]),
        case=["peak_hour"],
    )


def _over_class(result: NetworkResult) -> list[str]:
    classes = {row.dn: row.size.pn_bar * METRES_PER_BAR for row in result.sizes if row.size and row.size.pn_bar}
    highest = {node.id: node.max_pressure_m or 0 for node in result.nodes}
    return [
        link.id
        for link in result.links
        if link.dn in classes and max(highest[link.start], highest[link.end]) > classes[link.dn]
    ]


def network_checks(
    brief: NetworkBrief, result: NetworkResult, cut_off: list[str], unconverged_s: list[int]
) -> list[Check]:
    settings = brief.settings
    suction = sorted((n.pressure_m, n.id) for n in result.nodes if n.kind == "junction" and n.pressure_m is not None)
    times = [f"{time // 3600}:{time // 60 % 60:02d}" for time in unconverged_s]
    checks = [
        _count_check("convergence", result, times, "unconverged"),
        _count_check("connection", result, cut_off, "cut_off"),
        _count_check("suction", result, [name for pressure, name in suction if pressure < _NEGATIVE_M], "negative"),
        _pressure(brief, result, cut_off),
        _velocity(brief, result),
    ]
    if any(row.size and row.size.pn_bar for row in result.sizes):
        checks.append(_count_check("network_class", result, _over_class(result), "over_class"))
    if settings.fire and result.fires:
        weak = [case.node for case in result.fires if case.available_lps < settings.fire.flow_lps]
        weakest = {
            "value": result.fires[0].available_lps,
            "limit": settings.fire.flow_lps,
            "unit": "lps",
            "margin": result.fires[0].available_lps - settings.fire.flow_lps,
        }
        checks.append(_count_check("fire", result, weak, "short").model_copy(update=weakest))
    if result.day:
        poor = [
            f"{hour:g}"
            for hour, p in zip(result.day.hours, result.day.min_pressure_m, strict=True)
            if p is None or p < _NEGATIVE_M
        ]
        checks.append(_count_check("day", result, poor, "unserved"))
    residuals = sorted((n.chlorine_mgl, n.id) for n in result.nodes if n.checked and n.chlorine_mgl is not None)
    if residuals:
        faint = [name for residual, name in residuals if residual < settings.min_chlorine_mgl]
        faintest = {
            "value": residuals[0][0],
            "limit": settings.min_chlorine_mgl,
            "unit": "mgl",
            "margin": residuals[0][0] - settings.min_chlorine_mgl,
        }
        checks.append(_count_check("chlorine", result, faint, "faint", "warn").model_copy(update=faintest))
    for feed in brief.network.feeds:
        tank = brief.tanks.get(feed.tank)
        if (
            tank
            and feed.head_m is not None
            and not tank.floor_m - _TOLERANCE_M <= feed.head_m <= tank.top_m + _TOLERANCE_M
        ):
            checks.append(
                Check(
                    code="feed",
                    subject=f"{result.id} · {tank.id}",
                    status="warn",
                    value=feed.head_m,
                    limit=min(max(feed.head_m, tank.floor_m), tank.top_m),
                    unit="m",
                    reason="outside_levels",
                    details={"floor_m": tank.floor_m, "top_m": tank.top_m},
                    margin=min(feed.head_m - tank.floor_m, tank.top_m - feed.head_m),
                    case=["as_given"],
                )
            )
    return checks
