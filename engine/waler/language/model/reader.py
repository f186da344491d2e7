"""Reads a whole rule file: puts each statement under its heading and collects every fault."""

import hashlib
import os
import re
from collections.abc import Iterator
from dataclasses import replace

from waler.base.errors import Diagnostic, Fault, Span
from waler.base.text import decode
from waler.language.memo import remembered
from waler.language.model import items as m
from waler.language.model.statements import LANGUAGE, End, Language, StatementBuilder, TableHead
from waler.language.model.tables import TableBuilder
from waler.language.syntax.parser import parses
from waler.language.syntax.statements import Statement, meant_keyword, split

_IN_PROVISION = (
    m.Applies, m.Let, m.Method, m.Value, m.Ruling, m.Note, m.Expects, m.GlossaryEntry, m.Notation, m.Waive,
)  # fmt: skip
_LOOPABLE = (m.Fact, m.Spellings, m.MustCheck, m.Applies, m.Let, m.Value, m.Ruling, m.Note, m.Expects)
_PROVISION_PROSE = ("text", "commentary", "committee", "source")
_PROSE_OF: dict[type, tuple[str, ...]] = {
    m.FolderHead: ("text", "source", "excludes", "caution", "cited", "units"),
    m.Provision: _PROVISION_PROSE,
    m.Amends: _PROVISION_PROSE,
    m.Amendment: ("reason", "evidence"),
}
_ITEMS_OF: dict[type, tuple[type, ...]] = {
    m.FolderHead: (m.Extends, m.Adopts, m.Heading),
    m.Provision: _IN_PROVISION,
    m.Amends: (*_IN_PROVISION, m.Remove),
    m.Amendment: (),
}
_HEADINGS = ("edition", "standard", "vocabulary", "provision", "amendment", "amends")
_SLIP_LINES = 100
_DECLARING = ("fact", "value", "cases", "parts", "let", "method", "equation", "table", "figure")


def read_rule_file(path: str, data: bytes) -> tuple[m.RuleFile, tuple[Diagnostic, ...]]:
    return remembered(file_key(path, data), lambda: _read(path, data))


def file_key(path: str, data: bytes) -> str:
    return hashlib.blake2b(os.fsencode(path) + b"\0" + data, digest_size=16).hexdigest()


def _read(path: str, data: bytes) -> tuple[m.RuleFile, tuple[Diagnostic, ...]]:
    reader = _Reader(path)
    try:
        reader.read(split(decode(data)))
    except UnicodeError:
        reader.faults.append(Diagnostic("not-text", "This is not a text file. Save it as UTF-8.", Span(path)))
    file = m.RuleFile(path=path, items=tuple(reader.items), broken_names=frozenset(reader.broken))
    return file, tuple(reader.faults)


def _with_slips_apart(statements: list[Statement]) -> Iterator[Statement]:
    """A misspelt keyword fails as the statement it was meant to start, not as the end of the one above."""
    for statement in statements:
        lines = statement.lines
        if not statement.keyword:
            statement.keyword = meant_keyword(lines[0])
        elif len(lines) > 1 and not parses(statement.piece):
            slips = [index for index, line in enumerate(lines[:_SLIP_LINES]) if index and meant_keyword(line)]
            for index in slips[:3]:
                above = Statement(statement.keyword, statement.line, lines[:index])
                if parses(above.piece):
                    yield above
                    statement = Statement(
                        meant_keyword(lines[index]), above.line + index, lines[index:], statement.rows
                    )
                    break
        yield statement


