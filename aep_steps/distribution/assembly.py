"""Make a network ready to solve: its demands, and all that its design adds to its pipes."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, Model, open_model
from aep_steps.core.epanet_text import OWN_PREFIX
from aep_steps.distribution.brief import NetworkBrief, ZoneDraw
from aep_steps.distribution.demands import share_demand
from aep_steps.distribution.results import LinkResult, NodeResult, Sharing
from aep_steps.distribution.splicing import Splicer, splicing
from aep_steps.distribution.tables import write_model
from aep_steps.distribution.taps import design_draws
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.distribution import MOST_SIMULATED_HOURS, ReducingValve

DRAW_PATTERN = f"{OWN_PREFIX}draw"
# A booster gives the same head at any flow, but EPANET needs a curve that falls.
_BOOSTER_DROOP_M = 0.004
_SIZING_ACCURACY = 1e-5
_STUB_M, _STUB_MM = 0.1, 1000


@dataclass
class Design:
    """What the sizing has settled so far."""

    sizes: dict[str, PipeSize] = field(default_factory=dict)
    # The size and the length that are laid first, from the pipe's start, where it has two.
    first_parts: dict[str, tuple[PipeSize, float]] = field(default_factory=dict)
    twins: dict[str, PipeSize] = field(default_factory=dict)
    valves: list[ReducingValve] = field(default_factory=list)  # besides those of the study
    booster_heads: dict[str, float] = field(default_factory=dict)


class Assembly:
    def __init__(self, model: Model, brief: NetworkBrief, draw: ZoneDraw | None, design: Design) -> None:
        self.model, self.brief, self.draw = model, brief, draw
        self.own_demands = brief.inp is not None and draw is None
        self.sharing: Sharing | None = None
        self.tap_counts = {node.id: node.taps for node in brief.network.nodes if node.taps}
        self.taps_all_open = False
        if not self.own_demands:
            self._set_demands()
        self.lost_nodes, self.lost_links = self._drop_what_nothing_feeds()
        self.link_index = {name: index for index, name in enumerate(model.link_ids)}
        # As the user gave them, whatever the model puts along a pipe.
        self.lengths, own_nodes = model.links(en.LENGTH), set(model.node_ids)
        self.ends = [(model.node_ids[a], model.node_ids[b]) for a, b in zip(model.starts, model.ends, strict=True)]
        self.boosters = [booster.pipe for booster in brief.network.boosters if booster.pipe in self.link_index]
        self._base_lps = float(np.abs(model.nodes(en.BASEDEMAND)).sum())
        self.sizes: dict[int, PipeSize] = {}
        self.first_parts: dict[int, int] = {}
        self.twins: dict[int, int] = {}
        self.valves: dict[int, ReducingValve] = {}
        with splicing(model) as splicer:
            self._lay(splicer, design)
        self.real_nodes: Flags = np.array([name in own_nodes for name in model.node_ids])
        self.real_links: Flags = np.arange(len(model.link_ids)) < len(self.ends)
        self.laid: Flags = model.pipes & self.real_links
        self.laid[[*self.first_parts.values(), *self.twins.values()]] = True
        for booster in brief.network.boosters:
            if booster.pipe in self.boosters:
                self.set_booster(booster.pipe, design.booster_heads.get(booster.pipe, booster.head_m or 0.0))
        self.served = self._served()
        if brief.network.resize == "all":
            en.setoption(model.project, en.ACCURACY, min(_SIZING_ACCURACY, en.getoption(model.project, en.ACCURACY)))
        self.untouched = self.own_demands and not (design.sizes or splicer.count or self.lost_nodes)
        self.file_duration_s = en.gettimeparam(model.project, en.DURATION)
        kept = min(self.file_duration_s, 3600 * MOST_SIMULATED_HOURS) if self.own_demands else 0
        en.settimeparam(model.project, en.DURATION, kept)

    def _set_demands(self) -> None:
        model, network = self.model, self.brief.network
        idle = {pipe.id for pipe in network.pipes if not pipe.serves}
        lengths = model.links(en.LENGTH)
        serving = [
            (
                [model.node_ids[end] for end in (model.starts[link], model.ends[link]) if model.junctions[end]],
                lengths[link],
            )
            for link in np.flatnonzero(model.pipes)
            if model.link_ids[link] not in idle
        ]
        points = {node.id: node.demand_lps for node in network.nodes if node.demand_lps}
        areas = {node.id: node.area_ha for node in network.nodes if node.area_ha}
        taps = self.brief.settings.taps
        at_taps = design_draws(model, self.tap_counts, taps) if self.tap_counts else {}
        if at_taps is None:
            at_taps, self.taps_all_open = {name: taps.flow_lps * count for name, count in self.tap_counts.items()}, True
        points = {name: points.get(name, 0.0) + at_taps.get(name, 0.0) for name in points | at_taps}
        demands, sharing = share_demand(self.draw.peak_lps if self.draw else 0.0, points, areas, serving)
        self.sharing = sharing if self.draw else None
        self.draws_without_taps = {name: draw - at_taps.get(name, 0.0) for name, draw in demands.items()}
        self.taps_lps = sum(at_taps.values())
        model.add_pattern(DRAW_PATTERN, [1.0])
        en.setoption(model.project, en.DEMANDMULT, 1)
        self.set_draws(demands)

    def set_draws(self, demands: dict[str, float]) -> None:
        model = self.model
        for node in np.flatnonzero(model.junctions).tolist():
            for category in range(en.getnumdemands(model.project, node + 1), 0, -1):
                en.deletedemand(model.project, node + 1, category)
            en.adddemand(model.project, node + 1, demands.get(model.node_ids[node], 0.0), DRAW_PATTERN, "")

    def mean_draws(self) -> dict[str, float]:
        """Through the day, the taps give no more than the zones' peak leaves them."""
        left = max(0.0, self.draw.peak_lps - sum(self.draws_without_taps.values())) if self.draw else np.inf
        return self.peak_draws(left)

    def peak_draws(self, most_lps: float = np.inf) -> dict[str, float]:
        """With the taps' flow shared evenly between them."""
        others, each = self.draws_without_taps, min(self.taps_lps, most_lps) / sum(self.tap_counts.values())
        return {name: others.get(name, 0.0) + each * self.tap_counts.get(name, 0) for name in others | self.tap_counts}

    @property
    def least_pressures(self) -> Floats:
        least, at_tap = self.brief.least_pressure_m, self.brief.settings.taps.head_m
        return np.array([max(least, at_tap) if name in self.tap_counts else least for name in self.model.node_ids])

    def _drop_what_nothing_feeds(self) -> tuple[list[NodeResult], list[LinkResult]]:
        """EPANET cannot solve them, so they leave the model and are reported without results."""
        model = self.model
        fed = model.fed(np.ones(len(model.link_ids), dtype=bool))
        linked = np.isin(np.arange(len(fed)), np.concatenate([model.starts, model.ends]))
        lost = np.flatnonzero(~fed | (~linked & model.junctions)).tolist()
        if not lost:
            return [], []
        demands, lengths, bores = model.nodes(en.BASEDEMAND), model.links(en.LENGTH), model.links(en.DIAMETER)
        nodes = [
            NodeResult(
                id=model.node_ids[node], kind="junction", ground_m=model.elevations[node], demand_lps=demands[node]
            )
            for node in lost
        ]
        links = [
            LinkResult(
                id=model.link_ids[link],
                kind="pipe" if model.pipes[link] else "valve",
                start=model.node_ids[model.starts[link]],
                end=model.node_ids[model.ends[link]],
                length_m=lengths[link],
                bore_mm=bores[link],
            )
            for link in np.flatnonzero(~fed[model.starts])
        ]
        en.setqualtype(model.project, en.NONE, "", "", "")
        for node in reversed(lost):
            en.deletenode(model.project, node + 1, en.UNCONDITIONAL)
        model.refresh()
        return nodes, links

    def _stub(self, splicer: Splicer, pipe: int, kind: int, at_end: bool) -> None:
        link = splicer.in_series(pipe, kind, at_end)
        self.model.set_link(link, en.LENGTH, _STUB_M)
        self.model.set_link(link, en.DIAMETER, _STUB_MM)

    def _lay(self, splicer: Splicer, design: Design) -> None:
        model, network, index = self.model, self.brief.network, self.link_index
        imposed = {pipe.id: self.brief.sizes_for(pipe.dn, pipe.pn_bar)[-1] for pipe in network.pipes if pipe.dn}
        for pipe, size in (imposed | design.sizes).items():
            if pipe in index:
                self.set_size(index[pipe], size)
        for pipe in self.boosters:
            pump = splicer.in_series(index[pipe], en.PUMP)
            en.setheadcurveindex(model.project, pump + 1, self.set_booster(pipe, 1.0))
        for valve in (each for each in (*network.valves, *design.valves) if each.pipe in index):
            link, at_end = index[valve.pipe], valve.node != self.ends[index[valve.pipe]][0]
            # EPANET lets no two valves hold one node.
            self._stub(splicer, link, en.PIPE, at_end)
            added = splicer.in_series(link, en.PRV, at_end, reverse=not at_end)
            model.set_link(added, en.INITSETTING, valve.pressure_m)
            self.valves[added] = valve.model_copy(update={"node": self.ends[link][at_end]})
        for pipe, size in design.twins.items():
            if model.link_types[index[pipe]] == en.CVPIPE:
                self._stub(splicer, index[pipe], en.CVPIPE, False)
            self.twins[index[pipe]] = twin = splicer.beside(index[pipe])
            self.set_size(twin, size)
        for pipe, (size, length) in design.first_parts.items():
            link = index[pipe]
            self.first_parts[link] = part = splicer.in_series(link, en.PIPE, share=length / self.lengths[link])
            self.set_size(part, size)
            minor = model.link(link, en.MINORLOSS) / self.lengths[link]
            for each, metres in ((part, length), (link, self.lengths[link] - length)):
                model.set_link(each, en.LENGTH, metres)
                model.set_link(each, en.MINORLOSS, minor * metres)

    def _served(self) -> Flags:
        """The nodes held to the pressure limits. In an .inp, one that never draws may be a pump's suction."""
        model = self.model
        junctions = model.junctions & self.real_nodes
        drawing, factors = junctions & (model.nodes(en.EMITTER) > 0), cache(model.pattern)
        for node in np.flatnonzero(junctions).tolist() if self.brief.inp else ():
            drawing[node] |= any(
                max(base * max(factors(each)), base * min(factors(each))) > 0 for base, each in model.demands(node)
            )
        return drawing if self.brief.inp and drawing.any() else junctions

    def pipe_name(self, link: int) -> str:
        """A twin is its pipe's "bis"."""
        owners = {twin: f"{self.model.link_ids[pipe]} bis" for pipe, twin in self.twins.items()}
        return (
            owners.get(link)
            or self.model.link_ids[next((p for p, part in self.first_parts.items() if part == link), link)]
        )

    def set_booster(self, pipe: str, head_m: float) -> int:
        """Outside `solving`, which reads the pumps' curves as it opens."""
        run_out = 1000 + 10 * self._base_lps
        name = f"{OWN_PREFIX}booster_{self.boosters.index(pipe) + 1}"
        return self.model.set_curve(name, [(0.0, head_m + _BOOSTER_DROOP_M), (run_out, head_m)])

    def set_size(self, link: int, size: PipeSize) -> None:
        self.sizes[link] = size
        self.model.set_link(link, en.DIAMETER, size.bore_mm)
        if self.brief.inp is None:
            self.model.set_link(link, en.ROUGHNESS, self.brief.roughness(size))


@contextmanager
def assembled(brief: NetworkBrief, draw: ZoneDraw | None, design: Design) -> Iterator[Assembly]:
    file, names = (brief.inp, {}) if brief.inp else write_model(brief)
    with open_model(file, names) as model:
        yield Assembly(model, brief, draw, design)
