"""The ground that a main runs over."""

from aep_steps.adduction.results import ProfilePoint, Site
from aep_steps.project.schema.adduction import Main


def _pipe_level(site: Site, ground_m: float, pumped_from_it: bool) -> float:
    """A pipe meets a buried tank, or a spring box, at its floor. A rising main starts at the well head."""
    from_below = site.kind in ("borehole", "well") or (pumped_from_it and site.kind != "tank")
    return ground_m if site.draw_m is None or from_below else min(ground_m, site.draw_m)


def ground_profile(main: Main, start: Site, end: Site) -> list[ProfilePoint]:
    """The points of the main from 0 to its length, with no grade line yet."""
    surveyed = sorted(main.profile, key=lambda point: point.chainage_m)
    if surveyed:
        # Validation holds the survey to within a small tolerance of the length.
        origin = surveyed[0].chainage_m
        scale = main.length_m / (surveyed[-1].chainage_m - origin)
        rows = [((p.chainage_m - origin) * scale, p.ground_m, p.pipe_m, p.x_m, p.y_m) for p in surveyed]
    else:
        rows = [(0.0, start.ground_m, None, None, None), (main.length_m, end.ground_m, None, None, None)]
    ends = {
        0: _pipe_level(start, rows[0][1], main.kind == "pumped"),
        len(rows) - 1: _pipe_level(end, rows[-1][1], False),
    }
    return [
        ProfilePoint(
            chainage_m=chainage,
            ground_m=ground,
            pipe_m=ends.get(index, ground) if pipe is None else pipe,
            pipe_given=pipe is not None,
            head_m=0,
            x_m=x,
            y_m=y,
        )
        for index, (chainage, ground, pipe, x, y) in enumerate(rows)
    ]
