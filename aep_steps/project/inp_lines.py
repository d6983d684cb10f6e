"""The lines of an EPANET model, rewritten so that EPANET 2.3 reads what 2.2 does. Each keeps its number."""

import re
from collections.abc import Iterator

_FREE_TEXT_SECTIONS = (b"[TITLE", b"[LABELS", b"[BACKDROP")
# These options would have EPANET read or write another file.
_FILE_OPTIONS = {b"[OPTIONS": (b"HYDR", b"MAP", b"VERI"), b"[REPORT": (b"FILE",)}
_NODE_SECTIONS = (b"[JUNC", b"[RESE", b"[TANK")
_LINK_SECTIONS = (b"[PIPE", b"[PUMP", b"[VALV")
_QUOTED = re.compile(rb'(?<!\S)"([^"]*)"')
_NUMBER = re.compile(rb"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def sections(lines: list[bytes]) -> Iterator[tuple[int, bytes, list[bytes]]]:
    """The index, the section and the words of each line of data."""
    section = b""
    for number, line in enumerate(lines):
        words = line.split(b";")[0].split()
        if words and words[0].startswith(b"["):
            section = words[0].upper()
            if section.startswith(b"[END"):
                return
        elif words and not section.startswith(_FREE_TEXT_SECTIONS):
            yield number, section, words


def drop_other_files(lines: list[bytes]) -> None:
    for number, section, words in sections(lines):
        first = words[0].upper()
        if any(section.startswith(key) and first.startswith(bad) for key, bad in _FILE_OPTIONS.items()):
            lines[number] = b""


def unquote(lines: list[bytes]) -> dict[bytes, bytes]:
    """EPANET reads past the end of a line that holds quotes. Gives the name that each new identifier stands for."""
    quoted = [number for number, _, words in sections(lines) if any(word.startswith(b'"') for word in words)]
    taken = {word for _, _, words in sections(lines) for word in words} if quoted else set()
    aliases: dict[bytes, bytes] = {}

    def plain(found: re.Match[bytes]) -> bytes:
        name = found[1]
        if len(name.split()) > 1 and name not in aliases:
            alias = b"_".join(name.split())
            aliases[name] = alias if alias not in taken else b"aep_quoted_%d" % len(aliases)
            taken.add(aliases[name])
        return aliases.get(name, name)

    for number in quoted:
        data, mark, comment = lines[number].partition(b";")
        lines[number] = re.sub(rb'(?<!\S)"+', b"", _QUOTED.sub(plain, data)) + mark + comment
    return {alias: name for name, alias in aliases.items()}


def drop_stale_marks(lines: list[bytes]) -> None:
    """The tags and places of objects that were deleted have no bearing on the hydraulics."""
    rows = list(sections(lines))
    nodes = {words[0] for _, section, words in rows if section.startswith(_NODE_SECTIONS)}
    links = {words[0] for _, section, words in rows if section.startswith(_LINK_SECTIONS)}
    for number, section, words in rows:
        if section.startswith(b"[TAGS"):
            known = {b"NODE": nodes, b"LINK": links}.get(words[0].upper(), set())
            stale = len(words) < 3 or words[1] not in known
        else:
            stale = (section.startswith(b"[COOR") and words[0] not in nodes) or (
                section.startswith(b"[VERT") and words[0] not in links
            )
        if stale:
            lines[number] = b""


def modernise_pumps(lines: list[bytes]) -> None:
    """EPANET 1 gave a pump's power, its head and flow, or its shut-off head and two such points, on its own line."""
    curves = []
    for number, section, words in list(sections(lines)):
        values, name = words[3:], b"aep_curve_%d" % (number + 1)
        if section.startswith(b"[PUMP") and values and all(map(_NUMBER.fullmatch, values)):
            if len(values) == 1:
                lines[number] = b" ".join([*words[:3], b"POWER", *values])
            elif len(values) in (2, 5, 6):
                pairs = values if len(values) == 2 else [values[0], b"0", *values[1:5]]
                curves += [b" ".join([name, flow, head]) for head, flow in zip(pairs[::2], pairs[1::2], strict=True)]
                lines[number] = b" ".join([*words[:3], b"HEAD", name])
    if curves:
        end = next((n for n, line in enumerate(lines) if line.strip().upper().startswith(b"[END")), len(lines))
        lines[end:end] = [b"[CURVES]", *curves]
