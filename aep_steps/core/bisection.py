"""The least of a ladder of sizes that does its job."""

from collections.abc import Callable


def first_passing(count: int, passes: Callable[[int], bool]) -> int:
    """The first index that passes, from 0. The last is taken to, and is never tried."""
    low, high = -1, count - 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if passes(middle) else (middle, high)
    return high
