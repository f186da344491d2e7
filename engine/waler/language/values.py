"""What a fact or a value can hold. Every number is in base units."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, final

ValueType = Literal["number", "whole", "flag", "choice", "text", "list", "record"]


@final
class Numbers(tuple[float, ...]):
    """A list of quantities of one dimension."""

    __slots__ = ()


@final
class Record:
    """The results of one call of a procedure, with the arguments from which its working can be shown."""

    __slots__ = ("arguments", "fields", "procedure")

    def __init__(
        self, procedure: str, arguments: tuple[float | Numbers, ...], fields: Mapping[str, float | Numbers]
    ) -> None:
        self.procedure = procedure
        self.arguments = arguments
        self.fields = fields

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and (self.procedure, self.arguments) == (other.procedure, other.arguments)

    def __hash__(self) -> int:
        return hash((self.procedure, self.arguments))


class Unclear(NamedTuple):
    """A fact given in words that can be read in more than one way. What depends on it is undetermined."""

    text: str
    reason: str


class Declined(NamedTuple):
    """A statement that says no, or not yet. It counts as not given; a `reason` tells why, if it is not plain."""

    text: str
    reason: str = ""


Value = float | bool | str | Numbers
"""What a job can give. A rule can give a Record too."""
Given = Value | Unclear | Declined
