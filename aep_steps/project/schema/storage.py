"""How tanks are sized."""

from aep_steps.project.schema.base import (
    Model,
    NonNegative,
    Percent,
    Positive,
    default,
)


class Storage(Model):
    fire_reserve_m3: NonNegative = default("storage.fire_reserve_m3")
    standard_sizes_m3: list[Positive] = default("storage.standard_sizes_m3")
    size_step_m3: Positive = default("storage.size_step_m3")
    control_margin_pct: Percent = default("storage.control_margin_pct")
    freeboard_m: NonNegative = default("storage.freeboard_m")
    overflow_head_m: Positive = default("storage.overflow_head_m")
