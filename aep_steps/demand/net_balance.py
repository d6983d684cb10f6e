"""The peak day against what the works of a variant can really bring."""

from math import fsum

from aep_steps.core.results import Check, Note, volume_check
from aep_steps.demand.brief import NetBrief
from aep_steps.demand.results import DemandResult, Horizon, NetBalanceResult, NetHorizon


def _balance(study: NetBrief, horizon: Horizon) -> tuple[NetHorizon, Check]:
    year, need = horizon.year, horizon.max_day_lps
    serving = [source for source in study.sources if (source.from_year or year) <= year]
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
    return NetHorizon(year=year, max_day_lps=need, net_lps=known, balance_lps=known - need), check


def balance_resources(study: NetBrief, demand: DemandResult) -> NetBalanceResult:
    rows = [_balance(study, horizon) for horizon in demand.horizons]
    checks = [check for _, check in rows]
    last = checks[-1]
    return NetBalanceResult(
        sources=study.sources,
        horizons=[row for row, _ in rows],
        checks=[
            each.but(cause=last.key) if each is not last and each.reason == last.reason == "unknown" else each
            for each in checks
        ],
        notes=[Note(code="source_without_works", subject=name) for name in study.unconnected],
    )
