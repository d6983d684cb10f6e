rule demand:
    """Populations, demand and the balance of resources."""
    input:
        study=part_of_study("demand.brief.whole"),
    output:
        STEPS / "demand.json",
    run:
        step("demand.step.compute_demand", output)
