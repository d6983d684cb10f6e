"""What a run would do, and because of which input."""

import json
from pathlib import Path
from typing import Any

from aep_steps.dossier.changes import Change, differences
from aep_steps.workflow import artefacts
from aep_steps.workflow.graph import Graph, Job
from aep_steps.workflow.places import RESULTS
from aep_steps.workflow.publishing import Manifest, is_published
from aep_steps.workflow.request import Request

_SHOWN = 3


def _value(value: Any) -> str:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return f"{len(value)} rows"
    return "none" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)[:40]


def describe(change: Change) -> str:
    name = ".".join(change.path)
    if ... in (change.old, change.new):
        return f"{name} {'added' if change.new is ... else 'removed'}"
    is_checksum = isinstance(change.new, str) and len(change.new) == 64 and change.old
    return f"{name} changed" if is_checksum else f"{name}: {_value(change.old)} → {_value(change.new)}"


def _some(items: list[str]) -> str:
    return "; ".join(items[:_SHOWN]) + (f"; and {len(items) - _SHOWN} more" if len(items) > _SHOWN else "")


def _reason(folder: Path, job: Job, pending: set[Job]) -> str:
    last = artefacts.record_of(folder, job)
    if last is None:
        return "not computed yet"
    if last.code != job.code:
        return "the product's code, defaults or templates changed"
    if changes := list(differences(json.loads(last.brief), json.loads(job.brief_json))):
        return _some([describe(change) for change in changes])
    if before := [each.label for each in job.needs if each in pending]:
        return f"if its inputs move, after {_some(before)}"
    return "the results before it have moved, or its cached result is missing"


def _changed_inputs(request: Request) -> list[str]:
    try:
        published = json.loads((request.folder / RESULTS / "inputs.json").read_bytes())
    except (OSError, ValueError):
        return []
    lines = []
    for change in differences(published, request.inputs):
        source = request.loaded.file_of(change.path[1:]) if change.path[:1] == ("study",) else None
        lines.append(describe(Change(change.path[1:], change.old, change.new)) + (f"  ({source})" if source else ""))
    return lines


def status_lines(request: Request) -> list[str]:
    if is_published(request):
        return ["Up to date: nothing would rerun."]
    folder = request.folder
    changed = _changed_inputs(request)
    lines = ["Changed inputs:", *(f"  {line}" for line in changed[:30])] if changed else []
    lines += [f"  and {len(changed) - 30} more"] if len(changed) > 30 else []
    jobs = Graph(request.loaded).jobs
    pending = artefacts.outdated(folder, jobs)
    lines += ["Would rerun:"] if pending else ["No step would rerun; results/ would be written again from the cache."]
    lines += [f"  {job.label}: {_reason(folder, job, pending)}" for job in jobs if job in pending]
    if altered := Manifest.of(folder).altered(folder):
        lines.append(f"Missing or altered in results/: {_some(altered)}")
    return lines
