rule demand:
    """Populations, demand and the gross balance of resources."""
    input:
        study=part_of_study("demand.brief.whole"),
    output:
        STEPS / "demand.json",
    run:
        step("demand.step.compute_demand", output)


rule net_balance:
    """The peak day against what the works of a variant can really bring."""
    input:
        study=part_of_study("demand.brief.by_variant"),
        demand=rules.demand.output,
    output:
        STEPS / "net_balance/{variant}.json",
    run:
        step("demand.net_balance.balance_resources", output)
