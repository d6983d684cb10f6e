"""Which parts a study's memo has, in what order, and their text."""

from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from string import ascii_uppercase
from typing import Any

from aep_steps import __version__
from aep_steps.core.hashes import fingerprint
from aep_steps.dossier.results import Dossier
from aep_steps.project.attachments import Attachments
from aep_steps.project.schema.study import Study
from aep_steps.report.briefs import MemoBrief, maps_brief
from aep_steps.report.calculations import with_scripts
from aep_steps.report.maps.features import Feature, layers_of
from aep_steps.report.nouns import Names
from aep_steps.report.outline import rows
from aep_steps.report.outline.assumptions import assumptions, remarks
from aep_steps.report.outline.own_chapters import asset_address, render_chapter
from aep_steps.report.outline.part import Composer, Part
from aep_steps.report.outline.revision import Revision, revision_of
from aep_steps.report.outline.sketches import sketches_of
from aep_steps.report.outline.templating import Sandbox
from aep_steps.report.words import Words

_DETAILED_ANNEXES = ("sheets", "hours", "networks")
_SKETCHES_A_PART = 12  # four pages: an edit reprints no more


@dataclass(frozen=True)
class Imprint:
    """What identifies an issue."""

    fingerprint: str = ""
    versions: tuple[tuple[str, str], ...] = ()


class Outline:
    def __init__(
        self,
        study: Study,
        dossier: Dossier,
        attachments: Attachments,
        revision: Revision | None,
        imprint: Imprint,
        for_workbook: bool = False,
    ) -> None:
        self.study, self.dossier, self.attachments, self.for_workbook = study, dossier, attachments, for_workbook
        self.imprint = imprint
        self.words = Words(study.study.language, study.study.currency, Names.of(study))
        self.sandbox = Sandbox(attachments.templates)
        scheme, short = dossier.scheme, study.memo.short and not for_workbook
        # A scheme of tanks alone has results for these steps, and nothing to say of them.
        empty = {"adduction": not (scheme and scheme.mains), "pumps": not (scheme and scheme.stations)}
        self.chapters = {
            "summary": True,
            "changes": bool(revision),
            "introduction": bool(dossier.checks()),
            **{name: bool(results) and not empty.get(name) for name, results in dossier.by_chapter.items()},
            "conclusion": bool(dossier.checks()),
        }
        self._sketches = sketches_of(study, dossier)
        annexes = {
            "sheets": scheme and scheme.mains,
            "sections": dossier.works,
            "sketches": self._sketches,
            "hours": scheme and any(tank.balancing_m3 for tank in scheme.tanks),
            "networks": dossier.networks,
            "assumptions": bool(dossier.checks()),
            "checks": bool(dossier.checks()),
            "references": True,
        }
        self.annexes = dict(
            zip(
                (name for name, wanted in annexes.items() if wanted and not (short and name in _DETAILED_ANNEXES)),
                ascii_uppercase,
                strict=False,
            )
        )
        chapters = [name for name, present in self.chapters.items() if present]
        self.context = {
            "study": study,
            "dossier": dossier,
            "scheme": scheme,
            "revision": revision,
            "imprint": imprint,
            "annex": self.annexes,
            "detailed": not short,
            "chapters": chapters,
            "logo": asset_address(study.study.logo) if study.study.logo else None,
            "remarks": lambda: remarks(study, self.words),
            "survey": attachments.survey,
            "plan_features": self._plan_features,
            "t": self.words,
            **rows.functions(study, dossier, self.words),
            "assumptions": lambda: assumptions(study, dossier, chapters, self.words),
        }

    def _plan_features(self) -> list[Feature]:
        """None unless a main can be drawn. They keep only what the plan shows, so that it is redrawn for that alone."""
        brief = maps_brief(self.study, self.attachments.survey)
        features = [each for layer in layers_of(brief, self.dossier).values() for each in layer]
        shown = {
            "sites": ("id", "kind"),
            "mains": ("id", "kind", "dn"),
            "fittings": ("kind",),
            "network_pipes": (),
            "irrigation_pipes": (),
        }
        kept = [
            replace(each, properties={key: each.properties[key] for key in shown[each.table]})
            for each in features
            if each.table in shown and (each.table != "fittings" or each.properties["kind"] == "break_tank")
        ]
        return kept if any(each.table == "mains" for each in kept) else []

    def fill(self, part: Part, template: str, **context: Any) -> Part:
        composer = Composer(part, self.words, self.sandbox, self.for_workbook, PurePosixPath(template).stem)
        context = self.context | composer.functions() | {"number": part.number} | context
        part.html = with_scripts(self.sandbox.fill(template, context))
        part.running_title = part.running_title or next(
            (each.title for each in part.entries if each.kind == "chapter"), ""
        )
        return part

    def _own(self, number: str, file: str) -> Part:
        part = Part(number)
        body = render_chapter(file, self.attachments.texts[file], Composer(part, self.words, self.sandbox, False))
        return self.fill(part, "chapters/own.html", body=body)

    def _annex(self, name: str, letter: str) -> list[Part]:
        scheme, template = self.dossier.scheme, f"annexes/{name}.html"
        if name == "sketches":
            title, ranks = self.words("annex.sketches"), range(0, len(self._sketches), _SKETCHES_A_PART)
            return [
                self.fill(
                    Part(f"{letter}{rank // _SKETCHES_A_PART + 1}" if ranks[1:] else letter, title, listed=False),
                    template,
                    sketches=self._sketches[rank : rank + _SKETCHES_A_PART],
                    first=not rank,
                )
                for rank in ranks
            ]
        if name not in ("sheets", "sections") or not scheme:
            return [self.fill(Part(letter, listed=name != "hours"), template)]
        title = self.words(f"annex.{name}")
        return [
            self.fill(
                Part(f"{letter}{rank}", title, name == "sections", listed=False), template, main=main, first=rank == 1
            )
            for rank, main in enumerate(scheme.mains, 1)
        ]

    def parts(self) -> list[Part]:
        """Everything after the contents."""
        parts: list[Part] = []
        for name, present in self.chapters.items():
            if present:
                parts.append(self.fill(Part(str(len(parts) + 1)), f"chapters/{name}.html"))
            for chapter in self.study.memo.chapters:
                if chapter.after == name:
                    parts.append(self._own(str(len(parts) + 1), chapter.file))
        return parts + [part for name, letter in self.annexes.items() for part in self._annex(name, letter)]


def outline_of(brief: MemoBrief, dossier: Dossier) -> Outline:
    study, attachments, files = brief.study, brief.attachments, brief.files
    inputs = fingerprint(study.model_dump(mode="json"), files)
    imprint = Imprint(inputs, (("AEP Dossier", __version__), *brief.versions.items()))
    models = {name: files[name] for name in attachments.models}
    return Outline(study, dossier, attachments, revision_of(attachments.previous, study, models, dossier), imprint)
