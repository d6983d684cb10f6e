from aep_steps.variants import brief as variants
from aep_steps.variants.step import compare_variants


rule compare_variants:
    """Compare the variants on their own estimates and checks, and retain one."""
    input:
        [study.within(variant, sum(DESIGN.values(), [])) for variant in study.variants],
    output:
        STEPS / "variants.json",
    params:
        brief=study.brief(variants.whole),
        code=COMPUTING_CODE,
    run:
        designs = {variant: load_all(study.within(variant, input)) for variant in study.variants}
        save(output, compare_variants(params.brief.value, designs), input)


VARIANTS = study.outputs(rules.compare_variants.output, variants.whole)
