"""Why a row or a branch was taken, in labels and values."""

from collections.abc import Iterator

from waler.base.numbers import COMPARE, show
from waler.documents.calculation.basis import Basis
from waler.documents.render.maths import OPPOSITE, SIGNS, unit_text
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.printing import term_text, with_unit

_SIGNS = {**SIGNS, "degF": "°F", "degC": "°C", '"': ""}


def printed(text: str) -> str:
    """A cell of a table, as it is set in type."""
    for written, sign in _SIGNS.items():
        text = text.replace(written, sign)
    return text


def deciding(basis: Basis, test: t.Test) -> Iterator[t.Test]:
    """The simple tests that settle a condition, whether it holds or not."""
    truth = basis.evaluator.read_by(test)[0]
    if test.op in ("and", "or") and truth is (test.op == "or"):
        yield from deciding(basis, next(part for part in test.parts if basis.evaluator.read_by(part)[0] is truth))
    elif test.parts:
        for part in test.parts:
            yield from deciding(basis, part)
    elif isinstance(truth, bool) and test.op not in ("yes", "no"):
        yield test


def statement(basis: Basis, test: t.Test, within: str) -> str:
    """What is so, about the subject of a simple test."""
    holds = basis.evaluator.read_by(test)[0] is True

    def named(term: t.Term) -> str:
        outcome = basis.finding(term.name).outcome
        if term.op == "plain" and isinstance(outcome, float):
            return f"{basis.label(term.name, within)} in {unit_text(term.unit)} ({show(in_own_unit(outcome, term))})"
        return f"{basis.label(term.name, within)} ({basis.text(term.name)})"

    if test.op in COMPARE:
        left, right = (term_text(side.term, named) for side in test.sides)
        return printed(f"{left} {test.op if holds else OPPOSITE[test.op]} {right}")
    if test.op in ("is", "flag"):
        return f"{basis.label(test.name, within)}: {basis.text(test.name)}"
    if test.op == "applies":
        return f"{basis.label(test.name, within)} {'applies' if holds else 'does not apply'}"
    subject = basis.label(test.name, within) if test.op == "given" else test.name.replace("_", " ").replace(".", " ")
    return f"{subject} {'' if holds else 'not '}{test.op}"


def in_own_unit(base: float, term: t.Term) -> float:
    return round((base - term.offset) / term.value, 11)


def row_taken(basis: Basis, key: str, within: str) -> str:
    """The row of a table that matched, or what chose the branch of an equation."""
    finding = basis.finding(key)
    rows = finding.rule.body if finding.rule else None
    if not isinstance(rows, p.Rows) or finding.row is None:
        return ""
    row = rows.rows[finding.row]
    if rows.columns:
        pairs = zip(rows.columns, row.cells, strict=True)
        return "; ".join(filter(None, (_cell(basis, column, cell, within) for column, cell in pairs if cell != "any")))
    fixed = isinstance(row.result, t.Formula) and row.result.constant is not None
    tests = [test for test in deciding(basis, row.test) if test.sides or (fixed and test.op in ("is", "flag"))]
    return "; ".join(statement(basis, test, within) for test in tests)


def _cell(basis: Basis, column: t.Term, cell: str, within: str) -> str:
    if column.op == "fixed":
        return ""
    if not basis.known(column.name):
        return f"{basis.label(column.name, within)}: not known, and of no effect"
    label, value, cell = basis.label(column.name, within), basis.text(column.name), printed(cell)
    outcome = basis.finding(column.name).outcome
    if column.op == "plain" and isinstance(outcome, float):
        value = with_unit(show(in_own_unit(outcome, column)), unit_text(column.unit))
    same = value.replace(" ", "") == cell.replace(" ", "")
    return f"{label}: {value}" + ("" if same else f" ({cell})")
