"""The small studies that release 0.1.0 got wrong, and what every check must say."""

import pytest
from support import FAULTS, disagreements, dossier, one_main, steel, summary, text_of

from aep_steps.core.results import Check, Reviewed, at_most, settled
from aep_steps.project.bundle import EXAMPLES
from aep_steps.report.words import Words


@pytest.mark.parametrize("name", sorted(path.parent.name for path in FAULTS.glob("*/expected.csv")))
def test_the_right_values(name):
    assert disagreements(FAULTS / name, summary(FAULTS / name)) == []


def test_a_borehole_that_overdraws_alone_is_told_so_with_a_cure():
    assert "draw up to 14.4 L/s. Governing case: station F1 running alone. Hold the flow" in text_of(
        FAULTS / "borehole-alone"
    )


def test_a_valve_is_judged_under_the_full_tank():
    # 34 m less 17.9 m of loss leave 16 m to take, against 2 + 10.2 − 0.2 m downstream.
    assert summary(FAULTS / "valve-at-full-tank")["checks"]["cavitation"]["M"]["value"] == pytest.approx(0.8, abs=0.06)


def test_an_imposed_size_over_its_class_has_one_failure_and_true_sentences():
    found, text = dossier(FAULTS / "imposed-dn-and-vessel"), text_of(FAULTS / "imposed-dn-and-vessel")
    assert [each.key for each in found.checks() if each.status == "fail"] == ["pressure_class/M"]
    assert {each.code for each in found.findings()} == {"pressure_class", "velocity", "volume"}
    assert "air_vessel" not in {item.item for item in found.estimate.items}
    assert "imposed by the study" in text
    assert "cheapest to lay" not in text


def test_a_class_exceeded_in_one_main_of_a_line_is_one_finding():
    study = one_main(end=400) | {"junctions": [{"id": "J", "ground_m": 300}]}
    main = study["adduction"]["mains"][0]
    study["adduction"]["mains"] = [main | {"id": "low", "to": "J"}, main | {"id": "high", "from": "J"}]
    study["catalogues"]["steel"] = steel(pn_bar=25)
    assert [each.key for each in dossier(study).findings() if each.subject in ("low", "high")] == ["pressure_class/low"]


def test_no_failure_hides_behind_a_warning():
    warning, failure = at_most("a", "x", 2, 1, "m", [], "warn"), at_most("b", "x", 2, 1, "m", [])
    assert [each.cause for each in settled([warning, failure.but(cause="a/x")])] == [None, None]
    assert [each.cause for each in settled([warning.but(cause="b/x"), failure])] == ["b/x", None]


@pytest.mark.parametrize("name", ["oued-zitoun", "bouira", "ain-bessam", "beni-messous"])
def test_every_check_names_its_case_and_has_a_margin_of_the_right_sign(name):
    for check in dossier(EXAMPLES / name).checks():
        assert Words("fr").case(check.case, check.case_subjects), check
        if check.value is not None and check.limit is not None:
            assert (
                check.margin >= -0.011 * max(1, check.limit)
                if check.status == "pass"
                else check.margin <= 0 or check.reason == "thin"
            ), check


STUDIES = [path.parent for root in (EXAMPLES, FAULTS) for path in sorted(root.glob("*/project.yaml"))]


@pytest.mark.parametrize("study", [each for each in STUDIES if each.name != "rule-error-no-line"], ids=lambda s: s.name)
def test_every_margin_agrees_with_the_rule_of_its_check(study):
    for check in (check for entry in dossier(study).entries for check in entry.result.checks):
        assert check.rule or check.limit is None, check
        if check.value is not None and check.limit is not None:
            over = check.value - check.limit
            inside = {"at_least": over, "at_most": -over}.get(check.rule, (check.tolerance or 0) - abs(over))
            if check.code == "swing":  # its sign also tells whether the tank fills or empties
                assert abs(check.margin) == pytest.approx(abs(inside)), check
            else:
                assert check.margin == pytest.approx(inside, abs=1e-6), check


@pytest.mark.parametrize("rule", [None, "within"])
def test_a_step_cannot_give_a_limit_without_its_rule(rule):
    with pytest.raises(ValueError, match="a/x does not say"):
        Reviewed(checks=[Check(code="a", subject="x", status="pass", limit=1, rule=rule)], notes=[])


def test_a_value_at_its_limit_is_printed_with_its_own_sign():
    study = one_main(dn=200)
    study["adduction"]["velocity_ms"] = [0.1, summary(study)["checks"]["velocity"]["M"]["value"]]
    assert "0.95 ≤ 0.95" in text_of(study)


@pytest.mark.parametrize(
    ("name", "item"),
    [
        ("borehole-alone", "flow_control_valve"),
        ("valve-at-full-tank", "anti_cavitation"),
        ("valve-at-full-tank", "float_valve"),
    ],
)
def test_what_the_memo_prescribes_is_in_the_bill(name, item):
    assert item in {each.item for each in dossier(FAULTS / name).estimate.items}


def test_a_yearly_rate_keeps_its_decimals():
    assert Words("en").show(0.03, "ageing_mm_per_year", "g") == "0.03\xa0mm/yr"
