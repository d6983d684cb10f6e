"""Price the bill of quantities, and work out the running cost."""

from collections import defaultdict
from dataclasses import dataclass
from functools import partial
from math import fsum
from typing import get_args

from aep_steps.adduction.results import LineResult
from aep_steps.core.economics import DAYS_PER_YEAR, annuity, energy_cost
from aep_steps.core.results import notes_where
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.estimate.brief import EstimateBrief
from aep_steps.estimate.quantities import NetworkPipes, Project, take_off
from aep_steps.estimate.results import EstimateResult, Item, Lot, LotTotal, Running
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.schema.economics import Economics
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.transients.results import SurgeResult, designed
from aep_steps.treatment.results import TreatmentResult
from aep_steps.works.results import WorksResult

Prices = dict[tuple[str, int | None], float]


@dataclass(frozen=True)
class DesignDay:
    average_m3d: float
    max_day_m3d: float


def _cents(amount: float) -> float:
    """Every figure is rounded as it is printed, so that the printed bill adds up."""
    return round(amount, 2)


def _priced(item: Item, quantity: float, prices: Prices) -> Item:
    price, pricing = item.unit_price, item.pricing
    if pricing == "unpriced":
        price = prices.get((item.item, item.dn), prices.get((item.item, None)))
        pricing = "unpriced" if price is None else "priced"
    quantity = _cents(quantity)
    amount = None if price is None else _cents(quantity * price)
    return item.model_copy(update={"quantity": quantity, "unit_price": price, "amount": amount, "pricing": pricing})


def _running(
    project: Project,
    economics: Economics,
    prices: Prices,
    day: DesignDay | None,
    capital: float,
    maintenance_pct: float,
) -> Running:
    load = day.average_m3d / day.max_day_m3d if day and day.max_day_m3d else 1.0
    hours = {main.id: main.transfer.hours for each in project.lines for main in each.line.mains}
    meters = [(hours[s.main], s.energy_kwh * load, s.drawn_kw) for each in project.lines for s in each.pumps.stations]
    meters += [("0-24", b.energy_kwh * load, b.power_kw) for network in project.networks for b in network.boosters]
    intakes = [water.intake for water in project.waters if water.intake and not water.intake.designed_main]
    meters += [("0-24", intake.energy_kwh * load, intake.power_kw) for intake in intakes]
    volume = day.average_m3d * DAYS_PER_YEAR if day else 0.0
    if project.irrigation:
        volume += project.irrigation.volume_m3
        if pumping := project.irrigation.pumping:
            meters.append(("0-24", pumping.energy_kwh, pumping.power_kw))
    bills = [energy_cost(economics, *meter) for meter in meters if meter[2]]
    doses = [
        (prices.get(("coagulant" if stage.process == "coagulation" else "chlorine", None)), stage.reagent_kgd)
        for water in project.waters
        for stage in water.stages
        if stage.reagent_kgd
    ]
    energy = None if None in bills else _cents(fsum(bill or 0 for bill in bills))
    reagents = (
        None
        if any(price is None for price, _ in doses)
        else _cents(load * DAYS_PER_YEAR * fsum((price or 0) * kgd for price, kgd in doses))
    )
    maintenance = _cents(capital * maintenance_pct / 100)
    total = None if energy is None else _cents(energy + (reagents or 0) + maintenance)
    amortisation = _cents(capital * annuity(economics.interest_pct, economics.life_years))
    return Running(
        load_factor=load,
        energy_kwh=fsum(meter[1] for meter in meters),
        energy_cost=energy,
        reagent_cost=reagents,
        maintenance_cost=maintenance,
        total_cost=total,
        amortisation_cost=amortisation,
        volume_m3=volume or None,
        cost_per_m3=(total + amortisation) / volume if volume and total is not None else None,
    )


def _estimate(study: EstimateBrief, project: Project, day: DesignDay | None) -> EstimateResult:
    works, economics, settings = study.works, study.economics, study.settings
    prices: Prices = {(price.item, price.dn): price.price for price in settings.prices}
    alike: dict[Item, list[float]] = defaultdict(list)
    for item in take_off(project, works, economics, settings):
        alike[item.model_copy(update={"quantity": 0})].append(item.quantity)
    order = get_args(Lot)
    first_seen = {name: rank for rank, name in enumerate(dict.fromkeys(item.item for item in alike))}
    items = sorted(
        (_priced(item, fsum(quantities), prices) for item, quantities in alike.items() if _cents(fsum(quantities))),
        key=lambda item: (order.index(item.lot), first_seen[item.item], 0 if item.subject else item.dn or 0),
    )
    lots = [
        LotTotal(
            lot=lot,
            amount=_cents(fsum(item.amount or 0 for item in items if item.lot == lot)),
            unpriced=sum(item.pricing == "unpriced" for item in items if item.lot == lot),
        )
        for lot in dict.fromkeys(item.lot for item in items if item.pricing != "included")
    ]
    subtotal = _cents(fsum(lot.amount for lot in lots))
    contingency = _cents(subtotal * settings.contingency_pct / 100)
    before_tax = _cents(subtotal + contingency)
    tax = _cents(before_tax * settings.tax_pct / 100)
    unpriced = sum(lot.unpriced for lot in lots)
    running = _running(project, economics, prices, day, before_tax, settings.maintenance_pct)
    applies = {
        "indicative_estimate": any(item.pricing == "indicative" for item in items),
        "reagents_unpriced": running.reagent_cost is None,
        "no_network_fittings": bool(project.networks),
    }
    return EstimateResult(
        items=items,
        lots=lots,
        subtotal=subtotal,
        contingency=contingency,
        before_tax=before_tax,
        tax=tax,
        total=_cents(before_tax + tax),
        partial=unpriced > 0,
        unpriced=unpriced,
        running=running,
        checks=[],
        notes=notes_where(applies),
    )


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
) -> partial[EstimateResult]:
    project = Project(
        lines=designed(mains, pumps, transients),
        tanks=storage.tanks if storage else {},
        works=works,
        waters=treatment.sources if treatment else [],
        networks=[NetworkPipes(each.id, each.sizes, each.boosters) for each in networks if each.in_estimate],
        network_catalogue=study.network_catalogue,
        irrigation=irrigation,
        irrigation_catalogue=study.irrigation_catalogue,
    )
    day = DesignDay(demand.design.average_m3d, demand.design.max_day_m3d) if demand else None
    return partial(_estimate, study, project, day)
