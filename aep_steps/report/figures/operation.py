"""The week of the whole scheme."""

import numpy as np

from aep_steps.operation.results import StationWeek, TankWeek
from aep_steps.report.figures.canvas import AMBER, RED, Canvas

_WATER = "#e3edf4"
_TANK_MM, _GAP_MM, _STATION_MM, _LEFT_MM = 15, 5.5, 3.6, 24


def week(canvas: Canvas, tanks: list[TankWeek], stations: list[StationWeek]) -> None:
    """One plot for all the tanks, each in a band of its own: a plot for each would take five times as long."""
    hours = max(len(tank.levels_m) - 1 for tank in tanks) / 2 or 24
    height = len(tanks) * (_TANK_MM + _GAP_MM) + len(stations) * _STATION_MM + 1
    canvas.start(height + 12)
    axes, words = canvas.place(_LEFT_MM, 1, 168 - _LEFT_MM, height), canvas.words
    ticks: dict[float, str] = {}
    for rank, tank in enumerate(tanks):
        floor = height - (rank + 1) * (_TANK_MM + _GAP_MM)
        levels = floor + _TANK_MM * np.clip(tank.levels_m, 0, None) / tank.depth_m
        axes.fill_between(np.arange(len(levels)) / 2, floor, levels, color=_WATER, lw=0)
        axes.plot(np.arange(len(levels)) / 2, levels, color=canvas.colour, lw=0.9)
        if tank.reserve_m:
            axes.axhline(floor + _TANK_MM * tank.reserve_m / tank.depth_m, color=RED, lw=0.7, ls="--")
        axes.text(0.5, floor + _TANK_MM + 0.8, words.show(tank.id), va="bottom")
        ticks |= {floor: "0", floor + _TANK_MM: words.show(tank.depth_m, "depth_m")}
    for rank, station in enumerate(reversed(stations)):
        bottom = rank * _STATION_MM + 0.6
        axes.broken_barh([(start, end - start) for start, end in station.runs_h], (bottom, 2.2), color=AMBER, lw=0)
        ticks[bottom + 1.1] = words.show(station.main[:14])
    axes.set(xlim=(0, hours), ylim=(0, height), xticks=np.arange(0, hours + 1, 24 * np.ceil(hours / 240)))
    axes.set_yticks(list(ticks), list(ticks.values()))
    axes.set_xlabel(canvas.label("time_h"))
