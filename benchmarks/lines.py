"""The figures of a surveyed main of 24 km, then of the same ground with ten times the points."""

import shutil
import tempfile
from pathlib import Path

import numpy as np
from measuring import ROOT, Scoreboard, command
from support import load


def seconds(folder: Path, density: int) -> float:
    shutil.copytree(ROOT / "tests" / "cases" / "surveyed-main", folder)
    survey = load(folder).study.adduction.mains[0].profile
    chainages, levels = [point.chainage_m for point in survey], [point.ground_m for point in survey]
    dense = np.linspace(chainages[0], chainages[-1], density * (len(chainages) - 1) + 1)
    bumps = np.random.default_rng(1).normal(0, 0.03, len(dense)) * (density > 1)
    rows = np.column_stack([dense, np.interp(dense, chainages, levels) + bumps])
    np.savetxt(folder / "profil.csv", rows, "%.2f", ",", header="chainage_m,ground_m", comments="")
    return command("aep_steps", "run", folder, "--cores", 2, "--only", "summary")[0]


if __name__ == "__main__":
    board = Scoreboard()
    with tempfile.TemporaryDirectory() as scratch:
        surveyed, dense = (seconds(Path(scratch) / str(density), density) for density in (1, 10))
    board.at_most("Seconds for the figures, 1,201 points", surveyed, 10)
    board.at_most("Ten times the points, as a multiple", dense / surveyed, 12)
    raise SystemExit(bool(board.missed))
