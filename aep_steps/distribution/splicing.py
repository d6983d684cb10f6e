"""Add to an open model what its pipes carry: a booster, a valve, a second size or a twin."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from epanet import toolkit as en

from aep_steps.core.epanet import Model
from aep_steps.core.epanet_text import OWN_PREFIX

_STAND_INS = (f"{OWN_PREFIX}from", f"{OWN_PREFIX}to")


class Splicer:
    """Links keep their indices. New ones are made between two stand-in nodes, and then moved: an identifier in a
    legacy encoding cannot be passed back to the toolkit."""

    def __init__(self, model: Model) -> None:
        self.model, self.project = model, model.project
        self.count, self.stands_in = 0, False

    def _add_link(self, kind: int, start: int, end: int, like: int) -> int:
        link = int(en.addlink(self.project, f"{OWN_PREFIX}link_{self.count}", kind, *_STAND_INS))
        en.setlinknodes(self.project, link, start, end)
        copied = () if kind == en.PUMP else (en.DIAMETER, en.ROUGHNESS, en.LENGTH, en.KBULK, en.KWALL)
        for quantity in copied if kind <= en.PIPE else copied[:1]:
            self.model.set_link(link - 1, quantity, self.model.link(like, quantity))
        return link - 1

    def _prepare(self) -> None:
        self.count += 1
        for name in () if self.stands_in else _STAND_INS:
            en.addnode(self.project, name, en.JUNCTION)
        self.stands_in = True

    def beside(self, pipe: int) -> int:
        self._prepare()
        start, end = en.getlinknodes(self.project, pipe + 1)
        return self._add_link(en.PIPE, start, end, pipe)

    def in_series(self, pipe: int, kind: int, at_end: bool = False, share: float = 0.0, reverse: bool = False) -> int:
        """A link at one end of a pipe, with a new node `share` of the way along it."""
        self._prepare()
        project = self.project
        node = en.addnode(project, f"{OWN_PREFIX}node_{self.count}", en.JUNCTION)
        start, end = en.getlinknodes(project, pipe + 1)
        near, far = (end, start) if at_end else (start, end)
        levels = [en.getnodevalue(project, each, en.ELEVATION) for each in (near, far)]
        en.setnodevalue(project, node, en.ELEVATION, levels[0] + share * (levels[1] - levels[0]))
        with suppress(Exception):  # a node with no coordinates
            places = zip(en.getcoord(project, near), en.getcoord(project, far), strict=True)
            en.setcoord(project, node, *(a + share * (b - a) for a, b in places))
        en.setlinknodes(project, pipe + 1, *((start, node) if at_end else (node, end)))
        first, second = (node, near) if at_end != reverse else (near, node)
        return self._add_link(kind, first, second, pipe)


@contextmanager
def splicing(model: Model) -> Iterator[Splicer]:
    splicer = Splicer(model)
    yield splicer
    if splicer.stands_in:
        for name in _STAND_INS:
            en.deletenode(model.project, en.getnodeindex(model.project, name), en.UNCONDITIONAL)
        model.refresh()
