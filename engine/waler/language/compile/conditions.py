"""Compiles conditions, and results of any type."""

from typing import assert_never

from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean, join_words
from waler.language import tree as t
from waler.language.compile import calls
from waler.language.compile.dimensions import Measured, same_dimension
from waler.language.compile.formulas import Formulas
from waler.language.compile.names import AlreadyReported
from waler.language.compile.references import resolve
from waler.language.logic import all_of, any_of, negation
from waler.language.model.expressions import as_term, as_test, not_a_condition
from waler.language.plan.types import Quantity
from waler.language.plan.walk import Piece, items_in
from waler.language.printing import by_name
from waler.mechanics import PROCEDURES


class Expressions(Formulas):
    def test(self, test: t.Test | None) -> t.Test:
        match test:
            case None:
                return t.YES
            case t.Always():
                return t.YES if test.holds else t.NO
            case t.Compare():
                sides = self.measure_all([test.left.term, test.right.term])
                same_dimension(sides, "compared", test.span)
                return t.Compare(
                    test.comparator, *(self.finish(side.term, test.span) for side in sides), span=test.span
                )
            case t.AllOf():
                return all_of(self.scope.each(self.test, test.parts))
            case t.AnyOf():
                return any_of(self.scope.each(self.test, test.parts))
            case t.Not():
                return negation(self.test(test.part))
            case t.Is():
                return self._is(test)
            case t.IsDescribed():
                return any_of(t.IsDescribed(part, span=test.span) for part in self.parts(test.part, test.span))
            case t.Flag():
                name, quantity = resolve(test.subject, self.scope)
                if quantity.type != "flag":
                    raise not_a_condition(test)
                return t.Flag(name, span=test.span)
            case t.IsGiven():
                name, quantity = resolve(t.Name(test.fact, span=test.span), self.scope)
                if quantity.kind != "fact":
                    raise Fault("type", f"'{name.name}' is computed, so it is never given. Use 'applies'.", test.span)
                return t.IsGiven(name.name, span=test.span)
            case t.Applies():
                name, quantity = resolve(test.subject, self.scope)
                if quantity.kind != "value":
                    message = f"'applies' is for computed values. For '{name.name}' use 'is given'."
                    raise Fault("type", message, test.span)
                return t.Applies(name, span=test.span)
            case _:
                assert_never(test)

    def single_test(self, test: t.Test | None) -> t.Test:
        """A condition that has one answer, whatever lists it reads."""
        compiled = self.test(test)
        refuse_items(compiled, "This condition has to have one answer")
        return compiled

    def parts(self, written: str, span: Span) -> list[str]:
        """The part, and where those of its facts lie that gave way to a user's."""
        name, table = self.scope.expand(written), self.scope.names.table
        if found := list(filter(self.scope.names.has_part, self.scope.names.clashes.part(name, span))):
            return found
        if any(broken.startswith((name + ".", "*.")) for broken in table.broken - table.quantities.keys()):
            raise AlreadyReported
        hint = did_you_mean(
            name, (each.name.partition(".")[0] for each in table.quantities.values() if each.kind == "fact")
        )
        raise Fault("unknown-name", f"No fact's name starts with '{name}.', so it is not a part.{hint}", span)

    def _is(self, test: t.Is) -> t.Test:
        choices = list(zip(test.choices, test.choice_spans, strict=True))
        if part := self.scope.parameters.get(test.subject.name):
            for choice in choices:
                self.parts(*choice)
            return t.YES if part in test.choices else t.NO
        name, quantity = resolve(test.subject, self.scope)
        if quantity.type != "choice":
            message = f"'{quantity.name}' has no list of choices. Compare a number with =, or name a yes-or-no alone."
            raise Fault("type", message, name.span)
        self.scope.each(lambda choice: _must_be_choice(quantity, *choice), choices)
        return t.Is(name, test.choices, span=test.span)

    def result(self, written: t.Written, target: Quantity) -> t.Result:
        if isinstance(written, t.Refusal):
            return t.Refusal(self.scope.fill(written.reason), span=written.span)
        match target.type:
            case "flag":
                return self.test(as_test(written))
            case "number" | "whole" | "list":
                return self.formula(as_term(written), target.dimension, f"'{target.name}'")
            case "choice" | "text":
                return self._words(written, target)
            case "record":
                return self._record(written, target)
            case _:
                assert_never(target.type)

    def _words(self, written: t.Written, target: Quantity) -> t.Choice | t.Formula:
        if isinstance(written, t.Choice):
            if target.type == "choice":
                _must_be_choice(target, written.text, written.span)
            return written
        if isinstance(written, t.Name):
            name, source = resolve(written, self.scope)
            if source.type == target.type and set(source.choices) <= set(target.choices):
                # A set of cases is no step to be read: the linker puts the case in its place.
                return t.Formula(name) if source.kind == "cases" else self.finish(name, written.span)
        message = f"'{target.name}' takes a choice in quotes, or the name of something with the same choices."
        raise Fault("type", message, written.span)

    def _record(self, written: t.Written, target: Quantity) -> t.Formula:
        if not isinstance(written, t.Call) or written.function != target.procedure:
            raise Fault("type", f"'{target.name}' is a record, and takes a call of {target.procedure}.", written.span)
        call, shared = calls.procedure_call(
            written, PROCEDURES[target.procedure], self.measure_all(written.args), self.finish
        )
        self.fitting(Measured(call, shared), target.dimension, f"'{target.name}'", written.span)
        return self.finish(call, written.span)


def refuse_items(piece: Piece, demand: str) -> None:
    for item in items_in(piece):
        example = f"greatest({by_name(item)})"
        message = f"{demand}, but this is a list. Bring it to one number, as in: {example}."
        raise Fault("type", message, item.span)


def _must_be_choice(quantity: Quantity, text: str, span: Span) -> None:
    if text not in quantity.choices:
        meant = dict(quantity.spellings).get(text)
        hint = f" Rules write it '{meant}'." if meant else did_you_mean(text, quantity.choices)
        listed = f" It is {join_words(map(repr, quantity.choices), 'or')}."
        raise Fault("unknown-name", f"'{text}' is not a choice of '{quantity.name}'.{hint or listed}", span)
