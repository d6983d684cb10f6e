"""What the sketch of each tank and of each station shows."""

from collections.abc import Iterator
from dataclasses import dataclass

from aep_steps.core.stations import PlainStation
from aep_steps.dossier.results import Dossier
from aep_steps.project.schema.study import Study
from aep_steps.storage.results import TankResult
from aep_steps.transients.results import Device
from aep_steps.works.results import TankPipework

# Blanked, so that a change of flow alone redraws no tank.
_NOT_DRAWN = {"hours": [], "greatest_inflow_lps": 0, "overflow_radius_m": 0}


@dataclass(frozen=True)
class TankSketch:
    id: str
    tank: TankResult
    pipework: TankPipework | None
    start_m: float | None
    dry_run_m: float | None
    picture: str = "tank_sketch"


@dataclass(frozen=True)
class StationSketch:
    """A level that the design does not set is None; a booster has no water level."""

    id: str
    duty: int
    standby: int
    flow_lps: float
    head_m: float
    motor_kw: float
    dn: int | None
    water_m: float | None
    submersible: bool = False
    ground_m: float = 0.0
    pump_m: float | None = None
    dry_run_m: float | None = None
    device: Device | None = None
    vessel_m3: float | None = None
    relief_m: float | None = None  # the pressure that a valve holds against the shut-off
    picture: str = "station_sketch"


def _plain_stations(dossier: Dossier) -> Iterator[StationSketch]:
    """Those known by their duty alone."""

    def sketch(
        kind: str, name: str, sets: PlainStation, flow_lps: float, head_m: float, dn: int | None, water_m: float | None
    ) -> StationSketch:
        return StationSketch(
            name, sets.duty, sets.standby, flow_lps, head_m, sets.motor_kw, dn, water_m, picture=f"{kind}_sketch"
        )

    for water in dossier.waters:
        if (intake := water.intake) and intake.station and water.plant_lps:
            yield sketch(
                "intake", water.id, intake.station, water.plant_lps, intake.lift_m, intake.dn, intake.lowest_level_m
            )
    for network in (each for each in dossier.networks if each.in_estimate):
        for booster in network.boosters:
            flow, dn = booster.duty_lps, next(e.dn for e in network.links if e.id == booster.pipe)
            if booster.station:
                yield sketch("booster", booster.pipe, booster.station, flow, booster.head_m, dn, None)
    if (irrigation := dossier.irrigation) and (pumping := irrigation.pumping) and pumping.station:
        duty = irrigation.flow_lps, pumping.lift_m, irrigation.sizes[-1].size.dn, pumping.level_m
        yield sketch("irrigation", irrigation.source, pumping.station, *duty)


def sketches_of(study: Study, dossier: Dossier) -> list[TankSketch | StationSketch]:
    scheme, works = dossier.scheme, dossier.works
    if scheme is None:
        return list(_plain_stations(dossier))
    pipework, controls = (
        {each.id: each.but(inlet_lps=0, outlet_lps=0) for each in works.tanks} if works else {},
        works.controls if works else [],
    )
    starts, dry_runs = {each.tank: each.start_m for each in controls}, {each.main: each.dry_run_m for each in controls}
    surges, mains, sites = (
        {each.id: each for each in scheme.surges},
        {each.id: each for each in scheme.mains},
        scheme.sites,
    )
    stops = {mains[name].start: level for name, level in sorted(dry_runs.items(), key=lambda pair: pair[1])}
    tanks = [
        TankSketch(tank.id, tank.but(**_NOT_DRAWN), pipework.get(tank.id), starts.get(tank.id), stops.get(tank.id))
        for tank in scheme.tanks
    ]
    reliefs = {each.main: each.pressure_m for each in works.reliefs} if works else {}
    stations = [
        StationSketch(
            id=each.main,
            submersible=each.type == "submersible",
            ground_m=sites[each.site].ground_m,
            water_m=each.suction_level_m,
            pump_m=each.suction_level_m - each.suction_head_m,
            dry_run_m=dry_runs.get(each.main),
            duty=each.duty,
            standby=each.standby,
            flow_lps=each.running_flow_lps,
            head_m=each.running_head_m,
            motor_kw=each.motor_kw,
            dn=mains[each.main].sections[0].size.dn,
            device=surges[each.main].device if each.main in surges else None,
            vessel_m3=surges[each.main].vessel_m3 if each.main in surges else None,
            relief_m=reliefs.get(each.main),
        )
        for each in scheme.stations
    ]
    return [*tanks, *stations, *_plain_stations(dossier)]
