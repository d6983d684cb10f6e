import pytest
from support import check, dossier, one_main, result, steel

from aep_steps.transients.layout import time_step


def surge(study, *protections, **settings):
    return result(
        "transients", study | {"transients": {"protections": [{"main": "M"} | each for each in protections]} | settings}
    )


def statuses(found):
    return {each.status for each in found.checks if each.code.startswith("surge")}


def profile(*points):
    return [{"chainage_m": chainage, "ground_m": ground} for chainage, ground in points]


@pytest.mark.parametrize(("end", "length", "flow"), [(130, 2000, 30), (160, 6000, 80), (115, 300, 20)])
def test_the_vessel_is_the_least_that_passes_with_its_margin_of_air(end, length, flow):
    study = one_main(end=end, length_m=length, flow_lps=flow)
    sized = surge(study)
    main = sized.mains[0]
    assert (main.bare_passes, statuses(sized)) == (False, {"pass"})
    assert main.vessel_m3 >= 1.2 * main.air_max_m3
    nozzle = {"nozzle_mm": main.device.nozzle_mm, "branch_mm": main.device.branch_mm}
    assert all(
        statuses(surge(study, nozzle | {"air_m3": share * main.device.air_m3})) == {"pass"} for share in (1, 0.9, 0.8)
    )
    assert "fail" in statuses(surge(study, nozzle | {"air_m3": 0.9 * 0.8 * main.device.air_m3}))


def test_the_closure_is_the_shortest_that_passes_and_slower_ones_pass_too():
    study = one_main("gravity", 130, 100)
    study["catalogues"]["steel"] = steel(pn_bar=4)
    main = surge(study).mains[0]
    time = main.device.closure_s
    assert "fail" in statuses(surge(study, {"closure_s": 0.85 * time}))
    assert all(statuses(surge(study, {"closure_s": factor * time})) == {"pass"} for factor in (1, 1.2, 1.5, 3))
    assert [step.time_s for step in main.gate] == pytest.approx([time * sixth / 6 for sixth in range(7)])


def test_two_stages_help_a_valve_that_holds_little_head():
    study = one_main("gravity", 114, 100, dn=200)
    linear, staged = (surge(study, {"closure_s": 30} | stage).mains[0] for stage in ({}, {"first_stage_pct": 70}))
    assert staged.max_head_m < linear.max_head_m


def test_worked_closure_of_bouira():
    study = one_main("gravity", 632, 613.5, length_m=4305, flow_lps=133, dn=400)
    study["adduction"]["singular_loss_pct"] = 15
    assert surge(study, {"closure_s": 24.1}).mains[0].max_head_m - 632 == pytest.approx(76, abs=1.5)


def test_a_main_that_needs_nothing_gets_nothing():
    ground = profile((0, 100), (1950, 100), (2000, 156))
    study = one_main(flow_lps=5, dn=300, profile=ground)
    study["tanks"][0]["inlet_m"] = 175
    main = surge(study).mains[0]
    assert (main.device.kind, main.vessel_m3, main.bare_passes) == ("none", None, True)


def test_an_imposed_absence_of_protection_fails_and_places_the_cavity():
    found = surge(one_main(end=130), {"device": "none", "pump_stop": "instant"})
    assert (check(found, "surge_min").status, check(found, "surge_min").reason) == ("fail", "imposed")
    assert found.mains[0].protected.cavity_at_m is not None


def test_a_summit_between_grid_points_is_checked():
    found = surge(
        one_main(end=130, profile=profile((0, 100), (1001, 110), (1010, 129), (1019, 110), (2000, 126))),
        {"air_m3": 0.3},
    )
    assert check(found, "surge_min").details["chainage_m"] == 1010


def test_a_knee_above_the_tank_gets_an_air_valve():
    found = surge(one_main(end=130, dn=150, profile=profile((0, 100), (600, 135), (1200, 110), (2000, 120))))
    assert 600 in found.mains[0].device.air_valves_m
    assert found.mains[0].protected.min_pressure_m > found.mains[0].bare.min_pressure_m


def test_what_no_device_can_cure_is_placed_and_explained():
    study = one_main(end=130, dn=200, profile=profile((0, 100), (1000, 160), (2000, 126)))
    # The pumps lift to the ground of the pass, where the pipe lies about a metre under it.
    failed = check(surge(study, min_pressure_m=3), "surge_min")
    assert (failed.status, failed.reason) == ("fail", "steady")
    assert failed.details["chainage_m"] == pytest.approx(1000, abs=100)


@pytest.mark.parametrize(("device", "key"), [("flywheel", "flywheel_kgm2"), ("surge_tower", "tower_diameter_m")])
def test_other_devices_are_sized(device, key):
    study = one_main(end=130, length_m=800)
    found = surge(study, {"device": device})
    assert statuses(found) == {"pass"}
    size = getattr(found.mains[0].device, key)
    assert device == "surge_tower" or "fail" in statuses(surge(study, {key: 0.85 * size}))


