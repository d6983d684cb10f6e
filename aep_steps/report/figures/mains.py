"""A main's cost, its grade line, its pumps and its surges."""

from math import nan

from matplotlib.axes import Axes

from aep_steps.adduction.results import MainResult
from aep_steps.pumps.results import CurvePoint, StationResult
from aep_steps.report.figures.canvas import AMBER, EARTH, GREEN, GREY, INK, PALE_EARTH, RED, Canvas, named
from aep_steps.transients.results import MainSurge
from aep_steps.variants.results import VariantCost

Box = tuple[float, float, float, float]
_LEFT: Box = (17, 12, 62, 37)
_RIGHT: Box = (100, 12, 67, 37)


def _costs(canvas: Canvas, main: MainResult, box: Box) -> None:
    """In per cent of the size retained; sizes that cost over twice as much would flatten the curve."""
    axes, words = canvas.axes("dn", "relative_pct", box), canvas.words
    retained = main.chosen.amortisation_cost + (main.chosen.energy_cost or 0) or 1
    rivals = [each for each in main.candidates if each.count == main.count]
    rivals = [each for each in rivals if each.amortisation_cost + (each.energy_cost or 0) <= 2 * retained]
    sizes = list(range(len(rivals)))
    capital = [100 * each.amortisation_cost / retained for each in rivals]
    energy = [100 * (each.energy_cost or 0) / retained for each in rivals]
    axes.plot(
        sizes,
        [a + b for a, b in zip(capital, energy, strict=True)],
        ".-",
        color=canvas.colour,
        label=words("column.annual_cost"),
    )
    axes.plot(sizes, capital, color=GREY, ls="--", lw=1, label=words("column.amortisation_cost"))
    axes.plot(sizes, energy, color=AMBER, ls="--", lw=1, label=words("plot.energy"))
    axes.plot(rivals.index(main.chosen), 100, "o", color=RED, ms=5, label=words("plot.retained"))
    every = 1 + len(sizes) // 10
    axes.set_xticks(sizes[::every], [str(each.dn) for each in rivals[::every]])
    axes.set_ylim(bottom=0)
    canvas.legend(axes, columns=2)


def _grade(canvas: Canvas, main: MainResult, box: Box) -> None:
    axes, words = canvas.axes("chainage_m", "level_m", box), canvas.words
    chainages, ground = [point.chainage_m for point in main.profile], [point.ground_m for point in main.profile]
    axes.plot(chainages, ground, color=EARTH, label=words("plot.ground"))
    axes.plot(chainages, [point.head_m for point in main.profile], color=canvas.colour, label=words("plot.grade"))
    axes.plot(
        chainages, [point.static_m for point in main.profile], color=GREY, ls="--", lw=1, label=words("plot.static")
    )
    if any(each.class_m and each.max_pressure_m > 0.6 * each.class_m for each in main.sections):
        limit = [point.pipe_m + (main.section_at(point.chainage_m).class_m or nan) for point in main.profile]
        axes.plot(chainages, limit, color=RED, ls=":", lw=1, label=words("plot.class"))
    if main.break_tanks:
        axes.plot(
            [t.chainage_m for t in main.break_tanks],
            [t.level_m for t in main.break_tanks],
            "s",
            color=RED,
            ms=4,
            label=words("plot.break_tank"),
        )
    _shade_ground(axes, chainages, ground)
    canvas.legend(axes, columns=2 if box[2] < 100 else 5)


def _shade_ground(axes: Axes, chainages: list[float], ground: list[float]) -> None:
    bottom = axes.get_ylim()[0]
    axes.fill_between(chainages, bottom, ground, color=PALE_EARTH, lw=0, zorder=0)
    axes.set(xlim=(0, chainages[-1]), ylim=(bottom, None))


def _curve(points: list[CurvePoint]) -> tuple[list[float], list[float]]:
    return [point.flow_lps for point in points], [point.head_m for point in points]


def _pumping(canvas: Canvas, station: StationResult, box: Box) -> None:
    axes, words = canvas.axes("flow_lps", "total_head_m", box), canvas.words
    axes.plot(
        *_curve(station.rated_curve),
        color=canvas.colour,
        label=words("plot.generic_pump" if station.generic else "plot.pumps"),
    )
    if station.adjustment in ("speed", "trim"):
        axes.plot(*_curve(station.running_curve), color=canvas.colour, ls="--", lw=1, label=words("plot.adjusted"))
    axes.plot(*_curve(station.system_curve), color=AMBER, label=words("plot.system"))
    if not station.generic:
        axes.plot(
            station.free_flow_lps, station.free_head_m, "o", mfc="white", mec=INK, ms=4, label=words("plot.free_point")
        )
    axes.plot(station.design_flow_lps, station.design_head_m, "o", color=RED, ms=5, label=words("plot.duty_point"))
    heads = _curve(station.rated_curve)[1]
    axes.set(xlim=(0, None), ylim=(0, 1.15 * max(*heads, station.design_head_m)))
    if box[2] < 100:
        canvas.legend(axes, columns=3)
        return
    efficiency = canvas.twin(axes, "efficiency_pct")
    rated = station.rated_curve
    efficiency.plot(
        _curve(rated)[0],
        [point.efficiency_pct or 0 for point in rated],
        color=GREEN,
        lw=1,
        ls=":",
        label=words("column.efficiency_pct"),
    )
    efficiency.set_ylim(0, 100)
    canvas.legend(axes, efficiency)


