"""Whole, hilly schemes from a seed, and other ways to state the same one."""

import copy
import random

import numpy as np

from aep_steps.project import builtin

CATALOGUES = (("hdpe-pn10", "hdpe-pn16"), ("hdpe-pn16",), ("pvc-pn10", "pvc-pn16"), ("ductile-iron",))
HOURS = ("0-24", "0-20", "4-20", "22-12")


def catalogue(names, largest=315):
    rows = (size for name in names for size in builtin.catalogue(name) if 50 <= size.dn <= largest)
    return [size.model_dump(include={"dn", "bore_mm", "wall_mm", "pn_bar", "material", "price_per_m"}) for size in rows]


def _profile(draw, length, start, end, highest):
    """Hills and dips about the straight line, none above `highest`."""
    inner = sorted(draw.sample(range(100, length - 50, 50), draw.randint(1, 5)))
    relief = draw.choice([3, 10, 25])
    levels = [min(highest(at), start + (end - start) * at / length + draw.uniform(-relief, relief)) for at in inner]
    points = zip([0, *inner, length], [start, *levels, end], strict=True)
    return [{"chainage_m": at, "ground_m": round(level, 1)} for at, level in points]


def _main(draw, start, end, kind):
    length, first, last = draw.randrange(800, 4000, 100), start["ground_m"], end["ground_m"]
    # Water must be able to get over a gravity main's hills. A pumped one may have a pass above its tank.
    ceiling = (lambda _: last + 15) if kind == "pumped" else (lambda at: first - 2 - (first - last) * at / length / 3)
    return {
        "id": f"{start['id']}-{end['id']}",
        "from": start["id"],
        "to": end["id"],
        "kind": kind,
        "length_m": length,
        "hours": draw.choice(HOURS) if kind == "pumped" else "0-24",
        "profile": _profile(draw, length, first, last, ceiling),
    }


def _network(draw, tank, zone):
    nodes = [{"id": f"N{n}", "ground_m": tank["ground_m"] - draw.randint(22, 45)} for n in range(draw.randint(3, 6))]
    names = [tank["id"], *(node["id"] for node in nodes)]
    ends = [(draw.choice(names[min(rank, 1) : rank + 1]), names[rank + 1]) for rank in range(len(nodes))]
    pipes = [{"id": f"P{b}", "from": a, "to": b, "length_m": draw.randrange(100, 600, 10)} for a, b in ends]
    return {"id": "Net", "zones": [zone["id"]], "feeds": [{"tank": tank["id"]}], "nodes": nodes, "pipes": pipes}


def scheme(seed):
    """A borehole that lifts to a town's tank. There may be a spring too, a village above or below, and a network."""
    draw = random.Random(seed)

    def tank(name, level, people):
        zones.append(
            {"id": f"Z{name}", "population": people, "census_year": 2030, "growth_pct": 1, "dotation_lpd": 120}
        )
        tanks.append({"id": name, "ground_m": level, "floor_m": level, "water_depth_m": 4, "serves": [f"Z{name}"]})
        return tanks[-1]

    zones, tanks = [], []
    town = tank("T", 300 + draw.randint(25, 135), draw.randrange(1500, 9000, 100))
    sources = [
        {"id": "F", "kind": "borehole", "ground_m": 300, "dynamic_depth_m": draw.randint(5, 50), "yield_lps": 60}
    ]
    mains = [_main(draw, sources[0], town, "pumped")]
    if draw.random() < 0.4:
        level = town["ground_m"] + draw.randint(20, 80)
        sources.append({"id": "S", "kind": "spring", "ground_m": level, "yield_lps": round(draw.uniform(0.8, 2.4), 1)})
        mains.append(_main(draw, sources[-1], town, "gravity"))
    if draw.random() < 0.6:
        rise = draw.choice([-1, 1]) * draw.randint(20, 70)
        village = tank("V", town["ground_m"] + rise, draw.randrange(1000, 3000, 100))
        mains.append(_main(draw, town, village, "pumped" if rise > 0 else "gravity"))
    study = {
        "economics": {"energy_price_per_kwh": draw.choice([0.05, 0.12, 0.25])},
        "catalogues": {"pipes": catalogue(draw.choice(CATALOGUES))},
        "demand": {"horizons": [2030, 2050], "zones": zones},
        "sources": sources,
        "tanks": tanks,
        "adduction": {"catalogue": "pipes", "mains": mains},
    }
    if draw.random() < 0.3:
        study["adduction"]["max_sections"] = 3
    if draw.random() < 0.3:
        study["transients"] = {"pump_stop": "instant"}
    if draw.random() < 0.4:
        study["distribution"] = {"catalogue": "hdpe-pn10", "networks": [_network(draw, town, zones[0])]}
    return study


def with_mains(study, changes):
    """`changes` gives the new keys of some mains."""
    study = copy.deepcopy(study)
    for main in study["adduction"]["mains"]:
        main |= changes.get(main["id"], {})
    return study


def cut(study, name, at):
    """The same main as two that meet at a junction: `name`, then `name`+."""
    study = copy.deepcopy(study)
    mains = study["adduction"]["mains"]
    main = next(each for each in mains if each["id"] == name)
    points = [(point["chainage_m"], point["ground_m"]) for point in main["profile"]]
    joint = (at, float(np.interp(at, *zip(*points, strict=True))))
    halves = [*(each for each in points if each[0] < at), joint], [joint, *(each for each in points if each[0] > at)]
    first, second = ([{"chainage_m": x - half[0][0], "ground_m": z} for x, z in half] for half in halves)
    mains.append(main | {"id": f"{name}+", "from": "J", "length_m": main["length_m"] - at, "profile": second})
    main |= {"to": "J", "length_m": at, "profile": first}
    return study | {"junctions": [{"id": "J", "ground_m": joint[1]}]}


def reordered(tree):
    """Every table from its last row."""
    if isinstance(tree, dict):
        return {key: reordered(value) for key, value in tree.items()}
    if isinstance(tree, list) and tree and isinstance(tree[0], dict):
        return [reordered(row) for row in reversed(tree)]
    return tree
