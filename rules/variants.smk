from aep_steps.variants import brief as variants
from aep_steps.variants.step import compare_variants


rule compare_variants:
    """Compare the variants on their own estimates and checks, and retain one."""
    input:
        designs=NET_BALANCE + FLOWS + MAINS + STORAGE + PUMPS + TRANSIENTS + TREATMENT + WORKS + IRRIGATION_SOURCE,
        estimates=ESTIMATE,
    output:
        STEPS / "variants.json",
    params:
        brief=study.brief(variants.whole),
        code=COMPUTING_CODE,
    run:
        designs = {name: load_all(study.within(name, input.designs)) for name in study.variants}
        estimates = {name: load(study.within(name, input.estimates)) for name in study.variants}
        save(output, compare_variants(params.brief.value, designs, estimates), input)


VARIANTS = study.outputs(rules.compare_variants.output, variants.whole)
