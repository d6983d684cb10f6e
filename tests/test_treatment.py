"""Water quality and treatment."""

import pytest
from support import check, copy_example, dossier, edit, one_main, refusal, result, served, text_of


def water(kind="borehole", limits="who-older", **analysis):
    rows = [{"parameter": name, "value": value[0], "unit": value[1]} for name, value in analysis.items()]
    source = {"id": "S", "kind": kind, "yield_lps": 105, "analysis": rows}
    return result("treatment", {"water": {"limits": limits}, "sources": [source]})


def test_hardness_and_balance_from_any_unit():
    source = water(Ca=(4, "meq/L"), Magnésium=(24.305, "mg/l"), Sulfates=(2.5, "mmol/L")).sources[0]
    assert (source.hardness_fr, source.ion_balance_pct) == pytest.approx((30, 100 / 11))


@pytest.mark.parametrize(("calcium", "status"), [(75, "pass"), (76, "warn"), (201, "fail")])
def test_the_two_grades_of_limit(calcium, status):
    assert check(water(calcium=(calcium, "mg/L")), "water_quality").status == status


def test_current_limits_see_arsenic():
    assert water(limits="who-current", arsenic=(20, "µg/L")).sources[0].remaining == ["arsenic"]


def test_clean_groundwater_is_only_chlorinated():
    assert [stage.process for stage in water(calcium=(40, "mg/L")).sources[0].stages] == ["disinfection"]


def test_surface_water_is_clarified_and_keeps_its_salts():
    source = water("intake", turbidity=(90, "NTU"), sulfate=(500, "mg/L")).sources[0]
    stages = {stage.process: stage for stage in source.stages}
    assert list(stages) == ["prechlorination", "coagulation", "settling", "filtration", "disinfection"]
    assert (source.remaining, source.delivered_lps) == (["sulfate"], pytest.approx(100))
    sizes = (stages["settling"].area_m2, stages["filtration"].area_m2, stages["disinfection"].volume_m3)
    assert sizes == pytest.approx((378 / 1.5, 378 / 6, 378 / 2))
    assert stages["coagulation"].reagent_kgd == pytest.approx(378 * 24 * 0.03)


def test_an_intake_is_pumped_from_its_lowest_level():
    study = one_main()
    study["sources"] = [{"id": "S", "kind": "intake", "level_m": 100, "lowest_level_m": 95}]
    found = dossier(study)
    assert (found.scheme.mains[0].lift_m, found.treatment.sources[0].intake) == (65, None)
    assert check(found.treatment, "untreated").status == "warn"


def test_a_unit_that_cannot_measure_a_parameter_is_refused():
    source = {"id": "S", "kind": "well", "analysis": [{"parameter": "tds", "value": 3, "unit": "meq/L"}]}
    assert '"meq/L" is not a unit of tds' in refusal({"sources": [source]})


@pytest.mark.parametrize(
    "limits",
    [
        "who-older",
        "who-current",
        [{"parameter": "calcium", "admissible_max": 200}, {"parameter": "As", "admissible_max": 0.05}],
    ],
)
def test_health_values_apply_under_every_table(limits):
    assert water(limits=limits, **{"Arsenic total": (20, "µg/L")}).sources[0].remaining == ["arsenic"]
    assert water(limits=limits, NO3=(45, "mg/L"), NO2=(0.6, "mg/L")).sources[0].remaining == ["nitrate_nitrite"]
    assert water(limits=limits, NO3=(45, "mg/L"), NO2=(0.3, "mg/L")).sources[0].remaining == []


def test_a_source_with_no_analysis_is_chlorinated_billed_and_left_to_confirm():
    assert "chlorinator" in {item.item for item in dossier(one_main()).estimate.items}
    assert "No analysis is given for spring S" in text_of(one_main()).partition("What remains to be confirmed")[2][:800]


def test_a_main_lifts_raw_water_through_the_plant_at_its_end():
    study = served(one_main(flow_lps=None))
    study["sources"][0] |= {"yield_lps": 42, "analysis": [{"parameter": "iron", "value": 1}]}
    found = dossier(study)
    main, source = found.scheme.mains[0], found.treatment.sources[0]
    assert (main.lift_m, source.plant_inlet_m) == (60 + 1.5 + 3, 164.5)
    assert (main.flow_lps, source.raw_lps, source.delivered_lps) == pytest.approx((31.5, 31.5, 30))
    assert found.net_balance.horizons[0].balance_lps == pytest.approx(42 / 1.05 - 30)
    assert check(found.scheme.flows, "supply").margin == pytest.approx(0, abs=1e-6)


def test_an_intake_lifts_to_its_plant_and_is_in_the_bill():
    source = {"id": "S", "kind": "intake", "level_m": 100, "lowest_level_m": 98, "into": "T", "x_m": 0, "y_m": 0}
    tank = {"id": "T", "floor_m": 110, "water_depth_m": 4, "x_m": 300, "y_m": 400}
    found = dossier(
        served({"sources": [source], "tanks": [tank], "estimate": {"prices": [{"item": "tank", "price": 1}]}})
    )
    intake = found.treatment.sources[0].intake
    # 31.5 L/s in DN 200 runs at 1.0 m/s, where Moody's chart gives f = 0.019.
    assert (intake.dn, intake.length_m) == (200, 500)
    assert intake.lift_m == pytest.approx(114 + 4 - 98 + 1.1 * 0.019 * 2500 / 19.62, abs=0.1)
    billed = {item.item: item.quantity for item in found.estimate.items}
    assert (billed["intake"], billed["raw_water_main"], billed["pump"], billed["station"]) == (1, 500, 2 * 11, 1)


