"""Gravity mains that meet at junctions share their head, so they are sized together."""

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from aep_steps.adduction.candidates import Boundary, MainProblem, Option

# Costs are scaled to at most 1 in all, so a slow pipe outweighs any saving, and missing head any slow pipe.
_SLOW_PENALTY = 2.0
_PENALTY_PER_MISSING_METRE = 1e5


def _admissible(problem: MainProblem, static_m: float, options: list[Option]) -> list[tuple[Option, bool]]:
    """The options that hold whatever the head, each with whether it is too slow."""
    boundary = Boundary(end_need_m=static_m, static_m=static_m, start_m=static_m)
    rated = [(option, problem.candidate(option, boundary).faults) for option in filter(problem.may_take, options)]
    calm = [pair for pair in rated if "too_fast" not in pair[1]] or [
        min(rated, key=lambda pair: problem.velocity(pair[0].size, pair[0].count))
    ]
    strong = [pair for pair in calm if "over_class" not in pair[1]] or calm
    return [(option, "too_slow" in faults) for option, faults in strong]


def size_together(
    problems: list[MainProblem],
    fixed_needs: dict[str, float],
    statics: dict[str, float],
    options: dict[str, list[Option]],
) -> dict[str, Option]:
    """The cheapest sizes that bring every end its head, as a mixed-integer programme.

    The unknowns are one binary for each option, the head at each free junction, and the head each main lacks.
    """
    pools = [_admissible(problem, statics[problem.main.id], options[problem.main.id]) for problem in problems]
    junctions = sorted({problem.main.to for problem in problems} - fixed_needs.keys())
    starts = np.cumsum([0, *map(len, pools)])
    binaries = int(starts[-1])
    head_column = {junction: binaries + index for index, junction in enumerate(junctions)}
    first_slack = binaries + len(junctions)
    width = first_slack + len(problems)
    scale = sum(max(option.pipe_cost for option, _ in pool) for pool in pools) or 1.0
    cost = np.zeros(width)
    cost[first_slack:] = _PENALTY_PER_MISSING_METRE
    constraints = []
    for index, (problem, pool) in enumerate(zip(problems, pools, strict=True)):
        columns = slice(starts[index], starts[index + 1])
        cost[columns] = [option.pipe_cost / scale + (_SLOW_PENALTY if slow else 0) for option, slow in pool]
        one_size, reaches_end, clears_ground = np.zeros((3, width))
        one_size[columns] = 1
        reaches_end[columns] = [option.loss_m for option, _ in pool]
        clears_ground[columns] = [problem.start_head_to_clear(option) for option, _ in pool]
        for row in (reaches_end, clears_ground):
            row[first_slack + index] = -1
            if problem.start.draw_m is None:
                row[head_column[problem.main.from_]] = -1
        if problem.main.to in head_column:
            reaches_end[head_column[problem.main.to]] = 1
        level = problem.start.draw_m or 0.0
        constraints += [
            LinearConstraint(one_size, 1, 1),
            LinearConstraint(reaches_end, ub=level - fixed_needs.get(problem.main.to, 0.0)),
            LinearConstraint(clears_ground, ub=level),
        ]
    lower, upper = np.zeros(width), np.full(width, np.inf)
    lower[binaries:first_slack], upper[:binaries] = -np.inf, 1
    solution = milp(
        cost * 1e4,
        constraints=constraints,
        integrality=np.arange(width) < binaries,
        bounds=Bounds(lower, upper),
        options={"mip_rel_gap": 0},
    )
    return {
        problem.main.id: pool[int(np.argmax(solution.x[starts[index] : starts[index + 1]]))][0]
        for index, (problem, pool) in enumerate(zip(problems, pools, strict=True))
    }
