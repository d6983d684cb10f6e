from itertools import product
from math import exp, log, log10, pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check, dossier, one_main, refusal, result, steel, summary

from aep_steps.adduction.brief import FlowsBrief, Route, Supply
from aep_steps.adduction.flows import Draws, route_flows
from aep_steps.core.economics import annuity, energy_cost, energy_price
from aep_steps.core.fittings import butterfly_angle
from aep_steps.hydraulics.friction import friction_factor, head_loss
from aep_steps.project import builtin
from aep_steps.project.schema.economics import Economics

TARIFF = {
    "periods": [
        {"hours": "17-21", "price_per_kwh": 0.4735},
        {"hours": "6-17, 21-22h30", "price_per_kwh": 0.0981},
        {"hours": "22:30-6", "price_per_kwh": 0.0248},
    ],
    "fixed_per_month": 100,
    "subscribed_per_kw_month": 2,
    "drawn_per_kw_month": 3,
}


def main_of(study):
    return result("mains", study).mains[0]


def with_mains(study, *mains):
    keys = ("id", "from", "to", "kind", "length_m", "flow_lps")
    study["adduction"]["mains"] = [dict(zip(keys, main, strict=False)) for main in mains]
    return study


@pytest.mark.parametrize(("flow", "bore", "expected"), [(0.015, 0.15, 0.026444), (0.133, 0.4, 0.020338)])
def test_worked_friction_factors(flow, bore, expected):
    assert friction_factor(flow, bore, 0.4e-3, 1e-6) == pytest.approx(expected, abs=1e-6)


@given(st.floats(0.005, 2), st.floats(0.05, 1), st.floats(0, 0.002))
def test_friction_solves_colebrook(flow, bore, roughness):
    root = sqrt(friction_factor(flow, bore, roughness, 1e-6))
    reynolds = 4 * flow / (pi * bore * 1e-6)
    assert 1 / root == pytest.approx(-2 * log10(roughness / 3.7 / bore + 2.51 / (reynolds * root)))


def test_worked_annuities():
    assert (annuity(8, 25), annuity(8, 30), annuity(0, 20)) == pytest.approx((0.09368, 0.08883, 0.05), abs=5e-6)


def test_time_of_use_tariff():
    economics = Economics(tariff=TARIFF)
    assert energy_price(economics, "0-24") == pytest.approx(0.1378, abs=5e-5)
    assert energy_cost(economics, "23-5", 1000, 10) == pytest.approx(24.8 + 12 * (100 + 5 * 10))


def test_worked_gravity_main_and_its_valve():
    study = one_main("gravity", 145.407, 100, length_m=3500, flow_lps=122.83)
    study["catalogues"]["steel"] = steel(300, 350, 400, roughness_mm=1)
    study["adduction"]["singular_loss_pct"] = 20
    main = main_of(study)
    assert [each.verdict for each in main.candidates] == ["no_head", "retained", "dearer"]
    assert main.chosen.head_loss_m == pytest.approx(26.06, abs=0.02)
    assert main.valve.k == pytest.approx(233, abs=0.5)
    assert 60 < main.valve.angle_deg < 65


def test_butterfly_angle_is_not_extrapolated():
    assert butterfly_angle(10.8) == pytest.approx(40)
    assert butterfly_angle(exp((log(118) + log(256)) / 2)) == pytest.approx(62.5)
    assert butterfly_angle(5000) is None


def test_roughness_ages():
    study = one_main()
    study["adduction"]["ageing_mm_per_year"] = 0.036
    assert main_of(study).roughness_mm == pytest.approx(0.4 + 0.036 * 30)


def test_annual_cost_with_equipment():
    study = one_main(dn=200, suction_loss_m=2)
    study["economics"]["equipment_price_per_lps_m"] = 10
    head = 60 + 2 + head_loss(0.03, 0.2, 2000, 0.4e-3, 1.004e-6)
    capital = steel(200)[0]["price_per_m"] * 2000 + 10 * 30 * head
    expected = 0.08883 * capital + 9.81 * 0.03 * head / 0.75 * 8760 * 0.2
    assert main_of(study).chosen.annual_cost == pytest.approx(expected, rel=1e-4)


