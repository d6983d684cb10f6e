"""The part of the study that the treatment step reads."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject, without
from aep_steps.core.plants import Plant, mixed_with, plant_for
from aep_steps.core.stations import StationRules
from aep_steps.hydraulics.friction import HeadLoss
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.sites import Source, Tank
from aep_steps.project.schema.water import Water
from aep_steps.project.scheme import tanks_of, variants


@dataclass(frozen=True)
class TreatmentBrief:
    sources: list[Source]
    plants: dict[str, Plant]  # by source
    tanks: dict[str, Tank]
    water: Water
    stations: StationRules
    velocity_ms: float
    singular_loss_pct: float
    head_loss: HeadLoss


def by_variant(loaded: LoadedStudy) -> dict[Subject, TreatmentBrief]:
    study = loaded.study
    return {
        Subject(variant): TreatmentBrief(
            sources=list(map(without, study.sources)),
            plants={
                name: plant_for(mixed, study.water.treatment) for name, mixed in mixed_with(study, variant).items()
            },
            tanks={tank.id: without(tank) for tank in tanks_of(study, variant)},
            water=study.water,
            stations=StationRules.of(study),
            velocity_ms=study.works.pipework_velocity_ms,
            head_loss=study.adduction.head_loss,
            singular_loss_pct=study.adduction.singular_loss_pct,
        )
        for variant in variants(study)
        if study.sources
    }
