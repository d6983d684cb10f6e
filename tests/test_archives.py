"""Differences between issues, and archives that replay."""

import hashlib
import json
import shutil
import zipfile
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader
from support import aep, copy_example, dossier, edit, load, one_main, write_study

from aep_steps.cli.commands import verify
from aep_steps.dossier.tables import consequences
from aep_steps.project.edition import Edition
from aep_steps.report.outline.contents import Imprint, Outline
from aep_steps.report.outline.revision import revision_of
from aep_steps.workflow.releases import corrections, legacy

FORMAT_1 = Path(__file__).parent / "archives" / "format-1.zip"
released = pytest.mark.parametrize("issue", sorted(FORMAT_1.parent.glob("oued-zitoun-*.zip")), ids=lambda p: p.stem)
SIZES = "dn,bore_mm,price_per_m\n100,100,50\n150,150,80\n200,200,120\n"


def study_at(folder, **changes):
    study = one_main("gravity", 150, 100) | {"catalogues": {"steel": "../common/sizes.csv"}} | changes
    return write_study(folder, study, {"../common/sizes.csv": SIZES})


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    """Of a study that no longer exists, with an input from outside its folder."""
    home = tmp_path_factory.mktemp("archive")
    aep("archive", study_at(home / "work" / "s", study={"title": "Essai", "revision": "A"}), "-o", home / "a.zip")
    shutil.rmtree(home / "work")
    return home / "a.zip"


def altered(archive, target, changes, resealed):
    with zipfile.ZipFile(archive) as package:
        members = {name: package.read(name) for name in package.namelist()}
    members |= {name: change(members.get(name, b"")) for name, change in changes.items()}
    if resealed:
        del members["SHA256SUMS"]
        members["SHA256SUMS"] = "".join(
            f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in members.items()
        )
    with zipfile.ZipFile(target, "w") as package:
        for name, data in members.items():
            package.writestr(name, data)
    return target


def test_an_archive_holds_everything_and_replays(archive):
    with zipfile.ZipFile(archive) as package:
        assert {"README.txt", "study/project.yaml", "study/results/memo.pdf", "config/defaults/demand.yaml"} <= set(
            package.namelist()
        )
        moved = json.loads(package.read("archive.json"))["relocations"]["../common/sizes.csv"]
        assert package.read(f"study/{moved}").decode() == SIZES
        assert b"\nsnakemake==" in package.read("requirements.txt")
    assert "the replay gives the same" in aep("verify", archive)


def test_a_format_1_archive_replays_for_ever():
    assert "the replay gives the same" in aep("verify", FORMAT_1)


@released
def test_an_archive_of_each_release_verifies(issue):
    assert "the replay gives the same" in aep("verify", issue)


@released
def test_an_archive_of_each_release_can_be_compared(issue, archive):
    assert "study.revision: B → A" in aep("diff", issue, archive)


@released
def test_an_archive_of_each_release_can_be_the_previous_issue(issue, tmp_path):
    folder = copy_example("ain-bessam", tmp_path / "s")
    shutil.copy(issue, folder / "before.zip")
    edit(folder / "project.yaml", "language: fr", "language: en\n  previous: before.zip")
    loaded, results = load(folder), dossier(folder)
    revision = revision_of(loaded.attachments.previous, loaded.study, {}, results)
    assert "Mains A1" in {row.subject for row in revision.consequences}
    parts = Outline(loaded.study, results, loaded.attachments, revision, Imprint()).parts()
    assert any("compared with revision B" in part.html for part in parts)


@pytest.mark.slow
def test_an_archive_whose_previous_issue_is_a_folder_verifies(tmp_path):
    aep("run", study_at(tmp_path / "work" / "first"), "--only", "summary")
    second = study_at(tmp_path / "work" / "second", study={"title": "Essai", "previous": "../first"})
    aep("archive", second, "-o", tmp_path / "second.zip")
    assert "the replay gives the same" in aep("verify", tmp_path / "second.zip")


def as_of_0_0_1(archive, target, changes):
    older = {"archive.json": lambda data: json.dumps(json.loads(data) | {"aep_dossier": "0.0.1"}).encode()}
    return altered(archive, target, older | changes, resealed=True)


def inject(monkeypatch, folder, module, constant, content):
    (folder / constant).write_text(yaml.safe_dump(content))
    monkeypatch.setattr(module, constant, folder / constant)


def with_figures(**figures):
    def change(data):
        summary = json.loads(data)
        summary["mains"]["M"] |= figures
        return json.dumps(summary).encode()

    return {"study/results/summary.json": change}


def test_a_default_that_the_archive_lacks_takes_its_legacy_value(archive, tmp_path, monkeypatch, capsys):
    inject(monkeypatch, tmp_path, legacy, "LEGACY", {"0.1.0": {"defaults/economics.yaml": {"interest_pct": 5}}})
    lacking = {"config/defaults/economics.yaml": lambda data: data.replace(b"interest_pct: 8", b"")}
    assert verify(as_of_0_0_1(archive, tmp_path / "a.zip", lacking)) == 1
    assert "DIFFERS mains/M/annual_cost" in capsys.readouterr().out


