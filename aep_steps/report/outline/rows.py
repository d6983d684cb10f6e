"""Results regrouped for the templates, which only choose and print."""

from collections import Counter, defaultdict
from math import fsum
from typing import Any, get_args

from aep_steps.adduction.results import MainResult
from aep_steps.dossier.results import Dossier
from aep_steps.hydraulics.water import water_at
from aep_steps.project.schema.study import Study
from aep_steps.report.outline.check_rows import CheckRows
from aep_steps.report.outline.estimate_rows import EstimateRows
from aep_steps.report.outline.forecast_rows import ForecastRows
from aep_steps.report.outline.narrative_rows import NarrativeRows
from aep_steps.report.outline.network_rows import NetworkRows
from aep_steps.report.outline.operation_rows import OperationRows
from aep_steps.report.outline.pump_rows import PumpRows
from aep_steps.report.outline.row_source import Row, RowSource
from aep_steps.report.outline.specifications import pump_sets
from aep_steps.report.outline.synoptic import synoptic_pages
from aep_steps.report.outline.treatment_rows import TreatmentRows
from aep_steps.report.words import Words, isolated, value_at
from aep_steps.storage.results import TankResult
from aep_steps.transients.results import MainSurge
from aep_steps.works.results import FittingKind

_CLOSE_CALL_PCT = 3


