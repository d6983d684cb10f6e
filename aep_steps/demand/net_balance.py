"""The peak day against what the works of a variant can really bring."""

from math import fsum

from aep_steps.core.results import Check, Note, volume_check
from aep_steps.demand.brief import NetBrief
from aep_steps.demand.results import DemandResult, Horizon, NetBalanceResult, NetHorizon, NetYield, YearBalance
from aep_steps.demand.step import sustainable_dotation


def _serving(study: NetBrief, year: int) -> list[NetYield]:
    return [source for source in study.sources if (source.from_year or year) <= year]


def _net_year(study: NetBrief, row: YearBalance) -> YearBalance:
    yields = [source.net_lps for source in _serving(study, row.year)]
    return row.but(yield_lps=None if None in yields else fsum(each or 0 for each in yields))


def _dotation(net_lps: float, horizon: Horizon) -> float | None:
    consumed = horizon.average_m3d - horizon.losses_m3d
    if not (horizon.consumers and consumed):
        return None
    return sustainable_dotation(net_lps, horizon.consumers, horizon.max_day_m3d / consumed, horizon.facilities_m3d)


def _balance(study: NetBrief, horizon: Horizon) -> tuple[NetHorizon, Check]:
    year, need = horizon.year, horizon.max_day_lps
    serving = _serving(study, year)
    unknown = [source.id for source in serving if source.net_lps is None]
    known = fsum(source.net_lps or 0 for source in serving)
    check = volume_check("net_resources", str(year), known, need, "lps", ["peak_day", "running_hours"])
    if unknown:
        row = NetHorizon(year=year, max_day_lps=need, net_lps=None, balance_lps=None)
        if check.status == "pass":
            return row, check
        return row, check.but(status="warn", reason="unknown", details=check.details | {"sources": unknown})
    if check.status != "pass":
        check = check.but(cause=f"resources/{year}")
    elif known < need * (1 + study.thin_margin_pct / 100):
        check = check.but(
            status="warn", reason="thin", details={"margin_lps": known - need, "thin_pct": study.thin_margin_pct}
        )
    row = NetHorizon(year=year, max_day_lps=need, net_lps=known, balance_lps=known - need)
    return row.but(sustainable_dotation_lpd=_dotation(known, horizon)), check


def balance_resources(study: NetBrief, demand: DemandResult) -> NetBalanceResult:
    rows = [_balance(study, horizon) for horizon in demand.horizons]
    checks = [check for _, check in rows]
    last = checks[-1]
    years = [_net_year(study, row) for row in (*demand.years, *demand.later_years)]
    all_in_service = max((source.from_year or 0 for source in study.sources), default=0)
    short = (row.year for row in years if row.is_short)
    return NetBalanceResult(
        years=years[: len(demand.years)],
        shortage_year=next((year for year in short if year >= all_in_service), None),
        sources=study.sources,
        horizons=[row for row, _ in rows],
        checks=[
            each.but(cause=last.key) if each is not last and each.reason == last.reason == "unknown" else each
            for each in checks
        ],
        notes=[Note(code="source_without_works", subject=name) for name in study.unconnected],
    )
