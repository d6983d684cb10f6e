"""Distribution and irrigation networks."""

from collections.abc import Sequence

from aep_steps.project.catalogues import sizes_of
from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.distribution import Network, NetworkPipe
from aep_steps.project.schema.irrigation import Irrigation, IrrigationPipe
from aep_steps.project.schema.study import Study
from aep_steps.project.validation.common import Findings, repeats, unknown, unknown_catalogue, unknown_size


def _pipes(table: KeyPath, pipes: Sequence[NetworkPipe | IrrigationPipe], nodes: list[str]) -> Findings:
    yield from repeats(table, "id", (pipe.id for pipe in pipes))
    known = dict.fromkeys(nodes)
    strays = 0
    for index, pipe in enumerate(pipes):
        for key, node in (("from", pipe.from_), ("to", pipe.to)):
            strays += node not in known
            # Looking for the nearest name is slow on a large network.
            yield from unknown(
                (*table, index, key),
                node,
                known if strays < 30 or node in known else nodes[:5],
                "node",
                "nodes",
                "feeds",
            )
        if pipe.from_ == pipe.to:
            yield Finding(
                (*table, index, "to"), f'"{pipe.id}" starts and ends at "{pipe.to}". Join two different nodes.'
            )


def _pipe_size(row: KeyPath, pipe: NetworkPipe, sizes: list[PipeSize]) -> Findings:
    if pipe.existing and not pipe.dn:
        yield Finding((*row, "dn"), f'"{pipe.id}" exists, so it has a size. Give its dn.')
    elif pipe.twin and not pipe.dn:
        yield Finding(
            (*row, "twin"), f'"{pipe.id}" has no dn, so it is sized and needs no twin. Give one or the other.'
        )
    elif not (pipe.existing and pipe.pn_bar and sum(size.dn == pipe.dn for size in sizes) == 1):
        yield from unknown_size(row, pipe.dn, pipe.pn_bar, sizes)
        if pipe.existing and pipe.pn_bar is None and sum(size.dn == pipe.dn for size in sizes) > 1:
            yield Finding(
                (*row, "pn_bar"), f"the catalogue has DN {pipe.dn} in several classes. Give that of this pipe."
            )


def _valves(network: Network, row: KeyPath) -> Findings:
    pipes = {pipe.id: pipe for pipe in network.pipes}
    for index, valve in enumerate(network.valves):
        yield from unknown((*row, "valves", index, "pipe"), valve.pipe, pipes, "pipe", "pipes")
        if pipe := pipes.get(valve.pipe):
            ends = [end for end in (pipe.from_, pipe.to) if all(feed.tank != end for feed in network.feeds)]
            if (valve.node or pipe.to) not in ends:
                yield Finding(
                    (*row, "valves", index, "node"),
                    f'a valve holds the pressure at a node that ends "{pipe.id}". Write one of: {", ".join(ends)}.',
                )


def _tables(study: Study, network: Network, row: KeyPath, sizes: list[PipeSize]) -> Findings:
    feeds = [feed.tank for feed in network.feeds]
    for key in ("nodes", "pipes", "feeds"):
        if not getattr(network, key):
            yield Finding(
                (*row, key),
                f'the network "{network.id}" has no {key}. Give nodes, pipes and feeds, or an inp.',
                needs=(key, "inp"),
            )
            return
    yield from repeats((*row, "nodes"), "id", (node.id for node in network.nodes))
    yield from repeats((*row, "feeds"), "tank", feeds, "List each tank once.")
    yield from _pipes((*row, "pipes"), network.pipes, [node.id for node in network.nodes] + feeds)
    linked = {end for pipe in network.pipes for end in (pipe.from_, pipe.to)}
    for index, feed in enumerate(network.feeds):
        if feed.head_m is None:
            yield from unknown(
                (*row, "feeds", index, "tank"), feed.tank, [tank.id for tank in study.tanks], "tank", "tanks"
            )
        if feed.tank not in linked:
            yield Finding(
                (*row, "feeds", index, "tank"),
                f'no pipe of "{network.id}" joins "{feed.tank}". Start a pipe from it.',
                needs=("pipes",),
            )
    if linked <= set(feeds):
        yield Finding((*row, "pipes"), "no pipe reaches a node. Join the nodes to a feed.")
    for index, node in enumerate(network.nodes):
        if node.id in feeds and (node.demand_lps or node.area_ha or node.taps):
            yield Finding(
                (*row, "nodes", index), f'"{node.id}" is a feed, so it cannot draw water. Move its demand to a node.'
            )
    for index, pipe in enumerate(network.pipes):
        yield from _pipe_size((*row, "pipes", index), pipe, sizes)
    yield from _valves(network, row)
    for index, booster in enumerate(network.boosters):
        yield from unknown(
            (*row, "boosters", index, "pipe"), booster.pipe, [pipe.id for pipe in network.pipes], "pipe", "pipes"
        )
    if not network.zones and not any(node.demand_lps or node.taps for node in network.nodes):
        yield Finding(
            row,
            f'nothing draws from "{network.id}". Give it zones, or a demand_lps or taps at its nodes.',
            needs=("zones", "demand_lps"),
        )
    if (
        network.zones
        and not any(pipe.serves for pipe in network.pipes)
        and not any(node.area_ha for node in network.nodes)
    ):
        yield Finding(
            row,
            f'no pipe of "{network.id}" serves, and no node has an area, so its zones cannot be shared. Give one or '
            f"the other.",
        )


