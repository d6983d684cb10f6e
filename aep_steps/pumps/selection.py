"""Choose a station's model and its number of duty pumps."""

from math import ceil

from aep_steps.pumps.curves import Pump, PumpSet
from aep_steps.pumps.duty import Duty
from aep_steps.pumps.generic import generic_pump
from aep_steps.pumps.results import Choice


def _layouts(duty: Duty, pump: Pump) -> list[PumpSet]:
    station, settings = duty.station, duty.settings
    # A borehole has room for one pump.
    single = duty.site.kind == "borehole"
    abreast = [station.duty] if station.duty else [1] if single else list(range(1, settings.max_duty + 1))
    in_line = [station.duty] if station.duty else [] if single else list(range(2, settings.max_series + 1))
    parallel = [PumpSet(pump, count) for count in abreast]
    series = [PumpSet(pump, count, "series") for count in in_line if count > 1]
    if station.arrangement == "series":
        return series or parallel
    # A number of pumps given with no arrangement means pumps side by side.
    return parallel if station.arrangement == "parallel" or station.duty else parallel + series


def _choice(duty: Duty, pumps: PumpSet) -> tuple[Choice, bool] | None:
    """The layout as it would run, and whether it is a good fit; None where it cannot reach the duty."""
    free_flow = duty.system.meeting_flow(duty.main.id, pumps.head, duty.system.design)
    option = duty.retained(duty.options(pumps, free_flow))
    if option is None or option.obstacle == "off_curve":
        return None
    low, high = duty.settings.preferred_range_pct
    flow = option.flow_lps or duty.flow
    required = pumps.npsh(flow)
    cavitates = (
        pumps.pump.type == "surface"
        and required is not None
        and duty.npsh_available(flow, duty.station.suction_head_m) < required + duty.settings.npsh_margin_m
    )
    oversized = max(pumps.head(duty.flow) / duty.head, flow / duty.flow) > 1 + duty.settings.max_excess_pct / 100
    installed = duty.flow * pumps.head(duty.flow) * (1 + duty.station.standby / pumps.duty)
    capital = duty.main.annuity * duty.economics.equipment_price_per_lps_m * installed
    choice = Choice(
        model=pumps.pump.model,
        duty=pumps.duty,
        arrangement=pumps.arrangement,
        best_flow_pct=option.best_flow_pct or 0,
        efficiency_pct=option.efficiency_pct or 0,
        energy_kwh=option.energy_kwh or 0,
        annual_cost=None if option.energy_cost is None else option.energy_cost + capital,
    )
    return choice, low <= choice.best_flow_pct <= high and not oversized and not cavitates


def _generic(duty: Duty) -> PumpSet:
    station = duty.station
    count = station.duty or (
        1 if duty.site.kind == "borehole" else ceil(duty.flow / duty.settings.generic_max_flow_lps)
    )
    series = station.arrangement == "series"
    flow, head = (duty.flow, duty.head / count) if series else (duty.flow / count, duty.head)
    npsh = duty.npsh_available(duty.flow, station.suction_head_m) if duty.pump_type == "surface" else None
    pump = generic_pump(flow, head, duty.pump_type, npsh, duty.settings)
    return PumpSet(pump, count, "series" if series else "parallel")


def select(duty: Duty, catalogue: list[Pump], skipped: int = 0) -> tuple[PumpSet, list[Choice]]:
    """The pumps retained, and every good fit from the cheapest on, less the first `skipped`."""
    imposed = duty.station.model
    models = [pump for pump in catalogue if (pump.model == imposed if imposed else pump.type == duty.pump_type)]
    layouts = [layout for pump in models for layout in _layouts(duty, pump)]
    able = [(layout, *rated) for layout in layouts if (rated := _choice(duty, layout))]
    able.sort(key=lambda row: (round(row[1].annual_cost or row[1].energy_kwh, 3), row[1].duty, row[1].model))
    kept = [row for row in able if row[2]] or (able if imposed else [])
    kept = kept[min(skipped, len(kept) - 1) if imposed else skipped :]
    if kept:
        return kept[0][0], [choice for _, choice, _ in kept]
    if imposed:
        return max(layouts, key=lambda layout: (layout.covers(duty.flow), layout.head(duty.flow))), []
    return _generic(duty), []
