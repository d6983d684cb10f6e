"""A network is judged on all that EPANET computes for it."""

import pytest
from bare_epanet import bare_run
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FAULTS, check, refusal, result, text_of


def study(settings=None, **network):
    return {"distribution": {"networks": [{"id": "net", "inp": "m.inp"} | network]} | (settings or {})}


def solved(model, settings=None, **network):
    return result("distribution", study(settings, **network), {"m.inp": model})


def fault(name):
    return next((FAULTS / name).glob("*.inp")).read_text()


@st.composite
def models(draw):
    """A pump and a gravity feed on a loop, with a tank, a control or a rule, patterns and an emitter."""
    us = draw(st.booleans())
    m, mm, lps = (1 / 0.3048, 1 / 25.4, 15.8503) if us else (1, 1, 1)

    def number(low, high, unit=1):
        return f"{draw(st.integers(10 * low, 10 * high)) / 10 * unit:.5f}"

    lines = ["[JUNCTIONS]", *(f"{n} {number(0, 25, m)} {number(0, 6, lps)} D" for n in "ABC"), f"S {5 * m} 0"]
    lines += ["[RESERVOIRS]", f"R {number(48, 60, m)}", f"W {8 * m}"]
    lines += ["[TANKS]", f"T {50 * m} {number(1, 3, m)} {0.5 * m} {4 * m} {number(3, 9, m)} 0", "[PIPES]"]
    for start, end in ("RA", "AB", "BC", "CA", "CT", "SB"):
        lines.append(f"{start}{end} {start} {end} {number(200, 900, m)} {number(80, 160, mm)} 130")
    lines += ["[PUMPS]", "P W S HEAD K", "[CURVES]", f"K {number(8, 20, lps)} {number(50, 60, m)}"]
    lines += ["[EMITTERS]", f"B {number(0, 1)}", "[PATTERNS]", "D " + " ".join(number(0, 2) for _ in range(6))]
    lines += draw(
        st.sampled_from(
            [
                ["[CONTROLS]", f"LINK P CLOSED IF NODE T ABOVE {3.5 * m}", f"LINK P OPEN IF NODE T BELOW {1.2 * m}"],
                ["[CONTROLS]", "LINK P CLOSED AT TIME 2", "LINK P OPEN AT CLOCKTIME 9 AM"],
                ["[RULES]", "RULE 1", f"IF TANK T LEVEL ABOVE {3 * m}", "THEN PUMP P STATUS IS CLOSED"],
                ["[RULES]", "RULE 1", "IF SYSTEM TIME >= 3", "THEN PIPE CT STATUS IS CLOSED"],
            ]
        )
    )
    lines += ["[TIMES]", "DURATION 12", "[OPTIONS]", f"UNITS {'GPM' if us else 'LPS'}", "ACCURACY 0.00001"]
    return "\n".join(lines)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(models())
def test_extremes_and_the_peak_are_those_of_the_bare_toolkit(model):
    found, (times, pressures, _) = solved(model, cases="none"), bare_run(model)
    peak, exported = times.index(round(3600 * found.peak_time_h)), bare_run(found.day_model)[1]
    for node in (node for node in found.nodes if node.id in "ABC"):
        run = pressures[node.id]
        assert (node.min_pressure_m, node.max_pressure_m) == pytest.approx((min(run), max(run)), abs=0.02)
        assert node.pressure_m == pytest.approx(run[peak], abs=0.05)
        assert min(exported[node.id]) == pytest.approx(min(run), abs=0.1)


def test_a_node_that_draws_only_off_peak_or_by_an_emitter_is_judged():
    model = fault("low-pressure-off-peak").replace("B 40 10 D", "B 40 10 D\nH 62 0.1 N\nE 61 0")
    model = model.replace("[PUMPS]", "P2 T H 9 99 130\nP3 T E 9 99 130\n[EMITTERS]\nE 0.01\n[PUMPS]")
    found = solved(model.replace("D 1 0.9", "D 1 0.9\nN 0 1"))
    assert set(check(found, "pressure").details["names"]) == {"B", "H", "E"}


def test_a_velocity_off_the_peak_fails():
    model = (
        fault("resize-starves-tank")
        .replace("S T 800 150", "S T 80 70")
        .replace("[PATTERNS]", "[STATUS]\nPU CLOSED\n[CONTROLS]\nLINK PU OPEN AT TIME 13\n[PATTERNS]")
    )
    speed = check(solved(model.replace("5 12 0", "5 30 0")), "network_velocity")
    assert speed.value == pytest.approx(max(bare_run(model.replace("5 12 0", "5 30 0"))[2]["P1"]) / 3.8485, abs=0.01)
    assert speed.status == "fail"


def test_a_fire_starts_its_pump_by_a_control_or_a_rule():
    model = fault("fire-pump-control-dropped")
    rule = "[RULES]\nRULE 1\nIF JUNCTION A PRESSURE BELOW 15\nTHEN PUMP FP STATUS IS OPEN"
    for each in (model, model.replace("[CONTROLS]\nLINK FP OPEN IF NODE A BELOW 15", rule)):
        assert solved(each, {"fire": {"flow_lps": 17}}).fires[0].pressure_m == pytest.approx(36.99, abs=0.05)


