"""Fittings belong to the whole line, however it is cut into mains."""

import random
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FAULTS, computed, one_main, result

from aep_steps.works.spacing import spaced


def main(name, start, end, ground, flow_lps=10, kind="gravity"):
    profile = [{"chainage_m": at - ground[0][0], "ground_m": level} for at, level in ground]
    row = {"id": name, "from": start, "to": end, "kind": kind, "length_m": profile[-1]["chainage_m"]}
    return row | {"dn": 200, "flow_lps": flow_lps, "profile": profile}


def scheme(*mains, **works):
    """Under a high spring, in a pipe with no known wall: no surge is run."""
    study = one_main()
    grounds = {each["to"]: each["profile"][-1]["ground_m"] for each in mains}
    springs = {each["from"]: each["profile"][0]["ground_m"] for each in mains if each["from"] not in grounds}
    study["catalogues"]["steel"] = [{"dn": 200, "bore_mm": 200, "price_per_m": 100}]
    study["sources"] = [{"id": name, "kind": "spring", "ground_m": level} for name, level in springs.items()]
    study["junctions"] = [{"id": name, "ground_m": level} for name, level in grounds.items() if name[0] == "J"]
    study["tanks"] = [{"id": name, "floor_m": z, "water_depth_m": 3} for name, z in grounds.items() if name[0] == "T"]
    study["adduction"]["mains"] = list(mains)
    return study | {"works": works}


def places(study, kind):
    works = result("works", study).mains
    return {each.id: at for each in works if (at := [round(f.chainage_m) for f in each.fittings if f.kind == kind])}


def along(study):
    """The fittings and the count of each kind of block, of mains that follow one another."""
    fittings, blocks, offset = [], [], 0
    for works in result("works", study).mains:
        fittings += [(round(offset + each.chainage_m, 2), each.kind, each.dn) for each in works.fittings]
        blocks += [
            (each.place.replace("crest", "bend"), each.angle_deg) for each in works.blocks for _ in range(each.count)
        ]
        offset += works.points[-1].chainage_m
    return sorted(fittings), sorted(blocks)


@pytest.mark.parametrize("seed", range(12))
def test_a_main_cut_anywhere_keeps_its_fittings(seed):
    draw = random.Random(seed)
    chainages = np.cumsum([0, *(draw.randint(60, 600) for _ in range(9))]).tolist()
    relief = draw.choice([0.3, 3, 40])
    ground = [(0, 300), *((at, round(200 + draw.uniform(-relief, relief), 2)) for at in chainages[1:])]
    cut = draw.choice(chainages[1:-1]) if seed % 2 else round(draw.uniform(20, chainages[-1] - 20))
    joint = (cut, float(np.interp(cut, *zip(*ground, strict=True))))
    upper, lower = [*(p for p in ground if p[0] < cut), joint], [joint, *(p for p in ground if p[0] > cut)]
    rock, parts = [], []
    if seed % 3 == 0:
        rock = [{"main": "M", "from_m": cut - 15, "to_m": cut + 15}]
        parts = [{"main": "b", "from_m": cut - 15, "to_m": cut}, {"main": "a", "to_m": 15}]
    halves = scheme(main("b", "S", "J", upper), main("a", "J", "T", lower), rock=parts)
    assert along(halves) == along(scheme(main("M", "S", "T", ground), rock=rock))
    first, second = result("mains", halves).mains
    assert first.profile[-1].pipe_m == pytest.approx(second.profile[0].pipe_m)
    assert {each.status for each in result("mains", halves).checks if each.code == "laying"} == {"pass"}


def test_the_studies_of_a_junction_and_of_a_dip():
    assert places(FAULTS / "junction-is-no-vent", "air_valve") == {"M": [750]}
    assert places(FAULTS / "junction-is-no-vent", "drain_valve") == {"Mb": [750]}
    assert places(FAULTS / "junction-is-no-vent", "isolation_valve") == {"M": [0], "Mb": [750]}
    # Halfway between 400 m, which is 800 m from the tank, and 50 m short of the dip.
    assert places(FAULTS / "air-valve-in-the-dip", "air_valve") == {"M": [475]}


