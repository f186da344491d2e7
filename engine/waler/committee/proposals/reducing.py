"""Cuts a restated provision down to the amendment that brings it about, so that results cite only real changes.

Each attempt is put through the compiler's own assembly, and compared with what the user wrote.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import fields, is_dataclass
from typing import NamedTuple

from waler.base.errors import Diagnostic, Span
from waler.committee.proposals.restating import Line, Originals, RuleText, cited, is_remark, quoted, restate
from waler.language.compile.assembly import assemble
from waler.language.compile.catalog import Catalog
from waler.language.compile.placed import Placed
from waler.language.model import items as m
from waler.language.model.reader import read_rule_file
from waler.language.plan.sources import Sources
from waler.language.syntax.statements import Statement

_NOT_MEANING = ("span", "amendment", "earlier", "replaces", "loop")


class Reduced(NamedTuple):
    text: str
    shown_at: dict[Line, int]
    """The editor's line for each line of this file, and of the statements that it leaves as they are."""
    refusals: list[Diagnostic]
    """Edits that no amendment can make, at the editor's lines."""


def placed_in(edition: str, section: str, sources: Sources) -> Placed | None:
    catalog = Catalog(sources)
    return assemble(catalog, catalog.folders[edition]).provisions.get(section)


def as_written(path: str, text: str) -> Reduced:
    return Reduced(text, {(path, number): number for number in range(1, text.count("\n") + 2)}, [])


def reduce_restatement(path: str, text: str, edition: str, before: Placed, others: Sources) -> Reduced:
    """`before` is the provision as `others`, the rule files apart from this one, leave it."""
    for block in read_rule_file(path, text.encode())[0].items:
        if isinstance(block, m.Amends) and block.section.text == before.section:
            return _Reduction(path, text, block, before, others).run(edition)
    heading = next((each for each in RuleText(text).statements if each.keyword == "amends"), None)
    if heading:
        message = f"This text is a change to {before.section}. Mend this line so that it amends that section."
        refusal = Diagnostic("not-amendable", message, Span(path, heading.line), before.section)
        return as_written(path, text)._replace(refusals=[refusal])
    return as_written(path, text)


def _meaning(node: object) -> Hashable:
    if is_dataclass(node):
        names = (each.name for each in fields(node) if each.compare and each.name not in _NOT_MEANING)
        return type(node).__name__, *(_meaning(getattr(node, name)) for name in names)
    return tuple(map(_meaning, node)) if isinstance(node, tuple) else node


def _meanings(items: Sequence[m.Item]) -> list[Hashable]:
    """Two loops over the same parts have their own symbols and conditions, so they are told apart by their order."""
    loops: dict[Hashable, list[Span]] = {}
    meanings: list[Hashable] = []
    for item in items:
        alike = loops.setdefault(heading := _meaning(item.loop), [])
        if (span := item.loop.span if item.loop else Span()) not in alike:
            alike.append(span)
        meanings.append((_meaning(item), heading, alike.index(span)))
    return meanings


def _lacking(items: Sequence[m.Item], among: Sequence[m.Item]) -> list[m.Item]:
    there, lacking = Counter(_meanings(among)), []
    for item, meaning in zip(items, _meanings(items), strict=True):
        there[meaning] -= 1
        if there[meaning] < 0:
            lacking.append(item)
    return lacking


def _removal(item: m.Item, items: Iterable[m.Item]) -> str | None:
    names = {each.symbol.text: each.name.text for each in items if isinstance(each, m.Let)}
    names |= {each.type.symbol: each.name.text for each in items if isinstance(each, m.Value)}
    match item:
        case m.Ruling(label=label) if label:
            word, number = label.split()
            keyword = "equation" if isinstance(item, m.Equation) else "table" if word == "Table" else "figure"
            return f"{keyword} {number}"
        case m.Equation(target=target) | m.Table(outputs=(target, *_)):
            return names.get(target.text, target.text)
        case m.Check(name=name) | m.Value(name=name) | m.Method(name=name) | m.Let(symbol=name):
            return name.text
        case m.Applies(name=condition) if condition:
            return f"condition {quoted(condition)}"
        case m.Note(text=m.Word(text=words)) | m.Prose(role="committee", text=words):
            return "note " + quoted(words.partition("\n")[0])
    return None


