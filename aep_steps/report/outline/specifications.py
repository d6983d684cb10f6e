"""What the price of a line of the bill must cover: the duty that the design asks of it, then the work."""

from collections.abc import Iterator
from typing import Any

from aep_steps.dossier.results import Dossier
from aep_steps.estimate.results import Item
from aep_steps.report.words import Words

_DOSED = {"chlorinator": ("prechlorination", "disinfection"), "flocculator": ("coagulation",)}
_BASINS = ("aerator", "settler", "filter", "contact_tank", "intake", "intake_pumps", "raw_water_link")


def pump_sets(station: Any, words: Words) -> str:
    return words("pumps.sets" if station.standby else "pumps.sets_alone", station)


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
    water = next((each for each in dossier.waters if each.id == item.subject), None)
    if water and (intake := water.intake) and intake.station:
        return _sets_for(intake.station, water.plant_lps, intake.lift_m, words)
    return None


def _walls(item: Item, dossier: Dossier) -> list[float]:
    sizes = [each.size for main in (dossier.scheme.mains if dossier.scheme else []) for each in main.sections]
    sizes += [row.size for each in dossier.networks for row in each.sizes if row.size]
    sizes += [row.size for row in dossier.irrigation.sizes] if dossier.irrigation else []
    alike = (size for size in sizes if (size.dn, size.material, size.pn_bar) == (item.dn, item.material, item.pn_bar))
    return sorted({size.wall_mm for size in alike if size.wall_mm})


def _each_served(item: Item, dossier: Dossier, words: Words) -> Iterator[str]:
    """The works that one line counts together, each with its own size."""
    scheme, works, kind = dossier.scheme, dossier.works, item.item
    mains = {main.id: main for main in scheme.mains} if scheme else {}
    for water in dossier.waters:
        if water.to_build and water.plant_lps and not water.untreated and item.subject in (None, water.id):
            for stage in (each for each in water.stages if each.process in _DOSED.get(kind, ()) and each.dose_mgl):
                yield words("spec.size.dosing", stage, id=water.id, feed=3.6 * water.plant_lps * (stage.dose_mgl or 0))
    if kind == "station" and dossier.estimate:
        yield from (words("spec.size.station", meter) for meter in dossier.estimate.meters if meter.use == item.use)
    if kind == "irrigation_outlet" and dossier.irrigation:
        flows = [node.outlet_lps for node in dossier.irrigation.nodes if node.outlet_lps]
        yield from (words("spec.size.outlets", count=flows.count(each), flow_lps=each) for each in sorted(set(flows)))
    if not (scheme and works):
        return
    if kind == "rectifier":
        yield from (words("spec.size.rectifier", m) for m in works.mains if m.cathodic and not m.cathodic.anodes)
    if kind == "tank_pipework":
        yield from (words("spec.size.pipework", each) for each in works.tanks if scheme.storage.tanks[each.id].cell_m3)
    if kind == "float_valve":
        floated = {control.tank for control in works.controls if control.link == "float_valve"}
        inlets = (m for m in mains.values() if m.end in floated or (not m.driven and m.end in scheme.storage.tanks))
        yield from (words("spec.size.inlet", main, dn=main.sections[-1].size.dn) for main in inlets)
    if kind == "radio_link":
        yield from (words("spec.size.link", each) for each in works.controls if each.link == "radio_link")
    if kind == "soft_starter":
        ramped = {surge.id for surge in scheme.surges if surge.direct_start_safe is False}
        yield from (words("spec.size.motor", each) for each in scheme.stations if each.main in ramped)
    alike = [main for main in mains.values() if item.dn in [each.size.dn for each in main.sections]]
    if kind == "valve_actuator":
        closed = (surge for surge in scheme.surges if surge.device.closure_s and mains[surge.id] in alike)
        yield from (words("spec.size.stroke" if each.stroke_s else "spec.size.closure", each) for each in closed)
    if kind in ("regulating_valve", "anti_cavitation"):
        valves = ((main, reach.valve) for main in alike for reach in main.reaches if reach.valve)
        yield from (words("spec.size.valve", main, loss_m=valve.greatest_loss_m) for main, valve in valves)
    if kind == "flow_control_valve":
        overdrawn = {each.subject for each in dossier.checks() if (each.code, each.reason) == ("yield", "at_times")}
        yield from (words("spec.size.flow", main) for main in alike if main.start in overdrawn)


