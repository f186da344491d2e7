"""What a rule file says, frozen, with the place of everything in it."""

from dataclasses import dataclass
from typing import Literal

from waler.base.errors import Span
from waler.language.tree import Term, Test, Written
from waler.language.values import ValueType


@dataclass(frozen=True, kw_only=True)
class Located:
    span: Span


@dataclass(frozen=True, kw_only=True)
class Word(Located):
    """A name, a unit, a section number or a text."""

    text: str


@dataclass(frozen=True, kw_only=True)
class Loop(Located):
    """`for each`: the statements up to its `end` are a method, applied once to each of `members`."""

    parameters: tuple[str, ...]
    members: tuple[tuple[Word, ...], ...]


@dataclass(frozen=True, kw_only=True)
class Item(Located):
    loop: Loop | None = None
    amendment: str = ""
    replaces: bool = False
    """Its amendment put it in the place of an earlier statement."""


@dataclass(frozen=True, kw_only=True)
class Type(Located):
    kind: ValueType
    symbol: str = ""
    unit: Word | None = None
    options: tuple[tuple[Word, ...], ...] = ()
    """Each choice, followed by its other spellings."""
    item_word: str = ""
    """What one item of a list is called."""


@dataclass(frozen=True, kw_only=True)
class Declaration(Item):
    name: Word
    label: str
    type: Type
    reported: bool = False
    working: bool = False


@dataclass(frozen=True, kw_only=True)
class Fact(Declaration):
    range: tuple[Term, Term] | None = None
    default: Written | None = None
    means: str = ""
    rising: bool = False


@dataclass(frozen=True, kw_only=True)
class Rewrite(Located):
    patterns: tuple[Word, ...]
    meaning: Word
    others: tuple[tuple[Word, Word], ...]
    """Further facts that the same words give, each with its text."""


@dataclass(frozen=True, kw_only=True)
class Spellings(Item):
    names: tuple[Word, ...]
    headers: tuple[Word, ...] = ()
    rewrites: tuple[Rewrite, ...] = ()
    unclear: tuple[tuple[Word, Word], ...] = ()
    strip: Term | None = None
    opposites: bool = False
    advice: str = ""


@dataclass(frozen=True, kw_only=True)
class MustCheck(Item):
    names: tuple[Word, ...]
    condition: Test | None


@dataclass(frozen=True, kw_only=True)
class Value(Declaration):
    pass


@dataclass(frozen=True, kw_only=True)
class Cases(Declaration):
    first: int | None = None
    """The number that the first case stands for in a formula."""


@dataclass(frozen=True, kw_only=True)
class Parts(Item):
    name: Word
    members: tuple[Word, ...]


@dataclass(frozen=True, kw_only=True)
class Template(Item):
    name: Word
    title: str
    sets: tuple[tuple[Word, str], ...]
    asks: tuple[Word, ...]
    offers: tuple[Word, ...]
    only: tuple[Word, ...]


@dataclass(frozen=True, kw_only=True)
class Heading(Item):
    number: str
    title: str


@dataclass(frozen=True, kw_only=True)
class Applies(Item):
    name: str
    condition: Test


@dataclass(frozen=True, kw_only=True)
class Let(Item):
    symbol: Word
    name: Word
    unit: Word | None


@dataclass(frozen=True, kw_only=True)
class Method(Item):
    name: Word
    parameters: tuple[Word, ...]
    formula: Term


@dataclass(frozen=True, kw_only=True)
class Ruling(Item):
    """A statement that gives a value or makes a check."""

    label: str = ""
    at_least: Term | None = None
    at_most: Term | None = None
    only_when: tuple[Test, ...] = ()
    overrides: tuple[Word, ...] = ()
    unless_given: bool = False
    earlier: tuple[str, ...] = ()
    """Amendments whose work still stands, though a later one changed its symbols or conditions."""


@dataclass(frozen=True, kw_only=True)
class Branch(Located):
    result: Written
    condition: Test | None


@dataclass(frozen=True, kw_only=True)
class Extreme(Located):
    op: Literal["greatest", "least", "total"]
    formula: Term
    over: tuple[Word, ...]
    where: Test | None


@dataclass(frozen=True, kw_only=True)
class Worst(Located):
    subjects: tuple[Word, ...]
    supposed: Test


@dataclass(frozen=True, kw_only=True)
class Equation(Ruling):
    target: Word
    body: tuple[Branch, ...] | Extreme | Worst


@dataclass(frozen=True, kw_only=True)
class Cell(Located):
    """A cell that tests its column."""

    text: str
    test: Test


@dataclass(frozen=True, kw_only=True)
class TableRow(Located):
    matches: tuple[Cell, ...]
    results: tuple[Written, ...]
    text: tuple[str, ...]
    amendment: str = ""


@dataclass(frozen=True, kw_only=True)
class Table(Ruling):
    title: str
    policy: Literal["one", "first", "interpolated"]
    inputs: tuple[Word, ...]
    outputs: tuple[Word, ...]
    rows: tuple[TableRow, ...]
    across: Word | None = None
    across_points: tuple[Cell, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Check(Ruling):
    """Demand against capacity, a required condition, or (with neither) an attestation."""

    name: Word
    title: str
    unit: Word | None = None
    demand: Term | None = None
    capacity: Term | None = None
    require: Test | None = None
    failure: str = ""


@dataclass(frozen=True, kw_only=True)
class Conflict(Check):
    """Facts that cannot all be true where `only_when` holds. `failure` says why."""


@dataclass(frozen=True, kw_only=True)
class Note(Item):
    text: Word
    condition: Test | None
    kind: str
    """Its keyword."""
    label: str = ""


@dataclass(frozen=True, kw_only=True)
class Expects(Item):
    part: Word
    condition: Test | None


@dataclass(frozen=True, kw_only=True)
class Prose(Item):
    role: str
    text: str


@dataclass(frozen=True, kw_only=True)
class GlossaryEntry(Item):
    term: str
    meaning: str


@dataclass(frozen=True, kw_only=True)
class Notation(Item):
    names: tuple[Word, ...]


@dataclass(frozen=True, kw_only=True)
class Waive(Item):
    code: str
    subject: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class Remove(Item):
    kind: Literal["label", "condition", "note", "name"]
    text: str


@dataclass(frozen=True, kw_only=True)
class Extends(Item):
    package: Word


@dataclass(frozen=True, kw_only=True)
class Adopts(Item):
    package: Word
    sections: tuple[Word, ...]
    excepted: tuple[Word, ...]


@dataclass(frozen=True, kw_only=True)
class Block(Item):
    """A statement that heads those after it."""

    items: tuple[Item, ...] = ()

    def prose(self, role: str) -> Prose | None:
        return next((item for item in self.items if isinstance(item, Prose) and item.role == role), None)

    def text(self, role: str) -> str:
        prose = self.prose(role)
        return prose.text if prose else ""


@dataclass(frozen=True, kw_only=True)
class FolderHead(Block):
    kind: str
    name: Word
    title: str


@dataclass(frozen=True, kw_only=True)
class Provision(Block):
    number: str
    title: str
    kind: str


@dataclass(frozen=True, kw_only=True)
class Amendment(Block):
    id: str
    title: str


@dataclass(frozen=True, kw_only=True)
class Amends(Block):
    section: Word
    title: str
    kind: str


@dataclass(frozen=True, kw_only=True)
class Repeals(Item):
    sections: tuple[Word, ...]


@dataclass(frozen=True, kw_only=True)
class RuleFile:
    path: str
    items: tuple[Item, ...]
    broken_names: frozenset[str]
    """Names in statements that did not parse, so that their uses raise no second error."""
