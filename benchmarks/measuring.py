"""Time commands and calls, and hold each figure against its target."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).resolve().parent.parent
NETWORKS = ROOT.parent / "shared" / "networks"
# The tests' helpers build studies, and compute them without Snakemake.
sys.path.insert(0, str(ROOT / "tests"))


def best_time(call: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return min(times)


def unpacked(commit: str, folder: Path) -> Path:
    """The product as it was at a commit."""
    done = subprocess.run(["git", "-C", ROOT, "archive", commit], stdout=subprocess.PIPE, check=False)
    if done.returncode:
        raise SystemExit(f"{commit} is not a commit of this repository")
    folder.mkdir()
    subprocess.run(["tar", "-x", "-C", folder], input=done.stdout, check=True)
    return folder


def command(*arguments: object, product: Path = ROOT) -> tuple[float, float]:
    """The seconds that a Python module takes, and the peak megabytes of all its processes together."""
    start, peak = time.perf_counter(), 0
    with psutil.Popen(
        [sys.executable, "-m", *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        cwd=product,
        env=os.environ | {"PYTHONPATH": str(product)},
    ) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                # A child caught between fork and exec shows its parent's pages, and is not counted again.
                peak = max(peak, sum({each.memory_info().rss for each in (process, *process.children(recursive=True))}))
            with suppress(psutil.TimeoutExpired):
                process.wait(0.1)
    if process.returncode:
        raise SystemExit(f"{arguments} exited with {process.returncode}")
    return time.perf_counter() - start, peak / 1e6


class Scoreboard:
    def __init__(self) -> None:
        self.missed = 0

    def at_most(self, name: str, value: float, target: float, remark: str = "") -> None:
        self.missed += value > target
        print(f"{name:<52}{value:>14,.2f}  at most {target:<12,.10g}{'MISSED' if value > target else 'met':<7}{remark}")
