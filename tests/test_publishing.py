"""Nothing that a user made is lost, and results/ is always of one state."""

import errno
import shutil
from contextlib import chdir
from pathlib import Path

import pytest
from support import aep, edit, load, one_main, published, read_summary, write_study

from aep_steps.core.files import replace_together
from aep_steps.project.errors import InputError
from aep_steps.workflow.publishing import publish
from aep_steps.workflow.request import Request


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = write_study(tmp_path_factory.mktemp("issued") / "s", one_main("gravity", 150, 100))
    aep("run", folder, "--word")
    return folder


@pytest.fixture
def study(issued, tmp_path):
    return Path(shutil.copytree(issued, tmp_path / "s"))


def lengthen(study, old=2000):
    edit(study / "project.yaml", f"length_m: {old}", f"length_m: {old + 100}")


def test_an_edited_result_is_kept_whether_the_run_removes_it_or_replaces_it(study):
    results = study / "results"
    (results / "memo.docx").write_text("my memo")
    (results / "summary.json").write_text("my figures")
    (results / "notes.txt").write_text("my notes")
    lengthen(study)
    assert "edited in results/: memo.docx, summary.json" in aep("status", study)
    said = aep("run", study, "--only", "summary")
    assert "results/memo.docx was not as this product wrote it. It is kept as results/memo.edited.docx" in said
    (results / "summary.json").write_text("other figures")
    lengthen(study, 2100)
    assert "summary.edited-2.json" in aep("run", study, "--only", "summary")
    mine = {name: data for name, data in published(study).items() if "edited" in name or name == "notes.txt"}
    assert mine == {
        "memo.edited.docx": b"my memo",
        "summary.edited.json": b"my figures",
        "summary.edited-2.json": b"other figures",
        "notes.txt": b"my notes",
    }
    assert not (results / "memo.docx").exists()
    assert read_summary(study)["mains"]["M"]["length_m"] == 2200


def test_an_edited_result_of_an_unchanged_study_is_kept_and_the_others_stay(study):
    before = published(study)
    (study / "results" / "tender.xlsx").write_text("my prices")
    assert "tender.edited.xlsx" in aep("run", study, "--only", "summary")
    assert published(study)["memo.docx"] == before["memo.docx"]
    aep("run", study, "--word")
    assert published(study) == before | {"tender.edited.xlsx": b"my prices"}


def test_a_file_that_no_manifest_lists_is_not_overwritten(tmp_path):
    folder = write_study(tmp_path, one_main("gravity", 150, 100), {"results/scheme.inp": "my own model"})
    assert "scheme.edited.inp" in aep("run", folder, "--only", "summary")
    assert published(folder)["scheme.edited.inp"] == b"my own model"


def test_without_a_manifest_no_outdated_result_keeps_its_name(study):
    before = published(study)
    (study / "results" / "manifest.json").unlink()
    lengthen(study)
    assert aep("run", study, "--only", "summary").count("manifest.json is missing") == 1
    after = published(study)
    assert not {"memo.pdf", "memo.docx", "tender.xlsx", "drawings/M.dxf"} & after.keys()
    assert after["memo.edited.docx"] == before["memo.docx"]


def test_the_user_is_told_when_an_outdated_word_memo_goes(study):
    lengthen(study)
    assert "memo.docx was out of date, and is removed" in aep("run", study, "--only", "flows")


def publish_figures(study):
    with chdir(study):
        return publish(Request(load(study), "summary"), {".aep/steps/summary/results/summary.json": "all"})


@pytest.mark.parametrize("locked", ["inputs.json", "tables.xlsx", "tender.xlsx", "manifest.json"])
def test_a_locked_result_is_named_and_every_file_stays_as_it_was(study, monkeypatch, locked):
    (study / "results" / "memo.docx").write_text("my memo")
    before, replace, unlink = published(study), Path.replace, Path.unlink

    def refuse(path):
        if path.name == locked:
            raise PermissionError(errno.EACCES, "The process cannot access the file")

    lengthen(study)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", lambda path, target: refuse(target) or replace(path, target))
        patch.setattr(Path, "unlink", lambda path, **options: refuse(path) or unlink(path, **options))
        with pytest.raises(InputError, match=f"results/{locked} cannot be replaced.* Close it"):
            publish_figures(study)
    assert published(study) == before
    assert "kept as results/memo.edited.docx" in publish_figures(study)[0]


@pytest.mark.parametrize("moves", [1, 2, 4, 12])
def test_after_a_kill_among_the_renames_our_files_are_not_taken_for_the_users(study, monkeypatch, moves):
    replace, made = Path.replace, []

    def dying(path, target):
        if len(made) == moves or (made and target.name == "manifest.json"):
            raise KeyboardInterrupt
        made.append(replace(path, target))

    lengthen(study)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", dying)
        with pytest.raises(KeyboardInterrupt):
            publish_figures(study)
    assert not any("kept" in notice for notice in publish_figures(study))
    assert published(study).keys() == {"inputs.json", "manifest.json", "summary.json"}


def test_a_full_disk_changes_no_file(tmp_path, monkeypatch):
    write, written, paths = Path.write_bytes, [], [tmp_path / name for name in "abcd"]
    for path in paths:
        path.write_text("earlier")

    def until_full(path, data):
        written.append(write(path, data if len(written) < 5 else data[:2]))
        if len(written) > 5:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", until_full)
    with pytest.raises(OSError, match="No space"):
        replace_together([(path, b"later") for path in paths])
    assert {path: path.read_text() for path in tmp_path.iterdir()} == dict.fromkeys(paths, "earlier")
