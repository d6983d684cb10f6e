"""Demand and tanks."""

from math import nan

from aep_steps.demand.results import DemandResult, Growth, YearBalance, ZoneResult
from aep_steps.report.figures.canvas import AMBER, GREEN, GREY, INK, RED, Canvas, named
from aep_steps.storage.results import TankResult

_DAY = list(range(25))
_MOST_REGIMES = 5


def balance(canvas: Canvas, demand: DemandResult, net: list[YearBalance] | None = None) -> None:
    axes, words = canvas.axes("year", "flow_lps"), canvas.words
    years = [row.year for row in demand.years]
    needs = [row.max_day_lps for row in demand.years]
    axes.plot(years, needs, color=canvas.colour, label=words("plot.peak_day"))
    axes.plot(
        [h.year for h in demand.horizons], [h.max_day_lps for h in demand.horizons], "o", color=canvas.colour, ms=4
    )
    lowered = net and [row.yield_lps for row in net] != [row.yield_lps for row in demand.years]
    series = {"gross": demand.years, "net": net or []} if lowered else {"resources": demand.years}
    yields = [nan] * len(years)
    for name, rows in series.items():
        if any(row.yield_lps is not None for row in rows):
            yields = [nan if row.yield_lps is None else row.yield_lps for row in rows]
            style = "--" if name == "gross" else "-"
            axes.step(years, yields, style, where="post", color=GREEN, label=words(f"plot.{name}"))
    if any(short := [need > available for need, available in zip(needs, yields, strict=True)]):
        axes.fill_between(years, yields, needs, short, color=RED, alpha=0.12, lw=0, label=words("plot.deficit"))
    axes.set_ylim(bottom=0)
    axes.xaxis.get_major_locator().set_params(integer=True, steps=[1, 2, 5, 10])  # type: ignore[call-arg]
    axes.xaxis.set_major_formatter("{x:.0f}")
    canvas.legend(axes)


def growth(canvas: Canvas, zone: Growth) -> None:
    canvas.start(62)
    axes, words = canvas.axes("year", "population", (22, 8, 145, 43)), canvas.words
    axes.plot(list(zone.censuses), list(zone.censuses.values()), "o-", color=INK, ms=4, label=words("plot.censuses"))
    for (law, people), colour in zip(zone.laws.items(), (GREEN, AMBER, canvas.colour), strict=False):
        years, retained = range(max(zone.censuses), max(zone.censuses) + len(people)), law == zone.law
        label = words("plot.retained_law" if retained else "plot.law", law=law)
        axes.plot(years, people, "-" if retained else "--", color=colour, lw=1.8 if retained else 1, label=label)
    axes.xaxis.get_major_locator().set_params(integer=True, steps=[1, 2, 5, 10])  # type: ignore[call-arg]
    axes.xaxis.set_major_formatter("{x:.0f}")
    canvas.legend(axes)


def regimes(canvas: Canvas, zones: list[ZoneResult]) -> None:
    axes = canvas.axes("hour", "share_pct")
    shares = {zone.regime: zone.regime_pct for zone in zones}
    for (name, regime), colour in zip(shares.items(), (canvas.colour, AMBER, GREEN, RED, GREY), strict=False):
        axes.stairs(
            regime,
            _DAY,
            baseline=None,
            color=colour,
            lw=1.3,
            label=named(canvas.words("plot.regime", name=canvas.words.regime(name))),
        )
    axes.set(xlim=(0, 24), xticks=_DAY[::3], ylim=(0, None))
    canvas.legend(axes, columns=_MOST_REGIMES)


def tank_day(canvas: Canvas, tank: TankResult) -> None:
    canvas.start(62)
    words = canvas.words
    flows, stock = canvas.axes("hour", "flow_m3h", (17, 8, 64, 43)), canvas.axes("hour", "running_m3", (103, 8, 64, 43))
    flows.stairs(
        [row.inflow_m3 for row in tank.hours],
        _DAY,
        baseline=None,
        color=canvas.colour,
        lw=1.3,
        label=words("plot.inflow"),
    )
    flows.stairs(
        [row.zones_m3 + row.onward_m3 for row in tank.hours],
        _DAY,
        baseline=None,
        color=AMBER,
        lw=1.3,
        label=words("plot.outflow"),
    )
    flows.set_ylim(bottom=0)
    stock.plot(_DAY, [0, *(row.running_m3 for row in tank.hours)], color=canvas.colour)
    stock.axhspan(
        tank.lowest_running_m3,
        tank.highest_running_m3,
        color=canvas.colour,
        alpha=0.08,
        lw=0,
        label=words("plot.balancing", tank),
    )
    for axes in (flows, stock):
        axes.set(xlim=(0, 24), xticks=_DAY[::4])
        canvas.legend(axes)
