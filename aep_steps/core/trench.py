"""The trench of a pipe, and its volumes."""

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
    backfill_m3: float
    spoil_m3: float

    @property
    def dug_m3(self) -> float:
        return self.excavation_m3 + self.rock_m3


def outer_mm(size: PipeSize) -> float:
    """With no wall known, the greater of the bore and the nominal size."""
    return size.bore_mm + 2 * size.wall_mm if size.wall_mm else max(size.bore_mm, size.dn)


def earthworks(outer_m: float, count: int, stretches: list[tuple[float, float, bool]], settings: Works) -> Earthworks:
    """Parallel pipes share a trench. Each stretch is a length, its cover, and whether it is in rock."""
    width = count * outer_m + (count + 1) * settings.trench_margin_m
    length = sum(stretch for stretch, _, _ in stretches)
    dug = [(width * (cover + outer_m + settings.bed_m) * stretch, rock) for stretch, cover, rock in stretches]
    total, rock_m3 = sum(volume for volume, _ in dug), sum(volume for volume, rock in dug if rock)
    bedding = width * settings.bed_m * length
    spoil = bedding + count * area(outer_m) * length
    return Earthworks(
        width_m=width,
        depth_m=total / width / length,
        excavation_m3=total - rock_m3,
        rock_m3=rock_m3,
        bedding_m3=bedding,
        backfill_m3=total - spoil,
        spoil_m3=spoil,
    )
