"""A waiver accepts one check, and never more than it says."""

import io
import shutil
import zipfile
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FAULTS, aep, dossier, edit, html_of, load, read_summary, refusal, summary, text_of, write_study

from aep_steps.cli.checks import outdated_templates
from aep_steps.core.results import Check, at_least, at_most, settled
from aep_steps.core.waivers import is_waived, judged, lapses, terms_of
from aep_steps.dossier.summary import summarise
from aep_steps.project.schema.waivers import Waiver
from aep_steps.report.words import LANGUAGES, Words

STOCK = FAULTS / "waived-velocity"
FAST = {"check": "velocity", "subject": "M", "accepts": 2.3, "reason": "In stock."}


def fast_main(*waivers, **main):
    """14 L/s in a bore of 90 mm: 2.2007 m/s, for a limit of 2."""
    study = yaml.safe_load((STOCK / "project.yaml").read_text(encoding="utf-8"))
    study["adduction"]["mains"][0] |= main
    return study | {"waivers": list(waivers)}


def over(value, limit=2, unit="ms", **changes):
    return at_most("c", "s", value, limit, unit, []).but(**changes)


def under(value, limit, unit="m", **changes):
    return at_least("c", "s", value, limit, unit, []).but(**changes)


def off(value, limit, rule):
    return over(value, limit, "lps", rule=rule, tolerance=1, status="fail", reason="differs")


def nodes(*names, **changes):
    return under(8, 10, details={"names": list(names), "count": len(names)}, **changes)


def water(*parameters, **changes):
    return over(
        len(parameters),
        0,
        "count",
        details={"parameters": list(parameters), "results": [f"{name} <= 1" for name in parameters]},
        **changes,
    )


NO_VALUE = Check(code="c", subject="s", status="warn", reason="unknown")
CASES = [
    (over(2.2), {"accepts": 2.3}, None),
    (over(2.31), {"accepts": 2.3}, "worse"),
    (over(1.9), {"accepts": 2.3}, "passes"),
    (under(-3, 0), {"accepts": -4}, None),
    (under(-5, 0), {"accepts": -4}, "worse"),
    # As the memo rounds: two decimals in the annex, and one for a flow in a sentence.
    (over(2.204), {"accepts": 2.2}, None),
    (over(2.206), {"accepts": 2.2}, "worse"),
    (over(14.04, 10, "lps"), {"accepts": 14}, None),
    (over(14.04, 10, "lps"), {"accepts": 14.02}, "worse"),
    (over(3, 0, "count"), {"accepts": 2.6}, "worse"),
    # On its other side.
    (under(0.3, 0.5, "ms"), {"accepts": 2.3}, "worse"),
    (over(70, 60, "m"), {"accepts": 8}, "worse"),
    *((off(12, 10, rule), {"accepts": 13}, None) for rule in ("equal", "within")),
    *((off(8, 10, rule), {"accepts": 7}, None) for rule in ("equal", "within")),
    *((off(value, 10, rule), {"accepts": 13}, "worse") for rule in ("equal", "within") for value in (14, 8)),
    (off(12, 20, "equal"), {"accepts": 12, "limit": 10}, "limit_moved"),
    (under(100, 120), {"accepts": 100, "limit": 130}, None),
    (under(100, 300), {"accepts": 100, "limit": 130}, "limit_moved"),
    (over(2.2), {}, "unbounded"),
    (NO_VALUE, {}, None),
    (NO_VALUE, {"accepts": 2}, "no_value"),
    # A value that meets its limit says nothing of the fault.
    (under(30, 30, status="warn", reason="off_best"), {}, None),
    (under(30, 30, status="warn", reason="off_best"), {"accepts": 20}, "other_fault"),
    (under(30, 30, status="fail", reason="off_curve"), {"accepts": 30}, "other_fault"),
    (under(30, 30, status="fail", reason="off_curve"), {"accepts": 30, "faults": ["off_curve"]}, None),
    (under(5, 10, code="fire_storage", reason="pressure"), {"accepts": 1.5}, "other_fault"),
    (nodes("A", other_reasons=["also_high"]), {"accepts": 8}, "other_fault"),
    (nodes("A", other_reasons=["also_high"]), {"accepts": 8, "faults": ["short", "also_high"]}, None),
    (nodes("A", "B"), {"accepts": 8, "names": ["A"]}, "other_names"),
    (nodes("A", "B"), {"accepts": 8, "count": 1}, "more"),
    (water("nitrate"), {"accepts": 1, "names": ["Nitrates"]}, None),
    (water("arsenic"), {"accepts": 1, "names": ["Nitrates"]}, "other_names"),
    (water("nitrate"), {"accepts": 1, "status": "warn"}, "graver"),
    (over(2.2, subject="other"), {"accepts": 2.3}, "gone"),
]


