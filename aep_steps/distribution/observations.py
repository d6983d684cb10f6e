"""What a network's run showed, beyond its results: the matter of its checks."""

from dataclasses import dataclass, field

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags
from aep_steps.distribution.cases import GREATEST_LIFT_M, NEGATIVE_M
from aep_steps.distribution.period import Envelope
from aep_steps.distribution.tanks import TankWatch


@dataclass
class Observations:
    unconverged_s: list[int]
    dry_s: list[int]  # a served node is cut off
    unserved_s: list[int]  # or under negative pressure
    negative: list[str]
    lifts: list[str]  # pumps' suctions under a vacuum that a pump can draw
    least_at_s: dict[str, int]  # by node, where that is not at the steady peak
    highest_at_s: dict[str, int]
    pressure_driven: bool
    shortfall_pct: float
    shortfall_lps: float
    shortfall_at_s: int
    emptied: list[str]
    falling: list[str]
    shortened: bool
    mistakes: dict[str, list[str]]
    cut_off: list[str] = field(default_factory=list)
    unrenewed: list[str] = field(default_factory=list)  # their chlorine is that of the water that the run starts with
    hydrants: int = 0


def observe(envelope: Envelope, mistakes: dict[str, list[str]]) -> Observations:
    """While the model of the run is still open."""
    first, run = envelope.first, envelope.run
    assembly, model = run.assembly, run.assembly.model

    def named(flags: Flags, order: np.ndarray | None = None) -> list[str]:
        nodes = (
            np.flatnonzero(flags)
            if order is None
            else [node for node in np.argsort(order, kind="stable") if flags[node]]
        )
        return [model.node_ids[node] for node in nodes]

    pressures = np.fmin(first.least_flowing_heads, run.least_flowing_heads) - model.elevations
    negative = model.junctions & assembly.real_nodes & (pressures < NEGATIVE_M)
    suctions = np.isin(np.arange(len(pressures)), model.starts[model.link_types == en.PUMP])
    lifts = negative & suctions & ~assembly.served & (pressures > -GREATEST_LIFT_M)
    timed = len(run.times_s) > 1
    lower = timed & ((run is first) | (run.least_heads < first.least_heads - 1e-3))
    higher = timed & ~(run.highest_heads < envelope.low_demand_heads + 1e-3)
    steps = [
        step for each in (first, run) for step in zip(each.missing_lps, each.demands_lps, each.times_s, strict=True)
    ]
    missing, asked, time = max(steps, key=lambda step: step[0] / step[1] if step[1] else 0)
    watch, least = TankWatch(model), list(zip(run.times_s, run.least_pressures, strict=True))
    tanks = [model.node_ids[node] for node in watch.nodes]
    falls = watch.daily_falls(run.times_s, run.tank_levels)
    return Observations(
        unconverged_s=sorted({*first.unconverged_s, *run.unconverged_s}),
        dry_s=[time for time, pressure in least if pressure is None],
        unserved_s=[time for time, pressure in least if pressure is None or pressure < NEGATIVE_M],
        negative=named(negative & ~lifts, pressures),
        lifts=named(lifts),
        least_at_s=dict(zip(named(lower), run.least_at_s[lower].tolist(), strict=True)),
        highest_at_s=dict(zip(named(higher), run.highest_at_s[higher].tolist(), strict=True)),
        pressure_driven=en.getdemandmodel(model.project)[0] == en.PDA,
        shortfall_pct=100 * missing / asked if asked else 0.0,
        shortfall_lps=missing,
        shortfall_at_s=time,
        emptied=[tank for tank, empty in zip(tanks, watch.emptied(run.tank_levels), strict=True) if empty],
        falling=[tank for tank, fall in zip(tanks, falls, strict=True) if fall],
        shortened=assembly.own_demands and run.times_s[-1] < assembly.file_duration_s - 1,
        mistakes=mistakes,
    )
