"""A calculation, written once in templates/calculations.yaml, as a formula and as a worked line."""

import ast
import re
import unicodedata
from collections.abc import Callable
from functools import cache
from typing import Any

from aep_steps.project.bundle import TEMPLATES, read_own_yaml

_CALL = re.compile(r"\{=(\w+)\}")
_NAMED = re.compile(r"\{\$(\w+)\}")
# A sentence is plain text until its part is filled, so private characters stand for <sub> and <sup> meanwhile.
_LOW, _HIGH, _LEVEL = "\ue000", "\ue001", "\ue002"
_SCRIPT = re.compile(f"([{_LOW}{_HIGH}])([^<>{_LEVEL}]*){_LEVEL}")
_BRACES = re.compile(r"(\{[^{}]*\})")
_CONSTANTS = {"g": "9.81", "π": "π"}
_RANKS = {ast.Add: 1, ast.Sub: 1, ast.Mult: 2, ast.Div: 2, ast.Pow: 3}
_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/"}
_ATOM = 4
_SYMBOL = re.compile(r"\\mathrm\{\w+\}|(\\Delta H|NPSH|TH|BI|Re|\\[a-zA-Z]+|[A-Za-z])(?:_(\{[^{}]*\}|\w))?(\^\{\*\})?")
Written = tuple[str, int]  # with how tightly it binds


@cache
def _calculations() -> dict[str, dict[str, Any]]:
    return dict(read_own_yaml(TEMPLATES / "calculations.yaml"))


def _sides(name: str) -> tuple[str, ast.expr]:
    result, _, expression = _calculations()[name]["is"].rpartition("=")
    return result.strip(), ast.parse(expression.strip(), mode="eval").body


def _latex_name(name: str) -> str:
    def letter(found: re.Match[str]) -> str:
        *_, case, _, word = unicodedata.name(found[0]).split()
        return f"\\{word.capitalize() if case == 'CAPITAL' else word.lower()} "

    stem, _, index = name.partition("_")
    return re.sub(r"[Α-ω]", letter, stem).rstrip() + (f"_{{{index}}}" if index else "")


def _held(written: Written, rank: int, brackets: tuple[str, str] = ("(", ")")) -> str:
    return written[0] if written[1] >= rank else written[0].join(brackets)


def _latex(node: ast.expr) -> Written:
    if isinstance(node, ast.Call):
        inner = _latex(node.args[0])[0]
        return (
            rf"\sqrt{{{inner}}}" if ast.unparse(node.func) == "sqrt" else rf"\{ast.unparse(node.func)} {inner}"
        ), _ATOM
    if not isinstance(node, ast.BinOp):
        return _latex_name(ast.unparse(node)), _ATOM
    left, right, rank = _latex(node.left), _latex(node.right), _RANKS[type(node.op)]
    tall = (r"\left(", r"\right)")
    if isinstance(node.op, ast.Div):
        return rf"\frac{{{left[0]}}}{{{right[0]}}}", rank
    if isinstance(node.op, ast.Pow):
        return f"{_held(left, _ATOM, tall)}^{{{ast.unparse(node.right).replace(' ', '')}}}", rank
    sign = {ast.Add: " + ", ast.Sub: " - ", ast.Mult: r"\,"}[type(node.op)]
    return f"{_held(left, rank, tall)}{sign}{_held(right, 2, tall)}", rank


def _substituted(node: ast.expr, value: Callable[[str], Written]) -> Written:
    if isinstance(node, ast.Call):
        return f"{ast.unparse(node.func).replace('sqrt', '√')}({_substituted(node.args[0], value)[0]})", _ATOM
    if not isinstance(node, ast.BinOp):
        return value(ast.unparse(node))
    left, right, rank = _substituted(node.left, value), _substituted(node.right, value), _RANKS[type(node.op)]
    if isinstance(node.op, ast.Pow):
        return _held(left, _ATOM) + ("²" if right[0] == "2" else f"{_HIGH}{right[0].replace(' ', '')}{_LEVEL}"), rank
    tighter = isinstance(node.op, ast.Sub | ast.Div)
    return f"{_held(left, rank)} {_SIGNS[type(node.op)]} {_held(right, rank + tighter)}", rank


def law(name: str) -> str:
    """The formula, in LaTeX."""
    result, expression = _sides(name)
    return f"{_latex_name(result)} = {_latex(expression)[0]}"


def _indexed(symbol: str) -> str:
    stem, _, index = symbol.partition("_")
    return f"{stem}{_LOW}{index}{_LEVEL}" if index else stem


def with_scripts(html: str) -> str:
    return _SCRIPT.sub(lambda found: "<{0}>{1}</{0}>".format("sub" if found[1] == _LOW else "sup", found[2]), html)


def _worked(name: str, language: str) -> str:
    """Its figures are still placeholders."""
    given, (result, expression) = _calculations()[name], _sides(name)

    def value(symbol: str) -> Written:
        text = given["with"].get(symbol) or _CONSTANTS.get(symbol) or symbol
        if "{" not in text and symbol in given["with"]:
            text = f"{{{text}}}"
        text = re.sub(r"\^(\d+)", rf"{_HIGH}\1{_LEVEL}", text)
        return text, 2 if re.search("[×/]", _BRACES.sub("", text)) else _ATOM

    line = f"{_substituted(expression, value)[0]} = {{{given['gives']}}}"
    pieces = _BRACES.split(f"{_indexed(result)} = {line}" if result else line)
    return "".join(each.replace(".", ",") if language == "fr" and each[:1] != "{" else each for each in pieces)


@cache
def with_calculations(sentence: str, language: str) -> str:
    """Each `{=name}` becomes that calculation's worked line, and each `{$V_b}` that symbol."""
    sentence = _NAMED.sub(lambda found: _indexed(found[1]), sentence)
    return _CALL.sub(lambda found: _worked(found[1], language), sentence)


def symbols_in(latex: str) -> list[str]:
    """As they are named in templates/text/symbols.yaml: "ΔH", "H_g", "η"."""
    found = []
    for stem, index, star in (each.groups("") for each in _SYMBOL.finditer(latex) if each[1]):
        if stem.startswith("\\"):
            word, _, rest = stem[1:].replace("var", "").partition(" ")
            try:
                stem = unicodedata.lookup(f"GREEK {'CAPITAL' if word[0].isupper() else 'SMALL'} LETTER {word}") + rest
            except KeyError:  # an operator
                continue
        index = re.sub(r"[{}]", "", index).replace("^3", "³")
        found.append(stem + (f"_{index}" if index else "") + ("*" if star else ""))
    return list(dict.fromkeys(found))
