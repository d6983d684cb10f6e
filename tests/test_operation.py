"""The whole scheme in EPANET: what the bare toolkit makes of the model, and that its check can fail."""

from functools import cache
from inspect import signature

import numpy as np
import pytest
from bare_epanet import bare_run
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FAULTS, check, computed, dossier, one_main, result, served, text_of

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
    missed = {(each.code, each.status, each.reason) for each in example("oued-zitoun").operation.checks if each.reason}
    assert missed == {("operation", "warn", "dry_run"), ("autonomy", "warn", "short")}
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


def village(*tanks, mains=(), people=(1000,)):
    """A spring at 100 m. Each zone draws 100 L a head at a steady rate: 1,000 people take 100 m³ a day."""
    zone = {"census_year": 2040, "growth_pct": 0, "dotation_lpd": 100, "regime": "flat"}
    return {
        "economics": {"energy_price_per_kwh": 0.1},
        "demand": {
            "horizons": [2040],
            "losses_pct": 0,
            "k_max_day": 1,
            "k_min_day": 1,
            "regimes": {"flat": [{"hour": hour, "share_pct": 100 / 24} for hour in range(24)]},
            "zones": [zone | {"id": name, "population": count} for name, count in zip("ZY", people, strict=False)],
        },
        "sources": [{"id": "S", "kind": "spring", "ground_m": 100, "yield_lps": 200}],
        "tanks": [{"water_depth_m": 3, "fire_reserve_m3": 0} | tank for tank in tanks],
        "adduction": {
            "catalogue": "hdpe-pn16",
            "mains": [
                {"id": start + end, "from": start, "to": end, "kind": kind, "length_m": 800, "hours": hours}
                for start, end, kind, hours in mains
            ],
        },
    }


def one_tank(hours="0-12", **tank):
    return village({"id": "R", "floor_m": 140, "serves": ["Z"]} | tank, mains=[("S", "R", "pumped", hours)])


def relay(hours=("0-12", "0-24"), kind="pumped", **tank):
    served = {"id": "R", "floor_m": 180 if kind == "pumped" else 110, "serves": ["Z"], "reserve_h": 6}
    mains = [("S", "B", "pumped", hours[0]), ("B", "R", kind, hours[1])]
    return village({"id": "B", "floor_m": 140} | tank, served, mains=mains)


def with_network(study):
    network = {
        "id": "N",
        "zones": ["Z"],
        "feeds": [{"tank": "R"}],
        "nodes": [{"id": "A", "ground_m": 100}],
        "pipes": [{"id": "P", "from": "R", "to": "A", "length_m": 300}],
    }
    return study | {"distribution": {"catalogue": "hdpe-pn10", "fire": {"flow_lps": 17}, "networks": [network]}}


@pytest.mark.parametrize("fed", [True, False])
def test_a_tank_with_no_fire_reserve_is_not_checked_but_its_network_is_warned(fed):
    study = with_network(one_tank(fire_reserve_m3=None, reserve_h=2)) | {"storage": {"fire_reserve_m3": 0}}
    study = study if fed else {key: value for key, value in study.items() if key not in ("sources", "adduction")}
    found = result("operation", study)
    assert [(each.key, each.status) for each in found.checks if "fire" in each.code] == [("fire_reserve/N", "warn")]
    text = text_of(study)
    assert "fire is neither provided for nor checked there" in text and "no reserve is kept in tank" in text


def test_the_fire_reserve_of_a_tank_that_serves_no_zone_is_tried():
    # 30 m³, and at most 50 m³ more, against 122 m³.
    found = check(result("operation", relay(fire_reserve_m3=30)), "fire_storage")
    assert (found.subject, found.status) == ("B", "fail")


def test_an_autonomy_longer_than_the_outages_is_what_the_tank_holds_at_its_lowest():
    # 500 m³, less the 50 m³ of the night, at 100 m³ a day; the control band may take a tenth.
    found = check(result("operation", one_tank(volume_m3=500, autonomy_h=120)), "autonomy")
    assert (found.status, found.reason) == ("warn", "volume") and 96 <= found.value <= 108
    assert check(result("operation", one_tank(volume_m3=500, autonomy_h=90)), "autonomy").status == "pass"


def test_an_autonomy_is_without_any_of_the_feeders(monkeypatch):
    monkeypatch.setattr("aep_steps.operation.situations.MOST_OUTAGES", 0)
    study = one_tank("0-24", volume_m3=100, autonomy_h=30)
    study["sources"].append({"id": "E", "kind": "spring", "yield_lps": 0.6, "into": "R"})
    assert 21.5 <= check(result("operation", study), "autonomy").value <= 24


def test_an_autonomy_that_cannot_be_run_does_not_pass():
    study = one_main()
    study["tanks"][0] |= {"existing_m3": 0, "autonomy_h": 12}
    assert check(result("operation", study), "autonomy").reason == "unknown"


