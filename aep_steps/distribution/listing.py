"""A solved model as lists of nodes, links and sizes, under the user's identifiers."""

from collections import defaultdict
from dataclasses import dataclass
from math import fsum, isfinite
from typing import Literal

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, State
from aep_steps.core.graph_layout import place_nodes
from aep_steps.distribution.assembly import Assembly, Design
from aep_steps.distribution.period import Envelope
from aep_steps.distribution.results import LinkResult, NodeResult, Segment, SizeTotal, ValveResult
from aep_steps.project.geo.systems import converted
from aep_steps.project.schema.catalogue import PipeSize

_NODE_KINDS: tuple[Literal["junction", "reservoir", "tank"], ...] = ("junction", "reservoir", "tank")
_BORE_TOLERANCE = 0.005


@dataclass(frozen=True)
class OverTime:
    """For each node or link of the model; NaN where it is not known."""

    envelope: Envelope
    pipe_pressures: Floats
    gradients: Floats
    age_h: Floats
    chlorine_mgl: Floats


@dataclass(frozen=True)
class Peak:
    state: State
    void: Flags  # the nodes whose heads mean nothing
    asked_lps: Floats
    delivered_lps: Floats


def _known(values: Floats) -> list[float | None]:
    return [value if isfinite(value) else None for value in values.tolist()]


def _on_the_map(assembly: Assembly, points: Floats) -> Floats:
    placed = converted(points, *assembly.brief.systems)
    return np.where(np.isfinite(placed), placed, np.nan)


def list_nodes(assembly: Assembly, at: Peak, over: OverTime) -> tuple[list[NodeResult], bool]:
    """Also tells whether the coordinates are a made-up drawing."""
    model, peak, void, demands, envelope = assembly.model, at.state, at.void, at.asked_lps, over.envelope
    links = list(zip(model.starts.tolist(), model.ends.tolist(), strict=True))
    surveyed = _on_the_map(assembly, model.coordinates())
    points, laid_out = place_nodes(surveyed, links, model.links(en.LENGTH)) if links else (surveyed, True)
    heads = np.where(void, np.nan, peak.heads)
    columns = {
        "head_m": heads,
        "pressure_m": heads - model.elevations,
        "start_pressure_m": envelope.first.start_heads - model.elevations,
        "min_pressure_m": np.fmin(envelope.least_heads, heads) - model.elevations,
        "max_pressure_m": np.fmax(envelope.highest_heads, heads) - model.elevations,
        "age_h": np.where(void, np.nan, over.age_h),
        "chlorine_mgl": np.where(void, np.nan, over.chlorine_mgl),
        "x": points[:, 0],
        "y": points[:, 1],
    }
    values = {name: _known(column) for name, column in columns.items()}
    nodes = [
        NodeResult(
            id=model.node_ids[node],
            kind=_NODE_KINDS[model.node_types[node]],
            ground_m=model.elevations[node],
            demand_lps=demands[node],
            delivered_lps=at.delivered_lps[node],
            checked=bool(assembly.served[node]),
            surveyed=not laid_out and isfinite(surveyed[node, 0]),
            **{name: column[node] for name, column in values.items()},
        )
        for node in np.flatnonzero(assembly.real_nodes).tolist()
    ]
    typed = {node.id: rank for rank, node in enumerate(assembly.brief.network.nodes)}
    return sorted(nodes + assembly.lost_nodes, key=lambda node: typed.get(node.id, len(typed))), laid_out


def _matching(bore_mm: float, sizes: list[PipeSize]) -> PipeSize | None:
    """The nearest bore; of several classes with that bore, the weakest."""
    near = [size for size in sizes if abs(size.bore_mm - bore_mm) <= _BORE_TOLERANCE * bore_mm]
    return min(near, key=lambda size: (abs(size.bore_mm - bore_mm), size.pn_bar or 0), default=None)


def _segment(size: PipeSize | None, bore_mm: float, length_m: float, **extremes: float | None) -> Segment:
    dn = size.dn if size else round(bore_mm)
    return Segment(dn=dn, size=size, bore_mm=round(bore_mm, 6), length_m=round(length_m, 6), **extremes)


def _lost_link(assembly: Assembly, link: LinkResult) -> LinkResult:
    """A cut-off pipe with no size of its own was never sized."""
    brief = assembly.brief
    row = next((pipe for pipe in brief.network.pipes if pipe.id == link.id), None)
    if link.kind != "pipe" or (row and not row.dn):
        return link
    size = brief.sizes_for(row.dn, row.pn_bar)[-1] if row else _matching(link.bore_mm, brief.sizes)
    segment = _segment(size, link.bore_mm, link.length_m)
    return link.but(dn=segment.dn, segments=[segment], existing=bool(row and row.existing))


