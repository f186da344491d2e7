"""The facts that a result rests on, and the values that belong on its drawings."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from waler.documents.calculation.basis import Basis
from waler.documents.calculation.steps import Calculation
from waler.documents.render import document as d
from waler.documents.render.maths import symbol, unit_text
from waler.evaluate.interpret.item_tables import ItemTable, item_tables, tabulated
from waler.evaluate.interpret.provenance import governed_by, governing_ingredient
from waler.language.values import Declined, Unclear

_ASSUMED = d.Status(" assumed", "open")
_LONGEST_BESIDE = 22


class Row(NamedTuple):
    cells: Sequence[d.Line]
    text: str


def _two_up(rows: Sequence[Row], head: tuple[str, ...]) -> list[d.Block]:
    """Two lists side by side, then any row whose value is too long for that."""
    short = [row for row in rows if len(row.text) <= _LONGEST_BESIDE]
    cells, columns, half = [row.cells for row in short], "w" + "l" * (len(head) - 1), (len(short) + 1) // 2
    pairs = zip_longest(cells[:half], cells[half:], fillvalue=[""] * len(head))
    tables = [
        d.Table([[*left, *right] for left, right in pairs], head * 2, columns * 2),
        d.Table([row.cells for row in rows if row not in short], columns=columns[:-1] + "w"),
    ]
    return [table for table in tables if table.rows]


def _fact(basis: Basis, key: str) -> list[d.Line]:
    text, assumed = basis.quantity(key).symbol, basis.finding(key).origin == "assumed"
    return [basis.label(key), d.Maths(symbol(text)) if text else "", [basis.text(key), *[_ASSUMED] * assumed]]


def _by_part(basis: Basis, keys: list[str]) -> list[str]:
    order = [*basis.parts_in_order(), *map(basis.part, keys)]
    return sorted(keys, key=lambda key: order.index(basis.part(key)))


def inputs(basis: Basis) -> list[d.Block]:
    assumed, unused = basis.result.assumed, basis.result.unused
    absent = [key for key in assumed if basis.finding(key).outcome is False]
    in_vain = {key: given for key, given in basis.element.facts.items() if isinstance(given, Declined | Unclear)}
    unused = [key for key in unused if key not in in_vain]
    used = [key for key in (*basis.element.facts, *assumed) if key not in (*absent, *unused, *in_vain)]
    rows = [Row(_fact(basis, key), basis.text(key)) for key in _by_part(basis, used)]
    blocks = _two_up(rows, ("Fact", "", "Value"))
    if absent:
        labels = "; ".join(basis.label(key) for key in _by_part(basis, absent))
        blocks.append(d.Paragraph([d.Status("Assumed not to be so: ", "open"), f"{labels}."]))
    if unused:
        facts = "; ".join(f"{basis.label(key)}: {basis.text(key)}" for key in unused)
        blocks.append(d.Paragraph([d.Styled("strong", "Given, with no bearing on the result: "), f"{facts}."]))
    subjects = {basis.label(key): given for key, given in in_vain.items()}
    subjects |= {
        f"Attestation of {key}": each
        for key, each in basis.element.attested.written.items()
        if isinstance(each, Declined)
    }
    if subjects:
        said = [_in_vain(subject, given) for subject, given in subjects.items()]
        blocks.append(d.Table(said, ("Not counted", "Words in the job", "Taken as"), "www"))
    return [d.Group(blocks, "dense")] if blocks else [d.Paragraph("The job gives no facts.")]


def _in_vain(subject: str, given: Declined | Unclear) -> list[d.Line]:
    return [subject, given.text, d.Status("statement not made" if isinstance(given, Declined) else "unclear", "open")]


def design_values(calculation: Calculation) -> list[d.Block]:
    """The values and facts that the rules mark `reported`, where they had a bearing."""
    basis = calculation.basis
    keys = [key for key in basis.reached if basis.quantity(key).reported and basis.known(key)]
    tables = item_tables(basis.result)
    keys = [key for key in keys if key not in tabulated(tables)]
    rows: list[Row] = []
    for key in (name for name in basis.plan.reported if name in keys and not basis.is_input(name)):
        source = [d.Styled("muted", f" {governed_by(basis.evaluator, key) or ''}"), calculation.link(key, ", step {}")]
        rows.append(Row([[basis.label(key), *source], d.Styled("strong", basis.text(key))], basis.text(key)))
    for key in _by_part(basis, [key for key in keys if basis.is_input(key) or key not in basis.plan.reported]):
        if governing_ingredient(basis.evaluator, basis.finding(key)) not in keys:
            label, _, value = _fact(basis, key)
            rows.append(Row([label, value], basis.text(key)))
    return [*_two_up(rows, ("Item", "Value")), *map(_item_table, tables)]


def _item_table(table: ItemTable) -> d.Table:
    head = [", ".join(filter(None, (each.label, unit_text(each.unit)))) for each in table.columns]
    return d.Table(table.rows, (table.item_word.capitalize(), *head), "l" + "w" * len(head))
