"""What the comparison of variants gives."""

from aep_steps.core.results import Check, Result, Reviewed


class VariantCost(Result):
    id: str
    mains: list[str]
    tanks: list[str]
    length_m: float
    pipe_cost: float
    equipment_cost: float
    tank_cost: float
    unpriced_tanks: list[str]
    amortisation_cost: float
    energy_cost: float | None
    annual_cost: float | None
    feasible: bool
    obstacles: list[Check]


class VariantsResult(Reviewed):
    variants: list[VariantCost]  # a single one, named "", in a study that has none
    retained: str | None  # None where there is no variant, or no feasible one
    detailed: str  # the one that later chapters follow
