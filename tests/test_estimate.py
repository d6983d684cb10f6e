"""Quantities, prices and the running cost."""

import pytest
from support import dossier, one_main


def estimate(study=None, **section):
    return dossier((study or one_main(dn=200)) | {"estimate": section}).estimate


def quantity(found, item):
    return sum(line.quantity for line in found.items if line.item == item)


def test_the_estimate_adds_up_line_by_line():
    prices = [{"item": item, "price": 12.345} for item in ("excavation", "air_valve", "pump", "pipe_laying")]
    found = estimate(prices=prices, supply_only=["steel"], contingency_pct=10, tax_pct=19)
    priced = [line for line in found.items if line.amount is not None]
    assert [line.amount for line in priced] == pytest.approx(
        [line.quantity * line.unit_price for line in priced], abs=0.0051
    )
    assert found.subtotal == pytest.approx(sum(line.amount for line in priced)) == sum(lot.amount for lot in found.lots)
    assert found.total == pytest.approx(found.subtotal * 1.1 * 1.19, abs=0.02)


def test_earthworks_are_never_counted_twice():
    prices = [{"item": "excavation", "price": 10}]
    laid, supplied = estimate(prices=prices), estimate(prices=prices, supply_only=["steel"])
    assert laid.total == 2000 * 199
    assert supplied.total - laid.total == pytest.approx(10 * 2000 * 0.81 * 1.36)


def test_no_price_is_guessed():
    found = estimate(prices=[{"item": "air_valve", "dn": 300, "price": 900}])
    assert found.partial
    assert {line.item for line in found.items if line.amount} == {"pipe"}


@pytest.mark.parametrize(
    ("item", "main", "keys", "expected"),
    [
        ("pipe", {"length_m": 3300}, {}, 3300),
        ("pipe", {"count": 2}, {}, 4000),
        ("excavation", {}, {"works": {"cover_m": 2}}, 2000 * 0.81 * 2.36),
        ("rock_excavation", {}, {"works": {"rock": [{"main": "M", "to_m": 500}]}}, 500 * 0.81 * 1.16),
        ("bedding", {}, {"works": {"bed_m": 0.2}}, 2000 * 0.81 * 0.2),
        ("air_valve", {}, {"works": {"air_valve_spacing_m": 250}}, 7),
        ("isolation_valve", {"length_m": 4500}, {}, 4),
        (
            "road_crossing",
            {},
            {"works": {"crossings": [{"main": "M", "kind": "road", "chainage_m": 9, "length_m": 14}]}},
            14,
        ),
        ("tank", {}, {"tanks": [{"id": "T", "floor_m": 156, "fire_reserve_m3": 380}]}, 400),
        ("pump", {}, {"pumps": {"motor_sizes_kw": [50], "stations": [{"main": "M", "standby": 2}]}}, 150),
        ("air_vessel", {}, {"transients": {"vessel_sizes_m3": [7]}}, 7),
        ("anode", {}, {"works": {"anode_output_a": 0.01}}, 27),
        ("pilot_line", {"length_m": 700}, {}, 700),
        (
            "filter",
            {},
            {"sources": [{"id": "S", "kind": "intake", "level_m": 100, "treated": True}]},
            30 * 3.6 / 6,  # the main brings the raw water
        ),
    ],
)
def test_each_quantity_follows_its_input(item, main, keys, expected):
    assert quantity(estimate(), item) != pytest.approx(expected, abs=0.01)
    assert quantity(estimate(one_main(dn=200, **main) | keys), item) == pytest.approx(expected, abs=0.01, rel=1e-3)


def test_the_cost_of_a_cubic_metre():
    zone = {"id": "Z", "population": 10_000, "census_year": 2030, "growth_pct": 0, "dotation_lpd": 100}
    study = one_main("gravity", 200, 100, dn=200) | {"demand": {"horizons": [2030], "losses_pct": 0, "zones": [zone]}}
    study["tanks"][0]["serves"] = ["Z"]
    assert estimate(study, maintenance_pct=2).running.cost_per_m3 == pytest.approx(
        398_000 * 0.10883 / 365_000, rel=1e-4
    )


def test_no_running_cost_without_a_price_of_energy():
    assert estimate(one_main() | {"economics": {}}).running.total_cost is None
