"""The names of an edition, and one provision's view of them, which remembers what it has asked."""

import contextlib
from collections.abc import Iterator
from typing import NamedTuple

from waler.base.errors import Diagnostic, Fault, Span
from waler.base.text import join_words
from waler.base.units import Unit, Units, UnknownUnitError
from waler.language.compile.clashes import Clashes
from waler.language.model import items as m
from waler.language.plan.types import Quantity
from waler.language.plan.walk import parts_of


class AlreadyReported(Exception):
    """A use of something whose own statement has an error."""


class Declared(NamedTuple):
    quantity: Quantity
    name_span: Span
    interface: str
    """All that a rule which uses it can depend on."""
    compares: bool = False
    """It is a check of a demand against a capacity."""


class MethodHome(NamedTuple):
    """A method, with what its formula can see."""

    method: m.Method
    section: str
    prefix: str
    symbols: dict[str, m.Let]


class Exports(NamedTuple):
    """What a provision, or a file of the vocabulary, declares."""

    declared: list[Declared]
    methods: list[MethodHome]
    equations: list[tuple[str, str]]
    """The name that each numbered equation gives, after its `equation_question`."""
    broken: set[str]
    faults: list[Diagnostic]


def equation_question(prefix: str, label: str, part: str) -> str:
    return f"equation {label}|{prefix}|{part}"


class Table:
    """Everything that an edition declares."""

    def __init__(
        self, units: Units, sections: list[str], faults: list[Diagnostic], broken: set[str], clashes: Clashes
    ) -> None:
        self.clashes = clashes
        self.units = units
        self.sections = sections
        self.faults = faults
        self.broken = broken
        self.quantities: dict[str, Quantity] = {}
        self.declared_by: dict[str, str] = {}
        """The key of the source that declares each name."""
        self.methods: dict[str, MethodHome] = {}
        self.equations: dict[str, list[str]] = {}
        self.faulty: set[str] = set()
        """Sections that have lost a statement to a fault."""
        self.answers = {f"section {section}": "yes" for section in sections}
        """For each question that a provision can ask, a text that changes whenever the answer does."""

    def add(self, exports: Exports, source: str) -> None:
        self.broken |= exports.broken
        self.report(exports.faults)
        for declared in exports.declared:
            self._declare(declared, source)
        for home in exports.methods:
            name = home.method.name
            known_as = self.clashes.method(name.text, name.span)
            if self.methods.setdefault(known_as, home) is home:
                self.answers[f"method {known_as}"] = source
            else:
                message = f"There is already a method or function '{name.text}'. Rename it."
                self.report([Diagnostic("duplicate", message, name.span, home.section)])
        for question, target in exports.equations:
            targets = self.equations[question] = sorted({*self.equations.get(question, ()), target})
            self.answers[question] = join_words(targets)

    def report(self, faults: list[Diagnostic]) -> None:
        self.faults += faults
        self.faulty.update(fault.section for fault in faults)

    def _declare(self, declared: Declared, source: str) -> None:
        quantity = declared.quantity
        name, other = quantity.name, self.quantities.get(quantity.name)
        if other is None:
            self.quantities[name], self.declared_by[name] = quantity, source
            self.answers[f"name {name}"] = declared.interface
            if quantity.kind == "fact":
                self.answers.update((f"part {part}", "yes") for part in parts_of(name))
            elif quantity.kind == "check":
                self.answers.update((f"checks of {part}", "yes") for part in parts_of(name))
        elif not quantity.kind == other.kind == "check":
            advice = f", or give it another rule with: equation: {name} = ..." if other.kind != "check" else "."
            message = f"'{name}' is already declared at {other.span.file}:{other.span.line}. Rename one{advice}"
            self.report([Diagnostic("duplicate", message, declared.name_span, quantity.section)])
        elif declared.compares and other.dimension != quantity.dimension:
            message = f"Section {other.section} makes the check '{name}' in '{other.unit}'. Use the same, or rename it."
            self.report([Diagnostic("dimension", message, declared.name_span, quantity.section)])


class Names:
    """A result that was compiled through this view holds for as long as its `imports` get the same answers.

    Anything read from `table` directly may serve only to word a fault, since a result with faults is never kept.
    """

    def __init__(self, table: Table) -> None:
        self.table = table
        self.clashes = table.clashes
        """They are part of the key of every source."""
        self.imports: dict[str, None] = {}
        self.references: dict[Span, str] = {}
        self.faults: list[Diagnostic] = []
        self.faulty = False

    @contextlib.contextmanager
    def collecting(self, section: str = "") -> Iterator[None]:
        """Record a fault in the block, and carry on after it."""
        try:
            yield
        except Fault as fault:
            self.faults.append(fault.diagnostic._replace(section=section))
            self.faulty = True
        except AlreadyReported:
            self.faulty = True

    def _asks(self, question: str) -> bool:
        self.imports[question] = None
        return question in self.table.answers

    def quantity(self, name: str) -> Quantity | None:
        return self.table.quantities[name] if self._asks(f"name {name}") else None

    def method(self, name: str) -> MethodHome | None:
        return self.table.methods[name] if self._asks(f"method {name}") else None

    def given_by_equation(self, prefix: str, label: str, part: str) -> list[str]:
        question = equation_question(prefix, label, part)
        return self.table.equations[question] if self._asks(question) else []

    def has_section(self, section: str) -> bool:
        return self._asks(f"section {section}")

    def has_part(self, part: str) -> bool:
        return self._asks(f"part {part}")

    def has_checks(self, part: str) -> bool:
        return self._asks(f"checks of {part}")

    def unit(self, text: str, span: Span) -> Unit:
        try:
            return self.table.units[text]
        except UnknownUnitError as error:
            raise Fault("unknown-unit", f"{error} To multiply, write *.", span) from None
