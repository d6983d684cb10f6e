"""Works along the mains, and at the tanks and stations."""

from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import dossier, one_main, result, served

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


def test_no_fitting_takes_an_absurd_size():
    ground = [{"chainage_m": x, "ground_m": z} for x, z in ((0, 100), (700, 130), (1200, 110), (2000, 156))]
    found = dossier(served(one_main(dn=500, flow_lps=300, profile=ground), people=120_000))
    sizes = {each.kind: each.dn for each in found.works.mains[0].fittings}
    # Air: 0.3 m³/s at 0.6 √(2 g 0.5 × 830) = 54 m/s is 84 mm. Drain: 255 m³ under 46 m in 6 h is 41 mm.
    assert (sizes["air_valve"], sizes["drain_valve"], sizes["isolation_valve"]) == (100, 50, 500)
    assert found.works.tanks[0].fire_dn == 125  # 17 L/s at 1.5 m/s is 120 mm


@given(st.floats(0.5, 900))
def test_a_bell_mouth_is_wider_than_its_pipe_and_passes_the_inflow(flow):
    tank = result("storage", one_main(flow_lps=flow)).tanks["T"]
    assert 2000 * tank.overflow_radius_m > tank.overflow_dn
    assert 11.15 * tank.overflow_radius_m * 0.15**1.5 >= flow / 1000 - 1e-9


@pytest.mark.parametrize(("material", "diameter"), [("steel", 0.2), ("ductile_iron", 0.21)])
def test_a_thrust_block_bears_on_the_soil(material, diameter):
    route = [(0, 0, 0), (1000, 1000, 0), (2000, 1000, 1000)]
    study = one_main(
        "gravity",
        130,
        104,
        dn=200,
        profile=[{"chainage_m": c, "ground_m": 100, "x_m": x, "y_m": y} for c, x, y in route],
    )
    study["catalogues"]["steel"] = [size | {"material": material} for size in study["catalogues"]["steel"]]
    works = result("works", study).mains[0]
    bend, valves = works.blocks
    closed_end = works.test_pressure_bar * 1e5 * pi * diameter**2 / 4
    assert (bend.angle_deg, bend.count, valves.count) == (90, 1, 2)
    assert (bend.area_m2, valves.area_m2) == pytest.approx((1.5 * sqrt(2) * closed_end / 1e5, 1.5 * closed_end / 1e5))


def test_a_surge_that_is_not_computed_counts_for_two_bar():
    study = one_main("gravity", 150, 104)
    study["catalogues"]["steel"] = [{"dn": 200, "bore_mm": 200, "price_per_m": 100}]
    assert result("works", study).mains[0].design_pressure_bar == pytest.approx((50 + 1.1) * 0.0981 + 2)  # at the axis
