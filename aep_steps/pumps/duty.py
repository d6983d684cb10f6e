"""What one station must do, and the four ways to bring its pumps to that flow."""

from dataclasses import dataclass, replace

from scipy.optimize import brentq

from aep_steps.adduction.results import MainResult, Site
from aep_steps.core.economics import DAYS_PER_YEAR, energy_cost
from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.hydraulics.water import WaterProperties, atmospheric_head
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.pumps import Adjustment, PumpSettings, PumpType, Station
from aep_steps.pumps.curves import PumpSet
from aep_steps.pumps.results import AdjustmentOption
from aep_steps.pumps.system import System

# Curves are read off charts: a pump this close under its duty head is taken to reach it.
_HEAD_TOLERANCE = 1e-3
# These make a method a poor choice, but the user may still impose it.
SOFT_OBSTACLES = ("shared_main", "over_yield", "too_fast")


@dataclass(frozen=True)
class Duty:
    main: MainResult
    site: Site
    station: Station
    system: System
    settings: PumpSettings
    economics: Economics
    water: WaterProperties
    yield_lps: float | None
    fastest_ms: float | None

    @property
    def flow(self) -> float:
        return self.main.flow_lps

    @property
    def head(self) -> float:
        return self.main.chosen.total_head_m or 0.0

    @property
    def pump_type(self) -> PumpType:
        return "submersible" if self.site.kind in ("borehole", "well") else "surface"

    @property
    def atmospheric_m(self) -> float:
        return atmospheric_head(self.site.ground_m, self.water.density)

    @property
    def wanted_adjustment(self) -> str:
        return self.station.adjustment or self.settings.adjustment

    def npsh_available(self, flow: float, suction_head_m: float) -> float:
        return (
            self.atmospheric_m + suction_head_m - self.system.suction_loss(self.main.id, flow) - self.water.vapour_head
        )

    def reached_by(self, pumps: PumpSet) -> bool:
        return pumps.head(self.flow) >= self.head * (1 - _HEAD_TOLERANCE)

    def drawn_kw(self, shaft_kw: float, method: Adjustment | None) -> float:
        drive = self.settings.drive_efficiency_pct / 100 if method == "speed" else 1.0
        return shaft_kw / (self.settings.motor_efficiency_pct / 100) / drive

    def hours_at(self, flow: float) -> float:
        return self.main.transfer.hours_per_day * self.flow / flow

    def ratio(self, pumps: PumpSet, field: str) -> float | None:
        """The `speed` or `trim` ratio whose curve passes through the duty point."""

        def surplus(ratio: float) -> float:
            scaled = replace(pumps, speed=ratio) if field == "speed" else replace(pumps, trim=ratio)
            return scaled.head(self.flow) - self.head

        for step in range(40, 2, -1):
            low, high = (step - 1) / 20, step / 20
            if surplus(low) < 0 <= surplus(high):
                return float(brentq(surplus, low, high, xtol=1e-12))
        return None

    def _costed(
        self, method: Adjustment, pumps: PumpSet, flow: float, setting: float, obstacle: str | None
    ) -> AdjustmentOption:
        shaft = shaft_power_kw(flow / 1000, pumps.head(flow), pumps.efficiency(flow))
        drawn = self.drawn_kw(shaft, method)
        energy = drawn * self.hours_at(flow) * DAYS_PER_YEAR
        return AdjustmentOption(
            method=method,
            obstacle=obstacle if pumps.covers(flow) else "off_curve",
            setting=setting,
            flow_lps=flow,
            head_m=pumps.head(flow),
            efficiency_pct=pumps.efficiency(flow),
            best_flow_pct=pumps.best_flow_pct(flow),
            shaft_kw=shaft,
            energy_kwh=energy,
            energy_cost=energy_cost(self.economics, self.main.transfer.hours, energy, drawn),
        )

    def _by_hours(self, pumps: PumpSet, free_flow: float) -> AdjustmentOption:
        if free_flow <= 0 or self.hours_at(free_flow) > 24 * (1 + 5 * _HEAD_TOLERANCE):
            return AdjustmentOption(method="hours", obstacle="too_weak")
        obstacle = None
        if self.yield_lps is not None and free_flow > self.yield_lps * (1 + 1e-6):
            obstacle = "over_yield"
        elif len(self.system.design) > 1:
            obstacle = "shared_main"
        elif self.fastest_ms and self.main.chosen.velocity_ms * free_flow / self.flow > self.fastest_ms:
            obstacle = "too_fast"
        return self._costed("hours", pumps, free_flow, self.hours_at(free_flow), obstacle)

    def options(self, pumps: PumpSet, free_flow: float) -> list[AdjustmentOption]:
        """The simplest method first. None of them can help a pump that is too weak."""
        if not self.reached_by(pumps):
            methods: tuple[Adjustment, ...] = ("throttle", "hours", "trim", "speed")
            return [AdjustmentOption(method=method, obstacle="too_weak") for method in methods]
        options = [
            self._costed("throttle", pumps, self.flow, max(0.0, pumps.head(self.flow) - self.head), None),
            self._by_hours(pumps, free_flow),
        ]
        trim, speed = self.ratio(pumps, "trim"), self.ratio(pumps, "speed")
        if pumps.pump.type == "submersible" or trim is None:
            options.append(AdjustmentOption(method="trim", obstacle="submersible" if trim else "off_curve"))
        else:
            obstacle = "too_deep" if 100 * (1 - trim) > self.settings.max_trim_pct else None
            options.append(self._costed("trim", replace(pumps, trim=trim), self.flow, 100 * trim, obstacle))
        if speed is None:
            return [*options, AdjustmentOption(method="speed", obstacle="off_curve")]
        obstacle = "too_slow" if 100 * speed < self.settings.min_speed_pct else None
        return [*options, self._costed("speed", replace(pumps, speed=speed), self.flow, 100 * speed, obstacle)]

    def retained(self, options: list[AdjustmentOption]) -> AdjustmentOption | None:
        """The method asked for where it can work, else the cheapest."""
        for option in options:
            if option.method == self.wanted_adjustment and option.obstacle in (None, *SOFT_OBSTACLES):
                return option
        usable = [option for option in options if option.obstacle is None]
        if not usable:
            # Off the end of its curve a pump is still throttled to the flow; the duty check reports it.
            return options[0] if options[0].flow_lps else None
        return min(usable, key=lambda option: round(option.energy_cost or option.energy_kwh or 0, 3))