def main_design(canvas: Canvas, main: MainResult) -> None:
    if main.driven:
        canvas.start(60)
        _costs(canvas, main, _LEFT)
        _grade(canvas, main, _RIGHT)
    else:
        canvas.start(55)
        _grade(canvas, main, (17, 7, 150, 37))


def main_pumping(canvas: Canvas, main: MainResult, station: StationResult) -> None:
    canvas.start(60)
    _costs(canvas, main, _LEFT)
    _pumping(canvas, station, _RIGHT)


def pump_curves(canvas: Canvas, station: StationResult) -> None:
    canvas.start(66)
    _pumping(canvas, station, (17, 8, 138, 47))


def variants(canvas: Canvas, costs: list[VariantCost]) -> None:
    canvas.start(22 + 8 * len(costs))
    axes, words = canvas.axes("full_annual_cost", "variant", (36, 8, 122, 8 * len(costs) + 3)), canvas.words
    rows, capital = range(len(costs)), [cost.full_amortisation_cost for cost in costs]
    axes.barh(rows, capital, 0.6, color=canvas.colour, label=words("column.amortisation_cost"))
    axes.barh(
        rows, [cost.running_cost or 0 for cost in costs], 0.6, capital, color=AMBER, label=words("column.running_cost")
    )
    axes.set_yticks(
        rows, [named(cost.id[:14]) + ("" if cost.feasible else f" ({words('plot.infeasible')})") for cost in costs]
    )
    axes.set_ylabel("")
    canvas.numbers(axes.xaxis, 5)
    axes.invert_yaxis()
    canvas.legend(axes)


def _envelopes(canvas: Canvas, surge: MainSurge, box: Box) -> None:
    axes, words, along = canvas.axes("chainage_m", "level_m", box), canvas.words, surge.chainages_m
    axes.plot(along, surge.levels_m, color=EARTH, label=words("plot.pipe"))
    axes.plot(along, surge.steady_m, color=INK, lw=0.7, label=words("plot.steady"))
    if surge.protected != surge.bare:
        axes.plot(along, surge.bare.highest_m, color=GREY, lw=1, ls="--", label=words("plot.bare"))
        axes.plot(along, surge.bare.lowest_m, color=GREY, lw=1, ls="--")
    axes.plot(
        along,
        surge.protected.highest_m,
        color=canvas.colour,
        label=words("plot.bare" if surge.protected == surge.bare else "plot.protected"),
    )
    axes.plot(along, surge.protected.lowest_m, color=canvas.colour)
    if surge.limit_m:
        axes.plot(
            along,
            [level + surge.limit_m for level in surge.levels_m],
            color=AMBER,
            ls=":",
            lw=1,
            label=words("plot.least"),
        )
    if surge.class_m:
        # A class far above every surge is named, not drawn: it would crush the envelopes.
        far = surge.class_m > 1.5 * max(surge.bare.max_pressure_m, surge.protected.max_pressure_m)
        limit = (
            [] if far else [level + (own or nan) for level, own in zip(surge.levels_m, surge.classes_m, strict=True)]
        )
        axes.plot(
            along[: len(limit)],
            limit,
            color=RED,
            ls=":",
            lw=1.2,
            label=words("plot.class_above" if far else "plot.class", surge),
        )
    _shade_ground(axes, along, surge.levels_m)
    canvas.legend(axes)


def surge(canvas: Canvas, result: MainSurge) -> None:
    canvas.start(100)
    _envelopes(canvas, result, (17, 7, 150, 35))
    history, words = result.history, canvas.words
    time = canvas.axes("time_s", "head_m", (17, 58, 68, 31))
    time.plot(history.time_s, history.head_m, color=canvas.colour, lw=0.9, label=words("column.head_m"))
    time.set_xlim(0, history.time_s[-1])
    if history.air_m3:
        air = canvas.twin(time, "air_m3")
        air.plot(history.time_s, history.air_m3, color=AMBER, lw=0.9, label=words("column.air_m3"))
        canvas.legend(time, air)
    bergeron = canvas.axes("flow_lps", "head_m", (117, 58, 50, 31))
    bergeron.plot(history.flow_lps, history.head_m, color=canvas.colour, lw=0.7)
    bergeron.plot(history.flow_lps[0], history.head_m[0], "o", color=RED, ms=3.5)
    bergeron.set_title(words("plot.bergeron"), y=1.0)
