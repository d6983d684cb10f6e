"""A station's power supply: its size, and the price of its energy."""

from math import ceil

from aep_steps.core.economics import DAYS_PER_YEAR, annuity
from aep_steps.core.laying import unit_price
from aep_steps.core.results import Result
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.pumps import Power, PowerSettings
from aep_steps.project.schema.study import Study
from aep_steps.project.scheme import Line, power_of

# The smallest transformer that is commonly made.
_LEAST_TRANSFORMER_KVA = 25


class PowerSupply(Result):
    kind: Power
    running_kva: float | None = None
    starting_kva: float | None = None  # as the last duty pump starts
    start_ratio: float | None = None
    needed_kva: float | None = None
    rating_kva: float | None = None
    daily_kwhd: float  # on the peak day
    fuel_lpd: float | None = None
    array_kwp: float | None = None


def supply_of(
    kind: Power,
    drawn_kw: float,
    motor_kw: float,
    duty: int,
    start_ratio: float,
    daily_kwhd: float,
    settings: PowerSettings,
) -> PowerSupply:
    """`motor_kw` is what one motor draws at its rating."""
    if kind == "solar":
        # Under a sun stronger than its hours assume, the array must still drive the pumps at noon.
        peak = max(daily_kwhd / settings.irradiation_kwh_m2, drawn_kw) / settings.performance_ratio
        return PowerSupply(kind=kind, daily_kwhd=daily_kwhd, array_kwp=peak)
    running = drawn_kw / settings.power_factor
    starting = running * (duty - 1) / duty + start_ratio * motor_kw / settings.power_factor
    overload = settings.transformer_overload if kind == "grid" else settings.generator_overload
    needed = max(running * (1 + settings.margin_pct / 100), starting / overload)
    least = max(needed, _LEAST_TRANSFORMER_KVA if kind == "grid" else 0)
    return PowerSupply(
        kind=kind,
        running_kva=running,
        starting_kva=starting,
        start_ratio=start_ratio,
        needed_kva=needed,
        rating_kva=min((size for size in settings.ratings_kva if size >= least), default=500 * ceil(least / 500)),
        daily_kwhd=daily_kwhd,
        fuel_lpd=daily_kwhd * settings.fuel_l_kwh if kind == "generator" else None,
    )


def economics_for(study: Study, kind: Power) -> Economics:
    """A generator's kWh costs its fuel. To compare sizes, a solar one costs the array that yields it, amortised."""
    economics, settings = study.economics, study.pumps.supply
    if kind == "grid":
        return economics
    row = unit_price(study.estimate.prices, "fuel" if kind == "generator" else "solar_array")
    price = None if row is None else row.price * settings.fuel_l_kwh
    if row and kind == "solar":
        yearly_kwh = DAYS_PER_YEAR * settings.irradiation_kwh_m2 * settings.performance_ratio
        price = row.price * annuity(economics.interest_pct, row.life_years or economics.life_years) / yearly_kwh
    return economics.model_copy(update={"tariff": None, "energy_price_per_kwh": price})


def line_economics(study: Study, line: Line) -> dict[str, Economics]:
    """By main. One that leaves a junction has the energy of its first feeder."""
    if not line.pumped:
        plain = study.economics.model_dump(include={"interest_pct", "life_years"})
        return {main.id: Economics(**plain) for main in line.mains}
    arriving: dict[str, Economics] = {}
    found = {}
    for main in line.mains:
        found[main.id] = arriving.get(main.from_) or economics_for(study, power_of(study, main))
        arriving.setdefault(main.to, found[main.id])
    return found
