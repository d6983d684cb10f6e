"""The flow in each main, from the demand downstream of it."""

from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise
from math import fsum, inf

from aep_steps.adduction.brief import FlowsBrief, Route
from aep_steps.adduction.capacity import share_carried
from aep_steps.adduction.results import FlowsResult, SiteBalance, StageFlow, Transfer
from aep_steps.adduction.routing import Routing
from aep_steps.adduction.sharing import within_yields
from aep_steps.core.results import Check, Note, settled, volume_check
from aep_steps.demand.results import DemandResult
from aep_steps.project.scheme import is_balanced

_SAME = 1 - 1e-9


@dataclass(frozen=True)
class Draws:
    """What the zones of each tank take: on the design's peak day, then by year for a study with stages."""

    year: int | None
    design_m3d: dict[str, float]
    max_day_m3d: dict[int, dict[str, float]]
    average_m3d: dict[int, dict[str, float]]


def _checks(scheme: Routing, site: str) -> list[Check]:
    if site in scheme.yields:
        limited = scheme.yields[site] < inf and scheme.out_of[site]
        return (
            [volume_check("yield", site, scheme.yields[site], scheme.draw_lps(site), "lps", ["design_flow"])]
            if limited
            else []
        )
    if site in scheme.junctions:
        arriving, leaving = (
            fsum(scheme.mains[route.id].flow_lps for route in side[site]) for side in (scheme.into, scheme.out_of)
        )
        balanced = is_balanced(arriving, leaving)
        return [
            Check(
                code="continuity",
                subject=site,
                status="pass" if balanced else "fail",
                value=arriving,
                limit=leaving,
                rule="equal",
                unit="lps",
                reason=None if balanced else "unbalanced",
                margin=-abs(arriving - leaving),
                case=["design_flow"],
            )
        ]
    if scheme.outflow(site) and (scheme.into[site] or scheme.existing_into[site]):
        check = volume_check("supply", site, scheme.capacity(site), scheme.outflow(site), "m3d", ["peak_day"])
        return [check.but(cause=scheme.overdrawn_source(site))]
    return []


def _routed(
    study: FlowsBrief, zones_m3d: dict[str, float], year: int | None, plan: dict[Route, float] | None
) -> Routing:
    scheme = Routing(study.routes, [each.in_year(year) for each in study.supplies], zones_m3d, study.junctions, plan)
    scheme.carry_imposed_flows_through_junctions()
    for site in reversed([site for site in scheme.order if site not in scheme.yields]):
        scheme.feed(site)
    scheme.pass_on_surpluses()
    scheme.add_up_trunks()
    return scheme


def _solved(study: FlowsBrief, zones_m3d: dict[str, float], year: int | None) -> Routing:
    """Each site in turn, unless sites that draw on the same sources then leave one short, and need not."""
    scheme = _routed(study, zones_m3d, year, None)
    if scheme.falls_short and (plan := within_yields(scheme)):
        shared = _routed(study, zones_m3d, year, plan)
        return scheme if shared.falls_short else shared
    return scheme


def _staged(study: FlowsBrief, draws: Draws) -> tuple[dict[str, list[StageFlow]], dict[str, dict[int, float]]]:
    """Each main's stages, and each site's outflow in them. An imposed flow stays, and runs for fewer hours."""
    flows: dict[str, list[StageFlow]] = defaultdict(list)
    outflows: dict[str, dict[int, float]] = defaultdict(dict)
    design_m3d = fsum(draws.design_m3d.values())
    for start, last in pairwise([min(draws.average_m3d), *study.stages] if study.stages else []):
        peaks = [_solved(study, draws.max_day_m3d[year], year) for year in range(start + 1, last + 1)]
        years = []
        for year in range(start + 1, last + 1):
            load = fsum(draws.average_m3d[year].values()) / design_m3d if design_m3d else 1.0
            routes = [replace(each, flow_lps=each.flow_lps and each.flow_lps * load) for each in study.routes]
            years.append(_solved(replace(study, routes=routes), draws.average_m3d[year], year))
        for name in peaks[-1].mains:
            # Its last year, unless a later source or a falling demand makes an earlier one worse.
            flow = max(each.mains[name].flow_lps for each in peaks)
            volumes = [each.mains[name].volume_m3d for each in years]
            flows[name].append(StageFlow(start_year=start, last_year=last, flow_lps=flow, average_m3d=volumes))
        for site in peaks[-1].order:
            outflows[site][start] = max(each.outflow(site) for each in peaks)
    return flows, outflows


