"""Turn the HTML of each part into Word's own paragraphs, captions, tables, pictures and equations."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import lxml.html
from docx.shared import Mm, RGBColor

from aep_steps.report.outline.part import Entry, Part
from aep_steps.report.word import ooxml
from aep_steps.report.word.styles import STATUS_COLOURS
from aep_steps.report.word.tables import table_of
from aep_steps.report.word.text import add_inline, add_text, clean
from aep_steps.report.words import Words

Raster = tuple[bytes, float, float]

_INLINE = ("a", "b", "i", "em", "strong", "span", "sub", "sup", "small", "code", "s", "br")
_STYLES = {"worked": "AEP Worked", "finding": "AEP Finding", "symbols": "AEP Symbols", "cut": "AEP Symbols"}
_ROOM_FOR_TITLES_MM = 36


@dataclass(frozen=True)
class ContentsEntry:
    """A heading or a caption that the contents lead to."""

    entry: Entry
    bookmark: str


class Body:
    def __init__(self, document: Any, words: Words, raster_of: Callable[[Part, str], Raster | None]) -> None:
        self.document, self.words, self.raster_of = document, words, raster_of
        self.marks: list[ContentsEntry] = []
        self._styles: dict[str, str] = {}
        self._part, self._on_new_page = Part(""), False

    def paragraph(self, style: str = "Normal") -> Any:
        paragraph = self.document.add_paragraph()
        if style not in self._styles:  # looking a style up by its name is slow
            self._styles[style] = self.document.styles[style].style_id
        paragraph._p.style = self._styles[style]
        if self._on_new_page:
            paragraph.paragraph_format.page_break_before, self._on_new_page = True, False
        return paragraph

    def add(self, part: Part, on_new_page: bool) -> None:
        page = self.document.sections[-1]
        self._width_mm = (page.page_width - page.left_margin - page.right_margin) / Mm(1)
        self._height_mm = (page.page_height - page.top_margin - page.bottom_margin) / Mm(1) - _ROOM_FOR_TITLES_MM
        self._part, self._on_new_page = part, on_new_page
        self._blocks(lxml.html.fragment_fromstring(clean(part.html), create_parent="div"), "Normal")

    def _blocks(self, parent: Any, style: str, prefix: str = "") -> None:
        paragraph: Any = None

        def running() -> Any:
            nonlocal paragraph, prefix
            if paragraph is None:
                paragraph = self.paragraph(style)
                paragraph.paragraph_format.keep_with_next = "lead" in parent.classes or None
                add_text(paragraph, prefix)
                prefix = ""
            return paragraph

        if (parent.text or "").strip():
            add_text(running(), parent.text)
        for node in parent:
            if not isinstance(node.tag, str):
                pass
            elif node.tag in _INLINE and not {"caption", "figure"} & set(node.classes) and node.find(".//img") is None:
                runs = add_inline(running(), node)
                for status in STATUS_COLOURS.keys() & set(parent.classes) if node.tag == "b" else ():
                    for run in runs:
                        run.font.color.rgb = RGBColor.from_string(STATUS_COLOURS[status])
            elif node.tag == "p" and prefix:
                self._blocks(node, style, prefix)
                prefix = ""
            else:
                self._block(node, style)
                paragraph = None
            if paragraph is not None or (node.tail or "").strip():
                add_text(running(), node.tail)

    def _block(self, node: Any, style: str) -> None:
        classes = set(node.classes)
        if node.tag in ("h1", "h2", "h3", "h4", "h5", "h6"):
            self._heading(node)
        elif "caption" in classes:
            self._caption(node)
        elif node.tag == "table" and node.xpath(".//td|.//th"):
            self.document.element.body.sectPr.addprevious(table_of(node, self.document, self._width_mm))
            self.paragraph("AEP Gap")
        elif "formula" in classes:
            self._formula(node)
        elif node.tag == "img":
            self._picture(node)
        elif node.tag in ("ul", "ol"):
            bulleted = self.document.styles["List Bullet"].element.xpath(".//w:numPr")
            for rank, item in enumerate(node.iterchildren("li"), int(node.get("start", 1))):
                if node.tag == "ol":
                    self._blocks(item, "Normal", f"{rank}. ")
                else:
                    self._blocks(item, "List Bullet", "" if bulleted else "• ")
        elif node.tag not in ("style", "script"):
            self._blocks(node, next((_STYLES[each] for each in node.classes if each in _STYLES), style))

    def _entry(self, node: Any) -> Entry | None:
        return next((entry for entry in self._part.entries if entry.anchor == node.get("id")), None)

    def _mark(self, paragraph: Any, entry: Entry) -> None:
        self.marks.append(mark := ContentsEntry(entry, f"_Toc{len(self.marks) + 1:06d}"))
        ooxml.bookmark(paragraph, mark.bookmark, len(self.marks))

    def _heading(self, node: Any) -> None:
        entry = self._entry(node)
        paragraph = self.paragraph(f"Heading {min(3, int(node.tag[1]))}" if entry else "Heading 3")
        add_inline(paragraph, node)
        if entry:
            self._mark(paragraph, entry)

    def _caption(self, node: Any) -> None:
        paragraph, entry = self.paragraph("Caption"), self._entry(node)
        if entry is None:
            add_inline(paragraph, node)
            return
        word, (chapter, _, rank) = self.words(f"common.{entry.kind}"), entry.number.rpartition(".")
        paragraph.add_run(f"{word}\xa0{chapter}.")
        ooxml.add_field(paragraph, f"SEQ {word} \\* ARABIC" + (" \\r 1" if rank == "1" else ""), rank)
        add_text(paragraph, f" — {entry.title}")
        paragraph.paragraph_format.keep_with_next = entry.kind == "table" or None
        if self._part.listed:
            self._mark(paragraph, entry)

    def _formula(self, node: Any) -> None:
        paragraph = self.paragraph("AEP Formula")
        for rank, image in enumerate(node.iter("img")):
            picture = self._part.pictures.get(image.get("src"))
            if picture and picture.name == "formula":
                paragraph.add_run("\u2003\u2003" if rank else "")
                paragraph._p.append(ooxml.equation(picture.arguments[0], self.words.language))

    def picture(self, paragraph: Any, found: Raster, most_mm: tuple[float, float]) -> None:
        data, width, height = found
        scale = min(1.0, most_mm[0] / width, most_mm[1] / height)
        shape = paragraph.add_run().add_picture(io.BytesIO(data), Mm(width * scale), Mm(height * scale))
        shape._inline.attrib.update({"distL": "0", "distR": "0"})  # or LibreOffice pushes it into the margin

    def _picture(self, node: Any) -> None:
        if found := self.raster_of(self._part, node.get("src", "")):
            self.picture(self.paragraph("AEP Figure"), found, (self._width_mm, self._height_mm))
