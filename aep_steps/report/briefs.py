"""The parts of the study that each writer reads."""

from dataclasses import dataclass
from importlib import metadata

from aep_steps.core.briefs import WHOLE_STUDY, Subject
from aep_steps.core.files import file_names
from aep_steps.dossier.inputs import attached_files, written_keys
from aep_steps.project.attachments import Attachments
from aep_steps.project.edition import Edition
from aep_steps.project.geo.survey import Survey
from aep_steps.project.load import LoadedStudy
from aep_steps.project.schema.identity import Identity, Memo
from aep_steps.project.schema.irrigation import Irrigation
from aep_steps.project.schema.sites import Place
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.waivers import Waiver
from aep_steps.project.scheme import every_line

_CITED_PACKAGES = ("owa-epanet", "numpy", "scipy", "numba", "snakemake", "weasyprint")


def summary(loaded: LoadedStudy) -> dict[Subject, list[Waiver]]:
    return {WHOLE_STUDY: loaded.study.waivers}


@dataclass(frozen=True)
class MemoBrief:
    study: Study
    written: str
    attachments: Attachments
    files: dict[str, str]  # the checksum of each attached file
    versions: dict[str, str]


def memo(loaded: LoadedStudy) -> dict[Subject, MemoBrief]:
    versions = {package: metadata.version(package) for package in _CITED_PACKAGES}
    brief = MemoBrief(loaded.study, written_keys(loaded), loaded.attachments, attached_files(loaded), versions)
    return {WHOLE_STUDY: brief}


@dataclass(frozen=True)
class WorkbookBrief:
    study: Study  # less its cover
    written: str
    previous: Edition | None
    models: dict[str, str]  # their checksums


def workbook(loaded: LoadedStudy) -> dict[Subject, WorkbookBrief]:
    identity, attached = loaded.study.study, loaded.attachments
    anonymous = Identity(title="-", language=identity.language, currency=identity.currency)
    study = loaded.study.model_copy(update={"study": anonymous, "memo": Memo()})
    models = {name: checksum for name, checksum in attached_files(loaded).items() if name in attached.models}
    return {WHOLE_STUDY: WorkbookBrief(study, written_keys(loaded), attached.previous, models)}


@dataclass(frozen=True)
class DrawingsBrief:
    variant: str
    identity: Identity  # for the title block
    scale: int
    names: dict[str, str]  # the file name of each main


def drawings(loaded: LoadedStudy) -> dict[Subject, DrawingsBrief]:
    study = loaded.study
    identity = Identity(**study.study.model_dump(include={"title", "client", "firm", "revision", "date", "language"}))
    names = file_names([main.id for main in study.adduction.mains])
    return {
        Subject(line.variant, line.name): DrawingsBrief(
            line.variant, identity, study.works.sheet_scale, {main.id: names[main.id] for main in line.mains}
        )
        for line in every_line(study)
    }


@dataclass(frozen=True)
class MapsBrief:
    system: str | None
    routes: dict[str, list[tuple[float, float]]]  # of the mains that have no profile
    places: list[Place]
    irrigation: Irrigation | None


def maps_brief(study: Study, survey: Survey) -> MapsBrief:
    return MapsBrief(
        survey.system, survey.bare_routes, [*study.sources, *study.tanks, *study.junctions], study.irrigation
    )


def maps(loaded: LoadedStudy) -> dict[Subject, MapsBrief]:
    return {WHOLE_STUDY: maps_brief(loaded.study, loaded.attachments.survey)}


@dataclass(frozen=True)
class TenderBrief:
    title: str
    notice: str | None
    language: str
    currency: str
    colour: str
    contingency_pct: float
    tax_pct: float


def tender(loaded: LoadedStudy) -> dict[Subject, TenderBrief]:
    about, rates, colour = loaded.study.study, loaded.study.estimate, loaded.study.memo.colour
    return {
        WHOLE_STUDY: TenderBrief(
            about.title, about.notice, about.language, about.currency, colour, rates.contingency_pct, rates.tax_pct
        )
    }
