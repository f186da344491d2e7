"""The records a plan is made of. Every number in them is in base units."""

# Annotations are not postponed here: NamedTuple would compile each of them, on every start.
from collections.abc import Iterable
from typing import Literal, NamedTuple

from waler.base.errors import Span
from waler.base.numbers import COMPARE
from waler.base.units import PLAIN, Dimension
from waler.language.plan.selection import Selection
from waler.language.tree import Formula, Result, Term, Test
from waler.language.values import ValueType


class Fixed(NamedTuple):
    """A table's column that is a part or a case, and so is the same in every row: `name` is `text` here."""

    name: str
    text: str


class Row(NamedTuple):
    test: Test
    result: Result
    cells: tuple[str, ...]
    """The row's conditions as written."""
    span: Span
    amendment: str = ""


class Rows(NamedTuple):
    """A decision table, or (with no `columns`) the branches of one equation."""

    rows: tuple[Row, ...]
    selection: Selection
    columns: tuple[Term | Fixed, ...] = ()


class Axis(NamedTuple):
    at: Formula
    points: tuple[float, ...]
    """Ascending."""
    headings: tuple[str, ...]
    holds_below: bool
    holds_above: bool


class Grid(NamedTuple):
    """Linear interpolation along one or two axes. `cells[i][j]` is at the first axis's point i."""

    axes: tuple[Axis, ...]
    cells: tuple[tuple[float, ...], ...]


class Candidate(NamedTuple):
    case: str
    test: Test
    formula: Formula


class Extreme(NamedTuple):
    """The greatest, the least or the sum of a formula over the cases whose test holds."""

    op: Literal["greatest", "least", "total"]
    over: tuple[str, ...]
    candidates: tuple[Candidate, ...]


class Worst(NamedTuple):
    """The greatest ratio of some checks, for the same job with `facts` in the place of its own."""

    subjects: tuple[str, ...]
    """Checks, and parts that stand for all their checks."""
    facts: tuple[tuple[str, str | bool], ...]
    supposed: Test
    """The same facts as they were written, for print."""

    def among(self, checks: Iterable[str]) -> list[str]:
        parts = tuple(f"{subject}." for subject in self.subjects)
        return [name for name in checks if name in self.subjects or name.startswith(parts)]

    @property
    def supposition(self) -> str:
        said = (f'{name} is "{to}"' if isinstance(to, str) else "not " * (not to) + name for name, to in self.facts)
        return " and ".join(said)

    def __str__(self) -> str:
        return f"worst ratio of {', '.join(self.subjects)} if {self.supposition}"


class Comparison(NamedTuple):
    demand: Formula
    capacity: Formula


class Requirement(NamedTuple):
    test: Test
    failure: str


class Attestation(NamedTuple):
    subject: str


Body = Result | Rows | Grid | Extreme | Worst | Comparison | Requirement | Attestation


class Condition(NamedTuple):
    """One condition of applicability. `label` is its name, or its text where it has none."""

    label: str
    test: Test
    named: bool = False
    amendment: str = ""
    replaces: bool = False
    """Its amendment rewrote an earlier condition, and so matters whether it is met or not."""


class Limit(NamedTuple):
    """The result becomes the `pick` of itself and the formula."""

    pick: Literal["max", "min"]
    formula: Formula

    @property
    def word(self) -> str:
        return "at least" if self.pick == "max" else "at most"


class Rule(NamedTuple):
    """One provision's way to a value or a check. It applies where `guard`, all its conditions, holds."""

    target: str
    section: str
    body: Body
    guard: Test
    conditions: tuple[Condition, ...]
    span: Span
    label: str = ""
    """'Eq. 1.2b' or 'Table 1.2a', or empty."""
    title: str = ""
    limits: tuple[Limit, ...] = ()
    """In the order that they are applied: the floor first, so where the two cross the cap wins."""
    overrides: tuple[str, ...] = ()
    """Sections whose rules for the same target give way to this one."""
    amendment: str = ""
    part: str = ""
    """The part that a method was applied to."""
    cites: tuple[str, ...] = ()
    """Sections of the methods that its formulas call."""
    earlier: tuple[str, ...] = ()
    """Amendments before `amendment` whose work still stands."""
    itemwise: bool = False
    """It is worked once for each item of the lists that it reads."""


class Rewrite(NamedTuple):
    """A way of typing a fact. `{word}` in the pattern stands for any text, which `meaning` and `others` reuse."""

    pattern: str
    meaning: str
    others: tuple[tuple[str, str], ...] = ()
    """Further facts that the same words give, each with its text."""


class Usage(NamedTuple):
    """How people write a fact."""

    headers: tuple[str, ...] = ()
    rewrites: tuple[Rewrite, ...] = ()
    unclear: tuple[tuple[str, str], ...] = ()
    """Spellings that have two meanings, each with the reason."""
    strip: float | None = None
    """The width that the figure is for, where makers also give it for each unit of width."""
    opposites: bool = False
    advice: str = ""


