"""Rerun exactly what a change touches, and leave nothing stale or half written."""

import os
import random
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import aep, copy_example, edit, load, one_main, published, read_summary, write_study

from aep_steps.project.bundle import ROOT
from aep_steps.workflow.study import OpenStudy

SMALL = one_main("gravity", 150, 100)


def run(folder, *flags, **options):
    """The jobs that Snakemake started: a step, and the start of its line's name."""
    log = folder / ".aep" / "snakemake.log"
    log.unlink(missing_ok=True)
    aep("run", folder, *flags, **options)
    outputs = re.findall(
        r"output: \.aep/steps/(\w+)(?:[^\s,]*/(\w+)_\w{8}\.json)?", log.read_text() if log.exists() else ""
    )
    return {" ".join(filter(None, output)) for output in outputs}


def slow_work(folder):
    """Each entry is named by a key of its arguments, and is written only when it is computed."""
    files = (folder / ".aep" / "slow").rglob("*")
    return {(path, path.stat().st_mtime_ns) for path in files if path.is_file()}


def figures(folder, **options):
    return run(folder, "--only", "summary", **options)


@pytest.fixture(scope="module")
def computed(tmp_path_factory):
    folder = copy_example("ain-bessam", tmp_path_factory.mktemp("computed") / "s")
    figures(folder)
    return folder


@pytest.fixture
def study(computed, tmp_path):
    return Path(shutil.copytree(computed, tmp_path / "s"))


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    folder = write_study(tmp_path_factory.mktemp("printed") / "s", SMALL)
    run(folder)
    return folder


@pytest.fixture
def small(printed, tmp_path):
    return Path(shutil.copytree(printed, tmp_path / "small"))


def line(name):
    return {f"mains {name}"}


def test_saving_a_file_unchanged_or_in_another_form_reruns_nothing(study):
    table = study / "facilities.csv"
    table.write_bytes(table.read_text(encoding="utf-8").replace(",", ";").encode("utf-16"))
    edit(study / "project.yaml", "format: 1", "# a comment\nformat: 1")
    assert figures(study) == set()


def test_a_length_reruns_that_main_and_what_depends_on_it(study):
    edit(study / "project.yaml", "length_m: 570", "length_m: 600")
    said = aep("status", study)
    assert "adduction.mains.AB7-SR.length_m: 570 → 600  (project.yaml)" in said
    assert "Transmission mains (AB7-SR); " in said
    assert not any(word in said for word in ("SR-R", "Demand", "{", "["))
    assert len(said.splitlines()) == 4
    after = {"storage", "treatment", "variants", "works", "estimate", "operation", "summary"}
    assert figures(study) == line("ab7_sr") | after


def test_a_slow_step_is_not_computed_again_where_a_change_has_no_effect(study):
    before = slow_work(study)
    edit(study / "project.yaml", "population: 6371", "population: 6500")
    assert line("sr_r") | line("r_ce") < figures(study)
    assert {path.parent.stem[:-9] for path, _ in slow_work(study) - before} == {"r_ce"}


def _without_records(folder):
    shutil.rmtree(folder / ".snakemake")


def _with_a_false_artefact(folder):
    edit(folder / ".aep" / "steps" / "demand.json", '"max_day_m3d":', '"max_day_m3d":1')


def _dated_in_the_future_without_records(folder):
    shutil.rmtree(folder / ".snakemake" / "metadata")
    for path in folder.rglob("*"):
        os.utime(path, (4e9, 4e9))


def _half_run_then_dated_backwards(folder):
    aep("run", folder, "--only", "mains")
    for rank, path in enumerate(sorted(folder.rglob("*"), key=lambda path: path.stat().st_mtime_ns)):
        os.utime(path, (1.5e9 - rank, 1.5e9 - rank))


def _with_the_artefacts_of_an_earlier_run(folder):
    kept = shutil.copytree(folder / ".aep", folder.parent / "backup")
    figures(folder)
    shutil.rmtree(folder / "results")
    shutil.copytree(kept, folder / ".aep", dirs_exist_ok=True)


@pytest.fixture(scope="module")
def longer(tmp_path_factory):
    folder = copy_example("ain-bessam", tmp_path_factory.mktemp("longer") / "s")
    edit(folder / "project.yaml", "length_m: 570", "length_m: 600")
    figures(folder)
    return published(folder)


