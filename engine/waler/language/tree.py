"""The one tree of formulas and conditions. The parser builds it, and the compiler fills in what its names mean.

Every `match` over one of the unions below ends in `assert_never`, so mypy lists each place that a new node needs.
Two nodes are equal if they say the same, wherever they were written.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, ClassVar, Literal, TypeVar, dataclass_transform, final

from waler.base.errors import Span

Operator = Literal["+", "-", "*", "/", "^"]
Comparator = Literal["<", "<=", ">", ">=", "=", "!="]
ListFunction = Literal["greatest", "least", "total", "count", "gaps", "item", "numbers"]
_NOWHERE = Span()
T = TypeVar("T", bound="_Frozen")


class _Frozen:
    """Equality, hashing and printing, written once. Generating them for each class would slow every start."""

    meaning: ClassVar[Callable[[object], object]]

    def __eq__(self, other: object) -> bool:
        meaning = type(self).meaning
        return type(other) is type(self) and meaning(self) == meaning(other)

    def __hash__(self) -> int:
        return hash(type(self).meaning(self))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({type(self).meaning(self)!r})"


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def _node(cls: type[T]) -> type[T]:
    cls.__doc__ = cls.__doc__ or cls.__name__
    made: Any = dataclass(frozen=True, eq=False, repr=False)(cls)
    compared = (each.name for each in fields(made) if each.compare)
    cls.meaning = attrgetter("__class__.__name__", *compared)
    return cls


@_node
class Node(_Frozen):
    span: Span = field(default=_NOWHERE, compare=False, kw_only=True)


# ---- Operands: what a formula reads


@final
@_node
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
@_node
class Field(Node):
    record: Name
    field: str


@final
@_node
class Item(Node):
    """A list where a number is needed. The rule, or the nearest `Each`, is worked once for each of its items."""

    of: "Operand"
    word: str = "item"
    """What one is called in a result, as in 'row 2'."""


@final
@_node
class Each(Node):
    """The list of a formula's results, one for each item."""

    formula: "Formula"


@final
@_node
class ListOf(Node):
    """Numbers and lists joined into one list."""

    parts: tuple["Formula", ...]


@final
@_node
class ListCall(Node):
    function: ListFunction
    args: tuple["Formula", ...]


@final
@_node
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
@_node
class Number(Node):
    text: str
    unit: str = ""
    value: float = 0.0
    """In base units."""
    unit_span: Span = field(default=_NOWHERE, compare=False)


@final
@_node
class InUnit(Node):
    """A quantity as a plain number of `unit`: (of - offset) / factor."""

    of: Name | Item
    unit: str
    factor: float
    offset: float


@final
@_node
class WithUnit(Node):
    """A plain number given a unit: inner * factor + offset."""

    inner: "Term"
    unit: str
    factor: float = 1.0
    offset: float = 0.0
    unit_span: Span = field(default=_NOWHERE, compare=False)


@final
@_node
class Group(Node):
    inner: "Term"


@final
@_node
class Negative(Node):
    inner: "Term"


@final
@_node
class Binary(Node):
    operator: Operator
    left: "Term"
    right: "Term"


@final
@_node
class Call(Node):
    """A function of numbers, such as sqrt. Until it is compiled, a call of anything."""

    function: str
    args: tuple["Term", ...]
    labels: tuple[str, ...] = ()
    """Until it is compiled, the name written before each argument, if any has one."""


Term = Operand | Number | InUnit | WithUnit | Group | Negative | Binary | Call


@final
@_node
class Formula(_Frozen):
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
@_node
class Always(Node):
    holds: bool


@final
@_node
class AllOf(Node):
    parts: tuple["Test", ...]


@final
@_node
class AnyOf(Node):
    parts: tuple["Test", ...]


@final
@_node
class Not(Node):
    part: "Test"


@final
@_node
class Compare(Node):
    comparator: Comparator
    left: Formula
    right: Formula


@final
@_node
class Is(Node):
    subject: Name
    choices: tuple[str, ...]
    choice_spans: tuple[Span, ...] = field(default=(), compare=False)


@final
@_node
class Flag(Node):
    """A yes-or-no is yes."""

    subject: Name


@final
@_node
class Applies(Node):
    """Some rule for a value applies."""

    subject: Name


@final
@_node
class IsGiven(Node):
    fact: str


@final
@_node
class IsDescribed(Node):
    """The job gives some fact under a part."""

    part: str


SimpleTest = Always | Compare | Is | Flag | Applies | IsGiven | IsDescribed
Test = SimpleTest | AllOf | AnyOf | Not
YES, NO = Always(True), Always(False)


# ---- Results


@final
@_node
class Choice(Node):
    text: str


@final
@_node
class Refusal(Node):
    """A result that the rules leave undetermined on purpose."""

    reason: str
    conflict: bool = False
    """It is a check that applies only where facts contradict each other. `{name}` in its reason shows that value."""


Result = Formula | Test | Choice | Refusal
Written = Term | Test | Choice | Refusal
"""A result as it is parsed. Only its target tells whether a bare name is a number, a yes-or-no or a choice."""
