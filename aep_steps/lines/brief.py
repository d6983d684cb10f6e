"""The part of the study that the whole design of a line reads."""

from dataclasses import dataclass

from aep_steps.adduction import brief as adduction
from aep_steps.core.briefs import Subject, without
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.waivers import Waiver
from aep_steps.project.schema.works import Works
from aep_steps.pumps import brief as pumps
from aep_steps.transients import brief as transients


@dataclass(frozen=True)
class DesignBrief:
    mains: adduction.LineBrief
    pumps: pumps.PumpsBrief
    surge: transients.TransientsBrief
    walls: Works  # their allowable stress, and the allowance for a surge that is not computed
    waivers: list[Waiver]


def by_line(loaded: LoadedStudy) -> dict[Subject, DesignBrief]:
    works, stations, surges = loaded.study.works, pumps.by_line(loaded), transients.by_line(loaded)
    walls = Works(allowable_stress_mpa=works.allowable_stress_mpa, surge_allowance_bar=works.surge_allowance_bar)
    return {
        subject: DesignBrief(
            line,
            stations[subject],
            surges[subject],
            walls,
            [without(each) for each in loaded.study.waivers if each.subject in {main.id for main in line.mains}],
        )
        for subject, line in adduction.by_line(loaded).items()
    }
