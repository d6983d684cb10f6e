"""Give a step its inputs, each in the shape that its signature asks for."""

from collections.abc import Callable
from types import UnionType
from typing import Any, get_args, get_origin, get_type_hints

from aep_steps.dossier.results import Dossier, Entry
from aep_steps.workflow.graph import Job


def _shaped(shape: Any, jobs: list[Job], result_of: Callable[[Job], Any]) -> Any:
    if shape is Dossier:
        return Dossier(
            [
                Entry(job.rule.name, job.subject.variant if "variant" in job.wildcards else None, result_of(job))
                for job in jobs
            ]
        )
    if get_origin(shape) is dict:
        return {
            variant: _shaped(get_args(shape)[1], [job for job in jobs if job.subject.variant == variant], result_of)
            for variant in dict.fromkeys(job.subject.variant for job in jobs)
        }
    if get_origin(shape) is list:
        return [result_of(job) for job in jobs]
    if get_origin(shape) is UnionType and not jobs:
        return None
    [job] = jobs
    return result_of(job)


def arguments_of(step: Callable[..., Any], job: Job, result_of: Callable[[Job], Any]) -> dict[str, Any]:
    """A result, an optional one, a list, any of these by variant, or the whole dossier."""
    shapes = get_type_hints(step)
    return {"study": job.brief} | {name: _shaped(shapes[name], jobs, result_of) for name, jobs in job.inputs.items()}
