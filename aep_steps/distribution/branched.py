"""The exact sizes of a branched network, whose flows do not depend on them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Floats, Model, State
from aep_steps.distribution.assembly import Assembly, Design
from aep_steps.distribution.choices import Choices
from aep_steps.distribution.spanning import grow
from aep_steps.hydraulics.least_cost import Branch, PathLimit, Sizing, least_cost_sizing
from aep_steps.project.schema.catalogue import PipeSize

_SHORTEST_PART_M = 1.0
_TOLERANCE_M = 1e-5
_BISECTIONS = 50


def is_branched(assembly: Assembly) -> bool:
    """Each node has one way to one source, and draws the same whatever its pressure."""
    model, project = assembly.model, assembly.model.project
    controls = range(1, en.getcount(project, en.CONTROLCOUNT) + 1)
    watched = [en.getcontrol(project, control)[3] for control in controls]
    return bool(
        len(model.link_ids) == model.junctions.sum()
        and np.isin(model.link_types, (en.CVPIPE, en.PIPE, en.PUMP, en.PRV, en.TCV, en.GPV)).all()
        and not (model.nodes(en.EMITTER).any() or model.links(en.LEAK_AREA).any())
        and en.getdemandmodel(project)[0] == en.DDA
        and not en.getcount(project, en.RULECOUNT)
        and not any(node and model.junctions[node - 1] for node in watched)
    )


@dataclass(frozen=True)
class Case:
    """A steady state with the largest sizes, and what it asks of each node."""

    state: State
    least_heads: Floats
    settings: Floats
    is_fire: bool = False
    most_heads: Floats | None = None


def _laid(drops: list[list[float]], shares: list[dict[int, float]]) -> list[float]:
    return [sum(each[size] * share for size, share in of.items()) for each, of in zip(drops, shares, strict=True)]


class _Tree:
    """An option is a rung of a pipe's ladder; for a pipe that may be doubled, the first twin is none."""

    def __init__(self, model: Model, choices: Choices, twins: Choices, cases: list[Case]) -> None:
        self.model, self.choices, self.twins, self.cases = model, choices, twins, cases
        self.forest = grow(model, set(range(len(model.link_ids))))
        self.nodes = [node for node in self.forest.order if self.forest.feeder[node] >= 0]
        self.links = [self.forest.feeder[node] for node in self.nodes]
        self.branch_of = {node: index for index, node in enumerate(self.nodes)}
        self.downhill = np.ones(len(self.links))  # -1 for a link that points to its source
        self.downhill[self.links] = np.where(model.ends[self.links] == self.nodes, 1, -1)
        self.options = self._options()
        self.drops = [self._drops(case) for case in cases]

    def _twin_flows(self, flows: Floats) -> Floats:
        """What each twin takes beside the pipe that it doubles."""
        low, high = np.zeros_like(self.twins.bores), np.broadcast_to(np.abs(flows), self.twins.bores.shape)
        for _ in range(_BISECTIONS if self.twins.ladders else 0):
            middle = (low + high) / 2
            beside = self.choices.laws.losses(np.abs(flows) - middle, self.choices.laws.bores_mm)
            over = self.twins.losses(middle) > beside
            low, high = np.where(over, low, middle), np.where(over, middle, high)
        low[0] = 0
        return np.where(self.twins.free, low, 0.0)

    def _options(self) -> list[list[int]]:
        """For each branch, those within the limits of velocity and gradient, or else the largest."""
        flows = np.max([np.abs(case.state.flows) for case in self.cases if not case.is_fire], axis=0)
        shared, capacities = self._twin_flows(flows), self.choices.capacities()
        alone, doubled = flows <= capacities, (shared <= self.twins.capacities()) & (flows - shared <= capacities[-1])
        tables = [(doubled, self.twins) if self.twins.free[link] else (alone, self.choices) for link in self.links]
        return [
            np.flatnonzero(calm[: of.top[link] + 1, link]).tolist() or [int(of.top[link])]
            for link, (calm, of) in zip(self.links, tables, strict=True)
        ]

    def _drops(self, case: Case) -> list[list[float]]:
        """The fall of head along each branch, for each of its options."""
        model, flows, heads, laws = self.model, case.state.flows, case.state.heads, self.choices.laws
        signs = np.sign(flows) * self.downhill
        alone = signs * self.choices.losses(flows)
        doubled = signs * laws.losses(np.abs(flows) - self._twin_flows(flows), laws.bores_mm)
        drops = []
        for node, link, options in zip(self.nodes, self.links, self.options, strict=True):
            if model.pipes[link]:
                drops.append((doubled if self.twins.free[link] else alone)[options, link].tolist())
            else:
                drops.append(
                    [0.0 if self._held(case, node) < np.inf else heads[self.forest.parent[node]] - heads[node]]
                )
        return drops

    def _held(self, case: Case, node: int) -> float:
        """The head that a reducing valve holds a node to."""
        link = self.forest.feeder[node]
        reduces = self.model.link_types[link] == en.PRV and case.settings[link] > 0
        return float(self.model.elevations[node] + case.settings[link]) if reduces else np.inf

    def _best_heads(self, case: Case, drops: list[float]) -> tuple[list[float], list[int]]:
        """Each node's head under these drops, and the source or valve that it comes from."""
        heads, origins = case.state.heads.tolist(), list(range(len(case.least_heads)))
        for node, drop in zip(self.nodes, drops, strict=True):
            reached, held = heads[self.forest.parent[node]] - drop, self._held(case, node)
            heads[node], origins[node] = (
                (held, node) if held < reached else (reached, origins[self.forest.parent[node]])
            )
        return heads, origins

    def _least(self, case: Case, drops: list[list[float]]) -> Floats:
        """Never more than the best options give: the programme always has a solution."""
        return np.minimum(case.least_heads, np.array(self._best_heads(case, list(map(min, drops)))[0]) - _TOLERANCE_M)

    def branches(self, split: bool) -> list[Branch]:
        case, drops = self.cases[0], self.drops[0]
        least, branches = self._least(case, drops), []
        for node, link, options, losses in zip(self.nodes, self.links, self.options, drops, strict=True):
            parent = self.forest.parent[node]
            # Every source stands at a head of 0, and lifts its first branches by its own.
            lift = 0.0 if parent in self.branch_of else case.state.heads[parent]
            doubled = bool(self.twins.free[link])
            branches.append(
                Branch(
                    parent=self.branch_of.get(parent, -1),
                    least_head=least[node],
                    losses=[loss - lift for loss in losses],
                    costs=(self.twins if doubled else self.choices).costs[options, link].tolist(),
                    whole=len(options) > 1 and (doubled or not split),
                    highest_head=self._held(case, node),
                )
            )
        return branches

    def too_high(self, shares: list[dict[int, float]], ceilings: list[Case]) -> Iterator[PathLimit]:
        """For each case in which these sizes leave too much head, what the way to its worst node must lose."""
        for case in ceilings:
            drops = self._drops(case)
            heads, _ = self._best_heads(case, _laid(drops, shares))
            over = np.array(heads) - case.most_heads
            node = worst = int(over.argmax())
            path, most = {}, -over[worst]
            while over[worst] > _TOLERANCE_M and node in self.branch_of:
                branch, held = self.branch_of[node], self._held(case, node)
                path[branch], node = [-drop for drop in drops[branch]], self.forest.parent[node]
                # A reducing valve makes up for any loss ahead of it.
                if held < np.inf:
                    break
            if path:
                lost = sum(_laid([drops[branch] for branch in path], [shares[branch] for branch in path]))
                yield PathLimit(path, most - lost)

    def missed(self, shares: list[dict[int, float]]) -> Iterator[PathLimit]:
        """For each other case that these sizes fail, the limit that its worst node sets."""
        for case, drops in zip(self.cases[1:], self.drops[1:], strict=True):
            heads, origins = self._best_heads(case, _laid(drops, shares))
            short = self._least(case, drops) - heads
            node = worst = int(short.argmax())
            path = {}
            while short[worst] > _TOLERANCE_M and node != origins[worst]:
                path[self.branch_of[node]] = drops[self.branch_of[node]]
                node = self.forest.parent[node]
            if path:
                yield PathLimit(path, heads[node] - heads[worst] - short[worst])


