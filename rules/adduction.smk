rule flows:
    """The flow in every main of a variant."""
    input:
        study=part_of_study("adduction.brief.by_variant"),
        demand=every(rules.demand),
    output:
        STEPS / "flows/{variant}.json",
    run:
        step("adduction.flows.derive_flows", output)


rule mains:
    """Size one line: a main, or those that junctions join."""
    input:
        study=part_of_study("adduction.brief.by_line"),
        flows=rules.flows.output,
    output:
        STEPS / "mains/{variant}/{line}.json",
    run:
        step("adduction.step.size_line", output)
