"""Size a network, solve it at its peak, and play its other cases."""

from math import fsum
from typing import Any

import numpy as np
from epanet import toolkit as en

from aep_steps.core.economics import DAYS_PER_YEAR
from aep_steps.core.epanet import Flags, State
from aep_steps.core.epanet_text import exported, give_power_pumps_curves
from aep_steps.core.results import Note, notes_where
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.assembly import Assembly, Design, assembled
from aep_steps.distribution.balance import greatest_imbalance, loop_closures
from aep_steps.distribution.brief import NetworkBrief, ZoneDraw
from aep_steps.distribution.cases import curing_rise, delivered, fire_cases, pipe_losses, selection
from aep_steps.distribution.checks import network_checks
from aep_steps.distribution.design import design_network
from aep_steps.distribution.listing import OverTime, Peak, list_links, list_nodes, list_valves, size_totals
from aep_steps.distribution.mistakes import likely_mistakes
from aep_steps.distribution.moments import Moment, drop_rules, freeze
from aep_steps.distribution.necks import necks
from aep_steps.distribution.observations import Observations, observe
from aep_steps.distribution.period import cut_off_nodes, day_of, envelope_of, play_zone_days
from aep_steps.distribution.pressure_zones import propose_zones
from aep_steps.distribution.quality import chlorine_origin, water_quality
from aep_steps.distribution.results import BoosterResult, Day, FireCase, NetworkResult, PipeLoss, clock
from aep_steps.distribution.tap_spread import tap_results
from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.hydraulics.water import M3D_PER_LPS
from aep_steps.project.builtin import has_generic_friction


def _solve_peak(assembly: Assembly) -> tuple[Peak, Flags]:
    """Also gives the nodes cut off, which stop drawing through their closed links."""
    model = assembly.model
    with model.solving():
        state = model.state(model.solve())
        cut_off, demands = (
            cut_off_nodes(model, state),
            np.where(model.junctions, model.nodes(en.FULLDEMAND), state.demands),
        )
        if cut_off.any():
            for node in np.flatnonzero(cut_off).tolist():
                for category in range(1, en.getnumdemands(model.project, node + 1) + 1):
                    en.setbasedemand(model.project, node + 1, category, 0)
            state = model.state(model.solve())
        given = np.where(state.converged, np.nan_to_num(delivered(model)), 0.0)
    if assembly.tap_counts:
        shared = assembly.peak_draws()
        demands = np.where(model.junctions, [shared.get(name, 0.0) for name in model.node_ids], demands)
        given = np.where(model.junctions & ~cut_off & state.converged, demands, 0)
    return Peak(state, ~model.fed(state.open_links) | (not state.converged), np.nan_to_num(demands), given), cut_off


def _boosters(assembly: Assembly, design: Design, peak: State) -> list[BoosterResult]:
    brief, draw = assembly.brief, assembly.draw
    peak_hours = fsum(draw.hourly_lps) / draw.peak_lps if draw and draw.peak_lps else 24.0
    results = []
    for booster in brief.network.boosters:
        if brief.stations and booster.pipe in assembly.boosters:
            head = design.booster_heads.get(booster.pipe, booster.head_m or 0.0)
            flow = max(0.0, peak.flows[assembly.link_index[booster.pipe]]) if peak.converged else 0.0
            power = shaft_power_kw(flow / 1000, head, brief.stations.pump_efficiency_pct)
            with_fire = flow + fire.flow_lps if (fire := brief.settings.fire) else None
            results.append(
                BoosterResult(
                    pipe=booster.pipe,
                    head_m=head,
                    sized=booster.head_m is None,
                    flow_lps=flow,
                    power_kw=power,
                    fire_lps=with_fire,
                    station=brief.stations.station(with_fire or flow, head),
                    energy_kwh=power * peak_hours * DAYS_PER_YEAR,
                )
            )
    return results


