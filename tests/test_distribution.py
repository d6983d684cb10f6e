from itertools import product

import pytest
from epanet import toolkit as en
from support import NETWORKS, check, needs_networks, refusal, result

from aep_steps.core import epanet as engine
from aep_steps.distribution.demands import share_demand
from aep_steps.hydraulics.friction import head_loss

SIZES = [{"dn": dn, "bore_mm": dn, "roughness_mm": 0.1, "price_per_m": dn**1.5 / 20} for dn in (50, 80, 110, 160)]
MODEL = """[TITLE]
Réseau d'essai
[JUNCTIONS]
Né 10 5 P
B 12 3 P
[RESERVOIRS]
R 60
[PIPES]
1 R Né 1000 150 120
2 Né B 500 100 120
[PATTERNS]
P 0.5 2 1
[TIMES]
DURATION 2
[OPTIONS]
UNITS LPS
HEADLOSS H-W
[END]
"""


def tables(nodes, pipes, head=50, settings=None, **network):
    network |= {
        "id": "net",
        "nodes": [dict(zip(("id", "ground_m", "demand_lps"), node, strict=True)) for node in nodes],
        "pipes": [dict(zip(("id", "from", "to", "length_m", "dn"), pipe, strict=False)) for pipe in pipes],
        "feeds": [{"tank": "R", "head_m": head}],
    }
    section = {"catalogue": "c", "pressure_m": [20, None], "networks": [network]} | (settings or {})
    return {"catalogues": {"c": SIZES}, "distribution": section}


def from_inp(name="réseau a.inp", **network):
    return {"distribution": {"networks": [{"id": "net", "inp": name} | network]}}


def solved(study, model=None):
    return result("distribution", study, model and {"réseau a.inp": model})


def by_id(records):
    return {record.id: record for record in records}


def bare_pressures(data, folder):
    (folder / "bare.inp").write_bytes(data)
    project = en.createproject()
    en.open(project, str(folder / "bare.inp"), str(folder / "bare.rpt"), "")
    en.openH(project)
    en.initH(project, 0)
    en.runH(project)
    metres = 0.3048 if en.getflowunits(project) < en.LPS else 1
    junctions = [
        n for n in range(1, en.getcount(project, en.NODECOUNT) + 1) if en.getnodetype(project, n) == en.JUNCTION
    ]
    found = {
        en.getnodeid(project, n): metres
        * (en.getnodevalue(project, n, en.HEAD) - en.getnodevalue(project, n, en.ELEVATION))
        for n in junctions
    }
    en.deleteproject(project)
    return found


def hazen_williams(flow_lps, bore_mm, length):
    return 10.667 * length * (flow_lps / 1000 / 120) ** 1.852 / (bore_mm / 1000) ** 4.871


def test_worked_sharing_by_area():
    assert share_demand(241, {}, {"A": 250, "B": 425}, [])[0]["A"] == pytest.approx(89.3, abs=0.05)


def test_point_demands_come_first_and_lengths_share_the_rest():
    demands, _ = share_demand(16, {"C": 4}, {}, [(["A", "B"], 200), (["B", "C"], 100)])
    assert demands == pytest.approx({"A": 4, "B": 6, "C": 6})


def test_one_pipe_against_colebrook():
    node = solved(tables([("A", 10, 10)], [("1", "R", "A", 1000, 110)])).nodes[0]
    assert 40 - node.pressure_m == pytest.approx(head_loss(0.01, 0.11, 1000, 1e-4, 1.004e-6), rel=0.01)
    assert node.max_pressure_m == pytest.approx(40, abs=0.01)


def test_any_identifier_comes_back_as_typed():
    names = ["Cité des 500 ; logements", "عين", "[END]", "x" * 40, "aep_1"]
    pipes = [(f"vers {name}", start, name, 100, 110) for start, name in zip(["R", *names], names, strict=False)]
    found = solved(tables([(name, 0, 1) for name in names], pipes))
    assert [node.id for node in found.nodes] == [*names, "R"]
    assert [link.flow_lps for link in found.links] == pytest.approx([5, 4, 3, 2, 1], abs=1e-3)


def test_cut_off_nodes_have_no_result_and_fail():
    found = solved(
        tables([("A", 0, 1), ("B", 0, 1), ("C", 0, 1), ("D", 0, 0)], [("1", "R", "A", 9, 80), ("2", "B", "C", 9, 80)])
    )
    assert check(found, "connection").details["names"] == ["B", "C", "D"]
    assert [node.pressure_m is None for node in found.nodes] == [False, True, True, True, False]
    assert check(found, "pressure").status == "fail"


