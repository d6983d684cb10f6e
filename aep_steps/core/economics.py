"""Annuities and the cost of energy."""

from decimal import ROUND_HALF_UP, Context, Decimal

from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.hours import overlap_h, spans

DAYS_PER_YEAR = 365


def annuity(interest_pct: float, years: int) -> float:
    """The yearly share of a capital that repays it with interest: i / (1 − (1 + i)^−n)."""
    rate = interest_pct / 100
    return rate / (1 - (1 + rate) ** -years) if rate > 1e-9 else 1 / years


def discount(interest_pct: float, years: int) -> float:
    """What a sum that is paid so many years later is worth today."""
    return float((1 + interest_pct / 100) ** -years)


def energy_price(economics: Economics, hours: str) -> float | None:
    """The mean price of a kWh over these running hours."""
    if economics.tariff is None:
        return economics.energy_price_per_kwh
    running = spans(hours)
    weights = [(overlap_h(running, spans(period.hours)), period.price_per_kwh) for period in economics.tariff.periods]
    return sum(duration * price for duration, price in weights) / sum(duration for duration, _ in weights)


def standing_charges(economics: Economics, power_kw: float, metered: bool = True) -> float:
    """A year of monthly charges. The fixed sum is due once for each meter."""
    tariff = economics.tariff
    if tariff is None:
        return 0.0
    per_kw = tariff.subscribed_per_kw_month * (1 + tariff.subscribed_margin_pct / 100) + tariff.drawn_per_kw_month
    return 12 * ((tariff.fixed_per_month if metered else 0) + per_kw * power_kw)


def energy_cost(
    economics: Economics, hours: str, energy_kwh: float, power_kw: float, metered: bool = True
) -> float | None:
    """A year's electricity bill; None where the study gives no price."""
    price = energy_price(economics, hours)
    return None if price is None else price * energy_kwh + standing_charges(economics, power_kw, metered)


def cents(amount: float) -> float:
    """Every figure is rounded as it is printed, so that the printed bill adds up; a half goes up, as in a spreadsheet.

    >>> cents(1.005), cents(0.35 * 27.5), cents(-0.125)
    (1.01, 9.63, -0.13)
    """
    return float(Decimal(f"{amount:.15g}").quantize(Decimal("0.01"), ROUND_HALF_UP, Context(prec=400)))
