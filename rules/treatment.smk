rule treatment:
    """Each source's water, and the treatment that it calls for."""
    input:
        study=part_of_study("treatment.brief.by_variant"),
        flows=every(rules.flows),
    output:
        STEPS / "treatment/{variant}.json",
    run:
        step("treatment.step.treat_sources", output)
