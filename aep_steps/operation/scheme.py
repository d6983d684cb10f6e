"""The retained design as the model needs it, with a stand-in for whatever the study leaves unsaid."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import fsum

from aep_steps.adduction.results import FlowsResult, MainResult, Site
from aep_steps.core.results import VOLUME_TOLERANCE, Note, notes_where
from aep_steps.operation.brief import OperationBrief
from aep_steps.operation.networks import JoinedNetwork
from aep_steps.pumps.results import StationResult
from aep_steps.storage.results import TankResult
from aep_steps.works.results import Control

Hourly = list[float]  # a flow in L/s for each hour of the day

_STAND_IN_DEPTH_M = 0.5
_STAND_IN_HOURS, _LEAST_VOLUME_M3 = 1.0, 10.0
FLOAT_TRAVEL, _LEAST_TRAVEL = 0.02, 0.002  # of the depth


@dataclass(frozen=True)
class Basin:
    """A tank, as one cylinder that holds all its cells."""

    tank: TankResult
    floor_m: float
    depth_m: float
    volume_m3: float
    plant_lps: Hourly  # what a plant ahead of it uses
    assumed_draw_lps: Hourly
    assumed_feed_lps: Hourly

    @property
    def area_m2(self) -> float:
        return self.volume_m3 / self.depth_m

    @property
    def reserve_m(self) -> float:
        return min(self.depth_m, self.tank.kept_m3 / self.area_m2)

    @property
    def full_m(self) -> float:
        """A hair under the top, where EPANET itself would shut the inlet before a rule could."""
        return self.depth_m - min(0.005, self.depth_m / 100)

    @property
    def spare_m(self) -> float:
        return self.full_m - self.reserve_m - self.tank.balancing_m3 / self.area_m2

    @property
    def reopen_m(self) -> float:
        """Like a pump's band, a float's travel takes at most a third of the height that the balancing leaves."""
        return self.full_m - min(max(self.spare_m / 3, _LEAST_TRAVEL * self.depth_m), FLOAT_TRAVEL * self.depth_m)

    @property
    def outflow_m3d(self) -> float:
        return self.tank.outflow_m3d + 3.6 * fsum(self.assumed_draw_lps)

    @property
    def start_m(self) -> float:
        """At midnight, on the cycle of its hourly balance."""
        level = self.full_m - self.tank.highest_running_m3 / self.area_m2
        return max(
            level - min(max(self.spare_m / 2, 0.002), FLOAT_TRAVEL * self.depth_m),
            min(self.reserve_m + 0.01, self.full_m),
        )


def basin_of(tank: TankResult, flows: FlowsResult) -> Basin:
    feeders = [each for each in (*flows.mains.values(), *flows.existing.values()) if each.end == tank.id]
    brought = [fsum(each.hourly_m3[hour] for each in feeders) / 3.6 for hour in range(24)]
    kept = flows.sites[tank.id].inflow_m3d / (3.6 * fsum(brought)) if any(brought) else 1.0
    depth = tank.top_m - tank.floor_m
    flow = max(tank.greatest_inflow_lps, tank.greatest_outflow_lps)
    return Basin(
        tank=tank,
        floor_m=tank.floor_m if depth > 0 else tank.floor_m - _STAND_IN_DEPTH_M,
        depth_m=depth if depth > 0 else _STAND_IN_DEPTH_M,
        volume_m3=tank.capacity_m3 or max(_LEAST_VOLUME_M3, 3.6 * flow * _STAND_IN_HOURS),
        plant_lps=[each * max(0.0, round(1 - kept, 9)) for each in brought],
        assumed_draw_lps=[0.0 if tank.outflow_m3d else each * kept for each in brought],
        assumed_feed_lps=[0.0 if feeders else row.inflow_m3 / 3.6 for row in tank.hours],
    )


@dataclass(frozen=True)
class Scheme:
    study: OperationBrief
    mains: list[MainResult]
    sites: dict[str, Site]
    arrivals: dict[str, Site]  # by main: of two that fill one tank, only one may pass through a plant
    stations: dict[str, StationResult]
    controls: list[Control]
    basins: dict[str, Basin]
    existing: dict[str, tuple[str, float]]  # by source, the tank that it fills and its flow
    zones_lps: dict[str, Hourly]
    networks: list[JoinedNetwork]

    @cached_property
    def edges(self) -> list[tuple[str, str]]:
        return [(main.start, main.end) for main in self.mains] + [(name, to) for name, (to, _) in self.existing.items()]

    def below(self, site: str) -> list[str]:
        """The site, and all that it feeds."""
        reached = [site]
        for each in reached:
            reached += [end for start, end in self.edges if start == each and end not in reached]
        return reached

    def band_m3(self, tank: str) -> float:
        """The most that the tank may lack before a feeder starts again."""
        basin = self.basins[tank]
        bands = [control.band_m3 or 0.0 for control in self.controls if control.tank == tank]
        return max([(basin.depth_m - basin.reopen_m) * basin.area_m2, *bands])

    def parts(self) -> list["Scheme"]:
        """Those that share no water, each of which can be run alone."""
        groups = [{name} for name in self.basins]
        for joined in [*map(set, self.edges), *(set(network.tanks) for network in self.networks)]:
            touched = [group for group in groups if group & joined]
            groups = [group for group in groups if not group & joined] + [joined.union(*touched)]
        return [
            replace(
                self,
                mains=[main for main in self.mains if main.end in group],
                basins={name: basin for name, basin in self.basins.items() if name in group},
                existing={name: works for name, works in self.existing.items() if name in group},
                networks=[network for network in self.networks if group.issuperset(network.tanks)],
            )
            for group in groups
        ]

    def limit_lps(self, main: MainResult) -> Hourly | None:
        """What the sun, or a yield that is too small, holds its flow to."""
        supply, station, transfer = self.study.sources.get(main.start), self.stations.get(main.id), main.transfer
        wanted, most = max(main.flow_lps, station.running_flow_lps if station else 0), None
        if supply and supply.yield_lps is not None and transfer.source_draw_lps:
            share = supply.yield_lps * main.flow_lps / transfer.source_draw_lps
            most = share if wanted > share * (1 + VOLUME_TOLERANCE) else None
        if transfer.solar:
            return [min(each / 3.6, wanted if most is None else most) for each in transfer.hourly_m3]
        return None if most is None else [most] * 24

    def stand_ins(self) -> list[Note]:
        notes = []
        for name, basin in self.basins.items():
            applies = {
                "stand_in_depth": basin.floor_m < basin.tank.floor_m,
                "stand_in_inlet": basin.tank.water_depth_m is None and basin.floor_m == basin.tank.floor_m,
                "stand_in_volume": not basin.tank.capacity_m3,
                "stand_in_draw": any(basin.assumed_draw_lps),
                "stand_in_feed": any(basin.assumed_feed_lps),
                "stand_in_plant": any(basin.plant_lps),
            }
            notes += notes_where(applies, name)
        for main in self.mains:
            applies = {
                "stand_in_sun": main.transfer.solar and main.has_station,
                "stand_in_yield": not main.transfer.solar and self.limit_lps(main) is not None,
                "stand_in_break_tanks": bool(main.built_tanks),
            }
            notes += notes_where(applies, main.id)
        return notes + [Note(code="stand_in_existing", subject=name) for name in self.existing]
