"""The scheme by altitude: a column for each site, from upstream to downstream."""

from dataclasses import dataclass

from aep_steps.dossier.results import Scheme
from aep_steps.project.schema.study import Study
from aep_steps.project.scheme import site_order
from aep_steps.treatment.results import IntakePumps

_COLUMNS_PER_PAGE = 14


@dataclass(frozen=True)
class SynopticSite:
    id: str
    kind: str  # "source", "tank" or "junction"
    column: int
    level_m: float
    levelled: bool  # False: an existing source of unknown level, drawn beside its tank
    volume_m3: float | None


@dataclass(frozen=True)
class Link:
    kind: str  # "pumped", "gravity" or "existing"
    start: SynopticSite
    end: SynopticSite
    size: str | None


@dataclass(frozen=True)
class Synoptic:
    first: int
    last: int
    sites: list[SynopticSite]
    links: list[Link]


def _upstream_first(links: list[tuple[str, str]], sites: list[str]) -> list[str]:
    """Each site just after those that feed it, the longest branch first, so that links stay short."""
    feeders: dict[str, list[str]] = {site: [] for site in sites}
    for start, end in links:
        feeders[end].append(start)
    depth: dict[str, int] = {}
    for site in site_order(links, sites):
        depth[site] = 1 + max((depth[feeder] for feeder in feeders[site]), default=0)
    order: dict[str, None] = {}
    starts = {start for start, _ in links}
    waiting = [(site, False) for site in reversed(sites) if site not in starts]
    while waiting:
        site, expanded = waiting.pop()
        if expanded:
            order[site] = None
        elif site not in order:
            waiting += [
                (site, True),
                *((feeder, False) for feeder in sorted(feeders[site], key=lambda name: depth[name])),
            ]
    return list(order)


def _spans(count: int, links: list[Link]) -> list[tuple[int, int]]:
    """Each figure ends where it cuts the fewest links, and as far on as it can."""

    def cut(column: int) -> int:
        return sum(min(ends) <= column < max(ends) for link in links for ends in [(link.start.column, link.end.column)])

    spans, first = [], 0
    while first < count:
        furthest = min(count, first + _COLUMNS_PER_PAGE) - 1
        last = min(range(furthest, min(furthest, first + _COLUMNS_PER_PAGE // 2) - 1, -1), key=cut)
        spans.append((first, last))
        first = last + 1
    return spans


def synoptic_pages(study: Study, scheme: Scheme, intakes: dict[str, IntakePumps]) -> list[Synoptic]:
    """None for a lone tank; several where one page cannot hold every column."""
    tanks = scheme.storage.tanks
    existing = [(each.start, each.end) for each in scheme.flows.existing.values()]
    pairs = [(main.start, main.end) for main in scheme.mains] + existing
    levels: dict[str, float | None] = {site.id: site.ground_m for site in scheme.sites.values()}
    levels |= {
        s.id: s.water_level_m if s.ground_m is None else s.ground_m
        for s in study.sources
        if s.id in scheme.flows.existing
    }
    levels |= {tank.id: tank.floor_m for tank in tanks.values()}
    sources, feeds = {source.id for source in study.sources}, dict(existing)
    sites = {}
    for column, name in enumerate(_upstream_first(pairs, list(levels))):
        level = levels[name]
        kind = "tank" if name in tanks else "source" if name in sources else "junction"
        drawn_at = tanks[feeds[name]].floor_m if level is None else level
        sites[name] = SynopticSite(
            name, kind, column, drawn_at, level is not None, tanks[name].capacity_m3 if name in tanks else None
        )
    links = [
        Link(
            "pumped" if main.driven else "gravity",
            sites[main.start],
            sites[main.end],
            f"{main.count}×{main.size.dn}" if main.count > 1 else str(main.size.dn),
        )
        for main in scheme.mains
    ]
    for start, end in existing:
        raw = intakes.get(start)
        kind = "existing" if raw is None else "pumped" if raw.station else "gravity"
        links.append(Link(kind, sites[start], sites[end], str(raw.dn) if raw else None))
    spans = _spans(len(sites), links) if links else []
    return [
        Synoptic(
            first,
            last,
            [site for site in sites.values() if first <= site.column <= last],
            [link for link in links if link.start.column <= last and link.end.column >= first],
        )
        for first, last in spans
    ]
