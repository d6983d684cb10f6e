"""What python-docx has no call for: fields, bookmarks, links, shading and equations."""

import io
import re
import zipfile
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from latex2mathml.converter import convert as to_mathml
from mathml2omml import convert as to_omml


def element(tag: str, *children: Any, **attributes: object) -> Any:
    made = OxmlElement(f"w:{tag}", {qn(f"w:{key}"): str(value) for key, value in attributes.items()})
    made.extend(children)
    return made


def field_mark(paragraph: Any, kind: str) -> None:
    paragraph.add_run()._r.append(element("fldChar", fldCharType=kind))


def open_field(paragraph: Any, code: str) -> None:
    field_mark(paragraph, "begin")
    instruction = element("instrText")
    instruction.text = f" {code} "
    instruction.set(qn("xml:space"), "preserve")
    paragraph.add_run()._r.append(instruction)
    field_mark(paragraph, "separate")


def add_field(paragraph: Any, code: str, shown: str) -> None:
    open_field(paragraph, code)
    paragraph.add_run(shown)
    field_mark(paragraph, "end")


def bookmark(paragraph: Any, name: str, rank: int) -> None:
    paragraph._p.insert(1, element("bookmarkStart", id=rank, name=name))
    paragraph._p.append(element("bookmarkEnd", id=rank))


def link(paragraph: Any, runs: list[Any], address: str) -> None:
    made = element("hyperlink", *(run._r for run in runs))
    made.set(qn("r:id"), paragraph.part.relate_to(address, RELATIONSHIP_TYPE.HYPERLINK, is_external=True))
    paragraph._p.append(made)


def link_inside(paragraph: Any, runs: list[Any], name: str) -> None:
    paragraph._p.append(element("hyperlink", *(run._r for run in runs), anchor=name))


def shading(colour: str) -> Any:
    return element("shd", val="clear", color="auto", fill=colour)


def equation(latex: str, language: str) -> Any:
    # Word's sum takes an operand, which a printed formula leaves to the reader: the bare sign is kept.
    # LibreOffice reads a bare star as a product that lacks its operands.
    mathml = to_mathml(latex.replace(r"\sum", r"\Sigma ").replace("^{*}", r"^{\text{*}}"))
    if language == "fr":
        mathml = re.sub(r"(<mn>\d+)\.(\d+</mn>)", r"\1,\2", mathml)
    omml = to_omml(mathml).replace("<m:oMath>", f"<m:oMath {nsdecls('m', 'w')}>", 1)
    # A square root needs its empty degree, which the converter leaves out.
    return parse_xml(omml.replace("<m:rad><m:e>", '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>'))


def saved(document: Any) -> bytes:
    """With no clock in the package."""
    first, second = io.BytesIO(), io.BytesIO()
    document.save(first)
    with zipfile.ZipFile(first) as source, zipfile.ZipFile(second, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return second.getvalue()
