"""The part of the study that the comparison of variants reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.waivers import Waiver


@dataclass(frozen=True)
class VariantsBrief:
    economics: Economics
    waivers: list[Waiver]


def whole(loaded: LoadedStudy) -> dict[Subject, VariantsBrief]:
    study = loaded.study
    return {WHOLE_STUDY: VariantsBrief(study.economics, study.waivers)} if study.tanks else {}
