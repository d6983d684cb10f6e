"""What the estimate step gives."""

from typing import Literal

from aep_steps.core.power import PowerSupply
from aep_steps.core.results import Result, Reviewed

Use = Literal["drinking", "irrigation"]
Lot = Literal["mains", "networks", "earthworks", "fittings", "tanks", "stations", "protection", "treatment"]


class Item(Result):
    """A line of the bill of quantities."""

    lot: str  # a Lot, or the user's own
    item: str
    subject: str | None = None
    dn: int | None = None
    material: str | None = None  # of a pipe
    pn_bar: float | None = None
    unit: str
    quantity: float
    unit_price: float | None = None
    amount: float | None = None
    # "included": already in the price of the pipe laid.
    pricing: Literal["priced", "indicative", "unpriced", "included"] = "unpriced"
    use: Use = "drinking"
    own: bool = False  # the user's line, whose item and unit are their words
    life_years: int | None = None  # None: that of the study
    year: int | None = None  # in which it is bought, in a study with stages


class LotTotal(Result):
    lot: str  # a Lot, or the user's own
    amount: float
    unpriced: int


class Meter(Result):
    """A station, as the other chapters size it."""

    kind: Literal["main", "intake", "booster", "irrigation"]
    subject: str
    drawn_kw: float
    installed_kw: float
    peak_energy_kwh: float | None  # in a year of peak days; None for irrigation, which has its season
    energy_kwh: float
    energy_cost: float | None
    supply: PowerSupply

    @property
    def use(self) -> Use:
        return "irrigation" if self.kind == "irrigation" else "drinking"


class Running(Result):
    """A year at the average demand of the design year."""

    use: Use
    capital_cost: float  # before tax
    load_factor: float
    energy_kwh: float
    energy_cost: float | None
    reagent_cost: float | None
    reagents_unpriced: bool
    maintenance_cost: float
    other_cost: float  # the study's own running costs
    total_cost: float | None
    amortisation_cost: float
    volume_m3: float | None
    cost_per_m3: float | None


class Outlay(Result):
    """What is spent at the start of a stage, before contingency and tax."""

    year: int
    amount: float
    present_amount: float
    unpriced: int


class EstimateResult(Reviewed):
    items: list[Item]
    lots: list[LotTotal]
    subtotal: float
    contingency: float
    before_tax: float
    tax: float
    total: float
    partial: bool
    unpriced: int
    outlays: list[Outlay]
    meters: list[Meter]
    runnings: list[Running]  # of the drinking water, then of the irrigation, where the study has each

    @property
    def running(self) -> Running:
        return self.runnings[0]

    @property
    def irrigation(self) -> Running | None:
        return next((each for each in self.runnings if each.use == "irrigation"), None)

    @property
    def annual_running_cost(self) -> float | None:
        costs = [each.total_cost for each in self.runnings]
        return None if None in costs else round(sum(cost or 0 for cost in costs), 2)
