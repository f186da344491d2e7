"""The rule files behind a plan, which keeps only where each statement starts."""

import os
from pathlib import PurePath

from waler.base import limits
from waler.base.disk import read_bytes
from waler.base.errors import Diagnostic, InputError, Span
from waler.base.text import decode
from waler.language.plan.sources import HEAD_FILE, Sources
from waler.language.plan.types import Prose


def short_path(path: str) -> str:
    """Relative to the working folder, if it lies there."""
    whole, here = PurePath(os.path.abspath(path)), os.getcwd()
    return str(whole.relative_to(here)) if path and whole.is_relative_to(here) else path


class RuleFiles:
    """A file that is not among `sources` is read from the disk."""

    def __init__(self, sources: Sources | None) -> None:
        self._sources = sources or {}
        self._lines: dict[str, list[str]] = {}

    def lines(self, path: str) -> list[str]:
        if path not in self._lines:
            try:
                data = self._sources[path] if path in self._sources else read_bytes(path, limits.RULE_FILE_BYTES)
                self._lines[path] = decode(data).split("\n")
            except (InputError, UnicodeError):
                self._lines[path] = []
        return self._lines[path]

    def home(self, path: str) -> PurePath | None:
        """The folder of the edition, standard or vocabulary that a file belongs to."""
        heads = ((parent, str(parent / HEAD_FILE)) for parent in PurePath(path).parents)
        return next((parent for parent, head in heads if head in self._sources or os.path.isfile(head)), None)

    def locate(self, prose: Prose, start: int, word: str) -> Span:
        """Where the word at `start` of a text stands in its file. The text was reflowed, so occurrences are counted."""
        file, line, column = prose.span.file, prose.span.line, prose.span.column
        lines = self.lines(file)
        written = "\n".join(lines[line - 1 :])
        at = written.find('"', column - 1)
        for _ in range(prose.text.count(word, 0, start) + 1):
            at = written.find(word, at + 1) if at >= 0 else at
        if at < 0:
            return prose.span
        return Span(file, line + written.count("\n", 0, at), at - written.rfind("\n", 0, at), len(word))

    def with_line(self, diagnostic: Diagnostic) -> Diagnostic:
        file, line = diagnostic.span.file, diagnostic.span.line
        return diagnostic._replace(source_line="".join(self.lines(file)[line - 1 : line]))
