"""What the maps gave a study, beyond the values that they filled in."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Relief:
    """A grid of levels, as 32-bit floats, from the south-west; NaN where there is none."""

    west: float
    south: float
    step: float
    columns: int
    levels: bytes


@dataclass
class Survey:
    system: str | None = None  # that of every x_m and y_m, once the study is loaded; None for local coordinates
    resolution_m: float | None = None
    relief: Relief | None = None
    levelled_sites: list[str] = field(default_factory=list)  # whose ground or floor comes from the terrain
    levelled_mains: list[str] = field(default_factory=list)
    levelled_networks: list[str] = field(default_factory=list)
    bare_routes: dict[str, list[tuple[float, float]]] = field(default_factory=dict)  # of mains with no levels
    bends: dict[str, dict[str, list[tuple[float, float]]]] = field(default_factory=dict)  # by network, then pipe
