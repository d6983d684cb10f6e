"""Analyses as laboratories print them."""

import html
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FAULTS, check, html_of, load, refusal, result, text_of

from aep_steps.core.waivers import is_waived, terms_of
from aep_steps.project.amounts import measured
from aep_steps.project.analysis import label_of, parameters
from aep_steps.project.schema.waivers import Waiver
from aep_steps.project.schema.water import Measurement, Water
from aep_steps.report.words import Words
from aep_steps.treatment.ions import hardness_fr, ion_sums
from aep_steps.treatment.quality import limits_of, readings_of

LIMITS = limits_of(Water(limits="who-current"))
HEADER = "Paramètre;Valeur;Unité\n"
REPORT = """Laboratoire régional;;;;;;
Paramètres;Méthode;Unités;Résultats;Limite de quantification (LQ);Norme;Incertitude (%)
Paramètres physico-chimiques;;;;;;
pH à 20 °C;NF T 90-008;unité pH;7,4;;6,5 - 9;2
Conductivité à 25°C;;µS/cm;1 250;;2800;
Odeur;;;inodore;;;
Dureté totale (TH);;°F;30;;;
TH calcique;;°F;20;;;
TAC;;°F;25;;;
Sodium Na+;;mg/l;23;;200;
Chlorures (Cl-);;mg/l;71;;;
SO4 2-;;mg/l;traces;1;;
Nitrates (en N);;mg/l;2,1;;;
Nitrites;;mg/l;< LQ;0,02;;
Arsenic;;µg/l;<50;;10;
Plomb;;µg/l;<5;;10;
Cadmium;;µg/l;n.d.;;;
Fluorures;;mg/l;non mesuré;;;
Coliformes totaux;;UFC/100 mL;>100;;0;
Escherichia coli;;;absence/100 mL;;0;
Germes totaux à 22 °C;;UFC/mL;35;;;
Germes totaux à 37 °C;;UFC/mL;4;;;
"""


def study(limits="who-current", **source):
    return {
        "water": {"limits": limits},
        "sources": [{"id": "S", "kind": "borehole", "yield_lps": 5, "analysis": "a.csv"} | source],
    }


def treated(rows, **options):
    return result("treatment", study(**options), {"a.csv": HEADER + rows})


def read(*rows):
    return readings_of([Measurement(parameter=name, value=value, unit=unit) for name, value, unit in rows], LIMITS)


@pytest.mark.parametrize(
    ("name", "value", "unit", "verdict"),
    [
        ("As", "<0,01", None, "pass"),
        ("As", "< 0.05", None, "undecided"),
        ("As", "inférieur à 5", "µg/L", "pass"),
        ("As", "≤ 20 µg/L", None, "undecided"),
        ("As", ">0,01", None, "fail"),
        ("As", "≥0,01", None, "undecided"),
        ("As", "< LQ", None, "undecided"),
        ("As", "<LQ (0,002)", None, "pass"),
        ("As", "non détecté", None, "undecided"),
        ("As", "traces", None, "undecided"),
        ("As", "présence", None, "undecided"),
        ("As", "N.D.", None, "undecided"),
        ("As", "non mesuré", None, "not_measured"),
        ("As", "-", None, "not_measured"),
        ("NO2-", "néant", None, "pass"),
        ("NO3-", ">100", None, "fail"),
        ("NO3-", ">25", None, "undecided"),
        ("pH", "<6", None, "warn"),
        ("pH", "<8", None, "undecided"),
        ("E. coli", "Absence/100 mL", None, "pass"),
        ("E. coli", "absence dans 250 ml", None, "pass"),
        ("E. coli", "absence", "UFC/mL", "undecided"),
        ("E. coli", "0/100ml", None, "pass"),
        ("E. coli", "<1", "n/(100mL)", "pass"),
        ("E. coli", "<10", "NPP/100 mL", "undecided"),
        ("E. coli", "not detected", "cfu/100ml", "pass"),
        ("E. coli", "Présence", None, "fail"),
        ("E. coli", "TNTC", None, "fail"),
        ("Streptocoques fécaux", "indénombrable", None, "fail"),
        ("Coliformes (fécaux)", 1, None, "fail"),
        ("Coliformes à 44 °C", 1, None, "fail"),
        ("Coliformes totaux à 37°C", 1, None, "warn"),
        ("Spores ASR", 0, "UFC/20 mL", "pass"),
        ("Salmonelles", "présence/5 L", None, "fail"),
        ("Giardia", "présence", None, "undecided"),
        ("Indice permanganate", 6, "mg O2/L", "warn"),
        ("Matières organiques", 6, "mg/L O2", "warn"),
        ("Al3+", 250, "µg/L", "warn"),
        ("Potassium", "<0,5", None, "no_limit"),
    ],
)
def test_what_a_result_proves(name, value, unit, verdict):
    assert read((name, value, unit))[0].verdict == verdict


