"""The part of the study that the surge of a line reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject, without
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.catalogue import Material
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.transients import Transients
from aep_steps.project.scheme import Line, every_line


@dataclass(frozen=True)
class TransientsBrief:
    settings: Transients
    temperature_c: float
    allowable_stress_mpa: dict[Material, float]


def _line(study: Study, line: Line) -> TransientsBrief:
    protections = [without(row) for row in study.transients.protections if line.holds(row.main)]
    return TransientsBrief(
        study.transients.model_copy(update={"protections": protections}),
        study.water.temperature_c,
        study.works.allowable_stress_mpa,
    )


def by_line(loaded: LoadedStudy) -> dict[Subject, TransientsBrief]:
    return {Subject(line.variant, line.name): _line(loaded.study, line) for line in every_line(loaded.study)}
