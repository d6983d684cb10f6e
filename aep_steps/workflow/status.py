"""What a run would do, and because of which input."""

import json
from pathlib import Path
from typing import Any

from aep_steps.core.hashes import plain
from aep_steps.dossier.changes import Change, differences
from aep_steps.workflow import artefacts
from aep_steps.workflow.job import Job
from aep_steps.workflow.plan import Plan
from aep_steps.workflow.publishing import RESULTS, Manifest, is_published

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
    last = next(artefacts.earlier(folder, job), None)
    if last is None:
        return "not computed yet"
    if last.code != job.code:
        return "the product's code, defaults or templates changed"
    if changes := list(differences(last.own, plain(job.own))):
        inner = (Change(change.path[change.path[0] == "brief" :], change.old, change.new) for change in changes)
        return _some([describe(change) for change in inner])
    if before := [each.label for each in job.needs if each in pending]:
        return f"if its inputs move, after {_some(before)}"
    return "its inputs were reordered or removed, or its cached result is missing"


def _changed_inputs(plan: Plan) -> list[str]:
    try:
        published = json.loads((plan.loaded.files.folder / RESULTS / "inputs.json").read_bytes())
    except (OSError, ValueError):
        return []
    lines = []
    for change in differences(published, plan.inputs):
        source = plan.loaded.file_of(change.path[1:]) if change.path[:1] == ("study",) else None
        lines.append(describe(Change(change.path[1:], change.old, change.new)) + (f"  ({source})" if source else ""))
    return lines


def status_lines(plan: Plan) -> list[str]:
    if is_published(plan):
        return ["Up to date: nothing would rerun."]
    folder = plan.loaded.files.folder
    changed = _changed_inputs(plan)
    lines = ["Changed inputs:", *(f"  {line}" for line in changed[:30])] if changed else []
    lines += [f"  and {len(changed) - 30} more"] if len(changed) > 30 else []
    pending = {job for job in plan.jobs if not artefacts.is_made(folder, job)}
    lines += ["Would rerun:"] if pending else ["No step would rerun; results/ would be written again from the cache."]
    lines += [f"  {job.label}: {_reason(folder, job, pending)}" for job in plan.jobs if job in pending]
    if altered := Manifest.of(folder).altered(folder):
        lines.append(f"Missing or altered in results/: {_some(altered)}")
    return lines
