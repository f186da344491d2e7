"""What a name means where it is written."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from waler.base.errors import Diagnostic, Fault, Span
from waler.base.text import did_you_mean
from waler.base.units import Unit, Units, UnknownUnitError
from waler.language.compile.assembly import Placed
from waler.language.model import items as m
from waler.language.plan.types import Quantity

T = TypeVar("T")
R = TypeVar("R")


class AlreadyReported(Exception):
    """A use of something whose own statement has an error."""


@dataclass
class Names:
    """Everything an edition declares, and the faults found so far."""

    units: Units
    faults: list[Diagnostic]
    broken: set[str]
    quantities: dict[str, Quantity] = field(default_factory=dict)
    parts: dict[str, tuple[m.Word, ...]] = field(default_factory=dict)
    methods: dict[str, tuple[m.Method, Scope]] = field(default_factory=dict)
    equations: dict[tuple[str, str, str], set[str]] = field(default_factory=dict)
    """The names that an equation gives, by the prefix of its standard, its label and its part."""
    sections: set[str] = field(default_factory=set)
    ruled: set[str] = field(default_factory=set)
    """Names that some equation or table sets out to give, whether or not it compiles."""
    faulty: set[str] = field(default_factory=set)
    """Sections that have lost a statement to a fault."""
    known_parts: set[str] = field(default_factory=set)
    """Members of lists of parts, and the first words of facts."""
    described: set[str] = field(default_factory=set)
    """The first words of the facts declared so far."""

    @contextlib.contextmanager
    def collecting(self, section: str = "") -> Iterator[None]:
        """Record a fault in the block, and carry on after it."""
        try:
            yield
        except Fault as fault:
            self.faults.append(fault.diagnostic._replace(section=section))
            self.faulty.add(section)
        except AlreadyReported:
            self.faulty.add(section)

    def unit(self, word: m.Word | None) -> Unit:
        try:
            return self.units[word.text if word else ""]
        except UnknownUnitError as error:
            assert word
            raise Fault("unknown-unit", f"{error} To multiply, write *.", word.span) from None

    def bindings(self, loop: m.Loop) -> list[dict[str, str]]:
        """What a method's parameters stand for, once for each part that it is applied to."""
        for (word,) in (member for member in loop.members if len(member) == 1):
            if word.text not in self.parts and word.text not in self.known_parts:
                hint = did_you_mean(word.text, self.parts)
                if hint or len(loop.members) == 1:
                    if word.text not in self.broken:
                        hint = hint or did_you_mean(word.text, self.known_parts) or " Declare it with 'parts'."
                        message = f"There is no part or list of parts named '{word.text}'.{hint}"
                        self.faults.append(Diagnostic("unknown-name", message, word.span))
                    return []
        members = [
            each
            for member in loop.members
            for each in ([(part,) for part in self.parts.get(member[0].text, member)] if len(member) == 1 else [member])
        ]
        return [dict(zip(loop.parameters, (word.text for word in member), strict=True)) for member in members]


@dataclass
class Scope:
    """A provision, or one application of a method within it."""

    names: Names
    placed: Placed | None = None
    items: list[m.Item] = field(default_factory=list)
    outer: Scope | None = None
    parameters: dict[str, str] = field(default_factory=dict)
    symbols: dict[str, m.Let] = field(default_factory=dict)
    first: bool = True
    """Whether this is the application that is printed."""

    @property
    def section(self) -> str:
        return self.placed.section if self.placed else ""

    @property
    def prefix(self) -> str:
        return self.placed.prefix if self.placed else ""

    @property
    def part(self) -> str:
        return next(iter(self.parameters.values()), "")

    def each(self, compile_: Callable[[T], R], items: Iterable[T]) -> list[R]:
        """Compile all the items, so that a fault in one hides none in the others."""
        items, results = list(items), []
        for item in items:
            with self.names.collecting(self.section):
                results.append(compile_(item))
        if len(results) < len(items):
            raise AlreadyReported
        return results

    def expand(self, name: str) -> str:
        """'part.size' becomes 'shelf.size'."""
        head, dot, rest = name.partition(".")
        return self.parameters.get(head, head) + dot + rest

    def fill(self, text: str) -> str:
        """'{part}' becomes 'shelf', and '{part.size}' becomes '{shelf.size}'."""

        def filled(found: re.Match[str]) -> str:
            name = found[1]
            return self.parameters[name].replace("_", " ") if name in self.parameters else f"{{{self.expand(name)}}}"

        return re.sub(r"\{([\w.]+)\}", filled, text) if self.parameters else text

    def let(self, symbol: str) -> m.Let | None:
        return self.symbols.get(symbol) or (self.outer.let(symbol) if self.outer else None)

    def full_name(self, written: str) -> str:
        let = self.let(written)
        return self.expand(let.name.text if let else written)

    def find(self, written: str, span: Span) -> Quantity:
        name = self.full_name(written)
        if quantity := self.names.quantities.get(name):
            return quantity
        if self.let(written) or self._is_broken(written):
            raise AlreadyReported
        raise self.unknown(written, span)

    def unknown(self, written: str, span: Span) -> Fault:
        name = self.expand(written)
        local = [*self.symbols, *(self.outer.symbols if self.outer else ())]
        by_symbol = [q.name for q in self.names.quantities.values() if q.symbol == written]
        hint = did_you_mean(name, [*self.names.quantities, *local])
        if by_symbol and not hint:
            hint = f" To use it as a symbol, add: let {written} = {by_symbol[0]}"
        hint = hint or " Declare it with 'fact' or 'value'."
        return Fault("unknown-name", f"No fact or value is named '{name}'.{hint}", span)

    def _is_broken(self, written: str) -> bool:
        tail = written.partition(".")[2]
        broken = self.names.broken
        return written in broken or self.expand(written) in broken or f"*.{tail}" in broken
