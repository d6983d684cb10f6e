"""The results of every step of a study, together."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import TypeVar

from aep_steps.adduction.results import FlowsResult, LineResult, MainResult, Site
from aep_steps.core.results import Check, Note, Reviewed
from aep_steps.core.waivers import WAIVER, judged, lapses
from aep_steps.demand.results import DemandResult, NetBalanceResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.estimate.results import EstimateResult
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.operation.results import OperationResult
from aep_steps.project.schema.waivers import Waiver
from aep_steps.project.scheme import NO_VARIANT
from aep_steps.pumps.results import PumpsResult, StationResult
from aep_steps.storage.results import StorageResult, TankResult
from aep_steps.transients.results import DesignedLine, MainSurge, SurgeResult, designed
from aep_steps.treatment.results import SourceWater, TreatmentResult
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


# A step has the chapter of its own name, unless it is listed here.
_CHAPTER_OF = {
    "flows": "adduction",
    "mains": "adduction",
    "variants": "adduction",
    "net_balance": "demand",
    "irrigation_source": "irrigation",
}
# In the memo's order. Any other chapter follows these, in the order of the rules.
_CHAPTERS = (
    "demand", "treatment", "adduction", "storage", "pumps", "transients", "distribution", "irrigation", "works",
    "operation", "estimate",
)  # fmt: skip
Kind = TypeVar("Kind", bound=Reviewed)


def chapter_of(step: str) -> str:
    return _CHAPTER_OF.get(step, step)


@dataclass(frozen=True)
class Entry:
    step: str
    variant: str | None  # None for a step that all variants share
    result: Reviewed


@dataclass(frozen=True)
class Dossier:
    """Unless a variant is named, each part is that of the variant that the memo details."""

    entries: list[Entry]
    waivers: Sequence[Waiver] = ()

    def _every(self, kind: type[Kind], variant: str | None = None) -> list[Kind]:
        variant = self.detailed if variant is None else variant
        return [e.result for e in self.entries if e.variant in (None, variant) and isinstance(e.result, kind)]

    def _one(self, kind: type[Kind]) -> Kind | None:
        return next(iter(self._every(kind)), None)

    @cached_property
    def variants(self) -> VariantsResult | None:
        return next((each.result for each in self.entries if isinstance(each.result, VariantsResult)), None)

    @property
    def detailed(self) -> str:
        return self.variants.detailed if self.variants else NO_VARIANT

    @cached_property
    def schemes(self) -> dict[str, Scheme]:
        """By variant."""
        return {
            name: Scheme(
                flows,
                self._every(StorageResult, name)[0],
                designed(self._every(LineResult, name), self._every(PumpsResult, name), self._every(SurgeResult, name)),
            )
            for each in self.entries
            if isinstance(flows := each.result, FlowsResult)
            for name in [flows.variant]
        }

    @property
    def scheme(self) -> Scheme | None:
        return self.schemes.get(self.detailed)

    @cached_property
    def demand(self) -> DemandResult | None:
        return self._one(DemandResult)

    @cached_property
    def irrigation(self) -> IrrigationResult | None:
        return self._one(IrrigationResult)

    @cached_property
    def treatment(self) -> TreatmentResult | None:
        return self._one(TreatmentResult)

    @property
    def waters(self) -> list[SourceWater]:
        return self.treatment.sources if self.treatment else []

    @cached_property
    def works(self) -> WorksResult | None:
        return self._one(WorksResult)

    @cached_property
    def operation(self) -> OperationResult | None:
        return self._one(OperationResult)

    @cached_property
    def estimate(self) -> EstimateResult | None:
        return self._one(EstimateResult)

    @cached_property
    def net_balance(self) -> NetBalanceResult | None:
        return self._one(NetBalanceResult)

    @cached_property
    def networks(self) -> list[NetworkResult]:
        return self._every(NetworkResult)

    @cached_property
    def by_chapter(self) -> dict[str, list[Reviewed]]:
        chapters: dict[str, list[Reviewed]] = {name: [] for name in _CHAPTERS}
        for each in self.entries:
            if each.variant in (None, self.detailed):
                chapters.setdefault(chapter_of(each.step), []).append(each.result)
        return chapters

    def results(self, chapter: str | None = None) -> list[Reviewed]:
        return [result for name, results in self.by_chapter.items() if chapter in (None, name) for result in results]

    @cached_property
    def rejected_checks(self) -> dict[str, list[Check]]:
        """By variant, for those that are not detailed."""
        return {
            name: judged((c for e in self.entries if e.variant == name for c in e.result.checks), self.waivers)
            for name in self.schemes
            if name != self.detailed
        }

    @cached_property
    def _checks(self) -> dict[str, Check]:
        checks = judged((check for each in self.results() for check in each.checks), self.waivers)
        rejected = [check for each in self.rejected_checks.values() for check in each]
        return {check.key: check for check in [*checks, *lapses(self.waivers, checks, rejected)]}

    def checks(self, chapter: str | None = None) -> list[Check]:
        """A rejected variant's checks are not the faults of the design. Each is in the chapter of its worst case.

        The warning that a waiver does not hold is beside its check, and in no chapter if the design has no such check.
        """
        if chapter is None:
            return list(self._checks.values())

        def made_in(name: str) -> set[tuple[str, str, float | None]]:
            made = [check for each in self.results(name) for check in each.checks]
            return {(c.key, status, c.margin) for c in made for status in (c.status, c.status_alone) if status}

        own = made_in(chapter).difference(*map(made_in, takewhile(lambda name: name != chapter, self.by_chapter)))
        found = {key: check for key, check in self._checks.items() if (key, check.status, check.margin) in own}
        lapsed = [each for each in self.lapsed() if "{check}/{of}".format_map(each.details) in found]
        return [*found.values(), *lapsed]

    def findings(self, chapter: str | None = None) -> list[Check]:
        """The failures, then the warnings, one for each cause.

        Those accepted are among them, so that a template that knows of no waivers cannot take them for passes.
        """
        found = [check for check in self.checks(chapter) if check.status != "pass" and not check.cause]
        return sorted(found, key=lambda check: check.status != "fail")

    def open_findings(self, chapter: str | None = None) -> list[Check]:
        return [check for check in self.findings(chapter) if not check.waiver]

    def accepted(self, chapter: str | None = None) -> list[Check]:
        return [check for check in self.findings(chapter) if check.waiver]

    def lapsed(self) -> list[Check]:
        """A warning for each waiver that does not hold."""
        return [check for check in self._checks.values() if check.code == WAIVER]

    def explained_by(self, cause: Check) -> list[Check]:
        direct = [check for check in self._checks.values() if check.cause == cause.key]
        return [each for check in direct for each in (check, *self.explained_by(check))]

    def notes(self, chapter: str | None = None) -> list[Note]:
        return [note for result in self.results(chapter) for note in result.notes]
