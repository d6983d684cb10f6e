"""The sentences of the introduction, the summary and the conclusion."""

from collections import defaultdict

from aep_steps.core.results import Check
from aep_steps.core.waivers import WAIVER
from aep_steps.distribution.results import NetworkResult
from aep_steps.report.outline.row_source import RowSource

_MOST_DESCRIBED = 20
_MOST_RECOMMENDED = 12
# The assumptions that something must be done about before the works are let.
_TO_CONFIRM = (
    "straight_profile",
    "profile_off_site",
    "straight_raw_main",
    "no_analysis",
    "generic_pump",
    "inertia_estimated",
    "solar_day",
    "indicative_pipe_price",
)


class NarrativeRows(RowSource):
    def described_mains(self, variant: str | None = None) -> list[str]:
        """Those of that variant alone, or those that all share."""
        mains = [main for main in self._study.adduction.mains if main.variant == variant]
        lines = [
            self._words(f"introduction.{main.kind}", id=main.id, start=main.from_, end=main.to, length_m=main.length_m)
            for main in mains[:_MOST_DESCRIBED]
        ]
        more = len(mains) - len(lines)
        return [*lines, self._words("introduction.more_mains", count=more)] if more else lines

    def described_service(self) -> list[str]:
        """Who drinks from which tank, and the networks that the study designs."""
        study, words = self._study, self._words
        tanks = [tank for tank in study.tanks if tank.serves and not tank.variant][:_MOST_DESCRIBED]
        networks = [each.id for each in self._dossier.networks]
        lines = [words("introduction.serves", tank) for tank in tanks]
        lines += [words("introduction.networks", subjects=networks)] if networks else []
        return lines + (
            [words("introduction.irrigation", self._dossier.irrigation)] if self._dossier.irrigation else []
        )

    def own_tanks(self, variant: str) -> list[str]:
        return [tank.id for tank in self._study.tanks if tank.variant == variant]

    def chapter_topics(self, chapters: list[str]) -> list[str]:
        return [self._words(f"topic.{name}") for name in chapters if self._words.has(f"topic.{name}")]

    def partly_analysed(self) -> list[str]:
        return [water.id for water in self._dossier.waters if water.to_build and water.not_analysed]

    def named_warnings(self) -> list[str]:
        """Less those on waivers, which the summary gives whole."""
        return self._named([c for c in self._dossier.open_findings() if c.status == "warn" and c.code != WAIVER])

    def accepted_in(self, variant: str) -> list[str]:
        """The failures that would otherwise count against a variant."""
        checks = self._dossier.rejected_checks.get(variant, self._dossier.checks())
        return self._named([check for check in checks if check.waiver and check.status == "fail"])

    def network_verdict(self, network: NetworkResult) -> str:
        keys = {check.key for check in network.checks}
        checks = [check for check in self._dossier.checks() if check.key in keys]
        failed, accepted = (sum(check.standing == each for check in checks) for each in ("fail", "accepted"))
        key = "distribution.fails" if failed else "waiver.network_holds" if accepted else "distribution.holds"
        verdict = self._words(key, network=network, failed=failed, count=accepted)
        return f"{verdict} {self._words('waiver.besides', count=accepted)}" if failed and accepted else verdict

    def _named(self, checks: list[Check]) -> list[str]:
        subjects = defaultdict(list)
        for check in checks:
            subjects[self._words.term("check", check.code)].append(check.subject)
        return [
            self._words(
                "summary.warning", check=name if name[:2].isupper() else name[0].lower() + name[1:], subjects=found
            )
            for name, found in subjects.items()
        ]

    def estimate_scope(self) -> str:
        """A study that bills some networks must say which zones it leaves without."""
        study, estimate = self._study, self._dossier.estimate
        billed = {
            zone
            for each in (study.distribution.networks if study.distribution else [])
            if each.estimate
            for zone in each.zones
        }
        bare = [zone.id for zone in (study.demand.zones if study.demand and billed else []) if zone.id not in billed]
        said = [self._words("estimate.with_tax" if estimate.tax else "estimate.no_tax")] if estimate else []
        return " ".join(said + ([self._words("estimate.no_network", subjects=bare)] if bare else []))

    def _cures(self, status: str) -> list[str]:
        words, subjects = self._words, defaultdict(list)
        for check in self._dossier.open_findings():
            if check.status == status:
                subjects[words.term("check", check.code), self._cure(check)].append(check.subject)
        lines = [
            words("conclusion.cure", check=name, subjects=found, cure=cure) for (name, cure), found in subjects.items()
        ]
        more = len(lines) - _MOST_RECOMMENDED
        return [*lines[:_MOST_RECOMMENDED], words("conclusion.more", count=more)] if more > 0 else lines

    def recommendations(self, from_terrain: bool) -> dict[str, list[str]]:
        words, dossier, notes = self._words, self._dossier, self._dossier.notes()
        assumed = {
            code: list(dict.fromkeys(note.subject for note in notes if note.code == code)) for code in _TO_CONFIRM
        }
        confirm = [words(f"advice.{code}", subjects=subjects) for code, subjects in assumed.items() if subjects]
        confirm += (
            [words("advice.unpriced", dossier.estimate)] if dossier.estimate and dossier.estimate.unpriced else []
        )
        drilled = [source.id for source in self._study.sources if source.kind in ("borehole", "well")]
        confirm += [words("advice.partial_analysis", subjects=partial)] if (partial := self.partly_analysed()) else []
        confirm += [words("advice.pumping_test", subjects=drilled)] if drilled else []
        if dossier.operation and (dry := dossier.operation.dry_spells):
            hours, zone = min(each[:2] for each in dry)
            confirm.append(words("advice.outage", after_h=hours, zone=zone))
        confirm += [words("advice.terrain")] if from_terrain else []
        confirm += [words("advice.soil")] if dossier.works else []
        surges = dossier.scheme.surges if dossier.scheme else []
        running = {
            "vessels": [surge.id for surge in surges if surge.vessel_m3],
            "closures": [surge.id for surge in surges if surge.device.closure_s],
            "ramps": [surge.id for surge in surges if surge.direct_start_safe is False],
            "boreholes": drilled,
        }
        return {
            "to_cure": self._cures("fail"),
            "to_watch": self._cures("warn"),
            "accepted": [
                words("conclusion.waiver", name=words.term("check", each.code), check=each)
                for each in dossier.accepted()
            ],
            "to_confirm": confirm,
            "to_run": [words(f"advice.{key}", subjects=subjects) for key, subjects in running.items() if subjects],
        }
