"""Maps and curves of distribution and irrigation networks."""

from dataclasses import dataclass
from itertools import pairwise
from math import dist, hypot

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from aep_steps.distribution.results import Day, LinkResult, NodeResult
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.report.figures.canvas import AMBER, GREY, INK, RED, Canvas, named
from aep_steps.report.figures.labels import Labeller, Spot, around

Point = tuple[float, float]
Limits = tuple[float | None, float | None]
# Past this many pipes a map is an image: as lines it would take longer to print than the rest of the memo.
_DRAWN_AS_LINES = 600
_NAMED_UP_TO = 90
_CLASSES = 5
_MOST_TANKS = 6


@dataclass(frozen=True)
class _Class:
    label: str
    colour: object
    members: list[int]


def _classes(canvas: Canvas, values: list[float | None], limits: Limits, low_colour: str) -> list[_Class]:
    """Round steps between the limits, and a class of its own on either side of them."""
    words, known = canvas.words, np.array([np.nan if value is None else value for value in values])
    low, high = -np.inf if limits[0] is None else limits[0] - 1e-3, np.inf if limits[1] is None else limits[1] + 1e-3
    inside = (known >= low) & (known <= high)
    classes = [_Class(f"< {words.number(limits[0] or 0)}", low_colour, np.flatnonzero(known < low).tolist())]
    if inside.any():
        least, greatest = np.percentile(known[inside], (2, 98))
        step = next(s for s in np.outer(10.0 ** np.arange(-2, 6), (1, 2, 5)).flat if s * _CLASSES >= greatest - least)
        cuts = [round(cut, 6) for cut in np.arange(np.floor(least / step) + 1, greatest / step) * step]
        ranks, places = np.digitize(known, cuts), 1 if step >= 1 else 2
        edges = [
            words.number(round(float(known[inside].min()), places)),
            *map(words.number, cuts),
            words.number(round(float(known[inside].max()), places)),
        ]
        for rank in range(len(cuts) + 1):
            colour = colormaps["viridis"](0.85 - 0.8 * rank / max(1, len(cuts)))
            classes.append(
                _Class(f"{edges[rank]} – {edges[rank + 1]}", colour, np.flatnonzero(inside & (ranks == rank)).tolist())
            )
    classes.append(
        _Class(
            f"> {words.number(limits[1] or 0)}",
            "#7b1fa2" if low_colour == RED else RED,
            np.flatnonzero(known > high).tolist(),
        )
    )
    classes.append(_Class(words("plot.no_value"), GREY, np.flatnonzero(np.isnan(known)).tolist()))
    return [each for each in classes if each.members]


def _size_classes(sizes: list[int | None]) -> list[_Class]:
    distinct = sorted({size for size in sizes if size})
    groups = [group.tolist() for group in np.array_split(distinct, min(10, len(distinct)))] if distinct else []
    return [
        _Class(
            str(group[0]) if len(group) == 1 else f"{group[0]} – {group[-1]}",
            colormaps["turbo"](0.08 + 0.87 * rank / max(1, len(groups) - 1)),
            [index for index, size in enumerate(sizes) if size in group],
        )
        for rank, group in enumerate(groups)
    ]


