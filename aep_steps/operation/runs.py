"""Run the model, and keep its heads, flows and powers at every step."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, open_model
from aep_steps.operation.mains import LaidMain
from aep_steps.operation.model import SchemeModel, Situation
from aep_steps.operation.scheme import Scheme
from aep_steps.project.errors import InputError
from aep_steps.project.inp import InpFile

EMPTY_M = 0.002
_MOST_UNBALANCED = 0.02  # of the time


def laid(scheme: Scheme, situation: Situation, exported: bool = True) -> tuple[SchemeModel, dict[str, LaidMain]]:
    model = SchemeModel(scheme, situation, exported)
    return model, {main.id: LaidMain(model, main) for main in scheme.mains}


@dataclass
class Run:
    model: SchemeModel
    mains: dict[str, LaidMain]
    hours: Floats
    converged: Flags
    heads: dict[str, Floats]
    elevations: dict[str, float]
    flows: dict[str, Floats]
    powers: dict[str, Floats]

    @cached_property
    def lasting_h(self) -> Floats:
        return np.append(np.diff(self.hours), 0)

    @property
    def is_sound(self) -> bool:
        """Whether EPANET reached the end, and balanced nearly every step."""
        hours = self.model.situation.hours
        if not hours:
            return bool(self.converged.all())
        return bool(
            self.hours[-1] >= hours - 1e-3 and self.lasting_h[~self.converged].sum() <= _MOST_UNBALANCED * hours
        )

    def level(self, tank: str) -> Floats:
        return self.heads[self.model.nodes[tank]] - self.model.scheme.basins[tank].floor_m

    def flow(self, main: str) -> Floats:
        return self.flows[self.model.links[main]]

    def first_under(self, tank: str, level_m: float) -> float | None:
        levels = self.level(tank)
        if not (levels < level_m).any():
            return None
        step = int((levels < level_m).argmax())
        pair = [step, max(0, step - 1)]
        return float(np.interp(level_m, levels[pair], self.hours[pair]))

    def leanest(self, tanks: Iterable[str], last: int) -> int:
        """The hour, up to the last, at which these tanks hold least."""
        hours, basins = np.arange(max(0, last) + 1), self.model.scheme.basins
        stored = [np.interp(hours, self.hours, self.level(tank)) * basins[tank].area_m2 for tank in tanks]
        return int(np.sum(stored, axis=0).argmin())

    def levels_at(self, hour: float) -> dict[str, float]:
        return {tank: float(np.interp(hour, self.hours, self.level(tank))) for tank in self.model.scheme.basins}


def _by_name(names: list[str], steps: list[Floats]) -> dict[str, Floats]:
    return dict(zip(names, np.nan_to_num(np.array(steps)).T, strict=False))


def run(
    scheme: Scheme, situation: Situation, powers: bool = False, until: dict[str, float] | None = None
) -> Run | None:
    """None where EPANET refuses the model. It ends once each tank of `until` has been under that level."""
    model, mains = laid(scheme, situation, exported=False)
    steps: list[tuple[int, bool]] = []
    heads, flows, drawn = (list[Floats]() for _ in range(3))
    try:
        with open_model(InpFile("scheme.inp", model.text().encode(), "utf-8")) as engine:
            awaited = [
                (engine.node_ids.index(model.nodes[name]), scheme.basins[name].floor_m + level)
                for name, level in (until or {}).items()
            ]
            with closing(engine.steps()) as running:
                for step in running:
                    steps.append(step)
                    heads.append(engine.nodes(en.HEAD))
                    flows.append(engine.links(en.FLOW))
                    drawn += [engine.links(en.ENERGY)] if powers else []
                    if until and not (awaited := [each for each in awaited if heads[-1][each[0]] >= each[1] - 1e-9]):
                        break
            nodes, links = engine.node_ids, engine.link_ids
            elevations = dict(zip(nodes, engine.elevations.tolist(), strict=True))
    except Exception as error:
        if not isinstance(error, InputError) and type(error) is not Exception:  # the toolkit raises the bare class
            raise
        return None
    hours, converged = np.array([time for time, _ in steps]) / 3600, np.array([done for _, done in steps])
    return Run(
        model,
        mains,
        hours,
        converged,
        _by_name(nodes, heads),
        elevations,
        _by_name(links, flows),
        _by_name(links, drawn),
    )
