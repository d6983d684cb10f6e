"""Cost the variants side by side, and retain the cheapest that works."""

from dataclasses import dataclass
from functools import partial
from math import fsum

from aep_steps.adduction.results import FlowsResult, LineResult
from aep_steps.core.economics import annuity
from aep_steps.core.results import Check, Note
from aep_steps.project.schema.economics import Economics
from aep_steps.project.scheme import NO_VARIANT
from aep_steps.storage.results import StorageResult
from aep_steps.variants.results import VariantCost, VariantsResult


@dataclass(frozen=True)
class VariantWorks:
    lines: list[LineResult]
    flow_checks: list[Check]
    tank_costs: dict[str, float | None]  # None: to be built, with no cost given


def _failed(checks: list[Check]) -> list[Check]:
    return [check for check in checks if check.status == "fail"]


def _cost(name: str, works: VariantWorks, factor: float, shared: set[tuple[str, str]]) -> VariantCost:
    mains = [main for line in works.lines for main in line.mains]
    energy = [main.chosen.energy_cost for main in mains if main.driven]
    energy_total = None if None in energy else fsum(cost or 0 for cost in energy)
    pipes = fsum(main.chosen.pipe_cost for main in mains)
    equipment = fsum(main.chosen.equipment_cost for main in mains)
    tanks = fsum(cost or 0 for cost in works.tank_costs.values())
    obstacles = [check for line in works.lines for check in _failed(line.checks)]
    obstacles += [check for check in _failed(works.flow_checks) if (check.code, check.subject) not in shared]
    amortisation = factor * (pipes + equipment + tanks)
    return VariantCost(
        id=name,
        mains=[main.id for main in mains],
        tanks=list(works.tank_costs),
        length_m=fsum(main.length_m * main.count for main in mains),
        pipe_cost=pipes,
        equipment_cost=equipment,
        tank_cost=tanks,
        unpriced_tanks=[tank for tank, cost in works.tank_costs.items() if cost is None],
        amortisation_cost=amortisation,
        energy_cost=energy_total,
        annual_cost=None if energy_total is None else amortisation + energy_total,
        feasible=not obstacles,
        obstacles=obstacles,
    )


def _compared(works: dict[str, VariantWorks], economics: Economics) -> VariantsResult:
    factor = annuity(economics.interest_pct, economics.life_years)
    # A shortage of water that every variant suffers is the resource's fault, not a route's.
    shared = set.intersection(*({(c.code, c.subject) for c in _failed(each.flow_checks)} for each in works.values()))
    costs = [_cost(name, each, factor, shared) for name, each in works.items()]
    best = min(costs, key=lambda cost: (len(cost.obstacles), cost.amortisation_cost + (cost.energy_cost or 0), cost.id))
    if best.id == NO_VARIANT:
        return VariantsResult(variants=costs, retained=None, detailed=NO_VARIANT, checks=[], notes=[])
    notes = [
        Note(code="tank_not_costed", subject=tank) for tank in sorted({t for c in costs for t in c.unpriced_tanks})
    ]
    if any(cost.annual_cost is None for cost in costs):
        notes.append(Note(code="variants_without_energy"))
    check = Check(
        code="variant",
        subject=best.id,
        status="pass" if best.feasible else "fail",
        value=len(best.obstacles),
        limit=0,
        unit="count",
        reason=None if best.feasible else "none_feasible",
    )
    retained = best.id if best.feasible else None
    return VariantsResult(variants=costs, retained=retained, detailed=best.id, checks=[check], notes=notes)


def compare_variants(
    study: Economics,
    flows: dict[str, FlowsResult],
    storage: dict[str, StorageResult],
    mains: dict[str, list[LineResult]],
) -> partial[VariantsResult]:
    works = {
        variant: VariantWorks(
            lines=mains.get(variant, []),
            flow_checks=flows[variant].checks,
            tank_costs={
                tank.id: tank.cost if tank.cost is not None or tank.to_build_m3 else 0.0
                for tank in storage[variant].tanks.values()
            },
        )
        for variant in flows
    }
    return partial(_compared, works, study)
