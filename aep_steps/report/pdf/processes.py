"""The processes that print parts of the memo beside the main one: its libraries gain nothing from threads."""

import gc
import io
import multiprocessing
import os
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import redirect_stdout, suppress
from importlib import import_module
from typing import TypeVar

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

MOST_PROCESSES = 4
# Layout makes millions of short-lived objects, and imports free none: frequent collections only cost time.
OBJECTS_BETWEEN_COLLECTIONS = 100_000
_SLOW_IMPORTS = (
    "weasyprint",
    "aep_steps.report.pdf.printing",
    "aep_steps.report.figures.registry",
    "aep_steps.report.workbooks.tables",
)
_helpers: list[ProcessPoolExecutor] = []


def _prepare() -> None:
    def die_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=die_with_parent, daemon=True).start()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # A library that cannot load is reported by the first part that needs it.
    with suppress(OSError), redirect_stdout(io.StringIO()):
        for module in _SLOW_IMPORTS:
            import_module(module)
    gc.freeze()


def start_helpers(cores: int) -> list[ProcessPoolExecutor]:
    """Called early, this lets them load their libraries while the figures are computed."""
    while len(_helpers) < min(cores, MOST_PROCESSES) - 1:
        _helpers.append(ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare))
        _helpers[-1].submit(int)
    return _helpers[: cores - 1]


def on_a_helper(work: Callable[[], Outcome]) -> Outcome:
    """In a helper if one is waiting for the memo, else here."""
    return _helpers[0].submit(work).result() if _helpers else work()


def share_out(work: Callable[[Task], None], tasks: list[Task], cores: int) -> None:
    """Each process takes the next task as it finishes one, from the end of the list."""
    waiting = list(tasks)

    def drain(helper: ProcessPoolExecutor | None) -> None:
        try:
            while True:
                try:
                    task = waiting.pop()
                except IndexError:
                    return
                if helper:
                    helper.submit(work, task).result()
                else:
                    work(task)
        finally:
            waiting.clear()

    helpers = start_helpers(cores) if len(tasks) > 1 else []
    with ThreadPoolExecutor(len(helpers) or 1) as feeders:
        running = [feeders.submit(drain, helper) for helper in helpers]
        drain(None)
        for each in running:
            each.result()
