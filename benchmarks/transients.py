"""Our engine beside rthym-moc on one closure, and the sizing of Bouira. Needs the `benchmarks` extra."""

from math import pi, sqrt

import numpy as np
import rthym_moc
from measuring import Scoreboard, best_time
from support import computed

from aep_steps.hydraulics.moc import simulate
from aep_steps.hydraulics.moc_model import Node, Outlet, Pipe, System
from aep_steps.lines.step import design_line
from aep_steps.project.bundle import EXAMPLES

LENGTH, BORE, FLOW, HEAD, CLOSURE_S, REACHES, DURATION_S = 3152.0, 0.15, 0.015, 100.0, 1.0, 200, 120.0
# rthym-moc takes a Hazen-Williams C, and 4000 ft/s in a rigid pipe; ours is given the same loss and speed.
HAZEN_WILLIAMS, SPEED = 120.0, 1219.2
LOSS = 10.67 * LENGTH * (FLOW / HAZEN_WILLIAMS) ** 1.852 / BORE**4.87
STEP, AREA = LENGTH / SPEED / REACHES, pi * BORE**2 / 4
OPENINGS = [(time, 1 - time / CLOSURE_S) for time in np.linspace(0, CLOSURE_S, 101).tolist()]


def ours() -> float:
    outlet = Outlet(0, FLOW / sqrt(HEAD - LOSS), ((0, 1), (CLOSURE_S, 0)))
    nodes = [Node(HEAD, 0, fixed=True), Node(HEAD - LOSS, 0, outlet=outlet)]
    pipe = Pipe(0, 1, AREA, SPEED, np.zeros(REACHES + 1), FLOW, LOSS / FLOW**2)
    return float(simulate(System(nodes, [pipe], STEP), DURATION_S).pipes[0].highest[-1])


def theirs() -> float:
    # Its valve loses ((100 / s)² − 1) V²/2g at s per cent open, and needs a pipe after it: one reach.
    k = (HEAD - LOSS) / ((FLOW / AREA) ** 2 / (2 * 9.81))
    settings = [(time, 100 / sqrt(k / opening**2 + 1) if opening else 0.0) for time, opening in OPENINGS]
    solver = rthym_moc.MOCSolver()
    solver.add_node(rthym_moc.node_si("R", "PressureBoundary", head_m=HEAD))
    solver.add_node(
        rthym_moc.node_si("V", "Valve", diameter_mm=1000 * BORE, head_m=HEAD - LOSS, current_setting=settings[0][1])
    )
    solver.add_node(rthym_moc.node_si("O", "PressureBoundary", head_m=0.0))
    for name, start, end, length in (("P", "R", "V", LENGTH), ("T", "V", "O", LENGTH / REACHES)):
        solver.add_pipe(
            rthym_moc.pipe_si(
                name, start, end, length_m=length, diameter_mm=1000 * BORE, roughness=HAZEN_WILLIAMS, flow_m3s=FLOW
            )
        )
    solver.set_valve_schedule("V", settings)
    return 0.3048 * float(np.max(solver.run(total_time=DURATION_S, dt=STEP, k_bru=0)["node_head"]["V"]))


def main() -> int:
    board, updates = Scoreboard(), (REACHES + 1) * DURATION_S / STEP
    peaks = ours(), theirs()
    times = best_time(ours, 20), best_time(theirs, 20)
    rates = " against ".join(f"{updates / time / 1e6:.0f}" for time in times)
    board.at_most("Our time over rthym-moc's", times[0] / times[1], 0.66, f"{rates} million node updates a second")
    board.at_most(
        "Difference of the peaks, %", 100 * abs(peaks[0] / peaks[1] - 1), 1, "{:.2f} m and {:.2f} m".format(*peaks)
    )
    lines = computed(EXAMPLES / "bouira").arguments("transients").values()
    board.at_most("Designing Bouira's lines, s", best_time(lambda: [design_line(*line) for line in lines], 3), 3)
    return board.missed


if __name__ == "__main__":
    raise SystemExit(main())
