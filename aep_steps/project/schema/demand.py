"""Zones, facilities and hourly regimes."""

from typing import Annotated

from pydantic import Field, field_validator

from aep_steps.project.schema.base import (
    Identifier,
    Model,
    NonNegative,
    Percent,
    Positive,
    Record,
    Year,
    default,
)

Growth = Annotated[float, Field(ge=-20, le=30)]
PeakFactor = Annotated[float, Field(ge=1, le=24)]


class Zone(Record):
    id: Identifier
    population: NonNegative = 0
    census_year: Year | None = None
    growth_pct: Growth | None = None
    migration_pct: Growth = default("demand.migration_pct")
    dotation_lpd: NonNegative | None = None
    k_max_hour: PeakFactor | None = None
    regime: str | None = None


class Facility(Record):
    zone: Identifier
    category: str | None = None
    name: str | None = None
    count: NonNegative
    unit: str | None = None
    dotation_lpd: NonNegative
    from_year: Year | None = None


class RegimeHour(Record):
    hour: Annotated[int, Field(ge=0, le=23)]
    share_pct: Percent


class Demand(Model):
    horizons: Annotated[list[Year], Field(min_length=1)]
    losses_pct: Annotated[float, Field(ge=0, le=300)] = default("demand.losses_pct")
    k_max_day: PeakFactor = default("demand.k_max_day")
    k_min_day: Annotated[float, Field(gt=0, le=1)] = default("demand.k_min_day")
    alpha_max: PeakFactor = default("demand.alpha_max")
    beta_by_population: Annotated[list[tuple[Positive, PeakFactor]], Field(min_length=1)] = default(
        "demand.beta_by_population"
    )
    regime_tolerance_pct: Percent = default("demand.regime_tolerance_pct")
    thin_margin_pct: Percent = default("demand.thin_margin_pct")
    zones: list[Zone]
    facilities: list[Facility] = []
    regimes: dict[str, list[RegimeHour]] = {}

    @field_validator("horizons")
    @classmethod
    def _rising(cls, years: list[int]) -> list[int]:
        if years != sorted(set(years)):
            raise ValueError("give each year once, from the earliest to the design year")
        return years
