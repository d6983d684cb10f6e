from aep_steps.treatment import brief as treatment
from aep_steps.treatment.step import treat_sources


rule treat_sources:
    """Each source's water, and the treatment that it calls for."""
    input:
        flows=of_variant(FLOWS),
        mains=of_variant(MAINS),
        pumps=of_variant(PUMPS),
        storage=of_variant(STORAGE),
        networks=NETWORKS,
    output:
        STEPS / "treatment/{variant}.json",
    params:
        brief=study.brief(treatment.by_variant),
        code=COMPUTING_CODE,
    run:
        lines, tanks = (load_all(input.mains), load_all(input.pumps)), load(input.storage)
        water = treat_sources(params.brief.value, load(input.flows), *lines, tanks, load_all(input.networks))
        save(output, water, input)


TREATMENT = study.outputs(rules.treat_sources.output, treatment.by_variant)
