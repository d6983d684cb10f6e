"""What the irrigation step gives."""

from aep_steps.core.results import Result, Reviewed
from aep_steps.core.stations import PlainStation
from aep_steps.project.schema.catalogue import PipeSize


class Segment(Result):
    dn: int
    length_m: float
    velocity_ms: float
    head_loss_m: float
    cost: float


class IrrigationPipeResult(Result):
    id: str
    start: str  # the end nearer the source
    end: str
    length_m: float
    outlets: int
    mean_lps: float
    deviation_lps: float
    clement_lps: float
    flow_lps: float
    segments: list[Segment]  # from upstream
    head_loss_m: float


class IrrigationNodeResult(Result):
    id: str
    ground_m: float
    area_ha: float | None
    outlet_lps: float | None
    open_pct: float | None
    head_m: float
    pressure_m: float
    shortage_pct: float | None  # of the draws in which it is open
    x: float
    y: float


class CostPoint(Result):
    head_m: float
    cost: float
    annual_cost: float | None


class Pumping(Result):
    level_m: float
    best_head_m: float | None
    lift_m: float
    power_kw: float  # drawn
    station: PlainStation | None
    energy_kwh: float
    energy_cost: float | None
    annual_cost: float | None


class SizeLength(Result):
    size: PipeSize
    length_m: float
    cost: float


class IrrigationResult(Reviewed):
    source: str
    head_m: float  # the one designed for
    least_head_m: float
    area_ha: float
    volume_m3: float  # in a season
    outlets: int
    quantile: float
    flow_lps: float
    pipes: list[IrrigationPipeResult]
    nodes: list[IrrigationNodeResult]
    laid_out: bool
    sizes: list[SizeLength]
    cost: float
    curve: list[CostPoint]
    pumping: Pumping | None
    satisfied_pct: float  # draws in which every open outlet has its pressure
