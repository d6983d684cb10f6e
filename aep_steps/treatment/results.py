"""What the treatment step gives."""

from typing import Literal

from aep_steps.core.results import Result, Reviewed, Status
from aep_steps.project.schema.sites import SourceKind

Process = Literal["prechlorination", "aeration", "coagulation", "settling", "filtration", "disinfection"]


class Reading(Result):
    parameter: str
    known: bool  # False: the user's own name, with no conversion
    value: float
    unit: str
    meq_l: float | None
    charge: int
    acceptable_min: float | None = None
    acceptable_max: float | None = None
    admissible_min: float | None = None
    admissible_max: float | None = None
    status: Status | None  # None: no limit
    removed: bool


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
    lowest_level_m: float
    delivery_level_m: float
    lift_m: float
    power_kw: float
    energy_kwh: float
    designed_main: bool  # a main of the study already holds these pumps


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
    raw_m3d: float | None
    stages: list[Stage]
    remaining: list[str]  # the exceedances that the train does not remove
    intake: IntakePumps | None


class TreatmentResult(Reviewed):
    limits: Literal["who-older", "who-current", "own"]
    sources: list[SourceWater]
