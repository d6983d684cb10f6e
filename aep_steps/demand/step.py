"""Populations, daily and hourly demand, and the balance against the resources."""

from collections import defaultdict
from collections.abc import Iterator
from math import fsum, sqrt

import numpy as np

from aep_steps.core.results import Check, Note, at_least, notes_where, volume_check
from aep_steps.demand import forecast
from aep_steps.demand.brief import DemandBrief
from aep_steps.demand.results import DemandResult, Growth, Horizon, Need, YearBalance, ZoneNeed, ZoneResult
from aep_steps.hydraulics.water import M3D_PER_LPS
from aep_steps.project import builtin
from aep_steps.project.schema.demand import Demand, GrowthLaw, Zone

_YEARS_SEARCHED_PAST_DESIGN = 50


def beta(table: list[tuple[float, float]], people: float) -> float:
    """Linear in the population between the rows, and held beyond the ends."""
    populations, factors = zip(*sorted(table), strict=True)
    return float(np.interp(people, populations, factors))


def peak_factor_from_flow(mean_hour_m3h: float) -> float:
    """Kh = 1.5 + 2.5 / √Q, which has no meaning at no flow."""
    return 1.5 + 2.5 / sqrt(mean_hour_m3h) if mean_hour_m3h else 1.5


def _zone_need(demand: Demand, zone: Zone, year: int) -> ZoneNeed:
    def given(key: str, otherwise: float | None) -> float | None:
        return forecast.interpolated(series, year) if (series := demand.series(zone, key)) else otherwise

    people = forecast.population(zone, demand.series(zone, "population"), year)
    dotation, volume, share = (
        given("dotation_lpd", zone.dotation_lpd),
        given("volume_m3d", None),
        given("served_pct", 100),
    )
    served = people * (share or 0) / 100 if share != 100 else people
    uses: dict[str, list[float]] = defaultdict(list)
    for facility in demand.facilities:
        if facility.zone == zone.id and (facility.from_year or year) <= year:
            uses[facility.category or ""].append(facility.count * facility.dotation_lpd / 1000)
    by_category = {category: fsum(volumes) for category, volumes in sorted(uses.items())}
    domestic = served * (dotation or 0) / 1000 if volume is None else volume
    facilities, other = fsum(by_category.values()), domestic * zone.other_uses_pct / 100
    losses = (domestic + facilities + other) * (demand.loss_factor - 1)
    average = domestic + facilities + other + losses
    mean_hour, zone_beta = average * demand.k_max_day / zone.supply_h, beta(demand.beta_by_population, served)
    by_rule = peak_factor_from_flow(mean_hour) if demand.peak_hour == "from_flow" else demand.alpha_max * zone_beta
    k_max_hour = zone.k_max_hour or min(by_rule, zone.supply_h if demand.peak_hour == "from_flow" else by_rule)
    return ZoneNeed(
        zone=zone.id,
        year=year,
        population=people,
        domestic_m3d=domestic,
        facilities_m3d=facilities,
        losses_m3d=losses,
        average_m3d=average,
        min_day_m3d=average * demand.k_min_day,
        max_day_m3d=average * demand.k_max_day,
        max_day_lps=average * demand.k_max_day / M3D_PER_LPS,
        peak_lps=mean_hour * k_max_hour / 3.6,
        other_m3d=other,
        served=served,
        dotation_lpd=dotation,
        served_pct=share or 0,
        supply_h=zone.supply_h,
        mean_hour_m3h=mean_hour,
        by_volume=volume is not None,
        beta=zone_beta,
        k_max_hour=k_max_hour,
        by_category_m3d=by_category,
    )


def _supplied(shares: list[float], supply_h: float) -> list[float]:
    """A regime cut to its busiest hours in a row, in per cent. Published ones miss 100 % by a little."""
    windows = (
        [share * min(1.0, max(0.0, supply_h - (hour - start) % 24)) for hour, share in enumerate(shares)]
        for start in range(24)
    )
    kept = max(windows, key=lambda window: round(fsum(window), 9))
    return [100 * share / fsum(kept) for share in kept]


