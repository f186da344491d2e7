"""What a vocabulary says about facts after declaring them: how they are typed, and which must be checked."""

from collections.abc import Iterator, Mapping

from waler.base.errors import Fault
from waler.language.compile.assembly import Assembly
from waler.language.compile.conditions import Expressions
from waler.language.compile.scope import Names, Scope
from waler.language.model import items as m
from waler.language.plan import types as p
from waler.language.plan.printing import PLACEHOLDER
from waler.language.plan.walk import YES, all_of, any_of, negation

_LENGTH = (1, 0, 0, 0, 0)


def describe_facts(assembly: Assembly, names: Names, defaults: Mapping[str, p.Result]) -> None:
    for item, scope, word in _subjects(assembly, names):
        with names.collecting():
            fact = _fact(word, scope)
            if isinstance(item, m.Spellings):
                fact = fact._replace(usage=_with_spellings(fact.usage, item, scope))
            else:
                test = all_of([_stated(fact, defaults.get(fact.name), scope), Expressions(scope).test(item.condition)])
                fact = fact._replace(must_check=any_of([fact.must_check, test]) if fact.must_check else test)
            names.quantities[fact.name] = fact


def _subjects(assembly: Assembly, names: Names) -> Iterator[tuple[m.Spellings | m.MustCheck, Scope, m.Word]]:
    for item in assembly.declarations.values():
        if isinstance(item, m.Spellings | m.MustCheck):
            for parameters in names.bindings(item.loop) if item.loop else [{}]:
                yield from ((item, Scope(names, parameters=parameters), word) for word in item.names)


def _fact(word: m.Word, scope: Scope) -> p.Quantity:
    fact = scope.find(word.text, word.span)
    if fact.kind != "fact":
        raise Fault("type", f"'{fact.name}' is computed, so a job cannot give it. Name a fact.", word.span)
    return fact


def _with_spellings(usage: p.Usage, item: m.Spellings, scope: Scope) -> p.Usage:
    strip = Expressions(scope).constant(item.strip, _LENGTH, "the width of a strip") if item.strip else usage.strip
    if item.strip and not strip:
        raise Fault("range", "A strip has a width. Give one above zero.", item.strip.span)
    rewrites = (_rewrite(pattern, each, scope) for each in item.rewrites for pattern in each.patterns)
    return p.Usage(
        headers=(*usage.headers, *(scope.fill(word.text) for word in item.headers)),
        rewrites=(*usage.rewrites, *rewrites),
        unclear=(*usage.unclear, *((word.text, scope.fill(reason.text)) for word, reason in item.unclear)),
        strip=strip,
        opposites=usage.opposites or item.opposites,
        advice=scope.fill(item.advice) or usage.advice,
    )


def _rewrite(pattern: m.Word, rewrite: m.Rewrite, scope: Scope) -> p.Rewrite:
    for text in (rewrite.meaning, *(text for _, text in rewrite.others)):
        if stray := set(PLACEHOLDER.findall(text.text)) - set(PLACEHOLDER.findall(pattern.text)):
            raise Fault(
                "unknown-name", f"'{pattern.text}' has no {{{min(stray)}}}. Use the same word in both.", text.span
            )
    others = tuple((_fact(name, scope).name, text.text) for name, text in rewrite.others)
    return p.Rewrite(pattern.text, rewrite.meaning.text, others)


def _stated(fact: p.Quantity, default: p.Result | None, scope: Scope) -> p.Test:
    """That the job gives the fact, and says more by it than leaving it out would."""
    differs = YES
    if fact.type == "flag":
        differs = p.Test("flag", name=fact.name)
        differs = negation(differs) if default == YES else differs
    elif isinstance(default, p.Choice):
        differs = negation(p.Test("is", name=fact.name, choices=(default.text,)))
    elif isinstance(default, p.Formula) and default.constant is not None:
        own = Expressions(scope).finish(p.Term("name", name=fact.name, text=fact.symbol), fact.span)
        differs = p.Test("!=", sides=(own, default))
    return all_of([p.Test("given", name=fact.name), differs])
