"""The processes that print parts of the memo beside the main one: its libraries gain nothing from threads."""

import atexit
import gc
import multiprocessing
import os
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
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
    # The run waits for its helpers to end. Registered first, this comes last, and spares taking the libraries apart.
    atexit.register(os._exit, 0)
    # A helper starts before any study's log is open, and may serve several: what it says is kept, then handed over.
    with tempfile.TemporaryFile() as said:
        for descriptor in (1, 2):
            os.dup2(said.fileno(), descriptor)
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # A library that cannot load is reported by the first part that needs it.
    with suppress(OSError):
        for module in _SLOW_IMPORTS:
            import_module(module)
    gc.freeze()


def _rehearse() -> None:
    """What the first table and the first plot would otherwise wait for."""
    from aep_steps.report.figures.canvas import Canvas
    from aep_steps.report.outline.templating import compile_templates
    from aep_steps.report.words import Words

    compile_templates()
    canvas = Canvas(Words("en"), "black")
    canvas.axes("chainage_m", "level_m")
    canvas.svg()


def _take_output() -> str:
    sys.stdout.flush()
    sys.stderr.flush()
    with open(2, "r+b", closefd=False) as said:
        said.seek(0)
        data = said.read()
        said.seek(0)
        said.truncate()
    return data.decode(errors="replace")


def _with_output(work: Callable[[], Outcome]) -> tuple[Outcome, str]:
    try:
        return work(), _take_output()
    except Exception as error:
        if said := _take_output():
            error.add_note(said)
        raise


def _ask(helper: ProcessPoolExecutor, work: Callable[[], Outcome]) -> Outcome:
    """What the helper's libraries say goes to this process's standard error, which a run sends to its log."""
    outcome, said = helper.submit(_with_output, work).result()
    print(said, end="", file=sys.stderr, flush=True)
    return outcome


def start_helpers(cores: int) -> list[ProcessPoolExecutor]:
    """Called early, this lets them load their libraries while the figures are computed."""
    while len(_helpers) < min(cores, MOST_PROCESSES) - 1:
        _helpers.append(ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare))
        _helpers[-1].submit(_rehearse)
    return _helpers[: cores - 1]


def has_helpers() -> bool:
    return bool(_helpers)


def on_a_helper(work: Callable[[], Outcome]) -> Outcome:
    """In a helper if one is waiting for the memo, else here."""
    return _ask(_helpers[0], work) if _helpers else work()


@contextmanager
def meanwhile(work: Callable[[Task], None], tasks: list[Task], cores: int) -> Iterator[None]:
    """Each helper takes one task while the block runs. The other tasks are left undone."""
    helpers = start_helpers(cores) if tasks else []
    with ThreadPoolExecutor(len(helpers) or 1) as feeders:
        running = [feeders.submit(_ask, each, partial(work, task)) for each, task in zip(helpers, tasks, strict=False)]
        yield
        for each in running:
            each.result()


def share_out(work: Callable[[Task], None], tasks: list[Task], cores: int) -> None:
    """Each process takes the next task as it finishes one: this one from the start, the helpers from the end."""
    waiting = deque(tasks)

    def drain(helper: ProcessPoolExecutor | None) -> None:
        try:
            while True:
                try:
                    task = waiting.pop() if helper else waiting.popleft()
                except IndexError:
                    return
                if helper:
                    _ask(helper, partial(work, task))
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
