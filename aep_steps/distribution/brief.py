"""What the study of one network is given."""

from dataclasses import dataclass, field

from aep_steps.core.briefs import Subject, settings_of, without
from aep_steps.core.epanet_text import epanet_roughness
from aep_steps.core.files import file_names
from aep_steps.core.laying import laid_sizes
from aep_steps.core.stations import StationRules
from aep_steps.project.builtin import friction_coefficient
from aep_steps.project.inp import InpFile
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.distribution import DistributionSettings, Network
from aep_steps.project.schema.sites import Tank


@dataclass(frozen=True)
class NetworkBrief:
    network: Network
    file_name: str
    inp: InpFile | None
    settings: DistributionSettings
    sizes: list[PipeSize]  # smallest first
    tanks: dict[str, Tank]  # those that feed it; for a model, all those of the study
    bends: dict[str, list[tuple[float, float]]]  # by pipe
    systems: tuple[str | None, str | None]  # that of a model's coordinates, and the one that the study works in
    temperature_c: float
    stations: StationRules | None  # for its boosters

    def sizes_for(self, dn: int | None = None, pn_bar: float | None = None) -> list[PipeSize]:
        """The rows of the catalogue that a pipe may take, smallest first."""
        if dn:
            rows = [size for size in self.sizes if size.dn == dn]
            # An existing pipe may be of a class that is no longer sold.
            return [size for size in rows if pn_bar in (None, size.pn_bar)] or [
                rows[0].model_copy(update={"pn_bar": pn_bar})
            ]
        fire, rows = self.settings.fire, [size for size in self.sizes if pn_bar in (None, size.pn_bar)]
        least = max(self.settings.min_dn or 0, fire.min_dn if fire and fire.sizing else 0)
        return [size for size in rows if size.dn >= min(least, max(each.dn for each in rows))]

    def roughness(self, size: PipeSize) -> float:
        return epanet_roughness(friction_coefficient(size, self.settings.head_loss), self.settings.head_loss)

    @property
    def least_pressure_m(self) -> float:
        return self.settings.pressure_m[0] or 0.0


@dataclass(frozen=True)
class ZoneDraw:
    """What the network's zones take in the design year."""

    peak_lps: float
    least_lps: float
    hourly_lps: list[float]  # on the peak day
    tank_shares: dict[str, float] = field(default_factory=dict)  # of that day, by the feed that serves them


def by_network(loaded: LoadedStudy) -> dict[Subject, NetworkBrief]:
    study, section = loaded.study, loaded.study.distribution
    if section is None:
        return {}
    survey = loaded.attachments.survey
    names = file_names([network.id for network in section.networks])
    return {
        Subject(name=network.id): NetworkBrief(
            network=without(network),
            file_name=names[network.id],
            inp=loaded.attachments.models.get(network.inp or ""),
            settings=settings_of(section, DistributionSettings),
            sizes=laid_sizes(study, section.catalogue),
            tanks={
                tank.id: Tank(
                    id=tank.id,
                    serves=[zone for zone in tank.serves if zone in network.zones and network.feeds[1:]],
                    floor_m=tank.floor_m,
                    inlet_m=tank.top_m,
                    ground_m=tank.ground_m,
                    x_m=tank.x_m,
                    y_m=tank.y_m,
                )
                for tank in study.tanks
                if network.inp or any(feed.tank == tank.id for feed in network.feeds)
            },
            bends=survey.bends.get(network.id, {}),
            systems=(study.study.crs, survey.system) if network.inp else (None, None),
            temperature_c=study.water.temperature_c,
            stations=StationRules.of(study) if network.boosters else None,
        )
        for network in section.networks
    }
