"""The most that a line can carry in any size that the study leaves it, where another feeder could bring the rest."""

from aep_steps.adduction.brief import LineBrief
from aep_steps.adduction.results import FAILING_FAULTS, Transfer
from aep_steps.adduction.step import size_line
from aep_steps.core.bisection import first_passing

_STEPS = 1000


def share_carried(line: LineBrief, transfers: dict[str, Transfer]) -> float:
    """Of these flows. All of them where it can, and also where no lesser flow would pass."""

    def passes(cut: int) -> bool:
        share = 1 - cut / _STEPS
        flows = {name: each.but(flow_lps=share * each.flow_lps, stages=[]) for name, each in transfers.items()}
        return all(FAILING_FAULTS.isdisjoint(main.chosen.faults) for main in size_line(line, flows, {}).mains)

    if passes(0) or not passes(_STEPS - 1):
        return 1.0
    return 1 - first_passing(_STEPS, passes) / _STEPS
