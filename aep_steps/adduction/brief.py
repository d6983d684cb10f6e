"""The parts of the study that the flows of a variant, and the sizing of a line, read."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import inf

from aep_steps.adduction import profile
from aep_steps.adduction.results import Site
from aep_steps.core.briefs import Subject, settings_of, without
from aep_steps.core.laying import Laying, laying_of, trench_rules
from aep_steps.core.plants import plant_at_end
from aep_steps.core.power import line_economics
from aep_steps.project.catalogues import catalogue_name, sizes_for
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.adduction import AdductionSettings, Main
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.hours import hourly_shares
from aep_steps.project.schema.sites import Junction, Source, Tank
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.works import Works
from aep_steps.project.scheme import (
    Line,
    every_line,
    lines_of,
    mains_of,
    running_hours,
    solar_mains,
    tanks_of,
    variants,
)


@dataclass(frozen=True)
class LineBrief:
    mains: tuple[Main, ...]  # upstream first
    sites: dict[str, Site]
    catalogues: dict[str, tuple[str, list[PipeSize]]]  # by main: the catalogue's name and its sizes
    layings: dict[str, Laying | None]  # by main
    trenches: dict[str, Works]  # by main: its covers, slopes and rock
    settings: AdductionSettings
    economics: dict[str, Economics]  # by main, with the price of its own kind of energy
    temperature_c: float

    @cached_property
    def lines(self) -> dict[str, profile.Line]:
        return profile.laid_lines(self.mains, self.sites, self.trenches)

    def with_sizes(self, dns: dict[str, int]) -> "LineBrief":
        """The same line, where some mains are offered one size. It is not graded again, which is slow."""
        catalogues = {
            name: (title, [size for size in sizes if dns.get(name, size.dn) == size.dn])
            for name, (title, sizes) in self.catalogues.items()
        }
        brief = replace(self, catalogues=catalogues)
        vars(brief)["lines"] = self.lines
        return brief


def site_of(place: Source | Tank | Junction, plant_head_m: float) -> Site:
    if isinstance(place, Junction):
        return Site(id=place.id, kind="junction", ground_m=place.ground_m)
    if isinstance(place, Tank):
        drowned = place.inlet_m is not None and not plant_head_m
        return Site(
            id=place.id,
            kind="tank",
            ground_m=place.floor_m if place.ground_m is None else place.ground_m,
            draw_m=place.floor_m,
            top_m=place.top_m,
            arrival_m=place.arrival_m + plant_head_m,
            low_arrival_m=max(place.inlet_m or 0, place.floor_m) if drowned else place.arrival_m + plant_head_m,
            plant_head_m=plant_head_m,
        )
    level = place.water_level_m
    assert level is not None, "validation requires the level of a source that a main leaves"
    return Site(
        id=place.id,
        kind=place.kind,
        ground_m=level if place.ground_m is None else place.ground_m,
        draw_m=level if place.lowest_level_m is None else place.lowest_level_m,
        top_m=level,
    )


@dataclass(frozen=True)
class Route:
    """A main, without what has no bearing on its flow."""

    id: str
    start: str
    end: str
    hours: str
    flow_lps: float | None
    raw_ratio: float = 1.0  # what it carries over what its tank receives, where a plant stands between
    inherited_hours: bool = False
    solar: bool = False
    pumped: bool = False
    most_lps: float = inf  # that it can carry

    @property
    def shares(self) -> list[float]:
        return hourly_shares(self.hours, self.solar)


@dataclass(frozen=True)
class Supply:
    id: str
    yield_lps: float | None  # None: unlimited
    into: str | None
    from_year: int | None = None
    priority: int | None = None

    def in_year(self, year: int | None) -> "Supply":
        return replace(self, yield_lps=0.0) if year and (self.from_year or year) > year else self


@dataclass(frozen=True)
class FlowsBrief:
    variant: str
    routes: list[Route]
    supplies: list[Supply]
    serves: dict[str, list[str]]  # the zones of each tank
    junctions: list[str]
    stages: tuple[int, ...] = ()  # the last year of each
    rivals: tuple[LineBrief, ...] = ()  # the lines of free flow into a tank that has other feeders


def _has_rivals(study: Study, line: Line) -> bool:
    last, junctions = line.mains[-1], {each.id for each in study.junctions}
    if any(main.flow_lps for main in line.mains) or any(main.to not in junctions for main in line.mains[:-1]):
        return False
    others = [main for main in mains_of(study, line.variant) if main.to == last.to and not main.flow_lps]
    return len(others) > 1 or any(source.into == last.to for source in study.sources)


def _flows(study: Study, variant: str) -> FlowsBrief:
    hours, mains, tanks = running_hours(study, variant), mains_of(study, variant), tanks_of(study, variant)
    solar = solar_mains(study, variant)
    used = {site for main in mains for site in (main.from_, main.to)}
    serves = {tank.id: tank.serves for tank in tanks}
    raw_ratios = {m.id: plant_at_end(study, line).raw_ratio for line in lines_of(study, variant) for m in line.mains}
    return FlowsBrief(
        variant=variant,
        routes=[
            Route(
                main.id,
                main.from_,
                main.to,
                hours[main.id],
                main.flow_lps,
                raw_ratios[main.id] if main.to in serves else 1.0,
                inherited_hours=main.hours is None,
                solar=main.id in solar,
                pumped=main.kind == "pumped",
            )
            for main in mains
        ],
        supplies=[
            Supply(source.id, source.yield_lps, source.into, source.from_year, source.priority)
            for source in study.sources
            if source.id in used or source.into in serves
        ],
        serves=serves,
        junctions=[junction.id for junction in study.junctions if junction.id in used],
        stages=tuple(study.economics.stages),
        rivals=tuple(_line(study, line) for line in lines_of(study, variant) if _has_rivals(study, line)),
    )


def by_variant(loaded: LoadedStudy) -> dict[Subject, FlowsBrief]:
    study = loaded.study
    return {Subject(variant): _flows(study, variant) for variant in variants(study) if study.tanks}


def _line(study: Study, line: Line) -> LineBrief:
    places: dict[str, Source | Tank | Junction] = {source.id: source for source in study.sources}
    places |= {tank.id: tank for tank in tanks_of(study, line.variant)} | {each.id: each for each in study.junctions}
    plant_head, ends = plant_at_end(study, line).head_m, {main.to for main in line.mains}
    return LineBrief(
        mains=tuple(map(without, line.mains)),
        sites={
            name: site_of(places[name], plant_head if name in ends else 0.0)
            for main in line.mains
            for name in (main.from_, main.to)
        },
        catalogues={
            main.id: (catalogue_name(study, main) or "", list(map(without, sizes_for(study, main))))
            for main in line.mains
        },
        layings={main.id: laying_of(study, catalogue_name(study, main), main.id) for main in line.mains},
        trenches={main.id: trench_rules(study, main.id) for main in line.mains},
        settings=settings_of(study.adduction, AdductionSettings),
        economics=line_economics(study, line),
        temperature_c=study.water.temperature_c,
    )


def by_line(loaded: LoadedStudy) -> dict[Subject, LineBrief]:
    return {Subject(line.variant, line.name): _line(loaded.study, line) for line in every_line(loaded.study)}
