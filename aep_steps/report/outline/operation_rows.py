"""The run of the whole scheme, regrouped for its chapter."""

from collections import defaultdict
from math import ceil

from aep_steps.operation.results import OperationResult, Outage, StationWeek, TankWeek
from aep_steps.report.outline.row_source import Row, RowSource

_TANKS_A_FIGURE, _MOST_FIGURES, _MOST_PERIODS = 5, 4, 4


class OperationRows(RowSource):
    @property
    def _operation(self) -> OperationResult:
        assert self._dossier.operation
        return self._dossier.operation

    def week_pages(self) -> list[tuple[list[TankWeek], list[StationWeek]]]:
        """Each station is drawn with the tank that it fills. A large scheme shows its tanks at fault first."""
        operation, works = self._operation, self._dossier.works
        passing = operation.tanks_that("pass")
        shown = sorted(operation.tanks, key=lambda tank: tank.id in passing)[: _TANKS_A_FIGURE * _MOST_FIGURES]
        tanks = [tank for tank in operation.tanks if tank in shown]
        size = ceil(len(tanks) / ceil(len(tanks) / _TANKS_A_FIGURE))
        fills = {control.main: control.tank for control in works.controls} if works else {}
        return [
            (page, [each for each in operation.stations if fills.get(each.main) in [tank.id for tank in page]])
            for page in (tanks[first : first + size] for first in range(0, len(tanks), size))
        ]

    def station_week_table(self) -> Row:
        tariff = self._study.economics.tariff
        periods = tariff.periods if tariff and len(tariff.periods) > 1 else []
        names = {f"period{rank}_kwhd": each.name or each.hours for rank, each in enumerate(periods)}
        rows = [dict(each) | dict(zip(names, each.by_period_kwhd, strict=False)) for each in self._operation.stations]
        counts = "main daily_starts=starts_per_day:1 most_starts=most_starts_per_hour running_h"
        volume = "volume_m3d " if len(periods) <= _MOST_PERIODS else ""
        return {"rows": rows, "layout": f"{counts} {volume}energy_kwhd {' '.join(names)} daily_cost", "headings": names}

    def gap_rows(self, of_tanks: bool) -> list[Row]:
        rows: dict[str, Row] = defaultdict(lambda: {"agrees": True, "flow": None, "head": None, "energy": None})
        for gap in self._operation.gaps:
            if (gap.quantity == "swing") == of_tanks:
                row = rows[gap.subject]
                row |= {"id": gap.subject, gap.quantity: gap, "agrees": row["agrees"] and gap.holds}
        return list(rows.values())

    def _lost(self, outage: Outage) -> str:
        words = self._words
        parts = [words("operation.lost_source", subject=name) for name in outage.sources]
        parts += [
            words(f"operation.lost_{'station' if name in outage.stations else 'main'}", subject=name)
            for name in outage.mains
        ]
        return ", ".join(parts)

    def outage_rows(self) -> list[Row]:
        beyond = f">\xa0{self._study.operation.outage_h}"
        return [
            {
                "lost": self._lost(outage),
                "start_h": outage.start_h,
                "zone": zone,
                "dry_after_h": beyond if hours is None else round(hours, 1),
            }
            for outage in self._operation.outages
            for zone, hours in outage.dry_after_h.items()
        ]

    def autonomy_rows(self) -> list[Row]:
        return [
            dict(each) | {"lasts_h": f">\xa0{each.lasts_h:.0f}" if each.outlasts_run else round(each.lasts_h, 1)}
            for each in self._operation.autonomies
        ]

    def soonest_dry(self) -> str:
        outages, dry = self._operation.outages, self._operation.dry_spells
        if not dry:
            return self._words("operation.never_dry", self._study.operation) if outages else ""
        hours, zone, outage = min(dry, key=lambda each: each[0])
        return self._words("operation.soonest_dry", zone=zone, after_h=hours, lost=self._lost(outage))

    def operation_verdict(self) -> str:
        operation, tanks = self._operation, self._dossier.scheme.tanks if self._dossier.scheme else []
        failed, doubtful = operation.tanks_that("fail"), operation.tanks_that("warn")
        sumps = [check.subject for check in operation.checks if (check.code, check.reason) == ("operation", "dry_run")]
        doubtful = [tank for tank in doubtful if tank not in sumps]
        key = "fails" if failed else "doubtful" if doubtful else "holds"
        key += "_no_reserve" if key == "holds" and not any(tank.fire_m3 for tank in tanks) else ""
        gaps = [gap.subject for gap in operation.gaps if not gap.holds]
        verdict = self._words(f"operation.{key}", operation, subjects=failed or doubtful)
        verdict += " " + self._words("note.sump_runs_low", subjects=sumps) if sumps else ""
        return verdict + (
            " " + self._words("operation.differs", subjects=list(dict.fromkeys(gaps))) if gaps and not failed else ""
        )
