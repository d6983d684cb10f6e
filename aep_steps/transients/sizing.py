"""Find the least protection that keeps a line within its limits."""

from dataclasses import astuple, dataclass
from math import inf

import numpy as np

from aep_steps.core.bisection import first_passing
from aep_steps.project.schema.transients import DeviceKind, Protection
from aep_steps.transients.cases import Cases
from aep_steps.transients.devices import JET_RATIOS, SIZED_KEY, device_of, sizes
from aep_steps.transients.events import Devices, Event, Outcome
from aep_steps.transients.layout import Layout
from aep_steps.transients.results import Device

# Under the precision of any survey; a pipe that starts level with its tank's floor stands exactly on the limit.
TOLERANCE_M = 0.01
# Where no size passes, the one retained comes this close to the best that can be done.
_CONCESSION_M = 0.5
# A wider nozzle than the customary one must save this share of the air.
_WORTHWHILE_SAVING = 1 / 3
# Slower closures are tried too: the swing left after a closure does not fall steadily with its time.
_SLOWER_RUNGS = (1, 2, 4, 6, 9, 14)
_COMMON_RUNGS = 100
_START_RAMPS_S = (2, 3, 5, 8, 10, 15, 20, 30, 45, 60, 90, 120, 180, 300)


@dataclass(frozen=True)
class Excess:
    """Metres past the class, and under the least pressure, at the worst point."""

    high: float = 0.0
    low: float = 0.0

    def within(self, allowed: "Excess") -> bool:
        return self.high <= allowed.high + TOLERANCE_M and self.low <= allowed.low + TOLERANCE_M

    def conceding(self, best: "Excess") -> "Excess":
        """These limits, eased on the side where even the best protection misses them."""
        return Excess(
            self.high if best.high <= self.high + TOLERANCE_M else best.high + _CONCESSION_M,
            self.low if best.low <= self.low + TOLERANCE_M else best.low + _CONCESSION_M,
        )


def excess(layout: Layout, outcome: Outcome) -> Excess:
    high = low = -inf
    for name, span in layout.spans.items():
        high = max(high, float((outcome.highest[name] - span.levels - span.limits).max()) + span.level_allowance)
        low = max(low, layout.settings.min_pressure_m - float((outcome.lowest[name] - span.levels).min()))
    return Excess(high, low)


