"""Bring results/ into line with the artefacts: every file, or none."""

import json
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from aep_steps.core.files import file_names, stage, write_atomically
from aep_steps.core.hashes import checksum, readable_json
from aep_steps.workflow.job import Job
from aep_steps.workflow.plan import Plan

RESULTS = Path("results")
MANIFEST = "manifest.json"
_SINGLE_FILES = {"summary": "summary.json", "memo": "memo.pdf", "workbook": "tables.xlsx"}


@dataclass(frozen=True)
class Manifest:
    """The files of results/ that are the product's own. It touches no other."""

    figures: str | None = None
    dossier: str | None = None
    files: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, folder: Path) -> "Manifest":
        with suppress(OSError, ValueError, TypeError, AttributeError):
            manifest = cls(**json.loads((folder / RESULTS / MANIFEST).read_bytes()))
            if not any(
                PurePosixPath(name).is_absolute() or ".." in PurePosixPath(name).parts
                for name, _ in manifest.files.items()
            ):
                return manifest
        return cls()

    def altered(self, folder: Path) -> list[str]:
        return [name for name, known in self.files.items() if _checksum_of(folder / RESULTS / name) != known]


def _checksum_of(path: Path) -> str | None:
    return checksum(path.read_bytes()) if path.is_file() else None


def is_published(plan: Plan) -> bool:
    folder = plan.loaded.files.folder
    manifest = Manifest.of(folder)
    if manifest.figures != plan.key(False) or manifest.altered(folder):
        return False
    # A memo that a change of template has outdated must go, even when the figures alone are asked for.
    return manifest.dossier == plan.key(True) if manifest.dossier or plan.with_memo else True


def _files_of(job: Job, network_names: dict[str, str]) -> dict[str, bytes]:
    data = job.path.read_bytes()
    if job.rule in _SINGLE_FILES:
        return {_SINGLE_FILES[job.rule]: data}
    if job.prints:
        return {f"{job.rule}/{name}": text.encode() for name, text in json.loads(data).items()}
    files = {f"steps/{job.rule}.json" if job.stem == "all" else f"steps/{job.rule}/{job.stem}.json": data}
    if job.rule == "distribution":
        files[f"networks/{network_names[job.subject]}.inp"] = json.loads(data)["model"].encode("latin-1")
    return files


def _remove(name: str) -> None:
    path = RESULTS / name
    if path.parent.resolve().is_relative_to(RESULTS.resolve()):
        path.unlink(missing_ok=True)
        with suppress(OSError):
            for parent in list(path.parents)[:-2]:
                parent.rmdir()


def publish(plan: Plan) -> None:
    """From the study's folder. Everything is written beside its place first, so a full disk changes nothing."""
    names = file_names([job.subject for job in plan.jobs if job.rule == "distribution"])
    files = {name: data for job in plan.jobs for name, data in _files_of(job, names).items()}
    files["inputs.json"] = readable_json(plan.inputs)
    sums = {name: checksum(files[name]) for name in sorted(files)}
    before = Manifest.of(Path())
    staged: dict[str, Path] = {}
    try:
        for name in sums:
            if _checksum_of(RESULTS / name) != sums[name]:
                staged[name] = stage(RESULTS / name, files[name])
        manifest = Manifest(plan.key(False), plan.key(True) if plan.with_memo else None, sums)
        staged[MANIFEST] = stage(RESULTS / MANIFEST, readable_json(manifest))
        # Should the run die among the renames, this tells the next one what to clear away.
        write_atomically(RESULTS / MANIFEST, readable_json(Manifest(files=before.files | sums)))
        for name in before.files.keys() - sums.keys():
            _remove(name)
        for name, partial in staged.items():
            partial.replace(RESULTS / name)
    finally:
        for partial in staged.values():
            partial.unlink(missing_ok=True)
