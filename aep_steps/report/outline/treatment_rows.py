"""The waters and their treatment, regrouped for the templates."""

from collections import defaultdict

from aep_steps.report.outline.row_source import Row, RowSource
from aep_steps.treatment.results import SourceWater

_PLAIN_TRAINS: dict[tuple[str, ...], str] = {(): "raw", ("disinfection",): "chlorinated"}


class TreatmentRows(RowSource):
    def contact_rows(self, waters: list[SourceWater]) -> list[Row]:
        """The whole time stands beside the last leg."""
        return [
            {"of": water, "row": leg, "contact_min": water.contact_min if leg is water.contact_legs[-1] else None}
            for water in waters
            for leg in water.contact_legs
        ]

    def trains(self, waters: list[SourceWater]) -> list[str]:
        """One sentence for each train, naming the sources that take it."""
        sources: dict[tuple[str, ...], list[str]] = defaultdict(list)
        for water in waters:
            sources[() if water.untreated else tuple(stage.process for stage in water.stages)].append(water.id)
        return [
            self._words(f"treatment.{_PLAIN_TRAINS.get(train, 'trains')}", subjects=names, processes=train)
            for train, names in sources.items()
        ]
