"""Compiles conditions, and results of any type."""

from waler.base.errors import Fault
from waler.base.text import did_you_mean, join_words
from waler.language.compile.dimensions import same_dimension
from waler.language.compile.formulas import Formulas
from waler.language.compile.scope import AlreadyReported
from waler.language.model.items import Expr, Word
from waler.language.plan.types import Choice, Formula, Quantity, Refusal, Result, Test
from waler.language.plan.walk import NO, YES, all_of, any_of, negation

_COMPARATORS = ("<", "<=", ">", ">=", "=", "!=")


class Expressions(Formulas):
    def test(self, expr: Expr | None) -> Test:
        if expr is None:
            return YES
        if expr.op in _COMPARATORS:
            sides = self.scope.each(self.measure, expr.args)
            same_dimension(sides, "compared", expr.span)
            return Test(expr.op, sides=tuple(self.finish(side.term, expr.span) for side in sides))
        match expr.op:
            case "and" | "or":
                return (all_of if expr.op == "and" else any_of)(self.scope.each(self.test, expr.args))
            case "not":
                return negation(self.test(expr.args[0]))
            case "group" if not expr.unit:
                return self.test(expr.args[0])
            case "yes" | "no":
                return Test(expr.op)
            case "is":
                return self._is(expr)
            case "described":
                return Test("described", name=self.part(Word(text=expr.text, span=expr.span)))
            case "given" | "applies":
                return self._state(expr)
            case "name":
                term, quantity = self.reference(expr)
                if quantity.type == "flag":
                    return Test("flag", name=term.name)
        raise Fault("type", "A condition is needed here. Compare this with something, using < or 'is'.", expr.span)

    def part(self, word: Word) -> str:
        name = self.scope.expand(word.text)
        if name in self.scope.names.described:
            return name
        facts = [q.name for q in self.scope.names.quantities.values() if q.kind == "fact"]
        if not any(fact.startswith(name + ".") for fact in facts):
            if any(
                broken.startswith((name + ".", "*."))
                for broken in self.scope.names.broken - self.scope.names.quantities.keys()
            ):
                raise AlreadyReported
            hint = did_you_mean(name, (fact.partition(".")[0] for fact in facts))
            raise Fault("unknown-name", f"No fact's name starts with '{name}.', so it is not a part.{hint}", word.span)
        return name

    def _is(self, expr: Expr) -> Test:
        chosen = tuple(word.text for word in expr.choices)
        if expr.text in self.scope.parameters:
            for word in expr.choices:
                self.part(word)
            return YES if self.scope.parameters[expr.text] in chosen else NO
        term, quantity = self.reference(expr)
        if quantity.type != "choice":
            message = f"'{quantity.name}' has no list of choices. Compare a number with =, or name a yes-or-no alone."
            raise Fault("type", message, expr.span)
        self.scope.each(lambda word: _must_be_choice(word, quantity), expr.choices)
        return Test("is", name=term.name, choices=chosen)

    def _state(self, expr: Expr) -> Test:
        _, quantity = self.reference(expr)
        if expr.op == "given" and quantity.kind != "fact":
            raise Fault("type", f"'{quantity.name}' is computed, so it is never given. Use 'applies'.", expr.span)
        if expr.op == "applies" and quantity.kind != "value":
            raise Fault("type", f"'applies' is for computed values. For '{quantity.name}' use 'is given'.", expr.span)
        return Test(expr.op, name=quantity.name)

    def result(self, expr: Expr, target: Quantity) -> Result:
        if expr.op == "undetermined":
            return Refusal(self.scope.fill(expr.text))
        if target.type == "flag":
            return self.test(expr)
        if target.type in ("number", "whole"):
            return self.formula(expr, target.dimension, f"'{target.name}'")
        if expr.op == "choice":
            if target.type == "choice":
                _must_be_choice(Word(text=expr.text, span=expr.span), target)
            return Choice(expr.text)
        if expr.op == "name":
            term, source = self.reference(expr)
            if source.type == target.type and set(source.choices) <= set(target.choices):
                return Formula(term, "{0}", (term.name,))
        message = f"'{target.name}' takes a choice in quotes, or the name of something with the same choices."
        raise Fault("type", message, expr.span)


def _must_be_choice(word: Word, quantity: Quantity) -> None:
    if word.text not in quantity.choices:
        meant = dict(quantity.spellings).get(word.text)
        hint = f" Rules write it '{meant}'." if meant else did_you_mean(word.text, quantity.choices)
        listed = f" It is {join_words(map(repr, quantity.choices), 'or')}."
        raise Fault("unknown-name", f"'{word.text}' is not a choice of '{quantity.name}'.{hint or listed}", word.span)
