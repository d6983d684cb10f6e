"""Every setting that a study's chapters used, and whether the user gave it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from aep_steps.dossier.results import Dossier
from aep_steps.project.schema.base import Model
from aep_steps.project.schema.pumps import Station
from aep_steps.project.schema.shapes import choices_of, record_of
from aep_steps.project.schema.study import Study
from aep_steps.project.scheme import starts_at_a_station
from aep_steps.report.words import Words, isolated

# Each section, and the chapters that use it.
_USED_BY = {
    "water": ("adduction", "treatment", "distribution", "irrigation"),
    "economics": ("adduction", "estimate", "irrigation"),
    "demand": ("demand",),
    "adduction": ("adduction", "storage"),
    "storage": ("storage",),
    "pumps": ("pumps",),
    "transients": ("transients",),
    "distribution": ("distribution",),
    "irrigation": ("irrigation",),
    "works": ("works",),
    "operation": ("operation",),
    "estimate": ("estimate",),
}
_ONLY_FOR = {
    "water.limits": "treatment",
    "water.ion_balance_tolerance_pct": "treatment",
    "water.treatment": "treatment",
}
_ROW_NAMES = ("id", "main", "name", "year", "model", "parameter", "item", "dn", "chainage_m")
_WITHOUT_MAINS = ("adduction.hours",)


@dataclass(frozen=True)
class Assumption:
    section: str
    label: str
    value: Any  # a number, or its text
    unit: str
    origin: str  # "given" or "default"


def _shown(value: Any, name: str, translated: bool, words: Words) -> Any:
    if isinstance(value, dict):
        return words.semicolon.join(
            f"{words.term('material', name)}\xa0{words.number(each)}" for name, each in value.items()
        )
    if isinstance(value, tuple):
        return " – ".join(words("common.no_limit") if each is None else words.number(each) for each in value)
    if isinstance(value, list):
        return words.semicolon.join(
            "\xa0→\xa0".join(map(words.number, each))
            if isinstance(each, tuple)
            else words.show(each, "year" if name == "stages" else name, "ng")
            for each in value
        )
    if name == "catalogue":
        return words.term("catalogue", value)
    return words.term("choice", value) if translated else words.show(value) if isinstance(value, str | bool) else value


def _idle(study: Study, dossier: Dossier) -> tuple[str, ...]:
    """How the keys start of the settings that the study's other choices leave unused."""
    demand, powers = study.demand, {station.power for station in study.pumps.stations}
    networks = study.distribution.networks if study.distribution else []
    processes = {stage.process for water in dossier.waters for stage in water.stages}
    meters = dossier.estimate.meters if dossier.estimate else []
    steel = dossier.works and any(main.cathodic or main.lift_m for main in dossier.works.mains)
    idle = {
        ("storage.fire_reserve_m3",): all(tank.fire_reserve_m3 is not None for tank in study.tanks if tank.serves),
        ("demand.losses_pct",): demand and demand.efficiency_pct,
        ("demand.alpha_max", "demand.beta_by_population"): demand
        and (demand.peak_hour == "from_flow" or all(zone.k_max_hour for zone in demand.zones)),
        ("demand.peak_hour",): demand and all(zone.k_max_hour for zone in demand.zones),
        ("water.limits", "water.ion_balance"): not any(source.analysis for source in study.sources),
        (
            "water.treatment.flocculation",
            "water.treatment.settling",
            "water.treatment.prechlorine",
            "water.treatment.coagulant",
        ): "coagulation" not in processes,
        ("water.treatment.aeration",): "aeration" not in processes,
        ("water.treatment.filt", "water.treatment.own_use"): processes <= {"disinfection"},
        ("adduction.cavitation_index", "adduction.break_tank"): all(
            main.driven for scheme in dossier.schemes.values() for main in scheme.mains
        ),
        ("pumps.max_excess", "pumps.max_trim", "pumps.min_speed"): not study.pumps.catalogue,
        ("pumps.supply.fuel", "pumps.supply.generator"): "generator" not in powers,
        ("pumps.supply.irradiation", "pumps.supply.performance", "pumps.supply.sun"): "solar" not in powers,
        (
            "pumps.supply.power_factor",
            "pumps.supply.margin",
            "pumps.supply.direct",
            "pumps.supply.soft",
            "pumps.supply.transformer",
            "pumps.supply.ratings",
        ): powers == {"solar"} and all(meter.supply.kind == "solar" for meter in meters),
        ("works.lift_", "works.steel_", "works.current_density", "works.max_anode", "works.anode_"): not steel,
        ("works.fire_flow_lps",): study.distribution
        and study.distribution.fire
        and "fire_flow_lps" not in study.works.model_fields_set,
        ("distribution.taps",): not any(node.taps for each in networks for node in each.nodes),
    }
    return tuple(start for starts, unused in idle.items() if unused for start in starts)


