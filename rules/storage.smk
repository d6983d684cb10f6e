from aep_steps.storage import brief as storage
from aep_steps.storage.step import size_tanks


rule size_tanks:
    """Size the tanks of a variant."""
    input:
        flows=rules.derive_flows.output,
        demand=DEMAND,
        pumps=of_variant(PUMPS),
    output:
        STEPS / "storage/{variant}.json",
    params:
        brief=study.brief(storage.by_variant),
        code=COMPUTING_CODE,
    run:
        tanks = size_tanks(params.brief.value, load(input.flows), load(input.demand), load_all(input.pumps))
        save(output, tanks, input)


STORAGE = study.outputs(rules.size_tanks.output, storage.by_variant)
