"""Whether a study accepts a check that is missed, and why a waiver does not hold."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from aep_steps.core.results import Check, Value, at_least, at_most, settled
from aep_steps.core.rounding import decimals_in
from aep_steps.project.analysis import label_of
from aep_steps.project.schema.waivers import Waiver

WAIVER = "waiver"  # the code of the warning that a waiver does not hold
_ANNEX_DECIMALS = 2
_ROUNDING = 1e-9
_AT_ITS_LIMIT = 1e-4
_REMARKS = ("zoned",)  # listed among a check's reasons, but no fault
# Missed in these ways, a check holds another quantity than its usual one, so a bare figure would be ambiguous.
_OTHER_QUANTITY = {
    "agreement": ("head", "energy"),
    "fire_storage": ("pressure",),
    "lone_pump": ("cavitates", "runs_out"),
    "operation": ("falls",),
}


def _side(check: Check) -> int:
    """1 where a greater value is worse, and -1 where a smaller one is."""
    if check.rule in ("at_most", "at_least"):
        return 1 if check.rule == "at_most" else -1
    return -1 if (check.value or 0) < (check.limit or 0) else 1


def _is_past(value: float, bound: float, side: int, unit: str) -> bool:
    """A figure that the memo prints as `bound` is not past it."""
    excess = side * (value - bound) - _ROUNDING * max(1.0, abs(bound))
    printed = () if unit == "count" else (decimals_in(unit, abs(value)), _ANNEX_DECIMALS)
    return excess > max((0.5 * 10**-each for each in printed if round(bound, each) == bound), default=0.0)


def _misses_limit(check: Check, value: float | None) -> bool:
    if value is None or check.limit is None:
        return False
    return _side(check) * (value - check.limit) > _AT_ITS_LIMIT * abs(check.limit)


def _faults(check: Check) -> list[str]:
    return [each for each in (check.reason, *check.other_reasons) if each and each not in _REMARKS]


def _names(check: Check) -> list[str]:
    """The nodes, pipes or parameters at fault. A long list ends with an ellipsis; a parameter has its result."""
    names = check.details.get("names", check.details.get("results"))
    return names if isinstance(names, list) else []


def _bounded(name: str) -> tuple[str, str, float | None]:
    """A parameter, and the side and the value of its bound.

    >>> _bounded("Nitrates ≤ 62,5")
    ('Nitrates', '<', 62.5)
    """
    found = re.fullmatch(r"(.+?)\s*([<>≤≥])=?\s*(inf|\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)", name)
    if not found:
        return name, "", None
    return found[1], "<" if found[2] in "<≤" else ">", float(found[3].replace(",", "."))


def _covers(accepted: str, found: str) -> bool:
    (name, side, bound), (other, other_side, value) = _bounded(accepted), _bounded(found)
    if label_of(name).key != label_of(other).key:
        return False
    if bound is None or value is None:
        return True
    return side == other_side and (value <= bound if side == "<" else value >= bound)


def _count(check: Check) -> int:
    keys = ("count", "too_high") if "also_high" in check.other_reasons else ("count",)
    return sum(each for each in map(check.details.get, keys) if isinstance(each, int)) or len(_names(check))


def _unnamed(waiver: Waiver, check: Check) -> list[str]:
    if "parameters" not in check.details:
        return [name for name in _names(check) if name not in waiver.names]
    return [_bounded(name)[0] for name in _names(check) if not any(_covers(each, name) for each in waiver.names)]


def _unaccepted_faults(waiver: Waiver, check: Check) -> list[str]:
    """A row that lists none accepts what its value measures, and no more."""
    faults = _faults(check)
    if waiver.faults:
        return [each for each in faults if each not in waiver.faults]
    if check.reason in _OTHER_QUANTITY.get(check.code, ()):
        return faults
    within_limit = check.value is not None and check.limit is not None and not _misses_limit(check, check.value)
    if within_limit and (check.status == "fail" or _misses_limit(check, waiver.accepts)):
        return faults
    return [] if check.unit == "count" else faults[1:]


def _warning(waiver: Waiver, reason: str, **details: Value) -> Check:
    return Check(
        code=WAIVER,
        subject=f"{waiver.check} · {waiver.subject}",
        status="warn",
        reason=reason,
        details={"check": waiver.check, "of": waiver.subject} | details,
        case=["as_given"],
    )


def _exceeded(waiver: Waiver, reason: str, value: float, bound: float, side: int, unit: str) -> Check:
    held = (at_most if side > 0 else at_least)(WAIVER, waiver.subject, value, bound, unit, [])
    return _warning(waiver, reason).but(value=value, limit=bound, rule=held.rule, unit=unit, margin=held.margin)


def _objections(waiver: Waiver, check: Check, any_fault: bool = False) -> Iterator[Check]:
    """Each way in which one case of a check goes beyond what the row accepts."""
    side, value, accepts = _side(check), check.value, waiver.accepts
    if not any_fault and (faults := _unaccepted_faults(waiver, check)):
        yield _warning(waiver, "other_fault", faults=faults)
    if accepts is None:
        if value is not None and (check.status == "fail" or _misses_limit(check, value)):
            yield _warning(waiver, "unbounded").but(value=value, unit=check.unit)
    elif value is None:
        yield _warning(waiver, "no_value")
    elif _is_past(value, accepts, side, check.unit):
        yield _exceeded(waiver, "worse", value, accepts, side, check.unit)
    if waiver.status == "warn" and check.status == "fail":
        yield _warning(waiver, "graver")
    if waiver.limit is not None and check.limit is not None and _is_past(check.limit, waiver.limit, -side, check.unit):
        yield _exceeded(waiver, "limit_moved", check.limit, waiver.limit, -side, check.unit)
    if waiver.names and (names := _unnamed(waiver, check)):
        yield _warning(waiver, "other_names", names=names)
    if waiver.count is not None and _count(check) > waiver.count:
        yield _exceeded(waiver, "more", _count(check), waiver.count, 1, "count")


def _objection(waiver: Waiver, check: Check, lesser: bool = False) -> Check | None:
    """On the cases that are as grave as the check or, with `lesser`, on the warnings that its failure stands for."""
    for case in (check, *check.other_cases):
        same_quantity = case is not check and (case.rule, case.unit) == (check.rule, check.unit)
        if (case.status != check.status) == lesser:
            for found in _objections(waiver, case, same_quantity and _misses_limit(case, case.value)):
                return found
    return None


def _holding(check: Check, waivers: Sequence[Waiver]) -> Waiver | None:
    rows = (each for each in waivers if each.key == check.key and check.status != "pass")
    return next((each for each in rows if _objection(each, check) is None), None)


def is_waived(check: Check, waivers: Sequence[Waiver]) -> bool:
    return _holding(check, waivers) is not None


def judged(checks: Iterable[Check], waivers: Sequence[Waiver]) -> list[Check]:
    """Settled, each with the reason of the waiver that holds for it.

    An accepted check neither explains another nor is explained: what follows from it is a finding of its own.
    """
    kept = settled(list(checks))
    waived = {check.key for check in kept if is_waived(check, waivers)}
    kept = [each.but(status=each.status_alone) if each.status_alone and each.cause in waived else each for each in kept]
    reasons = {check.key: waiver.reason for check in kept if (waiver := _holding(check, waivers))}
    return [
        check.but(waiver=reasons.get(check.key), cause=None) if reasons.keys() & {check.key, check.cause} else check
        for check in kept
    ]


def lapses(
    waivers: Sequence[Waiver], checks: Sequence[Check], rejected: Sequence[Check] = (), partial: bool = False
) -> list[Check]:
    """A warning for each waiver that does not hold, from checks that are `judged`.

    A waiver may concern a `rejected` variant alone. After a `partial` run, its check may be yet to come.
    """
    found = []
    for waiver in waivers:
        own, others = ([check for check in each if check.key == waiver.key] for each in (checks, rejected))
        missed = [check for check in own if check.status != "pass"] or [c for c in others if c.status != "pass"]
        if accepted := next((check for check in missed if check.waiver), None):
            if lesser := _objection(waiver, accepted, lesser=True):
                reason = "other_case_worse" if lesser.reason == "worse" else "other_case"
                found.append(lesser.but(reason=reason))
        elif missed:
            found += filter(None, [_objection(waiver, missed[0])])
        elif not partial:
            found.append(_warning(waiver, "passes" if own or others else "gone"))
    return found


def terms_of(check: Check) -> dict[str, Any]:
    """The keys of the narrowest row that accepts a check as it stands, less its reason."""

    def typed(value: float | None) -> float | None:
        decimals = max(_ANNEX_DECIMALS, decimals_in(check.unit, abs(value or 0)))
        return None if value is None else round(value) if check.unit == "count" else round(value, decimals)

    names = [] if "…" in _names(check) else _names(check)
    terms = {
        "check": check.code,
        "subject": check.subject,
        "accepts": typed(check.value),
        "limit": typed(check.limit) or None,
        "status": "warn" if check.status == "warn" else None,
        "faults": _faults(check) or None,
        "names": names or None,
        "count": _count(check) if _count(check) > len(names) else None,
    }
    return {key: value for key, value in terms.items() if value is not None}
