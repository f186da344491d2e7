"""Equations, tables and checks as blocks."""

from collections.abc import Iterable
from dataclasses import replace

from waler.base.text import join_words
from waler.documents.publish import tables
from waler.documents.publish.prose import listed, section_link
from waler.documents.publish.statements import Statement
from waler.documents.publish.wording import Wording, in_sentence, spoken, with_unit
from waler.documents.render import document as d
from waler.documents.render import maths
from waler.evaluate.reference.rules import for_each
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.readings import Reading

_KEPT_LINES = 8
"""An equation or a table with more lines than this may run over to the next page."""
_EXTREMES = {"greatest": "max", "least": "min", "total": "sum"}


def statement_blocks(statement: Statement, told: list[p.Condition], wording: Wording) -> list[d.Block]:
    """`told` are the conditions that already stand above it."""
    rule = statement.rules[0]
    clauses = _clauses(statement, told, wording)
    if tables.is_table(rule):
        foot = [*tables.axes(rule, wording), tables.how_to_read(rule.body), *clauses]
        limits = [block for each in statement.rules for block in _limits(each, wording)]
        table = tables.table(statement.rules, wording)
        blocks: list[d.Block] = [table, *[d.Paragraph(foot, "small")] * any(foot), *limits]
        return blocks if len(table.rows) > _KEPT_LINES else [d.Group(blocks)]
    quantity = wording.plan.quantity(rule.target)
    if quantity.kind == "check":
        return _check(rule.body, quantity, clauses, wording)
    anchor = wording.work + rule.label if rule.label else ""
    if quantity.type in ("number", "whole", "list", "record"):
        lead = [with_unit(quantity.label, quantity.unit) + ". ", *clauses]
        lines = [*_numbered(_equations(rule, wording), rule.label), *_limits(rule, wording)]
        lines += _results(quantity, wording)
        return [d.Group([d.Paragraph(lead), *lines[:_KEPT_LINES]], anchor=anchor), *lines[_KEPT_LINES:]]
    name = f"{quantity.label} ({rule.label})" if rule.label else quantity.label
    said = d.Paragraph([f"{name}: ", *_in_words(rule.body, wording), ". ", *clauses])
    return [d.Group([said], anchor=anchor) if anchor else said]


def _results(record: p.Quantity, wording: Wording) -> list[d.Block]:
    name = wording.term_for(record.name)
    lines: list[list[d.Inline]] = [
        [d.Maths(wording.labelled(Reading(name, each.name))), f" = {with_unit(in_sentence(each.label), each.unit)}"]
        for each in record.fields
    ]
    return [d.Paragraph(["Its results are ", *listed(lines, "; "), "."], "small")] if lines else []


def _branches(body: p.Body, wording: Wording) -> list[tuple[t.Result, list[d.Inline]]]:
    """Each result with the words that say when it holds."""
    if not isinstance(body, p.Rows):
        assert isinstance(body, t.Result)
        return [(body, [])]
    branches: list[tuple[t.Result, list[d.Inline]]] = []
    for row in body.rows:
        if row.test == t.YES:
            return [*branches, (row.result, ["otherwise"] if branches else [])]
        if row.test != t.NO:
            branches.append((row.result, ["else if " if branches else "if ", *wording.condition(row.test)]))
    return branches or [(t.Refusal("no branch holds"), [])]


def _in_words(body: p.Body, wording: Wording) -> list[d.Inline]:
    lines = []
    for result, when in _branches(body, wording):
        said: list[d.Inline] = [f"“{spoken(result.text)}”"] if isinstance(result, t.Choice) else wording.result(result)
        lines.append([*when, ", ", *said] if when else said)
    return listed(lines, "; ")