class _Map:
    def __init__(
        self, canvas: Canvas, places: dict[str, Point], links: list[list[Point]], feeds: list[str], tallest: float = 88
    ) -> None:
        self.canvas, self.places = canvas, places
        points = [*places.values(), *(point for link in links for point in link)]
        width, height = np.ptp(points, axis=0) + 1e-9
        tall = float(np.clip(140 * height / width + 8, 52, tallest))
        canvas.start(tall)
        self.axes: Axes = canvas.place(1, 1, 140, tall - 2)
        self.axes.set_axis_off()
        # One scale for both axes, set now so that labels can be placed.
        per_mm = 1.1 * max(width / 140, height / (tall - 2))
        x, y = np.min(points, axis=0) + np.array([width, height]) / 2
        self.axes.set(
            xlim=(x - 70 * per_mm, x + 70 * per_mm), ylim=(y - (tall - 2) / 2 * per_mm, y + (tall - 2) / 2 * per_mm)
        )
        self.segments = links
        self.dense = len(links) > _DRAWN_AS_LINES
        self.feeds = feeds
        self.lines(range(len(links)), "#c3cad1", 0.8)

    def lines(self, members: range | list[int], colour: object, width: float, label: str | None = None) -> None:
        segments = [self.segments[index] for index in members]
        lines = LineCollection(
            segments,
            colors=[colour],
            linewidths=width * (0.45 if self.dense else 1),
            label=label,
            rasterized=self.dense,
            capstyle="round",
        )
        self.axes.add_collection(lines, autolim=False)

    def dots(self, names: list[str], colour: object, label: str, marker: str = "o", size: float = 4.5) -> None:
        x, y = np.array([self.places[name] for name in names]).T
        scale = 0.35 if self.dense and marker == "o" else 0.7 if len(self.places) > _NAMED_UP_TO else 1
        self.axes.plot(
            x,
            y,
            marker,
            color=colour,
            ms=size * scale,
            mew=0,
            label=label,
            rasterized=self.dense,
            scalex=False,
            scaley=False,
        )

    def pipes(self, classes: list[_Class], widening: bool) -> None:
        for rank, each in enumerate(classes):
            self.lines(each.members, each.colour, 1 + 2.2 * rank / len(classes) if widening else 1.7, each.label)

    def _crowding(self, spot: Spot) -> float:
        """How nearly a pipe leaves the node in the direction of this spot."""
        node, direction = spot[:2], np.array(spot[2:]) / hypot(*spot[2:])
        ends = (pair for route in self.segments for pair in (route[:2], route[:-3:-1]))
        leaving = (np.subtract(far, near) / dist(near, far) for near, far in ends if near == node != far)
        return max((round(float(each @ direction), 1) for each in leaving), default=0)

    def finish(self, title: str, named_nodes: bool, pipe_names: list[str] | None = None) -> None:
        self.dots(self.feeds, INK, self.canvas.words("plot.feed"), "s", 6)
        if named_nodes and len(self.places) <= _NAMED_UP_TO:
            labeller = Labeller(self.axes)
            for point in self.places.values():
                labeller.keep_clear(*point, 1.8)
            for name in dict.fromkeys([*self.feeds, *self.places]):
                spots = sorted(around(*self.places[name]), key=self._crowding)
                spots = [(x, y, 0.8 * right, 0.8 * up) for x, y, right, up in spots]
                labeller.write(name[:12], spots, 6, optional=True)
            for name, route in zip(pipe_names or [], self.segments, strict=False):
                (x1, y1), (x2, y2) = max(pairwise(route), key=lambda pair: dist(*pair))
                normal = np.array([y1 - y2, x2 - x1]) / (dist((x1, y1), (x2, y2)) or 1)
                across = np.where(np.abs(normal) > 0.2, np.sign(normal), 0) * (0.85, 0.6)
                sides = [(float(sign * across[0]), float(sign * across[1])) for sign in (1, -1)]
                spots = [(x1 + t * (x2 - x1), y1 + t * (y2 - y1), *side) for t in (0.5, 0.35, 0.65) for side in sides]
                labeller.write(name, spots, 5.5, optional=True, color=self.canvas.colour)
        legend = self.axes.legend(title=title, loc="center left", bbox_to_anchor=(1.01, 0.5), alignment="left")
        for handle in legend.legend_handles:
            if handle is not None and hasattr(handle, "set_markersize"):
                handle.set_markersize(5)


def _network_map(
    canvas: Canvas, nodes: list[NodeResult], links: list[LinkResult], tallest: float = 88
) -> tuple[_Map, list[LinkResult]]:
    places = {node.id: (node.x, node.y) for node in nodes if node.x is not None and node.y is not None}
    drawn = [link for link in links if link.start in places and link.end in places]
    feeds = [node.id for node in nodes if node.kind != "junction" and node.id in places]
    routes = [[places[link.start], *link.vertices, places[link.end]] for link in drawn]
    return _Map(canvas, places, routes, feeds, tallest), drawn


def pressure_map(canvas: Canvas, nodes: list[NodeResult], links: list[LinkResult], limits: Limits) -> None:
    chart, _ = _network_map(canvas, nodes, links)
    served = [node for node in nodes if node.checked and node.id in chart.places]
    classes = _classes(canvas, [node.pressure_m for node in served], limits, RED)
    for each in classes:
        chart.dots([served[index].id for index in each.members], each.colour, each.label)
    chart.finish(canvas.label("pressure_m"), named_nodes=True)