def _carries(main: Transfer, flow_lps: float, year: int) -> Check:
    return volume_check("stage_flow", main.id, main.flow_lps, flow_lps, "lps", ["peak_day"]).but(details={"year": year})


def _stage_checks(stages: dict[str, list[StageFlow]], mains: dict[str, Transfer]) -> list[Check]:
    """A main is laid for the last stage, which a later source may relieve."""
    fullest = {name: max(flows, key=lambda stage: stage.flow_lps) for name, flows in stages.items()}
    return [_carries(mains[name], stage.flow_lps, stage.last_year) for name, stage in fullest.items()]


def _before_later_sources(study: FlowsBrief, draws: Draws) -> dict[int, Routing]:
    """The peak day of each year just before a source comes into service."""
    years = sorted({(each.from_year or 0) - 1 for each in study.supplies} & draws.max_day_m3d.keys())
    return {year: _solved(study, draws.max_day_m3d[year], year) for year in years}


def _share_given(scheme: Routing, route: Route) -> float:
    """Of a main's flow, what the sources above it can really give."""
    volume, start = scheme.mains[route.id].volume_m3d, route.start
    if not volume or start in scheme.yields:
        return scheme.deliverable(route) / volume if volume else 1.0
    if not scheme.feeders(start):
        return 1.0
    brought = [
        scheme.mains[each.id].volume_m3d * _share_given(scheme, each) / each.raw_ratio for each in scheme.into[start]
    ]
    brought += [scheme.existing[each.id].volume_m3d for each in scheme.existing_into[start]]
    return min(1.0, fsum(brought) / scheme.outflow(start))


def _given_lps(scheme: Routing, route: Route) -> float:
    return scheme.mains[route.id].flow_lps * _share_given(scheme, route)


def _for_earlier_years(
    study: FlowsBrief, draws: Draws, earlier: dict[int, Routing]
) -> tuple[dict[str, Route], Routing]:
    """A main keeps the flow that it needs before a later source, or in an earlier stage, as far as its sources give.

    The other feeders keep their share of the design year. Also gives the routes that are kept.
    """
    staged = [_solved(study, day, year) for year, day in list(draws.max_day_m3d.items())[1:] if study.stages]
    served = [*earlier.values(), *(each for each in staged if not each.falls_short)]
    scheme = plain = _solved(study, draws.design_m3d, draws.year)
    floors = {
        route.id: max([plain.mains[route.id].flow_lps, *(_given_lps(each, route) for each in served)])
        for route in study.routes
    }
    pinned: dict[str, Route] = {}
    while relieved := [each for each in study.routes if scheme.mains[each.id].flow_lps < floors[each.id] * _SAME]:
        # The nearest to the demand comes first: those that feed it follow by themselves.
        route = max(relieved, key=lambda each: (scheme.order.index(each.end), each.id))
        pinned[route.id] = replace(route, flow_lps=floors[route.id])
        routes = [pinned.get(each.id, each) for each in study.routes]
        scheme = _solved(replace(study, routes=routes), draws.design_m3d, draws.year)
    scheme.existing |= {
        name: each for name, each in plain.existing.items() if each.flow_lps > scheme.existing[name].flow_lps
    }
    return {name: each for name, each in pinned.items() if plain.mains[name].flow_lps < floors[name] * _SAME}, scheme


def _earlier_supplies(earlier: dict[int, Routing]) -> list[Check]:
    """The tanks that a later source leaves short meanwhile."""
    return [
        check.but(case=["before_source"], case_subjects=[str(year)], cause=None)
        for year, scheme in earlier.items()
        for site in scheme.order
        for check in _checks(scheme, site)
        if check.code == "supply" and check.reason
    ]


