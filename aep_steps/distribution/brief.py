"""What the study of one network is given."""

from dataclasses import dataclass

from aep_steps.core.briefs import Subject, settings_of, without
from aep_steps.core.files import file_names
from aep_steps.core.laying import laid_sizes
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
    tanks: dict[str, Tank]  # those that feed it
    temperature_c: float
    pump_efficiency_pct: float

    @property
    def sizes_to_choose(self) -> list[PipeSize]:
        return [size for size in self.sizes if size.dn >= (self.settings.min_dn or 0)]

    @property
    def least_pressure_m(self) -> float:
        return self.settings.pressure_m[0] or 0.0


@dataclass(frozen=True)
class ZoneDraw:
    """What the network's zones take in the design year."""

    peak_lps: float
    least_lps: float
    hourly_lps: list[float]  # on the peak day


def by_network(loaded: LoadedStudy) -> dict[Subject, NetworkBrief]:
    study, section = loaded.study, loaded.study.distribution
    if section is None:
        return {}
    names = file_names([network.id for network in section.networks])
    return {
        Subject(name=network.id): NetworkBrief(
            network=without(network),
            file_name=names[network.id],
            inp=loaded.attachments.models.get(network.inp or ""),
            settings=settings_of(section, DistributionSettings),
            sizes=laid_sizes(study, section.catalogue),
            tanks={
                tank.id: Tank(id=tank.id, floor_m=tank.floor_m, inlet_m=tank.top_m, x_m=tank.x_m, y_m=tank.y_m)
                for tank in study.tanks
                if any(feed.tank == tank.id for feed in network.feeds)
            },
            temperature_c=study.water.temperature_c,
            pump_efficiency_pct=study.economics.pump_efficiency_pct,
        )
        for network in section.networks
    }
