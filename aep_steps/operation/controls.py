"""The clocks and the levels that start a pump or open an inlet, as EPANET's rules."""

from dataclasses import dataclass, field

from aep_steps.adduction.results import MainResult, Transfer
from aep_steps.operation.inp_writer import InpWriter
from aep_steps.operation.scheme import Basin, Scheme
from aep_steps.project.schema.hours import hourly_shares, spans

RULE_STEP_S = 30
_ABOVE_FLOOR_M = 0.005
_ALWAYS = [(0.0, 24.0)]


def clock(hour: float) -> str:
    seconds = round(hour * 3600)
    return f"{seconds // 3600}:{seconds // 60 % 60:02d}:{seconds % 60:02d}"


def _between(start: float, end: float) -> list[str]:
    return [f"SYSTEM CLOCKTIME >= {clock(start)}"] + ([f"SYSTEM CLOCKTIME < {clock(end)}"] if end < 24 else [])


@dataclass(frozen=True)
class Switch:
    """It stops out of its hours, when all its tanks are full, or when the one that it draws from is low."""

    periods: list[tuple[float, float]]
    fills: dict[str, tuple[float, float]] = field(default_factory=dict)  # by tank, where it starts and stops
    draws: dict[str, tuple[float, float]] = field(default_factory=dict)  # where it stops, and may start again

    def is_on(self, hour: float, levels: dict[str, float]) -> bool:
        return (
            any(start <= hour < end for start, end in self.periods)
            and (not self.fills or any(levels[tank] < stop for tank, (_, stop) in self.fills.items()))
            and all(levels[tank] > low for tank, (low, _) in self.draws.items())
        )

    def write(self, inp: InpWriter, link: str, names: dict[str, str]) -> None:
        def level(tank: str, relation: str, value: float) -> str:
            return f"TANK {names[tank]} LEVEL {relation} {value:.4f}"

        shut, opened = f"LINK {link} STATUS IS CLOSED", f"LINK {link} STATUS IS OPEN"
        edges = [0.0, *(edge for period in self.periods for edge in period), 24.0]
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            if start < end:
                inp.rule(_between(start, end), shut, 3)
        if self.fills:
            inp.rule([level(tank, "ABOVE", stop) for tank, (_, stop) in self.fills.items()], shut, 2)
        for tank, (low, _) in self.draws.items():
            inp.rule([level(tank, "BELOW", low)], shut, 2)
        primed = [level(tank, "ABOVE", again) for tank, (_, again) in self.draws.items()]
        for tank, (start, _) in self.fills.items():
            inp.rule([level(tank, "BELOW", start), *primed], opened, 1)
        # Each period starts with the link open, unless a level forbids it.
        for start, end in self.periods if self.periods != _ALWAYS else ():
            inp.rule(_between(start, min(end, start + 3 * RULE_STEP_S / 3600)), opened, 1)


def _periods(transfer: Transfer) -> list[tuple[float, float]]:
    """A trunk whose branches keep other hours than its own follows them."""
    if not transfer.volume_m3d:
        return []
    if transfer.solar:
        flowing = [hour for hour, volume in enumerate(transfer.hourly_m3) if volume > 0]
        return [(float(flowing[0]), flowing[-1] + 1.0)]
    shares = hourly_shares(transfer.hours)
    if any(volume > 0 and not share for volume, share in zip(transfer.hourly_m3, shares, strict=True)):
        return _ALWAYS
    return spans(transfer.hours)


def float_valve(tank: str, basin: Basin) -> Switch:
    return Switch(_ALWAYS, {tank: (basin.reopen_m, basin.full_m)})


def switch_of(scheme: Scheme, main: MainResult) -> Switch:
    """That of its station, as the works chapter sets it; or else that of its inlet."""
    periods, basins = _periods(main.transfer), scheme.basins
    if main.id not in scheme.stations:
        return Switch(periods, float_valve(main.end, basins[main.end]).fills if main.end in basins else {})
    controls, fills, draws = [each for each in scheme.controls if each.main == main.id], {}, {}
    for control in controls:
        basin = basins[control.tank]
        # With several tanks, the float valve of one may have shut a little earlier.
        stop = basin.reopen_m - 0.002 if controls[1:] else basin.full_m
        start = basin.reopen_m if control.start_m is None else control.start_m - basin.floor_m
        fills[control.tank] = (min(max(start, basin.depth_m / 100), stop - basin.depth_m / 200), stop)
    if (sump := basins.get(main.start)) and controls:
        low = controls[0].dry_run_m - sump.floor_m if sump.tank.water_depth_m else sump.reserve_m
        useful_m = max(0.0, sump.depth_m - sump.reserve_m)
        fall_m_s = scheme.stations[main.id].greatest_flow_lps / 1000 / sump.area_m2
        # A rule acts up to one step late, and must still stop the pump above the draw-off.
        low = max(low, sump.reserve_m + min(_ABOVE_FLOOR_M + 2 * RULE_STEP_S * fall_m_s, useful_m / 2))
        rise = max(sump.full_m - sump.reopen_m, 3600 * fall_m_s / (4 * scheme.study.starts_per_hour))
        draws[main.start] = (low, low + min(rise, (sump.full_m - low) / 2))
    return Switch(periods, fills, draws)


def pump_stops(scheme: Scheme) -> dict[str, float]:
    """By tank, the level at which the first of the stations that draw from it is stopped."""
    stops = ((tank, low) for main in scheme.mains for tank, (low, _) in switch_of(scheme, main).draws.items())
    return dict(sorted(stops, key=lambda pair: pair[1]))
