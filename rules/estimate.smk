rule estimate:
    """The quantities of a variant, and their cost."""
    input:
        study=part_of_study("estimate.brief.by_variant"),
        demand=every(rules.demand),
        mains=every(rules.mains),
        pumps=every(rules.pumps),
        transients=every(rules.transients),
        storage=every(rules.storage),
        treatment=every(rules.treatment),
        works=every(rules.works),
        networks=every(rules.distribution),
        irrigation=every(rules.irrigation),
    output:
        STEPS / "estimate/{variant}.json",
    run:
        step("estimate.step.make_estimate", output)
