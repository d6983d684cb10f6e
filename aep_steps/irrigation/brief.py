"""The part of the study that the irrigation step reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import WHOLE_STUDY, Subject, without
from aep_steps.project.catalogues import sizes_of
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.irrigation import Irrigation


@dataclass(frozen=True)
class IrrigationBrief:
    section: Irrigation
    sizes: list[PipeSize]
    economics: Economics
    temperature_c: float


def whole(loaded: LoadedStudy) -> dict[Subject, IrrigationBrief]:
    study = loaded.study
    if study.irrigation is None:
        return {}
    sizes = list(map(without, sizes_of(study, study.irrigation.catalogue)))
    return {WHOLE_STUDY: IrrigationBrief(study.irrigation, sizes, study.economics, study.water.temperature_c)}
