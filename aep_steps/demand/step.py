"""Populations, daily and hourly demand, and the balance against the resources."""

from collections import defaultdict
from itertools import pairwise
from math import fsum

from aep_steps.core.results import Check, Note, volume_check
from aep_steps.demand.brief import DemandBrief
from aep_steps.demand.results import DemandResult, Horizon, Need, YearBalance, ZoneNeed, ZoneResult
from aep_steps.hydraulics.water import M3D_PER_LPS
from aep_steps.project import builtin
from aep_steps.project.schema.demand import Demand, Zone

_YEARS_SEARCHED_PAST_DESIGN = 50


def population(zone: Zone, year: int) -> float:
    if not zone.population or zone.census_year is None:
        return 0.0
    return zone.population * (1 + ((zone.growth_pct or 0) + zone.migration_pct) / 100) ** (year - zone.census_year)


def beta(table: list[tuple[float, float]], people: float) -> float:
    """Linear in the population between the rows, and held beyond the ends."""
    rows = sorted(table)
    if people <= rows[0][0]:
        return rows[0][1]
    for (low, at_low), (high, at_high) in pairwise(rows):
        if people <= high:
            return at_low + (at_high - at_low) * (people - low) / (high - low)
    return rows[-1][1]


def _zone_need(demand: Demand, zone: Zone, year: int) -> ZoneNeed:
    people = population(zone, year)
    uses: dict[str, list[float]] = defaultdict(list)
    for facility in demand.facilities:
        if facility.zone == zone.id and (facility.from_year or year) <= year:
            uses[facility.category or ""].append(facility.count * facility.dotation_lpd / 1000)
    by_category = {category: fsum(volumes) for category, volumes in sorted(uses.items())}
    domestic, facilities = people * (zone.dotation_lpd or 0) / 1000, fsum(by_category.values())
    losses = (domestic + facilities) * demand.losses_pct / 100
    average = domestic + facilities + losses
    zone_beta = beta(demand.beta_by_population, people)
    k_max_hour = zone.k_max_hour or demand.alpha_max * zone_beta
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
        peak_lps=average * demand.k_max_day * k_max_hour / M3D_PER_LPS,
        beta=zone_beta,
        k_max_hour=k_max_hour,
        by_category_m3d=by_category,
    )


def _zone(demand: Demand, zone: Zone) -> ZoneResult:
    needs = [_zone_need(demand, zone, year) for year in sorted(demand.horizons)]
    name = zone.regime or min(
        (name for name in builtin.regimes() if name[0].isdigit()),
        key=lambda name: (round(abs(float(name) - needs[-1].k_max_hour), 9), -float(name)),
    )
    if name in demand.regimes:
        shares = [row.share_pct for row in sorted(demand.regimes[name], key=lambda row: row.hour)]
    else:
        shares = builtin.regimes()[name]
    # Published regimes are rounded, and some miss 100 % by a little.
    total = fsum(shares)
    shares = [100 * share / total for share in shares]
    return ZoneResult(id=zone.id, needs=needs, regime=name, regime_pct=shares, regime_peak=max(shares) * 24 / 100)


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
    dotation = None
    if available is not None and totals["population"]:
        factor = (1 + demand.losses_pct / 100) * demand.k_max_day
        dotation = sustainable_dotation(available, totals["population"], factor, totals["facilities_m3d"])
    return Horizon(
        year=needs[0].year,
        yield_lps=available,
        balance_lps=None if available is None else available - totals["max_day_lps"],
        sustainable_dotation_lpd=dotation,
        **totals,
    )


def _regime_check(demand: Demand, zone: ZoneResult) -> Check:
    differs = abs(zone.regime_peak / zone.design.k_max_hour - 1) > demand.regime_tolerance_pct / 100
    return Check(
        code="regime",
        subject=zone.id,
        status="warn" if differs else "pass",
        value=zone.regime_peak,
        limit=zone.design.k_max_hour,
        reason="differs" if differs else None,
        details={"regime": zone.regime},
        margin=zone.design.k_max_hour * demand.regime_tolerance_pct / 100
        - abs(zone.regime_peak - zone.design.k_max_hour),
        case=["peak_hour"],
    )


def compute_demand(study: DemandBrief) -> DemandResult:
    demand, resources = study.demand, study.resources
    zones = [_zone(demand, zone) for zone in demand.zones]
    horizons = [_horizon(study, list(needs)) for needs in zip(*(zone.needs for zone in zones), strict=True)]
    first, last = horizons[0].year, horizons[-1].year
    years = [
        YearBalance(
            year=year,
            max_day_lps=fsum(_zone_need(demand, zone, year).max_day_lps for zone in demand.zones),
            yield_lps=_yield_lps(study, year),
        )
        for year in range(first, last + _YEARS_SEARCHED_PAST_DESIGN + 1)
    ]
    short = [row.year for row in years if row.yield_lps is not None and row.yield_lps < row.max_day_lps * (1 - 1e-9)]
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
        and not min(demand.beta_by_population)[0] <= result.design.population <= max(demand.beta_by_population)[0]
    ]
    return DemandResult(
        horizons=horizons,
        zones={zone.id: zone for zone in zones},
        years=[row for row in years if row.year <= last],
        shortage_year=min(short, default=None),
        lasting_shortage_year=min((year for year in short if year >= all_in_service), default=None),
        searched_until=years[-1].year,
        checks=checks + [_regime_check(demand, zone) for zone in zones],
        notes=notes,
    )
