"""What the parts of a plan are made of."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from waler.language.plan.types import (
    Body,
    Comparison,
    Extreme,
    Formula,
    Grid,
    Refusal,
    Requirement,
    Rows,
    Rule,
    Step,
    Term,
    Test,
)
from waler.mechanics import PROCEDURES

Piece = Step | Rule | Body | None

YES, NO = Test("yes"), Test("no")


def all_of(tests: list[Test]) -> Test:
    return _joined("and", tests, YES, NO)


def any_of(tests: list[Test]) -> Test:
    return _joined("or", tests, NO, YES)


def _joined(op: str, tests: list[Test], neutral: Test, decisive: Test) -> Test:
    parts = [part for test in tests for part in (test.parts if test.op == op else (test,)) if part.op != neutral.op]
    if any(part.op == decisive.op for part in parts):
        return decisive
    return neutral if not parts else parts[0] if len(parts) == 1 else Test(op, tuple(parts))


def negation(test: Test) -> Test:
    return NO if test.op == "yes" else YES if test.op == "no" else Test("not", (test,))


def applicability(step: Step) -> Test:
    """That some rule of the step applies."""
    return any_of([rule.guard for rule in step.rules])


def conflict_reason(rule: Rule | None) -> str:
    """Empty unless the rule is a conflict."""
    return rule.body.reason if rule and isinstance(rule.body, Refusal) and rule.body.conflict else ""


def overriding(rule: Rule, rules: Sequence[Rule]) -> list[Rule]:
    """Those of `rules` that `rule` gives way to."""
    return [other for other in rules if other is not rule and rule.section in other.overrides]


def standing(rules: Sequence[Rule]) -> list[Rule]:
    """Of rules that all apply, those that no other overrides."""
    return [rule for rule in rules if not overriding(rule, rules)]


def leaves(piece: Piece) -> Iterator[Formula | Test]:
    """Every formula and every simple test in a piece, in reading order."""
    inner: tuple[Piece, ...] = ()
    if isinstance(piece, Formula):
        yield piece
    elif isinstance(piece, Test):
        if not piece.parts:
            yield piece
        inner = piece.parts + piece.sides
    elif isinstance(piece, Step):
        inner = (*piece.rules, piece.default)
    elif isinstance(piece, Rule):
        inner = (
            *(condition.test for condition in piece.conditions),
            piece.body,
            piece.at_least,
            piece.at_most,
        )
    elif isinstance(piece, Rows):
        inner = tuple(part for row in piece.rows for part in (row.test, row.result))
    elif isinstance(piece, Grid):
        inner = tuple(axis.at for axis in piece.axes)
    elif isinstance(piece, Extreme):
        inner = tuple(part for candidate in piece.candidates for part in (candidate.test, candidate.formula))
    elif isinstance(piece, Comparison):
        inner = (piece.demand, piece.capacity)
    elif isinstance(piece, Requirement):
        inner = (piece.test,)
    for part in inner:
        yield from leaves(part)


def names_in(piece: Piece, *, asked_if_given: bool = False) -> list[str]:
    """The steps whose values a piece reads; also, on request, the facts it only asks about."""
    names: dict[str, None] = {}
    for leaf in leaves(piece):
        if isinstance(leaf, Formula):
            names.update(dict.fromkeys(leaf.names))
        elif leaf.op in ("is", "flag", "applies") or (asked_if_given and leaf.op == "given"):
            names[leaf.name] = None
    return list(names)


def terms_in(term: Term) -> Iterator[Term]:
    yield term
    for argument in term.args:
        yield from terms_in(argument)


def name_of(key: str) -> str:
    """The name that a step's key belongs to: 'a.b[left]' is a case of 'a.b'."""
    return key.partition("[")[0]


@lru_cache(maxsize=4096)
def parts_of(name: str) -> tuple[str, ...]:
    """The parts that a fact lies under: 'a.b.c' is under 'a' and 'a.b'."""
    return tuple(name[:end] for end, letter in enumerate(name) if letter == ".")


def procedure_calls(formula: Formula) -> list[Term]:
    return [term for term in terms_in(formula.term) if term.op == "call" and term.name in PROCEDURES]
