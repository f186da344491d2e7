"""The unit of compilation: one provision, or what one file declares outside its provisions."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from waler.base.errors import Fault, Span
from waler.language.compile.clashes import Clashes
from waler.language.compile.names import Names
from waler.language.compile.parts import Bindings
from waler.language.compile.placed import Placed
from waler.language.compile.scope import Scope
from waler.language.memo import key_of
from waler.language.model import items as m
from waler.language.model.reader import file_key
from waler.language.plan.sources import Sources


class Source(NamedTuple):
    key: str
    """A hash of its text, its amendments, its place in the edition and the parts that its loops are applied to."""
    items: Sequence[m.Item]
    loops: Mapping[Span, Bindings]
    placed: Placed | None = None

    @property
    def section(self) -> str:
        return self.placed.section if self.placed else ""

    def scopes(self, names: Names) -> Iterator[Scope]:
        """Its own comes first, then one for each part of each loop."""
        section, prefix = self.section, self.placed.prefix if self.placed else ""
        outer = _with_symbols(Scope(names, section, prefix, [item for item in self.items if not item.loop]))
        yield outer
        for span, bindings in self.loops.items():
            repeated = [item for item in self.items if item.loop and item.loop.span == span]
            for index, parameters in enumerate(bindings):
                yield _with_symbols(Scope(names, section, prefix, repeated, outer, parameters, first=index == 0))

    def in_order(self, names: Names) -> Iterator[tuple[m.Item, Scope]]:
        """Each statement of a vocabulary, once for each of its parts."""
        for item in self.items:
            for parameters in self.loops[item.loop.span] if item.loop else ({},):
                yield item, Scope(names, parameters=parameters)


def sources_of(
    declarations: list[m.Item],
    provisions: list[Placed],
    loops: Mapping[Span, Bindings],
    files: Sources,
    clashes: Clashes,
) -> list[Source]:
    shared = "" if clashes == Clashes() else key_of(clashes)

    @cache
    def text_key(path: str) -> str:
        return file_key(path, files[path])

    def source(items: Sequence[m.Item], placed: Placed | None, *origin: object) -> Source:
        own = {item.loop.span: loops[item.loop.span] for item in items if item.loop}
        return Source(key_of(shared, *origin, *own.values()), items, own, placed)

    by_file = groupby(declarations, key=lambda item: item.span.file)
    found = [source(list(items), None, text_key(path)) for path, items in by_file]
    for placed in provisions:
        places = [(text_key(span.file), span.line) for span in (placed.provision.span, *placed.changes)]
        standing = placed.source, placed.prefix, placed.origin, placed.borrowed, placed.amendments, placed.doubled
        found.append(source(placed.provision.items, placed, places, standing))
    return found


def _with_symbols(scope: Scope) -> Scope:
    for item in scope.items:
        hidden = scope.names.clashes.prefix * (item.span in scope.names.clashes.symbols)
        with scope.names.collecting(scope.section):
            if isinstance(item, m.Let):
                if (other := scope.symbols.setdefault(hidden + item.symbol.text, item)) is not item:
                    raise symbol_taken(other, item.symbol)
            elif isinstance(item, m.Value) and item.type.symbol:
                own = m.Let(
                    symbol=m.Word(text=item.type.symbol, span=item.span), name=item.name, unit=None, span=item.span
                )
                if (other := scope.symbols.setdefault(hidden + item.type.symbol, own)).name.text != item.name.text:
                    raise symbol_taken(other, item.name)
    return scope


def symbol_taken(other: m.Let, word: m.Word) -> Fault:
    message = f"The symbol {other.symbol.text} already stands for {other.name.text} here. Choose another."
    return Fault("duplicate", message, word.span)
