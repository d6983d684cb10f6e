"""The part of the study that the stations of a line read."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject, without
from aep_steps.core.power import line_economics
from aep_steps.core.stations import StationRules
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.pumps import Pumps
from aep_steps.project.schema.study import Study
from aep_steps.project.scheme import Line, every_line


@dataclass(frozen=True)
class PumpsBrief:
    section: Pumps
    economics: dict[str, Economics]  # by main
    rules: StationRules | None  # for the pumps of earlier stages
    temperature_c: float
    yields_lps: dict[str, float | None]
    fastest_ms: float | None


def _line(study: Study, line: Line) -> PumpsBrief:
    stations = [without(station) for station in study.pumps.stations if line.holds(station.main)]
    starts = {main.from_ for main in line.mains}
    return PumpsBrief(
        section=study.pumps.model_copy(update={"stations": stations}) if line.pumped else Pumps(),
        economics=line_economics(study, line),
        rules=StationRules.of(study) if line.pumped else None,
        temperature_c=study.water.temperature_c,
        yields_lps={source.id: source.yield_lps for source in study.sources if source.id in starts},
        fastest_ms=study.adduction.velocity_ms[1],
    )


def by_line(loaded: LoadedStudy) -> dict[Subject, PumpsBrief]:
    return {Subject(line.variant, line.name): _line(loaded.study, line) for line in every_line(loaded.study)}
