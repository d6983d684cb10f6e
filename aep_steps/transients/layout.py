"""A line on its computing grid, in the steady state that its events start from."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.core.fittings import OPEN_VALVE_K
from aep_steps.core.walls import wall_limit_m
from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.moc_model import Floats
from aep_steps.hydraulics.transient_laws import joukowsky, wave_speed
from aep_steps.hydraulics.water import G, atmospheric_head, water_at
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.transients import Transients
from aep_steps.pumps.results import OperatingState, PumpsResult, StationResult
from aep_steps.transients.brief import TransientsBrief

_ACCEPTED_ADJUSTMENT = 0.03
_MOST_REACHES = 3000
_SHORTEST_USEFUL_STEP_S = 0.004
_FEWEST_REACHES = 8
# First-order friction holds while a reach loses little beside the Joukowsky head.
_REACHES_PER_JOUKOWSKY_LOSS = 20


@dataclass(frozen=True)
class Piece:
    """One section, between two points of the grid."""

    first: int
    last: int
    area: float
    wave_speed: float
    loss_share: float


@dataclass(frozen=True)
class Span:
    """One main; its parallel pipes move together, as one pipe of their total area."""

    main: MainResult
    station: StationResult | None
    wave_speed: float  # in its longest section
    speeds: list[float]  # in each, before they are fitted to the grid
    round_trip_s: float  # from its end to the farthest start of the line, and back
    reaches: int
    flow: float
    start_head: float
    loss: float
    valve_loss: float
    level_allowance: float
    grid: Floats
    grid_levels: Floats
    # The grid and the surveyed points together: where pressures are checked.
    chainages: Floats
    levels: Floats
    classes: Floats  # infinite where none is known
    limits: Floats  # the class, or what the wall can bear if that is less
    pieces: list[Piece]

    @property
    def area(self) -> float:
        """At its pumps, or else at its valve."""
        return self.pieces[0 if self.main.driven else -1].area

    @property
    def device_bore_mm(self) -> float:
        return self.main.sections[0 if self.main.driven else -1].size.bore_mm

    def steady_at(self, chainages: Floats) -> Floats:
        limits = self.grid[[0, *(piece.last for piece in self.pieces)]]
        return self.start_head - self.loss * np.interp(
            chainages, limits, np.cumsum([0, *(p.loss_share for p in self.pieces)])
        )

    @cached_property
    def steady(self) -> Floats:
        return self.steady_at(self.chainages)

    def nearest(self, chainage: float) -> int:
        return int(np.abs(self.grid - chainage).argmin())


@dataclass(frozen=True)
class Layout:
    line: LineResult
    spans: dict[str, Span]
    step: float
    atmosphere: float
    vapour: float
    settings: Transients
    case: list[str]

    @property
    def rest_head(self) -> float | None:
        """The level at which a pumped line stands full once stopped; None where it drains or keeps flowing."""
        ends = {self.line.sites[span.main.end].arrival_m for span in self.spans.values()} - {None}
        level = ends.pop() if len(ends) == 1 else None
        if level is None or not all(span.main.driven for span in self.spans.values()):
            return None
        highest = [float(span.levels.max()) for span in self.spans.values()]
        highest += [
            self.line.sites[span.main.start].draw_m or 0 for span in self.spans.values() if span.main.has_station
        ]
        return level if max(highest) <= level else None

    def least_closure_s(self, span: Span) -> float:
        """A real valve is no quicker, and a quicker one would give the whole surge of a sudden stop."""
        return max(self.settings.min_closure_s, span.round_trip_s)

    def closes(self, span: Span) -> bool:
        """Whether the main ends in a valve that is shut in service."""
        return not span.main.driven and self.line.sites[span.main.end].kind == "tank" and span.flow > 0


def young_modulus_gpa(size: PipeSize, settings: Transients) -> float | None:
    return settings.young_modulus_gpa[size.material] if size.material and size.wall_mm else None


def _gridded(main: MainResult, speeds: list[float], step: float) -> tuple[Floats, list[Piece]]:
    grid, pieces = [0.0], []
    loss = sum(section.head_loss_m for section in main.sections)
    for section, speed in zip(main.sections, speeds, strict=True):
        count = max(1, round(section.length_m / speed / step))
        share = section.head_loss_m / loss if loss else section.length_m / main.length_m
        total_area = main.count * area(section.size.bore_m)
        pieces.append(Piece(len(grid) - 1, len(grid) - 1 + count, total_area, section.length_m / count / step, share))
        grid += np.linspace(section.from_m, section.to_m, count + 1)[1:].tolist()
    return np.array(grid), pieces


def _along(main: MainResult, chainages: Floats, by_section: list[float]) -> Floats:
    """Where two sections meet, the weaker counts."""
    values, ends = np.array(by_section), [each.to_m for each in main.sections[:-1]]
    return np.minimum(*(values[np.searchsorted(ends, chainages + side)] for side in (-1e-5, 1e-5)))


def time_step(travel_times: list[float], longest_path_s: float, reaches: int) -> float:
    """The coarsest step that fits every pipe within 3 %, refining threefold at most.

    A pipe far shorter than a step gets one reach: its inertia stays exact, and only its elasticity is overstated.
    """
    reaches = min(reaches, max(_FEWEST_REACHES, reaches // 4, int(longest_path_s / _SHORTEST_USEFUL_STEP_S)))
    finest = sum(travel_times) / _MOST_REACHES
    times = np.array(travel_times)
    best = (np.inf, 0.0)
    for count in range(reaches, 3 * reaches + 1):
        step = max(finest, longest_path_s / count)
        resolved = times[times * 3 * reaches >= longest_path_s]
        misfit = float(np.abs(resolved / (np.maximum(1, np.rint(resolved / step)) * step) - 1).max())
        if misfit <= _ACCEPTED_ADJUSTMENT:
            return step
        best = min(best, (misfit, step))
    return best[1]


def _site_heads(line: LineResult, state: OperatingState) -> dict[str, float]:
    heads = dict(state.arrivals_m)
    for main in line.mains:
        if line.sites[main.start].kind == "junction":
            needed = state.starts_m[main.id] if main.driven else main.profile[0].head_m
            heads[main.start] = max(needed, heads.get(main.start, needed))
    for main in line.mains:
        alone = sum(each.end == main.end for each in line.mains) == 1
        if main.driven and main.valve is None and alone and line.sites[main.end].kind == "junction":
            # The head that a pass asks for is kept as far as the valve that takes it.
            heads[main.end] = _start_head(line, state, heads, main) - state.losses_m[main.id]
    return heads


def _start_head(line: LineResult, state: OperatingState, heads: dict[str, float], main: MainResult) -> float:
    draw = line.sites[main.start].draw_m
    return heads[main.start] if draw is None else state.starts_m[main.id] if main.driven else draw


def _running(pumps: PumpsResult, state: OperatingState) -> dict[str, StationResult]:
    return {
        station.main: station.but(
            running_flow_lps=point.flow_lps,
            running_head_m=point.head_m,
            shaft_kw=point.shaft_kw,
            suction_level_m=point.suction_level_m,
        )
        for station in pumps.stations
        if (point := state.points.get(station.main)) and point.shaft_kw > 0
    }


def lay_out(line: LineResult, pumps: PumpsResult, state: OperatingState, study: TransientsBrief) -> Layout:
    """Every state of a line has the same grid."""
    settings, water = study.settings, water_at(study.temperature_c)
    flows, losses, stations = state.flows_lps, state.losses_m, _running(pumps, state)
    speeds, arrival = {}, dict.fromkeys(line.sites, 0.0)
    reaches, travel_times = settings.reaches, []

    def speed_in(size: PipeSize) -> float:
        modulus = (young_modulus_gpa(size, settings) or 0) * 1e9
        return wave_speed(water.bulk_modulus, water.density, modulus, size.bore_mm, size.wall_mm or 0)

    for main in line.mains:
        speeds[main.id] = [speed_in(each.size) for each in main.sections]
        times = [each.length_m / speed for each, speed in zip(main.sections, speeds[main.id], strict=True)]
        travel_times += times
        arrival[main.end] = max(arrival[main.end], arrival[main.start] + sum(times))
        if main.flow_lps:
            ratio = main.chosen.head_loss_m / joukowsky(speed_in(main.size), main.chosen.velocity_ms)
            reaches = max(reaches, min(500, int(_REACHES_PER_JOUKOWSKY_LOSS * ratio)))
    step = time_step(travel_times, max(arrival.values()), reaches)
    heads = _site_heads(line, state)
    feeding = [line.sites[main.start] for main in line.mains if not main.driven]
    allowance = max(((site.top_m or 0) - (site.draw_m or 0) for site in feeding), default=0.0)
    spans = {}
    for main in line.mains:
        start_head, flow = _start_head(line, state, heads, main), flows[main.id] / 1000
        valve_loss = max(0.0, start_head - losses[main.id] - heads[main.end])
        if not main.driven and line.sites[main.end].kind == "tank":
            valve_loss = max(valve_loss, OPEN_VALVE_K * main.sections[-1].velocity_ms ** 2 / (2 * G))
        grid, pieces = _gridded(main, speeds[main.id], step)
        surveyed, levels = ([getattr(point, name) for point in main.profile] for name in ("chainage_m", "pipe_m"))
        chainages = np.unique(np.concatenate([grid, surveyed]).round(6))
        walls = [wall_limit_m(each.size, study.allowable_stress_mpa) for each in main.sections]
        spans[main.id] = Span(
            main=main,
            station=stations.get(main.id) if flow else None,
            wave_speed=speed_in(main.size),
            speeds=speeds[main.id],
            classes=(classes := _along(main, chainages, [each.class_m or np.inf for each in main.sections])),
            limits=np.minimum(classes, _along(main, chainages, walls)),
            pieces=pieces,
            round_trip_s=2 * arrival[main.end],
            reaches=len(grid) - 1,
            flow=flow,
            start_head=start_head,
            loss=losses[main.id],
            valve_loss=valve_loss,
            level_allowance=0.0 if main.driven else allowance,
            grid=grid,
            grid_levels=np.interp(grid, surveyed, levels),
            chainages=chainages,
            levels=np.interp(chainages, surveyed, levels),
        )
    atmosphere = atmospheric_head(min(float(span.levels[0]) for span in spans.values()), water.density)
    return Layout(line, spans, step, atmosphere, water.vapour_head, settings, state.case)


def refined(layout: Layout, factor: int) -> Layout:
    """The same line, with each reach cut into so many."""
    spans = {}
    for name, span in layout.spans.items():
        grid = np.interp(np.arange(span.reaches * factor + 1) / factor, np.arange(span.reaches + 1), span.grid)
        chainages = np.unique(np.concatenate([grid.round(6), span.chainages]))
        before, after = (np.searchsorted(span.chainages, chainages, side) for side in ("right", "left"))
        spans[name] = replace(
            span,
            reaches=span.reaches * factor,
            grid=grid,
            grid_levels=np.interp(grid, span.chainages, span.levels),
            chainages=chainages,
            levels=np.interp(chainages, span.chainages, span.levels),
            classes=np.maximum(span.classes[before - 1], span.classes[after]),
            limits=np.maximum(span.limits[before - 1], span.limits[after]),
            pieces=[replace(piece, first=piece.first * factor, last=piece.last * factor) for piece in span.pieces],
        )
    return replace(layout, spans=spans, step=layout.step / factor)
