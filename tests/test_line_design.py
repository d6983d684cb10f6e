"""A line's size, pumps and protection are chosen together."""

import pytest
import yaml
from support import FAULTS, check, dossier, one_main, result, summary, text_of

from aep_steps.hydraulics.friction import Friction


def fault(name):
    return yaml.safe_load((FAULTS / name / "project.yaml").read_text(encoding="utf-8"))


def test_a_size_that_fails_later_is_shown_as_refused_and_is_no_runner_up():
    main = summary(FAULTS / "size-that-fails-later")["mains"]["M"]
    assert main["candidates"]["125"]["verdict"] == "fails_wall"
    assert main["candidates"]["125"]["annual_cost"] < main["annual_cost"]
    assert main["firmness"]["runner_up_dn"] != 125
    assert "wall overstressed" in text_of(FAULTS / "size-that-fails-later")


def test_an_imposed_size_is_kept_and_gets_no_protection_while_it_fails():
    study = fault("size-that-fails-later")
    study["adduction"]["mains"][0]["dn"] = 125
    found = dossier(study)
    assert [each.key for each in found.checks() if each.status == "fail"] == ["hoop/M"]
    assert [item.item for item in found.estimate.items if item.lot == "protection"] == []
    hoop = next(each for each in found.checks() if each.key == "hoop/M")
    study["waivers"] = [{"check": "hoop", "subject": "M", "accepts": hoop.value + 0.1, "reason": "Tested to 25 bar."}]
    assert "air_vessel" in {item.item for item in dossier(study).estimate.items}


def test_a_fast_main_that_is_accepted_still_gets_its_protection():
    study = fault("waived-velocity")
    assert result("transients", study).mains[0].device.closure_s
    del study["waivers"]
    assert check(result("transients", study), "surge_max").reason == "fails_first"


def test_the_pumps_lift_to_the_pass_and_the_inlet_valve_takes_the_rest():
    study = one_main(end=130, dn=200)
    points = ((0, 100), (500, 150), (2000, 126))
    study["adduction"]["mains"][0]["profile"] = [{"chainage_m": at, "ground_m": level} for at, level in points]
    found = dossier(study)
    [main], [station] = found.scheme.mains, found.scheme.stations
    per_metre = Friction("darcy", 0.4, 1.14e-6).gradient(0.03, 0.2)
    assert main.pump_head_m == pytest.approx(50 + 500 * per_metre, abs=0.05)
    assert main.valve.loss_m == pytest.approx(20 - 1500 * per_metre, abs=0.1)
    assert station.running_flow_lps == pytest.approx(30, rel=1e-3)
    assert station.system_curve[0].head_m == pytest.approx(50)
    assert [each.key for each in found.checks() if each.status == "fail"] == []
    assert "must clear a pass at a level of 150" in text_of(study)


@pytest.mark.parametrize("reaches", [24, 48, 384])
def test_the_vacuum_beside_a_tank_does_not_depend_on_the_grid(reaches):
    study = fault("vacuum-in-the-last-reach") | {"transients": {"reaches": reaches}}
    assert result("transients", study).mains[0].bare.min_pressure_m == pytest.approx(-2.2, abs=0.35)


def test_a_spring_gives_only_what_its_imposed_main_can_carry():
    study = fault("spring-first")
    study["sources"][1]["yield_lps"] = 30
    study["adduction"]["mains"][0]["dn"] = 75
    found = dossier(study)
    spring, borehole = found.scheme.mains
    # 46 m over 1 km of 61.4 mm would carry 5 L/s, under the limit of 2 m/s.
    assert spring.chosen.residual_head_m == pytest.approx(0.1, abs=0.1)
    assert spring.transfer.volume_m3d + borehole.transfer.volume_m3d == pytest.approx(1700)
    assert [each.key for each in found.checks() if each.status == "fail"] == []


def test_pumps_whose_shut_off_the_wall_cannot_bear_give_way_to_a_flatter_curve():
    def curve(model, shut_off, efficiency):
        points = (
            (0, shut_off, 0),
            (20, (3 * shut_off + 138) / 4, 0.75 * efficiency),
            (40, 138, efficiency),
            (50, 115, 60),
        )
        return [
            {"model": model, "type": "submersible", "speed_rpm": 2900, "flow_m3h": q, "head_m": h, "efficiency_pct": e}
            for q, h, e in points
        ]

    study = fault("size-that-fails-later")
    study["adduction"]["mains"][0] |= {"dn": 180, "flow_lps": 11}
    study["pumps"] = {"catalogue": curve("Steep", 190, 80) + curve("Flat", 150, 70)}
    found = dossier(study)
    assert found.scheme.stations[0].model == "Flat"
    assert [each.key for each in found.checks() if each.status == "fail"] == []
