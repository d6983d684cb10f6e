"""What every plot shares: its size, its look, and its language's numbers."""

import io
import re
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.patheffects import Normal
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter, MaxNLocator

from aep_steps.report.fonts import FAMILIES, FONT_FILES
from aep_steps.report.words import RIGHT_TO_LEFT, Words

WIDTH_MM = 170
RED, AMBER, GREEN, GREY, EARTH, INK = "#b3261e", "#c77700", "#2e7d32", "#8a949e", "#8d6e4a", "#1d2730"
PALE_EARTH = "#efe7db"
MM_PER_INCH = 25.4


@cache
def set_style() -> None:
    """From matplotlib's own defaults, whatever matplotlibrc the machine or the study's folder holds."""
    font_manager.fontManager.addfont(FONT_FILES["regular"])
    matplotlib.rcdefaults()
    matplotlib.rcParams.update(
        {
            "font.family": ["Source Sans Pro", "DejaVu Sans"],
            "font.size": 8.5,
            "text.color": INK,
            "text.parse_math": False,
            "svg.fonttype": "none",
            "svg.hashsalt": "aep",
            "axes.edgecolor": GREY,
            "axes.linewidth": 0.6,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.grid": True,
            "axes.axisbelow": True,
            "axes.titlesize": 8.5,
            "grid.color": "#e4e8ec",
            "grid.linewidth": 0.5,
            "xtick.major.size": 0,
            "ytick.major.size": 0,
            "lines.linewidth": 1.3,
            "legend.frameon": False,
            "legend.fontsize": 8,
            "legend.handlelength": 1.8,
            "legend.columnspacing": 1.1,
            "legend.handletextpad": 0.5,
            "legend.borderaxespad": 0.1,
        }
    )


class Canvas:
    """Axes are placed by hand, in millimetres: automatic layout would draw every plot twice."""

    def __init__(self, words: Words, colour: str) -> None:
        set_style()
        self.words, self.colour = words, colour
        self.figure = Figure()
        self.height = 0.0

    def start(self, height_mm: float) -> None:
        self.height = height_mm
        self.figure.set_size_inches(WIDTH_MM / MM_PER_INCH, height_mm / MM_PER_INCH)

    def place(self, left: float, top: float, width: float, height: float) -> Axes:
        return self.figure.add_axes(
            (left / WIDTH_MM, 1 - (top + height) / self.height, width / WIDTH_MM, height / self.height)
        )

    def numbers(self, axis: Any, ticks: int = 6) -> None:
        axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 2.5, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: self.words.number(round(value, 6) + 0.0)))

    def label(self, name: str) -> str:
        unit = self.words.unit(name)
        return self.words(f"column.{name}") + (f" ({unit})" if unit else "")

    def axes(self, x: str, y: str, box: tuple[float, float, float, float] | None = None) -> Axes:
        """Named after two columns; `box` is the left, top, width and height of the plot itself."""
        if box is None:
            self.start(62)
        axes = self.place(*(box or (17, 8, 150, 43)))
        axes.set_xlabel(self.label(x))
        axes.set_ylabel(self.label(y))
        self.numbers(axes.xaxis, 5 if box and box[2] < 100 else 9)
        self.numbers(axes.yaxis, 5)
        return axes

    def twin(self, axes: Axes, y: str) -> Axes:
        twin = axes.twinx()
        twin.grid(False)
        twin.set_ylabel(self.label(y))
        self.numbers(twin.yaxis, 5)
        return twin

    def legend(self, axes: Axes, *others: Axes, columns: int = 6) -> None:
        """Above the plot, where it hides nothing."""
        handles = [handle for each in (axes, *others) for handle in each.get_legend_handles_labels()[0]]
        labels = [str(handle.get_label()).removeprefix("\u200b") for handle in handles]
        axes.legend(handles, labels, loc="lower left", bbox_to_anchor=(-0.01, 1.0), ncols=columns)

    def svg(self) -> str:
        # WeasyPrint sets a figure's text letter by letter, so a script that joins its letters is drawn as shapes.
        for text in self.figure.findobj(Text):
            if RIGHT_TO_LEFT.search(text.get_text()):
                text.set_path_effects([Normal()])
        buffer = io.StringIO()
        FigureCanvasSVG(self.figure)
        self.figure.savefig(
            buffer, format="svg", dpi=220, metadata={"Date": None, "Creator": None, "Type": None, "Format": None}
        )
        return re.sub(r"'Source Sans Pro', 'DejaVu Sans'", FAMILIES, buffer.getvalue())


def named(text: str) -> str:
    """A user's name as a legend's label: matplotlib hides one that starts with an underscore."""
    return f"\u200b{text}"
