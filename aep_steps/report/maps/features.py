"""Whatever has a place, as points and lines in the study's working system."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from aep_steps.adduction.results import MainResult
from aep_steps.core.files import file_names
from aep_steps.distribution.results import NetworkResult
from aep_steps.dossier.results import Dossier
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.schema.irrigation import Irrigation
from aep_steps.report.briefs import MapsBrief

Point = tuple[float | None, float | None]
_NOWHERE: Point = (None, None)


@dataclass(frozen=True)
class Feature:
    table: str  # the features of one table have the same kind of shape
    points: list[tuple[float, float]]
    properties: dict[str, Any]


def _feature(table: str, points: list[Point], properties: dict[str, Any]) -> Iterator[Feature]:
    placed = [(x, y) for x, y in points if x is not None and y is not None]
    if len(placed) == len(points):
        yield Feature(table, placed, properties)


def _main(main: MainResult, route: list[Point], fittings: list[Any]) -> Iterator[Feature]:
    known = [point for point, _ in groupby(point for point in route if None not in point)]
    if len(known) < 2:
        return
    properties = {"id": main.id, "kind": main.kind, "length_m": main.length_m}
    yield from _feature(
        "mains", known, properties | main.chosen.model_dump(include={"dn", "count", "flow_lps", "velocity_ms"})
    )
    points = np.array(known, dtype=float)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
    along *= main.length_m / along[-1]

    def at(chainage: float) -> Point:
        return float(np.interp(chainage, along, points[:, 0])), float(np.interp(chainage, along, points[:, 1]))

    for each in main.sections if main.sections[1:] else ():
        inner = [point for point, here in zip(known, along, strict=True) if each.from_m < here < each.to_m]
        facts = each.model_dump(include={"from_m", "to_m"}) | each.size.model_dump(include={"dn", "pn_bar", "material"})
        yield from _feature(
            "sections", [at(each.from_m), *inner, at(each.to_m)], {"id": f"{main.id} {each.from_m:.0f}"} | facts
        )
    marks = [(tank.chainage_m, "break_tank", None) for tank in main.built_tanks]
    for chainage, kind, dn in marks + [(each.chainage_m, each.kind, each.dn) for each in fittings]:
        facts = {"id": f"{main.id} {chainage:.0f}", "kind": kind, "main": main.id, "chainage_m": chainage, "dn": dn}
        yield from _feature("fittings", [at(chainage)], facts)


def _scheme(study: MapsBrief, dossier: Dossier) -> Iterator[Feature]:
    where, scheme = {place.id: (place.x_m, place.y_m) for place in study.places}, dossier.scheme
    tanks = scheme.storage.tanks if scheme else {}
    for place in study.places:
        kind = type(place).__name__.lower()
        if kind != "tank" or place.id in tanks:
            sizes = (
                tanks[place.id].model_dump(include={"floor_m", "required_m3", "to_build_m3"}) if kind == "tank" else {}
            )
            yield from _feature("sites", [where[place.id]], {"id": place.id, "kind": kind} | sizes)
    fittings = {main.id: main.fittings for main in dossier.works.mains} if dossier.works else {}
    for main in scheme.mains if scheme else []:
        drawn: Sequence[Point] = study.routes.get(main.id) or [(point.x_m, point.y_m) for point in main.profile]
        yield from _main(main, [where[main.start], *drawn, where[main.end]], fittings.get(main.id, []))


def _network(network: NetworkResult) -> Iterator[Feature]:
    where, own = {node.id: (node.x, node.y) for node in network.nodes if node.surveyed}, {"network": network.id}
    for node in network.nodes:
        facts = node.model_dump(include={"id", "kind", "ground_m", "demand_lps", "pressure_m"})
        yield from _feature("network_nodes", [where.get(node.id, _NOWHERE)], facts | own)
    for link in network.links:
        facts = link.model_dump(include={"id", "kind", "length_m", "dn", "flow_lps", "velocity_ms"})
        route = [where.get(link.start, _NOWHERE), *link.vertices, where.get(link.end, _NOWHERE)]
        yield from _feature("network_pipes", route, facts | own)


def _irrigation(section: Irrigation, result: IrrigationResult) -> Iterator[Feature]:
    where = {node.id: (node.x_m, node.y_m) for node in section.nodes}
    for node in result.nodes:
        facts = node.model_dump(include={"id", "ground_m", "outlet_lps", "pressure_m"})
        yield from _feature("irrigation_nodes", [where[node.id]], facts)
    for pipe in result.pipes:
        facts = pipe.model_dump(include={"id", "length_m", "flow_lps"}) | {"dn": pipe.segments[0].dn}
        yield from _feature("irrigation_pipes", [where[pipe.start], where[pipe.end]], facts)


def layers_of(study: MapsBrief, dossier: Dossier) -> dict[str, list[Feature]]:
    """Each layer that holds anything, by its file name."""
    names = file_names([network.id for network in dossier.networks])
    layers = {"scheme": _scheme(study, dossier)} | {
        f"network-{names[each.id]}": _network(each) for each in dossier.networks
    }
    if study.irrigation and dossier.irrigation:
        layers["irrigation"] = _irrigation(study.irrigation, dossier.irrigation)
    return {name: features for name, found in layers.items() if (features := list(found))}
