"""The flow in each main, from the demand downstream of it."""

from collections import defaultdict
from functools import partial
from math import fsum, inf
from typing import Literal

from aep_steps.adduction.brief import FlowsBrief, Route, Supply
from aep_steps.adduction.results import FlowsResult, SiteBalance, Transfer
from aep_steps.core.results import Check, Note, volume_check
from aep_steps.demand.results import DemandResult
from aep_steps.hydraulics.water import M3H_PER_LPS
from aep_steps.project.schema.hours import hourly_shares
from aep_steps.project.scheme import is_balanced, site_order


def _transfer(route: Route, volume_m3d: float, origin: Literal["imposed", "derived", "existing"]) -> Transfer:
    shares = hourly_shares(route.hours)
    hours = fsum(shares)
    return Transfer(
        id=route.id,
        start=route.start,
        end=route.end,
        flow_lps=route.flow_lps or volume_m3d / hours / M3H_PER_LPS,
        hours=route.hours,
        hours_per_day=hours,
        volume_m3d=volume_m3d,
        hourly_m3=[volume_m3d * share / hours for share in shares],
        origin=origin,
        inherited_hours=route.inherited_hours,
    )


def _daily_m3(flow_lps: float, hours: str) -> float:
    return flow_lps * M3H_PER_LPS * fsum(hourly_shares(hours))


def _sum_of(transfer: Transfer, branches: list[Transfer]) -> Transfer:
    """A trunk whose branches keep unlike hours carries them all at once, and follows their sum through the day."""
    flow = fsum(branch.flow_lps for branch in branches)
    if flow <= 0 or all(branch.hours == transfer.hours for branch in branches):
        return transfer
    hourly = [fsum(volumes) for volumes in zip(*(branch.hourly_m3 for branch in branches), strict=True)]
    hours_per_day = fsum(hourly) / flow / M3H_PER_LPS
    return transfer.model_copy(update={"flow_lps": flow, "hourly_m3": hourly, "hours_per_day": hours_per_day})


