"""AEP Dossier: `snakemake -c2 -d STUDY [TARGET]`.

A target is results/memo.pdf (the default), results/summary.json, or the name of a step: demand, pumps, transients…
"""

import shutil

from aep_steps.workflow.artefacts import cached, load, load_all, save, save_file
from aep_steps.workflow.places import PAGES, PUBLISHED, SLOW_WORK, STEPS
from aep_steps.workflow.study import of_variant, open_study
from aep_steps.workflow.versions import computing_code, printing_code

study = open_study(workflow.is_main_process)

# Snakemake sees no change in an imported module, a default or a template: each rule takes one of these as a parameter.
COMPUTING_CODE = computing_code()
PRINTING_CODE = printing_code()


wildcard_constraints:
    variant=r"\w+",
    line=r"\w+",
    network=r"\w+",
    target=r"\w+",


rule all:
    input:
        PUBLISHED / ("summary" if config.get("only") == "summary" else "all"),


include: "rules/demand.smk"
include: "rules/adduction.smk"
include: "rules/lines.smk"
include: "rules/storage.smk"
include: "rules/distribution.smk"
include: "rules/treatment.smk"
include: "rules/works.smk"
include: "rules/irrigation.smk"
include: "rules/estimate.smk"


# The artefacts of each step that the variants are compared on. Its name is a target, and their folder.
DESIGN = {
    "demand": DEMAND,
    "net_balance": NET_BALANCE,
    "flows": FLOWS,
    "mains": MAINS,
    "storage": STORAGE,
    "pumps": PUMPS,
    "transients": TRANSIENTS,
    "treatment": TREATMENT,
    "works": WORKS,
    "distribution": NETWORKS,
    "irrigation": IRRIGATION,
    "irrigation_source": IRRIGATION_SOURCE,
    "estimate": ESTIMATE,
}


include: "rules/variants.smk"
include: "rules/operation.smk"
include: "rules/report.smk"
include: "rules/publish.smk"


onstart:
    if workflow.dag_settings.forcerun or workflow.dag_settings.forceall:
        shutil.rmtree(SLOW_WORK, ignore_errors=True)  # a job that is forced must really compute


onsuccess:
    study.close()


onerror:
    study.close()
