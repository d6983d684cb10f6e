"""Runs of Bouira on 2 cores, turn about with an earlier commit; and how the time grows with the scheme."""

import argparse
import random
import shutil
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import median

from measuring import ROOT, Scoreboard, command, unpacked
from pypdf import PdfReader
from support import edit, steel, write_study

FIGURES, MEMO, NOTHING, EDIT = (
    "--only summary from scratch",
    "The memo from scratch",
    "Nothing changed",
    "The memo after one main is edited",
)
# As multiples of release 0.2.0.
RELEASE = "f622ce6"
TARGETS = {FIGURES: 1.2, MEMO: 1.7, NOTHING: 2.5, EDIT: 1.7}
MOST_MEGABYTES = 1500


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
    release = unpacked(options.beside, scratch / "release")
    measured = bouira([ROOT, release], scratch, options.repeats)
    seconds = {key: median(taken for taken, _ in runs) for key, runs in measured.items()}
    print(f"The memo has {len(PdfReader(scratch / 'memo-0' / 'results' / 'memo.pdf').pages)} pages.")
    for name, most in TARGETS.items():
        ours, theirs = seconds[name, ROOT], seconds[name, release]
        board.at_most(f"{name}, times", ours / theirs, most, f"{ours:.1f} s against {theirs:.1f} s")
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
    parser.add_argument("--beside", metavar="COMMIT", default=RELEASE)
    parser.add_argument("--quick", action="store_true", help="leave out the generated schemes")
    parser.add_argument("--repeats", type=int, default=3, choices=range(1, 10), help="of each of the shorter runs")
    with tempfile.TemporaryDirectory() as temporary:
        raise SystemExit(main(Path(temporary), parser.parse_args()))
