"""The rules as a Snakemake user meets them."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from functools import partial
from inspect import signature
from pathlib import Path
from typing import get_args, get_origin, get_type_hints

import pytest
from pypdf import PdfReader
from support import aep, edit, one_main, published, read_summary, step_of, write_study

from aep_steps.core.results import Reviewed
from aep_steps.dossier.results import Dossier
from aep_steps.project.bundle import ROOT
from aep_steps.workflow.graph import parsed_workflow, resolved, rules_of

ZONES = [{"id": "Z", "population": 1000, "census_year": 2030, "growth_pct": 0, "dotation_lpd": 100}]
DEMAND = {"demand": {"horizons": [2030], "zones": ZONES}}
STUDY = one_main("gravity", 150, 100) | DEMAND
STUDY["tanks"][0]["serves"] = ["Z"]
MANUAL = (ROOT / "docs" / "development.md").read_text(encoding="utf-8")
RULES = {rule.name: rule for rule in rules_of(parsed_workflow())}


def snakemake(folder, *arguments, status=0):
    command = [sys.executable, "-m", "snakemake", "-c2", "-d", folder, *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == status, done.stderr
    return done.stdout + done.stderr


def started(said):
    return set(re.findall(r"^(?:local)?rule (\w+):", said, re.M)) & RULES.keys()


def steps_in(folder):
    return {Path(name).parts[1].removesuffix(".json") for name in published(folder) if name.startswith("steps/")}


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    folder = write_study(tmp_path_factory.mktemp("printed") / "s", STUDY)
    snakemake(folder, "results/memo.pdf")
    return folder


@pytest.fixture
def study(printed, tmp_path):
    """A copy whose dates are in no order."""
    folder = Path(shutil.copytree(printed, tmp_path / "s"))
    for path in folder.rglob("*"):
        os.utime(path, (0, 1.1e9 + 1e6 * len(path.name) ** 2 % 1e9))
    return folder


def innermost(shape):
    while get_origin(shape):
        shape = get_args(shape)[get_origin(shape) is dict]
    return shape


@pytest.mark.parametrize("name", RULES)
def test_a_rule_gives_its_step_the_types_that_it_takes(name):
    rule, takes = RULES[name], get_type_hints(step_of(name))
    assert list(signature(step_of(name)).parameters)[: 1 + len(rule.reads)] == ["study", *rule.reads]
    assert (get_args(get_type_hints(resolved(rule.briefs))["return"])[1] or type(None)) == takes["study"]
    for argument, sources in rule.reads.items():
        for source in sources:
            gives = get_type_hints(step_of(source))["return"]
            gives = get_args(gives)[0] if get_origin(gives) is partial else gives
            assert issubclass(gives, Reviewed if takes[argument] is Dossier else innermost(takes[argument]))


def test_the_dossier_holds_every_design_step():
    assert set(RULES["memo"].reads["dossier"]) == {name for name, rule in RULES.items() if not rule.prints} - {
        "summary"
    }


def test_the_manual_shows_the_graph_of_the_rules():
    drawn = {rule: set(reads.split(" & ")) for reads, rule in re.findall(r"^    (.+) --> (\w+)$", MANUAL, re.M)}
    assert drawn == {
        name: {source for sources in rule.reads.values() for source in sources}
        for name, rule in RULES.items()
        if rule.reads and "dossier" not in rule.reads
    }


def test_each_step_is_a_target_and_publishes_what_it_needs(printed, tmp_path):
    folder = write_study(tmp_path, STUDY)
    assert started(snakemake(folder, "demand")) == steps_in(folder) == {"demand"}
    assert started(snakemake(folder, "transients")) == {"flows", "mains", "pumps", "transients"}
    assert steps_in(folder) == {"demand", "flows", "mains", "pumps", "transients"}
    assert "summary.json" not in published(folder)
    assert started(snakemake(folder, "results/summary.json")) == {
        "operation",
        "net_balance",
        "storage",
        "treatment",
        "works",
        "estimate",
        "variants",
        "summary",
    }
    assert read_summary(folder) == read_summary(printed)
    assert "memo.pdf" not in published(folder)
    assert "nothing for the step `irrigation`" in snakemake(folder, "irrigation", status=1)


@pytest.mark.slow
def test_only_gives_the_same_to_our_users_and_never_mixes_two_states(study):
    before = published(study)
    assert "up to date" in aep("run", study, "--only", "pumps")
    assert published(study) == before
    edit(study / "project.yaml", "length_m: 2000", "length_m: 2100")
    aep("run", study, "--only", "pumps")
    assert steps_in(study) == {"demand", "flows", "mains", "pumps"}
    assert not {"memo.pdf", "summary.json"} & published(study).keys()
    aep("run", study, "--only", "storage")
    assert steps_in(study) == {"demand", "flows", "mains", "pumps", "storage"}
    assert 'Did you mean "pumps"?' in aep("run", study, "--only", "pump", status=2)
    assert "nothing for the step `irrigation`" in aep("run", study, "--only", "irrigation", status=2)


def test_a_dry_run_tells_the_truth_whatever_the_dates(study):
    before = published(study)
    assert "Nothing to be done" in snakemake(study, "-n")
    edit(study / "project.yaml", "length_m: 2000", "length_m: 2100")
    os.utime(study / "project.yaml", (0, 0))
    foreseen = started(snakemake(study, "-n", "results/summary.json"))
    assert foreseen == {
        "operation",
        "mains",
        "pumps",
        "storage",
        "transients",
        "treatment",
        "works",
        "estimate",
        "variants",
        "summary",
    }
    assert published(study) == before
    assert started(snakemake(study, "results/summary.json")) == foreseen
    assert read_summary(study)["mains"]["M"]["length_m"] == 2100
    assert "Nothing to be done" in snakemake(study, "-n", "results/summary.json")


@pytest.mark.slow
def test_a_result_that_is_altered_is_published_again_each_time(study):
    before = published(study)
    for _ in range(2):
        (study / "results" / "memo.pdf").write_text("altered")
        assert started(snakemake(study, "results/memo.pdf")) == set()
        assert published(study) == before


def test_a_forced_step_reruns_what_follows_it(study):
    before = published(study)
    assert started(snakemake(study, "-n", "-R", "demand")) == RULES.keys() - {
        "word",
        "distribution",
        "irrigation",
        "irrigation_source",
    }
    aep("run", study, "--only", "summary", "--", "-R", "pumps")
    journal = json.loads((study / ".aep" / "last-run.json").read_bytes())
    assert {"pumps M", "transients M", "works", "estimate", "summary"} <= journal.keys()
    assert set(journal.values()) == {"computed"}
    assert "mains M" not in journal
    assert published(study) == before


def test_the_report_holds_the_results(study):
    snakemake(study, "--report", study / "report.zip")
    with zipfile.ZipFile(study / "report.zip") as report:
        held = {Path(name).name: report.read(name) for name in report.namelist()}
    assert all(held[name] == published(study)[name] for name in ("memo.pdf", "tables.xlsx", "summary.json"))


def test_the_manuals_new_step_runs_as_written(tmp_path):
    product = tmp_path / "product"
    for name in ("aep_steps", "config", "rules", "templates"):
        shutil.copytree(ROOT / name, product / name)
    shutil.copy(ROOT / "Snakefile", product)
    files = dict(re.findall(r"^`(\S*meters\S*)`[^\n]*\n\n```\w+\n(.*?)```", MANUAL, re.M | re.S))
    for name, text in (files | {"aep_steps/meters/__init__.py": ""}).items():
        (product / name).parent.mkdir(exist_ok=True)
        (product / name).write_text(text, encoding="utf-8")
    edit(product / "Snakefile", 'include: "rules/report', 'include: "rules/meters.smk"\ninclude: "rules/report')
    edit(product / "rules" / "report.smk", "rules.demand,", "rules.demand, rules.meters,")
    folder = write_study(tmp_path / "s", DEMAND)
    aep("run", folder, cwd=product)
    assert read_summary(folder)["meters"] == {"count": 200}
    assert any("Il faut 200 compteurs" in page.extract_text() for page in PdfReader(folder / "results/memo.pdf").pages)
