"""Works along the mains."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from aep_steps.project.schema.base import (
    Efficiency,
    Identifier,
    Length,
    Model,
    NonNegative,
    Positive,
    Record,
    default,
)
from aep_steps.project.schema.catalogue import Material

Spacing = Annotated[float, Field(ge=20)]
CrossingKind = Literal["road", "rail", "watercourse", "other"]


class Crossing(Record):
    main: Identifier
    kind: CrossingKind = "other"
    name: str | None = None
    chainage_m: NonNegative
    length_m: Length


class RockStretch(Record):
    main: Identifier
    from_m: NonNegative = 0
    to_m: Positive | None = None


class Works(Model):
    trench_margin_m: NonNegative = default("works.trench_margin_m")
    cover_m: Positive = default("works.cover_m")
    rock_cover_m: Positive = default("works.rock_cover_m")
    max_cover_m: Annotated[float, Field(ge=0.5, le=20)] = default("works.max_cover_m")
    rising_slope_pct: Annotated[float, Field(ge=0, le=2)] = default("works.rising_slope_pct")
    falling_slope_pct: Annotated[float, Field(ge=0, le=2)] = default("works.falling_slope_pct")
    sheet_scale: Annotated[int, Field(ge=200, le=50_000)] = default("works.sheet_scale")
    bed_m: NonNegative = default("works.bed_m")
    surround_m: Annotated[float, Field(ge=0, le=2)] = default("works.surround_m")
    air_valve_spacing_m: Spacing = default("works.air_valve_spacing_m")
    air_valve_loss_m: Positive = default("works.air_valve_loss_m")
    isolation_spacing_m: Spacing = default("works.isolation_spacing_m")
    hydrant_spacing_m: Spacing = default("works.hydrant_spacing_m")
    people_per_connection: Positive = default("works.people_per_connection")
    least_relief_m: NonNegative = default("works.least_relief_m")
    bends_deg: list[Annotated[float, Field(gt=0, le=180)]] = default("works.bends_deg")
    bends_per_km: Annotated[float, Field(ge=0, le=100)] = default("works.bends_per_km")
    soil_bearing_bar: Positive = default("works.soil_bearing_bar")
    thrust_safety_factor: Annotated[float, Field(ge=1, le=10)] = default("works.thrust_safety_factor")
    concrete_weight_knm3: Annotated[float, Field(ge=5, le=50)] = default("works.concrete_weight_knm3")
    surge_allowance_bar: NonNegative = default("works.surge_allowance_bar")
    disinfection_mgl: NonNegative = default("works.disinfection_mgl")
    allowable_stress_mpa: dict[Material, Positive] = default("works.allowable_stress_mpa")
    lift_stress_mpa: Positive = default("works.lift_stress_mpa")
    lift_modulus_gpa: Positive = default("works.lift_modulus_gpa")
    steel_weight_knm3: Positive = default("works.steel_weight_knm3")
    current_density_mam2: Positive = default("works.current_density_mam2")
    max_anode_current_a: NonNegative = default("works.max_anode_current_a")
    anode_output_a: Positive = default("works.anode_output_a")
    anode_mass_kg: Positive = default("works.anode_mass_kg")
    anode_efficiency_pct: Efficiency = default("works.anode_efficiency_pct")
    anode_life_years: Positive = default("works.anode_life_years")
    pipework_velocity_ms: Positive = default("works.pipework_velocity_ms")
    drain_time_h: Positive = default("works.drain_time_h")
    fire_flow_lps: NonNegative = default("works.fire_flow_lps")
    max_starts_per_hour: Positive = default("works.max_starts_per_hour")
    control_band_m: Positive = default("works.control_band_m")
    dry_run_margin_m: NonNegative = default("works.dry_run_margin_m")
    pilot_line_up_to_m: NonNegative = default("works.pilot_line_up_to_m")
    crossings: list[Crossing] = []
    rock: list[RockStretch] = []

    @field_validator("allowable_stress_mpa")
    @classmethod
    def _keep_other_materials(cls, given: dict[Material, float]) -> dict[Material, float]:
        return default("works.allowable_stress_mpa") | given
