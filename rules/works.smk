from aep_steps.works import brief as works
from aep_steps.works.step import plan_works


rule plan_works:
    """Fittings, trenches, pipework and controls of a variant."""
    input:
        mains=of_variant(MAINS),
        pumps=of_variant(PUMPS),
        transients=of_variant(TRANSIENTS),
        storage=rules.size_tanks.output,
        networks=NETWORKS,
    output:
        STEPS / "works/{variant}.json",
    params:
        brief=study.brief(works.by_variant),
        code=COMPUTING_CODE,
    run:
        lines = load_all(input.mains), load_all(input.pumps), load_all(input.transients)
        save(output, plan_works(params.brief.value, *lines, load(input.storage), load_all(input.networks)), input)


WORKS = study.outputs(rules.plan_works.output, works.by_variant)
