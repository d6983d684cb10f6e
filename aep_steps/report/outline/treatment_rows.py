"""The waters and their treatment, regrouped for the templates."""

from collections import defaultdict

from aep_steps.report.outline.row_source import Row, RowSource
from aep_steps.treatment.results import Reading, SourceWater

_PLAIN_TRAINS: dict[tuple[str, ...], str] = {(): "raw", ("disinfection",): "chlorinated"}


class TreatmentRows(RowSource):
    def _figure(self, value: float) -> str:
        return self._words.number(float(f"{value:.4g}"))

    def _value(self, reading: Reading) -> float | str | None:
        """A bound that was converted or worked out is written anew, in the unit of its limits."""
        as_given = reading.reported is None and reading.parameter != "nitrate_nitrite"
        if as_given or not isinstance(reading.value, str):
            return reading.value
        if reading.high is None:
            return f">\xa0{self._figure(reading.low)}" if reading.low else None
        return f"<\xa0{self._figure(reading.high)}" if reading.high else 0.0

    def analysis_rows(self, water: SourceWater) -> list[Row]:
        return [
            {
                "row": reading,
                "value": self._value(reading),
                "reported": None
                if reading.reported is None
                else f"{self._words.show(reading.reported, form='ng')} {reading.reported_unit}".strip(),
            }
            for reading in water.readings
        ]

    def analysis_remarks(self, water: SourceWater) -> list[str]:
        named = {
            "implied": [each.parameter for each in water.readings if each.implied],
            "supplementary": [each.parameter for each in water.readings if each.supplementary and each.measured],
            "not_analysed": water.not_analysed,
        }
        return [self._words(f"treatment.{key}", **{key: names}) for key, names in named.items() if names]

    def quality_verdicts(self, water: SourceWater) -> list[str]:
        """What is said to meet its limit has one, and a result that proves it."""
        unjudged = [each.parameter for each in water.readings if each.verdict == "no_limit"]
        judged = any(each.status for each in water.readings)
        said = {
            "sufficient": judged and not water.remaining and not water.undecided,
            "undecided": water.undecided,
            "unjudged": unjudged,
        }
        return [self._words(f"treatment.{key}", water, unjudged=unjudged) for key, holds in said.items() if holds]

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
