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
        lines = (load_all(study.within(retained, each)) for each in (input.mains, input.pumps))
        flows, *sites = (load(study.within(retained, each)) for each in (input.flows, input.storage, input.works))
        week = operate(params.brief.value, load(input.demand), flows, *lines, *sites, load_all(input.networks))
        save(output, week, input)


OPERATION = study.outputs(rules.operate.output, operation.whole)
