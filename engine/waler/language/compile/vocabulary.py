"""Compiles what a vocabulary says about its facts: defaults, spellings, which must be checked, and job templates."""

from waler.base.errors import Fault
from waler.base.units import LENGTH
from waler.language import tree as t
from waler.language.compile.calls import whole_list
from waler.language.compile.code import formula_of
from waler.language.compile.conditions import Expressions, refuse_items
from waler.language.compile.names import Names
from waler.language.compile.scope import Scope
from waler.language.compile.source import Source
from waler.language.compile.statements import Duty, Statements
from waler.language.logic import all_of, negation
from waler.language.model import items as m
from waler.language.model.expressions import as_term
from waler.language.plan import types as p
from waler.language.printing import PLACEHOLDER


def compile_vocabulary(source: Source, names: Names) -> Statements:
    into = Statements()
    for item, scope in source.in_order(names):
        with names.collecting():
            if isinstance(item, m.Fact) and item.default:
                fact = scope.find(item.name.text, item.name.span)
                into.defaults[fact.name] = _default(item.default, fact, Expressions(scope))
            elif isinstance(item, m.Template):
                into.templates.append((_template(item, scope), item.name.span))
        for word in item.names if isinstance(item, m.Spellings | m.MustCheck) else ():
            with names.collecting():
                name = _fact(word, scope)
                if isinstance(item, m.Spellings):
                    into.usages[name] = joined_usage(into.usages.get(name, p.Usage()), _usage(item, scope))
                elif isinstance(item, m.MustCheck):
                    into.duties.append(Duty(name, Expressions(scope).single_test(item.condition), word.span))
    return into


def _fact(word: m.Word, scope: Scope) -> str:
    fact = scope.find(word.text, word.span)
    if fact.kind != "fact":
        raise Fault("type", f"'{fact.name}' is computed, so a job cannot give it.", word.span)
    return fact.name


def _default(written: t.Written, fact: p.Quantity, compiler: Expressions) -> t.Result:
    if fact.type == "list" and not isinstance(written, t.Refusal):
        measured = compiler.fitting(compiler.measure(as_term(written)), fact.dimension, f"'{fact.name}'", written.span)
        return whole_list(measured, written.span, compiler.finish)
    default = compiler.result(written, fact)
    refuse_items(default, f"'{fact.name}' is not a list")
    if isinstance(default, t.Formula) and default.constant is not None and not fact.in_range(default.constant):
        raise Fault("range", "This default lies outside the fact's range.", written.span)
    return default


def _template(item: m.Template, scope: Scope) -> p.Template:
    sets = tuple((_fact(word, scope), value) for word, value in item.sets)
    asks, offers = (tuple(_fact(word, scope) for word in words) for words in (item.asks, item.offers))
    clashes = scope.names.clashes
    only = tuple(clashes.section(word.text, word.span) for word in item.only)
    return p.Template(clashes.template(item.name.text, item.span), item.title, sets, asks, offers, only)


def _usage(item: m.Spellings, scope: Scope) -> p.Usage:
    strip = Expressions(scope).constant(item.strip, LENGTH, "the width of a strip") if item.strip else None
    if item.strip and not strip:
        raise Fault("range", "A strip has a width. Give one above zero.", item.strip.span)
    return p.Usage(
        headers=tuple(scope.fill(word.text) for word in item.headers),
        rewrites=tuple(_rewrite(pattern, each, scope) for each in item.rewrites for pattern in each.patterns),
        unclear=tuple((word.text, scope.fill(reason.text)) for word, reason in item.unclear),
        strip=strip,
        opposites=item.opposites,
        advice=scope.fill(item.advice),
    )


def joined_usage(first: p.Usage, second: p.Usage) -> p.Usage:
    return p.Usage(
        first.headers + second.headers,
        first.rewrites + second.rewrites,
        first.unclear + second.unclear,
        second.strip or first.strip,
        first.opposites or second.opposites,
        second.advice or first.advice,
    )


def _rewrite(pattern: m.Word, rewrite: m.Rewrite, scope: Scope) -> p.Rewrite:
    for text in (rewrite.meaning, *(text for _, text in rewrite.others)):
        if stray := set(PLACEHOLDER.findall(text.text)) - set(PLACEHOLDER.findall(pattern.text)):
            message = f"'{pattern.text}' has no {{{min(stray)}}}. Use the same word in both."
            raise Fault("unknown-name", message, text.span)
    return p.Rewrite(
        pattern.text, rewrite.meaning.text, tuple((_fact(name, scope), text.text) for name, text in rewrite.others)
    )


def stated(fact: p.Quantity, default: t.Result | None) -> t.Test:
    """That the job gives the fact, and says more by it than leaving it out would."""
    name = t.Name(fact.name, fact.symbol or fact.name, fact.name)
    differs: t.Test = t.YES
    if fact.type == "flag":
        differs = negation(t.Flag(name)) if default == t.YES else t.Flag(name)
    elif isinstance(default, t.Choice):
        differs = negation(t.Is(name, (default.text,)))
    elif isinstance(default, t.Formula) and default.constant is not None:
        differs = t.Compare("!=", formula_of(name), default)
    return all_of([t.IsGiven(fact.name), differs])
