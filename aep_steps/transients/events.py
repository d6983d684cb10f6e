"""Put a line's devices on its grid, run an event, and read the pressures along each main."""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import pi, sqrt
from typing import Literal

import numpy as np

from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.moc import simulate
from aep_steps.hydraulics.moc_model import Floats, Node, Outlet, Pipe, Pump, Relief, Run, System, Vessel
from aep_steps.hydraulics.pipe_laws import WATER_OVER_AIR_DENSITY, orifice_flow
from aep_steps.hydraulics.water import G
from aep_steps.project.schema.transients import Transients
from aep_steps.pumps.results import StationResult
from aep_steps.transients.layout import Layout, Span
from aep_steps.transients.results import Device

Devices = dict[str, Device]

# A slow-venting orifice, as a share of the bore, cushions the columns as they meet again.
_VENT_SHARE_OF_BORE = 0.025
_RELIEF_OVERPRESSURE = 0.1
_BYPASS_K = 3.0
# Of a two-stage closure whose first stage is given no duration.
_FIRST_STAGE_TIME_SHARE = 0.2


@dataclass(frozen=True)
class Event:
    kind: Literal["trip", "closure", "start"]
    subjects: tuple[str, ...]
    ramp_s: float = 0.0
    state: int = 0  # the operating state that it starts from; 0 is that of the design
    less_inertia: bool = False
    less_air: bool = False

    @property
    def nominal(self) -> bool:
        return not (self.state or self.less_inertia or self.less_air)


@dataclass(frozen=True)
class Outcome:
    event: Event
    run: Run
    highest: dict[str, Floats]  # by main, at its chainages
    lowest: dict[str, Floats]
    cavities: dict[str, Floats]  # by main, at its grid points
    device_node: dict[str, int]
    air_nodes: dict[str, dict[float, int]]
    pipes_of: dict[str, list[int]]  # by main, those of the run
    duration_s: float


def stopping_events(layout: Layout) -> list[Event]:
    """All stations or valves together, then each alone."""
    stations = tuple(name for name, span in layout.spans.items() if span.station)
    valves = tuple(name for name, span in layout.spans.items() if layout.closes(span))
    together = [event for event in (Event("trip", stations), Event("closure", valves)) if event.subjects]
    alone = [Event(event.kind, (name,)) for event in together if len(event.subjects) > 1 for name in event.subjects]
    return together + alone


def closure_schedule(device: Device) -> tuple[tuple[float, float], ...]:
    """(time, open fraction) points; a valve given no time shuts at once."""
    total = device.closure_s or 0.0
    if not total or device.first_stage_pct is None:
        return ((0.0, 1.0), (total, 0.0))
    first = min(total, device.first_stage_s or _FIRST_STAGE_TIME_SHARE * total)
    return ((0.0, 1.0), (first, 1 - device.first_stage_pct / 100), (total, 0.0))


def _shut_off_head(station: StationResult) -> float:
    """Of the parabola H₀ − c Q² through the running point that best follows the station's curve."""
    spread = np.array([station.running_flow_lps**2 - point.flow_lps**2 for point in station.running_curve])
    rise = np.array([point.head_m - station.running_head_m for point in station.running_curve])
    slope = float(spread @ rise / (spread @ spread))
    return max(station.running_head_m + slope * station.running_flow_lps**2, 1.05 * station.running_head_m)


def _pump(span: Span, station: StationResult, device: Device, event: Event, settings: Transients) -> Pump:
    shut_off = _shut_off_head(station)
    speed = station.running_speed_rpm * pi / 30
    share = settings.least_inertia_pct / 100 if event.less_inertia and station.inertia_estimated else 1.0
    inertia = station.inertia_kgm2 * share + (device.flywheel_kgm2 or 0)
    concerned = span.main.id in event.subjects
    return Pump(
        suction=station.suction_level_m,
        shut_off=shut_off,
        loss=(station.suction_level_m + shut_off - span.start_head) / span.flow**2,
        flow=span.flow,
        run_down_s=inertia * speed**2 / (1000 * station.shaft_kw) if device.pump_stop == "inertia" else 0.0,
        trips=concerned and event.kind == "trip",
        ramp_s=event.ramp_s if concerned else 0.0,
        bypass_gain=span.area * sqrt(2 * G / _BYPASS_K) if device.kind == "bypass" else 0.0,
    )


def _equipped(node: Node, span: Span, device: Device) -> Node:
    count = span.main.count
    if device.air_m3:
        per_flow = 1 / (2 * G * span.area**2)
        ground = span.main.profile[0 if span.main.driven else -1].ground_m
        vessel = Vessel(
            air=device.air_m3 * count,
            polytropic=device.polytropic or 1.0,
            surface=ground + (device.water_height_m or 0),
            loss_out=(device.k_out or 0) * per_flow,
            loss_in=(device.k_in or 0) * per_flow,
        )
        return replace(node, vessel=vessel)
    if device.tower_diameter_m:
        return replace(node, tower_area=count * area(device.tower_diameter_m))
    if device.relief_mm and device.set_pressure_m:
        gain = count * orifice_flow(area(device.relief_mm / 1000), 1)
        band = _RELIEF_OVERPRESSURE * device.set_pressure_m
        return replace(node, relief=Relief(node.level + device.set_pressure_m, band, gain))
    return node


