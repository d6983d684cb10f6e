from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check, dossier, one_main, result, steel

from aep_steps.hydraulics.friction import head_loss
from aep_steps.hydraulics.pump_laws import inertia_kgm2
from aep_steps.pumps.curves import fit


def curve(model, flow_lps, head_m, best_pct=80, kind="surface", npsh_m=3):
    """H = head (1.25 − 0.25 q²) and η = best q (2 − q)."""
    return [
        {"model": model, "type": kind, "speed_rpm": 1450, "flow_m3h": 3.6 * flow_lps * q, "npsh_m": npsh_m}
        | {"head_m": head_m * (1.25 - 0.25 * q * q), "efficiency_pct": best_pct * q * (2 - q)}
        for q in (0, 0.5, 1, 1.5)
    ]


def pumps(*curves, **station):
    """30 L/s at 60 m, through a pipe too short and wide to lose any head."""
    study = one_main(length_m=1, dn=500)
    study["pumps"] = {"catalogue": [point for each in curves for point in each], "stations": [{"main": "M"} | station]}
    return result("pumps", study)


def test_the_four_adjustments_in_closed_form():
    station = pumps(curve("A", 30, 66), model="A", duty=1).stations[0]
    settings = {option.method: option.setting for option in station.options}
    free = 30 * sqrt((82.5 - 60) / 16.5)
    assert station.free_flow_lps == pytest.approx(free, rel=1e-4)
    assert settings["throttle"] == pytest.approx(6, abs=1e-3)
    assert settings["hours"] == pytest.approx(24 * 30 / free, rel=1e-4)
    # 82.5 α² − 16.5 = 60; and with m = (D'/D)², 82.5 m − 16.5 / m = 60.
    assert settings["speed"] == pytest.approx(100 * sqrt(76.5 / 82.5), rel=1e-4)
    assert settings["trim"] == pytest.approx(100 * sqrt((60 + sqrt(3600 + 4 * 82.5 * 16.5)) / 165), rel=1e-4)
    assert station.options[0].energy_kwh == pytest.approx(9.81 * 0.03 * 66 / 0.8 / 0.92 * 8760, rel=1e-4)
    assert station.energy_kwh == pytest.approx(min(option.energy_kwh for option in station.options), rel=1e-4)


@pytest.mark.parametrize(("flow", "head", "layout"), [(10, 61, (3, "parallel")), (30, 31, (2, "series"))])
def test_pumps_are_combined(flow, head, layout):
    station = pumps(curve("A", flow, head)).stations[0]
    assert (station.duty, station.arrangement) == layout


def test_the_cheapest_model_in_its_preferred_range_wins():
    station = pumps(curve("poor", 30, 62, 60), curve("good", 30, 62, 82), curve("huge", 200, 62, 90)).stations[0]
    assert [choice.model for choice in station.choices if choice.duty == 1] == ["good", "poor"]


def test_an_imposed_pump_that_is_too_weak_fails():
    found = pumps(curve("A", 30, 50), model="A", duty=1)
    assert check(found, "duty").status == "fail"
    assert found.stations[0].running_flow_lps == pytest.approx(30 * sqrt(2.5 / 12.5), rel=1e-3)


def test_a_submersible_is_never_trimmed():
    found = pumps(curve("A", 30, 66, kind="submersible"), model="A", duty=1, adjustment="trim")
    assert found.stations[0].adjustment != "trim"
    assert check(found, "duty").status == "warn"


def test_npsh_follows_altitude_and_suction_lift():
    found = pumps(curve("A", 30, 62, npsh_m=5), model="A", duty=1, suction_head_m=-5)
    # 100.13 kPa at 100 m, and 2.34 kPa of vapour, in water of 998.2 kg/m³.
    assert found.stations[0].npsh_available_m == pytest.approx((100.13 - 2.34) / 9.792 - 5, abs=0.01)
    assert check(found, "npsh").status == "fail"


@given(st.floats(0.5, 1000), st.floats(5, 240), st.sampled_from(["spring", "borehole"]))
def test_a_generic_pump_meets_any_duty(flow, lift, kind):
    study = one_main(end=100 + lift, flow_lps=round(flow, 1), length_m=10)
    study["catalogues"]["steel"] = steel(50, 150, 400, 1000)
    study["sources"][0] |= {"kind": kind, "level_m": 100}
    found = result("pumps", study)
    station = found.stations[0]
    assert station.generic
    assert "generic_pump" in [note.code for note in found.notes]
    assert station.running_flow_lps == pytest.approx(round(flow, 1))
    assert 10 <= station.efficiency_pct < 90
    assert station.motor_kw >= 1.15 * 9.81 * station.pump_flow_lps / 1000 * lift / (station.efficiency_pct / 100)
    assert check(found, "npsh").status == "pass"


