rule works:
    """Fittings, trenches, pipework and controls of a variant."""
    input:
        study=part_of_study("works.brief.by_variant"),
        mains=every(rules.mains),
        pumps=every(rules.pumps),
        transients=every(rules.transients),
        storage=rules.storage.output,
        networks=every(rules.distribution),
    output:
        STEPS / "works/{variant}.json",
    run:
        step("works.step.plan_works", output)
