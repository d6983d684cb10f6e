import csv
from math import comb, sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check, load, one_main, refusal, result, steel, summary

from aep_steps.hydraulics.least_cost import Branch, cost_curve, least_cost_sizing
from aep_steps.irrigation.clement import Outlets
from aep_steps.irrigation.tree import Tree
from aep_steps.project.bundle import EXAMPLES


def cost_of(branches, head):
    laid = least_cost_sizing(branches, head)
    return sum(
        branch.costs[size] * share
        for branch, shares in zip(branches, laid.shares, strict=True)
        for size, share in shares.items()
    )


def field(source, outlets=6, **keys):
    nodes = [{"id": "O", "ground_m": 100}, {"id": "H", "ground_m": 104}]
    nodes += [{"id": f"B{n}", "ground_m": 104, "area_ha": 3, "outlet_lps": 10} for n in range(outlets)]
    pipes = [{"id": "main", "from": "O", "to": "H", "length_m": 1500}]
    pipes += [{"id": f"b{n}", "from": f"B{n}", "to": "H", "length_m": 0.1} for n in range(outlets)]
    section = {"catalogue": "c", "source": {"node": "O"} | source, "specific_flow_lps_ha": 1, "use_ratio": 1}
    return {"catalogues": {"c": steel()}, "irrigation": section | {"nodes": nodes, "pipes": pipes} | keys}


def test_clement_with_unlike_outlets():
    outlets = Outlets.one(10, 0.3) + Outlets.one(25, 0.2) + Outlets.one(4, 0.5)
    assert outlets.clement(1.645) == pytest.approx(10 + 1.645 * sqrt(21 + 100 + 4))
    assert [outlets.design_flow(quantile) for quantile in (0, 1.645, 9)] == [25, 32, 39]


def test_the_published_gradients_give_the_known_optimum():
    study = load(EXAMPLES / "irrigation-24ha").study
    tree, prices = Tree(study.irrigation, 1e-6), {size.dn: size.price_per_m for size in study.catalogues["acier"]}
    with (EXAMPLES / "irrigation-24ha" / "published-gradients.csv").open() as file:
        gradients = list(csv.DictReader(file))
    branches = []
    for limb, outlets in zip(tree.limbs, tree.outlets, strict=False):
        rows = [row for row in gradients if float(row["flow_lps"]) == outlets.design_flow(2.324)]
        losses = [float(row["loss_m_per_km"]) * limb.pipe.length_m / 1000 for row in rows]
        branches.append(
            Branch(
                limb.parent,
                tree.least_head(limb.node),
                losses,
                [prices[int(row["dn"])] * limb.pipe.length_m for row in rows],
            )
        )
    assert cost_of(branches, 145) == pytest.approx(82_641, abs=1)


@given(
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 30), st.integers(1, 40)), min_size=1, max_size=12),
    st.floats(0, 1),
)
def test_the_programme_and_labyes_construction_agree(pipes, share):
    branches = [
        Branch(
            int(place * index) - 1 if index else -1,
            ground,
            [scale / size**5 for size in (1, 1.3, 1.6, 2)],
            [size**1.5 * (index + 3) for size in (1, 1.3, 1.6, 2)],
        )
        for index, (place, ground, scale) in enumerate(pipes)
    ]
    heads, costs = cost_curve(branches)
    head = heads[0] + 1e-6 + share * (heads[-1] - heads[0])
    assert cost_of(branches, head) == pytest.approx(np.interp(head, heads, costs), rel=1e-5)
    assert all(len(shares) <= 2 for shares in least_cost_sizing(branches, head).shares)


def test_shortages_follow_the_binomial_law():
    found = result("irrigation", field({"head_m": 140}, quality_pct=80, draws=20_000))
    # The main is sized for 3 of the 6 outlets, so an open one lacks pressure when 3 of the other 5 are open too.
    assert found.flow_lps == 30
    expected = 100 * sum(comb(5, k) * 0.3**k * 0.7 ** (5 - k) for k in range(3, 6))
    assert [node.shortage_pct for node in found.nodes[2:]] == pytest.approx([expected] * 6, abs=1.5)


def test_too_little_head_fails_and_says_how_much():
    found = result("irrigation", field({"head_m": 120}))
    assert check(found, "irrigation_head").status == "fail"
    assert 4 < check(found, "irrigation_head").details["missing_m"] < 5


def test_the_pumped_head_has_the_least_annual_cost():
    def pumped(**source):
        return result("irrigation", field({"level_m": 95} | source) | {"economics": {"energy_price_per_kwh": 0.3}})

    best = pumped()
    assert all(pumped(head_m=best.head_m + step).pumping.annual_cost > best.pumping.annual_cost for step in (-1, 1, 8))


def test_a_loop_is_refused():
    study = field({"head_m": 140})
    study["irrigation"]["pipes"].append({"id": "extra", "from": "B0", "to": "B1", "length_m": 5})
    assert '"extra" closes a loop' in refusal(study)


@pytest.mark.parametrize(
    ("source", "status", "left"), [({}, "warn", None), ({"yield_lps": 10}, "pass", 10), ({"shares": "S"}, "fail", 5)]
)
def test_irrigation_is_held_against_what_its_source_has_left(source, status, left):
    study = one_main()
    study["sources"][0]["yield_lps"] = 35
    study["irrigation"] = {
        "catalogue": "steel",
        "source": {"node": "O", "head_m": 150} | source,
        "specific_flow_lps_ha": 1,
        "nodes": [{"id": "O", "ground_m": 100}, {"id": "B", "ground_m": 100, "area_ha": 4, "outlet_lps": 10}],
        "pipes": [{"id": "P", "from": "O", "to": "B", "length_m": 300}],
    }
    found = summary(study)["checks"]["irrigation_source"]["O"]
    assert (found["status"], found["value"], found["limit"]) == (status, left, 10)