def test_a_closed_pipe_does_not_leak_nonsense():
    found = solved(from_inp(), MODEL.replace("100 120", "100 120 0 CLOSED"))
    assert (by_id(found.nodes)["B"].pressure_m, check(found, "connection").status) == (None, "fail")
    assert found.links[0].flow_lps == pytest.approx(10, abs=1e-3)


def test_an_unconverged_solution_gives_no_figures(monkeypatch):
    # Extra trials would mend this small model, where a real one may defeat them.
    monkeypatch.setattr(engine, "_EXTRA_TRIALS", 0)
    looped = MODEL.replace("[PATTERNS]", "3 R B 900 80 120\n[PATTERNS]")
    found = solved(from_inp(), looped.replace("[END]", "TRIALS 1\nACCURACY 0.00001\nUNBALANCED STOP\n[END]"))
    assert (check(found, "convergence").status, check(found, "pressure").status) == ("fail", "fail")
    assert {node.pressure_m for node in found.nodes} == {link.flow_lps for link in found.links} == {None}


def test_negative_pressures_fail_and_the_cure_is_the_missing_head():
    study = tables([("A", 45, 10)], [("1", "R", "A", 1000, 110)])
    found = solved(study)
    assert check(found, "suction").details["names"] == ["A"]
    assert found.cure_m == pytest.approx(20 - found.nodes[0].pressure_m, abs=0.015)


def test_a_booster_gets_the_least_head():
    found = solved(
        tables(
            [("A", 10, 5), ("B", 60, 2)],
            [("1", "R", "A", 500, 110), ("2", "A", "B", 300, 80)],
            boosters=[{"pipe": "2"}],
        )
    )
    assert 20 <= by_id(found.nodes)["B"].pressure_m < 20.02
    assert [(link.start, link.end) for link in found.links] == [("R", "A"), ("A", "B")]


def test_the_fire_flow_available_leaves_the_least_pressure():
    found = solved(
        tables([("A", 10, 2)], [("1", "R", "A", 1000, 110)], settings={"fire": {"flow_lps": 30, "min_pressure_m": 10}})
    )
    assert head_loss((found.fires[0].available_lps + 2) / 1000, 0.11, 1000, 1e-4, 1.004e-6) == pytest.approx(
        30, rel=0.015
    )
    assert check(found, "fire").status == "fail"


RING = (
    [("A", 10, 6), ("B", 12, 4), ("C", 8, 5)],
    [("1", "R", "A", 500), ("2", "A", "B", 400), ("3", "B", "C", 300), ("4", "A", "C", 450)],
)


def test_a_loop_survives_a_loss_that_a_branch_does_not():
    found = solved(tables(RING[0], [(*pipe, 160) for pipe in RING[1]]))
    assert {loss.pipe: loss.unserved_lps for loss in found.pipe_losses} == pytest.approx(
        {"1": 15, "2": 0, "3": 0, "4": 0}, abs=0.01
    )
    assert abs(found.loops[0].closure_m) < 1e-3


def test_sizing_finds_the_cheapest_of_all_combinations_and_keeps_imposed_sizes():
    nodes, pipes = RING
    costs = []
    for sizes in product((50, 80, 110, 160), repeat=3):
        found = solved(tables(nodes, [(*pipe, dn) for pipe, dn in zip(pipes, (*sizes, 80), strict=True)], cases="none"))
        costs += [found.cost] * (check(found, "pressure").status == check(found, "network_velocity").status == "pass")
    study = tables(nodes, [*pipes[:3], (*pipes[3], 80)], settings={"evaluations": 1000})
    sized = solved(study)
    assert (sized.cost, sized.links[3].dn) == (pytest.approx(min(costs)), 80)
    assert solved(study) == sized


def test_sizing_meets_the_fire_case_where_asked():
    fire = {"flow_lps": 12, "min_pressure_m": 10}
    asked, unasked = (
        solved(tables(*RING, settings={"evaluations": 1000, "fire": fire | {"sizing": each}})) for each in (True, False)
    )
    assert (check(asked, "fire").status, check(unasked, "fire").status) == ("pass", "fail")


@pytest.mark.parametrize(
    "data",
    [
        MODEL.encode(),
        MODEL.encode("utf-8-sig"),
        MODEL.encode("utf-16"),
        MODEL.replace("\n", "\r\n").encode("cp1252") + b"\0" * 99,
    ],
)
def test_an_inp_in_any_encoding_peaks_at_its_greatest_demand(data):
    found = solved(from_inp(), data)
    node = by_id(found.nodes)["Né"]
    assert (found.peak_time_h, found.cost) == (1, None)
    assert (node.start_pressure_m, node.pressure_m) == pytest.approx(
        [50 - hazen_williams(q, 150, 1000) for q in (4, 16)], abs=0.01
    )


