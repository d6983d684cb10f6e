from aep_steps.adduction.step import transfers_of
from aep_steps.lines import brief as lines
from aep_steps.lines.step import design_line


rule design_line:
    """Size a main, or those that junctions join, with its pumps and its protection: each can refuse a size."""
    input:
        flows=rules.derive_flows.output,
    output:
        mains=STEPS / "mains/{variant}/{line}.json",
        pumps=STEPS / "pumps/{variant}/{line}.json",
        transients=STEPS / "transients/{variant}/{line}.json",
    params:
        brief=study.brief(lines.by_line),
        code=COMPUTING_CODE,
    run:
        transfers = transfers_of(params.brief.value.mains, load(input.flows))
        design = cached(output, params.code, design_line, params.brief.value, transfers)
        save([output.mains], design.line, input)
        save([output.pumps], design.pumps, [output.mains])
        save([output.transients], design.surge, [output.pumps])


MAINS, PUMPS, TRANSIENTS = (study.outputs([each], lines.by_line) for each in rules.design_line.output)
