"""Open a user's EPANET model with EPANET itself, and explain a refusal."""

import codecs
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from epanet import toolkit

from aep_steps.project import inp_lines
from aep_steps.project.errors import InputError
from aep_steps.project.text import decode, wide_encoding

_SHOWN_ERRORS = 10
_DECIMAL_COMMA = re.compile(rb"[-+]?\d+,\d+")
# Checked once the model is open, so that a stray node is reported as cut off instead of being refused.
_UNLINKED_NODE_ERRORS = ("Error 233", "Error 234")
_REMEDIES = {
    "201 213": "Compare the line with the format of its section in the EPANET manual.",
    "202 208 209 211": "Write a number there, within the range that EPANET allows.",
    "203 204 205 206 212 216": "Correct that name, or add the object that it names.",
    "215": "Give each object its own identifier.",
    "219 220": "Put a short pipe between this valve and the tank or valve that it touches.",
    "225": "Put the tank's levels in order: lowest, initial, highest.",
    "226 227 230": "Give the pump HEAD and a curve whose head falls as its flow rises, or POWER and a value.",
    "252": "Write an identifier of at most 31 characters, with no space or semicolon.",
    "299": "Remove that section, or correct its name.",
}
_ANY_REMEDY = "Correct it in EPANET, and export the model again."


@dataclass(frozen=True)
class InpFile:
    name: str
    data: bytes  # as EPANET reads it, line for line
    encoding: str
    aliases: tuple[tuple[bytes, bytes], ...] = ()  # identifiers that stand for names with spaces

    def text(self, identifier: str) -> str:
        """An identifier from the toolkit, which takes every byte for UTF-8, as the user wrote it."""
        raw = identifier.encode("utf-8", "surrogateescape")
        return self._quoted.get(raw, raw).decode(self.encoding, "replace")

    @cached_property
    def _quoted(self) -> dict[bytes, bytes]:
        return dict(self.aliases)

    def states(self, option: bytes) -> bool:
        """Whether the model gives this option, instead of leaving it to EPANET's default."""
        rows = inp_lines.sections(self.data.split(b"\n"))
        return any(section.startswith(b"[OPTI") and words[0].upper().startswith(option) for _, section, words in rows)


def read_inp(name: str, raw: bytes, declared_encoding: str | None = None) -> InpFile:
    if name.lower().endswith(".net") or b"<EPANET2>" in raw[:32]:
        raise InputError(
            f"{name}: this is a binary .net project, not a text model. In EPANET choose File > Export > Network, "
            "and name the .inp that it writes."
        )
    if wide_encoding(raw):
        raw = decode(name, raw, declared_encoding).encode()
    lines = raw.removeprefix(codecs.BOM_UTF8).replace(b"\0", b"").replace(b"\x1a", b"").splitlines()
    aliases = tuple(inp_lines.unquote(lines).items())
    inp_lines.drop_other_files(lines)
    inp_lines.drop_stale_marks(lines)
    inp_lines.modernise_pumps(lines)
    data = b"\n".join(lines) + b"\n"
    try:
        data.decode()
    except UnicodeDecodeError:
        return InpFile(name, data, declared_encoding or "cp1252", aliases)
    return InpFile(name, data, "utf-8", aliases)


