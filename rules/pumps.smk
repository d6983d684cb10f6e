from aep_steps.pumps import brief as pumps
from aep_steps.pumps.step import select_pumps


rule select_pumps:
    """Select the stations of one line, and find where they run."""
    input:
        line=rules.size_line.output,
    output:
        STEPS / "pumps/{variant}/{line}.json",
    params:
        brief=study.brief(pumps.by_line),
        code=COMPUTING_CODE,
    run:
        save(output, select_pumps(params.brief.value, load(input.line)), input)


PUMPS = study.outputs(rules.select_pumps.output, pumps.by_line)
