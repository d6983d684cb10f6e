"""The time that chlorine has to act on the way to the first consumers."""

from dataclasses import dataclass
from math import inf

from aep_steps.adduction.results import MainResult
from aep_steps.storage.results import TankResult


@dataclass(frozen=True)
class Paths:
    mains: list[MainResult]
    greatest_lps: dict[str, float]  # by main
    tanks: dict[str, TankResult]
    baffling_factor: float

    def _in_tank(self, tank: TankResult) -> float:
        flow = max(tank.peak_outflow_lps, 0 if tank.outflow_m3d else tank.greatest_inflow_lps)
        lowest_m3 = tank.standing_m3
        return self.baffling_factor * lowest_m3 / (flow / 1000) / 60 if flow else inf

    def leaving(self, site: str) -> tuple[float, str]:
        """The least minutes along the mains that leave a site, and the tank where the water is then drawn."""
        times = [
            (main.volume_m3 / (flow / 1000) / 60 + minutes, tank)
            for main in self.mains
            if main.start == site and (flow := self.greatest_lps[main.id])
            for minutes, tank in [self.entering(main.end)]
        ]
        return min(times, default=(inf, site))

    def entering(self, site: str) -> tuple[float, str]:
        if site not in self.tanks:
            return self.leaving(site)
        tank, (onward, last) = self.tanks[site], self.leaving(site)
        return (self._in_tank(tank), site) if tank.serves or onward == inf else (self._in_tank(tank) + onward, last)
