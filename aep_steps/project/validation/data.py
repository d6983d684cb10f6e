"""Catalogues, economics, demand and analyses."""

from collections.abc import Sequence

from aep_steps.project import builtin
from aep_steps.project.analysis import parameter_named, parameters
from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.names import suggestion
from aep_steps.project.schema.demand import Demand
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.water import Limit, Measurement
from aep_steps.project.validation.common import Findings, fraction_for_percent, repeats, unknown

_LEAST_LIKELY_BORE_MM = 8
_LIKELY_DOTATIONS_LPD = (10, 1500)
_MOST_YEARS = 150
_REGIME_TOLERANCE_PCT = 2


def _catalogues(study: Study) -> Findings:
    for name, sizes in study.catalogues.items():
        classed = {size.dn for size in sizes for other in sizes if size.dn == other.dn and size.pn_bar != other.pn_bar}
        yield from repeats(
            ("catalogues", name),
            "dn",
            ((size.dn, f"PN {size.pn_bar:g}" if size.pn_bar and size.dn in classed else None) for size in sizes),
            "Give each row of a size its own pn_bar, or put another material in its own catalogue.",
        )
        for index, size in enumerate(sizes):
            row = ("catalogues", name, index)
            if size.bore_mm < _LEAST_LIKELY_BORE_MM:
                yield Finding(
                    (*row, "bore_mm"),
                    f"{size.bore_mm:g} mm looks like a diameter in metres. Write it in millimetres.",
                    warning=True,
                )
            elif size.wall_mm and not size.bore_mm / 500 < size.wall_mm < size.bore_mm / 2:
                yield Finding(
                    (*row, "wall_mm"),
                    f"a wall of {size.wall_mm:g} mm is unlikely on this bore. Write it in millimetres.",
                    warning=True,
                )
            elif size.roughness_mm and not 1e-3 <= size.roughness_mm < min(10, size.bore_mm / 5):
                yield Finding(
                    (*row, "roughness_mm"),
                    f"{size.roughness_mm:g} mm is an unlikely roughness. Write it in millimetres, not in metres or "
                    f"as a Hazen-Williams C.",
                    warning=True,
                )


def _zones(demand: Demand) -> Findings:
    yield from repeats(("demand", "zones"), "id", (zone.id for zone in demand.zones))
    for index, zone in enumerate(demand.zones):
        row = ("demand", "zones", index)
        for key in ("census_year", "growth_pct", "dotation_lpd"):
            if zone.population and getattr(zone, key) is None:
                yield Finding(
                    (*row, key), f'the zone "{zone.id}" has a population, so it needs {key}. Give it a value.'
                )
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


def _demand(demand: Demand) -> Findings:
    yield from _zones(demand)
    yield from fraction_for_percent(("demand", "losses_pct"), demand.losses_pct, 1)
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


def _parameters(table: KeyPath, rows: Sequence[Measurement | Limit]) -> Findings:
    named = [parameter_named(row.parameter) for row in rows]
    yield from repeats(
        table,
        "parameter",
        (known.name if known else row.parameter for row, known in zip(rows, named, strict=True)),
        "Keep one.",
    )
    for index, (row, known) in enumerate(zip(rows, named, strict=True)):
        if known is None:
            hint = suggestion(row.parameter, sorted({each.name for each in parameters().values()}), most=40)
            yield Finding(
                (*table, index, "parameter"),
                f'"{row.parameter}" is not a known parameter, so its unit is not converted and no built-in limit '
                f"applies. {hint}",
                warning=True,
            )
        elif known.unit and known.factor(row.unit) is None:
            others = ", µg/L, meq/L or mmol/L" if known.molar_mass else ""
            yield Finding(
                (*table, index, "unit"), f'"{row.unit}" is not a unit of {known.name}. Write {known.unit}{others}.'
            )
        elif known.name == "ph" and isinstance(row, Measurement) and row.value > 14:
            yield Finding(
                (*table, index, "value"), f"a pH of {row.value:g} is not possible. Write a value from 0 to 14."
            )


def findings(study: Study) -> Findings:
    yield from _catalogues(study)
    yield from fraction_for_percent(("economics", "interest_pct"), study.economics.interest_pct, 0.3)
    yield from fraction_for_percent(("economics", "pump_efficiency_pct"), study.economics.pump_efficiency_pct, 1.01)
    yield from fraction_for_percent(("adduction", "singular_loss_pct"), study.adduction.singular_loss_pct, 1)
    for key in ("contingency_pct", "tax_pct"):
        yield from fraction_for_percent(("estimate", key), getattr(study.estimate, key), 0.5)
    if study.demand:
        yield from _demand(study.demand)
    if not isinstance(study.water.limits, str):
        yield from _parameters(("water", "limits"), study.water.limits)
    for index, source in enumerate(study.sources):
        yield from _parameters(("sources", index, "analysis"), source.analysis)
