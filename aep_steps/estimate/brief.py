"""The part of the study that the estimate of a variant reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.estimate import Estimate
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.works import Works
from aep_steps.project.scheme import variants


@dataclass(frozen=True)
class EstimateBrief:
    settings: Estimate
    works: Works
    economics: Economics
    network_catalogue: str | None
    irrigation_catalogue: str | None


def _has_something_to_price(study: Study) -> bool:
    section = study.distribution
    networks = section and section.catalogue and any(network.estimate for network in section.networks)
    prices = study.estimate.prices or any(tank.cost is not None for tank in study.tanks)
    return bool(prices or study.adduction.mains or study.irrigation or networks)


def by_variant(loaded: LoadedStudy) -> dict[Subject, EstimateBrief]:
    study = loaded.study
    catalogues = [section.catalogue if section else None for section in (study.distribution, study.irrigation)]
    brief = EstimateBrief(study.estimate, study.works, study.economics, *catalogues)
    return {Subject(variant): brief for variant in variants(study) if _has_something_to_price(study)}
