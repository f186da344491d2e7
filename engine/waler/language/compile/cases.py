"""Expands what varies by case into one step for each case.

A value varies by a set of cases if its rules read that set, or read a value that varies by it.
"""

import itertools
import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import assert_never

from waler.base import limits
from waler.base.errors import Fault, Span
from waler.base.text import join_words
from waler.language import tree as t
from waler.language.compile.code import formula_of
from waler.language.compile.references import key_for
from waler.language.compile.tables import rows_of
from waler.language.logic import all_of, any_of, negation
from waler.language.plan import types as p
from waler.language.plan.selection import Selection
from waler.language.plan.walk import Piece, asked_in, nesting_of, references_in
from waler.language.terms import Renaming, names_of

Index = Mapping[str, int]
"""The place of the case in force, in each set of cases."""


class Cases:
    def __init__(self, quantities: Mapping[str, p.Quantity]) -> None:
        self.sets = {name: quantity for name, quantity in quantities.items() if quantity.kind == "cases"}
        self.varies: dict[str, tuple[str, ...]] = {name: (name,) for name in self.sets}
        """The sets that each name varies by. The linker fills it in, ingredients first."""

    def varying(self, step: p.Step) -> tuple[str, ...]:
        by = self._ordered(each for rule in step.rules for each in self._rule_varies(rule))
        quantity = step.quantity
        span = step.rules[0].span if step.rules else quantity.span
        if (by and (quantity.kind == "fact" or quantity.reported or quantity.opinion)) or self._sets_read(
            step.default, span
        ):
            raise _must_not_vary(f"'{quantity.name}'", by, span)
        self.indexes(by, span)
        for rule in step.rules:
            if isinstance(rule.body, p.Extreme):
                self.indexes(self._ordered((*by, *rule.body.over)), rule.span)
        return by

    def expand(self, step: p.Step, by: tuple[str, ...]) -> dict[str, p.Step]:
        """The steps of one name, by key."""
        steps = {}
        as_written = not any(self.varies.get(name.name) for name in references_in(step))
        as_written &= not any(isinstance(rule.body, p.Extreme) for rule in step.rules)
        for index in self.indexes(by, Span()):
            case, labels = _InCase(self, index), self.labels(index)
            rules = step.rules if as_written else tuple(map(case.rule, step.rules))
            default = step.default if as_written or step.default is None else case.result(step.default)
            own = p.Step(step.quantity, rules, default, _selection(rules), ", ".join(labels), tuple(index.values()))
            steps[key_for(step.quantity.name, labels)] = own._replace(nesting=2 + nesting_of(own), asks=asked_in(own))
        return steps

    def fixed(self, test: t.Test, what: str, span: Span) -> t.Test:
        """A test that has to be the same in every case."""
        if by := self._sets_read(test, span):
            raise _must_not_vary(what, by, span)
        return _InCase(self, {}).test(test)

    def labels(self, index: Index) -> tuple[str, ...]:
        return tuple(self.sets[each].choices[place] for each, place in index.items())

    def indexes(self, sets: tuple[str, ...], span: Span) -> list[Index]:
        sizes = [len(self.sets[each].choices) for each in sets]
        if math.prod(sizes) > limits.CASES_PER_NAME:
            message = f"This varies over more than {limits.CASES_PER_NAME} cases. Take 'greatest' over fewer at a time."
            raise Fault("too-large", message, span)
        return [dict(zip(sets, places, strict=True)) for places in itertools.product(*map(range, sizes))]

    def picked(self, name: t.Name, span: Span) -> dict[str, int]:
        """The cases that a mention of a name picks for itself."""
        by, picked = self.varies.get(name.name, ()), dict[str, int]()
        for case in name.cases:
            homes = [each for each in by if case in self.sets[each].choices]
            if not homes:
                known = [repr(case) for each in by for case in self.sets[each].choices]
                cases = f"Its cases are {join_words(known)}." if known else "It is the same in every case."
                raise Fault("unknown-name", f"'{name.name}' has no case '{case}'. {cases}", span)
            if len(homes) > 1:
                raise Fault("duplicate", f"'{case}' is a case of both {join_words(homes)}. Rename one.", span)
            (home,) = homes
            place = self.sets[home].choices.index(case)
            if picked.setdefault(home, place) != place:
                message = f"'{name.name}' is given two cases of {home}. Pick one, or use 'greatest ... over {home}'."
                raise Fault("type", message, span)
        return picked

    def free(self, name: t.Name, span: Span) -> list[str]:
        picked = self.picked(name, span) if name.cases else {}
        return [each for each in self.varies.get(name.name, ()) if each not in picked]

    def _sets_read(self, piece: Piece, span: Span) -> list[str]:
        return [each for name in references_in(piece) for each in self.free(name, span)]

    def _rule_varies(self, rule: p.Rule) -> list[str]:
        over = rule.body.over if isinstance(rule.body, p.Extreme) else ()
        outside = self._sets_read(rule._replace(body=t.YES), rule.span)
        return outside + [each for each in self._sets_read(rule.body, rule.span) if each not in over]

    def _ordered(self, sets: Iterable[str]) -> tuple[str, ...]:
        wanted = set(sets)
        return tuple(each for each in self.sets if each in wanted)


