"""Which of a main's candidates is the best, and by how much."""

from aep_steps.adduction.results import Candidate, Firmness


def missing_head(candidate: Candidate) -> float:
    return max(0.0, -(candidate.residual_head_m or 0), -candidate.clearance_m)


def _known_cost(candidate: Candidate) -> float:
    if candidate.present_cost is not None:
        return candidate.present_cost
    return candidate.amortisation_cost + (candidate.energy_cost or 0)


def _priced_kwh(candidate: Candidate) -> float:
    return sum(stage.discounted_kwh for stage in candidate.stages) or candidate.energy_kwh or 0


def _shortcomings(candidate: Candidate) -> tuple[float, ...]:
    faults = candidate.faults
    return (
        missing_head(candidate) if "no_head" in faults else 0,
        candidate.velocity_ms if "too_fast" in faults else 0,
        "over_class" in faults,
        "below_ground" in faults,
        "too_slow" in faults,
    )


def rank(candidate: Candidate, tight: bool = False) -> tuple[float, ...]:
    """The gravest shortcoming counts first, then the cost."""
    return (*_shortcomings(candidate), tight, _known_cost(candidate), candidate.count, candidate.bore_mm)


def line_rank(candidates: list[Candidate]) -> tuple[float, ...]:
    """Of the mains of a line together."""
    return tuple(map(sum, zip(*(rank(each, each.tight) for each in candidates), strict=True)))


def firmness(chosen: Candidate, rivals: list[Candidate], price: float | None) -> Firmness:
    """The runner-up, and the energy prices between which the choice holds: each cost is a line in that price."""
    rivals = [rival for rival in rivals if _shortcomings(rival) == _shortcomings(chosen)]
    low = high = None
    if price is not None and chosen.energy_kwh is not None:
        low = 0.0
        for rival in rivals:
            extra_kwh = _priced_kwh(rival) - _priced_kwh(chosen)
            if extra_kwh:
                even = price - (_known_cost(rival) - _known_cost(chosen)) / extra_kwh
                if extra_kwh > 0:
                    low = max(low, even)
                else:
                    high = even if high is None else min(high, even)
    if not rivals:
        return Firmness(low_price_per_kwh=low)
    second = min(rivals, key=rank)
    return Firmness(
        runner_up_dn=second.dn,
        runner_up_count=second.count,
        runner_up_cost=second.annual_cost if second.present_cost is None else second.present_cost,
        extra_pct=100 * (_known_cost(second) / _known_cost(chosen) - 1) if _known_cost(chosen) else None,
        low_price_per_kwh=low,
        high_price_per_kwh=high,
    )
