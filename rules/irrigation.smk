from aep_steps.irrigation import brief as irrigation
from aep_steps.irrigation.source import check_source
from aep_steps.irrigation.step import design_irrigation


rule design_irrigation:
    """Size the irrigation network, and try it."""
    output:
        STEPS / "irrigation.json",
    params:
        brief=study.brief(irrigation.whole),
        code=COMPUTING_CODE,
    run:
        save(output, design_irrigation(params.brief.value))


IRRIGATION = study.outputs(rules.design_irrigation.output, irrigation.whole)


rule check_source:
    """The irrigation's flow against what a variant leaves of its source."""
    input:
        irrigation=IRRIGATION,
        treatment=of_variant(TREATMENT),
    output:
        STEPS / "irrigation_source/{variant}.json",
    params:
        brief=study.brief(irrigation.by_variant),
        code=COMPUTING_CODE,
    run:
        save(output, check_source(params.brief.value, load(input.irrigation), load(input.treatment)), input)


IRRIGATION_SOURCE = study.outputs(rules.check_source.output, irrigation.by_variant)
