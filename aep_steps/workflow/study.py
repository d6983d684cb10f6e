"""The study as the rules see it: which jobs it has, and the part of it that each one reads."""

import re
import sys
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from string import Formatter
from typing import Any

from filelock import FileLock, Timeout
from snakemake_interface_common.exceptions import WorkflowError

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.core.files import write_atomically
from aep_steps.core.hashes import fingerprint
from aep_steps.dossier.results import Dossier, Entry
from aep_steps.project.errors import InputError
from aep_steps.project.load import LoadedStudy, load_study
from aep_steps.project.names import folded, suggestion
from aep_steps.project.scheme import variants
from aep_steps.workflow import integrity, publishing
from aep_steps.workflow.artefacts import load, step_of
from aep_steps.workflow.places import PUBLISHED, WORK_FOLDER
from aep_steps.workflow.request import Request

Briefs = Callable[[LoadedStudy], Mapping[Subject, Any]]
_RUNNING = WORK_FOLDER / "running"  # the state of the study that the run started from


class Brief(str):
    """A job's part of the study, as `value`. Snakemake compares only built-in types, so this is its fingerprint."""

    value: Any


def slug(*names: str) -> str:
    """Users' text never reaches a path or a command line as it was typed."""
    if not any(names):
        return "all"
    readable = re.sub(r"[^a-z0-9]+", "_", folded(" ".join(names)))[:30].strip("_")
    return f"{readable or 'x'}_{fingerprint(*names)[:8]}"


def _wildcard(name: str, subject: Subject) -> str:
    return slug(subject.variant if name == "variant" else subject.name)


def of_variant(paths: list[str]) -> Callable[[Any], list[str]]:
    """An input: those of these artefacts that belong to the job's variant."""
    return lambda wildcards: [path for path in paths if wildcards.variant in Path(path).with_suffix("").parts]


class OpenStudy:
    def __init__(self, loaded: LoadedStudy) -> None:
        self.loaded, self.state = loaded, Request(loaded).dossier_key
        self.variants = variants(loaded.study)
        self.subjects: dict[str, Subject] = {}  # of each artefact
        self.notices: list[str] = []
        self._variant_of: dict[str, str] = {}
        self._briefs: dict[Briefs, Mapping[Subject, Any]] = {}
        self._fresh: list[str] = []  # the artefacts that Snakemake has brought up to date, and we have published
        self._lock = FileLock(loaded.files.folder / WORK_FOLDER / "lock", blocking=False)

    def lock(self) -> None:
        """The system frees this lock when its holder dies, so a killed run leaves none behind."""
        try:
            self._lock.acquire()
        except Timeout:
            folder = self.loaded.files.folder
            raise InputError(f"another run is at work in {folder}. Wait for it to end, then run again.") from None

    @contextmanager
    def locked(self) -> Iterator["OpenStudy"]:
        """For the `aep` command. A Snakefile that this process reads meanwhile gets this study."""
        self.lock()
        _opened.append(self)
        try:
            yield self
        finally:
            _opened.pop()
            self._lock.release(force=True)

    def _briefs_of(self, briefs: Briefs) -> Mapping[Subject, Any]:
        if briefs not in self._briefs:
            self._briefs[briefs] = briefs(self.loaded)
        return self._briefs[briefs]

    def outputs(self, output: Sequence[str], briefs: Briefs | None = None) -> list[str]:
        """A rule's output for each brief that the study gives, which may be none."""
        pattern, paths = re.sub(r",[^}]*", "", str(output[0])), []  # less the constraints of its wildcards
        names = [name for _, name, _, _ in Formatter().parse(pattern) if name]
        for subject in self._briefs_of(briefs) if briefs else [WHOLE_STUDY]:
            paths.append(path := pattern.format(**{name: _wildcard(name, subject) for name in names}))
            self.subjects[path] = subject
            if "variant" in names:
                self._variant_of[path] = subject.variant
        return paths

    def brief(self, briefs: Briefs) -> Callable[[Any], Brief]:
        """A parameter: the brief of the job."""
        ranked = {
            (slug(subject.variant), slug(subject.name)): (rank, value)
            for rank, (subject, value) in enumerate(self._briefs_of(briefs).items())
        }

        def of_job(wildcards: Any) -> Brief:
            name = next((value for key, value in wildcards.items() if key != "variant"), slug())
            rank, value = ranked[wildcards.get("variant", slug()), name]
            brief = Brief(fingerprint(rank, value))  # Snakemake sees no change in the order of a rule's inputs
            brief.value = value
            return brief

        return of_job

    def within(self, variant: str, paths: Sequence[str]) -> list[str]:
        return [path for path in paths if self._variant_of.get(path) == variant]

    def load_dossier(self, paths: Sequence[str]) -> Dossier:
        """A rule that reads whether a check is accepted must have the waivers in its brief."""
        entries = [Entry(step_of(path), self._variant_of.get(path), load(path)) for path in paths]
        return Dossier(entries, self.loaded.study.waivers)

    def artefacts_of(self, target: str, targets: dict[str, list[str]]) -> list[str]:
        if targets.get(target):
            return targets[target]
        present = f"Its steps are: {', '.join(name for name, paths in targets.items() if paths)}."
        if target in targets:
            raise InputError(f"this study has nothing for the step `{target}`. {present}")
        hint = suggestion(target, list(targets))
        raise InputError(f'there is no step "{target}". {hint if hint.startswith("Did") else present}')

    def prepare(self) -> None:
        """Before Snakemake looks at the cache: take away what it would wrongly believe."""
        self.lock()
        integrity.discard_unless_sealed()
        write_atomically(_RUNNING, self.state.encode())
        for marker in PUBLISHED.glob("*"):
            if not publishing.is_published(Request(self.loaded, marker.name)):
                marker.unlink()

    def request(self, target: str, result: str) -> Path:
        """An input that is newer than the result, where that is out of date: Snakemake may have no record of it."""
        path, outdated = WORK_FOLDER / f"{target}.request", not publishing.is_published(Request(self.loaded, target))
        if outdated or not path.is_file():
            write_atomically(path, uuid.uuid4().hex.encode())
        if outdated and Path(result).exists() and Path(result).stat().st_mtime >= path.stat().st_mtime:
            raise WorkflowError(f"{result} is out of date, but dated in the future. Ask for the target `{target}`.")
        return path

    def publish(self, target: str, paths: Sequence[str]) -> None:
        names = {path: slug(*self.subjects[path]) for path in publishing.with_sources(paths)}
        self._fresh += names
        for notice in publishing.publish(Request(self.loaded, target), names):
            self.notices.append(notice)
            print(notice, file=sys.stderr)

    def close(self) -> None:
        if self._fresh:
            integrity.keep_only(self._fresh, self.state, self.subjects)
        integrity.seal(self.state)


_opened: list[OpenStudy] = []


def open_study(is_main_process: bool) -> OpenStudy:
    """For the Snakefile, which each job on a cluster reads again."""
    try:
        study = _opened[-1] if _opened else OpenStudy(load_study(Path()))
        if is_main_process:
            study.prepare()
        elif _RUNNING.read_bytes() != study.state.encode():
            raise InputError("the study changed during the run, or this machine has another version. Run it again.")
    except InputError as error:
        raise WorkflowError(str(error)) from None
    return study