def _refusals(file: InpFile, report: bytes) -> list[str]:
    """EPANET's errors. It quotes the faulty line under each, and that gives the line's number."""
    written = [" ".join(line.split(";")[0].split()) for line in file.data.decode(file.encoding, "replace").split("\n")]
    numbers = {line: number for number, line in enumerate(written, 1)}
    lines = [" ".join(line.split()) for line in report.decode(file.encoding, "replace").split("\n")]
    found = []
    for line, below in zip(lines, [*lines[1:], ""], strict=True):
        error, quoted = line.removeprefix("Input ").rstrip(":"), below.split(";")[0].strip()
        if error.startswith("Error ") and not error.startswith(("Error 200", *_UNLINKED_NODE_ERRORS)):
            remedy = next((text for codes, text in _REMEDIES.items() if error[6:9] in codes.split()), _ANY_REMEDY)
            if quoted and quoted in numbers:
                rule = f"RULE {error.rpartition(' of Rule ')[2]}".upper()
                start = next((index for index, each in enumerate(written) if each.upper() == rule), None)
                number = written.index(quoted, start) + 1 if start and quoted in written[start:] else numbers[quoted]
                found.append(f'{file.name}, line {number}: EPANET says "{error}": {quoted}. {remedy}')
            else:
                found.append(f'{file.name}: EPANET says "{error}". {remedy}')
    return found


def _decimal_commas(file: InpFile, identifiers: set[bytes]) -> list[str]:
    """EPANET refuses most of them, but reads "1,5" in an option as 1."""
    for number, section, words in inp_lines.sections(file.data.split(b"\n")):
        for word in words[1:]:
            if _DECIMAL_COMMA.fullmatch(word) and word not in identifiers and not section.startswith(b"[TAGS"):
                return [
                    f'{file.name}, line {number + 1}: "{word.decode()}" has a decimal comma, which EPANET cannot '
                    "read. Write the file's numbers with a decimal point."
                ]
    return []


@contextmanager
def opened(file: InpFile) -> Iterator[tuple[Any, Path]]:
    """The toolkit's project, and a scratch folder that goes when it closes."""
    with tempfile.TemporaryDirectory(prefix="aep-") as scratch:
        folder = Path(scratch)
        (folder / "model.inp").write_bytes(file.data)
        project = toolkit.createproject()
        try:
            try:
                toolkit.open(project, str(folder / "model.inp"), str(folder / "model.rpt"), "")
            except Exception as error:  # the toolkit raises nothing narrower
                with suppress(Exception):
                    toolkit.close(project)
                errors = _refusals(file, (folder / "model.rpt").read_bytes()) or [
                    f'{file.name}: EPANET says "{error}".'
                ]
                raise InputError(*_decimal_commas(file, set()), *errors[:_SHOWN_ERRORS]) from None
            yield project, folder
        finally:
            toolkit.deleteproject(project)


def inspect(file: InpFile) -> dict[str, list[str]]:
    """The model's pipes, each with the junctions that end it. Raises InputError where EPANET could not solve it."""
    with opened(file) as (project, folder):
        links = range(1, toolkit.getcount(project, toolkit.LINKCOUNT) + 1)
        nodes = range(1, toolkit.getcount(project, toolkit.NODECOUNT) + 1)
        if not links or not toolkit.getcount(project, toolkit.TANKCOUNT):
            lacking = "no tank and no reservoir" if links else "no pipe"
            raise InputError(f"{file.name}: the model has {lacking}. Export the whole network from EPANET as an .inp.")
        names = [toolkit.getlinkid(project, link) for link in links] + [toolkit.getnodeid(project, n) for n in nodes]
        if commas := _decimal_commas(file, {name.encode("utf-8", "surrogateescape") for name in names}):
            raise InputError(*commas)
        try:
            toolkit.openH(project)
            toolkit.closeH(project)
        except Exception as error:
            toolkit.copyreport(project, str(folder / "copy.rpt"))
            errors = _refusals(file, (folder / "copy.rpt").read_bytes())
            if errors or not str(error).startswith(_UNLINKED_NODE_ERRORS):
                raise InputError(*errors[:_SHOWN_ERRORS] or [f'{file.name}: EPANET says "{error}".']) from None
        return {
            file.text(names[link - 1]): [
                file.text(names[len(links) + node - 1])
                for node in toolkit.getlinknodes(project, link)
                if toolkit.getnodetype(project, node) == toolkit.JUNCTION
            ]
            for link in links
            if toolkit.getlinktype(project, link) <= toolkit.PIPE
        }
