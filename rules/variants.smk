rule variants:
    """Compare the variants on their own estimates and checks, and retain one."""
    input:
        study=part_of_study("variants.brief.whole"),
        mains=every(rules.mains),
        storage=every(rules.storage),
        estimates=every(rules.estimate),
        designs=every(
            rules.net_balance,
            rules.flows,
            rules.mains,
            rules.storage,
            rules.pumps,
            rules.transients,
            rules.treatment,
            rules.works,
            rules.irrigation_source,
        ),
    output:
        STEPS / "variants.json",
    run:
        step("variants.step.compare_variants", output)
