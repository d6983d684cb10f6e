"""A table of a part's HTML, as a table of Word. It is written as XML: python-docx takes a millisecond a cell."""

from functools import cache
from math import floor
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from PIL import ImageFont

from aep_steps.report.fonts import FONT_FILES
from aep_steps.report.word.styles import STATUS_COLOURS, TABLE
from aep_steps.report.word.text import clean, scripts

_TWIPS_PER_MM = 56.7
_KEPT_TOGETHER = 12
_CELL_EM_MM, _PADDING_MM, _LONGEST_WORD_MM, _LONGEST_LINE_MM, _LEAST_PROSE_MM = 2.65, 2.3, 36, 75, 36
_BOLD, _NARROWEST = 1.15, 0.8


def _lines(cell: Any) -> list[str]:
    """A heading's unit goes under it."""
    unit = cell.find("small")
    return (
        [clean(cell.text or "").strip(), clean(unit.text_content())]
        if unit is not None
        else [clean(cell.text_content()).strip()]
    )


@cache
def _letter_mm(letter: str) -> float:
    """In the widest font that a reader's machine is likely to substitute, so that no figure is ever broken."""
    return _CELL_EM_MM * _wide_font().getlength(letter) / 1000


@cache
def _wide_font() -> Any:
    return ImageFont.truetype(FONT_FILES["fallback"], 1000)


def _widths(rows: list[list[Any]], count: int, width_mm: float) -> tuple[list[float], int]:
    """Each column holds its longest word, and those of prose share what is left. Also gives the letters' width in
    per cent, which a crowded table narrows."""
    least, wished = [1.0] * count, [1.0] * count
    for cells in rows:
        for index, cell in enumerate(cells):
            bold = cell.tag == "th" or {"status", "total", "marked"} & {*cell.classes, *cell.getparent().classes}
            for line in _lines(cell):
                words = [sum(map(_letter_mm, word + " ")) * (_BOLD if bold else 1) for word in line.split(" ")]
                least[index] = max(least[index], min(_LONGEST_WORD_MM, max(words) - _letter_mm(" ") / 2))
                wished[index] = max(
                    wished[index], least[index], min(_LONGEST_LINE_MM, sum(words)) if cell.tag == "td" else 0
                )
    room = width_mm - _PADDING_MM * count
    fair = sum(max(low, min(high, _LEAST_PROSE_MM)) for low, high in zip(least, wished, strict=True))
    scale = min(1.0, max(_NARROWEST, room / fair), room / sum(least))
    scale = max(0.5, floor(100 * scale) / 100)
    share = min(1.0, max(0.0, room / scale - sum(least)) / (sum(wished) - sum(least) or 1))
    widths = [_PADDING_MM + scale * (low + share * (high - low)) for low, high in zip(least, wished, strict=True)]
    return widths, round(100 * scale)


def _cell(cell: Any, width: int, row_classes: set[str], styles: dict[str, str], keep: bool, scale: int) -> str:
    classes = set(cell.classes)
    colour = next(
        (f'<w:color w:val="{STATUS_COLOURS[each]}"/>' for each in sorted(classes & STATUS_COLOURS.keys())), ""
    )
    look = "<w:b/>" + colour if colour or row_classes & {"total", "marked"} else ""
    look += f'<w:w w:val="{scale}"/>' if scale < 100 else ""
    runs = "<w:r><w:br/></w:r>".join(
        "".join(
            f"<w:r><w:rPr>{look}{'<w:rtl/>' if backwards else ''}</w:rPr>"
            f'<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'
            for text, backwards in scripts(line)
        )
        for line in _lines(cell)
    )
    style = styles["AEP Number" if "number" in classes or "right" in cell.get("style", "") else "AEP Cell"]
    fill = '<w:shd w:val="clear" w:color="auto" w:fill="E6F0E4"/>' if "marked" in row_classes else ""
    layout = f'<w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" if keep else ""}</w:pPr>'
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{fill}</w:tcPr><w:p>{layout}{runs}</w:p></w:tc>'


def table_of(table: Any, document: Any, width_mm: float) -> Any:
    lines = [(row, list(row.iterchildren("td", "th"))) for row in table.iter("tr")]
    lines = [(row, cells) for row, cells in lines if cells]
    shares, scale = _widths([cells for _, cells in lines], max(len(cells) for _, cells in lines), width_mm)
    widths = [round(_TWIPS_PER_MM * width_mm * share / sum(shares)) for share in shares]
    styles = {name: escape(document.styles[name].style_id) for name in (TABLE, "AEP Cell", "AEP Number")}
    headed, rows = lines[0][1][0].tag == "th", []
    for rank, (row, cells) in enumerate(lines):
        keep = rank < len(lines) - 1 and (rank < 2 or len(lines) <= _KEPT_TOGETHER)
        written = (
            _cell(cell, width, set(row.classes), styles, keep, scale)
            for cell, width in zip(cells, widths, strict=False)
        )
        header = "<w:tblHeader/>" if headed and not rank else ""
        rows.append(f"<w:tr><w:trPr><w:cantSplit/>{header}</w:trPr>{''.join(written)}</w:tr>")
    layout = (
        f'<w:tblStyle w:val="{styles[TABLE]}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f'<w:tblLook w:val="{"0020" if headed else "0000"}" w:firstRow="{int(headed)}"/>'
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return parse_xml(
        f"<w:tbl {nsdecls('w')}><w:tblPr>{layout}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
