"""The jobs of a study, read from the rules: rules/*.smk is the only statement of the dataflow."""

import re
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

from aep_steps.core.briefs import Subject
from aep_steps.core.hashes import compact_json, fingerprint
from aep_steps.project.bundle import ROOT
from aep_steps.project.load import LoadedStudy
from aep_steps.project.names import folded
from aep_steps.workflow.places import PARTS, STEPS
from aep_steps.workflow.request import DOSSIER
from aep_steps.workflow.versions import computing_code, printing_code

_WILDCARD = re.compile(r"\{(\w+)[^}]*\}")


def resolved(name: str) -> Any:
    """A function or a class of the package. Rules name them, since most runs need few and some are slow to load."""
    module, _, attribute = name.rpartition(".")
    return getattr(import_module(f"aep_steps.{module}"), attribute)


def _slug(*names: str) -> str:
    """Users' text never reaches a path or a command line as it was typed."""
    if not any(names):
        return "all"
    readable = re.sub(r"[^a-z0-9]+", "_", folded(" ".join(names)))[:30].strip("_")
    return f"{readable or 'x'}_{fingerprint(*names)[:8]}"


@dataclass(frozen=True)
class Rule:
    name: str
    briefs: str  # the function that gives each job its part of the study
    reads: dict[str, tuple[str, ...]]  # the rules behind each of its other inputs
    output: str
    published_as: str | None
    on_request: bool = False  # it has a job only where it is the target, and then the whole dossier comes with it

    @property
    def prints(self) -> bool:
        return self.briefs.startswith("report.")


@dataclass(eq=False)
class Job:
    rule: Rule
    subject: Subject
    brief: Any
    inputs: dict[str, list["Job"]] = field(default_factory=dict)

    @cached_property
    def wildcards(self) -> dict[str, str]:
        return {
            name: _slug(self.subject.variant if name == "variant" else self.subject.name)
            for name in _WILDCARD.findall(self.rule.output)
        }

    @cached_property
    def path(self) -> Path:
        return Path(self.rule.output.format(**self.wildcards))

    @property
    def part(self) -> Path:
        return PARTS / self.path.relative_to(STEPS).with_suffix(".json")

    @property
    def needs(self) -> list["Job"]:
        return list(dict.fromkeys(job for jobs in self.inputs.values() for job in jobs))

    @property
    def code(self) -> str:
        return printing_code() if self.rule.prints else computing_code()

    @cached_property
    def brief_json(self) -> str:
        return compact_json(self.brief)

    @property
    def stem(self) -> str:
        return _slug(*self.subject)

    @property
    def label(self) -> str:
        variant, name = self.subject
        return " ".join(filter(None, [self.rule.name, name, f"(variant {variant})" if variant else ""]))

    def agrees_with(self, wildcards: dict[str, str]) -> bool:
        return all(wildcards.get(name, value) == value for name, value in self.wildcards.items())


def rules_of(workflow: Any) -> list[Rule]:
    """The rules of a Snakemake workflow that read a part of the study, each after those that it reads."""
    by_output: dict[str, Rule] = {}
    for rule in workflow.rules:
        if briefs := getattr(rule.input.get("study"), "briefs", None):
            reads = {
                name: getattr(given, "rules", None) or tuple(by_output[str(path)].name for path in given)
                for name, given in rule.input.items()
                if name != "study"
            }
            output = _WILDCARD.sub(r"{\1}", str(rule.output[0]))
            by_output[output] = Rule(
                rule.name, briefs, reads, output, rule.params.get("published_as"), bool(rule.params.get("on_request"))
            )
    return list(by_output.values())


@cache
def parsed_workflow() -> Any:
    """The Snakefile, which is the same for every study. Nothing is run."""
    from snakemake.api import SnakemakeApi
    from snakemake.settings.types import OutputSettings, ResourceSettings

    with tempfile.TemporaryDirectory() as scratch, SnakemakeApi(OutputSettings(dryrun=True)) as api:
        return api.workflow(ResourceSettings(cores=1), snakefile=ROOT / "Snakefile", workdir=Path(scratch))._workflow


class Graph:
    def __init__(self, loaded: LoadedStudy, rules: list[Rule] | None = None, targets: Iterable[str] = ()) -> None:
        self.by_rule: dict[str, list[Job]] = {}
        for rule in rules_of(parsed_workflow()) if rules is None else rules:
            briefs = {} if rule.on_request and rule.name not in targets else resolved(rule.briefs)(loaded)
            jobs = [Job(rule, subject, brief) for subject, brief in briefs.items()]
            for job in jobs:
                job.inputs = {name: self.matching(read, job.wildcards) for name, read in rule.reads.items()}
            self.by_rule[rule.name] = jobs
        self.jobs = self.matching(self.by_rule, {})
        self.by_path = {job.path: job for job in self.jobs}

    def matching(self, rules: Iterable[str], wildcards: dict[str, str]) -> list[Job]:
        return [job for rule in rules for job in self.by_rule[rule] if job.agrees_with(wildcards)]

    def is_whole(self, target: str) -> bool:
        return target == DOSSIER or any(job.rule.on_request for job in self.by_rule.get(target, []))

    def leading_to(self, rules: Iterable[str]) -> list[Job]:
        """The jobs of these rules and all that they need, in an order that they can run in."""
        wanted = set(self.matching(rules, {}))
        for job in reversed(self.jobs):
            if job in wanted:
                wanted.update(job.needs)
        return [job for job in self.jobs if job in wanted]
