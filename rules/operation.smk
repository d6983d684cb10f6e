rule operation:
    """Run the retained scheme in EPANET, and hold it against the chapters."""
    input:
        study=part_of_study("operation.brief.whole"),
        demand=every(rules.demand),
        flows=every(rules.flows),
        mains=every(rules.mains),
        pumps=every(rules.pumps),
        storage=every(rules.storage),
        works=every(rules.works),
        networks=every(rules.distribution),
        variants=every(rules.variants),
    output:
        STEPS / "operation.json",
    run:
        step("operation.step.operate", output)
