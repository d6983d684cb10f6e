"""Runs of Bouira on 2 cores, as multiples of an idle Snakemake run; and how the time grows with the scheme.

`--beside COMMIT` times that commit too, turn about with the checkout. `--quick` leaves out the generated schemes.
"""

import argparse
import random
import shutil
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import median

from measuring import ROOT, Scoreboard, best_time, command, unpacked
from pypdf import PdfReader
from support import computed, edit, results_of, steel, write_study

FIGURES, MEMO, NOTHING, EDIT = (
    "--only summary from scratch",
    "The memo from scratch",
    "Nothing changed",
    "The memo after one main is edited",
)
# In idle Snakemake runs; for the memo, those of one page.
TARGETS = {FIGURES: 8, MEMO: 0.3, NOTHING: 1, EDIT: 10}
OPERATION_TARGET = 2
MOST_MEGABYTES = 1000


def scheme(mains: int) -> dict[str, object]:
    """Groups of three mains: a borehole, a relay station, and a gravity main to the tank of a village."""
    generator = random.Random(1)
    zones, sources, tanks, rows = [], [], [], []
    for n in range(mains // 3):
        zones.append(
            {
                "id": f"Z{n}",
                "population": generator.randint(4000, 20_000),
                "census_year": 2020,
                "growth_pct": 1,
                "dotation_lpd": 150,
            }
        )
        sources.append(
            {"id": f"F{n}", "kind": "borehole", "ground_m": 100, "dynamic_depth_m": generator.randint(20, 60)}
        )
        for name, floor in (("A", 130), ("B", 200), ("C", 160)):
            served = {"serves": [f"Z{n}"]} if name == "C" else {"retention_min": 60}
            tanks.append({"id": f"{name}{n}", "floor_m": floor + generator.randint(0, 9), "water_depth_m": 4} | served)
        for start, end, kind in (("F", "A", "pumped"), ("A", "B", "pumped"), ("B", "C", "gravity")):
            rows.append(
                {
                    "id": f"{start}{end}{n}",
                    "from": f"{start}{n}",
                    "to": f"{end}{n}",
                    "kind": kind,
                    "length_m": generator.randint(500, 4000),
                }
            )
    return {
        "catalogues": {"steel": steel()},
        "economics": {"energy_price_per_kwh": 0.2},
        "demand": {"horizons": [2050], "zones": zones},
        "sources": sources,
        "tanks": tanks,
        "adduction": {"catalogue": "steel", "mains": rows},
    }


def run(product: Path, folder: Path, *flags: str) -> tuple[float, float]:
    return command("aep_steps", "run", folder, "--cores", 2, *flags, product=product)


def bouira(products: list[Path], scratch: Path, repeats: int) -> dict[tuple[str, Path], list[tuple[float, float]]]:
    """The products take turns at each run, so that a busy spell of the machine slows them alike."""
    measured = defaultdict(list)

    def fresh(name: str) -> dict[Path, Path]:
        return {
            product: shutil.copytree(
                product / "examples" / "bouira",
                scratch / f"{name}-{rank}",
                ignore=shutil.ignore_patterns("results", ".*"),
            )
            for rank, product in enumerate(products)
        }

    def take_turns(name: str, folders: dict[Path, Path], *flags: str) -> None:
        for product, folder in folders.items():
            measured[name, product].append(run(product, folder, *flags))

    for product, folder in fresh("compiling").items():
        run(product, folder, "--only", "summary")
    for turn in range(repeats):
        take_turns(FIGURES, fresh(f"figures{turn}"), "--only", "summary")
    folders = fresh("memo")
    take_turns(MEMO, folders)
    for _ in range(repeats):
        take_turns(NOTHING, folders)
    for length in range(3400, 3400 + 100 * repeats, 100):
        for folder in folders.values():
            edit(folder / "mains.csv", f"RA,RM,pumped,{length}", f"RA,RM,pumped,{length + 100}")
        take_turns(EDIT, folders)
    return measured


def main(scratch: Path, options: argparse.Namespace) -> int:
    board = Scoreboard()
    release = unpacked(options.beside, scratch / "release") if options.beside else None
    (scratch / "Snakefile").write_text('rule all:\n    input: "Snakefile"\n')
    idle = median(command("snakemake", "-c2", "-s", scratch / "Snakefile", "-d", scratch)[0] for _ in range(5))
    print(f"An idle Snakemake run takes {idle:.2f} s.")
    measured = bouira([ROOT, release] if release else [ROOT], scratch, options.repeats)
    seconds = {key: median(taken for taken, _ in runs) for key, runs in measured.items()}
    pages = len(PdfReader(scratch / "memo-0" / "results" / "memo.pdf").pages)
    for name, idle_runs in TARGETS.items():
        ours, theirs = seconds[name, ROOT], f", against {seconds[name, release]:.1f} s" if release else ""
        board.at_most(
            f"{name}, in idle runs", ours / idle, idle_runs * (pages if name == MEMO else 1), f"{ours:.1f} s{theirs}"
        )
    results = results_of(ROOT / "examples" / "bouira", until="operation")
    operating = best_time(lambda: computed(list(results)[-1], results), 3)
    board.at_most(
        "The step `operation`, in idle runs", operating / idle, OPERATION_TARGET, f"{operating:.1f} s; {pages} pages"
    )
    peak = max(megabytes for name in TARGETS for _, megabytes in measured[name, ROOT])
    board.at_most("Peak memory, MB", peak, MOST_MEGABYTES)
    for name, flags in () if options.quick else (("--only summary", ("--only", "summary")), ("memo", ())):
        (small, _), (large, memory) = (
            run(ROOT, write_study(scratch / f"{name}{count}", scheme(count)), *flags) for count in (15, 150)
        )
        board.at_most(f"150 mains over 15, {name}", large / small, 12, f"{large:.1f} s against {small:.1f} s")
        board.at_most(f"150 mains, {name}, MB", memory, MOST_MEGABYTES)
    return board.missed


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beside", metavar="COMMIT")
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--repeats", type=int, default=3, choices=range(1, 10), help="of each of the shorter runs")
    with tempfile.TemporaryDirectory() as temporary:
        raise SystemExit(main(Path(temporary), parser.parse_args()))
