"""A network through time: the extremes of every step, its peak, and its state at rest."""

from dataclasses import dataclass

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Flags, Floats, Model, State
from aep_steps.core.epanet_text import OWN_PREFIX, EngineWarning, warnings_of
from aep_steps.distribution.assembly import DRAW_PATTERN, Assembly, Design, assembled
from aep_steps.distribution.losses import PipeLaws
from aep_steps.distribution.moments import Moment
from aep_steps.distribution.results import Day

_HOUR_S = 3600
_DAY_S = 86_400
_MOST_SAMPLES = 400
# With no demand at all EPANET has no flow to measure its convergence on.
_LEAST_MULTIPLIERS = (1e-3, 1e-2, 1e-1)
_MOST_FIRE_STATES = 12
_STILL_LPS = 1e-2
_UNDER_THE_TOP_M = 1e-3


def cut_off_nodes(model: Model, state: State) -> Flags:
    """The nodes of any part that closed links cut off while it draws water: EPANET's heads there mean nothing."""
    regions = model.regions(state.open_links)
    unfed = ~np.isin(regions, regions[~model.junctions])
    return unfed & np.isin(regions, regions[unfed & (np.abs(model.nodes(en.FULLDEMAND)) > 1e-9)])


class RunExtremes:
    """One run of the model as it stands. Each extreme is NaN where no step gives it a meaning."""

    def __init__(self, assembly: Assembly) -> None:
        self.assembly, model = assembly, assembly.model
        nodes, links = np.full(len(model.node_ids), np.nan), np.full(len(model.link_ids), np.nan)
        self.least_heads, self.highest_heads, self.least_flowing_heads = nodes, nodes, nodes
        self.least_at_s, self.highest_at_s = np.zeros(len(nodes), dtype=int), np.zeros(len(nodes), dtype=int)
        self.greatest_flows, self.greatest_at_s = links, np.zeros(len(links), dtype=int)
        self.times_s, self.unconverged_s = list[int](), list[int]()
        self.demands_lps, self.missing_lps = list[float](), list[float]()
        self.least_pressures: list[float | None] = []
        self._by_state: dict[bytes, tuple[float, Moment]] = {}
        self._levels: list[Floats] = []
        self._peak_lps, self._lowest_m = -np.inf, np.inf
        with model.listening() as lines:
            for time, converged in model.steps():
                self._record(time, model.state(converged))
        self.warnings = warnings_of(model, lines)
        self.tank_levels = np.array(self._levels)

    def _record(self, time: int, state: State) -> None:
        assembly, model = self.assembly, self.assembly.model
        asked = np.where(model.junctions, np.clip(model.nodes(en.FULLDEMAND), 0, None), 0)
        dry = cut_off_nodes(model, state) | (not state.converged)
        if not self.times_s:
            written = model.heads_as_written if assembly.untouched else None
            self.start_heads = np.where(dry, np.nan, state.heads if written is None else written)
        void = dry | ~model.fed(state.open_links)
        heads = np.where(void, np.nan, state.heads)
        flows = np.where(void[model.starts] & void[model.ends], np.nan, np.abs(state.flows))
        self._extend(time, heads, flows)
        pressures = (heads - model.elevations)[assembly.served & ~void]
        cut_off = (assembly.served & dry).any() or not len(pressures)
        least = None if cut_off else float(pressures.min())
        if asked.sum() > self._peak_lps * (1 + 1e-9):
            self._peak_lps, self.peak = asked.sum(), Moment.of(model, time)
        if not self.times_s or (least is not None and least < self._lowest_m - 1e-6):
            self._lowest_m, self.lowest = np.inf if least is None else least, Moment.of(model, time)
        pumps_and_tanks = (model.link_types == en.PUMP) | ~model.junctions[model.starts] | ~model.junctions[model.ends]
        key = state.open_links[pumps_and_tanks].tobytes()
        if least is not None and least < self._by_state.get(key, (np.inf,))[0] - 1e-6:
            self._by_state[key] = least, Moment.of(model, time)
        if state.converged:
            self.least_heads = np.where(
                assembly.served & dry, np.fmin(self.least_heads, model.elevations), self.least_heads
            )
        given = np.where(void, 0, np.clip(model.nodes(en.DEMANDFLOW), 0, asked))
        self.missing_lps.append(float((asked - given).sum()) if state.converged else 0.0)
        self.unconverged_s += [] if state.converged else [time]
        self.least_pressures.append(least)
        self.times_s.append(time)
        self.demands_lps.append(float(asked.sum()))
        self._levels.append((state.heads - model.elevations)[model.node_types == en.TANK])

    @property
    def other_fire_moments(self) -> list[Moment]:
        """The hour of least pressure in each state of the pumps and the tanks' pipes, the lowest first."""
        moments = [moment for _, moment in sorted(self._by_state.values(), key=lambda pair: pair[0])]
        return [moment for moment in moments if moment.time_s != self.peak.time_s][:_MOST_FIRE_STATES]

    def _extend(self, time: int, heads: Floats, flows: Floats) -> None:
        model = self.assembly.model
        self.least_at_s[heads < np.nan_to_num(self.least_heads, nan=np.inf) - 1e-6] = time
        self.highest_at_s[heads > np.nan_to_num(self.highest_heads, nan=-np.inf) + 1e-6] = time
        self.greatest_at_s[flows > np.nan_to_num(self.greatest_flows) + 1e-6] = time
        self.least_heads, self.highest_heads = np.fmin(self.least_heads, heads), np.fmax(self.highest_heads, heads)
        self.greatest_flows = np.fmax(self.greatest_flows, flows)
        # Still water behind an idle pump sucks nothing in.
        flowing, moving = self.assembly.served.copy(), flows > _STILL_LPS
        flowing[model.starts[moving]] = flowing[model.ends[moving]] = True
        self.least_flowing_heads = np.fmin(self.least_flowing_heads, np.where(flowing, heads, np.nan))


