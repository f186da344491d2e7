"""A provision's equations, tables and checks as they are read."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any, assert_never

from waler.base.numbers import show
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import items_in, leaves
from waler.language.printing import Namer, by_symbol, condition_text, term_text, with_unit
from waler.language.readings import readings_in


def result_text(result: t.Result, namer: Namer = by_symbol) -> str:
    if isinstance(result, t.Formula):
        return term_text(result.term, namer)
    if isinstance(result, t.Choice):
        return f'"{result.text}"'
    if isinstance(result, t.Refusal):
        return f"undetermined ({result.reason})"
    return condition_text(result)


def written_rules(provision: p.Provision) -> list[list[p.Rule]]:
    """A table with several results is several rules with one span, and is told once."""
    written = (rule for rule in provision.rules if rule.target != provision.whole_check)
    return [list(rules) for _, rules in groupby(written, key=lambda rule: (rule.span, rule.part))]


def for_each(rule: p.Rule, gives: p.Quantity) -> str:
    """'for each row', if the rule is worked item by item."""
    words = (gives.item_word, *(item.word for item in items_in(rule)))
    return f"for each {next((word for word in words if word not in ('', 'item')), 'item')}" if rule.itemwise else ""


def is_working(plan: Plan, rules: list[p.Rule]) -> bool:
    """Whether a statement folds away. One with a number is cited, and so stays in view."""
    return all(plan.quantity(rule.target).working and not rule.label for rule in rules)


def describe_rules(plan: Plan, provision: p.Provision) -> list[dict[str, Any]]:
    return [_describe(plan, provision, rules) for rules in written_rules(provision)]


def _describe(plan: Plan, provision: p.Provision, rules: list[p.Rule]) -> dict[str, Any]:
    rule, quantity = rules[0], plan.quantity(rules[0].target)
    table = _table(plan, rules)
    rows = rule.body.rows if isinstance(rule.body, p.Rows) else ()
    return {
        "kind": "check" if quantity.kind == "check" else "table" if table else "equation",
        "label": rule.label or None,
        "title": rule.title or quantity.label,
        "gives": [each.target for each in rules],
        "working": is_working(plan, rules),
        "lines": [*_body_lines(rule.body, _subject(quantity)), *_clauses(rule, provision, quantity)],
        "table": table,
        "symbols": _symbols(plan, rules),
        "amendments": list(
            dict.fromkeys(filter(None, (*rule.earlier, rule.amendment, *(row.amendment for row in rows))))
        ),
    }


def _subject(quantity: p.Quantity) -> str:
    return quantity.symbol or quantity.name


def _body_lines(body: p.Body, subject: str) -> Iterator[str]:
    match body:
        case p.Rows() if body.columns:
            first_match = body.selection.first_match
            yield "The first row that matches governs." if first_match else "Exactly one row has to match."
        case p.Rows():
            for row in body.rows:
                when = row.cells[0] if row.cells[0] == "otherwise" else f"when {row.cells[0]}"
                yield f"{subject} = {result_text(row.result)} {when}"
        case p.Grid():
            yield "Interpolate linearly."
        case p.Extreme():
            each = body.candidates[0]
            where = "" if each.test == t.YES else f" where {condition_text(each.test)}"
            yield f"{subject} = {body.op} {result_text(each.formula)} over {', '.join(body.over)}{where}"
        case p.Worst():
            yield f"{subject} = {body}"
        case p.Comparison():
            yield f"demand: {result_text(body.demand)}"
            yield f"capacity: {result_text(body.capacity)}"
        case p.Requirement():
            yield f"requires {condition_text(body.test)}"
            if body.failure:
                yield f"otherwise: {body.failure}"
        case p.Attestation():
            yield "No formula decides this; the job attests it."
        case _ if isinstance(body, t.Result):
            yield f"{subject} = {result_text(body)}"
        case _:
            assert_never(body)


def _clauses(rule: p.Rule, provision: p.Provision, quantity: p.Quantity) -> Iterator[str]:
    for limit in rule.limits:
        yield f"{limit.word} {result_text(limit.formula)}"
    if rule.itemwise:
        yield for_each(rule, quantity)
    for field in quantity.fields:
        yield f"{_subject(quantity)}.{field.name}: {field.label}"
    for condition in rule.conditions:
        if condition not in provision.conditions:
            yield f"only when {condition_text(condition.test)}"
    if overridden := ", ".join(filter(None, rule.overrides)):
        yield f"overrides {overridden}"
    if quantity.kind == "fact":
        yield "A job can give this value instead."
    if rule.part:
        others = [name for name in provision.defines if name.partition(".")[2] == rule.target.partition(".")[2]]
        others.remove(rule.target)
        yield f"Written for {rule.part}" + (f"; likewise {', '.join(others)}." if others else ".")


def _table(plan: Plan, rules: list[p.Rule]) -> dict[str, Any] | None:
    body = rules[0].body
    targets = [plan.quantity(rule.target) for rule in rules]
    if isinstance(body, p.Rows) and body.columns:
        inputs = [column.name if isinstance(column, p.Fixed) else term_text(column) for column in body.columns]
        results = [rule.body.rows for rule in rules if isinstance(rule.body, p.Rows)]
        rows = [[*same[0].cells, *(result_text(row.result) for row in same)] for same in zip(*results, strict=True)]
        return {"head": [*inputs, *map(_subject, targets)], "inputs": len(inputs), "rows": rows}
    if not isinstance(body, p.Grid):
        return None
    down, *across = body.axes
    heads = [f"{result_text(axis.at)}: {heading}" for axis in across for heading in axis.headings]
    grids = [(rule.body, each) for rule, each in zip(rules, targets, strict=True) if isinstance(rule.body, p.Grid)]
    rows = [
        [heading, *(_cell(plan, cell, target) for grid, target in grids for cell in grid.cells[index])]
        for index, heading in enumerate(down.headings)
    ]
    return {"head": [result_text(down.at), *(heads or map(_subject, targets))], "inputs": 1, "rows": rows}


def _cell(plan: Plan, base: float, target: p.Quantity) -> str:
    return with_unit(show(plan.units[target.unit].from_base(base), 6), target.unit)


def _symbols(plan: Plan, rules: list[p.Rule]) -> list[dict[str, str]]:
    columns = (column for rule in rules if isinstance(rule.body, p.Rows) for column in rule.body.columns)
    roots = [column for column in columns if not isinstance(column, p.Fixed)]
    for rule in rules:
        pieces = (rule.body, *(limit.formula for limit in rule.limits))
        roots += [leaf.term for piece in pieces for leaf in leaves(piece) if isinstance(leaf, t.Formula)]
    symbols = {}
    for reading in (reading for root in roots for reading in readings_in(root)):
        name = reading.name
        if name.symbol != name.key and (name.name in plan.steps or name.name in plan.cases):
            meant = f"{name.key} in {reading.unit}" if reading.unit else name.key
            symbols[name.symbol] = {"symbol": name.symbol, "name": meant, "label": plan.quantity(name.name).label}
    return list(symbols.values())
