"""The age of a network's water, and its chlorine."""

import re
from contextlib import suppress
from math import ceil, log

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Floats, Model
from aep_steps.distribution.assembly import Assembly
from aep_steps.project.schema.distribution import MOST_SIMULATED_HOURS

_DAY_S = 86_400
_CHLORINE = re.compile(
    r"(?:free|residual|total)?[ _-]?(?:cl2?|chlor|chlorine|chlore|cloro)(?:[ _-]?(?:libre|res\w*))?", re.I
)


def _last_day(model: Model, extreme: np.ufunc) -> Floats:
    duration = en.gettimeparam(model.project, en.DURATION)
    # A run of one day starts with no chlorine in its pipes, so only its second half counts.
    since = max(duration - _DAY_S, duration // 2)
    found = np.full(len(model.node_ids), np.nan)
    for time, converged in model.steps(quality=True):
        if time >= since and converged:
            found = extreme(found, model.nodes(en.QUALITY))
    return found


def _sources(model: Model) -> list[int]:
    found = []
    for node in range(len(model.node_ids)):
        with suppress(Exception):  # error 240: the node is no source
            found += [node] if en.getnodevalue(model.project, node + 1, en.SOURCEQUAL) else []
    return found


def _is_chlorine(model: Model) -> bool:
    kind, name, *_ = en.getqualinfo(model.project)
    return bool(kind == en.CHEM and _CHLORINE.fullmatch(name))


def chlorine_origin(model: Model) -> str:
    """The model's own, its decay alone, another chemical's place, or the study's."""
    if not _is_chlorine(model):
        return "replaced" if en.getqualinfo(model.project)[0] == en.CHEM else "study"
    if model.nodes(en.INITQUAL).any() or _sources(model):
        return "own"
    return "dose_added" if model.links(en.KBULK).any() or model.links(en.KWALL).any() else "study"


def _clear_reactions(model: Model, decay_per_day: float) -> None:
    project = model.project
    en.setqualtype(project, en.CHEM, "Chlorine", "mg/L", "")
    for option, value in ((en.BULKORDER, 1), (en.TANKORDER, 1), (en.CONCENLIMIT, 0), (en.TOLERANCE, 0.005)):
        en.setoption(project, option, value)
    for node in _sources(model):
        model.set_node(node, en.SOURCEQUAL, 0)
    for tank in np.flatnonzero(model.node_types == en.TANK):
        model.set_node(tank, en.TANK_KBULK, -decay_per_day)
    for pipe in np.flatnonzero(model.pipes):
        model.set_link(pipe, en.KBULK, -decay_per_day)
        model.set_link(pipe, en.KWALL, 0)


def _fading_s(assembly: Assembly) -> int:
    """How long the study's dose takes to fall to the least chlorine, and a day to watch the nodes after that."""
    settings = assembly.brief.settings
    fall, decay = log(settings.chlorine_mgl / settings.min_chlorine_mgl), settings.chlorine_decay_per_day
    return 3600 * ceil(min(MOST_SIMULATED_HOURS, 24 * fall / decay + 24 if decay else np.inf))


def _brought_chlorine(assembly: Assembly, tank_levels: Floats, least_duration_s: int) -> Floats:
    """The least chlorine of each node, had the pipes and the tanks started with none. It spoils the model's quality."""
    model, project = assembly.model, assembly.model.project
    initial, sources, duration = model.nodes(en.INITQUAL), _sources(model), en.gettimeparam(project, en.DURATION)
    # A tank that nothing fills is where the water comes from.
    feeds = np.flatnonzero(model.node_types == en.TANK)[~(np.diff(tank_levels, axis=0) > 1e-6).any(axis=0)]
    for node in np.setdiff1d(np.flatnonzero(initial), feeds).tolist():
        # EPANET fills a pipe from its end node, so a reservoir too starts with none, and doses what leaves it.
        model.set_node(node, en.INITQUAL, 0)
        if model.node_types[node] == en.RESERVOIR and node not in sources:
            model.set_node(node, en.SOURCEQUAL, initial[node])
            model.set_node(node, en.SOURCETYPE, en.CONCEN)
            model.set_node(node, en.SOURCEPAT, 0)
    en.settimeparam(project, en.DURATION, max(duration, least_duration_s))
    found = _last_day(model, np.fmin)
    en.settimeparam(project, en.DURATION, duration)
    return found


def water_quality(assembly: Assembly, tank_levels: Floats) -> tuple[Floats, Floats, list[str]]:
    """The greatest age in hours and the least chlorine in mg/L at each node, at the end of the run.

    Also the nodes that have enough chlorine only because the run ends before their water is renewed.
    """
    model, settings, project = assembly.model, assembly.brief.settings, assembly.model.project
    origin = chlorine_origin(model)
    if origin in ("study", "replaced"):
        _clear_reactions(model, settings.chlorine_decay_per_day)
    per_mgl = 1000 if en.getqualinfo(project)[2].lower().startswith("u") else 1
    for node in range(len(model.node_ids)) if origin != "own" else ():
        model.set_node(node, en.INITQUAL, settings.chlorine_mgl * per_mgl)
    chlorine = _last_day(model, np.fmin) / per_mgl
    stale = assembly.served & (chlorine >= settings.min_chlorine_mgl) & (settings.min_chlorine_mgl > 0)
    if stale.any():
        # The days of zones repeat, so they can be played until the answer is sure.
        repeats = not assembly.own_demands and origin in ("study", "replaced")
        brought = _brought_chlorine(assembly, tank_levels, _fading_s(assembly) if repeats else 0) / per_mgl
        stale &= brought < settings.min_chlorine_mgl
    en.setqualtype(project, en.AGE, "", "", "")
    en.setoption(project, en.TOLERANCE, 0.01)
    for node in range(len(model.node_ids)):
        model.set_node(node, en.INITQUAL, 0)
    return _last_day(model, np.fmax), chlorine, [model.node_ids[node] for node in np.flatnonzero(stale)]
