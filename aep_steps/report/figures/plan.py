"""The plan of the scheme, to scale."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LightSource
from matplotlib.ticker import MultipleLocator

from aep_steps.project.geo.polylines import along, chainages
from aep_steps.project.geo.survey import Relief
from aep_steps.report.drawings.long_section import round_up
from aep_steps.report.figures.canvas import AMBER, EARTH, GREEN, GREY, INK, RED, Canvas
from aep_steps.report.figures.labels import Labeller, around
from aep_steps.report.maps.features import Feature

_WIDTH_MM, _HEIGHTS_MM = 150.0, (70.0, 135.0)
_BACKING = {"facecolor": "white", "edgecolor": "none", "pad": 0.8, "alpha": 0.8}
_MARKERS = {"tank": ("s", 7), "source": ("o", 6), "junction": ("D", 3.5), "break_tank": ("s", 4)}


def _relief(axes: Axes, relief: Relief) -> None:
    levels = np.frombuffer(relief.levels, "<f4").reshape(-1, relief.columns).astype(float)
    if np.isnan(levels).all() or np.nanmax(levels) - np.nanmin(levels) < 0.5:
        return
    x, y = (corner + relief.step * np.arange(relief.columns) for corner in (relief.west, relief.south))
    filled = np.nan_to_num(levels, nan=float(np.nanmean(levels)))
    shade = LightSource(315, 45).hillshade(filled[::-1], dx=relief.step, dy=relief.step)
    shade[np.isnan(levels[::-1])] = np.nan
    axes.imshow(
        shade,
        "gray",
        vmin=-2.5,
        vmax=1,
        extent=(x[0], x[-1], y[0], y[-1]),
        aspect="auto",
        interpolation="none",
        zorder=0,
    )
    contours = axes.contour(x, y, levels, 10, colors=EARTH, linewidths=0.3, zorder=1)
    axes.clabel(contours, fmt="%.0f", fontsize=5.5)


def _scale_north_and_axes(canvas: Canvas, axes: Axes, metres_per_mm: float) -> None:
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    bar, x, y = round_up(20 * metres_per_mm, (1, 2, 5, 10)), west + 5 * metres_per_mm, south + 4 * metres_per_mm
    axes.plot([x, x + bar], [y, y], color=INK, lw=2.2, solid_capstyle="butt", zorder=7)
    text = canvas.words("plot.scale", length_m=round(bar), along=round(1000 * metres_per_mm))
    axes.text(x, y + 1.5 * metres_per_mm, text, size=7.5, bbox=_BACKING, zorder=7)
    x, y = east - 7 * metres_per_mm, north - 4 * metres_per_mm
    arrow = {"arrowstyle": "-|>", "color": INK}
    axes.annotate("N", (x, y), (x, y - 13 * metres_per_mm), ha="center", arrowprops=arrow, zorder=7)
    for axis in (axes.xaxis, axes.yaxis):
        canvas.numbers(axis)
        axis.set_major_locator(MultipleLocator(round_up(22 * metres_per_mm, (1, 2, 5, 10))))
    axes.tick_params(labelsize=7)
    axes.grid(color=GREY, alpha=0.35, lw=0.3)
    axes.set_axisbelow(False)
    axes.spines[:].set_visible(True)


def plan(canvas: Canvas, features: list[Feature], relief: Relief | None) -> None:
    points, words = np.array([point for each in features for point in each.points]), canvas.words
    extent = np.ptp(points, axis=0) + 10
    metres_per_mm = round_up(1.2 * max(extent / (_WIDTH_MM, _HEIGHTS_MM[1])))
    height = float(np.clip(1.3 * extent[1] / metres_per_mm, *_HEIGHTS_MM))
    canvas.start(height + 14)
    axes = canvas.place(18, 8, _WIDTH_MM, height)
    if relief:
        _relief(axes, relief)
    centre, half = (points.min(axis=0) + points.max(axis=0)) / 2, np.array([_WIDTH_MM, height]) * metres_per_mm / 2
    axes.set(
        xlim=(centre[0] - half[0], centre[0] + half[0]),
        ylim=(centre[1] - half[1], centre[1] + half[1]),
        autoscale_on=False,
    )
    mains = [each for each in features if each.table == "mains"]
    groups = [
        ([each for each in features if each.table == "network_pipes"], "#5b8db8", 0.6, "plot.network"),
        ([each for each in features if each.table == "irrigation_pipes"], GREEN, 0.6, "use_title.irrigation"),
        ([each for each in mains if each.properties["kind"] == "pumped"], AMBER, 1.6, "plot.pumped"),
        ([each for each in mains if each.properties["kind"] == "gravity"], canvas.colour, 1.6, "plot.gravity"),
    ]
    for members, colour, width, key in (group for group in groups if group[0]):
        lines = LineCollection([each.points for each in members], colors=colour, lw=width, label=words(key), zorder=3)
        lines.set_rasterized(len(members) > 600)
        axes.add_collection(lines, autolim=False)
    labeller, dots = Labeller(axes), [each for each in features if each.table in ("sites", "fittings")]
    for kind, colour in (("tank", canvas.colour), ("source", GREEN), ("junction", INK), ("break_tank", RED)):
        if places := [each.points[0] for each in dots if each.properties["kind"] == kind]:
            marker, size = _MARKERS[kind]
            axes.plot(
                *zip(*places, strict=True),
                marker,
                color=colour,
                mec="white",
                mew=0.5,
                ms=size,
                label=words(f"plot.{kind}"),
                zorder=5,
            )
            for place in places:
                labeller.keep_clear(*place, 4)
    for site in (each for each in dots if each.table == "sites"):
        labeller.write(site.properties["id"][:18], around(*site.points[0]), 8, bbox=_BACKING)
    for main in mains:
        route = np.array(main.points)
        spots = [
            spot
            for share in (0.5, 0.35, 0.65)
            for spot in around(*along(route, np.array([share * chainages(route)[-1]]))[0])
        ]
        labeller.write(
            f"{main.properties['id'][:12]} · DN {main.properties['dn']}", spots, 7, optional=True, bbox=_BACKING
        )
    _scale_north_and_axes(canvas, axes, metres_per_mm)
    canvas.legend(axes, columns=8)
