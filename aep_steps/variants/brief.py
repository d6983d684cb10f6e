"""The part of the study that the comparison of variants reads."""

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.economics import Economics


def whole(loaded: LoadedStudy) -> dict[Subject, Economics]:
    return {WHOLE_STUDY: loaded.study.economics} if loaded.study.tanks else {}
