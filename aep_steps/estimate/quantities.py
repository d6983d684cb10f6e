"""The bill of quantities: every line comes from a result of the design."""

from collections.abc import Iterator
from dataclasses import dataclass

from aep_steps.core.laying import price_of
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.estimate.brief import EstimateBrief
from aep_steps.estimate.pipes import irrigation_items, network_items, pipe_items
from aep_steps.estimate.results import Item, Meter
from aep_steps.hydraulics.friction import area
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.schema.estimate import Extra
from aep_steps.pumps.results import StationResult
from aep_steps.storage.results import TankResult
from aep_steps.transients.results import DesignedLine, MainSurge
from aep_steps.treatment.results import SourceWater
from aep_steps.works.results import WorksResult

# A tank whose floor stands this far over the ground is priced as a tower.
_ELEVATED_FROM_M = 3.0
_STAGE_ITEMS = {
    "aeration": "aerator",
    "coagulation": "flocculator",
    "settling": "settler",
    "filtration": "filter",
    "disinfection": "contact_tank",
}


@dataclass(frozen=True)
class Project:
    """All that is to be built."""

    lines: list[DesignedLine]
    tanks: dict[str, TankResult]
    works: WorksResult | None
    waters: list[SourceWater]
    networks: list[NetworkResult]
    irrigation: IrrigationResult | None
    demand: DemandResult | None


def _along_mains(works: WorksResult) -> Iterator[Item]:
    for main in works.mains:
        yield from (
            Item(lot="fittings", item=each.kind, dn=each.dn, unit="each", quantity=main.count) for each in main.fittings
        )
        yield Item(lot="fittings", item="thrust_block", unit="m3", quantity=sum(each.volume_m3 for each in main.blocks))
        for crossing in main.crossings:
            yield Item(
                lot="fittings",
                item=f"{crossing.kind}_crossing",
                dn=main.dn,
                unit="m",
                quantity=crossing.length_m * main.count,
            )
        if main.cathodic:
            anodes = main.cathodic.anodes
            yield Item(lot="protection", item="anode" if anodes else "rectifier", unit="each", quantity=anodes or 1)
    for control in works.controls:
        if control.link == "pilot_line":
            yield Item(lot="stations", item="pilot_line", unit="m", quantity=control.distance_m)
        if control.link == "radio_link":
            yield Item(lot="stations", item="radio_link", unit="each", quantity=1)


def _prescribed(each: DesignedLine, works: WorksResult) -> Iterator[Item]:
    """What the controls and the cures of a line call for."""
    mains = {main.id: main for main in each.line.mains}
    floated = {control.tank for control in works.controls if control.main in mains and control.link == "float_valve"}
    for main in mains.values():
        if main.end in floated or (not main.driven and each.line.sites[main.end].kind == "tank"):
            yield Item(lot="stations", item="float_valve", unit="each", quantity=len(main.reaches))
    for check in (*each.line.checks, *each.pumps.checks):
        if check.code == "cavitation" and check.reason:
            main = mains[check.subject]
            for reach in main.reaches:
                if reach.valve and reach.valve.cavitation_index < (check.limit or 0):
                    dn = main.section_at(reach.to_m - 1e-6).size.dn
                    yield Item(lot="fittings", item="anti_cavitation", dn=dn, unit="each", quantity=main.count)
        if check.code == "yield" and check.reason == "at_times":
            for main in (main for main in mains.values() if main.start == check.subject):
                yield Item(lot="fittings", item="flow_control_valve", dn=main.size.dn, unit="each", quantity=1)
    for relief in (relief for relief in works.reliefs if relief.main in mains):
        yield Item(lot="protection", item="relief_valve", subject=relief.main, unit="each", quantity=relief.count)
    if not each.surge.mains and min(mains) not in works.failing and any(main.flow_lps for main in mains.values()):
        yield Item(lot="protection", item="surge_protection", subject=min(mains), unit="sum", quantity=1)


