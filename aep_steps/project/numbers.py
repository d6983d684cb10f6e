"""Numbers as people write them: `1 234,5`, `1,234.5`, `2,5 %`, `3 km`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

_SPACES = r"\s'’"
_NUMBER = re.compile(rf"([-+]?)\s*(\d[\d.,{_SPACES}]*|[.,]\d+)([eE][-+]?\d+)?\s*(.*)", re.DOTALL)
_TWO_READINGS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_PLAIN_SIGNS = str.maketrans("−–‑٫٬", "---. ")


class NumberError(ValueError):
    pass


def _split(text: str) -> tuple[str, str, str, str] | None:
    match = _NUMBER.fullmatch(text.translate(_PLAIN_SIGNS).strip().removeprefix("'"))
    return None if match is None else (match[1], match[2].strip(), match[3] or "", match[4])


def _evident_mark(digits: str) -> str | None:
    """The decimal mark that this number alone shows, if any."""
    marks = re.findall(r"[.,]", digits)
    if not marks or _TWO_READINGS.fullmatch(digits):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    return str(marks[-1])


@dataclass(frozen=True)
class Notation:
    """What `1,234` and `1.234` mean in one file: the decimal mark to read each with, or None where nothing tells."""

    of_comma: str | None = None
    of_point: str | None = "."

    @classmethod
    def of(cls, texts: Iterable[str], typed: bool = False, semicolons: bool = False) -> "Notation":
        """`typed` is for project.yaml, where a decimal point does not prove that a comma sets off thousands."""
        numbers = [parts[1] for text in texts if (parts := _split(text.lstrip("<>≤≥= ")))]
        marks = {_evident_mark(digits) for digits in numbers} - {None}
        if typed:
            return cls("," if "," in marks else None, ".")
        grouped_by_points = any("." in digits and _evident_mark(digits) == "," for digits in numbers)
        if marks == {","}:
            return cls(",", "," if grouped_by_points else None)
        if marks == {"."}:
            return cls(None if semicolons else ".", ".")
        return cls(None, None if marks or semicolons else ".")


def parse_number(text: str, notation: Notation) -> tuple[float, str]:
    """The value, and whatever follows it, such as a unit."""
    parts = _split(text)
    if parts is None:
        raise NumberError(f'"{text}" is not a number. Write digits, as in 12.5 or 12,5.')
    sign, digits, exponent, rest = parts
    mark = _evident_mark(digits) or "."
    if _TWO_READINGS.fullmatch(digits) and exponent:
        mark = digits[-4]
    elif _TWO_READINGS.fullmatch(digits):
        settled = notation.of_comma if "," in digits else notation.of_point
        if settled is None:
            whole, fraction = digits[:-4], digits[-3:]
            raise NumberError(
                f'"{digits}" has two readings, and the rest of the file does not settle it. '
                f"Write {whole}{fraction} if it is a whole number, or {digits}0 if it has decimals."
            )
        mark = settled
    whole, _, fraction = digits.partition(mark)
    groups = re.split(rf"[.,{_SPACES}]", whole)
    if (len(groups) > 1 and not (0 < len(groups[0]) <= 3 and all(len(group) == 3 for group in groups[1:]))) or (
        fraction and not fraction.isdecimal()
    ):
        raise NumberError(f'"{text}" is not one number. Write it as in 1234.5 or 1 234,5.')
    return float(f"{sign}{''.join(groups) or 0}.{fraction or 0}{exponent}"), rest.strip()
