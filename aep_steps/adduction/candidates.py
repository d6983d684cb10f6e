"""Every size and count that one main could take: its losses, its cost and its faults."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from aep_steps.adduction.brief import LineBrief
from aep_steps.adduction.profile import Line
from aep_steps.adduction.results import BreakTank, Candidate, Fault, Site, StageCost, Transfer
from aep_steps.adduction.sections import Stretch
from aep_steps.core.economics import DAYS_PER_YEAR, annuity, discount, energy_cost, energy_price, standing_charges
from aep_steps.core.trench import Route, outer_mm
from aep_steps.hydraulics.friction import Friction, area
from aep_steps.hydraulics.grades import Floats
from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.hydraulics.water import METRES_PER_BAR, G, water_at
from aep_steps.project.builtin import friction_coefficient, roughness_mm
from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.economics import Economics

HEAD_TOLERANCE_M = 1e-6
PAST_A_TANK_M = 0.01


@dataclass(frozen=True)
class Option:
    stretches: list[Stretch]
    tanks: list[BreakTank]
    count: int
    losses_m: list[float]  # of each stretch
    laying_amounts: list[float | None]
    pipe_cost: float

    @property
    def size(self) -> PipeSize:
        return max(self.stretches, key=lambda each: each.length_m).size

    @property
    def loss_m(self) -> float:
        return sum(self.losses_m)


@dataclass(frozen=True)
class Choice:
    """A size to try, whatever its cost."""

    dn: int
    count: int
    least_bar: float = 0.0
    held_m: float = -np.inf  # a level that its classes must hold, such as the pumps' shut-off


@dataclass(frozen=True)
class Levels:
    """Of an option along its line, which has a point at each change of section and on each side of each tank."""

    line: Line
    axes: Floats
    heads: Floats
    statics: Floats

    def greatest_pressure(self, stretch: Stretch) -> float:
        inside = (self.line.chainages >= stretch.from_m - 1e-6) & (self.line.chainages <= stretch.to_m + 1e-6)
        # A section that starts at a tank does not hold what arrives there.
        first = int(inside.argmax())
        inside[first] = self.statics[first] == self.statics[first + 1]
        return float((np.maximum(self.heads, self.statics) - self.axes)[inside].max())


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
    choice: Choice | None = None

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
    def line(self) -> Line:
        return self.brief.lines[self.main.id]

    @property
    def sizes(self) -> list[PipeSize]:
        return self.brief.catalogues[self.main.id][1]

    @property
    def counts(self) -> list[int]:
        return sorted({*range(1, self.brief.settings.max_parallel + 1), self.main.count or 1})

    def roughness_mm(self, size: PipeSize) -> float:
        settings = self.brief.settings
        years = self.economics.life_years if settings.ageing_years is None else settings.ageing_years
        return roughness_mm(size) + settings.ageing_mm_per_year * years

    def friction(self, size: PipeSize, new: bool = False) -> Friction:
        law = self.brief.settings.head_loss
        coefficient = self.roughness_mm(size) if law == "darcy" and not new else friction_coefficient(size, law)
        return Friction(law, coefficient, water_at(self.brief.temperature_c).viscosity)

    def gradient(self, size: PipeSize, pipe_flow_lps: float, new: bool = False) -> float:
        """Singular losses included."""
        gradient = self.friction(size, new).gradient(pipe_flow_lps / 1000, size.bore_m)
        return gradient * (1 + self.brief.settings.singular_loss_pct / 100)

    def velocity(self, size: PipeSize, count: int) -> float:
        return self.transfer.flow_lps / 1000 / count / area(size.bore_m)

    def laying_amounts(self, stretch: Stretch, count: int) -> list[float | None]:
        if (laying := self.brief.layings[self.main.id]) is None:
            return []
        line = self.line.including([stretch.from_m, stretch.to_m])
        inside = (line.chainages >= stretch.from_m - 1e-6) & (line.chainages <= stretch.to_m + 1e-6)
        points = np.array([line.chainages, line.grounds, line.axes(outer_mm(stretch.size) / 1000)]).T[inside]
        return laying.amounts(stretch.size, count, Route(points.tolist(), laying.works, self.main.id))

    def option(self, stretches: list[Stretch], count: int, tanks: list[BreakTank]) -> Option:
        losses = [self.gradient(each.size, self.transfer.flow_lps / count) * each.length_m for each in stretches]
        laying = [amount for each in stretches for amount in self.laying_amounts(each, count)]
        cost = sum(each.size.price_per_m * each.length_m * count for each in stretches) + sum(filter(None, laying))
        return Option(
            stretches, tanks, count, losses, laying, cost + len(tanks) * (self.brief.settings.break_tank_cost or 0)
        )

    def loss_at(
        self, option: Option, flow_lps: float, new: bool = False, span: tuple[float, float] = (0, np.inf)
    ) -> float:
        return sum(
            self.gradient(each.size, flow_lps / option.count, new)
            * max(0.0, min(each.to_m, span[1]) - max(each.from_m, span[0]))
            for each in option.stretches
        )

    def _stages(self, option: Option, boundary: Boundary, paid_head_m: float) -> Iterator[StageCost]:
        economics, stages, design = self.economics, self.transfer.stages, self.transfer.flow_lps
        for stage in stages:
            suction = (
                self.main.suction_loss_m * ((stage.flow_lps / design) ** 2 - 1) if design and self.pumps_itself else 0
            )
            loss = self.loss_at(option, stage.flow_lps)
            held = self.held_m(option, boundary, loss / (option.loss_m or 1)) - self.held_m(option, boundary)
            head = max(0.0, paid_head_m - option.loss_m + loss + suction + held)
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

    def may_take(self, option: Option) -> bool:
        choice = self.choice
        return self.allows(option) and (not choice or (choice.dn, choice.count) == (option.size.dn, option.count))

    def levels(self, option: Option, start_m: float, static_m: float) -> Levels:
        limits = [each.to_m for each in option.stretches]
        sites = [tank.chainage_m for tank in option.tanks]
        line = self.line.including([*limits, *sites, *(at + PAST_A_TANK_M for at in sites)])
        lost = np.interp(line.chainages, [0, *limits], np.cumsum([0, *option.losses_m]))
        reach = np.searchsorted(sites, line.chainages - 1e-6)
        tanks = [tank.level_m for tank in option.tanks]
        heads = np.append(start_m, tanks)[reach] - lost + np.interp([0, *sites], line.chainages, lost)[reach]
        outer = np.array([outer_mm(each.size) / 1000 for each in option.stretches])
        axes = line.axes(outer[np.searchsorted(limits[:-1], line.chainages - 1e-6)])
        return Levels(line, axes, heads, np.append(static_m, tanks)[reach])

    def start_head_to_clear(self, option: Option) -> float:
        """The least upstream head that keeps the grade line above the profile, on a main with no tank."""
        levels = self.levels(option, 0, 0)
        return float((levels.line.clears - levels.heads).max())

    def _head_to_arrive(self, option: Option, boundary: Boundary) -> float:
        needed = boundary.end_need_m + option.loss_m
        # A pump cannot take head away: where the fall alone would do, a valve takes the rest.
        return needed if self.start.draw_m is None else max(needed, self.start.draw_m - self.main.suction_loss_m)

    def held_m(self, option: Option, boundary: Boundary, share: float = 1.0) -> float:
        """What a pump must add to clear a pass, and a valve then takes. `share` scales the losses, for another flow."""
        if not self.driven or self.line.clears.max() <= boundary.end_need_m:
            return 0.0
        levels = self.levels(option, 0, 0)
        clearing = float((levels.line.clears - share * levels.heads).max())
        return max(0.0, clearing - self._head_to_arrive(option, boundary) + (1 - share) * option.loss_m)

    def start_head(self, option: Option, boundary: Boundary) -> float:
        if boundary.start_m is not None:
            return boundary.start_m
        return self._head_to_arrive(option, boundary) + self.held_m(option, boundary)

    def _faults(self, option: Option, residual_m: float, clearance_m: float, pressures_m: list[float]) -> list[Fault]:
        slowest, fastest = self.brief.settings.velocity_ms
        burial = self.brief.settings.burial_m if all(point.pipe_m is None for point in self.main.profile) else 0.0
        no_head = not self.driven and min(residual_m, clearance_m + burial) < -HEAD_TOLERANCE_M
        velocities = [self.velocity(each.size, option.count) for each in option.stretches]
        usable = METRES_PER_BAR * self.brief.settings.class_use_pct / 100
        found: dict[Fault, bool] = {
            "no_head": no_head,
            "too_fast": fastest is not None and max(velocities) > fastest,
            "over_class": any(
                pressure > (each.size.pn_bar or np.inf) * usable
                for each, pressure in zip(option.stretches, pressures_m, strict=True)
            ),
            "below_ground": not self.driven and not no_head and clearance_m < -HEAD_TOLERANCE_M,
            "too_slow": slowest is not None and min(velocities) < slowest,
        }
        return [fault for fault, present in found.items() if present]

    def candidate(self, option: Option, boundary: Boundary) -> Candidate:
        start, size = self.start_head(option, boundary), option.size
        levels, velocity = self.levels(option, start, boundary.static_m), self.velocity(size, option.count)
        residual = float(levels.heads[-1]) - boundary.end_need_m
        # Just past a tank the grade line starts from the ground.
        judged = np.append(True, np.diff(levels.statics) == 0)
        clearance = float((levels.heads - levels.line.clears)[judged].min())
        pressures = [levels.greatest_pressure(each) for each in option.stretches]
        total_head = paid_head = power = energy = running = None
        equipment = standing = 0.0
        if self.driven:
            total_head = paid_head = option.loss_m + self.held_m(option, boundary)
            if self.start.draw_m is not None:
                total_head = start - self.start.draw_m + self.main.suction_loss_m
                paid_head = max(0.0, total_head - boundary.charged_m)
            power = shaft_power_kw(self.transfer.flow_lps / 1000, paid_head, self.efficiency_pct)
            energy = power * self.transfer.hours_per_day * DAYS_PER_YEAR
            running = energy_cost(self.economics, self.transfer.hours, energy, power, self.pumps_itself)
            standing = standing_charges(self.economics, power, self.pumps_itself)
            equipment = self.economics.equipment_price_per_lps_m * self.transfer.flow_lps * paid_head
        amortisation = self.annuity * (option.pipe_cost + equipment)
        has_valve = not self.driven and residual >= 0 and velocity > 0 and self.end.kind != "junction"
        stages = [] if paid_head is None else list(self._stages(option, boundary, paid_head))
        present = option.pipe_cost + sum(each.present_equipment_cost + each.present_energy_cost for each in stages)
        return Candidate(
            stages=stages,
            present_cost=present if self.transfer.stages else None,
            dn=option.size.dn,
            pn_bar=option.size.pn_bar,
            count=option.count,
            bore_mm=option.size.bore_mm,
            flow_lps=self.transfer.flow_lps,
            velocity_ms=velocity,
            friction_factor=self.friction(size).factor(self.transfer.flow_lps / 1000 / option.count, size.bore_m),
            head_loss_m=option.loss_m,
            total_head_m=total_head,
            residual_head_m=None if self.driven else residual,
            valve_k=2 * G * residual / self.velocity(option.stretches[-1].size, option.count) ** 2
            if has_valve
            else None,
            max_pressure_m=max(pressures),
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
            faults=self._faults(option, residual, clearance, pressures),
            verdict="",
        )
