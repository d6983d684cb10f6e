"""Water hammer by the method of characteristics, with steady friction and discrete vapour cavities."""

from math import ceil, pi, sqrt

import numpy as np

from aep_steps.hydraulics import moc_kernel as k
from aep_steps.hydraulics.moc_model import Envelope, Floats, Node, NodeRecord, Pipe, Run, System

MOST_STEPS = 2_000_000
_MOST_WINDOWS = 32
_NEVER = 1e30


def _node_row(node: Node, system: System) -> Floats:
    floor = node.level if node.vent_gain else node.level + system.vapour - system.atmosphere
    values = {
        k.FIXED: float(node.fixed),
        k.HEAD: node.head,
        k.FLOOR: floor,
        k.LEVEL: node.level,
        k.ATMOSPHERE: system.atmosphere,
        k.VENT_GAIN: node.vent_gain,
        # Air let in above every tank never comes back, so the run need not wait for it.
        k.DRAINS: float(node.vent_gain > 0 and all(each.head < node.level for each in system.nodes if each.fixed)),
    }
    if node.outlet:
        values |= {k.OUTLET_HEAD: node.outlet.head, k.OUTLET_GAIN: node.outlet.gain}
    if pump := node.pump:
        stopped = pump.trips and not pump.run_down_s
        values |= {
            k.SUCTION: pump.suction,
            k.SHUT_OFF: pump.shut_off,
            k.PUMP_LOSS: 0.0 if stopped else pump.loss,
            k.PUMP_FLOW: pump.flow,
            k.RUN_DOWN: pump.run_down_s,
            k.SHUT_OFF_TORQUE: pump.shut_off_torque,
            k.TRIPS: float(pump.trips),
            k.RAMP: pump.ramp_s,
            k.SPEED: 1.0,
            k.DELIVERY: pump.flow,
            k.BYPASS_GAIN: pump.bypass_gain,
        }
    if vessel := node.vessel:
        absolute = max(system.vapour, node.head - vessel.surface + system.atmosphere)
        values |= {
            k.GAS_CONSTANT: absolute * vessel.air**vessel.polytropic,
            k.POLYTROPIC: vessel.polytropic,
            k.SURFACE: vessel.surface,
            k.LOSS_OUT: vessel.loss_out,
            k.LOSS_IN: vessel.loss_in,
            k.STORED: vessel.air,
        }
    elif node.tower_area:
        values |= {k.TOWER_AREA: node.tower_area, k.STORED: node.head}
    if node.relief:
        values |= {k.RELIEF_HEAD: node.relief.head, k.RELIEF_BAND: node.relief.band, k.RELIEF_GAIN: node.relief.gain}
    row = np.zeros(k.NODE_COLUMNS)
    row[list(values)] = list(values.values())
    row[k.MOST_STORED] = row[k.LEAST_STORED] = row[k.STORED]
    return row


def _schedules(nodes: list[Node]) -> Floats:
    tables = [node.outlet.schedule if node.outlet else ((0.0, 1.0),) for node in nodes]
    longest = max(map(len, tables))
    padded = [[*table, *[(_NEVER, table[-1][1])] * (longest - len(table))] for table in tables]
    return np.ascontiguousarray(np.array(padded, dtype=float).transpose(0, 2, 1))


def _impedance(pipe: Pipe, system: System) -> float:
    return pipe.wave_speed / (system.gravity * pipe.area)


def _lay(grid: Floats, pipe: Pipe, first: int, system: System) -> Floats:
    """Write a pipe's steady state into the grid, and give its heads."""
    impedance, points = _impedance(pipe, system), slice(first, first + pipe.reaches + 1)
    loss = pipe.resistance * pipe.flow * abs(pipe.flow)
    heads = system.nodes[pipe.start].head - loss / pipe.reaches * np.arange(pipe.reaches + 1)
    floor = pipe.levels + (system.vapour - system.atmosphere)
    floor[[0, -1]] = -_NEVER  # the nodes keep the cavities of the ends
    grid[k.PLUS :][points] = heads + impedance * pipe.flow
    grid[k.MINUS :][points] = heads - impedance * pipe.flow
    grid[k.VAPOUR :][points] = floor
    grid[k.FRICTION :][points] = pipe.resistance / pipe.reaches / impedance**2
    grid[k.HIGHEST :][points] = grid[k.LOWEST :][points] = heads
    return np.asarray(heads, dtype=float)


