rule variants:
    """Compare the variants, and retain one."""
    input:
        study=part_of_study("variants.brief.whole"),
        flows=every(rules.flows),
        storage=every(rules.storage),
        mains=every(rules.mains),
    output:
        STEPS / "variants.json",
    run:
        step("variants.step.compare_variants", output)