@pytest.mark.parametrize(
    ("name", "value", "unit", "key", "expected"),
    [
        # The WHO gives 50 mg/L of nitrate as 11.3 of nitrogen.
        *((name, 11.3, None, "nitrate", 50) for name in ("N-NO3", "NO3-N", "Nitrate as N", "Nitrates (N)")),
        ("Azote nitrique", 11.3, None, "nitrate", 50),
        ("Nitrate as NO3", 50, None, "nitrate", 50),
        ("As total", 1, None, "arsenic", 1),
        *(("Nitrates", 11.3, unit, "nitrate", 50) for unit in ("mg N/L", "mg/L as N", "mgN/l", "mg/L NO3-N", "ppm N")),
        *(("Nitrates NO3-", 50, unit, "nitrate", 50) for unit in ("mg/L NO3", "mg(NO3)/L", "mg.L-1", "mg/l en NO3-")),
        ("Nitrates (mg N/L)", 11.3, None, "nitrate", 50),
        ("Azote ammoniacal", 1, "mg/L NH4", "ammonium", 1),
        ("Ammonia (as N)", 14, "mg/L", "ammonium", 18.03),
        ("Arsenic (µg/L)", 8, None, "arsenic", 0.008),
        ("Fluorures (F-)", "1,2 ± 0,1", None, "fluoride", 1.2),
        ("Fe2+", 1, None, "iron", 1),
        ("SO₄²⁻", 2, "méq/l", "sulfate", 96.06),
        ("Cl2", 0.3, None, "free_chlorine", 0.3),
        ("Mo", 1, None, "molybdenum", 1),
        ("MO", 1, None, "organic_matter", 1),
        ("Calcium", 20, "°F", "calcium", 80.16),
        ("Calcium (as CaCO3)", 200, "mg/L", "calcium", 80.16),
        ("TH", 10, "°dH", "hardness", 17.85),
        ("TH", 3, "mmol/L", "hardness", 30),
        ("TH (°fH)", 30, None, "hardness", 30),
        ("Total hardness as CaCO3", 300, "mg/L", "hardness", 30),
        ("Dureté", 120.2, "mg/L Ca", "hardness", 30),
        ("TAC", 3, "mmol/L", "alkalinity", 15),
        ("Total alkalinity", 305, "mg/L HCO3", "alkalinity", 25),
        ("Oxydabilité", 3.95, "mg/L KMnO4", "oxidisability", 1),
        ("Conductivity @ 25°C", 85, "mS/m", "conductivity", 850),
        ("Résidu sec à 105 °C", 1.2, "g/L", "tds", 1200),
        ("Escherichia coli /100ml -MF", "2,4.10^3", None, "e_coli", 2400),
        ("Entérocoques", "3 x 10²", "UFC/250 mL", "enterococci", 120),
    ],
)
def test_names_and_units(name, value, unit, key, expected):
    found = measured(Measurement(parameter=name, value=value, unit=unit))
    assert (found.label.key, found.amount.high) == (key, pytest.approx(expected, rel=1e-3))


