"""The memo: print the parts that have changed, then bind them all."""

import gc
import io
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from markupsafe import Markup
from pikepdf import Pdf

from aep_steps import __version__
from aep_steps.core.cache import Cache
from aep_steps.core.hashes import fingerprint
from aep_steps.dossier.results import Dossier
from aep_steps.project.bundle import TEMPLATES
from aep_steps.report.briefs import MemoBrief
from aep_steps.report.figures.picture import PictureStore
from aep_steps.report.outline.contents import Outline, outline_of
from aep_steps.report.outline.own_chapters import BASE, asset_address
from aep_steps.report.outline.part import Entry, Part
from aep_steps.report.pdf.binding import PAGE_LINK, Bookmark, anchors_of, bind, is_landscape
from aep_steps.report.pdf.printing import Printer
from aep_steps.report.workers import stop_workers, submit

_STYLE = "memo.css"
_ENTRIES_PER_PAGE = 100
_LONG_PART = 100_000  # characters: about 3,000 cells


@dataclass(frozen=True)
class Placed:
    entry: Entry
    page: int
    listed: bool

    @property
    def link(self) -> str:
        return f"{PAGE_LINK}{self.page}"


def _print(cache: Cache, parts: Mapping[str, Callable[[], bytes]]) -> None:
    for key, printing in parts.items():
        cache.get(key, printing)
        gc.collect()  # a part's boxes refer to each other


class _Memo:
    def __init__(self, outline: Outline, printer: Printer, cores: int) -> None:
        self.outline, self.printer, self.cores = outline, printer, cores
        self.look = fingerprint(printer.styles, printer.assets)
        self.used: set[str] = set()

    def print(self, parts: list[Part]) -> list[Pdf]:
        store, language = self.printer.pictures, self.outline.words.language
        contexts = ({"body": Markup(part.html), "language": language, "landscape": part.landscape} for part in parts)
        texts = [self.outline.sandbox.fill("page.html", context) for context in contexts]
        keys = [store.key(self.look, html) for html in texts]
        self.used.update(keys, (store.key(address) for part in parts for address in part.pictures))
        missing = {
            key: partial(self.printer.pdf_of, html, part.pictures)
            for key, html, part in sorted(zip(keys, texts, parts, strict=True), key=lambda each: -len(each[1]))
            if store.cache.read(key) is None
        }
        # The longest go first, so that the workers end together. One worker takes all the very long, to spare memory.
        long = {key: missing.pop(key) for key in list(missing) if len(missing[key].args[0]) > _LONG_PART}
        tasks = [long, *({key: printing} for key, printing in missing.items())]
        for task in [submit(self.cores, _print, store.cache, task) for task in tasks if task]:
            task.result()
        return [Pdf.open(io.BytesIO(store.cache.read(key) or b"")) for key in keys]

    def contents(self, body: list[Part], pdfs: list[Pdf], before: int) -> tuple[Pdf, list[Placed]]:
        """The contents push every page down by their own length, so they are printed until that settles."""
        listed = sum(entry.kind in ("chapter", "section") or part.listed for part in body for entry in part.entries)
        pages = 1 + listed // _ENTRIES_PER_PAGE
        for _ in range(5):
            placed, first = [], before + pages + 1
            for part, pdf in zip(body, pdfs, strict=True):
                anchors = anchors_of(pdf)
                placed += [Placed(entry, first + anchors.get(entry.anchor, 0), part.listed) for entry in part.entries]
                first += len(pdf.pages)
            [contents] = self.print([self.outline.fill(Part(""), "contents.html", placed=placed)])
            if len(contents.pages) == pages:
                break
            pages = len(contents.pages)
        return contents, placed

    def bound(self) -> bytes:
        words, identity, body = self.outline.words, self.outline.study.study, self.outline.parts()
        cover, *pdfs = self.print([self.outline.fill(Part(""), "cover.html"), *body])
        contents, placed = self.contents(body, pdfs, len(cover.pages))
        runs = [(Part("", words("front.contents")), contents), *zip(body, pdfs, strict=True)]
        pages = [
            {"title": part.running_title, "landscape": is_landscape(page)} for part, pdf in runs for page in pdf.pages
        ]
        first = len(cover.pages) + 1
        # The template of the headers and footers keeps its released name, which a study's own copy has too.
        headers = self.outline.fill(Part(""), "furniture.html", pages=pages, first=first, last=first + len(pages) - 1)
        bookmarks = [Bookmark(words("front.contents"), first, False)] + [
            Bookmark(f"{each.entry.number} {each.entry.title}", each.page, each.entry.kind == "section")
            for each in placed
            if each.entry.kind in ("chapter", "section")
        ]
        metadata = {"/Title": identity.title, "/Author": identity.firm or "", "/Creator": f"AEP Dossier {__version__}"}
        [overlay] = self.print([headers])
        stop_workers()  # binding a long memo needs their memory
        return bind([cover, contents, *pdfs], overlay, bookmarks, metadata, identity.language)


def write_memo(brief: MemoBrief, dossier: Dossier, cache: Path, code: str, cores: int) -> bytes:
    """`code` names the version of all that prints."""
    look, identity, attachments = brief.study.memo, brief.study.study, brief.attachments
    styles = [
        (BASE, (TEMPLATES / "fonts.css").read_text(encoding="utf-8")),
        (BASE, f":root {{ --brand: {look.colour}; }}"),
        (BASE, attachments.templates.get(_STYLE) or (TEMPLATES / _STYLE).read_text(encoding="utf-8")),
    ]
    if look.css:
        styles.append((asset_address(look.css), attachments.texts[look.css]))
    store = PictureStore(Cache(cache.resolve()), code, identity.language, identity.currency, look.colour)
    memo = _Memo(outline_of(brief, dossier), Printer(store, tuple(styles), attachments.assets), cores)
    data = memo.bound()
    store.cache.keep_only(memo.used)
    return data
