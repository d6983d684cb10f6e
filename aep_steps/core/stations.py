"""A station known by its duty alone, with no curve: an intake's, a booster, or that of the irrigation."""

from dataclasses import dataclass
from math import ceil

from aep_steps.core.results import Result
from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.project.schema.base import default
from aep_steps.project.schema.study import Study


def motor_size(shaft_kw: float, margin_pct: float, sizes_kw: list[float]) -> float:
    needed = shaft_kw * (1 + margin_pct / 100)
    return min((size for size in sizes_kw if size >= needed), default=100 * ceil(needed / 100))


class PlainStation(Result):
    shaft_kw: float  # of all duty pumps
    drawn_kw: float
    duty: int
    standby: int
    motor_kw: float

    @property
    def motor_drawn_kw(self) -> float:
        """By one motor at its rating."""
        return self.motor_kw * self.drawn_kw / self.shaft_kw

    @property
    def installed_kw(self) -> float:
        return self.motor_kw * (self.duty + self.standby)


@dataclass(frozen=True)
class StationRules:
    pump_efficiency_pct: float
    motor_efficiency_pct: float
    motor_margin_pct: float
    motor_sizes_kw: list[float]
    greatest_pump_lps: float

    @classmethod
    def of(cls, study: Study) -> "StationRules":
        pumps = study.pumps
        return cls(
            study.economics.pump_efficiency_pct,
            pumps.motor_efficiency_pct,
            pumps.motor_margin_pct,
            pumps.motor_sizes_kw,
            pumps.generic_max_flow_lps,
        )

    def drawn_kw(self, flow_lps: float, head_m: float) -> float:
        return shaft_power_kw(flow_lps / 1000, head_m, self.pump_efficiency_pct) / (self.motor_efficiency_pct / 100)

    def station(self, flow_lps: float, head_m: float) -> PlainStation | None:
        """None where there is nothing to lift."""
        if flow_lps <= 0 or head_m <= 0:
            return None
        shaft = shaft_power_kw(flow_lps / 1000, head_m, self.pump_efficiency_pct)
        duty = ceil(flow_lps / self.greatest_pump_lps)
        return PlainStation(
            shaft_kw=shaft,
            drawn_kw=self.drawn_kw(flow_lps, head_m),
            duty=duty,
            standby=default("pumps.standby"),
            motor_kw=motor_size(shaft / duty, self.motor_margin_pct, self.motor_sizes_kw),
        )
