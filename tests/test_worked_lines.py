"""Each worked line of the memo follows from the numbers printed on it."""

import html
import math
import re

import pytest
from support import FAULTS, html_of, one_main, served

from aep_steps.project.bundle import EXAMPLES
from aep_steps.report.words import LANGUAGES

NUMBER = r"\d+(?:\.\d+)?"
EQUATION = re.compile(rf"((?:[-+*/()√π²^%° ]|sin|{NUMBER})+) = (-?{NUMBER})( ?%)?")


def plain(line, language):
    line = re.sub(r"<sub>.*?</sub>", "", re.sub(r"<sup>(.*?)</sup>", r"^(\1)", line))
    line = html.unescape(line).replace("−", "-").replace("×", "*")
    line = re.sub(r"(?<=\d),(?=\d{3})" if language == "en" else r"(?<=\d)\xa0(?=\d{3})", "", line)
    return re.sub(r"(?<=\d),(?=\d)", ".", line).replace("\xa0", " ")


def value(expression, nudged=None):
    """With one of its decimal numbers moved by half a unit of its last digit."""
    numbers = list(re.finditer(NUMBER, expression))
    if nudged is not None:
        found = numbers[nudged]
        half = 0.5 * 10 ** -len(found[0].partition(".")[2]) if "." in found[0] or float(found[0]) > 1000 else 0
        expression = f"{expression[: found.start()]}{float(found[0]) + half:.9f}{expression[found.end() :]}"
    expression = re.sub(rf"({NUMBER}) ?%", r"(\1 / 100)", expression)
    for sign, meaning in (
        ("²", "**2"),
        ("^", "**"),
        ("√", "math.sqrt"),
        ("π", "math.pi"),
        ("°", "* math.pi / 180"),
        ("sin", "math.sin"),
    ):
        expression = expression.replace(sign, meaning)
    return eval(expression, {"math": math})


def equations(study, language):
    blocks = re.findall(r'<div class="worked">(.*?)</div>', html_of(study, language=language)[1], re.S)
    for line in (plain(each, language) for block in blocks for each in re.findall(r"<p>(.*?)</p>", block, re.S)):
        found = [each for each in EQUATION.finditer(line) if re.search(r"\d.*[-+*/].*\d", each[1])]
        # No line may do arithmetic that this reading passes over.
        assert found or not re.search(r"[\d)] [+*/-] [\d(].*=", line), line
        yield from found


STUDIES = {
    **{name: EXAMPLES / name for name in ("oued-zitoun", "bechar", "ain-bessam", "village-solaire")},
    "staged": FAULTS.parent / "cases" / "staged-main",
    **{name: FAULTS / name for name in ("imposed-dn-and-vessel", "borehole-alone", "steel-or-hdpe")},
    "small": served(one_main(flow_lps=None, suction_loss_m=1.5), people=350),
}


@pytest.mark.parametrize(("name", "language"), [("oued-zitoun", LANGUAGES[0]), *((name, "en") for name in STUDIES)])
def test_each_line_gives_its_printed_result(name, language):
    found = list(equations(STUDIES[name], language))
    assert len(found) >= 10
    for equation in found:
        expression, printed, scale = equation[1].strip(), equation[2], 100 if equation[3] else 1
        exact = value(expression)
        rounding = sum(abs(value(expression, index) - exact) for index in range(len(re.findall(NUMBER, expression))))
        last_digit = 10 ** -len(printed.partition(".")[2])
        # Within what the printed digits allow, and never so loosely that the line proves nothing.
        allowed = 0.5 * last_digit + min(scale * rounding, last_digit + 0.005 * abs(float(printed)))
        assert scale * exact == pytest.approx(float(printed), abs=allowed * 1.001), equation[0]
