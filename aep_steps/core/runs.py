"""A junction with one main in and one out is only a joint: the pipe runs on through it."""

from collections import Counter
from collections.abc import Collection, Mapping


def runs(ends: Mapping[str, tuple[str, str]], junctions: Collection[str]) -> list[list[str]]:
    """The mains from one tank, source or fork to the next. `ends` gives the two sites of each, upstream first.

    >>> runs({"a": ("S", "J"), "b": ("J", "K"), "c": ("K", "T"), "d": ("K", "U")}, {"J", "K"})
    [['a', 'b'], ['c'], ['d']]
    """
    leaving, arriving = (Counter(sites[side] for sites in ends.values()) for side in (0, 1))
    found: list[list[str]] = []
    open_at: dict[str, list[str]] = {}
    for name, (start, end) in ends.items():
        if start not in open_at:
            found.append([])
        run = open_at.get(start, found[-1])
        run.append(name)
        if end in junctions and leaving[end] == arriving[end] == 1:
            open_at[end] = run
    return found