def _regime(demand: Demand, zone: Zone, k_max_hour: float) -> tuple[str, list[float]]:
    def peak(name: str) -> float:
        return (
            float(name)
            if zone.supply_h == 24
            else max(_supplied(builtin.regimes()[name], zone.supply_h)) * zone.supply_h / 100
        )

    name = zone.regime or min(
        (name for name in builtin.regimes() if name[0].isdigit()),
        key=lambda name: (round(abs(peak(name) - k_max_hour), 9), -float(name)),
    )
    if name in demand.regimes:
        return name, _supplied([row.share_pct for row in sorted(demand.regimes[name], key=lambda row: row.hour)], 24)
    return name, _supplied(builtin.regimes()[name], zone.supply_h)


def _growth(demand: Demand, zone: Zone) -> Growth | None:
    censuses, design_year = demand.series(zone, "population"), demand.horizons[-1]
    if len(censuses) < 2 or max(censuses) >= design_year or zone.growth_pct is not None:
        return None
    interval, increase, change = forecast.increases(censuses)
    usable: dict[GrowthLaw, bool] = {
        "arithmetic": True, "incremental": len(censuses) > 2, "geometric": censuses[min(censuses)] > 0
    }  # fmt: skip
    years = range(max(censuses), design_year + 1)
    return Growth(
        censuses=censuses,
        law=zone.growth_law,
        rate_pct=100 * forecast.yearly_rate(censuses) if usable["geometric"] else None,
        interval_years=interval,
        increase=increase,
        change=change,
        intervals=(design_year - max(censuses)) / interval,
        laws={
            law: [forecast.population(zone.model_copy(update={"growth_law": law}), censuses, year) for year in years]
            for law in usable
            if usable[law]
        },
    )


def _zone(demand: Demand, zone: Zone) -> ZoneResult:
    years = {year: _zone_need(demand, zone, year) for year in range(demand.horizons[0], demand.horizons[-1] + 1)}
    name, shares = _regime(demand, zone, years[demand.horizons[-1]].k_max_hour)
    return ZoneResult(
        id=zone.id,
        needs=[years[year] for year in demand.horizons],
        growth=_growth(demand, zone),
        average_m3d={year: need.average_m3d for year, need in years.items()},
        max_day_m3d={year: need.max_day_m3d for year, need in years.items()},
        regime=name,
        regime_pct=shares,
        regime_peak=max(shares) * zone.supply_h / 100,
    )


def _zone_checks(demand: Demand, zone: Zone, result: ZoneResult) -> Iterator[Check]:
    yield _regime_check(demand, result)
    design, fewest = result.design, min(demand.beta_by_population)[0]
    if (
        zone.k_max_hour is None
        and demand.peak_hour == "alpha_beta"
        and (0 < design.served < fewest or design.by_volume)
    ):
        check = at_least("peak_factor", zone.id, round(design.served), fewest, "count", ["peak_hour"], "warn")
        yield check.but(reason=check.reason and ("small" if design.served else "no_people"))
    # The works are sized for the last year, so no earlier one may ask more.
    year, most = max(result.max_day_m3d.items(), key=lambda pair: pair[1])
    if most > design.max_day_m3d * (1 + 1e-9):
        check = volume_check("design_year", zone.id, design.max_day_m3d, most, "m3d", ["peak_day"])
        yield check.but(details={"year": year})


def _yield_lps(study: DemandBrief, year: int) -> float | None:
    resources = study.resources
    yields = [source.yield_lps for source in resources if (source.from_year or year) <= year]
    return None if not (resources or study.ignored) or None in yields else fsum(value or 0 for value in yields)


def sustainable_dotation(yield_lps: float, people: float, factor: float, facilities_m3d: float = 0) -> float:
    """Litres a day for each person, once the facilities are served. `factor` is (1 + losses) × k_max_day."""
    return max(0.0, yield_lps * M3D_PER_LPS / factor - facilities_m3d) * 1000 / people


