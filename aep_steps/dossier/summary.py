"""results/summary.json. Its paths are a public promise: add to them, and never rename one."""

from typing import Any

from pydantic import BaseModel

from aep_steps.adduction.results import Candidate, MainResult
from aep_steps.core.results import Check
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.dossier.results import Dossier, Scheme
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.bundle import merged
from aep_steps.transients.results import MainSurge

Tree = dict[str, Any]

_NEED = "population average_m3d min_day_m3d max_day_m3d max_day_lps peak_lps served"
_TANK = (
    "balancing_m3 balancing_pct required_m3 to_build_m3 diameter_m outflow_m3d fire_m3 fire_height_m "
    "existing_m3 cells floor_m capacity_m3 dead_m3 reserve_m3"
)
_STATION = (
    "model generic duty arrangement standby free_flow_lps free_head_m alone_flow_lps alone_head_m speed_pct "
    "throttle_loss_m adjustment running_flow_lps efficiency_pct motor_kw energy_kwh npsh_available_m npsh_required_m "
    "setting_depth_m inertia_kgm2 greatest_flow_lps"
)
_SURGE = (
    "wave_speed_ms joukowsky_m max_head_m min_head_m air_max_m3 air_greatest_m3 vessel_m3 "
    "tower_height_m start_ramp_s adjustment_pct"
)
_VARIANT = "annual_cost feasible pipe_cost tank_cost energy_cost total full_annual_cost"
_NODE = "demand_lps head_m pressure_m start_pressure_m min_pressure_m max_pressure_m delivered_lps"


def _pick(result: BaseModel, names: str) -> Tree:
    return {name: getattr(result, name) for name in names.split()}


def _demand(demand: DemandResult) -> Tree:
    return {
        "horizons": {
            str(h.year): _pick(h, f"{_NEED} yield_lps balance_lps sustainable_dotation_lpd") | {"net_balance_lps": None}
            for h in demand.horizons
        },
        "zones": {
            zone.id: {str(need.year): _pick(need, f"{_NEED} k_max_hour") for need in zone.needs}
            for zone in demand.zones.values()
        },
        "shortage_year": demand.shortage_year,
    }


def _candidate(main: MainResult, candidate: Candidate) -> Tree:
    head = "total_head_m" if main.driven else "residual_head_m valve_k"
    return _pick(candidate, f"dn count flow_lps velocity_ms head_loss_m annual_cost present_cost {head}")


def _main(main: MainResult) -> Tree:
    candidates = {
        str(each.dn) if each.count == main.count else f"{each.count}x{each.dn}": _candidate(main, each)
        | {"verdict": each.verdict}
        for each in main.candidates
    }
    extras = {
        "length_m": main.length_m,
        "sections": [_pick(each, "from_m to_m") | _pick(each.size, "dn pn_bar") for each in main.sections],
        "line_cost": main.chosen.pipe_cost,
        "lowest_ground_m": min(point.ground_m for point in main.profile),
        "highest_ground_m": max(point.ground_m for point in main.profile),
        "max_pressure_m": main.chosen.max_pressure_m,
        "summit_m": main.summit.level_m if main.summit else None,
        "valve_angle_deg": main.valve.angle_deg if main.valve else None,
        "break_tanks": [tank.model_dump() for tank in main.break_tanks],
        "firmness": main.firmness.model_dump(),
        "stages": [stage.model_dump() for stage in main.chosen.stages],
    }
    return _candidate(main, main.chosen) | extras | {"candidates": candidates}


def _surge(surge: MainSurge) -> Tree:
    device = surge.device.model_dump(exclude={"kind"})
    return (
        {"device": surge.device.kind}
        | _pick(surge, _SURGE)
        | device
        | _pick(surge.protected, "max_pressure_m min_pressure_m")
        | surge.model_dump(include={"by_reach"})
    )


def _scheme(scheme: Scheme) -> dict[str, Tree]:
    surges = {surge.id: _surge(surge) for surge in scheme.surges}
    unknown = dict.fromkeys([*_SURGE.split(), "air_m3", "closure_s"])
    return {
        "mains": {main.id: _main(main) for main in scheme.mains},
        "tanks": {tank.id: _pick(tank, _TANK) for tank in scheme.tanks},
        "pumps": {station.main: _pick(station, _STATION) for station in scheme.stations},
        "transients": {main.id: surges.get(main.id, unknown) for main in scheme.mains},
    }


