rule transients:
    """Simulate one line, and size its protection."""
    input:
        study=part_of_study("transients.brief.by_line"),
        line=rules.mains.output,
        pumps=rules.pumps.output,
    output:
        STEPS / "transients/{variant}/{line}.json",
    run:
        step("transients.step.protect_line", output)
