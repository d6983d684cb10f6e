"""What the commands say."""

import os
import sys
import threading
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from aep_steps.project.errors import InputError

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


class Progress:
    """A line for each step as its last job ends. It keeps the terminal while Snakemake's output goes to the log."""

    def __init__(self) -> None:
        self.waiting = Counter[str]()
        self.computed: dict[str, list[str]] = {}
        self.seconds: dict[str, float] = {}
        self.lock = threading.Lock()
        self.terminal = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace", buffering=1)

    def done(self, rule: str, subject: str, computed: bool, seconds: float) -> None:
        with self.lock:
            self.waiting[rule] -= 1
            self.seconds[rule] = self.seconds.get(rule, 0) + seconds
            if computed:
                self.computed.setdefault(rule, []).append(subject)
            if self.waiting[rule] <= 0 and (subjects := self.computed.pop(rule, None)):
                named = ", ".join(filter(None, subjects)) if len(subjects) <= 4 else f"{len(subjects)} jobs"
                print(f"  {rule:<13}{self.seconds[rule]:5.1f} s  {named}".rstrip(), file=self.terminal)
