"""An irrigation network on demand."""

from typing import Annotated

from pydantic import Field

from aep_steps.hydraulics.friction import HeadLoss
from aep_steps.project.schema.base import (
    Coordinate,
    Identifier,
    Length,
    Level,
    Limits,
    Model,
    NonNegative,
    Positive,
    Record,
    default,
)


class IrrigationSource(Model):
    node: Identifier
    head_m: Level | None = None
    level_m: Level | None = None
    yield_lps: NonNegative | None = None
    shares: Identifier | None = None


class IrrigationNode(Record):
    id: Identifier
    ground_m: Level
    x_m: Coordinate | None = None
    y_m: Coordinate | None = None
    area_ha: NonNegative | None = None
    outlet_lps: NonNegative | None = None


class IrrigationPipe(Record):
    id: Identifier
    from_: Identifier = Field(alias="from")
    to: Identifier
    length_m: Length


class Irrigation(Model):
    catalogue: Identifier
    source: IrrigationSource
    specific_flow_lps_ha: Positive
    use_ratio: Annotated[float, Field(gt=0, le=1)] = default("irrigation.use_ratio")
    quality_pct: Annotated[float, Field(ge=50, lt=100)] = default("irrigation.quality_pct")
    min_pressure_m: NonNegative = default("irrigation.min_pressure_m")
    velocity_ms: Limits = default("irrigation.velocity_ms")
    head_loss: HeadLoss = default("irrigation.head_loss")
    singular_loss_pct: NonNegative = default("irrigation.singular_loss_pct")
    season_days: Annotated[float, Field(gt=0, le=366)] = default("irrigation.season_days")
    draws: Annotated[int, Field(ge=100, le=20_000)] = default("irrigation.draws")
    seed: Annotated[int, Field(ge=0)] = default("irrigation.seed")
    nodes: Annotated[list[IrrigationNode], Field(min_length=2)]
    pipes: Annotated[list[IrrigationPipe], Field(min_length=1)]
