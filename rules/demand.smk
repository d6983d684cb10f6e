from aep_steps.demand import brief as demand
from aep_steps.demand.net_balance import balance_resources
from aep_steps.demand.step import compute_demand


rule compute_demand:
    """Populations, demand and the gross balance of resources."""
    output:
        STEPS / "demand.json",
    params:
        brief=study.brief(demand.whole),
        code=COMPUTING_CODE,
    run:
        save(output, compute_demand(params.brief.value))


DEMAND = study.outputs(rules.compute_demand.output, demand.whole)


rule balance_resources:
    """The peak day against what the works of a variant can really bring."""
    input:
        demand=DEMAND,
    output:
        STEPS / "net_balance/{variant}.json",
    params:
        brief=study.brief(demand.by_variant),
        code=COMPUTING_CODE,
    run:
        save(output, balance_resources(params.brief.value, load(input.demand)), input)


NET_BALANCE = study.outputs(rules.balance_resources.output, demand.by_variant)
