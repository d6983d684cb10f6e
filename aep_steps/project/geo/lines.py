"""The lines of a map file.

GDAL follows links to other files and to the network. So it is only given a shapefile or a GeoPackage, as a copy, and
the text formats are parsed here.
"""

import io
import json
import posixpath
import re
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np

from aep_steps.project import limits
from aep_steps.project.errors import InputError
from aep_steps.project.files import Files, portable
from aep_steps.project.geo.systems import WGS84, Points, gis_library
from aep_steps.project.names import folded, suggestion
from aep_steps.project.text import clean, decode

_NAME_FIELDS = ("name", "nom", "id", "troncon", "conduite")
_MAGIC = {".shp": b"\x00\x00\x27\x0a", ".gpkg": b"SQLite format 3"}
_ARC_TOLERANCE = 0.05


@dataclass(frozen=True)
class MapLine:
    points: Points
    system: str | None  # None where the file does not say
    name: str = ""
    groups: tuple[str, ...] = ()  # its layer, or its folders
    attributes: dict[str, Any] = field(default_factory=dict)


def _tag(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def _child_text(element: ElementTree.Element, tag: str) -> str:
    return next((clean(child.text or "") for child in element if _tag(child) == tag), "")


def _kml(element: ElementTree.Element, groups: tuple[str, ...] = ()) -> Iterator[MapLine]:
    name = _child_text(element, "name")
    if _tag(element) != "Placemark":
        for child in element:
            yield from _kml(child, (*groups, name) if name else groups)
        return
    data = {
        each.get("name", ""): "".join(each.itertext()).strip()
        for each in element.iter()
        if _tag(each) in ("Data", "SimpleData")
    }
    for shape in element.iter():
        if _tag(shape) == "LineString":
            text = next((each.text or "" for each in shape if _tag(each) == "coordinates"), "")
            rows = [each.split(",")[:2] for each in re.sub(r"\s*,\s*", ",", text).split()]
            yield MapLine(np.array(rows, dtype=float), WGS84, name, groups, data)
        elif _tag(shape) == "Track":
            rows = [(each.text or "").split()[:2] for each in shape if _tag(each) == "coord"]
            yield MapLine(np.array(rows, dtype=float), WGS84, name, groups, data)


def _kmz(data: bytes) -> Iterator[MapLine]:
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        members = [
            each
            for each in package.infolist()
            if each.filename.lower().endswith(".kml") and "__MACOSX" not in each.filename
        ]
        if sum(each.file_size for each in members) > limits.UNPACKED_BYTES:
            raise ValueError("it is too large once unpacked")
        for member in members:
            yield from _kml(ElementTree.fromstring(package.read(member).lstrip()))


def _gpx(root: ElementTree.Element) -> Iterator[MapLine]:
    """The segments of a track are the pauses of one walk."""
    for way in (each for each in root if _tag(each) in ("trk", "rte")):
        rows = [(each.get("lon"), each.get("lat")) for each in way.iter() if _tag(each) in ("trkpt", "rtept")]
        yield MapLine(np.array(rows, dtype=float), WGS84, _child_text(way, "name"))


def _named(attributes: dict[str, Any]) -> str:
    by_fold = {folded(key): value for key, value in attributes.items() if value not in (None, "")}
    return clean(str(next((by_fold[key] for key in _NAME_FIELDS if key in by_fold), "")))


def _parts(geometry: dict[str, Any] | None) -> Iterator[Points]:
    kind = geometry["type"] if geometry else None
    if geometry and kind in ("LineString", "MultiLineString"):
        for part in [geometry["coordinates"]] if kind == "LineString" else geometry["coordinates"]:
            yield np.array([point[:2] for point in part], dtype=float)
    elif geometry and kind == "GeometryCollection":
        yield from (part for each in geometry["geometries"] for part in _parts(each))


def _geojson(document: dict[str, Any]) -> Iterator[MapLine]:
    stated = ((document.get("crs") or {}).get("properties") or {}).get("name")
    if document.get("crs") and not (stated and re.fullmatch(r"(urn:ogc:def:crs:)?(EPSG|OGC):[\w.:]+", stated, re.I)):
        raise ValueError("its crs is not an EPSG code")
    for feature in document.get("features", [document]):
        attributes = feature.get("properties") or {}
        for points in _parts(feature.get("geometry", feature)):
            in_degrees = (np.abs(points) <= 180).all()
            yield MapLine(points, stated or (WGS84 if in_degrees else None), _named(attributes), (), attributes)


def _dxf(data: bytes) -> Iterator[MapLine]:
    from ezdxf import path, recover  # slow to load

    document, _ = recover.read(io.BytesIO(data))
    for entity in document.modelspace().query("LINE LWPOLYLINE POLYLINE ARC SPLINE"):
        rows = [(point.x, point.y) for point in path.make_path(entity).flattening(_ARC_TOLERANCE)]
        yield MapLine(np.array(rows, dtype=float), None, "", (entity.dxf.layer,))


def _gis(files: Files, name: str, suffix: str) -> Iterator[MapLine]:
    ogr, shapely, data = gis_library("pyogrio"), gis_library("shapely"), files.read(name)
    if not data.startswith(_MAGIC[suffix]) or b"<OGRVRT" in data[:4096]:
        raise ValueError(f"it is not a {suffix} file")
    with tempfile.TemporaryDirectory(prefix="aep-") as scratch:
        copy, stem = Path(scratch) / f"layer{suffix}", name[: -len(suffix)]
        copy.write_bytes(data)
        for side in (".shx", ".dbf", ".prj", ".cpg") if suffix == ".shp" else ():
            if files.exists(stem + side) or side == ".shx":
                copy.with_suffix(side).write_bytes(files.read(stem + side))
        for layer in (layer for layer, kind in ogr.list_layers(copy) if kind):
            meta, _, shapes, columns = ogr.raw.read(copy, layer=layer, force_2d=True)
            group = posixpath.basename(stem) if suffix == ".shp" else str(layer)
            for index, shape in enumerate(shapely.from_wkb(shapes)):
                values = {
                    key: column[index : index + 1].tolist()[0]
                    for key, column in zip(meta["fields"], columns, strict=True)
                }
                values = {key: value for key, value in values.items() if value == value}  # a null number is NaN
                for points in _parts(shape.__geo_interface__ if shape else None):
                    yield MapLine(points, meta["crs"], _named(values), (group,), values)


def _parsed(files: Files, name: str, encoding: str | None) -> Iterator[MapLine]:
    suffix = posixpath.splitext(name)[1].lower()
    if suffix in _MAGIC:
        return _gis(files, name, suffix)
    if suffix not in (".kml", ".kmz", ".gpx", ".dxf", ".geojson", ".json"):
        raise InputError(
            f'"{name}" is not a map that can be read. Save it as KML, KMZ, GPX, DXF, SHP, GPKG or GeoJSON.'
        )
    data = files.read(name)
    if suffix == ".dxf":
        return _dxf(data)
    if data.startswith(b"PK"):
        return _kmz(data)
    text = decode(name, data, encoding).strip()
    if suffix.endswith("json"):
        return _geojson(json.loads(text))
    return (_gpx if suffix == ".gpx" else _kml)(ElementTree.fromstring(text))


def read_lines(files: Files, reference: str, encoding: str | None) -> list[MapLine]:
    """Of `FILE`, or of `FILE#NAME`: the lines of that name, else those of that layer or folder."""
    name, _, wanted = (reference, "", "") if files.exists(reference) else reference.partition("#")
    name, wanted = portable(name), clean(wanted)
    try:
        lines = [line for line in _parsed(files, name, encoding) if len(line.points) > 1]
        if any(line.points.shape[1:] != (2,) or not np.isfinite(line.points).all() for line in lines):
            raise ValueError("a point lacks a coordinate")
    except InputError:
        raise
    except Exception as error:  # each format's parser raises its own kinds
        reason = re.sub(r"/\S*aep-\S+", name, str(error))[:160].rstrip(".")
        raise InputError(f'"{name}" cannot be read: {reason}. Export it again.') from None
    if not lines:
        raise InputError(f'"{name}" holds no line. Draw the route as a path, and save it in the file itself.')
    if not wanted:
        return lines
    chosen = [line for line in lines if folded(line.name) == folded(wanted)]
    chosen = chosen or [line for line in lines if folded(wanted) in map(folded, line.groups)]
    if not chosen:
        raise InputError(f'"{name}" has no line or layer "{wanted}". {suggestion(wanted, names_of(lines))}')
    return chosen


def names_of(lines: list[MapLine]) -> list[str]:
    return list(dict.fromkeys(name for line in lines for name in [line.name or "".join(line.groups[-1:])] if name))
