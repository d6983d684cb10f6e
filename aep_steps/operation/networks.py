"""A designed network, ready to be joined to the tanks of the scheme."""

from collections import defaultdict
from dataclasses import dataclass

from aep_steps.core.epanet_text import FORMULAS, OWN_PREFIX, exported_node, identifiers
from aep_steps.distribution.results import NetworkResult
from aep_steps.hydraulics.friction import HeadLoss
from aep_steps.storage.results import TankResult

_MOST_NODES = 3000
# A network with any of these has a life of its own, which its own chapter follows.
_OWN_LIFE = ("TANKS", "CONTROLS", "RULES", "EMITTERS")


@dataclass(frozen=True)
class JoinedNetwork:
    id: str
    zones: list[str]
    tanks: dict[str, str]  # by tank, the reservoir that stands for it in the network
    rows: dict[str, list[list[str]]]  # by section of its model
    names: dict[str, str]  # by identifier, the name in the study
    served: list[str]
    hydrant: tuple[str, str] | None  # the weakest, by its name and its identifier
    laid_out: bool


def _rows(model: str) -> dict[str, list[list[str]]]:
    rows: dict[str, list[list[str]]] = defaultdict(list)
    section = ""
    for line in model.split("\n"):
        words = line.partition(";")[0].split()
        if words and words[0].startswith("["):
            section = words[0].strip("[]")
        elif words:
            rows[section].append(words)
    return rows


def joined_network(
    network: NetworkResult, zones: list[str], tanks: dict[str, TankResult], law: HeadLoss
) -> JoinedNetwork | None:
    """None unless the tanks that serve its zones, and they alone, feed it."""
    if network.formula != FORMULAS[law] or len(network.nodes) > _MOST_NODES or network.needs_2_3:
        return None
    rows, feeds = _rows(network.day_model), [node for node in network.nodes if node.kind == "reservoir"]
    written = [row[0] for section in ("JUNCTIONS", "RESERVOIRS") for row in rows[section]]
    solved = [node.id for node in network.nodes]
    named = {name: exported_node(name) for name in solved}
    if network.inp is None:
        named = identifiers([*solved, *(link.id for link in network.links)])
    serving = {tank.id for tank in tanks.values() if set(tank.serves) & set(zones)}
    fed_by_them = serving and serving <= {node.id for node in feeds} <= tanks.keys()
    if (
        not fed_by_them
        or any(rows[section] for section in _OWN_LIFE)
        or (not network.day_model.isascii() and network.inp)
        or not all(named[node.id] in written for node in feeds)
        or not all(tanks[node.id].floor_m - 0.01 <= node.ground_m <= tanks[node.id].top_m + 0.01 for node in feeds)
        or any("PATTERN" in row for row in rows["PUMPS"])
        or any(row[2:3] != [f"{OWN_PREFIX}draw"] for row in rows["DEMANDS"])
        or sum(float(row[1]) for row in rows["DEMANDS"]) <= 0
    ):
        return None
    weakest = network.fires[0].node if network.fires else None
    return JoinedNetwork(
        id=network.id,
        zones=zones,
        tanks={node.id: named[node.id] for node in feeds},
        rows=dict(rows),
        names={identifier: name for name, identifier in named.items()},
        served=[named[node.id] for node in network.nodes if node.checked and named[node.id] in written],
        hydrant=(weakest, named[weakest]) if weakest and named[weakest] in written else None,
        laid_out=network.laid_out,
    )
