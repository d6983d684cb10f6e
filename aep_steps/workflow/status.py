"""What a run would do, and because of which input."""

import json
from collections import Counter
from typing import Any

from aep_steps.dossier.changes import Change, differences
from aep_steps.dossier.results import chapter_of
from aep_steps.report.words import Words
from aep_steps.workflow.artefacts import step_of
from aep_steps.workflow.places import RESULTS
from aep_steps.workflow.publishing import Manifest, is_published
from aep_steps.workflow.request import Request
from aep_steps.workflow.running import run_snakemake
from aep_steps.workflow.study import OpenStudy

_NAMED, _LISTED = 3, 10


def _value(value: Any) -> str:
    if isinstance(value, list) and value and not isinstance(value[0], dict | list):
        return _some(list(map(_value, value)), 6)
    if isinstance(value, list):
        return f"{len(value)} rows" if value else "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "none" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)[:40]


def describe(change: Change) -> str:
    name = ".".join(change.path)
    if ... in (change.old, change.new):
        return f"{name} {'added' if change.new is ... else 'removed'}"
    is_checksum = any(isinstance(each, str) and len(each) == 64 for each in (change.old, change.new))
    if is_checksum:
        return f"{name} {'added' if change.old is None else 'removed' if change.new is None else 'changed'}"
    return f"{name}: {_value(change.old)} → {_value(change.new)}"


def _some(items: list[str], most: int = _NAMED) -> str:
    return ", ".join(items[:most]) + (f" and {len(items) - most} more" if len(items) > most else "")


def _changed_inputs(request: Request, published: Any) -> list[str]:
    lines = []
    for change in differences(published, request.inputs):
        source = request.loaded.file_of(change.path[1:]) if change.path[:1] == ("study",) else None
        lines.append(describe(Change(change.path[1:], change.old, change.new)) + (f"  ({source})" if source else ""))
    return lines[:_LISTED] + ([f"and {len(lines) - _LISTED} more"] if lines[_LISTED:] else [])


def _chapters(request: Request) -> list[str]:
    """Those that Snakemake would compute again, each with its mains or networks where it is not all of them."""
    with OpenStudy(request.loaded).locked() as study:
        pending = {path for job in run_snakemake(study, request.target, 1, ["--dry-run"]) for path in job.paths}
    words, chapters = Words("en"), dict[str, Counter[str]]()
    for path, subject in study.subjects.items():
        if words.has(key := f"{chapter_of(step_of(path))}.title"):
            chapters.setdefault(words(key), Counter())[subject.name] += path in pending
    titles = []
    for title, jobs in chapters.items():
        names, touched = jobs.keys() - {""}, [name for name in +jobs if name]
        if jobs.total():
            titles.append(f"{title} ({_some(touched)})" if 0 < len(touched) < len(names) else title)
    return titles


def status_lines(request: Request) -> list[str]:
    if is_published(request):
        return ["Up to date: nothing would rerun."]
    try:
        published = json.loads((request.folder / RESULTS / "inputs.json").read_bytes())
    except (OSError, ValueError):
        return ["There are no results yet: `aep run` would write them all."]
    changed, chapters = _changed_inputs(request, published), _chapters(request)
    lines = ["Changed inputs:", *(f"  {line}" for line in changed)] if changed else ["No input has changed its value."]
    if chapters:
        lines += [] if changed else ["The last run was partial, or the product or the study's cache has changed since."]
        lines.append(f"Chapters to compute again: {'; '.join(chapters)}.")
    lines.append("`aep run` would bring the memo and the other results up to date.")
    if altered := Manifest.of(request.folder).altered(request.folder):
        lines.append(f"Missing or edited in results/: {_some(altered)}. A run keeps an edited file under another name.")
    return lines
