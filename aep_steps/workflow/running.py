"""Run Snakemake on one study, with its chatter in a log."""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import chdir, contextmanager, suppress
from pathlib import Path
from typing import TextIO

from filelock import FileLock, Timeout

from aep_steps.project.bundle import ROOT
from aep_steps.project.errors import InputError
from aep_steps.workflow import artefacts
from aep_steps.workflow.places import PUBLISHED, WORK_FOLDER
from aep_steps.workflow.session import Session

LOG = WORK_FOLDER / "snakemake.log"
# The cache has its own records, and is written atomically, so Snakemake needs none.
_OPTIONS = (
    "--nolock", "--drop-metadata", "--ignore-incomplete", "--rerun-triggers", "mtime", "--force-use-threads",
    "--scheduler", "greedy", "--workflow-profile", "none", "--nocolor",
)  # fmt: skip


@contextmanager
def exclusive(folder: Path) -> Iterator[None]:
    """The system frees this lock when its holder dies, so a killed run leaves none behind."""
    (folder / WORK_FOLDER).mkdir(exist_ok=True)
    lock = FileLock(folder / WORK_FOLDER / "lock", blocking=False)
    try:
        lock.acquire()
    except Timeout:
        raise InputError(f"another run is already at work in {folder}. Wait for it to end, then run again.") from None
    try:
        yield
    finally:
        lock.release()


@contextmanager
def _logged(log: Path) -> Iterator[None]:
    """At the level of the descriptors, to take in libraries and child processes too."""
    streams: tuple[tuple[TextIO, int], ...] = ((sys.stdout, 1), (sys.stderr, 2))
    saved = [os.dup(descriptor) for _, descriptor in streams]
    with log.open("wb") as file:
        for stream, descriptor in streams:
            stream.flush()
            os.dup2(file.fileno(), descriptor)
        try:
            yield
        finally:
            for (stream, descriptor), original in zip(streams, saved, strict=True):
                with suppress(OSError):
                    stream.flush()
                os.dup2(original, descriptor)
                os.close(original)


def run_snakemake(session: Session, target: str, cores: int, extra: list[str]) -> bool:
    """Inside `exclusive`; whether it succeeded."""
    from snakemake.cli import main

    from aep_steps.workflow.declaring import within

    folder = session.loaded.files.folder
    artefacts.discard_unfinished(folder)
    # Not by the result's own path: Snakemake would back that file up, and restore it, on a disk that may be full.
    stamp = (PUBLISHED / target).as_posix()
    try:
        with chdir(folder), _logged(LOG), within(session):
            main([stamp, "--snakefile", str(ROOT / "Snakefile"), "--cores", str(cores), *_OPTIONS, *extra])
    except SystemExit as stop:
        return not stop.code
    finally:
        # Snakemake's scheduler leaves timers behind, and Python would wait a second for them before it exits.
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):
                thread.cancel()
    return True
