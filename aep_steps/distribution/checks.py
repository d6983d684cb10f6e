"""The checks of a solved network."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import fsum

from aep_steps.core.results import Check, Status, Value, at_least, at_most, gap
from aep_steps.distribution.brief import NetworkBrief
from aep_steps.distribution.observations import Observations
from aep_steps.distribution.results import FireCase, NetworkResult, clock
from aep_steps.hydraulics.water import METRES_PER_BAR

_TOLERANCE_M = 0.001
_NAMED = 12
_SHORTFALL_PCT = 0.5
_USEFUL_TAP_SHARE = 0.5
_CASES = {"connection": "peak_hour", "network_class": "at_rest", "fire": "fire", "model": "as_given"}
_OVER_THE_RUN = ("suction", "pressure", "network_velocity", "gradient", "network_class", "delivery", "day")


def _listed(names: list[str]) -> list[str]:
    return [*names[:_NAMED], "…"] if len(names) > _NAMED else names


def _named(names: list[str]) -> dict[str, Value]:
    return {"count": len(names), "names": _listed(names)}


@dataclass(frozen=True)
class _Checker:
    brief: NetworkBrief
    result: NetworkResult
    seen: Observations

    def _count(self, code: str, names: list[str], reason: str, status: Status = "fail") -> Check:
        return Check(
            code=code,
            subject=self.result.id,
            status=status if names else "pass",
            value=len(names),
            limit=0,
            rule="at_most",
            unit="count",
            reason=reason if names else None,
            details=_named(names),
            margin=-len(names),
            case=[_CASES.get(code, "every_hour")],
        )

    def _kinds(self, code: str, found: dict[str, list[str]], grave: tuple[str, ...] = ()) -> Check:
        """A check that can be missed in several ways, each with its own names."""
        found = {kind: names for kind, names in found.items() if names}
        names = list(dict.fromkeys(name for each in found.values() for name in each))
        check = self._count(code, names, next(iter(found), ""), "fail" if found.keys() & grave else "warn")
        details = check.details | {kind: _listed(names) for kind, names in found.items()}
        return check.but(details=details, other_reasons=list(found)[1:])

    def _at(self, check: Check, time_s: int | None, otherwise: str) -> Check:
        return (
            check.but(case=[otherwise])
            if time_s is None
            else check.but(case=["at_time"], case_subjects=[clock(time_s)])
        )

    def _warned(self, *kinds: str) -> dict[str, list[str]]:
        found = {each.kind: each.subjects or [clock(round(3600 * each.first_h))] for each in self.result.warnings}
        return {kind: found.get(kind, []) for kind in kinds}

    def _pressure(self) -> Check:
        result, seen = self.result, self.seen
        least, greatest = self.brief.least_pressure_m, self.brief.settings.pressure_m[1]
        served = [node for node in result.nodes if node.checked]
        lows = sorted((node.min_pressure_m, node.id) for node in served if node.min_pressure_m is not None)
        highs = sorted(((n.max_pressure_m, n.id) for n in served if n.max_pressure_m is not None), reverse=True)
        under = [name for pressure, name in lows if pressure < least - _TOLERANCE_M]
        over = [name for pressure, name in highs if greatest is not None and pressure > greatest + _TOLERANCE_M]
        value, limit, reason, names, cause = lows[0][0] if lows else None, least, None, list[str](), None
        if under:
            reason, names = "low_curable" if result.cure_m else "low", under
            cause = f"day/{result.id}" if seen.dry_s and not seen.cut_off else None
        elif over:
            value, limit, reason, names = highs[0][0], greatest or 0, "high", over
        elif seen.cut_off or seen.dry_s or not lows:
            value, reason, names = None, "unknown", seen.cut_off
            cause = f"{'connection' if seen.cut_off else 'convergence' if seen.unconverged_s else 'day'}/{result.id}"
        check = Check(
            code="pressure",
            subject=result.id,
            status="fail" if reason else "pass",
            value=value,
            limit=limit,
            rule="at_most" if reason == "high" else "at_least",
            unit="m",
            reason=reason,
            other_reasons=(["also_high"] if under and over else []) + (["zoned"] if over and result.zoning else []),
            details=_named(names) | {"cure_m": result.cure_m, "too_high": len(over)},
            margin=gap(limit, value) if reason == "high" else gap(value, limit),
            cause=cause,
        )
        if reason == "high":
            return self._at(check, seen.highest_at_s.get(over[0]), "least_hour" if result.sharing else "at_rest")
        return self._at(check, seen.least_at_s.get(lows[0][1]) if lows else None, "peak_hour")

    def _velocity(self) -> Check:
        slowest, fastest = self.brief.settings.velocity_ms
        pipes = {link.id: link for link in self.result.links}
        speeds = sorted(
            (link.max_velocity_ms, name) for name, link in pipes.items() if link.max_velocity_ms is not None
        )
        fast = [name for speed, name in reversed(speeds) if fastest is not None and speed > fastest + 1e-4]
        slow = [name for speed, name in speeds if slowest is not None and speed < slowest]
        warned = bool(slow) and not fast
        check = Check(
            code="network_velocity",
            subject=self.result.id,
            status="fail" if fast else "warn" if slow else "pass",
            value=speeds[0 if warned else -1][0] if speeds else None,
            limit=slowest if warned else fastest,
            rule="at_least" if warned else "at_most",
            unit="ms",
            reason="too_fast" if fast else "too_slow" if slow else None,
            details=_named(fast or slow),
            margin=None if not speeds else gap(speeds[0][0], slowest) if warned else gap(fastest, speeds[-1][0]),
        )
        timed = speeds and not warned and self.result.peak_time_h is not None
        return self._at(check, pipes[speeds[-1][1]].fastest_at_s if timed else None, "peak_hour")

    def _gradient(self, limit: float) -> Check:
        parts = [(part.max_gradient_m_km or 0, link.id) for link in self.result.links for part in link.parts]
        steep = [name for gradient, name in sorted(parts, reverse=True) if gradient > limit * (1 + 1e-3)]
        steepest = max(parts, default=(0.0, ""))[0]
        check = self._count("gradient", list(dict.fromkeys(steep)), "steep")
        return check.but(value=steepest, limit=limit, unit="m_km", margin=limit - steepest)

    def _classes(self) -> Iterator[Check]:
        spares = sorted(
            (part.pn_bar * METRES_PER_BAR - (part.max_pressure_m or 0), link.id, part.max_pressure_m or 0)
            for link in self.result.links
            for part in link.parts
            if part.pn_bar
        )
        if spares:
            over = list(dict.fromkeys(name for spare, name, _ in spares if spare < -_TOLERANCE_M))
            check, (spare, _, pressure) = self._count("network_class", over, "over_class"), spares[0]
            details = check.details | {"pressure_m": pressure, "class_m": pressure + spare}
            yield check.but(details=details, case=check.case if self.result.peak_time_h is None else ["every_hour"])

    def _fire(self, flow_lps: float) -> Check:
        seen, tried = self.seen, len(self.result.fires)
        cases: list[FireCase] = sorted(self.result.fires + self.result.other_fires, key=lambda case: case.available_lps)
        weak = list(dict.fromkeys(case.node for case in cases if case.available_lps < flow_lps))
        check, least = self._count("fire", weak, "short"), cases[0].available_lps if cases else None
        details = check.details | {"tried": tried, "nodes": seen.hydrants}
        check = check.but(
            value=least, limit=flow_lps, rule="at_least", unit="lps", margin=gap(least, flow_lps), details=details
        )
        if cases and cases[0].time_s is not None:
            check = check.but(reason="short_at_times", case=["fire_at"], case_subjects=[cases[0].hour])
        if tried < seen.hydrants:
            return check.but(other_reasons=["sampled"]) if weak else check.but(status="warn", reason="sampled")
        return check

    def _delivery(self) -> Check:
        seen = self.seen
        check = at_most("delivery", self.result.id, seen.shortfall_pct, _SHORTFALL_PCT, "pct", [])
        cause = "connection" if seen.cut_off else "day" if seen.dry_s else "pressure"
        timed = self.result.day is not None and check.reason
        check = check.but(cause=f"{cause}/{self.result.id}", details={"missing_lps": seen.shortfall_lps})
        return self._at(check, seen.shortfall_at_s if timed else None, "every_hour")

    def _chlorine(self) -> Iterator[Check]:
        least = self.brief.settings.min_chlorine_mgl
        nodes = self.result.nodes
        if residuals := sorted((n.chlorine_mgl, n.id) for n in nodes if n.checked and n.chlorine_mgl is not None):
            check = self._count("chlorine", [name for residual, name in residuals if residual < least], "faint", "warn")
            check = check.but(
                value=residuals[0][0], limit=least, rule="at_least", unit="mgl", margin=residuals[0][0] - least
            )
            if stale := self.seen.unrenewed:
                check = check.but(details=check.details | {"unrenewed": _listed(stale)})
                unknown = {"status": "warn", "reason": "unrenewed", "value": None, "margin": None}
                check = check.but(other_reasons=["unrenewed"]) if check.reason else check.but(**unknown)
            yield check

    def _point_demands(self) -> Iterator[Check]:
        """Taps are left out: their design flow is meant to exceed the peak."""
        points_lps = fsum(node.demand_lps or 0 for node in self.brief.network.nodes)
        if (sharing := self.result.sharing) and points_lps > 0:
            yield at_most("point_demands", self.result.id, points_lps, sharing.peak_lps, "lps", ["peak_hour"], "warn")

    def _taps(self) -> Iterator[Check]:
        taps, standpipes = self.brief.settings.taps, self.result.taps
        heads = sorted((each.pressure_m, each.node) for each in standpipes)
        check = self._count("tap_head", [name for head, name in heads if head < taps.head_m - _TOLERANCE_M], "short")
        yield check.but(
            value=heads[0][0],
            limit=taps.head_m,
            rule="at_least",
            unit="m",
            margin=heads[0][0] - taps.head_m,
            case=["design_flow"],
            cause=f"pressure/{self.result.id}",
        )
        least = _USEFUL_TAP_SHARE * taps.flow_lps
        if flows := sorted((each.low_lps, each.node) for each in standpipes if each.low_lps is not None):
            check = self._count("tap_flow", [name for flow, name in flows if flow < least], "weak", "warn")
            yield check.but(
                value=flows[0][0],
                limit=least,
                rule="at_least",
                unit="lps",
                margin=flows[0][0] - least,
                case=["random_taps"],
                cause=f"tap_head/{self.result.id}",
            )

    def every(self) -> Iterator[Check]:
        settings, result, seen = self.brief.settings, self.result, self.seen
        unbalanced = {"unconverged": list(map(clock, seen.unconverged_s))}
        yield self._kinds("convergence", unbalanced | self._warned("unstable", "valve", "other"), ("unconverged",))
        yield self._count("connection", seen.cut_off, "cut_off")
        yield self._kinds("suction", {"negative": seen.negative, "lift": seen.lifts}, ("negative",))
        yield self._pressure()
        yield self._velocity()
        if settings.max_gradient_m_km:
            yield self._gradient(settings.max_gradient_m_km)
        yield from self._classes()
        if seen.pressure_driven or seen.shortfall_pct > _SHORTFALL_PCT:
            yield self._delivery()
        if settings.fire and seen.hydrants:
            yield self._fire(settings.fire.flow_lps)
        if result.taps:
            yield from self._taps()
        if result.day:
            yield self._count("day", list(map(clock, seen.unserved_s)), "unserved")
        if result.day and result.day.tank_levels_m:
            yield self._kinds("refill", {"empties": seen.emptied, "falls": seen.falling}).but(cause=f"day/{result.id}")
        if any(link.kind == "pump" for link in result.links):
            yield self._kinds("pump_curve", self._warned("pump_flow", "pump_head"))
        if result.inp:
            check = self._kinds("model", seen.mistakes)
            yield check.but(details=check.details | {"formula": result.formula})
        yield from self._chlorine()
        yield from self._point_demands()


def _feeds(brief: NetworkBrief, result: NetworkResult) -> Iterator[Check]:
    for feed in brief.network.feeds:
        tank = brief.tanks.get(feed.tank)
        if (
            tank
            and feed.head_m is not None
            and not tank.floor_m - _TOLERANCE_M <= feed.head_m <= tank.top_m + _TOLERANCE_M
        ):
            held, level = (at_least, tank.floor_m) if feed.head_m < tank.floor_m else (at_most, tank.top_m)
            check = held("feed", f"{result.id} · {tank.id}", feed.head_m, level, "m", ["as_given"], "warn")
            yield check.but(reason="outside_levels", details={"floor_m": tank.floor_m, "top_m": tank.top_m})


def network_checks(brief: NetworkBrief, result: NetworkResult, seen: Observations) -> list[Check]:
    checks = [*_Checker(brief, result, seen).every(), *_feeds(brief, result)]
    if seen.shortened:
        cause = f"day/{result.id}"
        partial = {"status": "warn", "reason": "shortened"}
        return [
            check.but(**partial, cause=None if check.key == cause else cause)
            if check.code in _OVER_THE_RUN and check.status == "pass"
            else check
            for check in checks
        ]
    return checks