class _Scheme:
    def __init__(self, routes: list[Route], supplies: list[Supply], zones_m3d: dict[str, float], junctions: list[str]):
        self.zones_m3d, self.junctions = zones_m3d, set(junctions)
        self.yields = {supply.id: inf if supply.yield_lps is None else supply.yield_lps for supply in supplies}
        self.into: dict[str, list[Route]] = defaultdict(list)
        self.out_of: dict[str, list[Route]] = defaultdict(list)
        self.existing_into: dict[str, list[Route]] = defaultdict(list)
        for route in sorted(routes, key=lambda route: route.id):
            self.into[route.end].append(route)
            self.out_of[route.start].append(route)
        works = [Route(supply.id, supply.id, supply.into, "0-24", None) for supply in supplies if supply.into]
        for route in sorted(works, key=lambda route: route.id):
            self.existing_into[route.end].append(route)
        self.order = site_order(((route.start, route.end) for route in routes + works), zones_m3d)
        self.upstream_sources: dict[str, set[str]] = {}
        for site in self.order:
            feeders = (self.upstream_sources[route.start] for route in self.into[site] + self.existing_into[site])
            self.upstream_sources[site] = ({site} & self.yields.keys()).union(*feeders)
        self.mains = {
            route.id: _transfer(route, _daily_m3(route.flow_lps, route.hours), "imposed")
            for route in routes
            if route.flow_lps is not None
        }
        self.existing: dict[str, Transfer] = {}
        self.notes: list[Note] = []

    def volume(self, routes: list[Route]) -> float:
        return fsum(self.mains[route.id].volume_m3d for route in routes if route.id in self.mains)

    def received(self, site: str) -> float:
        """By mains, less what a plant ahead of the site uses."""
        return fsum(self.volume([route]) / route.raw_ratio for route in self.into[site])

    def unknown(self, routes: list[Route]) -> list[Route]:
        return [route for route in routes if route.id not in self.mains]

    def outflow(self, site: str) -> float:
        return self.zones_m3d.get(site, 0.0) + self.volume(self.out_of[site])

    def carry_imposed_flows_through_junctions(self) -> None:
        """A junction stores nothing: what imposed feeders bring leaves by its one free outlet."""
        for site in self.order:
            free = self.unknown(self.out_of[site])
            if site in self.junctions and len(free) == 1 and not self.unknown(self.into[site]):
                rest = self.volume(self.into[site]) - self.volume(self.out_of[site])
                self.mains[free[0].id] = _transfer(free[0], max(0.0, rest), "derived")

    def feed(self, site: str) -> None:
        """Existing works give what they can of the site's need; the free mains share the rest."""
        need = max(0.0, self.outflow(site) - self.received(site))
        works = self.existing_into[site]
        drawn = min(need, fsum(_daily_m3(self.yields[route.id], route.hours) for route in works))
        for route, volume in zip(works, self._shares(works, drawn), strict=True):
            self.existing[route.id] = _transfer(route, volume, "existing")
        free = self.unknown(self.into[site])
        rest = need - drawn if need - drawn > 1e-9 * self.outflow(site) else 0.0
        for route, volume in zip(free, self._shares(free, rest), strict=True):
            self.mains[route.id] = _transfer(route, volume * route.raw_ratio, "derived")
        if len(free) > 1:
            unlimited = any(self._upstream_yield(route) == inf for route in free)
            self.notes.append(Note(code="shared_with_unlimited" if unlimited else "shared_by_yield", subject=site))

    def _upstream_yield(self, route: Route) -> float:
        return fsum(self.yields[source] for source in self.upstream_sources[route.start])

    def _shares(self, routes: list[Route], volume: float) -> list[float]:
        yields = [self._upstream_yield(route) for route in routes]
        if inf not in yields:
            total = fsum(yields)
            return [volume * value / total if total else volume / len(routes) for value in yields]
        # An unlimited source has no proportion: the others give their yield, and it makes up the rest.
        limits = [0.0 if value == inf else _daily_m3(value, r.hours) for r, value in zip(routes, yields, strict=True)]
        limited = min(volume, fsum(limits))
        return [
            (volume - limited) / yields.count(inf) if value == inf else limit and limited * limit / fsum(limits)
            for value, limit in zip(yields, limits, strict=True)
        ]

    def pass_on_surpluses(self) -> None:
        """Where imposed feeders bring a junction more than is needed beyond it, its one free outlet takes it all."""
        for site in self.order:
            free = [route for route in self.out_of[site] if route.flow_lps is None]
            surplus = self.volume(self.into[site]) - self.outflow(site)
            if site in self.junctions and len(free) == 1 and surplus > 1e-6:
                self.mains[free[0].id] = _transfer(free[0], self.mains[free[0].id].volume_m3d + surplus, "derived")

    def add_up_trunks(self) -> None:
        for sites, trunks, branches in (
            (self.order, self.out_of, self.into),
            (self.order[::-1], self.into, self.out_of),
        ):
            for site in sites:
                if site in self.junctions and len(trunks[site]) == 1 and trunks[site][0].flow_lps is None:
                    trunk = trunks[site][0].id
                    self.mains[trunk] = _sum_of(self.mains[trunk], [self.mains[route.id] for route in branches[site]])

    def draw_lps(self, source: str) -> float:
        """The greatest flow taken from a source: mains whose hours never meet do not add up."""
        transfers = [self.mains[route.id] for route in self.out_of[source]]
        transfers += [self.existing[source]] if source in self.existing else []
        return max(fsum(t.flow_lps for t in transfers if t.hourly_m3[hour] > 0) for hour in range(24))

    def deliverable(self, route: Route) -> float:
        """The volume that a main can really bring, its source's yield allowing."""
        volume = self.mains[route.id].volume_m3d
        if volume and route.start in self.yields:
            return volume * min(1.0, self.yields[route.start] / self.draw_lps(route.start))
        if volume and route.start in self.junctions:
            return volume * min(1.0, self.capacity(route.start) / self.outflow(route.start))
        return volume

    def capacity(self, site: str) -> float:
        works = (self.existing[route.id].volume_m3d for route in self.existing_into[site])
        return fsum([*(self.deliverable(route) / route.raw_ratio for route in self.into[site]), *works])

    def overdrawn_source(self, site: str) -> str | None:
        """The check of the source whose yield alone keeps the site short."""
        planned = self.received(site) + fsum(self.existing[route.id].volume_m3d for route in self.existing_into[site])
        reached = [route.start for route in self.into[site]]
        for each in reached:
            reached += [route.start for route in self.into[each] if each in self.junctions]
        short = (each for each in reached if each in self.yields and self.draw_lps(each) > self.yields[each])
        return next((f"yield/{each}" for each in short if planned >= self.outflow(site) * (1 - 1e-9)), None)


def _checks(scheme: _Scheme, site: str) -> list[Check]:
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


def _flows(study: FlowsBrief, zones_m3d: dict[str, float]) -> FlowsResult:
    """`zones_m3d` gives, for every tank of the variant, the peak day of the zones that it serves."""
    scheme = _Scheme(study.routes, study.supplies, zones_m3d, study.junctions)
    scheme.carry_imposed_flows_through_junctions()
    sites = [site for site in scheme.order if site not in scheme.yields]
    for site in reversed(sites):
        scheme.feed(site)
    scheme.pass_on_surpluses()
    scheme.add_up_trunks()
    balances = {
        site: SiteBalance(
            site=site,
            zones_m3d=zones_m3d.get(site, 0.0),
            onward_m3d=scheme.volume(scheme.out_of[site]),
            outflow_m3d=scheme.outflow(site),
            inflow_m3d=scheme.received(site)
            + fsum(scheme.existing[route.id].volume_m3d for route in scheme.existing_into[site]),
        )
        for site in sites
    }
    return FlowsResult(
        variant=study.variant,
        mains={
            route.id: scheme.mains[route.id].but(
                source_draw_lps=scheme.draw_lps(route.start) if route.start in scheme.yields else None
            )
            for route in study.routes
        },
        existing=scheme.existing,
        sites=balances,
        checks=[check for site in scheme.order for check in _checks(scheme, site)],
        notes=scheme.notes,
    )


def derive_flows(study: FlowsBrief, demand: DemandResult | None) -> partial[FlowsResult]:
    zones = demand.zones if demand else {}
    volumes = {tank: fsum(zones[zone].design.max_day_m3d for zone in served) for tank, served in study.serves.items()}
    return partial(_flows, study, volumes)
