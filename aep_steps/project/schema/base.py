"""The building blocks of the schema."""

from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from aep_steps.project.bundle import section_defaults


class Model(BaseModel):
    """A section or a record. Any list of these may be written inline or as the path of a table."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        validate_default=True,
        validate_by_name=True,
        serialize_by_alias=True,
        defer_build=True,
    )


class Record(Model):
    """A row of a table."""

    note: str | None = None


def default(path: str) -> Any:
    """The default kept in config/defaults/, as `section.key` or `section.group.key`."""
    section, *keys = path.split(".")
    value: Any = section_defaults(section)
    for key in keys:
        value = value[key]
    return value


class FileMarker:
    """Marks a text that names a file, relative to the study folder."""


class FromMap:
    """Marks a required value that the loader can read from a route or a terrain."""


def _not_vanishing(value: float) -> float:
    if value < 1e-4:
        raise ValueError(f"{value:g} is too small to be meant; check its unit")
    return value


def _ordered(limits: tuple[float | None, float | None]) -> tuple[float | None, float | None]:
    low, high = limits
    if low is not None and high is not None and low > high:
        raise ValueError("write the least value first: [min, max]")
    return limits


Identifier = Annotated[str, Field(min_length=1)]
FilePath = Annotated[str, Field(min_length=1), FileMarker]
# The outer bounds only keep absurd values from overflowing a calculation.
Positive = Annotated[float, Field(gt=0, le=1e7), AfterValidator(_not_vanishing)]
NonNegative = Annotated[float, Field(ge=0, le=1e9)]
Money = Annotated[float, Field(ge=0, le=1e15)]
Length = Annotated[float, Field(ge=0.01, le=2e6)]
Coordinate = Annotated[float, Field(ge=-1e8, le=1e8)]
Percent = Annotated[float, Field(ge=0, le=100)]
Efficiency = Annotated[float, Field(ge=0.1, le=100)]
Count = Annotated[int, Field(ge=1, le=1_000_000)]
Year = Annotated[int, Field(ge=1800, le=2300)]
Level = Annotated[float, Field(ge=-2000, le=9000)]
Limits = Annotated[tuple[NonNegative | None, NonNegative | None], AfterValidator(_ordered)]
MappedLevel = Annotated[Level, FromMap]
Longitude = Annotated[float, Field(ge=-180, le=180)]
Latitude = Annotated[float, Field(ge=-90, le=90)]
