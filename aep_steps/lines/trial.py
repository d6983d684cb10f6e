"""One way to lay a line, taken through the checks of its pumps, its wall and its surge."""

from collections import Counter
from dataclasses import replace
from functools import cached_property
from math import inf

from aep_steps.adduction.candidates import Choice
from aep_steps.adduction.ranking import line_rank
from aep_steps.adduction.results import LineResult, MainResult, Transfer
from aep_steps.adduction.step import size_line
from aep_steps.core.results import Check, settled
from aep_steps.core.waivers import is_waived
from aep_steps.core.walls import wall_limit_m
from aep_steps.lines.brief import DesignBrief
from aep_steps.project.schema.works import Works
from aep_steps.pumps.step import select_pumps
from aep_steps.transients.results import DesignedLine, SurgeResult
from aep_steps.transients.step import protect_line
from aep_steps.works.strength import shut_off_pressure, strength_checks

# A line that fails one of these must be changed, so no protection is sized for it.
_UNSOUND = ("head", "pressure_class", "velocity", "duty", "hoop")
_NOT_SIMULATED = SurgeResult(mains=[], step_s=None, checks=[], notes=[])
_MOST_PASSES, _MOST_PUMPS = 6, 8
# A stronger class has a narrower bore, which raises the shut-off a little: this spares a pass.
_SHUT_OFF_MARGIN_M = 0.05


class Trial:
    """`choices` fixes the size of some mains. The others take the cheapest that their own checks allow."""

    def __init__(self, brief: DesignBrief, transfers: dict[str, Transfer], choices: dict[str, Choice]) -> None:
        self.brief, self.transfers, self.choices = brief, transfers, choices
        for _ in range(_MOST_PASSES):
            self._taken = choices
            # The sizes that are not tried here would take most of the time.
            line = size_line(
                brief.mains.with_sizes({name: each.dn for name, each in choices.items()}), transfers, choices
            )
            self.steady = DesignedLine(line=line, pumps=select_pumps(brief.pumps, line, {}), surge=_NOT_SIMULATED)
            if (stronger := self._for_shut_off(choices)) is None:
                break
            choices = stronger
        self.steady_failures: list[Check] = []  # those that are known before any surge is simulated
        self._try_other_pumps()

    def _try_other_pumps(self) -> None:
        """The next sets of the catalogue, then a generic pump, where the cheapest fail or overstress the wall."""
        design, skipped = self.steady, Counter[str]()
        for rank in range(_MOST_PUMPS):
            failed = self._before_surge(design)
            if not rank or len(failed) < len(self.steady_failures):
                self.steady, self.steady_failures = design, failed
            stations = sorted(design.pumps.stations, key=lambda each: each.shut_off_level_m)
            blamed = {check.subject for check in failed if check.code in ("duty", "npsh")}
            blamed |= {each.main for each in stations[-1:] for check in failed if check.code == "hoop"}
            others = [
                each.main for each in stations if each.main in blamed and each.choices[1 if each.imposed else 0 :]
            ]
            if not others:
                return
            skipped.update(others)
            design = design.but(pumps=select_pumps(self.brief.pumps, design.line, skipped))

    @property
    def strengthened(self) -> bool:
        return self._taken != self.choices

    @cached_property
    def compared(self) -> LineResult:
        """The same line, with every size among its candidates."""
        return size_line(self.brief.mains, self.transfers, self._taken) if self._taken else self.steady.line

    def _for_shut_off(self, choices: dict[str, Choice]) -> dict[str, Choice] | None:
        """The same sizes, with the level that their classes must hold. None unless a stronger class would help."""
        driven, levels = [main for main in self.mains if main.driven], dict[str, float]()
        for main in driven:
            for section in main.sections:
                rows = [size for size in self.brief.mains.catalogues[main.id][1] if size.dn == section.size.dn]
                pressure, class_m = shut_off_pressure(main, section, self.steady), section.class_m or inf
                limit = min(class_m, wall_limit_m(section.size, self.brief.walls.allowable_stress_mpa))
                if (
                    pressure
                    and pressure > limit
                    and any((size.pn_bar or inf) > (section.size.pn_bar or inf) for size in rows)
                ):
                    level = max(station.shut_off_level_m for station in self.steady.pumps.stations)
                    levels[main.id] = max(levels.get(main.id, -inf), level + class_m - limit + _SHUT_OFF_MARGIN_M)
        pinned = {main.id: choices.get(main.id) or Choice(main.size.dn, main.count) for main in driven}
        raised = {
            name: replace(pinned[name], held_m=level) for name, level in levels.items() if level > pinned[name].held_m
        }
        return choices | pinned | raised if raised else None

    @property
    def mains(self) -> list[MainResult]:
        return self.steady.line.mains

    @cached_property
    def rank(self) -> tuple[float, ...]:
        return line_rank([main.chosen for main in self.mains])

    def _failures(self, design: DesignedLine, walls: Works) -> list[Check]:
        strength = (check for main in self.mains for check in strength_checks(main, design, walls))
        checks = settled([*design.line.checks, *design.pumps.checks, *design.surge.checks, *strength])
        # A protection that the study imposes was chosen for this main: it is the one to change.
        failed = (check for check in checks if check.status == "fail" and check.reason != "imposed")
        return [check for check in failed if not is_waived(check, self.brief.waivers)]

    def _before_surge(self, design: DesignedLine) -> list[Check]:
        return self._failures(design, self.brief.walls.model_copy(update={"surge_allowance_bar": 0}))

    @property
    def unsound(self) -> list[Check]:
        return [check for check in self.steady_failures if check.code in _UNSOUND]

    @cached_property
    def design(self) -> DesignedLine:
        return self.steady.but(surge=protect_line(self.brief.surge, self.steady.line, self.steady.pumps, self.unsound))

    @cached_property
    def failures(self) -> list[Check]:
        return self.steady_failures if self.unsound else self._failures(self.design, self.brief.walls)
