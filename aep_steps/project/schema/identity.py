"""Who the study is for, and how its memo looks."""

import datetime
from typing import Annotated, Literal

from pydantic import Field

from aep_steps.project.schema.base import FilePath, Identifier, Model, Record, default

Chapter = Literal[
    "summary", "introduction", "demand", "treatment", "adduction", "storage", "pumps", "transients", "distribution",
    "irrigation", "works", "operation", "estimate", "conclusion",
]  # fmt: skip


class Identity(Model):
    title: Identifier
    client: str | None = None
    firm: str | None = None
    logo: FilePath | None = None
    revision: str | None = None
    date: datetime.date | None = None
    language: Literal["fr", "en"] = default("study.language")
    currency: str = ""
    notice: str | None = None
    crs: Annotated[str, Field(pattern=r"^EPSG:\d{4,6}$")] | None = None
    terrain: list[FilePath] = []
    encoding: str | None = None
    previous: str | None = None


class Revision(Record):
    revision: Identifier
    date: datetime.date | None = None
    description: str | None = None
    author: str | None = None
    checked_by: str | None = None


class OwnChapter(Record):
    file: FilePath
    after: Chapter = "summary"


class Memo(Model):
    colour: Annotated[str, Field(pattern=r"^#[0-9a-fA-F]{6}$")] = default("study.colour")
    css: FilePath | None = None
    templates: str | None = None
    word_styles: FilePath | None = None
    chapters: list[OwnChapter] = []
    short: bool = False
    revisions: list[Revision] = []
