"""What a name means where it is written."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TypeVar

from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean
from waler.language.compile.first_release import is_shipped
from waler.language.compile.names import AlreadyReported, Names
from waler.language.compile.parts import expanded
from waler.language.model import items as m
from waler.language.plan.types import Quantity

T = TypeVar("T")
R = TypeVar("R")


@dataclass
class Scope:
    """A provision, or one application of a method within it."""

    names: Names
    section: str = ""
    prefix: str = ""
    """What the section numbers of its standard start with."""
    items: list[m.Item] = field(default_factory=list)
    outer: Scope | None = None
    parameters: dict[str, str] = field(default_factory=dict)
    symbols: dict[str, m.Let] = field(default_factory=dict)
    first: bool = True
    """Whether this is the application that is printed."""
    reads_opinions: bool = False
    """It is that of a note, which alone can read a worst ratio."""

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
        return expanded(name, self.parameters)

    def meant(self, name: m.Word) -> str:
        """The full name, where no symbol can stand."""
        return self.names.clashes.name(self.expand(name.text), name.span)

    def fill(self, text: str) -> str:
        """'{part}' becomes 'shelf', and '{part.size}' becomes '{shelf.size}'."""

        def filled(found: re.Match[str]) -> str:
            name = found[1]
            return self.parameters[name].replace("_", " ") if name in self.parameters else f"{{{self.expand(name)}}}"

        return re.sub(r"\{([\w.]+)\}", filled, text) if self.parameters else text

    def let(self, symbol: str, span: Span) -> m.Let | None:
        clashes = self.names.clashes
        if not ((clashes.symbols or clashes.shadowed) and is_shipped(span)):
            return self.kept_as(symbol)
        let = self.kept_as(clashes.prefix + symbol) or self.kept_as(symbol)
        return None if let and symbol in clashes.shadowed and not is_shipped(let.span) else let

    def kept_as(self, key: str) -> m.Let | None:
        return self.symbols.get(key) or (self.outer.kept_as(key) if self.outer else None)

    def full_name(self, written: str, span: Span) -> str:
        let = self.let(written, span)
        return self.meant(let.name) if let else self.names.clashes.name(self.expand(written), span)

    def find(self, written: str, span: Span) -> Quantity:
        name = self.full_name(written, span)
        if quantity := self.names.quantity(name):
            self.names.references[span] = name
            return quantity
        if self.let(written, span) or self.is_broken(written):
            raise AlreadyReported
        raise self.unknown(written, span)

    def must_be_readable(self, quantity: Quantity, span: Span) -> None:
        if quantity.opinion and not self.reads_opinions:
            message = (
                f"'{quantity.name}' is a worst ratio, and no result can rest on one. "
                "Read it only in a note, a notice, an alert or a summary."
            )
            raise Fault("type", message, span)

    def unknown(self, written: str, span: Span) -> Fault:
        name = self.expand(written)
        local = [*self.symbols, *(self.outer.symbols if self.outer else ())]
        by_symbol = [q.name for q in self.names.table.quantities.values() if q.symbol == written]
        hint = did_you_mean(name, [*self.names.table.quantities, *local])
        if by_symbol and not hint:
            hint = f" To use it as a symbol, add: let {written} = {by_symbol[0]}"
        hint = hint or " Declare it with 'fact' or 'value'."
        return Fault("unknown-name", f"No fact or value is named '{name}'.{hint}", span)

    def is_broken(self, written: str) -> bool:
        tail = written.partition(".")[2]
        broken = self.names.table.broken
        return written in broken or self.expand(written) in broken or f"*.{tail}" in broken
