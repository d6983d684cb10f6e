"""The words that the Snakefile and its rules are written in."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError

from aep_steps.project.errors import InputError
from aep_steps.project.load import load_study
from aep_steps.workflow.graph import Graph, rules_of
from aep_steps.workflow.places import PUBLISHED
from aep_steps.workflow.session import Session, publication

_sessions: list[Session] = []


@contextmanager
def within(session: Session) -> Iterator[None]:
    """For the `aep` command, which runs Snakemake in its own process on a study that it has already read."""
    _sessions.append(session)
    try:
        yield
    finally:
        _sessions.pop()


@dataclass(eq=False)
class PartOfStudy:
    briefs: str
    rule: str = ""  # known once the Snakefile is read

    def __call__(self, wildcards: Any) -> str:
        return _sessions[-1].job(self.rule, dict(wildcards.items())).part.as_posix()


@dataclass(frozen=True)
class Every:
    rules: tuple[str, ...]

    def __call__(self, wildcards: Any) -> list[str]:
        return [job.path.as_posix() for job in _sessions[-1].graph.matching(self.rules, dict(wildcards.items()))]


def part_of_study(briefs: str) -> PartOfStudy:
    """An input: what this function of the package takes from the study for the job. It also says which jobs exist."""
    return PartOfStudy(briefs)


def every(*rules: Any) -> Every:
    """An input: all that these rules make for the job's variant, which may be nothing."""
    return Every(tuple(each.rule.name for each in rules))


def step(name: str, output: Any, apart: bool = False, **settings: Any) -> None:
    """Call this function of the package with the rule's inputs, under their names. `apart` frees the interpreter."""
    _sessions[-1].make(name, Path(output[0]), apart, settings)


def results_of_step(wildcards: Any) -> list[str]:
    graph = _sessions[-1].graph
    return Every(tuple(graph.by_rule) if graph.is_whole(wildcards.step) else (wildcards.step,))(wildcards)


def state_of_results(target: str) -> str:
    return publication(target).as_posix()


def publish(target: str) -> None:
    _sessions[-1].publish(target)


def _prepare(workflow: Any) -> None:
    if not _sessions:
        _sessions.append(Session(load_study(Path())))
    session, asked = _sessions[-1], workflow.dag_settings
    session.graph = Graph(session.loaded, rules_of(workflow), [Path(target).name for target in asked.targets])
    for name in session.graph.by_rule:
        workflow.get_rule(name).input.study.rule = name
    if workflow.is_main_process:
        names = session.graph.by_rule.keys()
        steps = [target for target in asked.targets if target in names]
        for name in steps:
            session.job(name, {})
        # A rule with wildcards cannot be a target, so a step's name stands for the publication of all its jobs.
        asked.targets = [(PUBLISHED / target).as_posix() if target in steps else target for target in asked.targets]
        asked.forcerun = {*asked.forcerun, *(steps if asked.forcetargets else ())}
        session.date(list(names if asked.forceall else asked.forcerun))


def follow_the_study(workflow: Any) -> None:
    """Read the study, and date the cache by its content, once Snakemake knows its targets. It has no hook for that."""
    build_graph = workflow._prepare_dag

    def prepared(*arguments: Any, **options: Any) -> None:
        try:
            _prepare(workflow)
        except InputError as error:
            raise WorkflowError(str(error)) from None
        build_graph(*arguments, **options)

    workflow._prepare_dag = prepared
