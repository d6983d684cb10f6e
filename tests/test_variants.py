"""One set of costs decides everything."""

import pytest
from support import FAULTS, copy_example, dossier, edit, one_main, served, steel, summary, text_of

from aep_steps.project.bundle import EXAMPLES


@pytest.fixture(scope="module")
def fictional():
    return dossier(EXAMPLES / "oued-zitoun")


@pytest.mark.parametrize(("kept", "dropped"), [("Direct", "Relais"), ("Relais", "Direct")])
def test_a_variants_total_is_the_estimate_of_that_variant_alone(fictional, tmp_path, kept, dropped):
    folder = copy_example("oued-zitoun", tmp_path / "s")
    for name, mark in (("conduites.csv", f",{dropped}\n"), ("project.yaml", f"variant: {dropped},")):
        lines = (folder / name).read_text(encoding="utf-8").splitlines(keepends=True)
        (folder / name).write_text("".join(line for line in lines if mark not in line), encoding="utf-8")
    alone, compared = summary(folder)["estimate"], {each.id: each for each in fictional.variants.variants}[kept]
    assert (compared.total, alone["partial"]) == (alone["total"], False)
    capital = alone["subtotal"] + alone["contingency"]
    assert compared.full_annual_cost == pytest.approx(0.0726489 * capital + alone["annual_running_cost"], rel=1e-6)


def test_every_chapter_counts_the_same_stations_and_energy(fictional):
    estimate, stations = fictional.estimate, fictional.scheme.stations
    assert sum(item.quantity for item in estimate.items if item.item == "station") == len(estimate.meters) == 5
    energies = [station.energy_kwh for station in stations] + [fictional.treatment.sources[0].intake.energy_kwh]
    assert estimate.running.energy_kwh == pytest.approx(sum(energies) / 1.2)
    assert estimate.irrigation.energy_kwh == fictional.irrigation.pumping.energy_kwh
    compared = sum(main.chosen.energy_kwh or 0 for main in fictional.scheme.mains)
    assert sum(station.nominal_energy_kwh for station in stations) == pytest.approx(compared)


def test_the_bill_holds_what_the_design_needs(fictional):
    billed = {(item.item, item.use) for item in fictional.estimate.items}
    needed = ("intake", "raw_water_main", "thrust_block", "network_valve", "hydrant", "connection", "riser")
    assert {(item, "drinking") for item in needed} | {("pump", "irrigation"), ("station", "irrigation")} <= billed


def test_irrigation_has_no_bearing_on_the_cost_of_drinking_water(fictional, tmp_path):
    folder = copy_example("oued-zitoun", tmp_path / "s")
    text = (folder / "project.yaml").read_text(encoding="utf-8")
    edit(folder / "project.yaml", text[text.index("\nirrigation:") : text.index("\nworks:")], "")
    assert summary(folder)["estimate"]["cost_per_m3"] == pytest.approx(fictional.estimate.running.cost_per_m3)


def test_sizes_are_compared_on_what_the_bill_charges_for_them():
    prices = [
        {"item": item, "price": 10}
        for item in ("excavation", "rock_excavation", "bedding", "surround", "backfill", "spoil")
    ]
    study = one_main() | {"works": {"rock": [{"main": "M", "to_m": 500}]}}
    assert summary(study)["mains"]["M"]["dn"] == 200
    prices += [{"item": "pipe_laying", "price": 20}, {"item": "pipe_laying", "dn": 200, "price": 400}]
    found = dossier(study | {"estimate": {"supply_only": ["steel"], "prices": prices}})
    billed = sum(item.amount for item in found.estimate.items if item.lot in ("mains", "earthworks"))
    assert (found.scheme.mains[0].size.dn, found.scheme.mains[0].chosen.pipe_cost) == (
        250,
        pytest.approx(billed, abs=1),
    )


def two_routes(**changes):
    study = one_main(dn=200)
    main = study["adduction"]["mains"][0]
    study["adduction"]["mains"] = [
        main | {"id": "a", "variant": "Short"},
        main | {"id": "b", "variant": "Long", "length_m": 2600},
    ]
    return study | changes


def test_a_variant_that_fails_its_surge_is_not_retained_over_one_that_passes():
    assert summary(two_routes())["retained_variant"] == "Short"
    found = summary(two_routes(transients={"protections": [{"main": "a", "device": "none", "pump_stop": "instant"}]}))
    assert (found["retained_variant"], found["variants"]["Short"]["feasible"]) == ("Long", False)


def test_a_choice_is_not_firm_where_an_unpriced_item_differs(fictional):
    assert fictional.variants.firm
    assert "The choice is not firm" in text_of(FAULTS / "steel-or-hdpe")


def test_a_variant_pays_for_no_plant_of_a_source_that_it_leaves_alone():
    study = served(two_routes(catalogues={"steel": steel()}))
    study["sources"].append({"id": "River", "kind": "intake", "level_m": 100, "yield_lps": 60})
    study["adduction"]["mains"][1]["from"] = "River"
    found = dossier(study)
    assert found.variants.retained == "Short"
    assert not {"settler", "intake"} & {item.item for item in found.estimate.items}
