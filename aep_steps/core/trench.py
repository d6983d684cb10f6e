"""The trench of a pipe, and its volumes."""

from itertools import pairwise

import numpy as np

from aep_steps.core.results import Result
from aep_steps.hydraulics.friction import area
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.works import Works


class Earthworks(Result):
    width_m: float
    depth_m: float  # on average
    excavation_m3: float
    rock_m3: float
    bedding_m3: float
    surround_m3: float
    backfill_m3: float
    spoil_m3: float

    @property
    def dug_m3(self) -> float:
        return self.excavation_m3 + self.rock_m3

    def by_item(self) -> dict[str, float]:
        """As the bill names them."""
        return {
            "excavation": self.excavation_m3,
            "rock_excavation": self.rock_m3,
            "bedding": self.bedding_m3,
            "surround": self.surround_m3,
            "backfill": self.backfill_m3,
            "spoil": self.spoil_m3,
        }


def added(parts: list[tuple[Earthworks, float]]) -> Earthworks:
    """Of sections, each with its length. The width is that of the longest."""
    volumes = {
        name: sum(getattr(part, name) for part, _ in parts) for name in Earthworks.model_fields if name.endswith("_m3")
    }
    width = max(parts, key=lambda pair: pair[1])[0].width_m
    depth = (volumes["excavation_m3"] + volumes["rock_m3"]) / width / sum(length for _, length in parts)
    return Earthworks(width_m=width, depth_m=depth, **volumes)


def outer_mm(size: PipeSize) -> float:
    """With no wall known, the greater of the bore and the nominal size."""
    return size.bore_mm + 2 * size.wall_mm if size.wall_mm else max(size.bore_mm, size.dn)


class Route:
    """The ground over a pipe: the chainage, the ground and the pipe's axis at each point."""

    def __init__(self, points: list[tuple[float, float, float]], settings: Works, main: str | None = None) -> None:
        self.points, self.settings, (start, end) = points, settings, (points[0][0], points[-1][0])
        self.length_m = end - start
        rocks = [(max(each.from_m, start), min(each.to_m or end, end)) for each in settings.rock if each.main == main]
        self.rock = [(first, last) for first, last in rocks if first < last]

    @classmethod
    def level(cls, length_m: float, settings: Works) -> "Route":
        return cls([(0.0, 0.0, 0.0), (length_m, 0.0, 0.0)], settings)

    def _in_rock(self, chainage: float) -> bool:
        return any(first <= chainage <= last for first, last in self.rock)

    def cover(self, chainage: float, depth_m: float, outer_m: float) -> float:
        """Never less than the least cover; `depth_m` is that of the pipe's axis."""
        least = self.settings.rock_cover_m if self._in_rock(chainage) else self.settings.cover_m
        return max(least, depth_m - outer_m / 2)

    def trench(self, outer_m: float, count: int) -> Earthworks:
        chainages, grounds, pipes = zip(*self.points, strict=True)
        spans = list(pairwise(sorted({*chainages, *(limit for pair in self.rock for limit in pair)})))
        middles = [(first + last) / 2 for first, last in spans]
        depths = (np.interp(middles, chainages, grounds) - np.interp(middles, chainages, pipes)).tolist()
        stretches = [
            (last - first, self.cover(middle, depth, outer_m), self._in_rock(middle))
            for (first, last), middle, depth in zip(spans, middles, depths, strict=True)
        ]
        return earthworks(outer_m, count, stretches, self.settings)


def earthworks(outer_m: float, count: int, stretches: list[tuple[float, float, bool]], settings: Works) -> Earthworks:
    """Parallel pipes share a trench. Each stretch is a length, its cover, and whether it is in rock."""
    width = count * outer_m + (count + 1) * settings.trench_margin_m
    length = sum(stretch for stretch, _, _ in stretches)
    dug = [(width * (cover + outer_m + settings.bed_m) * stretch, rock) for stretch, cover, rock in stretches]
    total, rock_m3 = sum(volume for volume, _ in dug), sum(volume for volume, rock in dug if rock)
    bedding = width * settings.bed_m * length
    pipes_m2 = count * area(outer_m)
    # Broken rock may not go back against a pipe: fine material takes its place, from the bed to over the crown.
    surround = sum(
        (width * (outer_m + min(settings.surround_m, cover)) - pipes_m2) * stretch
        for stretch, cover, rock in stretches
        if rock
    )
    spoil = bedding + surround + pipes_m2 * length
    return Earthworks(
        width_m=width,
        depth_m=total / width / length,
        excavation_m3=total - rock_m3,
        rock_m3=rock_m3,
        bedding_m3=bedding,
        surround_m3=surround,
        backfill_m3=total - spoil,
        spoil_m3=spoil,
    )