def test_every_name_finds_its_parameter_which_has_its_words():
    for name, parameter in parameters().items():
        assert label_of(name).parameter == parameter
        assert Words("fr").has(f"parameter.{parameter.name}")


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.sampled_from(["As", "NO3", "Fe", "pH", "Cl"]),
    st.sampled_from("<>≤≥"),
    st.integers(1, 10**6),
    st.integers(1, 10**6),
    st.sampled_from(".,"),
)
def test_a_bound_says_nothing_that_a_value_within_it_denies(name, sign, first, second, mark):
    low, high = min(first, second) ** 3 / 1e15, (max(first, second) + 1) ** 3 / 1e15 + 1e-4
    edge, within = (high, low) if sign in "<≤" else (low, high)
    bound, value = read((name, f"{sign} {edge:.15f}".replace(".", mark), None))[0], read((name, within, None))[0]
    assert bound.undecided or bound.status == value.status


def test_titrations_give_the_ions_that_were_not_measured():
    readings = read(("TH", 30, "°f"), ("THca", 20, "°f"), ("TAC", 30, "°f"), ("TA", 2.5, "°f"))
    ions = {each.parameter: each.meq_l for each in readings if each.implied}
    assert ions == pytest.approx({"calcium": 4, "magnesium": 2, "bicarbonate": 5, "carbonate": 1})
    assert (*ion_sums(readings), hardness_fr(readings)) == pytest.approx((6, 6, 30))


def test_no_ion_counts_twice():
    rows = ("TH", 30, "°f"), ("TAC", 25, "°f"), ("Na", 1, "meq/L")
    assert ion_sums(read(*rows)) == pytest.approx((7, 5))
    assert ion_sums(read(*rows, ("Ca", 4, "meq/L"), ("Mg", 2, "meq/L"), ("HCO3", 5, "meq/L"))) == pytest.approx((7, 5))


def test_the_alkalinity_closes_the_balance_and_chlorine_removes_coliforms():
    water = result("treatment", FAULTS / "lab-report").sources[0]
    assert (water.cations_meq_l, water.anions_meq_l, water.remaining) == (
        pytest.approx(6.97, abs=0.01),
        pytest.approx(7.00, abs=0.01),
        [],
    )
    assert load(FAULTS / "lab-report").warnings == []


@pytest.mark.parametrize(
    ("rows", "options", "status", "reason"),
    [
        ("E. coli;présence;", {}, "warn", "treated"),
        ("E. coli;présence;", {"treated": False}, "fail", "treated"),
        ("E. coli;présence;\nAs;>0,05;", {}, "fail", "remains"),
        ("Spores ASR;4;", {}, "warn", "remains"),
        ("As;<0,05;", {}, "warn", "undecided"),
        ("NO3;5;\nBenzène;25;µg/L", {}, "warn", "unknown"),
        ("NO3;5;\nBenzène;<0,2;µg/L", {}, "pass", None),
        ("NO3;45;\nNO2;<0,5;", {}, "warn", "undecided"),
        (
            "Atrazine;0,002;mg/L",
            {"limits": [{"parameter": "Atrazine", "unit": "µg/L", "admissible_max": 0.1}]},
            "fail",
            "remains",
        ),
        (
            "Radon;2;nCi/L",
            {"limits": [{"parameter": "Radon", "unit": "Bq/L", "admissible_max": 50}]},
            "warn",
            "undecided",
        ),
    ],
)
def test_the_verdict_on_a_water(rows, options, status, reason):
    found = check(treated(rows, **options), "water_quality")
    assert (found.status, found.reason) == (status, reason)


