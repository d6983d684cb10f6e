"""The bill of quantities: every line comes from a result of the design."""

from collections.abc import Iterator
from dataclasses import dataclass

from aep_steps.core.trench import Earthworks, earthworks, outer_mm
from aep_steps.distribution.results import BoosterResult, SizeTotal
from aep_steps.estimate.results import Item, Lot
from aep_steps.hydraulics.friction import area
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.estimate import Estimate
from aep_steps.project.schema.works import Works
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
class NetworkPipes:
    id: str
    sizes: list[SizeTotal]
    boosters: list[BoosterResult]


@dataclass(frozen=True)
class Project:
    """All that is to be built."""

    lines: list[DesignedLine]
    tanks: dict[str, TankResult]
    works: WorksResult | None
    waters: list[SourceWater]
    networks: list[NetworkPipes]
    network_catalogue: str | None
    irrigation: IrrigationResult | None
    irrigation_catalogue: str | None


@dataclass(frozen=True)
class _Run:
    lot: Lot
    subject: str
    dn: int
    size: PipeSize | None
    catalogue: str | None
    length_m: float
    trench: Earthworks


def _pipe_runs(project: Project, works: Works) -> Iterator[_Run]:
    def single(subject: str, dn: int, size: PipeSize | None, catalogue: str | None, length: float) -> _Run:
        trench = earthworks((outer_mm(size) if size else dn) / 1000, 1, [(length, works.cover_m, False)], works)
        return _Run("networks", subject, dn, size, catalogue, length, trench)

    trenches = {main.id: main.earthworks for main in project.works.mains} if project.works else {}
    for main in (main for each in project.lines for main in each.line.mains):
        yield _Run(
            "mains", main.id, main.size.dn, main.size, main.catalogue, main.length_m * main.count, trenches[main.id]
        )
    for network in project.networks:
        yield from (
            single(network.id, row.dn, row.size, project.network_catalogue, row.length_m) for row in network.sizes
        )
    if irrigation := project.irrigation:
        for laid in irrigation.sizes:
            yield single(irrigation.source, laid.size.dn, laid.size, project.irrigation_catalogue, laid.length_m)


def _pipes(project: Project, works: Works, estimate: Estimate) -> Iterator[Item]:
    for run in _pipe_runs(project, works):
        supplied = run.catalogue in estimate.supply_only and run.size is not None
        pipe = Item(
            lot=run.lot,
            item="pipe_supply" if supplied else "pipe",
            subject=run.subject,
            dn=run.dn,
            unit="m",
            quantity=run.length_m,
        )
        if run.size:
            pricing = "indicative" if run.size.indicative_price else "priced"
            pipe = pipe.model_copy(update={"unit_price": run.size.price_per_m, "pricing": pricing})
        yield pipe
        if supplied:
            yield Item(lot=run.lot, item="pipe_laying", dn=run.dn, unit="m", quantity=run.length_m)
        volumes = {
            "excavation": run.trench.excavation_m3,
            "rock_excavation": run.trench.rock_m3,
            "bedding": run.trench.bedding_m3,
            "backfill": run.trench.backfill_m3,
            "spoil": run.trench.spoil_m3,
        }
        for item, volume in volumes.items():
            yield Item(
                lot="earthworks", item=item, unit="m3", quantity=volume, pricing="unpriced" if supplied else "included"
            )


def _along_mains(works: WorksResult) -> Iterator[Item]:
    for main in works.mains:
        yield from (
            Item(lot="fittings", item=each.kind, dn=main.dn, unit="each", quantity=main.count) for each in main.fittings
        )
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
        piloted = control.link == "pilot_line"
        yield Item(
            lot="stations",
            item=control.link,
            unit="m" if piloted else "each",
            quantity=control.distance_m if piloted else 1,
        )


def _tanks(tanks: dict[str, TankResult]) -> Iterator[Item]:
    for tank in tanks.values():
        item = "elevated_tank" if tank.floor_m - tank.ground_m >= _ELEVATED_FROM_M else "tank"
        if tank.cost is not None:
            yield Item(
                lot="tanks", item=item, subject=tank.id, unit="sum", quantity=1, unit_price=tank.cost, pricing="priced"
            )
        elif tank.to_build_m3:
            yield Item(lot="tanks", item=item, subject=tank.id, unit="m3", quantity=tank.to_build_m3)
            yield Item(lot="tanks", item="tank_pipework", unit="each", quantity=tank.cells)


def _surge_devices(surge: MainSurge, dn: int, pumps: int) -> Iterator[Item]:
    device, count = surge.device, surge.count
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
        yield Item(lot="protection", item="valve_actuator", dn=dn, unit="each", quantity=count)
    if surge.direct_start_safe is False:
        yield Item(lot="stations", item="soft_starter", unit="each", quantity=pumps)


def _stations(each: DesignedLine, economics: Economics, estimate: Estimate) -> Iterator[Item]:
    installed = {station.main: station.installed for station in each.pumps.stations}
    by_kilowatt = any(price.item == "pump" for price in estimate.prices) or not economics.equipment_price_per_lps_m
    for station in each.pumps.stations:
        if by_kilowatt:
            yield Item(
                lot="stations",
                item="pump",
                subject=station.main,
                unit="kw",
                quantity=station.motor_kw * installed[station.main],
            )
        else:
            yield Item(
                lot="stations",
                item="pumping_equipment",
                subject=station.main,
                unit="lps_m",
                quantity=station.design_flow_lps * station.design_head_m,
                unit_price=economics.equipment_price_per_lps_m,
                pricing="priced",
            )
        yield Item(lot="stations", item="station", unit="each", quantity=1)
    sizes = {main.id: main.size.dn for main in each.line.mains}
    for surge in each.surge.mains:
        yield from _surge_devices(surge, sizes[surge.id], installed.get(surge.id, 0))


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
        if stage.process in ("prechlorination", "disinfection"):
            yield Item(lot="treatment", item="chlorinator", unit="each", quantity=1)


def take_off(project: Project, works: Works, economics: Economics, estimate: Estimate) -> Iterator[Item]:
    yield from _pipes(project, works, estimate)
    yield from _tanks(project.tanks)
    for each in project.lines:
        yield from _stations(each, economics, estimate)
    if project.works:
        yield from _along_mains(project.works)
    for water in project.waters:
        yield from _treatment(water)
    for network in project.networks:
        yield from (
            Item(lot="stations", item="booster", subject=network.id, unit="kw", quantity=b.power_kw)
            for b in network.boosters
        )
    if irrigation := project.irrigation:
        yield Item(lot="fittings", item="irrigation_outlet", unit="each", quantity=irrigation.outlets)
        if irrigation.pumping:
            yield Item(
                lot="stations", item="pump", subject=irrigation.source, unit="kw", quantity=irrigation.pumping.power_kw
            )
