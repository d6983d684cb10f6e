"""A long-section: the overview of a whole main for the memo, or a stretch of it for a sheet."""

from bisect import bisect, insort
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, floor, log10

import numpy as np

from aep_steps.adduction.results import MainResult
from aep_steps.report.drawings.paper import TEXT_MM, Drawing
from aep_steps.report.words import Words
from aep_steps.works.results import MainWorks

LEFT_MM = 38.0
_TALL_BAND_MM, _FLAT_BAND_MM = 13.0, 6.0
_FLAT_BANDS = ("fittings", "size", "slope_pct", "partial_m")
_HEADROOM_MM = 18.0
_LETTER_MM = 0.52 * TEXT_MM
_LEVELS = ("ground_m", "pipe_m", "invert_m", "depth_m", "head_m", "pressure_m")


@dataclass(frozen=True)
class Frame:
    """What is drawn, and where."""

    from_m: float
    to_m: float
    metres_per_mm: float
    left: float
    bottom: float
    plot_mm: float
    bands: tuple[str, ...]  # from the bottom
    shows_heads: bool  # whether the plot is tall enough for them, however high they stand


def round_up(value: float, steps: tuple[float, ...] = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)) -> float:
    power = 10 ** floor(log10(value))
    return next(step * power for step in steps if step * power >= value * (1 - 1e-9))