def _notes(assembly: Assembly, result: NetworkResult, seen: Observations, chlorine: str, searched: bool) -> list[Note]:
    brief = assembly.brief
    large = len(result.pipe_losses) < sum(link.kind == "pipe" and bool(link.flow_lps) for link in result.links)
    sizes = [row.size for row in result.sizes if row.size]
    applies = {
        "inp_demands_replaced": brief.inp is not None and assembly.draw is not None,
        "no_day": result.day is None,
        "run_shortened": seen.shortened,
        "cases_selected": large
        and len(assembly.ends) > brief.settings.all_cases_up_to
        and brief.network.cases == "selection",
        "cases_skipped": brief.network.cases == "none",
        "power_pumps": bool(assembly.model.rated_kw),
        "closed_off": any(node.pressure_m is None and not node.demand_lps for node in result.nodes),
        "flat_boosters": bool(result.boosters),
        "drawn_map": result.laid_out,
        "indicative_pipe_price": any(size.indicative_price for size in sizes),
        "generic_roughness": brief.inp is None
        and any(has_generic_friction(size, brief.settings.head_loss) for size in sizes),
        "chemical_replaced": chlorine == "replaced" and result.day is not None,
        "chlorine_dose_added": chlorine == "dose_added" and result.day is not None,
        "unknown_classes": bool(sizes) and any(not (row.size and row.size.pn_bar) for row in result.sizes),
        "one_size_in_loops": brief.settings.sizes_per_pipe > 1 and searched,
        "taps_all_open": assembly.taps_all_open,
        "tap_demands": bool(result.taps) and not assembly.taps_all_open,
        "needs_2_3": result.needs_2_3,
    }
    return notes_where(applies, result.id)


def _through_time(
    brief: NetworkBrief, draw: ZoneDraw | None, design: Design
) -> tuple[OverTime, Observations, Day | None, str]:
    """What the run shows, and where its chlorine comes from."""
    with assembled(brief, draw, design) as assembly:
        envelope, chlorine = envelope_of(assembly, design), chlorine_origin(assembly.model)
        seen = observe(envelope, likely_mistakes(assembly))
        day = day_of(envelope.run, chlorine == "own") if len(envelope.run.times_s) > 1 else None
        unknown = np.full(len(assembly.model.node_ids), np.nan)
        ages = residuals = unknown
        if day:
            ages, residuals, seen.unrenewed = water_quality(assembly, envelope.run.tank_levels)
        return OverTime(envelope, envelope.pipe_pressures(), envelope.gradients(), ages, residuals), seen, day, chlorine


def _day_model(brief: NetworkBrief, draw: ZoneDraw | None, design: Design) -> tuple[str, bool]:
    with assembled(brief, draw, design) as assembly:
        if draw and draw.peak_lps:
            play_zone_days(assembly)
        elif assembly.own_demands:
            en.settimeparam(assembly.model.project, en.DURATION, assembly.file_duration_s)
        elif assembly.tap_counts:
            assembly.set_draws(assembly.mean_draws())
        give_power_pumps_curves(assembly.model)
        return exported(assembly.model, "The whole run, with its patterns and controls")


def _snapshot(assembly: Assembly, time_s: int) -> str:
    drop_rules(assembly.model)
    give_power_pumps_curves(assembly.model)
    return exported(assembly.model, f"Snapshot of the peak ({clock(time_s)}). The whole run is in the folder day/")[0]


def _losses(assembly: Assembly, pipes: list[int]) -> list[PipeLoss]:
    if not assembly.tap_counts:
        return pipe_losses(assembly, pipes)
    design = dict(zip(assembly.model.node_ids, assembly.model.nodes(en.BASEDEMAND).tolist(), strict=True))
    assembly.set_draws(assembly.peak_draws())
    losses = pipe_losses(assembly, pipes)
    assembly.set_draws(design)
    return losses


def _at_peak(assembly: Assembly, design: Design, over: OverTime, seen: Observations) -> dict[str, Any]:
    """The fields of the result that the peak and its cases give."""
    model, brief = assembly.model, assembly.brief
    fire, least = brief.settings.fire, brief.least_pressure_m
    peak, cut_off = _solve_peak(assembly)
    state, served = peak.state, assembly.served & ~peak.void
    seen.cut_off = [node.id for node in assembly.lost_nodes] + [model.node_ids[n] for n in np.flatnonzero(cut_off)]
    unconverged_s = [] if state.converged else [over.envelope.first.peak.time_s]
    seen.unconverged_s = sorted({*seen.unconverged_s, *unconverged_s})
    seen.hydrants = int(served.sum())
    (nodes, laid_out), links = list_nodes(assembly, peak, over), list_links(assembly, peak, over, design)
    sizes, pressures = size_totals(links), state.heads - model.elevations
    missing = least - pressures[served].min(initial=np.inf)
    # Raising the feeds is only proved at the peak.
    worst_at_peak = not ((over.envelope.least_heads - model.elevations)[served] < least - missing - 0.01).any()
    closable = assembly.laid & state.open_links & state.converged
    closable[list(assembly.first_parts.values())] = False
    narrow = necks(model, assembly.laid, model.links(en.DIAMETER), state.flows) if state.converged else []
    return {
        "laid_out": laid_out,
        "nodes": nodes,
        "links": links,
        "sizes": sizes,
        "length_m": fsum(row.length_m for row in sizes),
        "cost": None if any(row.cost is None for row in sizes) else fsum(row.cost or 0 for row in sizes),
        "necks": sorted({model.link_ids[neck] for neck, _ in narrow} & design.sizes.keys()),
        "demand_lps": fsum(max(0.0, node.demand_lps) for node in nodes if node.kind == "junction"),
        "delivered_lps": fsum(node.delivered_lps for node in nodes),
        "boosters": _boosters(assembly, design, state),
        "valves": list_valves(assembly, peak, links),
        "loops": loop_closures(model, state, assembly.pipe_name) if state.converged else [],
        "imbalance_lps": greatest_imbalance(model, state) if state.converged else None,
        "cure_m": curing_rise(model, served, least, missing) if missing > 0.001 and worst_at_peak else None,
        "fires": fire_cases(assembly, fire, selection(assembly, served, -pressures)) if fire else [],
        "pipe_losses": _losses(assembly, selection(assembly, closable, np.abs(state.flows))),
    }


