"""AEP Dossier: `snakemake -c2 -d STUDY`, with `--config only=summary` for the figures alone.

An artefact's name holds a hash of its slice of the study, of the code and of the jobs before it (see
aep_steps/workflow/plan.py), so a rule reruns exactly when that file is missing.
"""

from snakemake.exceptions import WorkflowError

from aep_steps.project.errors import InputError
from aep_steps.report.pdf.processes import MOST_PROCESSES
from aep_steps.workflow.session import Session

try:
    session = Session.open(config)
except InputError as error:
    raise WorkflowError(str(error)) from None

STEPS = ".aep/steps"


wildcard_constraints:
    job=r"[a-z0-9_]+-[0-9a-f]+",


rule all:
    input:
        session.stamp,


include: "rules/demand.smk"
include: "rules/adduction.smk"
include: "rules/storage.smk"
include: "rules/pumps.smk"
include: "rules/transients.smk"
include: "rules/networks.smk"
include: "rules/works.smk"
include: "rules/report.smk"
