"""The memo: print the parts that have changed, then bind them all."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NoReturn

from markupsafe import Markup

from aep_steps import __version__
from aep_steps.core.hashes import fingerprint
from aep_steps.dossier.results import Dossier
from aep_steps.project.bundle import TEMPLATES
from aep_steps.report.briefs import MemoBrief
from aep_steps.report.outline.contents import Outline, outline_of
from aep_steps.report.outline.own_chapters import BASE, asset_address
from aep_steps.report.outline.part import Entry, Part
from aep_steps.report.outline.templating import COMPILED, compile_templates
from aep_steps.report.pdf.binding import PAGE_LINK, Bookmark, Printed, bind
from aep_steps.report.pdf.printing import LONG_SHEET, Press, Sheet, print_sheet, printed
from aep_steps.report.pdf.processes import has_helpers, meanwhile, on_a_helper, share_out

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


def _lost(sheet: Sheet) -> NoReturn:
    raise OSError(f"{sheet.file} was changed or removed as soon as it was printed")


class _Memo:
    def __init__(self, outline: Outline, press: Press, cores: int) -> None:
        self.outline, self.press, self.cores = outline, press, cores
        self.shared_key = fingerprint(press.code, press.currency, press.styles, press.assets)
        self.used: set[Path] = set()

    def sheet(self, part: Part) -> Sheet:
        context = {"body": Markup(part.html), "language": self.press.language, "landscape": part.landscape}
        html = self.outline.sandbox.fill("page.html", context)
        sheet = Sheet(html, part.pictures, self.press.cache / f"{fingerprint(self.shared_key, html)[:32]}.pdf")
        self.used |= {sheet.file, sheet.index_file, *map(self.press.picture_file, part.pictures)}
        return sheet

    def print(self, parts: list[Part]) -> list[Printed]:
        sheets = [self.sheet(part) for part in parts]
        found = {sheet.file: printed(sheet) for sheet in sheets}
        waiting = {sheet.file: sheet for sheet in sheets if not found[sheet.file]}
        queue = self.queue(list(waiting.values()))
        if len(queue) == 1 and len(queue[0].html) > LONG_SHEET:
            on_a_helper(partial(print_sheet, self.press, queue.pop()))  # whose memory has already grown for such sheets
        share_out(partial(print_sheet, self.press), queue, self.cores)
        return [found[sheet.file] or printed(sheet) or _lost(sheet) for sheet in sheets]

    def queue(self, sheets: list[Sheet]) -> list[Sheet]:
        """The longest go first from either end, so that the processes end together.

        New pictures are at the helpers' end: they have loaded matplotlib, which this process can then often do without.
        Very long sheets are all at that end too, since two of them at once would take too much memory.
        """
        plain: list[Sheet] = []
        drawing: list[Sheet] = []
        for sheet in sorted(sheets, key=lambda sheet: len(sheet.html) + _CHARACTERS_PER_PICTURE * len(sheet.pictures)):
            drawn = all(self.press.picture_file(address).is_file() for address in sheet.pictures)
            (plain if drawn and len(sheet.html) <= LONG_SHEET else drawing).append(sheet)
        return [*reversed(plain), *drawing]

    def contents(self, body: list[Part], pdfs: list[Printed], before: int) -> tuple[Printed, list[Placed]]:
        """The contents push every page down by their own length, so they are printed until that settles."""
        pages = (
            1
            + sum(entry.kind in ("chapter", "section") or part.listed for part in body for entry in part.entries)
            // _ENTRIES_PER_PAGE
        )
        for _ in range(5):
            placed, first = [], before + pages + 1
            for part, pdf in zip(body, pdfs, strict=True):
                placed += [
                    Placed(entry, first + pdf.anchors.get(entry.anchor, 0), part.listed) for entry in part.entries
                ]
                first += len(pdf.pages)
            [contents] = self.print([self.outline.fill(Part(""), "contents.html", placed=placed)])
            if len(contents.pages) == pages:
                break
            pages = len(contents.pages)
        return contents, placed

    def bound(self) -> bytes:
        words, identity = self.outline.words, self.outline.study.study
        if has_helpers():
            COMPILED.update(on_a_helper(compile_templates))
        front = self.outline.fill(Part(""), "cover.html")
        # A process's first sheet also loads the styles and the fonts: a helper does that while the text is written.
        early = [sheet for sheet in [self.sheet(front)] if not printed(sheet)]
        with meanwhile(partial(print_sheet, self.press), early, self.cores):
            body = self.outline.parts()
        cover, *pdfs = self.print([front, *body])
        contents, placed = self.contents(body, pdfs, len(cover.pages))
        runs = [(Part("", words("front.contents")), contents), *zip(body, pdfs, strict=True)]
        pages = [{"title": part.running_title, "landscape": page.landscape} for part, pdf in runs for page in pdf.pages]
        first = len(cover.pages) + 1
        furniture = self.outline.fill(Part(""), "furniture.html", pages=pages, first=first, last=first + len(pages) - 1)
        bookmarks = [Bookmark(words("front.contents"), first, False)] + [
            Bookmark(f"{each.entry.number} {each.entry.title}", each.page, each.entry.kind == "section")
            for each in placed
            if each.entry.kind in ("chapter", "section")
        ]
        metadata = {"/Title": identity.title, "/Author": identity.firm or "", "/Creator": f"AEP Dossier {__version__}"}
        return bind(
            [cover, *(pdf for _, pdf in runs)], self.print([furniture])[0], bookmarks, metadata, identity.language
        )


def write_memo(study: MemoBrief, dossier: Dossier, cache: Path, code: str, cores: int) -> bytes:
    """`code` names the version of all that prints."""
    return _printed(outline_of(study, dossier), cache.resolve(), code, cores)


def _printed(outline: Outline, cache: Path, code: str, cores: int) -> bytes:
    study, attachments = outline.study, outline.attachments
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
