"""The working of one step: symbols, then numbers, then the result."""

from waler.base.numbers import show_ratio
from waler.base.text import join_words
from waler.documents.calculation.basis import Basis, amount_text, status_word, tone
from waler.documents.calculation.reasons import deciding, printed, row_taken, statement
from waler.documents.calculation.symbols import LONGEST_IN_LINE, Symbols
from waler.documents.render import document as d
from waler.documents.render.maths import Node, joined, terms, unit_text, words
from waler.documents.render.notation import latex
from waler.evaluate.interpret.checks import reason_of
from waler.evaluate.interpret.findings import FAIL, Open, Sides, status_of
from waler.evaluate.interpret.interpolation import weights
from waler.evaluate.interpret.provenance import result_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.readings import reading_of, readings_in
from waler.language.values import Numbers, Record
from waler.mechanics import PROCEDURES

_MOST_DIGITS = 11
_REGARDLESS = "by every rule or row that the missing facts leave open"


def _chain(*nodes: Node) -> Node:
    """Links that print alike are written once."""
    return joined("=", {latex(node).replace(" ", ""): node for node in nodes}.values())


def remark(*line: d.Inline) -> d.Paragraph:
    return d.Paragraph(line, "remark")


class Working:
    def __init__(self, symbols: Symbols, part: str, basis: Basis | None = None, stated: tuple[Node, ...] = ()) -> None:
        """For one item of a list, `basis` is at that item, and `stated` is what the line above the table says."""
        self.symbols = symbols
        self.basis = basis or symbols.basis
        self.part = part
        self._stated = stated

    def of(self, keys: list[str]) -> list[d.Block]:
        """Cases that come out alike are written once."""
        alike: dict[tuple[d.Block, ...], list[str]] = {}
        for key in keys:
            alike.setdefault(tuple(self.case(key)), []).append(self.basis.case(key))
        blocks: list[d.Block] = []
        for (first, *rest), cases in alike.items():
            blocks += [_tagged(first, "; ".join(cases)), *rest]
        return blocks

    def _written(self, term: t.Term, cases: str, digits: int = 4) -> list[Node]:
        symbols, numbers = self.symbols.written(term, cases, digits, self.basis.item)
        return [numbers] if symbols in self._stated else [symbols, numbers]

    def case(self, key: str) -> list[d.Block]:
        basis = self.basis
        finding = basis.in_hand(key)
        outcome, rule, result = finding.outcome, finding.rule, result_of(finding)
        if isinstance(outcome, Numbers) or (finding.items and basis.item is None and not isinstance(outcome, Open)):
            return self._items(key)
        if isinstance(outcome, Record):
            return self._record(key, result, outcome)
        if isinstance(outcome, Open) and basis.item is not None:
            return [remark(status_word(outcome.status), f"  {outcome.reason}")]
        if isinstance(outcome, Open):
            needed = ", ".join(basis.label(name) for name in sorted(outcome.missing))
            return [
                remark(status_word(outcome.status), f"  {reason_of(basis.evaluator, basis.wording, key) or needed}")
            ]
        if isinstance(outcome, Sides):
            return [self._comparison(key, result, outcome)]
        if not isinstance(outcome, float):
            return [self._requirement(key, result)]
        name = [self.symbols.of(key, basis.case(key))] * (basis.item is None)
        if rule is None or isinstance(result, p.Rows):
            return [d.Equation(_chain(*name, basis.amount(outcome, basis.quantity(key))), _REGARDLESS)]
        value = basis.amount(outcome if finding.unlimited is None else finding.unlimited, basis.quantity(key))
        if isinstance(rule.body, p.Extreme):
            first, rest = self._extreme(key, rule.body, _chain(*name, value))
        elif isinstance(result, p.Grid):
            first, rest = d.Equation(_chain(*name, value)), self._interpolation(key, result)
        else:
            assert isinstance(result, t.Formula)
            written = self._written(result.term, basis.case(key))
            first = d.Equation(_chain(*name, *written, value), _own_units(self.symbols, result, basis.case(key)))
            rest = [remark(row)] if (row := row_taken(basis, key, self.part)) else []
        line, *limits = self._limited(key, rule, first)
        return [line, *rest, *limits]

    def _items(self, key: str) -> list[d.Block]:
        """The formula once, and then a table with a line for each item."""
        basis, finding, case = self.basis, self.basis.finding(key), self.basis.case(key)
        outcome, quantity = finding.outcome, basis.quantity(key)
        results = {result_of(each) for each in finding.items}
        result = results.pop() if len(results) == 1 else None
        sides = [result] if isinstance(result, t.Formula) else list(result) if isinstance(result, p.Comparison) else []
        stated = tuple(self.symbols.written(side.term, case).symbols for side in sides)
        heading: d.Block = remark(f"For each {finding.item_word}:")
        if isinstance(outcome, Numbers):
            name, limited = self.symbols.of(key, case), finding.rule and finding.rule.limits
            only_listed = len(sides) == 1 and isinstance(sides[0].term, t.Item) and not limited
            if not finding.items or (only_listed and len(outcome) <= LONGEST_IN_LINE):
                numbers = (self.symbols.written(side.term, case).numbers for side in sides)
                return [d.Equation(_chain(name, *stated, *numbers, basis.amounts(outcome, quantity)))]
            if only_listed:
                return [d.Equation(_chain(name, *stated), f"= {basis.list_text(outcome, quantity)}")]
            heading = d.Equation(_chain(name, *stated), f"for each {finding.item_word}")
        elif stated:
            heading = d.Equation(joined("<=", stated), f"for each {finding.item_word}")
        # Of items that all meet a requirement, none is nearer to failing than another.
        governing, rows = None if outcome is True else finding.item, []
        for index in range(len(finding.items)):
            blocks = Working(self.symbols, self.part, basis.at(index), stated).case(key)
            governs = (" ", d.Styled("strong", "governs")) * (index == governing)
            rows.append((finding.item_name(index).capitalize(), (*_in_line(blocks), *governs)))
        return [heading, d.Table(tuple(rows), columns="lw", marked=() if governing is None else (governing,))]

    def _record(self, key: str, result: p.Body | None, record: Record) -> list[d.Block]:
        basis, case, rows = self.basis, self.basis.case(key), []
        used = self.symbols.outline.results_used(key)
        for field in (each for each in basis.quantity(key).fields if each.name in used or not used):
            value = record.fields[field.name]
            text = (
                basis.list_text(value, field) if isinstance(value, Numbers) else amount_text(basis.amount(value, field))
            )
            rows.append((field.label, d.Maths(self.symbols.of(key, case, field.name)), text))
        name, term = self.symbols.of(key, case), result.term if isinstance(result, t.Formula) else None
        if isinstance(term, t.ProcedureCall) and any(term.labels):
            called = d.Equation(_chain(name, words(term.procedure.replace("_", " "))), "of")
            return [called, self._arguments(term, case), d.Table(tuple(rows), ("Result", "", ""), "wlw")]
        call = self._written(term, case) if term else []
        return [d.Equation(_chain(name, *call)), d.Table(tuple(rows), columns="wlw")]

    def _arguments(self, call: t.ProcedureCall, case: str) -> d.Table:
        """A call that names its arguments is too long for a line, so each has a row."""
        given = zip(PROCEDURES[call.procedure].parameters, call.labels, call.args, strict=True)
        rows = tuple(
            (slot.label or slot.name, self._argument(each, slot.unit, case))
            for slot, label, each in given
            if label is not None
        )
        return d.Table(rows, ("Argument", ""), "lw")

    def _argument(self, formula: t.Formula, unit: str, case: str) -> tuple[d.Inline, ...]:
        """One that is worked out ends in its figure, and a list too long for a formula is told in words."""
        basis, nodes, after = self.basis, self._written(formula.term, case), ""
        value, quantity = basis.evaluator.aside(formula, 0), p.Quantity("", "", "value", "number", unit=unit)
        if unit and isinstance(value, float) and not reading_of(formula.term):
            nodes.append(basis.amount(value, quantity))
        elif unit and isinstance(value, Numbers) and (len(value) > LONGEST_IN_LINE or not reading_of(formula.term)):
            after = f"= {basis.list_text(value, quantity)}"
        return tuple(_in_line([d.Equation(_chain(*nodes), after)]))

    def _worked(self, key: str, formula: t.Formula, cases: str, digits: int = 4) -> list[Node]:
        """A formula that is measured in the unit of the step `key`."""
        value = self.basis.worked(formula)
        assert isinstance(value, float)
        result = self.basis.amount(value, self.basis.quantity(key), digits)
        if isinstance(formula.term, t.Number) and value == 0:
            return [result]
        return [*self._written(formula.term, cases, digits), result]

    def _limited(self, key: str, rule: p.Rule, first: d.Equation) -> list[d.Block]:
        """A limit that is one figure and has no effect stays on the line of the formula."""
        basis, lines, after = self.basis, list[d.Block](), list(d.inlines(first.after or ()))
        finding, case = basis.in_hand(key), basis.case(key)
        for word, formula in ((each.word, each.formula) for each in rule.limits):
            limit, governs = _chain(*self._worked(key, formula, case)), word == finding.limit
            if not governs and (isinstance(formula.term, t.Number) or reading_of(formula.term)):
                after += [f" ({word} ", d.Maths(limit), ")"]
                continue
            kind = d.Styled("muted", "lower limit, " if word == "at least" else "upper limit, ")
            verdict = d.Styled("strong", "governs") if governs else d.Styled("muted", "does not govern")
            lines.append(d.Equation(limit, (kind, verdict, *_own_units(self.symbols, formula, case))))
        if finding.limit and isinstance(finding.outcome, float):
            value = _chain(self.symbols.of(key, case), basis.amount(finding.outcome, basis.quantity(key)))
            lines.append(d.Equation(value, (d.Styled("muted", "is used"),)))
        return [d.Equation(first.node, tuple(after)), *lines]

    def _extreme(self, key: str, extreme: p.Extreme, result: Node) -> tuple[d.Equation, list[d.Block]]:
        basis, cases = self.basis, dict[Node, list[str]]()
        held = [each for each in extreme.candidates if basis.truth(each.test) is True]
        lines = [self._worked(key, each.formula, f"{basis.case(key)}, {each.case}") for each in held]
        shared = len({line[0] for line in lines}) == 1
        for each, line in zip(held, lines, strict=True):
            cases.setdefault(_chain(*line[shared:]), []).append(each.case)
        after: list[d.Inline] = [f"{extreme.op} of ", d.Maths(lines[0][0]) if shared else "the cases"]
        after += [inline for each in held[:1] for inline in _own_units(self.symbols, each.formula, each.case)]
        if cases and all(node.kind == "number" for node in cases):
            after.append(f" ({'; '.join(f'{join_words(names)} {amount_text(node)}' for node, names in cases.items())})")
            cases = {}
        if (row := basis.in_hand(key).row) is not None:
            after += [": ", d.Styled("strong", extreme.candidates[row].case), " governs"]
        each_case = [_tagged(d.Equation(node), "; ".join(names)) for node, names in cases.items()]
        return d.Equation(result, tuple(after)), each_case

    def _interpolation(self, key: str, grid: p.Grid) -> list[d.Block]:
        basis, blocks, points = self.basis, list[d.Block](), []
        for axis in grid.axes:
            at = basis.worked(axis.at)
            assert isinstance(at, float)
            points.append([index for index, _ in weights(axis, at)])
            headings = " and ".join(printed(axis.headings[index]) for index in points[-1])
            where = f"between {headings}" if len(points[-1]) == 2 else f"read at {headings}"
            blocks.append(d.Equation(_chain(*self._written(axis.at.term, basis.case(key))), where))
        cells = [grid.cells[row][column] for row in points[0] for column in (points[1:] or [[0]])[0]]
        if len(cells) > 1:
            values = ", ".join(amount_text(basis.amount(cell, basis.quantity(key))) for cell in cells)
            blocks.append(remark(f"Interpolated from {values}"))
        return blocks

    def _comparison(self, key: str, result: p.Body | None, sides: Sides) -> d.Equation:
        status, ratio = status_of(self.basis.in_hand(key))
        quantity, case = self.basis.quantity(key), self.basis.case(key)
        # A demand that only just fails gets the digits that show it.
        apart = (n for n in range(4, _MOST_DIGITS) if len({self.basis.amount(x, quantity, n) for x in sides}) == 2)
        digits = next(apart, 4) if status == FAIL else 4
        comparison = tuple(result) if isinstance(result, p.Comparison) else ()
        both = [_chain(*self._worked(key, side, case, digits)) for side in comparison]
        both = both or [self.basis.amount(side, quantity, digits) for side in sides]
        relation = ">" if status == FAIL and sides.demand > sides.capacity else "<="
        rated = (f"ratio {show_ratio(ratio)} ", d.Bar(ratio, tone(status))) if sides.capacity > 0 else ("no capacity ",)
        own_units = (inline for side in comparison for inline in _own_units(self.symbols, side, case))
        return d.Equation(joined(relation, both), (*rated, status_word(status), *own_units))

    def _requirement(self, key: str, result: p.Body | None) -> d.Paragraph:
        status, _ = status_of(self.basis.in_hand(key))
        said = []
        if isinstance(result, p.Requirement):
            said = [statement(self.basis, test, self.part) for test in deciding(self.basis, result.test)]
            said += [result.failure] * bool(status == FAIL and result.failure)
        return remark("; ".join(said) + "  ", status_word(status))


