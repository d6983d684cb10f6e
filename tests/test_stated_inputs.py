"""A study is entered as it is written: its laws, its demand, its tanks, its stages, its taps and its own lines."""

from math import pi, sqrt
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import (
    CASES,
    check,
    disagreements,
    dossier,
    needs_cases,
    one_main,
    refusal,
    result,
    served,
    summary,
    text_of,
)

from aep_steps.demand.forecast import projected
from aep_steps.project.bundle import EXAMPLES
from aep_steps.project.schema.hours import hourly_shares

OWN_CASES = Path(__file__).parent / "cases"
ZONE = {"id": "Z", "population": 4000, "census_year": 2030, "growth_pct": 0, "dotation_lpd": 50}


def demand(zone=None, **section):
    return {"demand": {"horizons": [2030], "k_max_day": 1, "zones": [ZONE | (zone or {})]} | section}


@pytest.mark.parametrize("name", ["three-censuses", "staged-main", "mountain-spring", "surveyed-main"])
def test_kept_cases(name):
    assert disagreements(OWN_CASES / name, summary(OWN_CASES / name)) == []


@needs_cases
def test_a_published_network_of_standpipes():
    assert disagreements(CASES / "standpipes", summary(CASES / "standpipes")) == []


@pytest.mark.parametrize(
    ("law", "loss"),
    [
        ("hazen_williams", 21334 * (0.03 / 120) ** 1.852 / 0.2**4.871),
        ("strickler", 20588 * (0.03 / 90) ** 2 / 0.2 ** (16 / 3)),
    ],
)
def test_one_law_gives_the_main_its_pumps_and_its_surge_the_same_loss(law, loss):
    study = one_main(dn=200)
    study["adduction"]["head_loss"] = law
    scheme = dossier(study).scheme
    heads = scheme.mains[0].chosen.total_head_m, scheme.stations[0].running_head_m, scheme.surges[0].steady_m[0] - 100
    assert heads == pytest.approx([60 + loss] * 3, abs=0.01)
    assert f"follow the {'Manning-Strickler' if law == 'strickler' else 'Hazen-Williams'} formula" in text_of(study)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(
    st.integers(500, 9000), st.integers(0, 90), st.lists(st.integers(1950, 2020), min_size=3, max_size=6, unique=True)
)
def test_censuses_on_a_law_stay_on_it_at_any_intervals(people, rate, years):
    straight = {year: people + rate * (year - 1950) for year in sorted(years)}
    curved = {year: people * (1 + rate / 2000) ** (year - 1950) for year in sorted(years)}
    assert [projected(straight, law, 2050) for law in ("arithmetic", "incremental")] == pytest.approx(
        [people + 100 * rate] * 2
    )
    assert projected(curved, "geometric", 2050) == pytest.approx(people * (1 + rate / 2000) ** 100)


def test_coverage_other_uses_efficiency_and_a_short_supply():
    rows = [{"zone": "Z", "year": 2020, "served_pct": 50}, {"zone": "Z", "year": 2040, "served_pct": 100}]
    study = demand({"other_uses_pct": 20, "supply_h": 16}, efficiency_pct=80, peak_hour="from_flow", by_year=rows)
    zone = result("demand", study).zones["Z"]
    day = 4000 * 0.75 * 0.05 * 1.2 / 0.8
    assert (zone.design.average_m3d, zone.design.peak_lps) == pytest.approx(
        (day, (1.5 + 2.5 / sqrt(day / 16)) * day / 57.6)
    )
    assert (sum(zone.regime_pct), sum(map(bool, zone.regime_pct))) == (pytest.approx(100), 16)


def test_a_village_under_the_table_of_beta_is_warned():
    assert check(result("demand", demand({"population": 400})), "peak_factor").status == "warn"


