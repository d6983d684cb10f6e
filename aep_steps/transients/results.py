"""What the surge step gives."""

from itertools import pairwise
from math import ceil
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
    # Where the pressure comes nearest the class of its section.
    tightest_m: float
    tightest_at_m: float
    tightest_class_m: float | None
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
    case: list[str]
    max_pressure_m: float
    tightest_m: float
    tightest_class_m: float | None
    min_pressure_m: float
    duration_s: float

    @property
    def spare_m(self) -> float:
        return (self.tightest_class_m or 1e9) - self.tightest_m


class AirValve(Result):
    chainage_m: float
    admitted_lps: float
    pocket_m3: float | None  # None where the main goes on draining


class GateStep(Result):
    """A point of the closure of a main's butterfly valve."""

    time_s: float
    open_pct: float
    valve_k: float | None  # None once shut
    angle_deg: float | None  # from fully open; None outside the table

    @property
    def travel_mm(self) -> None:
        """A butterfly has none. Studies' copies of the 0.1.0 template ask for it."""


class ReachSurge(Result):
    """Of a reach between break-pressure tanks, which closes on its own valve."""

    from_m: float
    to_m: float
    round_trip_s: float
    closure_s: float | None
    stroke_s: float | None
    max_pressure_m: float
    min_pressure_m: float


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
    class_m: float | None  # where the surge comes nearest it
    classes_m: list[float | None]
    section_max_m: list[float]  # the greatest pressure of any event, in each section
    by_reach: list[ReachSurge] = []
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
    # These three are at the device, from the design's state, with no margin.
    max_head_m: float
    min_head_m: float
    air_max_m3: float | None
    air_greatest_m3: float | None  # in any case
    nozzle_origin: Literal["given", "losses_given", "jet_ratio"] | None
    jet_ratio: float | None
    inertia_kgm2: float | None  # of one set; None where the pumps are taken to stop at once
    least_inertia_kgm2: float | None
    least_closure_s: float | None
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

    @property
    def start_max_m(self) -> float | None:
        return max((event.max_pressure_m for event in self.events if event.kind == "start"), default=None)

    @property
    def stroke_s(self) -> float | None:
        """The time for the whole 90° of an actuator that turns steadily, and is nowhere quicker than the closure."""
        steps = [(step.time_s, step.angle_deg) for step in self.gate if step.angle_deg is not None]
        paces = [(t2 - t1) / (a2 - a1) for (t1, a1), (t2, a2) in pairwise(steps) if a2 > a1]
        return float(ceil(90 * max(paces))) if paces else None


class SurgeResult(Reviewed):
    """The mains of one line; none where it cannot be simulated."""

    mains: list[MainSurge]
    step_s: float | None


class DesignedLine(Result):
    line: LineResult
    pumps: PumpsResult
    surge: SurgeResult


def designed(lines: list[LineResult], pumps: list[PumpsResult], surges: list[SurgeResult]) -> list[DesignedLine]:
    return [DesignedLine(line=a, pumps=b, surge=c) for a, b, c in zip(lines, pumps, surges, strict=True)]