def _numbered(lines: list[d.Block], label: str) -> list[d.Block]:
    """The number stands by the first branch that is a formula."""
    if not label:
        return lines
    number = f"({label.removeprefix('Eq. ')})"
    for index, line in enumerate(lines):
        if isinstance(line, d.Equation):
            return [*lines[:index], replace(line, number=number), *lines[index + 1 :]]
    return [*lines, d.Paragraph(number)]


def _equations(rule: p.Rule, wording: Wording) -> list[d.Block]:
    subject, body = wording.subject(rule.target), rule.body
    if isinstance(body, p.Worst):
        steps, label = wording.plan.steps, wording.label
        checks = (
            f"“{label(name)}”" if wording.plan.keys_of(name)[0] in steps else spoken(name) for name in body.subjects
        )
        said: list[d.Inline] = [f" is the greatest ratio among the checks of {join_words(checks)}, worked out as if "]
        return [d.Paragraph([d.Maths(subject), *said, *wording.condition(body.supposed), "."])]
    if isinstance(body, p.Extreme):
        formulas = maths.joined(",", (wording.formula(each.formula.term) for each in body.candidates))
        over: list[d.Inline] = ["over every case of " + " and ".join(f"“{spoken(name)}”" for name in body.over)]
        tests = [wording.condition(each.test) for each in body.candidates if each.test != t.YES]
        over += [" in which ", *listed(tests, "; ")] if tests else []
        return [d.Equation(maths.joined("=", [subject, maths.Node("call", _EXTREMES[body.op], (formulas,))]), over)]
    return [
        d.Equation(maths.joined("=", [subject, wording.formula(result.term)]), when)
        if isinstance(result, t.Formula)
        else d.Paragraph([*when, ", " * bool(when), d.Maths(subject), " is ", *wording.result(result), "."], "small")
        for result, when in _branches(body, wording)
    ]


def _limits(rule: p.Rule, wording: Wording) -> list[d.Equation]:
    roles = {"max": (">=", "as a floor"), "min": ("<=", "as a cap" + ", applied last" * (len(rule.limits) > 1))}
    equations = []
    for limit in rule.limits:
        sign, role = roles[limit.pick]
        sides = [wording.subject(rule.target), wording.formula(limit.formula.term)]
        equations.append(d.Equation(maths.joined(sign, sides), role))
    return equations


def _check(body: p.Body, check: p.Quantity, clauses: list[d.Inline], wording: Wording) -> list[d.Block]:
    lead: list[d.Inline] = [d.Styled("strong", "Check: "), f"{check.label}. "]
    if isinstance(body, p.Comparison):
        sides = (wording.formula(side.term) for side in body)
        return [d.Group([d.Paragraph([*lead, *clauses]), d.Equation(maths.joined("<=", sides))])]
    if isinstance(body, p.Requirement):
        return [d.Paragraph([*lead, "It is met if ", *wording.condition(body.test), ". ", *clauses])]
    return [d.Paragraph([*lead, "The job attests it. ", *clauses])]


def only_if(conditions: Iterable[p.Condition], wording: Wording) -> list[d.Inline]:
    lines = [wording.condition(each.test) for each in conditions if each.test != t.YES]
    return ["Only if ", *listed(lines, "; and if "), ". "] if lines else []


def _clauses(statement: Statement, told: list[p.Condition], wording: Wording) -> list[d.Inline]:
    rule = statement.rules[0]
    line: list[d.Inline] = [f"In the case “{statement.case}”. "] if statement.case else []
    if each_item := for_each(rule, wording.plan.quantity(rule.target)):
        line.append(f"It is worked {each_item}. ")
    line += only_if((each for each in rule.conditions if each not in told), wording)
    if overridden := [section for section in rule.overrides if section]:
        line += ["It overrides ", *listed([[section_link(section)] for section in overridden]), ". "]
    if wording.plan.quantity(rule.target).kind == "fact":
        line.append("A job can give its own figure instead. ")
    if rule.cites:
        line += ["It uses the method of ", *listed([[section_link(section)] for section in rule.cites]), ". "]
    return line