@pytest.mark.parametrize(
    ("study", "said"),
    [
        (demand(efficiency_pct=80, losses_pct=20), "efficiency_pct and losses_pct"),
        (demand(peak_hour="from_flow", alpha_max=1.2), "alpha_max is not used"),
        (demand({"growth_law": "incremental"}), "three censuses"),
        (demand(by_year=[{"zone": "Z", "year": 2030, "volume_m3d": 9}]), "cannot have dotation_lpd"),
        (demand(by_year=[{"zone": "Z", "year": 2030, "population": 9}]), "two values of population"),
        (demand() | {"economics": {"stages": [2050]}}, "stages are the last year"),
        ({"adduction": {"head_loss": "strickler", "ageing_mm_per_year": 0.02}}, "does not use"),
        ({"estimate": {"prices": [{"item": "site_fence", "price": 1}]}}, "quantity, under `estimate.extras`"),
    ],
)
def test_keys_that_contradict_each_other_are_refused_by_name(study, said):
    assert said in refusal(study)


def tank(**keys):
    return result("storage", demand(losses_pct=20) | {"tanks": [{"id": "T", "floor_m": 0, "serves": ["Z"]} | keys]})


def test_a_tank_by_a_share_of_the_day_or_imposed():
    rule = {"day_share_pct": 30, "dead_pct": 10, "reserve_h": 2, "fire_reserve_m3": 60}
    assert tank(**rule).tanks["T"].required_m3 == pytest.approx(72 * 1.1 + 20 + 60)
    assert tank(**rule, autonomy_h=12).tanks["T"].required_m3 == pytest.approx(120 + 60)
    assert [check(tank(**rule, volume_m3=volume), "volume").status for volume in (150, 163)] == ["fail", "pass"]
    assert tank(**rule, volume_m3=163).tanks["T"].to_build_m3 == 163
    assert check(tank(day_share_pct=5, fire_reserve_m3=0, volume_m3=25), "balancing").status == "fail"


def test_stages_buy_pumps_and_cells_when_they_are_needed():
    study = served(one_main(flow_lps=None), people=8000)
    study["demand"]["horizons"], study["demand"]["zones"][0]["growth_pct"] = [2040, 2070], 5
    study["economics"] |= {"stages": [2055, 2070], "equipment_price_per_lps_m": 10}
    study["tanks"][0] |= {"cells": 2, "existing_m3": 0, "day_share_pct": 50, "fire_reserve_m3": 0}
    found = dossier(study)
    station, bought = found.scheme.stations[0], [(i.item, i.year) for i in found.estimate.items if i.subject]
    assert station.earlier[0].flow_lps == pytest.approx(station.design_flow_lps / 1.05**15)
    assert {("tank", 2040), ("tank", 2055), ("pumping_equipment", 2040), ("pumping_equipment", 2055)} <= set(bought)
    first, later = found.estimate.outlays
    assert found.estimate.running.amortisation_cost == pytest.approx(
        0.0888274 * (first.amount + later.amount / 1.08**15)
    )
    assert "What to build when" in text_of(study)


def powered(power, **estimate):
    study = served(one_main(flow_lps=None, dn=200), people=5000)
    return dossier(study | {"pumps": {"stations": [{"main": "M", "power": power}]}, "estimate": estimate})


def test_a_generator_holds_its_start_and_burns_its_fuel():
    found = powered("generator", prices=[{"item": "fuel", "price": 2}])
    (meter,), station = found.estimate.meters, found.scheme.stations[0]
    assert meter.supply.rating_kva >= meter.supply.start_ratio * station.motor_kw / 0.92 / 0.85 / 2
    assert meter.energy_cost == pytest.approx(0.7 * meter.energy_kwh)
    assert "generator" in {item.item for item in found.estimate.items}


def test_a_solar_station_follows_the_sun_and_its_tank_balances_that():
    found = powered("solar")
    (meter,), main, (tank,) = found.estimate.meters, found.scheme.mains[0], found.scheme.tanks
    assert sum(hourly_shares("7-17", solar=True)) == pytest.approx(20 / pi)
    assert main.flow_lps == pytest.approx(1080 / 3.6 / (20 / pi))
    assert (meter.supply.array_kwp, meter.energy_cost) == (pytest.approx(meter.peak_energy_kwh / 365 / 4.5 / 0.7), 0)
    assert [row.hour for row in tank.hours if row.inflow_m3] == list(range(7, 17))
    assert tank.balancing_m3 > powered("grid").scheme.tanks[0].balancing_m3