def _other_fires(peak: Assembly, design: Design, moments: list[Moment], tried: set[str]) -> list[FireCase]:
    failed, fire = list[FireCase](), peak.brief.settings.fire
    nodes = [node for node, name in enumerate(peak.model.node_ids) if name in tried]
    for moment in moments if fire and nodes else ():
        assert fire
        with assembled(peak.brief, peak.draw, design) as assembly:
            freeze(assembly.model, moment)
            failed += [case.but(time_s=moment.time_s) for case in fire_cases(assembly, fire, nodes, only_short=True)]
    worst = {case.node: case for case in sorted(failed, key=lambda case: -case.available_lps)}
    return sorted(worst.values(), key=lambda case: (case.available_lps, case.node))


def study_network(brief: NetworkBrief, draw: ZoneDraw | None) -> NetworkResult:
    design, search = design_network(brief, draw)
    over, seen, day, chlorine = _through_time(brief, draw, design)
    first, most = over.envelope.first, brief.settings.pressure_m[1]
    day_model, needs_2_3 = _day_model(brief, draw, design)
    with assembled(brief, draw, design) as assembly:
        freeze(assembly.model, first.peak)
        fields = _at_peak(assembly, design, over, seen)
        model = _snapshot(assembly, first.peak.time_s)
        taps = tap_results(assembly, fields["nodes"]) if assembly.tap_counts else []
    too_high = most and any(node.checked and (node.max_pressure_m or 0) > most + 0.001 for node in fields["nodes"])
    result = NetworkResult(
        id=brief.network.id,
        file_name=brief.file_name,
        inp=brief.network.inp,
        formula=assembly.model.formula,
        in_estimate=brief.network.estimate,
        evaluations=search.evaluations if search else None,
        exact=bool(search and search.exact),
        peak_time_h=first.peak.time_s / 3600 if assembly.own_demands and day else None,
        sharing=assembly.sharing,
        zoning=propose_zones(brief, draw, design, most) if most and too_high else None,
        warnings=over.envelope.warnings,
        day=day,
        taps=taps,
        other_fires=_other_fires(assembly, design, first.other_fire_moments, {case.node for case in fields["fires"]}),
        model=model,
        day_model=day_model,
        needs_2_3=needs_2_3,
        checks=[],
        notes=[],
        **fields,
    )
    return result.but(
        checks=network_checks(brief, result, seen),
        notes=_notes(assembly, result, seen, chlorine, bool(search and not search.branched)),
    )


def draw_of(brief: NetworkBrief, demand: DemandResult | None) -> ZoneDraw | None:
    """All that the study of a network reads of the demand."""
    zones = [demand.zones[zone] for zone in brief.network.zones] if demand else []
    if not zones:
        return None
    day = fsum(zone.design.max_day_m3d for zone in zones)
    # A zone's flow in an hour is its day's mean flow times 24 times that hour's share.
    return ZoneDraw(
        peak_lps=fsum(zone.design.peak_lps for zone in zones),
        least_lps=min(
            fsum(z.design.min_day_m3d / M3D_PER_LPS * 0.24 * z.regime_pct[h] for z in zones) for h in range(24)
        ),
        hourly_lps=[fsum(z.design.max_day_lps * 0.24 * z.regime_pct[hour] for z in zones) for hour in range(24)],
        tank_shares={
            name: fsum(zone.design.max_day_m3d for zone in zones if zone.id in tank.serves) / day
            for name, tank in brief.tanks.items()
            if tank.serves and day
        },
    )
