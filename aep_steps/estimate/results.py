"""What the estimate step gives."""

from typing import Literal

from aep_steps.core.results import Result, Reviewed

Lot = Literal["mains", "networks", "earthworks", "fittings", "tanks", "stations", "protection", "treatment"]


class Item(Result):
    """A line of the bill of quantities."""

    lot: Lot
    item: str
    subject: str | None = None
    dn: int | None = None
    unit: str
    quantity: float
    unit_price: float | None = None
    amount: float | None = None
    # "included": already in the price of the pipe laid.
    pricing: Literal["priced", "indicative", "unpriced", "included"] = "unpriced"


class LotTotal(Result):
    lot: Lot
    amount: float
    unpriced: int


class Running(Result):
    """A year at the average demand of the design year."""

    load_factor: float
    energy_kwh: float
    energy_cost: float | None
    reagent_cost: float | None
    maintenance_cost: float
    total_cost: float | None
    amortisation_cost: float
    volume_m3: float | None
    cost_per_m3: float | None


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
    running: Running
