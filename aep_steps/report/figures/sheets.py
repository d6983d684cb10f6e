"""The pictures that need no plotting library: formulas, the long-section sheet and the sketches."""

import re
from xml.sax.saxutils import escape

from aep_steps.adduction.results import MainResult
from aep_steps.report.drawings.long_section import overview
from aep_steps.report.drawings.paper import TEXT_MM, Drawing
from aep_steps.report.fonts import FAMILIES
from aep_steps.report.words import Words
from aep_steps.works.results import MainWorks

_SHEET_WIDTH_MM = 257
_FORMULA_SIZE_PX = 13.5
_STROKES = {
    "frame": 'stroke="#1d2730" stroke-width="0.2"',
    "grid": 'stroke="#dde2e7" stroke-width="0.15"',
    "ground": 'stroke="#8d6e4a" stroke-width="0.3"',
    "pipe": 'stroke="#1d2730" stroke-width="0.45"',
    "grade": 'stroke="{colour}" stroke-width="0.4"',
    "static": 'stroke="#8a949e" stroke-width="0.3" stroke-dasharray="1.5 1"',
    "fittings": 'stroke="#b3261e" stroke-width="0.15"',
}


def formula(words: Words, latex: str) -> str:
    import ziamath  # slow to load, and most parts have no formula

    ziamath.config.svg2 = False
    ziamath.config.precision = 2
    ziamath.config.decimal_separator = "," if words.language == "fr" else "."
    return str(
        ziamath.Latex(re.sub(r"(?<=\d)\.(?=\d)", ziamath.config.decimal_separator, latex), size=_FORMULA_SIZE_PX).svg()
    )


def long_section_sheet(words: Words, colour: str, main: MainResult, works: MainWorks) -> str:
    return as_svg(overview(main, works, words, _SHEET_WIDTH_MM), colour)


def as_svg(drawing: Drawing, colour: str) -> str:
    width, height = drawing.width, drawing.height
    pieces = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height + 1}mm" viewBox="-0.3 0 {width} '
        f'{height + 1}">'
    ]
    for layer, style in _STROKES.items():
        strokes = (stroke.points for stroke in drawing.strokes if stroke.layer == layer)
        path = " ".join("M" + " L".join(f"{x:.2f} {height - y:.2f}" for x, y in points) for points in strokes)
        pieces += [f'<path d="{path}" fill="none" {style.format(colour=colour)}/>'] if path else []
    # Text is set ten times too large and scaled down: at its own size Pango would round its letters' widths.
    for label in drawing.labels:
        place = f"translate({label.x:.2f} {height - label.y:.2f}) rotate({-90 if label.upright else 0}) scale(0.1)"
        fill = "#b3261e" if label.layer == "fittings" else "#1d2730"
        style = f'font-family="{FAMILIES}" font-size="{10 * TEXT_MM}" text-anchor="{label.align}" fill="{fill}"'
        pieces.append(f'<text transform="{place}" y="{3.3 * TEXT_MM:.1f}" {style}>{escape(label.text)}</text>')
    return "\n".join([*pieces, "</svg>"])