class _Reader:
    def __init__(self, path: str) -> None:
        self.path = path
        self.items: list[m.Item] = []
        self.faults: list[Diagnostic] = []
        self.broken: set[str] = set()
        self.block: m.Block | None = None
        self.under: list[m.Item] = []
        self.loop: m.Loop | None = None
        self.amendment = ""
        self.section = ""
        self.skipping_to: tuple[str, ...] = ()
        """After a heading fails, what stands under it is parsed for errors but not kept."""

    def read(self, statements: list[Statement]) -> None:
        if statements and not self._knows_language(statements[0]):
            return
        for statement in _with_slips_apart(statements):
            before = len(self.faults)
            if statement.keyword in self.skipping_to:
                self.skipping_to = ()
            if statement.keyword in _HEADINGS:
                self._close_block()
                found = re.match(r'\s*\w+\s+("[^"]*"|\S+)', statement.lines[0])
                self.section = found[1].strip('"') if found and statement.keyword in ("provision", "amends") else ""
            try:
                for item in self._build(statement):
                    if not self.skipping_to:
                        self._place(item, statement.keyword)
            except Fault as fault:
                self.faults.append(fault.diagnostic)
                if statement.keyword in (*_HEADINGS, "for"):
                    self.skipping_to = (*_HEADINGS, "end") if statement.keyword == "for" else _HEADINGS
                    self.loop = m.Loop(parameters=(), members=(), span=Span())
                if statement.keyword == "provision":
                    self.broken.add(self.section)
                elif statement.keyword == "amendment":
                    self.amendment = "?"
                elif statement.keyword == "end":
                    self.loop = None
            if len(self.faults) > before or self.skipping_to:
                self._remember_broken(statement)
                self.faults[before:] = [fault._replace(section=self.section) for fault in self.faults[before:]]
        self._close_block()

    def _knows_language(self, first: Statement) -> bool:
        span = Span(self.path, first.line, 1, len(first.lines[0]))
        words = first.lines[0].partition("#")[0].split()
        if first.keyword != "language":
            message = f"A rule file starts with its language version. Put 'language {LANGUAGE}' on the first line."
            self.faults.append(Diagnostic("language", message, span))
        elif words[1:] != [str(LANGUAGE)]:
            message = f"This Waler reads 'language {LANGUAGE}'. Correct the line, or upgrade Waler for a newer file."
            self.faults.append(Diagnostic("language", message, span))
            return False
        return True

    def _build(self, statement: Statement) -> tuple[m.Item | m.Loop, ...]:
        built = StatementBuilder(statement.piece, self.path).build("statement")
        if isinstance(built, TableHead):
            table = TableBuilder(built, self.path, self.faults).build(statement.rows)
            return (table,) if table else ()
        if statement.rows:
            row = statement.rows[0].whole
            span = Span(self.path, row.line, row.column, len(row.text))
            raise Fault("malformed-table", "This row belongs to no table. Put a 'table' line above it.", span)
        return built if isinstance(built, tuple) else (built,)

    def _remember_broken(self, statement: Statement) -> None:
        if statement.keyword in (*_DECLARING, ""):
            text = " ".join([statement.lines[0], *(row.whole.text for row in statement.rows[:1])])
            words = re.findall(r"[\w.']+", re.sub(r'"[^"]*"', "", text))
            self.broken.update(words)
            if self.loop:
                self.broken.update(f"*.{word.partition('.')[2]}" for word in words if "." in word)

    def _place(self, item: m.Item | m.Loop, keyword: str) -> None:
        if isinstance(item, m.Loop | End):
            self._bound_loop(item)
        elif isinstance(item, m.Block | m.Repeals):
            self._start_block(item, keyword)
        elif isinstance(item, Language):
            if item.version != str(LANGUAGE):
                raise Fault("language", f"This file is in language {LANGUAGE} already. Remove this line.", item.span)
        else:
            if self.loop:
                if not isinstance(item, _LOOPABLE):
                    raise Fault("misplaced", f"'{keyword}' cannot be repeated. Move it below the 'end'.", item.span)
                item = replace(item, loop=self.loop)
            if isinstance(item, m.Fact | m.Spellings | m.MustCheck | m.Parts | m.Cases | m.Template):
                self.items.append(item)
            else:
                self._put_under_block(item, keyword)

    def _bound_loop(self, item: m.Loop | End) -> None:
        was_open, self.loop = self.loop, item if isinstance(item, m.Loop) else None
        if bool(was_open) == bool(self.loop):
            message = "Close the 'for each' above with 'end' first." if was_open else "No 'for each' is open here."
            self.faults.append(Diagnostic("misplaced", message, item.span))

    def _start_block(self, item: m.Block | m.Repeals, keyword: str) -> None:
        if isinstance(item, m.Amendment):
            self.amendment = item.id
        elif isinstance(item, m.Amends | m.Repeals) and not self.amendment:
            message = f"'{keyword}' belongs to an amendment. Put 'amendment ID \"Title\"' and its reason above it."
            raise Fault("misplaced", message, item.span)
        item = replace(item, amendment=self.amendment)
        if isinstance(item, m.Block):
            self.block = item
        else:
            self.items.append(item)

    def _put_under_block(self, item: m.Item, keyword: str) -> None:
        kind = type(self.block)
        if isinstance(item, m.Prose):
            homes = [block for block, roles in _PROSE_OF.items() if item.role in roles]
            repeated = any(isinstance(other, m.Prose) and other.role == item.role for other in self.under)
            if repeated and item.role != "committee":
                raise Fault("duplicate", f"There is already a '{keyword}' above. Join the two.", item.span)
        else:
            homes = [block for block, kinds in _ITEMS_OF.items() if isinstance(item, kinds)]
        if kind not in homes:
            home = "edition" if homes[0] is m.FolderHead else homes[0].__name__.lower()
            raise Fault("misplaced", f"'{keyword}' belongs under a line that starts with '{home}'.", item.span)
        self.under.append(item)

    def _close_block(self) -> None:
        if self.loop and self.loop.parameters:
            message = "This 'for each' is never closed. Put 'end' after the statements it repeats."
            self.faults.append(Diagnostic("misplaced", message, self.loop.span, self.section))
        if self.block:
            self.items.append(replace(self.block, items=tuple(self.under)))
        self.block, self.under, self.loop = None, [], None
