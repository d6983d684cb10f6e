"""The results of every step of a study, together."""

from dataclasses import dataclass
from functools import cached_property

from aep_steps.adduction.results import FlowsResult, LineResult, MainResult, Site
from aep_steps.core.results import Check, Note
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.estimate.results import EstimateResult
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.pumps.results import PumpsResult, StationResult
from aep_steps.storage.results import StorageResult, TankResult
from aep_steps.transients.results import DesignedLine, MainSurge, SurgeResult
from aep_steps.treatment.results import TreatmentResult
from aep_steps.variants.results import VariantsResult
from aep_steps.works.results import WorksResult


@dataclass(frozen=True)
class Scheme:
    """One variant, or the whole scheme of a study that has none."""

    flows: FlowsResult
    storage: StorageResult
    lines: list[DesignedLine]

    @cached_property
    def mains(self) -> list[MainResult]:
        """In the order of the study's table."""
        by_id = {main.id: main for each in self.lines for main in each.line.mains}
        return [by_id[name] for name in self.flows.mains]

    @cached_property
    def stations(self) -> list[StationResult]:
        by_id = {station.main: station for each in self.lines for station in each.pumps.stations}
        return [by_id[name] for name in self.flows.mains if name in by_id]

    @cached_property
    def surges(self) -> list[MainSurge]:
        by_id = {surge.id: surge for each in self.lines for surge in each.surge.mains}
        return [by_id[name] for name in self.flows.mains if name in by_id]

    @property
    def tanks(self) -> list[TankResult]:
        return list(self.storage.tanks.values())

    @property
    def sites(self) -> dict[str, Site]:
        return {name: site for each in self.lines for name, site in each.line.sites.items()}

    def by_chapter(self) -> dict[str, list["Reviewed"]]:
        return {
            "adduction": [self.flows, *(each.line for each in self.lines)],
            "storage": [self.storage],
            "pumps": [each.pumps for each in self.lines],
            "transients": [each.surge for each in self.lines],
        }


Reviewed = (
    DemandResult | FlowsResult | LineResult | VariantsResult | StorageResult | PumpsResult | SurgeResult
    | NetworkResult | IrrigationResult | TreatmentResult | WorksResult | EstimateResult
)  # fmt: skip


@dataclass(frozen=True)
class Dossier:
    demand: DemandResult | None
    schemes: dict[str, Scheme]  # by variant
    variants: VariantsResult | None
    networks: list[NetworkResult]
    irrigation: IrrigationResult | None
    treatment: TreatmentResult | None
    works: WorksResult | None
    estimate: EstimateResult | None

    @property
    def scheme(self) -> Scheme | None:
        """The variant that the memo details."""
        return self.schemes[self.variants.detailed] if self.variants else None

    @cached_property
    def _by_chapter(self) -> dict[str, list[Reviewed]]:
        scheme = self.scheme.by_chapter() if self.scheme else {}
        results: dict[str, list[Reviewed | None]] = {
            "demand": [self.demand],
            "treatment": [self.treatment],
            "adduction": [*scheme.get("adduction", []), self.variants],
            **{chapter: list(scheme.get(chapter, [])) for chapter in ("storage", "pumps", "transients")},
            "distribution": list(self.networks),
            "irrigation": [self.irrigation],
            "works": [self.works],
            "estimate": [self.estimate],
        }
        return {chapter: [result for result in listed if result] for chapter, listed in results.items()}

    def checks(self, chapter: str | None = None) -> list[Check]:
        """Those of the design retained: a rejected variant's are not its faults."""
        chosen = [chapter] if chapter else list(self._by_chapter)
        return [check for name in chosen for result in self._by_chapter[name] for check in result.checks]

    def notes(self, chapter: str | None = None) -> list[Note]:
        chosen = [chapter] if chapter else list(self._by_chapter)
        return [note for name in chosen for result in self._by_chapter[name] for note in result.notes]
