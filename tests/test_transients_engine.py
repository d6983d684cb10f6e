"""The characteristics engine against publications and closed forms."""

from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aep_steps.hydraulics.moc import simulate
from aep_steps.hydraulics.moc_model import Node, Outlet, Pipe, Pump, Relief, System, Vessel


def pipe(start, end, length, bore, speed, flow, loss, step, levels=(0, 0)):
    reaches = round(length / speed / step)
    return Pipe(start, end, pi * bore**2 / 4, speed, np.linspace(*levels, reaches + 1), flow, loss / flow**2)


def closure(length, bore, speed, velocity, head, loss, schedule, reaches, rise=0.0, **constants):
    flow, step = velocity * pi * bore**2 / 4, length / speed / reaches
    valve = Node(head - loss, rise, outlet=Outlet(rise, flow / sqrt(head - loss - rise), schedule))
    line = pipe(0, 1, length, bore, speed, flow, loss, step, (0, rise))
    return System([Node(head, 0, fixed=True), valve], [line], step, **constants)


def vessel_case(reaches):
    step, per_flow = 12_000 / 1050 / reaches, 1 / (2 * 9.81 * (pi * 0.4**2 / 4) ** 2)
    station = Node(
        85, 0, pump=Pump(0, 100, 15 / 0.49, 0.7, trips=True), vessel=Vessel(3.5, 1.2, 0, 2 * per_flow, 10 * per_flow)
    )
    return System([station, Node(44.8, 0, fixed=True)], [pipe(0, 1, 12_000, 0.8, 1050, 0.7, 40.2, step)], step)


def test_wylie_and_streeter_example_3_1():
    g, area = 9.806, pi * 0.5**2 / 4
    resistance = 0.018 * 600 / (0.5 * 2 * g * area**2)
    flow = sqrt(150 / (resistance + 1 / (2 * g * 0.009**2)))
    schedule = tuple((step / 10, (1 - step / 21) ** 1.5) for step in range(22))
    run = simulate(closure(600, 0.5, 1200, flow / area, 150, resistance * flow**2, schedule, 5, gravity=g), 0.4)
    assert run.nodes[1].head == pytest.approx([143.49, 154.28, 165.79, 178.08, 191.11], abs=0.02)


@pytest.mark.parametrize(("velocity", "friction", "measured_kpa"), [(0.3, 0.035, 1015), (1.4, 0.024, 2057)])
@pytest.mark.parametrize("reaches", [16, 32, 64])
def test_bergant_and_simpson_column_separation(velocity, friction, measured_kpa, reaches):
    loss = friction * 37.23 / 0.0221 * velocity**2 / 19.62
    run = simulate(closure(37.23, 0.0221, 1319, velocity, 22, loss, ((0, 1), (0.009, 0)), reaches, 2.03), 1.0)
    assert 9.79 * (run.pipes[0].highest[-1] - 2.03) == pytest.approx(measured_kpa, rel=0.1)
    assert run.pipes[0].cavity.argmax() == reaches
    assert run.pipes[0].lowest[-1] == pytest.approx(2.03 + 0.24 - 10.33)


def test_computed_air_vessel():
    run = simulate(vessel_case(200), 150)
    assert (run.pipes[0].lowest.min(), run.pipes[0].highest.max()) == pytest.approx((4.3, 119.2), abs=0.5)
    assert (run.nodes[0].least_stored, run.nodes[0].most_stored) == pytest.approx((2.71, 16.17), rel=0.01)


def test_halving_the_grid_changes_under_one_per_cent():
    coarse, fine = (simulate(vessel_case(reaches), 150) for reaches in (48, 96))
    assert coarse.pipes[0].highest.max() == pytest.approx(fine.pipes[0].highest.max(), rel=0.01)
    assert coarse.pipes[0].lowest.min() + 10.33 == pytest.approx(fine.pipes[0].lowest.min() + 10.33, rel=0.01)
    assert coarse.nodes[0].most_stored == pytest.approx(fine.nodes[0].most_stored, rel=0.01)


def test_the_vessel_gives_exactly_what_the_pipe_takes():
    run = simulate(vessel_case(50), 150)
    flow, air = run.nodes[0].flow[1:], run.nodes[0].stored[1:]
    given = np.cumsum((flow[1:] + flow[:-1]) / 2 * np.diff(run.times[1:]))
    assert air[1:] - air[0] == pytest.approx(given, abs=1e-6)


