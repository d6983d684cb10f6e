"""What the Snakefile and its rules call. Paths are relative to the study's folder, where Snakemake runs."""

import threading
import time
from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from aep_steps.core.files import write_atomically
from aep_steps.core.hashes import fingerprint, readable_json
from aep_steps.project.load import load_study
from aep_steps.report.pdf.processes import on_a_helper
from aep_steps.workflow import artefacts, publishing
from aep_steps.workflow.job import WORK_FOLDER, Job
from aep_steps.workflow.plan import Plan

PAGES_FOLDER = WORK_FOLDER / "pages"
_STAMPS = WORK_FOLDER / "published"
# Python's imports are not safe from two threads at once where modules refer to each other.
_importing = threading.Lock()


def _compute(rule: str, arguments: dict[str, Any]) -> Any:
    with _importing:
        from aep_steps.workflow.tasks import step_of

        step = step_of(rule)
    return step(**arguments)


class Session:
    # Set by the `aep` command, which runs Snakemake in its own process on a study that it has already read.
    active: "Session | None" = None

    def __init__(self, plan: Plan, reuse: bool = True) -> None:
        self.plan, self.reuse = plan, reuse
        self.by_path = {job.path.as_posix(): job for job in plan.jobs}
        self.on_done: Callable[[Job, bool, float], None] = lambda job, computed, seconds: None
        self.failures: list[tuple[str, Exception]] = []

    @classmethod
    def open(cls, config: dict[str, Any]) -> "Session":
        return cls.active or cls(Plan(load_study(Path()), with_memo=config.get("only") != "summary"))

    def needs(self, rule: str) -> Callable[[Any], list[str]]:
        """An input function: the artefacts that a job of this rule starts from."""
        from snakemake.io import ancient  # a run with nothing to do never loads Snakemake

        needs = {
            job.path.stem: [each.path.as_posix() for each in job.needs] for job in self.plan.jobs if job.rule == rule
        }
        # An artefact's name already says what it was made from, so its inputs' times must not count.
        return lambda wildcards: [ancient(path) for path in needs[wildcards.job]]

    @cached_property
    def stamp(self) -> str:
        """The file that the last publication left or, where results/ is out of date, one that does not exist yet."""
        last = max((int(path.name) for path in _STAMPS.glob("[0-9]*")), default=0)
        return (_STAMPS / str(last + (not publishing.is_published(self.plan)))).as_posix()

    def _make(self, job: Job, cores: int) -> bool:
        with _importing:
            from aep_steps.workflow.tasks import arguments_of
            from aep_steps.workflow.upstream import Upstream
        arguments = arguments_of(job, Upstream(job.needs))
        key = fingerprint(job.code, arguments)
        for made in artefacts.earlier(Path(), job) if self.reuse else []:
            if made.arguments == key and (data := made.data()) is not None:
                artefacts.store(job, key, data)
                return False
        arguments = {name: value for name, value in arguments.items() if name != "written"}
        if job.rule == "memo":
            arguments |= {"cache": PAGES_FOLDER.resolve(), "code": job.code, "cores": cores}
        compute = partial(_compute, job.rule, arguments)
        result = on_a_helper(compute) if job.rule == "workbook" else compute()
        artefacts.store(job, key, result if isinstance(result, bytes) else readable_json(result))
        return True

    def make(self, output: Any, cores: int = 1) -> None:
        job, start = self.by_path[Path(output[0]).as_posix()], time.perf_counter()
        try:
            computed = self._make(job, cores)
        except Exception as error:
            self.failures.append((job.label, error))
            raise
        self.on_done(job, computed, time.perf_counter() - start)

    def publish(self, output: Any) -> None:
        try:
            if not publishing.is_published(self.plan):
                publishing.publish(self.plan)
            for stamp in _STAMPS.glob("*"):
                stamp.unlink()
            write_atomically(Path(output[0]), b"")
        except OSError as error:
            self.failures.append(("publish", error))
            raise
        # The last memo stays when only the figures are asked for: it may well be wanted again unchanged.
        unasked = {job.rule for job in self.plan.every_job if job.prints and not self.plan.with_memo}
        artefacts.prune(self.plan.jobs, unasked)
