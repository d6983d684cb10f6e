"""The nominal sizes of fittings and pipework, and the butterfly valve."""

from math import ceil, log, pi, sqrt

import numpy as np

from aep_steps.project.builtin import config_rows

OPEN_VALVE_K = 0.24
_SIZES_MM = (50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1200)


def nominal_size(area_m2: float) -> int:
    bore = 1000 * sqrt(4 * area_m2 / pi)
    return next((size for size in _SIZES_MM if size >= bore), 200 * ceil(bore / 200))


def size_for_flow(flow_lps: float, velocity_ms: float) -> int:
    return nominal_size(flow_lps / 1000 / velocity_ms)


def butterfly_angle(k: float) -> float | None:
    """Degrees from fully open, interpolated on ln K; None outside the table."""
    rows = config_rows("butterfly-valve.csv")
    losses, angles = [float(row["k"]) for row in rows], [float(row["angle_deg"]) for row in rows]
    return float(np.interp(log(k), np.log(losses), angles)) if losses[0] <= k <= losses[-1] else None
