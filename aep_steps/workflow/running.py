"""Run Snakemake on one study, with its chatter in a log, and follow its jobs."""

import logging
import os
import sys
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TextIO

from aep_steps.core.briefs import Subject
from aep_steps.project.bundle import ROOT
from aep_steps.project.errors import InputError
from aep_steps.report.workers import start_workers
from aep_steps.workflow.artefacts import step_of
from aep_steps.workflow.places import PUBLISHED, WORK_FOLDER
from aep_steps.workflow.request import DOSSIER, WORD
from aep_steps.workflow.study import OpenStudy

LOG = WORK_FOLDER / "snakemake.log"


@dataclass
class Job:
    rule: str
    paths: list[str]
    subject: Subject
    started: float = field(default_factory=time.perf_counter)
    seconds: float | None = None

    @property
    def step(self) -> str:
        return step_of(self.paths[0])

    @property
    def label(self) -> str:
        variant, name = self.subject
        return " ".join(filter(None, [self.step, name, f"(variant {variant})" if variant else ""]))


def _is_snakemakes(error: BaseException) -> bool:
    return type(error).__module__.startswith("snakemake")


class _Follower(logging.Handler):
    """Reads the events that Snakemake logs for its logger plugins."""

    def __init__(self, study: OpenStudy, on_step_done: Callable[[list[Job]], None]) -> None:
        super().__init__()
        self.study, self.on_step_done = study, on_step_done
        self.waiting = Counter[str]()
        self.jobs: dict[int, Job] = {}
        self.errors: dict[BaseException, None] = {}
        self.failed: list[str] = []

    def emit(self, record: Any) -> None:
        event = getattr(record, "event", None)
        if event == "run_info":
            self.waiting.update(getattr(record, "stats", {}))
        elif event == "job_info" and record.output and record.output[0] in self.study.subjects:
            self.jobs[record.jobid] = Job(record.rule_name, record.output, self.study.subjects[record.output[0]])
        elif event == "job_finished" and (job := self.jobs.get(record.job_id)):
            job.seconds = time.perf_counter() - job.started
            self.waiting[job.rule] -= 1
            if not self.waiting[job.rule]:
                self.on_step_done([each for each in self.jobs.values() if each.rule == job.rule])
        elif event == "job_error" and record.jobid in self.jobs:
            self.failed.append(self.jobs[record.jobid].label)
        elif event == "error" and (error := sys.exception()):
            # Snakemake logs while it handles the exception, which it has wrapped in its own.
            while _is_snakemakes(error) and error.__context__:
                error = error.__context__
            self.errors[error] = None

    def messages(self) -> Iterator[str]:
        steps = f"the step `{'` or `'.join(dict.fromkeys(self.failed))}`" if self.failed else "the run"
        ours = [error for error in self.errors if not _is_snakemakes(error)]
        for error in ours or self.errors:
            cause = f"{type(error).__name__}: {error}".partition("\n")[0]
            if isinstance(error, InputError):
                yield from error.messages
            elif isinstance(error, OSError):
                yield f"{error.strerror or error}{f': {error.filename}' if error.filename else ''}"
            else:
                yield f"{steps} could not finish ({cause}).{' Check its inputs and their units.' if ours else ''}"


@contextmanager
def _logged(log: Path, follower: _Follower) -> Iterator[None]:
    """At the level of the descriptors, to take in libraries and child processes too."""
    streams: tuple[tuple[TextIO, int], ...] = ((sys.stdout, 1), (sys.stderr, 2))
    saved = [os.dup(descriptor) for _, descriptor in streams]
    with log.open("wb") as file:
        for stream, descriptor in streams:
            stream.flush()
            os.dup2(file.fileno(), descriptor)
        logging.getLogger("snakemake").addHandler(follower)
        try:
            yield
        finally:
            logging.getLogger("snakemake").removeHandler(follower)
            for (stream, descriptor), original in zip(streams, saved, strict=True):
                with suppress(OSError):
                    stream.flush()
                os.dup2(original, descriptor)
                os.close(original)


def run_snakemake(
    study: OpenStudy,
    target: str,
    cores: int,
    extra: list[str],
    on_step_done: Callable[[list[Job]], None] = lambda _: None,
) -> list[Job]:
    """Inside `study.locked()`. Returns the jobs that started or, in a dry run, that would."""
    folder, follower = study.loaded.files.folder, _Follower(study, on_step_done)
    # Not by the result's own path: Snakemake would back that file up, and restore it, on a disk that may be full.
    arguments = [(PUBLISHED / target).as_posix(), "--snakefile", str(ROOT / "Snakefile"), "--cores", str(cores)]
    arguments += ["--workflow-profile", str(ROOT / "profiles" / "default"), "--nocolor", *extra]
    try:
        with chdir(folder), _logged(LOG, follower):
            if not extra and target in (DOSSIER, "memo", WORD):
                start_workers(cores)  # they load their libraries while the figures are computed
            from snakemake.cli import main

            main(arguments)
    except SystemExit as stop:
        if stop.code:
            said = [line for line in (folder / LOG).read_text(errors="replace").splitlines() if "error" in line.lower()]
            messages = list(dict.fromkeys(follower.messages())) or ["Snakemake stopped.", *said[-3:]]
            raise InputError(
                *messages, f"earlier results are as they were. The details are in {folder / LOG}."
            ) from None
    finally:
        # Snakemake's scheduler leaves timers behind, and Python would wait a second for them before it exits.
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):
                thread.cancel()
    return list(follower.jobs.values())
