"""Distribution networks."""

from typing import Annotated, Literal

from pydantic import Field

from aep_steps.hydraulics.friction import HeadLoss
from aep_steps.project.schema.base import (
    Coordinate,
    Count,
    FilePath,
    Identifier,
    Latitude,
    Length,
    Level,
    Limits,
    Longitude,
    MappedLevel,
    Model,
    NonNegative,
    Positive,
    Record,
    default,
)

MOST_SIMULATED_HOURS = 744


class NetworkNode(Record):
    id: Identifier
    ground_m: MappedLevel
    x_m: Coordinate | None = None
    y_m: Coordinate | None = None
    lon_deg: Longitude | None = None
    lat_deg: Latitude | None = None
    demand_lps: NonNegative | None = None
    area_ha: NonNegative | None = None
    taps: Annotated[int, Field(ge=0, le=10_000)] | None = None


class NetworkPipe(Record):
    id: Identifier
    from_: Identifier = Field(alias="from")
    to: Identifier
    length_m: Length
    dn: Count | None = None
    pn_bar: Positive | None = None
    serves: bool = True
    existing: bool = False
    twin: bool = False
    check_valve: bool = False


class Feed(Record):
    tank: Identifier
    head_m: Level | None = None


class Booster(Record):
    pipe: Identifier
    head_m: NonNegative | None = None


class ReducingValve(Record):
    pipe: Identifier
    node: Identifier | None = None
    pressure_m: Positive


class Network(Record):
    id: Identifier
    zones: list[Identifier] = []
    inp: FilePath | None = None
    layer: FilePath | None = None
    snap_m: Annotated[float, Field(gt=0, le=100)] = default("distribution.snap_m")
    nodes: list[NetworkNode] = []
    pipes: list[NetworkPipe] = []
    feeds: list[Feed] = []
    boosters: list[Booster] = []
    valves: list[ReducingValve] = []
    estimate: bool = True
    resize: Literal["blank", "all"] = "blank"
    cases: Literal["selection", "all", "none"] = "selection"


class Fire(Model):
    flow_lps: Positive = default("distribution.fire.flow_lps")
    min_pressure_m: NonNegative = default("distribution.fire.min_pressure_m")
    sizing: bool = True
    min_dn: Count = default("distribution.fire.min_dn")


class Taps(Model):
    flow_lps: Positive = default("distribution.taps.flow_lps")
    head_m: Positive = default("distribution.taps.head_m")
    open_pct: Annotated[float, Field(gt=0, le=100)] = default("distribution.taps.open_pct")
    quality_pct: Annotated[float, Field(ge=50, lt=100)] = default("distribution.taps.quality_pct")
    draws: Annotated[int, Field(ge=50, le=20_000)] = default("distribution.taps.draws")


class DistributionSettings(Model):
    catalogue: Identifier | None = None
    pressure_m: Limits = default("distribution.pressure_m")
    velocity_ms: Limits = default("distribution.velocity_ms")
    head_loss: HeadLoss = default("distribution.head_loss")
    max_gradient_m_km: Positive | None = None
    min_dn: Count | None = None
    sizes_per_pipe: Annotated[int, Field(ge=1, le=2)] = default("distribution.sizes_per_pipe")
    neck_cost_pct: NonNegative = default("distribution.neck_cost_pct")
    fire: Fire | None = None
    taps: Taps = Taps()
    simulated_h: Annotated[int, Field(ge=24, le=MOST_SIMULATED_HOURS)] = default("distribution.simulated_h")
    chlorine_mgl: NonNegative = default("distribution.chlorine_mgl")
    chlorine_decay_per_day: NonNegative = default("distribution.chlorine_decay_per_day")
    min_chlorine_mgl: NonNegative = default("distribution.min_chlorine_mgl")
    all_cases_up_to: Count = default("distribution.all_cases_up_to")
    selected_cases: Count = default("distribution.selected_cases")
    evaluations: Annotated[int, Field(ge=100, le=10_000_000)] | None = None
    seed: Annotated[int, Field(ge=0)] = default("distribution.seed")


class Distribution(DistributionSettings):
    networks: list[Network] = []
