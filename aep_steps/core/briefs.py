"""A step's brief is its part of the study. One function gives the brief of each of a rule's jobs, or none."""

from typing import NamedTuple, TypeVar, cast

from aep_steps.project.schema.base import Model

Part = TypeVar("Part", bound=Model)


class Subject(NamedTuple):
    """What one job is about: a line of a variant, a variant, a network, or the whole study."""

    variant: str = ""
    name: str = ""


WHOLE_STUDY = Subject()


def without(record: Part, *keys: str) -> Part:
    """A record less its note, its name if it has an identifier, and the keys that have no bearing on a step."""
    named = ["name"] if {"id", "name"} <= type(record).model_fields.keys() else []
    return record.model_copy(update=dict.fromkeys((*keys, *named, "note")))


def settings_of(section: Model, kind: type[Part]) -> Part:
    """A section less its tables."""
    return cast(Part, kind.model_construct(**{name: getattr(section, name) for name in kind.model_fields}))
