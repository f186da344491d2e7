"""Asks Z3 whether some set of facts, each within its range, makes a condition true."""

import time
from typing import Any, NamedTuple

import z3

from waler.evaluate.prove.encoding import Encoding
from waler.evaluate.prove.smt import FALSE
from waler.evaluate.prove.symbols import Symbols
from waler.language.plan.plan import Plan
from waler.language.values import Numbers, Value

_MILLISECONDS = {False: 2000, True: 700}


class Ruling(NamedTuple):
    impossible: bool
    """Proved."""
    facts: dict[str, Value] | None = None
    """A candidate, not yet confirmed. With neither, Z3 gave up."""


class Prover(Symbols):
    """Several plans can be encoded in one prover. They share the facts of the same name."""

    def __init__(self, *, nonlinear: bool = False, deadline: float | None = None) -> None:
        super().__init__(nonlinear=nonlinear)
        self._deadline = deadline
        self._context = z3.Context()
        self._parser = z3.ParserContext(self._context)
        self._encodings: dict[int, Encoding] = {}

    def of(self, plan: Plan) -> Encoding:
        if id(plan) not in self._encodings:
            self._encodings[id(plan)] = Encoding(self, plan)
        return self._encodings[id(plan)]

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
        model = solver.model() if self.nonlinear else self._plainest(solver, variables)
        given = (each for each in variables if z3.is_true(model.eval(z3.Bool(f"g{each[1:]}", self._context))))
        return Ruling(False, {self._quantities[each].name: self._value(each, model) for each in given})

    def _plainest(self, solver: Any, variables: list[str]) -> Any:
        """A model with no list, and no choice in place of a default, that it can do without.

        Those lead into long calculations, whose procedures the prover knows nothing of.
        """
        model = solver.model()
        optional = sorted(filter(self._is_optional, variables), key=lambda each: self._quantities[each].type == "list")
        left_out = [z3.Not(z3.Bool(f"g{each[1:]}", self._context)) for each in optional]
        if not any(z3.is_false(model.eval(each)) for each in left_out):
            return model
        while left_out and (result := solver.check(*left_out)) != z3.unknown:
            if result == z3.sat:
                return solver.model()
            core = {each.get_id() for each in solver.unsat_core()}
            del left_out[next((place for place, each in enumerate(left_out) if each.get_id() in core), 0)]
        return model

    def _is_optional(self, variable: str) -> bool:
        fact = self._quantities[variable]
        steps = (each.plan.steps[fact.name] for each in self._encodings.values() if fact.name in each.plan.steps)
        return fact.type == "list" or (fact.type == "choice" and any(step.default is not None for step in steps))

    def _value(self, variable: str, model: Any) -> Value:
        quantity = self._quantities[variable]
        constant = {"flag": z3.Bool, "number": z3.Real, "list": z3.Real}.get(quantity.type, z3.Int)
        term = model.eval(constant(variable, self._context), model_completion=True)
        if quantity.type == "flag":
            return bool(z3.is_true(term))
        if quantity.type == "text":
            return "stated"
        if quantity.type == "choice":
            return list(self._choices)[int(term.as_long())]
        number = term.approx(15) if z3.is_algebraic_value(term) else term
        numerator, _, denominator = number.as_string().partition("/")
        value = int(numerator) / int(denominator or 1)
        return Numbers([value]) if quantity.type == "list" else value
