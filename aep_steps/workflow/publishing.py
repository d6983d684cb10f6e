"""Bring results/ into line with the artefacts: every file, or none."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from aep_steps.core.files import stage, write_atomically
from aep_steps.core.hashes import checksum, readable_json
from aep_steps.core.results import Result
from aep_steps.project.errors import InputError
from aep_steps.workflow import artefacts
from aep_steps.workflow.graph import Graph, Job
from aep_steps.workflow.places import RESULTS
from aep_steps.workflow.request import DOSSIER, Request

MANIFEST = "manifest.json"


@dataclass(frozen=True)
class Manifest:
    """The files of results/ that are the product's own. It touches no other."""

    figures: str | None = None
    dossier: str | None = None
    files: dict[str, str] = field(default_factory=dict)
    targets: list[str] = field(default_factory=list)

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


def _current_targets(request: Request, manifest: Manifest) -> list[str]:
    # A memo that a change of template has outdated must go, even when the figures alone are asked for.
    current = manifest.figures == request.figures_key and (
        not manifest.dossier or manifest.dossier == request.dossier_key
    )
    return manifest.targets if current and isinstance(manifest.targets, list) else []


def published_targets(request: Request) -> list[str]:
    """Those whose files stand in results/, up to date and unaltered."""
    manifest = Manifest.of(request.folder)
    targets = _current_targets(request, manifest)
    return [] if not targets or manifest.altered(request.folder) else targets


def is_published(request: Request) -> bool:
    return request.target in published_targets(request)


def _jobs_of(target: str, graph: Graph) -> list[Job]:
    return graph.jobs if graph.is_whole(target) else graph.leading_to({target} & graph.by_rule.keys())


def _files_of(job: Job, parse: Callable[[Job, bytes], Result | None]) -> dict[str, bytes]:
    data, name = job.path.read_bytes(), job.rule.name
    if job.rule.published_as:
        return {job.rule.published_as: data}
    result = parse(job, data)
    detail = {f"steps/{name}.json" if job.stem == "all" else f"steps/{name}/{job.stem}.json": data}
    return ({} if job.rule.prints else detail) | (result.exports() if result else {})


def _remove(name: str) -> None:
    path = RESULTS / name
    if path.parent.resolve().is_relative_to(RESULTS.resolve()):
        path.unlink(missing_ok=True)
        with suppress(OSError):
            for parent in list(path.parents)[:-2]:
                parent.rmdir()


def publish(request: Request, graph: Graph, parse: Callable[[Job, bytes], Result | None]) -> None:
    """From the study's folder. Everything is written beside its place first, so a full disk changes nothing.

    What was published of the same inputs stays; the rest goes, so that results/ never mixes two states of a study.
    """
    before = Manifest.of(Path())
    stale = artefacts.outdated(Path(), graph.jobs)
    wanted = set(_jobs_of(request.target, graph))
    if not stale.isdisjoint(wanted):
        raise InputError("the study, or its cache, changed during the run. Run it again.")
    for target in _current_targets(request, before):
        wanted.update(earlier if stale.isdisjoint(earlier := _jobs_of(target, graph)) else ())
    jobs = [job for job in graph.jobs if job in wanted]
    targets = [name for name, each in graph.by_rule.items() if each and wanted.issuperset(each)]
    targets += [DOSSIER] * (jobs == graph.jobs)
    files = {name: data for job in jobs for name, data in _files_of(job, parse).items()}
    files["inputs.json"] = readable_json(request.inputs)
    sums = {name: checksum(files[name]) for name in sorted(files)}
    staged: dict[str, Path] = {}
    try:
        for name in sums:
            if _checksum_of(RESULTS / name) != sums[name]:
                staged[name] = stage(RESULTS / name, files[name])
        printed = request.dossier_key if any(job.rule.prints for job in jobs) else None
        manifest = Manifest(request.figures_key, printed, sums, targets)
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
