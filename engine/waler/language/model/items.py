"""What a rule file says, frozen, with the place of everything in it."""

from __future__ import annotations

from pydantic import BaseModel, ConfigDict, SkipValidation

from waler.base.errors import Span


class Located(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    span: SkipValidation[Span]


class Word(Located):
    """A name, a unit, a section number or a text."""

    text: str


class Expr(Located):
    """A formula, a condition or another result; `op` is its operator or its kind."""

    op: str
    args: tuple[Expr, ...] = ()
    text: str = ""
    unit: Word | None = None
    choices: tuple[Word, ...] = ()


class Loop(Located):
    """`for each`: the statements up to its `end` are a method, applied once to each of `members`."""

    parameters: tuple[str, ...]
    members: tuple[tuple[Word, ...], ...]


class Item(Located):
    loop: Loop | None = None
    amendment: str = ""
    replaces: bool = False
    """Its amendment put it in the place of an earlier statement."""


class Type(Located):
    kind: str
    symbol: str = ""
    unit: Word | None = None
    options: tuple[tuple[Word, ...], ...] = ()
    """Each choice, followed by its other spellings."""


class Declaration(Item):
    name: Word
    label: str
    type: Type
    reported: bool = False


class Fact(Declaration):
    range: tuple[Expr, Expr] | None = None
    default: Expr | None = None
    means: str = ""


class Rewrite(Located):
    patterns: tuple[Word, ...]
    meaning: Word
    others: tuple[tuple[Word, Word], ...]
    """Further facts that the same words give, each with its text."""


class Spellings(Item):
    names: tuple[Word, ...]
    headers: tuple[Word, ...] = ()
    rewrites: tuple[Rewrite, ...] = ()
    unclear: tuple[tuple[Word, Word], ...] = ()
    strip: Expr | None = None
    opposites: bool = False
    advice: str = ""


class MustCheck(Item):
    names: tuple[Word, ...]
    condition: Expr | None


class Value(Declaration):
    pass


class Cases(Declaration):
    pass


class Parts(Item):
    name: Word
    members: tuple[Word, ...]


class Template(Item):
    name: Word
    title: str
    sets: tuple[tuple[Word, str], ...]
    asks: tuple[Word, ...]
    offers: tuple[Word, ...]
    only: tuple[Word, ...]


class Heading(Item):
    number: str
    title: str


class Applies(Item):
    name: str
    condition: Expr


class Let(Item):
    symbol: Word
    name: Word
    unit: Word | None


class Method(Item):
    name: Word
    parameters: tuple[Word, ...]
    formula: Expr


class Ruling(Item):
    """A statement that gives a value or makes a check."""

    label: str = ""
    at_least: Expr | None = None
    at_most: Expr | None = None
    only_when: tuple[Expr, ...] = ()
    overrides: tuple[Word, ...] = ()
    unless_given: bool = False
    earlier: tuple[str, ...] = ()
    """Amendments whose work still stands, though a later one changed its symbols or conditions."""


class Branch(Located):
    result: Expr
    condition: Expr | None


class Extreme(Located):
    op: str
    formula: Expr
    over: tuple[Word, ...]
    where: Expr | None


class Equation(Ruling):
    target: Word
    body: tuple[Branch, ...] | Extreme


class Match(Located):
    """A cell that tests its column: `any`, `truth`, `choices`, `others` or `bounds`."""

    op: str
    text: str
    truth: bool = True
    choices: tuple[Word, ...] = ()
    bounds: tuple[tuple[str, Expr], ...] = ()


class TableRow(Located):
    matches: tuple[Match, ...]
    results: tuple[Expr, ...]
    text: tuple[str, ...]
    amendment: str = ""


class Table(Ruling):
    title: str
    policy: str
    """'one', 'first' or 'interpolated'."""
    inputs: tuple[Word, ...]
    outputs: tuple[Word, ...]
    rows: tuple[TableRow, ...]
    across: Word | None = None
    across_points: tuple[Match, ...] = ()


class Check(Ruling):
    """Demand against capacity, a required condition, or (with neither) an attestation."""

    name: Word
    title: str
    unit: Word | None = None
    demand: Expr | None = None
    capacity: Expr | None = None
    require: Expr | None = None
    failure: str = ""


class Conflict(Check):
    """Facts that cannot all be true where `only_when` holds. `failure` says why."""


class Note(Item):
    text: Word
    condition: Expr | None
    always: bool


class Expects(Item):
    part: Word
    condition: Expr | None


class Prose(Item):
    role: str
    text: str


class Term(Item):
    term: str
    meaning: str


class Notation(Item):
    names: tuple[Word, ...]


class Waive(Item):
    code: str
    subject: str
    reason: str


class Remove(Item):
    kind: str
    """'label', 'condition', 'note' or 'name'."""
    text: str


class Extends(Item):
    package: Word


class Adopts(Item):
    package: Word
    sections: tuple[Word, ...]
    excepted: tuple[Word, ...]


class Block(Item):
    """A statement that heads those after it."""

    items: tuple[Item, ...] = ()

    def prose(self, role: str) -> Prose | None:
        return next((item for item in self.items if isinstance(item, Prose) and item.role == role), None)

    def text(self, role: str) -> str:
        prose = self.prose(role)
        return prose.text if prose else ""


class Package(Block):
    kind: str
    name: Word
    title: str


class Provision(Block):
    number: str
    title: str
    kind: str


class Amendment(Block):
    id: str
    title: str


class Amends(Block):
    section: Word
    title: str
    kind: str


class Repeals(Item):
    sections: tuple[Word, ...]


class RuleFile(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True)

    path: str
    items: tuple[Item, ...]
    broken_names: frozenset[str]
    """Names in statements that did not parse, so that their uses raise no second error."""
