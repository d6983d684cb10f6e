"""Pipe catalogues."""

from typing import Annotated, Literal

from pydantic import Field

from aep_steps.project.schema.base import Count, Money, NonNegative, Positive, Record

Material = Literal["steel", "ductile_iron", "cast_iron", "hdpe", "pvc", "grp", "concrete", "asbestos_cement"]


class PipeSize(Record):
    dn: Count
    bore_mm: Annotated[float, Field(ge=0.005, le=10_000)]
    price_per_m: Money
    wall_mm: Positive | None = None
    material: Material | None = None
    pn_bar: Positive | None = None
    roughness_mm: NonNegative | None = None
    hazen_williams_c: Annotated[float, Field(ge=20, le=170)] | None = None
    strickler_k: Annotated[float, Field(ge=10, le=200)] | None = None
    label: str | None = None
    indicative_price: bool = False

    @property
    def bore_m(self) -> float:
        return self.bore_mm / 1000