def list_links(assembly: Assembly, at: Peak, over: OverTime, design: Design) -> list[LinkResult]:
    model, brief, peak = assembly.model, assembly.brief, at.state
    bores, lengths = model.links(en.DIAMETER), model.links(en.LENGTH)
    flows = np.where(at.void[model.starts] & at.void[model.ends], np.nan, peak.flows)
    heads, areas = np.where(at.void, np.nan, peak.heads), np.pi / 4000 * np.where(bores > 0, bores, np.nan) ** 2
    velocities, losses = _known(np.abs(flows) / areas), np.abs(heads[model.starts] - heads[model.ends])
    extremes = {
        "max_velocity_ms": _known(np.fmax(over.envelope.greatest_flows, np.abs(flows)) / areas),
        "max_gradient_m_km": _known(over.gradients),
        "max_pressure_m": _known(over.pipe_pressures),
    }
    for link, twin in assembly.twins.items():
        flows[link] += flows[twin]
    for link, part in assembly.first_parts.items():
        losses[link] += losses[part]
    known_flows, known_losses = _known(flows), _known(losses)
    rows = {pipe.id: pipe for pipe in brief.network.pipes}

    def segment(link: int) -> Segment:
        size = assembly.sizes.get(link) or _matching(bores[link], brief.sizes)
        return _segment(size, bores[link], lengths[link], **{name: column[link] for name, column in extremes.items()})

    def result(link: int, name: str) -> LinkResult:
        parts = [each for each in (assembly.first_parts.get(link), link) if each is not None]
        longest, is_pipe = max(parts, key=lambda part: lengths[part]), model.pipes[link]
        segments = [segment(part) for part in parts] if is_pipe else []
        return LinkResult(
            id=name,
            kind="pipe" if is_pipe else "pump" if model.link_types[link] == en.PUMP else "valve",
            start=assembly.ends[link][0],
            end=assembly.ends[link][1],
            length_m=round(assembly.lengths[link], 6),
            dn=segments[parts.index(longest)].dn if is_pipe else None,
            bore_mm=round(bores[longest], 6),
            sized=name in design.sizes,
            flow_lps=known_flows[link],
            velocity_ms=velocities[longest],
            head_loss_m=known_losses[link] if peak.open_links[link] else None,
            existing=name in rows and rows[name].existing,
            check_valve=model.link_types[link] == en.CVPIPE,
            segments=segments,
            twin=segment(assembly.twins[link]) if link in assembly.twins else None,
            fastest_at_s=over.envelope.run.greatest_at_s[link],
            vertices=[(x, y) for x, y in _on_the_map(assembly, np.array(model.vertices(link))).tolist()],
        )

    links = [result(link, name) for name, link in assembly.link_index.items()]
    links += [_lost_link(assembly, link) for link in assembly.lost_links]
    typed = {name: rank for rank, name in enumerate(rows)}
    return sorted(links, key=lambda link: typed.get(link.id, 0))


def size_totals(links: list[LinkResult]) -> list[SizeTotal]:
    groups: dict[tuple[int, PipeSize | None, bool], list[Segment]] = defaultdict(list)
    for link in links:
        for part in link.parts:
            groups[part.dn, part.size, link.existing and part is not link.twin].append(part)
    totals = [
        SizeTotal(
            dn=dn,
            bore_mm=size.bore_mm if size else parts[0].bore_mm,
            size=size,
            pipes=len(parts),
            length_m=(length := fsum(part.length_m for part in parts)),
            cost=0.0 if existing else size.price_per_m * length if size else None,
            existing=existing,
        )
        for (dn, size, existing), parts in groups.items()
    ]
    return sorted(totals, key=lambda total: (total.existing, total.dn, total.bore_mm))


def list_valves(assembly: Assembly, at: Peak, links: list[LinkResult]) -> list[ValveResult]:
    model, heads = assembly.model, np.where(at.void, np.nan, at.state.heads)
    losses, sizes = _known(heads[model.starts] - heads[model.ends]), {link.id: link.dn for link in links}
    return [
        ValveResult(
            pipe=valve.pipe,
            node=valve.node or "",
            pressure_m=valve.pressure_m,
            dn=sizes[valve.pipe] or 0,
            flow_lps=None if losses[link] is None else at.state.flows[link],
            loss_m=losses[link],
        )
        for link, valve in assembly.valves.items()
    ]
