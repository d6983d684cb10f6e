"""The part of the study that the estimate of a variant reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject
from aep_steps.core.power import economics_for
from aep_steps.project.catalogues import sizes_of
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.estimate import Estimate
from aep_steps.project.schema.pumps import PowerSettings
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.works import Works
from aep_steps.project.scheme import variants


@dataclass(frozen=True)
class EstimateBrief:
    settings: Estimate
    works: Works
    economics: Economics
    # The catalogues of the networks and of the irrigation, where their prices are for the supply alone.
    network_supply: list[PipeSize] | None
    irrigation_supply: list[PipeSize] | None
    zones: dict[str, list[str]]  # by network
    hydrants: bool
    power: PowerSettings
    generator: Economics  # with the price of a kWh from its fuel
    first_year: int | None  # in a study with stages


def _has_something_to_price(study: Study) -> bool:
    section = study.distribution
    networks = section and section.catalogue and any(network.estimate for network in section.networks)
    prices = (
        study.estimate.prices
        or study.estimate.extras
        or study.estimate.running
        or any(tank.cost is not None for tank in study.tanks)
    )
    return bool(prices or study.adduction.mains or study.irrigation or networks)


def by_variant(loaded: LoadedStudy) -> dict[Subject, EstimateBrief]:
    study = loaded.study
    network_supply, irrigation_supply = (
        sizes_of(study, section.catalogue) if section and section.catalogue in study.estimate.supply_only else None
        for section in (study.distribution, study.irrigation)
    )
    brief = EstimateBrief(
        settings=study.estimate,
        works=study.works,
        economics=study.economics,
        network_supply=network_supply,
        irrigation_supply=irrigation_supply,
        zones={network.id: network.zones for network in study.distribution.networks} if study.distribution else {},
        power=study.pumps.supply,
        generator=economics_for(study, "generator"),
        first_year=study.demand.horizons[0] if study.demand and study.economics.stages else None,
        hydrants=bool(study.distribution and study.distribution.fire),
    )
    return {Subject(variant): brief for variant in variants(study) if _has_something_to_price(study)}