def _parts(laid: list[tuple[PipeSize, float]]) -> list[tuple[PipeSize, float]]:
    """At most two, the wider first, in whole metres: any doubt goes to the wider size."""
    (wide, _), *_, (narrow, length) = sorted(laid, key=lambda part: -part[0].bore_mm) * 2
    total, length = sum(metres for _, metres in laid), float(np.floor(length))
    return (
        [(wide, total)] if wide is narrow or length < _SHORTEST_PART_M else [(wide, total - length), (narrow, length)]
    )


def size_exactly(
    model: Model, choices: Choices, twins: Choices, cases: list[Case], ceilings: list[Case], design: Design
) -> bool:
    """Fill the design in; tells whether its cost is proven least. The peak is the first case."""
    tree, limits = _Tree(model, choices, twins, cases), list[PathLimit]()
    branches = tree.branches(choices.settings.sizes_per_pipe > 1)
    shared = [replace(branch, whole=False) for branch in branches]

    def solved(trying: list[Branch], ceilings: list[Case]) -> Sizing:
        while True:
            sizing = least_cost_sizing(trying, 0.0, limits)
            found = (*tree.missed(sizing.shares), *tree.too_high(sizing.shares, ceilings))
            missed = [new for new in found if not any(new.repeats(each) for each in limits)]
            if not missed:
                return sizing
            limits.extend(missed)

    if any(tree.missed((sizing := least_cost_sizing(branches, 0.0)).shares)):
        # Shared pipes are quick to solve, and show most of the limits that matter.
        solved(shared, [])
        sizing = solved(branches, [])
    if any(tree.too_high(sizing.shares, ceilings)):
        with suppress(ValueError):  # no sizes keep under the highest pressure: that takes a valve
            solved(shared, ceilings)
            sizing = solved(branches, ceilings)
    design.twins = {}
    for link, options, shares in zip(tree.links, tree.options, sizing.shares, strict=True):
        name, length = model.link_ids[link], float(choices.laws.lengths[link])
        ladder = twins.ladders.get(link) or choices.ladders.get(link) or [None]
        laid = [(size, share * length) for option, share in shares.items() if (size := ladder[options[option]])]
        if laid and twins.free[link]:
            design.twins[name] = laid[0][0]
        elif laid:
            *first, (design.sizes[name], _) = _parts(laid)[:: int(tree.downhill[link])]
            design.first_parts |= {name: first[0]} if first else {}
    return sizing.proven
