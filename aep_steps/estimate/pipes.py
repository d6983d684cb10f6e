"""The lines of the bill for pipes, and for what a network needs besides them."""

from collections import defaultdict
from collections.abc import Iterator
from math import ceil

from aep_steps.core.trench import Earthworks, Route, outer_mm
from aep_steps.distribution.results import NetworkResult
from aep_steps.estimate.brief import EstimateBrief
from aep_steps.estimate.results import Item, Lot
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.project.schema.catalogue import PipeSize


def pipe_items(
    lot: Lot, subject: str, dn: int, size: PipeSize | None, length_m: float, trench: Earthworks, supplied: bool
) -> Iterator[Item]:
    """`supplied` tells that the size's price leaves out laying and earthworks."""
    pipe = Item(
        lot=lot, item="pipe_supply" if supplied else "pipe", subject=subject, dn=dn, unit="m", quantity=length_m
    )
    yield (
        pipe.but(
            material=size.material,
            pn_bar=size.pn_bar,
            unit_price=size.price_per_m,
            pricing="indicative" if size.indicative_price else "priced",
        )
        if size
        else pipe
    )
    if supplied:
        yield Item(lot=lot, item="pipe_laying", dn=dn, unit="m", quantity=length_m)
    for item, volume in trench.by_item().items():
        yield Item(
            lot="earthworks", item=item, unit="m3", quantity=volume, pricing="unpriced" if supplied else "included"
        )


def _network_pipe(
    study: EstimateBrief, subject: str, dn: int, size: PipeSize | None, length_m: float, supply: list[PipeSize] | None
) -> Iterator[Item]:
    if size and supply:
        # The network was sized on the laid price.
        size = next(
            each for each in supply if (each.dn, each.bore_mm, each.pn_bar) == (size.dn, size.bore_mm, size.pn_bar)
        )
    trench = Route.level(length_m, study.works).trench((outer_mm(size) if size else dn) / 1000, 1)
    return pipe_items("networks", subject, dn, size, length_m, trench, bool(size and supply))


def _at_nodes(ends: list[tuple[str, int, bool]], feeds: set[str], outlets: set[str]) -> Iterator[Item]:
    """A valve on each pipe that leaves a feed, and on all but the largest at a tee; a washout at a dead end.

    Each end is a node, a size, and whether the pipe exists: those that do have their fittings.
    """
    meeting: dict[str, list[tuple[bool, int]]] = defaultdict(list)
    for node, dn, existing in ends:
        meeting[node].append((existing, dn))
    for node, sizes in meeting.items():
        for existing, dn in sizes if node in feeds else sorted(sizes)[:-1] if len(sizes) > 2 else ():
            yield Item(lot="fittings", item="network_valve", dn=dn, unit="each", quantity=not existing)
        if node not in feeds and len(sizes) != 2 and not min(sizes)[0]:
            yield Item(lot="fittings", item="anchor_block", unit="each", quantity=1)
            if node not in outlets and len(sizes) == 1:
                yield Item(lot="fittings", item="washout", unit="each", quantity=1)


def network_items(study: EstimateBrief, network: NetworkResult, people: float) -> Iterator[Item]:
    new = [row for row in network.sizes if not row.existing]
    for row in new:
        yield from _network_pipe(study, network.id, row.dn, row.size, row.length_m, study.network_supply)
    ends = [
        (node, part.dn, link.existing and part is not link.twin)
        for link in network.links
        for side, node in ((0, link.start), (-1, link.end))
        for part in (link.segments[side:][:1] + link.parts[len(link.segments) :])
    ]
    equipped = {node for link in network.links if link.kind != "pipe" for node in (link.start, link.end)}
    yield from _at_nodes(ends, {node.id for node in network.nodes if node.kind != "junction"}, equipped)
    for valve in network.valves:
        yield Item(lot="fittings", item="reducing_valve", dn=valve.dn, unit="each", quantity=1)
    for link in network.links:
        if link.check_valve and not link.existing:
            yield Item(lot="fittings", item="check_valve", dn=link.dn, unit="each", quantity=1)
    if study.hydrants:
        count = ceil(sum(row.length_m for row in new) / study.works.hydrant_spacing_m)
        yield Item(lot="fittings", item="hydrant", subject=network.id, unit="each", quantity=count)
    if network.taps:
        yield Item(lot="networks", item="standpipe", subject=network.id, unit="each", quantity=len(network.taps))
        yield Item(
            lot="fittings", item="orifice", unit="each", quantity=sum(t.taps for t in network.taps if t.orifice_mm)
        )
        if not (network.sharing and network.sharing.rate):
            return
    drawing = sum(node.kind == "junction" and node.demand_lps > 0 for node in network.nodes)
    count = ceil(people / study.works.people_per_connection) or drawing
    yield Item(lot="networks", item="connection", subject=network.id, unit="each", quantity=count)


def irrigation_items(study: EstimateBrief, irrigation: IrrigationResult) -> Iterator[Item]:
    for laid in irrigation.sizes:
        yield from _network_pipe(
            study, irrigation.source, laid.size.dn, laid.size, laid.length_m, study.irrigation_supply
        )
    ends = [
        end
        for pipe in irrigation.pipes
        for end in ((pipe.start, pipe.segments[0].dn, False), (pipe.end, pipe.segments[-1].dn, False))
    ]
    yield from _at_nodes(ends, {irrigation.source}, {node.id for node in irrigation.nodes if node.outlet_lps})
    yield Item(lot="fittings", item="irrigation_outlet", unit="each", quantity=irrigation.outlets)