def _fill_tanks(assembly: Assembly) -> None:
    model = assembly.model
    for feed in assembly.brief.network.feeds:
        if feed.tank in assembly.brief.tanks:
            node = model.node_ids.index(feed.tank)
            model.set_node(node, en.ELEVATION, max(assembly.brief.tanks[feed.tank].top_m, model.elevations[node]))
    levels = np.maximum(model.nodes(en.MAXLEVEL) - _UNDER_THE_TOP_M, model.nodes(en.TANKLEVEL))
    for tank in np.flatnonzero((model.node_types == en.TANK) & (levels > model.nodes(en.TANKLEVEL))):
        model.set_node(tank, en.TANKLEVEL, levels[tank])


def _bound_power_pumps(model: Model) -> None:
    """At no flow a constant power is an endless head, so such a pump takes the usual curve through its duty."""
    with model.solving():
        state = model.state(model.solve())
    for pump in model.power_pumps():
        speed = model.link(pump, en.INITSETTING) or 1.0
        lift = state.heads[model.ends[pump]] - state.heads[model.starts[pump]]
        if state.converged and state.flows[pump] > 1e-3 and lift > 0:
            curve = model.set_curve(f"{OWN_PREFIX}power_{pump}", [(state.flows[pump] / speed, lift / speed**2)])
            en.setheadcurveindex(model.project, pump + 1, curve)


def _with_full_tanks_shut(assembly: Assembly) -> State:
    """A full tank takes no more from a higher feed, whose head then reaches the whole network."""
    model, brief = assembly.model, assembly.brief
    names = [feed.tank for feed in brief.network.feeds if feed.tank in brief.tanks and feed.head_m is None]
    tanks = [model.node_ids.index(name) for name in names] if brief.network.feeds[1:] else []
    while True:
        with model.solving():
            state = model.state(model.solve())
        inward = state.flows * (np.isin(model.ends, tanks).astype(int) - np.isin(model.starts, tanks))
        filling = np.flatnonzero((inward > _STILL_LPS) & state.open_links)
        if not (state.converged and len(filling)):
            return state
        for link in filling.tolist():
            if model.link_types[link] == en.CVPIPE:  # EPANET does not let a check valve be shut
                en.setlinktype(model.project, link + 1, en.PIPE, en.CONDITIONAL)
            model.set_link(link, en.INITSTATUS, 0)


def low_demand_heads(assembly: Assembly, share: float) -> Floats:
    """With the tanks full and this share of the demand; 0 is at rest. The model is spoilt for any other case."""
    model = assembly.model
    if model.power_pumps():
        _bound_power_pumps(model)
    _fill_tanks(assembly)
    if assembly.tap_counts:
        assembly.set_draws(assembly.mean_draws())
    for node in np.flatnonzero(model.nodes(en.EMITTER)) if not share else ():
        model.set_node(node, en.EMITTER, 0)
    for least in _LEAST_MULTIPLIERS:
        en.setoption(model.project, en.DEMANDMULT, max(share, least))
        if (state := _with_full_tanks_shut(assembly)).converged:
            break
    return np.where(model.fed(state.open_links) & state.converged, state.heads, np.nan)


