import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import result

from aep_steps.project.schema.storage import Storage
from aep_steps.storage.step import hourly_table, overflow_radius, standard_size


def tank(hours="0-24", **keys):
    """A zone that draws 1000 m³ on its peak day."""
    zone = {
        "id": "Z",
        "population": 10_000,
        "census_year": 2030,
        "growth_pct": 0,
        "dotation_lpd": 100,
        "regime": "1.40",
    }
    study = {
        "demand": {"horizons": [2030], "losses_pct": 0, "k_max_day": 1, "zones": [zone]},
        "tanks": [{"id": "T", "floor_m": 100, "serves": ["Z"]} | keys],
        "adduction": {"hours": hours},
    }
    return result("storage", study).tanks["T"]


def test_worked_balancing_volume():
    assert tank("0-20, 22-24").balancing_pct == pytest.approx(13.3, abs=0.05)


def test_worked_diameter_and_fire_height():
    found = tank(autonomy_h=44, water_depth_m=5)
    assert (found.required_m3, found.to_build_m3) == pytest.approx((1000 * 44 / 24 + 120, 2000))
    assert (found.diameter_m, found.fire_height_m) == pytest.approx((22.57, 0.30), abs=0.005)


def test_what_exists_is_taken_away_and_cells_share_the_rest():
    found = tank(autonomy_h=24, existing_m3=700, cells=2, water_depth_m=4)
    assert (found.to_build_m3, found.cell_m3, found.diameter_m) == pytest.approx((500, 250, 8.92), abs=0.005)


def test_retention_holds_the_greatest_outflow():
    assert tank(retention_min=600).required_m3 == pytest.approx(10 * 58.5 + 120, rel=1e-3)


def test_no_depth_gives_no_diameter():
    assert tank().diameter_m is None


def test_bell_mouth():
    assert overflow_radius(11.15 * 0.3 * 0.2**1.5, 0.2) == pytest.approx(0.3)


@pytest.mark.parametrize(("volume", "size"), [(-5, 0), (500, 500), (500.1, 750), (7200, 8000)])
def test_standard_sizes(volume, size):
    assert standard_size(volume, Storage()) == size


@given(*[st.lists(st.floats(0.1, 500), min_size=24, max_size=24)] * 2)
def test_a_tank_ends_the_day_as_it_began(feeding, drawn):
    assert hourly_table(feeding, drawn, [0] * 24)[-1].running_m3 == pytest.approx(0, abs=1e-6)
