"""What every step's result is made of."""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from math import inf
from typing import Any, Literal, Self, get_args

from pydantic import BaseModel, ConfigDict, field_validator

Status = Literal["pass", "warn", "fail"]
Rule = Literal["at_least", "at_most", "equal", "within"]
Value = int | float | str | list[str] | None


class Result(BaseModel):
    """A step's output. It refuses NaN and infinity: a value that cannot be known is None."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    def but(self, **changes: Any) -> Self:
        return self.model_copy(update=changes)

    def exports(self) -> dict[str, bytes]:
        """The files that it adds to results/, by their path there."""
        return {}


class Check(Result):
    """A value held against its limit. `reason` and `details` select and fill the sentences that explain it."""

    code: str
    subject: str
    status: Status
    value: float | None = None
    limit: float | None = None
    rule: Rule | None = None  # how the value must stand to the limit
    tolerance: float | None = None  # on either side of the limit, where the rule is "within"
    unit: str = ""  # a unit suffix such as "m", "ms" or "lps"
    reason: str | None = None
    other_reasons: list[str] = []  # where it is missed in several ways at once
    details: dict[str, Value] = {}
    margin: float | None = None  # how far inside its limit the value is, in its unit; negative past it
    case: list[str] = []  # the terms of the case that governs it, such as "source_high" or "half_inertia"
    case_subjects: list[str] = []  # what those terms are about, such as the station that runs alone
    cause: str | None = None  # the key of the check whose finding explains this one
    status_alone: Status | None = None  # where it is held to a warning only because its cause fails
    other_cases: list["Check"] = []  # those that are missed too, and that this one stands for
    waiver: str | None = None  # the reason why the study accepts it; a step never sets this

    @property
    def key(self) -> str:
        return f"{self.code}/{self.subject}"

    @property
    def standing(self) -> str:
        """Its status, unless the study accepts it."""
        return "accepted" if self.waiver else self.status


class Note(Result):
    """An assumption made, or a method used outside its range, that the memo must state."""

    code: str
    subject: str = ""
    details: dict[str, Value] = {}


class Reviewed(Result):
    """The result of a design step."""

    checks: list[Check]
    notes: list[Note]

    @field_validator("checks")
    @classmethod
    def _limits_have_rules(cls, checks: list[Check]) -> list[Check]:
        """Not asked of a Check itself, since summary.json lists the checks without their rules."""
        for check in checks:
            if check.limit is not None and (not check.rule or (check.rule == "within" and check.tolerance is None)):
                raise ValueError(f"{check.key} does not say how its value must stand to its limit")
        return checks

    def figures(self) -> dict[str, Any]:
        """What a step adds to summary.json, besides the figures that `dossier.summary` picks."""
        return {}


# A volume that falls short by less than this share is a warning: it is within the rounding of the inputs.
VOLUME_TOLERANCE = 0.005
_ROUNDING = 1e-9


def volume_status(available: float, needed: float) -> Status:
    if available >= needed * (1 - _ROUNDING):
        return "pass"
    return "warn" if available > needed * (1 - VOLUME_TOLERANCE) else "fail"


def worst(statuses: list[Status]) -> Status:
    return "fail" if "fail" in statuses else "warn" if "warn" in statuses else "pass"


def volume_check(code: str, subject: str, available: float, needed: float, unit: str, case: list[str]) -> Check:
    status = volume_status(available, needed)
    return Check(
        code=code,
        subject=subject,
        status=status,
        value=available,
        limit=needed,
        rule="at_least",
        unit=unit,
        reason=None if status == "pass" else "short",
        details={f"missing_{unit}": max(0.0, needed - available)},
        margin=available - needed,
        case=case,
    )


def value_at(source: Any, path: str) -> Any:
    """A dotted path through attributes and keys; None as soon as one step is."""
    for name in path.split("."):
        if source is None:
            return None
        if name.startswith(("_", "model_")):
            raise ValueError(f'"{name}" is not a result')
        source = source[name] if isinstance(source, Mapping) else getattr(source, name)
    return source


def gap(upper: float | None, lower: float | None) -> float | None:
    return None if upper is None or lower is None else upper - lower


def at_least(
    code: str, subject: str, value: float, limit: float, unit: str, case: list[str], missed: Status = "fail"
) -> Check:
    """A check whose reason, where it is missed, is "short"."""
    holds = value >= limit - _ROUNDING * max(1.0, abs(limit))
    status, reason = ("pass", None) if holds else (missed, "short")
    fields = {"code": code, "subject": subject, "value": value, "limit": limit, "unit": unit, "case": case}
    return Check.model_validate(
        fields | {"rule": "at_least", "status": status, "reason": reason, "margin": value - limit}
    )


def at_most(
    code: str, subject: str, value: float, limit: float, unit: str, case: list[str], missed: Status = "fail"
) -> Check:
    """A check whose reason, where it is missed, is "over"."""
    mirrored = at_least(code, subject, limit, value, unit, case, missed)
    return mirrored.but(value=value, limit=limit, rule="at_most", reason=mirrored.reason and "over")


def _gravity(check: Check) -> int:
    return get_args(Status).index(check.status)


def _worse(first: Check, second: Check) -> Check:
    """It keeps the other where that is missed too, so that a waiver of one case cannot hide another."""
    worse = max(first, second, key=lambda each: (_gravity(each), -inf if each.margin is None else -each.margin))
    other = second if worse is first else first
    if other.status == "pass":
        return worse
    return worse.but(other_cases=[*worse.other_cases, other.but(other_cases=[]), *other.other_cases])


def settled(checks: list[Check]) -> list[Check]:
    """One check for each key: where a later step tries another case, the worse one stands.

    A check keeps its cause only if that one is at least as grave, so no failure hides behind a warning.
    """
    kept: dict[str, Check] = {}
    for check in checks:
        kept[check.key] = _worse(kept[check.key], check) if check.key in kept else check

    def explained(check: Check) -> bool:
        cause = kept.get(check.cause or "")
        return cause is not None and _gravity(cause) >= _gravity(check) > 0

    return [check if not check.cause or explained(check) else check.but(cause=None) for check in kept.values()]


def notes_where(applies: dict[str, bool], subject: str = "") -> list[Note]:
    """A note for each code that applies."""
    return [Note(code=code, subject=subject) for code, holds in applies.items() if holds]


class Exports(Result):
    """The result of a step that only writes files."""

    files: dict[str, str]  # each in base 64

    @classmethod
    def of(cls, files: dict[str, bytes]) -> "Exports":
        return cls(files={path: b64encode(data).decode() for path, data in files.items()})

    def exports(self) -> dict[str, bytes]:
        return {path: b64decode(text) for path, text in self.files.items()}
