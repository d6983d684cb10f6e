"""The cache of a study: each artefact, with a record of what it was made from."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from aep_steps.core.files import PARTIAL_SUFFIX, write_atomically
from aep_steps.core.hashes import checksum, compact_json
from aep_steps.workflow.job import STEPS_FOLDER, WORK_FOLDER, Job

_RECORD_SUFFIX = ".made"


@dataclass(frozen=True)
class Made:
    path: Path
    arguments: str  # their fingerprint
    code: str
    checksum: str
    own: Any

    def data(self) -> bytes | None:
        """None where the artefact is missing or damaged."""
        with suppress(OSError):
            data = self.path.read_bytes()
            return data if checksum(data) == self.checksum else None
        return None


def _record_of(path: Path) -> Path:
    return path.with_name(path.name + _RECORD_SUFFIX)


def _made(record: Path) -> Made | None:
    with suppress(OSError, ValueError, TypeError):
        return Made(record.with_suffix(""), **json.loads(record.read_bytes()))
    return None


def is_made(folder: Path, job: Job) -> bool:
    made = _made(_record_of(folder / job.path))
    return made is not None and made.data() is not None


def earlier(folder: Path, job: Job) -> Iterator[Made]:
    """What this job has made before, the latest first."""
    records = (folder / job.path.parent).glob(f"{job.stem}-*{_RECORD_SUFFIX}")
    yield from filter(None, map(_made, sorted(records, key=lambda record: -record.stat().st_mtime_ns)))


def store(job: Job, arguments: str, data: bytes) -> None:
    record = {"arguments": arguments, "code": job.code, "checksum": checksum(data), "own": job.own}
    write_atomically(_record_of(job.path), compact_json(record).encode())
    write_atomically(job.path, data)


def discard_damaged(folder: Path, jobs: list[Job]) -> None:
    """Whatever a killed run, or anything else, left unfinished."""
    for top in (WORK_FOLDER, "results"):
        for partial in (folder / top).rglob(f".*{PARTIAL_SUFFIX}"):
            partial.unlink(missing_ok=True)
    for job in jobs:
        if not is_made(folder, job):
            (folder / job.path).unlink(missing_ok=True)


def prune(kept: list[Job], spared_rules: set[str]) -> None:
    wanted = {path for job in kept for path in (job.path, _record_of(job.path))}
    for path in STEPS_FOLDER.glob("*/*"):
        if path not in wanted and path.parent.name not in spared_rules:
            path.unlink(missing_ok=True)
