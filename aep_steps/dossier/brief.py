"""The summary reads results alone."""

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.project.load import LoadedStudy


def whole(_: LoadedStudy) -> dict[Subject, None]:
    return {WHOLE_STUDY: None}
