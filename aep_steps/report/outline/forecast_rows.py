"""Demand as it was stated, and what is built when, regrouped for the templates."""

from aep_steps.demand.results import ZoneNeed, ZoneResult
from aep_steps.project.schema.demand import Zone
from aep_steps.report.outline.row_source import Row, RowSource


class ForecastRows(RowSource):
    def zone_rows(self) -> list[Row]:
        """Each zone as it was typed; a key that no zone moves from its default is left out."""
        zones = self._study.demand.zones if self._study.demand else []
        optional = ("population", "migration_pct", "growth_law", "other_uses_pct", "supply_h")
        shown = {key for key in optional for zone in zones if key in zone.model_fields_set}
        rows = [zone.model_dump() | {key: None for key in optional if key not in shown} for zone in zones]
        return [row | {"population": row["population"] or None} for row in rows]

    def need_rows(self) -> list[Row]:
        needs = (
            [need for zone in self._dossier.demand.zones.values() for need in zone.needs]
            if self._dossier.demand
            else []
        )
        partly = any(need.served_pct != 100 for need in needs)
        return [
            {
                "row": need,
                "population": need.population or None,
                "served": need.served if partly else None,
                "domestic_m3d": None if need.by_volume else need.domestic_m3d,
                "consumed_m3d": need.domestic_m3d if need.by_volume else None,
                **{
                    name: getattr(need, name) if any(getattr(each, name) for each in needs) else None
                    for name in ("other_m3d", "facilities_m3d")
                },
            }
            for need in needs
        ]

    def growth_laws(self, zones: list[Zone]) -> list[str]:
        """The calculations that grow these zones from their census."""
        laws = ("geometric" if zone.growth_law == "geometric" else "arithmetic" for zone in zones)
        suffix = "_migration" if any(zone.migration_pct for zone in zones) else ""
        return list(dict.fromkeys(law + suffix for law in laws))

    def worked_growth(self, zone: Zone, need: ZoneNeed) -> str:
        years = need.year - (zone.census_year or need.year)
        if zone.growth_pct is None or years <= 0:
            return ""
        return self._words(f"demand.worked_law.{self.growth_laws([zone])[0]}", zone, need=need, years=years)

    def regime_rows(self) -> list[Row]:
        zones = self._dossier.demand.zones.values() if self._dossier.demand else []
        return [{"zone": zone, "regime": self._words.regime(zone.regime)} for zone in zones]

    def sum_of(self, values: list[float], name: str) -> str:
        """The terms that are not nil, as a worked line prints them."""
        terms = [self._words.show(value, name, "s") for value in values if value] or ["0"]
        return f"({' + '.join(terms)})" if terms[1:] else terms[0]

    def law_rows(self, zones: list[ZoneResult]) -> list[Row]:
        return [
            {"zone": zone.id, "year": need.year, "retained": growth.law}
            | {
                law: growth.laws[law][since] if law in growth.laws else None
                for law in ("arithmetic", "incremental", "geometric")
            }
            for zone in zones
            if (growth := zone.growth)
            for need in zone.needs
            if (since := need.year - max(growth.censuses)) >= 0
        ]

    def stage_rows(self) -> list[Row]:
        """What each stage builds, in order."""
        scheme, words, rows = self._dossier.scheme, self._words, []
        if not scheme or not self._study.economics.stages or not self._study.demand:
            return []
        for main in scheme.mains:
            sizes = list(dict.fromkeys(str(each.size.dn) for each in main.sections))
            rows.append((self._study.demand.horizons[0], words("stage.main", main, dn=sizes)))
        for station in scheme.stations:
            rows += [(each.start_year, words("stage.pumps", each, main=station.main)) for each in station.earlier]
            rows.append((station.start_year or 0, words("stage.last_pumps", station)))
        for tank in scheme.tanks:
            rows += [(year, words("stage.cells", tank, count=count)) for year, count in tank.cells_by_year.items()]
        return [{"year": year, "work": work} for year, work in sorted(rows, key=lambda row: row[0])]