@pytest.mark.parametrize(("iron", "stages"), [(">0,3", 3), ("<0,5", 1)])
def test_only_a_proven_excess_builds_a_plant(iron, stages):
    assert len(treated(f"Fer;{iron};mg/L").sources[0].stages) == stages


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (HEADER + "Nitrates;conforme;", '"conforme" is not a result'),
        (HEADER + "Nitrates;10-25;", '"10-25" is not a result'),
        (HEADER + "Nitrates;-3;", "-3 is not possible"),
        (HEADER + "Nitrates;1e999;", "is not possible"),
        (HEADER + "E. coli;>2.420;", "two readings"),
        (HEADER + "As;5 µg/L;mg/L", "two units"),
        (HEADER + "As (µg/L);5;mg/L", "two units"),
        (HEADER + "Nitrates;5;mg/L SO4", "not a unit of nitrate"),
        ("parameter,value,unit\nAs,<0,005,mg/L", "decimal commas"),
        ("Paramètre;Valeur;Forage 2\nAs;0;1", 'unknown column "Forage 2"'),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(table, cause):
    assert cause in refusal(study(), {"a.csv": table})


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("As;ND;", "not detected or not determined"),
        ("TAC;25;", "read in French degrees"),
        ("TAC;250;mg/L", "read as CaCO3"),
        ("TH;6;°f\nCa;80;mg/L", "Check both units"),
        ("As;;mg/L\nCa;80;", '"As" has no result'),
    ],
)
def test_a_doubt_is_named(rows, cause):
    assert cause in " ".join(load(study(), {"a.csv": HEADER + rows}).warnings)


def test_a_typed_bound_is_told_to_take_quotes(tmp_path):
    (tmp_path / "project.yaml").write_text("format: 1\nsources: [{analysis: [{parameter: E. coli, value: >100}]}]")
    assert "Put a bound in quotes" in refusal(tmp_path)


def test_a_parameter_named_total_is_no_sum():
    rows = load(study(), {"a.csv": HEADER + "E. coli;12;\nTotal coliforms;12;"}).study.sources[0].analysis
    assert len(rows) == 2


def test_the_file_settles_the_number_of_a_bound():
    rows = load(study(), {"a.csv": 'Test,Result\nAs,<0.01\nE. coli,">2,420"'}).study.sources[0].analysis
    assert [row.value for row in rows] == ["<0.01", ">2420"]


def test_a_whole_report_is_printed_as_it_was_given():
    files = {"a.csv": REPORT}
    found = result("treatment", study(), files)
    assert (found.sources[0].undecided, found.sources[0].remaining) == (["arsenic", "cadmium"], [])
    assert "fluoride" in found.sources[0].not_analysed
    assert check(found, "ion_balance").status == "pass"
    text = " ".join(html.unescape(re.sub(r"<[^>]+>", " ", html_of(study(), files)[1])).split())
    for printed in (
        "<50 µg/l < 0,05 mg/L — — — 0,01 Non concluant",
        "< LQ < 0,02",
        "2,1 mg/l N 9,296",
        ">100",
        "absence/100 mL",
        "inodore",
    ):
        assert printed in text
    assert "aucun dépassement" not in text


def test_a_parameter_with_no_limit_is_never_said_to_conform():
    text = text_of(study(), {"a.csv": HEADER + "Potassium;4;\nAtrazine;9;µg/L"})
    assert "Parameters with no limit, given for information: potassium and Atrazine." in text
    assert "No measured exceedance" not in text


@pytest.mark.parametrize(
    ("rows", "holds"),
    [
        ("NO3;60;\nPb;<0,02;\nEntérocoques;3;\npH;6,2;", True),
        ("NO3;55;\nPb;<0,015;\nEntérocoques;1;\npH;6,4;", True),
        ("NO3;61;\nPb;<0,02;\nEntérocoques;3;\npH;6,2;", False),
        ("NO3;60;\nPb;0,5;\nEntérocoques;3;\npH;6,2;", False),
        ("NO3;60;\nHg;<0,05;\nEntérocoques;3;\npH;6,2;", False),
        ("NO3;60;\nPb;<0,02;\nE. coli;3;\npH;6,2;", False),
        ("NO3;60;\nPb;<0,02;\nEntérocoques;>100;\npH;6,2;", False),
        ("NO3;60;\nPb;<0,02;\nEntérocoques;3;\npH;6,0;", False),
    ],
)
def test_a_waiver_accepts_the_water_that_it_was_written_for_and_no_worse(rows, holds):
    granted = check(treated("NO3;60;\nPb;<0,02;\nEntérocoques;3;\npH;6,2;"), "water_quality")
    waiver = Waiver(reason="Derogation", **terms_of(granted))
    assert is_waived(check(treated(rows), "water_quality"), [waiver]) == holds
