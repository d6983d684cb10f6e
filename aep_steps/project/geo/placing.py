"""Put a study on the map: bring its places into one system, and read what it leaves out from routes and terrains."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from aep_steps.project.errors import InputError, KeyPath
from aep_steps.project.geo.lines import MapLine, read_lines
from aep_steps.project.geo.survey import Relief, Survey
from aep_steps.project.geo.systems import (
    WGS84,
    Points,
    converted,
    covers,
    is_plainly_metric,
    look_like_degrees,
    working_system,
)
from aep_steps.project.geo.terrain import Terrain
from aep_steps.project.reading import Reader

Row = dict[str, Any]

SWAPPED = "Its longitude and latitude look swapped: the longitude comes first."
_RELIEF_CELLS = 160
_MOST_RELIEF_SOURCE_CELLS = 25e6


def rows_of(data: Row, *path: str) -> Iterator[tuple[KeyPath, Row]]:
    table: Any = data
    for key in path:
        table = table.get(key, {})
    return (((*path, index), row) for index, row in enumerate(table or []))


def place_of(row: Row) -> Points | None:
    return np.array([row["x_m"], row["y_m"]], dtype=float) if "x_m" in row and "y_m" in row else None


class Placer:
    """It works on the study's plain data, before the schema holds it to anything."""

    def __init__(self, data: Row, reader: Reader) -> None:
        self.data, self.reader, self.survey = data, reader, Survey()
        self.stated: str | None = data.get("study", {}).get("crs")
        self.terrain: Terrain | None = None
        self.lines: dict[KeyPath, list[MapLine]] = {}
        self.sites = [pair for table in ("sources", "tanks", "junctions") for pair in rows_of(data, table)]
        self.mains = list(rows_of(data, "adduction", "mains"))
        self.networks = list(rows_of(data, "distribution", "networks"))
        self.nodes = [
            ((*path, "nodes", n), row) for path, each in self.networks for n, row in enumerate(each.get("nodes", []))
        ]
        points = [
            ((*path, "profile", n), row) for path, each in self.mains for n, row in enumerate(each.get("profile", []))
        ]
        self.located = [*self.sites, *self.nodes, *points, *rows_of(data, "irrigation", "nodes")]

    def attempt(self, path: KeyPath, task: Callable[[], None], *unknown: str) -> None:
        """`unknown` names the keys of the row that are left unfilled if it fails, and need no second message."""
        try:
            task()
        except InputError as error:
            for message in error.messages:
                self.reader.refuse(path, message)
            self.reader.faulty |= {(*path[:-1], key) for key in unknown}

    def warn(self, path: KeyPath, message: str) -> None:
        self.reader.warnings.append(f"{self.reader.place(path)}: {message}")

    def _open_terrain(self) -> None:
        self.terrain = Terrain(self.reader.files, self.data["study"]["terrain"], self.stated)
        self.survey.resolution_m = self.terrain.resolution_m

    def _read(self, path: KeyPath, reference: str) -> None:
        lines = read_lines(self.reader.files, reference, self.reader.encoding)
        for line in lines:
            if line.system == WGS84 and (np.abs(line.points[:, 1]) > 90).any():
                raise InputError(f'"{reference}" has a latitude of over 90°. {SWAPPED}')
        self.lines[path] = lines

    def _anchor(self, model_points: Points) -> Points | None:
        """One longitude and latitude of the study; None if it has only local coordinates."""
        places = [place for _, row in self.located if (place := place_of(row)) is not None]
        found = [(np.array(places[:1]), self.stated), (model_points[:1], self.stated)]
        found += [
            (np.array([[row["lon_deg"], row["lat_deg"]]]), WGS84)
            for _, row in self.located
            if {"lon_deg", "lat_deg"} <= row.keys()
        ]
        found += [(line.points[:1], line.system or self.stated) for lines in self.lines.values() for line in lines]
        anchors = (converted(points, source, WGS84)[0] for points, source in found if source and len(points))
        anchor = next(anchors, None)
        if anchor is not None and not (np.abs(anchor) <= (180, 90)).all():
            raise InputError(f"the study's coordinates have no place in {self.stated}. Check them, and this code.")
        return anchor

    def _choose_system(self, model_points: Points) -> None:
        self.survey.system = self.stated
        in_degrees = any("lon_deg" in row for _, row in self.located)
        if (self.stated and is_plainly_metric(self.stated)) or not (
            self.stated or in_degrees or self.lines or self.terrain
        ):
            return
        if (anchor := self._anchor(model_points)) is not None:
            self.survey.system = working_system(self.stated, anchor)
        unplaced = any(place_of(row) is not None for _, row in self.located)
        on_the_earth = self.survey.system or (self.terrain and self.terrain.tiles[0].system)
        if not self.stated and unplaced and on_the_earth:
            raise InputError("x_m and y_m are in an unknown reference system. Give study.crs, as EPSG:32631.")

    def _locate(self, row: Row) -> None:
        place, degrees = place_of(row), [row[key] for key in ("lon_deg", "lat_deg") if key in row]
        if len(degrees) == 1 or (degrees and place is not None):
            raise InputError("give both lon_deg and lat_deg, or both x_m and y_m, and not the two pairs.")
        if degrees and abs(degrees[1]) > 90:
            raise InputError(f"a latitude of {degrees[1]:g}° is not possible. {SWAPPED}")
        if degrees:
            place = self.working(np.array([degrees]), WGS84, f'"{row.get("id")}"')[0]
        elif place is not None and self.stated != self.survey.system:
            place = converted(place[None], self.stated, self.survey.system)[0]
        else:
            return
        row["x_m"], row["y_m"] = place.round(2).tolist()

    def working(self, points: Points, source: str | None, what: str) -> Points:
        """In the study's working system."""
        source, target = source or self.stated, self.survey.system
        if source is None and (target or look_like_degrees(points) or (self.terrain and self.terrain.tiles[0].system)):
            raise InputError(f"{what} is in an unknown reference system. Give study.crs, or the file its own.")
        if source == WGS84 and target and not covers(target, points[0]):
            hint = SWAPPED if covers(target, points[0][::-1]) else "Check it, and study.crs."
            raise InputError(f"{what} lies far from the rest of the study, in {target}. {hint}")
        placed = converted(points, source, target)
        if not np.isfinite(placed).all():
            raise InputError(f"{what} has no place in {target}. Check its reference system.")
        return placed

    def swapped(self, points: Points) -> Points:
        """Where they would be, had their longitude and latitude been written the other way."""
        working = self.survey.system
        return converted(converted(points, working, WGS84)[:, ::-1], WGS84, working) if working else points

    def ground(self, points: Points, what: Callable[[int], str]) -> list[float]:
        assert self.terrain
        levels, working = self.terrain.levels(points, self.survey.system), self.survey.system
        if np.isnan(levels).any():
            first = int(np.isnan(levels).argmax())
            if self.terrain.covers(points, working)[first]:
                raise InputError(f"the terrain has a void at {what(first)}. Fill it, or give the level there.")
            swapped = working and self.terrain.covers(converted(points, working, WGS84)[:, ::-1], WGS84).all()
            hint = SWAPPED if swapped else "Add the tile that covers it, or check its reference system."
            raise InputError(f"{what(first)} lies outside the terrain. {hint}")
        return (levels.round(2) + 0.0).tolist()

    def _level(self, path: KeyPath, row: Row) -> None:
        keys = [key for key in (["ground_m", "floor_m"] if path[0] == "tanks" else ["ground_m"]) if key not in row]
        if keys and self.terrain and (place := place_of(row)) is not None:
            (level,) = self.ground(place[None], lambda _: f'"{row.get("id")}"')
            row |= dict.fromkeys(keys, row.get("ground_m", level))
            if "ground_m" in keys and len(path) == 2:
                self.survey.levelled_sites.append(row.get("id", ""))
            elif "ground_m" in keys:
                self.survey.levelled_networks.append(self.data["distribution"]["networks"][path[2]].get("id", ""))

    def open_maps(self, model_points: Points) -> bool:
        """Whether the study can be placed."""
        before = len(self.reader.problems)
        if self.data.get("study", {}).get("terrain"):
            self.attempt(("study", "terrain"), self._open_terrain)
        for path, row, key in [
            *((*each, "route") for each in self.mains),
            *((*each, "layer") for each in self.networks),
        ]:
            if key in row:
                self.attempt((*path, key), partial(self._read, path, row[key]))
        try:
            self._choose_system(model_points)
        except InputError as error:
            # A study that only names its system needs it for its maps alone.
            needed = self.lines or self.terrain or any("lon_deg" in row for _, row in self.located)
            (self.reader.refuse if needed else self.warn)(("study", "crs"), error.messages[0])
            self.survey.system = self.stated = None
        for path, row in self.located if len(self.reader.problems) == before else ():
            self.attempt((*path, "lon_deg"), partial(self._locate, row))
        return len(self.reader.problems) == before

    def level_places(self) -> None:
        for path, row in (*self.sites, *self.nodes):
            self.attempt((*path, "ground_m"), partial(self._level, path, row), "floor_m")

    def shade(self) -> None:
        """The relief under all that has a place, unless that would read most of a very fine terrain."""
        rows = [row for _, row in self.located] + [point for _, main in self.mains for point in main.get("profile", [])]
        places = np.array([place for row in rows if (place := place_of(row)) is not None])
        if self.terrain is None or len(places) < 2:
            return
        side = 1.5 * float(np.ptp(places, axis=0).max()) + 200
        if (side / self.terrain.resolution_m) ** 2 <= _MOST_RELIEF_SOURCE_CELLS:
            corner, step = (places.min(axis=0) + places.max(axis=0) - side) / 2, side / (_RELIEF_CELLS - 1)
            grid = np.stack(np.meshgrid(*[np.arange(_RELIEF_CELLS) * step] * 2), axis=-1).reshape(-1, 2) + corner
            levels = self.terrain.levels(grid, self.survey.system).round(2).astype("<f4")
            self.survey.relief = Relief(float(corner[0]), float(corner[1]), step, _RELIEF_CELLS, levels.tobytes())
