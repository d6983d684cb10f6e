"""What each tap really gives, over seeded draws of the taps that are open."""

import numpy as np
from epanet import toolkit as en

from aep_steps.distribution.assembly import Assembly
from aep_steps.distribution.results import NodeResult, TapResult
from aep_steps.distribution.taps import orifice_mm, tap_coefficient


def tap_results(assembly: Assembly, nodes: list[NodeResult]) -> list[TapResult]:
    """The model is spoilt for any other case."""
    model, taps, counts = assembly.model, assembly.brief.settings.taps, assembly.tap_counts
    pressures = {node.id: node.pressure_m for node in nodes if node.id in counts and node.pressure_m is not None}
    orifices = {name: orifice_mm(taps.flow_lps, pressure - taps.head_m) for name, pressure in pressures.items()}
    places = [model.node_ids.index(name) for name in pressures]
    coefficients = np.array([tap_coefficient(taps, orifice) for orifice in orifices.values()])
    assembly.set_draws(assembly.draws_without_taps)
    en.setoption(model.project, en.EMITBACKFLOW, 0)
    random = np.random.default_rng(assembly.brief.settings.seed)
    opened = random.binomial([counts[name] for name in pressures], taps.open_pct / 100, (taps.draws, len(places)))
    flows = np.full(opened.shape, np.nan)
    with model.solving():
        for draw, row in enumerate(opened):
            for node, coefficient in zip(places, row * coefficients, strict=True):
                model.set_node(node, en.EMITTER, coefficient)
            if row.any() and model.solve():
                heights = (model.nodes(en.HEAD) - model.elevations)[places]
                flows[draw] = np.where(row > 0, coefficients * np.sqrt(heights.clip(0)), np.nan)
    results = []
    for (name, pressure), column in zip(pressures.items(), flows.T, strict=True):
        seen = column[np.isfinite(column)]
        least, low, median, high = np.percentile(seen, [0, 10, 50, 90]).tolist() if len(seen) else [None] * 4
        results.append(
            TapResult(
                node=name,
                taps=counts[name],
                pressure_m=pressure,
                spare_m=pressure - taps.head_m,
                orifice_mm=orifices[name],
                least_lps=least,
                low_lps=low,
                median_lps=median,
                high_lps=high,
            )
        )
    return results
