"""A sized network passes its own checks, at the least cost where that can be proved."""

from itertools import product

import pytest
from bare_epanet import bare_run
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES, FAULTS, check, disagreements, dossier, needs_cases, refusal, result, summary, text_of

SIZES = [{"dn": dn, "bore_mm": dn, "hazen_williams_c": 130, "price_per_m": dn**1.5 / 20} for dn in (50, 80, 110, 160)]
PRICES = {size["dn"]: size["price_per_m"] for size in SIZES}


def study(nodes, pipes, head=50, sizes=SIZES, valves=(), **settings):
    network = {
        "id": "net",
        "nodes": [dict(zip(("id", "ground_m", "demand_lps"), node, strict=True)) for node in nodes],
        "pipes": [
            {"id": start + end, "from": start, "to": end, "length_m": length} | (more[0] if more else {})
            for (start, end), length, *more in pipes
        ],
        "feeds": [{"tank": "R", "head_m": head}],
        "valves": list(valves),
    }
    section = {"catalogue": "c", "pressure_m": [20, None], "velocity_ms": [None, None], "head_loss": "hazen_williams"}
    return {"catalogues": {"c": sizes}, "distribution": section | {"networks": [network]} | settings}


def loss(flow_lps, dn, length):
    return 10.667 * length * (flow_lps / 1000 / 130) ** 1.852 / (dn / 1000) ** 4.871


def failures(found):
    return [each.code for each in found.checks if each.status == "fail"]


@settings(max_examples=15, derandomize=True, deadline=None)
@given(
    st.lists(st.integers(1, 5), min_size=4, max_size=4),
    st.lists(st.integers(100, 900), min_size=4, max_size=4),
    st.sampled_from([0, 6]),
)
def test_a_tree_gets_the_cheapest_of_all_combinations(demands, lengths, fire):
    paths = {"A": [0], "B": [0, 1], "C": [0, 2], "D": [0, 2, 3]}

    def holds(sizes, burning, least):
        drawn = {node: demand + fire * (node == burning) for node, demand in zip(paths, demands, strict=True)}
        flows = [sum(drawn[node] for node in paths if pipe in paths[node]) for pipe in range(4)]
        return all(40 - sum(loss(flows[p], sizes[p], lengths[p]) for p in path) >= least for path in paths.values())

    best = min(
        sum(PRICES[dn] * length for dn, length in zip(sizes, lengths, strict=True))
        for sizes in product(PRICES, repeat=4)
        if holds(sizes, None, 20) and all(holds(sizes, node, 10) for node in paths)
    )
    nodes = [(node, 10, demand) for node, demand in zip(paths, demands, strict=True)]
    options = {"fire": {"flow_lps": fire, "min_dn": 1}} if fire else {}
    found = result("distribution", study(nodes, zip(("RA", "BA", "AC", "CD"), lengths, strict=True), **options))
    assert (found.cost, found.exact, failures(found)) == (pytest.approx(best), True, [])


@pytest.mark.parametrize("ends", ["RA", "AR"])
def test_two_sizes_use_all_the_head_with_the_wider_upstream(ends):
    found = result("distribution", study([("A", 10, 8)], [(ends, 1000)], sizes_per_pipe=2))
    narrow = (20 - loss(8, 110, 1000)) / (loss(8, 80, 1) - loss(8, 110, 1))
    laid = [(each.dn, each.length_m) for each in found.links[0].segments][:: 1 if ends == "RA" else -1]
    assert laid == [(110, pytest.approx(1000 - narrow, abs=1.1)), (80, pytest.approx(narrow, abs=1.1))]
    assert 20 <= bare_run(found.model)[1]["A"][0] < 20.05


@pytest.mark.parametrize("looped", [False, True])
@pytest.mark.parametrize("check_valve", [False, True])
def test_an_existing_pipe_is_free_and_is_doubled_only_if_need_be(looped, check_valve):
    old = {"dn": 80, "existing": True}
    others = [("AB", 10, old), ("BC", 10, old), *[("CA", 10, old)] * looped]

    def solved(demand):
        nodes = [("A", 10, demand), ("B", 10, 0), ("C", 10, 0)]
        first = ("RA", 1000, old | {"twin": True, "check_valve": check_valve})
        return result("distribution", study(nodes, [first, *others], evaluations=200))

    # Under 20 m, DN 80 carries 5.7 L/s and DN 50 carries 1.6.
    assert [(found.links[0].twin_dn, found.cost, failures(found)) for found in map(solved, (5, 7, 10))] == [
        (None, 0, []),
        (50, pytest.approx(1000 * PRICES[50]), []),
        (80, pytest.approx(1000 * PRICES[80]), []),
    ]


RING = [("A", 10, 6), ("B", 12, 4), ("C", -30, 5)], [("RA", 500), ("AB", 400), ("BC", 300), ("AC", 450)]


