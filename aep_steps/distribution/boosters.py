"""The head of the boosters that the study leaves to be sized."""

from functools import partial

import numpy as np
from epanet import toolkit as en

from aep_steps.core.bisection import least_rung
from aep_steps.distribution.assembly import Assembly

_GREATEST_HEAD_CM = 30_000
_MOST_SWEEPS = 6


def size_boosters(assembly: Assembly) -> dict[str, float]:
    """The least head, to the centimetre, that serves every node beyond. Boosters into one zone share one head."""
    model, brief = assembly.model, assembly.brief
    blank = [b.pipe for b in brief.network.boosters if b.head_m is None and b.pipe in assembly.boosters]
    inside = (
        (assembly.real_links | (model.link_types != en.PUMP))
        & model.junctions[model.starts]
        & model.junctions[model.ends]
    )
    zones = model.regions(inside)
    groups: dict[int, list[str]] = {}
    for pipe in sorted(blank):
        groups.setdefault(int(zones[model.starts[assembly.link_index[pipe]]]), []).append(pipe)

    def serves(zone: int, head_cm: int) -> bool:
        for pipe in groups[zone]:
            assembly.set_booster(pipe, head_cm / 100)
        with model.solving():
            converged = model.solve()
            beyond = assembly.served & (zones == zone) & model.fed(model.links(en.STATUS) > 0)
            pressures = (model.nodes(en.HEAD) - model.elevations)[beyond]
        return converged and bool(np.all(pressures >= brief.least_pressure_m + 0.002))

    heads: dict[int, int] = {}
    # A booster behind another needs less once the first is sized.
    for _ in range(_MOST_SWEEPS):
        before = dict(heads)
        for zone in groups:
            heads[zone] = least_rung(_GREATEST_HEAD_CM + 1, partial(serves, zone))
            serves(zone, heads[zone])
        if heads == before or len(groups) < 2:
            break
    return {pipe: heads[zone] / 100 for zone, pipes in groups.items() for pipe in pipes}
