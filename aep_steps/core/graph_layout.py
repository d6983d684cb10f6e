"""Place the nodes of a network that has no coordinates, or lacks a few."""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

Floats = NDArray[np.float64]

_PIVOTS = 40
_REFINED_UP_TO = 600
_REFINEMENTS = 300


def _beside_neighbours(points: Floats, links: list[tuple[int, int]]) -> Floats:
    points = points.copy()
    known = np.isfinite(points[:, 0])
    offset = 0.03 * (float(np.ptp(points[known], axis=0).max()) or 1.0)
    while not known.all():
        beside = {a: b for pair in links for a, b in (pair, pair[::-1]) if not known[a] and known[b]}
        for node, neighbour in (beside or {int(known.argmin()): int(known.argmax())}).items():
            points[node] = points[neighbour] + offset * np.array([np.cos(2.4 * node), np.sin(2.4 * node)])
            known[node] = True
    return points


def _drawn(count: int, links: list[tuple[int, int]], lengths: Floats) -> Floats:
    """Distances on the page follow those along the pipes: pivot scaling, then stress majorisation."""
    # Square roots keep short pipes visible beside long ones.
    weights = np.sqrt(np.maximum(lengths, np.median(lengths[lengths > 0]) / 4 if (lengths > 0).any() else 1))
    unique = {(min(pair), max(pair)): weight for pair, weight in zip(links, weights, strict=True)}
    graph = coo_matrix((list(unique.values()), tuple(zip(*unique, strict=True))), shape=(count, count)).tocsr()
    pivots = np.arange(count) if count <= _REFINED_UP_TO else np.linspace(0, count - 1, _PIVOTS).astype(int)
    distances = dijkstra(graph, directed=False, indices=pivots)
    distances[~np.isfinite(distances)] = 1.1 * distances[np.isfinite(distances)].max()
    squares = distances.T**2
    centred = squares - squares.mean(0) - squares.mean(1)[:, None] + squares.mean()
    # Power iteration by einsum, not LAPACK: the drawing must not depend on the number of cores.
    points = np.random.default_rng(0).normal(size=(count, 2))
    for _ in range(60):
        points = np.einsum("np,pd->nd", centred, np.einsum("np,nd->pd", centred, points))
        points[:, 1] -= points[:, 0] * (points[:, 0] * points[:, 1]).sum() / (points[:, 0] ** 2).sum()
        points /= np.sqrt((points**2).sum(0)) + 1e-300
    points *= distances.max() / (np.ptp(points[:, 0]) or 1)
    if count <= _REFINED_UP_TO:
        points += np.random.default_rng(1).normal(size=points.shape) * weights.min() / 4
        pull = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
        for _ in range(_REFINEMENTS):
            apart = points[:, None] - points[None]
            aim = points[None] + apart * (distances / (np.sqrt((apart**2).sum(2)) + 1e-9))[..., None]
            points = 0.1 * points + 0.9 * np.einsum("ij,ijd->id", pull, aim) / pull.sum(1)[:, None]
    return points.round(3)


def place_nodes(points: Floats, links: list[tuple[int, int]], lengths: Floats) -> tuple[Floats, bool]:
    """Coordinates for every node, NaN marking those to find, and whether the whole drawing is made up."""
    known = points[np.isfinite(points[:, 0])]
    if 2 * len(known) > len(points) and np.ptp(known, axis=0).any():
        return _beside_neighbours(points, links), False
    return _drawn(len(points), links, lengths), True
