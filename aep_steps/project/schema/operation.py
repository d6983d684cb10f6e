"""How the whole scheme is run, and how far the model may differ from the chapters."""

from typing import Annotated

from pydantic import Field

from aep_steps.project.schema.base import Model, Percent, Positive, default


class Operation(Model):
    duration_days: Annotated[int, Field(ge=7, le=31)] = default("operation.duration_days")
    outage_h: Annotated[int, Field(ge=1, le=336)] = default("operation.outage_h")
    fire_h: Annotated[float, Field(ge=0.1, le=24)] = default("operation.fire_h")
    max_age_h: Positive = default("operation.max_age_h")
    flow_gap_pct: Percent = default("operation.flow_gap_pct")
    energy_gap_pct: Percent = default("operation.energy_gap_pct")
    swing_gap_pct: Percent = default("operation.swing_gap_pct")
    volume_gap_pct: Annotated[float, Field(ge=0, le=5)] = default("operation.volume_gap_pct")