class Sizer:
    def __init__(self, layouts: list[Layout], protections: list[Protection]) -> None:
        """`layouts` holds the line in each of its steady states, that of the design first."""
        self.layout = layout = layouts[0]
        rows = {protection.main: protection for protection in protections}
        self.given = {name: rows.get(name) or Protection(main=name) for name in layout.spans}
        self.cases = Cases(layouts, {name for name, row in self.given.items() if row.air_m3 is None})
        self.events, self._plain_grid = self.cases.likeliest(), False
        self.bare = {
            name: Device(pump_stop=row.pump_stop or layout.settings.pump_stop) for name, row in self.given.items()
        }
        self.unspecified = [
            name
            for name, span in layout.spans.items()
            if self.given[name].named_device is None and (span.station or layout.closes(span))
        ]

    def outcomes(self, devices: Devices) -> list[Outcome]:
        return [self.cases.run(devices, event) for event in self.events]

    def worst(self, devices: Devices) -> Excess:
        found = [excess(self.layout, outcome) for outcome in self.outcomes(devices)]
        return Excess(max(each.high for each in found), max(each.low for each in found))

    def passes(self, devices: Devices, allowed: Excess) -> bool:
        """What fails on the plain grid needs no finer one."""
        grids = (True,) if self._plain_grid else (True, False)
        outcomes = (self.cases.run(devices, event, rough) for rough in grids for event in self.events)
        return all(excess(self.layout, outcome).within(allowed) for outcome in outcomes)

    def _devices(self, at_stations: DeviceKind, jet_ratio: float = JET_RATIOS[0]) -> Devices:
        devices = {}
        for name, span in self.layout.spans.items():
            own: DeviceKind = "none" if name not in self.unspecified else at_stations if span.station else "closure"
            devices[name] = device_of(
                self.layout, span, self.given[name], self.given[name].named_device or own, jet_ratio
            )
        return devices

    def _ladders(self, devices: Devices) -> dict[str, list[Device]]:
        return {
            name: [
                device.model_copy(update={key: size}) for size in sizes(self.layout, self.layout.spans[name], device)
            ]
            for name, device in devices.items()
            if (key := SIZED_KEY.get(device.kind)) and getattr(device, key) is None
        }

    def _largest(self, devices: Devices) -> Devices:
        return devices | {name: ladder[-1] for name, ladder in self._ladders(devices).items()}

    def _shrink(self, devices: Devices, name: str, ladder: list[Device], allowed: Excess) -> Device:
        """The least size of one device, the others as they are."""
        nothing = Device(pump_stop=ladder[0].pump_stop, air_valves_m=ladder[0].air_valves_m)
        if name in self.unspecified and self.passes(devices | {name: nothing}, allowed):
            return nothing
        ladder = ladder[: ladder.index(devices[name]) + 1]

        def passes(rung: int) -> bool:
            return self.passes(devices | {name: ladder[rung]}, allowed)

        rung = first_passing(len(ladder), passes)
        if ladder[0].kind != "closure":
            while rung >= 2 and passes(rung - 2):
                rung = first_passing(rung - 1, passes)
            return ladder[rung]
        while unsafe := [
            rung + step for step in _SLOWER_RUNGS if rung + step < len(ladder) and not passes(rung + step)
        ]:
            rung = next(slower for slower in range(unsafe[-1] + 1, len(ladder)) if passes(slower))
        return ladder[rung]

    def _smallest(self, devices: Devices, allowed: Excess) -> Devices | None:
        """All devices grow together until the line passes, so that they share the duty; then each shrinks alone."""
        ladders = self._ladders(devices)

        def together(rung: int) -> Devices:
            return devices | {
                name: each[-1 if each[0].kind == "closure" else rung * (len(each) - 1) // _COMMON_RUNGS]
                for name, each in ladders.items()
            }

        # Large vessels swing slowly and cost most to simulate, so they are tried last.
        trials = [_COMMON_RUNGS * share // 10 for share in (5, 7, 10)] if ladders else [0]
        rung = next((rung for rung in trials if self.passes(together(rung), allowed)), None)
        if rung is None:
            return None
        if len(ladders) > 1:
            rung = first_passing(rung + 1, lambda lower: self.passes(together(lower), allowed))
        current = together(rung)
        for name, ladder in ladders.items():
            current = current | {name: self._shrink(current, name, ladder, allowed)}
        return current

    def _with_air_valves(self, devices: Devices) -> Devices:
        """Add a valve at the lowest pressure until the largest devices pass, where the study leaves that open."""
        free = bool(self.unspecified) or any(
            row.device == "air_valves" and not row.air_valves_m for row in self.given.values()
        )
        for _ in range(self.layout.settings.max_air_valves if free else 0):
            outcomes = self.outcomes(self._largest(devices))
            pressure, name, chainage = min(
                (float(pressures.min()), name, float(span.chainages[pressures.argmin()]))
                for outcome in outcomes
                for name, span in self.layout.spans.items()
                if self.given[name].device != "none"
                for pressures in [outcome.lowest[name] - span.levels]
            )
            span, placed = self.layout.spans[name], devices[name].air_valves_m
            crowded = any(span.nearest(chainage) == span.nearest(other) for other in placed)
            flooded = np.interp(chainage, span.chainages, span.steady - span.levels) < 0
            # An air valve holds atmospheric pressure and no more; on a pipe that runs in suction it breaks the flow.
            if pressure >= min(0.0, self.layout.settings.min_pressure_m) - TOLERANCE_M or crowded or flooded:
                break
            devices = devices | {name: devices[name].model_copy(update={"air_valves_m": sorted([*placed, chainage])})}
        return devices

    def _sized_vessels(self, allowed: Excess) -> Devices | None:
        best, tried = None, []
        for ratio in JET_RATIOS:
            devices = self._devices("air_vessel", ratio)
            if devices in tried:
                continue
            tried.append(devices)
            if best:
                airs = {name: air for name in self._ladders(devices) if (air := best[name].air_m3)}
                saved = {name: {"air_m3": air * (1 - _WORTHWHILE_SAVING)} for name, air in airs.items()}
                trial = best | {name: devices[name].model_copy(update=update) for name, update in saved.items()}
                if not airs or not self.passes(trial, allowed):
                    continue
            best = self._smallest(devices, allowed) or best
        return best

    def _tower_fits(self) -> bool:
        spans = [self.layout.spans[name] for name in self.unspecified if self.layout.spans[name].station]
        return bool(spans) and all(s.start_head - s.levels[0] < self.layout.settings.max_tower_m for s in spans)

    def size(self) -> Devices:
        """On the likeliest cases; then again with each other case that the result does not hold."""
        while True:
            # The plain grid is quicker, and the size that it gives often holds on a finer one.
            for plain_grid in (True, False):
                self._plain_grid = plain_grid
                devices, allowed = self._sized()
                if all(excess(self.layout, outcome).within(allowed) for outcome in self.outcomes(devices)):
                    break
            missed = [
                event
                for event in self.cases.every(devices)
                if event not in self.events and not excess(self.layout, self.cases.run(devices, event)).within(allowed)
            ]
            if not missed:
                return devices
            self.events = missed + self.events

    def _sized(self) -> tuple[Devices, Excess]:
        """A vessel or a closure time; then with air valves; then a tower; at worst the closest of these."""
        allowed = Excess()
        only_air_valves = any(row.device == "air_valves" for row in self.given.values())
        nothing = self._devices("none")
        if not self._ladders(nothing) and self.passes(nothing, allowed):
            return nothing, allowed
        if not only_air_valves and (sized := self._sized_vessels(allowed)):
            return sized, allowed
        plain = self._devices("air_vessel", JET_RATIOS[-1])
        attempts = [plain, self._with_air_valves(plain)]
        if self._tower_fits():
            attempts += [self._devices("surge_tower"), self._with_air_valves(self._devices("surge_tower"))]
        rated = [(self.worst(self._largest(devices)), devices) for devices in attempts]
        # The simplest attempt wins unless another is clearly better.
        best, devices = min(
            rated, key=lambda pair: np.ceil((max(0, pair[0].high) + max(0, pair[0].low) - TOLERANCE_M) * 4)
        )
        allowed = allowed.conceding(best)
        return self._smallest(devices, allowed) or self._largest(devices), allowed

    def start_up(self, devices: Devices, name: str) -> tuple[Outcome, bool]:
        """A start at the shortest safe ramp, or at the one imposed, and whether a direct start is safe."""
        direct = self.layout.settings.direct_start_s
        states = [state for state, layout in enumerate(self.cases.layouts) if layout.spans[name].station]
        # The line starts from rest, so of a state only the suction level counts.
        highest = max(
            states, key=lambda state: getattr(self.cases.layouts[state].spans[name].station, "suction_level_m", 0)
        )

        def worst(ramp: float) -> Outcome:
            events = (
                Event("start", (name,), ramp, state, less_air=air) for state in (0, highest) for air in (False, True)
            )
            outcomes = (self.cases.run(devices, event) for event in events)
            return max(outcomes, key=lambda outcome: max(astuple(excess(self.layout, outcome))))

        outcome = worst(direct)
        direct_is_safe = excess(self.layout, outcome).within(Excess())
        imposed = self.given[name].start_ramp_s
        for ramp in [imposed] if imposed else [] if direct_is_safe else [r for r in _START_RAMPS_S if r > direct]:
            outcome = worst(ramp)
            if excess(self.layout, outcome).within(Excess()):
                break
        return outcome, direct_is_safe
