"""Expands what varies by case into one step for each case.

A value varies by a set of cases if its rules read that set, or read a value that varies by it.
"""

import itertools
import math
from collections.abc import Iterable, Mapping
from typing import Any

from waler.base import limits
from waler.base.errors import Fault, Span
from waler.base.text import join_words
from waler.language.plan import types as p
from waler.language.plan.walk import NO, YES, Piece, all_of, any_of, name_of, names_in, negation

Binding = Mapping[str, str]
"""The case in force for each set of cases."""


class Cases:
    def __init__(self, quantities: Mapping[str, p.Quantity]) -> None:
        self.sets = {name: quantity.choices for name, quantity in quantities.items() if quantity.kind == "cases"}
        self.varies: dict[str, tuple[str, ...]] = {name: (name,) for name in self.sets}

    def expand(self, name: str, step: p.Step) -> dict[str, p.Step]:
        """The steps of one name, by key. Its ingredients must have been expanded already."""
        self.varies[name] = ()
        by = self._ordered(each for rule in step.rules for each in self._rule_varies(rule))
        span = step.rules[0].span if step.rules else step.quantity.span
        quantity = step.quantity
        if (by and (quantity.kind == "fact" or quantity.reported)) or self.sets_read(step.default, span):
            raise _must_not_vary(f"'{name}'", by, span)
        self.varies[name] = by
        for rule in step.rules:
            if isinstance(rule.body, p.Extreme):
                self._bindings(self._ordered((*by, *rule.body.over)), rule.span)
        if not by and not any(self._has_cases(rule) for rule in step.rules):
            return {name: step._replace(default=self._bound(step.default, {}))}
        return {
            self._key(name, binding): step._replace(rules=self._bound(step.rules, binding), case=_label(binding))
            for binding in self._bindings(by, span)
        }

    def fixed(self, test: p.Test, what: str, span: Span) -> p.Test:
        """A test that has to be the same in every case."""
        if by := self.sets_read(test, span):
            raise _must_not_vary(what, by, span)
        bound: p.Test = self._bound(test, {})
        return bound

    def sets_read(self, piece: Piece, span: Span) -> list[str]:
        return [each for key in names_in(piece) for each in self._free(key, span)]

    def _has_cases(self, rule: p.Rule) -> bool:
        return isinstance(rule.body, p.Extreme) or any("[" in key for key in names_in(rule))

    def _rule_varies(self, rule: p.Rule) -> list[str]:
        over = rule.body.over if isinstance(rule.body, p.Extreme) else ()
        outside = self.sets_read(rule._replace(body=YES), rule.span)
        return outside + [each for each in self.sets_read(rule.body, rule.span) if each not in over]

    def _ordered(self, sets: Iterable[str]) -> tuple[str, ...]:
        wanted = set(sets)
        return tuple(each for each in self.sets if each in wanted)

    def _pins(self, key: str, span: Span) -> dict[str, str]:
        name, _, pinned = key.removesuffix("]").partition("[")
        pins: dict[str, str] = {}
        for case in pinned.split(", ") if pinned else ():
            homes = [each for each in self.varies.get(name, ()) if case in self.sets[each]]
            if not homes:
                known = [repr(case) for each in self.varies.get(name, ()) for case in self.sets[each]]
                cases = f"Its cases are {join_words(known)}." if known else "It is the same in every case."
                raise Fault("unknown-name", f"'{name}' has no case '{case}'. {cases}", span)
            if len(homes) > 1:
                raise Fault("duplicate", f"'{case}' is a case of both {join_words(homes)}. Rename one.", span)
            if pins.setdefault(homes[0], case) != case:
                message = f"'{name}' is given two cases of {homes[0]}. Pick one, or use 'greatest ... over {homes[0]}'."
                raise Fault("type", message, span)
        return pins

    def _free(self, key: str, span: Span) -> list[str]:
        pins = self._pins(key, span) if "[" in key else {}
        return [each for each in self.varies.get(name_of(key), ()) if each not in pins]

    def _bindings(self, sets: tuple[str, ...], span: Span) -> list[dict[str, str]]:
        if math.prod(len(self.sets[each]) for each in sets) > limits.CASES_PER_NAME:
            message = f"This varies over more than {limits.CASES_PER_NAME} cases. Take 'greatest' over fewer at a time."
            raise Fault("too-large", message, span)
        return [dict(zip(sets, cases, strict=True)) for cases in itertools.product(*map(self.sets.__getitem__, sets))]

    def _key(self, key: str, binding: Binding) -> str:
        name = name_of(key)
        by = self.varies.get(name)
        if not by:
            return name
        cases = {**binding, **self._pins(key, Span())}
        return f"{name}[{', '.join(cases[each] for each in by)}]"

    def _bound(self, piece: Any, binding: Binding) -> Any:
        """A copy of any part of a rule that reads the steps of one case."""
        if not isinstance(piece, tuple) or isinstance(piece, Span):
            return piece
        if isinstance(piece, p.Term):
            return self._bound_term(piece, binding)
        if isinstance(piece, p.Formula):
            return self._bound_formula(piece, binding)
        if isinstance(piece, p.Test):
            return self._bound_test(piece, binding)
        if isinstance(piece, p.Extreme):
            return self._bound_extreme(piece, binding)
        parts = [self._bound(part, binding) for part in piece]
        return type(piece)(*parts) if hasattr(piece, "_fields") else tuple(parts)

    def _bound_term(self, term: p.Term, binding: Binding) -> p.Term:
        if term.op not in ("name", "plain"):
            return term._replace(args=tuple(self._bound_term(argument, binding) for argument in term.args))
        if term.name in self.sets:
            return p.Term("fixed", name=term.name, text=binding.get(term.name, "any"))
        # A table column that no row tests is not among what its rule varies by.
        unbound = any(each not in binding for each in self._free(term.name, Span()))
        return (
            p.Term("fixed", name=term.name, text="any")
            if unbound
            else term._replace(name=self._key(term.name, binding))
        )

    def _bound_formula(self, formula: p.Formula, binding: Binding) -> p.Formula | p.Choice:
        if formula.term.name in self.sets:
            return p.Choice(binding[formula.term.name])
        names = tuple(self._key(name, binding) for name in formula.names)
        if names == formula.names:
            return formula
        return formula._replace(term=self._bound_term(formula.term, binding), names=names)

    def _bound_test(self, test: p.Test, binding: Binding) -> p.Test:
        parts = [self._bound_test(part, binding) for part in test.parts]
        if parts:
            return negation(parts[0]) if test.op == "not" else (all_of if test.op == "and" else any_of)(parts)
        if test.op == "is" and test.name in self.sets:
            return YES if binding[test.name] in test.choices else NO
        if test.op in ("is", "flag", "applies"):
            return test._replace(name=self._key(test.name, binding))
        return test._replace(sides=self._bound(test.sides, binding))

    def _bound_extreme(self, extreme: p.Extreme, binding: Binding) -> p.Extreme:
        (pattern,) = extreme.candidates
        candidates = (
            self._bound(pattern, {**binding, **own})._replace(case=_label(own))
            for own in self._bindings(extreme.over, Span())
        )
        return extreme._replace(candidates=tuple(each for each in candidates if each.test.op != "no"))


def _label(binding: Binding) -> str:
    return ", ".join(binding.values())


def _must_not_vary(what: str, by: Iterable[str], span: Span) -> Fault:
    sets = join_words(dict.fromkeys(by)) or "cases"
    message = f"{what} has to be the same in every case, but varies by {sets}. Use 'greatest ... over {sets}'."
    return Fault("type", message, span)
