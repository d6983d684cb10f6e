"""The steps chained in memory, as the rules chain them: a run of Snakemake for each test would take a second.

test_workflow.py holds this to the rules.
"""

from aep_steps.adduction import brief as adduction
from aep_steps.adduction.flows import derive_flows
from aep_steps.adduction.step import transfers_of
from aep_steps.demand import brief as demand
from aep_steps.demand.net_balance import balance_resources
from aep_steps.demand.step import compute_demand
from aep_steps.distribution import brief as distribution
from aep_steps.distribution.step import draw_of, study_network
from aep_steps.dossier.results import Dossier, Entry
from aep_steps.estimate import brief as estimate
from aep_steps.estimate.step import make_estimate
from aep_steps.irrigation import brief as irrigation
from aep_steps.irrigation.source import check_source
from aep_steps.irrigation.step import design_irrigation
from aep_steps.lines import brief as lines
from aep_steps.lines.step import design_line
from aep_steps.operation import brief as operation
from aep_steps.operation.step import operate
from aep_steps.project.scheme import variants as variants_of
from aep_steps.storage import brief as storage
from aep_steps.storage.step import size_tanks
from aep_steps.treatment import brief as treatment
from aep_steps.treatment.step import treat_sources
from aep_steps.variants import brief as variants
from aep_steps.variants.step import compare_variants
from aep_steps.works import brief as works
from aep_steps.works.step import plan_works

STEPS = {
    "demand": (demand.whole, compute_demand),
    "net_balance": (demand.by_variant, balance_resources),
    "flows": (adduction.by_variant, derive_flows),
    "mains": (lines.by_line, design_line),
    "storage": (storage.by_variant, size_tanks),
    "pumps": (lines.by_line, design_line),
    "transients": (lines.by_line, design_line),
    "treatment": (treatment.by_variant, treat_sources),
    "works": (works.by_variant, plan_works),
    "distribution": (distribution.by_network, study_network),
    "irrigation": (irrigation.whole, design_irrigation),
    "irrigation_source": (irrigation.by_variant, check_source),
    "estimate": (estimate.by_variant, make_estimate),
    "variants": (variants.whole, compare_variants),
    "operation": (operation.whole, operate),
}
SHARED = ("demand", "distribution", "irrigation", "variants", "operation")  # by all the variants
LINES = {"mains": "line", "pumps": "pumps", "transients": "surge"}  # the parts of one design
# What each step reads after its brief. A star marks a list.
READS = {
    "net_balance": "demand",
    "flows": "demand",
    "storage": "flows demand pumps*",
    "treatment": "flows mains* pumps* storage distribution*",
    "works": "mains* pumps* transients* storage distribution*",
    "irrigation_source": "irrigation treatment",
    "estimate": "demand mains* pumps* transients* storage treatment works distribution* irrigation",
    "operation": "demand flows mains* pumps* storage works distribution*",
}


class Computed:
    def __init__(self, loaded):
        self.loaded, self.found = loaded, {}

    def results(self, step):
        key = "lines" if step in LINES else step
        if key not in self.found:
            self.found[key] = {subject: STEPS[step][1](*given) for subject, given in self.arguments(step).items()}
        found = self.found[key].items()
        return {subject: getattr(result, LINES[step]) if step in LINES else result for subject, result in found}

    def all(self, step, variant=None):
        results = self.results(step).items()
        return [result for subject, result in results if step in SHARED or variant in (None, subject.variant)]

    def one(self, step, variant=None):
        return next(iter(self.all(step, variant)), None)

    def arguments(self, step):
        briefs = STEPS[step][0](self.loaded)
        return {subject: (brief, *self._inputs(step, subject, brief)) for subject, brief in briefs.items()}

    def _inputs(self, step, subject, brief):
        if step in LINES:
            return [transfers_of(brief.mains, self.one("flows", subject.variant))]
        if step == "distribution":
            return [draw_of(brief, self.one("demand"))]
        if step == "variants":
            own = [each for each in STEPS if each not in SHARED]
            names = variants_of(self.loaded.study)
            return [{name: [result for each in own for result in self.all(each, name)] for name in names}]
        variant = self.one("variants").detailed if step == "operation" else subject.variant
        return [
            self.all(each[:-1], variant) if each.endswith("*") else self.one(each, variant)
            for each in READS.get(step, "").split()
        ]

    def dossier(self):
        return Dossier(
            [
                Entry(step, None if step in SHARED else subject.variant, result)
                for step in STEPS
                for subject, result in self.results(step).items()
            ],
            self.loaded.study.waivers,
        )
