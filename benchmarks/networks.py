"""Least-cost sizing, a large irrigation tree, and a large model beside WNTR. Needs the `benchmarks` extra."""

import json
import random
import shutil
import tempfile
import warnings
from pathlib import Path

import wntr
from epanet import toolkit
from measuring import NETWORKS, Scoreboard, best_time, command
from support import result, steel, write_study

from aep_steps.core.epanet import open_model
from aep_steps.project.inp import read_inp

BEST_KNOWN = {"two-loop": (419_000, 0), "hanoi": (6_081_151, 0), "balerma": (1_923_426, 0.23)}
LARGE = NETWORKS / "ordinary" / "BWSN_Network_2.inp"
DAY_S = 86_400


def our_day() -> object:
    with open_model(read_inp(LARGE.name, LARGE.read_bytes())) as model:
        toolkit.settimeparam(model.project, toolkit.DURATION, DAY_S)
        return [(model.nodes(toolkit.PRESSURE), model.links(toolkit.FLOW)) for _ in model.steps()]


def wntr_day(scratch: Path) -> object:
    warnings.simplefilter("ignore", UserWarning)
    model = wntr.network.WaterNetworkModel(str(LARGE))
    model.options.time.duration = DAY_S
    results = wntr.sim.EpanetSimulator(model).run_sim(file_prefix=str(scratch / "wntr"))
    return results.node["pressure"], results.link["flowrate"]


def irrigation_tree(outlets: int) -> dict[str, object]:
    generator = random.Random(1)
    nodes = [{"id": "0", "ground_m": 100.0}]
    nodes += [
        {
            "id": str(n),
            "ground_m": round(generator.uniform(90, 110), 1),
            "area_ha": 1,
            "outlet_lps": generator.choice((5, 8, 10)),
        }
        for n in range(1, outlets + 1)
    ]
    pipes = [
        {"id": f"p{n}", "from": str(generator.randrange(n // 2, n)), "to": str(n), "length_m": 120}
        for n in range(1, outlets + 1)
    ]
    section = {"catalogue": "steel", "source": {"node": "0", "head_m": 160}, "specific_flow_lps_ha": 0.6}
    return {
        "catalogues": {"steel": steel(60, 80, 100, 150, 200, 300, 400, 600, 800, 1000)},
        "irrigation": section | {"nodes": nodes, "pipes": pipes},
    }


def supply_tree(pipes: int) -> dict[str, object]:
    generator = random.Random(1)
    nodes = [
        {"id": str(n), "ground_m": generator.randrange(90, 115), "demand_lps": generator.randrange(2, 12) / 10}
        for n in range(1, pipes + 1)
    ]
    links = [
        {
            "id": f"p{n}",
            "from": str(generator.randrange(n // 2, n)),
            "to": str(n),
            "length_m": generator.randrange(80, 500),
        }
        for n in range(1, pipes + 1)
    ]
    network = {"id": "net", "nodes": nodes, "pipes": links, "feeds": [{"tank": "0", "head_m": 145}]}
    return {"distribution": {"catalogue": "hdpe-pn10", "networks": [network]}}


def main(scratch: Path) -> int:
    board = Scoreboard()
    for name, (record, margin_pct) in BEST_KNOWN.items():
        folder = scratch / name
        folder.mkdir()
        for file in (NETWORKS / name).iterdir():
            shutil.copyfile(file, folder / file.name)
        seconds, _ = command("aep_steps", "run", folder)
        cost = json.loads((folder / "results" / "summary.json").read_bytes())["networks"]["net"]["cost"]
        board.at_most(
            f"{name}: per cent over the best known cost", 100 * (cost / record - 1), margin_pct, f"{cost:,.0f}"
        )
        board.at_most(f"{name}: seconds, memo included", seconds, 60)
    town = NETWORKS.parent / "cases" / "town-fire"
    board.at_most(
        "town-fire: seconds to size it and try every node", best_time(lambda: result("distribution", town), 1), 60
    )
    board.at_most("A tree of 100 pipes: seconds", best_time(lambda: result("distribution", supply_tree(100)), 1), 3)
    tree = write_study(scratch / "tree", irrigation_tree(2000))
    board.at_most(
        "2,000 outlets: seconds, --only summary", command("aep_steps", "run", tree, "--only", "summary")[0], 10
    )
    times = best_time(our_day, 3), best_time(lambda: wntr_day(scratch), 3)
    board.at_most(
        "A day of BWSN 2: our time over WNTR's", times[0] / times[1], 0.5, "{:.2f} s against {:.2f} s".format(*times)
    )
    large = write_study(scratch / "large", {"distribution": {"networks": [{"id": "net", "inp": str(LARGE)}]}})
    seconds, megabytes = command("aep_steps", "run", large)
    board.at_most("Memo of BWSN 2: seconds", seconds, 120)
    board.at_most("Memo of BWSN 2: MB", megabytes, 1000)
    return board.missed


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        raise SystemExit(main(Path(temporary)))
