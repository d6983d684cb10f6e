"""What the distribution step gives."""

from math import copysign, pi
from typing import Literal

from aep_steps.core.epanet_text import EngineWarning
from aep_steps.core.results import Result, Reviewed
from aep_steps.core.stations import PlainStation
from aep_steps.project.schema.catalogue import PipeSize


def clock(time_s: int) -> str:
    return f"{time_s // 3600}:{time_s // 60 % 60:02d}"


class NodeResult(Result):
    """At the peak case. Heads and pressures are None where the node is cut off or the solution failed."""

    id: str
    kind: Literal["junction", "reservoir", "tank"]
    ground_m: float
    demand_lps: float
    head_m: float | None = None
    pressure_m: float | None = None
    start_pressure_m: float | None = None
    min_pressure_m: float | None = None  # over every step
    max_pressure_m: float | None = None
    delivered_lps: float = 0.0
    age_h: float | None = None
    chlorine_mgl: float | None = None
    checked: bool = False  # held to the pressure limits
    surveyed: bool = False  # x and y come from the study
    x: float | None = None
    y: float | None = None


class Segment(Result):
    """A length of one size: a whole pipe, one of its two parts, or its twin."""

    dn: int
    size: PipeSize | None  # None: not in the catalogue
    bore_mm: float
    length_m: float
    max_velocity_ms: float | None = None  # over every step
    max_gradient_m_km: float | None = None
    max_pressure_m: float | None = None

    @property
    def pn_bar(self) -> float | None:
        return self.size.pn_bar if self.size else None


class LinkResult(Result):
    """At the peak case. Its size and velocity are those of its longest segment; its flow includes its twin's."""

    id: str
    kind: Literal["pipe", "pump", "valve"]
    start: str
    end: str
    length_m: float
    dn: int | None = None
    bore_mm: float
    sized: bool = False
    flow_lps: float | None = None
    velocity_ms: float | None = None
    head_loss_m: float | None = None
    existing: bool = False
    check_valve: bool = False
    segments: list[Segment] = []  # from its start
    twin: Segment | None = None
    fastest_at_s: int = 0
    vertices: list[tuple[float, float]] = []

    @property
    def parts(self) -> list[Segment]:
        return [*self.segments, self.twin] if self.twin else self.segments

    @property
    def max_velocity_ms(self) -> float | None:
        return max((part.max_velocity_ms for part in self.parts if part.max_velocity_ms is not None), default=None)

    @property
    def own_flow_lps(self) -> float | None:
        """Without its twin's."""
        if self.twin is None or self.flow_lps is None or self.velocity_ms is None:
            return self.flow_lps
        return copysign(self.velocity_ms * pi * self.bore_mm**2 / 4000, self.flow_lps)

    @property
    def twin_dn(self) -> int | None:
        return self.twin.dn if self.twin else None


class SizeTotal(Result):
    dn: int
    bore_mm: float
    size: PipeSize | None  # None: not in the catalogue
    pipes: int
    length_m: float
    cost: float | None
    existing: bool = False


class BoosterResult(Result):
    pipe: str
    head_m: float
    sized: bool
    flow_lps: float
    power_kw: float
    energy_kwh: float
    fire_lps: float | None  # with a fire beyond it
    station: PlainStation | None  # None where there is nothing to lift

    @property
    def duty_lps(self) -> float:
        return self.fire_lps or self.flow_lps


class ProposedValve(Result):
    pipe: str
    node: str
    pressure_m: float


class ValveResult(ProposedValve):
    """A reducing valve of the study, at the peak."""

    dn: int
    flow_lps: float | None
    loss_m: float | None


class PressureZone(Result):
    head_m: float
    nodes: int  # served, those of any lower zone included
    valves: list[ProposedValve]


class Zoning(Result):
    """Reducing valves that the design lacks, and the pressures that they would give."""

    zones: list[PressureZone]
    min_pressure_m: float
    max_pressure_m: float
    holds: bool


class TapResult(Result):
    """A standpipe. Its flows are those of one tap, when it is open: the least, then at 10, 50 and 90 % of the draws."""

    node: str
    taps: int
    pressure_m: float
    spare_m: float
    orifice_mm: float | None
    least_lps: float | None
    low_lps: float | None
    median_lps: float | None
    high_lps: float | None


class FireCase(Result):
    node: str
    pressure_m: float | None  # at the node, under the fire flow; None where the network cannot bring that flow
    available_lps: float
    limiting_node: str
    time_s: int | None = None  # None at the peak

    @property
    def hour(self) -> str:
        return clock(self.time_s or 0)


class PipeLoss(Result):
    pipe: str
    unserved_lps: float | None  # None where EPANET found no solution
    unserved_pct: float | None


class Loop(Result):
    closing_pipe: str
    pipes: int
    closure_m: float


class Day(Result):
    hours: list[float]
    demand_lps: list[float]
    min_pressure_m: list[float | None]
    tank_levels_m: dict[str, list[float]]
    own_chlorine: bool


class Sharing(Result):
    """How the zones' peak was shared between the nodes."""

    peak_lps: float
    point_lps: float
    basis: Literal["length", "area"]
    total: float  # metres or hectares
    rate: float  # L/s for each of them


class NetworkResult(Reviewed):
    id: str
    file_name: str
    inp: str | None
    formula: Literal["H-W", "D-W", "C-M"]
    in_estimate: bool
    laid_out: bool  # its coordinates are a drawing, not a survey
    nodes: list[NodeResult]
    links: list[LinkResult]
    sizes: list[SizeTotal]
    length_m: float
    cost: float | None
    evaluations: int | None
    exact: bool  # its sizes are proven the cheapest
    necks: list[str]
    peak_time_h: float | None
    demand_lps: float
    delivered_lps: float
    valves: list[ValveResult]
    taps: list[TapResult]
    zoning: Zoning | None
    warnings: list[EngineWarning]
    sharing: Sharing | None
    boosters: list[BoosterResult]
    cure_m: float | None  # the rise of every feed that would give the least pressure
    fires: list[FireCase]  # the weakest first
    other_fires: list[FireCase]  # those that fail away from the peak, each at its worst hour
    pipe_losses: list[PipeLoss]  # the gravest first
    loops: list[Loop]  # the least well closed first
    imbalance_lps: float | None
    day: Day | None
    model: str  # the peak case as an .inp, one character for each byte
    day_model: str  # with its patterns and controls
    needs_2_3: bool

    def exports(self) -> dict[str, bytes]:
        return {
            f"networks/{self.file_name}.inp": self.model.encode("latin-1"),
            f"networks/day/{self.file_name}.inp": self.day_model.encode("latin-1"),
        }


def tank_draws(networks: list[NetworkResult]) -> dict[str, tuple[float, float]]:
    """By feed: what the networks draw from it at their peak, and the part of that over their zones' own peak."""
    draws: dict[str, tuple[float, float]] = {}
    for network in (each for each in networks if each.in_estimate):
        feeds = {node.id: -node.demand_lps for node in network.nodes if node.kind != "junction" and node.demand_lps < 0}
        over = max(0.0, network.sharing.point_lps - network.sharing.peak_lps) if network.sharing else 0.0
        for name, flow in feeds.items():
            before = draws.get(name, (0.0, 0.0))
            draws[name] = (before[0] + flow, before[1] + over * flow / sum(feeds.values()))
    return draws