def test_unlike_pumps_share_the_head_of_their_junction():
    study = one_main() | {"junctions": [{"id": "J", "ground_m": 100}]}
    study["sources"].append({"id": "R", "kind": "spring", "ground_m": 110})
    short = {"to": "J", "kind": "pumped", "length_m": 1, "dn": 500}
    study["adduction"]["mains"] = [
        {"id": "a", "from": "S", "flow_lps": 20} | short,
        {"id": "b", "from": "R", "flow_lps": 10} | short,
        {"id": "t", "from": "J", "to": "T", "kind": "pumped", "length_m": 2000, "dn": 200},
    ]
    stations = [{"main": "a", "model": "A", "duty": 1}, {"main": "b", "model": "B", "duty": 1}]
    study["pumps"] = {"catalogue": curve("A", 20, 76) + curve("B", 10, 64), "stations": stations}
    a, b = sorted(result("pumps", study).stations, key=lambda station: station.main)
    junction = 160 + head_loss((a.free_flow_lps + b.free_flow_lps) / 1000, 0.2, 2000, 0.4e-3, 1.004e-6)
    assert 100 + 76 * (1.25 - 0.25 * (a.free_flow_lps / 20) ** 2) == pytest.approx(junction, abs=0.01)
    assert 110 + 64 * (1.25 - 0.25 * (b.free_flow_lps / 10) ** 2) == pytest.approx(junction, abs=0.01)
    assert a.alone_flow_lps > a.free_flow_lps


def test_a_curve_that_is_no_parabola_passes_through_its_points():
    assert fit([0, 1, 2, 3, 4], [50, 49.8, 49, 40, 10])(3) == pytest.approx(40)


def test_thorley_inertia():
    assert inertia_kgm2(100, 1450) == pytest.approx(1.0587 + 2.2629, rel=1e-3)


def test_a_station_is_tried_from_a_full_tank_through_a_new_pipe_into_an_empty_one():
    study = one_main(**{"from": "A"}, dn=200)
    study["sources"][0]["into"] = "A"
    study["tanks"] = [{"id": "A", "floor_m": 100, "water_depth_m": 6}, study["tanks"][0] | {"inlet_m": 156}]
    study["adduction"] |= {"ageing_mm_per_year": 0.05, "velocity_ms": [0.5, 1.1]}
    found = dossier(study)
    station, worst = found.scheme.stations[0], {each.key: each for each in found.checks()}["velocity/M"]
    flow = station.greatest_flow_lps
    # The system's head by Colebrook, against the generic parabola through the duty point.
    needed = 156 - 106 + head_loss(flow / 1000, 0.2, 2000, 0.4e-3, 1.003e-6)
    shut_off = 1.1 + 0.005 * station.specific_speed
    assert station.design_head_m * (shut_off - (shut_off - 1) * (flow / 30) ** 2) == pytest.approx(needed, abs=0.02)
    assert (worst.status, worst.case) == ("warn", ["source_high", "tank_empty", "pipe_new"])
    assert station.motor_kw >= 1.15 * station.greatest_shaft_kw


def test_one_of_two_pumps_running_alone_is_held_against_its_motor():
    # Two pumps of 15 L/s, on 60 m of lift and a narrow pipe.
    study = one_main(dn=150)
    study["pumps"] = {"catalogue": curve("A", 15, 125), "stations": [{"main": "M", "model": "A", "duty": 2}]}
    found = result("pumps", study | {"pumps": study["pumps"] | {"motor_sizes_kw": [24, 30]}})
    station, (pump,) = found.stations[0], found.stations[0].lone
    ratio = pump.flow_lps / 15 / (station.running_curve[-1].flow_lps / 45)
    assert pump.flow_lps > 1.2 * 15
    assert pump.shaft_kw == pytest.approx(9.81 * pump.flow_lps * pump.head_m / (800 * ratio * (2 - ratio)), rel=1e-3)
    assert pump.shaft_kw > station.greatest_shaft_kw * 1.15
    assert (check(found, "lone_pump").status, check(found, "lone_pump").reason) == ("warn", "overload")
    assert "lone_pump" not in [each.code for each in pumps(curve("A", 30, 66), model="A", duty=1).checks]
