"""What must hold of any scheme, whatever its answer."""

import copy
import random
from collections import Counter
from functools import lru_cache

import pytest
from schemes import cut, reordered, scheme, with_mains
from support import computed

from aep_steps.core.hashes import plain
from aep_steps.core.results import settled
from aep_steps.dossier.changes import differences
from aep_steps.dossier.summary import summarise

IN_CI = 3
pytestmark = pytest.mark.parametrize(
    "seed", [*range(IN_CI), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(IN_CI, 100))], scope="module"
)
# A design that stands this near a limit may fall on either side of it.
NEAR_M = 0.3
DEVICE_KEYS = {"air_m3", "nozzle_mm", "branch_mm", "closure_s", "tower_diameter_m", "air_valves_m"}


class Design:
    """As far as the works: the later steps are left out unless a test asks for them."""

    def __init__(self, study):
        self.study, self.computed = study, computed(study)
        self.mains = {main.id: main for line in self.computed.all("mains") for main in line.mains}
        self.surges = {surge.id: surge for line in self.computed.all("transients") for surge in line.mains}
        self.works = {main.id: main for main in self.computed.one("works").mains}
        steps = ("flows", "mains", "pumps", "storage", "transients", "works")
        self.checks = settled([check for step in steps for each in self.computed.all(step) for check in each.checks])

    def failed(self, *subjects):
        return {each.code for each in self.checks if each.status == "fail" and each.subject in subjects}

    @property
    def sizes(self):
        """A main in sections cannot be typed: it is left to choose them again."""
        return {
            name: {"dn": main.size.dn, "pn_bar": main.size.pn_bar}
            for name, main in self.mains.items()
            if not main.sections[1:]
        }

    def typed_back(self):
        study = with_mains(self.study, self.sizes)
        for tank in study["tanks"]:
            tank["volume_m3"] = self.computed.one("storage").tanks[tank["id"]].to_build_m3
        devices = [
            {"main": name, "device": surge.device.kind}
            | surge.device.model_dump(include=DEVICE_KEYS, exclude_none=True)
            for name, surge in self.surges.items()
        ]
        return study | {"transients": study.get("transients", {}) | {"protections": devices}}

    def needs_a_device(self, name):
        """None where that is too close to call."""
        bare = self.surges[name].bare
        margin = min(bare.min_pressure_m, bare.tightest_class_m - bare.tightest_m)
        return None if abs(margin) < NEAR_M else margin < 0


@lru_cache(maxsize=2)
def free(seed):
    return Design(scheme(seed))


def test_a_main_cut_anywhere_is_the_same_main(seed):
    whole, draw = free(seed), random.Random(seed)
    if not whole.sizes:
        pytest.skip("every main is in sections")
    main = whole.mains[name := draw.choice(sorted(whole.sizes))]
    corners = [
        point["chainage_m"]
        for each in whole.study["adduction"]["mains"]
        if each["id"] == name
        for point in each["profile"][1:-1]
    ]
    at = draw.choice([draw.choice(corners), draw.randrange(60, int(main.length_m) - 60)])
    parts = Design(cut(with_mains(whole.study, whole.sizes), name, at))
    assert parts.failed(name, f"{name}+") == whole.failed(name)
    assert parts.mains[name].pump_head_m == pytest.approx(main.pump_head_m, abs=0.01)
    fittings = [*parts.works[name].fittings, *parts.works[f"{name}+"].fittings]
    assert Counter(each.kind for each in fittings) == Counter(each.kind for each in whole.works[name].fittings)
    if name in whole.surges and whole.needs_a_device(name) is not None:
        kinds = {parts.surges[each].device.kind for each in (name, f"{name}+")} - {"none", "air_valves"}
        assert kinds == {whole.surges[name].device.kind} - {"none", "air_valves"}


def test_a_finer_grid_gives_the_same_verdicts_and_pressures(seed):
    typed = free(seed).typed_back()
    coarse, fine = Design(typed), Design(typed | {"transients": typed["transients"] | {"reaches": 192}})
    for name, surge in coarse.surges.items():
        least = fine.surges[name].protected.min_pressure_m
        assert least == pytest.approx(surge.protected.min_pressure_m, abs=NEAR_M, rel=0.05)
        assert fine.failed(name) == coarse.failed(name) or abs(least) < NEAR_M
        assert coarse.needs_a_device(name) in (None, not fine.surges[name].bare_passes)


def test_the_order_of_the_rows_changes_nothing(seed):
    first, second = (
        plain(summarise(each.dossier())) for each in (free(seed).computed, computed(reordered(scheme(seed))))
    )
    for summary in (first, second):
        summary["estimate"]["items"].sort(key=lambda item: [str(item[key]) for key in ("lot", "item", "subject", "dn")])
    assert [change for change in differences(first, second, tolerance=1e-4) if change.path[0] != "operation"] == []


def test_a_design_typed_back_is_the_same_design(seed):
    design, typed = free(seed), Design(free(seed).typed_back())
    for name, main in design.mains.items():
        assert typed.failed(name) <= design.failed(name)
        assert typed.mains[name].sections == main.sections
        assert typed.works[name].fittings == design.works[name].fittings
    assert not typed.failed(*(tank["id"] for tank in design.study["tanks"])) - design.failed("T", "V")


def test_a_longer_catalogue_is_never_worse(seed):
    longer, study = free(seed), copy.deepcopy(scheme(seed))
    study["catalogues"]["pipes"] = random.Random(seed).sample(rows := study["catalogues"]["pipes"], len(rows) // 2)
    shorter = Design(study)
    for name, main in longer.mains.items():
        other = shorter.mains[name]
        if not shorter.failed(name):
            assert not longer.failed(name)
            comparable = main.chosen.faults == other.chosen.faults and not (other.chosen.tight or main.chosen.tight)
            relieved = any(each.key == f"shut_off/{name}" and each.reason for each in shorter.checks)
            assert not comparable or relieved or main.chosen.annual_cost <= other.chosen.annual_cost * (1 + 1e-9)


def test_more_people_need_no_less(seed):
    fewer, study = free(seed), scheme(seed)
    for zone in study["demand"]["zones"]:
        zone["population"] *= 1.3
    more = computed(study)
    for name, main in fewer.mains.items():
        assert more.one("flows").mains[name].flow_lps >= main.flow_lps * (1 - 1e-9)
    for name, tank in fewer.computed.one("storage").tanks.items():
        assert more.one("storage").tanks[name].outflow_m3d > tank.outflow_m3d
    assert more.one("flows").mains["F-T"].flow_lps > fewer.mains["F-T"].flow_lps


def test_a_free_choice_fails_only_if_every_choice_does(seed):
    design = free(seed)
    for name in (name for name in design.mains if design.failed(name)):
        for row in design.study["catalogues"]["pipes"]:
            imposed = Design(
                with_mains(design.study, design.sizes | {name: {"dn": row["dn"], "pn_bar": row["pn_bar"]}})
            )
            assert imposed.failed(name), row
    # With water enough and sound mains, the tanks and the network have no reason to fail.
    if not design.failed(*design.mains):
        assert [each.key for each in design.computed.dossier().checks() if each.status == "fail"] == []
