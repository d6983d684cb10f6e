"""Grades, sections and break-pressure tanks."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check, dossier, one_main, result, steel, summary

from aep_steps.hydraulics.grades import GradeRules, least_excavation


def profile(*points):
    return [{"chainage_m": at, "ground_m": level} for at, level in points]


def classes(*bars, sizes=(100, 150, 200)):
    return [size | {"price_per_m": size["price_per_m"] + 3 * bar} for bar in bars for size in steel(*sizes, pn_bar=bar)]


def sectioned(kind, start, end, rows, **options):
    study = one_main(kind, start, end, profile=profile((0, start), (2000, end - 4)))
    study["adduction"] |= {"max_sections": 4, "min_section_m": 50} | options
    return study | {"catalogues": {"steel": rows}}


@given(st.lists(st.floats(-0.6, 0.6), min_size=3, max_size=25))
def test_a_grade_keeps_its_cover_and_its_least_slopes(steps):
    x, ceiling = 20.0 * np.arange(len(steps)), np.cumsum(steps)
    at, levels = least_excavation(x, ceiling, ceiling - 2, GradeRules(0.002, 0.004, 2))
    assert (np.interp(x, at, levels) <= ceiling + 1e-6).all()
    assert all(slope >= 0.002 - 1e-6 or slope <= -0.004 + 1e-6 for slope in np.diff(levels) / np.diff(at))


def test_the_class_of_a_pumped_main_follows_its_pressure():
    found = dossier(sectioned("pumped", 100, 260, classes(10, 16, 25)))
    sections = found.scheme.mains[0].sections
    assert [each.size.pn_bar for each in sections] == [25, 16, 10]
    assert all(before.to_m == after.from_m for before, after in pairwise(sections))
    assert all(each.max_pressure_m <= each.size.pn_bar * 10.2 for each in sections)
    assert {each.status for each in found.checks() if each.code in ("surge_max", "laying")} == {"pass"}
    assert sum(item.quantity for item in found.estimate.items if item.item == "pipe") == pytest.approx(2000)


def test_two_sizes_cost_less_than_one_and_use_the_head():
    one, two = (
        summary(sectioned("gravity", 220, 130, classes(16), max_sections=n, velocity_ms=[0.3, 4]))["mains"]["M"]
        for n in (1, 2)
    )
    assert ({each["dn"] for each in one["sections"]}, {each["dn"] for each in two["sections"]}) == ({150}, {100, 150})
    assert two["line_cost"] < one["line_cost"]
    assert 75 < two["head_loss_m"] <= 90


@pytest.mark.parametrize(("cost", "status"), [(5000, "pass"), (None, "fail")])
def test_break_tanks_are_built_only_where_they_have_a_price(cost, status):
    study = sectioned("gravity", 400, 150, classes(10), break_tank_cost=cost, velocity_ms=[0.3, 3])
    line = result("mains", study)
    assert check(line, "pressure_class").status == status
    # 254 m of fall, in reaches of at most 90 % of 102 m.
    assert len(line.mains[0].reaches) == (3 if cost else 1)


def test_a_given_level_without_cover_fails_the_laying():
    points = profile((0, 100), (1000, 130), (2000, 156))
    laid = [point | {"pipe_m": point["ground_m"] - depth} for point, depth in zip(points, (1.5, 0.3, 1.5), strict=True)]
    assert summary(one_main(profile=laid))["checks"]["laying"]["M"]["status"] != "pass"


def test_a_break_tank_is_billed_and_each_reach_closes_by_itself():
    found = dossier(sectioned("gravity", 400, 150, classes(10), break_tank_cost=5000, velocity_ms=[0.3, 3]))
    assert sum(item.amount for item in found.estimate.items if item.item == "break_tank") == 10_000
    assert [each.kind for each in found.works.mains[0].fittings].count("regulating_valve") == 3
