"""Cost the variants side by side, each by its own estimate, and retain the cheapest that works."""

from collections import defaultdict
from math import fsum

from aep_steps.adduction.results import LineResult
from aep_steps.core.economics import annuity
from aep_steps.core.results import Check, Reviewed, at_most, notes_where
from aep_steps.core.waivers import judged
from aep_steps.estimate.results import EstimateResult
from aep_steps.project.scheme import NO_VARIANT
from aep_steps.storage.results import StorageResult
from aep_steps.variants.brief import VariantsBrief
from aep_steps.variants.results import VariantCost, VariantsResult


def _cost(
    name: str,
    lines: list[LineResult],
    storage: StorageResult,
    estimate: EstimateResult | None,
    factor: float,
    obstacles: list[Check],
) -> VariantCost:
    mains, tanks = [main for line in lines for main in line.mains], list(storage.tanks.values())
    energy = [main.chosen.energy_cost for main in mains if main.driven]
    energy_total = None if None in energy else fsum(cost or 0 for cost in energy)
    pipes = fsum(main.chosen.pipe_cost for main in mains)
    equipment = fsum(main.chosen.equipment_cost for main in mains)
    tank_cost = fsum(tank.cost or 0 for tank in tanks)
    amortisation = factor * (pipes + equipment + tank_cost)
    full_amortisation = fsum(each.amortisation_cost for each in estimate.runnings) if estimate else 0.0
    running = estimate.annual_running_cost if estimate else None
    return VariantCost(
        id=name,
        mains=[main.id for main in mains],
        tanks=list(storage.tanks),
        length_m=fsum(main.length_m * main.count for main in mains),
        pipe_cost=pipes,
        equipment_cost=equipment,
        tank_cost=tank_cost,
        amortisation_cost=amortisation,
        energy_cost=energy_total,
        annual_cost=None if energy_total is None else amortisation + energy_total,
        total=estimate.total if estimate else None,
        before_tax=estimate.before_tax if estimate else None,
        unpriced=estimate.unpriced if estimate else 0,
        full_amortisation_cost=full_amortisation,
        running_cost=running,
        full_annual_cost=None if running is None else full_amortisation + running,
        feasible=not obstacles,
        obstacles=obstacles,
    )


def _unpriced(estimate: EstimateResult | None, storage: StorageResult) -> dict[tuple[str, int | None], float]:
    """The quantity of each item, and of energy and reagents, that counts for nothing in its cost."""
    if estimate is None:
        return {("tank", None): fsum(tank.to_build_m3 for tank in storage.tanks.values())}
    quantities: dict[tuple[str, int | None], float] = defaultdict(float)
    for item in estimate.items:
        if item.pricing == "unpriced":
            quantities[item.item, item.dn] += item.quantity
    quantities["energy", None] = fsum(meter.energy_kwh for meter in estimate.meters if meter.energy_cost is None)
    return quantities


def _obstacles(designs: dict[str, list[Reviewed]], checks: dict[str, list[Check]]) -> dict[str, list[Check]]:
    """The failures of each variant. One that all suffer, such as a shortage, counts only if it is in a main's size."""
    failed = {name: [check for check in own if check.standing == "fail"] for name, own in checks.items()}
    sizing = {
        check.key
        for results in designs.values()
        for each in results
        if isinstance(each, LineResult)
        for check in each.checks
        if check.status == "fail"
    }
    shared = set.intersection(*({check.key for check in each} for each in failed.values())) - sizing
    return {
        name: [check for check in own if check.cause not in {each.key for each in own}]
        for name, found in failed.items()
        for own in [[check for check in found if check.key not in shared]]
    }


def compare_variants(study: VariantsBrief, designs: dict[str, list[Reviewed]]) -> VariantsResult:
    """`designs` holds all that the other steps say of each variant."""
    checks = {name: judged((c for each in designs[name] for c in each.checks), study.waivers) for name in designs}
    factor, obstacles = annuity(study.economics.interest_pct, study.economics.life_years), _obstacles(designs, checks)
    mains = {name: [each for each in results if isinstance(each, LineResult)] for name, results in designs.items()}
    storage = {name: each for name, results in designs.items() for each in results if isinstance(each, StorageResult)}
    estimates = {name: each for name in designs for each in designs[name] if isinstance(each, EstimateResult)}
    costs = [_cost(name, mains[name], storage[name], estimates.get(name), factor, obstacles[name]) for name in designs]
    best = min(
        costs, key=lambda cost: (len(cost.obstacles), cost.full_amortisation_cost + (cost.running_cost or 0), cost.id)
    )
    if best.id == NO_VARIANT:
        return VariantsResult(
            variants=costs, retained=None, detailed=NO_VARIANT, differing_items=[], firm=None, checks=[], notes=[]
        )
    own = _unpriced(estimates.get(best.id), storage[best.id])
    differing = {
        key[0]
        for rival in costs
        if rival.feasible
        for other in [_unpriced(estimates.get(rival.id), storage[rival.id])]
        for key in own | other
        if abs(own.get(key, 0) - other.get(key, 0)) > 0.005
    }
    check = at_most("variant", best.id, len(best.obstacles), 0, "count", ["every_check"])
    if not best.feasible:
        check = check.but(reason="none_feasible", cause=best.obstacles[0].key)
    elif differing:
        check = check.but(
            status="warn",
            reason="not_firm",
            value=len(differing),
            margin=-len(differing),
            details={"items": sorted(differing)},
        )
    return VariantsResult(
        variants=costs,
        retained=best.id if best.feasible else None,
        detailed=best.id,
        differing_items=sorted(differing),
        firm=best.feasible and not differing,
        checks=[check],
        notes=notes_where(
            {
                "variants_without_energy": bool(estimates) and any(cost.running_cost is None for cost in costs),
                "variants_with_waivers": any(c.waiver and c.status == "fail" for own in checks.values() for c in own),
            }
        ),
    )
