"""results/tender.xlsx: the price schedule and the bill, priced and blank. Bidders get the blank sheets alone."""

import io
from math import fsum
from typing import Any

import xlsxwriter
from num2words import num2words

from aep_steps.core.results import Exports
from aep_steps.dossier.results import Dossier
from aep_steps.estimate.results import EstimateResult
from aep_steps.report.briefs import TenderBrief
from aep_steps.report.outline.items import Lots, numbered_lots, total_key
from aep_steps.report.words import Words
from aep_steps.report.workbooks.tables import CREATED

_FIRST_ROW = 4
_CHARACTERS_A_LINE = 62


def in_words(amount: float, words: Words) -> str:
    whole, hundredths = divmod(round(abs(amount) * 100), 100)
    key, spelled = f"money.{words.currency.upper()}", num2words(whole, lang=words.language)
    name = words(key, count=whole) if words.has(key) else words.currency
    if name and words.language == "fr" and whole and not whole % 10**6:
        name = f"d’{name}" if name[0].lower() in "aeiou" else f"de {name}"
    text = f"{words('money.minus') if amount < 0 else ''} {spelled} {name}".strip()
    if hundredths:
        fraction = "money.hundredths" if words.has(key) else "money.fraction"
        text += " " + words(fraction, spelled=num2words(hundredths, lang=words.language), count=hundredths)
    return text[0].upper() + text[1:]


