"""What a year of operation costs, and a cubic metre of each water."""

from collections.abc import Iterator
from math import fsum
from typing import Literal

from aep_steps.core.economics import DAYS_PER_YEAR, annuity, cents, discount, energy_cost
from aep_steps.core.laying import price_of
from aep_steps.core.power import supply_of
from aep_steps.core.stations import PlainStation
from aep_steps.estimate.brief import EstimateBrief
from aep_steps.estimate.quantities import Project
from aep_steps.estimate.results import Item, Meter, Running, Use
from aep_steps.pumps.results import StationResult
from aep_steps.transients.results import DesignedLine


def _load_factor(project: Project) -> float:
    design = project.demand.design if project.demand else None
    return design.average_m3d / design.max_day_m3d if design and design.max_day_m3d else 1.0


def _supplied_main(study: EstimateBrief, station: StationResult, line: DesignedLine, load: float) -> Meter:
    hours = next(main.transfer.hours for main in line.line.mains if main.id == station.main)
    soft = any(surge.id == station.main and surge.direct_start_safe is False for surge in line.surge.mains)
    power, energy = study.power, station.energy_kwh * load
    ratio = 1.0 if station.adjustment == "speed" else power.soft_start_ratio if soft else power.direct_start_ratio
    economics = study.generator if station.power == "generator" else study.economics
    to_drawn = 100 / station.drive_efficiency_pct
    greatest = station.drawn_kw if station.power == "solar" else station.greatest_shaft_kw * station.duty * to_drawn
    daily, earlier = station.energy_kwh / DAYS_PER_YEAR, [stage.station for stage in station.earlier]
    sets = [(greatest, station.motor_kw * to_drawn, station.duty)]
    sets += [(each.drawn_kw, each.motor_drawn_kw, each.duty) for each in earlier]
    supplies = [supply_of(station.power, *each, ratio, daily, power) for each in sets]
    return Meter(
        kind="main",
        subject=station.main,
        drawn_kw=station.drawn_kw,
        installed_kw=station.motor_kw * station.installed,
        peak_energy_kwh=station.energy_kwh,
        energy_kwh=energy,
        energy_cost=0.0 if station.power == "solar" else energy_cost(economics, hours, energy, station.drawn_kw),
        supply=max(supplies, key=lambda each: each.needed_kva or each.array_kwp or 0),  # it outlasts the stages
    )


def meters_of(study: EstimateBrief, project: Project) -> Iterator[Meter]:
    load = _load_factor(project)

    def meter(
        kind: Literal["intake", "booster", "irrigation"], subject: str, station: PlainStation, kwh: float
    ) -> Meter:
        energy, drawn = kwh if kind == "irrigation" else kwh * load, station.drawn_kw
        motor, ratio = station.motor_drawn_kw, study.power.direct_start_ratio
        return Meter(
            kind=kind,
            subject=subject,
            drawn_kw=drawn,
            installed_kw=station.installed_kw,
            peak_energy_kwh=None if kind == "irrigation" else kwh,
            energy_kwh=energy,
            energy_cost=energy_cost(study.economics, "0-24", energy, drawn),
            supply=supply_of("grid", drawn, motor, station.duty, ratio, kwh / DAYS_PER_YEAR, study.power),
        )

    for each in project.lines:
        yield from (_supplied_main(study, station, each, load) for station in each.pumps.stations)
    for water in project.waters:
        if water.intake and (station := water.intake.station):
            yield meter("intake", water.id, station, water.intake.energy_kwh)
    for network in project.networks:
        for booster in network.boosters:
            if station := booster.station:
                kwh = booster.energy_kwh * station.drawn_kw / station.shaft_kw
                yield meter("booster", f"{network.id} · {booster.pipe}", station, kwh)
    if project.irrigation and (pumping := project.irrigation.pumping) and (station := pumping.station):
        yield meter("irrigation", project.irrigation.source, station, pumping.energy_kwh)


def _amortisation(study: EstimateBrief, items: list[Item], capital: float) -> float:
    """Each item over its own life; one that a later stage buys counts for its present value."""
    economics, rate = study.economics, study.economics.interest_pct
    yearly = [
        (item.amount or 0)
        * discount(rate, (item.year or 0) - (study.first_year or 0))
        * annuity(rate, item.life_years or economics.life_years)
        for item in items
    ]
    subtotal = fsum(item.amount or 0 for item in items)
    return cents(capital * fsum(yearly) / subtotal) if subtotal else 0.0


def running_of(
    study: EstimateBrief, project: Project, use: Use, meters: list[Meter], items: list[Item], capital: float
) -> Running:
    meters, drinking = [meter for meter in meters if meter.use == use], use == "drinking"
    load = _load_factor(project) if drinking else 1.0
    volume = project.irrigation.volume_m3 if project.irrigation else 0.0
    if drinking:
        volume = project.demand.design.average_m3d * DAYS_PER_YEAR if project.demand else 0.0
    doses = [
        (
            price_of(study.settings.prices, "coagulant" if stage.process == "coagulation" else "chlorine"),
            stage.reagent_kgd,
        )
        for water in project.waters
        for stage in water.stages
        if stage.reagent_kgd and drinking and not water.untreated
    ]
    bills = [meter.energy_cost for meter in meters]
    energy = None if None in bills else cents(fsum(bill or 0 for bill in bills))
    reagents = cents(load * DAYS_PER_YEAR * fsum((price or 0) * kgd for price, kgd in doses))
    maintenance = cents(capital * study.settings.maintenance_pct / 100)
    other = fsum(each.cost_per_year for each in study.settings.running if drinking)
    total = None if energy is None else cents(energy + reagents + maintenance + other)
    amortisation = _amortisation(study, [item for item in items if item.use == use], capital)
    return Running(
        use=use,
        capital_cost=capital,
        load_factor=load,
        energy_kwh=fsum(meter.energy_kwh for meter in meters),
        energy_cost=energy,
        reagent_cost=None if doses and all(price is None for price, _ in doses) else reagents,
        reagents_unpriced=any(price is None for price, _ in doses),
        maintenance_cost=maintenance,
        other_cost=other,
        total_cost=total,
        amortisation_cost=amortisation,
        volume_m3=volume or None,
        cost_per_m3=(total + amortisation) / volume if volume and total is not None else None,
    )
