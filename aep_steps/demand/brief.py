"""The parts of the study that the demand, and its net balance, read."""

from dataclasses import dataclass
from math import fsum

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.core.plants import mixed_with, plant_for
from aep_steps.demand.results import NetYield, Resource
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.demand import Demand
from aep_steps.project.schema.hours import hourly_shares
from aep_steps.project.schema.sites import Source
from aep_steps.project.schema.study import Study
from aep_steps.project.scheme import mains_of, running_hours, solar_mains, sources_reaching_zones, variants


@dataclass(frozen=True)
class DemandBrief:
    demand: Demand
    resources: list[Resource]
    ignored: list[str]  # the sources that reach no zone


def _counted(study: Study, among: list[str]) -> list[Source]:
    """A source whose works lead to no zone does not count. One with no works counts for the yield that it states."""
    useful = {name for variant in among for name in sources_reaching_zones(study, variant)}
    with_works = {main.from_ for main in study.adduction.mains} | {each.id for each in study.sources if each.into}
    return [
        source
        for source in study.sources
        if source.id in useful or (source.id not in with_works and (source.yield_lps is not None or not useful))
    ]


def whole(loaded: LoadedStudy) -> dict[Subject, DemandBrief]:
    study = loaded.study
    counted = _counted(study, variants(study))
    resources = [Resource(id=s.id, yield_lps=s.yield_lps, from_year=s.from_year) for s in counted]
    ignored = [source.id for source in study.sources if source not in counted]
    return {WHOLE_STUDY: DemandBrief(study.demand, resources, ignored)} if study.demand else {}


@dataclass(frozen=True)
class NetBrief:
    sources: list[NetYield]
    unconnected: list[str]
    thin_margin_pct: float


def _net(study: Study, variant: str, thin_margin_pct: float) -> NetBrief:
    hours, mixed, mains = running_hours(study, variant), mixed_with(study, variant), mains_of(study, variant)
    sources, unconnected, solar = [], [], solar_mains(study, variant)
    for source in _counted(study, [variant]):
        periods = [hourly_shares(hours[main.id], main.id in solar) for main in mains if main.from_ == source.id]
        periods += [[1.0] * 24] if source.into else []
        unconnected += [] if periods or not study.tanks else [source.id]
        running = fsum(map(max, zip(*periods, strict=True))) if periods else 24.0
        ratio = plant_for(mixed[source.id], study.water.treatment).raw_ratio if source.treated is not False else 1.0
        sources.append(
            NetYield(
                id=source.id,
                yield_lps=source.yield_lps,
                from_year=source.from_year,
                running_h=running,
                own_use_pct=round(100 * (ratio - 1), 9),
                net_lps=None if source.yield_lps is None else source.yield_lps * running / 24 / ratio,
            )
        )
    return NetBrief(sources, unconnected, thin_margin_pct)


def by_variant(loaded: LoadedStudy) -> dict[Subject, NetBrief]:
    study = loaded.study
    if not (study.demand and study.sources):
        return {}
    return {Subject(variant): _net(study, variant, study.demand.thin_margin_pct) for variant in variants(study)}
