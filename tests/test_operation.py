"""The whole scheme in EPANET: what the bare toolkit makes of the model, and that its check can fail."""

from functools import cache
from inspect import signature

import numpy as np
import pytest
from bare_epanet import bare_run
from support import check, computed, dossier, one_main, result, served, text_of

from aep_steps.operation.step import operate
from aep_steps.project.bundle import EXAMPLES


@cache
def example(name):
    return dossier(EXAMPLES / name)


def town(**tank):
    """12,000 people, whose tank is pumped into for 16 hours."""
    study = served(one_main(hours="0-16"))
    del study["adduction"]["mains"][0]["flow_lps"]
    study["tanks"][0] |= {"existing_m3": 0} | tank
    return study


@pytest.fixture(scope="module")
def inputs():
    [arguments] = computed(town()).arguments("operation").values()
    return dict(zip(signature(operate).parameters, arguments, strict=True))


@pytest.mark.parametrize("name", ["oued-zitoun", "ain-bessam", "bouira", "bechar", "village-solaire"])
def test_the_bare_toolkit_runs_each_example_to_its_end_at_the_memos_flows(name):
    found = example(name)
    times, _, flows = bare_run(found.operation.model.encode().decode("latin-1"))
    assert times[-1] == 7 * 86_400
    for main in found.scheme.mains:
        running = [flow for flow in flows[main.id] if flow > 0.05 * main.flow_lps]
        assert min(abs(flow / main.flow_lps - 1) for flow in running) < 0.03
    gaps = [gap for gap in found.operation.gaps if gap.quantity in ("flow", "head")]
    assert len(gaps) == len(found.scheme.mains) + len(found.scheme.stations)
    assert max(abs(gap.modelled / gap.memo - 1) for gap in gaps) < 0.03


def test_the_fictional_example_holds_with_its_network_and_a_short_supply_does_not():
    assert {each.status for each in example("oued-zitoun").operation.checks} == {"pass"}
    assert "Ville" in [each.id for each in example("oued-zitoun").operation.pressures if each.kind == "network"]
    short = next(each for each in example("ain-bessam").checks() if each.key == "operation/R")
    assert (short.status, short.cause) == ("fail", "supply/R")
    # The tank beyond it lasts the week, and no longer.
    assert example("ain-bessam").operation.tanks_that("fail") == ["CE", "R"]


def test_a_sound_design_holds_with_the_energy_of_its_lift(inputs):
    found, (station,) = operate(**inputs), inputs["pumped"][0].stations
    assert {each.status for each in found.checks} == {"pass"}
    volume = 12_000 * 0.150 * 1.2 * 1.2
    efficiency = station.efficiency_pct * station.drive_efficiency_pct / 1e4
    assert (found.stations[0].volume_m3d, found.stations[0].running_h) == pytest.approx((volume, 16), rel=0.01)
    assert found.stations[0].energy_kwhd == pytest.approx(
        9.81 * volume * station.running_head_m / 3600 / efficiency, rel=0.02
    )


def test_a_halved_tank_is_caught(inputs):
    storage = inputs["storage"]
    halved = storage.but(tanks={"T": storage.tanks["T"].but(capacity_m3=storage.tanks["T"].capacity_m3 / 2)})
    assert check(operate(**inputs | {"storage": halved}), "operation").status == "fail"


def test_a_weaker_pump_is_caught_with_both_figures(inputs):
    (line,) = inputs["pumped"]
    (station,) = line.stations
    curve = [point.but(head_m=0.93 * point.head_m) for point in station.running_curve]
    weaker = line.but(stations=[station.but(running_curve=curve, running_head_m=0.93 * station.running_head_m)])
    found = operate(**inputs | {"pumped": [weaker]})
    gap = check(found, "agreement")
    assert (check(found, "operation").status, gap.status, gap.limit) == ("fail", "warn", pytest.approx(45, rel=1e-3))
    assert gap.value < 43.6


def test_shortened_hours_are_caught():
    study = town()
    study["adduction"]["mains"][0] |= {"flow_lps": 45, "hours": "0-15"}
    assert check(result("operation", study), "operation").status == "fail"


def test_a_slow_fall_is_caught_before_the_tank_empties():
    study = town(volume_m3=20_000)
    study["adduction"]["mains"][0]["flow_lps"] = 43
    found = check(result("operation", study), "operation")
    assert (found.reason, found.value) == ("falls", pytest.approx(-2 * 3.6 * 16, rel=0.05))


def test_an_outage_lasts_what_the_tank_holds_and_a_large_tank_ages_its_water():
    study = town(volume_m3=3000, fire_reserve_m3=408)
    study["adduction"]["mains"][0]["hours"] = "0-24"
    study["demand"] |= {"regimes": {"flat": [{"hour": hour, "share_pct": 100 / 24} for hour in range(24)]}}
    study["demand"]["zones"][0]["regime"] = "flat"
    found = result("operation", study)
    # 2,592 m³ above the reserve, less what a float leaves, at 2,592 m³ a day.
    assert found.outages[0].dry_after_h["Z"] == pytest.approx(23.4, abs=0.6)
    # About 2,900 m³, at 1,728 m³ on the least day.
    assert found.low_demand[0].age_h == pytest.approx(24 * 2900 / 1728, rel=0.12)


def test_a_fire_greater_than_the_reserve_fails():
    study = town(volume_m3=1200) | {"works": {"fire_flow_lps": 250}}
    assert check(result("operation", study), "fire_storage").status == "fail"


def test_what_cannot_be_modelled_takes_a_stated_stand_in():
    study = town(id='Château "A"; 1', water_depth_m=None)
    study["adduction"]["mains"][0] |= {"to": 'Château "A"; 1', "id": "[END] é", "count": 2}
    found = result("operation", study)
    assert check(found, "agreement").status == "pass" and found.tanks[0].empty_at_h is None
    assert np.isfinite(found.tanks[0].levels_m).all()
    assert "With no depth given" in text_of(study)


def test_a_main_that_existing_works_leave_idle_is_not_compared():
    study = town()
    study["sources"].append({"id": "E", "kind": "spring", "yield_lps": 500, "into": "T"})
    found = result("operation", study)
    assert (check(found, "operation").status, [gap.quantity for gap in found.gaps]) == ("pass", ["swing"])