def test_chlorine_acts_in_the_main_and_the_tank_and_no_basin_is_built():
    study = served(one_main(dn=200))
    found = dossier(study)
    tank = found.scheme.tanks[0]
    # At its lowest the tank holds its fire reserve alone.
    in_tank = 0.3 * 120 / (tank.peak_outflow_lps * 0.06)
    assert found.treatment.sources[0].contact_min == pytest.approx(2000 * 0.031416 / 1.8 + in_tank, rel=1e-4)
    assert "contact_tank" not in {item.item for item in found.estimate.items}
    study["adduction"]["mains"][0]["length_m"], study["tanks"][0]["fire_reserve_m3"] = 100, 0
    assert check(dossier(study).treatment, "contact_time").status == "warn"


def test_iron_that_calls_for_a_plant_is_a_finding_under_any_table():
    study = served(one_main())
    study["sources"][0]["analysis"] = [{"parameter": "iron", "value": 1.4}]
    assert check(dossier(study).treatment, "water_quality").status == "warn"


def test_a_plant_and_an_overflow_take_the_most_that_the_pumps_send():
    study = served(one_main())
    study["sources"][0] |= {"analysis": [{"parameter": "iron", "value": 1.4}], "level_m": 100, "lowest_level_m": 85}
    found = dossier(study)
    greatest = found.scheme.stations[0].greatest_flow_lps
    assert greatest > 33
    assert found.treatment.sources[0].stages[-1].volume_m3 == pytest.approx(1.8 * greatest)
    assert found.scheme.tanks[0].greatest_inflow_lps == pytest.approx(greatest, abs=0.001)
    assert found.works.controls[0].link == "radio_link"


def test_contact_time_and_the_tanks_outlet_take_the_flow_of_the_taps(tmp_path):
    folder = copy_example("village-solaire", tmp_path / "s")
    edit(folder / "project.yaml", "reserve_h: 5", "reserve_h: 4")
    found = dossier(folder)
    # 24 taps of 0.25 L/s, open 70 % of the time, at a quality of 90 %: more than the zone's peak of 4.19 L/s.
    taps_lps = 0.25 * (1 + 23 * 0.7 + 1.28155 * (23 * 0.7 * 0.3) ** 0.5)
    standing_m3, main_m3 = 0.05 * 53.54 + 4 / 24 * 113.06, 420 * 3.14159 * 0.0792**2 / 4
    contact = check(found.treatment, "contact_time")
    assert contact.value == pytest.approx(main_m3 / 4.9334 / 0.06 + 0.3 * standing_m3 / taps_lps / 0.06, abs=0.02)
    assert (contact.status, found.works.tanks[0].outlet_lps) == ("warn", pytest.approx(taps_lps, abs=0.002))


def later_source(first):
    """A tank's two sources would share its 30 L/s, but the second comes ten years after the first horizon."""
    study = served(one_main(flow_lps=None))
    study["demand"]["horizons"] = [2030, 2040]
    study["sources"][0] |= {"yield_lps": 40} | first
    study["sources"].append({"id": "B", "kind": "borehole", "yield_lps": 15, "into": "T", "from_year": 2040})
    return study


def test_a_main_that_a_later_source_relieves_must_carry_the_years_before_it():
    assert dossier(later_source({})).scheme.mains[0].flow_lps == pytest.approx(30)
    study = later_source({})
    study["adduction"]["mains"][0]["flow_lps"] = 15
    found = check(dossier(study).scheme.flows, "supply")
    assert (found.status, found.case_subjects, found.value) == ("fail", ["2039"], pytest.approx(15 * 86.4))


def test_a_source_that_falls_short_before_a_later_one_gives_all_that_it_has():
    found = dossier(later_source({"yield_lps": 28})).scheme
    assert found.mains[0].flow_lps == pytest.approx(28)
    assert [each.code for each in found.flows.checks if each.status == "fail"] == ["supply"]


def test_a_later_source_is_laid_for_its_whole_share():
    study = later_source({})
    study["sources"][1] = {"id": "B", "kind": "spring", "ground_m": 300, "yield_lps": 8, "from_year": 2040}
    study["adduction"]["mains"].append({"id": "G", "from": "B", "to": "T", "kind": "gravity", "length_m": 900})
    flows = dossier(study).scheme.flows
    assert {name: each.flow_lps for name, each in flows.mains.items()} == pytest.approx({"M": 30, "G": 8})
    assert dossier(later_source({})).scheme.flows.existing["B"].flow_lps == pytest.approx(15)


def test_a_plant_is_sized_for_the_years_before_a_later_source():
    study = later_source({"kind": "intake", "into": "T"}) | {"adduction": {}}
    water = next(each for each in result("treatment", study).sources if each.id == "S")
    assert water.plant_lps == pytest.approx(30 * 1.05)
    assert water.raw_lps == pytest.approx(30 * 1.05 * 40 / 55)