def test_a_tank_with_no_feeder_has_its_autonomy_judged():
    study = village({"id": "R", "floor_m": 140, "serves": ["Z"], "volume_m3": 50, "autonomy_h": 24})
    del study["sources"], study["adduction"]
    assert check(result("operation", study), "autonomy").value == pytest.approx(12, abs=0.5)


def test_a_short_autonomy_is_told_with_its_cure():
    text = text_of(FAULTS / "short-autonomy")
    assert "against the 12.0 h asked" in text and "on top of the balancing volume" in text


@settings(max_examples=12, deadline=None, derandomize=True)
@given(
    hours=st.tuples(*[st.sampled_from(["0-24", "22-7", "8-18"])] * 2),
    kind=st.sampled_from([None, "pumped", "gravity"]),
    asked=st.sampled_from([6, 12, 24, 96]),
    dead=st.sampled_from([0, 10]),
)
def test_either_cure_gives_the_autonomy(hours, kind, asked, dead):
    def verdict(**cure):
        tank = {"autonomy_h": asked, "dead_pct": dead} | cure
        return check(
            result("operation", relay(hours, kind, **tank) if kind else one_tank(hours[0], **tank)), "autonomy"
        )

    if (found := verdict()).status != "pass":
        assert [verdict(**{key: found.details[key]}).status for key in ("reserve_h", "volume_m3")] == ["pass"] * 2


def test_a_sump_at_its_dry_run_stop_is_a_warning_and_keeps_its_dead_volume():
    # Its balance needs all of the 50 m³ above its dead volume.
    study = relay(volume_m3=60, dead_pct=20)
    found = check(result("operation", study), "operation")
    assert (found.subject, found.status, found.reason) == ("B", "warn", "dry_run")
    assert "the safety switch stops the pumps" in text_of(study)


def test_an_age_is_followed_until_it_settles():
    # About 1,000 m³ at 100 m³ a day make 240 h, of which two weeks would show three quarters.
    found = check(result("operation", one_tank(volume_m3=1050) | {"operation": {"max_age_h": 200}}), "water_age")
    assert (found.status, found.value) == ("warn", pytest.approx(240, rel=0.08))


def test_water_that_is_still_ageing_does_not_pass():
    study = one_tank(volume_m3=20_000) | {"operation": {"max_age_h": 4000}}
    assert check(result("operation", study), "water_age").reason == "ageing"
    assert "is still ageing when the run ends" in text_of(study)


def test_what_a_tank_passes_to_the_next_is_not_a_fall():
    first = {"id": "R", "floor_m": 140, "serves": ["Z"], "volume_m3": 600}
    second = {"id": "T", "floor_m": 180, "serves": ["Y"], "volume_m3": 1000}
    study = village(
        first, second, mains=[("S", "R", "pumped", "8-18"), ("R", "T", "pumped", "0-20")], people=(600, 1200)
    )
    found = result("operation", study)
    assert found.tanks[0].daily_change_m3 < -0.005 * 180 and found.tanks_that("pass") == ["R", "T"]


def test_the_age_beyond_long_twin_mains_is_their_travel_time():
    # Twins of 800 mm over 32,158 m hold 32,330 m³: 17.4 h at 44,700 m³ a day. The tanks add 3 h, and the slack
    # hours of the night less than 10.
    ages = {each.tank: each.age_h for each in example("bechar").operation.low_demand}
    assert 17.4 < ages["RAK2"] < 30.4


def test_an_outage_starts_at_the_hour_that_leaves_least_time():
    study = served(one_main(flow_lps=None))
    study["tanks"][0] |= {"existing_m3": 0, "autonomy_h": 2}
    found = result("operation", study)
    [outage], [cut] = found.outages, found.autonomies
    assert min(outage.dry_after_h.values()) == pytest.approx(cut.lasts_h, abs=0.05)


def test_a_relay_tank_that_is_fed_whenever_it_is_drawn_on_is_not_enlarged_for_its_controls():
    tank = example("bechar").scheme.storage.tanks["RAK2"]
    assert (tank.required_m3 < 2500, tank.capacity_m3) == (True, 2500)


@pytest.mark.parametrize("name", ["A", "Z"])
def test_a_main_lifts_to_its_plant_although_another_fills_the_tank_directly(name):
    study = served(one_main(flow_lps=None))
    study["sources"][0]["analysis"] = [{"parameter": "iron", "value": 2}]
    study["sources"].append({"id": "B", "kind": "spring", "ground_m": 220, "yield_lps": 8})
    study["adduction"]["mains"].append({"id": name, "from": "B", "to": "T", "kind": "gravity", "length_m": 900})
    gaps = [gap for gap in result("operation", study).gaps if gap.quantity == "flow"]
    assert [gap.modelled / gap.memo for gap in gaps] == pytest.approx([1, 1], abs=0.005)
