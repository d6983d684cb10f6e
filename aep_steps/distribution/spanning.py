"""The trees that reach every node of a network from its sources."""

from dataclasses import dataclass

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from aep_steps.core.epanet import Model, State


@dataclass(frozen=True)
class Forest:
    order: list[int]  # nodes, each after its parent
    feeder: list[int]  # the link from a node's parent; -1 at a source
    parent: list[int]

    def path(self, node: int) -> list[int]:
        links = []
        while self.feeder[node] >= 0:
            links.append(self.feeder[node])
            node = self.parent[node]
        return links


def grow(model: Model, links: set[int]) -> Forest:
    """The forest that these links make from the sources, breadth first."""
    size = len(model.node_ids)
    neighbours: list[list[tuple[int, int]]] = [[] for _ in range(size)]
    starts, ends = model.starts.tolist(), model.ends.tolist()
    for link in sorted(links):
        neighbours[starts[link]].append((ends[link], link))
        neighbours[ends[link]].append((starts[link], link))
    order = np.flatnonzero(~model.junctions).tolist()
    seen, feeder, parent = set(order), [-1] * size, [-1] * size
    for node in order:
        for other, link in neighbours[node]:
            if other not in seen:
                seen.add(other)
                feeder[other], parent[other] = link, node
                order.append(other)
    return Forest(order, feeder, parent)


def main_links(model: Model, state: State) -> set[int]:
    """A spanning forest of the links that carry most, pumps and valves first."""
    group = np.where(model.junctions, np.arange(len(model.node_ids)), np.flatnonzero(~model.junctions)[0]).tolist()
    trees, links = DisjointSet(group), set()
    for link in np.lexsort((-np.abs(state.flows), model.pipes)).tolist():
        if state.open_links[link] and trees.merge(group[model.starts[link]], group[model.ends[link]]):
            links.add(link)
    return links
