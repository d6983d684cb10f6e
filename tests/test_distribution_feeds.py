"""A network that is sized freely fails only where every choice of sizes does."""

from itertools import product
from random import Random

import numpy as np
import pytest
from bare_epanet import bare_run
from scipy.optimize import fsolve
from support import NETWORKS, check, needs_networks, result
from test_distribution_sizing import PRICES, failures, loss, study

SHAPES = (["HA", "AL"], ["HA", "AB", "BL"], ["HA", "AL", "AB"], ["HA", "AB", "BL", "HB"], ["HA", "AB", "BL", "AL"])
ZONE = {"id": "Z", "census_year": 2030, "growth_pct": 0, "dotation_lpd": 100, "k_max_hour": 1.5}


def two_feeds(nodes, pipes, low, **settings):
    given = study(nodes, pipes, **settings)
    given["distribution"]["networks"][0]["feeds"] = [{"tank": "H", "head_m": 60}, {"tank": "L", "head_m": low}]
    return given


def with_zone(given, people):
    given["distribution"]["networks"][0]["zones"] = ["Z"]
    zones = [ZONE | {"population": people}]
    return given | {"demand": {"horizons": [2030], "losses_pct": 0, "k_max_day": 1, "zones": zones}}


def solve(nodes, pipes, low, sizes, share):
    """Each node's pressure and each pipe's flow, by Hazen and Williams alone."""
    signs = np.array([[(ends[1] == node) - (ends[0] == node) for ends, _ in pipes] for node, _, _ in nodes])
    feeds = {"H": 60, "L": low}
    lifts = np.array([feeds.get(start, 0) - feeds.get(end, 0) for (start, end), _ in pipes])
    resistances = np.array([loss(1, dn, length) for dn, (_, length) in zip(sizes, pipes, strict=True)])
    grounds, demands = np.array([node[1:] for node in nodes]).T

    def residuals(unknowns):
        heads, flows = unknowns[: len(nodes)], unknowns[len(nodes) :]
        falls = lifts - heads @ signs - resistances * flows * np.abs(flows) ** 0.852
        return np.concatenate([falls, signs @ flows - share * demands])

    found = fsolve(residuals, [50] * len(nodes) + [5] * len(pipes), full_output=True)[0]
    assert np.abs(residuals(found)).max() < 1e-3
    return found[: len(nodes)] - grounds, np.abs(found[len(nodes) :])


def tiny(seed):
    """A network with limits close to what one of its choices gives, and the cost of each choice that clearly passes."""
    random = Random(seed)
    shape, low = random.choice(SHAPES), random.randint(25, 57)
    pipes = [(ends, random.randint(100, 900)) for ends in shape]
    nodes = [(node, random.randint(0, 20), random.randint(1, 8)) for node in "AB" if node in "".join(shape)]
    figures = {}
    for sizes in product(PRICES, repeat=len(pipes)):
        (pressures, flows), (at_rest, _) = (solve(nodes, pipes, low, sizes, share) for share in (1, 0.001))
        speeds, gradients = 4000 * flows / np.pi / np.array(sizes) ** 2, loss(flows, np.array(sizes), 1000)
        figures[sizes] = np.array([-pressures.min(), at_rest.max(), speeds.max(), gradients.max()])
    near = figures[random.choice([sizes for sizes, each in figures.items() if each[0] < -5])]
    limits = [value + abs(value) * random.uniform(-0.01, 0.05) for value in near.tolist()]
    limits[1:] = [value if random.random() < 0.6 else None for value in limits[1:]]
    limits[1] = limits[1] and max(limits[1], 1 - limits[0])
    bounds = np.array([np.inf if value is None else value - 0.003 * abs(value) for value in limits])
    costs = [
        sum(PRICES[dn] * length for dn, (_, length) in zip(sizes, pipes, strict=True))
        for sizes, each in figures.items()
        if (each <= bounds).all()
    ]
    settings = {"pressure_m": [-limits[0], limits[1]], "velocity_ms": [None, limits[2]], "max_gradient_m_km": limits[3]}
    return two_feeds(nodes, pipes, low, neck_cost_pct=0, evaluations=600, **settings), costs


@pytest.mark.parametrize("seed", [*range(8), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(8, 100))])
def test_the_free_choice_fails_only_if_every_choice_does(seed):
    given, costs = tiny(seed)
    found = result("distribution", given)
    assert not costs or failures(found) == []


def test_a_node_beside_a_low_feed_keeps_its_pressure():
    # With equal pipes A stands at 40 m, for 45 asked.
    found = result("distribution", two_feeds([("A", 25, 1)], [("HA", 500), ("AL", 500)], 20, evaluations=600))
    assert (failures(found), found.links[0].dn > found.links[1].dn) == ([], True)


def test_a_fire_beside_a_low_feed_keeps_its_pressure():
    fire = {"flow_lps": 10, "min_pressure_m": 25, "min_dn": 1}
    found = result(
        "distribution", two_feeds([("A", 15, 1)], [("HA", 500), ("AL", 500)], 20, fire=fire, evaluations=600)
    )
    assert failures(found) == []
    assert bare_run(found.model.replace("[DEMANDS]\n", "[DEMANDS]\nA 10\n"))[1]["A"][0] >= 25


def test_a_node_out_of_reach_does_not_excuse_a_velocity():
    nodes, pipes = [("A", 0, 20), ("B", 58, 0.1)], [("HA", 300), ("LA", 300), ("HB", 50)]
    given = two_feeds(nodes, pipes, 55, velocity_ms=[None, 1.5], evaluations=600)
    assert failures(result("distribution", given)) == ["pressure"]


