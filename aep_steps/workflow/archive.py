"""Freeze a study in one zip that can be read without the product."""

import io
import platform
import zipfile
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from aep_steps import __version__
from aep_steps.core.hashes import checksum, readable_json
from aep_steps.project.bundle import TEMPLATES
from aep_steps.project.edition import ARCHIVED_STUDY
from aep_steps.project.files import portable
from aep_steps.workflow.places import RESULTS, WORK_FOLDER
from aep_steps.workflow.publishing import MANIFEST, Manifest
from aep_steps.workflow.request import Request
from aep_steps.workflow.versions import config_files

ARCHIVE_FORMAT = 1
INDEX = "archive.json"
CHECKSUMS = "SHA256SUMS"
ARCHIVED_CONFIG = "config/"
_RELOCATED = "from-outside"
_EPOCH = (1980, 1, 1, 0, 0, 0)


def _installed() -> bytes:
    """The exact version of every package that the product stands on."""
    versions: dict[str, str] = {}
    waiting = ["aep-dossier"]
    for name in waiting:
        try:
            distribution = metadata.distribution(name)
        except metadata.PackageNotFoundError:
            continue
        versions[name] = distribution.version
        for requirement in map(Requirement, distribution.requires or []):
            needed = not requirement.marker or requirement.marker.evaluate({"extra": ""})
            if needed and canonicalize_name(requirement.name) not in waiting:
                waiting.append(canonicalize_name(requirement.name))
    return "".join(f"{name}=={versions[name]}\n" for name in sorted(versions)).encode()


def archived_inputs(request: Request) -> tuple[dict[str, bytes], dict[str, str]]:
    """The files by their place in the archived study, and that place for each one that the study names otherwise."""
    files = request.loaded.files
    members, relocations = {}, {}
    for number, (name, data) in enumerate(files.for_archive().items(), 1):
        path = files.paths[name]
        inside = path.is_relative_to(files.folder) and ".." not in path.parts
        place = path.relative_to(files.folder) if inside else Path()
        if not inside or place.parts[0] in (RESULTS.name, WORK_FOLDER.name):
            place = Path(_RELOCATED, str(number), path.name)
        members[place.as_posix()] = data
        if place.as_posix() != name:
            relocations[name] = place.as_posix()
    if (templates := request.loaded.study.memo.templates) and not request.loaded.attachments.templates:
        members[f"{portable(templates).rstrip('/')}/.keep"] = b""
    return members, relocations


def build_archive(request: Request) -> bytes:
    """Of a study whose results are up to date. The same study always gives the same bytes."""
    folder = request.folder
    inputs, relocations = archived_inputs(request)
    inputs |= {
        f"{RESULTS}/{name}": (folder / RESULTS / name).read_bytes() for name in (*Manifest.of(folder).files, MANIFEST)
    }
    index = {
        "format": ARCHIVE_FORMAT,
        "title": request.loaded.study.study.title,
        "aep_dossier": __version__,
        "python": platform.python_version(),
        "relocations": relocations,
    }
    members = {
        "README.txt": (TEMPLATES / "archive-readme.txt").read_bytes(),
        INDEX: readable_json(index),
        "requirements.txt": _installed(),
        **{ARCHIVED_STUDY + name: data for name, data in inputs.items()},
        **{ARCHIVED_CONFIG + name: data for name, data in config_files().items()},
    }
    members[CHECKSUMS] = "".join(f"{checksum(members[name])}  {name}\n" for name in sorted(members)).encode()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as package:
        for name in sorted(members):
            entry = zipfile.ZipInfo(name, _EPOCH)
            entry.external_attr = 0o644 << 16
            package.writestr(entry, members[name], zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
