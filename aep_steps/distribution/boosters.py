"""The head of the boosters that the study leaves to be sized."""

from functools import partial

import numpy as np
from epanet import toolkit as en

from aep_steps.core.bisection import first_passing
from aep_steps.distribution.assembly import Assembly
from aep_steps.distribution.cases import Hydrants
from aep_steps.project.schema.distribution import Fire

_GREATEST_HEAD_CM = 30_000
_MOST_FOR_FIRE_CM = 4000
_MOST_SWEEPS = 6


def size_boosters(assembly: Assembly, fire: Fire | None) -> dict[str, float]:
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

    hydrants = Hydrants(model, fire) if fire else None

    def serves(zone: int, hydrants: Hydrants | None, head_cm: int) -> bool:
        for pipe in groups[zone]:
            assembly.set_booster(pipe, head_cm / 100)
        with model.solving():
            converged = model.solve()
            beyond = assembly.served & (zones == zone) & model.fed(model.links(en.STATUS) > 0)
            pressures = (model.nodes(en.HEAD) - model.elevations - assembly.least_pressures)[beyond]
            holds = converged and bool(np.all(pressures >= 0.002))
            for node in np.flatnonzero(beyond).tolist() if hydrants and holds else ():
                assert hydrants
                with hydrants.drawing(node, hydrants.fire.flow_lps):
                    converged = model.solve(warm=True)
                if (
                    not converged
                    or (model.nodes(en.HEAD) - model.elevations)[beyond].min() < hydrants.fire.min_pressure_m + 0.002
                ):
                    return False
        return holds

    heads: dict[int, int] = {}
    # A booster behind another needs less once the first is sized.
    for _ in range(_MOST_SWEEPS):
        before = dict(heads)
        for zone in groups:
            # Pipes that cannot carry a fire are not made up for by an absurd head.
            alone = first_passing(_GREATEST_HEAD_CM + 1, partial(serves, zone, None))
            most = alone + _MOST_FOR_FIRE_CM
            with_fire = hydrants and serves(zone, hydrants, most)
            heads[zone] = first_passing(most + 1, partial(serves, zone, hydrants)) if with_fire else alone
            serves(zone, None, heads[zone])
        if heads == before or len(groups) < 2:
            break
    return {pipe: heads[zone] / 100 for zone, pipes in groups.items() for pipe in pipes}
