rule irrigation:
    """Size the irrigation network, and try it."""
    input:
        study=part_of_study("irrigation.brief.whole"),
    output:
        STEPS / "irrigation.json",
    run:
        step("irrigation.step.design_irrigation", output)
