"""A solved model as lists of nodes, links and sizes, under the user's identifiers."""

from collections import defaultdict
from dataclasses import dataclass
from math import fsum, isfinite
from typing import Literal

import numpy as np
from epanet import toolkit as en

from aep_steps.core.graph_layout import place_nodes
from aep_steps.distribution.assembly import Assembly, Design
from aep_steps.distribution.engine import Flags, Floats, State
from aep_steps.distribution.results import LinkResult, NodeResult, SizeTotal
from aep_steps.project.schema.catalogue import PipeSize

_NODE_KINDS: tuple[Literal["junction", "reservoir", "tank"], ...] = ("junction", "reservoir", "tank")
_BORE_TOLERANCE = 0.005


@dataclass(frozen=True)
class OverTime:
    """For each node; NaN where it is not known."""

    start_heads: Floats
    highest_heads: Floats
    age_h: Floats
    chlorine_mgl: Floats


def _known(values: Floats) -> list[float | None]:
    return [value if isfinite(value) else None for value in values.tolist()]


def list_nodes(
    assembly: Assembly, peak: State, void: Flags, demands: Floats, over: OverTime
) -> tuple[list[NodeResult], bool]:
    """`void` marks the nodes whose heads mean nothing. Also tells whether the coordinates are a made-up drawing."""
    model = assembly.model
    links = list(zip(model.starts.tolist(), model.ends.tolist(), strict=True))
    surveyed = model.coordinates()
    points, laid_out = place_nodes(surveyed, links, model.links(en.LENGTH)) if links else (surveyed, True)
    heads = np.where(void, np.nan, peak.heads)
    columns = {
        "head_m": heads,
        "pressure_m": heads - model.elevations,
        "start_pressure_m": over.start_heads - model.elevations,
        "max_pressure_m": np.where(void, np.nan, np.fmax(over.highest_heads, heads)) - model.elevations,
        "age_h": np.where(void, np.nan, over.age_h),
        "chlorine_mgl": np.where(void, np.nan, over.chlorine_mgl),
        "x": points[:, 0],
        "y": points[:, 1],
    }
    values = {name: _known(column) for name, column in columns.items()}
    checked = assembly.checked(demands)
    nodes = [
        NodeResult(
            id=model.node_ids[node],
            kind=_NODE_KINDS[model.node_types[node]],
            ground_m=model.elevations[node],
            demand_lps=demands[node],
            checked=bool(checked[node]),
            surveyed=not laid_out and isfinite(surveyed[node, 0]),
            **{name: column[node] for name, column in values.items()},
        )
        for node in np.flatnonzero(assembly.real_nodes).tolist()
    ]
    typed = {node.id: rank for rank, node in enumerate(assembly.brief.network.nodes)}
    return sorted(nodes + assembly.lost_nodes, key=lambda node: typed.get(node.id, len(typed))), laid_out


def _matching(bore_mm: float, sizes: list[PipeSize]) -> PipeSize | None:
    return next((size for size in sizes if abs(size.bore_mm - bore_mm) <= _BORE_TOLERANCE * bore_mm), None)


def list_links(
    assembly: Assembly, peak: State, void: Flags, design: Design
) -> tuple[list[LinkResult], list[SizeTotal]]:
    model, brief = assembly.model, assembly.brief
    bores, lengths = model.links(en.DIAMETER), model.links(en.LENGTH)
    flows = np.where(void[model.starts] & void[model.ends], np.nan, peak.flows)
    heads = np.where(void, np.nan, peak.heads)
    velocities = _known(np.abs(flows) * 4000 / np.pi / np.where(bores > 0, bores, np.nan) ** 2)
    losses, known_flows = _known(np.abs(heads[model.starts] - heads[model.ends])), _known(flows)
    links = [
        LinkResult(
            id=(name := model.link_ids[link]),
            kind="pipe" if model.pipes[link] else "pump" if model.link_types[link] == en.PUMP else "valve",
            start=assembly.suctions.get(name) or model.node_ids[model.starts[link]],
            end=model.node_ids[model.ends[link]],
            length_m=round(lengths[link], 6),
            bore_mm=round(bores[link], 6),
            sized=name in design.sizes,
            flow_lps=known_flows[link],
            velocity_ms=velocities[link],
            head_loss_m=losses[link] if peak.open_links[link] else None,
        )
        for link in np.flatnonzero(assembly.real_links).tolist()
    ] + assembly.lost_links
    by_dn = {size.dn: size for size in brief.sizes}
    imposed = {pipe.id: by_dn[pipe.dn] for pipe in brief.network.pipes if pipe.dn}
    # A cut-off pipe with no size of its own was never sized.
    unsized = {link.id for link in assembly.lost_links if brief.inp is None} - imposed.keys()
    groups: dict[tuple[int, PipeSize | None], list[LinkResult]] = defaultdict(list)
    for index, link in enumerate(links):
        if link.kind == "pipe" and link.id not in unsized:
            size = design.sizes.get(link.id) or imposed.get(link.id) or _matching(link.bore_mm, brief.sizes)
            dn = size.dn if size else round(link.bore_mm)
            links[index] = link.model_copy(update={"dn": dn})
            groups[dn, size].append(link)
    totals = [
        SizeTotal(
            dn=dn,
            bore_mm=size.bore_mm if size else pipes[0].bore_mm,
            size=size,
            pipes=len(pipes),
            length_m=(length := fsum(pipe.length_m for pipe in pipes)),
            cost=size.price_per_m * length if size else None,
        )
        for (dn, size), pipes in groups.items()
    ]
    typed = {pipe.id: rank for rank, pipe in enumerate(brief.network.pipes)}
    return sorted(links, key=lambda link: typed.get(link.id, 0)), sorted(
        totals, key=lambda total: (total.dn, total.bore_mm)
    )