def test_a_known_correction_is_told_from_tampering(archive, tmp_path, monkeypatch, capsys):
    entry = {"release": "0.1.0", "reason": "Losses were wrong.", "moves": ["mains/{main}/head_loss_m"]}
    inject(monkeypatch, tmp_path, corrections, "CORRECTIONS", [entry | {"then": ["mains/{main}/residual_head_m"]}])
    assert verify(as_of_0_0_1(archive, tmp_path / "a.zip", with_figures(head_loss_m=1, residual_head_m=2))) == 0
    heading, first, second, verdict = capsys.readouterr().out.splitlines()
    assert heading == "CORRECTED in 0.1.0: Losses were wrong."
    assert first.startswith("  mains/M/head_loss_m: archived 1, replayed ")
    assert second.startswith("  mains/M/residual_head_m: archived 2, replayed ")
    assert "but for 2 that known corrections explain" in verdict

    excuse = yaml.safe_dump([entry | {"moves": ["mains/M/dn"]}]).encode()
    changes = with_figures(head_loss_m=1, dn=100) | {"config/corrections.yaml": lambda _: excuse}
    assert verify(as_of_0_0_1(archive, tmp_path / "b.zip", changes)) == 1
    said = capsys.readouterr().out
    assert "DIFFERS mains/M/dn: archived 100, replayed 150" in said
    assert "1 figures differ, besides 1 that known corrections explain" in said


def test_a_damaged_file_is_named(archive, tmp_path):
    damaged = altered(archive, tmp_path / "a.zip", {"study/results/memo.pdf": lambda data: data[:-1]}, resealed=False)
    assert "study/results/memo.pdf: its checksum differs" in aep("verify", damaged, status=1)


def test_the_replay_uses_the_archived_defaults_and_names_each_figure(archive, tmp_path):
    changes = {"config/defaults/economics.yaml": lambda data: data.replace(b"interest_pct: 8", b"interest_pct: 5")}
    said = aep("verify", altered(archive, tmp_path / "a.zip", changes, resealed=True), status=1)
    assert "DIFFERS mains/M/annual_cost" in said
    assert "velocity_ms" not in said


@pytest.mark.parametrize("name", ["../escaped", "study/../../escaped", "{}/escaped", "study\\..\\..\\escaped"])
def test_no_name_leads_out_of_the_scratch_folder(archive, tmp_path, name):
    crafted = altered(archive, tmp_path / "a.zip", {name.format(tmp_path): lambda _: b"x"}, resealed=True)
    assert "unsafe name" in aep("verify", crafted, status=2)
    assert not (tmp_path / "escaped").exists()


def test_a_replay_reads_nothing_outside_the_archive(archive, tmp_path):
    (tmp_path / "sizes.csv").write_text(SIZES)
    changes = {"study/project.yaml": lambda data: data.replace(b"../common", bytes(tmp_path))}
    assert "is not in the archive" in aep(
        "verify", altered(archive, tmp_path / "a.zip", changes, resealed=True), status=2
    )


def test_what_is_no_archive_is_refused_and_never_overwritten(tmp_path):
    (tmp_path / "notes.zip").write_text("notes")
    assert "cannot be read as a zip" in aep("verify", tmp_path / "notes.zip", status=2)
    assert "is not an archive" in aep("archive", study_at(tmp_path / "s"), "-o", tmp_path / "notes.zip", status=2)


def test_diff_gives_inputs_and_consequences_without_touching_the_study(archive, tmp_path):
    folder = study_at(tmp_path / "s", study={"title": "Essai", "revision": "A"})
    assert aep("diff", archive, folder).strip() == "No difference."
    edit(folder / "project.yaml", "length_m: 2000", "length_m: 6000")
    said = aep("diff", archive, folder)
    assert "adduction.mains.M.length_m: 2000 → 6000" in said
    assert "Mains M, DN: 150 → 200" in said
    assert [path.name for path in folder.iterdir()] == ["project.yaml"]


@pytest.mark.slow
def test_a_study_that_names_its_previous_issue_tells_what_moved(archive, tmp_path):
    folder = study_at(tmp_path / "s", study={"title": "Essai", "language": "en", "previous": str(archive)})
    edit(folder / "project.yaml", "length_m: 2000", "length_m: 6000")
    aep("archive", folder)
    pages = (" ".join(page.extract_text().split()) for page in PdfReader(folder / "results" / "memo.pdf").pages)
    page = next(text for text in pages if "compared with revision A" in text)
    assert all(piece in page for piece in ("Length 2,000 m 6,000 m", "Mains M DN 150 200"))
    assert "the same" in aep("verify", tmp_path / "s.zip")


def test_a_network_that_comes_is_listed_once_however_much_else_changes():
    def edition(dn, networks):
        return Edition({}, {"mains": {f"M{n}": {"dn": dn} for n in range(300)}, "networks": networks})

    changes = consequences(edition(100, {}), edition(150, {"N": {"cost": 1, "pipes": {}, "boosters": {}}}))
    assert [change.path for change in changes if change.path[0] == "networks"] == [("networks", "N")]
