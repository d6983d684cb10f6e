"""Design an irrigation network on demand, and try it against random sets of open outlets."""

from collections import defaultdict
from math import fsum, sqrt
from statistics import NormalDist

import numpy as np

from aep_steps.core.economics import annuity, energy_cost
from aep_steps.core.graph_layout import place_nodes
from aep_steps.core.results import Check, Rule, notes_where
from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.least_cost import Branch, Floats, cost_curve, least_cost_sizing
from aep_steps.hydraulics.water import M3D_PER_LPS, METRES_PER_BAR, water_at
from aep_steps.irrigation.brief import IrrigationBrief
from aep_steps.irrigation.results import (
    CostPoint,
    IrrigationNodeResult,
    IrrigationPipeResult,
    IrrigationResult,
    Pumping,
    Segment,
    SizeLength,
)
from aep_steps.irrigation.tree import Tree
from aep_steps.project.builtin import has_generic_friction
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.irrigation import Irrigation

_CURVE_POINTS = 120
_HEAD_MARGIN_M = 1e-6
Laid = list[list[tuple[PipeSize, float]]]


def _velocity(flow_lps: float, size: PipeSize) -> float:
    return flow_lps / 1000 / area(size.bore_mm / 1000)


def _admissible(flow_lps: float, sizes: list[PipeSize], section: Irrigation) -> list[PipeSize]:
    slowest, fastest = section.velocity_ms
    calm = [size for size in sizes if fastest is None or _velocity(flow_lps, size) <= fastest] or sizes[-1:]
    return [size for size in calm if _velocity(flow_lps, size) >= (slowest or 0)] or calm[:1]


def _pumping(tree: Tree, study: IrrigationBrief, flow_lps: float, head_m: float, pipe_cost: float) -> Pumping | None:
    section, economics = tree.section, study.economics
    if section.source.level_m is None:
        return None
    lift = max(0.0, head_m - section.source.level_m)
    mean_lps = tree.outlets[-1].mean * section.use_ratio
    energy = study.stations.drawn_kw(mean_lps, lift) * 24 * section.season_days
    power = study.stations.drawn_kw(flow_lps, lift)
    running = energy_cost(economics, "0-24", energy, power)
    capital = pipe_cost + economics.equipment_price_per_lps_m * flow_lps * lift
    return Pumping(
        level_m=section.source.level_m,
        best_head_m=None,
        lift_m=lift,
        power_kw=power,
        station=study.stations.station(flow_lps, lift),
        energy_kwh=energy,
        energy_cost=running,
        annual_cost=None
        if running is None
        else running + annuity(economics.interest_pct, economics.life_years) * capital,
    )


def _curve(tree: Tree, study: IrrigationBrief, flow_lps: float, heads: Floats, costs: Floats) -> list[CostPoint]:
    level = tree.section.source.level_m
    # The annual cost has one more corner, where pumping starts.
    corners = np.unique([*heads, level]) if level is not None and level > heads[0] else heads
    points = []
    for head, cost in zip(corners.tolist(), np.interp(corners, heads, costs).tolist(), strict=True):
        pumping = _pumping(tree, study, flow_lps, head, cost)
        points.append(CostPoint(head_m=head, cost=cost, annual_cost=pumping.annual_cost if pumping else None))
    return points


def _pipes(tree: Tree, laid: Laid, quantile: float) -> list[IrrigationPipeResult]:
    pipes = []
    for limb, outlets, pieces in zip(tree.limbs, tree.outlets, laid, strict=False):
        flow = outlets.design_flow(quantile)
        segments = [
            Segment(
                dn=size.dn,
                length_m=length,
                velocity_ms=_velocity(flow, size),
                head_loss_m=tree.loss(flow, size, length),
                cost=size.price_per_m * length,
            )
            for size, length in pieces
        ]
        pipes.append(
            IrrigationPipeResult(
                id=limb.pipe.id,
                start=limb.start,
                end=limb.node.id,
                length_m=limb.pipe.length_m,
                outlets=outlets.count,
                mean_lps=outlets.mean,
                deviation_lps=sqrt(outlets.variance),
                clement_lps=outlets.clement(quantile),
                flow_lps=flow,
                segments=segments,
                head_loss_m=fsum(segment.head_loss_m for segment in segments),
            )
        )
    return pipes


def _nodes(
    tree: Tree, pipes: list[IrrigationPipeResult], head_m: float, shortages: list[float | None]
) -> tuple[list[IrrigationNodeResult], bool]:
    nodes = [tree.source, *(limb.node for limb in tree.limbs)]
    heads = [head_m]
    for limb, pipe in zip(tree.limbs, pipes, strict=True):
        heads.append(heads[limb.parent + 1] - pipe.head_loss_m)
    given = np.array([(np.nan, np.nan) if n.x_m is None or n.y_m is None else (n.x_m, n.y_m) for n in nodes])
    links = [(limb.parent + 1, index + 1) for index, limb in enumerate(tree.limbs)]
    points, laid_out = place_nodes(given, links, np.array([pipe.length_m for pipe in pipes]))
    results = [
        IrrigationNodeResult(
            id=node.id,
            ground_m=node.ground_m,
            area_ha=node.area_ha,
            outlet_lps=node.outlet_lps or None,
            open_pct=100 * tree.probability(node) if node.outlet_lps else None,
            head_m=head,
            pressure_m=head - node.ground_m,
            shortage_pct=shortage,
            x=x,
            y=y,
        )
        for node, head, shortage, (x, y) in zip(nodes, heads, [None, *shortages], points, strict=True)
    ]
    return results, laid_out


