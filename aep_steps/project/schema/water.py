"""The water itself: its temperature, its analyses, their limits and its treatment."""

from typing import Annotated, Literal, NewType

from pydantic import Field

from aep_steps.project.schema.base import Identifier, Model, NonNegative, Percent, Positive, Record, default

# A result that is not a bare number, as the laboratory printed it: "<0,01", "absence".
LabText = NewType("LabText", str)


class Measurement(Record):
    parameter: Identifier
    value: float | LabText
    unit: str | None = None
    quantification_limit: float | LabText | None = None


class Limit(Record):
    parameter: Identifier
    unit: str | None = None
    acceptable_min: NonNegative | None = None
    acceptable_max: NonNegative | None = None
    admissible_min: NonNegative | None = None
    admissible_max: NonNegative | None = None


class Treatment(Model):
    own_use_pct: Percent = default("water.treatment.own_use_pct")
    flocculation_min: Positive = default("water.treatment.flocculation_min")
    settling_mh: Positive = default("water.treatment.settling_mh")
    filtration_mh: Positive = default("water.treatment.filtration_mh")
    aeration_mh: Positive = default("water.treatment.aeration_mh")
    contact_min: Positive = default("water.treatment.contact_min")
    baffling_factor: Annotated[float, Field(gt=0, le=1)] = default("water.treatment.baffling_factor")
    aeration_head_m: NonNegative = default("water.treatment.aeration_head_m")
    settling_head_m: NonNegative = default("water.treatment.settling_head_m")
    filter_head_m: NonNegative = default("water.treatment.filter_head_m")
    prechlorine_mgl: NonNegative = default("water.treatment.prechlorine_mgl")
    coagulant_mgl: NonNegative = default("water.treatment.coagulant_mgl")
    chlorine_mgl: NonNegative = default("water.treatment.chlorine_mgl")
    turbidity_ntu: NonNegative = default("water.treatment.turbidity_ntu")
    suspended_solids_mgl: NonNegative = default("water.treatment.suspended_solids_mgl")
    iron_mgl: NonNegative = default("water.treatment.iron_mgl")
    manganese_mgl: NonNegative = default("water.treatment.manganese_mgl")


class Water(Model):
    temperature_c: Annotated[float, Field(ge=0, le=80)] = default("water.temperature_c")
    limits: Literal["who-older", "who-current"] | list[Limit] = default("water.limits")
    ion_balance_tolerance_pct: Percent = default("water.ion_balance_tolerance_pct")
    treatment: Treatment = Treatment()
