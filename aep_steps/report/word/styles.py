"""The document's styles: the firm's own where it gives a .docx, and the product's for any that it lacks."""

import io
from copy import deepcopy
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from aep_steps.report.word.ooxml import element, shading

TABLE = "AEP Table"
STATUS_COLOURS = {"pass": "2E7D32", "warn": "A86400", "fail": "B3261E", "accepted": "5B4A9E"}
_LANDSCAPE_MARGIN = Mm(14)
_FONT, _INK, _PALE = "Calibri", "1D2730", "EEF2F6"
# Size, space before and space after, in points.
_PARAGRAPHS = {
    "Normal": (10.5, 0, 6), "Title": (26, 6, 90), "Subtitle": (13, 110, 0), "Caption": (9, 6, 4),
    "Heading 1": (19, 0, 12), "Heading 2": (13, 14, 5), "Heading 3": (11, 10, 4), "TOC Heading": (19, 12, 10),
    "toc 1": (10, 5, 0), "toc 2": (9.5, 0, 0), "table of figures": (9.5, 0, 0), "Header": (8, 0, 0),
    "Footer": (8, 0, 0), "List Bullet": (10, 0, 3), "List Number": (10, 0, 3), "AEP Cell": (7.5, 1, 1),
    "AEP Number": (7.5, 1, 1), "AEP Worked": (9.5, 0, 3), "AEP Finding": (9.5, 2, 5), "AEP Symbols": (9, 0, 8),
    "AEP Figure": (10, 6, 0), "AEP Formula": (10.5, 2, 4), "AEP Gap": (4, 0, 0),
}  # fmt: skip
_BRANDED = ("Title", "Subtitle", "Heading 1", "Heading 2", "Heading 3", "TOC Heading")


def _paragraph_style(document: Any, name: str, brand: str) -> None:
    styles, (size, before, after) = document.styles, _PARAGRAPHS[name]
    own = name.startswith("AEP")
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not own)
    for tag in ["w:rPr"] if name.startswith("List") else ["w:rPr", "w:pPr"]:
        for old in style.element.findall(qn(tag)):
            style.element.remove(old)
    if name == "Normal":
        style.font.name = _FONT
    else:
        style.base_style = styles["Normal"]
    properties = style.element.get_or_add_pPr()
    if name in ("AEP Worked", "AEP Finding"):
        properties.append(element("pBdr", element("left", val="single", sz=18, space=6, color=brand)))
    if name == "AEP Worked":
        properties.append(shading("F5F7F9"))
    if name.startswith("Heading"):
        properties.append(element("outlineLvl", val=int(name[-1]) - 1))
    style.font.size, layout = Pt(size), style.paragraph_format
    style.element.rPr.append(element("szCs", val=round(2 * size)))  # or Arabic keeps the default size
    layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
    style.font.color.rgb = RGBColor.from_string(brand if name in _BRANDED else _INK)
    style.font.bold = name in (*_BRANDED, "toc 1") or None
    layout.keep_with_next = name in (*_BRANDED[2:], "AEP Figure", "AEP Formula") or None
    if name in ("AEP Figure", "AEP Formula", "AEP Number"):
        layout.alignment = WD_ALIGN_PARAGRAPH.RIGHT if name == "AEP Number" else WD_ALIGN_PARAGRAPH.CENTER
    if name.startswith(("toc", "table of")):
        layout.tab_stops.add_tab_stop(Mm(170), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)


def _table_style(document: Any, brand: str) -> None:
    def line(side: str, colour: str, size: int) -> Any:
        return element(side, val="single", sz=size, space=0, color=colour)

    borders = element("tblBorders", line("top", brand, 6), line("bottom", brand, 4), line("insideH", "D9DFE5", 2))
    margins = element("tblCellMar", *(element(side, w=55, type="dxa") for side in ("left", "right")))
    heading = element("tblStylePr", element("rPr", element("b")), element("tcPr", shading(_PALE)), type="firstRow")
    document.styles.add_style(TABLE, WD_STYLE_TYPE.TABLE).element.extend([element("tblPr", borders, margins), heading])


def blank_document(firms: bytes | None, colour: str) -> Any:
    """A firm's document keeps its styles, margins, headers and footers, and loses its text."""
    document, brand = docx.Document(io.BytesIO(firms) if firms else None), colour.lstrip("#").upper()
    body = document.element.body
    for child in [child for child in body if child.tag != qn("w:sectPr")]:
        body.remove(child)
    for name in _PARAGRAPHS:
        if not firms or name not in document.styles:
            _paragraph_style(document, name, brand)
    if TABLE not in document.styles:
        _table_style(document, brand)
    if not firms:
        page = document.sections[0]
        page.page_width, page.page_height = Mm(210), Mm(297)
        page.left_margin = page.right_margin = page.bottom_margin = page.top_margin = Mm(20)
        page.header_distance = page.footer_distance = Mm(9)
    return document


def turned_section(document: Any, landscape: bool) -> None:
    """End the section at the last paragraph, and go on in the other orientation."""
    closing = document.element.body.sectPr
    document.add_paragraph(style="AEP Gap")._p.get_or_add_pPr().append(deepcopy(closing))
    page = document.sections[-1]
    page.orientation, page.different_first_page_header_footer = int(landscape), False
    page.page_width, page.page_height = sorted((page.page_width, page.page_height), reverse=landscape)
    # A long-section is drawn to scale, so it needs the height.
    for side in ("top_margin", "bottom_margin"):
        upright = getattr(document.sections[0], side)
        setattr(page, side, min(upright, _LANDSCAPE_MARGIN) if landscape else upright)
