"""A table of a part's HTML, as a table of Word. It is written as XML: python-docx takes a millisecond a cell."""

from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from aep_steps.report.word.styles import STATUS_COLOURS, TABLE
from aep_steps.report.word.text import clean, scripts

_TWIPS_PER_MM = 56.7
_PADDING, _LONGEST_LINE, _KEPT_TOGETHER = 2.5, 42, 12


def _lines(cell: Any) -> list[str]:
    """A heading's unit goes under it."""
    unit = cell.find("small")
    return (
        [clean(cell.text or "").strip(), clean(unit.text_content())]
        if unit is not None
        else [clean(cell.text_content()).strip()]
    )


def _widths(rows: list[list[Any]], count: int) -> list[float]:
    """Each column holds its longest word; those of prose share what is left."""
    least, wished = [1.0] * count, [1.0] * count
    for cells in rows:
        for index, cell in enumerate(cells):
            for line in _lines(cell):
                least[index] = max(
                    least[index], min(22, max(map(len, line.split(" "))) * (1.2 if cell.tag == "th" else 1))
                )
                wished[index] = max(wished[index], least[index], min(_LONGEST_LINE, len(line)) * (cell.tag == "td"))
    spare = max(0.0, 104 - sum(least) - _PADDING * count)
    share = min(1.0, spare / (sum(wished) - sum(least) or 1))
    return [_PADDING + low + share * (high - low) for low, high in zip(least, wished, strict=True)]


def _cell(cell: Any, width: int, row_classes: set[str], styles: dict[str, str], keep: bool) -> str:
    classes = set(cell.classes)
    colour = next(
        (f'<w:color w:val="{STATUS_COLOURS[each]}"/>' for each in sorted(classes & STATUS_COLOURS.keys())), ""
    )
    look = "<w:b/>" * bool(colour or row_classes & {"total", "marked"}) + colour
    runs = "<w:r><w:br/></w:r>".join(
        "".join(
            f'<w:r><w:rPr>{look}{"<w:rtl/>" * backwards}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'
            for text, backwards in scripts(line)
        )
        for line in _lines(cell)
    )
    style = styles["AEP Number" if "number" in classes or "right" in cell.get("style", "") else "AEP Cell"]
    fill = '<w:shd w:val="clear" w:color="auto" w:fill="E6F0E4"/>' * ("marked" in row_classes)
    layout = f'<w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" * keep}</w:pPr>'
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{fill}</w:tcPr><w:p>{layout}{runs}</w:p></w:tc>'


def table_of(table: Any, document: Any, width_mm: float) -> Any:
    lines = [(row, list(row.iterchildren("td", "th"))) for row in table.iter("tr")]
    lines = [(row, cells) for row, cells in lines if cells]
    shares = _widths([cells for _, cells in lines], max(len(cells) for _, cells in lines))
    widths = [round(_TWIPS_PER_MM * width_mm * share / sum(shares)) for share in shares]
    styles = {name: escape(document.styles[name].style_id) for name in (TABLE, "AEP Cell", "AEP Number")}
    headed, rows = lines[0][1][0].tag == "th", []
    for rank, (row, cells) in enumerate(lines):
        keep = rank < len(lines) - 1 and (rank < 2 or len(lines) <= _KEPT_TOGETHER)
        written = (
            _cell(cell, width, set(row.classes), styles, keep) for cell, width in zip(cells, widths, strict=False)
        )
        rows.append(
            f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * (headed and not rank)}</w:trPr>{''.join(written)}</w:tr>"
        )
    layout = (
        f'<w:tblStyle w:val="{styles[TABLE]}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f'<w:tblLook w:val="{"0020" if headed else "0000"}" w:firstRow="{int(headed)}"/>'
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return parse_xml(
        f"<w:tbl {nsdecls('w')}><w:tblPr>{layout}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
