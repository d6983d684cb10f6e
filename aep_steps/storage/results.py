"""What the storage step gives."""

from typing import Literal

from aep_steps.core.results import Result, Reviewed

Need = Literal["balancing", "autonomy", "retention", "day_share", "earlier"]


class TankHour(Result):
    hour: int
    inflow_m3: float
    zones_m3: float
    onward_m3: float
    net_m3: float
    running_m3: float  # at the end of the hour


class TankResult(Result):
    id: str
    serves: list[str]
    hours: list[TankHour]
    outflow_m3d: float
    greatest_inflow_lps: float
    greatest_outflow_lps: float
    peak_outflow_lps: float = 0.0  # with its zones at their own peak factor, where that is over their regime's
    highest_running_m3: float
    lowest_running_m3: float
    balancing_m3: float
    balancing_pct: float | None
    autonomy_h: float | None
    autonomy_m3: float | None
    retention_min: float | None
    retention_m3: float | None
    governing: Need
    earlier_m3: float | None  # the working volume of a year before a later source, where it governs
    earlier_year: int | None
    day_share_pct: float | None
    base_m3: float  # the balancing volume, or the share of the day that stands for it
    dead_pct: float
    dead_m3: float
    reserve_h: float
    reserve_m3: float
    working_m3: float  # with its dead volume and its reserve
    imposed: bool
    cells_by_year: dict[int, int]  # those built at the start of each stage
    useful_m3: float
    fire_m3: float
    required_m3: float
    with_controls_m3: float | None  # where the room that its controls need takes it to a larger size
    existing_m3: float
    to_build_m3: float
    capacity_m3: float  # existing and new
    cells: int
    cell_m3: float | None
    diameter_m: float | None  # of one new cell
    water_depth_m: float | None
    fire_height_m: float | None
    ground_m: float
    floor_m: float
    fire_level_m: float | None
    top_m: float
    inlet_m: float
    wall_top_m: float | None
    overflow_dn: int
    overflow_radius_m: float
    cost: float | None
    given_inlet_m: float | None

    @property
    def kept_m3(self) -> float:
        """What lies under the normal draw-off."""
        return self.fire_m3 + self.dead_m3

    @property
    def draw_off_m(self) -> float:
        kept = self.kept_m3 / self.capacity_m3 if self.capacity_m3 else 0.0
        return self.floor_m + (self.water_depth_m or 0) * min(1.0, kept)

    @property
    def standing_m3(self) -> float:
        """What is left at its lowest. The rounding up to a standard size is not counted on."""
        return max(0.0, min(self.capacity_m3, self.required_m3) - self.balancing_m3)


class StorageResult(Reviewed):
    tanks: dict[str, TankResult]

    def peaks_lps(self, draws: dict[str, tuple[float, float]]) -> dict[str, float]:
        """Each tank's greatest outflow. Taps or point demands may draw more than the zones' peak hour."""
        peaks = {}
        for name, tank in self.tanks.items():
            (drawn, over), onward = draws.get(name, (0.0, 0.0)), max(row.onward_m3 for row in tank.hours) / 3.6
            peaks[name] = round(max(tank.peak_outflow_lps + over, drawn + onward), 3)
        return peaks
