"""Least-cost sizes of a looped network: branched designs first, then a seeded local search judged by EPANET."""

from dataclasses import replace
from random import Random

import numpy as np

from aep_steps.core.epanet import Floats, Indices
from aep_steps.distribution.choices import Choices
from aep_steps.distribution.closest import Descent
from aep_steps.distribution.forest import TreeSizer
from aep_steps.distribution.spanning import main_links
from aep_steps.distribution.trials import Evaluator, Trial

_FORESTS_POLISHED = 12
_FLOW_PASSES = 4
_REHEATS = 4
_MENDING_SHARE = 0.02
_FINE_STEPS, _FINE_CELLS = 30_000, 15_000_000


def budget_of(choices: Choices) -> int:
    """By default, enough for small networks to settle, and about half a minute at most."""
    free_pipes, links = int(choices.free.sum()), len(choices.free)
    return choices.settings.evaluations or max(
        200, min(4000 * free_pipes, 20_000_000 // (links + 150), 11_000_000 // links)
    )


class Optimiser:
    """A design is an array of rungs, one for each link."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator, self.choices, self.model = evaluator, evaluator.choices, evaluator.model
        self.free, self.top, self.links = self.choices.free, self.choices.top, self.choices.links
        self.pipes, self.rungs = np.flatnonzero(self.free).tolist(), int(self.top.max())
        self.optional = np.isin(self.links, [link for link, sizes in self.choices.ladders.items() if sizes[0] is None])
        self.twins = evaluator.frozen.twins
        self.sizer = TreeSizer(self.model, self.choices, evaluator.state, evaluator.least, evaluator.capacities)
        self.random = Random(self.choices.settings.seed)
        self.budget = evaluator.evaluations + budget_of(self.choices)
        self.spent, self.reference = evaluator.evaluations, evaluator.reference
        # Where the largest sizes are not the best, enlarging pipes at large mends nothing.
        self.throttled = bool((self.reference != self.top).any())

    def cost(self, design: Indices) -> float:
        return float(self.choices.costs[design, self.links].sum())

    def _step(self, design: Indices, flows: Floats, by: int) -> tuple[Floats, Floats]:
        """The change of loss, at these flows, and of cost, were each pipe a size larger or smaller."""
        choices, moved = self.choices, np.minimum(design + 1, self.top) if by > 0 else np.maximum(design - 1, 0)
        both = np.array((design, moved)) * len(design) + self.links
        now, then = choices.laws.losses(flows, choices.bores.take(both), choices.roughness.take(both))
        before, after = choices.costs.take(both)
        if self.twins:
            # A twin that is laid or dropped changes no loss of its own: its pipe takes its flow.
            return np.where(((design == 0) | (moved == 0)) & self.optional, -by * 1.0, then - now), after - before
        return then - now, after - before

    def _upstream(self, flows: Floats) -> tuple[list[int], list[int]]:
        """Each node's main feeding link and the node it comes from; -1 at a source."""
        model = self.model
        heads_to, tails = np.where(flows >= 0, model.ends, model.starts), np.where(flows >= 0, model.starts, model.ends)
        feeder = np.full(len(model.node_ids), -1)
        rising = np.argsort(np.abs(flows), kind="stable")
        feeder[heads_to[rising]] = rising
        feeder[~model.junctions] = -1
        return feeder.tolist(), tails[feeder].tolist()

    def _path_to(self, node: int, flows: Floats) -> list[int]:
        model, (feeder, parent) = self.model, self._upstream(flows)
        path: list[int] = []
        if not model.junctions[node]:
            path.append(int((flows * ((model.ends == node).astype(int) - (model.starts == node))).argmax()))
            node = int(model.starts[path[0]] + model.ends[path[0]]) - node
        while feeder[node] >= 0 and len(path) < len(feeder):
            path.append(feeder[node])
            node = parent[node]
        return path

    def repair(self, design: Indices, spared: list[int], thorough: bool = False) -> Trial | None:
        """Enlarge, in place, the pipes that give the worst node most head for their price. None if that fails."""
        while not (trial := self.evaluator(design, thorough)).feasible:
            growable = self.free & (design < self.top)
            growable[spared] = False
            if (trial.too_fast & growable).any():
                design[trial.too_fast & growable] += 1
                continue
            node = int(trial.spare_m.argmin())
            missing = -trial.spare_m[node]
            if not growable.any() or (spared and not missing > 0):
                return None
            path = self._path_to(node, trial.flows) if missing > 0 else np.flatnonzero(trial.too_fast).tolist()
            twins = [self.twins[link] for link in path if link in self.twins]
            candidates = [link for link in path + twins if growable[link]]
            if not candidates and (spared or self.throttled):
                return None
            candidates = candidates or np.flatnonzero(growable).tolist()
            loss, price = self._step(design, trial.flows, 1)
            worth = np.minimum(-loss, 2 * abs(missing)) / np.maximum(price, 1e-9)
            design[max(candidates, key=lambda link: worth[link] * (1 + self.random.random()))] += 1
        return trial

    def _spare_beyond(self, trial: Trial) -> Floats:
        """For each link, the least spare head of the nodes that it feeds."""
        feeder, parent = self._upstream(trial.flows)
        beyond, spare = np.full(len(self.free), np.inf), trial.spare_m.tolist()
        for start in np.argsort(trial.spare_m, kind="stable").tolist():
            node = start
            while feeder[node] >= 0 and beyond[feeder[node]] > spare[start]:
                beyond[feeder[node]] = spare[start]
                node = parent[node]
        return beyond

    def prune(self, design: Indices, trial: Trial, thorough: bool = False) -> None:
        """Shrink, in place, every pipe that can be, the best savings first."""
        refused = np.zeros(len(design), dtype=bool)
        while True:
            loss, price = self._step(design, trial.flows, -1)
            # In a loop water takes another way, so a pipe may lose less than this estimate.
            hopeful = np.flatnonzero((price < 0) & ~refused & (loss <= 3 * self._spare_beyond(trial) + 0.05))
            for link in hopeful[np.argsort(price[hopeful] / (loss[hopeful] + 0.1), kind="stable")].tolist():
                design[link] -= 1
                smaller = self.evaluator(design, thorough)
                if smaller.feasible:
                    trial = smaller
                    break
                design[link] += 1
                refused[link] = True
            else:
                return
            if self.evaluator.evaluations > 2 * self.budget:
                return

    def mended(self, design: Indices) -> tuple[Indices, Trial | None]:
        """A design near this one that passes every case, or else the reference."""
        enlarged = design.copy()
        if trial := self.repair(enlarged, [], thorough=True):
            return enlarged, trial
        found = Descent(self.evaluator, self.random).mended(design, _MENDING_SHARE * budget_of(self.choices))
        found = self.reference.copy() if found is None else found
        return found, trial if (trial := self.evaluator(found)).feasible else None

    def _finished(self, design: Indices) -> Indices:
        design, trial = self.mended(design)
        if trial is None:
            return design
        smaller = design.copy()
        self.prune(smaller, trial)
        return smaller if self.repair(smaller, [], thorough=True) else design

    def _branched_designs(self) -> list[Indices]:
        sizer = self.sizer
        forests = sizer.improve(
            main_links(self.model, self.evaluator.state), budget_of(self.choices) // 50, self.random
        )
        designs = []
        for links in forests[:_FORESTS_POLISHED]:
            flows = None
            for _ in range(_FLOW_PASSES):
                design = sizer.size(links, flows)[1]
                flows = self.evaluator.peak(design).flows
                designs.append(self._finished(design))
                if self.evaluator.evaluations > (self.spent + self.budget) / 2:
                    return designs
        return designs

    def _refined(self, design: Indices) -> Indices:
        """Size the design's own tree again, on a fine scale of heads, while that pays."""
        steps = min(_FINE_STEPS, _FINE_CELLS // len(self.free))
        for _ in range(_FLOW_PASSES):
            flows = self.evaluator.peak(design).flows
            links = main_links(self.model, replace(self.evaluator.state, flows=flows))
            finer = self._finished(self.sizer.size(links, flows, steps)[1])
            if self.cost(finer) >= self.cost(design):
                break
            design = finer
        return design

    def _shaken(self, design: Indices) -> Indices | None:
        shaken = design.copy()
        reducible = np.flatnonzero(self.free & (design > 0)).tolist()
        lowered = self.random.sample(reducible, min(len(reducible), self.random.choice((0, 1, 1, 2, 3))))
        for link in lowered:
            shaken[link] = max(0, shaken[link] - self.random.choice((1, 1, 1, 2, self.rungs)))
        for link in self.random.sample(
            self.pipes, min(len(self.pipes), self.random.choice((0, 1, 2, 3)) if lowered else 1)
        ):
            shaken[link] = min(self.top[link], shaken[link] + self.random.choice((1, 1, 2, self.rungs // 2)))
        trial = self.repair(shaken, lowered)
        if trial is None:
            return None
        self.prune(shaken, trial)
        return shaken

    def run(self) -> Indices:
        if not self.evaluator.state.converged or not np.isfinite(self.evaluator.least).any():
            return self.reference.copy()
        starts = self._branched_designs()
        if self.throttled and self.cost(self.reference) <= min(map(self.cost, starts)):
            starts.append(self._finished(self.reference))
        best = current = min(starts, key=self.cost)
        while self.evaluator.evaluations < self.budget:
            shaken = self._shaken(current)
            if shaken is None:
                continue
            if self.cost(shaken) < self.cost(best) and self.repair(shaken, [], thorough=True):
                best = min(best, shaken, key=self.cost)
            # A dearer design is accepted within about one pipe's cost, less and less until the next reheating.
            cooling = 1 - (self.evaluator.evaluations - self.spent) / (self.budget - self.spent) * _REHEATS % 1
            leeway = self.cost(best) / len(self.pipes) * cooling
            if self.cost(shaken) <= max(self.cost(current), self.cost(best) + leeway * self.random.expovariate(1)):
                current = shaken
        best = self._refined(best.copy())
        if (trial := self.evaluator(best, thorough=True)).feasible:
            self.prune(best, trial, thorough=True)
        return best
