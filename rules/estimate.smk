from aep_steps.estimate import brief as estimate
from aep_steps.estimate.step import make_estimate


rule make_estimate:
    """The quantities of a variant, and their cost."""
    input:
        demand=DEMAND,
        mains=of_variant(MAINS),
        pumps=of_variant(PUMPS),
        transients=of_variant(TRANSIENTS),
        storage=of_variant(STORAGE),
        treatment=of_variant(TREATMENT),
        works=of_variant(WORKS),
        networks=NETWORKS,
        irrigation=IRRIGATION,
    output:
        STEPS / "estimate/{variant}.json",
    params:
        brief=study.brief(estimate.by_variant),
        code=COMPUTING_CODE,
    run:
        lines = map(load_all, (input.mains, input.pumps, input.transients))
        sites = map(load, (input.storage, input.treatment, input.works))
        networks = load_all(input.networks), load(input.irrigation)
        save(output, make_estimate(params.brief.value, load(input.demand), *lines, *sites, *networks), input)


ESTIMATE = study.outputs(rules.make_estimate.output, estimate.by_variant)
