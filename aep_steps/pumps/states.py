"""A station as it is adjusted, and the steady states that a line passes through."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.pumps.curves import PumpSet
from aep_steps.pumps.duty import Duty
from aep_steps.pumps.results import AdjustmentOption, Choice, LonePump, OperatingState, StationPoint
from aep_steps.pumps.system import Conditions, System

# The design asks the most head; the last of these gives the most flow, and the one before it the least NPSH.
_CONDITIONS = (Conditions(), Conditions(False, True, True), Conditions(True, True, True))


@dataclass(frozen=True)
class AdjustedStation:
    duty: Duty
    rated: PumpSet
    choices: list[Choice]
    options: list[AdjustmentOption]
    option: AdjustmentOption | None

    def _setting(self, method: str) -> float | None:
        return self.option.setting if self.option and self.option.method == method else None

    @property
    def adjusted(self) -> PumpSet:
        return replace(
            self.rated, speed=(self._setting("speed") or 100) / 100, trim=(self._setting("trim") or 100) / 100
        )

    def throttle(self, flow: float) -> float:
        return (self._setting("throttle") or 0) * (flow / self.duty.flow) ** 2

    def net_head(self, flow: float) -> float:
        return self.adjusted.head(flow) - self.throttle(flow)

    def shaft_kw(self, flow: float) -> float:
        """Of one pump."""
        pumps = self.adjusted
        return shaft_power_kw(flow / 1000, max(0.0, pumps.head(flow)), pumps.efficiency(flow)) / pumps.duty


def _state(system: System, running: dict[str, AdjustedStation], company: list[str]) -> OperatingState:
    found = system.operating_flows({name: station.net_head for name, station in running.items()})
    flows = system.flows(found)
    return OperatingState(
        case=[*company, *system.case] or ["design_flow"],
        points={
            name: StationPoint(
                flow_lps=found[name],
                head_m=station.adjusted.head(found[name]),
                shaft_kw=station.shaft_kw(found[name]),
                suction_level_m=system.suction_level(name),
            )
            for name, station in running.items()
        },
        flows_lps=flows,
        losses_m={main.id: system.loss(main, flows[main.id]) for main in system.line.mains},
        starts_m={main.id: system.start_head(main, flows) for main in system.line.mains if main.driven},
        arrivals_m={site: level for site in system.line.sites if (level := system.arrival(site)) is not None},
    )


def _distinct(design: System, tried: tuple[Conditions, ...]) -> list[System]:
    """Conditions that differ only in a range that the line lacks are one."""
    systems: dict[tuple[str, ...], System] = {}
    for conditions in tried:
        system = System(design.line, design.viscosity, conditions)
        systems.setdefault(tuple(system.case), system)
    return list(systems.values())


def operating_states(design: System, stations: dict[str, AdjustedStation]) -> Iterator[OperatingState]:
    """All stations together and each alone, at both ends of each range that the line has."""
    for system in _distinct(design, _CONDITIONS if stations else _CONDITIONS[:1]):
        yield _state(system, stations, ["together"] if len(stations) > 1 else [])
        for name in stations if len(stations) > 1 else ():
            yield _state(system, {name: stations[name]}, ["alone"])


def lone_pump(station: AdjustedStation, suction_head_m: float) -> Iterator[LonePump]:
    """With the other stations stopped, from the lowest suction level and then from the highest."""
    duty, name = station.duty, station.duty.main.id
    one = replace(station, rated=replace(station.rated, duty=1))
    for system in _distinct(duty.system, _CONDITIONS[1:]) if station.rated.abreast > 1 else []:
        flow, level = system.operating_flows({name: one.net_head})[name], system.suction_level(name)
        yield LonePump(
            case=["one_pump", *system.case],
            suction_level_m=level,
            flow_lps=flow,
            head_m=one.adjusted.head(flow),
            shaft_kw=one.shaft_kw(flow),
            # The suction loss is the station's, and mostly in each pump's own branch.
            npsh_available_m=duty.npsh_available(
                flow * station.rated.abreast, suction_head_m + level - (duty.site.draw_m or 0.0)
            ),
            npsh_required_m=one.adjusted.npsh(flow),
            curve_end_lps=one.adjusted.pump.greatest_flow * one.adjusted.flow_scale,
        )