class Quantity(NamedTuple):
    """What a name stands for: a fact, a value, a check, or a set of cases."""

    name: str
    label: str
    kind: Literal["fact", "value", "check", "cases"]
    """A value that users may give instead is a fact with rules."""
    type: ValueType
    symbol: str = ""
    unit: str = ""
    dimension: Dimension = PLAIN
    description: str = ""
    choices: tuple[str, ...] = ()
    spellings: tuple[tuple[str, str], ...] = ()
    """Other spellings, each with the choice it means."""
    low: float | None = None
    high: float | None = None
    reported: bool = False
    section: str = ""
    span: Span = Span()
    usage: Usage = Usage()
    working: bool = False
    """A step on the way to other values, which text and pages fold away."""
    item_word: str = ""
    """What one item of a list is called."""
    rising: bool = False
    """Each item of the list is above the one before."""
    procedure: str = ""
    fields: tuple["Quantity", ...] = ()
    """The results of the procedure that gives a record."""
    first_case: int | None = None
    """The number that the first of a set of cases stands for in a formula."""
    opinion: bool = False
    """It is a worst ratio, which no rule reads."""

    def field(self, name: str) -> "Quantity | None":
        return next((each for each in self.fields if each.name == name), None)

    def in_range(self, number: float) -> bool:
        above = self.low is None or COMPARE[">="](number, self.low)
        return above and (self.high is None or COMPARE["<="](number, self.high))


class Step(NamedTuple):
    """One thing to evaluate: a name in one case. Its key in the plan is how users write that, and is never parsed."""

    quantity: Quantity
    rules: tuple[Rule, ...] = ()
    default: Result | None = None
    selection: Selection = Selection(())
    """Which of its rules gives it."""
    case: str = ""
    places: tuple[int, ...] = ()
    """The place of its case in each set that it varies by."""
    nesting: int = 1
    """How much of the stack working it out can take."""
    asks: frozenset[str] = frozenset()
    """The facts that it asks to be given, and the parts, each with a dot after it, that it asks to be described."""


class Note(NamedTuple):
    """A warning. `{name}` in its text stands for that value."""

    section: str
    text: str
    test: Test
    part: str
    kind: str
    """'note', 'notice', 'alert' or 'summary'."""
    span: Span
    label: str = ""
    """What heads its line of the summary, if it has one."""
    opinions: tuple[str, ...] = ()
    """The worst ratios that it reads or shows."""

    @property
    def is_aside(self) -> bool:
        """It is no part of what a result rests on."""
        return self.kind == "summary" or bool(self.opinions)

    @property
    def wording(self) -> str:
        return f"{self.label}: {self.text}" if self.label else self.text


class Expectation(NamedTuple):
    """A part that a job is told it has left out."""

    part: str
    section: str
    test: Test


class Prose(NamedTuple):
    text: str
    span: Span
    amendment: str = ""


class Waiver(NamedTuple):
    code: str
    subject: str
    reason: str
    span: Span


class Provision(NamedTuple):
    section: str
    """As cited: '1.2', or 'ABC 12-05 3.4' for one that is adopted."""
    number: str
    title: str
    kind: str
    origin: str
    """The edition or standard it is adopted from; empty for the edition's own."""
    borrowed: bool
    """Adopted from another edition, not from a standard."""
    source: str
    text: Prose
    commentary: Prose | None
    committee: tuple[Prose, ...]
    terms: tuple[tuple[str, str], ...]
    notation: tuple[str, ...]
    conditions: tuple[Condition, ...]
    rules: tuple[Rule, ...]
    """For print: before cases are expanded, and with each method applied to its first part only."""
    methods: tuple[tuple[str, Term], ...]
    """For print: each formula method as a call with its parameters, and its formula."""
    defines: tuple[str, ...]
    uses: tuple[str, ...]
    waivers: tuple[Waiver, ...]
    amendments: tuple[str, ...]
    span: Span
    whole_check: str = ""
    """The check that an attested or reserved provision has by its `kind`, and that no statement of it writes."""


class Amendment(NamedTuple):
    id: str
    title: str
    reason: str
    evidence: str
    sections: tuple[str, ...]


class Template(NamedTuple):
    """A kind of job that `waler new` starts."""

    name: str
    title: str
    sets: tuple[tuple[str, str], ...]
    asks: tuple[str, ...]
    offers: tuple[str, ...]
    only: tuple[str, ...]


class Edition(NamedTuple):
    name: str
    title: str
    description: str = ""
    excludes: str = ""
    source: str = ""
    extends: str = ""
    adopts: tuple[str, ...] = ()
    units: str | None = None
    folder: str = ""
    kin: tuple[str, ...] = ()
    """The editions that share its section numbers, by extending the same one. It is among them."""
    headings: tuple[tuple[str, str], ...] = ()
    """The number and title of each chapter or section that only gathers provisions."""
    caution: str = ""
    """What every result under this edition has to say."""
    notes: tuple[str, ...] = ()
    """Which names are the user's and which are shipped, where both have the same."""
