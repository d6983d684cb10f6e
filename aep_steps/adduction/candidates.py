"""Every size and count that one main could take: its losses, its cost and its faults."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from aep_steps.adduction.brief import LineBrief
from aep_steps.adduction.profile import ground_profile
from aep_steps.adduction.results import Candidate, Fault, Firmness, ProfilePoint, Site, StageCost, Transfer
from aep_steps.core.economics import DAYS_PER_YEAR, annuity, discount, energy_cost, energy_price, standing_charges
from aep_steps.core.trench import Route
from aep_steps.hydraulics import friction
from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.hydraulics.water import METRES_PER_BAR, G, water_at
from aep_steps.project.builtin import friction_coefficient, roughness_mm
from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.economics import Economics

HEAD_TOLERANCE_M = 1e-6


@dataclass(frozen=True)
class Option:
    size: PipeSize
    count: int
    roughness_mm: float
    law: friction.Friction
    velocity_ms: float
    friction_factor: float
    loss_m: float
    pipe_cost: float


@dataclass(frozen=True)
class Boundary:
    """What the rest of the line asks of a main."""

    end_need_m: float  # the head wanted at its downstream end
    static_m: float
    start_m: float | None = None  # the head at its upstream end, by gravity
    charged_m: float = 0.0  # of end_need_m, the part whose energy mains downstream already pay for


@dataclass(frozen=True)
class MainProblem:
    main: Main
    transfer: Transfer
    brief: LineBrief
    driven: bool

    @property
    def start(self) -> Site:
        return self.brief.sites[self.main.from_]

    @property
    def end(self) -> Site:
        return self.brief.sites[self.main.to]

    @property
    def economics(self) -> Economics:
        return self.brief.economics[self.main.id]

    @property
    def pumps_itself(self) -> bool:
        return self.driven and self.start.kind != "junction"

    @property
    def efficiency_pct(self) -> float:
        return self.main.efficiency_pct or self.economics.pump_efficiency_pct

    @property
    def annuity(self) -> float:
        return annuity(self.economics.interest_pct, self.economics.life_years)

    @property
    def energy_price(self) -> float | None:
        return energy_price(self.economics, self.transfer.hours)

    @cached_property
    def profile(self) -> list[ProfilePoint]:
        return ground_profile(self.main, self.start, self.end)

    @cached_property
    def options(self) -> list[Option]:
        settings = self.brief.settings
        counts = sorted({*range(1, settings.max_parallel + 1), self.main.count or 1})
        return [self._option(size, count) for count in counts for size in self.brief.catalogues[self.main.id][1]]

    def _option(self, size: PipeSize, count: int) -> Option:
        settings = self.brief.settings
        years = self.economics.life_years if settings.ageing_years is None else settings.ageing_years
        roughness = roughness_mm(size) + settings.ageing_mm_per_year * years
        flow, bore = self.transfer.flow_lps / 1000 / count, size.bore_mm / 1000
        velocity = flow / friction.area(bore)
        coefficient = roughness if settings.head_loss == "darcy" else friction_coefficient(size, settings.head_loss)
        law = friction.Friction(settings.head_loss, coefficient, water_at(self.brief.temperature_c).viscosity)
        factor = law.factor(flow, bore)
        loss = factor * self.main.length_m / bore * velocity**2 / (2 * G) * (1 + settings.singular_loss_pct / 100)
        cost = size.price_per_m * self.main.length_m * count + sum(
            each or 0 for each in self.laying_amounts(size, count)
        )
        return Option(size, count, roughness, law, velocity, factor, loss, cost)

    def laying_amounts(self, size: PipeSize, count: int) -> list[float | None]:
        if (laying := self.brief.layings[self.main.id]) is None:
            return []
        points = [(point.chainage_m, point.ground_m, point.pipe_m) for point in self.profile]
        return laying.amounts(size, count, Route(points, laying.works, self.main.id))

    def loss_at(self, option: Option, flow_lps: float, new: bool = False) -> float:
        law = replace(option.law, coefficient=friction_coefficient(option.size, option.law.law)) if new else option.law
        gradient = law.gradient(flow_lps / 1000 / option.count, option.size.bore_m)
        return gradient * self.main.length_m * (1 + self.brief.settings.singular_loss_pct / 100)

    def _stages(self, option: Option, paid_head_m: float) -> Iterator[StageCost]:
        economics, stages, design = self.economics, self.transfer.stages, self.transfer.flow_lps
        for stage in stages:
            suction = (
                self.main.suction_loss_m * ((stage.flow_lps / design) ** 2 - 1) if design and self.pumps_itself else 0
            )
            head = max(0.0, paid_head_m - option.loss_m + self.loss_at(option, stage.flow_lps) + suction)
            kwh = [DAYS_PER_YEAR * shaft_power_kw(m3 / 3600, head, self.efficiency_pct) for m3 in stage.average_m3d]
            wait = stage.start_year - stages[0].start_year
            factors = [discount(economics.interest_pct, wait + year) for year in range(1, len(kwh) + 1)]
            discounted = sum(each * factor for each, factor in zip(kwh, factors, strict=True))
            power = shaft_power_kw(stage.flow_lps / 1000, head, self.efficiency_pct)
            equipment = economics.equipment_price_per_lps_m * stage.flow_lps * head
            yield StageCost(
                start_year=stage.start_year,
                last_year=stage.last_year,
                flow_lps=stage.flow_lps,
                head_m=head,
                equipment_cost=equipment,
                first_kwh=kwh[0],
                last_kwh=kwh[-1],
                discounted_kwh=discounted,
                present_equipment_cost=equipment * discount(economics.interest_pct, wait),
                present_energy_cost=(self.energy_price or 0) * discounted
                + standing_charges(economics, power, self.pumps_itself) * sum(factors),
            )

    def allows(self, option: Option) -> bool:
        return self.main.dn in (None, option.size.dn) and self.main.count in (None, option.count)

    def grade_line(self, start_m: float, loss_m: float) -> list[float]:
        return [start_m - loss_m * point.chainage_m / self.main.length_m for point in self.profile]

    def start_head_to_clear(self, option: Option) -> float:
        """The least upstream head that keeps the grade line above the pipe."""
        drops = self.grade_line(0, option.loss_m)
        return max(point.pipe_m - drop for point, drop in zip(self.profile, drops, strict=True))

    def start_head(self, option: Option, boundary: Boundary) -> float:
        if boundary.start_m is not None:
            return boundary.start_m
        needed = boundary.end_need_m + option.loss_m
        # A pump cannot take head away: where the fall alone would do, a valve takes the rest.
        return needed if self.start.draw_m is None else max(needed, self.start.draw_m - self.main.suction_loss_m)

    def _faults(self, option: Option, residual_m: float, clearance_m: float, max_pressure_m: float) -> list[Fault]:
        slowest, fastest = self.brief.settings.velocity_ms
        burial = self.brief.settings.burial_m if all(point.pipe_m is None for point in self.main.profile) else 0.0
        no_head = not self.driven and min(residual_m, clearance_m + burial) < -HEAD_TOLERANCE_M
        found: dict[Fault, bool] = {
            "no_head": no_head,
            "too_fast": fastest is not None and option.velocity_ms > fastest,
            "over_class": option.size.pn_bar is not None and max_pressure_m > option.size.pn_bar * METRES_PER_BAR,
            "below_ground": not self.driven and not no_head and clearance_m < -HEAD_TOLERANCE_M,
            "too_slow": slowest is not None and option.velocity_ms < slowest,
        }
        return [fault for fault, present in found.items() if present]

    def candidate(self, option: Option, boundary: Boundary) -> Candidate:
        start = self.start_head(option, boundary)
        residual = start - option.loss_m - boundary.end_need_m
        clearance = start - self.start_head_to_clear(option)
        heads = self.grade_line(start, option.loss_m)
        max_pressure = max(max(h, boundary.static_m) - p.pipe_m for h, p in zip(heads, self.profile, strict=True))
        total_head = paid_head = power = energy = running = None
        equipment = standing = 0.0
        if self.driven:
            total_head = paid_head = option.loss_m
            if self.start.draw_m is not None:
                total_head = start - self.start.draw_m + self.main.suction_loss_m
                paid_head = max(0.0, total_head - boundary.charged_m)
            power = shaft_power_kw(self.transfer.flow_lps / 1000, paid_head, self.efficiency_pct)
            energy = power * self.transfer.hours_per_day * DAYS_PER_YEAR
            running = energy_cost(self.economics, self.transfer.hours, energy, power, self.pumps_itself)
            standing = standing_charges(self.economics, power, self.pumps_itself)
            equipment = self.economics.equipment_price_per_lps_m * self.transfer.flow_lps * paid_head
        amortisation = self.annuity * (option.pipe_cost + equipment)
        has_valve = not self.driven and residual >= 0 and option.velocity_ms > 0 and self.end.kind != "junction"
        stages = [] if paid_head is None else list(self._stages(option, paid_head))
        present = option.pipe_cost + sum(each.present_equipment_cost + each.present_energy_cost for each in stages)
        return Candidate(
            stages=stages,
            present_cost=present if self.transfer.stages else None,
            dn=option.size.dn,
            pn_bar=option.size.pn_bar,
            count=option.count,
            bore_mm=option.size.bore_mm,
            flow_lps=self.transfer.flow_lps,
            velocity_ms=option.velocity_ms,
            friction_factor=option.friction_factor,
            head_loss_m=option.loss_m,
            total_head_m=total_head,
            residual_head_m=None if self.driven else residual,
            valve_k=2 * G * residual / option.velocity_ms**2 if has_valve else None,
            max_pressure_m=max_pressure,
            clearance_m=clearance,
            power_kw=power,
            energy_kwh=energy,
            pipe_cost=option.pipe_cost,
            equipment_cost=equipment,
            amortisation_cost=amortisation,
            energy_cost=running,
            standing_cost=standing,
            paid_head_m=paid_head,
            annual_cost=None if self.driven and running is None else amortisation + (running or 0),
            faults=self._faults(option, residual, clearance, max_pressure),
            verdict="",
        )

    def best(self, boundary: Boundary) -> Option:
        return min(filter(self.allows, self.options), key=lambda option: rank(self.candidate(option, boundary)))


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


def rank(candidate: Candidate) -> tuple[float, ...]:
    """The gravest shortcoming counts first, then the cost."""
    return (*_shortcomings(candidate), _known_cost(candidate), candidate.count, candidate.bore_mm)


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
