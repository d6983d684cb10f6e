"""Ground levels from rasters, of which only the windows that are needed are read."""

import posixpath
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from typing import Any

import numpy as np

from aep_steps.project.errors import InputError
from aep_steps.project.files import Files, portable
from aep_steps.project.geo.systems import Points, converted, gis_library, system

# No other driver is tried: some, such as VRT and WMS, would open other files or the network.
_DRIVERS = {".tif": "GTiff", ".tiff": "GTiff", ".hgt": "SRTMHGT", ".asc": "AAIGrid", ".txt": "AAIGrid", ".xyz": "XYZ"}
_CONFINED = {"GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR", "GDAL_PAM_ENABLED": "NO"}
_TIFF_MAGIC = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_BLOCK = 256
_METRES_PER_DEGREE = 111_200
_LIKELY_LEVELS_M = (-500, 9000)
_FEET = ("ft", "foot", "feet", "us survey foot")


class Tile:
    def __init__(self, files: Files, name: str, fallback_system: str | None) -> None:
        self.name, self.path = portable(name), files.checked(name).resolve()
        with self.path.open("rb") as file:
            is_tiff = file.read(4) in _TIFF_MAGIC
        driver = "GTiff" if is_tiff else _DRIVERS.get(posixpath.splitext(self.name)[1].lower())
        if driver is None:
            raise InputError(
                f'"{name}" is not a terrain that can be read. Save it as GeoTIFF, SRTM .hgt, ASCII grid or XYZ.'
            )
        self.driver = driver
        with self._opened() as raster:
            self.system = raster.crs.to_wkt() if raster.crs else fallback_system
            self.transform, self.shape = raster.transform, raster.shape
            self.scale = raster.scales[0] * (0.3048 if (raster.units[0] or "").lower() in _FEET else 1)
            self.offset = raster.offsets[0]
            if raster.transform.is_identity or (raster.count > 2 and raster.dtypes[0] == "uint8"):
                raise InputError(
                    f'"{name}" is a picture, not a grid of levels with a place. Export the terrain model itself.'
                )
        self._blocks: dict[tuple[int, int], np.ndarray] = {}
        files.excerpts[self.name] = self._excerpt

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        rasterio = gis_library("rasterio")
        try:
            with (
                warnings.catch_warnings(action="ignore"),
                rasterio.Env(**_CONFINED),
                rasterio.open(self.path, driver=self.driver) as raster,
            ):
                yield raster
        except rasterio.errors.RasterioError:
            raise InputError(f'"{self.name}" cannot be read as a terrain ({self.driver}). Export it again.') from None

    @property
    def resolution_m(self) -> float:
        size = max(abs(self.transform.a), abs(self.transform.e))
        if self.system and system(self.system).is_geographic:
            return float(size * _METRES_PER_DEGREE)
        return float(size * (system(self.system).axis_info[0].unit_conversion_factor if self.system else 1))

    def _window(self, block: tuple[int, int]) -> tuple[tuple[int, int], ...]:
        return tuple(
            (index * _BLOCK, min((index + 1) * _BLOCK, size)) for index, size in zip(block, self.shape, strict=True)
        )

    def cells(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """NaN in a void."""
        keys, values = np.array([rows // _BLOCK, columns // _BLOCK]).T, np.full(len(rows), np.nan)
        wanted = [(row, column) for row, column in np.unique(keys, axis=0).tolist()]
        if missing := [block for block in wanted if block not in self._blocks]:
            with self._opened() as raster:
                for block in missing:
                    levels = raster.read(1, window=self._window(block), masked=True).astype(float).filled(np.nan)
                    levels = levels * self.scale + self.offset
                    self._blocks[block] = np.where(
                        (levels > _LIKELY_LEVELS_M[0]) & (levels < _LIKELY_LEVELS_M[1]), levels, np.nan
                    )
        for block in wanted:
            inside = (keys == block).all(axis=1)
            values[inside] = self._blocks[block][rows[inside] % _BLOCK, columns[inside] % _BLOCK]
        return values

    def grid_of(self, points: Points, source: str | None) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each point's row and column, as fractions, and whether it lies on this tile."""
        placed = np.nan_to_num(converted(points, source, self.system), posinf=1e12, neginf=-1e12)
        columns, rows = ~self.transform @ tuple(placed.T)
        return rows, columns, (rows >= 0) & (rows <= self.shape[0]) & (columns >= 0) & (columns <= self.shape[1])

    def _excerpt(self) -> bytes:
        """A GeoTIFF of the blocks that were read: all that an archive needs."""
        rasterio = gis_library("rasterio")
        layout = {"height": self.shape[0], "width": self.shape[1], "count": 1, "dtype": "float64", "nodata": np.nan}
        storage = {"tiled": True, "blockxsize": _BLOCK, "blockysize": _BLOCK, "compress": "deflate", "sparse_ok": True}
        with rasterio.MemoryFile() as memory:
            with memory.open(driver="GTiff", crs=self.system, transform=self.transform, **layout, **storage) as raster:
                for block in sorted(self._blocks):
                    raster.write(self._blocks[block], 1, window=self._window(block))
            return bytes(memory.read())


class Terrain:
    def __init__(self, files: Files, names: list[str], fallback_system: str | None) -> None:
        self.tiles = [Tile(files, name, fallback_system) for name in names]

    @property
    def resolution_m(self) -> float:
        return max(tile.resolution_m for tile in self.tiles)

    def covers(self, points: Points, source: str | None) -> np.ndarray:
        return np.any([tile.grid_of(points, source)[2] for tile in self.tiles], axis=0)

    def _nearest(self, points: Points, source: str | None, besides: Tile) -> np.ndarray:
        levels = np.full(len(points), np.nan)
        for tile in (each for each in self.tiles if each is not besides):
            rows, columns, inside = tile.grid_of(points, source)
            cells = (
                np.minimum(each[inside].astype(int), size - 1)
                for each, size in zip((rows, columns), tile.shape, strict=True)
            )
            levels[inside] = np.where(np.isnan(levels[inside]), tile.cells(*cells), levels[inside])
        return levels

    def levels(self, points: Points, source: str | None) -> np.ndarray:
        """Bilinear between the centres of the cells, across the seams of tiles; NaN outside, and beside a void."""
        levels = np.full(len(points), np.nan)
        for tile in self.tiles:
            rows, columns, inside = tile.grid_of(points, source)
            inside &= np.isnan(levels)
            rows, columns, total = rows[inside] - 0.5, columns[inside] - 0.5, np.zeros(inside.sum())
            for row, column in product(*((np.floor(each), np.floor(each) + 1) for each in (rows, columns))):
                weight = (1 - np.abs(rows - row)) * (1 - np.abs(columns - column))
                kept = [
                    np.clip(each, 0, size - 1).astype(int) for each, size in zip((row, column), tile.shape, strict=True)
                ]
                values, beyond = tile.cells(*kept), (kept[0] != row) | (kept[1] != column)
                if beyond.any():
                    centres = np.array(tile.transform @ (column[beyond] + 0.5, row[beyond] + 0.5)).T
                    others = self._nearest(centres, tile.system, tile)
                    values[beyond] = np.where(np.isnan(others), values[beyond], others)
                total += np.where(weight > 1e-9, weight * values, 0)
            levels[inside] = total
        return levels
