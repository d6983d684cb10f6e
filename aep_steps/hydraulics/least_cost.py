"""The least-cost sizes of a branched network whose flows are known: Labye's method, as a linear programme."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import coo_matrix

Floats = NDArray[np.float64]

_SHORTEST_SHARE = 1e-7
# A search is bounded in nodes, never in time, so that it gives the same sizes on every machine.
_MOST_NODES = 300
_PROVEN_GAP = 1e-4
_MOST_WHOLE_BRANCHES = 120
_MOST_CORNERS = 40_000


@dataclass(frozen=True)
class Branch:
    """A pipe, with the loss and the cost of laying all of it in each size. Branches are listed from the source."""

    parent: int  # the branch that feeds it; -1 at the source
    least_head: float  # at its far end
    losses: list[float]
    costs: list[float]
    whole: bool = False  # laid in one size
    highest_head: float = np.inf  # held at its far end by a reducing valve

    def undominated(self) -> list[int]:
        """The sizes that are cheaper than all those of less loss."""
        kept: list[int] = []
        for size in sorted(range(len(self.losses)), key=lambda size: (self.losses[size], self.costs[size])):
            kept += [size] if not kept or self.costs[size] < self.costs[kept[-1]] else []
        return kept

    def useful(self) -> list[int]:
        """The sizes on the lower convex hull of cost against loss, from the least loss: no other is ever cheapest."""
        hull: list[int] = []
        for size in self.undominated():
            while len(hull) > 1 and self._slope(hull[-2], hull[-1]) >= self._slope(hull[-1], size):
                hull.pop()
            hull.append(size)
        return hull

    def _slope(self, first: int, second: int) -> float:
        return (self.costs[second] - self.costs[first]) / (self.losses[second] - self.losses[first])


@dataclass(frozen=True)
class PathLimit:
    """Under other flows, the most that some branches may lose together; `losses` are by branch, then by size."""

    losses: dict[int, list[float]]
    most: float

    def repeats(self, other: "PathLimit") -> bool:
        return self.losses == other.losses and abs(self.most - other.most) < 1e-6


@dataclass(frozen=True)
class Sizing:
    shares: list[dict[int, float]]  # of each branch's length, by size
    proven: bool


def _summed(branch: Branch, index: int, limits: Sequence[PathLimit]) -> Branch:
    others = (limit.losses[index] for limit in limits if index in limit.losses)
    return replace(branch, losses=np.sum([branch.losses, *others], axis=0).tolist())


def _programme(branches: list[Branch], source_head: float, limits: Sequence[PathLimit]) -> Sizing:
    """The unknowns are the share of each branch laid in each size, and the heads. Raises ValueError if none hold."""
    columns = [
        (index, size)
        for index, branch in enumerate(branches)
        for size in (_summed(branch, index, limits).undominated() if limits or branch.whole else branch.useful())
    ]
    count, first_head, column_of = len(branches), len(columns), {pair: at for at, pair in enumerate(columns)}
    entries = [(index, column, 1.0) for column, (index, _) in enumerate(columns)]
    entries += [(count + index, column, branches[index].losses[size]) for column, (index, size) in enumerate(columns)]
    entries += [(count + index, first_head + index, 1.0) for index in range(count)]
    entries += [(count + index, first_head + b.parent, -1.0) for index, b in enumerate(branches) if b.parent >= 0]
    entries += [
        (2 * count + row, column_of[index, size], loss)
        for row, limit in enumerate(limits)
        for index, losses in limit.losses.items()
        for size, loss in enumerate(losses)
        if (index, size) in column_of
    ]
    rows, places, values = zip(*entries, strict=True)
    matrix = coo_matrix((values, (rows, places)), shape=(2 * count + len(limits), first_head + count)).tocsr()
    most = [source_head if branch.parent < 0 else 0.0 for branch in branches] + [limit.most for limit in limits]
    costs = [branches[index].costs[size] for index, size in columns] + [0.0] * count
    bounds = [(0.0, 1.0)] * first_head + [(branch.least_head, branch.highest_head) for branch in branches]
    if any(branch.whole for branch in branches):
        solution = milp(
            costs,
            constraints=LinearConstraint(matrix, [1.0] * count + [-np.inf] * len(most), [1.0] * count + most),
            integrality=[branches[index].whole for index, _ in columns] + [False] * count,
            bounds=Bounds(*zip(*bounds, strict=True)),
            options={"mip_rel_gap": _PROVEN_GAP, "node_limit": _MOST_NODES, "presolve": False},
        )
    else:
        solution = linprog(costs, matrix[count:], most, matrix[:count], [1.0] * count, bounds, method="highs-ds")
    if solution.x is None:
        raise ValueError(f"no sizes hold at a source head of {source_head} m: {solution.message}")
    shares: list[dict[int, float]] = [{} for _ in branches]
    for (index, size), share in zip(columns, solution.x.tolist(), strict=False):
        if share > (0.5 if branches[index].whole else _SHORTEST_SHARE):
            shares[index][size] = share
    return Sizing(
        [{size: share / sum(laid.values()) for size, share in laid.items()} for laid in shares], solution.success
    )


def _staircase(heads: Floats, costs: Floats, most_head: float) -> tuple[Floats, Floats]:
    """The designs that no other beats on both head and cost, by rising head."""
    order = np.flatnonzero(heads <= most_head + 1e-9)
    order = order[np.argsort(heads[order], kind="stable")]
    kept = order[costs[order] < np.minimum.accumulate(np.append(np.inf, costs[order]))[:-1]]
    return heads[kept], costs[kept]


def _step_cost(curve: tuple[Floats, Floats], heads: Floats) -> Floats:
    return np.append(np.inf, curve[1])[np.searchsorted(curve[0], heads + 1e-9, side="right")]


def _whole_pipes(branches: list[Branch], source_head: float) -> Sizing:
    """Labye's construction in steps: from the far ends, the least cost of all that lies beyond, for each head."""
    best_heads = {-1: source_head}
    for index, branch in enumerate(branches):
        best_heads[index] = min(branch.highest_head, best_heads[branch.parent] - min(branch.losses))
    feeding: dict[int, list[tuple[Floats, Floats]]] = {index: [] for index in range(-1, len(branches))}
    beyond, proven = {}, True
    for index, branch in reversed(list(enumerate(branches))):
        curves, sizes = feeding.pop(index), branch.undominated()
        heads = np.unique(np.concatenate([[branch.least_head], *(each for each, _ in curves)]).clip(branch.least_head))
        heads, costs = _staircase(
            heads, sum((_step_cost(each, heads) for each in curves), np.zeros(len(heads))), best_heads[index]
        )
        if len(heads) > _MOST_CORNERS:
            kept, proven = np.linspace(0, len(heads) - 1, _MOST_CORNERS).astype(int), False
            heads, costs = heads[kept], costs[kept]
        beyond[index] = heads, costs
        losses, prices = (np.array(values)[sizes, None] for values in (branch.losses, branch.costs))
        feeding[branch.parent].append(
            _staircase((heads + losses).ravel(), (costs + prices).ravel(), best_heads[branch.parent])
        )
    reached, shares = {-1: source_head}, []
    for index, branch in enumerate(branches):
        heads = np.minimum(branch.highest_head, reached[branch.parent] - np.array(branch.losses))
        totals = branch.costs + _step_cost(beyond[index], heads)
        if not np.isfinite(totals.min()):
            raise ValueError(f"no sizes hold at a source head of {source_head} m")
        size = int(np.lexsort((-heads, totals))[0])
        reached[index] = heads[size]
        shares.append({size: 1.0})
    return Sizing(shares, proven)


