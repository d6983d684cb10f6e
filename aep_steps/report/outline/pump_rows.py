"""The stations, regrouped for their chapter."""

from typing import Any

from aep_steps.pumps.results import StationResult
from aep_steps.report.outline.row_source import Row, RowSource
from aep_steps.report.outline.specifications import pump_sets


class PumpRows(RowSource):
    @property
    def _stations(self) -> dict[str, StationResult]:
        return {station.main: station for station in self._dossier.scheme.stations} if self._dossier.scheme else {}

    def sets_of(self, station: Any) -> str:
        return pump_sets(station, self._words)

    def adjustment_rows(self) -> list[Row]:
        return [
            {
                "main": station.main,
                "option": option,
                "setting": None
                if option.setting is None
                else self._words(f"adjustment.{option.method}.setting", option),
                "retained": option.method == station.adjustment,
                "verdict": "retained" if option.method == station.adjustment else option.obstacle or "possible",
            }
            for station in self._stations.values()
            if not station.generic
            for option in station.options
        ]

    def state_rows(self) -> list[Row]:
        lines = self._dossier.scheme.lines if self._dossier.scheme else []
        states, rows = [state for line in lines for state in line.pumps.states], []
        for name, station in self._stations.items():
            points: list[tuple[Any, list[str]]] = [
                (each.points[name], each.case) for each in states if name in each.points
            ]
            points += [(pump, pump.case) for pump in station.lone]
            rows += [
                {"main": name, "point": point, "case": self._words.case(case, [name])}
                for point, case in points
                if points[1:]
            ]
        return rows
