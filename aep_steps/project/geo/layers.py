"""A network's nodes and pipes, from a layer of lines."""

from collections import Counter
from functools import partial
from typing import Any

import numpy as np

from aep_steps.project.bundle import section_defaults
from aep_steps.project.errors import InputError, KeyPath
from aep_steps.project.geo.lines import MapLine
from aep_steps.project.geo.placing import Placer, Row, place_of
from aep_steps.project.geo.polylines import Graph, chainages, noded, without_repeats
from aep_steps.project.geo.routes import SITE_TOLERANCE_M
from aep_steps.project.names import folded
from aep_steps.project.raw import Scalar
from aep_steps.project.schema.distribution import NetworkPipe
from aep_steps.project.schema.shapes import keys_of
from aep_steps.project.vocabulary import column_names

_ATTRIBUTES = ("dn", "pn_bar", "existing", "twin", "check_valve", "serves")
_REPORTED_MISSES = 10


def _attributes(placer: Placer, path: KeyPath, line: MapLine) -> Row:
    """Those that name a key of a pipe; a layer may hold any others."""
    found: Row = {}
    for title, value in line.attributes.items():
        key = column_names(_ATTRIBUTES).get(folded(title))
        if key and value not in (None, "") and not (value == 0 and key in ("dn", "pn_bar")):
            text = Scalar(str(value).lower() if isinstance(value, bool) else value, placer.reader.place(path))
            found[key] = placer.reader.read(text, keys_of(NetworkPipe)[key].annotation, (*path, key))
    return {key: value for key, value in found.items() if isinstance(value, int | float)}


def _nearest(graph: Graph, row: Row, what: str) -> tuple[int, float]:
    if (place := place_of(row)) is None:
        raise InputError(f"{what} has no coordinates, so it cannot be found on the layer. Give it some.")
    distances = np.hypot(*(graph.nodes - place).T)
    if distances.min() > SITE_TOLERANCE_M:
        raise InputError(f"{what} is {distances.min():,.0f} m from the nearest end of a line. Draw a line up to it.")
    return int(distances.argmin()), float(distances.min())


def _place_network(placer: Placer, path: KeyPath, network: Row) -> None:
    name, lines, at = network.get("id", ""), placer.lines[path], (*path, "layer")
    if network.get("pipes") or network.get("inp"):
        raise InputError("a network comes from a layer, from tables or from an inp, not from two. Keep one.")
    snap = network.get("snap_m", section_defaults("distribution")["snap_m"])
    drawn = [
        (line, without_repeats(placer.working(line.points, line.system, f'the layer of "{name}"'))) for line in lines
    ]
    drawn = [(line, points) for line, points in drawn if len(points) > 1]
    graph = noded([points for _, points in drawn], float(np.clip(snap, 1e-3, 100)))
    given, sites = network.get("nodes", []), {row.get("id"): row for _, row in placer.sites}
    taken = {*sites, *(row.get("id") for row in given)}
    free = (f"N{number}" for number in range(1, 10**7) if f"N{number}" not in taken)
    rows: dict[int, Row] = {}
    for row in given:
        if rows.setdefault(_nearest(graph, row, f'the node "{row.get("id")}"')[0], row) is not row:
            raise InputError(f'the node "{row.get("id")}" falls on the same end as another. Give each its own.')
    pipes, feeds = [], []
    for tank in (feed.get("tank") for feed in network.get("feeds", [])):
        node, distance = _nearest(
            graph, sites.get(tank) or next((r for r in given if r.get("id") == tank), {}), f'the feed "{tank}"'
        )
        if distance <= snap or rows.get(node, {}).get("id") == tank:
            rows[node] = {"id": tank}
            feeds.append(node)
        else:
            pipes.append({"id": f"{tank}-0", "from": tank, "to": node, "length_m": round(distance, 2), "serves": False})
    for node in sorted({node for _, a, b, _ in graph.edges for node in (a, b)} - rows.keys()):
        rows[node] = {"id": next(free)}
    for node, row in rows.items():
        row["x_m"], row["y_m"] = graph.nodes[node].round(2).tolist()
    pipes = [pipe | {"to": rows[pipe["to"]]["id"]} for pipe in pipes]
    counts, seen = Counter(drawn[line][0].name for line, *_ in graph.edges), Counter[str]()
    placer.survey.bends[name] = {}
    for line, start, end, points in graph.edges:
        own = drawn[line][0].name
        seen[own] += 1
        pipe = own if own and counts[own] == 1 else f"{own}.{seen[own]}" if own else f"T{seen[own]}"
        ends: dict[str, Any] = {"id": pipe, "from": rows[start]["id"], "to": rows[end]["id"]}
        pipes.append(
            ends | {"length_m": round(float(chainages(points)[-1]), 2)} | _attributes(placer, at, drawn[line][0])
        )
        placer.survey.bends[name][pipe] = [(x, y) for x, y in points[1:-1].round(2).tolist()]
    nodes = [row for node, row in sorted(rows.items()) if node not in feeds]
    if bare := [row for row in nodes if "ground_m" not in row]:
        if not placer.terrain:
            raise InputError(f'the nodes of "{name}" take their levels from a terrain. Give study.terrain.')
        levels = placer.ground(
            np.array([place_of(row) for row in bare]), lambda n: f'the node {bare[n]["id"]} of "{name}"'
        )
        for row, level in zip(bare, levels, strict=True):
            row["ground_m"] = level
        placer.survey.levelled_networks.append(name)
    for node, gap in graph.near_misses[:_REPORTED_MISSES]:
        where = "{id}, at {x_m:.0f}, {y_m:.0f}".format(**rows[node])
        placer.warn(
            at, f"a line stops {gap:.1f} m short of another, at {where}, and is not joined. Extend it, or raise snap_m."
        )
    network |= {"nodes": nodes, "pipes": pipes}
    placer.located += [(at, row) for row in nodes]


def place_networks(placer: Placer) -> None:
    for path, network in placer.networks:
        if path in placer.lines:
            placer.attempt((*path, "layer"), partial(_place_network, placer, path, network), "nodes", "pipes")
