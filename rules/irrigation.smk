rule irrigation:
    """Size the irrigation network, and try it."""
    input:
        study=part_of_study("irrigation.brief.whole"),
    output:
        STEPS / "irrigation.json",
    run:
        step("irrigation.step.design_irrigation", output)


rule irrigation_source:
    """The irrigation's flow against what a variant leaves of its source."""
    input:
        study=part_of_study("irrigation.brief.by_variant"),
        irrigation=rules.irrigation.output,
        treatment=every(rules.treatment),
    output:
        STEPS / "irrigation_source/{variant}.json",
    run:
        step("irrigation.source.check_source", output)