def _scheme_duty(item: Item, dossier: Dossier, words: Words) -> str | None:
    scheme, kind = dossier.scheme, item.item
    if scheme is None:
        return None
    if (tank := scheme.storage.tanks.get(item.subject or "")) and kind in ("tank", "elevated_tank") and tank.cell_m3:
        return words(f"spec.duty.{kind}", tank, height_m=tank.floor_m - tank.ground_m)
    station = next((each for each in scheme.stations if each.main == item.subject), None)
    if station and kind == "pump":
        earlier = next((each for each in station.earlier if each.start_year == item.year), None)
        if earlier:
            return _sets_for(earlier.station, earlier.flow_lps, earlier.head_m, words)
        duty = _sets_for(station, station.running_flow_lps, station.running_head_m, words)
        return f"{words(f'spec.duty.{station.type}')} {duty}"
    if station and kind == "riser":
        return words("spec.duty.riser", station, greatest_m=station.shut_off_level_m - station.suction_level_m)
    main = next((each for each in scheme.mains if each.id == item.subject), None)
    if main and kind == "break_tank":
        return words("spec.duty.break_tank", main)
    surge = next((each for each in scheme.surges if each.id == item.subject), None)
    if surge and kind == "air_vessel":
        nozzle = words("spec.duty.nozzle", surge) if surge.device.nozzle_mm else ""
        return f"{words('spec.duty.vessel', surge)} {nozzle}".strip()
    relief = next(
        (each for each in (dossier.works.reliefs if dossier.works else []) if each.main == item.subject), None
    )
    if relief and kind == "relief_valve":
        return f"{words('spec.duty.at_station')} {words('spec.duty.relief', relief, class_m=relief.pressure_m)}"
    return None


def _duty(item: Item, dossier: Dossier, words: Words) -> str | None:
    """What the design asks of this very work."""
    if item.lot == "fittings" and (classes := _classes(item, dossier)):
        return words("spec.duty.classes" if classes[1:] else "spec.duty.class", pn_bar=classes[-1])
    if item.item == "pump" and (other := _other_pumps(item, dossier, words)):
        return other
    water = next((w for w in dossier.waters if w.id == item.subject), None)
    if item.item in _BASINS and water and water.plant_lps:
        low = words("spec.duty.lowest", water.intake) if item.item == "intake" and water.intake else ""
        return f"{words('spec.duty.flow', water)} {low}".strip()
    if item.item == "booster":
        boosters = [each for network in dossier.networks if network.id == item.subject for each in network.boosters]
        return " ".join(words("spec.duty.booster", each, flow_lps=each.duty_lps) for each in boosters)
    laid = next((each for each in (dossier.works.mains if dossier.works else []) if each.id == item.subject), None)
    if item.item == "pipe" and item.lot == "mains" and laid and laid.earthworks.rock_m3:
        surround = words("spec.duty.with_surround", dossier.works, surround_m3=laid.earthworks.surround_m3)
        return f"{words('spec.duty.rock', laid.earthworks)} {surround}"
    if item.item == "surround":
        return words("spec.duty.surround", dossier.works)
    return _scheme_duty(item, dossier, words)


def specification(item: Item, dossier: Dossier, words: Words) -> str:
    if item.own:
        return ""
    walls, served = _walls(item, dossier) if item.material else [], list(_each_served(item, dossier, words))
    parts = [
        words("spec.duty.wall", wall_mm=walls[0]) if len(walls) == 1 else None,
        words("spec.duty.steel") if item.material == "steel" else None,
        words("spec.sizes", sizes=served) if served else None,
        _duty(item, dossier, words),
        words(f"spec.{item.item}" if words.has(f"spec.{item.item}") else "spec.equipment"),
    ]
    return " ".join(filter(None, parts))
