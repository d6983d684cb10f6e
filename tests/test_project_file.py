"""project.yaml as people type it, and every mistake at once."""

import datetime
import json
import re

import jsonschema
import openpyxl
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support import aep, copy_example, edit, load, one_main, published, refusal, summary

from aep_steps.cli.reference import json_schema, keys_page
from aep_steps.cli.starter import start_study
from aep_steps.project.bundle import EXAMPLES, ROOT
from aep_steps.project.errors import InputError

START = "format: 1\nstudy:\n  title: Été\n"
TYPED = START + (
    "  date: 30/06/2012\n"
    "demand:\n"
    "  horizons: [2030]\n"
    "  losses_pct: 12,5 %\n"
    "  zones:\n"
    "    - {id: 01, regime: 1.70}\n"
    "    - id: NO\n"
    "      population: 12 500\n"
    "      census_year: 2020\n"
    "      growth_pct\xa0: 2,5\n"
    "      dotation_lpd: 150\n"
)


def typed(folder, text):
    (folder / "project.yaml").write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_as_people_type_it(encoding, tmp_path):
    study = load(typed(tmp_path, TYPED.replace("\n", "\r\n").encode(encoding))).study
    first, second = study.demand.zones
    assert (study.study.title, study.study.date, study.demand.losses_pct) == ("Été", datetime.date(2012, 6, 30), 12.5)
    assert (first.id, first.regime, second.id, second.population, second.growth_pct) == (
        "01",
        "1.70",
        "NO",
        12_500,
        2.5,
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("  title: again\n", 'line 4: "title" is given twice (first on line 3)'),
        ("tanks: [{id: T, floor_m: 12,5}]\n", "decimal comma"),
        ("adduction: {velocity_ms: [0,5, 1,5]}\n", "decimal comma"),
        ("works: {bends_deg: [22,5, 45]}\n", "decimal comma"),
        ("tanks:\n  - id: T\n    floor_m: 752,187\n", "two readings"),
        ("economic: {}\n", 'unknown key "economic". Did you mean "economics"?'),
        ("economics:\n\tlife_years: 3\n", "not tabs"),
        ("  client: Ville: Alger\n", "in quotes"),
        ("  date: 31/02/2012\n", "not a day of the calendar"),
        ("  language: en\n  date: 03/04/2012\n", "two readings"),
        ("  encoding: klingon\n", "not an encoding"),
        ("  logo: ../logo.png\n", "outside the study's folder"),
        ("adduction: {hours: 6-18, 20-22}\n", "in quotes"),
        ("adduction: {hours: '0-20, 18-24'}\n", "overlap"),
        ("economics: {interest_pct: .nan}\n", "not a number"),
        ("economics: {energy_price_per_kwh: 1e999}\n", "too large"),
        ("economics: !!python/object/apply:os.getcwd []\n", "YAML tag"),
        ("tanks: {id: T}\n", "a list of records"),
        ("tanks: tank.csv\n", 'line 4, tanks: there is no file "tank.csv"'),
        ("water: " + "[" * 50 + "]" * 50, "nested more than"),
        ("water: " + "[" * 100_000, "nest"),
        (
            "a: &a [1, 1, 1, 1, 1, 1, 1, 1]\n"
            + "".join(f"{b}: &{b} [{f'*{a}, ' * 9}]\n" for a, b in zip("abcdefgh", "bcdefghi", strict=True)),
            "aliases",
        ),
        ("---\nformat: 1\n", "second document"),
    ],
    ids=lambda value: value[:30],
)
def test_mistakes_are_named(text, expected, tmp_path):
    assert expected in refusal(typed(tmp_path, START + text))


def test_a_pair_without_a_space_is_read_aloud(tmp_path):
    assert "the two values 0 and 5" in load(typed(tmp_path, START + "adduction: {velocity_ms: [0,5]}\n")).warnings[0]


def test_a_later_format_asks_for_an_upgrade(tmp_path):
    assert "upgrade" in refusal(typed(tmp_path, START.replace("1", "2")))


