from aep_steps.transients import brief as transients
from aep_steps.transients.step import protect_line


rule protect_line:
    """Simulate one line, and size its protection."""
    input:
        line=rules.size_line.output,
        pumps=rules.select_pumps.output,
    output:
        STEPS / "transients/{variant}/{line}.json",
    params:
        brief=study.brief(transients.by_line),
        code=COMPUTING_CODE,
    run:
        surge = cached(output, params.code, protect_line, params.brief.value, load(input.line), load(input.pumps))
        save(output, surge, input)


TRANSIENTS = study.outputs(rules.protect_line.output, transients.by_line)
