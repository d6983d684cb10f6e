"""Lengths along lines, and how lines join."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from aep_steps.project.geo.systems import Points, gis_library

_NEAR_MISS_RATIO = 10


def chainages(points: Points) -> np.ndarray:
    return np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))


def without_repeats(points: Points, least_m: float = 0.05) -> Points:
    return points[np.append(True, np.diff(np.floor(chainages(points) / least_m)) > 0)]


def along(points: Points, distances: np.ndarray) -> Points:
    return np.array([np.interp(distances, chainages(points), column) for column in points.T]).T


def end_to_end(pieces: list[Points], gap_m: float) -> Points | None:
    """One line from pieces in any order and direction; None if they do not all follow on."""
    line, rest = pieces[0], pieces[1:]
    while rest:
        ways = [
            (index, a, b) for index, piece in enumerate(rest) for a in (line, line[::-1]) for b in (piece, piece[::-1])
        ]
        index, first, second = min(ways, key=lambda way: np.hypot(*(way[1][-1] - way[2][0])))
        if np.hypot(*(first[-1] - second[0])) > gap_m:
            return None
        line = np.concatenate([first, second])
        del rest[index]
    return line


@dataclass(frozen=True)
class Graph:
    nodes: Points
    edges: list[tuple[int, int, int, Points]]  # the line that it comes from, its two nodes, and its points
    near_misses: list[tuple[int, float]]  # a dead end, and how far it is from another line


def noded(lines: list[Points], snap_m: float) -> Graph:
    """Ends within `snap_m` meet, and cut a line that they touch. Lines that cross meet only at a vertex of both."""
    from scipy.spatial import KDTree

    shapely = gis_library("shapely")
    shapes = [shapely.LineString(line) for line in lines]
    vertices, owners = np.concatenate(lines), np.repeat(np.arange(len(lines)), list(map(len, lines)))
    shared = [a for a, b in sorted(KDTree(vertices).query_pairs(0.01)) if owners[a] != owners[b]]
    candidates = np.concatenate([np.array([line[end] for line in lines for end in (0, -1)]), vertices[shared]])
    node_of, nodes = np.full(len(candidates), -1), list[Points]()
    for index, near in enumerate(KDTree(candidates).query_ball_point(candidates, snap_m)):
        if node_of[index] < 0:
            node_of[[each for each in near if node_of[each] < 0]] = len(nodes)
            nodes.append(candidates[index])
    dots, tree, edges = shapely.points(nodes), shapely.STRtree(shapes), []
    touching: list[list[int]] = [[] for _ in lines]
    for node, line in tree.query(dots, "dwithin", snap_m).T.tolist():
        touching[line].append(node)
    for index, (line, shape) in enumerate(zip(lines, shapes, strict=True)):
        first, last = node_of[2 * index : 2 * index + 2].tolist()
        cuts = sorted((shape.project(dots[node]), node) for node in touching[index] if node not in (first, last))
        for (start, a), (end, b) in pairwise([(0.0, first), *cuts, (shape.length, last)]):
            inner = line[(chainages(line) > start + 0.01) & (chainages(line) < end - 0.01)]
            edges += [(index, a, b, np.array([nodes[a], *inner, nodes[b]]))] if a != b else []
    degrees = np.bincount([node for _, a, b, _ in edges for node in (a, b)], minlength=len(nodes))
    near = tree.query(dots, "dwithin", _NEAR_MISS_RATIO * snap_m).T.tolist()
    own = {node: {a, b} for _, a, b, _ in edges for node in (a, b)}
    misses = {
        node: dots[node].distance(shapes[line])
        for node, line in near
        if degrees[node] == 1 and not own[node] & set(touching[line])
    }
    return Graph(np.array(nodes), edges, sorted(misses.items()))
