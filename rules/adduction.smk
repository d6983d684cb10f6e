from aep_steps.adduction import brief as adduction
from aep_steps.adduction.flows import derive_flows


rule derive_flows:
    """The flow in every main of a variant."""
    input:
        demand=DEMAND,
    output:
        STEPS / "flows/{variant}.json",
    params:
        brief=study.brief(adduction.by_variant),
        code=COMPUTING_CODE,
    run:
        save(output, derive_flows(params.brief.value, load(input.demand)), input)


FLOWS = study.outputs(rules.derive_flows.output, adduction.by_variant)
