from aep_steps.operation import brief as operation
from aep_steps.operation.step import operate


rule operate:
    """Run the retained scheme in EPANET, and hold it against the chapters."""
    input:
        demand=DEMAND,
        flows=FLOWS,
        mains=MAINS,
        pumps=PUMPS,
        storage=STORAGE,
        works=WORKS,
        networks=NETWORKS,
        variants=VARIANTS,
    output:
        STEPS / "operation.json",
    params:
        brief=study.brief(operation.whole),
        code=COMPUTING_CODE,
    run:
        retained = load(input.variants).detailed
        week = operate(
            params.brief.value,
            load(input.demand),
            load(study.within(retained, input.flows)),
            load_all(study.within(retained, input.mains)),
            load_all(study.within(retained, input.pumps)),
            load(study.within(retained, input.storage)),
            load(study.within(retained, input.works)),
            load_all(input.networks),
        )
        save(output, week, input)


OPERATION = study.outputs(rules.operate.output, operation.whole)
