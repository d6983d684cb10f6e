"""The memo: print the parts that have changed, then bind them all."""

import io
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from markupsafe import Markup
from pypdf import PdfReader

from aep_steps import __version__
from aep_steps.core.hashes import fingerprint
from aep_steps.dossier.results import Dossier
from aep_steps.project.attachments import Attachments
from aep_steps.project.bundle import TEMPLATES
from aep_steps.project.schema.study import Study
from aep_steps.report.briefs import MemoBrief
from aep_steps.report.outline.contents import Imprint, Outline
from aep_steps.report.outline.own_chapters import BASE, asset_address
from aep_steps.report.outline.part import Entry, Part
from aep_steps.report.outline.revision import revision_of
from aep_steps.report.pdf.binding import PAGE_LINK, Bookmark, bind
from aep_steps.report.pdf.printing import Press, Sheet, print_sheet, printed_anchors
from aep_steps.report.pdf.processes import share_out

_STYLE = "memo.css"
_ENTRIES_PER_PAGE = 100
_CHARACTERS_PER_PICTURE = 3000


@dataclass(frozen=True)
class Placed:
    entry: Entry
    page: int
    listed: bool

    @property
    def link(self) -> str:
        return f"{PAGE_LINK}{self.page}"


class _Memo:
    def __init__(self, outline: Outline, press: Press, cores: int) -> None:
        self.outline, self.press, self.cores = outline, press, cores
        self.shared_key = fingerprint(press.code, press.currency, press.styles, press.assets)
        self.used: set[Path] = set()

    def print(self, parts: list[Part]) -> list[tuple[PdfReader, dict[str, int]]]:
        sheets = []
        for part in parts:
            context = {"body": Markup(part.html), "language": self.press.language, "landscape": part.landscape}
            html = self.outline.sandbox.fill("page.html", context)
            sheet = Sheet(html, part.pictures, self.press.cache / f"{fingerprint(self.shared_key, html)[:32]}.pdf")
            self.used |= {sheet.file, sheet.anchors_file, *map(self.press.picture_file, part.pictures)}
            sheets.append(sheet)
        waiting = [sheet for sheet in sheets if printed_anchors(sheet) is None]
        # The longest go first, so that the processes end together.
        waiting.sort(key=lambda sheet: len(sheet.html) + _CHARACTERS_PER_PICTURE * len(sheet.pictures))
        share_out(partial(print_sheet, self.press), waiting, self.cores)
        return [(PdfReader(io.BytesIO(sheet.file.read_bytes())), printed_anchors(sheet) or {}) for sheet in sheets]

    def contents(
        self, body: list[Part], printed: list[tuple[PdfReader, dict[str, int]]], before: int
    ) -> tuple[PdfReader, list[Placed]]:
        """The contents push every page down by their own length, so they are printed until that settles."""
        pages = (
            1
            + sum(entry.kind in ("chapter", "section") or part.listed for part in body for entry in part.entries)
            // _ENTRIES_PER_PAGE
        )
        for _ in range(5):
            placed, first = [], before + pages + 1
            for part, (pdf, anchors) in zip(body, printed, strict=True):
                placed += [Placed(entry, first + anchors.get(entry.anchor, 0), part.listed) for entry in part.entries]
                first += len(pdf.pages)
            [(contents, _)] = self.print([self.outline.fill(Part(""), "contents.html", placed=placed)])
            if len(contents.pages) == pages:
                break
            pages = len(contents.pages)
        return contents, placed

    def bound(self) -> bytes:
        words, identity = self.outline.words, self.outline.study.study
        body = self.outline.parts()
        (cover, _), *printed = self.print([self.outline.fill(Part(""), "cover.html"), *body])
        contents, placed = self.contents(body, printed, len(cover.pages))
        runs = [(Part("", words("front.contents")), contents), *zip(body, (pdf for pdf, _ in printed), strict=True)]
        pages = [
            {"title": part.running_title, "landscape": page.mediabox.width > page.mediabox.height}
            for part, pdf in runs
            for page in pdf.pages
        ]
        first = len(cover.pages) + 1
        furniture = self.outline.fill(Part(""), "furniture.html", pages=pages, first=first, last=first + len(pages) - 1)
        bookmarks = [Bookmark(words("front.contents"), first, False)] + [
            Bookmark(f"{each.entry.number} {each.entry.title}", each.page, each.entry.kind == "section")
            for each in placed
            if each.entry.kind in ("chapter", "section")
        ]
        metadata = {"/Title": identity.title, "/Author": identity.firm or "", "/Creator": f"AEP Dossier {__version__}"}
        return bind(
            [cover, *(pdf for _, pdf in runs)], self.print([furniture])[0][0], bookmarks, metadata, identity.language
        )


def write_memo(study: MemoBrief, dossier: Dossier, cache: Path, code: str, cores: int) -> bytes:
    """`code` names the version of all that prints."""
    return _printed(study.study, dossier, study.attachments, study.files, study.versions, cache.resolve(), code, cores)


def _printed(
    study: Study,
    dossier: Dossier,
    attachments: Attachments,
    files: dict[str, str],
    versions: dict[str, str],
    cache: Path,
    code: str,
    cores: int,
) -> bytes:
    inputs = fingerprint(study.model_dump(mode="json"), files)
    imprint = Imprint(inputs, (("AEP Dossier", __version__), *versions.items()))
    models = {name: files[name] for name in attachments.models}
    outline = Outline(study, dossier, attachments, revision_of(attachments.previous, study, models, dossier), imprint)
    styles = [
        (BASE, (TEMPLATES / "fonts.css").read_text(encoding="utf-8")),
        (BASE, f":root {{ --brand: {study.memo.colour}; }}"),
        (BASE, attachments.templates.get(_STYLE) or (TEMPLATES / _STYLE).read_text(encoding="utf-8")),
    ]
    if study.memo.css:
        styles.append((asset_address(study.memo.css), attachments.texts[study.memo.css]))
    identity = study.study
    memo = _Memo(
        outline,
        Press(code, identity.language, identity.currency, study.memo.colour, tuple(styles), attachments.assets, cache),
        cores,
    )
    data = memo.bound()
    for file in set(cache.iterdir()) - memo.used:
        file.unlink()
    return data