def least_cost_sizing(branches: list[Branch], source_head: float, limits: Sequence[PathLimit] = ()) -> Sizing:
    """Raises ValueError if no sizes hold."""
    choosing = [branch for branch in branches if len(branch.costs) > 1]
    if not limits and choosing and all(branch.whole for branch in choosing):
        return _whole_pipes(branches, source_head)
    if sum(branch.whole for branch in choosing) <= _MOST_WHOLE_BRANCHES:
        return _programme(branches, source_head, limits)
    # Too many to search: where two sizes would share a pipe, it takes the one of less loss.
    shared = _programme([replace(branch, whole=False) for branch in branches], source_head, limits).shares
    losses = [_summed(branch, index, limits).losses for index, branch in enumerate(branches)]
    return Sizing(
        [
            {min(of, key=each.__getitem__): 1.0} if b.whole else of
            for b, each, of in zip(branches, losses, shared, strict=True)
        ],
        False,
    )


def _side_by_side(curves: list[tuple[Floats, Floats]], least_head: float) -> tuple[Floats, Floats]:
    start = max([least_head, *(heads[0] for heads, _ in curves)])
    heads = np.unique(np.concatenate([[start], *(heads[heads > start + 1e-9] for heads, _ in curves)]))
    heads = heads[np.concatenate([[True], np.diff(heads) > 1e-9])]
    return heads, sum((np.interp(heads, *curve) for curve in curves), np.zeros(len(heads)))


def cost_curve(branches: list[Branch]) -> tuple[Floats, Floats]:
    """The corners of the least cost against the source head, from the least head that can serve every outlet.

    Labye's construction: curves side by side add their costs, and in series their segments sort by slope.
    """
    beyond: dict[int, list[tuple[Floats, Floats]]] = {index: [] for index in range(-1, len(branches))}
    for index, branch in reversed(list(enumerate(branches))):
        heads, costs = _side_by_side(beyond.pop(index), branch.least_head)
        losses, prices = (np.array(values)[branch.useful()] for values in (branch.losses, branch.costs))
        rises, falls = (
            np.concatenate([np.diff(heads), np.diff(losses)]),
            np.concatenate([np.diff(costs), np.diff(prices)]),
        )
        order = np.argsort(falls / rises, kind="stable")
        beyond[branch.parent].append(
            (
                np.cumsum(np.append(heads[0] + losses[0], rises[order])),
                np.cumsum(np.append(costs[0] + prices[0], falls[order])),
            )
        )
    return _side_by_side(beyond[-1], -np.inf)
