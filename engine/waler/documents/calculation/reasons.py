"""Why a row or a branch was taken, in labels and values."""

from collections.abc import Iterator

from waler.base.numbers import show
from waler.documents.calculation.basis import Basis, amount_text
from waler.documents.render.maths import SIGNS, unit_text
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.printing import Reference, Voice, condition_words, term_text, with_unit
from waler.language.readings import Reading, reading_of
from waler.language.values import Numbers

_SIGNS = {**SIGNS, "degF": "°F", "degC": "°C", '"': ""}


def printed(text: str) -> str:
    """A cell of a table, as it is set in type."""
    for written, sign in _SIGNS.items():
        text = text.replace(written, sign)
    return text


def deciding(basis: Basis, test: t.Test) -> Iterator[t.SimpleTest]:
    """The simple tests that settle a condition, whether it holds or not."""
    truth = basis.truth(test)
    if isinstance(test, t.AllOf | t.AnyOf):
        if truth is isinstance(test, t.AnyOf):
            yield from deciding(basis, next(part for part in test.parts if basis.truth(part) is truth))
        else:
            yield from (each for part in test.parts for each in deciding(basis, part))
    elif isinstance(test, t.Not):
        yield from deciding(basis, test.part)
    elif isinstance(truth, bool) and not isinstance(test, t.Always):
        yield test


def statement(basis: Basis, test: t.SimpleTest, within: str) -> str:
    """What is so, about the subject of a simple test."""
    return "".join(condition_words(test, _Findings(basis, within), negated=basis.truth(test) is not True))


class _Findings(Voice[str]):
    """Conditions as this job meets them: each name with its value."""

    def __init__(self, basis: Basis, within: str) -> None:
        self._basis = basis
        self._within = within

    def comparison(self, left: t.Formula, comparator: t.Comparator, right: t.Formula) -> list[str]:
        return [printed(f"{self._side(left)} {comparator} {self._side(right)}")]

    def _side(self, side: t.Formula) -> str:
        """What is asked of a whole list is told as one figure."""
        term, basis = side.term, self._basis
        if isinstance(term, t.ListCall) and term.function in ("greatest", "least", "total", "count"):
            reading, figure = reading_of(term.args[0].term), basis.worked(side)
            if reading and not reading.in_unit and isinstance(figure, float):
                quantity, label = basis.read(reading)[1], _label(basis, reading, self._within)
                if term.function == "count":
                    return f"number of items in “{label}” ({show(figure)})"
                return f"{term.function} of “{label}” ({amount_text(basis.amount(figure, quantity))})"
        return term_text(term, self._valued)

    def _valued(self, term: Reference) -> str:
        if not (reading := reading_of(term)):
            assert isinstance(term, t.Item)
            whole, item = term_text(term.of, self._valued), self._basis.item
            return whole if item is None else f"{term.word} {item + 1} of {whole}"
        unit = f" in {unit_text(reading.unit)}" if reading.in_unit else ""
        return f"{_label(self._basis, reading, self._within)}{unit} ({_value(self._basis, reading)})"

    def choice(self, test: t.Is, negated: bool) -> str:
        return self.flag(test.subject, negated)

    def flag(self, subject: t.Name, negated: bool) -> str:
        return f"{self.named(subject)}: {self._basis.text(subject.key)}"

    def described(self, part: str, negated: bool) -> str:
        return f"{part.replace('_', ' ').replace('.', ' ')} {'not ' * negated}described"

    def given(self, subject: t.Name, negated: bool) -> str:
        return f"{self.named(subject)} {'not ' * negated}given"

    def named(self, subject: t.Name) -> str:
        return self._basis.label(subject.key, self._within)


def in_own_unit(base: float, term: t.InUnit) -> float:
    return round((base - term.offset) / term.factor, 11)


def _label(basis: Basis, reading: Reading, within: str) -> str:
    return basis.read(reading)[1].label if reading.field else basis.label(reading.name.key, within)


def _value(basis: Basis, reading: Reading) -> str:
    outcome, quantity = basis.read(reading)
    if isinstance(outcome, Numbers):
        if reading.in_unit:
            return f"[{', '.join(show(in_own_unit(each, reading.in_unit)) for each in outcome)}]"
        return basis.list_text(outcome, quantity)
    if isinstance(outcome, float) and reading.in_unit:
        return show(in_own_unit(outcome, reading.in_unit))
    if isinstance(outcome, float) and (reading.field or reading.one_item):
        return amount_text(basis.amount(outcome, quantity))
    return basis.text(reading.name.key)


def columns_tested(rows: p.Rows, row: int) -> Iterator[tuple[Reading, str]]:
    """Each column that a row of a table asks something of, with its cell."""
    for column, cell in zip(rows.columns, rows.rows[row].cells, strict=False):
        if not isinstance(column, p.Fixed) and cell != "any" and (reading := reading_of(column)):
            yield reading, cell


def row_taken(basis: Basis, key: str, within: str) -> str:
    """The row of a table that matched, or what chose the branch of an equation."""
    finding = basis.in_hand(key)
    rows = finding.rule.body if finding.rule else None
    if not isinstance(rows, p.Rows) or finding.row is None:
        return ""
    if rows.columns:
        return "; ".join(_cell(basis, column, cell, within) for column, cell in columns_tested(rows, finding.row))
    row = rows.rows[finding.row]
    fixed = isinstance(row.result, t.Formula) and row.result.constant is not None
    telling = t.Compare | t.Is | t.Flag if fixed else t.Compare
    return "; ".join(statement(basis, test, within) for test in deciding(basis, row.test) if isinstance(test, telling))


def _cell(basis: Basis, column: Reading, cell: str, within: str) -> str:
    label, cell = _label(basis, column, within), printed(cell)
    if not basis.known(column.name.key):
        return f"{label}: not known, and of no effect"
    value = with_unit(_value(basis, column), unit_text(column.unit))
    same = value.replace(" ", "") == cell.replace(" ", "")
    return f"{label}: {value}" + ("" if same else f" ({cell})")
