"""Snakemake decides by dates, and freshness rests on content. So the dates of the cache are set from its content."""

import os
import uuid
from contextlib import suppress
from pathlib import Path

from aep_steps.core.files import write_atomically

_LONG_AGO = 1_000_000_000


def _backdate(path: Path) -> None:
    with suppress(FileNotFoundError):
        if path.stat().st_mtime != _LONG_AGO:
            os.utime(path, (_LONG_AGO, _LONG_AGO))


def date_part(part: Path, content: str, outdated: bool, outputs: list[Path]) -> None:
    """Write a job's part of the study, newer than its outputs exactly when the job must run."""
    ending = f'\n"study": {content}}}\n'.encode()
    if outdated or not part.is_file() or not part.read_bytes().endswith(ending):
        # Snakemake passes over a newer input whose checksum it has seen, so each writing is unlike any other.
        write_atomically(part, f'{{"written": "{uuid.uuid4().hex}",'.encode() + ending)
    if not outdated:
        _backdate(part)
    for output in outputs:
        if outdated and output.exists() and output.stat().st_mtime >= part.stat().st_mtime:
            _backdate(output)


def date_artefact(artefact: Path) -> None:
    """No artefact is newer than another, whatever a copy of the folder did to their dates."""
    _backdate(artefact)