def _settings(
    model: Model, path: str, chapters: list[str], idle: tuple[str, ...], words: Words
) -> Iterator[Assumption]:
    for name, field in type(model).model_fields.items():
        value, key = getattr(model, name), f"{path}.{name}"
        unused = _ONLY_FOR.get(key, "summary") not in chapters
        unused |= path == "adduction" and path not in chapters and key not in _WITHOUT_MAINS
        if unused or key.startswith(idle) or value is None or value == [] or key == "demand.regimes":
            continue
        if isinstance(value, Model):
            yield from _settings(value, key, chapters, idle, words)
        elif isinstance(value, str) or not record_of(field.annotation):
            shown = _shown(value, name, bool(choices_of(field.annotation)), words)
            origin = "given" if name in model.model_fields_set else "default"
            yield Assumption(
                words.term("section", path.partition(".")[0]), words(f"setting.{key}"), shown, words.unit(name), origin
            )


def _left_out(table: str, records: list[Any], names: list[str], words: Words) -> Iterator[Assumption]:
    """The columns of a table that some rows leave to their default."""
    for key, field in records[0].__class__.model_fields.items() if records else ():
        concerned = [name for name, record in zip(names, records, strict=True) if key not in record.model_fields_set]
        if concerned and words.has(f"left_out.{table}.{key}"):
            rows = (
                words("common.all")
                if len(concerned) == len(records) > 1
                else words.joined([isolated(name) for name in concerned])
            )
            label = words(f"left_out.{table}.{key}", rows=rows)
            value = words(f"left_out.{table}.{key}.value") if field.default is None else field.default
            value = words.term("choice", value) if choices_of(field.annotation) else value
            yield Assumption(
                words.term("section", table), label, value, "" if field.default is None else words.unit(key), "default"
            )


def assumptions(study: Study, dossier: Dossier, chapters: list[str], words: Words) -> list[Assumption]:
    idle = _idle(study, dossier)
    found = [
        assumption
        for section, users in _USED_BY.items()
        if set(users) & set(chapters)
        for assumption in _settings(getattr(study, section), section, chapters, idle, words)
    ]
    given = {station.main: station for station in study.pumps.stations}
    pumped = [main.id for main in study.adduction.mains if starts_at_a_station(study, main)]
    zones = study.demand.zones if study.demand else []
    by_flow = study.demand and study.demand.peak_hour == "from_flow"
    rule = words("left_out.zones.k_max_hour.value")
    found += [
        replace(each, value=words("choice.from_flow")) if by_flow and each.value == rule else each
        for each in _left_out("zones", zones, [zone.id for zone in zones], words)
    ]
    found += _left_out("tanks", study.tanks, [tank.id for tank in study.tanks], words)
    found += _left_out("mains", study.adduction.mains, [main.id for main in study.adduction.mains], words)
    return [*found, *_left_out("stations", [given.get(name) or Station(main=name) for name in pumped], pumped, words)]


@dataclass(frozen=True)
class Remark:
    section: str
    rows: str
    note: str


def _noted(node: Any, table: str) -> Iterator[tuple[str, str, str]]:
    if isinstance(node, list):
        for rank, row in enumerate(node, 1):
            if isinstance(row, dict) and row.get("note"):
                yield (
                    table,
                    row["note"],
                    next((str(row[key]) for key in _ROW_NAMES if row.get(key) is not None), str(rank)),
                )
            yield from _noted(row, table)
    elif isinstance(node, dict):
        for key, value in node.items():
            yield from _noted(value, table if table == "catalogues" else key)


def remarks(study: Study, words: Words) -> list[Remark]:
    """The `note` of every row of the study: it often says that a value is only assumed."""
    rows: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for table, note, name in _noted(study.model_dump(), ""):
        rows[table, note][isolated(name)] = None
    return [
        Remark(words.term("section", table), words.joined(list(names)), note) for (table, note), names in rows.items()
    ]
