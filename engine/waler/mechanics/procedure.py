"""A numerical procedure: a function for rules that no formula can stand in for. Its numbers are in base units."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from waler.base.units import Dimension

SHARED = None
"""In place of a dimension: all the slots marked so have the same one, whichever the rules pass in."""


class Refused(ArithmeticError):
    """A procedure has no result for these numbers. The message says why, as in 'needs a whole number'."""


class Slot(NamedTuple):
    """One argument or one result."""

    name: str
    dimension: Dimension | None
    is_list: bool = False
    label: str = ""
    unit: str = ""
    """The one that it is shown in."""
    never_negative: bool = False
    """The prover relies on this."""
    optional: bool = False
    """An argument that is left out is zero, or an empty list."""


class Steps(NamedTuple):
    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class Series(NamedTuple):
    """A curve for a diagram. Two points in a row can have the same place, where the curve jumps."""

    label: str
    along_unit: str
    unit: str
    points: tuple[tuple[float, float], ...]
    supports: tuple[float, ...] = ()
    arrows: tuple[tuple[float, float], ...] = ()
    """The place of each point load, and its size as a share of the greatest."""
    note: str = ""
    peaks: bool = True
    """Whether its greatest and least values are worth telling."""

    @property
    def extremes(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """Its greatest point and its least."""
        return max(self.points, key=lambda point: point[1]), min(self.points, key=lambda point: point[1])


class Words(Protocol):
    def __call__(self, number: float, unit: str = "") -> str:
        """Writes a number in the reader's counterpart of `unit`; with none, as a figure of the shared dimension."""


Arguments = tuple[Any, ...]


class Procedure(NamedTuple):
    name: str
    parameters: tuple[Slot, ...]
    results: tuple[Slot, ...]
    """With only one, a call gives that number or list itself. With more, it gives a record."""
    function: Callable[..., Mapping[str, float | Sequence[float]]]
    steps: Callable[[Arguments, Words], Steps]
    """Its working, for a checker."""
    series: Callable[[Arguments, Words], tuple[Series, ...]] = lambda *_: ()
    effort: Callable[[Arguments], float] = lambda _: 0.0
    """How slow a call is, where 100 is about the most that a search for an example can afford in one."""

    @property
    def gives_record(self) -> bool:
        return len(self.results) > 1