@pytest.mark.parametrize(
    "mishap",
    [
        _without_records,
        _with_a_false_artefact,
        _dated_in_the_future_without_records,
        _half_run_then_dated_backwards,
        _with_the_artefacts_of_an_earlier_run,
    ],
)
def test_no_result_is_stale_whatever_befalls_the_cache(study, longer, mishap):
    edit(study / "project.yaml", "length_m: 570", "length_m: 600")
    mishap(study)
    figures(study)
    assert published(study) == longer


def test_the_order_of_the_networks_is_an_input(tmp_path):
    model = "[JUNCTIONS]\nA 10 1\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 9 200 120\n[OPTIONS]\nUNITS LPS\n"
    for names in ("ab", "ba"):
        networks = [{"id": name, "inp": "m.inp"} for name in names]
        figures(write_study(tmp_path, {"distribution": {"networks": networks}}, {"m.inp": model}))
        assert list(read_summary(tmp_path)["networks"]) == list(names)


def test_an_older_file_copied_over_an_input_is_seen(study):
    before = read_summary(study)
    edit(study / "iron-pn25.csv", ",11950", ",19950")
    os.utime(study / "iron-pn25.csv", (1e9, 1e9))
    assert "mains sr_r" in figures(study)
    assert (before["mains"]["SR-R"]["dn"], read_summary(study)["mains"]["SR-R"]["dn"]) == (800, 600)


@pytest.mark.slow
def test_a_large_input_is_seen_and_a_removed_network_leaves_nothing(tmp_path):
    model = (
        "[JUNCTIONS]\nA 10 1\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 9 200 120\n[OPTIONS]\nUNITS LPS\n"
        + ";padding\n" * 200_000
    )
    folder = write_study(tmp_path, {"distribution": {"networks": [{"id": "a/b", "inp": "m.inp"}]}}, {"m.inp": model})
    figures(folder)
    stamp = (folder / "m.inp").stat().st_mtime_ns
    edit(folder / "m.inp", "R 50", "R 60")
    os.utime(folder / "m.inp", ns=(stamp, stamp))
    assert figures(folder) == {"distribution a_b", "summary"}
    assert read_summary(folder)["networks"]["a/b"]["nodes"]["A"]["pressure_m"] == pytest.approx(50, abs=0.01)
    (folder / "results" / "networks" / "mine.inp").write_text("the user's own")
    figures(write_study(folder, {}))
    assert [name for name in published(folder) if "/" in name] == ["networks/mine.inp"]


def test_a_removed_main_leaves_nothing(study):
    edit(study / "project.yaml", "    - {id: AB6-SR", "#")
    before = slow_work(study)
    figures(study)
    assert not any(path.parent.name.startswith(("ab7_sr", "sr_r")) for path, _ in slow_work(study) - before)
    assert "AB6-SR" not in read_summary(study)["mains"]
    assert not list(study.rglob("*ab6*"))


def test_a_title_reruns_only_what_prints_it_and_gives_the_bytes_of_a_fresh_run(small, tmp_path):
    edit(small / "project.yaml", "title: Essai", "title: Autre")
    assert run(small) == {"memo", "drawings m", "tender"}
    fresh = write_study(tmp_path / "ailleurs é", SMALL | {"study": {"title": "Autre"}})
    run(
        fresh,
        "--cores",
        1,
        env=os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "TZ": "Asia/Tokyo"},
    )
    assert published(small) == published(fresh)


def test_an_outdated_memo_goes_when_only_the_figures_are_asked_for(small):
    figures(small)
    assert "memo.pdf" in published(small)
    edit(small / "project.yaml", "length_m: 2000", "length_m: 2100")
    figures(small)
    assert not {"memo.pdf", "tables.xlsx", "drawings/M.dxf"} & published(small).keys()


def test_damaged_results_and_a_damaged_cache_are_mended(small):
    before = published(small)
    (small / "results" / "tables.xlsx").unlink()
    for pattern in ("steps/mains/*/*.json", "slow/*/*/*/*", "pages/[0-3]*"):
        for cached in (small / ".aep").glob(pattern):
            cached.write_bytes(cached.read_bytes().replace(b"1", b"2"))
    assert "mains m" in run(small)
    assert published(small) == before


