"""The part of the study that the demand step reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.demand.results import Resource
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.demand import Demand


@dataclass(frozen=True)
class DemandBrief:
    demand: Demand
    resources: list[Resource]


def whole(loaded: LoadedStudy) -> dict[Subject, DemandBrief]:
    study = loaded.study
    resources = [Resource(id=s.id, yield_lps=s.yield_lps, from_year=s.from_year) for s in study.sources]
    return {WHOLE_STUDY: DemandBrief(study.demand, resources)} if study.demand else {}