def test_us_units_come_out_in_si_and_the_saved_model_is_the_peak(tmp_path):
    model = MODEL.replace("LPS", "GPM").replace("150 120", "2 120").replace("100 120", "2 120").replace("Né", "A")
    found = solved(from_inp(), model)
    expected = 0.3048 * 50 - hazen_williams(16 * 0.06309, 50.8, 304.8)
    assert found.nodes[0].pressure_m == pytest.approx(expected, abs=0.01)
    assert bare_pressures(found.model.encode("latin-1"), tmp_path)["A"] == pytest.approx(expected, abs=0.01)
    assert "LPS" in found.model


def test_a_constant_power_pump_gives_its_kilowatts():
    model = "[JUNCTIONS]\nA 0 0\nB 0 20\n[RESERVOIRS]\nR 0\n"
    model += "[PIPES]\n1 A B 1 500 120\n[PUMPS]\nP R A POWER 10\n[OPTIONS]\nUNITS LPS\n"
    assert solved(from_inp(), model).nodes[0].head_m == pytest.approx(10 / 9.81 / 0.02, rel=0.002)


def test_water_ages_and_chlorine_decays_along_a_pipe():
    model = "[JUNCTIONS]\nA 0 1\n[RESERVOIRS]\nR 50\n"
    model += "[PIPES]\n1 R A 1000 200 120\n[TIMES]\nDURATION 48\n[OPTIONS]\nUNITS LPS\n"
    node = solved(from_inp(), model).nodes[0]
    hours = 31.416 / 3.6
    assert (node.age_h, node.chlorine_mgl) == pytest.approx((hours, 0.5 * 2.71828 ** (-0.5 * hours / 24)), rel=0.02)


def test_zones_replace_the_demands_of_an_inp():
    zone = {"id": "Z", "population": 8640, "census_year": 2030, "growth_pct": 0, "dotation_lpd": 100, "k_max_hour": 1.5}
    study = from_inp(zones=["Z"]) | {"demand": {"horizons": [2030], "losses_pct": 0, "k_max_day": 1, "zones": [zone]}}
    assert [node.demand_lps for node in solved(study, MODEL).nodes[:2]] == pytest.approx([12.5, 2.5])


def test_a_model_cannot_write_files(tmp_path):
    solved(from_inp(), MODEL.replace("[END]", f"HYDRAULICS SAVE {tmp_path}/h\n[REPORT]\nFILE {tmp_path}/r\n[END]"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (MODEL.replace("2 Né B", "2 Né Z"), ("line 10", "Error 203", "2 Né Z")),
        (MODEL.replace("B 12 3", "B 12,5 3"), ("line 5", "decimal comma")),
        (MODEL.replace("[END]", "DEMAND MULTIPLIER 1,5\n[END]"), ("line 18", "decimal comma")),
        (b"\x06\x09<EPANET2>\x03\x00", ("binary .net",)),
        ("just words", ("réseau a.inp",)),
    ],
)
def test_a_refused_model_is_explained(data, expected):
    message = refusal(from_inp(), {"réseau a.inp": data})
    assert all(piece in message for piece in expected), message


@needs_networks
@pytest.mark.parametrize("path", sorted(NETWORKS.glob("ordinary/*")), ids=lambda path: path.name)
@pytest.mark.slow
def test_public_models_match_the_bare_toolkit(path, tmp_path):
    found = result("distribution", from_inp(str(path), cases="none"))
    junctions = [node for node in found.nodes if node.kind == "junction"]
    assert {node.id: node.start_pressure_m for node in junctions} == pytest.approx(
        bare_pressures(path.read_bytes(), tmp_path), abs=0.05
    )
    saved = bare_pressures(found.model.encode("latin-1"), tmp_path)
    assert max(abs(node.pressure_m - saved[node.id]) for node in junctions if node.pressure_m is not None) < 0.05


@needs_networks
@pytest.mark.parametrize(
    ("name", "least", "ceiling"),
    [("two-loop", 30, 419_000), ("hanoi", 30, 6_081_151), ("balerma", 20, 1_927_823)],
)
@pytest.mark.slow
def test_least_cost_benchmarks(name, least, ceiling, tmp_path):
    found = result("distribution", NETWORKS / name)
    assert found.cost <= ceiling
    assert min(bare_pressures(found.model.encode("latin-1"), tmp_path).values()) >= least
