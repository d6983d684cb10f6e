"""Read project.yaml as plain text with line numbers: only the schema says what `1.70`, `01` or `NO` is."""

import re
from collections.abc import Iterator

import yaml

from aep_steps.project import limits
from aep_steps.project.errors import InputError
from aep_steps.project.numbers import Notation
from aep_steps.project.raw import Mapping, Raw, Scalar, Sequence

_NULLS = ("", "~", "null", "Null", "NULL")
# A word processor, or French typing, leaves hard spaces where YAML needs plain ones.
_HARD_SPACES = re.compile(r"(?m)^[ \xa0\u202f-]+|[\xa0\u202f]*[:,][\xa0\u202f]+|[\xa0\u202f]+:|[\xa0\u202f]+$")


class _Tree:
    def __init__(self, name: str, text: str) -> None:
        self.name, self.lines = name, text.split("\n")
        self.events: Iterator[yaml.Event] = yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        self.anchors: dict[str, tuple[Raw, int]] = {}
        self.values = self.aliases = 0
        self.scalars: list[Scalar] = []
        self.problems: list[str] = []

    def where(self, event: yaml.Event) -> str:
        return f"{self.name}, line {event.start_mark.line + 1 if event.start_mark else 1}"

    def node(self, event: yaml.Event, depth: int, in_flow: bool = False) -> Raw:
        where, before = self.where(event), self.values
        self.values += 1
        if depth > limits.YAML_DEPTH:
            raise InputError(f"{where}: nested more than {limits.YAML_DEPTH} deep. Check the brackets and the indents.")
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", where)
        tag = getattr(event, "tag", None)
        if tag and not tag.endswith((":str", ":int", ":float", ":bool", ":seq", ":map")):
            raise InputError(f'{where}: a value that starts with "!" is a YAML tag. Put it in quotes.')
        node: Raw
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, in_flow)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = self._until(yaml.SequenceEndEvent)
            node = Sequence([self.node(item, depth + 1, bool(event.flow_style)) for item in items], where)
        else:
            node = self._mapping(where, depth, bool(getattr(event, "flow_style", False)))
        if anchor := getattr(event, "anchor", None):
            self.anchors[anchor] = node, self.values - before
        return node

    def _until(self, end: type) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), end):
            yield event

    def _alias(self, anchor: str, where: str) -> Raw:
        if anchor not in self.anchors:
            raise InputError(f'{where}: "*{anchor}" refers to no earlier "&{anchor}". If it is text, put it in quotes.')
        node, size = self.anchors[anchor]
        self.aliases, self.values = self.aliases + 1, self.values + size
        if self.aliases > limits.YAML_ALIASES or self.values > limits.YAML_VALUES:
            raise InputError(
                f"{where}: over {limits.YAML_ALIASES} aliases, or {limits.YAML_VALUES} values once they are expanded. "
                "Put long lists in tables."
            )
        return node

    def _scalar(self, event: yaml.ScalarEvent, in_flow: bool) -> Scalar:
        mark, plain = event.start_mark, not event.style
        before = (
            self.lines[mark.line][max(0, mark.column - 2) : mark.column] if mark and mark.line < len(self.lines) else ""
        )
        scalar = Scalar(
            None if plain and event.value in _NULLS else event.value,
            self.where(event),
            after_bare_comma=in_flow and plain and bool(re.fullmatch(r"\d,\d", before + event.value[:1])),
        )
        self.scalars.append(scalar)
        return scalar

    def _mapping(self, where: str, depth: int, in_flow: bool) -> Mapping:
        mapping = Mapping({}, where)
        inherited: dict[str, Raw] = {}
        for event in self._until(yaml.MappingEndEvent):
            key, value = self.node(event, depth + 1, in_flow), self.node(next(self.events), depth + 1, in_flow)
            if not isinstance(key, Scalar):
                raise InputError(f"{key.where}: a key must be a name. Put text that starts with a bracket in quotes.")
            name = str(key.content or "").strip()
            if name == "<<":
                for parent in reversed(value.items if isinstance(value, Sequence) else [value]):
                    inherited |= parent.items if isinstance(parent, Mapping) else {name: parent}
            elif name in mapping.items and not key.after_bare_comma:
                first = mapping.keys[name].where.rpartition(", ")[2]
                self.problems.append(f'{key.where}: "{name}" is given twice (first on {first}). Keep one.')
            else:
                mapping.items[name], mapping.keys[name] = value, key
        mapping.items = inherited | mapping.items
        return mapping


def _syntax_error(name: str, lines: list[str], error: yaml.YAMLError) -> str:
    mark = getattr(error, "problem_mark", None)
    opened = getattr(error, "context_mark", None)
    context = getattr(error, "context", None) or ""
    if opened and any(word in context for word in ("flow", "quoted", "simple key")):
        mark = opened
    if mark is None:
        return f"{name}: it holds a control character. Retype the text, or save it as plain UTF-8 text."
    line = lines[min(mark.line, len(lines) - 1)]
    remedy = 'Check the indent, the space after each ":", and that brackets and quotes are closed.'
    if "\t" in line:
        remedy = "Indent with spaces, not tabs."
    elif "escape" in str(error) or "hexdecimal" in str(error):
        remedy = "Write a Windows path with / or inside single quotes."
    elif re.search(r": +> ?\d", line):
        remedy = 'Put a bound in quotes, as in ">100".'
    elif line.count(": ") > 1 and "{" not in line:
        remedy = 'Put a text that holds ": " in quotes.'
    problem = getattr(error, "problem", "not valid YAML")
    return f"{name}, line {mark.line + 1}: {problem}, in `{line.strip()[:80]}`. {remedy}"


def read_yaml(name: str, text: str) -> tuple[Raw, list[str]]:
    """The tree, and the keys given twice."""
    text = _HARD_SPACES.sub(lambda found: re.sub(r"[\xa0\u202f]", " ", found.group()), text)
    tree = _Tree(name, text)
    try:
        roots = [tree.node(event, 0) for event in tree.events if isinstance(event, yaml.NodeEvent)]
    except yaml.YAMLError as error:
        raise InputError(_syntax_error(name, tree.lines, error)) from None
    roots = [root for root in roots if not (isinstance(root, Scalar) and root.content is None)]
    if len(roots) > 1:
        raise InputError(f'{roots[1].where}: a second document starts here. Remove the "---" above it.')
    numbers = (str(scalar.content) for scalar in tree.scalars if re.fullmatch(r"[-\d\s.,%]+", str(scalar.content)))
    notation = Notation.of(numbers, typed=True)
    for scalar in tree.scalars:
        scalar.notation = notation
    return roots[0] if roots else Mapping({}, name), tree.problems
