"""Zones, their values by year, and the stages."""

from math import ceil

from aep_steps.project import builtin
from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.schema.demand import Demand, Zone
from aep_steps.project.schema.study import Study
from aep_steps.project.validation.common import Findings, fraction_for_percent, repeats, unknown

_LIKELY_DOTATIONS_LPD = (10, 1500)


_MOST_YEARS = 150


_REGIME_TOLERANCE_PCT = 2


def _forecast(demand: Demand, zone: Zone, row: KeyPath) -> Findings:
    people, volumes, dotations = (demand.series(zone, key) for key in ("population", "volume_m3d", "dotation_lpd"))
    needed = {
        "census_year": zone.population and zone.census_year is None,
        "growth_pct": zone.growth_pct is None
        and ((len(people) == 1 and [*people] != demand.horizons) or (zone.population and not people)),
        "dotation_lpd": (people or zone.population) and not (volumes or dotations) and zone.dotation_lpd is None,
    }
    for key in (key for key, lacking in needed.items() if lacking):
        yield Finding(
            (*row, key),
            f'the zone "{zone.id}" has a population, so it needs {key}. Give it a value.',
            needs=("by_year",),
        )
    if zone.growth_law == "incremental" and (len(people) < 3 or zone.growth_pct is not None):
        yield Finding(
            (*row, "growth_law"),
            "the incremental law takes three censuses or more from by_year, and no growth_pct. Give those alone.",
            needs=("by_year",),
        )
    elif (
        len(people) > 1
        and zone.growth_law == "geometric"
        and zone.growth_pct is None
        and not next(iter(people.values()))
    ):
        yield Finding((*row, "growth_law"), "a geometric rate cannot start from no people. Give growth_pct.")
    if dotations and zone.dotation_lpd is not None and zone.census_year is None:
        yield Finding((*row, "dotation_lpd"), "by_year gives this zone's dotation_lpd too, and prevails.", warning=True)
    if (dotations or demand.series(zone, "served_pct")) and not people and not volumes and not zone.population:
        yield Finding(row, f'"{zone.id}" has a dotation or a coverage by year, and no population. Give it one.')
    beside = {
        "dotation_lpd": zone.dotation_lpd is not None or dotations,
        "other_uses_pct": zone.other_uses_pct,
        "served_pct": demand.series(zone, "served_pct"),
        "facilities": any(each.zone == zone.id for each in demand.facilities),
    }
    for key in (key for key, given in beside.items() if given and volumes):
        yield Finding(
            row, f'the volume_m3d of "{zone.id}" is its whole consumption, so it cannot have {key} too. Keep one.'
        )
    if len(volumes) > 1 and max(volumes) < demand.horizons[-1]:
        yield Finding(row, f'the volume_m3d of "{zone.id}" stops in {max(volumes)}. Give it for {demand.horizons[-1]}.')
    drawn_h = sum(hour.share_pct > 0 for hour in demand.regimes.get(zone.regime or "", []))
    if drawn_h > ceil(zone.supply_h):
        yield Finding((*row, "supply_h"), f'its regime "{zone.regime}" draws for {drawn_h} hours. Make supply_h agree.')


def _zones(demand: Demand) -> Findings:
    yield from repeats(("demand", "zones"), "id", (zone.id for zone in demand.zones))
    for index, zone in enumerate(demand.zones):
        row = ("demand", "zones", index)
        yield from _forecast(demand, zone, row)
        yield from fraction_for_percent((*row, "growth_pct"), zone.growth_pct, 0.1)
        yield from unknown((*row, "regime"), zone.regime, [*demand.regimes, *builtin.regimes()], "regime", "regimes")
        low, high = _LIKELY_DOTATIONS_LPD
        if zone.population and zone.dotation_lpd is not None and not low <= zone.dotation_lpd <= high:
            yield Finding(
                (*row, "dotation_lpd"),
                f"{zone.dotation_lpd:g} is an unlikely dotation. Write it in litres a day for each person.",
                warning=True,
            )
        if zone.population % 1 and zone.population < 1000:
            yield Finding(
                (*row, "population"),
                f"{zone.population:g} is not a whole number of people. Write thousands without a point or a comma.",
                warning=True,
            )
        if zone.census_year and max(abs(year - zone.census_year) for year in demand.horizons) > _MOST_YEARS:
            yield Finding((*row, "census_year"), f"it is over {_MOST_YEARS} years from a horizon. Check both years.")


def _by_year(demand: Demand) -> Findings:
    table, zones = ("demand", "by_year"), {zone.id: zone for zone in demand.zones}
    seen = {(zone.id, zone.census_year, "population"): zone.population for zone in demand.zones if zone.population}
    for index, row in enumerate(demand.by_year):
        yield from unknown((*table, index, "zone"), row.zone, zones, "zone", "zones")
        yield from fraction_for_percent((*table, index, "served_pct"), row.served_pct, 1.01)
        for key, value in row.model_dump(exclude={"zone", "year", "note"}, exclude_none=True).items():
            if seen.setdefault((row.zone, row.year, key), value) != value:
                yield Finding((*table, index, key), f'"{row.zone}" has two values of {key} in {row.year}. Keep one.')


def _demand(demand: Demand) -> Findings:
    yield from _zones(demand)
    yield from fraction_for_percent(("demand", "losses_pct"), demand.losses_pct, 1)
    yield from fraction_for_percent(("demand", "efficiency_pct"), demand.efficiency_pct, 1.01)
    given = demand.model_fields_set
    if demand.efficiency_pct and "losses_pct" in given:
        yield Finding(("demand", "efficiency_pct"), "efficiency_pct and losses_pct both state the losses. Keep one.")
    for key in given & {"alpha_max", "beta_by_population"} if demand.peak_hour == "from_flow" else ():
        yield Finding(("demand", key), f"{key} is not used where peak_hour is from_flow. Keep one.")
    yield from _by_year(demand)
    if not demand.zones:
        yield Finding(("demand", "zones"), "there is no zone. List at least one.")
    for index, facility in enumerate(demand.facilities):
        yield from unknown(
            ("demand", "facilities", index, "zone"), facility.zone, [zone.id for zone in demand.zones], "zone", "zones"
        )
    for name, rows in demand.regimes.items():
        total = sum(row.share_pct for row in rows)
        if sorted(row.hour for row in rows) != list(range(24)):
            yield Finding(("demand", "regimes", name), "it must give each hour from 0 to 23 once. Check its hours.")
        elif abs(total - 100) > _REGIME_TOLERANCE_PCT:
            yield Finding(
                ("demand", "regimes", name), f"its shares add up to {total:g} %. Give each hour's per cent of the day."
            )


def findings(study: Study) -> Findings:
    if study.demand:
        yield from _demand(study.demand)
    stages, horizons = study.economics.stages, study.demand.horizons if study.demand else []
    if stages and not (
        horizons and stages == sorted(set(stages)) and horizons[0] < stages[0] and stages[-1] == horizons[-1]
    ):
        yield Finding(
            ("economics", "stages"),
            "stages are the last year of each, in order: after the first of the demand's horizons, and ending with the "
            "last. Make them agree.",
            needs=("demand", "horizons"),
        )
