"""Jinja, in its sandbox, with the study's own templates ahead of the product's."""

import re
import traceback
from typing import Any

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from pydantic import BaseModel

from aep_steps.project.bundle import TEMPLATES
from aep_steps.project.errors import InputError


class Sandbox(ImmutableSandboxedEnvironment):
    def __init__(self, overrides: dict[str, str]) -> None:
        own = DictLoader(overrides)
        super().__init__(
            loader=ChoiceLoader([own, FileSystemLoader(TEMPLATES)]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self.overrides = overrides

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        # Pydantic's own methods can open files.
        return super().is_safe_attribute(obj, attr, value) and not (
            isinstance(obj, BaseModel) and hasattr(BaseModel, attr)
        )

    def fill(self, name: str, context: dict[str, Any]) -> str:
        """A fault in one of the study's templates is the user's input to mend."""
        try:
            return self.get_template(name).render(context)
        except Exception as error:
            frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
            if not frames:
                raise
            culprit = (
                name
                if name in self.overrides
                else " or ".join(each for each in self.overrides if each.endswith(".html"))
            )
            said = re.sub(r"aep_steps[\w.]*\.(\w+) object", r"\1", str(error))
            raise InputError(
                f"the study's template {culprit}, line {frames[-1].lineno}: {type(error).__name__}: {said}"
            ) from None
