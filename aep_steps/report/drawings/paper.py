"""A drawing as lines and texts, in millimetres of paper from the bottom left."""

from dataclasses import dataclass, field

TEXT_MM = 2.6


@dataclass(frozen=True)
class Stroke:
    layer: str
    points: list[tuple[float, float]]


@dataclass(frozen=True)
class Label:
    layer: str
    text: str
    x: float
    y: float  # of the middle of its letters
    align: str = "middle"  # or "start", "end"
    upright: bool = False
    size: float = TEXT_MM


@dataclass
class Drawing:
    width: float
    height: float
    metres_per_mm: float = 1.0
    origin_mm: float = 0.0  # where a chainage of 0 would be
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def line(self, layer: str, *points: tuple[float, float]) -> None:
        self.strokes.append(Stroke(layer, list(points)))

    def box(self, layer: str, left: float, bottom: float, right: float, top: float) -> None:
        self.line(layer, (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))

    def write(
        self,
        text: str,
        x: float,
        y: float,
        align: str = "middle",
        upright: bool = False,
        layer: str = "text",
        size: float = TEXT_MM,
    ) -> None:
        self.labels.append(Label(layer, text, x, y, align, upright, size))