class _InCase:
    """Copies the parts of a rule so that they read the steps of one case."""

    def __init__(self, cases: Cases, index: Index) -> None:
        self._cases = cases
        self._index = index
        self._renaming = Renaming(self._operand, formula_of)

    def rule(self, rule: p.Rule) -> p.Rule:
        conditions = tuple(each._replace(test=self.test(each.test)) for each in rule.conditions)
        limits = tuple(each._replace(formula=self.formula(each.formula)) for each in rule.limits)
        return rule._replace(
            body=self.body(rule.body), guard=self.test(rule.guard), conditions=conditions, limits=limits
        )

    def body(self, body: p.Body) -> p.Body:
        match body:
            case p.Rows():
                rows = [row._replace(test=self.test(row.test), result=self.result(row.result)) for row in body.rows]
                return rows_of(rows, body.selection.first_match, tuple(map(self._column, body.columns)))
            case p.Grid():
                return body._replace(axes=tuple(axis._replace(at=self.formula(axis.at)) for axis in body.axes))
            case p.Extreme():
                return self._extreme(body)
            case p.Comparison():
                return p.Comparison(self.formula(body.demand), self.formula(body.capacity))
            case p.Requirement():
                return body._replace(test=self.test(body.test))
            case p.Attestation() | p.Worst():
                return body
            case _:
                return self.result(body)

    def result(self, result: t.Result) -> t.Result:
        if isinstance(result, t.Formula):
            term = result.term
            if isinstance(term, t.Name) and term.name in self._cases.sets and not result.slots:
                return t.Choice(self._case_of(term.name), span=term.span)
            return self.formula(result)
        return result if isinstance(result, t.Choice | t.Refusal) else self.test(result)

    def formula(self, formula: t.Formula) -> t.Formula:
        if not any(self._cases.varies.get(name.name) for name in names_of(formula.term)):
            return formula
        try:
            return self._renaming.formula(formula)
        except ArithmeticError as error:
            case = ", ".join(self._cases.labels(self._index))
            raise Fault("arithmetic", f"In the case '{case}', this formula {error}.", formula.term.span) from None

    def test(self, test: t.Test) -> t.Test:
        match test:
            case t.AllOf():
                return all_of(map(self.test, test.parts))
            case t.AnyOf():
                return any_of(map(self.test, test.parts))
            case t.Not():
                return negation(self.test(test.part))
            case t.Compare():
                return replace(test, left=self.formula(test.left), right=self.formula(test.right))
            case t.Is() if test.subject.name in self._cases.sets:
                return t.YES if self._case_of(test.subject.name) in test.choices else t.NO
            case t.Is() | t.Flag() | t.Applies():
                subject = self._name(test.subject)
                return test if subject is test.subject else replace(test, subject=subject)
            case t.Always() | t.IsGiven() | t.IsDescribed():
                return test
            case _:
                assert_never(test)

    def _case_of(self, set_name: str) -> str:
        return self._cases.sets[set_name].choices[self._index[set_name]]

    def _name(self, name: t.Name) -> t.Name:
        by = self._cases.varies.get(name.name)
        if not by:
            return name
        index = {**self._index, **self._cases.picked(name, name.span)}
        return replace(name, key=key_for(name.name, self._cases.labels({each: index[each] for each in by})))

    def _operand(self, name: t.Name) -> t.Name | t.Number:
        if name.name not in self._cases.sets:
            return self._name(name)
        number = (self._cases.sets[name.name].first_case or 0) + self._index[name.name]
        return t.Number(str(number), value=float(number), span=name.span)

    def _column(self, column: t.Term | p.Fixed) -> t.Term | p.Fixed:
        if isinstance(column, p.Fixed):
            return column
        name = next(names_of(column))
        # A column that no row tests is not among what its rule varies by.
        if any(each not in self._index for each in self._cases.free(name, name.span)):
            return p.Fixed(name.key, "any")
        return (
            p.Fixed(name.name, self._case_of(name.name))
            if name.name in self._cases.sets
            else self._renaming.term(column)
        )

    def _extreme(self, extreme: p.Extreme) -> p.Extreme:
        (pattern,), candidates = extreme.candidates, []
        for own in self._cases.indexes(extreme.over, Span()):
            case = _InCase(self._cases, {**self._index, **own})
            if (test := case.test(pattern.test)) != t.NO:
                candidates.append(p.Candidate(", ".join(self._cases.labels(own)), test, case.formula(pattern.formula)))
        return extreme._replace(candidates=tuple(candidates))


def _selection(rules: tuple[p.Rule, ...]) -> Selection:
    overridden_by = tuple(
        tuple(place for place, other in enumerate(rules) if other is not rule and rule.section in other.overrides)
        for rule in rules
    )
    return Selection(tuple(rule.guard for rule in rules), overridden_by=overridden_by if any(overridden_by) else ())


def _must_not_vary(what: str, by: Iterable[str], span: Span) -> Fault:
    sets = join_words(dict.fromkeys(by)) or "cases"
    message = f"{what} has to be the same in every case, but varies by {sets}. Use 'greatest ... over {sets}'."
    return Fault("type", message, span)