def test_all_mistakes_at_once_and_earlier_results_intact(tmp_path):
    folder = copy_example("ain-bessam", tmp_path / "s")
    aep("run", folder, "--only", "summary")
    before = published(folder)
    edit(folder / "project.yaml", "length_m: 570", "length_m: -570")
    edit(folder / "project.yaml", "to: CE", "to: CEE")
    edit(folder / "project.yaml", "length_m: 2600", "length_m: 3000")
    edit(folder / "project.yaml", "kind: tapping", "kind: taping")
    edit(folder / "facilities.csv", "Khabouzia,school,Collège", "Khabouzya,school,Collège")
    edit(folder / "iron-pn25.csv", "125,125", "100,125")
    with (folder / "pumps.csv").open("a") as file:
        file.write("Solo,surface,1450,10,10,50,1\n")
    for command in ("check", "run"):
        said = aep(command, folder, status=2)
        for expected in (
            "project.yaml, line 46, adduction.mains.length_m: -570 is not possible",
            'no source, tank or junction "CEE". Did you mean "CE"?',
            "covers 2600 m, and its length_m is 3000",
            'Did you mean "tapping"?',
            'facilities.csv, line 10, column "zone": there is no zone "Khabouzya"',
            'iron-pn25.csv, line 3, column "dn": "100" is repeated',
            'the curve of "Solo" has too few points',
        ):
            assert expected in said
    assert published(folder) == before


def test_likely_slips_of_unit_are_warned_of():
    zone = {"id": "Z", "population": 900, "census_year": 2020, "growth_pct": 0.025, "dotation_lpd": 150}
    study = one_main(flow_lps=3000) | {"demand": {"horizons": [2030], "zones": [zone]}}
    study["tanks"][0]["serves"] = ["Z"]
    study["catalogues"]["steel"][0]["bore_mm"] = 0.08
    said = "\n".join(load(study).warnings)
    assert all(expected in said for expected in ("diameter in metres", "0.025 % looks like a fraction", "needs 15 m/s"))
    assert summary(study)["checks"]["velocity"]["M"]["status"] == "fail"


WORDS = list(re.finditer(r"[^\s,:{}\[\]]+", (EXAMPLES / "bechar" / "project.yaml").read_text(encoding="utf-8")))


@given(
    st.sampled_from(WORDS),
    st.sampled_from(["", "0", "-1", "1e12", "x", "[]", "{}", "[1]", "{a: 1}", "null", "0,5", "'", "RB"]),
)
def test_any_slip_of_the_pen_is_refused_or_computed(tmp_path_factory, word, slip):
    folder = copy_example("bechar", tmp_path_factory.mktemp("slip") / "s")
    try:
        assert summary(typed(folder, word.string[: word.start()] + slip + word.string[word.end() :]))["format"] == 1
    except InputError as error:
        assert "project.yaml" in str(error)


def test_the_blank_study_runs_once_uncommented(tmp_path):
    start_study(tmp_path, None, excel=False)
    assert load(tmp_path).study.demand is None
    head, _, rest = (tmp_path / "project.yaml").read_text(encoding="utf-8").partition("format: 1")
    found = summary(typed(tmp_path, head + "format: 1" + re.sub(r"(?m)^# ", "", rest)))
    assert (list(found["mains"]), list(found["networks"])) == (["F1-R1"], ["Bourg"])


def test_the_blank_workbook_is_filled_in_and_read(tmp_path):
    start_study(tmp_path, None, excel=True)
    book = openpyxl.load_workbook(tmp_path / "data.xlsx")
    assert "length_m (m)" in [cell.value for cell in book["mains"][1]]
    assert book["mains"].data_validations.dataValidation[0].type == "list"
    book["sources"].append(["S", "forage", 100, 80])
    book["tanks"].append(["T", 150])
    book["mains"].append(["M", "S", "T", "pumped", 900, 12])
    book.save(tmp_path / "data.xlsx")
    assert summary(tmp_path)["mains"]["M"]["flow_lps"] == 12


def test_init_never_overwrites(tmp_path):
    (tmp_path / "pumps.csv").write_text("mine")
    assert "pumps.csv" in aep("init", tmp_path, "--example", "ain-bessam", status=2)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("pumps.csv", "mine")]


@pytest.mark.parametrize("name", sorted(path.name for path in EXAMPLES.iterdir()))
def test_the_json_schema_takes_the_examples_and_refuses_a_stray_key(name):
    project = json.loads(json.dumps(yaml.safe_load((EXAMPLES / name / "project.yaml").read_bytes()), default=str))
    validator = jsonschema.Draft202012Validator(json.loads(json_schema()))
    assert [error.message for error in validator.iter_errors(project)] == []
    assert not validator.is_valid(project | {"tank": []})


def test_the_reference_of_keys_is_current():
    assert (ROOT / "docs" / "keys.md").read_text(encoding="utf-8") == keys_page()