def _network(network: NetworkResult) -> Tree:
    return _pick(network, "cost length_m demand_lps delivered_lps peak_time_h cure_m evaluations exact necks") | {
        **network.model_dump(include={"valves", "taps", "other_fires", "zoning", "warnings"}),
        "nodes": {node.id: _pick(node, _NODE) for node in network.nodes},
        "pipes": {
            link.id: _pick(link, "dn flow_lps velocity_ms max_velocity_ms twin_dn")
            | {"segments": [_pick(each, "dn length_m pn_bar") for each in link.segments]}
            for link in network.links
            if link.kind == "pipe"
        },
        "boosters": {booster.pipe: _pick(booster, "head_m flow_lps power_kw") for booster in network.boosters},
        "fires": {case.node: _pick(case, "available_lps pressure_m") for case in network.fires},
        "pipe_losses": {loss.pipe: _pick(loss, "unserved_lps") for loss in network.pipe_losses},
    }


def _irrigation(result: IrrigationResult) -> Tree:
    return _pick(result, "cost head_m least_head_m flow_lps satisfied_pct") | {
        "best_head_m": result.pumping.best_head_m if result.pumping else None,
        "pipes": {
            pipe.id: _pick(pipe, "clement_lps flow_lps head_loss_m")
            | {"segments": [_pick(s, "dn length_m") for s in pipe.segments]}
            for pipe in result.pipes
        },
        "nodes": {node.id: _pick(node, "head_m pressure_m shortage_pct") for node in result.nodes},
    }


def _checks(dossier: Dossier) -> Tree:
    """A check of a variant that is not detailed carries that variant's name."""
    listed: list[tuple[Check, str | None]] = [(check, None) for check in dossier.checks()]
    listed += [(check, name) for name, own in dossier.rejected_checks.items() for check in own]
    checks: Tree = {}
    for check, variant in listed:
        entry = check.model_dump(
            exclude={"code", "subject", "rule", "tolerance", "status_alone", "other_cases", "waiver"}
        )
        entry |= {"waiver": check.waiver} if check.waiver else {}
        entry |= {"variant": variant} if variant else {}
        checks.setdefault(check.code, {}).setdefault(check.subject, entry)
    return checks


def summarise(dossier: Dossier) -> Tree:
    summary: Tree = {"format": 1}
    if dossier.demand:
        summary["demand"] = _demand(dossier.demand)
    # What several variants share is given as in the one detailed.
    for scheme in sorted(dossier.schemes.values(), key=lambda scheme: scheme is dossier.scheme):
        for section, entries in _scheme(scheme).items():
            summary.setdefault(section, {}).update(entries)
    if dossier.variants:
        named = [variant for variant in dossier.variants.variants if variant.id]
        summary["variants"] = {v.id: _pick(v, _VARIANT) for v in named}
        summary["retained_variant"] = dossier.variants.retained
        summary["firm_variant"] = dossier.variants.firm
    if dossier.networks:
        summary["networks"] = {network.id: _network(network) for network in dossier.networks}
    if dossier.irrigation:
        summary["irrigation"] = _irrigation(dossier.irrigation)
    if dossier.treatment:
        summary["water"] = {
            s.id: _pick(s, "hardness_fr ion_balance_pct raw_lps remaining contact_min plant_inlet_m")
            for s in dossier.treatment.sources
        }
    if dossier.works:
        summary["works"] = {
            main.id: _pick(main, "design_pressure_bar test_pressure_bar hoop_mpa lift_m volume_m3")
            | main.model_dump(include={"fittings", "earthworks", "cathodic", "blocks"})
            for main in dossier.works.mains
        }
    if estimate := dossier.estimate:
        summary["estimate"] = _pick(estimate, "total partial subtotal contingency tax") | {
            "annual_running_cost": estimate.annual_running_cost,
            "irrigation_cost_per_m3": estimate.irrigation.cost_per_m3 if estimate.irrigation else None,
            "cost_per_m3": estimate.running.cost_per_m3,
            "outlays": {str(each.year): each.amount for each in estimate.outlays},
            "power": {meter.subject: meter.supply.model_dump() for meter in estimate.meters},
            "lots": {lot.lot: lot.amount for lot in estimate.lots},
            "items": [item.model_dump() for item in estimate.items],
        }
    for result in dossier.results():
        summary = merged(summary, result.figures())
    return summary | {"checks": _checks(dossier)}
