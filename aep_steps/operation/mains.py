"""Lay one main in the model: its station, sections, break-pressure tanks, valve and inlet."""

from math import sqrt

import numpy as np

from aep_steps.adduction.results import MainResult, Section
from aep_steps.core.epanet_text import epanet_roughness
from aep_steps.hydraulics.friction import area, swamee_jain_roughness
from aep_steps.hydraulics.water import G, water_at
from aep_steps.operation.controls import switch_of
from aep_steps.operation.inp_writer import Place
from aep_steps.operation.model import SchemeModel
from aep_steps.pumps.results import StationResult

_MOST_VERTICES = 200
_APART_M = 3.0


def _falling(station: StationResult) -> list[tuple[float, float]]:
    """EPANET takes only a curve whose head falls, and reads it in straight pieces."""
    points = {round(point.flow_lps, 4): point.head_m for point in station.running_curve}
    points |= {round(station.running_flow_lps, 4): station.running_head_m} if station.running_flow_lps else {}
    kept: list[tuple[float, float]] = []
    for flow, head in sorted(({0.0: max(points.values())} | points).items(), reverse=True):
        kept.append((flow, max(head, kept[-1][1] + 1e-3 + (0 if flow else 0.05)) if kept else head))
    return kept[::-1]


class LaidMain:
    def __init__(self, model: SchemeModel, main: MainResult) -> None:
        self.model, self.main, self.inp = model, main, model.inp
        self.bore_mm = main.size.bore_mm * sqrt(main.count)
        self.pump: str | None = None
        self.pump_ends = ("", "")
        self.pipes: list[tuple[Section, str, str]] = []  # with the node at each end
        self._node, self._count = model.nodes[main.start], 0
        self._along = [point.chainage_m for point in main.profile]
        self._route = self._places()
        self._lay()

    def _places(self) -> np.ndarray:
        """Rows of chainage, x and y."""
        main, model = self.main, self.model
        inner = [] if model.is_drawn else [p for p in main.profile[1:-1] if p.x_m is not None and p.y_m is not None]
        rows = [(p.chainage_m, p.x_m, p.y_m) for p in inner[:: 1 + len(inner) // _MOST_VERTICES]]
        return np.array([(0, *model.place(main.start)), *rows, (main.length_m, *model.place(main.end))], dtype=float)

    def _place(self, chainage: float) -> Place:
        x, y = (float(np.interp(chainage, self._route[:, 0], self._route[:, axis])) for axis in (1, 2))
        return x, y

    def _next(self, chainage: float, level_m: float | None = None) -> tuple[str, str]:
        """The last node, and a new one that takes its place."""
        self._count += 1
        if level_m is None:
            level_m = float(np.interp(chainage, self._along, [point.pipe_m for point in self.main.profile]))
        apart = min(_APART_M, self.main.length_m / 50)
        drawn_at = chainage * (1 - 15 * apart / self.main.length_m) + apart * min(self._count, 14)
        before, self._node = (
            self._node,
            self.inp.junction(f"{self.main.id}.{self._count}", level_m, self._place(drawn_at)),
        )
        return before, self._node

    def _link(self, role: str) -> str:
        return self.inp.name("link", f"{self.main.id}.{role}")

    def _stub(self, name: str, ends: tuple[str, str], status: str = "Open", k: float = 0.0) -> None:
        self.inp.stub(name, *ends, self.bore_mm, self.model.smooth, status, k)

    def _valve(self, role: str, ends: tuple[str, str], kind: str, setting: float) -> None:
        self.inp.add("VALVES", self._link(role), *ends, round(self.bore_mm, 2), kind, round(setting, 5), 0)

    def _k(self, loss_m: float, flow_lps: float) -> float:
        return 2 * G * loss_m / (flow_lps / 1000 / area(self.bore_mm / 1000)) ** 2 if flow_lps else 0.0

    def _station(self, station: StationResult) -> None:
        inp, main = self.inp, self.main
        level = station.suction_level_m - station.suction_head_m
        if main.suction_loss_m:
            self._stub(
                self._link("suction"),
                self._next(0, level - main.suction_loss_m),
                k=self._k(main.suction_loss_m, main.flow_lps),
            )
        self.pump, self.pump_ends = self._link("pump"), self._next(0)
        inp.add("PUMPS", self.pump, *self.pump_ends, "HEAD", inp.curve(f"{main.id}.head", _falling(station)))
        rates = {
            round(each.flow_lps, 4): each.efficiency_pct or station.efficiency_pct for each in station.running_curve
        }
        overall = [(flow, max(1.0, rate * station.drive_efficiency_pct / 100)) for flow, rate in sorted(rates.items())]
        inp.add("ENERGY", "PUMP", self.pump, "EFFIC", inp.curve(f"{main.id}.efficiency", overall))
        if station.running_throttle_m > 0:
            self._valve("throttle", self._next(0), "TCV", self._k(station.running_throttle_m, station.running_flow_lps))

    def _roughness(self, section: Section) -> float:
        """EPANET approximates Colebrook to within 1 %, which would drain a tight tank in a week."""
        main, roughness = self.main, section.coefficient
        if main.law == "darcy":
            viscosity = water_at(self.model.scheme.study.temperature_c).viscosity
            roughness = round(swamee_jain_roughness(main.pipe_flow_m3s, section.size.bore_m, roughness, viscosity), 5)
        return epanet_roughness(roughness, main.law)

    def _section(self, section: Section, name: str | None) -> None:
        main, (start, end) = self.main, self._next(section.to_m)
        singular_m = section.head_loss_m * main.singular_loss_pct / (100 + main.singular_loss_pct)
        k = round(2 * G * singular_m / section.velocity_ms**2, 4) if section.velocity_ms else 0.0
        values = (round(section.length_m, 3), section.size.bore_mm, self._roughness(section), k)
        for _ in range(main.count):
            pipe = name or self._link(f"pipe{len(self.inp.rows['PIPES'])}")
            self.inp.add("PIPES", pipe, start, end, *values, "Open", about=f"{main.id} DN {section.size.dn}")
            for chainage, x, y in self._route.tolist():
                if section.from_m < chainage < section.to_m:
                    self.inp.add("VERTICES", pipe, x, y)
        self.pipes.append((section, start, end))

    def _regulate(self, limited: bool) -> None:
        """At the design levels the valve has the memo's opening; through the week it holds the design flow."""
        main, model = self.main, self.model
        if main.valve is None or main.valve.loss_m <= 0:
            return
        if model.situation.at_design or main.driven or limited or main.end not in model.scheme.basins:
            self._valve("valve", self._next(main.length_m), "TCV", self._k(main.valve.loss_m, main.flow_lps))
        else:
            self._valve("valve", self._next(main.length_m), "FCV", main.flow_lps)

    def _inlet(self) -> str:
        """Gives the link that shuts. EPANET cannot solve a sustaining valve with a shut link below it."""
        riser = None
        main, model, end = self.main, self.model, self.model.nodes[self.main.end]
        site, basin = model.scheme.arrivals[main.id], model.scheme.basins.get(main.end)
        if basin and model.situation.at_design:
            name = self.inp.name("node", f"{main.id}.inlet")
            end = self.inp.node("RESERVOIRS", name, model.place(main.end), site.arrival_m)
        elif basin and (mouth := site.low_arrival_m or site.arrival_m or 0) > basin.floor_m:
            # EPANET fills a tank from below: a sustaining valve keeps the head of an inlet above the water.
            self._stub(riser := self._link("riser"), self._next(main.length_m, mouth))
            self._valve("mouth", self._next(main.length_m, basin.floor_m), "PSV", 0.0)
        self._stub(inlet := self._link("inlet"), (self._node, end))
        return riser or inlet

    def _lay(self) -> None:
        main, model = self.main, self.model
        scheme, situation, own_name = model.scheme, model.situation, model.links[main.id]
        if station := scheme.stations.get(main.id):
            self._station(station)
        # The link that bears the main's name carries its whole flow.
        self._stub(own_name if main.count > 1 else self._link("outlet"), self._next(0), "Open" if station else "CV")
        if limit := None if situation.at_design else scheme.limit_lps(main):
            model.flow_limit(main.id, *self._next(0), limit)
        for reach in main.reaches:
            if reach.from_m:
                self._valve(f"break{reach.from_m:.0f}", self._next(reach.from_m, reach.start_m), "PRV", 0.0)
            for section in main.sections_between(reach.from_m, reach.to_m):
                if section.length_m > 0.001:
                    self._section(section, None if self.pipes or main.count > 1 else own_name)
        self._regulate(bool(limit))
        if situation.at_design and not main.flow_lps:
            self.inp.add("STATUS", self._inlet(), "Closed")
            return
        inlet = self._inlet()
        lost = main.id in situation.lost_mains or main.start in situation.lost_sources or main.end == situation.cut_off
        model.control(self.pump or inlet, switch_of(scheme, main), lost)
