"""GeoJSON of whatever has coordinates. They are written as given, in the study's reference system."""

from collections.abc import Iterator
from typing import Any

from aep_steps.core.files import file_names
from aep_steps.core.hashes import compact_json
from aep_steps.core.results import Exports
from aep_steps.distribution.results import NetworkResult
from aep_steps.dossier.results import Dossier, Scheme
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.schema.irrigation import Irrigation
from aep_steps.project.schema.sites import Place
from aep_steps.report.briefs import MapsBrief

Feature = dict[str, Any]
Point = tuple[float | None, float | None]
_NOWHERE: Point = (None, None)


def _feature(points: list[Point], properties: dict[str, Any]) -> Iterator[Feature]:
    if not any(None in point for point in points):
        geometry = (
            {"type": "LineString", "coordinates": points}
            if len(points) > 1
            else {"type": "Point", "coordinates": points[0]}
        )
        yield {"type": "Feature", "geometry": geometry, "properties": properties}


def _scheme(scheme: Scheme | None, places: list[Place]) -> Iterator[Feature]:
    where = {place.id: (place.x_m, place.y_m) for place in places}
    tanks = scheme.storage.tanks if scheme else {}
    for place in places:
        kind = type(place).__name__.lower()
        if kind != "tank" or place.id in tanks:
            sizes = (
                tanks[place.id].model_dump(include={"floor_m", "required_m3", "to_build_m3"}) if kind == "tank" else {}
            )
            yield from _feature([where[place.id]], {"id": place.id, "kind": kind} | sizes)
    for main in scheme.mains if scheme else []:
        route = [where[main.start], *((point.x_m, point.y_m) for point in main.profile), where[main.end]]
        known = list(dict.fromkeys(point for point in route if None not in point))
        properties = {"id": main.id, "kind": main.kind, "length_m": main.length_m}
        if len(known) > 1:
            yield from _feature(
                known, properties | main.chosen.model_dump(include={"dn", "count", "flow_lps", "velocity_ms"})
            )


def _network(network: NetworkResult) -> Iterator[Feature]:
    where = {node.id: (node.x, node.y) for node in network.nodes if node.surveyed}
    for node in network.nodes:
        yield from _feature(
            [where.get(node.id, _NOWHERE)],
            node.model_dump(include={"id", "kind", "ground_m", "demand_lps", "pressure_m"}),
        )
    for link in network.links:
        properties = link.model_dump(include={"id", "kind", "length_m", "dn", "flow_lps", "velocity_ms"})
        yield from _feature([where.get(end, _NOWHERE) for end in (link.start, link.end)], properties)


def _irrigation(section: Irrigation, result: IrrigationResult) -> Iterator[Feature]:
    where = {node.id: (node.x_m, node.y_m) for node in section.nodes}
    for node in result.nodes:
        yield from _feature([where[node.id]], node.model_dump(include={"id", "ground_m", "outlet_lps", "pressure_m"}))
    for pipe in result.pipes:
        properties = pipe.model_dump(include={"id", "length_m", "flow_lps"}) | {"dn": pipe.segments[0].dn}
        yield from _feature([where[pipe.start], where[pipe.end]], properties)


def map_layers(study: MapsBrief, dossier: Dossier) -> Exports:
    """Each layer that holds anything."""
    crs, places, irrigation = study.crs, study.places, study.irrigation
    names = file_names([network.id for network in dossier.networks])
    layers = {"scheme": _scheme(dossier.scheme, places)} | {
        f"network-{names[each.id]}": _network(each) for each in dossier.networks
    }
    if irrigation and dossier.irrigation:
        layers["irrigation"] = _irrigation(irrigation, dossier.irrigation)
    # GeoJSON without a crs means longitude and latitude; null says that none can be assumed.
    system = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{crs.partition(':')[2]}"}} if crs else None
    header = {
        "type": "FeatureCollection",
        "crs": system,
        "reference_system": crs or "local coordinates: study.crs is not given",
    }
    return Exports(
        texts={
            f"maps/{name}.geojson": compact_json(header | {"features": features}) + "\n"
            for name, found in layers.items()
            if (features := list(found))
        }
    )
