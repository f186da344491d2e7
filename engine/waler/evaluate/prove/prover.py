"""Asks Z3 whether some set of facts, each within its range, makes a condition true."""

import re
import time
from collections.abc import Hashable
from typing import Any, NamedTuple

import z3

from waler.base.recursion import allow_deep_rules
from waler.evaluate.prove.encoding import Encoding, Known, sort_of
from waler.evaluate.prove.smt import FALSE, either, real
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.values import Value

_PRELUDE = """
(define-fun wmax ((a Real) (b Real)) Real (ite (>= a b) a b))
(define-fun wmin ((a Real) (b Real)) Real (ite (<= a b) a b))
(define-fun wabs ((a Real)) Real (ite (>= a 0.0) a (- a)))
"""
_REFERENCE = re.compile(r"\b[dxg]\d+\b")
_MILLISECONDS = {False: 2000, True: 700}


class Ruling(NamedTuple):
    impossible: bool
    """Proved."""
    facts: dict[str, Value] | None = None
    """A candidate, not yet confirmed. With neither, Z3 gave up."""


class Prover:
    """In the linear form a product of two unknowns is only bounded, which is fast; the nonlinear form is exact.

    Several plans can be encoded in one prover. They share the facts of the same name.
    """

    def __init__(self, *, nonlinear: bool = False, deadline: float | None = None) -> None:
        allow_deep_rules()
        self.nonlinear = nonlinear
        self._deadline = deadline
        self._context = z3.Context()
        self._parser = z3.ParserContext(self._context)
        self._unsent = [_PRELUDE]
        self._definitions: dict[str, str] = {}
        self._reaches: dict[str, frozenset[str]] = {}
        """The facts behind each definition, by their variables."""
        self._variables: dict[str, Known] = {}
        self._quantities: dict[str, Quantity] = {}
        self._ranges: dict[str, str] = {}
        self._choices: dict[str, int] = {}
        self._functions: dict[Hashable, str] = {}
        self._encodings: dict[int, Encoding] = {}

    def of(self, plan: Plan) -> Encoding:
        if id(plan) not in self._encodings:
            self._encodings[id(plan)] = Encoding(self, plan)
        return self._encodings[id(plan)]

    def fact(self, quantity: Quantity) -> Known:
        """Its value, and whether the job gives it."""
        if quantity.name not in self._variables:
            number, whole = len(self._variables), quantity.type == "whole"
            variable, given = f"x{number}", f"g{number}"
            value = f"(to_real {variable})" if whole else variable
            self._unsent.append(f"(declare-const {variable} {'Int' if whole else sort_of(quantity)})")
            self._unsent.append(f"(declare-const {given} Bool)")
            if quantity.low is not None and quantity.high is not None:
                self._ranges[variable] = f"(<= {real(quantity.low)} {value} {real(quantity.high)})"
            elif quantity.choices:
                self._ranges[variable] = either(*(f"(= {variable} {self.choice(each)})" for each in quantity.choices))
            self._variables[quantity.name], self._quantities[variable] = Known(value, given), quantity
            self._reaches[variable] = self._reaches[given] = frozenset([variable])
        return self._variables[quantity.name]

    def choice(self, text: str) -> str:
        return str(self._choices.setdefault(text, len(self._choices)))

    def unknown_function(self, identity: Hashable, arguments: list[str]) -> str:
        if identity not in self._functions:
            name = self._functions[identity] = f"f{len(self._functions)}"
            self._unsent.append(f"(declare-fun {name} ({' '.join(['Real'] * len(arguments))}) Real)")
        return f"({self._functions[identity]} {' '.join(arguments)})"

    def define(self, text: str, sort: str) -> str:
        """A short name for a term. The same term always gets the same name."""
        if "(" not in text:
            return text
        if text not in self._definitions:
            name = self._definitions[text] = f"d{len(self._definitions)}"
            self._reaches[name] = self._behind(text)
            self._unsent.append(f"(define-fun {name} () {sort} {text})")
        return self._definitions[text]

    def _behind(self, text: str) -> frozenset[str]:
        return frozenset().union(*(self._reaches[name] for name in set(_REFERENCE.findall(text))))

    @property
    def out_of_time(self) -> bool:
        return self._deadline is not None and time.monotonic() > self._deadline

    def ask(self, condition: str) -> Ruling:
        if condition == FALSE:
            return Ruling(impossible=True)
        if self.out_of_time:
            return Ruling(impossible=False)
        variables = sorted(self._behind(condition), key=lambda variable: int(variable[1:]))
        ranges = " ".join(self._ranges.get(variable, "") for variable in variables)
        text, self._unsent = "\n".join([*self._unsent, f"(assert (and true {condition} {ranges}))"]), []
        solver = z3.Solver(ctx=self._context) if self.nonlinear else z3.SimpleSolver(ctx=self._context)
        solver.set(timeout=_MILLISECONDS[self.nonlinear])
        solver.add(self._parser.from_string(text))
        result = solver.check()
        if result != z3.sat:
            return Ruling(impossible=result == z3.unsat)
        model = solver.model()
        given = (each for each in variables if z3.is_true(model.eval(z3.Bool(f"g{each[1:]}", self._context))))
        return Ruling(False, {self._quantities[each].name: self._value(each, model) for each in given})

    def _value(self, variable: str, model: Any) -> Value:
        quantity = self._quantities[variable]
        constant = {"flag": z3.Bool, "number": z3.Real}.get(quantity.type, z3.Int)
        term = model.eval(constant(variable, self._context), model_completion=True)
        if quantity.type == "flag":
            return bool(z3.is_true(term))
        if quantity.type == "text":
            return "stated"
        if quantity.type == "choice":
            return list(self._choices)[int(term.as_long())]
        number = term.approx(15) if z3.is_algebraic_value(term) else term
        numerator, _, denominator = number.as_string().partition("/")
        return int(numerator) / int(denominator or 1)