def fork(joint, first, second, trunk=((0, 300), (300, 200)), lengths=(300, 200)):
    return scheme(
        main("M", "S", "J", [*trunk, (600, joint)], 20),
        main("A", "J", "T1", [(0, joint), (lengths[0], first)]),
        main("B", "J", "T2", [(0, joint), (lengths[1], second)]),
    )


@pytest.mark.parametrize(
    ("levels", "air", "drains"),
    [
        ((250, 230, 220), {"M": [600]}, {"M": [300], "A": [300], "B": [200]}),
        ((250, 260, 220), {"B": [0]}, {"M": [300], "B": [200]}),
        ((150, 170, 180), {"M": [450]}, {"M": [600]}),
        ((150, 140, 180), {"M": [450]}, {"A": [300], "B": [0]}),
        ((150, 140, 130), {"M": [450]}, {"A": [300], "B": [200]}),
    ],
)
def test_turning_points_run_through_a_fork(levels, air, drains):
    study = fork(*levels)
    assert (places(study, "air_valve"), places(study, "drain_valve")) == (air, drains)
    assert places(study, "isolation_valve") == {"M": [0, 600], "A": [0, 300], "B": [0, 200]}


def test_the_bend_at_a_fork_is_counted_once():
    blocks = [each for works in result("works", fork(250, 180, 220)).mains for each in works.blocks]
    # Rising 9.5° and falling 13.2° on the steeper branch.
    assert [(each.angle_deg, each.count) for each in blocks if each.place == "crest"] == [(45, 1)]


def test_branches_meet_at_one_level_on_flat_ground():
    trunk, first, second = result("mains", fork(200, 200, 200)).mains
    assert [first.profile[0].pipe_m, second.profile[0].pipe_m] == pytest.approx([trunk.profile[-1].pipe_m] * 2)


def test_the_spacing_runs_through_a_confluence():
    study = scheme(
        main("A", "S1", "J", [(0, 300), (700, 250)]),
        main("B", "S2", "J", [(0, 300), (300, 250)]),
        main("M", "J", "T", [(0, 250), (700, 200)], 20),
    )
    air = places(study, "air_valve")
    for name, length in (("A", 700), ("B", 300)):
        way = [0, *air.get(name, []), *(length + at for at in air.get("M", [])), length + 700]
        assert np.diff(way).max() <= 800
    assert sum(map(len, air.values())) == 1


def test_a_station_at_a_high_end_has_an_air_valve():
    study = scheme(main("M", "S", "T", [(0, 100), (300, 80), (600, 150)], kind="pumped"))
    assert places(study, "air_valve") == {"M": [0]}


def test_a_summit_in_a_crossing_is_vented_beside_it():
    road = {"main": "M", "kind": "road", "chainage_m": 600, "length_m": 20}
    study = scheme(main("M", "S", "T", [(0, 300), (300, 200), (600, 250), (900, 200)]), crossings=[road])
    assert places(study, "air_valve") == {"M": [585]}
    assert "air_valve_moved" in {note.code for note in computed(study).all("works")[0].notes}


@given(
    st.floats(100, 9000), st.floats(100, 1000), st.lists(st.tuples(st.floats(0, 9000), st.floats(1, 19)), max_size=5)
)
def test_spaced_points_avoid_what_is_barred_and_keep_their_spacing(length, spacing, obstacles):
    barred = [(at, at + width) for at, width in obstacles]
    points = spaced([0, length], spacing, length, barred)
    assert all(0 < b - a <= spacing + 1e-5 for a, b in pairwise([0, *points, length]))
    assert not any(first + 1e-5 < at < last - 1e-5 for at in points for first, last in barred)