@pytest.mark.slow
def test_the_products_own_templates_defaults_and_code_are_inputs(small, tmp_path):
    product = tmp_path / "product"
    for name in ("aep_steps", "config", "profiles", "rules", "templates"):
        shutil.copytree(ROOT / name, product / name)
    shutil.copy(ROOT / "Snakefile", product)
    assert run(small, cwd=product) == set()
    edit(product / "templates" / "memo.css", "19pt", "20pt")
    assert run(small, cwd=product) == {"memo", "workbook", "drawings m", "maps", "tender"}
    edit(product / "config" / "defaults" / "economics.yaml", "interest_pct: 8", "interest_pct: 4")
    cost = read_summary(small)["mains"]["M"]["annual_cost"]
    assert "mains m" in figures(small, cwd=product)
    assert read_summary(small)["mains"]["M"]["annual_cost"] == pytest.approx(cost * 0.05783 / 0.08883, rel=1e-3)
    edit(
        product / "aep_steps" / "storage" / "step.py",
        "    return StorageResult(",
        "    1 / 0\n    return StorageResult(",
    )
    before = published(small)
    assert "`storage` could not finish" in aep("run", small, cwd=product, status=2)
    assert published(small) == before


EDITS = [
    ("project.yaml", "length_m: 3500", "length_m: {}", (1000, 5000)),
    ("project.yaml", "population: 46611", "population: {}", (30_000, 50_000)),
    ("project.yaml", "life_years: 25", "life_years: {}", (10, 50)),
    ("project.yaml", "existing_m3: 2000", "existing_m3: {}", (0, 4000)),
    ("project.yaml", "dynamic_depth_m: 81", "dynamic_depth_m: {}", (40, 90)),
    ("profile-SR-R.csv", "1050,722.5", "1050,{}", (710, 745)),
    ("iron-pn25.csv", ",4170", ",{}", (3100, 5500)),
]


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.slow
def test_reruns_equal_fresh_runs_over_random_edits(study, tmp_path, seed):
    generator = random.Random(seed)
    fresh = copy_example("ain-bessam", tmp_path / "fresh")
    for name, old, new, span in generator.sample(EDITS, 4):
        typed = new.format(generator.randint(*span))
        for folder in (study, fresh):
            edit(folder / name, old, typed)
        figures(study)
    figures(fresh)
    assert published(study) == published(fresh)


@pytest.mark.slow
def test_a_killed_run_leaves_results_whole_and_the_next_one_recovers(small):
    before = published(small)
    edit(small / "project.yaml", "length_m: 2000", "length_m: 2500")
    with subprocess.Popen(
        [sys.executable, "-m", "aep_steps", "run", small], stdout=subprocess.PIPE, text=True
    ) as process:
        assert any("summary" in said for said in process.stdout)
        time.sleep(0.5)
        process.send_signal(signal.SIGKILL)
    assert published(small) == before
    assert "memo" in run(small)
    assert read_summary(small)["mains"]["M"]["length_m"] == 2500


def test_a_second_run_is_turned_away(study):
    with OpenStudy(load(study)).locked():
        assert "another run" in aep("run", study, status=2)


@pytest.mark.slow
def test_one_failing_study_does_not_stop_the_others(tmp_path):
    bad, good = write_study(tmp_path / "bad", {"tank": []}), write_study(tmp_path / "good", SMALL)
    assert "1 of 2 studies could not run" in aep("run", bad, good, "--only", "summary", status=2)
    assert "M" in read_summary(good)["mains"]


def test_a_dry_run_goes_to_snakemake_and_writes_no_result(tmp_path):
    assert "transients" in aep("run", write_study(tmp_path, SMALL), "--", "--dry-run")
    assert not (tmp_path / "results").exists()


@pytest.mark.slow
def test_plain_snakemake_gives_the_same_results(printed, tmp_path):
    folder = write_study(tmp_path, SMALL)
    subprocess.run([sys.executable, "-m", "snakemake", "-c2", "-d", folder], cwd=ROOT, check=True, capture_output=True)
    assert published(folder) == published(printed)


@pytest.mark.slow
def test_a_run_through_a_cluster_executor(tmp_path):
    zones = [{"id": "Z", "population": 1000, "census_year": 2030, "growth_pct": 0, "dotation_lpd": 100}]
    folder = write_study(tmp_path / "s", {"demand": {"horizons": [2030], "zones": zones}})
    submit = tmp_path / "submit"
    submit.write_text(f'#!/bin/sh\necho "$1" >> {tmp_path}/submitted\nsh "$1" >&2\necho 1\n')
    submit.chmod(0o755)
    flags = [
        "--executor",
        "cluster-generic",
        "--cluster-generic-submit-cmd",
        submit,
        "--jobs",
        2,
        "--seconds-between-status-checks",
        1,
    ]
    aep("run", folder, "--only", "summary", "--", *flags)
    assert len((tmp_path / "submitted").read_text().splitlines()) == 2
    assert read_summary(folder)["demand"]["horizons"]["2030"]["average_m3d"] == pytest.approx(120)
