"""Legacy values and known corrections: how an archive of an earlier release is replayed and judged."""

import copy
import csv
import io

import pytest
import yaml
from pydantic import ValidationError

from aep_steps import __version__
from aep_steps.project.bundle import ROOT, read_own_yaml
from aep_steps.project.edition import Edition
from aep_steps.project.errors import InputError
from aep_steps.workflow.releases import corrections, is_later, legacy

VESSEL = {
    "release": "0.2.0",
    "reason": "A vessel has a margin of air.",
    "moves": ["transients/{main}/air_m3|vessel_m3"],
    "then": ["transients/{main}/*", "checks/surge_*/{main}/**", "estimate/items/*/*/{main}/**", "estimate/total"],
}


def item(name, subject, amount):
    return {"lot": "works", "item": name, "subject": subject, "dn": None, "amount": amount}


SUMMARY = {
    "transients": {
        "A": {"device": "air_vessel", "vessel_m3": 1, "max_head_m": 90},
        "B": {"device": "none", "vessel_m3": None, "max_head_m": 50},
    },
    "works": {"A": {"fittings": [{"kind": "drain", "chainage_m": 0}, {"kind": "air", "chainage_m": 500}]}},
    "estimate": {"total": 30, "items": [item("vessel", "A", 10), item("pump", "B", 20)]},
    "checks": {"surge_min": {"A": {"status": "fail"}, "B": {"status": "pass"}}},
}


@pytest.fixture
def declared(tmp_path, monkeypatch):
    def declare(module, constant, content):
        (tmp_path / constant).write_text(yaml.safe_dump(content))
        monkeypatch.setattr(module, constant, tmp_path / constant)

    return declare


@pytest.fixture
def judged(declared):
    """The paths that are explained and those that are not, once the replay has these values; `...` removes one."""

    def judge(entries, values, made_with="0.1.0"):
        declared(corrections, "CORRECTIONS", entries)
        new = copy.deepcopy(SUMMARY)
        for path, value in values.items():
            *parents, key = path.split("/")
            tree = new
            for parent in parents:
                tree = tree[parent]
            tree[key] = value
            if value is ...:
                del tree[key]
        inputs = {"study": {"adduction": {"mains": [{"id": "A", "kind": "pumped"}, {"id": "B", "kind": "gravity"}]}}}
        corrected, others = corrections.compare(Edition(inputs, SUMMARY), Edition(inputs, new), made_with)
        assert len({each.reason for each in corrected}) == len(corrected)
        explained = [change for each in corrected for change in each.figures]
        return tuple(["/".join(change.path) for change in changes] for changes in (explained, others))

    return judge


def test_the_shipped_files_are_well_formed():
    releases = read_own_yaml(legacy.LEGACY) or {}
    for release in (*releases, *(each.release for each in corrections.known_corrections())):
        assert not is_later(release, __version__)

    def keys(tree):
        nested = {(key, *rest) for key, value in tree.items() if isinstance(value, dict) for rest in keys(value)}
        return nested | {(key,) for key in tree}

    for name, values in (pair for files in releases.values() for pair in files.items()):
        file = ROOT / "config" / name
        if file.suffix == ".csv":
            header = file.read_text(encoding="utf-8").splitlines()[0].split(",")
            assert legacy.LegacyTable.model_validate(values).columns.keys() <= set(header), name
        else:
            assert keys(values) <= keys(read_own_yaml(file)), name


def test_what_follows_is_explained_only_for_the_main_that_moved(judged):
    values = {"transients/A/max_head_m": 80, "transients/B/max_head_m": 40, "estimate/total": 35}
    assert judged([VESSEL], values) == ([], list(values))
    assert judged([VESSEL], values | {"transients/A/vessel_m3": 2}) == (
        ["transients/A/vessel_m3", "transients/A/max_head_m", "estimate/total"],
        ["transients/B/max_head_m"],
    )


@pytest.mark.parametrize("made_with", ["0.2.0", "0.10.0", "None"])
def test_a_correction_is_for_earlier_archives_alone(judged, made_with):
    assert judged([VESSEL], {"transients/A/vessel_m3": 2}, made_with) == ([], ["transients/A/vessel_m3"])


@pytest.mark.parametrize(
    ("condition", "mains"),
    [
        ({"archived": "transients/{main}/device", "is": "air_vessel"}, "A"),
        ({"archived": "transients/{main}/device", "is_not": ["air_vessel", "tower"]}, "B"),
        ({"archived": "transients/{main}/vessel_m3", "is": None}, "B"),
        ({"archived": "works/{main}/fittings/air", "is": None}, "B"),
        ({"replayed": "transients/{main}/vessel_m3", "above": 2, "below": 4}, "B"),
        ({"archived": "checks/*/*/status", "is": "fail"}, "AB"),
        ({"input": "adduction/mains/{main}/kind", "is": "pumped"}, "A"),
    ],
)
def test_a_condition_narrows_a_correction(judged, condition, mains):
    explained, _ = judged([VESSEL | {"when": [condition]}], {"transients/A/vessel_m3": 2, "transients/B/vessel_m3": 3})
    assert explained == [f"transients/{main}/vessel_m3" for main in mains]


