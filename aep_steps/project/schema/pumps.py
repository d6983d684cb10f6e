"""Pump curves and stations."""

from typing import Annotated, Literal

from pydantic import Field

from aep_steps.project.schema.base import (
    Count,
    Efficiency,
    Identifier,
    Model,
    NonNegative,
    Percent,
    Positive,
    Record,
    default,
)
from aep_steps.project.schema.hours import Hours

PumpType = Literal["surface", "submersible"]
Adjustment = Literal["hours", "throttle", "trim", "speed"]
Power = Literal["grid", "generator", "solar"]
PumpCount = Annotated[int, Field(ge=1, le=20)]


class PumpPoint(Record):
    model: Identifier
    type: PumpType
    speed_rpm: Positive
    flow_m3h: NonNegative
    head_m: NonNegative
    efficiency_pct: Percent
    npsh_m: NonNegative | None = None


class Station(Record):
    main: Identifier
    model: Identifier | None = None
    duty: PumpCount | None = None
    arrangement: Literal["parallel", "series"] | None = None
    standby: Annotated[int, Field(ge=0, le=20)] = default("pumps.standby")
    suction_head_m: Annotated[float, Field(ge=-50, le=500)] = default("pumps.suction_head_m")
    adjustment: Literal["cheapest"] | Adjustment | None = None
    inertia_kgm2: Positive | None = None
    power: Power = "grid"


class PowerSettings(Model):
    power_factor: Annotated[float, Field(ge=0.3, le=1)] = default("pumps.supply.power_factor")
    margin_pct: NonNegative = default("pumps.supply.margin_pct")
    direct_start_ratio: Positive = default("pumps.supply.direct_start_ratio")
    soft_start_ratio: Positive = default("pumps.supply.soft_start_ratio")
    transformer_overload: Positive = default("pumps.supply.transformer_overload")
    generator_overload: Positive = default("pumps.supply.generator_overload")
    ratings_kva: list[Positive] = default("pumps.supply.ratings_kva")
    fuel_l_kwh: Positive = default("pumps.supply.fuel_l_kwh")
    irradiation_kwh_m2: Annotated[float, Field(ge=0.3, le=12)] = default("pumps.supply.irradiation_kwh_m2")
    performance_ratio: Annotated[float, Field(ge=0.1, le=1)] = default("pumps.supply.performance_ratio")
    sun_hours: Hours = default("pumps.supply.sun_hours")


class PumpSettings(Model):
    adjustment: Literal["cheapest"] | Adjustment = default("pumps.adjustment")
    preferred_range_pct: tuple[Positive, Positive] = default("pumps.preferred_range_pct")
    max_duty: PumpCount = default("pumps.max_duty")
    max_series: Count = default("pumps.max_series")
    max_excess_pct: NonNegative = default("pumps.max_excess_pct")
    max_trim_pct: Percent = default("pumps.max_trim_pct")
    min_speed_pct: Percent = default("pumps.min_speed_pct")
    drive_efficiency_pct: Efficiency = default("pumps.drive_efficiency_pct")
    motor_efficiency_pct: Efficiency = default("pumps.motor_efficiency_pct")
    motor_margin_pct: NonNegative = default("pumps.motor_margin_pct")
    motor_sizes_kw: list[Positive] = default("pumps.motor_sizes_kw")
    npsh_margin_m: NonNegative = default("pumps.npsh_margin_m")
    submergence_m: NonNegative = default("pumps.submergence_m")
    generic_max_flow_lps: Positive = default("pumps.generic_max_flow_lps")
    generic_suction_speed: Positive = default("pumps.generic_suction_speed")


class Pumps(PumpSettings):
    supply: PowerSettings = PowerSettings()
    catalogue: list[PumpPoint] = []
    stations: list[Station] = []
