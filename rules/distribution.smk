rule distribution:
    """Size and check one network."""
    input:
        study=part_of_study("distribution.brief.by_network"),
        demand=every(rules.demand),
    output:
        STEPS / "distribution/{network}.json",
    run:
        step("distribution.step.study_network", output)
