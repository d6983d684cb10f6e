"""The design for a GIS and for Google Earth."""

import io
import re
import tempfile
import zipfile
from collections import defaultdict
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import numpy as np

from aep_steps.core.hashes import compact_json
from aep_steps.core.results import Exports
from aep_steps.dossier.results import Dossier
from aep_steps.project.geo.systems import WGS84, converted
from aep_steps.report.briefs import MapsBrief
from aep_steps.report.maps.features import Feature, layers_of

_KML_COLOURS = {
    "mains": "ff0077c7",
    "sections": "ff0077c7",
    "network_pipes": "ffb06a17",
    "irrigation_pipes": "ff327d2e",
}


def _in_degrees(features: list[Feature], system: str) -> list[Feature]:
    points = converted(np.array([point for each in features for point in each.points]), system, WGS84).round(8)
    parts = np.split(points, np.cumsum([len(each.points) for each in features])[:-1])
    return [
        replace(each, points=part.tolist())
        for each, part in zip(features, parts, strict=True)
        if np.isfinite(part).all()
    ]


def _geojson(features: list[Feature]) -> bytes:
    """RFC 7946: longitude and latitude, and no other system."""
    shapes = [
        {"type": "LineString", "coordinates": each.points}
        if each.points[1:]
        else {"type": "Point", "coordinates": each.points[0]}
        for each in features
    ]
    listed = [
        {"type": "Feature", "geometry": shape, "properties": each.properties}
        for each, shape in zip(features, shapes, strict=True)
    ]
    return (compact_json({"type": "FeatureCollection", "features": listed}) + "\n").encode()


def _by_table(features: list[Feature]) -> dict[str, list[Feature]]:
    tables = defaultdict(list)
    for feature in features:
        tables[feature.table].append(feature)
    return tables


def _xml(value: object) -> str:
    return escape(re.sub(r"[\x00-\x08\x0b-\x1f]", " ", f"{value:.6g}" if isinstance(value, float) else str(value)))


def _placemark(feature: Feature) -> str:
    coordinates = f"<coordinates>{' '.join(f'{x:.8f},{y:.8f}' for x, y in feature.points)}</coordinates>"
    shape = (
        f"<LineString><tessellate>1</tessellate>{coordinates}</LineString>"
        if feature.points[1:]
        else f"<Point>{coordinates}</Point>"
    )
    # Google Earth reads a value as HTML, so it is escaped twice.
    data = "".join(
        f"<Data name={quoteattr(key)}><value>{escape(_xml(value))}</value></Data>"
        for key, value in feature.properties.items()
        if value is not None
    )
    name = _xml(feature.properties["id"])
    head = f"<name>{name}</name><styleUrl>#{feature.table}</styleUrl>"
    return f"<Placemark>{head}<ExtendedData>{data}</ExtendedData>{shape}</Placemark>"


def _kmz(features: list[Feature]) -> bytes:
    tables = _by_table(features)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>']
    for table in tables:
        small = 1 if table == "sites" else 0.5
        lines.append(
            f"<Style "
            f'id="{table}"><IconStyle><scale>{small}</scale></IconStyle><LabelStyle><scale>{int(small)}</scale></LabelStyle>'
            f"<LineStyle><color>{_KML_COLOURS.get(table, 'ffffffff')}</color><width>3</width></LineStyle></Style>"
        )
    for table, members in tables.items():
        lines += [f"<Folder><name>{table}</name>", *map(_placemark, members), "</Folder>"]
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as package:
        package.writestr(zipfile.ZipInfo("doc.kml"), "\n".join([*lines, "</Document></kml>"]), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _column(values: list[object]) -> np.ndarray:
    if any(isinstance(value, str) for value in values):
        return np.array(values, dtype=object)
    return np.array(values, dtype=np.int64 if all(isinstance(value, int) for value in values) else float)


def _geopackage(features: list[Feature], system: str) -> bytes:
    import pyogrio.raw
    import shapely

    pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": "2000-01-01T00:00:00.000Z"})  # no clock
    with tempfile.TemporaryDirectory(prefix="aep-") as scratch:
        path = Path(scratch) / "scheme.gpkg"
        for table, members in _by_table(features).items():
            keys = list(dict.fromkeys(key for each in members for key in each.properties))
            shapes = [
                shapely.LineString(each.points) if each.points[1:] else shapely.Point(each.points[0])
                for each in members
            ]
            columns = [_column([each.properties.get(key) for each in members]) for key in keys]
            kind = shapes[0].geom_type
            pyogrio.raw.write(
                path, shapely.to_wkb(shapes), columns, keys, layer=table, driver="GPKG", geometry_type=kind, crs=system
            )
        return path.read_bytes()


def write_maps(study: MapsBrief, dossier: Dossier) -> Exports:
    """None for local coordinates, which a GIS would put in the wrong place; no GeoPackage without the `gis` extra."""
    layers, system = layers_of(study, dossier), study.system
    if not layers or system is None:
        return Exports.of({})
    in_degrees = {name: _in_degrees(features, system) for name, features in layers.items()}
    files = {f"maps/{name}.geojson": _geojson(features) for name, features in in_degrees.items()}
    files["maps/scheme.kmz"] = _kmz([each for features in in_degrees.values() for each in features])
    if find_spec("pyogrio") and find_spec("shapely"):
        files["maps/scheme.gpkg"] = _geopackage([each for features in layers.values() for each in features], system)
    return Exports.of(files)
