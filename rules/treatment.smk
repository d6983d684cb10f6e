rule treatment:
    """Each source's water, and the treatment that it calls for."""
    input:
        study=part_of_study("treatment.brief.by_variant"),
        flows=every(rules.flows),
        mains=every(rules.mains),
        pumps=every(rules.pumps),
        storage=every(rules.storage),
        networks=every(rules.distribution),
    output:
        STEPS / "treatment/{variant}.json",
    run:
        step("treatment.step.treat_sources", output)
