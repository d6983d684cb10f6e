"""Whether a study accepts a check that is missed."""

from collections.abc import Sequence

from aep_steps.core.results import Check
from aep_steps.project.schema.waivers import Waiver


def _covers(waiver: Waiver, check: Check) -> bool:
    if waiver.accepts is None or check.value is None:
        return waiver.accepts is None
    return check.value <= waiver.accepts if check.rule == "at_most" else check.value >= waiver.accepts


def is_waived(check: Check, waivers: Sequence[Waiver]) -> bool:
    return any((each.check, each.subject) == (check.code, check.subject) and _covers(each, check) for each in waivers)
