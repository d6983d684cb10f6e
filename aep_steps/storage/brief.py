"""The part of the study that the tanks of a variant read."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject, without
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.sites import Tank
from aep_steps.project.schema.storage import Storage
from aep_steps.project.scheme import tanks_of, variants


@dataclass(frozen=True)
class StorageBrief:
    tanks: list[Tank]
    settings: Storage
    hours: str  # those of a tank that the study gives no feeder
    pipework_velocity_ms: float


def by_variant(loaded: LoadedStudy) -> dict[Subject, StorageBrief]:
    study = loaded.study
    return {
        Subject(variant): StorageBrief(
            [without(tank, "x_m", "y_m", "lon_deg", "lat_deg") for tank in tanks_of(study, variant)],
            study.storage,
            study.adduction.hours,
            study.works.pipework_velocity_ms,
        )
        for variant in variants(study)
        if study.tanks
    }