@given(st.floats(3, 150), st.floats(100, 20_000), st.floats(0.01, 2), st.floats(1, 20))
def test_dearer_energy_never_shrinks_a_diameter(flow, length, price, factor):
    study = one_main(flow_lps=round(flow, 2), length_m=round(length))
    sizes = [main_of(study | {"economics": {"energy_price_per_kwh": each}}).size.dn for each in (price, price * factor)]
    assert sizes[0] <= sizes[1]


def test_the_choice_changes_exactly_at_the_ends_of_its_price_range():
    study = one_main()
    study["adduction"]["velocity_ms"] = [0.1, 4]
    main = main_of(study)
    low, high = main.firmness.low_price_per_kwh, main.firmness.high_price_per_kwh
    prices = (0.99 * low, 1.01 * low, 0.99 * high, 1.01 * high)
    sizes = [main_of(study | {"economics": {"energy_price_per_kwh": price}}).size.dn for price in prices]
    assert sizes[0] < sizes[1] == main.size.dn == sizes[2] < sizes[3]


def test_a_summit_asks_for_a_larger_gravity_main():
    hill = [{"chainage_m": x, "ground_m": z} for x, z in ((0, 150), (1500, 144), (2000, 96))]
    flat, hilly = main_of(one_main("gravity", 150, 100)), main_of(one_main("gravity", 150, 100, profile=hill))
    assert hilly.size.dn > flat.size.dn
    assert hilly.profile[1].head_m >= 144


def test_missing_head_is_a_result_and_the_run_goes_on():
    study = one_main("gravity", 100.5, 100)
    study["catalogues"]["steel"] = steel(150, 200)
    failed = check(dossier(study).scheme.lines[0].line, "head")
    assert failed.status == "fail"
    assert failed.details["missing_m"] == pytest.approx(head_loss(0.03, 0.2, 2000, 0.4e-3, 1.004e-6) - 0.5, abs=0.01)


def test_break_pressure_tanks_keep_each_reach_within_its_class():
    study = one_main("gravity", 400, 104)
    study["catalogues"]["steel"] = steel(pn_bar=16)
    main = main_of(study)
    # 300 m of fall in a straight line, under a class of 163 m with a tenth kept in reserve: three reaches of 100 m.
    assert [tank.level_m for tank in main.break_tanks] == pytest.approx([300, 200])
    assert [tank.chainage_m for tank in main.break_tanks] == pytest.approx([2000 / 3, 4000 / 3])


def test_no_break_pressure_tank_can_relieve_a_valley():
    valley = [{"chainage_m": x, "ground_m": z} for x, z in ((0, 400), (1000, 100), (2000, 346))]
    found = result("mains", one_main("gravity", 400, 350, profile=valley))
    assert (check(found, "pressure_class").status, found.mains[0].break_tanks) == ("fail", [])


def test_a_gravity_tree_gets_the_cheapest_of_all_combinations():
    study = one_main("gravity", 150, 100) | {"junctions": [{"id": "J", "ground_m": 90}]}
    study["tanks"].append({"id": "U", "floor_m": 124, "water_depth_m": 4})
    mains = [
        ("a", "S", "J", "gravity", 3000, 50),
        ("b", "J", "T", "gravity", 1500, 30),
        ("c", "J", "U", "gravity", 800, 20),
    ]
    study["adduction"]["velocity_ms"] = [0, 3]
    costs = []
    for sizes in product(steel(), repeat=3):
        pipes = [(main[5] / 1000, size["dn"] / 1000, main[4]) for main, size in zip(mains, sizes, strict=True)]
        a, b, c = (head_loss(*pipe, 0.4e-3, 1.004e-6) for pipe in pipes)
        if a + b <= 50 and a + c <= 22 and all(4 * flow / pi / bore**2 <= 3 for flow, bore, _ in pipes):
            costs.append(sum(size["price_per_m"] * main[4] for main, size in zip(mains, sizes, strict=True)))
    assert sum(main.chosen.pipe_cost for main in result("mains", with_mains(study, *mains)).mains) == min(costs)


