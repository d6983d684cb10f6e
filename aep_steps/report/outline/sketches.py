"""What the sketch of each tank and of each station shows."""

from dataclasses import dataclass

from aep_steps.dossier.results import Dossier
from aep_steps.storage.results import TankResult
from aep_steps.transients.results import Device
from aep_steps.works.results import TankPipework


@dataclass(frozen=True)
class TankSketch:
    id: str
    tank: TankResult
    pipework: TankPipework | None
    start_m: float | None
    picture: str = "tank_sketch"


@dataclass(frozen=True)
class StationSketch:
    id: str
    submersible: bool
    ground_m: float
    water_m: float
    pump_m: float
    dry_run_m: float | None
    duty: int
    standby: int
    flow_lps: float
    head_m: float
    motor_kw: float
    dn: int
    device: Device | None
    vessel_m3: float | None
    picture: str = "station_sketch"


def sketches_of(dossier: Dossier) -> list[TankSketch | StationSketch]:
    scheme, works = dossier.scheme, dossier.works
    if scheme is None:
        return []
    pipework, controls = {each.id: each for each in works.tanks} if works else {}, works.controls if works else []
    starts, dry_runs = {each.tank: each.start_m for each in controls}, {each.main: each.dry_run_m for each in controls}
    surges, mains, sites = (
        {each.id: each for each in scheme.surges},
        {each.id: each for each in scheme.mains},
        scheme.sites,
    )
    tanks = [
        TankSketch(tank.id, tank.but(hours=[]), pipework.get(tank.id), starts.get(tank.id)) for tank in scheme.tanks
    ]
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
        )
        for each in scheme.stations
    ]
    return [*tanks, *stations]