def _within_capacity(study: FlowsBrief, draws: Draws) -> FlowsBrief:
    """A line is asked for no more than it can carry. What it leaves to another may in turn be too much for that one."""
    for _ in study.rivals:
        mains, most = _solved(study, draws.design_m3d, draws.year).mains, dict[str, float]()
        for line in study.rivals:
            share, last = share_carried(line, {main.id: mains[main.id] for main in line.mains}), line.mains[-1].id
            most |= {last: share * mains[last].flow_lps} if share < 1 else {}
        if not most:
            break
        study = replace(
            study, routes=[replace(each, most_lps=most.get(each.id, each.most_lps)) for each in study.routes]
        )
    return study


def route_flows(study: FlowsBrief, draws: Draws) -> FlowsResult:
    study = _within_capacity(study, draws)
    zones_m3d, earlier = draws.design_m3d, _before_later_sources(study, draws)
    kept, scheme = _for_earlier_years(study, draws, earlier)
    full = [each.id for each in study.routes if abs(scheme.mains[each.id].flow_lps - each.most_lps) < 1e-6]
    stages, outflows = _staged(replace(study, routes=[kept.get(each.id, each) for each in study.routes]), draws)
    sites = [site for site in scheme.order if site not in scheme.yields]
    transfers = {year: [*each.mains.values(), *each.existing.values()] for year, each in earlier.items()}
    interim = {
        name: max((each.existing[name].flow_lps for each in earlier.values() if name in each.existing), default=0.0)
        for name in scheme.existing
    }
    early = [
        _carries(scheme.mains[route.id], *max((_given_lps(each, route), year) for year, each in earlier.items()))
        for route in (study.routes if earlier else ())
    ]
    balances = {
        site: SiteBalance(
            site=site,
            zones_m3d=zones_m3d.get(site, 0.0),
            onward_m3d=scheme.volume(scheme.out_of[site]),
            outflow_m3d=scheme.outflow(site),
            stage_outflows_m3d=outflows[site],
            inflow_m3d=scheme.received(site)
            + fsum(scheme.existing[route.id].volume_m3d for route in scheme.existing_into[site]),
        )
        for site in sites
    }
    return FlowsResult(
        variant=study.variant,
        mains={
            route.id: scheme.mains[route.id].but(
                origin="derived" if route.flow_lps is None else "imposed",
                stages=stages.get(route.id, []),
                source_draw_lps=scheme.draw_lps(route.start) if route.start in scheme.yields else None,
            )
            for route in study.routes
        },
        existing={name: each.but(interim_lps=interim[name]) for name, each in scheme.existing.items()},
        sites=balances,
        earlier=transfers,
        checks=settled([check for site in scheme.order for check in _checks(scheme, site)] + _earlier_supplies(earlier))
        + (_stage_checks(stages, scheme.mains) if stages else [check for check in early if check.reason]),
        notes=scheme.notes
        + [Note(code="flow_of_earlier_years", subject=name) for name in sorted(kept)]
        + [Note(code="at_capacity", subject=name) for name in full],
    )


def derive_flows(study: FlowsBrief, demand: DemandResult | None) -> FlowsResult:
    zones = demand.zones if demand else {}
    by_year = study.stages or any(each.from_year for each in study.supplies)
    years = range(demand.horizons[0].year, demand.design.year + 1) if demand and by_year else ()

    def by_tank(name: str, year: int) -> dict[str, float]:
        return {
            tank: fsum(getattr(zones[zone], name)[year] for zone in served) for tank, served in study.serves.items()
        }

    draws = Draws(
        demand.design.year if demand else None,
        by_tank("max_day_m3d", demand.design.year if demand else 0),
        {year: by_tank("max_day_m3d", year) for year in years},
        {year: by_tank("average_m3d", year) for year in years},
    )
    return route_flows(study, draws)
