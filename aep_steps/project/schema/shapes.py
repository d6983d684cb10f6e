"""Questions about the schema's types."""

from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from aep_steps.project.schema.base import FromMap, Model


def alternatives(annotation: Any) -> list[Any]:
    """The plain types that an annotation allows, apart from None."""
    if get_origin(annotation) is Annotated:
        return alternatives(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return [kind for each in get_args(annotation) for kind in alternatives(each)]
    return [] if annotation is NoneType else [annotation]


def is_model(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, Model)


def choices_of(annotation: Any) -> list[Any]:
    return [choice for kind in alternatives(annotation) if get_origin(kind) is Literal for choice in get_args(kind)]


def record_of(annotation: Any) -> type[Model] | None:
    """The model of a table's rows, where the annotation is a table."""
    lists = (get_args(kind)[0] for kind in alternatives(annotation) if get_origin(kind) is list)
    return next((item for item in lists if is_model(item)), None)


def is_number(annotation: Any) -> bool:
    return alternatives(annotation) in ([int], [float])


@cache
def keys_of(model: type[Model]) -> dict[str, FieldInfo]:
    """Its fields under the names that users write, the free-text note last."""
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    return dict(sorted(fields.items(), key=lambda pair: pair[0] == "note"))


def must_be_written(field: FieldInfo) -> bool:
    return field.is_required() and FromMap not in field.metadata
