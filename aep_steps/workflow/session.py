"""One invocation of Snakemake on one study."""

import threading
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from aep_steps.core.files import write_atomically
from aep_steps.core.hashes import checksum, fingerprint, readable_json
from aep_steps.core.results import Result
from aep_steps.project.errors import InputError
from aep_steps.project.load import LoadedStudy
from aep_steps.report.pdf.processes import on_a_helper
from aep_steps.workflow import artefacts, publishing
from aep_steps.workflow.dating import date_artefact, date_part
from aep_steps.workflow.graph import Graph, Job, resolved
from aep_steps.workflow.places import PUBLISHED, RESULTS
from aep_steps.workflow.request import DOSSIER, FIGURES, Request

# Python's imports are not safe from two threads at once where modules refer to each other.
_importing = threading.Lock()
_publishing = threading.Lock()
_NAMED_RESULTS = {DOSSIER: ("memo.pdf", "tables.xlsx"), FIGURES: ("summary.json",)}


def _call(name: str, job: Job, results: dict[Job, Any], settings: dict[str, Any]) -> Any:
    with _importing:
        from aep_steps.workflow.arguments import arguments_of

        step = resolved(name)
    return step(**arguments_of(step, job, results.__getitem__), **settings)


def publication(target: str) -> Path:
    """The part of a rule that publishes: newer than its outputs where results/ is out of date."""
    return PUBLISHED / f"{target}.json"


class Session:
    graph: Graph

    def __init__(self, loaded: LoadedStudy) -> None:
        self.loaded, self.reuse = loaded, True
        self.on_start: Callable[[list[Job]], None] = lambda jobs: None
        self.on_done: Callable[[Job, bool, float], None] = lambda job, computed, seconds: None
        self.failures: list[tuple[str, Exception]] = []
        self._parsed: dict[str, Any] = {}

    def job(self, rule: str, wildcards: dict[str, str]) -> Job:
        if not (jobs := self.graph.matching([rule], wildcards)):
            raise InputError(f"this study has nothing for the step `{rule}`.")
        return jobs[0]

    def date(self, forced: list[str]) -> None:
        """Before Snakemake builds its graph. `forced` names the rules that must run whatever their inputs."""
        self.reuse = not forced
        pending = artefacts.outdated(Path(), self.graph.jobs)
        for job in self.graph.jobs:
            date_artefact(job.path)
            date_part(job.part, job.brief_json, job in pending, [job.path])
            if job.rule.name in forced or not pending.isdisjoint(job.needs):
                pending.add(job)
        current = publishing.published_targets(Request(self.loaded))
        for target in (DOSSIER, *self.graph.by_rule):
            outputs = [PUBLISHED / target, *(RESULTS / name for name in _NAMED_RESULTS.get(target, ()))]
            date_part(publication(target), "null", target not in current, outputs)
            if target in current:
                outputs[0].touch()
        self.on_start([job for job in self.graph.jobs if job in pending])

    def _result(self, job: Job, data: bytes) -> Any:
        """Parsed once for all the jobs of a process."""
        key = f"{job.path} {checksum(data)}"
        if key not in self._parsed:
            with _importing:
                self._parsed[key] = artefacts.result_of(job, data)
        return self._parsed[key]

    def _make(self, name: str, job: Job, apart: bool, settings: dict[str, Any]) -> bool:
        """Whether it was computed. A step that returns a `partial` depends on the arguments of that alone."""
        read = {each: each.path.read_bytes() for each in job.needs}
        inputs = {each.path.as_posix(): checksum(data) for each, data in read.items()}
        last = artefacts.record_of(Path(), job) if self.reuse else None

        def keep(arguments: str, data: bytes, kind: str | None) -> None:
            artefacts.store(
                job, artefacts.Record(job.code, job.brief_json, inputs, arguments, checksum(data), kind), data
            )

        def taken_again(holds: Callable[[artefacts.Record], bool]) -> bool:
            if last and last.code == job.code and holds(last) and (data := artefacts.last_result(job, last)):
                keep(last.arguments, data, last.kind)
                return True
            return False

        if taken_again(lambda last: (last.brief, list(last.inputs.items())) == (job.brief_json, list(inputs.items()))):
            return False
        call = partial(_call, name, job, {each: self._result(each, data) for each, data in read.items()}, settings)
        result, arguments = on_a_helper(call) if apart else call(), ""
        if isinstance(result, partial):
            arguments = fingerprint(result.args, result.keywords)
            if taken_again(lambda last: last.arguments == arguments):
                return False
            result = result()
        kind = f"{type(result).__module__}.{type(result).__name__}".removeprefix("aep_steps.")
        data = result if isinstance(result, bytes) else readable_json(result)
        keep(arguments, data, kind if isinstance(result, Result) else None)
        return True

    def make(self, name: str, output: Path, apart: bool, settings: dict[str, Any]) -> None:
        job, start = self.graph.by_path[output], time.perf_counter()
        try:
            computed = self._make(name, job, apart, settings)
        except Exception as error:
            self.failures.append((job.label, error))
            raise
        self.on_done(job, computed, time.perf_counter() - start)

    def publish(self, target: str) -> None:
        request = Request(self.loaded, target)
        try:
            with _publishing:
                if not publishing.is_published(request):
                    publishing.publish(request, self.graph, self._result)
                write_atomically(PUBLISHED / target, b"")
        except (OSError, InputError) as error:
            self.failures.append(("publish", error))
            raise
        artefacts.prune(self.graph.jobs)