def test_a_free_run_lasts_until_the_extremes_have_passed():
    free, long = simulate(vessel_case(50)), simulate(vessel_case(50), 3000)
    assert free.settled
    assert free.pipes[0].highest == pytest.approx(long.pipes[0].highest, abs=0.01)
    assert free.pipes[0].lowest == pytest.approx(long.pipes[0].lowest, abs=0.01)


@given(st.floats(100, 9000), st.floats(200, 1400), st.floats(0.1, 2), st.integers(2, 60))
def test_joukowsky_exactly_without_friction(length, speed, velocity, reaches):
    run = simulate(closure(length, 0.3, speed, velocity, 400, 0, ((0, 1), (0, 0)), reaches))
    surge = speed * velocity / 9.81
    assert (run.pipes[0].lowest[-1], run.pipes[0].highest[-1]) == pytest.approx((400 - surge, 400 + surge), rel=1e-9)


def test_a_junction_passes_on_its_share_of_a_wave():
    areas = [pi * bore**2 / 4 for bore in (0.4, 0.2)]
    nodes = [Node(300, 0, fixed=True), Node(300, 0), Node(300, 0, outlet=Outlet(0, 0.02 / sqrt(300), ((0, 1), (0, 0))))]
    pipes = [pipe(0, 1, 5000, 0.4, 1000, 0.02, 0, 0.1), pipe(1, 2, 500, 0.2, 500, 0.02, 0, 0.1)]
    passed = 2 * (areas[1] / 500) / (areas[0] / 1000 + areas[1] / 500)
    rise = simulate(System(nodes, pipes, 0.1), 2).nodes[1].head.max() - 300
    assert rise == pytest.approx(passed * 500 * 0.02 / areas[1] / 9.81)


def test_a_tower_swings_as_a_rigid_column():
    system = closure(1000, 0.5, 1000, 1, 50, 0, ((0, 1), (0, 0)), 10)
    system.nodes[1] = replace(system.nodes[1], tower_area=10)
    assert simulate(system).nodes[1].most_stored - 50 == pytest.approx(
        sqrt(1000 * pi * 0.25**2 / (9.81 * 10)), rel=0.005
    )


def test_a_relief_valve_holds_the_head_at_which_it_passes_the_flow():
    system = closure(1000, 0.3, 1000, 1, 100, 0, ((0, 1), (0, 0)), 10)
    system.nodes[1] = replace(system.nodes[1], relief=Relief(110, 1, 0.004))
    # H = 100 + B (Q₀ − 0.004 √H), a quadratic in √H.
    impedance = 1000 / (9.81 * pi * 0.15**2)
    root = (-0.004 * impedance + sqrt((0.004 * impedance) ** 2 + 4 * (100 + 1000 / 9.81))) / 2
    assert simulate(system, 1).pipes[0].highest[-1] == pytest.approx(root**2)


PUMP = Pump(suction=5, shut_off=70, loss=15 / 0.05**2, flow=0.05, run_down_s=2)


def rising_main(**devices):
    return System(
        [replace(Node(60, 0, pump=PUMP), **devices), Node(50, 0, fixed=True)],
        [pipe(0, 1, 2000, 0.25, 1000, 0.05, 10, 0.1)],
        0.1,
    )


@pytest.mark.parametrize(
    "devices",
    [
        {},
        {"vessel": Vessel(0.5, 1.2, 1, 300, 3000)},
        {"tower_area": 2.0},
        {"relief": Relief(70, 5, 0.01)},
        {"pump": replace(PUMP, bypass_gain=0.1)},
        {"pump": replace(PUMP, run_down_s=60)},
        {"vent_gain": 0.01},
    ],
)
def test_nothing_drifts_without_an_event(devices):
    envelope = simulate(rising_main(**devices), 600).pipes[0]
    assert (envelope.highest - envelope.lowest).max() < 1e-6


def test_inertia_a_bypass_and_an_air_valve_each_limit_the_downsurge():
    def lowest(vent_gain=0.0, **pump):
        return (
            simulate(rising_main(pump=replace(PUMP, trips=True, **pump), vent_gain=vent_gain), 3.9).pipes[0].lowest[0]
        )

    assert lowest(run_down_s=0) == pytest.approx(0.24 - 10.33)
    assert lowest(run_down_s=0, vent_gain=0.01) == 0
    assert 4.5 < lowest(run_down_s=0, bypass_gain=0.1) < 5
    assert lowest(run_down_s=2) < lowest(run_down_s=20) < 60
