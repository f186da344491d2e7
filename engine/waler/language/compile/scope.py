"""What a name means where it is written."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TypeVar

from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean
from waler.language.compile.names import AlreadyReported, Names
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
        if quantity := self.names.quantity(name):
            self.names.references[span] = name
            return quantity
        if self.let(written) or self.is_broken(written):
            raise AlreadyReported
        raise self.unknown(written, span)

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
