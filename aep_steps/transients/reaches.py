"""A break-pressure tank parts a line: each reach is simulated on its own, and the results are put end to end."""

from collections.abc import Iterator
from typing import Any

from aep_steps.adduction.results import LineResult, MainResult, Site
from aep_steps.core.results import Check, settled
from aep_steps.pumps.results import PumpsResult
from aep_steps.transients.results import Extremes, MainSurge, ReachSurge, SurgeResult


def _tank_name(main: MainResult, index: int) -> str:
    return f"{main.id} · {index}"


def _reach_as_main(main: MainResult, index: int) -> MainResult:
    reach = main.reaches[index]
    origin = reach.from_m
    first_m = origin + 1e-6 if index else origin
    points = [point for point in main.profile if first_m <= point.chainage_m <= reach.to_m + 1e-6]
    sections = [
        each.but(from_m=each.from_m - origin, to_m=each.to_m - origin)
        for each in main.sections_between(origin, reach.to_m)
    ]
    longest = max(sections, key=lambda each: each.length_m)
    return main.but(
        start=_tank_name(main, index) if index else main.start,
        end=main.end if reach is main.reaches[-1] else _tank_name(main, index + 1),
        length_m=reach.to_m - origin,
        size=longest.size,
        sections=sections,
        reaches=[reach],
        chosen=main.chosen.but(head_loss_m=reach.head_loss_m, velocity_ms=longest.velocity_ms),
        profile=[point.but(chainage_m=point.chainage_m - origin if rank else 0.0) for rank, point in enumerate(points)],
        static_head_m=reach.static_m,
        valve=reach.valve,
    )


def split_at_break_tanks(line: LineResult, pumps: PumpsResult) -> Iterator[tuple[LineResult, PumpsResult]]:
    """The line up to the first tank of each main, then each later reach."""
    levels = {_tank_name(main, n): tank.level_m for main in line.mains for n, tank in enumerate(main.built_tanks, 1)}
    sites = line.sites | {
        name: Site(
            id=name, kind="tank", ground_m=level, draw_m=level, top_m=level, arrival_m=level, low_arrival_m=level
        )
        for name, level in levels.items()
    }
    first = [_reach_as_main(main, 0) if main.built_tanks else main for main in line.mains]
    later = [[_reach_as_main(main, index)] for main in line.mains for index in range(1, len(main.reaches))]
    tanked = {main.id for main in line.mains if main.built_tanks}
    for mains in (first, *later):
        losses = {main.id: main.chosen.head_loss_m for main in mains if main.id in tanked}
        states = [
            state.but(losses_m=state.losses_m | losses, arrivals_m=state.arrivals_m | levels)
            for state in (pumps.states if mains is first else pumps.states[:1])
        ]
        used = {name: sites[name] for main in mains for name in (main.start, main.end)}
        stations = pumps.stations if mains is first else []
        yield line.but(mains=mains, sites=used), pumps.but(states=states, stations=stations)


def _end_to_end(parts: list[Extremes], origins: list[float]) -> Extremes:
    def of(pick: Any, key: Any, *names: str) -> dict[str, Any]:
        part, origin = pick(zip(parts, origins, strict=True), key=lambda pair: key(pair[0]))
        values = {name: getattr(part, name) for name in names}
        return {
            name: value + origin if name.endswith("at_m") and value is not None else value
            for name, value in values.items()
        }

    return Extremes(
        highest_m=[head for part in parts for head in part.highest_m],
        lowest_m=[head for part in parts for head in part.lowest_m],
        **of(max, lambda part: part.max_pressure_m, "max_pressure_m", "max_at_m"),
        **of(
            min,
            lambda part: (part.tightest_class_m or 1e9) - part.tightest_m,
            "tightest_m",
            "tightest_at_m",
            "tightest_class_m",
        ),
        **of(min, lambda part: part.min_pressure_m, "min_pressure_m", "min_at_m"),
        **of(max, lambda part: part.cavity_m3, "cavity_m3", "cavity_at_m"),
    )


def _whole_main(main: MainResult, parts: list[MainSurge]) -> MainSurge:
    """Its device and its history are those of the reach that closes slowest."""
    origins, pairs = [reach.from_m for reach in main.reaches], list(zip(main.reaches, parts, strict=True))
    protected = _end_to_end([part.protected for part in parts], origins)
    peaks = [
        (section.from_m, peak)
        for reach, part in pairs
        for section, peak in zip(main.sections_between(reach.from_m, reach.to_m), part.section_max_m, strict=True)
    ]
    return max(parts, key=lambda part: part.device.closure_s or 0).but(
        chainages_m=[at + reach.from_m for reach, part in pairs for at in part.chainages_m],
        **{
            name: [each for part in parts for each in getattr(part, name)]
            for name in ("levels_m", "steady_m", "classes_m", "events")
        },
        air_valves=[
            each.but(chainage_m=each.chainage_m + reach.from_m) for reach, part in pairs for each in part.air_valves
        ],
        bare=_end_to_end([part.bare for part in parts], origins),
        bare_passes=all(part.bare_passes for part in parts),
        protected=protected,
        class_m=protected.tightest_class_m,
        section_max_m=[max(peak for at, peak in peaks if each.from_m <= at < each.to_m) for each in main.sections],
        by_reach=[
            ReachSurge(
                from_m=reach.from_m,
                to_m=reach.to_m,
                round_trip_s=part.round_trip_s,
                closure_s=part.device.closure_s,
                stroke_s=part.stroke_s,
                max_pressure_m=part.protected.max_pressure_m,
                min_pressure_m=part.protected.min_pressure_m,
            )
            for reach, part in pairs
        ],
    )


def _placed(check: Check, origin_m: float) -> Check:
    at = check.details.get("chainage_m")
    return check.but(details=check.details | {"chainage_m": at + origin_m}) if isinstance(at, float) else check


def merged(line: LineResult, results: list[SurgeResult]) -> SurgeResult:
    """`results` are in the order of `split_at_break_tanks`."""
    origins = [0.0, *(reach.from_m for main in line.mains for reach in main.reaches[1:])]
    checks = settled(
        [_placed(check, origin) for result, origin in zip(results, origins, strict=True) for check in result.checks]
    )
    mains = []
    for main in line.mains:
        parts = [surge for result in results for surge in result.mains if surge.id == main.id]
        if len(parts) == len(main.reaches):
            mains.append(_whole_main(main, parts) if main.built_tanks else parts[0])
    notes = list({(note.code, note.subject): note for result in results for note in result.notes}.values())
    return SurgeResult(mains=mains, step_s=results[0].step_s, checks=checks, notes=notes)