def play_zone_days(assembly: Assembly) -> None:
    """Turn the steady peak into peak days that follow the zones' regimes."""
    draw, project = assembly.draw, assembly.model.project
    assert draw
    if assembly.tap_counts:
        assembly.set_draws(assembly.mean_draws())
    if assembly.brief.inp is None:
        en.settimeparam(project, en.PATTERNSTEP, _HOUR_S)
    # An .inp keeps its pattern step, on which its pumps and sources may depend.
    step, start = en.gettimeparam(project, en.PATTERNSTEP), en.gettimeparam(project, en.PATTERNSTART)
    clock = en.gettimeparam(project, en.STARTTIME) - start
    count = max(1, _DAY_S // step)
    factors = en.doubleArray(count)
    for period in range(count):
        hours = {(clock + period * step + second) // _HOUR_S % 24 for second in range(0, step, _HOUR_S)}
        factors[period] = sum(draw.hourly_lps[hour] for hour in sorted(hours)) / len(hours) / draw.peak_lps
    en.setpattern(project, en.getpatternindex(project, DRAW_PATTERN), factors, count)
    en.settimeparam(project, en.DURATION, assembly.brief.settings.simulated_h * _HOUR_S)


@dataclass(frozen=True)
class Envelope:
    """All that a design goes through. Where zones draw, `first` is their steady peak and `run` their peak days."""

    first: RunExtremes
    run: RunExtremes
    low_demand_heads: Floats  # at the least hour, or at rest; NaN for a model whose own run shows its nights
    rest_heads: Floats

    @property
    def least_heads(self) -> Floats:
        return np.fmin(self.first.least_heads, self.run.least_heads)

    @property
    def highest_heads(self) -> Floats:
        return np.fmax(np.fmax(self.first.highest_heads, self.run.highest_heads), self.low_demand_heads)

    @property
    def greatest_flows(self) -> Floats:
        return np.fmax(self.first.greatest_flows, self.run.greatest_flows)

    @property
    def warnings(self) -> list[EngineWarning]:
        return list({each.kind: each for each in (*self.first.warnings, *self.run.warnings)}.values())

    def pipe_pressures(self) -> Floats:
        """The most that each link holds, at either end. Under a tower, a pipe starts from the ground."""
        model, tanks = self.first.assembly.model, self.first.assembly.brief.tanks
        grounds = model.elevations.copy()
        for node in np.flatnonzero(~model.junctions):
            if (tank := tanks.get(model.node_ids[node])) and tank.ground_m is not None:
                grounds[node] = min(grounds[node], tank.ground_m)
        pressures = np.fmax(self.highest_heads, self.rest_heads) - grounds
        return np.asarray(np.fmax(pressures[model.starts], pressures[model.ends]))

    def gradients(self) -> Floats:
        """The greatest loss of each pipe, in metres a kilometre."""
        laws = PipeLaws(self.first.assembly.model)
        return 1000 * laws.losses(self.greatest_flows, laws.bores_mm) / np.where(laws.lengths > 0, laws.lengths, np.nan)


def envelope_of(assembly: Assembly, design: Design) -> Envelope:
    """It leaves the model as that of the day."""
    brief, draw = assembly.brief, assembly.draw
    first = run = RunExtremes(assembly)
    quiet = rest = np.full(len(assembly.model.node_ids), np.nan)
    if len(first.times_s) == 1:
        with assembled(brief, draw, design) as other:
            least = low_demand_heads(other, draw.least_lps / draw.peak_lps) if draw and draw.peak_lps else None
            rest = low_demand_heads(other, 0)
            quiet = rest if least is None else least
    if draw and draw.peak_lps:
        play_zone_days(assembly)
        run = RunExtremes(assembly)
    return Envelope(first, run, quiet, rest)


def day_of(run: RunExtremes, own_chlorine: bool) -> Day:
    model, count = run.assembly.model, len(run.times_s)
    lowest = run.times_s.index(run.lowest.time_s)
    kept = sorted({lowest, *np.linspace(0, count - 1, min(_MOST_SAMPLES, count)).astype(int).tolist()})
    tanks = [model.node_ids[node] for node in np.flatnonzero(model.node_types == en.TANK)]
    return Day(
        hours=[run.times_s[step] / _HOUR_S for step in kept],
        demand_lps=[run.demands_lps[step] for step in kept],
        min_pressure_m=[run.least_pressures[step] for step in kept],
        tank_levels_m={
            tank: np.nan_to_num(run.tank_levels[kept, column]).round(3).tolist() for column, tank in enumerate(tanks)
        },
        own_chlorine=own_chlorine,
    )