def _checks(tree: Tree, result: IrrigationResult, laid: Laid) -> list[Check]:
    section = tree.section
    given = result.head_m if section.source.head_m is None else section.source.head_m
    fastest = max(segment.velocity_ms for pipe in result.pipes for segment in pipe.segments)
    shortage, worst = max((node.shortage_pct or 0, node.id) for node in result.nodes)
    grounds = {node.id: node.ground_m for node in section.nodes}
    static = [
        (result.head_m - min(grounds[limb.start], limb.node.ground_m), size.pn_bar * METRES_PER_BAR)
        for limb, pieces in zip(tree.limbs, laid, strict=True)
        for size, _ in pieces
        if size.pn_bar
    ]

    def check(
        code: str, value: float, rule: Rule, limit: float | None, unit: str, holds: bool, case: str, grave: bool = True
    ) -> Check:
        return Check(
            code=code,
            subject=result.source,
            status="pass" if holds else "fail" if grave else "warn",
            value=value,
            limit=limit,
            rule=rule,
            unit=unit,
            reason=None if holds else "missed",
            details={"node": worst, "missing_m": max(0.0, result.least_head_m - given)},
            margin=None if limit is None else abs(value - limit) * (1 if holds else -1),
            case=[case],
        )

    greatest, tolerated, least = section.velocity_ms[1], 100 - section.quality_pct, result.least_head_m
    slow_enough, served = greatest is None or fastest <= greatest, shortage <= tolerated
    checks = [
        check("irrigation_head", given, "at_least", least, "m", given >= least - _HEAD_MARGIN_M, "design_flow"),
        check("irrigation_velocity", fastest, "at_most", greatest, "ms", slow_enough, "design_flow"),
        check("irrigation_service", shortage, "at_most", tolerated, "pct", served, "random_outlets", grave=False),
    ]
    if static:
        pressure, limit = max(static, key=lambda pair: pair[0] - pair[1])
        checks.append(check("irrigation_class", pressure, "at_most", limit, "m", pressure <= limit, "at_rest"))
    return checks


def design_irrigation(study: IrrigationBrief) -> IrrigationResult:
    section, sizes = study.section, study.sizes
    tree = Tree(section, water_at(study.temperature_c).viscosity)
    quantile = NormalDist().inv_cdf(section.quality_pct / 100)
    flows = [outlets.design_flow(quantile) for outlets in tree.outlets]
    choices = [_admissible(flow, sizes, section) for flow in flows[:-1]]
    branches = [
        Branch(
            parent=limb.parent,
            least_head=tree.least_head(limb.node),
            losses=[tree.loss(flow, size, limb.pipe.length_m) for size in choice],
            costs=[size.price_per_m * limb.pipe.length_m for size in choice],
        )
        for limb, flow, choice in zip(tree.limbs, flows, choices, strict=False)
    ]
    heads, costs = cost_curve(branches)
    least = max(float(heads[0]), tree.least_head(tree.source))
    heads, costs = (corners := np.unique(heads.clip(least))), np.interp(corners, heads, costs)
    curve = _curve(tree, study, flows[-1], heads, costs)
    best = None if curve[0].annual_cost is None else min(curve, key=lambda point: point.annual_cost or 0).head_m
    asked = best if section.source.head_m is None else section.source.head_m
    head = max(least + _HEAD_MARGIN_M, least if asked is None else asked)
    laid = [
        [(choice[size], shares[size] * limb.pipe.length_m) for size in sorted(shares, reverse=True)]
        for limb, choice, shares in zip(tree.limbs, choices, least_cost_sizing(branches, head).shares, strict=True)
    ]
    lengths: dict[PipeSize, float] = defaultdict(float)
    for size, length in (piece for pieces in laid for piece in pieces):
        lengths[size] += length
    totals = [
        SizeLength(size=size, length_m=lengths[size], cost=size.price_per_m * lengths[size])
        for size in sizes
        if size in lengths
    ]
    cost = fsum(total.cost for total in totals)
    pipes = _pipes(tree, laid, quantile)
    shortages, satisfied = tree.shortages(laid, head)
    nodes, laid_out = _nodes(tree, pipes, head, shortages)
    pumping = _pumping(tree, study, flows[-1], head, cost)
    applies = {
        "drawn_map": laid_out,
        "indicative_pipe_price": any(size.indicative_price for size in lengths),
        "generic_roughness": any(has_generic_friction(size, section.head_loss) for size in lengths),
    }
    shown = np.searchsorted(
        [point.head_m for point in curve], np.geomspace(1, 1 + curve[-1].head_m - least, _CURVE_POINTS) - 1 + least
    )
    pipe_rank = {pipe.id: rank for rank, pipe in enumerate(section.pipes)}
    node_rank = {node.id: rank for rank, node in enumerate(section.nodes)}
    result = IrrigationResult(
        source=tree.source.id,
        head_m=head,
        least_head_m=least,
        area_ha=fsum(node.area_ha or 0 for node in section.nodes),
        volume_m3=tree.outlets[-1].mean * section.use_ratio * M3D_PER_LPS * section.season_days,
        outlets=tree.outlets[-1].count,
        quantile=quantile,
        flow_lps=flows[-1],
        pipes=sorted(pipes, key=lambda pipe: pipe_rank[pipe.id]),
        nodes=sorted(nodes, key=lambda node: node_rank[node.id]),
        laid_out=laid_out,
        sizes=totals,
        cost=cost,
        curve=[curve[index] for index in np.unique(shown.clip(0, len(curve) - 1))],
        pumping=pumping.model_copy(update={"best_head_m": best}) if pumping else None,
        satisfied_pct=satisfied,
        checks=[],
        notes=notes_where(applies, tree.source.id),
    )
    return result.model_copy(update={"checks": _checks(tree, result, laid)})