def _distribution(study: Study) -> Findings:
    section = study.distribution
    assert section
    yield from unknown_catalogue(study, ("distribution", "catalogue"), section.catalogue)
    yield from repeats(("distribution", "networks"), "id", (network.id for network in section.networks))
    sizes = sizes_of(study, section.catalogue)
    largest = max((size.dn for size in sizes), default=0)
    if sizes and (section.min_dn or 0) > largest:
        yield Finding(("distribution", "min_dn"), f"the catalogue's largest size is DN {largest}. Write that or less.")
    zones = [zone.id for zone in study.demand.zones] if study.demand else []
    for index, network in enumerate(section.networks):
        row = ("distribution", "networks", index)
        for zone in network.zones:
            yield from unknown((*row, "zones"), zone, zones, "zone", "zones", "demand")
        if len(set(network.zones)) < len(network.zones):
            yield Finding((*row, "zones"), "a zone is listed twice. Keep one.")
        yield from repeats(
            (*row, "boosters"), "pipe", (booster.pipe for booster in network.boosters), "Give each pipe one booster."
        )
        yield from repeats(
            (*row, "valves"), "pipe", (valve.pipe for valve in network.valves), "Give each pipe one valve."
        )
        if section.catalogue is None and (not network.inp or network.resize == "all"):
            yield Finding(
                row, f'"{network.id}" needs pipe sizes. Give the distribution a `catalogue`.', needs=("catalogue",)
            )
        if not network.inp:
            yield from _tables(study, network, row, sizes)
        elif network.nodes or network.pipes or network.feeds:
            yield Finding((*row, "inp"), "a network comes from an inp or from tables, not both. Remove one.")


def _tree(section: Irrigation) -> Findings:
    group = {node.id: node.id for node in section.nodes}

    def root(node: str) -> str:
        while group[node] != node:
            group[node] = group[group[node]]
            node = group[node]
        return node

    for index, pipe in enumerate(section.pipes):
        if root(pipe.from_) == root(pipe.to):
            yield Finding(
                ("irrigation", "pipes", index),
                f'"{pipe.id}" closes a loop between "{pipe.from_}" and "{pipe.to}". An irrigation network is a '
                f"tree: remove one pipe of the loop.",
            )
        group[root(pipe.from_)] = root(pipe.to)
    for index, node in enumerate(section.nodes):
        if root(node.id) != root(section.source.node):
            yield Finding(
                ("irrigation", "nodes", index),
                f'no pipe leads from the source to "{node.id}". Add one, or remove the node.',
                needs=("pipes",),
            )


def _irrigation(study: Study, section: Irrigation) -> Findings:
    nodes = [node.id for node in section.nodes]
    yield from unknown_catalogue(study, ("irrigation", "catalogue"), section.catalogue)
    if section.source.shares:
        path = ("irrigation", "source", "shares")
        yield from unknown(path, section.source.shares, [source.id for source in study.sources], "source", "sources")
        if section.source.yield_lps is not None:
            yield Finding(path, "the source that it shares has its own yield. Give shares or yield_lps, not both.")
    references = [
        *repeats(("irrigation", "nodes"), "id", nodes),
        *unknown(("irrigation", "source", "node"), section.source.node, nodes, "node", "nodes"),
        *_pipes(("irrigation", "pipes"), section.pipes, nodes),
    ]
    yield from references or _tree(section)
    priced = study.economics.tariff or study.economics.energy_price_per_kwh is not None
    if section.source.head_m is None and (section.source.level_m is None or not priced):
        yield Finding(
            ("irrigation", "source"),
            "the source has no head. Give head_m; or, to have it chosen, level_m and a price of energy.",
            needs=("economics",),
        )
    if not any(node.outlet_lps for node in section.nodes):
        yield Finding(
            ("irrigation", "nodes"), "no node has an outlet. Give outlet_lps and area_ha to each one that irrigates."
        )
    for index, node in enumerate(section.nodes):
        needed = section.specific_flow_lps_ha * (node.area_ha or 0) / section.use_ratio
        if bool(node.area_ha) != bool(node.outlet_lps):
            yield Finding(
                ("irrigation", "nodes", index),
                f'"{node.id}" needs both area_ha and outlet_lps, or neither. Complete it.',
            )
        elif node.outlet_lps and needed > node.outlet_lps * (1 + 1e-9):
            yield Finding(
                ("irrigation", "nodes", index, "outlet_lps"),
                f'"{node.id}" cannot water its area, even always open. Give it at least {needed:.3g} L/s.',
                needs=("irrigation",),
            )


def findings(study: Study) -> Findings:
    if study.distribution:
        yield from _distribution(study)
    if study.irrigation:
        yield from _irrigation(study, study.irrigation)
