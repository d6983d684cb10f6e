"""What the surge step gives."""

from dataclasses import dataclass
from typing import Literal

from aep_steps.adduction.results import LineResult
from aep_steps.core.results import Result, Reviewed
from aep_steps.project.schema.transients import DeviceKind, PumpStop
from aep_steps.pumps.results import PumpsResult


class Device(Result):
    """The protection of one main. Values are for each of its parallel pipes."""

    kind: DeviceKind = "none"
    pump_stop: PumpStop = "inertia"
    air_m3: float | None = None
    polytropic: float | None = None
    nozzle_mm: float | None = None
    branch_mm: float | None = None
    k_out: float | None = None
    k_in: float | None = None
    water_height_m: float | None = None
    closure_s: float | None = None
    first_stage_pct: float | None = None
    first_stage_s: float | None = None
    relief_mm: float | None = None
    set_pressure_m: float | None = None
    tower_diameter_m: float | None = None
    flywheel_kgm2: float | None = None  # on each pump
    air_valves_m: list[float] = []


class Extremes(Result):
    """The envelope of every event, at each of the main's `chainages_m`."""

    highest_m: list[float]
    lowest_m: list[float]
    max_pressure_m: float
    max_at_m: float
    min_pressure_m: float
    min_at_m: float
    cavity_m3: float
    cavity_at_m: float | None


class History(Result):
    """At the device, when every pump stops or every valve shuts. Flows and volumes are for one pipe."""

    time_s: list[float]
    head_m: list[float]
    flow_lps: list[float]
    air_m3: list[float] | None


class EventResult(Result):
    kind: Literal["trip", "closure", "start"]
    subjects: list[str]
    max_pressure_m: float
    min_pressure_m: float
    duration_s: float


class AirValve(Result):
    chainage_m: float
    admitted_lps: float
    pocket_m3: float | None  # None where the main goes on draining


class GateStep(Result):
    time_s: float
    open_pct: float
    travel_mm: float


class MainSurge(Result):
    id: str
    count: int
    young_modulus_gpa: float
    wave_speed_ms: float
    adjustment_pct: float
    reaches: int
    round_trip_s: float
    velocity_ms: float
    joukowsky_m: float
    class_m: float | None
    limit_m: float
    level_allowance_m: float  # added to the highest heads: the upstream tank may be full
    chainages_m: list[float]
    levels_m: list[float]
    steady_m: list[float]
    bare: Extremes
    bare_passes: bool
    protected: Extremes
    device: Device
    imposed: bool
    max_head_m: float
    min_head_m: float
    air_max_m3: float | None
    air_min_m3: float | None
    vessel_m3: float | None
    tower_height_m: float | None
    relieved_m3: float | None
    air_valves: list[AirValve]
    gate: list[GateStep]
    start_ramp_s: float | None
    direct_start_safe: bool | None
    history: History
    events: list[EventResult]


class SurgeResult(Reviewed):
    """The mains of one line; none where it cannot be simulated."""

    mains: list[MainSurge]
    step_s: float | None


@dataclass(frozen=True)
class DesignedLine:
    line: LineResult
    pumps: PumpsResult
    surge: SurgeResult


def designed(lines: list[LineResult], pumps: list[PumpsResult], surges: list[SurgeResult]) -> list[DesignedLine]:
    return [DesignedLine(*each) for each in zip(lines, pumps, surges, strict=True)]
