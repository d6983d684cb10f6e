"""Works along the mains, and at the tanks and stations."""

from math import pi, radians, sin, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FAULTS, dossier, html_of, one_main, result, served, steel, text_of

from aep_steps.core.trench import earthworks
from aep_steps.hydraulics import pipe_laws
from aep_steps.project.schema.works import Works
from aep_steps.report.outline.specifications import specification
from aep_steps.report.words import Words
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
    assert trench.surround_m3 == pytest.approx(50 * (0.6 - pi * 0.04))
    # In soil all goes back round the pipe; in rock, only the 0.6 m over the surround.
    assert trench.backfill_m3 == pytest.approx(100 * (1.4 - pi * 0.04) + 50 * 0.6)
    assert trench.spoil_m3 == pytest.approx(222.5 - trench.backfill_m3)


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


def billed(found, item):
    return sum(each.quantity for each in found.estimate.items if each.item == item)


def test_a_crest_is_held_by_weight():
    works = dossier(FAULTS / "crest-block").works.mains[0]
    (crest,) = (each for each in works.blocks if each.place == "crest")
    # Slopes of ±19 % make a bend of 22.5°, whose thrust is vertical.
    uplift = 2 * 100 * works.test_pressure_bar * pi * works.thrust_diameter_m**2 / 4 * sin(radians(11.25))
    assert (crest.chainage_m, crest.uplift_kn, crest.volume_m3) == pytest.approx(
        (1500, uplift, 1.5 * uplift / 23), rel=1e-3
    )
    assert "act upwards" in text_of(FAULTS / "crest-block")


def test_a_surround_in_rock_is_billed_specified_and_weighs_on_the_size():
    found = dossier(FAULTS / "rock-backfill")
    item = next(each for each in found.estimate.items if each.item == "surround")
    assert item.quantity == pytest.approx(1000 * (0.675 * 0.275 - pi * 0.075**2 / 4), abs=0.01)
    assert "0.2\xa0m over the crown" in specification(item, found, Words("en"))
    study = one_main(dn=200) | {"works": {"rock": [{"main": "M"}], "surround_m": 0.3}}
    study["estimate"] = {"supply_only": ["steel"], "prices": [{"item": "surround", "price": 10}]}
    assert result("mains", study).mains[0].laying_cost == pytest.approx(10 * 2000 * (0.81 * 0.51 - pi * 0.21**2 / 4))


def over_class_at_shut_off(wall_mm=5, end=190, **main):
    """A lift of 90 m on PN 10, with a slow flow that needs no protection from the surge."""
    study = one_main(end=end, dn=200, pn_bar=10, flow_lps=2, **main)
    study["catalogues"]["steel"] = [size | {"wall_mm": wall_mm} for size in steel(200, pn_bar=10)]
    study["adduction"]["velocity_ms"] = [0.01, 2]
    study["tanks"][0]["ground_m"] = end - 30
    return study


@pytest.mark.parametrize(("length", "link", "metres"), [(900, "pilot_line", 900), (2000, "radio_link", 0)])
def test_a_pilot_line_keeps_to_its_limit(length, link, metres):
    found = dossier(over_class_at_shut_off(length_m=length))
    assert (found.works.controls[0].link, billed(found, "pilot_line")) == (link, metres)
    assert (billed(found, "radio_link"), billed(found, "float_valve")) == (not metres, 0)


def test_a_relief_valve_that_is_billed_is_named_with_the_protections():
    study = over_class_at_shut_off()
    found, text = dossier(study), text_of(study)
    item = next(each for each in found.estimate.items if each.item == "relief_valve")
    # The station is the lowest point, so the valve holds the class itself: 10 bar.
    assert found.works.reliefs[0].pressure_m == pytest.approx(101.9, abs=0.1)
    assert "At the station" in specification(item, found, Words("en"))
    assert text.count("relief valve holding 101.9 m at shut-off") >= 2
    assert "relies on a relief valve" in text
    assert found.scheme.surges[0].bare_passes
    assert "No device is needed" not in text
    assert "soupape limitant" in html_of(study)[1]


@pytest.mark.parametrize("changes", [{"end": 230}, {"wall_mm": 0.72}])
def test_a_line_that_already_fails_is_billed_no_protection(changes):
    found = dossier(over_class_at_shut_off(**changes))
    assert {each.code for each in found.checks() if each.status == "fail"} & {"pressure_class", "hoop"}
    assert (billed(found, "relief_valve"), billed(found, "surge_protection")) == (0, 0)


def test_a_wall_that_is_accepted_keeps_its_relief_valve():
    waiver = {"check": "hoop", "subject": "M", "accepts": 300, "reason": "Stronger steel"}
    assert billed(dossier(over_class_at_shut_off(0.72) | {"waivers": [waiver]}), "relief_valve") == 1


def test_the_end_of_rock_on_an_even_slope_is_no_bend():
    slope = [{"chainage_m": at, "ground_m": 100 + at / 20} for at in (0, 1000, 2000)]
    study = one_main(end=200, profile=slope) | {"works": {"bends_per_km": 0}}
    rocky = study | {"works": {"bends_per_km": 0, "rock": [{"main": "M", "from_m": 400, "to_m": 1200}]}}
    plain, in_rock = (sum(each.count for each in result("works", given).mains[0].blocks) for given in (study, rocky))
    assert in_rock == plain
