"""What every step's result is made of."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

Status = Literal["pass", "warn", "fail"]
Value = int | float | str | list[str] | None


class Result(BaseModel):
    """A step's output. It refuses NaN and infinity: a value that cannot be known is None."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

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
    unit: str = ""  # a unit suffix such as "m", "ms" or "lps"
    reason: str | None = None
    details: dict[str, Value] = {}


class Note(Result):
    """An assumption made, or a method used outside its range, that the memo must state."""

    code: str
    subject: str = ""
    details: dict[str, Value] = {}


class Reviewed(Result):
    """The result of a design step."""

    checks: list[Check]
    notes: list[Note]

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


def volume_check(code: str, subject: str, available: float, needed: float, unit: str) -> Check:
    status = volume_status(available, needed)
    return Check(
        code=code,
        subject=subject,
        status=status,
        value=available,
        limit=needed,
        unit=unit,
        reason=None if status == "pass" else "short",
        details={f"missing_{unit}": max(0.0, needed - available)},
    )


def notes_where(applies: dict[str, bool], subject: str = "") -> list[Note]:
    """A note for each code that applies."""
    return [Note(code=code, subject=subject) for code, holds in applies.items() if holds]


class Exports(Result):
    """The result of a step that only writes files."""

    texts: dict[str, str]

    def exports(self) -> dict[str, bytes]:
        return {path: text.encode() for path, text in self.texts.items()}
