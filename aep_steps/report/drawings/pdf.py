"""Sheets as a PDF. It is written directly: a page of figures takes WeasyPrint a second, and a set has dozens."""

import io
import re
from functools import cache

import numpy as np
import pydyf

from aep_steps.report.drawings.paper import Drawing, Label
from aep_steps.report.fonts import FONT_FILES, HELVETICA_METRICS

_POINTS_PER_MM = 72 / 25.4
_INK, _RED = "0.11 0.15 0.19", "0.70 0.15 0.12"
_PENS = {
    "grid": "0.84 0.86 0.89 RG 0.12 w [] 0 d",
    "frame": f"{_INK} RG 0.2 w [] 0 d",
    "ground": "0.55 0.43 0.29 RG 0.35 w [] 0 d",
    "pipe": f"{_INK} RG 0.25 w [] 0 d",
    "grade": "0.09 0.31 0.69 RG 0.35 w [] 0 d",
    "static": "0.54 0.58 0.62 RG 0.3 w [1.5 1] 0 d",
    "fittings": f"{_RED} RG 0.15 w [] 0 d",
}
_PLAIN = str.maketrans({"−": "-", "\xa0": " ", "\u200e": None})
_SHARE_BEFORE = {"start": 0.0, "middle": 0.5, "end": 1.0}
# Helvetica is wider than the memo's font, for which the texts are placed.
_SIZE_RATIO = 0.92


@cache
def _widths() -> dict[str, float]:
    rows = re.findall(r"(?m)^C (\d+) ; WX (\d+)", HELVETICA_METRICS.read_text(encoding="latin-1"))
    return {chr(int(code)): int(width) / 1000 for code, width in rows if int(code) < 127}


def _outlines(text: str) -> tuple[str, float]:
    """A text that Helvetica lacks the letters for, shaped, as paths one unit high; and its width."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import TextPath

    font = FontProperties(fname=FONT_FILES["fallback"])
    path = TextPath((0, 0), text.replace("$", r"\$"), size=100, prop=font)
    rings = [
        " l ".join(f"{x / 100:.3f} {y / 100:.3f}" for x, y in np.asarray(ring)).replace(" l ", " m ", 1) + " l h"
        for ring in path.to_polygons()
    ]
    return " ".join(rings) + " f", float(np.asarray(path.vertices)[:, 0].max(initial=0)) / 100


def _label(label: Label) -> str:
    text, size = label.text.translate(_PLAIN), _SIZE_RATIO * label.size
    try:
        shown = f"BT /F 1 Tf <{text.encode('cp1252').hex()}> Tj ET"
        width = sum(_widths().get(letter, 0.556) for letter in text)
    except UnicodeEncodeError:
        shown, width = _outlines(text)
    turned = f"0 {size:.2f} {-size:.2f} 0" if label.upright else f"{size:.2f} 0 0 {size:.2f}"
    shift = f"1 0 0 1 {-_SHARE_BEFORE[label.align] * width:.3f} -0.35 cm"
    return (
        f"q {_RED if label.layer == 'fittings' else _INK} rg {turned} {label.x:.2f} {label.y:.2f} cm {shift} {shown} Q"
    )


def _content(sheet: Drawing) -> list[str]:
    commands = [f"{_POINTS_PER_MM:.6f} 0 0 {_POINTS_PER_MM:.6f} 0 0 cm 1 j"]
    for layer, pen in _PENS.items():
        paths = [
            " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(stroke.points))
            for stroke in sheet.strokes
            if stroke.layer == layer
        ]
        commands += [pen, *paths, "S"] if paths else []
    return commands + [_label(label) for label in sheet.labels]


def as_pdf(sheets: list[Drawing]) -> bytes:
    document, buffer = pydyf.PDF(), io.BytesIO()
    font = pydyf.Dictionary(
        {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica", "Encoding": "/WinAnsiEncoding"}
    )
    document.add_object(font)
    for sheet in sheets:
        document.add_object(stream := pydyf.Stream(_content(sheet), compress=True))
        page = {
            "Type": "/Page",
            "Parent": document.pages.reference,
            "MediaBox": pydyf.Array(
                [0, 0, round(sheet.width * _POINTS_PER_MM, 2), round(sheet.height * _POINTS_PER_MM, 2)]
            ),
            "Resources": pydyf.Dictionary({"Font": pydyf.Dictionary({"F": font.reference})}),
            "Contents": stream.reference,
        }
        document.add_page(pydyf.Dictionary(page))
    document.write(buffer)
    return buffer.getvalue()
