"""Run the retained scheme for a week, then in the situations that a client asks about."""

from collections import defaultdict
from typing import Any

from aep_steps.adduction.results import FlowsResult, LineResult
from aep_steps.core.results import Check, Note, Reviewed
from aep_steps.demand.results import DemandResult
from aep_steps.distribution.results import NetworkResult
from aep_steps.operation import checks, situations, week
from aep_steps.operation.autonomy import autonomy
from aep_steps.operation.brief import OperationBrief
from aep_steps.operation.model import Situation
from aep_steps.operation.networks import JoinedNetwork, joined_network
from aep_steps.operation.results import Autonomy, OperationResult
from aep_steps.operation.runs import laid, run
from aep_steps.operation.scheme import Scheme, basin_of
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.works.results import WorksResult

_LISTS = ("tanks", "stations", "sources", "pressures", "gaps", "low_demand", "fires", "outages", "autonomies")


def _joined_networks(
    study: OperationBrief, networks: list[NetworkResult], storage: StorageResult
) -> tuple[list[JoinedNetwork], list[Note]]:
    joined, notes = list[JoinedNetwork](), []
    for network in sorted(networks, key=lambda each: each.id):
        zones = study.network_zones.get(network.id, [])
        free = not any(zone in each.zones for each in joined for zone in zones)
        if found := joined_network(network, zones, storage.tanks, study.law) if zones and free else None:
            joined.append(found)
        elif network.id in study.network_zones:
            notes.append(Note(code="stand_in_network", subject=network.id))
    return joined, notes


def _operated(scheme: Scheme, demand: DemandResult | None, flows_lps: dict[str, float]) -> dict[str, list[Any]]:
    """Of one connected scheme."""
    days = run(scheme, Situation(24 * scheme.study.settings.duration_days), powers=True)
    if days is None:
        return {"checks": [checks.unproven("operation", tank, "m3", "peak_days") for tank in scheme.basins]}
    tanks = week.tank_weeks(days)
    stations = {main.id: week.station_week(days, main) for main in scheme.mains if main.id in scheme.stations}
    design = run(scheme, Situation(0), powers=True) if scheme.mains else None
    gaps = list(checks.main_gaps(design, stations, flows_lps)) if design and design.is_sound else []
    notes = [Note(code="not_compared", subject=main.id) for main in scheme.mains if main.flow_lps and not gaps]
    gaps += [checks.swing_gap(scheme, tank) for tank in tanks if scheme.basins[tank.id].tank.outflow_m3d]
    zones = [zone for zone in demand.zones.values() if zone.design.max_day_m3d] if demand else []
    loads = {zone.id: zone.needs[0].min_day_m3d / zone.design.max_day_m3d for zone in zones}
    low = situations.low_demand(scheme, loads, demand.horizons[0].year) if demand else {}
    fires = situations.fires(days)
    outages, cut_short = situations.outages(days, {tank.id for tank in tanks if tank.empty_at_h is not None})
    return {
        "tanks": tanks,
        "stations": list(stations.values()),
        "sources": week.source_weeks(days),
        "pressures": week.pressures(days),
        "gaps": gaps,
        "low_demand": [each for each in low.values() if each],
        "fires": fires,
        "outages": outages,
        "autonomies": [found for tank in tanks if (found := autonomy(days, tank))],
        "checks": [checks.tank_check(scheme, tank, days.is_sound) for tank in tanks]
        + checks.gap_checks(gaps)
        + [
            checks.age_check(scheme, each) if each else checks.unproven("water_age", name, "h", "low_demand")
            for name, each in low.items()
        ]
        + [checks.fire_check(scheme, fire) for fire in fires],
        "notes": [*notes, Note(code="outages_selected")] if cut_short else notes,
    }


def _autonomy_checks(storage: StorageResult, autonomies: list[Autonomy], judged: list[Check]) -> list[Check]:
    """One for each tank that asks for an autonomy, even if it could not be run."""
    found, failed = {each.tank: each for each in autonomies}, {each.key for each in judged if each.status == "fail"}
    return [
        checks.autonomy_check(tank, found.get(name), f"operation/{name}" in failed)
        for name, tank in sorted(storage.tanks.items())
        if tank.autonomy_h
    ]


def _fire_reserve_checks(study: OperationBrief, networks: list[NetworkResult], storage: StorageResult) -> list[Check]:
    found = []
    for network in sorted(networks, key=lambda each: each.id) if study.fire_pressure_m is not None else ():
        feeds = {node.id for node in network.nodes if node.kind in ("reservoir", "tank")}
        zones = set(study.network_zones.get(network.id, []))
        feeding = [tank for name, tank in sorted(storage.tanks.items()) if name in feeds or zones & set(tank.serves)]
        found += [checks.fire_reserve_check(network.id, feeding)] if feeding else []
    return found


def operate(
    study: OperationBrief,
    demand: DemandResult | None,
    routed: FlowsResult,
    lines: list[LineResult],
    pumped: list[PumpsResult],
    storage: StorageResult,
    works: WorksResult | None,
    networks: list[NetworkResult],
) -> OperationResult:
    by_id = {main.id: main for line in lines for main in line.mains}
    joined, notes = _joined_networks(study, networks, storage)
    zones = demand.zones.values() if demand else []
    scheme = Scheme(
        study=study,
        mains=[by_id[name] for name in sorted(routed.mains)],
        sites={name: site for line in lines for name, site in line.sites.items()},
        arrivals={main.id: line.sites[main.end] for line in lines for main in line.mains},
        stations={station.main: station for line in pumped for station in line.stations},
        controls=works.controls if works else [],
        basins={name: basin_of(tank, routed) for name, tank in sorted(storage.tanks.items())},
        existing={name: (each.end, each.flow_lps) for name, each in sorted(routed.existing.items()) if each.flow_lps},
        zones_lps={zone.id: [zone.design.max_day_lps * 0.24 * share for share in zone.regime_pct] for zone in zones},
        networks=joined,
    )
    running = {name: flow for line in pumped if line.stations for name, flow in line.states[0].flows_lps.items()}
    chapters: list[Reviewed] = [routed, *lines, *pumped, storage]
    earlier: list[Check] = [check for result in chapters for check in result.checks]
    found: dict[str, list[Any]] = defaultdict(list, notes=scheme.stand_ins() + notes)
    for part in (part for part in scheme.parts() if part.edges or any(b.outflow_m3d for b in part.basins.values())):
        results = _operated(part, demand, running)
        results["checks"] = [checks.explained(check, part, earlier) for check in results["checks"]]
        for name, rows in results.items():
            found[name] += rows
    unprotected = [name for name, tank in sorted(storage.tanks.items()) if tank.serves and not tank.fire_m3]
    return OperationResult(
        checks=found["checks"]
        + _autonomy_checks(storage, found["autonomies"], found["checks"])
        + _fire_reserve_checks(study, networks, storage),
        notes=found["notes"] + [Note(code="no_fire_reserve", subject=name) for name in unprotected],
        days=study.settings.duration_days,
        low_year=demand.horizons[0].year if demand else None,
        fire_lps=study.fire_lps,
        model=laid(scheme, Situation(24 * study.settings.duration_days))[0].text(),
        **{name: found[name] for name in _LISTS},
    )
