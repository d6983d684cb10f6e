"""Sheets as a PDF, through matplotlib."""

import io

from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.transforms import Affine2D

from aep_steps.report.drawings.paper import Drawing
from aep_steps.report.figures.canvas import EARTH, GREY, INK, MM_PER_INCH, RED, set_style

_POINTS_PER_MM = 72 / MM_PER_INCH
# The colour, the width in millimetres and the dashes of each layer, from the back.
_PENS = {
    "grid": ("#d6dbe3", 0.12, "solid"),
    "frame": (INK, 0.2, "solid"),
    "ground": (EARTH, 0.35, "solid"),
    "pipe": (INK, 0.25, "solid"),
    "grade": ("#174fb0", 0.35, "solid"),
    "static": (GREY, 0.3, "dashed"),
    "fittings": (RED, 0.15, "solid"),
}
_ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}
_BASELINE = 0.33  # under the middle of the letters, as a share of their size


def _figure(sheet: Drawing) -> Figure:
    figure = Figure((sheet.width / MM_PER_INCH, sheet.height / MM_PER_INCH))
    paper = Affine2D().scale(1 / MM_PER_INCH) + figure.dpi_scale_trans
    for layer, (colour, width, dashes) in _PENS.items():
        lines = [stroke.points for stroke in sheet.strokes if stroke.layer == layer]
        pen = LineCollection(
            lines, colors=colour, linewidths=width * _POINTS_PER_MM, linestyles=dashes, joinstyle="round"
        )
        pen.set_transform(paper)
        figure.add_artist(pen)
    for label in sheet.labels:
        drop = _BASELINE * label.size
        figure.text(
            *((label.x + drop, label.y) if label.upright else (label.x, label.y - drop)),
            label.text.replace("\u200e", ""),
            transform=paper,
            size=label.size * _POINTS_PER_MM,
            color=RED if label.layer == "fittings" else INK,
            horizontalalignment=_ALIGNMENTS[label.align],
            rotation=90 if label.upright else 0,
            rotation_mode="anchor",
        )
    return figure


def as_pdf(sheets: list[Drawing]) -> bytes:
    set_style()
    buffer = io.BytesIO()
    with PdfPages(buffer, metadata={"CreationDate": None, "Creator": None, "Producer": None}) as pages:
        for sheet in sheets:
            pages.savefig(_figure(sheet))
    return buffer.getvalue()