def _window(system: System) -> float:
    """How long a quiet spell must last: an elastic period of all pipes end to end, and part of a storage's swing."""
    elastic = 4 * system.step * sum(pipe.reaches for pipe in system.pipes)
    inertance = sum(_impedance(pipe, system) * pipe.reaches * system.step for pipe in system.pipes)
    rest = min((node.head for node in system.nodes if node.fixed), default=0.0)
    capacity = sum(node.tower_area for node in system.nodes)
    for node in system.nodes:
        if node.vessel:
            absolute = max(rest - node.vessel.surface, 0) + system.atmosphere
            capacity += node.vessel.air / (node.vessel.polytropic * absolute)
    return elastic + pi / 2 * sqrt(inertance * capacity)


def simulate(system: System, duration: float | None = None) -> Run:
    """Run for `duration`, or until the extremes have passed."""
    firsts = np.cumsum([0, *(pipe.reaches + 1 for pipe in system.pipes)]).tolist()
    if firsts[-1] > k.MAX_POINTS:
        raise ValueError(f"the grid holds {k.MAX_POINTS} points, not {firsts[-1]}")
    grid = np.zeros(k.GRID_SIZE)
    rows = []
    for pipe, first in zip(system.pipes, firsts, strict=False):
        heads, impedance = _lay(grid, pipe, first, system), _impedance(pipe, system)
        rows.append((pipe.start, first, [impedance, -1, 0, -pipe.flow, heads[0], heads[0]]))
        rows.append(
            (pipe.end, first + pipe.reaches, [impedance, 1, pipe.end_resistance, pipe.flow, heads[-1], heads[-1]])
        )
    # A node's first end is a pipe that leaves it, where there is one: the history follows that flow.
    rows.sort(key=lambda row: (row[0], row[2][k.SIGN]))
    nodes = np.array([_node_row(node, system) for node in system.nodes])
    window = ceil(_window(system) / system.step)
    moves = [node.outlet.schedule[-1][0] for node in system.nodes if node.outlet]
    moves += [
        max(node.pump.ramp_s, node.pump.run_down_s if node.pump.trips else 0.0) for node in system.nodes if node.pump
    ]
    least = ceil(max(moves, default=0) / system.step) + window
    most = min(MOST_STEPS, least + _MOST_WINDOWS * max(window, least // 2))
    if duration is not None:
        least = most = round(duration / system.step)
    history = np.empty((k.HISTORY_LENGTH, len(nodes), 3))
    steps, stride, settled = k.march(
        grid,
        firsts[-1],
        nodes,
        _schedules(system.nodes),
        np.array([row[2] for row in rows], dtype=float),
        np.array([row[1] for row in rows], dtype=np.int64),
        np.searchsorted([row[0] for row in rows], np.arange(len(nodes) + 1)).astype(np.int64),
        float(system.step),
        least,
        window,
        most,
        history,
    )
    if not np.isfinite(nodes).all():
        raise FloatingPointError("the surge simulation diverged")
    envelopes = []
    for pipe, first in zip(system.pipes, firsts, strict=False):
        points = slice(first, first + pipe.reaches + 1)
        cavity = grid[k.GREATEST_CAVITY :][points] * 2 * system.step / _impedance(pipe, system)
        cavity[[0, -1]] = [
            0.0 if nodes[end, k.VENT_GAIN] else nodes[end, k.MOST_POCKET] for end in (pipe.start, pipe.end)
        ]
        envelopes.append(Envelope(grid[k.HIGHEST :][points].copy(), grid[k.LOWEST :][points].copy(), cavity))
    kept = history[: steps // stride + 1]
    extremes = nodes[:, [k.MOST_STORED, k.LEAST_STORED, k.MOST_POCKET, k.MOST_ADMITTED, k.RELIEVED]].tolist()
    records = [NodeRecord(kept[:, n, 0], kept[:, n, 1], kept[:, n, 2], *extremes[n]) for n in range(len(nodes))]
    return Run(np.arange(len(kept), dtype=np.float64) * (stride * system.step), envelopes, records, steps, settled)
