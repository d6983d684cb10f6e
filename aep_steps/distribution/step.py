"""Size a network, solve it at its peak, and play its other cases."""

from functools import partial
from math import fsum

import numpy as np
from epanet import toolkit as en

from aep_steps.core.economics import DAYS_PER_YEAR
from aep_steps.core.results import Note, notes_where
from aep_steps.demand.results import DemandResult, ZoneResult
from aep_steps.distribution.assembly import Assembly, Design, Moment, assembled
from aep_steps.distribution.balance import greatest_imbalance, loop_closures
from aep_steps.distribution.brief import NetworkBrief, ZoneDraw
from aep_steps.distribution.cases import curing_rise, fire_cases, pipe_losses, selection
from aep_steps.distribution.checks import network_checks
from aep_steps.distribution.design import design_network
from aep_steps.distribution.engine import Flags, Floats, State
from aep_steps.distribution.listing import OverTime, list_links, list_nodes
from aep_steps.distribution.period import day_of, least_hour_heads, play_zone_days, starved, survey, water_quality
from aep_steps.distribution.results import BoosterResult, Day, NetworkResult
from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.hydraulics.water import M3D_PER_LPS


def _through_time(assembly: Assembly) -> tuple[Moment, OverTime, Day | None, list[int]]:
    """The peak, what the run shows of each node, the day, and the times that did not converge."""
    model, draw = assembly.model, assembly.draw
    first = run = survey(assembly)
    highest = first.highest_heads if assembly.own_demands else least_hour_heads(assembly)
    unconverged = first.unconverged_s
    if draw and draw.peak_lps:
        play_zone_days(assembly)
        run = survey(assembly)
        unconverged = sorted({*unconverged, *run.unconverged_s})
    unknown = np.full(len(model.node_ids), np.nan)
    day = day_of(model, run) if len(run.times_s) > 1 else None
    age, chlorine = water_quality(assembly) if day else (unknown, unknown)
    return first.peak, OverTime(first.start_heads, highest, age, chlorine), day, unconverged


def _solve_peak(assembly: Assembly) -> tuple[State, Flags, Floats]:
    """The state, the nodes cut off, and the demands asked. Cut-off nodes stop drawing through their closed links."""
    model = assembly.model
    with model.solving():
        state = model.state(model.solve())
        cut_off, demands = starved(model, state), np.where(model.junctions, model.nodes(en.FULLDEMAND), state.demands)
        if cut_off.any():
            for node in np.flatnonzero(cut_off).tolist():
                for category in range(1, en.getnumdemands(model.project, node + 1) + 1):
                    en.setbasedemand(model.project, node + 1, category, 0)
            state = model.state(model.solve())
    return state, cut_off, np.nan_to_num(demands)


def _boosters(assembly: Assembly, design: Design, peak: State) -> list[BoosterResult]:
    brief, draw = assembly.brief, assembly.draw
    peak_hours = fsum(draw.hourly_lps) / draw.peak_lps if draw and draw.peak_lps else 24.0
    results = []
    for booster in brief.network.boosters:
        if booster.pipe in assembly.boosters:
            head = design.booster_heads.get(booster.pipe, booster.head_m or 0.0)
            flow = max(0.0, peak.flows[assembly.link_index[booster.pipe]]) if peak.converged else 0.0
            power = shaft_power_kw(flow / 1000, head, brief.pump_efficiency_pct)
            results.append(
                BoosterResult(
                    pipe=booster.pipe,
                    head_m=head,
                    sized=booster.head_m is None,
                    flow_lps=flow,
                    power_kw=power,
                    energy_kwh=power * peak_hours * DAYS_PER_YEAR,
                )
            )
    return results


