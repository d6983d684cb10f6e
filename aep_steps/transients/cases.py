"""Every case that a line's protection must hold: each event, from each steady state, with each margin."""

from dataclasses import replace
from itertools import product

from aep_steps.transients.events import Devices, Event, Outcome, run_event, stopping_events
from aep_steps.transients.layout import Layout
from aep_steps.transients.refining import settled


class Cases:
    def __init__(self, layouts: list[Layout], sized_vessels: set[str]) -> None:
        """`sized_vessels` names the mains whose air volume, if they get a vessel, is ours to choose."""
        self.layouts, self.sized_vessels = layouts, sized_vessels
        self.plain = [
            replace(event, state=state) for state, layout in enumerate(layouts) for event in stopping_events(layout)
        ]
        self._last: tuple[Devices, dict[tuple[Event, bool], Outcome]] = {}, {}

    def _applicable(self, event: Event, devices: Devices) -> Event:
        """The event less the margins that change nothing with these devices."""
        layout = self.layouts[event.state]
        estimated = event.kind == "trip" and any(
            station.inertia_estimated and devices[name].pump_stop == "inertia"
            for name in event.subjects
            if (station := layout.spans[name].station)
        )
        vessels = any(devices[name].air_m3 for name in self.sized_vessels)
        return replace(
            event,
            less_inertia=event.less_inertia and estimated and layout.settings.least_inertia_pct < 100,
            less_air=event.less_air and vessels and layout.settings.air_margin_pct > 0,
        )

    def every(self, devices: Devices) -> list[Event]:
        """That of the design first."""
        events = (
            self._applicable(replace(event, less_inertia=inertia, less_air=air), devices)
            for inertia, air, event in product((False, True), (False, True), self.plain)
        )
        return list(dict.fromkeys(events))

    def likeliest(self) -> list[Event]:
        """Those that govern most often: all stopping at once, and each valve, with every margin."""
        first = {(event.kind, event.state): event for event in reversed(self.plain)}
        return [
            replace(event, less_inertia=True, less_air=True)
            for event in self.plain
            if event.kind == "closure"
            or (first["trip", event.state] is event and "alone" not in self.layouts[event.state].case)
        ]

    def _charged(self, devices: Devices, event: Event) -> Devices:
        """A vessel holds its air volume in the design's state. In another, that air has had time to settle."""
        design, layout, charged = self.layouts[0], self.layouts[event.state], dict(devices)
        for name, device in devices.items():
            if device.air_m3:
                span, place = design.spans[name], 0 if design.spans[name].main.driven else -1
                offset = design.atmosphere - span.main.profile[place].ground_m - (device.water_height_m or 0)
                head = design.rest_head or 0 if event.kind == "start" else layout.spans[name].steady[place]
                air = device.air_m3 * float(max(span.steady[place] + offset, 1) / max(head + offset, 1))
                lost = design.settings.air_margin_pct / 100 if event.less_air and name in self.sized_vessels else 0
                charged[name] = device.but(air_m3=air * (1 - lost))
        return charged

    def run(self, devices: Devices, event: Event, rough: bool = False) -> Outcome:
        event = self._applicable(event, devices)
        if self._last[0] != devices:
            self._last = devices, {}
        known, layout = self._last[1], self.layouts[event.state]
        if (event, rough) not in known:
            charged = self._charged(devices, event)
            known[event, rough] = (
                run_event(layout, charged, event) if rough else settled(layout, charged, self.run(devices, event, True))
            )
        return known[event, rough]

    def outcomes(self, devices: Devices) -> list[Outcome]:
        return [self.run(devices, event) for event in self.every(devices)]

    def terms(self, event: Event) -> list[str]:
        company = ("design_flow", *(("together", "alone", "tank_empty") if event.kind == "start" else ()))
        state = [term for term in self.layouts[event.state].case if term not in company]
        state += ["less_inertia"] if event.less_inertia else []
        state += ["less_air"] if event.less_air else []
        return [event.kind, *state]
