"""Works along the mains, and at the tanks and stations."""

from math import pi, sqrt

import pytest
from support import dossier, one_main

from aep_steps.core.trench import earthworks
from aep_steps.hydraulics import pipe_laws
from aep_steps.project.schema.works import Works
from aep_steps.works.mains import cathodic_protection


def test_worked_values():
    assert pipe_laws.safe_lift(210e6, 210e9, 78e3) == pytest.approx(1.21, abs=0.005)
    assert pipe_laws.hoop_stress(2e6, 0.8, 0.007) == pytest.approx(114.29e6, rel=1e-4)
    assert pipe_laws.bend_thrust(1e6, 0.4, 90) == pytest.approx(1e6 * pi * 0.04 * sqrt(2))
    # Magnesium's electrochemical capacity is 2,205 ampere-hours a kilogram.
    assert pipe_laws.magnesium_consumed(1, 2205 * 3600) == pytest.approx(1, rel=1e-3)


def test_trench_in_soil_and_in_rock():
    trench = earthworks(0.4, 1, [(100, 1.0, False), (50, 0.8, True)], Works())
    assert (trench.width_m, trench.excavation_m3, trench.rock_m3, trench.bedding_m3) == pytest.approx(
        (1, 155, 67.5, 22.5)
    )
    assert trench.backfill_m3 == pytest.approx(222.5 - 22.5 - 150 * pi * 0.04)


def test_anodes_on_a_small_main_and_impressed_current_on_a_large_one():
    small, large = (cathodic_protection(surface, Works()) for surface in (1000, 50_000))
    assert (small.current_a, small.anodes, large.method) == (pytest.approx(0.2), 4, "impressed")
    assert small.life_years == pytest.approx(40 * 0.5 * 2205 / 0.2 / 8766, rel=1e-3)


def test_valves_follow_the_profile():
    ground = ((0, 100), (500, 120), (600, 119.9), (700, 125), (1100, 108), (2000, 156))
    fittings = dossier(one_main(profile=[{"chainage_m": x, "ground_m": z} for x, z in ground])).works.mains[0].fittings
    where = {kind: [f.chainage_m for f in fittings if f.kind == kind] for kind in {f.kind for f in fittings}}
    assert where == {
        "air_valve": [700, 1350],
        "drain_valve": [0, 1100],
        "isolation_valve": [0, 2000],
        "check_valve": [0],
    }


def test_control_levels_and_starts():
    control = dossier(one_main()).works.controls[0]
    # 0.3 m of a 50 m² tank, filled at 108 m³/h.
    assert (control.start_m, control.stop_m, control.starts_per_hour) == pytest.approx((159.7, 160, 108 / 60))
    assert control.link == "float_valve"
