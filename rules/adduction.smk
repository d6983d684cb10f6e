from aep_steps.adduction import brief as adduction
from aep_steps.adduction.flows import derive_flows
from aep_steps.adduction.step import size_line, transfers_of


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


rule size_line:
    """Size one line: a main, or those that junctions join."""
    input:
        flows=rules.derive_flows.output,
    output:
        STEPS / "mains/{variant}/{line}.json",
    params:
        brief=study.brief(adduction.by_line),
        code=COMPUTING_CODE,
    run:
        transfers = transfers_of(params.brief.value, load(input.flows))
        save(output, cached(output, params.code, size_line, params.brief.value, transfers), input)


MAINS = study.outputs(rules.size_line.output, adduction.by_line)
