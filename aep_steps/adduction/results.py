"""What the flow and sizing steps give."""

from typing import Literal

from aep_steps.core.results import Result, Reviewed
from aep_steps.hydraulics.friction import Friction, HeadLoss, area
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.adduction import MainKind
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.sites import SourceKind

Fault = Literal["no_head", "over_class", "too_fast", "below_ground", "too_slow"]
FAILING_FAULTS = {"no_head", "over_class", "too_fast"}  # the others are warnings


class StageFlow(Result):
    start_year: int
    last_year: int
    flow_lps: float  # on its greatest peak day
    average_m3d: list[float]  # in each year after its start


class Transfer(Result):
    """Water that moves between two sites on the peak day, by a main or by existing works."""

    id: str
    start: str
    end: str
    flow_lps: float  # while it runs
    hours: str
    hours_per_day: float
    volume_m3d: float
    hourly_m3: list[float]
    origin: Literal["imposed", "derived", "existing"]
    interim_lps: float = 0.0  # the most that a source with no main gives before a later one comes into service
    source_draw_lps: float | None = None  # the greatest flow that all works together take from its source
    inherited_hours: bool = False
    solar: bool = False
    stages: list[StageFlow] = []


class SiteBalance(Result):
    site: str
    zones_m3d: float
    onward_m3d: float
    outflow_m3d: float
    inflow_m3d: float
    stage_outflows_m3d: dict[int, float] = {}  # by the year in which each stage starts


class FlowsResult(Reviewed):
    """The flows of one variant; `variant` is "" in a study that has none."""

    variant: str
    mains: dict[str, Transfer]
    existing: dict[str, Transfer]  # by source
    sites: dict[str, SiteBalance]  # tanks and junctions
    earlier: dict[int, list[Transfer]] = {}  # on the peak day of each year just before a source comes into service


class Site(Result):
    id: str
    kind: SourceKind | Literal["tank", "junction"]
    ground_m: float
    draw_m: float | None = None  # the lowest level that water leaves from
    top_m: float | None = None  # the highest one
    arrival_m: float | None = None  # the level that a feeder must reach
    low_arrival_m: float | None = None  # the same with the tank empty: lower only for a drowned inlet
    plant_head_m: float = 0.0  # of arrival_m, what a plant ahead of the tank takes


class ProfilePoint(Result):
    chainage_m: float
    ground_m: float
    pipe_m: float  # its axis, from which every pressure is counted
    pipe_given: bool = False
    clear_m: float  # what the grade line must clear: the ground, unless the study gives the pipe's level
    grade_change: bool = False
    head_m: float  # the grade line at the design flow
    static_m: float
    x_m: float | None = None
    y_m: float | None = None


class StageCost(Result):
    """Its costs are as they are paid; `present_cost` adds them, discounted to the first horizon."""

    start_year: int
    last_year: int
    flow_lps: float
    head_m: float
    equipment_cost: float
    first_kwh: float
    last_kwh: float
    discounted_kwh: float
    present_equipment_cost: float
    present_energy_cost: float


class Candidate(Result):
    dn: int
    pn_bar: float | None
    count: int
    bore_mm: float
    flow_lps: float
    velocity_ms: float
    friction_factor: float
    head_loss_m: float
    total_head_m: float | None
    residual_head_m: float | None
    valve_k: float | None
    max_pressure_m: float
    clearance_m: float  # least height of the grade line over the pipe
    power_kw: float | None
    energy_kwh: float | None
    pipe_cost: float  # with its break-pressure tanks
    equipment_cost: float
    amortisation_cost: float
    energy_cost: float | None
    standing_cost: float  # of energy_cost, the monthly charges
    paid_head_m: float | None  # of the total head, the part whose energy it pays for
    annual_cost: float | None
    stages: list[StageCost]
    present_cost: float | None  # in a study with stages
    faults: list[Fault]
    tight: bool = False  # it leaves the surge less than its share of the class
    verdict: str  # "retained", "dearer", "not_imposed", the first fault, or the later check that it fails

    @property
    def retained(self) -> bool:
        return self.verdict == "retained"


class Firmness(Result):
    """How far the choice stands from the next one."""

    runner_up_dn: int | None = None
    runner_up_count: int | None = None
    runner_up_cost: float | None = None
    extra_pct: float | None = None
    low_price_per_kwh: float | None = None
    high_price_per_kwh: float | None = None  # None: no price makes another size cheaper


class Valve(Result):
    """The regulating valve that takes the head a main does not use."""

    loss_m: float
    k: float
    angle_deg: float | None  # None outside the table
    greatest_loss_m: float
    case: list[str]  # in which it takes that loss
    cavitation_index: float


class BreakTank(Result):
    chainage_m: float
    level_m: float


