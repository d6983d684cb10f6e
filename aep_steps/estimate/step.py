"""Price the bill of quantities of one variant."""

from collections import defaultdict
from math import fsum
from typing import get_args

from aep_steps.adduction.results import LineResult
from aep_steps.core.economics import cents, discount
from aep_steps.core.laying import unit_price
from aep_steps.core.results import notes_where
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.estimate.brief import EstimateBrief
from aep_steps.estimate.quantities import Project, take_off
from aep_steps.estimate.results import EstimateResult, Item, Lot, LotTotal, Outlay
from aep_steps.estimate.running import meters_of, running_of
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.schema.estimate import UnitPrice
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.transients.results import SurgeResult, designed
from aep_steps.treatment.results import TreatmentResult
from aep_steps.works.results import WorksResult


def _priced(item: Item, quantity: float, prices: list[UnitPrice]) -> Item:
    price, pricing = item.unit_price, item.pricing
    life = item.life_years
    if pricing == "unpriced" and not item.own and (row := unit_price(prices, item.item, item.dn)):
        price, pricing, life = row.price, "priced", row.life_years
    quantity = quantity if item.own else round(quantity, 2)
    amount = None if price is None else cents(quantity * price)
    return item.but(quantity=quantity, unit_price=price, amount=amount, pricing=pricing, life_years=life)


def _outlays(study: EstimateBrief, items: list[Item]) -> list[Outlay]:
    outlays = []
    for year in sorted({item.year for item in items if item.year}):
        amount = cents(fsum(item.amount or 0 for item in items if item.year == year))
        present = cents(amount * discount(study.economics.interest_pct, year - (study.first_year or year)))
        unpriced = sum(item.pricing == "unpriced" for item in items if item.year == year)
        outlays.append(Outlay(year=year, amount=amount, present_amount=present, unpriced=unpriced))
    return outlays


def make_estimate(
    study: EstimateBrief,
    demand: DemandResult | None,
    mains: list[LineResult],
    pumps: list[PumpsResult],
    transients: list[SurgeResult],
    storage: StorageResult | None,
    treatment: TreatmentResult | None,
    works: WorksResult | None,
    networks: list[NetworkResult],
    irrigation: IrrigationResult | None,
) -> EstimateResult:
    project = Project(
        lines=designed(mains, pumps, transients),
        tanks=storage.tanks if storage else {},
        works=works,
        waters=[water for water in treatment.sources if water.to_build] if treatment else [],
        networks=[network for network in networks if network.in_estimate],
        irrigation=irrigation,
        demand=demand,
    )
    settings, prices = study.settings, study.settings.prices
    alike: dict[Item, list[float]] = defaultdict(list)
    meters = list(meters_of(study, project))
    for item in take_off(study, project, meters):
        alike[item.but(quantity=0, year=item.year or study.first_year)].append(item.quantity)
    order = [*get_args(Lot), *(extra.lot for extra in settings.extras)]
    first_seen = {name: rank for rank, name in enumerate(dict.fromkeys(item.item for item in alike))}
    items = sorted(
        (_priced(item, fsum(quantities), prices) for item, quantities in alike.items() if cents(fsum(quantities))),
        key=lambda item: (order.index(item.lot), first_seen[item.item], item.use, 0 if item.subject else item.dn or 0),
    )
    lots = [
        LotTotal(
            lot=lot,
            amount=cents(fsum(item.amount or 0 for item in items if item.lot == lot)),
            unpriced=sum(item.pricing == "unpriced" for item in items if item.lot == lot),
        )
        for lot in dict.fromkeys(item.lot for item in items if item.pricing != "included")
    ]
    subtotal = cents(fsum(lot.amount for lot in lots))
    contingency = cents(subtotal * settings.contingency_pct / 100)
    before_tax = cents(subtotal + contingency)
    tax = cents(before_tax * settings.tax_pct / 100)
    unpriced = sum(lot.unpriced for lot in lots)
    watering = cents(
        fsum(item.amount or 0 for item in items if item.use == "irrigation") * (1 + settings.contingency_pct / 100)
    )
    runnings = [running_of(study, project, "irrigation", meters, items, watering)] if project.irrigation else []
    if project.demand or not runnings or any(item.use == "drinking" for item in items):
        runnings.insert(0, running_of(study, project, "drinking", meters, items, cents(before_tax - watering)))
    applies = {
        "indicative_estimate": any(item.pricing == "indicative" for item in items),
        "reagents_unpriced": runnings[0].reagents_unpriced,
        "network_fittings": bool(project.networks or project.irrigation),
        "no_source_works": any(water.kind != "intake" and water.by_main for water in project.waters)
        and not settings.extras,
        "source_works_in_extras": any(water.kind != "intake" and water.by_main for water in project.waters)
        and bool(settings.extras),
    }
    return EstimateResult(
        items=items,
        lots=lots,
        subtotal=subtotal,
        contingency=contingency,
        before_tax=before_tax,
        tax=tax,
        total=cents(before_tax + tax),
        partial=unpriced > 0,
        unpriced=unpriced,
        outlays=_outlays(study, items),
        meters=meters,
        runnings=runnings,
        checks=[],
        notes=notes_where(applies),
    )