@st.composite
def schemes(draw):
    """Each site is fed by one or two earlier ones, and every junction leads to the last tank."""
    count = draw(st.integers(2, 7))
    sites = ["s0", "s1", *(f"n{index}" for index in range(count))]
    junctions = [site for site in sites[2:-1] if draw(st.booleans())]
    pairs = {
        (start, end)
        for rank, end in enumerate(sites)
        if rank > 1
        for start in draw(st.lists(st.sampled_from(sites[:rank]), min_size=1, max_size=2))
    }
    pairs |= {(junction, sites[-1]) for junction in junctions}
    routes = [
        Route(f"{start}-{end}", start, end, draw(st.sampled_from(["0-24", "22-6", "0-20"])), None)
        for start, end in sorted(pairs)
    ]
    supplies = [Supply(name, draw(st.one_of(st.none(), st.floats(1, 50))), None) for name in sites[:2]]
    return routes, supplies, {site: draw(st.floats(0, 5000)) for site in sites[2:] if site not in junctions}, junctions


def flows_of(routes, supplies, zones_m3d, junctions):
    return route_flows(FlowsBrief("", routes, supplies, {}, junctions), Draws(None, zones_m3d, {}, {}))


@given(schemes())
def test_volume_is_conserved_at_each_site(scheme):
    routes, _, zones, junctions = scheme
    mains = flows_of(*scheme).mains
    for site in (*zones, *junctions):
        arriving, leaving = (
            sum(sum(mains[r.id].hourly_m3) for r in routes if getattr(r, side) == site) for side in ("end", "start")
        )
        assert arriving == pytest.approx(leaving + zones.get(site, 0), abs=1e-3)


def test_feeders_share_what_existing_works_leave_as_their_yields_times_their_hours():
    routes = [Route("a", "A", "T", "0-24", None), Route("b", "B", "T", "0-12", None)]
    supplies = [Supply("A", 30, None), Supply("B", 10, None), Supply("old", 10, "T")]
    mains = flows_of(routes, supplies, {"T": 30 * 86.4}, []).mains
    # 20 L/s are left, and the two could give 30 + 10 / 2: each runs at 4/7 of its yield.
    assert (mains["a"].flow_lps, mains["b"].flow_lps) == pytest.approx((30 * 4 / 7, 10 * 4 / 7))


@pytest.mark.parametrize(("priority", "flows"), [(None, (10, 5)), (1, (0, 15))])
def test_gravity_comes_before_pumping_unless_a_priority_is_stated(priority, flows):
    routes = [Route("a", "A", "T", "0-24", None), Route("b", "B", "T", "0-24", None, pumped=True)]
    mains = flows_of(routes, [Supply("A", 10, None), Supply("B", 20, None, None, priority)], {"T": 15 * 86.4}, []).mains
    assert (mains["a"].flow_lps, mains["b"].flow_lps) == pytest.approx(flows)


def test_a_source_that_feeds_two_tanks_goes_to_the_one_that_has_no_other():
    routes = [Route(a + b, a, b, "0-24", None, pumped=a == "B") for a, b in ("AT", "AU", "BT")]
    found = flows_of(routes, [Supply("A", 10, None), Supply("B", 20, None)], {"T": 15 * 86.4, "U": 8 * 86.4}, [])
    assert [found.mains[name].flow_lps for name in ("AT", "AU", "BT")] == pytest.approx([2, 8, 13], abs=1e-5)
    assert {each.status for each in found.checks} == {"pass"}


