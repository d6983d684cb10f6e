"""The sizes that each open pipe of a network may take."""

import numpy as np

from aep_steps.core.epanet import Flags, Floats, Indices
from aep_steps.distribution.assembly import Assembly
from aep_steps.distribution.losses import PipeLaws
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.catalogue import PipeSize

_NO_BORE_MM = 1.0
_BISECTIONS = 50
Ladder = list[PipeSize | None]  # smallest first; None is a twin that is not laid


def holding(sizes: list[PipeSize], pressure_m: float) -> list[PipeSize]:
    """Those whose class holds this pressure, else the strongest; less any that a cheaper row of its size beats."""
    strongest = max(size.pn_bar or np.inf for size in sizes)
    needed = min(strongest, np.nan_to_num(pressure_m) / METRES_PER_BAR)
    fit = [size for size in sizes if (size.pn_bar or np.inf) >= needed]
    return [
        size
        for size in fit
        if not any(
            other.dn == size.dn and other.bore_mm >= size.bore_mm and other.price_per_m < size.price_per_m
            for other in fit
        )
    ]


class Choices:
    """Each table has a row for each rung and a column for each link. A short ladder repeats its last rung."""

    def __init__(self, assembly: Assembly, ladders: dict[int, Ladder]) -> None:
        model, brief = assembly.model, assembly.brief
        self.ladders, self.laws, self.settings = ladders, PipeLaws(model), brief.settings
        self.links, self.judged = np.arange(len(model.link_ids)), assembly.laid
        self.free: Flags = np.isin(self.links, list(ladders))
        self.top: Indices = np.array([len(ladders.get(link, [None])) - 1 for link in self.links.tolist()])
        rungs = int(self.top.max()) + 1
        self.bores, self.roughness = (np.tile(row, (rungs, 1)) for row in (self.laws.bores_mm, self.laws.roughness))
        self.costs = np.zeros_like(self.bores)
        for link, ladder in ladders.items():
            sizes = ladder + ladder[-1:] * (rungs - len(ladder))
            self.bores[:, link] = [size.bore_mm if size else _NO_BORE_MM for size in sizes]
            self.costs[:, link] = [size.price_per_m * self.laws.lengths[link] if size else 0 for size in sizes]
            if brief.inp is None:
                self.roughness[:, link] = [brief.roughness(size or brief.sizes[0]) for size in sizes]

    def losses(self, flows_lps: Floats) -> Floats:
        return self.laws.losses(flows_lps, self.bores, self.roughness)

    def capacities(self) -> Floats:
        """The greatest flow within the limits of velocity and of gradient."""
        areas = np.pi / 4000 * self.bores**2
        most = areas * (self.settings.velocity_ms[1] or np.inf)
        if gradient := self.settings.max_gradient_m_km:
            low, high = np.zeros_like(areas), 100 * areas
            for _ in range(_BISECTIONS):
                middle = (low + high) / 2
                steep = self.losses(middle) > gradient / 1000 * self.laws.lengths
                low, high = np.where(steep, low, middle), np.where(steep, middle, high)
            most = np.minimum(most, low)
        return np.where(self.judged, most, np.inf)
