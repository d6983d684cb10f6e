"""Deviations that the project accepts."""

from aep_steps.project.schema.base import Identifier, Record


class Waiver(Record):
    check: Identifier
    subject: Identifier
    reason: str
    accepts: float | None = None  # the worst value accepted
