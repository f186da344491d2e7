"""What the statements of one source compile to, before its names are linked to those of the others."""

from dataclasses import dataclass, field
from typing import NamedTuple

from waler.base.errors import Span
from waler.language.plan import types as p
from waler.language.tree import Result, Test


class Duty(NamedTuple):
    """A `must check`."""

    fact: str
    condition: Test
    span: Span


@dataclass
class Statements:
    rules: dict[str, list[p.Rule]] = field(default_factory=dict)
    defaults: dict[str, Result] = field(default_factory=dict)
    usages: dict[str, p.Usage] = field(default_factory=dict)
    duties: list[Duty] = field(default_factory=list)
    notes: list[p.Note] = field(default_factory=list)
    expectations: list[tuple[p.Expectation, Span]] = field(default_factory=list)
    templates: list[tuple[p.Template, Span]] = field(default_factory=list)
    ruled: set[str] = field(default_factory=set)
    """Names that some equation or table sets out to give, whether or not it compiles."""