class _Tender:
    """Texts go through `write_string`, so that none is ever a formula."""

    def __init__(self, book: Any, study: TenderBrief, estimate: EstimateResult, lots: Lots, words: Words) -> None:
        self.book, self.study, self.estimate, self.lots, self.words = book, study, estimate, lots, words
        cell, money = (
            {"border": 1, "border_color": "#B8C0C8", "valign": "top", "text_wrap": True},
            {"num_format": "#,##0.00"},
        )
        self.text, self.number = book.add_format(cell), book.add_format(cell | money)
        self.bold, self.sum = book.add_format(cell | {"bold": True}), book.add_format(cell | money | {"bold": True})
        self.band = book.add_format({"bold": True, "bg_color": "#EEF2F6"})
        self.heading = book.add_format(cell | {"bold": True, "bg_color": study.colour, "font_color": "white"})
        self.title = book.add_format({"bold": True, "font_size": 13})

    def _sheet(self, kind: str, priced: bool, columns: dict[str, int]) -> Any:
        words = self.words
        sheet = self.book.add_worksheet(words(f"tender.{kind}.{'tab' if priced else 'blank_tab'}"))
        sheet.write_string(0, 0, words(f"tender.{kind}"), self.title)
        sheet.write_string(1, 0, self.study.title)
        remarks = [self.study.notice, words("tender.indicative") if self._is_indicative() else None] if priced else []
        sheet.write_string(2, 0, " ".join(filter(None, remarks)))
        for index, (name, width) in enumerate(columns.items()):
            unit = f" ({words.currency})" if words.currency and name in ("unit_price", "amount") else ""
            sheet.write_string(_FIRST_ROW - 1, index, words(f"tender.column.{name}") + unit, self.heading)
            sheet.set_column(index, index, width)
        sheet.set_row(_FIRST_ROW - 1, 32)
        sheet.freeze_panes(_FIRST_ROW, 0)
        sheet.repeat_rows(_FIRST_ROW - 1)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        return sheet

    def _is_indicative(self) -> bool:
        return any(item.pricing == "indicative" for item in self.estimate.items)

    def _texts(self, sheet: Any, row: int, *texts: str, style: Any = None) -> None:
        for index, text in enumerate(texts):
            sheet.write_string(row, index, text.replace("\u200e", ""), style or self.text)

    def schedule(self, priced: bool) -> dict[str, str]:
        """Gives the cell of each price."""
        sheet = self._sheet(
            "schedule", priced, {"number": 7, "designation": 66, "unit": 8, "unit_price": 15, "in_words": 40}
        )
        row, cells = _FIRST_ROW, {}
        for rank, (lot, lines) in enumerate(self.lots.items(), 1):
            self._texts(sheet, row, str(rank), lot, "", "", "", style=self.band)
            for price in dict.fromkeys(price for price, _ in lines):
                row += 1
                described = f"{price.designation}\n{price.specification}".strip()
                value = price.unit_price if priced else None
                self._texts(
                    sheet,
                    row,
                    price.number,
                    described,
                    price.unit,
                    "",
                    "" if value is None else in_words(value, self.words),
                )
                sheet.write(row, 3, value, self.number)
                sheet.set_row(
                    row, 15 * max(2, sum(1 + len(line) // _CHARACTERS_A_LINE for line in described.split("\n")))
                )
                cells[price.number] = f"'{sheet.name}'!D{row + 1}"
            row += 1
        return cells

    def _total(self, sheet: Any, row: int, label: str, formula: str, value: float) -> str:
        self._texts(sheet, row, "", label, "", "", "", "", style=self.bold)
        sheet.write_formula(row, 6, formula, self.sum, value)
        return f"G{row + 1}"

    def bill(self, priced: bool, cells: dict[str, str]) -> None:
        words, estimate, row, subtotals = self.words, self.estimate, _FIRST_ROW, []
        columns = {
            "number": 7,
            "designation": 50,
            "work": 16,
            "unit": 8,
            "quantity": 12,
            "unit_price": 14,
            "amount": 17,
        }
        sheet = self._sheet("bill", priced, columns)
        for rank, (lot, lines) in enumerate(self.lots.items(), 1):
            self._texts(sheet, row, str(rank), lot, *[""] * 5, style=self.band)
            first = row + 2
            for price, item in lines:
                row, cell, known = row + 1, cells[price.number], priced and item.amount is not None
                self._texts(
                    sheet,
                    row,
                    price.number,
                    price.designation,
                    " ".join(
                        map(
                            str,
                            filter(
                                None,
                                [item.subject or (item.use == "irrigation" and words("use.irrigation")), item.year],
                            ),
                        )
                    ),
                    price.unit,
                )
                sheet.write_number(row, 4, item.quantity, self.number)
                sheet.write_formula(row, 5, f'=IF({cell}="","",{cell})', self.number, item.unit_price if known else "")
                amount = f'=IF(F{row + 1}="","",ROUND(E{row + 1}*F{row + 1},2))'
                sheet.write_formula(row, 6, amount, self.number, item.amount if known else "")
            total = round(fsum(item.amount or 0 for _, item in lines), 2) if priced else 0.0
            subtotals.append(
                self._total(sheet, row + 1, words("tender.subtotal", lot=lot), f"=SUM(G{first}:G{row + 1})", total)
            )
            row += 2
        lots = self._total(
            sheet,
            row + 1,
            words("estimate.line.subtotal"),
            "=" + ("+".join(subtotals) or "0"),
            estimate.subtotal if priced else 0.0,
        )
        added, row = [lots], row + 1
        for name in ("contingency", "tax"):
            row += 1
            formula = f"=ROUND(({'+'.join(added)})*F{row + 1}/100,2)"
            total = getattr(estimate, name) if priced else 0.0
            added.append(self._total(sheet, row, words(f"tender.{name}"), formula, total))
            sheet.write_number(row, 5, getattr(self.study, f"{name}_pct"), self.number)
        label = words(f"estimate.line.{total_key(estimate) if priced else 'total'}")
        self._total(sheet, row + 1, label, "=" + "+".join(added), estimate.total if priced else 0.0)


def _workbook(
    study: TenderBrief, estimate: EstimateResult, lots: Lots, words: Words, copies: tuple[bool, ...]
) -> bytes:
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": CREATED})
        tender = _Tender(book, study, estimate, lots, words)
        for priced in copies:
            tender.bill(priced, tender.schedule(priced))
    return buffer.getvalue()


def write_tender(study: TenderBrief, dossier: Dossier) -> Exports:
    estimate, words = dossier.estimate, Words(study.language, study.currency)
    if estimate is None:
        return Exports.of({})
    lots = numbered_lots(dossier, estimate, words)
    copies = {"tender.xlsx": (True, False), "tender-blank.xlsx": (False,)}
    return Exports.of({name: _workbook(study, estimate, lots, words, each) for name, each in copies.items()})
