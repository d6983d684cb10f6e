"""What the schema alone cannot see: references, repeats, and likely slips of unit. Private to the package."""

from aep_steps.project.errors import Finding
from aep_steps.project.schema.study import Study
from aep_steps.project.validation import data, demand, equipment, networks, scheme, waivers


def findings_of(study: Study) -> list[Finding]:
    modules = (data, demand, scheme, equipment, networks, waivers)
    return [finding for module in modules for finding in module.findings(study)]