def velocity_map(canvas: Canvas, nodes: list[NodeResult], links: list[LinkResult], limits: Limits) -> None:
    chart, drawn = _network_map(canvas, nodes, [link for link in links if link.kind == "pipe"])
    chart.pipes(_classes(canvas, [link.velocity_ms for link in drawn], limits, AMBER), widening=False)
    chart.finish(canvas.label("velocity_ms"), named_nodes=False)


def diameter_map(canvas: Canvas, nodes: list[NodeResult], links: list[LinkResult]) -> None:
    chart, drawn = _network_map(canvas, nodes, links, 88 if len(links) < 20 else 130)
    chart.pipes(_size_classes([link.dn for link in drawn]), widening=True)
    names = [f"{link.id[:10]} ø{'/'.join(str(part.dn) for part in link.parts)}".removesuffix(" ø") for link in drawn]
    chart.finish(canvas.label("dn"), named_nodes=True, pipe_names=names)


def network_day(canvas: Canvas, day: Day) -> None:
    canvas.start(67)
    words = canvas.words
    demand = canvas.axes("time_h", "demand_lps", (17, 15, 55 if day.tank_levels_m else 138, 41))
    demand.step(day.hours, day.demand_lps, where="post", color=canvas.colour, lw=1, label=words("column.demand_lps"))
    demand.set(xlim=(0, day.hours[-1]), ylim=(0, None))
    pressure = canvas.twin(demand, "min_pressure_m")
    # A negative pressure is a failure, not a figure.
    lowest = [np.nan if value is None or value < 0 else value for value in day.min_pressure_m]
    pressure.step(day.hours, lowest, where="post", color=AMBER, lw=1, label=words("column.min_pressure_m"))
    pressure.set_ylim(bottom=0)
    canvas.legend(demand, pressure)
    if day.tank_levels_m:
        levels = canvas.axes("time_h", "water_depth_m", (106, 15, 61, 41))
        for name, series in sorted(day.tank_levels_m.items(), key=lambda pair: min(pair[1]) - max(pair[1]))[
            :_MOST_TANKS
        ]:
            levels.plot(day.hours, series, lw=1, label=named(name[:12]))
        levels.set(xlim=(0, day.hours[-1]), ylim=(0, None))
        canvas.legend(levels, columns=2 if max(map(len, day.tank_levels_m)) > 6 else 3)


def irrigation_map(canvas: Canvas, result: IrrigationResult) -> None:
    places = {node.id: (node.x, node.y) for node in result.nodes}
    links, sizes = [], list[int | None]()
    for pipe in result.pipes:
        start, end, done, joint = np.array(places[pipe.start]), np.array(places[pipe.end]), 0.0, pipe.start
        for segment in pipe.segments:
            done += segment.length_m / pipe.length_m
            following = pipe.end if segment is pipe.segments[-1] else f"\0{pipe.id}{done}"
            places.setdefault(following, tuple(start + done * (end - start)))
            links.append([places[joint], places[following]])
            sizes.append(segment.dn)
            joint = following
    chart = _Map(canvas, places, links, [result.source])
    chart.pipes(_size_classes(sizes), widening=True)
    chart.dots([node.id for node in result.nodes if node.outlet_lps], INK, canvas.words("plot.outlet"), size=3)
    chart.places = {node.id: places[node.id] for node in result.nodes}
    chart.finish(canvas.label("dn"), named_nodes=True)


def irrigation_cost(canvas: Canvas, result: IrrigationResult) -> None:
    canvas.start(62)
    annual, words = result.curve[0].annual_cost is not None, canvas.words
    reach = result.least_head_m + max(20.0, 2.5 * (result.head_m - result.least_head_m))
    curve = [point for index, point in enumerate(result.curve) if index == 0 or result.curve[index - 1].head_m <= reach]
    heads = [point.head_m for point in curve]
    axes = canvas.axes("source_head_m", "pipe_cost", (23, 8, 124, 43))
    axes.plot(heads, [point.cost for point in curve], color=canvas.colour, label=words("column.pipe_cost"))
    axes.plot(result.head_m, result.cost, "o", color=RED, ms=5, label=words("plot.retained"))
    if annual:
        twin = canvas.twin(axes, "annual_cost")
        twin.plot(heads, [point.annual_cost or 0 for point in curve], color=AMBER, label=words("column.annual_cost"))
    canvas.legend(axes, *([twin] if annual else []))
