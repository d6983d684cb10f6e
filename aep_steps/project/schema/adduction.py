"""The mains."""

from typing import Annotated, Literal

from pydantic import Field

from aep_steps.hydraulics.friction import HeadLoss
from aep_steps.project.schema.base import (
    Coordinate,
    Count,
    Efficiency,
    FilePath,
    FromMap,
    Identifier,
    Length,
    Level,
    Limits,
    Model,
    Money,
    NonNegative,
    Positive,
    Record,
    default,
)
from aep_steps.project.schema.catalogue import Material
from aep_steps.project.schema.hours import Hours

MainKind = Literal["pumped", "gravity"]
PipeCount = Annotated[int, Field(ge=1, le=10)]


class GroundPoint(Record):
    chainage_m: NonNegative
    ground_m: Level
    pipe_m: Level | None = None
    x_m: Coordinate | None = None
    y_m: Coordinate | None = None


class Main(Record):
    id: Identifier
    name: str | None = None
    from_: Identifier = Field(alias="from")
    to: Identifier
    kind: MainKind
    length_m: Annotated[Length, FromMap]
    flow_lps: Positive | None = None
    dn: Count | None = None
    pn_bar: Positive | None = None
    count: PipeCount | None = None
    hours: Hours | None = None
    catalogue: Identifier | None = None
    material: Material | None = None
    efficiency_pct: Efficiency | None = None
    suction_loss_m: NonNegative = default("adduction.suction_loss_m")
    route: FilePath | None = None
    profile: list[GroundPoint] = []
    variant: Identifier | None = None


class AdductionSettings(Model):
    catalogue: Identifier | None = None
    head_loss: HeadLoss = default("adduction.head_loss")
    singular_loss_pct: Annotated[float, Field(ge=0, le=200)] = default("adduction.singular_loss_pct")
    velocity_ms: Limits = default("adduction.velocity_ms")
    hours: Hours = default("adduction.hours")
    max_parallel: PipeCount = default("adduction.max_parallel")
    ageing_mm_per_year: NonNegative = default("adduction.ageing_mm_per_year")
    ageing_years: NonNegative | None = None
    burial_m: NonNegative = default("adduction.burial_m")
    max_sections: Annotated[int, Field(ge=1, le=60)] = default("adduction.max_sections")
    min_section_m: NonNegative = default("adduction.min_section_m")
    class_use_pct: Annotated[float, Field(ge=10, le=100)] = default("adduction.class_use_pct")
    surge_reserve_pct: Annotated[float, Field(ge=0, le=80)] = default("adduction.surge_reserve_pct")
    break_tank_cost: Money | None = None
    break_tank_min: Positive = default("adduction.break_tank_min")
    cavitation_index: Positive = default("adduction.cavitation_index")


class Adduction(AdductionSettings):
    mains: list[Main] = []