def _tanks(tanks: dict[str, TankResult]) -> Iterator[Item]:
    for tank in tanks.values():
        item = "elevated_tank" if tank.floor_m - tank.ground_m >= _ELEVATED_FROM_M else "tank"
        if tank.cost is not None:
            yield Item(
                lot="tanks", item=item, subject=tank.id, unit="sum", quantity=1, unit_price=tank.cost, pricing="priced"
            )
        elif tank.to_build_m3:
            for year, cells in tank.cells_by_year.items() or [(None, tank.cells)]:
                volume = tank.to_build_m3 * cells / tank.cells
                yield Item(lot="tanks", item=item, subject=tank.id, unit="m3", quantity=volume, year=year)
                yield Item(lot="tanks", item="tank_pipework", unit="each", quantity=cells, year=year)


def _surge_devices(surge: MainSurge, dn: int, station: StationResult | None) -> Iterator[Item]:
    device, count, pumps = surge.device, surge.count, station.installed if station else 0
    if surge.vessel_m3:
        yield Item(lot="protection", item="air_vessel", subject=surge.id, unit="m3", quantity=surge.vessel_m3 * count)
    if device.tower_diameter_m and surge.tower_height_m:
        volume = count * area(device.tower_diameter_m) * surge.tower_height_m
        yield Item(lot="protection", item="surge_tower", subject=surge.id, unit="m3", quantity=volume)
    if device.relief_mm:
        yield Item(lot="protection", item="relief_valve", dn=round(device.relief_mm), unit="each", quantity=count)
    if device.flywheel_kgm2:
        yield Item(lot="protection", item="flywheel", subject=surge.id, unit="each", quantity=pumps)
    if device.kind == "bypass":
        yield Item(lot="protection", item="bypass", dn=dn, unit="each", quantity=count)
    if device.closure_s:
        yield Item(
            lot="protection", item="valve_actuator", dn=dn, unit="each", quantity=count * (len(surge.by_reach) or 1)
        )
    if surge.direct_start_safe is False and station and station.adjustment != "speed" and station.power != "solar":
        # A drive, or an array's controller, ramps by itself.
        yield Item(lot="stations", item="soft_starter", unit="each", quantity=pumps)


def _pump_sets(
    study: EstimateBrief, subject: str, installed_kw: float, flow_lps: float, head_m: float
) -> Iterator[Item]:
    price = study.economics.equipment_price_per_lps_m
    if price and price_of(study.settings.prices, "pump") is None:
        yield Item(
            lot="stations",
            item="pumping_equipment",
            subject=subject,
            unit="lps_m",
            quantity=flow_lps * head_m,
            unit_price=price,
            pricing="priced",
        )
    else:
        yield Item(lot="stations", item="pump", subject=subject, unit="kw", quantity=installed_kw)
    yield Item(lot="stations", item="station", unit="each", quantity=1)


def _stations(study: EstimateBrief, each: DesignedLine) -> Iterator[Item]:
    for station in each.pumps.stations:
        motors = station.motor_kw * station.installed
        for stage in station.earlier:
            pumps, _ = _pump_sets(study, station.main, stage.station.installed_kw, stage.flow_lps, stage.head_m)
            yield pumps.but(year=stage.start_year)
        pumps, building = _pump_sets(study, station.main, motors, station.design_flow_lps, station.design_head_m)
        yield from (pumps.but(year=station.start_year), building)
        if station.adjustment == "speed":
            yield Item(
                lot="stations",
                item="speed_drive",
                subject=station.main,
                unit="kw",
                quantity=motors,
                year=station.start_year,
            )
        if station.setting_depth_m:
            yield Item(
                lot="stations",
                item="riser",
                subject=station.main,
                unit="m",
                quantity=station.setting_depth_m * station.duty,
            )
    sizes = {main.id: main.size.dn for main in each.line.mains}
    stations = {station.main: station for station in each.pumps.stations}
    for surge in each.surge.mains:
        yield from _surge_devices(surge, sizes[surge.id], stations.get(surge.id))


