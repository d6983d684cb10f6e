from math import ceil, log

import pytest
from support import check, dossier, one_main, result, served, summary

from aep_steps.demand.step import beta, sustainable_dotation
from aep_steps.project.schema.demand import Demand

ZONE = {"id": "Z", "population": 1000, "census_year": 2000, "growth_pct": 2, "dotation_lpd": 100}


def demand(sources=(), **section):
    return result("demand", {"demand": {"horizons": [2000, 2020], "zones": [ZONE]} | section, "sources": list(sources)})


@pytest.mark.parametrize(("people", "expected"), [(10, 2), (1000, 2), (2000, 1.7), (25_000, 1.175), (5e6, 1)])
def test_beta_is_interpolated_and_held_at_the_ends(people, expected):
    assert beta(Demand(horizons=[2000], zones=[]).beta_by_population, people) == pytest.approx(expected)


def test_sustainable_dotation_of_bouira():
    assert sustainable_dotation(241, 33_366, 1.44) == pytest.approx(433, abs=0.5)


def test_days_and_hours_follow_their_factors():
    school = {"zone": "Z", "category": "school", "count": 200, "dotation_lpd": 10, "from_year": 2010}
    first, last = demand(facilities=[school]).horizons
    average = (1000 * 1.02**20 * 0.1 + 2) * 1.2
    assert first.average_m3d == pytest.approx(120)
    assert first.peak_lps == pytest.approx(120 * 1.2 * 1.3 * 2 / 86.4)
    assert (last.min_day_m3d, last.average_m3d, last.max_day_m3d) == pytest.approx(
        (0.8 * average, average, 1.2 * average)
    )


def test_the_year_in_which_resources_run_out():
    # 1.667 L/s grows by 2 % a year, and passes 2 L/s after ln(1.2) / ln(1.02) = 9.2 years.
    found = demand([{"id": "S", "kind": "spring", "yield_lps": 2}])
    assert found.shortage_year == 2010
    assert [each.status for each in found.checks if each.code == "resources"] == ["pass", "fail"]


def test_an_unlimited_source_gives_no_balance():
    found = demand([{"id": "S", "kind": "tapping"}])
    assert found.design.balance_lps is None
    assert "unlimited_source" in [note.code for note in found.notes]


def test_own_regime_and_its_mismatch_with_the_peak_factor():
    flat = [{"hour": hour, "share_pct": 100 / 24} for hour in range(24)]
    found = demand(zones=[ZONE | {"regime": "flat"}], regimes={"flat": flat})
    assert found.zones["Z"].regime_peak == pytest.approx(1)
    assert check(found, "regime").status == "warn"


def balance(study):
    found = summary(study)
    return found["demand"]["horizons"]["2040"], found["checks"]["net_resources"]["2040"]


@pytest.mark.parametrize(
    ("hours", "status", "reason"), [(24, "pass", None), (18.5, "warn", "thin"), (16, "fail", "short")]
)
def test_the_net_balance_counts_the_hours_that_the_works_run(hours, status, reason):
    study = served(one_main(hours=f"0-{hours}"))
    study["sources"][0]["yield_lps"] = 40
    horizon, check = balance(study)
    assert (horizon["balance_lps"], horizon["net_balance_lps"]) == pytest.approx((10, 40 * hours / 24 - 30))
    assert (check["status"], check["reason"]) == (status, reason)


@pytest.mark.parametrize("other", [{}, {"into": "B"}, {"into": "B", "yield_lps": 500}])
def test_a_source_that_reaches_no_zone_hides_no_deficit(other):
    study = served(one_main())
    study["sources"] = [study["sources"][0] | {"yield_lps": 20}, {"id": "X", "kind": "well"} | other]
    study["tanks"] += [{"id": "B", "floor_m": 50, "existing_m3": 50}] * bool(other)
    horizon, check = balance(study)
    assert (horizon["balance_lps"], check["status"]) == (pytest.approx(-10), "fail")


def test_a_need_that_rests_on_an_unknown_yield_is_a_warning():
    horizon, check = balance(served(one_main()))
    assert (horizon["net_balance_lps"], check["status"], check["reason"]) == (None, "warn", "unknown")


def test_the_year_of_shortage_and_the_allowance_are_also_those_of_the_net_balance():
    study = served(one_main(hours="0-20"))
    study["sources"][0]["yield_lps"], study["demand"]["zones"][0]["growth_pct"] = 40, 1
    found = dossier(study)
    need, net = found.demand.design, 40 * 20 / 24
    assert found.net_balance.shortage_year == need.year + ceil(log(net / need.max_day_lps) / log(1.01))
    assert found.net_balance.shortage_year < found.demand.shortage_year
    assert found.net_balance.horizons[-1].sustainable_dotation_lpd == pytest.approx(150 * net / need.max_day_lps)
