"""What the run of the whole scheme gives."""

from typing import Any, Literal

from aep_steps.core.results import Result, Reviewed


class TankWeek(Result):
    id: str
    capacity_m3: float
    depth_m: float
    reserve_m: float  # the height of its fire reserve and its dead volume
    lowest_m: float  # like every level here, above its floor
    highest_m: float
    spare_m3: float  # above its reserve, at its lowest
    daily_change_m3: float  # the mean of the last three days
    swing_m3: float  # the greatest of a day
    reserve_at_h: float | None  # when it first draws on its reserve, or empties
    empty_at_h: float | None
    pumps_stop_at_h: float | None  # when it first falls to the dry-run stop of the pumps that draw from it
    falling: bool
    fills: bool
    levels_m: list[float]  # every half hour


class StationWeek(Result):
    """Its figures are those of a mean day."""

    main: str
    starts_per_day: float
    most_starts_per_hour: int
    running_h: float
    volume_m3d: float
    energy_kwhd: float
    by_period_kwhd: list[float]
    daily_cost: float | None
    runs_h: list[tuple[float, float]]


class SourceWeek(Result):
    id: str
    yield_lps: float | None
    greatest_flow_lps: float
    volume_m3d: float


class Pressures(Result):
    """Along a main while it flows, or at the nodes of a network."""

    id: str
    kind: Literal["main", "network"]
    min_pressure_m: float
    max_pressure_m: float


class Gap(Result):
    subject: str
    quantity: Literal["flow", "head", "energy", "swing"]
    unit: str
    memo: float
    modelled: float
    allowed: float
    holds: bool
    over_the_run: bool = False  # or else at the design's own state


class LowDemand(Result):
    tank: str
    age_h: float
    settled: bool  # False: the water was still ageing when the run ended
    runs_dry: bool


class Fire(Result):
    tank: str
    node: str | None  # of its network; None where the fire is drawn at the tank
    start_h: int
    left_m3: float
    lasts_h: float
    pressure_m: float | None


class Outage(Result):
    """Works whose loss has the same effect."""

    sources: list[str]
    stations: list[str]
    mains: list[str]
    start_h: int
    dry_after_h: dict[str, float | None]  # by zone; None where it outlasts the run


class Autonomy(Result):
    """Of a tank whose feeders all stop."""

    tank: str
    asked_h: float
    start_h: int
    lasts_h: float
    outlasts_run: bool  # it lasts longer than `lasts_h`
    needed_m3: float | None  # where it falls short, a capacity that would do


class OperationResult(Reviewed):
    days: int
    tanks: list[TankWeek]
    stations: list[StationWeek]
    sources: list[SourceWeek]
    pressures: list[Pressures]
    gaps: list[Gap]
    low_year: int | None
    low_demand: list[LowDemand]
    fire_lps: float
    fires: list[Fire]
    outages: list[Outage]
    autonomies: list[Autonomy]
    model: str

    @property
    def dry_spells(self) -> list[tuple[float, str, Outage]]:
        """The hours after which each outage leaves each zone dry."""
        spells = ((hours, zone, each) for each in self.outages for zone, hours in each.dry_after_h.items())
        return [(hours, zone, outage) for hours, zone, outage in spells if hours is not None]

    def tanks_that(self, status: str) -> list[str]:
        return [check.subject for check in self.checks if check.code == "operation" and check.status == status]

    def exports(self) -> dict[str, bytes]:
        return {"scheme.inp": self.model.encode()}

    def figures(self) -> dict[str, Any]:
        listed = self.model_dump(include={"days", "pressures", "gaps", "low_demand", "fires", "outages"})
        by_name = {
            "tanks": {each.id: each.model_dump(exclude={"id", "levels_m"}) for each in self.tanks},
            "stations": {each.main: each.model_dump(exclude={"main", "runs_h"}) for each in self.stations},
            "autonomy": {each.tank: each.model_dump(exclude={"tank"}) for each in self.autonomies},
            "sources": {each.id: each.model_dump(exclude={"id"}) for each in self.sources},
        }
        return {"operation": listed | by_name}
