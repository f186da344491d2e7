"""Finds what a name in a formula or a condition refers to."""

from itertools import product

from waler.base.errors import Fault
from waler.base.text import did_you_mean, join_words
from waler.base.units import PLAIN, describe
from waler.language import tree as t
from waler.language.compile.dimensions import Measured
from waler.language.compile.first_release import is_shipped
from waler.language.compile.names import AlreadyReported
from waler.language.compile.scope import Scope
from waler.language.plan.types import Quantity


def resolve(name: t.Name, scope: Scope) -> tuple[t.Name, Quantity]:
    """A name of any type, with the cases that it picks."""
    written = _given_by(name, scope) if name.by_equation else name.name
    quantity = scope.find(written, name.span)
    if quantity.kind == "check":
        raise Fault("type", f"'{quantity.name}' is a check. Use the values that it compares.", name.span)
    scope.must_be_readable(quantity, name.span)
    if any(not case or "," in case for case in name.cases):
        raise Fault("syntax", 'Put the name of each case in its own quotes, as in: x["a", "b"].', name.span)
    let = scope.let(written, name.span)
    if let and let.unit:
        unit = scope.names.unit(let.unit.text, let.unit.span)
        if quantity.type not in ("number", "whole", "list") or unit.dimension != quantity.dimension:
            message = f"'{quantity.name}' cannot be measured in {let.unit.text}, which is {describe(unit.dimension)}."
            raise Fault("dimension", message, let.unit.span)
    symbol = written if let else quantity.symbol or quantity.name
    return t.Name(quantity.name, symbol, key_for(quantity.name, name.cases), name.cases, span=name.span), quantity


def key_for(name: str, cases: tuple[str, ...]) -> str:
    return f"{name}[{', '.join(cases)}]" if cases else name


def measure_name(written: t.Name, scope: Scope) -> Measured:
    """A name where a number is needed. A list stands for each of its items."""
    if field := _field(written, scope):
        return field
    name, quantity = resolve(written, scope)
    if quantity.type == "record":
        example = f"{name.symbol}.{quantity.fields[0].name}"
        raise Fault("type", f"'{quantity.name}' is a record. Name one of its results, such as {example}.", name.span)
    if quantity.type not in ("number", "whole", "list") and quantity.first_case is None:
        raise Fault("type", f"A number is needed here, but '{quantity.name}' is not one.", name.span)
    term = t.Item(name, quantity.item_word, span=name.span) if quantity.type == "list" else name
    let = scope.let(written.name, written.span)
    if not (let and let.unit):
        return Measured(term, quantity.dimension)
    unit = scope.names.unit(let.unit.text, let.unit.span)
    return Measured(t.InUnit(term, let.unit.text, unit.factor, unit.offset, span=name.span), PLAIN)


def _field(written: t.Name, scope: Scope) -> Measured | None:
    head, _, last = written.name.rpartition(".")
    if not head or written.by_equation:
        return None
    our_symbol = scope.let(head, written.span) and is_shipped(written.span)  # no name of a user's hides its fields
    if not our_symbol and scope.names.quantity(scope.full_name(written.name, written.span)):
        return None
    record = scope.names.quantity(scope.full_name(head, written.span))
    if record is None and (scope.let(head, written.span) or scope.is_broken(head)):
        raise AlreadyReported
    if record is None or record.type != "record":
        return None
    field = record.field(last)
    if field is None:
        known = join_words((each.name for each in record.fields), "or")
        raise Fault("unknown-name", f"'{record.name}' has no result named '{last}'. Use {known}.", written.span)
    name, _ = resolve(t.Name(head, cases=written.cases, span=written.span), scope)
    term = t.Field(name, last, span=written.span)
    return Measured(t.Item(term, field.item_word, span=written.span) if field.type == "list" else term, field.dimension)


def _given_by(equation: t.Name, scope: Scope) -> str:
    label, table = equation.name, scope.names.table
    clashes = scope.names.clashes
    ours = [clashes.prefix + label] if clashes.equations else []
    labels_meant = [*ours, label] if is_shipped(equation.span) else [label, *ours]
    for each, part in product(labels_meant, (scope.part, "")):
        names = scope.names.given_by_equation(scope.prefix, each, part)
        if len(names) > 1:
            message = f"{label} is the number of equations for {join_words(names)}. Name the value instead."
            raise Fault("duplicate", message, equation.span)
        if names:
            return names[0]
    if label.removeprefix("Eq. ") in table.broken:
        raise AlreadyReported
    labels = (question.removeprefix("equation ").partition("|")[0] for question in table.equations)
    raise Fault("unknown-name", f"There is no {label}.{did_you_mean(label, labels)}", equation.span)