def test_the_night_flow_into_a_low_feed_keeps_to_the_velocity():
    given = two_feeds([("A", 0, 0)], [("HA", 600), ("AL", 100)], 50, velocity_ms=[None, 1.6], evaluations=600)
    found = result("distribution", with_zone(given, 4000))
    flows = bare_run(found.day_model)[2]
    assert failures(found) == []
    assert all(4000 * max(map(abs, flows[link.id])) / np.pi / link.dn**2 <= 1.6 for link in found.links)


def test_a_tank_is_not_starved_by_a_lower_feed():
    model = "[JUNCTIONS]\nA 0 2\nB 0 3\n[RESERVOIRS]\nH 60\nL 20\n[TANKS]\nT 45 3 0 4 12 0\n[PIPES]\n"
    model += "1 H A 800 100 130\n2 A L 800 100 130\n3 A T 100 100 130\n4 T B 100 100 130\n"
    model += "[TIMES]\nDURATION 24\n[OPTIONS]\nUNITS LPS\n"
    given = study([], [], networks=[{"id": "net", "inp": "a.inp", "resize": "all"}], evaluations=4000)
    found = result("distribution", given, {"a.inp": model})
    assert (failures(found), check(found, "refill").status) == ([], "pass")
    assert bare_run(found.day_model)[1]["T"][-1] >= 2.99


def test_a_tree_is_narrowed_where_that_keeps_its_least_hour_under_the_highest_pressure():
    def solved(most, *dns):
        nodes = [("A", 10, 0), ("B", 25, 0)]
        pipes = [(*pipe, {"dn": dn} if dn else {}) for pipe, dn in zip([("RA", 900), ("AB", 500)], dns, strict=True)]
        return result("distribution", with_zone(study(nodes, pipes, pressure_m=[5, most]), 3000))

    every = [solved(None, *dns) for dns in product((80, 110), (50, 80, 110))]
    passing = [(each.nodes[0].max_pressure_m, each.cost) for each in every if not failures(each)]
    most = min(passing)[0] + 0.005
    found = solved(most, None, None)
    assert (failures(found), found.cost) == ([], pytest.approx(min(cost for high, cost in passing if high < most)))
    assert failures(solved(most - 0.02, None, None)) == ["pressure"]


@needs_networks
@pytest.mark.slow
def test_balerma_keeps_to_a_velocity():
    files = {path.name: path.read_bytes() for path in (NETWORKS / "balerma").iterdir()}
    files["project.yaml"] = files["project.yaml"].replace(b"velocity_ms: [null, null]", b"velocity_ms: [null, 2]")
    assert failures(result("distribution", {}, files)) == []


def test_two_tanks_on_one_loop_each_keep_their_water():
    zones = {"Low": (3200, 140, 1.2), "High": (1100, 130, 1)}
    grounds = {"a": 400, "b": 392, "c": 385, "d": 396, "e": 406}
    lengths = {"Ra": 400, "ab": 300, "bc": 350, "cd": 300, "da": 320, "de": 250, "Tc": 500}
    network = {
        "id": "N",
        "zones": list(zones),
        "nodes": [{"id": name, "ground_m": level} for name, level in grounds.items()],
        "pipes": [{"id": name, "from": name[0], "to": name[1], "length_m": m} for name, m in lengths.items()],
        "feeds": [{"tank": "R"}, {"tank": "T"}],
    }
    rows = [
        {"id": name, "population": people, "census_year": 2022, "growth_pct": growth, "dotation_lpd": litres}
        for name, (people, litres, growth) in zones.items()
    ]
    found = result(
        "operation",
        {
            "economics": {"energy_price_per_kwh": 0.15},
            "demand": {"horizons": [2050], "zones": rows},
            "sources": [{"id": name, "kind": "spring", "ground_m": 470} for name in "SU"],
            "tanks": [
                {"id": "R", "floor_m": 440, "water_depth_m": 4, "serves": ["Low"]},
                {"id": "T", "floor_m": 441, "water_depth_m": 3, "serves": ["High"], "fire_reserve_m3": 0},
            ],
            "adduction": {
                "catalogue": "ductile-iron",
                "mains": [
                    {"id": name, "from": name[0], "to": name[1], "kind": "gravity", "length_m": 1000}
                    for name in ("SR", "UT")
                ],
            },
            "distribution": {"catalogue": "pvc-pn10", "pressure_m": [15, 80], "networks": [network]},
        },
    )
    assert [tank.empty_at_h for tank in found.tanks] == [None, None]


@pytest.mark.parametrize("pipe", [{}, {"check_valve": True}])
def test_a_full_tank_lets_the_head_of_a_higher_one_through(pipe):
    network = {
        "id": "N",
        "nodes": [{"id": "a", "ground_m": 390, "demand_lps": 1}],
        "pipes": [
            {"id": "in", "from": "High", "to": "a", "length_m": 900, "dn": 110},
            {"id": "out", "from": "a", "to": "Low", "length_m": 300, "dn": 110} | pipe,
        ],
        "feeds": [{"tank": "High"}, {"tank": "Low"}],
    }
    tanks = [{"id": "High", "floor_m": 500, "water_depth_m": 4}, {"id": "Low", "floor_m": 440, "water_depth_m": 3}]
    found = result("distribution", {"tanks": tanks, "distribution": {"catalogue": "pvc-pn10", "networks": [network]}})
    held = check(found, "network_class")
    assert (held.status, held.details["pressure_m"]) == ("fail", pytest.approx(504 - 390, abs=0.05))
