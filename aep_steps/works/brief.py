"""The part of the study that the works of a variant read."""

from aep_steps.core.briefs import Subject
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.works import Works
from aep_steps.project.scheme import variants


def by_variant(loaded: LoadedStudy) -> dict[Subject, Works]:
    study = loaded.study
    return {Subject(variant): study.works for variant in variants(study) if study.adduction.mains}
