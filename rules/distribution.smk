from aep_steps.distribution import brief as distribution
from aep_steps.distribution.step import draw_of, study_network


rule study_network:
    """Size and check one network."""
    input:
        demand=DEMAND,
    output:
        STEPS / "distribution/{network}.json",
    params:
        brief=study.brief(distribution.by_network),
        code=COMPUTING_CODE,
    run:
        draw = draw_of(params.brief.value, load(input.demand))
        save(output, cached(output, params.code, study_network, params.brief.value, draw), input)


NETWORKS = study.outputs(rules.study_network.output, distribution.by_network)
