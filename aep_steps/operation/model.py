"""The scheme as one EPANET model, in a given situation."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from math import pi, sqrt

import numpy as np

from aep_steps.core.epanet_text import epanet_roughness, options
from aep_steps.core.graph_layout import place_nodes
from aep_steps.operation.controls import RULE_STEP_S, Switch, clock, float_valve
from aep_steps.operation.inp_writer import InpWriter, Place
from aep_steps.operation.networks import JoinedNetwork
from aep_steps.operation.scheme import Basin, Hourly, Scheme
from aep_steps.project.schema.hours import hourly_shares

_FEED_HEAD_M = 10.0
_STUB_VELOCITY_MS = 1.0
_SMOOTH = {"darcy": 0.01, "hazen_williams": 150.0, "strickler": 120.0}
_DRAWN_NETWORK_SHARE = 0.3


@dataclass(frozen=True)
class Situation:
    hours: float
    step_s: int = 900
    start_h: int = 0
    levels_m: dict[str, float] = field(default_factory=dict)
    loads: dict[str, float] = field(default_factory=dict)  # by zone, as a share of its peak day
    lost_mains: frozenset[str] = frozenset()
    lost_sources: frozenset[str] = frozenset()
    cut_off: str | None = None  # a tank that nothing feeds
    fire_at: str | None = None  # a tank
    keeps_reserves: bool = False  # a tank is empty once only its fire reserve is left

    @property
    def at_design(self) -> bool:
        """One instant: every main runs, from the lowest level of its start to the highest of its end."""
        return not self.hours


class SchemeModel:
    """It holds the tanks and what they serve. The mains are laid on it."""

    def __init__(self, scheme: Scheme, situation: Situation, exported: bool) -> None:
        self.scheme, self.situation, self.exported, self.inp = scheme, situation, exported, InpWriter()
        self.smooth = epanet_roughness(_SMOOTH[scheme.study.law], scheme.study.law)
        sites = dict.fromkeys([*scheme.basins, *(site for edge in scheme.edges for site in edge)])
        self.nodes = {name: self.inp.name("node", name) for name in sites}
        self.links = {main.id: self.inp.name("link", main.id) for main in scheme.mains}
        self.levels = {name: situation.levels_m.get(name, basin.start_m) for name, basin in scheme.basins.items()}
        self.feeds: dict[str, str] = {}
        self.feed_inlets: dict[str, list[str]] = defaultdict(list)  # by tank
        self.served: dict[str, list[str]] = {}
        self.hydrant: tuple[str, str] | None = None
        for name in sites:
            self._site(name)
        if not situation.at_design:
            self._supplies_and_draws()

    @cached_property
    def _layout(self) -> tuple[dict[str, Place], bool]:
        names, scheme = list(self.nodes), self.scheme
        points = np.array([scheme.study.places.get(name, (np.nan, np.nan)) for name in names], dtype=float)
        rank, drawn = {name: index for index, name in enumerate(names)}, False
        # A model that is only run needs no true drawing.
        if np.isnan(points).any() and not (scheme.edges and self.exported):
            points, drawn = np.array([(1000.0 * index, 0.0) for index in rank.values()]), True
        elif np.isnan(points).any():
            lengths = np.array([main.length_m for main in scheme.mains] + [100.0] * len(scheme.existing))
            points, drawn = place_nodes(points, [(rank[start], rank[end]) for start, end in scheme.edges], lengths)
            points *= max(1.0, lengths.sum() / 2 / (np.ptp(points, axis=0).max() or 1)) if drawn else 1
        return {name: (x, y) for name, (x, y) in zip(names, points.tolist(), strict=True)}, drawn

    @property
    def is_drawn(self) -> bool:
        return self._layout[1]

    def place(self, site: str, east_m: float = 0, north_m: float = 0) -> Place:
        x, y = self._layout[0][site]
        return x + east_m, y + north_m

    def _site(self, name: str) -> None:
        scheme, node, place = self.scheme, self.nodes[name], self.place(name)
        site, basin = scheme.sites.get(name), scheme.basins.get(name)
        if basin and self.situation.at_design:
            self.inp.node("RESERVOIRS", node, place, basin.tank.floor_m)
        elif basin:
            least = min(basin.reserve_m, basin.full_m) if self.situation.keeps_reserves else 0.0
            level = min(max(self.levels[name], least), basin.depth_m)
            shape = [round(each, 4) for each in (level, least, basin.depth_m, sqrt(4 * basin.area_m2 / pi))]
            self.inp.node("TANKS", node, place, basin.floor_m, *shape, 0, about=name)
        elif site and site.kind == "junction":
            self.inp.node("JUNCTIONS", node, place, site.ground_m, about=name)
        elif site:
            self.inp.node("RESERVOIRS", node, place, site.draw_m, about=name)
        elif not self.situation.at_design:
            fed = scheme.basins[scheme.existing[name][0]]
            self.inp.node("RESERVOIRS", node, place, fed.tank.top_m + _FEED_HEAD_M, about=name)

    def bore_for(self, flow_lps: float) -> float:
        return max(50.0, 1000 * sqrt(4 * flow_lps / 1000 / pi / _STUB_VELOCITY_MS))

    def flow_limit(self, label: str, start: str, end: str, flows: Hourly) -> None:
        valve = self.inp.name("link", f"{label}.limit")
        self.inp.add(
            "VALVES",
            valve,
            start,
            end,
            round(self.bore_for(max(flows))),
            "FCV",
            round(flows[self.situation.start_h], 5),
            0,
        )
        for hour in range(24):
            if flows[hour] != flows[hour - 1]:
                self.inp.add("CONTROLS", "LINK", valve, round(flows[hour], 5), "AT CLOCKTIME", clock(hour))

    def control(self, link: str, switch: Switch, lost: bool) -> None:
        if self.situation.at_design:
            return
        if lost or not switch.is_on(self.situation.start_h, self.levels):
            self.inp.add("STATUS", link, "Closed")
        if not lost:
            switch.write(self.inp, link, self.nodes)

    def _feed(self, source: str | None, tank: str, flows: Hourly) -> None:
        """Works that the study does not describe: a steady flow, through a float valve."""
        inp, basin, label = self.inp, self.scheme.basins[tank], source or f"{tank}.supply"
        bore, head = self.bore_for(max(flows)), basin.tank.top_m + _FEED_HEAD_M
        if source and source not in self.scheme.sites:
            start = self.nodes[source]
        else:
            start = inp.node("RESERVOIRS", inp.name("node", f"{label}.head"), self.place(tank, -30, 30), head)
        upper, lower = (inp.junction(f"{label}.{n}", basin.floor_m, self.place(tank, -n * 10, n * 10)) for n in (2, 1))
        inp.stub(inp.name("link", f"{label}.out"), start, upper, bore, self.smooth)
        self.flow_limit(label, upper, lower, flows)
        inp.stub(inlet := inp.name("link", f"{label}.in"), lower, self.nodes[tank], bore, self.smooth)
        self.control(
            inlet, float_valve(tank, basin), source in self.situation.lost_sources or tank == self.situation.cut_off
        )
        self.feed_inlets[tank].append(inlet)
        if source:
            self.feeds[source] = inlet

    def _zone_lps(self, zones: list[str]) -> Hourly:
        loads, flows = self.situation.loads, self.scheme.zones_lps
        return [sum(flows[zone][hour] * loads.get(zone, 1.0) for zone in zones) for hour in range(24)]

    def _draw(self, label: str, tank: str, flows: Hourly, rank: int) -> None:
        inp, basin, mean = self.inp, self.scheme.basins[tank], sum(flows) / 24
        if mean > 0:
            node = inp.junction(label, basin.floor_m - 1, self.place(tank, 20, -20 * rank))
            inp.stub(inp.name("link", f"{label}.draw"), self.nodes[tank], node, self.bore_for(max(flows)), self.smooth)
            inp.add("DEMANDS", node, round(mean, 6), inp.pattern(label, [each / mean for each in flows]), about=label)

    def _draws(self, name: str, basin: Basin, joined_zones: set[str]) -> None:
        loads = self.situation.loads
        load = sum(loads.values()) / len(loads) if loads else 1.0
        draws = {zone: self._zone_lps([zone]) for zone in sorted(basin.tank.serves) if zone not in joined_zones}
        draws[f"{name}.plant"] = [each * load for each in basin.plant_lps]
        draws[f"{name}.onward"] = [each * load for each in basin.assumed_draw_lps]
        if self.situation.fire_at == name and not self.hydrant:
            draws[f"{name}.fire"] = [self.scheme.study.fire_lps] * 24
        for rank, (label, flows) in enumerate(draws.items()):
            self._draw(label, name, flows, rank)

    def _supplies_and_draws(self) -> None:
        for source, (tank, flow) in self.scheme.existing.items():
            self._feed(source, tank, [flow] * 24)
        for network in self.scheme.networks:
            self._join_network(network)
        for name, basin in self.scheme.basins.items():
            if any(basin.assumed_feed_lps):
                self._feed(None, name, basin.assumed_feed_lps)
            self._draws(name, basin, {zone for network in self.scheme.networks for zone in network.zones})

    def _join_network(self, network: JoinedNetwork) -> None:
        inp, rows = self.inp, network.rows
        nodes = {written: self.nodes[tank] for tank, written in network.tanks.items()}
        nodes |= {row[0]: inp.name("node", network.names.get(row[0], row[0])) for row in rows["JUNCTIONS"]}
        links = {
            row[0]: inp.name("link", network.names.get(row[0], row[0]))
            for kind in ("PIPES", "PUMPS", "VALVES")
            for row in rows.get(kind, [])
        }
        curves = {name: inp.name("curve", name) for name in dict.fromkeys(row[0] for row in rows.get("CURVES", []))}
        total = sum(float(row[1]) for row in rows["DEMANDS"])
        pattern = inp.pattern(network.id, [flow / total for flow in self._zone_lps(network.zones)])
        for section, names in (("JUNCTIONS", nodes), ("STATUS", links), ("CURVES", curves)):
            for name, *values in rows.get(section, []):
                inp.add(section, names[name], *values[: 2 if section == "CURVES" else 1])
        for section in ("PIPES", "PUMPS", "VALVES"):
            for name, start, end, *values in rows.get(section, []):
                before = ["", *values]
                values = [
                    curves[each] if key in ("HEAD", "GPV") else each for key, each in zip(before, values, strict=False)
                ]
                inp.add(section, links[name], nodes[start], nodes[end], *values)
        for name, base, *_ in rows["DEMANDS"]:
            inp.add("DEMANDS", nodes[name], base, pattern)
        if self.situation.fire_at in network.tanks and network.hydrant and not self.hydrant:
            self.hydrant = (network.hydrant[0], nodes[network.hydrant[1]])
            inp.add("DEMANDS", self.hydrant[1], self.scheme.study.fire_lps, inp.pattern("fire", [1.0]))
        self.served[network.id] = [nodes[name] for name in network.served]
        self._draw_network(network, nodes, links)

    def _draw_network(self, network: JoinedNetwork, nodes: dict[str, str], links: dict[str, str]) -> None:
        """Where either has made-up coordinates, the network is drawn around its tank."""
        points = {row[0]: np.array(row[1:3], dtype=float) for row in network.rows.get("COORDINATES", [])}
        tank, reservoir = next(iter(network.tanks.items()))
        origin, shift, scale = np.zeros(2), np.zeros(2), 1.0
        if network.laid_out or self.is_drawn:
            origin, shift = points.get(reservoir, next(iter(points.values()), origin)), np.array(self.place(tank))
            extent = np.ptp(list(self._layout[0].values()), axis=0).max() or 1000
            scale = _DRAWN_NETWORK_SHARE * extent / (np.ptp([origin, *points.values()], axis=0).max() or 1)
        for row in network.rows["JUNCTIONS"]:
            at = shift + scale * (points[row[0]] - origin) if row[0] in points else np.array(self.place(tank))
            self.inp.add("COORDINATES", nodes[row[0]], *at.round(2).tolist())
        for name, *point in network.rows.get("VERTICES", []):
            self.inp.add(
                "VERTICES", links[name], *(shift + scale * (np.array(point, dtype=float) - origin)).round(2).tolist()
            )

    def text(self) -> str:
        inp, study, situation = self.inp, self.scheme.study, self.situation
        inp.add("TITLE", "The whole scheme, on peak days of the design year")
        if study.periods:
            prices = sum(np.array(hourly_shares(each.hours)) * each.price_per_kwh for each in study.periods)
            inp.add("ENERGY", "GLOBAL PRICE 1")
            inp.add("ENERGY", "GLOBAL PATTERN", inp.pattern("tariff", np.asarray(prices).tolist()))
        times = {
            "DURATION": situation.hours,
            "HYDRAULIC TIMESTEP": situation.step_s / 3600,
            "QUALITY TIMESTEP": 1 / 12,
            "RULE TIMESTEP": RULE_STEP_S / 3600,
            "PATTERN TIMESTEP": 1,
            "PATTERN START": situation.start_h,
            "REPORT TIMESTEP": situation.step_s / 3600,
            "START CLOCKTIME": situation.start_h,
        }
        for key, hours in times.items():
            inp.add("TIMES", key, clock(hours))
        solver = ["TRIALS 100", "ACCURACY 0.0005", "UNBALANCED CONTINUE 10", "QUALITY AGE"]
        return inp.text([*options(study.law, study.temperature_c), *solver])
