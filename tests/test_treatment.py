"""Water quality and treatment."""

import pytest
from support import check, dossier, one_main, refusal, result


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
    assert (found.scheme.mains[0].lift_m, found.treatment.sources[0].intake.lift_m) == (65, 65)


def test_a_unit_that_cannot_measure_a_parameter_is_refused():
    source = {"id": "S", "kind": "well", "analysis": [{"parameter": "tds", "value": 3, "unit": "meq/L"}]}
    assert '"meq/L" is not a unit of tds' in refusal({"sources": [source]})