class _Rows(RowSource):
    def __init__(self, study: Study, dossier: Dossier, words: Words) -> None:
        super().__init__(study, dossier, words)
        scheme = dossier.scheme
        self._mains = {main.id: main for main in scheme.mains} if scheme else {}
        self._stations = {station.main: station for station in scheme.stations} if scheme else {}
        self._surges = {surge.id: surge for surge in scheme.surges} if scheme else {}
        self._reliefs = {each.main: each for each in dossier.works.reliefs} if dossier.works else {}
        self._names = {main.id: main.name for main in study.adduction.mains}
        self._works = {main.id: main for main in dossier.works.mains} if dossier.works else {}

    def of_main(self, name: str) -> Row:
        """All that the steps say of one main."""
        main, station, surge = self._mains[name], self._stations.get(name), self._surges.get(name)
        return {
            "main": main,
            "name": self._names[name],
            "materials": list(dict.fromkeys(each.size.material for each in main.sections if each.size.material)),
            "station": station,
            "surge": surge,
            "works": self._works.get(name),
            "route": f"{isolated(main.start)} → {isolated(main.end)}",
            "size": " / ".join(dict.fromkeys(self.size_of(each.size.dn, main.count) or "" for each in main.sections)),
            "classes": " / ".join(
                dict.fromkeys(self._words.number(each.size.pn_bar) for each in main.sections if each.size.pn_bar)
            )
            or None,
            "pumps": self._words("pumps.of_model", station, sets=pump_sets(station, self._words)) if station else None,
            "protection": self._protections(name),
        }

    def main_rows(self) -> list[Row]:
        return [self.of_main(name) for name in self._mains]

    def size_of(self, dn: int | None, count: int | None) -> str | None:
        return None if dn is None else f"{count}\xa0×\xa0{dn}" if count and count > 1 else str(dn)

    def _unequipped(self, surge: MainSurge) -> str:
        lines = self._dossier.scheme.lines if self._dossier.scheme else []
        neighbours = next(
            (line.surge.mains for line in lines if any(each.id == surge.id for each in line.surge.mains)), []
        )
        if equipped := [each.id for each in neighbours if each.device.kind != "none"]:
            return (
                self._words("protection.needless")
                if surge.bare_passes
                else self._words("protection.by_others", subjects=equipped)
            )
        return self._words("protection.needless" if surge.bare_passes else "protection.none")

    def protection(self, surge: MainSurge) -> str:
        device = surge.device
        if device.kind == "none" and not surge.air_valves and not device.closure_s:
            return self._unequipped(surge)
        pieces = [] if device.kind == "air_valves" else [self._words(f"protection.{device.kind}", surge)]
        pieces += [self._words("protection.closure", surge)] if device.closure_s and device.kind != "closure" else []
        if surge.stroke_s:
            pieces[-1] += f" ({self._words('protection.stroke', surge)})"
        if surge.by_reach:
            pieces = [self._words("protection.by_reach", surge, count=len(surge.by_reach))]
        pieces += [self._words("protection.air_valves", count=len(surge.air_valves))] if surge.air_valves else []
        devices = " + ".join(pieces)
        each = surge.count > 1 and device.kind != "none"
        return self._words("protection.each_pipe", devices=devices) if each else devices

    def _relieved_by(self, name: str) -> list[str]:
        """The mains of its line whose stations have a relief valve against the shut-off."""
        lines = self._dossier.scheme.lines if self._dossier.scheme else []
        names = next((found for each in lines if name in (found := [main.id for main in each.line.mains])), [])
        return [each for each in names if each in self._reliefs]

    def _protections(self, name: str) -> str:
        """Against the surge, and against the pumps' shut-off."""
        words, surge = self._words, self._surges.get(name)
        against_surge = self.protection(surge) if surge else words("transients.not_simulated")
        if not (relieved_by := self._relieved_by(name)):
            return against_surge
        if relief := self._reliefs.get(name):
            valve = words("protection.shut_off", relief)
            valve = words("protection.each_pipe", devices=valve) if relief.count > 1 else valve
        else:
            valve = words("protection.shut_off_of", subjects=relieved_by)
        if surge is None:
            return words("protection.surge_unknown", devices=valve)
        return (
            valve
            if against_surge in map(words, ("protection.needless", "protection.none"))
            else f"{against_surge} + {valve}"
        )

    def relieved_mains(self) -> list[str]:
        return [name for name in self._mains if self._relieved_by(name)]

    def crest_rows(self) -> list[Row]:
        return [
            {"main": name, "block": block, "each_m3": block.volume_m3 / block.count}
            for name in self._mains
            for block in self._works[name].blocks
            if block.place == "crest"
        ]

    def section_rows(self) -> list[Row]:
        mains = [works for name in self._mains for works in [self._works[name]] if works.sections[1:]]
        return [{"main": works.id, "of": each.section, "works": each} for works in mains for each in works.sections]

    def surge_rows(self) -> list[Row]:
        """A main of several classes has them in the table of its sections."""
        return [
            {"of": surge, "class_m": surge.class_m if len(set(surge.classes_m)) < 2 else None}
            for surge in self._surges.values()
        ]

    def section_surge_rows(self) -> list[Row]:
        return [
            {"main": name, "of": section, "protected_max_m": greatest}
            for name, surge in self._surges.items()
            if self._mains[name].sections[1:]
            for section, greatest in zip(self._mains[name].sections, surge.section_max_m, strict=True)
        ]

    def reach_rows(self) -> list[Row]:
        return [
            {"main": main.id, "reach": reach, "tank_m3": None if reach is main.reaches[-1] else main.break_tank_m3}
            for main in self._mains.values()
            if main.built_tanks
            for reach in main.reaches
        ]

    def firmness_rows(self) -> list[Row]:
        return [
            row | {"runner_up": self.size_of(row["main"].firmness.runner_up_dn, row["main"].firmness.runner_up_count)}
            for row in self.main_rows()
        ]

    def other_mains(self) -> list[Row]:
        """The mains of the variants that the memo does not detail, but for those that it has given already."""
        return [
            {"variant": name, "main": main, "size": self.size_of(main.size.dn, main.count)}
            for name, scheme in self._dossier.schemes.items()
            if scheme is not self._dossier.scheme
            for main in scheme.mains
            if main.id not in self._mains or main.chosen != self._mains[main.id].chosen
        ]

    def lift_levels(self, main: MainResult) -> Row | None:
        """None unless the main lifts straight from one site's water to the next one's inlet."""
        sites = self._dossier.scheme.sites if self._dossier.scheme else {}
        draw, arrival = sites[main.start].draw_m, sites[main.end].arrival_m
        direct = draw is not None and arrival is not None and abs(arrival - draw - (main.lift_m or 0)) < 1e-6
        return {"draw_m": draw, "arrival_m": arrival, "lift_m": main.lift_m} if direct else None

    def least_shell(self, surge: MainSurge) -> float:
        return (surge.air_greatest_m3 or 0) * (1 + self._study.transients.water_reserve_pct / 100)

    def wave_row(self, name: str) -> Row:
        water = water_at(self._study.water.temperature_c)
        return self.of_main(name) | {"bulk_gpa": water.bulk_modulus / 1e9, "density": water.density}

    def shown_candidates(self, main: MainResult, most: int = 14) -> list[Any]:
        """The candidates nearest the one retained, where a sheet cannot hold them all."""
        capacity = main.count * main.size.bore_mm**2
        nearest = sorted(
            main.candidates, key=lambda each: max(ratio := each.count * each.bore_mm**2 / capacity, 1 / ratio)
        )
        return [each for each in main.candidates if each in nearest[:most]]

    def facility_table(self) -> Row:
        """The arguments of a table with a row for each zone and category, and a column for each horizon."""
        demand = self._dossier.demand
        assert demand
        years = {f"in{horizon.year}_m3d": str(horizon.year) for horizon in demand.horizons}
        rows = [
            {"zone": zone.id, "category": category or None}
            | {name: need.by_category_m3d.get(category, 0.0) for name, need in zip(years, zone.needs, strict=True)}
            for zone in demand.zones.values()
            for category in zone.design.by_category_m3d
        ]
        return {"rows": rows, "layout": " ".join(["zone category@category", *years]), "headings": years}

    def flattened(self, records: list[Any], name: str) -> list[Row]:
        """A row for each entry of each record's list."""
        return [{"of": record, "row": row} for record in records for row in value_at(record, name)]

    def fitting_counts(self) -> list[Row]:
        kinds = get_args(FittingKind)
        counts = {name: Counter(fitting.kind for fitting in self._works[name].fittings) for name in self._mains}
        return [
            {"id": name}
            | {kind: count[kind] * self._works[name].count for kind in kinds}
            | {
                f"{kind}_dn": sorted({each.dn for each in self._works[name].fittings if each.kind == kind})
                for kind in ("air_valve", "drain_valve")
            }
            for name, count in counts.items()
        ]

    def thrust_rows(self) -> list[Row]:
        return [
            {"id": name, "angle_deg": angle, "thrust_kn": force}
            for name in self._mains
            for angle, force in self._works[name].thrusts_kn
        ]

    def strength_rows(self) -> list[Row]:
        return [
            {
                "works": works,
                "thrusts_kn": " / ".join(self._words.show(force, "thrust_kn", "n") for _, force in works.thrusts_kn),
            }
            for works in (self._works[name] for name in self._mains)
        ]

    def close_calls(self) -> list[str]:
        extras = {name: main.firmness.extra_pct for name, main in self._mains.items()}
        return [name for name, extra in extras.items() if extra is not None and extra < _CLOSE_CALL_PCT]

    def retained_flags(self) -> list[bool]:
        variants = self._dossier.variants
        return [each.id == variants.retained for each in variants.variants] if variants else []

    def tank_list(self, tanks: list[TankResult]) -> list[str]:
        return [self._words("storage.brief", tank) for tank in tanks]

    def limit_range(self, limits: tuple[float | None, float | None], name: str) -> str:
        low, high = (None if limit is None else self._words.show(limit, name, "g") for limit in limits)
        return self._words(
            f"range.{'between' if low and high else 'above' if low else 'under' if high else 'free'}",
            low=low,
            high=high,
        )

    def chapter_texts(self, kind: str, chapters: list[str]) -> list[str]:
        keys = [key for chapter in chapters if self._words.has(key := f"{kind}.{chapter}")]
        return [line for key in keys for line in self._words(key).split(" | ")]

    def inertia_rows(self) -> list[Row]:
        return [
            row | {"origin": "estimated" if row["station"].inertia_estimated else "given"}
            for row in self.main_rows()
            if row["surge"] and row["surge"].inertia_kgm2
        ]

    def surge_case_rows(self) -> list[Row]:
        cases = {
            check.key: self._words.case(check.case, check.case_subjects) for check in self._dossier.checks("transients")
        }
        return [
            {"main": name, "highest_case": cases[f"surge_max/{name}"], "lowest_case": cases[f"surge_min/{name}"]}
            for name in self._surges
        ]

    def event_rows(self) -> list[Row]:
        rows = self.flattened(list(self._surges.values()), "events")
        return [row | {"case": self._words.case(row["row"].case[1:], row["row"].subjects)} for row in rows]

    def grouped_notes(self, chapter: str | None = None, codes: list[str] | None = None) -> list[str]:
        """One sentence for each assumption, naming all that it concerns."""
        subjects: dict[str, list[str]] = defaultdict(list)
        for note in self._dossier.notes(chapter):
            if codes is None or note.code in codes:
                subjects[note.code].append(note.subject)
        order = {name: rank for rank, name in enumerate(self._mains)}
        return [
            self._words(f"note.{code}", subjects=sorted(dict.fromkeys(names), key=lambda name: order.get(name, 0)))
            for code, names in subjects.items()
        ]

    def total(self, values: list[float | None]) -> float | None:
        values = list(values)
        return None if None in values else fsum(value or 0 for value in values)

    def synoptics(self) -> list[Any]:
        intakes = {water.id: water.intake for water in self._dossier.waters if water.intake}
        return synoptic_pages(self._study, self._dossier.scheme, intakes) if self._dossier.scheme else []


def functions(study: Study, dossier: Dossier, words: Words) -> dict[str, Any]:
    groups = [
        kind(study, dossier, words)
        for kind in (
            _Rows,
            PumpRows,
            TreatmentRows,
            NetworkRows,
            ForecastRows,
            OperationRows,
            NarrativeRows,
            EstimateRows,
            CheckRows,
        )
    ]
    return {name: getattr(rows, name) for rows in groups for name in vars(type(rows)) if not name.startswith("_")}
