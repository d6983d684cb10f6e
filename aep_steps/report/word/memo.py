"""results/memo.docx: the cover, the contents, then every part of the outline."""

from pathlib import Path
from typing import Any
from urllib.parse import unquote

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn

from aep_steps.core.cache import Cache
from aep_steps.dossier.results import Dossier
from aep_steps.project.attachments import asset_name
from aep_steps.report.briefs import MemoBrief
from aep_steps.report.figures.picture import PictureStore
from aep_steps.report.outline.contents import Outline, outline_of
from aep_steps.report.outline.own_chapters import BASE
from aep_steps.report.outline.part import Part
from aep_steps.report.word import ooxml
from aep_steps.report.word.body import Body, Raster
from aep_steps.report.word.pictures import raster
from aep_steps.report.word.styles import blank_document, turned_section
from aep_steps.report.word.text import add_text, clean
from aep_steps.report.words import LOCALES
from aep_steps.report.workbooks.tables import CREATED

_LOGO_MM = (70, 24)
_AFTER_UPDATE_FIELDS = (
    "hdrShapeDefaults footnotePr endnotePr compat docVars rsids themeFontLang clrSchemeMapping decimalSymbol"
)


def _cover(body: Body, outline: Outline) -> None:
    """The PDF's is placed by its style sheet, so Word lays out its own, unless the study has written one."""
    about, words = outline.study.study, outline.words
    if "cover.html" in outline.attachments.templates:
        body.add(outline.fill(Part(""), "cover.html"), on_new_page=False)
        return
    if logo := outline.context["logo"] and body.raster_of(Part(""), str(outline.context["logo"])):
        body.picture(body.paragraph(), logo, _LOGO_MM)
    add_text(body.paragraph(), about.firm, ("bold",))
    add_text(body.paragraph("Subtitle"), words("front.kind"))
    add_text(body.paragraph("Title"), about.title)
    if about.notice:
        add_text(body.paragraph("AEP Finding"), about.notice)
    facts = {words(f"column.{key}"): getattr(about, key) for key in ("client", "firm", "revision", "date")}
    for label, value in (facts | {words("front.fingerprint"): outline.imprint.fingerprint[:16]}).items():
        if value:
            add_text(body.paragraph(), words("front.fact", label=label, fact=value))


def _lists(body: Body, outline: Outline) -> None:
    """Word numbers their pages when it opens the file."""
    words, lists = outline.words, {"contents": (("chapter", "section"), r'TOC \o "1-2" \h \z')}
    for kind in () if outline.study.memo.short else ("figure", "table"):
        lists[f"{kind}s"] = ((kind,), rf'TOC \h \z \c "{words(f"common.{kind}")}"')  # type: ignore[assignment]
    for title, (kinds, code) in lists.items():
        marks = [mark for mark in body.marks if mark.entry.kind in kinds]
        if marks:
            add_text(body.paragraph("TOC Heading"), words(f"front.{title}"))
        for mark in marks:
            line = body.paragraph({"chapter": "toc 1", "section": "toc 2"}.get(mark.entry.kind, "table of figures"))
            if mark is marks[0]:
                ooxml.open_field(line, code)
            ooxml.link_inside(line, add_text(line, f"{mark.entry.number} {mark.entry.title}"), mark.bookmark)
            line.add_run("\t")
            ooxml.add_field(line, rf"PAGEREF {mark.bookmark} \h", "")
            if mark is marks[-1]:
                ooxml.field_mark(line, "end")


def _headers(document: Any, outline: Outline) -> None:
    """A firm's own header or footer stays."""
    about, page = outline.study.study, document.sections[0]
    if page.header.is_linked_to_previous and page.footer.is_linked_to_previous:
        page.different_first_page_header_footer = True
        add_text(page.header.paragraphs[0], about.title)
        footer = page.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        issue = [
            about.firm,
            about.revision and outline.words("front.revision", about),
            about.date and outline.words.date(about.date),
        ]
        add_text(footer, "".join(f"{each} · " for each in issue if each))
        ooxml.add_field(footer, "PAGE", "1")


def _describe(document: Any, outline: Outline) -> None:
    about, facts, settings = outline.study.study, document.core_properties, document.settings.element
    facts.title, facts.author, facts.language = clean(about.title)[:255], clean(about.firm or "")[:255], about.language
    facts.created = facts.modified = CREATED
    facts.comments = facts.last_modified_by = ""
    for language in document.styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), LOCALES[about.language].replace("_", "-"))
    later = [child for child in settings if child.tag.rpartition("}")[2] in _AFTER_UPDATE_FIELDS.split()]
    if settings.find(qn("w:updateFields")) is None:
        settings.insert(settings.index(later[0]) if later else len(settings), ooxml.element("updateFields", val="true"))


def write_word(study: MemoBrief, dossier: Dossier, cache: Path, code: str) -> bytes:
    outline, assets, memo = outline_of(study, dossier), study.attachments.assets, study.study.memo
    pictures = PictureStore(Cache(cache), code, outline.words.language, outline.words.currency, memo.colour)

    def raster_of(part: Part, address: str) -> Raster | None:
        if address in part.pictures:
            return raster(pictures.svg_of(address, part.pictures[address]))
        data = assets.get(asset_name("", unquote(address.removeprefix(BASE))))
        return raster(data, own=True) if data else None

    document = blank_document(assets[asset_name("", memo.word_styles)] if memo.word_styles else None, memo.colour)
    _describe(document, outline)
    _headers(document, outline)
    body, tree, landscape = Body(document, outline.words, raster_of), document.element.body, False
    for part in outline.parts():
        if turns := part.landscape != landscape:
            turned_section(document, landscape := part.landscape)
        body.add(part, on_new_page=not turns)
    # The front matter lists what follows it, so it is written last and moved.
    chapters = list(tree)[:-1]
    _cover(body, outline)
    revisions = outline.fill(Part(""), "contents.html", placed=[])
    body.add(revisions, on_new_page=True)
    _lists(body, outline)
    for child in chapters:
        tree.sectPr.addprevious(child)
    return ooxml.saved(document)
