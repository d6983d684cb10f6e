"""The irrigation's design flow against what its source has left."""

from aep_steps.core.results import Check, Reviewed, volume_check
from aep_steps.irrigation.brief import SourceBrief
from aep_steps.irrigation.results import IrrigationResult
from aep_steps.treatment.results import TreatmentResult


def check_source(study: SourceBrief, irrigation: IrrigationResult, treatment: TreatmentResult | None) -> Reviewed:
    name, need = irrigation.source, irrigation.flow_lps
    case = ["design_flow", "peak_day"] if study.shares else ["design_flow"]
    if study.yield_lps is None:
        check = Check(code="irrigation_source", subject=name, status="warn", unit="lps", reason="unknown", case=case)
        check = check.but(limit=need, rule="at_least")
    else:
        waters = treatment.sources if treatment else []
        taken = sum(water.raw_lps or 0 for water in waters if water.id == study.shares and water.drawn)
        check = volume_check("irrigation_source", name, max(0.0, study.yield_lps - taken), need, "lps", case)
    return Reviewed(checks=[check], notes=[])