def _horizon(study: DemandBrief, needs: list[ZoneNeed]) -> Horizon:
    demand = study.demand
    totals = {name: fsum(getattr(need, name) for need in needs) for name in Need.model_fields if name != "year"}
    available = _yield_lps(study, needs[0].year)
    dotation = people = None
    if totals["served"] and not any(need.by_volume for need in needs):
        others = {zone.id: 1 + zone.other_uses_pct / 100 for zone in demand.zones}
        people, factor = fsum(need.served * others[need.zone] for need in needs), demand.loss_factor * demand.k_max_day
        dotation = available and sustainable_dotation(available, people, factor, totals["facilities_m3d"])
    return Horizon(
        year=needs[0].year,
        yield_lps=available,
        balance_lps=None if available is None else available - totals["max_day_lps"],
        sustainable_dotation_lpd=dotation,
        consumers=people,
        **totals,
    )


def _regime_check(demand: Demand, zone: ZoneResult) -> Check:
    differs = abs(zone.regime_peak / zone.design.k_max_hour - 1) > demand.regime_tolerance_pct / 100
    tolerance = zone.design.k_max_hour * demand.regime_tolerance_pct / 100
    return Check(
        code="regime",
        subject=zone.id,
        status="warn" if differs else "pass",
        value=zone.regime_peak,
        limit=zone.design.k_max_hour,
        rule="within",
        tolerance=tolerance,
        reason="differs" if differs else None,
        details={"regime": zone.regime},
        margin=tolerance - abs(zone.regime_peak - zone.design.k_max_hour),
        case=["peak_hour"],
    )


def compute_demand(study: DemandBrief) -> DemandResult:
    demand, resources = study.demand, study.resources
    zones = [_zone(demand, zone) for zone in demand.zones]
    horizons = [_horizon(study, list(needs)) for needs in zip(*(zone.needs for zone in zones), strict=True)]
    first, last = horizons[0].year, horizons[-1].year
    # A volume that is given by year says nothing of later ones.
    past = 0 if any(zone.design.by_volume for zone in zones) else _YEARS_SEARCHED_PAST_DESIGN
    years = [
        YearBalance(
            year=year,
            max_day_lps=fsum(_zone_need(demand, zone, year).max_day_lps for zone in demand.zones),
            yield_lps=_yield_lps(study, year),
        )
        for year in range(first, last + past + 1)
    ]
    short = [row.year for row in years if row.is_short]
    all_in_service = max([first, *(source.from_year or first for source in resources)])
    checks = [
        volume_check(
            "resources", str(horizon.year), horizon.yield_lps, horizon.max_day_lps, "lps", ["peak_day", "all_day"]
        )
        for horizon in horizons
        if horizon.yield_lps is not None
    ]
    notes = [Note(code="unlimited_source", subject=source.id) for source in resources if source.yield_lps is None]
    notes += [Note(code="source_reaches_no_zone", subject=name) for name in study.ignored]
    notes += [
        Note(code="beta_held", subject=zone.id, details={"population": result.design.population})
        for zone, result in zip(demand.zones, zones, strict=True)
        if zone.k_max_hour is None
        and demand.peak_hour == "alpha_beta"
        and not min(demand.beta_by_population)[0] <= result.design.population <= max(demand.beta_by_population)[0]
    ]
    for zone in demand.zones:
        given = [demand.series(zone, key) for key in ("dotation_lpd", "served_pct", "volume_m3d")]
        applies = {
            "short_supply": zone.supply_h < 24 and zone.regime not in demand.regimes,
            "values_held": any(series and (min(series) > first or max(series) < last) for series in given),
        }
        notes += notes_where(applies, zone.id)
    return DemandResult(
        horizons=horizons,
        zones={zone.id: zone for zone in zones},
        years=[row for row in years if row.year <= last],
        shortage_year=min(short, default=None),
        lasting_shortage_year=min((year for year in short if year >= all_in_service), default=None),
        searched_until=years[-1].year,
        later_years=[row for row in years if row.year > last],
        checks=checks
        + [check for pair in zip(demand.zones, zones, strict=True) for check in _zone_checks(demand, *pair)],
        notes=notes,
    )
