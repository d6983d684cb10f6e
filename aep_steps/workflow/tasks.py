"""For each rule, the step that it calls, and the narrowest arguments that the results before it give.

A job whose arguments are those of its last run takes that result again: narrow ones stop a change from spreading.
"""

from collections.abc import Callable
from importlib import import_module
from math import fsum
from typing import Any

from aep_steps.adduction.results import FlowsResult, LineResult
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.brief import ZoneDraw
from aep_steps.estimate.quantities import NetworkPipes, Project
from aep_steps.estimate.step import DesignDay
from aep_steps.hydraulics.water import M3D_PER_LPS
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.treatment.step import Drawn
from aep_steps.variants.results import VariantsResult
from aep_steps.variants.step import VariantWorks
from aep_steps.workflow.job import Job
from aep_steps.workflow.upstream import Upstream
from aep_steps.works.results import WorksResult

Arguments = dict[str, Any]


def _own(own: Arguments, _: Upstream) -> Arguments:
    return own


def _flows(own: Arguments, upstream: Upstream) -> Arguments:
    demand = upstream.optional(DemandResult)
    zones = demand.zones if demand else {}
    volumes = {tank: fsum(zones[zone].design.max_day_m3d for zone in served) for tank, served in own["serves"].items()}
    return {key: value for key, value in own.items() if key != "serves"} | {"zones_m3d": volumes}


def _storage(own: Arguments, upstream: Upstream) -> Arguments:
    demand = upstream.optional(DemandResult)
    zones = demand.zones.values() if demand else []
    draws = {zone.id: [zone.design.max_day_m3d * share / 100 for share in zone.regime_pct] for zone in zones}
    return own | {"flows": upstream.one(FlowsResult), "draws_m3": draws}


def _mains(own: Arguments, upstream: Upstream) -> Arguments:
    flows = upstream.one(FlowsResult)
    return own | {"transfers": {main.id: flows.mains[main.id] for main in own["brief"].mains}}


def _variants(own: Arguments, upstream: Upstream) -> Arguments:
    works = {
        variant: VariantWorks(
            lines=upstream.every(LineResult, variant),
            flow_checks=upstream.one(FlowsResult, variant).checks,
            tank_costs={
                tank.id: tank.cost if tank.cost is not None or tank.to_build_m3 else 0.0
                for tank in upstream.one(StorageResult, variant).tanks.values()
            },
        )
        for variant in upstream.variants
    }
    return own | {"works": works}


def _pumps(own: Arguments, upstream: Upstream) -> Arguments:
    return own | {"line": upstream.one(LineResult)}


def _transients(own: Arguments, upstream: Upstream) -> Arguments:
    return own | {"line": upstream.one(LineResult), "pumps": upstream.one(PumpsResult)}


def _distribution(own: Arguments, upstream: Upstream) -> Arguments:
    demand = upstream.optional(DemandResult)
    if demand is None:
        return own | {"draw": None}
    zones = [demand.zones[zone] for zone in own["brief"].network.zones]
    # A zone's flow in an hour is its day's mean flow times 24 times that hour's share.
    draw = ZoneDraw(
        peak_lps=fsum(zone.design.peak_lps for zone in zones),
        least_lps=min(
            fsum(z.design.min_day_m3d / M3D_PER_LPS * 0.24 * z.regime_pct[h] for z in zones) for h in range(24)
        ),
        hourly_lps=[fsum(z.design.max_day_lps * 0.24 * z.regime_pct[hour] for z in zones) for hour in range(24)],
    )
    return own | {"draw": draw}


def _treatment(own: Arguments, upstream: Upstream) -> Arguments:
    variants = upstream.optional(VariantsResult)
    flows = upstream.one(FlowsResult, variants.detailed) if variants else None
    transfers = [*flows.mains.values(), *flows.existing.values()] if flows else []
    sources = []
    for source in own["sources"]:
        drawn = [transfer for transfer in transfers if transfer.start == source.id]
        levels = [own["arrivals_m"][transfer.end] for transfer in drawn if transfer.end in own["arrivals_m"]]
        sources.append(Drawn(source, drawn, max(levels, default=None)))
    return {"sources": sources} | {key: own[key] for key in ("water", "efficiency_pct", "others")}


def _works(own: Arguments, upstream: Upstream) -> Arguments:
    scheme = upstream.scheme(upstream.one(VariantsResult).detailed)
    return own | {"lines": scheme.lines, "tanks": scheme.storage.tanks}


def _estimate(own: Arguments, upstream: Upstream) -> Arguments:
    dossier = upstream.dossier()
    scheme, design = dossier.scheme, dossier.demand.design if dossier.demand else None
    project = Project(
        lines=scheme.lines if scheme else [],
        tanks=scheme.storage.tanks if scheme else {},
        works=dossier.works,
        waters=dossier.treatment.sources if dossier.treatment else [],
        networks=[NetworkPipes(each.id, each.sizes, each.boosters) for each in dossier.networks if each.in_estimate],
        network_catalogue=own["catalogues"][0],
        irrigation=dossier.irrigation,
        irrigation_catalogue=own["catalogues"][1],
    )
    day = DesignDay(design.average_m3d, design.max_day_m3d) if design else None
    return {key: own[key] for key in ("works", "economics", "settings")} | {"project": project, "day": day}


def _with_dossier(own: Arguments, upstream: Upstream) -> Arguments:
    return own | {"dossier": upstream.dossier()}


def _drawings(own: Arguments, upstream: Upstream) -> Arguments:
    """A line of a variant that is not detailed has none."""
    mains = [main for line in upstream.every(LineResult, upstream.one(VariantsResult).detailed) for main in line.mains]
    laid = {works.id: works for works in upstream.one(WorksResult).mains}
    return own | {"mains": [(main, laid[main.id]) for main in mains]}


# Steps are named, not imported: most runs need few of them, and some are slow to load.
TASKS: dict[str, tuple[str, Callable[[Arguments, Upstream], Arguments]]] = {
    "demand": ("demand.step:compute_demand", _own),
    "flows": ("adduction.flows:derive_flows", _flows),
    "storage": ("storage.step:size_tanks", _storage),
    "mains": ("adduction.step:size_line", _mains),
    "variants": ("variants.step:compare_variants", _variants),
    "pumps": ("pumps.step:select_pumps", _pumps),
    "transients": ("transients.step:protect_line", _transients),
    "distribution": ("distribution.step:study_network", _distribution),
    "irrigation": ("irrigation.step:design_irrigation", _own),
    "treatment": ("treatment.step:treat_sources", _treatment),
    "works": ("works.step:plan_works", _works),
    "estimate": ("estimate.step:make_estimate", _estimate),
    "summary": ("dossier.summary:summarise", _with_dossier),
    "drawings": ("report.drawings.dxf:draw_mains", _drawings),
    "maps": ("report.maps.geojson:map_layers", _with_dossier),
    "workbook": ("report.workbooks.tables:write_workbook", _with_dossier),
    "memo": ("report.pdf.memo:write_memo", _with_dossier),
}


def step_of(rule: str) -> Callable[..., Any]:
    module, _, function = TASKS[rule][0].partition(":")
    step: Callable[..., Any] = getattr(import_module(f"aep_steps.{module}"), function)
    return step


def arguments_of(job: Job, upstream: Upstream) -> Arguments:
    return TASKS[job.rule][1](job.own, upstream)
