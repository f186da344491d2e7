"""The exceptions users see, and the diagnostic that the compiler and its tools share."""

from collections.abc import Iterable
from typing import Any, NamedTuple

_EXCERPT_WIDTH = 160


class Span(NamedTuple):
    """A stretch of a rule file. Lines and columns count from 1, and `width` is that of its first line."""

    file: str = ""
    line: int = 0
    column: int = 1
    width: int = 1
    end_line: int = 0
    end_column: int = 0
    """Just past its last character. Both are 0 for a stretch within one line."""

    @property
    def end(self) -> tuple[int, int]:
        return (self.end_line, self.end_column) if self.end_line else (self.line, self.column + self.width)

    def through(self, last: "Span") -> "Span":
        """From the start of this one to the end of `last`."""
        line, column = last.end
        if line == self.line:
            return Span(self.file, line, self.column, column - self.column)
        return Span(self.file, self.line, self.column, _EXCERPT_WIDTH, line, column)


class Diagnostic(NamedTuple):
    code: str
    message: str
    span: Span = Span()
    section: str = ""
    severity: str = "error"
    source_line: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "severity": self.severity,
            "section": self.section or None,
            "message": self.message,
            "file": self.span.file or None,
            "line": self.span.line or None,
            "column": self.span.column,
        }

    def __str__(self) -> str:
        file, line, column, width, *_ = self.span
        place = f"{file}:{line}:{column}: " if line else f"{file}: " if file else ""
        section = f" in section {self.section}" if self.section else ""
        heading = f"{place}{self.severity}{section}: {self.message} [{self.code}]"
        if not self.source_line:
            return heading
        start = max(0, column - _EXCERPT_WIDTH + 40)
        excerpt = self.source_line.replace("\t", " ")[start : start + _EXCERPT_WIDTH]
        offset = column - 1 - start
        underline = " " * offset + "^" * max(1, min(width, len(excerpt) - offset))
        return f"{heading}\n{line:>6} | {excerpt}\n       | {underline}"


class WalerError(Exception):
    """The root of every error that Waler raises on purpose."""


class InputError(WalerError):
    """A job, a fact or a request that cannot be read. `fact` names the first fact at fault, if any."""

    def __init__(self, message: str, fact: str | None = None) -> None:
        super().__init__(message)
        self.fact = fact


class RuleError(WalerError):
    """Rule files that do not compile. `diagnostics` holds every fault found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.diagnostics))


class Fault(Exception):
    """One fault in one statement. The stage that catches it records it and goes on."""

    def __init__(self, code: str, message: str, span: Span) -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(code, message, span)
