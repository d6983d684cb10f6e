"""Which treatment each water needs, and what its plant asks of the main that feeds it."""

from dataclasses import dataclass
from typing import Literal, get_args

from aep_steps.project.amounts import Amount, measured
from aep_steps.project.schema.sites import Source
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.water import Treatment
from aep_steps.project.scheme import Line, lines_of

Process = Literal["prechlorination", "aeration", "coagulation", "settling", "filtration", "disinfection"]


@dataclass(frozen=True)
class Plant:
    """A train of processes. Chlorination alone is done in the pipe, and takes neither head nor water."""

    train: list[Process]
    head_m: float
    raw_ratio: float  # raw water over treated water

    @property
    def is_open(self) -> bool:
        return self.train != ["disinfection"]


def _processes(source: Source, rates: Treatment) -> set[Process]:
    amounts = {found.label.key: found.amount for found in map(measured, source.analysis)}

    def over(name: str, most: float) -> bool:
        return amounts.get(name, Amount()).exceeds(most)

    metals = over("iron", rates.iron_mgl) or over("manganese", rates.manganese_mgl)
    cloudy = over("turbidity", rates.turbidity_ntu) or over("suspended_solids", rates.suspended_solids_mgl)
    surface = source.kind == "intake"
    needed: dict[Process, bool] = {
        "prechlorination": surface,
        "aeration": metals,
        "coagulation": surface,
        "settling": surface,
        "filtration": surface or metals or cloudy,
    }
    return {process for process, wanted in needed.items() if wanted}


def plant_for(sources: list[Source], rates: Treatment) -> Plant:
    """Waters that mix in a main share the processes of each."""
    needed = {process for source in sources for process in _processes(source, rates)}
    heads = {"aeration": rates.aeration_head_m, "settling": rates.settling_head_m, "filtration": rates.filter_head_m}
    return Plant(
        train=[process for process in get_args(Process) if process in needed or process == "disinfection"],
        head_m=sum(head for process, head in heads.items() if process in needed),
        raw_ratio=1 + rates.own_use_pct / 100 if "filtration" in needed else 1.0,
    )


def sources_of(study: Study, line: Line) -> list[Source]:
    return [source for source in study.sources if any(main.from_ == source.id for main in line.mains)]


def is_raw_water(source: Source) -> bool:
    """Its mains are sized as the study gives them, and its plant is not part of the study."""
    return source.kind == "intake" and not source.analysis if source.treated is None else not source.treated


def plant_at_end(study: Study, line: Line) -> Plant:
    """The plant that a line must feed, ahead of the tanks that it reaches."""
    return plant_for([each for each in sources_of(study, line) if not is_raw_water(each)], study.water.treatment)


def mixed_with(study: Study, variant: str) -> dict[str, list[Source]]:
    """Each source, with those whose water it meets in a main."""
    mixed = {source.id: [source] for source in study.sources}
    for line in lines_of(study, variant):
        for source in (sources := sources_of(study, line)):
            mixed[source.id] += sources
    return mixed
