"""The mains of a line, joined end to end between its tanks and its forks."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.core.runs import runs
from aep_steps.core.trench import outer_mm


@dataclass(frozen=True)
class Level:
    chainage_m: float
    level_m: float
    relief_m: float  # the least rise or fall to it that counts


@dataclass(frozen=True, eq=False)
class Run:
    """Its chainages count from the start of its first main."""

    mains: list[MainResult]

    @property
    def start(self) -> str:
        return self.mains[0].start

    @property
    def end(self) -> str:
        return self.mains[-1].end

    @cached_property
    def parts(self) -> list[tuple[float, MainResult]]:
        """Each main, after the chainage of its start."""
        return list(zip(accumulate((main.length_m for main in self.mains), initial=0.0), self.mains, strict=False))

    @property
    def length_m(self) -> float:
        return self.parts[-1][0] + self.mains[-1].length_m

    def chainage_of(self, site: str) -> float | None:
        return {self.start: 0.0, self.end: self.length_m}.get(site)

    def locate(self, chainage_m: float) -> tuple[MainResult, float]:
        """A main and its own chainage. A joint belongs to the main that arrives."""
        offset, main = next((part for part in reversed(self.parts) if chainage_m > part[0] + 1e-6), self.parts[0])
        return main, min(chainage_m - offset, main.length_m)

    def levels(self, least_relief_m: float) -> list[Level]:
        """Every crest and sag of a designed grade is meant; those of the bare ground may be noise."""
        found: list[Level] = []
        for offset, main in self.parts:
            points = [point for point in main.profile if point.grade_change or not main.graded]
            # A grade is that of the crown: the axis steps where the size changes.
            halves = [outer_mm(main.section_at(p.chainage_m - 1e-6).size) / 2000 if main.graded else 0 for p in points]
            levels = [point.pipe_m + half for point, half in zip(points, halves, strict=True)]
            # Two surveys may disagree on the level of their joint.
            shift = found[-1].level_m - levels[0] if found else 0.0
            relief = 0.0 if main.graded else least_relief_m
            own = [Level(offset + p.chainage_m, z + shift, relief) for p, z in zip(points, levels, strict=True)]
            found += own[1:] if found else own
        return found


def runs_of(line: LineResult) -> list[Run]:
    """Upstream first, then the longest, whatever the mains are called. Parallel pipes that merge make a fork."""
    mains = {main.id: main for main in line.mains}
    joints = [
        site.id
        for site in line.sites.values()
        if site.kind == "junction"
        and len({main.count for main in line.mains if site.id in (main.start, main.end)}) == 1
    ]
    found = [Run([mains[name] for name in run]) for run in runs({m.id: (m.start, m.end) for m in line.mains}, joints)]
    rank: dict[str, int] = {}
    for run in found:
        rank[run.end] = max(rank.get(run.end, 0), rank.get(run.start, 0) + 1)
    return sorted(found, key=lambda run: (rank.get(run.start, 0), -round(run.length_m, 3), run.start, run.end))
