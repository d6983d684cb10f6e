"""Running hours, as the user writes them: "0-20, 22-24", "22-6" or "6h30-18h"."""

import re
from math import cos, pi
from typing import Annotated

from pydantic import AfterValidator

_TIME = r"(\d{1,2}(?:\.\d+)?)\s*(?:[h:]\s*(\d{2})?)?"
_SPAN = re.compile(rf"\s*{_TIME}\s*[-–—à]\s*{_TIME}\s*", re.IGNORECASE)


def spans(text: str) -> list[tuple[float, float]]:
    """The periods of the day, in hours and in order. One that passes midnight is cut in two."""
    periods = []
    for piece in re.split(r"[,;]", text):
        match = _SPAN.fullmatch(piece)
        if not match or any(int(match[group] or 0) > 59 for group in (2, 4)):
            raise ValueError(f'"{text}" is not a list of periods; write for example "0-24" or "0-20, 22-24"')
        start, end = (float(match[group]) + int(match[group + 1] or 0) / 60 for group in (1, 3))
        if start > 24 or end > 24 or start == end or (start, end) == (24, 0):
            raise ValueError(f'"{piece.strip()}" must run between two different hours from 0 to 24')
        periods += [(start, end)] if start < end else [(start, 24.0), (0.0, end)]
    periods = sorted(period for period in periods if period[0] < period[1])
    if any(periods[index][1] > periods[index + 1][0] for index in range(len(periods) - 1)):
        raise ValueError(f'the periods of "{text}" overlap; give each hour once')
    return periods


def overlap_h(first: list[tuple[float, float]], second: list[tuple[float, float]]) -> float:
    """The hours that two lists of periods have in common."""
    return sum(max(0.0, min(a_end, b_end) - max(a, b)) for a, a_end in first for b, b_end in second)


def hourly_shares(text: str, solar: bool = False) -> list[float]:
    """The share of the full flow in each of the 24 hours. Under the sun, it is a half sine over each period."""
    periods = spans(text)
    if not solar:
        return [overlap_h(periods, [(hour, hour + 1)]) for hour in range(24)]

    def since_sunrise(time: float) -> float:
        return sum((b - a) / pi * (1 - cos(pi * (min(max(time, a), b) - a) / (b - a))) for a, b in periods)

    return [since_sunrise(hour + 1) - since_sunrise(hour) for hour in range(24)]


def _valid(text: str) -> str:
    spans(text)
    return text


Hours = Annotated[str, AfterValidator(_valid)]