@given(st.lists(st.floats(1, 20), min_size=3, max_size=3), st.lists(st.floats(1, 20), min_size=2, max_size=2))
def test_a_sharing_fails_only_where_none_would_pass(yields, needs):
    """A feeds T, C feeds U, and B both. Hall's theorem tells when they can."""
    routes = [Route(a + b, a, b, "0-24", None, pumped=a != "B") for a, b in ("AT", "BT", "BU", "CU")]
    supplies = [Supply(name, each, None) for name, each in zip("ABC", yields, strict=True)]
    found = flows_of(routes, supplies, {"T": needs[0] * 86.4, "U": needs[1] * 86.4}, [])
    spare = min(sum(yields[:2]) - needs[0], sum(yields[1:]) - needs[1], sum(yields) - sum(needs))
    assert abs(spare) < 1e-3 or all(each.status == "pass" for each in found.checks) == (spare > 0)


def test_a_trunk_carries_at_once_the_branches_that_keep_unlike_hours():
    routes = [Route("a", "A", "J", "0-24", 10), Route("b", "B", "J", "0-12", 20), Route("t", "J", "T", "0-24", None)]
    trunk = flows_of(routes, [Supply("A", None, None), Supply("B", None, None)], {"T": 0}, ["J"]).mains["t"]
    assert (trunk.flow_lps, trunk.hourly_m3[0], trunk.hourly_m3[23]) == pytest.approx((30, 108, 36))


def test_a_flow_over_the_yield_fails():
    flows = flows_of([Route("a", "A", "T", "0-24", None)], [Supply("A", 5, None)], {"T": 864}, [])
    assert {each.code: each.status for each in flows.checks} == {"yield": "fail", "supply": "fail"}


def test_an_infeasible_variant_is_never_retained():
    study = with_mains(one_main(), ("up", "S", "T", "pumped", 2000, 30), ("down", "S", "T", "gravity", 10, 30))
    for main, variant in zip(study["adduction"]["mains"], "AB", strict=True):
        main["variant"] = variant
    found = result("variants", study)
    assert found.variants[1].annual_cost < found.variants[0].annual_cost
    assert found.retained == "A"
    study["adduction"]["mains"][0]["dn"] = 80
    assert result("variants", study).retained is None


def test_a_rejected_variant_does_not_fail_the_design():
    study = with_mains(one_main(), ("up", "S", "T", "pumped", 2000, 30), ("down", "S", "T", "gravity", 10, 30))
    for main, variant in zip(study["adduction"]["mains"], "AB", strict=True):
        main["variant"] = variant
    assert "down" not in {each.subject for each in dossier(study).checks()}


def test_a_material_picks_a_built_in_catalogue_whose_prices_can_be_overridden():
    assert main_of(one_main(material="hdpe")).size.indicative_price
    study = one_main(material="hdpe", dn=200)
    study["catalogues"]["hdpe-pn10"] = [{"dn": 200, "price_per_m": 77}]
    size = main_of(study).size
    assert (size.bore_mm, size.price_per_m, size.indicative_price) == (176.2, 77, False)


@pytest.mark.parametrize(("name", "ratio"), [("hdpe-pn10", 17), ("hdpe-pn16", 11)])
def test_polyethylene_bores_follow_their_dimension_ratio(name, ratio):
    for size in builtin.catalogue(name):
        assert size.bore_mm == pytest.approx(size.dn * (1 - 2 / ratio), rel=0.01)


def test_cycles_unfed_tanks_and_zones_are_refused_by_name():
    study = one_main() | {"demand": {"horizons": [2030], "zones": [{"id": "Twice"}, {"id": "Never"}]}}
    study["tanks"] = [{"id": name, "floor_m": 150, "serves": ["Twice"] * (name != "Dry")} for name in ("T", "U", "Dry")]
    message = refusal(
        with_mains(study, ("M", "S", "T", "pumped", 9), ("N", "T", "U", "pumped", 9), ("O", "U", "T", "pumped", 9))
    )
    for expected in ("N, O form a cycle", 'nothing feeds the tank "Dry"', '"Twice" is served twice', 'zone "Never"'):
        assert expected in message


def test_a_main_with_nothing_to_carry_is_reported():
    study = one_main()
    del study["adduction"]["mains"][0]["flow_lps"]
    found = summary(study)
    assert (found["checks"]["velocity"]["M"]["reason"], found["pumps"]) == ("idle", {})
