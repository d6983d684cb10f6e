"""The time that chlorine has to act on the way to the first consumers."""

from dataclasses import dataclass
from math import fsum, inf

from aep_steps.adduction.results import MainResult
from aep_steps.storage.results import TankResult
from aep_steps.treatment.results import ContactLeg

Way = list[ContactLeg]  # empty where no water goes


def minutes_of(way: Way) -> float:
    return fsum(leg.time_min for leg in way) if way else inf


def _leg(kind: str, name: str, volume_m3: float, flow_lps: float, share: float = 1.0) -> ContactLeg:
    minutes = share * volume_m3 / (flow_lps / 1000) / 60
    return ContactLeg(kind=kind, id=name, volume_m3=volume_m3, flow_lps=flow_lps, share=share, time_min=minutes)


@dataclass(frozen=True)
class Paths:
    mains: list[MainResult]
    greatest_lps: dict[str, float]  # by main
    tanks: dict[str, TankResult]
    peaks_lps: dict[str, float]  # by tank
    baffling_factor: float

    def leaving(self, site: str) -> Way:
        """The quickest way along the mains that leave a site, to a tank where the water is drawn."""
        ways = [
            [_leg("main", main.id, main.volume_m3, flow), *onward]
            for main in self.mains
            if main.start == site and (flow := self.greatest_lps[main.id]) and (onward := self.entering(main.end))
        ]
        return min(ways, key=minutes_of, default=[])

    def entering(self, site: str) -> Way:
        if site not in self.tanks:
            return self.leaving(site)
        tank = self.tanks[site]
        flow = max(self.peaks_lps[site], 0 if tank.outflow_m3d else tank.greatest_inflow_lps)
        if not flow:
            return []
        stay = _leg("tank", site, tank.standing_m3, flow, self.baffling_factor)
        return [stay] if tank.serves else [stay, *self.leaving(site)]
