"""Point demands against their zones, and chlorine where the water is slow to be renewed."""

import pytest
from support import check, result, text_of
from test_distribution_feeds import with_zone
from test_distribution_sizing import study


@pytest.mark.parametrize(("drawn", "status"), [(14.9, "pass"), (15.1, "warn")])
def test_point_demands_over_the_peak_are_a_warning(drawn, status):
    # 8,640 people at 100 L a day draw 10 L/s, and 15 at the peak.
    given = with_zone(study([("A", 0, drawn)], [("RA", 100)]), 8640)
    found = check(result("distribution", given), "point_demands")
    assert (found.status, found.value, found.limit) == (status, drawn, pytest.approx(15))
    assert ("The point demands add up to 15.1" in " ".join(text_of(given).split())) == (status == "warn")


@pytest.mark.parametrize("ends", ["RA", "AR"])
@pytest.mark.parametrize(("hours", "reason"), [(20, None), (66, None), (90, "unrenewed"), (2000, "unrenewed")])
def test_chlorine_passes_only_if_fresh_water_brings_enough(ends, hours, reason):
    # 0.5 mg/L falls to 0.1 in 77 h, after the run's 72. The pipe holds 20.1 m³, and a person draws 0.1 a day.
    given = with_zone(study([("A", 0, 0)], [(ends, 1000, {"dn": 160})]), 100)
    given["demand"]["zones"][0]["dotation_lpd"] = 20_106 * 24 / hours / 100
    assert check(result("distribution", given), "chlorine").reason == reason


@pytest.mark.parametrize(("lps", "status"), [(5, "pass"), (0.01, "warn")])
def test_a_model_s_own_first_filling_passes_no_node(lps, status):
    model = f"[JUNCTIONS]\nA 0 {lps}\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 1000 200 120\n[QUALITY]\nA 1\nR 1\n"
    model += "[REACTIONS]\nGLOBAL BULK -0.5\n[TIMES]\nDURATION 24\n[OPTIONS]\nUNITS LPS\nQUALITY Chlorine mg/L\n"
    given, files = {"distribution": {"networks": [{"id": "net", "inp": "a.inp"}]}}, {"a.inp": model}
    assert check(result("distribution", given, files), "chlorine").status == status
    assert ("first filling" in text_of(given, files)) == (status == "warn")
