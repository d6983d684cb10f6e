"""One time of a model's run, and how to start a single case from it."""

from dataclasses import dataclass

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import RULE_PASSES, Floats, Model

_AT_LIMIT_M = 1e-5
_DAY_S = 86_400
# EPANET's own states, which tell a link that a full tank shuts for now from one that is closed.
_CLOSED, _ACTIVE = 2, 4


@dataclass(frozen=True)
class Moment:
    time_s: int
    heads: Floats
    states: Floats
    settings: Floats

    @classmethod
    def of(cls, model: Model, time_s: int) -> "Moment":
        return cls(time_s, model.nodes(en.HEAD), model.links(en.PUMP_STATE), model.links(en.SETTING))


def _set_tanks(model: Model, heads: Floats) -> None:
    lowest, highest = model.nodes(en.MINLEVEL), model.nodes(en.MAXLEVEL)
    for tank in np.flatnonzero((model.node_types == en.TANK) & (highest > lowest + 4 * _AT_LIMIT_M)):
        level = heads[tank] - model.elevations[tank]
        inside = float(np.clip(level, lowest[tank] + _AT_LIMIT_M, highest[tank] - _AT_LIMIT_M))
        model.set_node(tank, en.TANKLEVEL, inside)
        # Rounding can leave a level a hair inside its limit, where the tank is open: so the limit comes to the level.
        if inside != level:
            model.set_node(tank, en.MINLEVEL if inside > level else en.MAXLEVEL, inside)


def _set_links(model: Model, moment: Moment) -> None:
    for link in np.flatnonzero(model.links(en.LINK_INCONTROL)):
        kind, state, setting = model.link_types[link], moment.states[link], moment.settings[link]
        regulates = kind > en.PUMP and kind != en.GPV and (setting > 0 or state == _ACTIVE)
        if kind == en.PUMP:
            model.set_link(link, en.INITSTATUS, setting > 0)
        if regulates or (kind == en.PUMP and setting > 0):
            model.set_link(link, en.INITSETTING, max(0.0, setting))
        elif kind not in (en.CVPIPE, en.PUMP):
            model.set_link(link, en.INITSTATUS, state != _CLOSED)


def _advance_clocks(model: Model, time_s: int) -> None:
    project = model.project
    en.settimeparam(project, en.PATTERNSTART, en.gettimeparam(project, en.PATTERNSTART) + time_s)
    en.settimeparam(project, en.STARTTIME, (en.gettimeparam(project, en.STARTTIME) + time_s) % _DAY_S)
    for control in range(en.getcount(project, en.CONTROLCOUNT), 0, -1):
        if en.getcontrol(project, control)[0] == en.TIMER:
            en.deletecontrol(project, control)
    for rule in range(1, en.getcount(project, en.RULECOUNT) + 1):
        for premise in range(1, en.getrule(project, rule)[0] + 1):
            _, _, _, variable, _, _, value = en.getpremise(project, rule, premise)
            if variable == en.R_TIME:
                en.setpremisevalue(project, rule, premise, value - time_s)


def freeze(model: Model, moment: Moment) -> None:
    """Make this moment the model's start. Controls on levels and pressures stay, and rules get seconds to act."""
    project = model.project
    if moment.time_s:
        _set_tanks(model, moment.heads)
        _set_links(model, moment)
        _advance_clocks(model, moment.time_s)
    ruled = en.getcount(project, en.RULECOUNT) > 0
    en.settimeparam(project, en.DURATION, (RULE_PASSES + 2) * ruled)
    for step in (en.HYDSTEP, en.RULESTEP) if ruled else ():
        en.settimeparam(project, step, 1)


def drop_rules(model: Model) -> None:
    """Leave a frozen model its one time step."""
    en.settimeparam(model.project, en.DURATION, 0)
    for rule in range(en.getcount(model.project, en.RULECOUNT), 0, -1):
        en.deleterule(model.project, rule)
