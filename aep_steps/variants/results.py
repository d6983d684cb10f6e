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
    amortisation_cost: float
    energy_cost: float | None
    annual_cost: float | None  # of the classic comparison: pipes, nominal pumping, and the tanks whose cost is given
    # From its own estimate; None where nothing is priced.
    total: float | None
    before_tax: float | None
    unpriced: int
    full_amortisation_cost: float
    running_cost: float | None
    full_annual_cost: float | None
    feasible: bool
    obstacles: list[Check]


class VariantsResult(Reviewed):
    variants: list[VariantCost]  # a single one, named "", in a study that has none
    retained: str | None  # None where there is no variant, or no feasible one
    detailed: str  # the one that later chapters follow
    differing_items: list[str]  # unpriced, and not the same in its feasible rivals
    firm: bool | None