def _notes(assembly: Assembly, result: NetworkResult, has_power_pumps: bool) -> list[Note]:
    brief, sharing = assembly.brief, result.sharing
    large = assembly.model.pipes.sum() > brief.settings.all_cases_up_to and brief.network.cases == "selection"
    applies = {
        "inp_demands_replaced": brief.inp is not None and assembly.draw is not None,
        "points_over_peak": sharing is not None and sharing.point_lps > sharing.peak_lps,
        "no_day": result.day is None,
        "run_shortened": assembly.own_demands
        and result.day is not None
        and result.day.hours[-1] * 3600 < assembly.file_duration_s - 1,
        "cases_selected": large,
        "cases_skipped": brief.network.cases == "none",
        "power_pumps": has_power_pumps,
        "closed_off": any(node.pressure_m is None and not node.demand_lps for node in result.nodes),
        "flat_boosters": bool(result.boosters),
        "drawn_map": result.laid_out,
        "indicative_pipe_price": any(row.size and row.size.indicative_price for row in result.sizes),
        "generic_roughness": brief.inp is None
        and any(row.size and row.size.roughness_mm is None for row in result.sizes),
    }
    return notes_where(applies, result.id)


def _studied(brief: NetworkBrief, draw: ZoneDraw | None) -> NetworkResult:
    design, evaluations = design_network(brief, draw)
    with assembled(brief, draw, design) as assembly:
        moment, over_time, day, unconverged = _through_time(assembly)
    with assembled(brief, draw, design) as assembly:
        model, fire, least = assembly.model, brief.settings.fire, brief.least_pressure_m
        assembly.freeze(moment)
        has_power_pumps = bool(model.power_pumps())
        peak, cut_off, demands = _solve_peak(assembly)
        void = ~model.fed(peak.open_links) | (not peak.converged)
        nodes, laid_out = list_nodes(assembly, peak, void, demands, over_time)
        links, sizes = list_links(assembly, peak, void, design)
        served = assembly.checked(demands) & ~void
        pressures = peak.heads - model.elevations
        missing = least - pressures[served].min(initial=np.inf)
        closable = (model.link_types == en.PIPE) & peak.open_links & peak.converged
        result = NetworkResult(
            id=brief.network.id,
            file_name=brief.file_name,
            inp=brief.network.inp,
            formula=model.formula,
            in_estimate=brief.network.estimate,
            laid_out=laid_out,
            nodes=nodes,
            links=links,
            sizes=sizes,
            length_m=fsum(row.length_m for row in sizes),
            cost=None if any(row.cost is None for row in sizes) else fsum(row.cost or 0 for row in sizes),
            evaluations=evaluations,
            peak_time_h=moment.time_s / 3600 if assembly.own_demands and day else None,
            demand_lps=fsum(max(0.0, node.demand_lps) for node in nodes if node.kind == "junction"),
            sharing=assembly.sharing,
            boosters=_boosters(assembly, design, peak),
            loops=loop_closures(model, peak) if peak.converged else [],
            imbalance_lps=greatest_imbalance(model, peak) if peak.converged else None,
            cure_m=curing_rise(model, served, least, missing) if missing > 0.001 else None,
            fires=fire_cases(model, fire, selection(assembly, served, -pressures), served) if fire else [],
            pipe_losses=pipe_losses(model, selection(assembly, closable, np.abs(peak.flows)), peak, least),
            day=day,
            model=model.saved(peak).decode("latin-1"),
            checks=[],
            notes=[],
        )
        lost = [node.id for node in assembly.lost_nodes] + [model.node_ids[node] for node in np.flatnonzero(cut_off)]
        unconverged = sorted({*unconverged, *([] if peak.converged else [moment.time_s])})
        checks = network_checks(brief, result, lost, unconverged)
        return result.model_copy(update={"checks": checks, "notes": _notes(assembly, result, has_power_pumps)})


def _draw(zones: list[ZoneResult]) -> ZoneDraw:
    # A zone's flow in an hour is its day's mean flow times 24 times that hour's share.
    return ZoneDraw(
        peak_lps=fsum(zone.design.peak_lps for zone in zones),
        least_lps=min(
            fsum(z.design.min_day_m3d / M3D_PER_LPS * 0.24 * z.regime_pct[h] for z in zones) for h in range(24)
        ),
        hourly_lps=[fsum(z.design.max_day_lps * 0.24 * z.regime_pct[hour] for z in zones) for hour in range(24)],
    )


def study_network(study: NetworkBrief, demand: DemandResult | None) -> partial[NetworkResult]:
    zones = [demand.zones[zone] for zone in study.network.zones] if demand else []
    return partial(_studied, study, _draw(zones) if zones else None)