@pytest.mark.parametrize(("check", "terms", "lapse"), CASES)
def test_what_a_row_accepts(check, terms, lapse):
    waivers = [Waiver(check=check.code, subject="s", reason="Why.", **terms)]
    warnings = lapses(waivers, judged([check], waivers))
    assert (is_waived(check, waivers), [each.reason for each in warnings]) == (not lapse, [lapse] if lapse else [])
    assert all(
        Words(language).finding(each) + Words(language).cure(each) for each in warnings for language in LANGUAGES
    )


@pytest.mark.parametrize("check", [check for check, _, _ in CASES if check.status != "pass"])
def test_the_row_that_is_offered_accepts_its_check(check):
    assert is_waived(check, [Waiver(reason="Why.", **terms_of(check))])


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.floats(-500, 5000), st.floats(0.01, 300), st.floats(0.6, 50), st.sampled_from(["m", "lps", "min", "ms", ""]))
def test_the_row_that_is_offered_accepts_nothing_worse(limit, gap, more, unit):
    for made, side in ((over, 1), (under, -1)):
        value = limit + side * gap
        waivers = [Waiver(reason="Why.", **terms_of(made(value, limit, unit)))]
        assert is_waived(made(value, limit, unit), waivers)
        assert not is_waived(made(value + side * more, limit, unit), waivers)
        assert not waivers[0].limit or not is_waived(made(value, limit - side * more, unit), waivers)


def test_one_case_of_a_check_hides_no_other():
    waivers = [Waiver(check="c", subject="s", accepts=2.3, reason="Why.")]
    checks = judged([*settled([over(2.2), over(2.6, status="warn", reason="at_times")]), over(1)], waivers)
    assert [(each.reason, each.value) for each in lapses(waivers, checks)] == [("other_case_worse", 2.6)]
    assert checks[0].waiver
    assert not judged([over(2.2), under(0.4, 0.5, "ms")], waivers)[0].waiver


def test_what_follows_from_an_accepted_check_stands_by_itself():
    study = fast_main(dn=160)
    study["sources"][0] |= {"ground_m": 350, "level_m": 350}  # 200 m on PN 16
    before = {each.key: each for each in dossier(study).checks()}
    assert before["hoop/M"].cause == "pressure_class/M"
    found = dossier(study | {"waivers": [FAST | {"check": "pressure_class", "accepts": 202}]})
    assert [each.key for each in found.accepted()] == ["pressure_class/M"]
    assert ("hoop/M", "fail") in {(each.key, each.status) for each in found.open_findings("works")}
    assert not found.explained_by(found.accepted()[0])


def test_the_memo_lists_it_apart():
    entry, text = summary(STOCK)["checks"]["velocity"]["M"], text_of(STOCK)
    assert (entry["status"], entry["waiver"]) == ("fail", "The client keeps the pipe that it has in stock.")
    assert "Apart from one deviation accepted by waiver, it fails none." in text
    assert "A waiver accepts it as far as 2.3 m/s. Reason: The client keeps" in text
    assert "With one deviation accepted by waiver, and subject to what follows, the project may go on" in text
    assert not [each for each in ("and fails none", "cannot be built", "Fail ·", "To be cured") if each in text]


def test_a_lapsed_waiver_leaves_the_failure_and_warns():
    study = fast_main(FAST, flow_lps=16)
    checks, text = summary(study)["checks"], text_of(study)
    assert "waiver" not in checks["velocity"]["M"]
    assert checks["waiver"]["velocity · M"]["status"] == "warn"
    assert text.count("has lapsed: the value reaches 2.52 m/s, where it accepts 2.30 m/s") == 2
    assert "cannot be built" in text
    assert "In stock" not in text


def test_a_waiver_whose_subject_has_gone_only_warns():
    study = fast_main(FAST | {"subject": "M2"})
    assert 'the study has no "M2", so this waiver accepts nothing. Did you mean "M"?' in load(study).warnings[0]
    assert "has lapsed: the study has no such check" in text_of(study)


def test_a_reason_stays_text():
    html = html_of(fast_main(FAST | {"reason": "<b>{value}</b> {{ 7*7 }}"}))[1]
    assert html.count("&lt;b&gt;{value}&lt;/b&gt; {{ 7*7 }}") == 4


def two_variants(*waivers, dn=110):
    study = fast_main(*waivers)
    main = study["adduction"]["mains"][0]
    study["adduction"]["mains"] = [main | {"variant": "A", "dn": dn}, main | {"id": "N", "variant": "B", "dn": 125}]
    return study


def test_the_choice_of_variant_honours_it():
    assert summary(two_variants())["retained_variant"] == "B"
    assert summary(two_variants(FAST))["retained_variant"] == "A"
    assert "It is retained. It relies on waivers: velocity (M)." in text_of(two_variants(FAST))
    lapsed = summary(two_variants(FAST | {"accepts": 2.1}))
    assert (lapsed["retained_variant"], lapsed["checks"]["waiver"]["velocity · M"]["reason"]) == ("B", "worse")