def test_a_loop_keeps_to_its_gradient_its_classes_and_its_hydrants():
    sizes = [size | {"pn_bar": pn, "price_per_m": size["price_per_m"] * pn / 6} for size in SIZES for pn in (6, 10)]
    found = result("distribution", study(*RING, sizes=sizes, max_gradient_m_km=5, evaluations=500))
    assert failures(found) == []
    assert [link.segments[0].pn_bar for link in found.links] == [6, 6, 10, 10]
    assert max(loss(abs(link.flow_lps), link.dn, 1000) for link in found.links) <= 5.005
    found = result("distribution", study(*RING, fire={"flow_lps": 1}, evaluations=500))
    assert min(link.dn for link in found.links) == 110


def test_a_check_valve_lets_nothing_back():
    found = result("distribution", study(RING[0], [*RING[1][:3], ("CA", 450, {"check_valve": True})], evaluations=300))
    assert (found.links[3].flow_lps, failures(found)) == (pytest.approx(0, abs=1e-3), [])


def test_a_resized_main_refills_its_tank():
    found = result("distribution", FAULTS / "resize-starves-tank")
    levels = bare_run(found.day_model)[1]["T"]
    assert levels[-1] >= levels[0] - 0.011


@pytest.mark.parametrize("extra", [[], [("CE", 300), ("ED", 300)]])
def test_proposed_pressure_zones_hold_once_adopted(extra):
    nodes = [("A", 110, 1), ("B", 75, 1), ("C", 55, 1), ("D", 10, 1), *[("E", 20, 1)] * bool(extra)]
    pipes = [
        (ends, length, {"dn": 110}) for ends, length in [("RA", 300), ("BA", 300), ("BC", 300), ("CD", 300), *extra]
    ]
    limits = {"head": 150, "pressure_m": [20, 60]}
    found = result("distribution", study(nodes, pipes, **limits))
    assert (failures(found), found.zoning.holds, len(found.zoning.zones)) == (["pressure"], True, 2)
    assert "Pressure zones proposed" in text_of(study(nodes, pipes, **limits))
    adopted = study(nodes, pipes, valves=[v.model_dump() for zone in found.zoning.zones for v in zone.valves], **limits)
    whole = dossier(adopted)
    assert failures(whole.networks[0]) == []
    assert all(20 <= run[0] <= 60 for node, run in bare_run(whole.networks[0].model)[1].items() if node in "ABCDE")
    assert sum(item.quantity for item in whole.estimate.items if item.item == "reducing_valve") == 2 + bool(extra)


def test_sizes_behind_a_reducing_valve_count_on_its_head():
    valve = {"pipe": "RA", "pressure_m": 25}
    found = result("distribution", study([("A", 0, 0), ("B", 0, 5)], [("RA", 9), ("AB", 1000)], 90, valves=[valve]))
    assert loss(5, 110, 1000) < 5 < loss(5, 80, 1000)
    assert (found.links[1].dn, found.exact, failures(found)) == (110, True, [])


def test_strickler_is_its_formula():
    sizes = [size | {"strickler_k": 90} for size in SIZES]
    found = result(
        "distribution", study([("A", 0, 8)], [("RA", 1000, {"dn": 110})], sizes=sizes, head_loss="strickler")
    )
    assert found.links[0].head_loss_m == pytest.approx(10294 * 0.008**2 / 90**2 / 0.11 ** (16 / 3), rel=0.002)


@pytest.mark.parametrize(
    ("pipe", "said"),
    [({"existing": True}, "Give its dn"), ({"twin": True}, "needs no twin"), ({"pn_bar": 9}, "no class 9")],
)
def test_a_pipe_that_contradicts_itself_is_refused(pipe, said):
    assert said in refusal(study([("A", 0, 1)], [("RA", 9, pipe)]))


@needs_cases
def test_the_published_optimum_of_six_villages():
    assert disagreements(CASES / "multi-village", summary(CASES / "multi-village")) == []


def test_a_grid_sized_for_fire_passes_at_every_node_under_the_bare_toolkit():
    names = [chr(65 + index) for index in range(16)]
    pipes = [("RA", 500)] + [
        (names[i] + names[j], 200) for i in range(16) for j in (i + 1, i + 4) if j < 16 and (j % 4 or j == i + 4)
    ]
    found = result(
        "distribution", study([(name, 15, 0.8) for name in names], pipes, fire={"flow_lps": 17}, evaluations=1500)
    )
    assert (check(found, "fire").status, len(found.fires), found.necks) == ("pass", 16, [])
    for name in names:
        pressures = bare_run(found.model.replace("[DEMANDS]\n", f"[DEMANDS]\n{name} 17\n"))[1]
        assert min(pressures[each][0] for each in names) >= 10


def test_a_booster_is_sized_for_the_fire_and_a_twin_can_be_lost():
    twinned = ("RA", 1500, {"dn": 80, "existing": True, "twin": True})
    given = study([("A", 10, 4), ("B", 60, 2)], [twinned, ("AB", 800)], fire={"flow_lps": 15, "min_pressure_m": 22})
    given["distribution"]["networks"][0]["boosters"] = [{"pipe": "AB"}]
    found = result("distribution", given)
    assert (failures(found), found.boosters[0].fire_lps) == ([], pytest.approx(17))
    assert {each.pipe for each in found.pipe_losses} == {"RA", "RA bis", "AB"}
