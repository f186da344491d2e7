"""A numerical procedure: a function for rules that no formula can stand in for."""

from collections.abc import Callable
from typing import NamedTuple


class Refused(ArithmeticError):
    """A procedure has no result for these numbers. The message says why, as in 'needs a whole number'."""


class Parameter(NamedTuple):
    name: str
    measured: bool
    """All the measured ones share a dimension, whichever it is. The others are plain numbers."""


class Steps(NamedTuple):
    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class Procedure(NamedTuple):
    """Its result is never negative, which the prover relies on."""

    name: str
    parameters: tuple[Parameter, ...]
    function: Callable[..., float]
    steps: Callable[[tuple[float, ...], Callable[[float], str]], Steps]
    """Its working for these numbers, given a way to write a measured one."""
    measured: bool = True
