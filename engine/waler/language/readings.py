"""Each way that a formula reads a name, in one form, for all that print formulas."""

from collections.abc import Iterator
from typing import NamedTuple

from waler.language import tree as t
from waler.language.terms import children


class Reading(NamedTuple):
    name: t.Name
    field: str = ""
    """The result of a record."""
    in_unit: t.InUnit | None = None
    """It is taken as a plain number."""
    one_item: bool = False

    @property
    def unit(self) -> str:
        return self.in_unit.unit if self.in_unit else ""


def reading_of(term: t.Term) -> Reading | None:
    """None for a term that does more than read one name."""
    in_unit = term if isinstance(term, t.InUnit) else None
    inner = in_unit.of if in_unit else term
    source = inner.of if isinstance(inner, t.Item) else inner
    if isinstance(source, t.Field):
        return Reading(source.record, source.field, in_unit, source is not inner)
    return Reading(source, "", in_unit, source is not inner) if isinstance(source, t.Name) else None


def readings_in(term: t.Term) -> Iterator[Reading]:
    if reading := reading_of(term):
        yield reading
    else:
        for child in children(term):
            yield from readings_in(child)
