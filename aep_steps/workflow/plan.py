"""The jobs of a study, each with its own slice of the inputs."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from aep_steps.adduction.brief import LineBrief, site_of
from aep_steps.adduction.flows import Route, Supply
from aep_steps.core.files import file_names
from aep_steps.core.hashes import checksum, fingerprint
from aep_steps.demand.results import Resource
from aep_steps.distribution.brief import NetworkBrief
from aep_steps.project.catalogues import catalogue_name, sizes_for, sizes_of
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.adduction import AdductionSettings
from aep_steps.project.schema.base import Model
from aep_steps.project.schema.distribution import DistributionSettings
from aep_steps.project.schema.identity import Identity, Memo
from aep_steps.project.schema.sites import Junction, Source, Tank
from aep_steps.project.schema.study import Study
from aep_steps.project.scheme import Line, lines_of, mains_of, running_hours, tanks_of, variants
from aep_steps.workflow.job import Job
from aep_steps.workflow.versions import versions_of

_CITED_PACKAGES = ("owa-epanet", "numpy", "scipy", "numba", "snakemake", "weasyprint")


def _without(model: Any, *keys: str) -> Any:
    """A record less its note, and less the keys that have no bearing on a step."""
    return model.model_copy(update=dict.fromkeys((*keys, "note")))


def _settings(section: Model, kind: type[Model]) -> Any:
    return kind.model_construct(**{name: getattr(section, name) for name in kind.model_fields})


def _line_jobs(study: Study, line: Line, flows: Job, places: dict[str, Source | Tank | Junction]) -> list[Job]:
    names = {main.id for main in line.mains}
    sites = {name: site_of(places[name]) for main in line.mains for name in (main.from_, main.to)}
    pumped = any(main.kind == "pumped" for main in line.mains)
    economics = study.economics
    if not pumped:
        economics = type(economics)(interest_pct=economics.interest_pct, life_years=economics.life_years)
    brief = LineBrief(
        mains=tuple(map(_without, line.mains)),
        sites=sites,
        catalogues={
            main.id: (catalogue_name(study, main) or "", list(map(_without, sizes_for(study, main))))
            for main in line.mains
        },
        settings=_settings(study.adduction, AdductionSettings),
        economics=economics,
        temperature_c=study.water.temperature_c,
    )
    mains = Job("mains", {"brief": brief}, [flows], line.name, line.variant)
    stations = [_without(station) for station in study.pumps.stations if station.main in names]
    pumping = {
        "section": study.pumps.model_copy(update={"stations": stations}) if pumped else type(study.pumps)(),
        "economics": economics,
        "temperature_c": study.water.temperature_c,
        "yields_lps": {name: place.yield_lps for name in sites if isinstance(place := places[name], Source)},
        "fastest_ms": study.adduction.velocity_ms[1],
    }
    pumps = Job("pumps", pumping, [mains], line.name, line.variant)
    protections = [_without(protection) for protection in study.transients.protections if protection.main in names]
    surge = {
        "settings": study.transients.model_copy(update={"protections": protections}),
        "temperature_c": study.water.temperature_c,
    }
    return [mains, pumps, Job("transients", surge, [mains, pumps], line.name, line.variant)]


def _scheme_jobs(study: Study, variant: str, demand: list[Job]) -> list[Job]:
    hours, mains, tanks = running_hours(study, variant), mains_of(study, variant), tanks_of(study, variant)
    year = study.demand.horizons[-1] if study.demand else None
    used = {site for main in mains for site in (main.from_, main.to)}
    present = {tank.id for tank in tanks}
    routing = {
        "variant": variant,
        "routes": [Route(main.id, main.from_, main.to, hours[main.id], main.flow_lps) for main in mains],
        "supplies": [
            Supply(source.id, 0.0 if year and (source.from_year or year) > year else source.yield_lps, source.into)
            for source in study.sources
            if source.id in used or source.into in present
        ],
        "serves": {tank.id: tank.serves for tank in tanks},
        "junctions": [junction.id for junction in study.junctions if junction.id in used],
    }
    flows = Job("flows", routing, demand, variant=variant)
    storing = {
        "tanks": [_without(tank, "x_m", "y_m") for tank in tanks],
        "settings": study.storage,
        "hours": study.adduction.hours,
    }
    places: dict[str, Source | Tank | Junction] = {source.id: source for source in study.sources}
    places |= {tank.id: tank for tank in tanks} | {junction.id: junction for junction in study.junctions}
    lines = [job for line in lines_of(study, variant) for job in _line_jobs(study, line, flows, places)]
    return [flows, Job("storage", storing, [flows, *demand], variant=variant), *lines]


def _network_jobs(loaded: LoadedStudy, demand: list[Job]) -> list[Job]:
    study, section = loaded.study, loaded.study.distribution
    jobs = []
    for network in section.networks if section else []:
        assert section
        feeds = {feed.tank for feed in network.feeds}
        brief = NetworkBrief(
            network=_without(network),
            inp=loaded.attachments.models.get(network.inp or ""),
            settings=_settings(section, DistributionSettings),
            sizes=list(map(_without, sizes_of(study, section.catalogue))),
            tanks={
                tank.id: Tank(id=tank.id, floor_m=tank.floor_m, inlet_m=tank.top_m, x_m=tank.x_m, y_m=tank.y_m)
                for tank in study.tanks
                if tank.id in feeds
            },
            temperature_c=study.water.temperature_c,
            pump_efficiency_pct=study.economics.pump_efficiency_pct,
        )
        jobs.append(Job("distribution", {"brief": brief}, demand if network.zones else [], network.id))
    return jobs


def _of(jobs: list[Job], *rules: str) -> list[Job]:
    return [job for job in jobs if job.rule in rules]


def _computing_jobs(loaded: LoadedStudy) -> list[Job]:
    study = loaded.study
    jobs = []
    if study.demand:
        resources = [Resource(id=s.id, yield_lps=s.yield_lps, from_year=s.from_year) for s in study.sources]
        jobs.append(Job("demand", {"demand": study.demand, "resources": resources}))
    demand = list(jobs)
    if study.tanks:
        jobs += [job for variant in variants(study) for job in _scheme_jobs(study, variant, demand)]
        jobs.append(Job("variants", {"economics": study.economics}, _of(jobs, "flows", "storage", "mains")))
    scheme = _of(jobs, "variants", "flows", "storage", "mains", "pumps", "transients")
    jobs += _network_jobs(loaded, demand)
    if study.irrigation:
        watering = {
            "section": study.irrigation,
            "sizes": list(map(_without, sizes_of(study, study.irrigation.catalogue))),
            "economics": study.economics,
            "temperature_c": study.water.temperature_c,
        }
        jobs.append(Job("irrigation", watering))
    if sources := [
        _without(source, "x_m", "y_m") for source in study.sources if source.analysis or source.kind == "intake"
    ]:
        treating = {
            "sources": sources,
            "arrivals_m": {tank.id: tank.arrival_m for tank in study.tanks},
            "others": [source.id for source in study.sources if all(source.id != each.id for each in sources)],
            "water": study.water,
            "efficiency_pct": study.economics.pump_efficiency_pct,
        }
        jobs.append(Job("treatment", treating, _of(jobs, "variants", "flows")))
    if study.adduction.mains:
        jobs.append(Job("works", {"settings": study.works}, scheme))
    networks = study.distribution.networks if study.distribution else []
    catalogues = [section.catalogue if section else None for section in (study.distribution, study.irrigation)]
    has_prices = study.estimate.prices or any(tank.cost is not None for tank in study.tanks)
    if (
        has_prices
        or study.adduction.mains
        or study.irrigation
        or (catalogues[0] and any(each.estimate for each in networks))
    ):
        pricing = {
            "works": study.works,
            "economics": study.economics,
            "settings": study.estimate,
            "catalogues": catalogues,
        }
        jobs.append(Job("estimate", pricing, list(jobs)))
    return [*jobs, Job("summary", {}, list(jobs))]


@dataclass(frozen=True)
class Plan:
    loaded: LoadedStudy
    with_memo: bool

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """The study as it was understood, whatever the form of its files."""
        attached = self.loaded.attachments
        files = {name: model.data for name, model in attached.models.items()} | attached.assets
        files |= {name: text.encode() for name, text in (attached.texts | attached.templates).items()}
        return {
            "format": 1,
            "study": self.loaded.plain,
            "files": {name: checksum(files[name]) for name in sorted(files)},
        }

    @cached_property
    def computing(self) -> list[Job]:
        return _computing_jobs(self.loaded)

    def _printing(self) -> list[Job]:
        study, attached, results = self.loaded.study, self.loaded.attachments, self.computing[:-1]
        identity = study.study
        # Which keys were written matters too: the annex of assumptions tells them from the defaults.
        written = fingerprint(study.model_dump(mode="json", exclude_unset=True, exclude={"study", "memo"}))
        anonymous = Identity(title="-", language=identity.language, currency=identity.currency)
        tables = {
            "study": study.model_copy(update={"study": anonymous, "memo": Memo()}),
            "written": written,
            "previous": attached.previous,
            "files": {name: model.data for name, model in attached.models.items()},
        }
        memo = {
            "study": study,
            "written": written,
            "attachments": attached,
            "files": self.inputs["files"],
            "versions": versions_of(_CITED_PACKAGES),
        }
        jobs = [Job("workbook", tables, results), Job("memo", memo, results)]
        names = file_names([main.id for main in study.adduction.mains])
        shared = _of(results, "variants", "works")
        for line in _of(results, "mains"):
            drawing = {
                "language": identity.language,
                "names": {main.id: names[main.id] for main in line.own["brief"].mains},
            }
            jobs.append(Job("drawings", drawing, [line, *shared], line.subject, line.variant))
        places = [*study.sources, *study.tanks, *study.junctions]
        placing = {"crs": identity.crs, "places": places, "irrigation": study.irrigation}
        return [*jobs, Job("maps", placing, results)]

    @cached_property
    def every_job(self) -> list[Job]:
        return self.computing + self._printing()

    @property
    def jobs(self) -> list[Job]:
        return self.every_job if self.with_memo else self.computing

    def key(self, with_memo: bool) -> str:
        """Names all that is published: the figures alone, or the whole dossier."""
        return fingerprint(self.inputs, [job.key for job in (self.every_job if with_memo else self.computing)])
