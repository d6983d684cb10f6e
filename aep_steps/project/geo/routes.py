"""A main's length and profile, from its route."""

from functools import partial

import numpy as np

from aep_steps.project.errors import InputError, KeyPath
from aep_steps.project.geo.lines import names_of
from aep_steps.project.geo.placing import SWAPPED, Placer, Row, place_of
from aep_steps.project.geo.polylines import along, chainages, end_to_end, without_repeats
from aep_steps.project.geo.systems import Points

SITE_TOLERANCE_M = 100.0
_GAP_M = 2.0
_LENGTH_TOLERANCE = 0.03
_SAMPLE_GAPS_M = (5.0, 25.0)
_MOST_SAMPLES = 10_000
_TELLING_LEVEL_M = 5.0


def _drawn(placer: Placer, path: KeyPath, main: Row) -> Points:
    lines, what = placer.lines[path], f'the route of "{main.get("id")}"'
    names = names_of(lines)
    pieces = [placer.working(line.points, line.system, what) for line in lines]
    route = end_to_end(pieces, _GAP_M) if len(names) < 2 or "#" in main["route"] else None
    if route is None:
        remedy = f"Name one, as FILE#NAME: {', '.join(names[:12])}." if names[1:] else "Join them into one line."
        raise InputError(f'"{main["route"]}" holds {len(lines)} separate lines. {remedy}')
    if len(route := without_repeats(route)) < 2:
        raise InputError(f"{what} has no length. Draw it again.")
    return route


def _misses(route: Points, ends: list[Points | None]) -> list[float]:
    return [
        0.0 if end is None else float(np.hypot(*(route[side] - end))) for side, end in zip((0, -1), ends, strict=True)
    ]


def _by_levels(placer: Placer, route: Points, sites: list[Row], main: Row) -> Points:
    """With no site placed, the levels that the study gives tell which way it runs."""
    known = [next((site[key] for key in ("ground_m", "floor_m", "level_m") if key in site), np.nan) for site in sites]
    if placer.terrain:
        grounds = np.array(placer.ground(route[[0, -1]], lambda _: f'an end of the route of "{main.get("id")}"'))
        forward, backward = (float(np.nansum(np.abs(each - known))) for each in (grounds, grounds[::-1]))
        if abs(forward - backward) > _TELLING_LEVEL_M:
            return route if forward < backward else route[::-1]
    raise InputError(
        f'nothing tells which way the route of "{main.get("id")}" runs. Give the coordinates of one of its sites.'
    )


def _oriented(placer: Placer, route: Points, sites: list[Row], main: Row) -> Points:
    ends = [place_of(site) for site in sites]
    if all(end is None for end in ends):
        return _by_levels(placer, route, sites, main)
    route = min((route, route[::-1]), key=lambda each: sum(_misses(each, ends)))
    misses = _misses(route, ends)
    if max(misses) > SITE_TOLERANCE_M:
        other = placer.swapped(route)
        fits = min(max(_misses(each, ends)) for each in (other, other[::-1])) <= SITE_TOLERANCE_M
        raise InputError(
            (
                f'the route of "{main.get("id")}" ends {max(misses):,.0f} m from '
                f'"{sites[int(np.argmax(misses))].get("id")}". '
            )
            + (SWAPPED if fits else "Draw it up to its sites, or check their coordinates.")
        )
    joined = [[end] if miss > _GAP_M and end is not None else [] for end, miss in zip(ends, misses, strict=True)]
    return np.array([*joined[0], *route, *joined[1]])


def _sampled(placer: Placer, route: Points, main: Row) -> tuple[np.ndarray, list[float]]:
    assert placer.terrain
    corners = chainages(route)
    step = max(float(np.clip(placer.terrain.resolution_m / 3, *_SAMPLE_GAPS_M)), corners[-1] / _MOST_SAMPLES)
    even = np.arange(0, corners[-1], np.ceil(step))
    after = np.searchsorted(corners, even).clip(1)
    distances = np.union1d(corners, even[np.minimum(even - corners[after - 1], corners[after] - even) > step / 4])
    return distances, placer.ground(
        along(route, distances), lambda n: f'{distances[n]:,.0f} m along "{main.get("id")}"'
    )


def _place_main(placer: Placer, path: KeyPath, main: Row, sites: list[Row]) -> None:
    route = _oriented(placer, _drawn(placer, path, main), sites, main)
    for site, end in zip(sites, route[[0, -1]].round(2).tolist(), strict=True):
        site |= {} if place_of(site) is not None else {"x_m": end[0], "y_m": end[1]}
    drawn_m, survey = float(chainages(route)[-1]), main.get("profile", [])
    if not all({"chainage_m", "ground_m"} <= point.keys() for point in survey):
        return
    survey = sorted(survey, key=lambda point: point["chainage_m"])
    length = main.get("length_m") or (
        survey[-1]["chainage_m"] - survey[0]["chainage_m"] if survey[1:] else round(drawn_m, 2)
    )
    if abs(length - drawn_m) > max(_LENGTH_TOLERANCE * drawn_m, _GAP_M):
        raise InputError(
            f'the route of "{main.get("id")}" is {drawn_m:,.0f} m long, and its length_m or its profile '
            f"{length:,.0f} m. "
            "Make them agree, or leave length_m out."
        )
    main["length_m"] = length
    if survey[1:]:
        _lay_survey(main, survey, route)
    elif placer.terrain:
        distances, levels = _sampled(placer, route, main)
        main["profile"] = _profile(distances * length / drawn_m, levels, along(route, distances))
        placer.survey.levelled_mains.append(main.get("id", ""))
    else:
        placer.survey.bare_routes[main.get("id", "")] = [(x, y) for x, y in route.round(2).tolist()]


def _profile(distances: np.ndarray, levels: list[float], places: Points) -> list[Row]:
    rows = zip(distances.round(2).tolist(), levels, places.round(3).tolist(), strict=True)
    return [{"chainage_m": at, "ground_m": level, "x_m": x, "y_m": y} for at, level, (x, y) in rows]


def _lay_survey(main: Row, survey: list[Row], route: Points) -> None:
    """The survey keeps its levels, and gains its places and the bends of the route."""
    typed, corners = np.array([point["chainage_m"] for point in survey]), chainages(route)
    scale = (typed[-1] - typed[0]) / corners[-1] or 1.0
    for point, (x, y) in zip(survey, along(route, (typed - typed[0]) / scale).round(3).tolist(), strict=True):
        point |= {} if place_of(point) is not None else {"x_m": x, "y_m": y}
    bends = np.array([at for at in corners * scale + typed[0] if np.abs(typed - at).min() > 1])
    if len(bends) and not any("pipe_m" in point for point in survey):
        levels = np.interp(bends, typed, [point["ground_m"] for point in survey]).round(3).tolist()
        main["profile"] = main["profile"] + _profile(bends, levels, along(route, (bends - typed[0]) / scale))


def place_mains(placer: Placer) -> None:
    """A route places its sites, which may tell the next one its direction."""
    sites = {row.get("id"): row for _, row in placer.sites}
    waiting = [
        (path, main, [sites.get(main.get(end)) or {} for end in ("from", "to")])
        for path, main in placer.mains
        if path in placer.lines
    ]
    while waiting:
        index = next((n for n, (_, _, ends) in enumerate(waiting) if any(place_of(end) is not None for end in ends)), 0)
        path, main, ends = waiting.pop(index)
        placer.attempt((*path, "route"), partial(_place_main, placer, path, main, ends), "length_m")
