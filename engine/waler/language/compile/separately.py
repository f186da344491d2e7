"""Compiles one source alone, or takes it from the cache if neither it nor anything that it imports has changed."""

import pickle
from dataclasses import dataclass
from functools import cached_property

from waler.base.errors import Diagnostic, Span
from waler.language.compile.declarations import exports_of
from waler.language.compile.names import Exports, Names, Table
from waler.language.compile.provisions import compile_provision
from waler.language.compile.source import Source
from waler.language.compile.statements import Statements
from waler.language.compile.vocabulary import compile_vocabulary
from waler.language.memo import keep, key_of, recall, remembered
from waler.language.plan.plan import shelved
from waler.language.plan.walk import Piece, conflict_reason, references_in
from waler.language.printing import PLACEHOLDER


@dataclass
class Compiled:
    """One source, compiled. The linker needs only this summary of it, unless something in it has to be linked anew."""

    key: str
    """A hash of the source and of all that it imports."""
    section: str
    imports: tuple[str, ...]
    diagnostics: tuple[Diagnostic, ...]
    faulty: bool
    """It has lost a statement, to a fault of its own or of another."""
    needs: dict[str, tuple[str, ...]]
    """For each name that it gives a rule, a default or a spelling, the names that those read."""
    rules_for: tuple[str, ...]
    ruled: frozenset[str]
    watches: tuple[str, ...] | None
    """The names that its notes and the like read, or None if it has none."""
    provision: bytes
    packed: bytes
    packed_references: bytes

    @cached_property
    def statements(self) -> Statements:
        statements: Statements = pickle.loads(self.packed)
        return statements

    @property
    def references(self) -> dict[Span, str]:
        """The name that each mention stands for."""
        references: dict[Span, str] = pickle.loads(self.packed_references)
        return references

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "statements"}


def declared_by(source: Source, table: Table) -> Exports:
    return remembered(f"exports {source.key}", lambda: exports_of(source, table.units, table.clashes))


def compiled(source: Source, table: Table) -> Compiled:
    imports: tuple[str, ...] | None = recall(f"imports {source.key}")
    found: Compiled | None = None if imports is None else recall(_key(source, imports, table))
    if found is None:
        found = _compile(source, table)
        if not found.faulty:
            keep(f"imports {source.key}", found.imports)
            keep(found.key, found)
    return found


def _key(source: Source, imports: tuple[str, ...], table: Table) -> str:
    return key_of(source.key, "\0".join(imports), "\0".join([table.answers.get(each, "") for each in imports]))


def _compile(source: Source, table: Table) -> Compiled:
    names = Names(table)
    if source.placed:
        statements, provision = compile_provision(source.placed, list(source.scopes(names)))
    else:
        statements, provision = compile_vocabulary(source, names), None
    pieces: dict[str, list[Piece]] = {name: [] for name in statements.usages}
    pieces |= {name: [default] for name, default in statements.defaults.items()}
    pieces |= {name: list(rules) for name, rules in statements.rules.items()}
    imports = tuple(names.imports)
    result = Compiled(
        key=_key(source, imports, table),
        section=source.section,
        imports=imports,
        diagnostics=tuple(names.faults),
        faulty=names.faulty,
        needs={name: _read_by(each) for name, each in pieces.items()},
        rules_for=tuple(statements.rules),
        ruled=frozenset(statements.ruled),
        watches=_watched(statements),
        provision=shelved(provision),
        packed=shelved(statements),
        packed_references=shelved(names.references),
    )
    result.statements = statements
    return result


def _read_by(pieces: list[Piece]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name.name for piece in pieces for name in references_in(piece)))


def _watched(statements: Statements) -> tuple[str, ...] | None:
    tests: list[Piece] = [note.test for note in statements.notes]
    tests += [*(each.test for each, _ in statements.expectations), *(duty.condition for duty in statements.duties)]
    texts = [
        *(note.text for note in statements.notes),
        *(conflict_reason(r) for each in statements.rules.values() for r in each),
    ]
    shown = [name for text in texts for name in PLACEHOLDER.findall(text)]
    if not (tests or shown or statements.templates):
        return None
    return (*_read_by(tests), *shown, *(duty.fact for duty in statements.duties))
