"""Interest, energy and equipment prices."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from aep_steps.project.schema.base import (
    Efficiency,
    Model,
    Money,
    NonNegative,
    Percent,
    Record,
    Year,
    default,
)
from aep_steps.project.schema.hours import Hours, spans


class TariffPeriod(Record):
    name: str | None = None
    hours: Hours
    price_per_kwh: NonNegative


class Tariff(Model):
    periods: list[TariffPeriod]
    fixed_per_month: Money = 0
    subscribed_per_kw_month: NonNegative = 0
    drawn_per_kw_month: NonNegative = 0
    subscribed_margin_pct: NonNegative = default("economics.subscribed_margin_pct")

    @model_validator(mode="after")
    def _covers_the_day(self) -> Self:
        covered = sum(end - start for start, end in spans(",".join(period.hours for period in self.periods)))
        if abs(covered - 24) > 1e-6:
            raise ValueError(f"the periods cover {covered:g} hours; give a price for each of the 24")
        return self


class Economics(Model):
    interest_pct: Percent = default("economics.interest_pct")
    life_years: Annotated[int, Field(ge=1, le=200)] = default("economics.life_years")
    energy_price_per_kwh: NonNegative | None = None
    tariff: Tariff | None = None
    pump_efficiency_pct: Efficiency = default("economics.pump_efficiency_pct")
    equipment_price_per_lps_m: NonNegative = default("economics.equipment_price_per_lps_m")
    stages: list[Year] = []

    @model_validator(mode="after")
    def _one_energy_price(self) -> Self:
        if self.tariff and self.energy_price_per_kwh is not None:
            raise ValueError("give energy_price_per_kwh or tariff, not both")
        return self
