"""Deviations that the project accepts."""

from typing import Annotated, Literal

from pydantic import Field

from aep_steps.project.schema.base import Count, Identifier, Record

_Figure = Annotated[float, Field(ge=-1e12, le=1e12)]


class Waiver(Record):
    check: Identifier
    subject: Identifier
    reason: str
    accepts: _Figure | None = None  # the worst value accepted
    # What else was so when it was granted: one value cannot bound every way of getting worse.
    limit: _Figure | None = None
    status: Literal["warn", "fail"] | None = None
    faults: list[Identifier] = []
    names: list[Identifier] = []
    count: Count | None = None

    @property
    def key(self) -> str:
        return f"{self.check}/{self.subject}"