def test_own_lines_have_their_lots_and_their_lives():
    extras = [
        {"lot": "Forage", "name": "pump", "unit": "ml", "quantity": 60, "price": 100, "life_years": 10},
        {"name": "Clôture"},
    ]
    study = {"estimate": {"extras": extras, "running": [{"name": "Gardien", "cost_per_year": 500}]}}
    found = summary(study | {"economics": {"interest_pct": 0}})["estimate"]
    assert (found["lots"], found["partial"], found["annual_running_cost"]) == ({"Forage": 6000, "other": 0}, True, 500)
    assert dossier(study | {"economics": {"interest_pct": 0}}).estimate.running.amortisation_cost == 600


def test_a_raw_water_main_brings_no_plant_unless_it_is_asked_for():
    assert "treatment" not in summary(OWN_CASES / "staged-main")["estimate"]["lots"]
    assert "delivered raw" in text_of(OWN_CASES / "staged-main")
    study = one_main()
    study["sources"] = [{"id": "S", "kind": "intake", "level_m": 100, "treated": True}]
    assert "treatment" in summary(study)["estimate"]["lots"]


def test_the_village_passes_and_each_tap_gives_its_flow():
    found = dossier(EXAMPLES / "village-solaire")
    (network,) = found.networks
    assert [each.key for each in found.checks() if each.status == "fail"] == []
    assert not found.estimate.partial
    # 24 taps: 1 + 23 × 0.7 + 1.2816 × √(23 × 0.21).
    assert network.links[0].flow_lps == pytest.approx(0.25 * 19.917, abs=0.002)
    for tap in network.taps:
        assert tap.median_lps == pytest.approx(0.25, rel=0.3)
        if tap.orifice_mm:
            assert 620 * pi * (tap.orifice_mm / 2000) ** 2 * sqrt(19.62 * tap.spare_m) == pytest.approx(0.25, rel=0.03)


def test_a_main_must_carry_the_years_before_a_later_source():
    study = served(one_main(flow_lps=None))
    study["demand"]["horizons"], study["economics"]["stages"] = [2040, 2060], [2050, 2060]
    study["sources"].append({"id": "Later", "kind": "spring", "yield_lps": 15, "into": "T", "from_year": 2050})
    found = check(result("flows", study), "stage_flow")
    assert (found.status, found.value, found.limit) == ("pass", pytest.approx(30), pytest.approx(30))
    study["sources"][0]["yield_lps"] = 20
    flows = result("flows", study)
    assert flows.mains["M"].flow_lps == pytest.approx(20)
    assert (check(flows, "supply").status, check(flows, "supply").case_subjects) == ("fail", ["2049"])


def test_a_tank_holds_the_balance_of_the_years_before_a_later_source():
    study = served(one_main(flow_lps=None, hours="0-8"))
    study["demand"]["horizons"], study["tanks"][0]["existing_m3"] = [2040, 2060], 0
    alone = result("storage", study).tanks["T"]
    study["sources"].append({"id": "Later", "kind": "spring", "yield_lps": 25, "into": "T", "from_year": 2050})
    tank = result("storage", study).tanks["T"]
    assert tank.balancing_m3 < 0.7 * alone.balancing_m3
    assert (tank.required_m3, tank.earlier_year) == (pytest.approx(alone.required_m3), 2049)
    study["tanks"][0]["volume_m3"] = 1000
    assert "peak day of 2049, before a later source" in text_of(study)
    assert check(result("storage", study), "volume").status == "fail"


def test_the_power_supply_starts_the_pumps_of_an_earlier_stage_that_are_larger():
    study = served(one_main(flow_lps=None))
    study["demand"]["horizons"], study["economics"]["stages"] = [2040, 2060], [2050, 2060]
    # A town that empties, from a source that is too small for it at first: its main does not keep that flow.
    study["demand"]["zones"][0] |= {"census_year": 2040, "growth_pct": -10}
    study["sources"][0]["yield_lps"] = 2
    found = dossier(study)
    station = found.scheme.stations[0]
    first = station.earlier[0].station.motor_kw
    assert first > 1.5 * station.motor_kw
    # A direct start draws 6 times the motor's 92 % efficient load, at a power factor of 0.85.
    assert found.estimate.meters[0].supply.starting_kva == pytest.approx(6 * first / 0.92 / 0.85)
