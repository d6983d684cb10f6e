"""An irrigation network as a tree from its source, and what random sets of open outlets do to it."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from aep_steps.hydraulics.friction import Friction
from aep_steps.irrigation.clement import Outlets
from aep_steps.project.builtin import friction_coefficient
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.irrigation import Irrigation, IrrigationNode, IrrigationPipe

_TOLERANCE_M = 0.01
_EXACT_FLOWS = 12


@dataclass(frozen=True)
class Limb:
    pipe: IrrigationPipe
    parent: int  # -1 at the source
    start: str
    node: IrrigationNode  # at its far end


class Tree:
    def __init__(self, section: Irrigation, viscosity: float) -> None:
        self.section, self.viscosity = section, viscosity
        nodes = {node.id: node for node in section.nodes}
        self.source = nodes[section.source.node]
        touching: dict[str, list[tuple[IrrigationPipe, str]]] = defaultdict(list)
        for pipe in sorted(section.pipes, key=lambda pipe: pipe.id):
            touching[pipe.from_].append((pipe, pipe.to))
            touching[pipe.to].append((pipe, pipe.from_))
        self.limbs = [Limb(pipe, -1, self.source.id, nodes[far]) for pipe, far in touching[self.source.id]]
        for index, limb in enumerate(self.limbs):
            onward = [(pipe, far) for pipe, far in touching[limb.node.id] if pipe is not limb.pipe]
            self.limbs += [Limb(pipe, index, limb.node.id, nodes[far]) for pipe, far in onward]
        # The last entry, at index -1, is the source's.
        self.outlets = [self._own(node) for node in (*(limb.node for limb in self.limbs), self.source)]
        for index in reversed(range(len(self.limbs))):
            self.outlets[self.limbs[index].parent] += self.outlets[index]

    def probability(self, node: IrrigationNode) -> float:
        if not node.outlet_lps:
            return 0.0
        return min(
            1.0, self.section.specific_flow_lps_ha * (node.area_ha or 0) / (self.section.use_ratio * node.outlet_lps)
        )

    def _own(self, node: IrrigationNode) -> Outlets:
        return Outlets.one(node.outlet_lps, self.probability(node)) if node.outlet_lps else Outlets()

    def least_head(self, node: IrrigationNode) -> float:
        """An outlet needs its pressure; any other node must only stay full."""
        return node.ground_m + (self.section.min_pressure_m if node.outlet_lps else 0.0)

    def loss(self, flow_lps: float, size: PipeSize, length_m: float) -> float:
        law = self.section.head_loss
        friction = Friction(law, friction_coefficient(size, law), self.viscosity)
        return friction.gradient(flow_lps / 1000, size.bore_m) * length_m * (1 + self.section.singular_loss_pct / 100)

    def shortages(
        self, laid: list[list[tuple[PipeSize, float]]], source_head: float
    ) -> tuple[list[float | None], float]:
        """For each limb's outlet, how often it lacks pressure when open; and how often none does. In per cent."""
        random = np.random.default_rng(self.section.seed)
        is_open = np.array([random.random(self.section.draws) < self.probability(limb.node) for limb in self.limbs])
        flows = is_open * np.array([[limb.node.outlet_lps or 0.0] for limb in self.limbs])
        for index, limb in reversed(list(enumerate(self.limbs))):
            if limb.parent >= 0:
                flows[limb.parent] += flows[index]
        heads = np.empty_like(flows)
        for index, limb in enumerate(self.limbs):
            # Losses are exact at a few flows, and their ratio to Q² is smooth between them.
            seen = np.unique(flows[index].clip(1e-6))
            known = np.unique(
                seen[np.linspace(0, len(seen) - 1, _EXACT_FLOWS).astype(int)].tolist() + seen[1:2].tolist()
            )
            ratios = [sum(self.loss(flow, size, length) for size, length in laid[index]) / flow**2 for flow in known]
            upstream = source_head if limb.parent < 0 else heads[limb.parent]
            heads[index] = upstream - np.interp(flows[index], known, ratios) * flows[index] ** 2
        lacking = is_open & (heads < np.array([[self.least_head(limb.node) - _TOLERANCE_M] for limb in self.limbs]))
        rates = [
            100 * int(short) / int(opened) if opened else None
            for short, opened in zip(lacking.sum(1), is_open.sum(1), strict=True)
        ]
        return rates, 100 * float((~lacking.any(0)).mean())
