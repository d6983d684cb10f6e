"""The part of the study that the works of a variant read."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject, without
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.waivers import Waiver
from aep_steps.project.schema.works import Works
from aep_steps.project.scheme import variants


@dataclass(frozen=True)
class WorksBrief:
    settings: Works
    waivers: list[Waiver]


def by_variant(loaded: LoadedStudy) -> dict[Subject, WorksBrief]:
    study = loaded.study
    works, fire = study.works, study.distribution.fire if study.distribution else None
    if fire and "fire_flow_lps" not in works.model_fields_set:
        works = works.model_copy(update={"fire_flow_lps": fire.flow_lps})
    brief = WorksBrief(works, list(map(without, study.waivers)))
    return {Subject(variant): brief for variant in variants(study) if study.adduction.mains}
