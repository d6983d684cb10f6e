"""AEP Dossier: `snakemake -c2 -d STUDY [TARGET]`.

A target is results/memo.pdf (the default), results/summary.json, or the name of a step: demand, pumps, transients…
"""

from aep_steps.workflow.declaring import every, follow_the_study, part_of_study, step
from aep_steps.workflow.places import STEPS

follow_the_study(workflow)


wildcard_constraints:
    variant=r"\w+",
    line=r"\w+",
    network=r"\w+",
    step=r"\w+",


rule all:
    input:
        "results/summary.json" if config.get("only") == "summary" else "results/memo.pdf",


include: "rules/demand.smk"
include: "rules/adduction.smk"
include: "rules/pumps.smk"
include: "rules/storage.smk"
include: "rules/transients.smk"
include: "rules/distribution.smk"
include: "rules/treatment.smk"
include: "rules/works.smk"
include: "rules/irrigation.smk"
include: "rules/estimate.smk"
include: "rules/variants.smk"
include: "rules/operation.smk"
include: "rules/report.smk"
include: "rules/publish.smk"
