"""The cheapest gravity line: its break-pressure tanks are a shortest path, and each reach a linear programme."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from aep_steps.adduction.profile import Line
from aep_steps.adduction.results import BreakTank
from aep_steps.adduction.sections import Flags, Stretch, cell_edges, joined, lowest_in_cells
from aep_steps.core.trench import outer_mm
from aep_steps.hydraulics.grades import Floats
from aep_steps.hydraulics.least_cost import Branch, least_cost_sizing
from aep_steps.project.schema.catalogue import PipeSize

Layout = tuple[list[Stretch], list[BreakTank]]

_MOST_PROGRAMMES = 150
_HEAD_PRICES = np.append(0, np.geomspace(1e-2, 1e2, 40))
# Of two ways that cost the same, the wider pipe goes upstream.
_TILT = 1e-4
_MARGIN_M = 1e-4


@dataclass(frozen=True)
class Offer:
    """A size, for all the parallel pipes."""

    size: PipeSize
    gradient: float
    price_per_m: float
    usable_m: float  # the pressure that it may hold


@dataclass(frozen=True)
class Ends:
    start_m: float
    static_m: float
    end_m: float


class GravityLine:
    def __init__(self, line: Line, offers: list[Offer], ends: Ends, tank_cost: float | None) -> None:
        self.line, self.offers, self.ends, self.tank_cost = line, offers, ends, tank_cost
        self.by_size = {offer.size: offer for offer in offers}
        self.edges = edges = cell_edges(line)
        self.lengths = np.diff(edges)
        self.grounds = np.interp(edges, line.chainages, line.grounds)
        self.needs = np.interp(edges, line.chainages, line.clears)
        self.needs[-1] = max(self.needs[-1], ends.end_m)
        # By size, then cell: the highest static level that it holds.
        self.ceilings = np.array(
            [lowest_in_cells(line, edges, line.axes(outer_mm(each.size) / 1000)) + each.usable_m for each in offers]
        )
        self.gradients, self.prices = (
            np.array([getattr(each, name) for each in offers]) for name in ("gradient", "price_per_m")
        )
        self.sites = range(len(edges) - 1) if tank_cost is not None else range(1)

    def _levels(self, site: int) -> tuple[float, float]:
        """The head and the static level of a reach that starts there."""
        return (self.grounds[site], self.grounds[site]) if site else (self.ends.start_m, self.ends.static_m)

    def _arrivals(self) -> Floats:
        return np.append(np.maximum(self.grounds, self.needs)[:-1], self.needs[-1]) + _MARGIN_M

    def _bounds(self, among: Flags) -> Floats:
        """The least that each reach can cost, by its start and its end; exact for one size."""
        bounds, arrivals = np.full((len(self.edges), len(self.edges)), np.inf), self._arrivals()
        gradients, prices = self.gradients[among, None], self.prices[among, None]
        scale = (
            _HEAD_PRICES[:, None] * np.ptp(prices) / (np.ptp(gradients) or 1) if among.sum() > 1 else np.zeros((1, 1))
        )
        for site in self.sites:
            head, static = self._levels(site)
            barred, lengths = np.where(self.ceilings[among, site:] >= static, 0, np.inf), self.lengths[site:]
            best_heads = head - np.cumsum((gradients + barred).min(axis=0) * lengths)
            spare = head - arrivals[site + 1 :]
            reached = np.logical_and.accumulate(best_heads >= self.needs[site + 1 :]) & (
                best_heads >= arrivals[site + 1 :]
            )
            dual = (
                np.cumsum((prices + barred + scale[:, :, None] * gradients).min(axis=1) * lengths, axis=1)
                - scale * spare
            )
            bounds[site, site + 1 :] = np.where(reached, dual.max(axis=0), np.inf)
        return bounds

    def _path(self, costs: Floats) -> tuple[float, list[int]]:
        best, origin = np.zeros(len(self.edges)), np.zeros(len(self.edges), dtype=int)
        for site in range(1, len(self.edges)):
            totals = best[:site] + costs[:site, site]
            best[site], origin[site] = totals.min() + (self.tank_cost or 0), totals.argmin()
        path = [len(self.edges) - 1]
        while path[-1]:
            path.append(int(origin[path[-1]]))
        return float(best[-1]), path[::-1]

    def _tanks(self, path: list[int]) -> list[BreakTank]:
        return [BreakTank(chainage_m=self.edges[site], level_m=self.grounds[site]) for site in path[1:-1]]

    def _reach(self, first: int, last: int) -> list[Stretch]:
        (head, static), cells = self._levels(first), range(first, last)
        options = [np.flatnonzero(self.ceilings[:, cell] >= static) for cell in cells]
        branches = []
        for cell, sizes in zip(cells, options, strict=True):
            losses, to_go = self.gradients[sizes] * self.lengths[cell], 1 - self.edges[cell] / self.edges[-1]
            costs = self.prices[sizes] * self.lengths[cell] * (1 - _TILT * to_go)
            need = self._arrivals()[last] - _MARGIN_M / 2 if cell + 1 == last else self.needs[cell + 1]
            branches.append(Branch(cell - first - 1, need, losses.tolist(), costs.tolist()))
        stretches = []
        for cell, sizes, shares in zip(cells, options, least_cost_sizing(branches, head).shares, strict=True):
            start, end = self.edges[cell : cell + 2].tolist()
            wide, *_, narrow = sorted(shares, key=lambda each: self.gradients[sizes[each]]) * 2
            cut = min(end, float(np.ceil(end - shares[narrow] * (end - start)))) if wide != narrow else end
            stretches += [
                Stretch(start, cut, self.offers[sizes[wide]].size),
                Stretch(cut, end, self.offers[sizes[narrow]].size),
            ]
        return joined(stretches)

    def cost(self, stretches: list[Stretch]) -> float:
        return sum(self.by_size[each.size].price_per_m * each.length_m for each in stretches)

    def _mixed(self) -> Layout | None:
        """Reaches are costed exactly only once they lie on the shortest path."""
        costs, reaches = self._bounds(np.ones(len(self.offers), dtype=bool)), dict[tuple[int, int], list[Stretch]]()
        while True:
            total, path = self._path(costs)
            if not np.isfinite(total):
                return None
            new = [pair for pair in pairwise(path) if pair not in reaches]
            for pair in new:
                reaches[pair] = self._reach(*pair)
                costs[pair] = self.cost(reaches[pair])
            if not new or len(reaches) > _MOST_PROGRAMMES:
                return joined([each for pair in pairwise(path) for each in reaches[pair]]), self._tanks(path)

    def _holds(self, stretches: list[Stretch], tanks: list[BreakTank]) -> bool:
        limits = [0.0, *(each.to_m for each in stretches)]
        losses = np.cumsum([0, *(self.by_size[each.size].gradient * each.length_m for each in stretches)])
        lost, statics = np.interp(self.edges, limits, losses), np.zeros(len(self.lengths))
        path = [0, *np.searchsorted(self.edges, [tank.chainage_m for tank in tanks]).tolist(), len(self.edges) - 1]
        for first, last in pairwise(path):
            head, statics[first:last] = self._levels(first)
            heads = head - (lost[first + 1 : last + 1] - lost[first])
            if (heads < self.needs[first + 1 : last + 1] - 1e-6).any() or heads[-1] < self._arrivals()[
                last
            ] - _MARGIN_M:
                return False
        for each in stretches:
            cells = (self.edges[:-1] < each.to_m) & (self.edges[1:] > each.from_m)
            if (self.ceilings[self.offers.index(self.by_size[each.size]), cells] < statics[cells]).any():
                return False
        return True

    def _moves(self, stretches: list[Stretch], shortest_m: float) -> Iterator[list[Stretch]]:
        """Two neighbours become one; or a section that is too short grows into a long neighbour."""
        short = [index for index, each in enumerate(stretches) if each.length_m < shortest_m - 1e-6]
        for index, (first, second) in enumerate(pairwise(stretches)):
            if short and short[0] not in (index, index + 1):
                continue
            before, after = stretches[:index], stretches[index + 2 :]
            yield from (joined([*before, Stretch(first.from_m, second.to_m, size), *after]) for size in self.by_size)
            if short and second.to_m - first.from_m >= 2 * shortest_m:
                cut = first.from_m + shortest_m if short[0] == index else second.to_m - shortest_m
                yield [*before, Stretch(first.from_m, cut, first.size), Stretch(cut, second.to_m, second.size), *after]

    def layouts(self, most: int, shortest_m: float) -> Iterator[Layout]:
        """The best line in each single size, then the best in sections."""
        for offer in self.offers:
            total, path = self._path(self._bounds(np.array([each is offer for each in self.offers])))
            if np.isfinite(total):
                yield [Stretch(0.0, self.line.length_m, offer.size)], self._tanks(path)
        if most > 1 and (mixed := self._mixed()):
            stretches, tanks = mixed
            while len(stretches) > most or (
                stretches[1:] and min(each.length_m for each in stretches) < shortest_m - 1e-6
            ):
                moves = sorted(self._moves(stretches, shortest_m), key=self.cost)
                if not (stretches := next((each for each in moves if self._holds(each, tanks)), [])):
                    return
            yield stretches, tanks