def _intake(study: EstimateBrief, water: SourceWater) -> Iterator[Item]:
    def lump(item: str) -> Item:
        return Item(lot="stations", item=item, subject=water.id, unit="sum", quantity=1)

    yield lump("intake")
    if intake := water.intake:
        if intake.station:
            yield from _pump_sets(study, water.id, intake.station.installed_kw, water.plant_lps or 0, intake.lift_m)
            yield Item(lot="fittings", item="check_valve", dn=intake.dn, unit="each", quantity=1)
        main = Item(
            lot="mains", item="raw_water_main", subject=water.id, dn=intake.dn, unit="m", quantity=intake.length_m or 0
        )
        yield main if intake.length_m else lump("raw_water_link").but(lot="mains", dn=intake.dn)
    elif not water.by_main:
        yield from (lump("intake_pumps"), lump("raw_water_link").but(lot="mains"))


def _treatment(water: SourceWater) -> Iterator[Item]:
    for stage in water.stages:
        if size := stage.area_m2 or stage.volume_m3:
            yield Item(
                lot="treatment",
                item=_STAGE_ITEMS[stage.process],
                subject=water.id,
                unit="m2" if stage.area_m2 else "m3",
                quantity=size,
            )
        elif stage.process in _STAGE_ITEMS and water.raw_lps is None and water.contact_min is None:
            yield Item(lot="treatment", item="unsized_stage", subject=water.id, unit="each", quantity=1)
        if stage.process in ("prechlorination", "disinfection"):
            yield Item(lot="treatment", item="chlorinator", unit="each", quantity=1)


def _power_supply(meter: Meter) -> Item:
    supply = meter.supply
    item = {"grid": "transformer", "generator": "generator", "solar": "solar_array"}[supply.kind]
    unit, size = ("kwp", supply.array_kwp) if supply.kind == "solar" else ("kva", supply.rating_kva)
    return Item(lot="stations", item=item, subject=meter.subject, unit=unit, quantity=size or 0, use=meter.use)


def _extra(extra: Extra) -> Item:
    return Item(
        lot=extra.lot,
        item=extra.name,
        unit=extra.unit or "sum",
        quantity=extra.quantity,
        unit_price=extra.price,
        pricing="unpriced" if extra.price is None else "priced",
        own=True,
        life_years=extra.life_years,
    )


def take_off(study: EstimateBrief, project: Project, meters: list[Meter]) -> Iterator[Item]:
    sections = {main.id: main.sections for main in project.works.mains} if project.works else {}
    for main in (main for each in project.lines for main in each.line.mains):
        supplied = main.catalogue in study.settings.supply_only
        for laid in sections[main.id]:
            size, length = laid.section.size, laid.section.length_m * main.count
            yield from pipe_items("mains", main.id, size.dn, size, length, laid.earthworks, supplied)
        if main.built_tanks:
            tanks = Item(lot="tanks", item="break_tank", subject=main.id, unit="each", quantity=len(main.built_tanks))
            yield tanks.but(unit_price=main.break_tank_cost, pricing="priced")
    yield from _tanks(project.tanks)
    for each in project.lines:
        yield from _stations(study, each)
    if project.works:
        yield from _along_mains(project.works)
        for each in project.lines:
            yield from _prescribed(each, project.works)
    for water in project.waters:
        yield from _intake(study, water) if water.kind == "intake" else ()
        yield from () if water.untreated else _treatment(water)
    for network in project.networks:
        zones = [project.demand.zones[zone] for zone in study.zones[network.id]] if project.demand else []
        yield from network_items(study, network, sum(zone.design.served for zone in zones))
        for booster in network.boosters:
            if station := booster.station:
                yield Item(lot="stations", item="booster", subject=network.id, unit="kw", quantity=station.installed_kw)
                yield Item(lot="stations", item="station", unit="each", quantity=1)
    if irrigation := project.irrigation:
        items = list(irrigation_items(study, irrigation))
        if (pumping := irrigation.pumping) and pumping.station:
            items += _pump_sets(
                study, irrigation.source, pumping.station.installed_kw, irrigation.flow_lps, pumping.lift_m
            )
            items.append(
                Item(lot="fittings", item="check_valve", dn=irrigation.sizes[-1].size.dn, unit="each", quantity=1)
            )
        yield from (item.but(use="irrigation") for item in items)
    yield from map(_power_supply, meters)
    yield from map(_extra, study.settings.extras)
