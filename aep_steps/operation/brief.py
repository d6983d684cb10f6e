"""The part of the study that the run of the whole scheme reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.hydraulics.friction import HeadLoss
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.economics import TariffPeriod
from aep_steps.project.schema.operation import Operation


@dataclass(frozen=True)
class Supply:
    yield_lps: float | None
    from_year: int | None


@dataclass(frozen=True)
class OperationBrief:
    settings: Operation
    law: HeadLoss
    temperature_c: float
    periods: list[TariffPeriod]
    sources: dict[str, Supply]
    places: dict[str, tuple[float, float]]
    network_zones: dict[str, list[str]]
    fire_lps: float
    fire_pressure_m: float | None  # None where the study asks for no fire in its networks
    starts_per_hour: float
    control_band_m: float
    dry_run_margin_m: float


def whole(loaded: LoadedStudy) -> dict[Subject, OperationBrief]:
    study, section = loaded.study, loaded.study.distribution
    fire, economics = section.fire if section else None, study.economics
    fed = study.adduction.mains or any(source.into for source in study.sources)
    # With no feeder, a tank is run only if its autonomy, or its lack of a fire reserve, calls for a verdict.
    usual = study.storage.fire_reserve_m3
    to_judge = any(
        tank.autonomy_h or (fire and not (usual if tank.fire_reserve_m3 is None else tank.fire_reserve_m3))
        for tank in study.tanks
        if tank.serves
    )
    if not study.tanks or not (fed or to_judge):
        return {}
    price = economics.energy_price_per_kwh
    flat = [] if price is None else [TariffPeriod(hours="0-24", price_per_kwh=price)]
    brief = OperationBrief(
        settings=study.operation,
        law=study.adduction.head_loss,
        temperature_c=study.water.temperature_c,
        periods=economics.tariff.periods if economics.tariff else flat,
        sources={
            source.id: Supply(source.yield_lps, source.from_year)
            for source in sorted(study.sources, key=lambda each: each.id)
        },
        places={
            site.id: (site.x_m, site.y_m)
            for site in (*study.sources, *study.tanks, *study.junctions)
            if site.x_m is not None and site.y_m is not None
        },
        network_zones={each.id: each.zones for each in (section.networks if section else []) if each.estimate},
        fire_lps=fire.flow_lps if fire else study.works.fire_flow_lps,
        fire_pressure_m=fire.min_pressure_m if fire else None,
        starts_per_hour=study.works.max_starts_per_hour,
        control_band_m=study.works.control_band_m,
        dry_run_margin_m=study.works.dry_run_margin_m,
    )
    return {WHOLE_STUDY: brief}
