"""The parts of the study that the irrigation network, and the check of its source, read."""

from dataclasses import dataclass

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.core.laying import laid_sizes
from aep_steps.core.stations import StationRules
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.irrigation import Irrigation
from aep_steps.project.scheme import variants


@dataclass(frozen=True)
class IrrigationBrief:
    section: Irrigation
    sizes: list[PipeSize]
    economics: Economics
    temperature_c: float
    stations: StationRules


def whole(loaded: LoadedStudy) -> dict[Subject, IrrigationBrief]:
    study = loaded.study
    if study.irrigation is None:
        return {}
    sizes = laid_sizes(study, study.irrigation.catalogue)
    return {
        WHOLE_STUDY: IrrigationBrief(
            study.irrigation, sizes, study.economics, study.water.temperature_c, StationRules.of(study)
        )
    }


@dataclass(frozen=True)
class SourceBrief:
    shares: str | None  # the source of drinking water that it draws from too
    yield_lps: float | None


def by_variant(loaded: LoadedStudy) -> dict[Subject, SourceBrief]:
    study = loaded.study
    if study.irrigation is None:
        return {}
    given = study.irrigation.source
    shared = next((source for source in study.sources if source.id == (given.shares or given.node)), None)
    brief = (
        SourceBrief(shared.id, shared.yield_lps)
        if shared and given.yield_lps is None
        else SourceBrief(None, given.yield_lps)
    )
    return dict.fromkeys(map(Subject, variants(study)), brief)