def test_a_fire_is_tried_at_the_hour_of_least_pressure_too():
    found = solved(fault("low-pressure-off-peak").replace("B 40", "B 25"), {"fire": {"flow_lps": 8}})
    assert found.fires[0].available_lps > 8
    assert (check(found, "fire").status, check(found, "fire").case_subjects) == ("fail", ["1:00"])


@pytest.mark.parametrize(
    "change",
    [
        (
            "[CONTROLS]\nLINK P1 OPEN IF NODE T ABOVE 1",
            "[RULES]\nRULE 1\nIF TANK T LEVEL ABOVE 1\nTHEN PIPE P1 STATUS IS OPEN",
        ),
        ("130\n[CONTROLS]\nLINK P1 OPEN IF NODE T ABOVE 1", "130 0 CV"),
    ],
)
def test_a_lost_pipe_stays_lost(change):
    (loss,) = solved(fault("pipe-loss-reopened").replace(*change)).pipe_losses
    assert (loss.unserved_lps, loss.unserved_pct) == pytest.approx((4, 100), abs=0.01)


def test_still_water_behind_an_idle_pump_is_no_suction():
    model = fault("fire-pump-control-dropped").replace("FP W A", "FP W S").replace("A 20 6 D", "A 20 6 D\nS 60 0")
    assert check(solved(model.replace("[PUMPS]", "P2 S A 9 100 130\n[PUMPS]")), "suction").status == "pass"


def test_a_sample_never_passes():
    model = fault("pda-delivery").replace("600 100", "600 200")
    options = {"fire": {"flow_lps": 1}, "all_cases_up_to": 1, "selected_cases": 1}
    assert "tried at only 1 of the 2 nodes" in text_of(study(options), {"m.inp": model})
    assert (
        check(solved(model, options), "fire").status
        == check(solved(model, options, cases="none"), "fire").status
        == "warn"
    )
    assert check(solved(model, options, cases="all"), "fire").status == "pass"
    assert check(solved(model.replace("[OPTIONS]", "[TIMES]\nDURATION 800\n[OPTIONS]")), "pressure").status == "warn"


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("no-flow-units", "gallons a minute"),
        ("roughness-wrong-formula", "unlikely for the Darcy-Weisbach"),
        ("inp-tank-level", "in degrees: P. Tanks whose levels in the model contradict those of the study: R."),
        ("pump-off-curve", "Pump beyond its curve PU"),
        ("pda-delivery", "delivers 12.7 L/s"),
        ("tank-empty-at-peak", "Tanks that run empty: T"),
        ("fluoride-as-chlorine", "a chemical other than chlorine"),
        ("export-drops-controls", "a snapshot of the peak"),
    ],
)
def test_the_memo_says_it(name, said):
    assert said in text_of(FAULTS / name)


def test_a_run_that_stops_before_the_peak_of_its_pattern_is_a_slip():
    assert check(solved(fault("tank-empty-at-peak").replace("3:00", "0")), "model").reason == "duration"
    assert check(solved(fault("tank-empty-at-peak")), "model").status == "pass"


def test_what_epanet_2_2_opens_is_read_or_refused_with_its_line():
    assert [node.id for node in result("distribution", FAULTS / "quoted-id").nodes] == ["Node A", "R"]
    # One point of 40 m at 4 L/s, from a level of 6 m.
    assert result("distribution", FAULTS / "old-pump-line").nodes[1].head_m == pytest.approx(46, abs=0.01)
    message = refusal(FAULTS / "rule-error-no-line")
    assert all(piece in message for piece in ("line 9", "undefined node", "Correct that name"))


def test_exports_hold_nothing_of_2_3_unless_they_must_and_keep_the_day():
    model = fault("export-drops-controls").replace("POWER 10", "POWER 0.3").replace("LPS", "GPM")
    model = model.replace("500 150", "500 2")
    found = solved(model)
    assert not any(word in found.model + found.day_model for word in ("LEAKAGE", "BACKFLOW"))
    assert bare_run(found.day_model)[1]["J"] == pytest.approx(bare_run(model)[1]["J"], rel=0.002)
    assert len(bare_run(found.model)[0]) == 1
    assert solved(model + "[LEAKAGE]\nP 1 0\n").needs_2_3


def test_an_exported_wall_coefficient_is_metric():
    again = solved(result("distribution", FAULTS / "us-wall-decay").day_model)
    assert check(again, "chlorine").value == pytest.approx(0.207, rel=0.08)


def test_a_fire_may_not_empty_a_summit_that_draws_nothing():
    model = (
        "[JUNCTIONS]\nH 45 0\nB 0 1\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R H 1000 100 130\n2 H B 9 200 130\n"
        "[OPTIONS]\nUNITS LPS"
    )
    (fire,) = solved(model, {"fire": {"flow_lps": 15}}).fires
    # 5.05 m are lost along 1,000 m of DN 100 by 4.9 L/s.
    assert (fire.limiting_node, fire.available_lps) == ("H", pytest.approx(3.94, abs=0.06))


def test_a_fire_is_tried_while_the_pump_is_off_even_if_the_night_is_easy():
    model = fault("low-pressure-off-peak").replace("B 40", "B 30").replace("D 1 0.9", "D 1.5 0.01")
    found = solved(model, {"fire": {"flow_lps": 14}})
    assert [case.hour for case in found.other_fires] == ["1:00"]
    assert check(found, "fire").status == "fail"
