"""What the works step gives."""

from typing import Literal

from aep_steps.adduction.results import Section
from aep_steps.core.results import Result, Reviewed
from aep_steps.core.trench import Earthworks
from aep_steps.project.schema.works import Crossing

FittingKind = Literal["air_valve", "drain_valve", "isolation_valve", "check_valve", "regulating_valve"]
Link = Literal["pilot_line", "radio_link", "float_valve"]


class Fitting(Result):
    """One on each parallel pipe."""

    kind: FittingKind
    chainage_m: float
    reason: Literal["high_point", "low_point", "spacing", "surge", "end", "station", "throttle"]
    dn: int


class ThrustBlocks(Result):
    """Those of one kind along a main, for all its pipes. Each crest has its own row."""

    place: Literal["bend", "allowed_bend", "valve", "crest"]
    angle_deg: float | None
    count: int
    thrust_kn: float
    area_m2: float  # of each, against the soil
    volume_m3: float  # of all
    chainage_m: float | None = None
    uplift_kn: float | None = None


class Cathodic(Result):
    surface_m2: float
    current_a: float
    method: Literal["anodes", "impressed"]
    anodes: int | None
    mass_kg: float | None
    life_years: float | None


class LaidPoint(Result):
    chainage_m: float
    ground_m: float
    pipe_m: float  # its axis
    invert_m: float
    depth_m: float  # of the invert
    head_m: float
    pressure_m: float
    slope_pct: float | None  # of the pipe, up to the next point


class SectionWorks(Result):
    section: Section
    earthworks: Earthworks
    design_pressure_bar: float
    design_case: list[str]
    test_pressure_bar: float
    hoop_mpa: float | None
    allowable_mpa: float | None


class MainWorks(Result):
    id: str
    dn: int
    count: int
    outer_mm: float
    points: list[LaidPoint]
    sections: list[SectionWorks]
    stressed: SectionWorks  # the section whose wall works hardest
    fittings: list[Fitting]
    crossings: list[Crossing]
    earthworks: Earthworks
    design_pressure_bar: float
    design_case: list[str]
    surge_known: bool
    test_pressure_bar: float
    hoop_mpa: float | None
    allowable_mpa: float | None
    thrusts_kn: list[tuple[float, float]]  # by angle in degrees
    thrust_diameter_m: float
    blocks: list[ThrustBlocks]
    lift_m: float | None
    volume_m3: float
    chlorine_kg: float
    cathodic: Cathodic | None


class TankPipework(Result):
    id: str
    inlet_lps: float
    outlet_lps: float
    inlet_dn: int
    outlet_dn: int
    overflow_dn: int
    drain_dn: int | None
    bypass_dn: int
    fire_dn: int | None
    fire_lps: float | None
    draw_off_m: float | None
    fire_draw_off_m: float | None


class Control(Result):
    main: str
    tank: str
    start_m: float | None
    stop_m: float
    dry_run_m: float
    band_m3: float | None
    starts_per_hour: float | None
    link: Link
    distance_m: float


class Relief(Result):
    """At the station of a main, against the shut-off of its pumps. One on each parallel pipe."""

    main: str
    count: int
    flow_lps: float
    pressure_m: float  # the most there that keeps the whole line within its classes


class WorksResult(Reviewed):
    mains: list[MainWorks]
    tanks: list[TankPipework]
    controls: list[Control]
    reliefs: list[Relief]
    failing: list[str]  # the mains of the lines that already fail, and get no protection
    surround_m: float
