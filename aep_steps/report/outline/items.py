"""What a line of the bill is called, and what its price must cover."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from aep_steps.dossier.results import Dossier
from aep_steps.estimate.results import EstimateResult, Item
from aep_steps.report.words import Words, isolated


@dataclass(frozen=True)
class Price:
    number: str
    designation: str
    specification: str
    unit: str
    unit_price: float | None


Lots = dict[str, list[tuple[Price, Item]]]


def total_key(estimate: EstimateResult) -> str:
    return "partial_total" if estimate.partial else "taxed_total" if estimate.tax else "total"


def pump_sets(station: Any, words: Words) -> str:
    return words("pumps.sets" if station.standby else "pumps.sets_alone", station)


def designation(item: Item, words: Words) -> str:
    parts = [
        isolated(item.item) if item.own else words.term("item", item.item),
        words("common.made_of", item) if item.material else None,
        f"DN\xa0{item.dn}" if item.dn else None,
        f"PN\xa0{words.number(item.pn_bar)}" if item.pn_bar else None,
    ]
    return " ".join(filter(None, parts))


def _classes(item: Item, dossier: Dossier) -> list[float]:
    """Of the pipes that a fitting of this kind and size is set in."""
    if item.use == "irrigation":
        sizes = [row.size for row in dossier.irrigation.sizes] if dossier.irrigation else []
        return sorted({size.pn_bar for size in sizes if size.pn_bar and size.dn == item.dn})
    mains = {main.id: main for main in dossier.scheme.mains} if dossier.scheme else {}
    sizes = [
        mains[works.id].section_at(each.chainage_m - 1e-6).size
        for works in (dossier.works.mains if dossier.works else [])
        for each in works.fittings
        if (each.kind, each.dn) == (item.item, item.dn)
    ]
    if item.item == "network_valve":
        sizes = [row.size for each in dossier.networks for row in each.sizes if row.size and row.dn == item.dn]
    return sorted({size.pn_bar for size in sizes if size.pn_bar})


def _sets_for(station: Any, flow_lps: float | None, head_m: float, words: Words) -> str:
    return words("spec.duty.pump", sets=pump_sets(station, words), flow_lps=flow_lps, head_m=head_m)


def _other_pumps(item: Item, dossier: Dossier, words: Words) -> str | None:
    irrigation = dossier.irrigation
    if item.use == "irrigation" and irrigation and (pumping := irrigation.pumping) and pumping.station:
        return _sets_for(pumping.station, irrigation.flow_lps, pumping.lift_m, words)
    water = next(
        (each for each in (dossier.treatment.sources if dossier.treatment else []) if each.id == item.subject), None
    )
    if water and (intake := water.intake) and intake.station:
        return _sets_for(intake.station, water.raw_lps, intake.lift_m, words)
    return None


def _walls(item: Item, dossier: Dossier) -> list[float]:
    sizes = [each.size for main in (dossier.scheme.mains if dossier.scheme else []) for each in main.sections]
    sizes += [row.size for each in dossier.networks for row in each.sizes if row.size]
    sizes += [row.size for row in dossier.irrigation.sizes] if dossier.irrigation else []
    alike = (size for size in sizes if (size.dn, size.material, size.pn_bar) == (item.dn, item.material, item.pn_bar))
    return sorted({size.wall_mm for size in alike if size.wall_mm})


def _sizes(item: Item, dossier: Dossier, words: Words) -> list[str]:
    """Of each of the works that one line counts."""
    waters = [each for each in (dossier.treatment.sources if dossier.treatment else []) if each.to_build]
    dosed = {"chlorinator": ("prechlorination", "disinfection"), "flocculator": ("coagulation",)}.get(item.item, ())
    if dosed:
        return [
            words("spec.size.dosing", stage, id=water.id, feed=3.6 * water.plant_lps * stage.dose_mgl)
            for water in waters
            if water.plant_lps and not water.untreated and item.subject in (None, water.id)
            for stage in water.stages
            if stage.process in dosed and stage.dose_mgl
        ]
    if item.item == "rectifier" and dossier.works:
        protected = [main for main in dossier.works.mains if main.cathodic and not main.cathodic.anodes]
        return [words("spec.size.rectifier", main) for main in protected]
    if item.item == "station" and dossier.estimate:
        return [words("spec.size.station", meter) for meter in dossier.estimate.meters if meter.use == item.use]
    return []


def _duty(item: Item, dossier: Dossier, words: Words) -> str | None:
    """What the design asks of this very work."""
    if item.lot == "fittings" and (classes := _classes(item, dossier)):
        return words("spec.duty.classes", classes=classes)
    if item.item == "pump" and (other := _other_pumps(item, dossier, words)):
        return other
    laid = next((each for each in (dossier.works.mains if dossier.works else []) if each.id == item.subject), None)
    if item.item == "pipe" and item.lot == "mains" and laid and laid.earthworks.rock_m3:
        return words("spec.duty.rock", laid.earthworks)
    scheme = dossier.scheme
    if scheme is None:
        return None
    station = next((each for each in scheme.stations if each.main == item.subject), None)
    surge = next((each for each in scheme.surges if each.id == item.subject), None)
    tank = scheme.storage.tanks.get(item.subject or "")
    if item.item == "pump" and station and item.year in (None, station.start_year):
        return _sets_for(station, station.running_flow_lps, station.running_head_m, words)
    if item.item in ("tank", "elevated_tank") and tank and tank.cell_m3:
        return words("spec.duty.tank", tank)
    return words("spec.duty.vessel", surge) if item.item == "air_vessel" and surge else None


def specification(item: Item, dossier: Dossier, words: Words) -> str:
    if item.own:
        return ""
    covered = words(f"spec.{item.item}" if words.has(f"spec.{item.item}") else "spec.equipment")
    walls, sizes = _walls(item, dossier) if item.material else [], _sizes(item, dossier, words)
    wall = words("spec.duty.wall", wall_mm=walls[0]) if len(walls) == 1 else None
    each = words("spec.sizes", sizes=sizes) if sizes else None
    return " ".join(filter(None, [wall, each, _duty(item, dossier, words), covered]))


def numbered_lots(dossier: Dossier, estimate: EstimateResult, words: Words) -> Lots:
    """Lines that ask for the same thing at the same price share its number."""
    items: dict[str, list[Item]] = defaultdict(list)
    for item in (item for item in estimate.items if item.pricing != "included"):
        items[words.term("lot", item.lot)].append(item)
    lots: Lots = {}
    for rank, (lot, members) in enumerate(items.items(), 1):
        numbers: dict[tuple[str, str, str, float | None], str] = {}
        lots[lot] = []
        for item in members:
            unit = item.unit if item.own and not words.has(f"measure.{item.unit}") else words.term("measure", item.unit)
            key = (designation(item, words), specification(item, dossier, words), unit, item.unit_price)
            lots[lot].append((Price(numbers.setdefault(key, f"{rank}.{len(numbers) + 1:02d}"), *key), item))
    return lots