def test_a_relief_valve_brings_the_peak_under_the_class():
    study = one_main("gravity", 160, 100, dn=150)
    study["catalogues"]["steel"] = steel(pn_bar=10)
    found = surge(study, {"device": "relief_valve", "closure_s": 1})
    assert found.mains[0].bare.max_pressure_m > 102
    assert check(found, "surge_max").status == "pass"


def test_the_class_is_checked_from_the_top_water_level():
    study = one_main("gravity", 160, 100)
    study["sources"][0]["into"] = "U"
    study["tanks"].append({"id": "U", "floor_m": 160, "water_depth_m": 6})
    study["adduction"]["mains"][0]["from"] = "U"
    main = surge(study, {"closure_s": 60}).mains[0]
    assert main.protected.max_pressure_m == pytest.approx(main.max_head_m + 6 - (96 - 1.08))  # at the axis


def test_a_start_that_is_too_sharp_gets_a_ramp():
    study = one_main(end=150, dn=150, length_m=1200, flow_lps=25)
    study["catalogues"]["steel"] = steel(pn_bar=8)
    main = surge(study, {"flywheel_kgm2": 30}).mains[0]
    assert (main.direct_start_safe, main.start_ramp_s > 1) == (False, True)


def test_each_pump_of_a_branched_main_trips_alone_and_all_together():
    study = one_main() | {"junctions": [{"id": "J", "ground_m": 105}]}
    study["sources"].append({"id": "R", "kind": "spring", "ground_m": 102})
    mains = [("a", "S", "J", 3, 20), ("b", "R", "J", 400, 10), ("t", "J", "T", 20_000, 30)]
    study["adduction"]["mains"] = [
        dict(zip(("id", "from", "to", "length_m", "flow_lps"), m, strict=True), kind="pumped") for m in mains
    ]
    found = surge(study)
    trips = [sorted(event.subjects) for event in found.mains[2].events if event.kind == "trip"]
    assert sorted(set(map(tuple, trips))) == [("a",), ("a", "b"), ("b",)]
    assert {each.subjects[0] for each in found.mains[2].events if "alone" in each.case} == {"a", "b"}
    assert statuses(found) == {"pass"}
    assert sum(main.reaches for main in found.mains) < 600
    assert "a" in [note.subject for note in found.notes if note.code == "wave_speed_adjusted"]


def test_a_common_step_fits_unlike_pipes():
    times = [0.37, 1.0, 2.21]
    step = time_step(times, 3.21, 48)
    assert all(abs(time / step / round(time / step) - 1) <= 0.03 for time in times)


def test_without_a_wall_nothing_is_made_up():
    study = one_main()
    study["catalogues"]["steel"] = [{"dn": 200, "bore_mm": 200, "price_per_m": 100}]
    found = surge(study)
    assert (found.mains, statuses(found)) == ([], {"warn"})


def test_a_main_that_only_its_estimated_inertia_would_save_is_protected():
    """R4-R2 of Bouira: 224 m of DN 300, which falls under atmospheric pressure with half the inertia."""
    study = one_main(start=537, end=594.5, length_m=224, flow_lps=59, dn=300, suction_loss_m=3)
    assert surge(study, least_inertia_pct=100).mains[0].device.kind == "none"
    found = surge(study)
    main = found.mains[0]
    assert (main.bare_passes, main.device.kind, statuses(found)) == (False, "air_vessel", {"pass"})
    study["pumps"] = {"stations": [{"main": "M", "inertia_kgm2": main.inertia_kgm2 / 2}]}
    assert "fail" in statuses(surge(study, {"device": "none"}))
    assert statuses(surge(study, main.device.model_dump(include={"air_m3", "nozzle_mm", "branch_mm"}))) == {"pass"}


@pytest.mark.parametrize(("length", "least"), [(1000, 30), (30_000, 2 * 30_000 / 1400)])
def test_a_closure_is_never_under_the_stated_time_nor_the_round_trip(length, least):
    study = one_main("gravity", 250, 100, length_m=length)
    study["catalogues"]["steel"] = steel(pn_bar=20)
    main = surge(study).mains[0]
    assert main.device.closure_s >= max(least, 2 * length / main.wave_speed_ms)
    assert check(surge(study, {"closure_s": 10}), "closure").status == "warn"


def test_the_valve_that_closes_is_the_butterfly_that_regulates():
    scheme = dossier(one_main("gravity", 130, 100)).scheme
    first, *_, last = scheme.surges[0].gate
    assert (first.angle_deg, last.angle_deg) == (pytest.approx(scheme.mains[0].valve.angle_deg), 90)
