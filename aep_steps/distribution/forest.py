"""A first design: the cheapest sizes of the best branched network inside the looped one.

Least-cost networks are nearly branched, and the best sizes of a branched one follow from dynamic programming over the
head at each node. EPANET has the last word on every design proposed here.
"""

from dataclasses import dataclass
from random import Random

import numpy as np

from aep_steps.core.epanet import Floats, Indices, Model, State
from aep_steps.distribution.choices import Choices
from aep_steps.distribution.spanning import Forest, grow

_HEAD_LEVELS = 1500


@dataclass(frozen=True)
class TreeSizer:
    model: Model
    choices: Choices
    state: State  # with the sizes that come closest to the limits
    least_heads: Floats  # -inf where a node has no limit
    capacities: Floats

    def _flows(self, forest: Forest, chord_flows: Floats) -> Floats:
        carried = self.state.demands.copy()
        np.add.at(carried, self.model.starts, chord_flows)
        np.add.at(carried, self.model.ends, -chord_flows)
        drawn, flows = carried.tolist(), np.zeros(len(self.model.link_ids))
        for node in reversed(forest.order):
            if forest.feeder[node] >= 0:
                drawn[forest.parent[node]] += drawn[node]
                flows[forest.feeder[node]] = drawn[node]
        return flows

    def size(
        self, links: set[int], looped_flows: Floats | None = None, steps: int = _HEAD_LEVELS
    ) -> tuple[float, Indices]:
        """The cost and each link's size. Links outside the forest take the smallest, and carry `looped_flows`.

        Heads are counted in `steps` over their range.
        """
        model, heads = self.model, self.state.heads
        forest = grow(model, links)
        chords = np.zeros(len(model.link_ids)) if looped_flows is None else looped_flows.copy()
        chords[sorted(links)] = 0
        flows = self._flows(forest, chords)
        bottom = float(self.least_heads[np.isfinite(self.least_heads)].min())
        pitch = max(1e-3, (float(heads[forest.order].max()) + 1 - bottom) / steps)
        drops = np.rint(np.sign(flows) * self.choices.losses(flows) / pitch).clip(-1e6, 1e6).astype(int).T.tolist()
        calm, costs = (np.abs(flows) <= self.capacities).T.tolist(), self.choices.costs.T.tolist()
        top = self.choices.top.tolist()
        floors = np.rint((self.least_heads - bottom) / pitch).clip(0, steps).astype(int).tolist()
        # best[node][level]: the least cost of all that lies beyond a node which has that head.
        best = np.zeros((len(heads), steps + 1), dtype=np.float32)
        options: dict[int, list[tuple[int, int]]] = {}
        for node in reversed(forest.order):
            link, beyond = forest.feeder[node], best[node]
            if link < 0:
                continue
            beyond[: floors[node]] = np.inf
            if self.choices.free[link]:
                allowed = [size for size, fits in enumerate(calm[link][: top[link] + 1]) if fits] or [top[link]]
                # Of the sizes that lose the same head, only the cheapest matters.
                by_drop = {drops[link][size]: size for size in sorted(allowed, key=lambda size: -costs[link][size])}
                options[node] = [(size, drop) for drop, size in by_drop.items()]
            else:
                fixed = round((heads[forest.parent[node]] - heads[node]) / pitch)
                options[node] = [(0, drops[link][0] if model.pipes[link] else fixed)]
            through = np.full(steps + 1, np.inf, dtype=np.float32)
            for size, drop in options[node]:
                if drop < 0:
                    raised = beyond[np.minimum(np.arange(steps + 1) - drop, steps)]
                    np.minimum(through, raised + costs[link][size], out=through)
                elif drop <= steps:
                    np.minimum(through[drop:], beyond[: steps + 1 - drop] + costs[link][size], out=through[drop:])
            best[forest.parent[node]] += through
        sizes = np.zeros(len(model.link_ids), dtype=np.int64)
        levels = np.rint((heads - bottom) / pitch).clip(0, steps).astype(int).tolist()
        total = sum(costs[link][0] for link in range(len(costs)) if link not in links)
        # A forest that asks more of a pipe than any size carries is no design, and the less so the more it asks.
        overloads = np.maximum(np.abs(flows) / self.capacities[-1] - 1, 0)
        total += float(overloads.sum() * self.choices.costs[-1].sum())
        for node in forest.order:
            link = forest.feeder[node]
            if link < 0:
                total += float(best[node, levels[node]])
                continue
            above = levels[forest.parent[node]]
            reached = [(size, min(above - drop, steps)) for size, drop in options[node] if drop <= above]
            rated = [(best[node, level] + costs[link][size], -size, level) for size, level in reached]
            _, smaller, levels[node] = min(rated, default=(0, -top[link], 0))
            sizes[link] = -smaller
        return total, sizes

    def improve(self, links: set[int], trials: int, random: Random) -> list[set[int]]:
        """Move the cut of each loop along it while the cost falls. Gives the forests met, the cheapest first."""
        model = self.model
        movable = set(np.flatnonzero(model.pipes & self.state.open_links).tolist())
        known = {frozenset(links): self.size(links)[0]}
        for _ in range(4 * trials):
            chords = sorted(movable - links)
            if not chords or len(known) > trials:
                break
            chord, forest = random.choice(chords), grow(model, links)
            sides = [forest.path(int(end[chord])) for end in (model.starts, model.ends)]
            shared = set(sides[0]) & set(sides[1])
            side = [link for link in random.choice(sides) if link in movable and link not in shared]
            if not side:
                continue
            # Near cuts are the likeliest to be better.
            other = links - {side[int(len(side) * random.random() ** 3)]} | {chord}
            if frozenset(other) not in known:
                known[frozenset(other)] = self.size(other)[0]
            if known[frozenset(other)] <= known[frozenset(links)] * (1 + 0.002 * random.random() ** 2):
                links = other
        return [set(links) for links in sorted(known, key=lambda links: known[links])]
