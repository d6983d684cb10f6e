"""What a year of operation costs, and a cubic metre of each water."""

from collections.abc import Iterator
from math import fsum

from aep_steps.core.economics import DAYS_PER_YEAR, annuity, cents, energy_cost
from aep_steps.core.laying import price_of
from aep_steps.estimate.brief import EstimateBrief
from aep_steps.estimate.quantities import Project
from aep_steps.estimate.results import Meter, Running, Use


def _load_factor(project: Project) -> float:
    design = project.demand.design if project.demand else None
    return design.average_m3d / design.max_day_m3d if design and design.max_day_m3d else 1.0


def meters_of(study: EstimateBrief, project: Project) -> Iterator[Meter]:
    def meter(kind: str, subject: str, drawn_kw: float, installed_kw: float, kwh: float, hours: str = "0-24") -> Meter:
        seasonal = kind == "irrigation"
        energy = kwh if seasonal else kwh * _load_factor(project)
        return Meter.model_validate(
            {
                "kind": kind,
                "subject": subject,
                "drawn_kw": drawn_kw,
                "installed_kw": installed_kw,
                "peak_energy_kwh": None if seasonal else kwh,
                "energy_kwh": energy,
                "energy_cost": energy_cost(study.economics, hours, energy, drawn_kw),
            }
        )

    for each in project.lines:
        hours = {main.id: main.transfer.hours for main in each.line.mains}
        for s in each.pumps.stations:
            yield meter("main", s.main, s.drawn_kw, s.motor_kw * s.installed, s.energy_kwh, hours[s.main])
    for water in project.waters:
        if water.intake and (station := water.intake.station):
            yield meter("intake", water.id, station.drawn_kw, station.installed_kw, water.intake.energy_kwh)
    for network in project.networks:
        for booster in network.boosters:
            if station := study.stations.station(booster.flow_lps, booster.head_m):
                kwh = booster.energy_kwh * station.drawn_kw / station.shaft_kw
                yield meter("booster", f"{network.id} · {booster.pipe}", station.drawn_kw, station.installed_kw, kwh)
    if project.irrigation and (pumping := project.irrigation.pumping) and (station := pumping.station):
        yield meter("irrigation", project.irrigation.source, station.drawn_kw, station.installed_kw, pumping.energy_kwh)


def running_of(study: EstimateBrief, project: Project, use: Use, meters: list[Meter], capital: float) -> Running:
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
        if stage.reagent_kgd and drinking
    ]
    bills = [meter.energy_cost for meter in meters]
    energy = None if None in bills else cents(fsum(bill or 0 for bill in bills))
    reagents = cents(load * DAYS_PER_YEAR * fsum((price or 0) * kgd for price, kgd in doses))
    maintenance = cents(capital * study.settings.maintenance_pct / 100)
    total = None if energy is None else cents(energy + reagents + maintenance)
    amortisation = cents(capital * annuity(study.economics.interest_pct, study.economics.life_years))
    return Running(
        use=use,
        capital_cost=capital,
        load_factor=load,
        energy_kwh=fsum(meter.energy_kwh for meter in meters),
        energy_cost=energy,
        reagent_cost=None if doses and all(price is None for price, _ in doses) else reagents,
        reagents_unpriced=any(price is None for price, _ in doses),
        maintenance_cost=maintenance,
        total_cost=total,
        amortisation_cost=amortisation,
        volume_m3=volume or None,
        cost_per_m3=(total + amortisation) / volume if volume and total is not None else None,
    )