class _Builder:
    def __init__(self, layout: Layout, devices: Devices, event: Event) -> None:
        self.layout, self.event = layout, event
        self.nodes: list[Node] = []
        self.pipes: list[Pipe] = []
        self.junctions: dict[str, int] = {}
        self.pipes_of: dict[str, list[int]] = {}
        self.device_node: dict[str, int] = {}
        self.air_nodes: dict[str, dict[float, int]] = {}
        # A start-up finds the line at rest, at the level of the tank that it fills.
        self.rest = layout.rest_head if event.kind == "start" else None
        for name, span in layout.spans.items():
            self._add(span, devices[name])

    def _node(self, node: Node) -> int:
        self.nodes.append(node if self.rest is None else replace(node, head=self.rest))
        return len(self.nodes) - 1

    def _junction(self, name: str, head: float, level: float) -> int:
        if name not in self.junctions:
            self.junctions[name] = self._node(Node(head, level))
        return self.junctions[name]

    def _start(self, span: Span, device: Device) -> int:
        head, level = span.start_head, float(span.levels[0])
        if self.layout.line.sites[span.main.start].kind == "junction":
            return self._junction(span.main.start, head, level)
        runs = span.station and (self.rest is None or span.main.id in self.event.subjects)
        pump = _pump(span, span.station, device, self.event, self.layout.settings) if span.station and runs else None
        return self._node(Node(head, level, fixed=not span.main.driven and span.flow > 0, pump=pump))

    def _end(self, span: Span, device: Device) -> int:
        head, level = span.start_head - span.loss, float(span.levels[-1])
        if self.layout.line.sites[span.main.end].kind == "junction":
            return self._junction(span.main.end, head - span.valve_loss, level)
        if span.flow == 0 or span.valve_loss < 1e-9:
            return self._node(Node(head, level, fixed=span.flow > 0))
        outlet = Outlet(head - span.valve_loss, span.flow / sqrt(span.valve_loss))
        if self.event.kind == "closure" and span.main.id in self.event.subjects:
            outlet = replace(outlet, schedule=closure_schedule(device))
        return self._node(Node(head, level, outlet=outlet))

    def _add(self, span: Span, device: Device) -> None:
        main = span.main
        joints = {0: self._start(span, device), span.reaches: self._end(span, device)}
        self.air_nodes[main.id] = {}
        vent = orifice_flow(span.area * _VENT_SHARE_OF_BORE**2, 1, WATER_OVER_AIR_DENSITY)
        for chainage in device.air_valves_m:
            point = span.nearest(chainage)
            if point not in joints:
                joints[point] = self._node(Node(float(span.steady_at(span.grid[point])), 0))
                # The valve stands on the nearest grid point, at the height of its own place.
                level = float(np.interp(chainage, span.chainages, span.levels))
                self.nodes[joints[point]] = replace(self.nodes[joints[point]], level=level)
            self.nodes[joints[point]] = replace(self.nodes[joints[point]], vent_gain=vent)
            self.air_nodes[main.id][chainage] = joints[point]
        for point in (piece.last for piece in span.pieces if piece.last not in joints):
            joints[point] = self._node(Node(float(span.steady_at(span.grid[point])), float(span.grid_levels[point])))
        self.device_node[main.id] = at = joints[0 if main.driven else span.reaches]
        self.nodes[at] = _equipped(self.nodes[at], span, device)
        per_flow = 1 / span.flow**2 if span.flow else 0.0
        throttled = self.layout.line.sites[main.end].kind == "junction"
        self.pipes_of[main.id] = []
        for first, last in pairwise(sorted(joints)):
            piece = next(piece for piece in span.pieces if first < piece.last)
            self.pipes_of[main.id].append(len(self.pipes))
            self.pipes.append(
                Pipe(
                    start=joints[first],
                    end=joints[last],
                    area=piece.area,
                    wave_speed=piece.wave_speed,
                    levels=span.grid_levels[first : last + 1],
                    flow=span.flow if self.rest is None else 0.0,
                    resistance=span.loss * per_flow * piece.loss_share * (last - first) / (piece.last - piece.first),
                    end_resistance=span.valve_loss * per_flow if throttled and last == span.reaches else 0.0,
                )
            )


def run_event(layout: Layout, devices: Devices, event: Event) -> Outcome:
    built = _Builder(layout, devices, event)
    run = simulate(System(built.nodes, built.pipes, layout.step, layout.atmosphere, layout.vapour, G))
    highest, lowest, cavities = {}, {}, {}
    for name, span in layout.spans.items():
        parts = [run.pipes[index] for index in built.pipes_of[name]]
        high, low, cavities[name] = (
            np.concatenate([getattr(part, field)[bool(index) :] for index, part in enumerate(parts)])
            for field in ("highest", "lowest", "cavity")
        )
        highest[name] = np.interp(span.chainages, span.grid, high)
        # Between two grid points a summit cannot fall under vapour either, nor under the air of its own valve.
        floor = span.levels + layout.vapour - layout.atmosphere
        for chainage in devices[name].air_valves_m:
            nearest = np.abs(span.chainages - chainage).argmin()
            floor[nearest] = span.levels[nearest]
        lowest[name] = np.maximum(np.interp(span.chainages, span.grid, low), floor)
    return Outcome(
        event,
        run,
        highest,
        lowest,
        cavities,
        built.device_node,
        built.air_nodes,
        built.pipes_of,
        run.steps * layout.step,
    )
