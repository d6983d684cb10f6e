"""The relief valves of a line whose pumps exceed its class against a shut valve."""

from collections.abc import Sequence

from aep_steps.core.results import Check
from aep_steps.core.waivers import is_waived
from aep_steps.project.schema.waivers import Waiver
from aep_steps.transients.results import DesignedLine
from aep_steps.works.results import Relief
from aep_steps.works.strength import points_of


def already_fails(line: DesignedLine, strength: list[Check], waivers: Sequence[Waiver]) -> bool:
    """Such a line must be designed again, and no protection would save it."""
    checks = (*line.line.checks, *line.pumps.checks, *line.surge.checks, *strength)
    failed = {check.key for check in checks if check.status == "fail" and not is_waived(check, waivers)}
    return any(
        check.cause in failed or check.reason in ("class_first", "fails_first") for check in line.surge.checks
    ) or any(check.code == "hoop" and check.key in failed for check in strength)


def relief_valves(line: DesignedLine) -> list[Relief]:
    """One at each station that can exceed a class: there, no valve of the line can shut it off from the pumps."""
    mains = {main.id: main for main in line.line.mains}
    heads = [
        section.class_m + min(point.pipe_m for point in points_of(main, section))
        for main in mains.values()
        for section in main.sections
        if section.class_m
    ]
    return [
        Relief(
            main=station.main,
            count=mains[station.main].count,
            flow_lps=station.greatest_flow_lps / mains[station.main].count,
            pressure_m=min(heads) - mains[station.main].profile[0].pipe_m,
        )
        for station in line.pumps.stations
        if heads and station.shut_off_level_m > min(heads) + 1e-6
    ]