class Summit(Result):
    """A pass that the pumps must clear, where reaching their tank would take less."""

    chainage_m: float
    level_m: float
    held_m: float  # the head that this adds, and that a valve downstream takes


class Section(Result):
    """A length of one size and class."""

    from_m: float
    to_m: float
    size: PipeSize
    coefficient: float  # of the law of friction: the roughness with its ageing, C or K
    new_coefficient: float
    velocity_ms: float
    head_loss_m: float
    max_pressure_m: float

    @property
    def length_m(self) -> float:
        return self.to_m - self.from_m

    @property
    def class_m(self) -> float | None:
        return self.size.pn_bar and self.size.pn_bar * METRES_PER_BAR

    def between(self, from_m: float, to_m: float) -> "Section":
        first, last = max(from_m, self.from_m), min(to_m, self.to_m)
        return self.but(from_m=first, to_m=last, head_loss_m=self.head_loss_m * (last - first) / self.length_m)


class Reach(Result):
    """What lies between two free surfaces: a whole main, unless it has break-pressure tanks."""

    from_m: float
    to_m: float
    start_m: float  # the head at its start
    end_m: float  # the level that it must reach
    static_m: float
    head_loss_m: float
    valve: Valve | None


class MainResult(Result):
    id: str
    start: str
    end: str
    kind: MainKind
    length_m: float
    transfer: Transfer
    catalogue: str
    size: PipeSize  # that of its longest section
    sections: list[Section]
    reaches: list[Reach]
    graded: bool  # its levels were designed, and not given or left to follow the ground
    break_tank_m3: float
    break_tank_cost: float | None  # of each; None where they are only proposed
    imposed: bool
    chosen: Candidate
    candidates: list[Candidate]
    law: HeadLoss
    coefficient: float  # of its law: the roughness with its ageing, C or K
    roughness_mm: float  # ageing included
    new_roughness_mm: float
    laying_cost: float  # of its pipe cost, what the catalogue's price leaves out
    laying_unpriced: bool
    singular_loss_pct: float
    reynolds: float
    driven: bool  # a pump, its own or one upstream, moves its water
    has_station: bool
    lift_m: float | None  # to a pass, less the losses beyond it
    summit: Summit | None
    suction_loss_m: float
    efficiency_pct: float | None
    energy_price_per_kwh: float | None  # over its running hours
    annuity: float
    available_head_m: float | None  # by gravity
    static_head_m: float  # the highest level it holds at rest
    profile: list[ProfilePoint]
    surveyed: bool  # False: a straight line between its ends
    valve: Valve | None  # at its downstream end
    break_tanks: list[BreakTank]
    firmness: Firmness
    bonnin_mm: float
    bresse_mm: float

    @property
    def flow_lps(self) -> float:
        """Of all its parallel pipes together."""
        return self.chosen.flow_lps

    @property
    def pump_head_m(self) -> float | None:
        """A main that leaves a junction has no pump: its total head is only its loss."""
        return None if self.lift_m is None else self.chosen.total_head_m

    @property
    def ages(self) -> bool:
        return self.roughness_mm > self.new_roughness_mm

    @property
    def gradient_m_km(self) -> float:
        """Of friction alone."""
        return 1000 * self.chosen.head_loss_m / self.length_m / (1 + self.singular_loss_pct / 100)

    @property
    def pipe_flow_m3s(self) -> float:
        return self.flow_lps / 1000 / self.count

    @property
    def supply_cost(self) -> float:
        return self.chosen.pipe_cost - self.laying_cost

    def loss_m(self, flow_lps: float, viscosity: float, new: bool = False) -> float:
        frictions = [
            Friction(self.law, each.new_coefficient if new else each.coefficient, viscosity) for each in self.sections
        ]
        loss = sum(
            friction.gradient(flow_lps / 1000 / self.count, each.size.bore_m) * each.length_m
            for friction, each in zip(frictions, self.sections, strict=True)
        )
        return loss * (1 + self.singular_loss_pct / 100)

    @property
    def is_uniform(self) -> bool:
        return len(self.sections) == len(self.reaches) == 1

    @property
    def built_tanks(self) -> list[BreakTank]:
        return self.break_tanks if self.reaches[1:] else []

    @property
    def volume_m3(self) -> float:
        return self.count * sum(area(each.size.bore_m) * each.length_m for each in self.sections)

    def section_at(self, chainage_m: float) -> Section:
        return next((each for each in self.sections if chainage_m < each.to_m), self.sections[-1])

    def sections_between(self, from_m: float, to_m: float) -> list[Section]:
        return [each.between(from_m, to_m) for each in self.sections if each.from_m < to_m and each.to_m > from_m]

    @property
    def count(self) -> int:
        return self.chosen.count


class LineResult(Reviewed):
    """A main, or several that junctions join into one pressurised system."""

    mains: list[MainResult]  # upstream first
    sites: dict[str, Site]