def _own_units(symbols: Symbols, formula: t.Formula, cases: str) -> tuple[d.Inline, ...]:
    """An empirical formula takes plain numbers, in the units that it names."""
    plain = dict.fromkeys((each.name.key, each.unit) for each in readings_in(formula.term) if each.in_unit)
    pieces = [(d.Maths(symbols.of(key, cases)), f" in {unit_text(unit)}", ", ") for key, unit in plain]
    return (" (", *[inline for piece in pieces for inline in piece][:-1], ")") if pieces else ()


def _in_line(blocks: list[d.Block]) -> list[d.Inline]:
    """The working of one item, for a cell. A formula is cut into its terms so that it can wrap."""
    line: list[d.Inline] = []
    for block in blocks:
        if isinstance(block, d.Equation):
            pieces = (inline for term in terms(block.node) for inline in (d.Maths(term), " "))
            line += ["\n", *pieces, *d.inlines(block.after or ())]
        elif isinstance(block, d.Paragraph):
            line += ["\n", *d.inlines(block.line)]
    return line[1:]


def _tagged(block: d.Block, cases: str) -> d.Block:
    tag = d.Styled("emphasis", cases)
    if cases and isinstance(block, d.Equation):
        return d.Equation(block.node, (tag, *[", "] * bool(block.after), *d.inlines(block.after or ())))
    return remark(tag, "  ", *d.inlines(block.line)) if cases and isinstance(block, d.Paragraph) else block
