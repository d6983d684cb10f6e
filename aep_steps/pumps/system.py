"""The head that a line asks of its stations, and the flows at which their curves meet it."""

from dataclasses import dataclass
from math import fsum

import numpy as np
from scipy.optimize import brentq

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.hydraulics.grades import Floats
from aep_steps.pumps.curves import Curve

_MOST_SWEEPS = 500


@dataclass(frozen=True)
class Conditions:
    """By default those of the design, which ask the most head."""

    source_high: bool = False
    tank_empty: bool = False
    pipe_new: bool = False


def _passes(main: MainResult, above_m: float) -> Floats:
    """The levels that the grade line may fail to clear, and the share of the main's loss upstream of each."""
    start, loss = main.profile[0].head_m, main.chosen.head_loss_m or 1
    points = [(each.clear_m, (start - each.head_m) / loss) for each in main.profile if each.clear_m > above_m]
    return np.array([(-np.inf, 0.0), *points]).T


class System:
    """Flows are in L/s, by the main of each station. Valves keep the design shares where a main divides."""

    def __init__(self, line: LineResult, viscosity: float, conditions: Conditions | None = None) -> None:
        self.line, self.viscosity, self.conditions = line, viscosity, conditions or Conditions()
        self.mains = {main.id: main for main in line.mains}
        self.design = {main.id: main.flow_lps for main in line.mains if main.has_station}
        lowest = min((site.low_arrival_m for site in line.sites.values() if site.low_arrival_m is not None), default=0)
        self._passes = {main.id: _passes(main, lowest) for main in line.mains}

    def suction_level(self, name: str) -> float:
        site = self.line.sites[self.mains[name].start]
        return (site.top_m if self.conditions.source_high else site.draw_m) or 0.0

    def arrival(self, site: str) -> float | None:
        return self.line.sites[site].low_arrival_m if self.conditions.tank_empty else self.line.sites[site].arrival_m

    @property
    def case(self) -> list[str]:
        """Its conditions, for the ranges that this line has."""
        starts = [self.line.sites[self.mains[name].start] for name in self.design]
        ends = [self.line.sites[main.end] for main in self.line.mains]
        at = self.conditions
        ranges = {
            "source_high" if at.source_high else "source_low": any(site.top_m != site.draw_m for site in starts),
            "tank_empty" if at.tank_empty else "tank_full": any(site.low_arrival_m != site.arrival_m for site in ends),
            "pipe_new" if at.pipe_new else "pipe_aged": any(main.ages for main in self.line.mains),
        }
        return [term for term, present in ranges.items() if present]

    def _leaving(self, site: str) -> list[MainResult]:
        return [main for main in self.line.mains if main.start == site]

    def flows(self, stations: dict[str, float]) -> dict[str, float]:
        flows: dict[str, float] = {}
        for main in self.line.mains:
            if self.line.sites[main.start].kind != "junction" or not main.flow_lps:
                flows[main.id] = stations.get(main.id, main.flow_lps)
            else:
                arriving = fsum(flows[feeder.id] for feeder in self.line.mains if feeder.end == main.start)
                flows[main.id] = arriving * main.flow_lps / fsum(each.flow_lps for each in self._leaving(main.start))
        return flows

    def start_head(self, main: MainResult, flows: dict[str, float]) -> float:
        """The least that reaches its end, and clears any pass on the way."""
        end = self.arrival(main.end)
        if end is None:
            end = max(self.start_head(each, flows) for each in self._leaving(main.end))
        loss, (levels, shares) = self.loss(main, flows[main.id]), self._passes[main.id]
        return max(end + loss, float((levels + shares * loss).max()))

    def loss(self, main: MainResult, flow_lps: float) -> float:
        return main.loss_m(flow_lps, self.viscosity, self.conditions.pipe_new)

    def suction_loss(self, name: str, flow: float) -> float:
        return self.mains[name].suction_loss_m * (flow / self.design[name]) ** 2

    def head(self, name: str, stations: dict[str, float]) -> float:
        start = self.start_head(self.mains[name], self.flows(stations))
        return start - self.suction_level(name) + self.suction_loss(name, stations[name])

    def meeting_flow(self, name: str, curve: Curve, stations: dict[str, float]) -> float:
        """Where one station's curve meets the system, the others holding their flows; 0 if it cannot open."""

        def surplus(flow: float) -> float:
            return curve(flow) - self.head(name, stations | {name: flow})

        # A drooping curve may start under the static head and still deliver, so look for its last crossing.
        trials = [self.design[name] * factor for factor in (1, 0.5, 0.25, 0.1, 0.01, 0)]
        low = next((flow for flow in trials if surplus(flow) > 0), None)
        if low is None:
            return 0.0
        high = max(low, 0.01 * self.design[name]) * 1.5
        for _ in range(60):
            if surplus(high) <= 0:
                return float(brentq(surplus, low, high, xtol=1e-11))
            low, high = high, high * 1.5
        return low

    def operating_flows(self, curves: dict[str, Curve]) -> dict[str, float]:
        """The stations in `curves` running together, and the others stopped."""
        flows = {name: flow if name in curves else 0.0 for name, flow in self.design.items()}
        for _ in range(_MOST_SWEEPS):
            before = dict(flows)
            for name, curve in curves.items():
                flows[name] = self.meeting_flow(name, curve, flows)
            if all(abs(flows[name] - before[name]) < 1e-8 * self.design[name] for name in flows):
                break
        return flows
