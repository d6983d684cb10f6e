"""Unit prices, and the rates of the estimate."""

from typing import Annotated, Literal

from pydantic import Field

from aep_steps.project.schema.base import (
    Count,
    Identifier,
    Model,
    Money,
    NonNegative,
    Percent,
    Record,
    default,
)

PricedItem = Literal[
    "pipe_laying", "excavation", "rock_excavation", "bedding", "surround", "backfill", "spoil",
    "air_valve", "drain_valve", "isolation_valve", "check_valve", "regulating_valve", "irrigation_outlet",
    "road_crossing", "rail_crossing", "watercourse_crossing", "other_crossing",
    "tank", "elevated_tank", "tank_pipework",
    "pump", "station", "booster", "soft_starter", "pilot_line", "radio_link", "float_valve",
    "air_vessel", "relief_valve", "surge_tower", "flywheel", "bypass", "valve_actuator",
    "thrust_block", "anchor_block", "network_valve", "washout", "hydrant", "connection",
    "intake", "intake_pumps", "raw_water_main", "raw_water_link", "riser", "speed_drive",
    "transformer", "generator", "solar_array", "fuel", "standpipe", "orifice",
    "reducing_valve", "anti_cavitation", "flow_control_valve", "surge_protection", "anode", "rectifier",
    "chlorinator", "aerator", "flocculator", "settler", "filter", "contact_tank",
    "chlorine", "coagulant",
]  # fmt: skip
Life = Annotated[int, Field(ge=1, le=200)]


class UnitPrice(Record):
    item: PricedItem
    dn: Count | None = None
    price: Money
    life_years: Life | None = None


class Extra(Record):
    lot: Identifier = "other"
    name: Identifier
    unit: str | None = None
    quantity: NonNegative = 1
    price: Money | None = None
    life_years: Life | None = None


class RunningCost(Record):
    name: Identifier
    cost_per_year: Money


class Estimate(Model):
    prices: list[UnitPrice] = []
    extras: list[Extra] = []
    running: list[RunningCost] = []
    supply_only: list[Identifier] = []
    contingency_pct: Percent = default("estimate.contingency_pct")
    tax_pct: Percent = default("estimate.tax_pct")
    maintenance_pct: Percent = default("estimate.maintenance_pct")
