rule storage:
    """Size the tanks of a variant."""
    input:
        study=part_of_study("storage.brief.by_variant"),
        flows=rules.flows.output,
        demand=every(rules.demand),
        pumps=every(rules.pumps),
    output:
        STEPS / "storage/{variant}.json",
    run:
        step("storage.step.size_tanks", output)
