"""The processes that print: WeasyPrint and matplotlib gain nothing from threads."""

import gc
import multiprocessing
import os
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import suppress
from importlib import import_module
from typing import Any

# Layout makes millions of short-lived objects, and imports free none: frequent collections only cost time.
OBJECTS_BETWEEN_COLLECTIONS = 100_000
_MOST_WORKERS = 4
_SLOW_IMPORTS = ("aep_steps.report.figures.registry", "aep_steps.report.pdf.printing", "weasyprint")
_pool: list[Executor] = []
_guard = threading.RLock()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _prepare() -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    with suppress(OSError):  # a library that cannot load is reported by the first part that needs it
        for module in _SLOW_IMPORTS:
            import_module(module)
    gc.freeze()


def start_workers(cores: int) -> None:
    """One pool serves every job of this process."""
    with _guard:
        if not _pool:
            count = min(cores, _MOST_WORKERS)
            _pool.append(ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _prepare))
            for _ in range(count):
                _pool[0].submit(int)  # a worker starts only for a task


def submit(cores: int, function: Callable[..., Any], *arguments: Any) -> Future[Any]:
    with _guard:
        start_workers(cores)
        return _pool[0].submit(function, *arguments)


def in_a_worker(function: Callable[..., Any], cores: int) -> Callable[..., Any]:
    return lambda *arguments: submit(cores, function, *arguments).result()


def stop_workers() -> None:
    """They end their tasks, and give back their memory."""
    with _guard:
        while _pool:
            _pool.pop().shutdown()
