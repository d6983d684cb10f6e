"""What the commands say."""

import sys
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, TextIO

from aep_steps.project.errors import InputError

if TYPE_CHECKING:
    from aep_steps.workflow.running import Job

BAD_INPUT = 2
_SHOWN = 100


def warn(warnings: Iterable[str]) -> None:
    for warning in list(warnings)[:_SHOWN]:
        print(f"warning: {warning}", file=sys.stderr)


def reported(action: Callable[[], Any]) -> int:
    """The action's exit status, with a message and no traceback for bad input or a file that cannot be written."""
    try:
        return int(action() or 0)
    except InputError as error:
        warn(error.warnings)
        for message in error.messages[:_SHOWN]:
            print(f"error: {message}", file=sys.stderr)
        if len(error.messages) > _SHOWN:
            print(f"error: and {len(error.messages) - _SHOWN} more.", file=sys.stderr)
    except OSError as error:
        print(f"error: {error.strerror or error}{f': {error.filename}' if error.filename else ''}", file=sys.stderr)
    return BAD_INPUT


def step_done(terminal: TextIO, jobs: list["Job"]) -> None:
    """A line for each step, as its last job ends."""
    subjects = [job.subject.name or job.subject.variant for job in jobs]
    named = ", ".join(filter(None, subjects)) if len(jobs) <= 4 else f"{len(jobs)} jobs"
    print(f"  {jobs[0].step:<13}{sum(job.seconds or 0 for job in jobs):5.1f} s  {named}".rstrip(), file=terminal)