def test_a_waiver_may_concern_a_rejected_variant_alone():
    study = two_variants(FAST)
    study["adduction"]["mains"][0]["length_m"] = 800
    found, text = summary(study), text_of(study)
    assert (found["retained_variant"], found["variants"]["A"]["feasible"]) == ("B", True)
    assert (found["checks"]["velocity"]["M"]["waiver"], "waiver" in found["checks"]) == ("In stock.", False)
    assert "and fails none" in text
    assert "In stock." in text


def test_each_variant_is_judged_on_its_own_value():
    study = two_variants(
        {"check": "yield", "subject": "S", "accepts": 12, "limit": 14, "reason": "Measured in drought."}
    )
    study["sources"][0]["yield_lps"] = 12
    study["adduction"]["mains"][0] |= {"dn": 125, "flow_lps": 15}
    study["adduction"]["mains"][1] |= {"dn": 140}
    found = summary(study)
    assert (found["retained_variant"], found["variants"]["A"]["feasible"]) == ("B", False)


def test_a_network_does_not_fail_what_is_accepted():
    network = {"id": "01", "feeds": [{"tank": "R"}], "nodes": [{"id": "A", "ground_m": 143, "demand_lps": 4}]}
    network["pipes"] = [{"id": "P", "from": "R", "to": "A", "length_m": 10, "dn": 90}]
    study = fast_main({"check": "pressure", "subject": "01", "accepts": 6, "names": ["A"], "reason": "One house."})
    text = text_of(study | {"distribution": {"catalogue": "hdpe-pn10", "networks": [network]}})
    assert "Apart from one deviation accepted by waiver, network 01 fails no check." in text
    assert "Of 1" in text and "1 fails. In addition, one deviation is accepted by waiver." in text


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([FAST | {"check": "velocty"}], 'there is no check "velocty". Did you mean "velocity"'),
        ([FAST | {"check": "Vitesse"}], 'Did you mean "velocity"'),
        ([FAST | {"check": "velocity/M"}], "the rest under `subject`"),
        ([FAST | {"check": "waiver"}], 'there is no check "waiver"'),
        ([FAST | {"reason": " "}], "waivers.reason: it is missing"),
        ([FAST | {"reason": "-"}], "it gives no reason"),
        ([FAST | {"faults": ["fast"]}], 'Did you mean "too_fast"?'),
        ([FAST, FAST | {"accepts": 3}], '"velocity/M" is repeated'),
    ],
)
def test_mistakes_are_refused(rows, said):
    assert said in refusal(fast_main(*rows))


def test_a_table_with_french_headers_and_a_year():
    rows = [
        ("Vérification", "Objet", "Valeur acceptée", "Motif", "État"),
        ("resources", 2040, 2.5, "Accord", "Attention"),
    ]
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    text = "\n".join(";".join(map(str, row)) for row in rows).replace("2.5", "2,5")
    expected = Waiver(check="resources", subject="2040", accepts=2.5, reason="Accord", status="warn")
    for name, content in (("w.csv", text), ("w.xlsx", data.getvalue())):
        assert load(fast_main() | {"waivers": name}, {name: content}).study.waivers == [expected]


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_a_released_template_does_not_take_it_for_a_pass(release):
    with zipfile.ZipFile(Path(__file__).parent / "archives" / f"templates-{release}.zip") as package:
        files = {f"templates/{name}": package.read(name) for name in package.namelist()}
    text = text_of(fast_main(FAST), files)
    assert "Fail · Velocity · M." in text
    assert "Reason: In stock." in text
    assert "fails none" not in text
    assert outdated_templates(load(fast_main(FAST), files))


def test_a_study_without_waivers_has_no_word_of_them():
    assert "aiver" not in str(summarise(replace(dossier(STOCK), waivers=[]))) + text_of(fast_main())


def test_from_the_failure_to_its_waiver_and_its_lapse(tmp_path):
    folder = write_study(tmp_path / "s", {key: value for key, value in fast_main().items() if key != "waivers"})
    assert "not up to date" in aep("waivers", folder, status=2)
    assert "FAIL velocity/M" in aep("run", folder, "--only", "summary", "--strict", status=1)
    before, project = shutil.copytree(folder, tmp_path / "before"), folder / "project.yaml"
    rows = [line for line in aep("waivers", folder).splitlines() if "check: velocity" in line]
    edit(project, "format: 1\n", f"format: 1\nwaivers:\n{rows[0]}\n".replace("''", "In stock"))
    for step in ("mains", "summary"):
        said = aep("run", folder, "--only", step, "--strict")
        assert "0 failed" in said and "1 accepted." in said and "ACCEPTED velocity/M" in said
    said = aep("diff", before, folder)
    assert "waivers.velocity M added" in said and "M, Velocity: Fail → Fail, accepted" in said
    edit(project, "accepts: 2.2", "accepts: 2.1")
    assert "warning: waivers, velocity/M" in aep("run", folder, "--only", "summary", "--strict", status=1)
    assert "waiver" not in read_summary(folder)["checks"]["velocity"]["M"]
