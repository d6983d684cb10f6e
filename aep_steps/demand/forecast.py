"""A zone's population, and any value that is given by year, in any year."""

from itertools import pairwise
from statistics import fmean

import numpy as np

from aep_steps.project.schema.demand import GrowthLaw, Zone

Series = dict[int, float]  # earliest first


def interpolated(series: Series, year: int) -> float:
    """Linear between the years given, and held beyond them."""
    return float(np.interp(year, list(series), list(series.values())))


def yearly_rate(censuses: Series) -> float:
    (first, start), *_, (last, end) = censuses.items()
    return float((end / start) ** (1 / (last - first)) - 1)


def increases(censuses: Series) -> tuple[float, float, float]:
    """The mean interval in years, the mean increase over one, and the mean change of that increase."""
    (first, start), *_, (last, end) = censuses.items()
    interval = (last - first) / (len(censuses) - 1)
    steps = [(b - a) / (y2 - y1) * interval for (y1, a), (y2, b) in pairwise(censuses.items())]
    return interval, (end - start) / (len(censuses) - 1), fmean([b - a for a, b in pairwise(steps)] or [0.0])


def projected(censuses: Series, law: GrowthLaw, year: int) -> float:
    """From two censuses or more, beyond their ends.

    >>> [round(projected({1981: 13876, 1991: 16064, 2001: 18519}, law, 2030)) for law in ("arithmetic", "incremental")]
    [25251, 26761]
    """
    base = max(censuses) if year >= max(censuses) else min(censuses)
    if law == "geometric":
        return censuses[base] * (1 + yearly_rate(censuses)) ** (year - base)
    interval, increase, change = increases(censuses)
    n = (year - base) / interval
    increments = n * (n + 1) * change / 2 if law == "incremental" and n > 0 else 0.0
    return max(0.0, censuses[base] + n * increase + increments)


def population(zone: Zone, censuses: Series, year: int) -> float:
    """A stated rate prevails over that of the censuses."""
    if not censuses:
        return 0.0
    if min(censuses) <= year <= max(censuses):
        return interpolated(censuses, year)
    base = max(censuses) if year > max(censuses) else min(censuses)
    if zone.growth_pct is None and len(censuses) > 1:
        return projected(censuses, zone.growth_law, year) * (1 + zone.migration_pct / 100) ** (year - base)
    rate = ((zone.growth_pct or 0) + zone.migration_pct) / 100
    growth = (1 + rate) ** (year - base) if zone.growth_law == "geometric" else 1 + rate * (year - base)
    return max(0.0, censuses[base] * growth)
