"""The shape of a supply scheme: its variants, and the lines that junctions make of its mains."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from graphlib import TopologicalSorter

from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.pumps import Power
from aep_steps.project.schema.sites import Tank
from aep_steps.project.schema.study import Study

NO_VARIANT = ""
_CONTINUITY_TOLERANCE = 0.01


@dataclass(frozen=True)
class Line:
    """The mains of one variant that share a pressure: one main, or several joined at junctions."""

    variant: str
    mains: tuple[Main, ...]  # upstream first

    @property
    def name(self) -> str:
        return min(main.id for main in self.mains)

    @property
    def pumped(self) -> bool:
        return any(main.kind == "pumped" for main in self.mains)

    def holds(self, name: str) -> bool:
        return any(main.id == name for main in self.mains)


def variants(study: Study) -> list[str]:
    named = {tank.variant for tank in study.tanks} | {main.variant for main in study.adduction.mains}
    return sorted(name for name in named if name) or [NO_VARIANT]


def mains_of(study: Study, variant: str) -> list[Main]:
    return [main for main in study.adduction.mains if main.variant in (None, variant)]


def tanks_of(study: Study, variant: str) -> list[Tank]:
    return [tank for tank in study.tanks if tank.variant in (None, variant)]


def site_order(links: Iterable[tuple[str, str]], others: Iterable[str] = ()) -> list[str]:
    """Sites from upstream to downstream, whatever the order of the rows. Raises graphlib.CycleError."""
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for site in sorted(others):
        sorter.add(site)
    for start, end in sorted(links):
        sorter.add(end, start)
    return list(sorter.static_order())


def lines_of(study: Study, variant: str) -> list[Line]:
    mains = mains_of(study, variant)
    rank = {site: index for index, site in enumerate(site_order((main.from_, main.to) for main in mains))}
    junctions = {junction.id for junction in study.junctions}
    meeting: dict[str, list[Main]] = defaultdict(list)
    for main in mains:
        for site in {main.from_, main.to} & junctions:
            meeting[site].append(main)
    lines, placed = [], set()
    for first in mains:
        if first.id in placed:
            continue
        placed.add(first.id)
        group = [first]
        for member in group:
            joined = {main.id: main for main in meeting[member.from_] + meeting[member.to] if main.id not in placed}
            placed.update(joined)
            group += joined.values()
        lines.append(Line(variant, tuple(sorted(group, key=lambda main: (rank[main.from_], main.id)))))
    return lines


def power_of(study: Study, main: Main) -> Power:
    return next((station.power for station in study.pumps.stations if station.main == main.id), "grid")


def is_solar(study: Study, line: Line) -> bool:
    return any(station.power == "solar" and line.holds(station.main) for station in study.pumps.stations)


def solar_mains(study: Study, variant: str) -> set[str]:
    return {main.id for line in lines_of(study, variant) if is_solar(study, line) for main in line.mains}


def running_hours(study: Study, variant: str) -> dict[str, str]:
    """Each main's hours. One with none takes those of its line, if only one set is given there, else the section's."""
    hours: dict[str, str] = {}
    for line in lines_of(study, variant):
        given = {main.hours for main in line.mains if main.hours}
        inherited = (
            given.pop()
            if len(given) == 1
            else study.pumps.supply.sun_hours
            if is_solar(study, line)
            else study.adduction.hours
        )
        hours |= {main.id: main.hours or inherited for main in line.mains}
    return hours


def is_balanced(arriving_lps: float, leaving_lps: float) -> bool:
    """Whether a junction gives what it takes, within the rounding of typed flows."""
    return abs(arriving_lps - leaving_lps) <= _CONTINUITY_TOLERANCE * leaving_lps


def starts_at_a_station(study: Study, main: Main) -> bool:
    return main.kind == "pumped" and all(junction.id != main.from_ for junction in study.junctions)


def every_line(study: Study) -> list[Line]:
    return [line for variant in variants(study) for line in lines_of(study, variant)]


def sources_reaching_zones(study: Study, variant: str) -> set[str]:
    """Those whose water can reach a tank that serves a zone."""
    links = [(main.from_, main.to) for main in mains_of(study, variant)]
    links += [(source.id, source.into) for source in study.sources if source.into]
    reaching = [tank.id for tank in tanks_of(study, variant) if tank.serves]
    for site in reaching:
        reaching += {start for start, end in links if end == site and start not in reaching}
    return {source.id for source in study.sources} & set(reaching)
