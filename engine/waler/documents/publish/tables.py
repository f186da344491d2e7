"""Decision tables and interpolation grids."""

import re
import textwrap
from collections.abc import Sequence

from waler.base.numbers import show
from waler.documents.publish.wording import Wording, in_sentence, quantity_text, spoken
from waler.documents.render import document as d
from waler.documents.render import maths
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.walk import references_in
from waler.language.readings import Reading, reading_of

_COLUMN_CHARACTERS = 58
_HEAD_CHARACTERS = 18
_CELL_CHARACTERS = 34
_IN_CELL = re.compile(
    r'"(?P<choice>[^"]*)"|(?P<sign>[<>!]=)'
    r"|(?P<number>\d[\d_.]*(?:[eE][+-]?\d+)?)(?: ?(?P<unit>(?!(?:to|and|or)\b)[A-Za-z%][\w^*/-]*))?"
    r"|(?P<name>[A-Za-z][\w.]*'?)"
)

Cells = list[list[d.Inline]]


def is_table(rule: p.Rule) -> bool:
    return isinstance(rule.body, p.Grid) or (isinstance(rule.body, p.Rows) and bool(rule.body.columns))


def table(rules: list[p.Rule], wording: Wording) -> d.Table:
    """`rules` are the table's results, one each."""
    rule = rules[0]
    head, rows = _grid(rules, wording) if isinstance(rule.body, p.Grid) else _decisions(rules, wording)
    caption = " — ".join(filter(None, (rule.label, rule.title)))
    return d.Table(rows, head, caption=caption, anchor=wording.work + rule.label if rule.label else "")


def how_to_read(body: p.Body) -> str:
    if isinstance(body, p.Grid):
        return "Interpolate linearly. "
    return "The first row that matches governs. " if isinstance(body, p.Rows) and body.selection.first_match else ""


def is_wide(block: d.Table) -> bool:
    """Whether it needs both columns. An estimate: the renderer still fits it to the room it gets."""
    columns = zip(block.head, *block.rows, strict=True)
    return sum(max(map(_width, column)) + 2 for column in columns) > _COLUMN_CHARACTERS


def _width(line: d.Line) -> int:
    texts = (
        each if isinstance(each, str) else "x" * _length(each.node) if isinstance(each, d.Maths) else "x" * 12
        for each in d.inlines(line)
    )
    return max(map(len, "".join(texts).split("\n")))


def _length(node: maths.Node) -> int:
    inner = [_length(part) for part in node.parts]
    return len(node.text) + len(node.unit) + (max(inner) if node.kind == "fraction" else sum(inner)) + 1


def _decisions(rules: list[p.Rule], wording: Wording) -> tuple[Cells, list[Cells]]:
    bodies = [rule.body for rule in rules if isinstance(rule.body, p.Rows)]
    head = [_head(term, wording) for term in (*bodies[0].columns, *(wording.term_for(r.target) for r in rules))]
    rows = [
        [
            *(_condition(cell, same[0].test, wording) for cell in same[0].cells),
            *(_wrapped(wording.result(row.result)) for row in same),
        ]
        for same in zip(*(body.rows for body in bodies), strict=True)
    ]
    return head, rows


def _grid(rules: list[p.Rule], wording: Wording) -> tuple[Cells, list[Cells]]:
    grids = [(rule.body, rule.target) for rule in rules if isinstance(rule.body, p.Grid)]
    down, *across = grids[0][0].axes
    head = [_head(down.at.term, wording)]
    if across:
        head += [_condition(point, None, wording) for point in across[0].headings]
    else:
        head += [_head(wording.term_for(target), wording) for _, target in grids]
    rows = [
        [
            _condition(point, None, wording),
            *([_amount(cell, target, wording)] for grid, target in grids for cell in grid.cells[index]),
        ]
        for index, point in enumerate(down.headings)
    ]
    return head, rows


def axes(rule: p.Rule, wording: Wording) -> list[d.Inline]:
    """What the cells and the columns of a two-way grid are, which its head has no room to say."""
    if not isinstance(rule.body, p.Grid) or len(rule.body.axes) < 2:
        return []
    cells, columns = wording.subject(rule.target), wording.formula(rule.body.axes[1].at.term)
    return ["The cells give ", d.Maths(cells), ", with ", d.Maths(columns), " across the top. "]


def _amount(base: float, target: str, wording: Wording) -> d.Inline:
    unit = wording.plan.quantity(target).unit
    return quantity_text(t.Number(show(wording.plan.units[unit].from_base(base), 12), unit))


def _head(term: t.Term | p.Fixed, wording: Wording) -> list[d.Inline]:
    if isinstance(term, p.Fixed):
        return [spoken(term.name).capitalize()]
    if not (reading := reading_of(term)):
        return [d.Maths(wording.formula(term))]
    unit = f" ({maths.unit_text(reading.unit)})" if reading.in_unit else ""
    label = textwrap.fill(wording.label_of(reading) + unit, _HEAD_CHARACTERS, break_long_words=False)
    if wording.is_name(reading.name.name) and wording.has_symbol(reading.name):
        fits = len(label.rpartition("\n")[2]) + len(reading.name.symbol) < _HEAD_CHARACTERS
        return [label, ", " if fits else ",\n", d.Maths(wording.labelled(reading))]
    return [label]


def _condition(cell: str, test: t.Test | None, wording: Wording) -> list[d.Inline]:
    """The plan keeps a condition cell as it was typed."""
    names = [name.name for name in references_in(test)]
    line: list[d.Inline] = []
    done = 0
    for found in _IN_CELL.finditer(cell):
        line += [cell[done : found.start()].replace("*", "·"), _token(found, names, wording)]
        done = found.end()
    return _wrapped([*line, cell[done:]])


def _token(found: re.Match[str], names: list[str], wording: Wording) -> d.Inline:
    if found["number"]:
        return quantity_text(t.Number(found["number"], found["unit"] or ""))
    if not (word := found["name"]):
        return maths.SIGNS[found["sign"]] if found["sign"] else spoken(found["choice"])
    for name in names:
        term = wording.term_for(name) if wording.is_name(name) else None
        if term and word == term.symbol and wording.has_symbol(term):
            return d.Maths(wording.leaf(Reading(term)))
    # In a method, the first word of a name stands for the part.
    alike = [name for name in names if "." in word and name.partition(".")[2] == word.partition(".")[2]]
    meant = word if word in names else alike[-1] if alike else ""
    return in_sentence(wording.label(meant)) if meant else word


def _wrapped(line: Sequence[d.Inline]) -> list[d.Inline]:
    words = [each for each in line if isinstance(each, str)]
    if len(words) < len(line):
        return list(line)
    return [textwrap.fill("".join(words), _CELL_CHARACTERS, break_long_words=False, break_on_hyphens=False)]
