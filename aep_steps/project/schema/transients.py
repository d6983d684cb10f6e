"""Surge limits and protections."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from aep_steps.project.schema.base import Identifier, Model, NonNegative, Positive, Record, default
from aep_steps.project.schema.catalogue import Material

DeviceKind = Literal["none", "air_vessel", "closure", "relief_valve", "surge_tower", "flywheel", "bypass", "air_valves"]
PumpStop = Literal["inertia", "instant"]
Polytropic = Annotated[float, Field(ge=1, le=1.4)]
Duration = Annotated[float, Field(ge=0, le=7200)]

# The keys that belong to one device, and so name it where `device` is left out.
DEVICE_KEYS: dict[DeviceKind, tuple[str, ...]] = {
    "air_vessel": ("air_m3", "polytropic", "nozzle_mm", "branch_mm", "k_out", "k_in", "water_height_m"),
    "relief_valve": ("relief_mm", "set_pressure_m"),
    "surge_tower": ("tower_diameter_m",),
    "flywheel": ("flywheel_kgm2",),
}


class Protection(Record):
    main: Identifier
    device: DeviceKind | None = None
    pump_stop: PumpStop | None = None
    air_m3: Annotated[float, Field(ge=0.001, le=5000)] | None = None
    polytropic: Polytropic | None = None
    nozzle_mm: Positive | None = None
    branch_mm: Positive | None = None
    k_out: NonNegative | None = None
    k_in: NonNegative | None = None
    water_height_m: Annotated[float, Field(ge=-10, le=30)] | None = None
    closure_s: Duration | None = None
    first_stage_pct: Annotated[float, Field(gt=0, lt=100)] | None = None
    first_stage_s: Annotated[float, Field(gt=0, le=7200)] | None = None
    relief_mm: Positive | None = None
    set_pressure_m: Positive | None = None
    tower_diameter_m: Annotated[float, Field(ge=0.05, le=100)] | None = None
    flywheel_kgm2: Annotated[float, Field(gt=0, le=1e5)] | None = None
    air_valves_m: list[NonNegative] = []
    start_ramp_s: Annotated[float, Field(gt=0, le=7200)] | None = None

    @property
    def named_device(self) -> DeviceKind | None:
        """The device that the row names or describes; None leaves the choice to the sizing."""
        described = (kind for kind, keys in DEVICE_KEYS.items() if any(getattr(self, key) is not None for key in keys))
        closes = self.closure_s is not None or self.first_stage_pct is not None
        return self.device or next(described, "closure" if closes else None)


class Transients(Model):
    min_pressure_m: Annotated[float, Field(ge=-9, le=100)] = default("transients.min_pressure_m")
    pump_stop: PumpStop = default("transients.pump_stop")
    polytropic: Polytropic = default("transients.polytropic")
    water_height_m: NonNegative = default("transients.water_height_m")
    water_reserve_pct: NonNegative = default("transients.water_reserve_pct")
    air_margin_pct: Annotated[float, Field(ge=0, le=80)] = default("transients.air_margin_pct")
    least_inertia_pct: Annotated[float, Field(gt=0, le=100)] = default("transients.least_inertia_pct")
    vessel_sizes_m3: Annotated[list[Positive], Field(min_length=1)] = default("transients.vessel_sizes_m3")
    max_air_m3: Annotated[float, Field(ge=0.1, le=5000)] = default("transients.max_air_m3")
    min_closure_s: Duration = default("transients.min_closure_s")
    max_closure_s: Annotated[float, Field(ge=2, le=7200)] = default("transients.max_closure_s")
    max_tower_m: NonNegative = default("transients.max_tower_m")
    max_air_valves: Annotated[int, Field(ge=0, le=50)] = default("transients.max_air_valves")
    direct_start_s: Annotated[float, Field(gt=0, le=60)] = default("transients.direct_start_s")
    reaches: Annotated[int, Field(ge=8, le=500)] = default("transients.reaches")
    young_modulus_gpa: dict[Material, Positive] = default("transients.young_modulus_gpa")
    protections: list[Protection] = []

    @field_validator("young_modulus_gpa")
    @classmethod
    def _keep_other_materials(cls, given: dict[Material, float]) -> dict[Material, float]:
        return default("transients.young_modulus_gpa") | given
