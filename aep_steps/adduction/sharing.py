"""Share sources that feed several sites, so that none is overdrawn: a linear programme."""

from math import fsum, inf
from typing import Any

import numpy as np
from scipy.optimize import linprog

from aep_steps.adduction.brief import Route
from aep_steps.adduction.routing import Routing
from aep_steps.hydraulics.water import M3H_PER_LPS

_INSIDE_THE_YIELD = 1 - 1e-8
_COST_OF_A_RANK = 1e-3


def within_yields(scheme: Routing) -> dict[Route, float] | None:
    """The daily volumes nearest to the scheme's own that serve every site. None where there are none."""
    routes = list(scheme.ranks)
    own = np.array(
        [(scheme.mains if scheme.ranks[each][1] else scheme.existing)[each.id].volume_m3d for each in routes]
    )
    rows, most = [], []
    for site in (site for site in scheme.order if scheme.feeders(site)):
        rows.append([(each.start == site) - (each.end == site) / each.raw_ratio for each in routes])
        most.append(-scheme.zones_m3d.get(site, 0.0))
    rates = np.array([np.sign(each.shares) / fsum(each.shares) / M3H_PER_LPS for each in routes])
    for source, limit in scheme.yields.items():
        hours: Any = np.unique(rates.T * [each.start == source for each in routes], axis=0) if limit < inf else []
        rows += list(hours)
        most += [limit * _INSIDE_THE_YIELD] * len(hours)
    # The unknowns are what each feeder brings more, then less. Of two ways, that through the earlier feeders wins.
    matrix, order = np.array(rows), sorted(set(scheme.ranks.values()))
    late = _COST_OF_A_RANK * np.array([order.index(scheme.ranks[each]) for each in routes])
    room = [each.most_lps / rate - volume for each, rate, volume in zip(routes, rates.max(axis=1), own, strict=True)]
    more = [(0, 0 if each.flow_lps else max(0, left)) for each, left in zip(routes, room, strict=True)]
    less = [(0, 0 if each.flow_lps else volume) for each, volume in zip(routes, own, strict=True)]
    found = linprog(
        np.append(1 + late, 1 - late), np.hstack([matrix, -matrix]), most - matrix @ own, bounds=more + less
    )
    if not found.success:
        return None
    volumes = own + found.x[: len(routes)] - found.x[len(routes) :]
    return dict(zip(routes, np.maximum(volumes, 0).tolist(), strict=True))
