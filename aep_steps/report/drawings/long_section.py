"""A long-section as lines and texts, in millimetres of paper from the bottom left, for the sheet and the DXF."""

from dataclasses import dataclass, field
from itertools import pairwise
from math import ceil, floor, log10

import numpy as np

from aep_steps.adduction.results import MainResult
from aep_steps.report.words import Words
from aep_steps.works.results import LaidPoint, MainWorks

TEXT_MM = 2.6
LEFT_MM = 38.0
RIGHT_MM = 8.0
_TALL_BAND_MM, _FLAT_BAND_MM = 13.0, 6.0
_PLOT_MM = 56.0
_HEADROOM_MM = 18.0


@dataclass(frozen=True)
class Stroke:
    layer: str
    points: list[tuple[float, float]]


@dataclass(frozen=True)
class Label:
    layer: str
    text: str
    x: float
    y: float  # of the middle of its letters
    align: str = "middle"  # or "start", "end"
    upright: bool = False


@dataclass
class Section:
    width: float
    height: float
    metres_per_mm: float
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


def _round_up(value: float) -> float:
    power = 10 ** floor(log10(value))
    return next(
        step * power for step in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10) if step * power >= value * (1 - 1e-9)
    )


class _Draughtsman:
    def __init__(self, main: MainResult, works: MainWorks, words: Words, width: float) -> None:
        self.main, self.works, self.words, self.points = main, works, words, works.points
        self.scale = _round_up(main.length_m / (width - LEFT_MM - RIGHT_MM))
        levels = [main.static_head_m, *(level for p in self.points for level in (p.ground_m, p.pipe_m, p.head_m))]
        self.rise = _round_up((max(levels) - min(levels) + 1) / (_PLOT_MM - 10))
        self.pitch = _round_up(8 * self.rise)
        self.datum = floor((min(levels) - 2 * self.rise) / self.pitch) * self.pitch
        self.base = 5 * _TALL_BAND_MM + 2 * _FLAT_BAND_MM
        self.right = self.x(main.length_m)
        self.section = Section(width, self.base + _PLOT_MM + _HEADROOM_MM, self.scale)

    def x(self, chainage: float) -> float:
        return LEFT_MM + chainage / self.scale

    def y(self, level: float) -> float:
        return self.base + (level - self.datum) / self.rise

    def line(self, layer: str, *points: tuple[float, float]) -> None:
        self.section.strokes.append(Stroke(layer, list(points)))

    def write(
        self, text: str, x: float, y: float, align: str = "middle", upright: bool = False, layer: str = "text"
    ) -> None:
        self.section.labels.append(Label(layer, text, x, y, align, upright))

    def written_points(self) -> list[LaidPoint]:
        """As many as can be read side by side, both ends among them."""
        kept, gap = [self.points[0], self.points[-1]], 2.6 * TEXT_MM * self.scale
        fitted = [self.point_at(fitting.chainage_m) for fitting in self.works.fittings]
        # Summits and dips come first; the rest of the survey and of the fittings fill what room is left.
        turning = [
            point for point, fitting in zip(fitted, self.works.fittings, strict=True) if "point" in fitting.reason
        ]
        for point in (*turning, *self.points, *fitted):
            if all(abs(point.chainage_m - other.chainage_m) >= gap for other in kept):
                kept.append(point)
        return sorted(kept, key=lambda point: point.chainage_m)

    def point_at(self, chainage: float) -> LaidPoint:
        along = [point.chainage_m for point in self.points]
        names = ("ground_m", "pipe_m", "head_m", "pressure_m")
        values = {name: np.interp(chainage, along, [getattr(point, name) for point in self.points]) for name in names}
        return LaidPoint(chainage_m=chainage, slope_pct=None, **values)

    def bands(self) -> None:
        kept, words = self.written_points(), self.words
        bands = [("size", _FLAT_BAND_MM), ("slope_pct", _FLAT_BAND_MM)]
        bands += [(name, _TALL_BAND_MM) for name in ("pressure_m", "head_m", "pipe_m", "ground_m", "chainage_m")]
        bottom = 0.0
        self.line("frame", (0, 0), (self.right, 0))
        for name, height in bands:
            middle = bottom + height / 2
            self.write(words(f"band.{name}"), 1.5, middle, "start")
            for point in kept if height == _TALL_BAND_MM else []:
                inward = TEXT_MM * 0.7 * ((point is kept[0]) - (point is kept[-1]))
                self.write(
                    words.show(getattr(point, name), name, "n"), self.x(point.chainage_m) + inward, middle, upright=True
                )
            bottom += height
            self.line("frame", (0, bottom), (self.right, bottom))
        for x in (0, LEFT_MM, self.right):
            self.line("frame", (x, 0), (x, self.base))
        self.write(words("band.size_text", self.main), (LEFT_MM + self.right) / 2, _FLAT_BAND_MM / 2)
        for first, last in pairwise(kept):
            slope = 100 * (last.pipe_m - first.pipe_m) / (last.chainage_m - first.chainage_m)
            self.write(words.number(slope, 1), self.x((first.chainage_m + last.chainage_m) / 2), 1.5 * _FLAT_BAND_MM)
            x = self.x(last.chainage_m)
            self.line("frame", (x, _FLAT_BAND_MM), (x, 2 * _FLAT_BAND_MM))
            self.line("grid", (x, self.base), (x, self.y(last.pipe_m)))

    def profile(self) -> None:
        self.line("frame", (LEFT_MM, self.base), (LEFT_MM, self.base + _PLOT_MM))
        for step in range(ceil(_PLOT_MM * self.rise / self.pitch)):
            level = self.datum + step * self.pitch
            self.line("grid", (LEFT_MM - 1, self.y(level)), (self.right, self.y(level)))
            self.write(self.words.number(level), LEFT_MM - 2, self.y(level) + 1.5 * (step == 0), "end")
        self.line("static", (LEFT_MM, self.y(self.main.static_head_m)), (self.right, self.y(self.main.static_head_m)))
        for layer, name in (("ground", "ground_m"), ("pipe", "pipe_m"), ("grade", "head_m")):
            self.line(layer, *((self.x(point.chainage_m), self.y(getattr(point, name))) for point in self.points))

    def fittings(self) -> None:
        """Marks that fall together share one flag."""
        marks = [(fitting.chainage_m, self.words(f"mark.{fitting.kind}")) for fitting in self.works.fittings]
        marks += [(crossing.chainage_m, self.words("mark.crossing")) for crossing in self.works.crossings]
        flags: list[tuple[float, list[str]]] = []
        for chainage, mark in sorted(marks):
            x, y = self.x(chainage), self.y(self.point_at(chainage).pipe_m)
            self.line("fittings", (x - 0.7, y), (x, y + 0.7), (x + 0.7, y), (x, y - 0.7), (x - 0.7, y))
            if flags and x - flags[-1][0] < 1.2 * TEXT_MM:
                flags[-1][1].append(mark)
            else:
                flags.append((x, [mark]))
                self.line("fittings", (x, y + 0.7), (x, self.base + _PLOT_MM))
        for x, names in flags:
            self.write(" ".join(dict.fromkeys(names)), x, self.base + _PLOT_MM + 1, "start", True, "fittings")

    def legend(self) -> None:
        y = self.section.height - 2.5
        for index, layer in enumerate(("ground", "pipe", "grade", "static")):
            x = LEFT_MM + 36 * index
            self.line(layer, (x, y), (x + 7, y))
            self.write(self.words(f"plot.{layer}"), x + 8.5, y, "start")
        scales = self.words("band.scales", along=round(1000 * self.scale), up=round(1000 * self.rise))
        self.write(scales, self.section.width - 1, y, "end")
        self.write(self.words("plot.level"), 1.5, self.base + _PLOT_MM / 2, "start")


def long_section(main: MainResult, works: MainWorks, words: Words, width_mm: float) -> Section:
    draughtsman = _Draughtsman(main, works, words, width_mm)
    draughtsman.bands()
    draughtsman.profile()
    draughtsman.fittings()
    draughtsman.legend()
    return draughtsman.section