class _Reduction:
    def __init__(self, path: str, text: str, block: m.Amends, before: Placed, others: Sources) -> None:
        self.path, self.block, self.before, self.others = path, block, before, others
        self.typed, self.originals = RuleText(text), Originals(others)
        self.wanted = [item for item in block.items if not isinstance(item, m.Remove)]
        self.heading = self.typed.statement_at(block.span.line)
        self.given = {line.strip() for line in restate(before, others).split("\n")}
        self.unchanged = {self._start(item) for item in self.wanted}
        self.removals: list[str] = []

    def _start(self, item: m.Item) -> int:
        return self.typed.statement_at(item.span.line).line

    def run(self, edition: str) -> Reduced:
        old = self.before.provision.items
        self.unchanged -= {self._start(item) for item in _lacking(self.wanted, old)}
        while True:
            lines = self._lines()
            text = "\n".join(line for line, _ in lines).rstrip() + "\n"
            after = placed_in(edition, self.before.section, {**self.others, self.path: text.encode()})
            items = after.provision.items if after else self.wanted
            left = [item for item in _lacking(items, self.wanted) if not self._is_being_typed(item)]
            lost = _lacking(self.wanted, items)
            removals = (_removal(item, old) for item in left if item.span.file != self.path)
            if removal := next((each for each in removals if each and each not in self.removals), None):
                self.removals.append(removal)
            elif needed := self.unchanged.intersection(map(self._start, lost)):
                self.unchanged -= needed
            else:
                places = {(self.path, number): typed for number, (_, typed) in enumerate(lines, 1)}
                return Reduced(text, self._places_of_unchanged() | places, self._refusals(left, lost))

    def _is_being_typed(self, item: m.Item) -> bool:
        """A statement that does not parse has not been deleted: once mended, it replaces the one that starts alike."""
        if item.span.file == self.path:
            return False
        faults = read_rule_file(self.path, self.typed.text.encode())[1]
        broken = (self.typed.statement_at(fault.span.line) for fault in faults)
        opening = self.originals.written(item.span).split()[:2]
        replaceable = isinstance(item, m.Ruling | m.Value | m.Let | m.Method) or (
            isinstance(item, m.Prose) and item.role != "committee"
        )
        return replaceable and any(each.lines[0].split()[:2] == opening for each in broken)

    def _lines(self) -> list[tuple[str, int]]:
        """Each line to save, with its number in the editor."""
        dropped: set[int] = set()
        for statement in self._dropped():
            extent = self.typed.extent(statement)
            own = (n for n in extent if self.typed.lines[n - 1].lstrip().startswith("#"))
            dropped |= set(extent) - {n for n in own if self.typed.lines[n - 1].strip() not in self.given}
        lines: list[tuple[str, int]] = []
        for number, line in enumerate(self.typed.lines, 1):
            spare = number - 1 in dropped and not line.strip()
            if spare:
                dropped.add(number)
            elif number not in dropped:
                lines.append((line, number))
            if number == self.typed.extent(self.heading)[-1]:
                lines += [(f"  remove {each}", self.heading.line) for each in self.removals]
        return lines

    def _dropped(self) -> list[Statement]:
        dropped, statements = [], self.typed.statements
        for index, statement in enumerate(statements):
            if statement.line in self.unchanged:
                dropped.append(statement)
            elif statement.keyword == "for" and statement.line > self.heading.line:
                end = next((each for each in statements[index + 1 :] if each.line not in self.unchanged), statement)
                dropped += [statement, end] if end.keyword == "end" else []
        provision = self.before.provision
        retitled = self.block.title not in ("", provision.title) or self.block.kind not in ("", provision.kind)
        rest = [each for each in statements if each.line > self.heading.line and each not in dropped]
        return dropped if rest or retitled or self.removals else [*dropped, self.heading]

    def _places_of_unchanged(self) -> dict[Line, int]:
        typed = dict(zip(_meanings(self.wanted), self.wanted, strict=True))
        old = self.before.provision.items
        places = {self.originals.start(self.before.provision.span): self.heading.line}
        for item, meaning in zip(old, _meanings(old), strict=True):
            if meaning in typed:
                file = self.originals.file(item.span.file)
                there = file.extent(file.statement_at(item.span.line))
                here = self.typed.extent(self.typed.statement_at(typed[meaning].span.line))
                places |= {(item.span.file, n): here[min(at, len(here) - 1)] for at, n in enumerate(there)}
        return places

    def _refusals(self, left: list[m.Item], lost: list[m.Item]) -> list[Diagnostic]:
        section, provision = self.before.section, self.before.provision
        anew = f"repeals {cited(section)}, and below it: provision {provision.number} {quoted(provision.title)}"
        way_out = f"\nOr write the section anew. In place of the 'amends' line put: {anew} {provision.kind}"
        way_out = "" if self.before.origin else way_out  # an adopted section cannot be written under its own number
        refusals = []
        for item in (item for item in left if item.span.file != self.path):
            first = next(line for line in self.originals.written(item.span).split("\n") if not is_remark(line))
            message = f"An amendment cannot remove or reword this statement, so put it back: {first.strip()}{way_out}"
            refusals.append(Diagnostic("not-amendable", message, Span(self.path, self.heading.line), section))
        for item in [] if read_rule_file(self.path, self.typed.text.encode())[1] else lost:
            message = f"As an amendment, this statement would not take effect where it stands. Undo it.{way_out}"
            refusals.append(Diagnostic("not-amendable", message, Span(self.path, self._start(item)), section))
        return refusals
