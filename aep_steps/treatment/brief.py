"""The part of the study that the treatment step reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject, without
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.sites import Source
from aep_steps.project.schema.water import Water
from aep_steps.project.scheme import tanks_of, variants


@dataclass(frozen=True)
class TreatmentBrief:
    sources: list[Source]
    others: list[str]  # the sources of which nothing is known
    arrivals_m: dict[str, float]  # by tank
    water: Water
    efficiency_pct: float


def by_variant(loaded: LoadedStudy) -> dict[Subject, TreatmentBrief]:
    study = loaded.study
    sources = [without(source, "x_m", "y_m") for source in study.sources if source.analysis or source.kind == "intake"]
    return {
        Subject(variant): TreatmentBrief(
            sources=sources,
            others=[source.id for source in study.sources if all(source.id != each.id for each in sources)],
            arrivals_m={tank.id: tank.arrival_m for tank in tanks_of(study, variant)},
            water=study.water,
            efficiency_pct=study.economics.pump_efficiency_pct,
        )
        for variant in variants(study)
        if sources
    }
