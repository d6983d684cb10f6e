"""Propose reducing valves for the nodes whose pressure is too high, and prove them."""

from dataclasses import replace
from math import floor

import numpy as np

from aep_steps.core.epanet import Flags, State
from aep_steps.distribution.assembly import Assembly, Design, assembled
from aep_steps.distribution.brief import NetworkBrief, ZoneDraw
from aep_steps.distribution.moments import freeze
from aep_steps.distribution.period import Envelope, envelope_of
from aep_steps.distribution.results import PressureZone, ProposedValve, Zoning
from aep_steps.project.schema.distribution import ReducingValve

_MOST_TIERS = 8
_SETTING_MARGIN_M = 1.0
_TOLERANCE_M = 0.001


def _low_ground(assembly: Assembly, too_high: Flags) -> Flags:
    """Those nodes, and all that can only be reached through them."""
    model = assembly.model
    return too_high | ~model.fed(~too_high[model.starts] & ~too_high[model.ends])


def _tier(
    assembly: Assembly, envelope: Envelope, peak: State, most_m: float
) -> list[tuple[list[ReducingValve], PressureZone]]:
    model, least_m = assembly.model, assembly.brief.least_pressure_m
    ground = model.elevations
    low = _low_ground(assembly, assembly.served & (envelope.highest_heads - ground > most_m + _TOLERANCE_M))
    labels, valved = (
        model.regions(low[model.starts] & low[model.ends]),
        {each.pipe for each in assembly.valves.values()},
    )
    tiers = []
    for label in np.unique(labels[low]):
        inside = low & (labels == label)
        crossing = np.flatnonzero(assembly.laid & assembly.real_links & (inside[model.starts] != inside[model.ends]))
        entries = {
            model.link_ids[link]: assembly.ends[link][int(inside[model.ends[link]])]
            for link in crossing.tolist()
            if model.link_ids[link] not in valved
        }
        nodes, served = [model.node_ids.index(name) for name in entries.values()], inside & assembly.served
        if not nodes or not model.junctions[nodes].all():
            continue
        # As low as the lowest node asks, unless the highest then lacks pressure: the rest is a further zone.
        needed = (ground + least_m + peak.heads[nodes].max() - peak.heads)[served].max() + _SETTING_MARGIN_M
        allowed = [level + most_m - _SETTING_MARGIN_M for level in (ground[served].min(), ground[nodes].min())]
        head = floor(min(max(allowed[0], needed), allowed[1]))
        valves = [
            ReducingValve(pipe=pipe, node=name, pressure_m=max(1.0, round(head - ground[node], 1)))
            for (pipe, name), node in zip(entries.items(), nodes, strict=True)
        ]
        proposed = [ProposedValve(pipe=each.pipe, node=each.node or "", pressure_m=each.pressure_m) for each in valves]
        tiers.append((valves, PressureZone(head_m=head, nodes=int(served.sum()), valves=proposed)))
    return tiers


def propose_zones(brief: NetworkBrief, draw: ZoneDraw | None, design: Design, most_m: float) -> Zoning | None:
    zones: list[PressureZone] = []
    for tier in range(_MOST_TIERS + 1):
        with assembled(brief, draw, design) as assembly:
            envelope, model = envelope_of(assembly, design), assembly.model
            lows, highs = (
                (heads - model.elevations)[assembly.served] for heads in (envelope.least_heads, envelope.highest_heads)
            )
        with assembled(brief, draw, design) as assembly:
            freeze(assembly.model, envelope.first.peak)
            with assembly.model.solving():
                peak = assembly.model.state(assembly.model.solve())
            added = _tier(assembly, envelope, peak, most_m) if peak.converged and tier < _MOST_TIERS else []
        if not added:
            break
        zones += [zone for _, zone in added]
        design = replace(design, valves=design.valves + [valve for valves, _ in added for valve in valves])
    if not zones or not np.isfinite([lows, highs]).all():
        return None
    holds = lows.min() >= brief.least_pressure_m - _TOLERANCE_M and highs.max() <= most_m + _TOLERANCE_M
    return Zoning(zones=zones, min_pressure_m=lows.min(), max_pressure_m=highs.max(), holds=bool(holds))
