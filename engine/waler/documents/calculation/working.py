"""The working of one step: symbols, then numbers, then the result."""

from collections.abc import Iterable

from waler.base.numbers import show_ratio
from waler.base.text import join_words
from waler.documents.calculation.basis import amount_text, status_word, tone
from waler.documents.calculation.reasons import deciding, printed, row_taken, statement
from waler.documents.calculation.symbols import Symbols
from waler.documents.render import document as d
from waler.documents.render.maths import Node, joined, unit_text
from waler.documents.render.notation import latex
from waler.evaluate.interpret.checks import reason_of
from waler.evaluate.interpret.findings import FAIL, Open, Sides, status_of
from waler.evaluate.interpret.interpolation import weights
from waler.evaluate.interpret.provenance import result_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.terms import terms_in

_MOST_DIGITS = 11
_REGARDLESS = "by every rule or row that the missing facts leave open"


def _chain(*nodes: Node) -> Node:
    """Links that print alike are written once."""
    return joined("=", {latex(node).replace(" ", ""): node for node in nodes}.values())


def remark(*line: d.Inline) -> d.Paragraph:
    return d.Paragraph(line, "remark")


class Working:
    def __init__(self, symbols: Symbols, part: str) -> None:
        self.symbols = symbols
        self.basis = symbols.basis
        self.part = part

    def of(self, keys: list[str]) -> list[d.Block]:
        """Cases that come out alike are written once."""
        alike: dict[tuple[d.Block, ...], list[str]] = {}
        for key in keys:
            alike.setdefault(tuple(self._case(key)), []).append(self.basis.case(key))
        blocks: list[d.Block] = []
        for (first, *rest), cases in alike.items():
            blocks += [_tagged(first, "; ".join(cases)), *rest]
        return blocks

    def _case(self, key: str) -> list[d.Block]:
        basis = self.basis
        finding = basis.finding(key)
        outcome, rule, result = finding.outcome, finding.rule, result_of(finding)
        if isinstance(outcome, Open):
            needed = ", ".join(basis.label(name) for name in sorted(outcome.missing))
            return [
                remark(status_word(outcome.status), f"  {reason_of(basis.evaluator, basis.wording, key) or needed}")
            ]
        if isinstance(outcome, Sides):
            return [self._comparison(key, result, outcome)]
        if not isinstance(outcome, float):
            return [self._requirement(key, result)]
        name = self.symbols.of(key, basis.case(key))
        if rule is None or isinstance(result, p.Rows):
            return [d.Equation(_chain(name, basis.amount(outcome, basis.quantity(key))), _REGARDLESS)]
        value = basis.amount(outcome if finding.unlimited is None else finding.unlimited, basis.quantity(key))
        if isinstance(rule.body, p.Extreme):
            first, rest = self._extreme(key, rule.body, _chain(name, value))
        elif isinstance(result, p.Grid):
            first, rest = d.Equation(_chain(name, value)), self._interpolation(key, result)
        else:
            assert isinstance(result, t.Formula)
            written = self.symbols.written(result.term, basis.case(key))
            first = d.Equation(_chain(name, *written, value), _own_units(self.symbols, result, basis.case(key)))
            rest = [remark(row)] if (row := row_taken(basis, key, self.part)) else []
        line, *limits = self._limited(key, rule, first)
        return [line, *rest, *limits]

    def _worked(self, key: str, formula: t.Formula, cases: str, digits: int = 4) -> list[Node]:
        """A formula that is measured in the unit of the step `key`."""
        value = self.basis.evaluator.aside(formula)
        assert isinstance(value, float)
        result = self.basis.amount(value, self.basis.quantity(key), digits)
        if formula.term.op == "number" and value == 0:
            return [result]
        return [*self.symbols.written(formula.term, cases, digits), result]

    def _limited(self, key: str, rule: p.Rule, first: d.Equation) -> list[d.Block]:
        """A limit that is one figure and has no effect stays on the line of the formula."""
        basis, lines, after = self.basis, list[d.Block](), list(d.inlines(first.after or ()))
        finding, case = basis.finding(key), basis.case(key)
        for word, formula in (("at least", rule.at_least), ("at most", rule.at_most)):
            if formula is None:
                continue
            limit, governs = _chain(*self._worked(key, formula, case)), word == finding.limit
            if not governs and not formula.term.args:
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
        held = [each for each in extreme.candidates if basis.evaluator.read_by(each.test)[0] is True]
        lines = [self._worked(key, each.formula, f"{basis.case(key)}, {each.case}") for each in held]
        shared = len({line[0] for line in lines}) == 1
        for each, line in zip(held, lines, strict=True):
            cases.setdefault(_chain(*line[shared:]), []).append(each.case)
        after: list[d.Inline] = [f"{extreme.op} of ", d.Maths(lines[0][0]) if shared else "the cases"]
        after += [inline for each in held[:1] for inline in _own_units(self.symbols, each.formula, each.case)]
        if cases and all(node.kind == "number" for node in cases):
            after.append(f" ({'; '.join(f'{join_words(names)} {amount_text(node)}' for node, names in cases.items())})")
            cases = {}
        if (row := basis.finding(key).row) is not None:
            after += [": ", d.Styled("strong", extreme.candidates[row].case), " governs"]
        each_case = [_tagged(d.Equation(node), "; ".join(names)) for node, names in cases.items()]
        return d.Equation(result, tuple(after)), each_case

    def _interpolation(self, key: str, grid: p.Grid) -> list[d.Block]:
        basis, blocks, points = self.basis, list[d.Block](), []
        for axis in grid.axes:
            at = basis.evaluator.aside(axis.at)
            assert isinstance(at, float)
            points.append([index for index, _ in weights(axis, at)])
            headings = " and ".join(printed(axis.headings[index]) for index in points[-1])
            where = f"between {headings}" if len(points[-1]) == 2 else f"read at {headings}"
            blocks.append(d.Equation(_chain(*self.symbols.written(axis.at.term, basis.case(key))), where))
        cells = [grid.cells[row][column] for row in points[0] for column in (points[1:] or [[0]])[0]]
        if len(cells) > 1:
            values = ", ".join(amount_text(basis.amount(cell, basis.quantity(key))) for cell in cells)
            blocks.append(remark(f"Interpolated from {values}"))
        return blocks

    def _comparison(self, key: str, result: p.Body | None, sides: Sides) -> d.Equation:
        status, ratio = status_of(self.basis.finding(key))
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
        status, _ = status_of(self.basis.finding(key))
        said = []
        if isinstance(result, p.Requirement):
            said = [statement(self.basis, test, self.part) for test in deciding(self.basis, result.test)]
            said += [result.failure] * bool(status == FAIL and result.failure)
        return remark("; ".join(said) + "  ", status_word(status))


def _own_units(symbols: Symbols, formula: t.Formula, cases: str) -> tuple[d.Inline, ...]:
    """An empirical formula takes plain numbers, in the units that it names."""
    plain: Iterable[t.Term] = dict.fromkeys(term for term in terms_in(formula.term) if term.op == "plain")
    pieces = [(d.Maths(symbols.of(term.name, cases)), f" in {unit_text(term.unit)}", ", ") for term in plain]
    return (" (", *[inline for piece in pieces for inline in piece][:-1], ")") if pieces else ()


def _tagged(block: d.Block, cases: str) -> d.Block:
    tag = d.Styled("emphasis", cases)
    if cases and isinstance(block, d.Equation):
        return d.Equation(block.node, (tag, *[", "] * bool(block.after), *d.inlines(block.after or ())))
    return remark(tag, "  ", *d.inlines(block.line)) if cases and isinstance(block, d.Paragraph) else block