def test_a_reason_that_two_entries_share_is_given_once(judged):
    entries = [VESSEL, VESSEL | {"moves": ["transients/B/max_head_m"], "then": []}]
    assert judged(entries, {"transients/A/vessel_m3": 2, "transients/B/max_head_m": 1})[1] == []


def test_a_row_that_comes_or_goes_does_not_shift_or_hide_the_others(judged):
    items = [item("valve", "A", 5), item("valve", "A", 6), item("pump", "B", 21) | {"added_since": 1}]
    fittings = [{"kind": "block", "chainage_m": 0}, *SUMMARY["works"]["A"]["fittings"]]
    assert judged([VESSEL], {"transients/A/vessel_m3": 2, "estimate/items": items, "works/A/fittings": fittings}) == (
        [
            "transients/A/vessel_m3",
            *(f"estimate/items/works/{row}" for row in ("vessel/A/-", "valve/A/-", "valve/A/- #2")),
        ],
        ["works/A/fittings/block/1", "estimate/items/works/pump/B/-/amount"],
    )
    assert judged([], {"works/A/fittings": []})[1] == ["works/A/fittings/drain/1", "works/A/fittings/air/1"]


def test_a_check_that_goes_needs_a_reason_and_one_that_comes_does_not(judged):
    values = {"transients/A/vessel_m3": 2, "checks/surge_min": ..., "checks/laying": {"A": {"status": "pass"}}}
    assert judged([VESSEL], values) == (["transients/A/vessel_m3", "checks/surge_min/A"], ["checks/surge_min/B"])


@pytest.mark.parametrize(
    "fault",
    [
        {"moves": ["**"], "then": []},
        {"moves": ["transients/{main}/**"]},
        {"moves": []},
        {"then": ["*/{main}/**"]},
        {"then": ["tanks/{tank}/*"]},
        {"then": ["mains/**/dn"]},
        {"when": [{"archived": "estimate/total"}]},
        {"when": [{"is": 1}]},
        {"than": []},
    ],
)
def test_a_blanket_or_mistyped_entry_is_refused(fault):
    with pytest.raises(ValidationError):
        corrections.Correction.model_validate(VESSEL | fault)


@pytest.fixture
def completed(tmp_path, declared):
    def complete(name, today, releases, archived, made_with="0.1.0"):
        (tmp_path / "config" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "config" / name).write_text(today)
        declared(legacy, "LEGACY", {release: {name: values} for release, values in releases.items()})
        own = {} if archived is None else {name: archived.encode()}
        text = legacy.completed_config(own, made_with, tmp_path / "config")[name].decode()
        return yaml.safe_load(text) if name.endswith("yaml") else list(map(",".join, csv.reader(io.StringIO(text))))

    return complete


def test_a_default_comes_from_the_archive_then_the_legacy_then_today(completed):
    today = "{a: 1, b: 1, c: 1, group: {d: 1, e: 1}}"
    releases = {"0.10.0": {"b": 4, "c": 4}, "0.2.0": {"a": 2, "b": 2, "group": {"d": 2}}}
    name = "defaults/x.yaml"
    assert completed(name, today, releases, "a: 3") == {"a": 3, "b": 2, "c": 4, "group": {"d": 2, "e": 1}}
    assert completed(name, today, releases, None)["a"] == 2
    assert completed(name, today, releases, "a: 3", "0.2.0") == {"a": 3, "b": 4, "c": 4, "group": {"d": 1, "e": 1}}


def test_the_vocabulary_gains_no_word(completed):
    today = "{columns: {dn: [d], pn: [classe]}, units: {}}"
    assert completed("vocabulary.yaml", today, {}, "columns: {dn: [d]}") == {"columns": {"dn": ["d"]}, "units": {}}


def test_a_table_keeps_its_rows_and_gains_the_new_columns(completed):
    today = "dn,price,c,k,label\n80,9,130,90,a\n80,5,130,90,b\n100,9,130,90,c\n150,9,130,90,d\n"
    releases = {"0.2.0": {"columns": {"c": None, "k": {80: 70}}}}
    assert completed("t.csv", today, releases, "dn,price\n80,5\n100,6\n125,7\n") == [
        "dn,price,c,k,label",
        "80,5,,70,b",
        "100,6,,90,c",
        "125,7,,,",
    ]


@pytest.mark.parametrize(
    ("values", "lines"),
    [
        ({}, ["dn,k", "80,1"]),
        ({"columns": {"k": 0}}, ["dn,k", "80,0"]),
        ({"rows": []}, ["dn,k"]),
        ({"rows": [{"dn": 50, "k": 2}]}, ["dn,k", "50,2"]),
    ],
)
def test_a_table_that_the_archive_lacks(completed, values, lines):
    assert completed("t.csv", "dn,k\n80,1\n", {"0.2.0": values}, None) == lines


@pytest.mark.parametrize(("name", "text"), [("defaults/x.yaml", "a: ["), ("defaults/x.yaml", ""), ("t.csv", "")])
def test_an_unreadable_config_is_named(completed, name, text):
    with pytest.raises(InputError, match=f"config/{name}"):
        completed(name, "a: 1", {}, text)
