"""Writes out a provision as it stands, from the rule files that it and its amendments came from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from waler.base.errors import Span
from waler.base.text import decode
from waler.language.compile.placed import Placed
from waler.language.model import items as m
from waler.language.plan.sources import Sources
from waler.language.syntax.statements import Statement, split

_BARE_SECTION = re.compile(r"[0-9A-Z][0-9A-Za-z.\-]*(\([0-9A-Za-z]+\))*")
_EQUALS = re.compile(r'"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|#.*|=')

Line = tuple[str, int]
"""A file, and the number of a line in it."""


def quoted(text: str) -> str:
    return f'"""{text}"""' if "\n" in text else '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def cited(section: str) -> str:
    return section if _BARE_SECTION.fullmatch(section) else quoted(section)


def is_remark(line: str) -> bool:
    return line.strip()[:1] in ("", "#")


@dataclass
class RuleText:
    text: str
    lines: list[str] = field(init=False)
    statements: list[Statement] = field(init=False)

    def __post_init__(self) -> None:
        self.lines, self.statements = self.text.split("\n"), split(self.text)

    def statement_at(self, line: int) -> Statement:
        return next((each for each in reversed(self.statements) if each.line <= line), self.statements[0])

    def extent(self, statement: Statement) -> range:
        """The numbers of its lines, without the blank lines and comments after it."""
        last = statement.rows[-1].whole.line if statement.rows else statement.line + len(statement.lines) - 1
        while last > statement.line and is_remark(self.lines[last - 1]) and '"""' not in self.lines[last - 1]:
            last -= 1
        return range(statement.line, last + 1)


class Originals:
    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self._texts: dict[str, RuleText] = {}

    def file(self, path: str) -> RuleText:
        if path not in self._texts:
            self._texts[path] = RuleText(decode(self._sources[path]))
        return self._texts[path]

    def start(self, span: Span) -> Line:
        return span.file, self.file(span.file).statement_at(span.line).line

    def written(self, span: Span) -> str:
        """The statement at a place, with the blank line above it if it has one."""
        file = self.file(span.file)
        extent = file.extent(file.statement_at(span.line))
        gap = "" if file.lines[extent.start - 2].strip() else "\n"
        return gap + "\n".join(file.lines[number - 1] for number in extent)


def restate(placed: Placed, sources: Sources) -> str:
    provision = placed.provision
    heading = f"amends {cited(placed.section)} {quoted(provision.title)} {provision.kind}"
    return "\n".join([heading, *_statements(provision.items, Originals(sources))]) + "\n"


def _statements(items: tuple[m.Item, ...], originals: Originals) -> Iterator[str]:
    loops = set()
    for item in items:
        if not item.loop:
            yield from _statement(item, items, originals)
        elif item.loop.span not in loops:
            loops.add(item.loop.span)
            yield originals.written(item.loop.span)
            for inner in items:
                if inner.loop == item.loop:
                    yield from _statement(inner, items, originals)
            yield "  end"


def _statement(item: m.Item, items: tuple[m.Item, ...], originals: Originals) -> Iterator[str]:
    """`value ... = ...` is a declaration and an equation, and an amendment may have replaced either alone."""
    text, start = originals.written(item.span), originals.start(item.span)
    equals = next((each.start() for each in _EQUALS.finditer(text) if each[0] == "="), None)
    if text.split()[0] != "value" or equals is None:
        yield text
    elif sum(originals.start(other.span) == start for other in items) > 1:
        yield from [text] if isinstance(item, m.Value) else []
    elif isinstance(item, m.Equation):
        yield f"  equation: {item.target.text} {text[equals:]}"
    else:
        yield text[:equals].rstrip()
