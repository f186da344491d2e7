"""Compares what a user's files declare with what the shipped ones have declared since the first release."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from waler.base.errors import Span
from waler.language.compile.calls import FUNCTION_NAMES
from waler.language.compile.clashes import Clashes
from waler.language.compile.first_release import OURS, held, is_shipped, statements_of
from waler.language.compile.identity import later_statements, symbol_of, symbols_of, targets_of
from waler.language.compile.parts import Bindings, expanded
from waler.language.compile.placed import Assembly, Placed
from waler.language.model import items as m
from waler.language.plan.walk import parts_of

Loops = Mapping[Span, Bindings]


@dataclass
class Claims:
    """What one side declares."""

    loops: Loops
    names: set[str] = field(default_factory=set)
    facts: set[str] = field(default_factory=set)
    methods: set[str] = field(default_factory=set)
    templates: set[str] = field(default_factory=set)
    symbols: set[str] = field(default_factory=set)
    equations: dict[tuple[str, str], list[Span]] = field(default_factory=dict)
    """By the prefix of their sections, and their label."""
    checks: dict[str, list[tuple[m.Check, Placed]]] = field(default_factory=dict)

    @property
    def parts(self) -> set[str]:
        return {part for fact in self.facts for part in parts_of(fact)}

    def add(self, item: m.Item, placed: Placed | None = None) -> None:
        if isinstance(item, m.Declaration | m.Check):
            names = _for_each_part(item.name.text, item, self.loops)
            self.names.update(names)
            if isinstance(item, m.Fact):
                self.facts.update(names)
            elif isinstance(item, m.Check) and placed:
                for name in names:
                    self.checks.setdefault(name, []).append((item, placed))
        elif isinstance(item, m.Method):
            self.methods.add(item.name.text)
        elif isinstance(item, m.Template):
            self.templates.add(item.name.text)
        elif isinstance(item, m.Equation) and item.label and placed and (is_shipped(item.span) or not item.replaces):
            self.equations.setdefault((placed.prefix, item.label), []).append(item.span)
        if symbol := symbol_of(item):
            self.symbols.add(symbol)


def _claims_in(assembly: Assembly, loops: Loops) -> tuple[Claims, Claims]:
    """The user's, and ours."""
    own, ours = Claims(loops), Claims(loops)
    for item in assembly.declarations.values():
        (ours if is_shipped(item.span) else own).add(item)
    for placed in assembly.provisions.values():
        for item in placed.provision.items:
            # Whoever amends a provision that came later knows its names, and means them.
            if is_shipped(item.span) or (item.replaces and _came_later(placed)):
                ours.add(item, placed)
            else:
                own.add(item, placed)
    return own, ours


def find_clashes(assembly: Assembly, loops: Loops) -> Clashes:
    if not assembly.bases:
        return Clashes()
    own, ours = _claims_in(assembly, loops)
    first = held("name", assembly.bases)
    later = ours.names - first
    names = {name for name in own.names & later if not _is_one_check(name, own, ours)}
    # In a job file, one key cannot be both a fact and the table of a part.
    names |= own.parts & ours.facts & later
    parts = ((own.parts | own.facts - names) & ours.parts) - held("part", assembly.bases)
    displaced = {fact for fact in ours.facts - names if not parts.isdisjoint(parts_of(fact))} if parts else set()
    methods = (ours.methods - held("method", assembly.bases)).union(FUNCTION_NAMES)
    prefix = OURS
    while any(name.partition(".")[0] == prefix for name in (*own.names, *own.methods, *own.templates)):
        prefix += "_"
    clashes = Clashes(
        names=sorted(names),
        parts=sorted(parts),
        displaced=sorted(displaced),
        methods=sorted(own.methods & methods),
        templates=sorted((own.templates & ours.templates) - held("job", assembly.bases)),
        shadowed=sorted(own.symbols & later),
        sections={each.cite(each.moved_from): each.section for each in assembly.provisions.values() if each.moved_from},
        symbols=[span for placed in assembly.provisions.values() for span in _hidden_symbols(placed, own)],
        equations=[span for label in own.equations for span in ours.equations.get(label, ())],
        outranked=_outranked(assembly, loops, first),
    )
    if clashes != Clashes():
        clashes.prefix = f"{prefix}."
    return clashes


def _came_later(placed: Placed) -> bool:
    return is_shipped(placed.provision.span) and statements_of(placed.home) is None


def _for_each_part(name: str, item: m.Item, loops: Loops) -> list[str]:
    return [expanded(name, parameters) for parameters in loops[item.loop.span]] if item.loop else [name]


def _is_one_check(name: str, own: Claims, ours: Claims) -> bool:
    """Where one side's rule for a check overrides the other's, its author meant the same check."""
    for side, other in ((own, ours), (ours, own)):
        sections = {placed.section for _, placed in other.checks.get(name, ())}
        for check, placed in side.checks.get(name, ()):
            named = {each for word in check.overrides for each in (word.text, placed.cite(word.text))}
            if named & sections and named.isdisjoint(each.section for _, each in side.checks[name]):
                return True
    return False


def _hidden_symbols(placed: Placed, own: Claims) -> list[Span]:
    """Our later symbols that are a name of the user's, or a symbol that the user has added to the provision."""
    if not is_shipped(placed.provision.span):
        return []
    items = placed.provision.items
    added = {symbol_of(item) for item in items if not is_shipped(item.span)} if placed.changes else set()
    taken = [item for item in items if (symbol := symbol_of(item)) and (symbol in own.names or symbol in added)]
    first = (statements_of(placed.home) or ()) if taken else ()
    return [item.span for item in taken if is_shipped(item.span) and symbol_of(item) not in first]


def _outranked(assembly: Assembly, loops: Loops, first: set[str]) -> dict[str, list[str]]:
    def rules(placed: Placed, *, shipped: bool) -> Iterator[tuple[str, m.Ruling]]:
        items = placed.provision.items
        symbols = symbols_of(items)
        for item in items:
            if isinstance(item, m.Equation | m.Table) and is_shipped(item.span) == shipped:
                for target in targets_of(item, symbols):
                    yield from ((name, item) for name in _for_each_part(target, item, loops))

    def overrides(rule: m.Ruling, placed: Placed, other: Placed) -> bool:
        return any(other.section in (word.text, placed.cite(word.text)) for word in rule.overrides)

    own: dict[str, list[tuple[m.Ruling, Placed]]] = {}
    for placed in assembly.provisions.values():
        for name, rule in rules(placed, shipped=False) if placed.changes or _is_own(placed) else ():
            if name in first and not rule.replaces:
                own.setdefault(name, []).append((rule, placed))
    outranked: dict[str, list[str]] = {}
    for placed in assembly.provisions.values() if own else ():
        rivals = [] if _is_own(placed) else [(name, rule) for name, rule in rules(placed, shipped=True) if name in own]
        later = {item.span for item in later_statements(placed)} if rivals else set()
        for name in dict(rivals):
            ours = [rule for each, rule in rivals if each == name]
            settled = any(
                overrides(rule, placed, home) or overrides(mine, home, placed)
                for rule in ours
                for mine, home in own[name]
            )
            if not settled and all(rule.span in later for rule in ours):
                outranked.setdefault(name, []).append(placed.section)
    return outranked


def _is_own(placed: Placed) -> bool:
    return not is_shipped(placed.provision.span)
