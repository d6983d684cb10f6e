"""What the demand step gives."""

from typing import Any

from aep_steps.core.results import Result, Reviewed
from aep_steps.project.schema.demand import GrowthLaw


class Resource(Result):
    """What the balance needs to know of a source."""

    id: str
    yield_lps: float | None  # None: unlimited
    from_year: int | None = None


class Need(Result):
    """The demand of a zone, or of all of them, in one year."""

    year: int
    population: float
    domestic_m3d: float
    facilities_m3d: float
    other_m3d: float
    served: float  # of the population
    losses_m3d: float
    average_m3d: float
    min_day_m3d: float
    max_day_m3d: float
    max_day_lps: float
    peak_lps: float


class ZoneNeed(Need):
    zone: str
    beta: float
    k_max_hour: float
    by_category_m3d: dict[str, float]
    dotation_lpd: float | None
    served_pct: float
    supply_h: float
    mean_hour_m3h: float  # of the peak day, over the hours of supply
    by_volume: bool


class Growth(Result):
    """What several censuses say. Each law's population is given for every year from the last census on."""

    censuses: dict[int, float]
    law: GrowthLaw
    rate_pct: float | None
    interval_years: float
    increase: float
    change: float
    intervals: float  # from the last census to the design year
    laws: dict[GrowthLaw, list[float]]


class Horizon(Need):
    yield_lps: float | None  # None where a source is unlimited, or there is none
    balance_lps: float | None
    sustainable_dotation_lpd: float | None
    consumers: float | None  # those served, each with their other uses; None where a zone is given by volume


class ZoneResult(Result):
    id: str
    needs: list[ZoneNeed]  # by horizon
    growth: Growth | None
    # For every year from the first horizon to the last.
    average_m3d: dict[int, float]
    max_day_m3d: dict[int, float]
    regime: str
    regime_pct: list[float]  # 24 shares that add up to 100
    regime_peak: float

    @property
    def design(self) -> ZoneNeed:
        return self.needs[-1]


class YearBalance(Result):
    year: int
    max_day_lps: float
    yield_lps: float | None

    @property
    def is_short(self) -> bool:
        return self.yield_lps is not None and self.yield_lps < self.max_day_lps * (1 - 1e-9)


class DemandResult(Reviewed):
    horizons: list[Horizon]
    zones: dict[str, ZoneResult]
    years: list[YearBalance]  # every year from the first horizon to the last
    shortage_year: int | None  # the first year in deficit, from the first horizon on
    lasting_shortage_year: int | None  # the first one once every source is in service
    searched_until: int
    later_years: list[YearBalance]  # past the last horizon, as far as was searched

    @property
    def design(self) -> Horizon:
        return self.horizons[-1]


class NetYield(Result):
    id: str
    yield_lps: float | None
    from_year: int | None
    running_h: float  # a day
    own_use_pct: float
    net_lps: float | None


class NetHorizon(Result):
    year: int
    max_day_lps: float
    net_lps: float | None
    balance_lps: float | None
    sustainable_dotation_lpd: float | None = None


class NetBalanceResult(Reviewed):
    """What the works of one variant can really bring."""

    sources: list[NetYield]
    horizons: list[NetHorizon]
    years: list[YearBalance]  # with their net yield
    shortage_year: int | None  # the first in deficit once every source is in service

    def figures(self) -> dict[str, Any]:
        return {
            "demand": {"horizons": {str(each.year): {"net_balance_lps": each.balance_lps} for each in self.horizons}}
        }
