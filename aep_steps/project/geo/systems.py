"""Reference systems. A study works in one that is projected, in true metres."""

import re
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import NDArray

from aep_steps.project.errors import InputError

Points = NDArray[np.float64]  # a row each: easting or longitude, then northing or latitude

WGS84 = "EPSG:4326"
_UTM = re.compile(r"EPSG:32[67](0[1-9]|[1-5]\d|60)")
_SCALE_TOLERANCE = 0.005
_AREA_MARGIN_DEG = 6


def gis_library(name: str) -> Any:
    try:
        return import_module(name)
    except ImportError:
        raise InputError(
            f"reading this map needs the library {name.partition('.')[0]}. Install AEP Dossier with its extra: "
            'pip install "PATH-TO-AEP-DOSSIER[gis]".'
        ) from None


@cache
def system(name: str) -> Any:
    import pyproj  # slow to load, and most studies have no map

    pyproj.network.set_network_enabled(False)
    try:
        return pyproj.CRS.from_user_input(name)
    except pyproj.exceptions.CRSError:
        raise InputError(
            f'the reference system "{name[:60]}" is not known. Give its EPSG code, as EPSG:32631.'
        ) from None


@cache
def _transformer(source: str, target: str) -> Any:
    import pyproj

    try:
        return pyproj.Transformer.from_crs(system(source), system(target), always_xy=True)
    except pyproj.exceptions.ProjError:
        raise InputError(
            f'the reference system "{system(source).name}" has no place on the Earth. Export it in another.'
        ) from None


def converted(points: Points, source: str | None, target: str | None) -> Points:
    """Unchanged where either system is a local one. A point that has no place in the target is infinite."""
    if source is None or target is None or source == target or not len(points):
        return points
    return np.array(_transformer(source, target).transform(*points.T.tolist()), dtype=float).T


def is_plainly_metric(name: str | None) -> bool:
    return name is None or bool(_UTM.fullmatch(name))


def working_system(stated: str | None, place: Points) -> str:
    """The study's own where it measures true lengths at this longitude and latitude; else the UTM zone there."""
    if stated and is_plainly_metric(stated):
        return stated
    if stated and system(stated).is_projected and system(stated).axis_info[0].unit_name == "metre":
        import pyproj

        if abs(pyproj.Proj(system(stated)).get_factors(*place).meridional_scale - 1) < _SCALE_TOLERANCE:
            return stated
    return f"EPSG:32{6 if place[1] >= 0 else 7}{int((place[0] + 180) // 6) % 60 + 1:02d}"


def covers(name: str, place: Points) -> bool:
    """Whether a longitude and a latitude lie near the area that a system is meant for."""
    area = system(name).area_of_use
    if area is None or area.west > area.east:
        return True
    margin = _AREA_MARGIN_DEG
    return bool(
        area.west - margin <= place[0] <= area.east + margin and area.south - margin <= place[1] <= area.north + margin
    )


def look_like_degrees(points: Points) -> bool:
    return bool((np.abs(points) <= 180).all())
