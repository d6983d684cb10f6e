"""The pressure that a pipe's wall can bear."""

from collections.abc import Mapping
from math import inf

from aep_steps.hydraulics.pipe_laws import hoop_stress
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.catalogue import Material, PipeSize


def wall_limit_m(size: PipeSize, allowable_mpa: Mapping[Material, float]) -> float:
    """Infinite where its wall, or the allowable stress of its material, is unknown."""
    if not (size.wall_mm and size.material and size.material in allowable_mpa):
        return inf
    return 10 * METRES_PER_BAR * allowable_mpa[size.material] / hoop_stress(1, size.bore_mm, size.wall_mm)
