"""The cache of a study: each artefact, with a record of what it was made from."""

import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from aep_steps.core.files import PARTIAL_SUFFIX, write_atomically
from aep_steps.core.hashes import checksum, compact_json
from aep_steps.core.results import Result
from aep_steps.workflow.graph import Job, resolved
from aep_steps.workflow.places import PARTS, RECORDS, RESULTS, STEPS, WORK_FOLDER


@dataclass(frozen=True)
class Record:
    code: str
    brief: str  # as JSON
    inputs: dict[str, str]  # the checksum of each artefact read
    arguments: str  # the fingerprint of what the step took from all these
    checksum: str
    kind: str | None  # the class of a Result


def _record_path(job: Job) -> Path:
    return RECORDS / f"{job.path.relative_to(STEPS)}.made"


def _copy_path(job: Job) -> Path:
    """Snakemake deletes an output before its job runs, so the result that the job may take again is kept apart."""
    return RECORDS / job.path.relative_to(STEPS)


def record_of(folder: Path, job: Job) -> Record | None:
    with suppress(OSError, ValueError, TypeError):
        return Record(**json.loads((folder / _record_path(job)).read_bytes()))
    return None


def _intact(path: Path, record: Record) -> bytes | None:
    with suppress(OSError):
        data = path.read_bytes()
        return data if checksum(data) == record.checksum else None
    return None


def last_result(job: Job, record: Record) -> bytes | None:
    return _intact(_copy_path(job), record)


def store(job: Job, record: Record, data: bytes) -> None:
    write_atomically(_copy_path(job), data)
    write_atomically(_record_path(job), compact_json(record).encode())
    write_atomically(job.path, data)


def outdated(folder: Path, jobs: list[Job]) -> set[Job]:
    """The jobs whose artefact is damaged, or was not made from today's code, brief and inputs; and all after them."""
    fresh: dict[Job, str] = {}
    for job in jobs:
        record = record_of(folder, job)
        if (
            record
            and (record.code, record.brief) == (job.code, job.brief_json)
            and isinstance(record.inputs, dict)
            and list(record.inputs.items()) == [(each.path.as_posix(), fresh.get(each)) for each in job.needs]
            and _intact(folder / job.path, record) is not None
        ):
            fresh[job] = record.checksum
    return set(jobs) - fresh.keys()


def result_of(job: Job, data: bytes) -> Result | None:
    """None for an artefact that is a plain file."""
    record = record_of(Path(), job)
    if record is None or record.kind is None:
        return None
    if not record.kind.rpartition(".")[0].endswith(".results") or not issubclass(kind := resolved(record.kind), Result):
        raise ValueError(f"{job.path} is no result of a step")
    result: Result = kind.model_validate_json(data)
    return result


def discard_unfinished(folder: Path) -> None:
    """Whatever a killed run left half written."""
    for top in (WORK_FOLDER, RESULTS):
        for partial in (folder / top).rglob(f".*{PARTIAL_SUFFIX}"):
            partial.unlink(missing_ok=True)


def prune(jobs: list[Job]) -> None:
    """Forget the jobs that the study no longer has."""
    wanted = {path for job in jobs for path in (job.path, job.part, _record_path(job), _copy_path(job))}
    for top in (STEPS, PARTS, RECORDS):
        for path in set(top.rglob("*")) - wanted:
            if path.is_file() and path.suffix != PARTIAL_SUFFIX:
                path.unlink(missing_ok=True)
