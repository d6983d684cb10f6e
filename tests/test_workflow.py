"""The rules as a Snakemake user meets them."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from pypdf import PdfReader
from support import aep, copy_example, edit, one_main, published, read_summary, summary, write_study

from aep_steps.core.hashes import plain
from aep_steps.project.bundle import EXAMPLES, ROOT

ZONES = [{"id": "Z", "population": 1000, "census_year": 2030, "growth_pct": 0, "dotation_lpd": 100}]
DEMAND = {"demand": {"horizons": [2030], "zones": ZONES}}
STUDY = one_main("gravity", 150, 100) | DEMAND
STUDY["tanks"][0]["serves"] = ["Z"]
MANUAL = (ROOT / "docs" / "development.md").read_text(encoding="utf-8")


def snakemake(folder, *arguments, status=0):
    command = [sys.executable, "-m", "snakemake", "-c2", "-d", folder, *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == status, done.stderr
    return done.stdout + done.stderr


def started(said):
    return set(re.findall(r"output: \.aep/steps/(\w+)", said))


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


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    """A study that has every step, and two variants."""
    folder = copy_example("oued-zitoun", tmp_path_factory.mktemp("whole") / "s")
    return folder, snakemake(folder, "results/summary.json")


def test_the_rules_give_what_the_tests_compute_in_memory(whole):
    assert read_summary(whole[0]) == plain(summary(EXAMPLES / "oued-zitoun"))


def test_the_manual_shows_the_graph_of_the_rules(whole):
    drawn = {step: set(reads.split(" & ")) for reads, step in re.findall(r"^    (.+) --> (\w+)$", MANUAL, re.M)}
    jobs = re.findall(r"input: (.*)\n +output: \.aep/steps/(\w+)", whole[1] + snakemake(whole[0], "-n", "drawings"))
    run = {}
    for inputs, step in jobs:
        run.setdefault(step, set()).update(re.findall(r"\.aep/steps/(\w+)", inputs))
    assert run.pop("summary") == steps_in(whole[0])
    assert drawn == run


def test_each_step_is_a_target_and_publishes_what_it_needs(printed, tmp_path):
    folder = write_study(tmp_path, STUDY)
    assert started(snakemake(folder, "demand")) == steps_in(folder) == {"demand"}
    assert started(snakemake(folder, "transients")) == {"flows", "mains"}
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
        "storage",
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
        said = snakemake(study, "results/memo.pdf")
        assert started(said) == set()
        assert "kept as results/memo.edited.pdf" in said
        assert published(study) == before | {"memo.edited.pdf": b"altered"}


def test_results_that_came_without_their_cache_are_not_taken_for_fresh(study):
    for hidden in (".aep", ".snakemake"):
        shutil.rmtree(study / hidden)
    edit(study / "project.yaml", "length_m: 2000", "length_m: 2100")
    os.utime(study / "results" / "summary.json", (4e9, 4e9))
    assert "dated in the future" in snakemake(study, "results/summary.json", status=1)
    os.utime(study / "results" / "summary.json")
    snakemake(study, "results/summary.json")
    assert read_summary(study)["mains"]["M"]["length_m"] == 2100


def test_several_steps_are_targets_at_once(study):
    edit(study / "project.yaml", "length_m: 2000", "length_m: 2100")
    assert started(snakemake(study, "demand", "storage")) == {"mains", "storage"}
    assert steps_in(study) == {"demand", "flows", "mains", "pumps", "storage"}


def test_a_forced_step_really_computes_and_reruns_what_follows_it(study):
    before, [kept] = published(study), (study / ".aep" / "slow" / "mains").glob("*/*/*")
    written = kept.stat().st_mtime
    assert {"demand", "mains", "memo"} < started(snakemake(study, "-n", "-R", "compute_demand"))
    aep("run", study, "--only", "summary", "--", "-R", "design_line")
    forced = started((study / ".aep" / "snakemake.log").read_text())
    assert {"mains", "works", "estimate", "summary"} <= forced
    assert "flows" not in forced
    assert kept.stat().st_mtime != written
    assert published(study) == before


def test_the_report_holds_the_results(study):
    snakemake(study, "--report", study / "report.zip")
    with zipfile.ZipFile(study / "report.zip") as report:
        held = {Path(name).name: report.read(name) for name in report.namelist()}
    assert all(held[name] == published(study)[name] for name in ("memo.pdf", "tables.xlsx", "summary.json"))


@pytest.mark.slow
def test_a_report_asked_of_aep_is_of_todays_inputs(study):
    edit(study / "project.yaml", "length_m: 2000", "length_m: 2100")
    aep("run", study, "--only", "summary", "--", "--report", "report.zip")
    with zipfile.ZipFile(study / "report.zip") as report:
        [name] = [name for name in report.namelist() if name.endswith("summary.json")]
        assert b'"length_m": 2100' in report.read(name)


def test_the_manuals_new_step_runs_as_written(tmp_path):
    product = tmp_path / "product"
    for name in ("aep_steps", "config", "profiles", "rules", "templates"):
        shutil.copytree(ROOT / name, product / name)
    shutil.copy(ROOT / "Snakefile", product)
    files = dict(re.findall(r"^`(\S*meters\S*)`[^\n]*\n\n```\w+\n(.*?)```", MANUAL, re.M | re.S))
    for name, text in (files | {"aep_steps/meters/__init__.py": ""}).items():
        (product / name).parent.mkdir(exist_ok=True)
        (product / name).write_text(text, encoding="utf-8")
    edit(product / "Snakefile", 'include: "rules/estimate', 'include: "rules/meters.smk"\ninclude: "rules/estimate')
    edit(product / "Snakefile", '"demand": DEMAND,', '"demand": DEMAND, "meters": METERS,')
    folder = write_study(tmp_path / "s", DEMAND)
    aep("run", folder, cwd=product)
    assert read_summary(folder)["meters"] == {"count": 200}
    assert any("Il faut 200 compteurs" in page.extract_text() for page in PdfReader(folder / "results/memo.pdf").pages)
