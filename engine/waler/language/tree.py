"""The one tree of formulas and conditions. The parser builds it, and the compiler fills in what its names mean.

Every `match` over one of the unions below ends in `assert_never`, so mypy lists each place that a new node needs.
Two nodes are equal if they say the same, wherever they were written.
"""

from dataclasses import dataclass, field
from typing import Literal, final

from waler.base.errors import Span

Operator = Literal["+", "-", "*", "/", "^"]
Comparator = Literal["<", "<=", ">", ">=", "=", "!="]
ListFunction = Literal["greatest", "least", "total", "count", "gaps", "item", "numbers"]
_NOWHERE = Span()


@dataclass(frozen=True)
class Node:
    span: Span = field(default=_NOWHERE, compare=False, repr=False, kw_only=True)


# ---- Operands: what a formula reads


@final
@dataclass(frozen=True)
class Name(Node):
    """A fact or a value. `key` is its step in the plan, which for a value that varies is that of one case."""

    name: str
    symbol: str = ""
    key: str = ""
    cases: tuple[str, ...] = ()
    """Those that it picks, as in F["left"]."""
    by_equation: bool = False
    """Until it is compiled, `name` is the label of the equation that gives it."""


@final
@dataclass(frozen=True)
class Field(Node):
    record: Name
    field: str


@final
@dataclass(frozen=True)
class Item(Node):
    """A list where a number is needed. The rule, or the nearest `Each`, is worked once for each of its items."""

    of: "Operand"
    word: str = "item"
    """What one is called in a result, as in 'row 2'."""


@final
@dataclass(frozen=True)
class Each(Node):
    """The list of a formula's results, one for each item."""

    formula: "Formula"


@final
@dataclass(frozen=True)
class ListOf(Node):
    """Numbers and lists joined into one list."""

    parts: tuple["Formula", ...]


@final
@dataclass(frozen=True)
class ListCall(Node):
    function: ListFunction
    args: tuple["Formula", ...]


@final
@dataclass(frozen=True)
class ProcedureCall(Node):
    procedure: str
    args: tuple["Formula", ...]
    """One for each of its parameters."""
    labels: tuple[str | None, ...] = field(default=(), compare=False)
    """How each was written: with its name, with none (""), or not at all (None)."""

    @property
    def written(self) -> list[tuple[str, "Formula"]]:
        return [(label, each) for label, each in zip(self.labels, self.args, strict=True) if label is not None]


Operand = Name | Field | Item | Each | ListOf | ListCall | ProcedureCall


# ---- Arithmetic, with its brackets and order as written


@final
@dataclass(frozen=True)
class Number(Node):
    text: str
    unit: str = ""
    value: float = 0.0
    """In base units."""
    unit_span: Span = field(default=_NOWHERE, compare=False, repr=False)


@final
@dataclass(frozen=True)
class InUnit(Node):
    """A quantity as a plain number of `unit`: (of - offset) / factor."""

    of: Name | Item
    unit: str
    factor: float
    offset: float


@final
@dataclass(frozen=True)
class WithUnit(Node):
    """A plain number given a unit: inner * factor + offset."""

    inner: "Term"
    unit: str
    factor: float = 1.0
    offset: float = 0.0
    unit_span: Span = field(default=_NOWHERE, compare=False, repr=False)


@final
@dataclass(frozen=True)
class Group(Node):
    inner: "Term"


@final
@dataclass(frozen=True)
class Negative(Node):
    inner: "Term"


@final
@dataclass(frozen=True)
class Binary(Node):
    operator: Operator
    left: "Term"
    right: "Term"


@final
@dataclass(frozen=True)
class Call(Node):
    """A function of numbers, such as sqrt. Until it is compiled, a call of anything."""

    function: str
    args: tuple["Term", ...]
    labels: tuple[str, ...] = ()
    """Until it is compiled, the name written before each argument, if any has one."""


Term = Operand | Number | InUnit | WithUnit | Group | Negative | Binary | Call


@final
@dataclass(frozen=True)
class Formula:
    """A whole term. Once it is compiled, `code` is SymPy's Python for it, with {0}, {1}, ... for its `slots`."""

    term: Term
    code: str = field(default="", compare=False)
    slots: tuple[Operand, ...] = field(default=(), compare=False)
    names: tuple[str, ...] = field(default=(), compare=False)
    """The keys of all the steps that it reads."""
    only_names: bool = field(default=True, compare=False)
    """Each slot is a Name, so `names` are the keys of the slots."""
    constant: float | None = field(default=None, compare=False)


# ---- Conditions


@final
@dataclass(frozen=True)
class Always(Node):
    holds: bool


@final
@dataclass(frozen=True)
class AllOf(Node):
    parts: tuple["Test", ...]


@final
@dataclass(frozen=True)
class AnyOf(Node):
    parts: tuple["Test", ...]


@final
@dataclass(frozen=True)
class Not(Node):
    part: "Test"


@final
@dataclass(frozen=True)
class Compare(Node):
    comparator: Comparator
    left: Formula
    right: Formula


@final
@dataclass(frozen=True)
class Is(Node):
    subject: Name
    choices: tuple[str, ...]
    choice_spans: tuple[Span, ...] = field(default=(), compare=False, repr=False)


@final
@dataclass(frozen=True)
class Flag(Node):
    """A yes-or-no is yes."""

    subject: Name


@final
@dataclass(frozen=True)
class Applies(Node):
    """Some rule for a value applies."""

    subject: Name


@final
@dataclass(frozen=True)
class IsGiven(Node):
    fact: str


@final
@dataclass(frozen=True)
class IsDescribed(Node):
    """The job gives some fact under a part."""

    part: str


SimpleTest = Always | Compare | Is | Flag | Applies | IsGiven | IsDescribed
Test = SimpleTest | AllOf | AnyOf | Not
YES, NO = Always(True), Always(False)


# ---- Results


@final
@dataclass(frozen=True)
class Choice(Node):
    text: str


@final
@dataclass(frozen=True)
class Refusal(Node):
    """A result that the rules leave undetermined on purpose."""

    reason: str
    conflict: bool = False
    """It is a check that applies only where facts contradict each other. `{name}` in its reason shows that value."""


Result = Formula | Test | Choice | Refusal
Written = Term | Test | Choice | Refusal
"""A result as it is parsed. Only its target tells whether a bare name is a number, a yes-or-no or a choice."""
