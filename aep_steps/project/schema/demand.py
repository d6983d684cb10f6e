"""Zones, facilities and hourly regimes."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from aep_steps.project.schema.base import (
    Efficiency,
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
GrowthLaw = Literal["geometric", "arithmetic", "incremental"]


class Zone(Record):
    id: Identifier
    population: NonNegative = 0
    census_year: Year | None = None
    growth_pct: Growth | None = None
    migration_pct: Growth = default("demand.migration_pct")
    dotation_lpd: NonNegative | None = None
    k_max_hour: PeakFactor | None = None
    regime: str | None = None
    growth_law: GrowthLaw = "geometric"
    other_uses_pct: Annotated[float, Field(ge=0, le=1000)] = 0
    supply_h: Annotated[float, Field(ge=1, le=24)] = 24


class ZoneYear(Record):
    zone: Identifier
    year: Year
    population: NonNegative | None = None
    dotation_lpd: NonNegative | None = None
    served_pct: Percent | None = None
    volume_m3d: NonNegative | None = None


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
    efficiency_pct: Efficiency | None = None
    k_max_day: PeakFactor = default("demand.k_max_day")
    k_min_day: Annotated[float, Field(gt=0, le=1)] = default("demand.k_min_day")
    peak_hour: Literal["alpha_beta", "from_flow"] = default("demand.peak_hour")
    alpha_max: PeakFactor = default("demand.alpha_max")
    beta_by_population: Annotated[list[tuple[Positive, PeakFactor]], Field(min_length=1)] = default(
        "demand.beta_by_population"
    )
    regime_tolerance_pct: Percent = default("demand.regime_tolerance_pct")
    thin_margin_pct: Percent = default("demand.thin_margin_pct")
    zones: list[Zone]
    by_year: list[ZoneYear] = []
    facilities: list[Facility] = []
    regimes: dict[str, list[RegimeHour]] = {}

    @property
    def loss_factor(self) -> float:
        """What is produced for each cubic metre consumed."""
        return 100 / self.efficiency_pct if self.efficiency_pct else 1 + self.losses_pct / 100

    def series(self, zone: Zone, key: str) -> dict[int, float]:
        """The values that a zone is given by year, earliest first. Its own count for the year of its census."""
        rows = {
            row.year: value for row in self.by_year if row.zone == zone.id and (value := getattr(row, key)) is not None
        }
        if zone.census_year and getattr(zone, key, None) and (rows or key == "population"):
            rows.setdefault(zone.census_year, getattr(zone, key))
        return dict(sorted(rows.items()))

    @field_validator("horizons")
    @classmethod
    def _rising(cls, years: list[int]) -> list[int]:
        if years != sorted(set(years)):
            raise ValueError("give each year once, from the earliest to the design year")
        return years
