"""What a client asks next: a low demand, a fire, and each of the works out of service."""

from dataclasses import replace
from math import ceil, inf

import numpy as np

from aep_steps.operation.ages import tank_ages
from aep_steps.operation.autonomy import worst_hour
from aep_steps.operation.model import Situation
from aep_steps.operation.results import Fire, LowDemand, Outage
from aep_steps.operation.runs import EMPTY_M, Run, run
from aep_steps.operation.scheme import Scheme

MOST_OUTAGES = 40  # of one connected scheme
_MOST_STARTS = 4  # of one outage, besides the hour at which its tanks hold least
_SAME_H = 0.02
_AGEING_DAYS, _MOST_AGEING_DAYS = 14, 120
# A mixed tank nears its age A as 1 − exp(−t / A): after six times A, it is within 0.3 %.
_AGES_TO_SETTLE = 6


def _aged(found: Run, name: str, oldest_h: float) -> LowDemand:
    settled, dry = bool(found.hours[-1] >= _AGES_TO_SETTLE * oldest_h), found.first_under(name, EMPTY_M) is not None
    return LowDemand(tank=name, age_h=oldest_h, settled=settled, runs_dry=dry)


def low_demand(scheme: Scheme, loads: dict[str, float], year: int) -> dict[str, LowDemand | None]:
    """By tank, until the ages settle, and without the sources that come later. None where EPANET fails."""
    later = frozenset(name for name, supply in scheme.study.sources.items() if (supply.from_year or year) > year)
    serving = [name for name, basin in scheme.basins.items() if any(loads.get(zone) for zone in basin.tank.serves)]
    rows: dict[str, LowDemand | None] = dict.fromkeys(serving)
    days = _AGEING_DAYS
    while serving:
        situation = Situation(24 * days, step_s=3600, loads=loads, lost_sources=later)
        found = run(replace(scheme, networks=[]), situation)
        if found is None or not found.is_sound:
            break
        ages = tank_ages(found)
        aged = [_aged(found, name, float(ages[name].max())) for name in serving]
        rows |= {each.tank: each for each in aged}
        ageing = [each for each in aged if not (each.settled or each.runs_dry)]
        if not ageing or days == _MOST_AGEING_DAYS:
            break
        serving = [each.tank for each in ageing]
        days = min(_MOST_AGEING_DAYS, ceil(1.5 * _AGES_TO_SETTLE * max(each.age_h for each in ageing) / 24))
    return rows


def fires(week: Run) -> list[Fire]:
    """One for each tank that keeps a reserve."""
    scheme, found = week.model.scheme, []
    hours = scheme.study.settings.fire_h
    for name, basin in scheme.basins.items():
        if not basin.tank.fire_m3:
            continue
        # The fire ends when the tank would be at its lowest anyway.
        lowest = week.leanest([name], int(week.hours[-1]) - 1)
        tried = []
        for start in dict.fromkeys((max(0, lowest - round(hours)), lowest)):
            burning = run(scheme, Situation(hours, 300, start % 24, week.levels_at(start), fire_at=name))
            if burning is None:
                continue
            hydrant, wet = burning.model.hydrant, burning.level(name) > EMPTY_M
            heads = burning.heads[hydrant[1]][wet] - burning.elevations[hydrant[1]] if hydrant else np.array([])
            empty_at = burning.first_under(name, EMPTY_M)
            tried.append(
                Fire(
                    tank=name,
                    node=hydrant[0] if hydrant else None,
                    start_h=start % 24,
                    left_m3=max(0.0, burning.level(name).min()) * basin.area_m2,
                    lasts_h=hours if empty_at is None else empty_at,
                    pressure_m=heads.min() if len(heads) else None,
                )
            )
        found += sorted(tried, key=lambda fire: (fire.lasts_h, fire.left_m3))[:1]
    return found


def _losses(scheme: Scheme) -> list[tuple[list[str], list[str]]]:
    """Sources and mains, the greatest flows first. A source with one main is lost with it."""
    outlets = {name: [main.id for main in scheme.mains if main.start == name] for name in scheme.study.sources}
    alone = {mains[0]: name for name, mains in outlets.items() if len(mains) == 1 and name not in scheme.existing}
    others = [
        name for name, mains in outlets.items() if (mains or name in scheme.existing) and name not in alone.values()
    ]
    by_flow = sorted(scheme.mains, key=lambda main: -main.flow_lps)
    return [([name], []) for name in others] + [([alone[m.id]] if m.id in alone else [], [m.id]) for m in by_flow]


def _dry_after(week: Run, lost: Situation, hour: int, dry_m: dict[str, float]) -> dict[str, float] | None:
    """Of the tanks that fall to their draw-off, if the loss comes at this hour. None where EPANET fails."""
    scheme = replace(week.model.scheme, networks=[])
    without = run(scheme, replace(lost, start_h=hour % 24, levels_m=week.levels_at(hour)), until=dry_m)
    if without is None:
        return None
    times = {name: without.first_under(name, level) for name, level in dry_m.items()}
    return {name: at for name, at in times.items() if at is not None}


def outages(week: Run, emptied: set[str]) -> tuple[list[Outage], bool]:
    """Also tells whether any was left out. A zone is dry once its tank holds only the fire reserve."""
    scheme, found = week.model.scheme, []
    ends, losses = {main.id: main.end for main in scheme.mains}, _losses(scheme)
    dry_m = {name: each.reserve_m + EMPTY_M for name, each in scheme.basins.items() if each.tank.serves}
    worst = {name: worst_hour(week, name, level) for name, level in dry_m.items() if scheme.basins[name].outflow_m3d}
    for sources, mains in losses[:MOST_OUTAGES]:
        below = scheme.below(ends[mains[0]] if mains else sources[0])
        tanks = {name: dry_m[name] for name in below if name in dry_m.keys() - emptied}
        if not tanks:
            continue
        lost = Situation(0, 3600, keeps_reserves=True, lost_mains=frozenset(mains), lost_sources=frozenset(sources))
        first = week.leanest(tanks, int(week.hours[-1]))
        if (dry := _dry_after(week, replace(lost, hours=scheme.study.settings.outage_h), first, tanks)) is None:
            continue
        starts = dict.fromkeys(tanks, first)
        for name in sorted(worst.keys() & dry.keys(), key=lambda name: (dry[name], name))[:_MOST_STARTS]:
            # No outage leaves it less time than having no feeder at all.
            least, hour = worst[name]
            if hour != first and dry[name] > least + _SAME_H:
                for other, at in (_dry_after(week, replace(lost, hours=ceil(dry[name])), hour, tanks) or {}).items():
                    if at < dry.get(other, inf):
                        dry[other], starts[other] = at, hour
        found.append(
            Outage(
                sources=sources,
                stations=[main for main in mains if main in scheme.stations],
                mains=mains,
                start_h=starts[min(tanks, key=lambda name: dry.get(name, inf))] % 24,
                dry_after_h={zone: dry.get(name) for name in tanks for zone in scheme.basins[name].tank.serves},
            )
        )
    return found, len(losses) > MOST_OUTAGES
