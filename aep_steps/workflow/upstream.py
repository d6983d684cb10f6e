"""The results that a job starts from."""

from collections.abc import Callable
from typing import Any, TypeVar

from aep_steps.adduction.results import FlowsResult, LineResult
from aep_steps.core.results import Result
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.dossier.results import Dossier, Scheme
from aep_steps.estimate.results import EstimateResult
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.transients.results import DesignedLine, SurgeResult
from aep_steps.treatment.results import TreatmentResult
from aep_steps.variants.results import VariantsResult
from aep_steps.workflow.job import Job
from aep_steps.works.results import WorksResult

RESULT_TYPES: dict[str, type[Result]] = {
    "demand": DemandResult,
    "flows": FlowsResult,
    "storage": StorageResult,
    "mains": LineResult,
    "variants": VariantsResult,
    "pumps": PumpsResult,
    "transients": SurgeResult,
    "distribution": NetworkResult,
    "irrigation": IrrigationResult,
    "treatment": TreatmentResult,
    "works": WorksResult,
    "estimate": EstimateResult,
}
Kind = TypeVar("Kind", bound=Result)

# An artefact's name fixes its content, so it is parsed once for all the jobs of a process.
_parsed: dict[str, Any] = {}


def _result(job: Job) -> Any:
    if job.key not in _parsed:
        _parsed[job.key] = RESULT_TYPES[job.rule].model_validate_json(job.path.read_bytes())
    return _parsed[job.key]


class Upstream:
    def __init__(self, jobs: list[Job], result_of: Callable[[Job], Any] = _result) -> None:
        self.jobs, self.result_of = jobs, result_of

    def every(self, kind: type[Kind], variant: str | None = None) -> list[Kind]:
        return [
            self.result_of(job)
            for job in self.jobs
            if RESULT_TYPES[job.rule] is kind and variant in (None, job.variant)
        ]

    def one(self, kind: type[Kind], variant: str | None = None) -> Kind:
        return self.every(kind, variant)[0]

    def optional(self, kind: type[Kind]) -> Kind | None:
        return next(iter(self.every(kind)), None)

    @property
    def variants(self) -> list[str]:
        return [job.variant for job in self.jobs if job.rule == "flows"]

    def scheme(self, variant: str) -> Scheme:
        parts = zip(
            self.every(LineResult, variant),
            self.every(PumpsResult, variant),
            self.every(SurgeResult, variant),
            strict=True,
        )
        return Scheme(
            self.one(FlowsResult, variant), self.one(StorageResult, variant), [DesignedLine(*each) for each in parts]
        )

    def dossier(self) -> Dossier:
        return Dossier(
            demand=self.optional(DemandResult),
            schemes={variant: self.scheme(variant) for variant in self.variants},
            variants=self.optional(VariantsResult),
            networks=self.every(NetworkResult),
            irrigation=self.optional(IrrigationResult),
            treatment=self.optional(TreatmentResult),
            works=self.optional(WorksResult),
            estimate=self.optional(EstimateResult),
        )
