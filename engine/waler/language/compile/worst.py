"""Compiles `worst ratio of CHECKS if FACTS`."""

from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean
from waler.base.units import PLAIN
from waler.language import tree as t
from waler.language.compile.conditions import Expressions
from waler.language.compile.names import AlreadyReported
from waler.language.compile.scope import Scope
from waler.language.model import items as m
from waler.language.plan import types as p


def worst_body(equation: m.Equation, worst: m.Worst, target: p.Quantity, compiler: Expressions) -> p.Worst:
    if not target.opinion:
        message = f"A worst ratio gives a value of its own. Declare a new one here, in place of '{target.name}'."
        raise Fault("type", message, worst.span)
    if target.type != "number" or target.dimension != PLAIN or target.unit:
        raise Fault("type", f"A ratio is a plain number. Declare '{target.name}' with a symbol alone.", worst.span)
    if equation.at_least or equation.at_most:
        raise Fault("type", "A worst ratio is that of a check, so it takes no limit. Remove the limit.", worst.span)
    subjects = compiler.scope.each(lambda word: _subjects(word, compiler.scope), worst.subjects)
    names = tuple(dict.fromkeys(name for each in subjects for name in each))
    supposed = compiler.test(worst.supposed)
    return p.Worst(names, _facts(supposed, compiler.scope, worst.supposed.span), supposed)


def _subjects(word: m.Word, scope: Scope) -> list[str]:
    """A check; or a part, and where those of its checks lie that gave way to a user's."""
    names, written = scope.names, scope.expand(word.text)
    quantity = names.quantity(scope.meant(word))
    if quantity and quantity.kind == "check":
        names.references[word.span] = quantity.name
        return [quantity.name]
    parts = dict.fromkeys((*names.clashes.part(written, word.span), names.clashes.prefix + written))
    if found := [part for part in parts if names.has_checks(part) or (part == written and names.has_part(part))]:
        return found
    if scope.is_broken(word.text) and not quantity:
        raise AlreadyReported
    checks = [name for name, each in names.table.quantities.items() if each.kind == "check"]
    hint = did_you_mean(written, [*checks, *(name.partition(".")[0] for name in checks)])
    message = f"'{written}' is neither a check nor a part.{hint or ' Name the checks whose ratios are compared.'}"
    raise Fault("unknown-name", message, word.span)


def _facts(test: t.Test, scope: Scope, span: Span) -> tuple[tuple[str, str | bool], ...]:
    facts: dict[str, str | bool] = {}
    for part in test.parts if isinstance(test, t.AllOf) else (test,):
        value: str | bool
        match part:
            case t.Is(subject=name, choices=(value,)):
                pass
            case t.Flag(subject=name) | t.Not(part=t.Flag(subject=name)):
                value = isinstance(part, t.Flag)
            case _:
                message = "After 'if', give each fact one choice, or name a yes-or-no, and join them with 'and'."
                raise Fault("type", message, span)
        quantity = scope.names.quantity(name.name)
        if not quantity or quantity.kind != "fact":
            raise Fault("type", f"No job can give '{name.name}', so it cannot be supposed. Name a fact.", name.span)
        if facts.setdefault(name.name, value) != value:
            raise Fault("duplicate", f"'{name.name}' is given two values here. Keep one.", name.span)
    return tuple(facts.items())
