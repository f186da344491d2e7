"""Builds the SymPy expression that the rules amount to, along the path that some facts take.

Import it as `from spec.derivation import derive, in_unit`.
"""

import sympy

from waler.evaluate.facts.values import read_facts
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.provenance import result_of
from waler.language.compile.symbolic import to_sympy
from waler.language.tree import Formula


def derive(spec, name, facts, free=None):
    """`name` in base units. Each name in `free` stands for its symbol or number, in base units too."""
    free = free or {}
    evaluator = Evaluator(spec._plan, read_facts(facts, spec._plan))

    def expression(key):
        if key in free:
            return sympy.sympify(free[key], strict=True)
        finding = evaluator.find(key)
        assert isinstance(finding.outcome, float), f"{key}: {finding.outcome}"
        limits = {"at least": "at_least", "at most": "at_most"}
        formula = getattr(finding.rule, limits[finding.limit]) if finding.limit else result_of(finding)
        if not isinstance(formula, Formula):
            return sympy.Float(finding.outcome)
        return to_sympy(formula.term, lambda operand: expression(operand.key), sympy.Float)

    return expression(name)


def in_unit(spec, expression, unit):
    return spec._plan.units[unit].from_base(expression)