class LongSection:
    def __init__(self, main: MainResult, works: MainWorks, words: Words) -> None:
        self.main, self.works, self.words = main, works, words
        self.along = np.array([point.chainage_m for point in works.points])
        self.values = {name: np.array([getattr(point, name) for point in works.points]) for name in _LEVELS}
        self.values |= {"static_m": np.array([point.static_m for point in main.profile]), "chainage_m": self.along}
        self.grades = [point.chainage_m for point in main.profile if point.grade_change] or self.along.tolist()
        self.marks = sorted(
            [(each.chainage_m, words(f"mark.{each.kind}")) for each in works.fittings]
            + [(each.chainage_m, words("mark.crossing")) for each in works.crossings]
            + [
                (each.chainage_m, f"{words('mark.break_tank')} {words.number(each.level_m, 2)}")
                for each in main.built_tanks
            ]
        )

    def at(self, name: str, chainage: float) -> float:
        return float(np.interp(chainage, self.along, self.values[name]))

    def x(self, chainage: float) -> float:
        return self.frame.left + LEFT_MM + (chainage - self.frame.from_m) / self.frame.metres_per_mm

    def y(self, level: float) -> float:
        return self.base + (level - self.datum) / self.rise

    def _within(self, chainages: list[float]) -> list[float]:
        return [each for each in chainages if self.frame.from_m - 1e-6 <= each <= self.frame.to_m + 1e-6]

    def draw(self, paper: Drawing, frame: Frame) -> None:
        self.paper, self.frame = paper, frame
        first, last = np.searchsorted(self.along, [frame.from_m + 1e-6, frame.to_m - 1e-6])
        self.shown = [frame.from_m, *self.along[first:last].tolist(), frame.to_m]
        names = ("ground_m", "invert_m", *(("head_m", "static_m") if frame.shows_heads else ()))
        levels = np.array([np.interp(self.shown, self.along, self.values[name]) for name in names])
        least = (np.ptp(levels) + 1) / (frame.plot_mm - 14)
        self.rise = (
            round_up(least) if frame.shows_heads else round_up(max(least, frame.metres_per_mm / 10), (1, 2, 2.5, 5, 10))
        )
        self.pitch = round_up(8 * self.rise, (1, 2, 5, 10))
        self.datum = floor((levels.min() - 2 * self.rise) / self.pitch) * self.pitch
        self.base = frame.bottom + sum(_FLAT_BAND_MM if name in _FLAT_BANDS else _TALL_BAND_MM for name in frame.bands)
        self.top, self.right = max(self.base + frame.plot_mm, self.y(levels.max())), self.x(frame.to_m)
        paper.metres_per_mm, paper.origin_mm = frame.metres_per_mm, self.x(0)
        self._bands()
        self._profile()
        self._flags()
        self._legend()

    def _stations(self) -> list[float]:
        """As many as can be read side by side: joints, summits and dips, other fittings, grades, then the survey."""
        kept, gap = [self.frame.from_m, self.frame.to_m], 3.2 * TEXT_MM * self.frame.metres_per_mm
        joints = [each.from_m for each in self.main.reaches] + [each.from_m for each in self.main.sections]
        marks = sorted((at for at, _ in self.marks), key=lambda at: not self._turns(at - 1, at + 1))
        for chainage in self._within([*joints, *marks, *self.grades, *self.shown]):
            index = bisect(kept, chainage)
            if all(abs(chainage - other) >= gap for other in kept[max(0, index - 1) : index + 1]):
                insort(kept, chainage)
        return kept

    def _spans(self, bottom: float, spans: list[tuple[float, float, list[str]]]) -> None:
        """Each span takes the first of its texts that fits."""
        for start, end, texts in spans:
            left, right = self.x(max(start, self.frame.from_m)), self.x(min(end, self.frame.to_m))
            if right > left:
                self.paper.line("frame", (right, bottom), (right, bottom + _FLAT_BAND_MM))
                if text := next((each for each in texts if len(each) * _LETTER_MM < right - left), None):
                    self.paper.write(text, (left + right) / 2, bottom + _FLAT_BAND_MM / 2)

    def _turns(self, start: float, end: float) -> bool:
        """Whether a summit or a dip lies between two columns, which one slope would hide."""
        inner = self.grades[bisect(self.grades, start) : bisect(self.grades, end)]
        rises = [b - a for a, b in pairwise(self.at("pipe_m", at) for at in (start, *inner, end))]
        return min(rises) < -0.005 and max(rises) > 0.005

    def _flat_band(self, name: str, bottom: float, stations: list[float]) -> None:
        words, main = self.words, self.main
        if name == "size":
            texts = [
                [
                    words(f"band.{key}", each, times=f"{main.count} × " if main.count > 1 else "")
                    for key in ("section", "section_short")
                ]
                for each in main.sections
            ]
            self._spans(
                bottom, [(each.from_m, each.to_m, text) for each, text in zip(main.sections, texts, strict=True)]
            )
        elif name == "partial_m":
            self._spans(
                bottom, [(a, b, [words.number(b - a, 1), words.number(b - a, 0)]) for a, b in pairwise(stations)]
            )
        elif name == "slope_pct":
            spans = []
            for a, b in pairwise(stations if self.frame.shows_heads else self.grades):
                slope = 100 * (self.at("pipe_m", b) - self.at("pipe_m", a)) / (b - a)
                longer = [words("band.grade", slope_pct=slope, length_m=b - a), words.number(slope, 2)]
                spans.append((a, b, [] if self._turns(a, b) else [*longer, words.number(slope, 1)]))
            self._spans(bottom, spans)
        else:
            for x, names in self._grouped(4 * TEXT_MM):
                align = "start" if x < self.x(self.frame.from_m) + 5 else "end" if x > self.right - 5 else "middle"
                nudge = {"start": 0.6, "middle": 0, "end": -0.6}[align]
                self.paper.write(names, x + nudge, bottom + _FLAT_BAND_MM / 2, align, layer="fittings")

    def _bands(self) -> None:
        paper, left, stations, bottom = self.paper, self.frame.left, self._stations(), self.frame.bottom
        for name in self.frame.bands:
            height = _FLAT_BAND_MM if name in _FLAT_BANDS else _TALL_BAND_MM
            paper.box("frame", left, bottom, self.right, bottom + height)
            paper.write(self.words(f"band.{name}"), left + 1.5, bottom + height / 2, "start")
            if name in _FLAT_BANDS:
                self._flat_band(name, bottom, stations)
            for chainage in stations if name not in _FLAT_BANDS else ():
                inward = TEXT_MM * 0.7 * ((chainage == stations[0]) - (chainage == stations[-1]))
                decimals = 0 if name == "chainage_m" and self.frame.shows_heads else 1 if name == "chainage_m" else 2
                paper.write(
                    self.words.number(self.at(name, chainage), decimals),
                    self.x(chainage) + inward,
                    bottom + height / 2,
                    upright=True,
                )
            bottom += height
        paper.line("frame", (left + LEFT_MM, self.frame.bottom), (left + LEFT_MM, self.top))
        for chainage in stations:
            paper.line("grid", (self.x(chainage), self.base), (self.x(chainage), self.y(self.at("invert_m", chainage))))

    def _profile(self) -> None:
        paper, left = self.paper, self.frame.left + LEFT_MM
        for step in range(ceil((self.top - self.base) * self.rise / self.pitch)):
            level = self.datum + step * self.pitch
            paper.line("grid", (left - 1, self.y(level)), (self.right, self.y(level)))
            paper.write(self.words.number(level), left - 2, self.y(level) + (1.5 if step == 0 else 0), "end")
        xs = [self.x(chainage) for chainage in self.shown]
        levels = {name: np.interp(self.shown, self.along, self.values[name]) for name in self.values}
        curves = [("ground", levels["ground_m"]), ("pipe", levels["pipe_m" if self.frame.shows_heads else "invert_m"])]
        curves += [] if self.frame.shows_heads else [("pipe", 2 * levels["pipe_m"] - levels["invert_m"])]
        curves += [("grade", levels["head_m"]), ("static", levels["static_m"])]
        self.drawn = [layer for layer, curve in curves if self.y(curve.max()) <= self.top and curve.min() >= self.datum]
        for layer, curve in (pair for pair in curves if pair[0] in self.drawn):
            paper.line(layer, *zip(xs, map(self.y, curve.tolist()), strict=True))

    def _grouped(self, gap_mm: float) -> list[tuple[float, str]]:
        """Marks that fall together share one text."""
        groups: list[tuple[float, list[str]]] = []
        for chainage, mark in (each for each in self.marks if self._within([each[0]])):
            if groups and self.x(chainage) - groups[-1][0] < gap_mm:
                groups[-1][1].append(mark)
            else:
                groups.append((self.x(chainage), [mark]))
        return [(x, " ".join(dict.fromkeys(names))) for x, names in groups]

    def _flags(self) -> None:
        paper, overview = self.paper, self.frame.shows_heads
        for chainage in self._within([at for at, _ in self.marks]):
            x, y = self.x(chainage), self.y(self.at("pipe_m", chainage))
            paper.line("fittings", (x - 0.7, y), (x, y + 0.7), (x + 0.7, y), (x, y - 0.7), (x - 0.7, y))
        for x, names in self._grouped(1.2 * TEXT_MM):
            chainage = self.frame.from_m + (x - self.x(self.frame.from_m)) * self.frame.metres_per_mm
            top = self.top if overview else self.y(self.at("ground_m", chainage)) + 5
            paper.line("fittings", (x, self.y(self.at("pipe_m", chainage)) + 0.7), (x, top))
            sizes = [
                f"DN {each.dn}"
                for each in self.works.fittings
                if abs(each.chainage_m - chainage) < 0.01 and "point" in each.reason
            ]
            text = (
                names if overview else " ".join([names, *sizes[:1], "·", self.words.quantity(chainage, "chainage_m")])
            )
            clear_of_axis = max(x, self.x(self.frame.from_m) + 0.7 * TEXT_MM)
            # A text too long for the room under the legend starts lower, beside its line.
            lower = max(0.0, len(text) * _LETTER_MM - _HEADROOM_MM + 6) if overview else 0.0
            paper.write(text, x + 0.7 * TEXT_MM if lower else clear_of_axis, top + 1 - lower, "start", True, "fittings")

    def _legend(self) -> None:
        paper, left, y = self.paper, self.frame.left, self.base + self.frame.plot_mm + _HEADROOM_MM - 2.5
        for index, layer in enumerate(dict.fromkeys(self.drawn)):
            x = left + LEFT_MM + 36 * index
            paper.line(layer, (x, y), (x + 7, y))
            paper.write(self.words(f"plot.{layer}"), x + 8.5, y, "start")
        scales = self.words("band.scales", along=round(1000 * self.frame.metres_per_mm), up=round(1000 * self.rise))
        paper.write(scales, paper.width - left - 1, y, "end")
        paper.write(self.words("plot.level"), left + 1.5, self.base + self.frame.plot_mm / 2, "start")


def overview(main: MainResult, works: MainWorks, words: Words, width_mm: float) -> Drawing:
    bands = ("size", "slope_pct", "pressure_m", "head_m", "pipe_m", "ground_m", "chainage_m")
    frame = Frame(0, main.length_m, round_up(main.length_m / (width_mm - LEFT_MM - 8)), 0, 0, 47, bands, True)
    paper = Drawing(width_mm, 5 * _TALL_BAND_MM + 2 * _FLAT_BAND_MM + frame.plot_mm + _HEADROOM_MM)
    LongSection(main, works, words).draw(paper, frame)
    return paper
