"""What the treatment step gives."""

from typing import Literal

from aep_steps.core.plants import Process
from aep_steps.core.results import Result, Reviewed, Status
from aep_steps.core.stations import PlainStation
from aep_steps.project.schema.sites import SourceKind


class Reading(Result):
    parameter: str
    known: bool  # False: the user's own name, with no conversion
    value: float | str  # a bound or a word stays as the laboratory gave it
    low: float  # the range that it proves
    high: float | None
    unit: str
    reported: float | str | None = None  # before its conversion, if it had one
    reported_unit: str = ""
    measured: bool = True
    implied: bool = False  # by the hardness or the alkalinity
    meq_l: float | None
    charge: int
    acceptable_min: float | None = None
    acceptable_max: float | None = None
    admissible_min: float | None = None
    admissible_max: float | None = None
    supplementary: bool = False  # its limit is not from the chosen table, nor a health-based value
    status: Status | None  # None: no limit, or not measured
    exceeded: bool
    undecided: bool  # its range lies on both sides of a limit
    removed_by: str | None
    removed: bool

    @property
    def verdict(self) -> str:
        if not self.measured:
            return "not_measured"
        return "undecided" if self.undecided and not self.exceeded else self.status or "no_limit"


class Stage(Result):
    """Its size is None where the flow is not known."""

    process: Process
    rate_mh: float | None = None
    time_min: float | None = None
    dose_mgl: float | None = None
    area_m2: float | None = None
    volume_m3: float | None = None
    reagent_kgd: float | None = None


class IntakePumps(Result):
    """The pumps and the raw-water main of an intake that no main of the study leaves."""

    lowest_level_m: float
    delivery_level_m: float  # the plant's inlet
    dn: int
    length_m: float | None  # in a straight line; None without coordinates
    head_loss_m: float | None
    lift_m: float  # losses included
    station: PlainStation | None  # None where the water falls to the plant
    energy_kwh: float

    @property
    def power_kw(self) -> float:
        return self.station.drawn_kw if self.station else 0.0


class ContactLeg(Result):
    kind: str  # "main" or "tank"
    id: str
    volume_m3: float
    flow_lps: float
    share: float  # of its retention that counts as contact
    time_min: float


class SourceWater(Result):
    id: str
    kind: SourceKind
    readings: list[Reading]
    not_analysed: list[str]
    cations_meq_l: float | None
    anions_meq_l: float | None
    ion_balance_pct: float | None
    hardness_fr: float | None
    delivered_lps: float | None
    raw_lps: float | None
    plant_lps: float | None  # the most that its pumps send, for which the train is sized
    raw_m3d: float | None
    stages: list[Stage]
    remaining: list[str]  # the exceedances that the train does not remove
    to_build: bool  # False: the variant draws on other sources, and not on this one
    untreated: bool  # its train is given for the record, and is not in the bill
    drawn: bool
    by_main: bool
    plant_head_m: float
    plant_inlet_m: float | None
    contact_min: float | None  # in the mains and tanks, where there is no contact tank
    contact_legs: list[ContactLeg]
    intake: IntakePumps | None

    @property
    def undecided(self) -> list[str]:
        return [reading.parameter for reading in self.readings if reading.undecided]


class TreatmentResult(Reviewed):
    limits: Literal["who-older", "who-current", "own"]
    sources: list[SourceWater]
