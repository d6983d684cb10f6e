"""Carry the demand of one day up the mains, to the sources."""

from collections import defaultdict
from itertools import groupby
from math import fsum, inf
from typing import Literal

from aep_steps.adduction.brief import Route, Supply
from aep_steps.adduction.results import Transfer
from aep_steps.core.results import Note, notes_where
from aep_steps.hydraulics.water import M3H_PER_LPS
from aep_steps.project.scheme import site_order


def _transfer(route: Route, volume_m3d: float, origin: Literal["imposed", "derived", "existing"]) -> Transfer:
    shares = route.shares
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
        solar=route.solar,
    )


def _daily_m3(flow_lps: float, route: Route) -> float:
    return flow_lps * M3H_PER_LPS * fsum(route.shares)


def _sum_of(transfer: Transfer, branches: list[Transfer]) -> Transfer:
    """A trunk whose branches keep unlike hours carries them all at once, and follows their sum through the day."""
    flow = fsum(branch.flow_lps for branch in branches)
    if flow <= 0 or all(branch.hours == transfer.hours for branch in branches):
        return transfer
    hourly = [fsum(volumes) for volumes in zip(*(branch.hourly_m3 for branch in branches), strict=True)]
    hours_per_day = fsum(hourly) / flow / M3H_PER_LPS
    return transfer.model_copy(update={"flow_lps": flow, "hourly_m3": hourly, "hours_per_day": hours_per_day})


def _shares(offers: list[float], volume: float) -> list[float]:
    """In proportion. An unlimited source has none: the others give all that they offer, and it makes up the rest."""
    limited = fsum(offer for offer in offers if offer < inf)
    if inf in offers:
        given = min(volume, limited)
        return [
            (volume - given) / offers.count(inf) if each == inf else each and given * each / limited for each in offers
        ]
    return [volume * offer / limited if limited else volume / len(offers) for offer in offers]


class Routing:
    """`plan` imposes the shares of each site's feeders."""

    def __init__(
        self,
        routes: list[Route],
        supplies: list[Supply],
        zones_m3d: dict[str, float],
        junctions: list[str],
        plan: dict[Route, float] | None = None,
    ) -> None:
        self.plan, self.priorities = plan, {supply.id: supply.priority or inf for supply in supplies}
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
        # How early each feeder is drawn on: by priority, then works that exist, then gravity before pumping.
        self.ranks: dict[Route, tuple[float, bool, bool]] = {}
        for site in self.order:
            feeders = [self.ranks[route] for route in self.feeders(site)]
            priority = min([self.priorities.get(site, inf), *(rank[0] for rank in feeders)])
            lifted = bool(feeders) and all(rank[2] for rank in feeders)
            self.ranks |= {route: (priority, True, lifted or route.pumped) for route in self.out_of[site]}
            self.ranks |= {route: (priority, False, False) for route in works if route.start == site}
        self.mains = {
            route.id: _transfer(route, _daily_m3(route.flow_lps, route), "imposed")
            for route in routes
            if route.flow_lps is not None
        }
        self.existing: dict[str, Transfer] = {}
        self.notes: list[Note] = []

    def feeders(self, site: str) -> list[Route]:
        return self.existing_into[site] + self.into[site]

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

    def _offer(self, route: Route) -> float:
        """The most that a feeder could bring in a day, if no other drew on its sources."""
        return min(self._water_for(route), _daily_m3(route.most_lps, route)) / route.raw_ratio

    def _water_for(self, route: Route) -> float:
        if route.start in self.yields:
            return _daily_m3(route.flow_lps or self.yields[route.start], route)
        if route.flow_lps:
            return _daily_m3(route.flow_lps, route)
        imposed = self.volume([each for each in self.out_of[route.start] if each.flow_lps])
        spare = fsum(map(self._offer, self.feeders(route.start))) - self.zones_m3d.get(route.start, 0.0) - imposed
        return max(0.0, spare)

    def _drawn(self, routes: list[Route], need: float) -> dict[Route, float]:
        """Each rank gives what it can before the next. The last mains that have water are asked for any shortfall."""
        if self.plan:
            planned = [self.plan[route] / route.raw_ratio for route in routes]
            return dict(zip(routes, _shares(planned, need), strict=True))
        offers, volumes, rest = {route: self._offer(route) for route in routes}, dict[Route, float](), need
        ranks = [list(equals) for _, equals in groupby(sorted(routes, key=self.ranks.__getitem__), self.ranks.get)]
        for equals in ranks:
            given = min(rest, fsum(offers[route] for route in equals))
            volumes |= zip(equals, _shares([offers[route] for route in equals], given), strict=True)
            rest = rest - given if rest - given > 1e-9 * need else 0.0
        mains = [equals for equals in ranks if equals[0] in self.into[equals[0].end]]
        if last := ([equals for equals in mains if any(offers[route] for route in equals)] or mains)[-1:]:
            for route, extra in zip(last[0], _shares([offers[route] for route in last[0]], rest), strict=True):
                volumes[route] += extra
        return volumes

    def feed(self, site: str) -> None:
        """Existing works and the free mains share what the site still needs."""
        need, free = self.outflow(site) - self.received(site), self.unknown(self.into[site])
        works = self.existing_into[site]
        volumes = self._drawn(works + free, need if need > 1e-9 * self.outflow(site) else 0.0)
        self.existing |= {route.id: _transfer(route, volumes[route], "existing") for route in works}
        self.mains |= {route.id: _transfer(route, volumes[route] * route.raw_ratio, "derived") for route in free}
        if len(free) > 1 or (free and any(self.ranks[route] > self.ranks[free[0]] for route in works)):
            equals = [route for route in free if sum(self.ranks[each] == self.ranks[route] for each in free) > 1]
            applies = {
                "drawn_in_order": len({self.ranks[route] for route in works + free}) > 1,
                "shared_with_unlimited" if inf in map(self._offer, equals) else "shared_by_yield": bool(equals),
            }
            self.notes += notes_where({"shared_within_yields": True} if self.plan else applies, site)

    @property
    def falls_short(self) -> bool:
        return any(self.capacity(site) < self.outflow(site) * (1 - 1e-9) for site in self.order if self.feeders(site))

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
