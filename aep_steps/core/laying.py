"""The price of a pipe laid, where its catalogue gives that of the supply alone. Sizes are compared on it."""

from dataclasses import dataclass
from math import inf

from aep_steps.core.briefs import without
from aep_steps.core.trench import Route, outer_mm
from aep_steps.project.catalogues import sizes_of
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.estimate import UnitPrice
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.works import Works

_ITEMS = ("pipe_laying", "excavation", "rock_excavation", "bedding", "surround", "backfill", "spoil")
_TRENCH_KEYS = (
    "trench_margin_m",
    "cover_m",
    "rock_cover_m",
    "bed_m",
    "surround_m",
    "max_cover_m",
    "rising_slope_pct",
    "falling_slope_pct",
)


def unit_price(prices: list[UnitPrice], item: str, dn: int | None = None) -> UnitPrice | None:
    """That of the size, else the one for all sizes."""
    by_size = {each.dn: each for each in prices if each.item == item}
    return by_size.get(dn, by_size.get(None))


def price_of(prices: list[UnitPrice], item: str, dn: int | None = None) -> float | None:
    return row.price if (row := unit_price(prices, item, dn)) else None


@dataclass(frozen=True)
class Laying:
    works: Works
    prices: list[UnitPrice]

    def amounts(self, size: PipeSize, count: int, route: Route) -> list[float | None]:
        """What laying and each kind of earthwork cost; None for an item that has no price."""
        volumes = route.trench(outer_mm(size) / 1000, count).by_item()
        lines = [(count * route.length_m, price_of(self.prices, "pipe_laying", size.dn))]
        lines += [(volume, price_of(self.prices, item)) for item, volume in volumes.items() if volume > 0]
        return [None if price is None else quantity * price for quantity, price in lines]

    def cost(self, size: PipeSize, count: int, route: Route) -> float:
        return sum(amount or 0 for amount in self.amounts(size, count, route))


def trench_rules(study: Study, main: str | None) -> Works:
    rock = [without(each) for each in study.works.rock if each.main == main]
    junctions = {junction.id for junction in study.junctions}
    joint_m = next((each.length_m for each in study.adduction.mains if each.id == main and each.to in junctions), inf)
    # Rock that reaches a junction may go on past it.
    rock = [each.model_copy(update={"to_m": None}) if (each.to_m or 0) >= joint_m else each for each in rock]
    return Works(rock=rock, **{key: getattr(study.works, key) for key in _TRENCH_KEYS})


def laying_of(study: Study, catalogue: str | None, main: str | None = None) -> Laying | None:
    """None where the catalogue's prices are already for the pipe laid."""
    if catalogue not in study.estimate.supply_only:
        return None
    return Laying(trench_rules(study, main), [without(each) for each in study.estimate.prices if each.item in _ITEMS])


def laid_sizes(study: Study, catalogue: str | None) -> list[PipeSize]:
    """A network's catalogue, each size at its price laid in level soil."""
    sizes, laying = list(map(without, sizes_of(study, catalogue))), laying_of(study, catalogue)
    if laying is None:
        return sizes
    metre = Route.level(1, laying.works)
    return [size.model_copy(update={"price_per_m": size.price_per_m + laying.cost(size, 1, metre)}) for size in sizes]
