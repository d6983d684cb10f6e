"""The places that mains join: sources, tanks and junctions."""

from typing import Annotated, Literal

from pydantic import Field

from aep_steps.project.schema.base import (
    Coordinate,
    Count,
    Identifier,
    Latitude,
    Level,
    Longitude,
    MappedLevel,
    Money,
    NonNegative,
    Percent,
    Positive,
    Record,
    Year,
    default,
)
from aep_steps.project.schema.water import Measurement

SourceKind = Literal["borehole", "well", "spring", "intake", "tapping"]


class Place(Record):
    id: Identifier
    name: str | None = None
    x_m: Coordinate | None = None
    y_m: Coordinate | None = None
    lon_deg: Longitude | None = None
    lat_deg: Latitude | None = None


class Source(Place):
    kind: SourceKind
    ground_m: Level | None = None
    level_m: Level | None = None
    lowest_level_m: Level | None = None
    dynamic_depth_m: NonNegative | None = None
    pressure_m: NonNegative | None = None
    yield_lps: NonNegative | None = None
    from_year: Year | None = None
    priority: Count | None = None
    into: Identifier | None = None
    analysis: list[Measurement] = []
    treated: bool | None = None

    @property
    def water_level_m(self) -> float | None:
        """The level that water leaves from. A spring with no other level rises at the ground."""
        if self.level_m is not None or self.ground_m is None:
            return self.level_m
        if self.dynamic_depth_m is not None:
            return self.ground_m - self.dynamic_depth_m
        if self.pressure_m is not None:
            return self.ground_m + self.pressure_m
        return self.ground_m if self.kind == "spring" else None


class Tank(Place):
    floor_m: MappedLevel
    inlet_m: Level | None = None
    ground_m: Level | None = None
    water_depth_m: Positive | None = None
    cells: Count = default("storage.cells")
    serves: list[Identifier] = []
    fire_reserve_m3: NonNegative | None = None
    autonomy_h: NonNegative | None = None
    retention_min: NonNegative | None = None
    day_share_pct: Annotated[float, Field(ge=0, le=1000)] | None = None
    dead_pct: Percent = 0
    reserve_h: NonNegative = 0
    volume_m3: NonNegative | None = None
    existing_m3: NonNegative = 0
    cost: Money | None = None
    variant: Identifier | None = None

    @property
    def top_m(self) -> float:
        """The top water level; the inlet stands for it where no depth is given."""
        if self.water_depth_m is not None:
            return self.floor_m + self.water_depth_m
        return self.floor_m if self.inlet_m is None else self.inlet_m

    @property
    def arrival_m(self) -> float:
        """The level that a feeder must reach: a drowned inlet still faces the full tank."""
        return self.top_m if self.inlet_m is None else max(self.inlet_m, self.top_m)


class Junction(Place):
    ground_m: MappedLevel
