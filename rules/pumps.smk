rule pumps:
    """Select the stations of one line, and find where they run."""
    input:
        study=part_of_study("pumps.brief.by_line"),
        line=rules.mains.output,
    output:
        STEPS / "pumps/{variant}/{line}.json",
    run:
        step("pumps.step.select_pumps", output)
