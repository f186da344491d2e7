"""The bare verdict of an element, from Python that is generated for the facts that it names."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from waler.evaluate.fast import program as g
from waler.evaluate.fast.checked import accounted_for
from waler.evaluate.fast.folding import all_of, folded, negation, select
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.program import OPEN, Constant, Expr
from waler.evaluate.fast.scalar import compile_for_values
from waler.evaluate.interpret.checks import Statements, statement_for, verdict_of
from waler.evaluate.interpret.findings import ATTESTED, FAIL, NEEDS_ATTESTATION, NOT_APPLICABLE, PASS, UNDETERMINED
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.values import Declined, Given, Unclear

_ASKED_BEFORE_COMPILING = 3
_MOST_SHAPES = 64


class _ToAttest(NamedTuple):
    section: str


class CompiledChecks:
    """Some checks, for any element that gives just these facts."""

    def __init__(self, plan: Plan, facts: Sequence[str], names: Sequence[str]) -> None:
        lowering = Lowering(plan, facts)
        own = {_status(lowering, key): None for name in names for key in plan.keys_of(name)}
        conflicts = (name for name in plan.checks if name in plan.conflicts and name not in names)
        hidden = [_status(lowering, key) for name in conflicts for key in plan.keys_of(name)]
        clear = [folded(g.Among(status, frozenset([NOT_APPLICABLE]))) for status in hidden]
        nothing_else = all_of([*clear, *accounted_for(lowering, facts, names).values()])
        self._case = compile_for_values(lowering.program, [nothing_else, *own])

    def verdict(self, plan: Plan, facts: Mapping[str, Given], attested: Statements) -> str | None:
        """None where only the interpreter can tell."""
        nothing_else, *found = self._case(facts)
        statuses: set[Any] = set(found)
        if FAIL not in statuses and (None in statuses or not nothing_else):
            return None

        def of_statement(section: str) -> str:
            return ATTESTED if isinstance(statement_for(plan, attested, section), str) else NEEDS_ATTESTATION

        return verdict_of({of_statement(each.section) if type(each) is _ToAttest else each for each in statuses})


def _status(lowering: Lowering, key: str) -> Expr:
    def of_rule(rule: p.Rule) -> Expr:
        if isinstance(rule.body, p.Attestation | t.Refusal):
            return Constant(_ToAttest(rule.section) if isinstance(rule.body, p.Attestation) else UNDETERMINED)
        passes = folded(g.Compared("<=", lowering.step(key), Constant(1.0)))
        return select([(passes, lambda: Constant(PASS))], Constant(FAIL))

    ways: list[tuple[Expr, Callable[[], Expr]]] = [
        (negation(lowering.applies(key)), lambda: Constant(NOT_APPLICABLE)),
        (g.YES, lambda: lowering.through(key, lambda: OPEN, of_rule, lambda _: OPEN)),
    ]
    return select(ways)


class _Shapes:
    def __init__(self) -> None:
        self.asked: Counter[Hashable] = Counter()
        self.compiled: dict[Hashable, CompiledChecks | None] = {}


_SHAPES: WeakKeyDictionary[Plan, _Shapes] = WeakKeyDictionary()


def quick_verdict(plan: Plan, facts: Mapping[str, Given], names: Sequence[str], attested: Statements) -> str | None:
    """None where the interpreter has to give it. Code is generated once the same facts have been named a few times."""
    if not {Unclear, Declined}.isdisjoint(map(type, facts.values())):
        return None
    shapes = _SHAPES.get(plan) or _SHAPES.setdefault(plan, _Shapes())
    shape = frozenset(facts), tuple(names)
    if shape not in shapes.compiled:
        if len(shapes.asked) > _MOST_SHAPES**2:
            shapes.asked.clear()
        shapes.asked[shape] += 1
        if shapes.asked[shape] <= _ASKED_BEFORE_COMPILING or len(shapes.compiled) >= _MOST_SHAPES:
            return None
        try:
            shapes.compiled[shape] = CompiledChecks(plan, list(facts), names)
        except (RecursionError, SyntaxError, MemoryError):  # a table too long for Python's own parser
            shapes.compiled[shape] = None
    compiled = shapes.compiled[shape]
    return compiled.verdict(plan, facts, attested) if compiled else None
