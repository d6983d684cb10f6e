"""What the pump step gives."""

from typing import Literal

from aep_steps.core.results import Result, Reviewed
from aep_steps.core.stations import PlainStation
from aep_steps.project.schema.pumps import Adjustment, Power, PumpType


class CurvePoint(Result):
    flow_lps: float
    head_m: float
    efficiency_pct: float | None = None


class AdjustmentOption(Result):
    """One way to the design volume."""

    method: Adjustment
    obstacle: str | None  # why it cannot be used
    setting: float | None = None  # hours a day, metres throttled, or per cent of the diameter or of the speed
    flow_lps: float | None = None
    head_m: float | None = None
    efficiency_pct: float | None = None
    best_flow_pct: float | None = None
    shaft_kw: float | None = None  # of all duty pumps
    energy_kwh: float | None = None  # drawn from the grid in a year of peak days
    energy_cost: float | None = None


class Choice(Result):
    """A model and a number of duty pumps that meet the duty."""

    model: str
    duty: int
    arrangement: Literal["parallel", "series"]
    best_flow_pct: float
    efficiency_pct: float
    energy_kwh: float
    annual_cost: float | None

    @property
    def coupling(self) -> str | None:
        return self.arrangement if self.duty > 1 else None


class StagePumps(Result):
    start_year: int
    last_year: int
    flow_lps: float
    head_m: float
    station: PlainStation


class LonePump(Result):
    """One of several pumps in parallel, running by itself: it then gives the most flow that it ever will."""

    case: list[str]
    suction_level_m: float
    flow_lps: float
    head_m: float
    shaft_kw: float
    npsh_available_m: float
    npsh_required_m: float | None
    curve_end_lps: float


class StationResult(Result):
    main: str
    site: str
    model: str  # "generic" where no model of the study fits
    generic: bool
    imposed: bool
    power: Power
    start_year: int | None  # of the last stage, which it serves
    earlier: list[StagePumps] = []
    lone: list[LonePump] = []
    type: PumpType
    speed_rpm: float  # rated
    stages: int | None  # of a generic pump
    specific_speed: float | None
    duty: int
    arrangement: Literal["parallel", "series"]
    standby: int
    design_flow_lps: float
    design_head_m: float
    pump_flow_lps: float  # the duty of one pump
    pump_head_m: float
    free_flow_lps: float
    free_head_m: float
    alone_flow_lps: float | None  # on a shared main, with the other stations stopped
    alone_head_m: float | None
    speed_pct: float | None
    throttle_loss_m: float | None
    options: list[AdjustmentOption]
    adjustment: Adjustment | None  # None where the pump cannot reach the duty
    # The station as it really runs, once adjusted.
    running_flow_lps: float
    running_head_m: float  # across the pumps, ahead of any throttling
    running_throttle_m: float
    running_speed_rpm: float
    running_hours: float
    greatest_flow_lps: float  # over every operating state
    greatest_shaft_kw: float  # of one pump
    shut_off_level_m: float  # against a shut valve, from the highest suction level
    nominal_efficiency_pct: float  # that which the sizes were compared on
    nominal_energy_kwh: float
    drive_efficiency_pct: float  # of its motors, with their variable-speed drives
    running_curve: list[CurvePoint]  # all duty pumps together, from the least flow known
    efficiency_pct: float
    best_flow_pct: float
    shaft_kw: float  # of one pump
    motor_kw: float
    drawn_kw: float  # by the station
    energy_kwh: float
    energy_cost: float | None
    inertia_kgm2: float  # of one pump with its motor
    inertia_estimated: bool
    suction_level_m: float
    suction_head_m: float
    atmospheric_m: float
    vapour_m: float
    suction_loss_m: float
    npsh_available_m: float
    npsh_required_m: float | None
    npsh_case: list[str]
    npsh_water_m: float  # above the pump in that case
    setting_depth_m: float | None  # of a submersible, under the ground
    rated_curve: list[CurvePoint]  # all duty pumps together, unadjusted
    system_curve: list[CurvePoint]
    choices: list[Choice]  # the cheapest first

    @property
    def coupling(self) -> str | None:
        return self.arrangement if self.duty > 1 else None

    @property
    def installed(self) -> int:
        return self.duty + self.standby


class StationPoint(Result):
    flow_lps: float
    head_m: float
    shaft_kw: float  # of one pump
    suction_level_m: float


class OperatingState(Result):
    """A steady state of the line, its pumps adjusted as for the design."""

    case: list[str]
    points: dict[str, StationPoint]  # of the stations that run
    flows_lps: dict[str, float]  # in each main
    losses_m: dict[str, float]
    starts_m: dict[str, float]  # the head that each pumped main needs
    arrivals_m: dict[str, float]  # by tank


class PumpsResult(Reviewed):
    """The stations of one line."""

    stations: list[StationResult]
    states: list[OperatingState]  # that of the design first

    @property
    def greatest_flows_lps(self) -> dict[str, float]:
        return {name: max(state.flows_lps[name] for state in self.states) for name in self.states[0].flows_lps}
