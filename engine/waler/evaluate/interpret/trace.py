"""The trace of a step: its rule, its numbers, and the same for each ingredient. `to_dict` is its layout in JSON."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from waler.evaluate.interpret.wording import Shown
from waler.mechanics.procedure import Series, Steps

Json = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Figure:
    """A result in the reader's units."""

    value: Shown | None
    unit: str
    text: str

    def to_dict(self) -> Json:
        return {"value": self.value, "unit": self.unit, "text": self.text}


@dataclass(frozen=True, slots=True)
class Worked:
    """A formula, the same with its numbers put in, and the result."""

    formula: str
    numbers: str
    figure: Figure

    def to_dict(self) -> Json:
        return {"formula": self.formula, "numbers": self.numbers, **self.figure.to_dict()}


@dataclass(frozen=True, slots=True)
class Contender:
    """One of the things that can govern a step: a limit, a case or an item of a list."""

    name: str
    worked: Worked
    governs: bool

    def to_dict(self, kind: str) -> Json:
        return {kind: self.name, **self.worked.to_dict(), "governs": self.governs}


@dataclass(frozen=True, slots=True)
class Condition:
    section: str
    condition: str
    met: bool | None
    """None where the facts leave it open."""

    def to_dict(self) -> Json:
        return {"section": self.section, "condition": self.condition, "met": self.met}


@dataclass(frozen=True, slots=True)
class Source:
    """Where a step's rule is written."""

    section: str = ""
    reference: str = ""
    methods: tuple[str, ...] = ()
    borrowed_from: str = ""

    def to_dict(self) -> Json:
        return {
            "section": self.section,
            "reference": self.reference,
            "methods": list(self.methods),
            "borrowed_from": self.borrowed_from,
        }


@dataclass(frozen=True, slots=True)
class Calculation:
    """How a step's rule came to its result."""

    row: str = ""
    cases: tuple[Contender, ...] = ()
    formula: str = ""
    numbers: str = ""
    demand: Worked | None = None
    capacity: Worked | None = None
    limits: tuple[Contender, ...] = ()
    before_limit: str = ""

    def to_dict(self) -> Json:
        return {
            "row": self.row,
            "cases": [each.to_dict("case") for each in self.cases],
            "formula": self.formula,
            "numbers": self.numbers,
            "demand": self.demand.to_dict() if self.demand else "",
            "capacity": self.capacity.to_dict() if self.capacity else "",
            "limits": [each.to_dict("limit") for each in self.limits],
            "before_limit": self.before_limit,
        }


@dataclass(frozen=True, slots=True)
class Trace:
    name: str
    label: str
    symbol: str
    case: str
    origin: str
    status: str
    figure: Figure
    check: str = ""
    """For a check, its status."""
    working: bool = False
    """It is a working value, which text folds away. JSON does not tell."""
    repeated: bool = False
    """It is told in full elsewhere, and has none of the fields below."""
    missing: tuple[str, ...] = ()
    reason: str = ""
    source: Source = Source()
    calculation: Calculation = Calculation()
    governed_by: str = ""
    """Where its value comes from in the end, if it passes on that of an ingredient."""
    steps: tuple[Steps, ...] = ()
    series: tuple[Series, ...] = ()
    """In the reader's units."""
    conditions: tuple[Condition, ...] = ()
    amendments: tuple[str, ...] = ()
    ingredients: tuple[Trace, ...] | None = None
    """None for a fact that took no working out."""

    def walk(self) -> Iterator[Trace]:
        """It and all its ingredients, in reading order."""
        waiting = [self]
        while waiting:
            step = waiting.pop()
            yield step
            waiting += reversed(step.ingredients or ())

    def to_dict(self) -> Json:
        top: list[Json] = []
        waiting = [(self, top)]
        while waiting:
            step, siblings = waiting.pop()
            siblings.append(fields := step.own_fields())
            if step.ingredients is not None:
                fields["ingredients"] = []
                waiting += ((each, fields["ingredients"]) for each in reversed(step.ingredients))
        return top[0]

    def own_fields(self) -> Json:
        """Its JSON without the ingredients. A step that is told in full leaves out what is empty."""
        fields: Json = {
            "name": self.name,
            "label": self.label,
            "symbol": self.symbol,
            "case": self.case,
            "origin": self.origin,
            "status": self.status,
            **self.figure.to_dict(),
            **({"check": self.check} if self.check else {}),
        }
        if self.repeated:
            return fields | {"repeated": True}
        fields |= {
            "missing": list(self.missing),
            "reason": self.reason,
            **self.source.to_dict(),
            **self.calculation.to_dict(),
            "governed_by": self.governed_by,
            "steps": [{"title": s.title, "head": list(s.head), "rows": list(map(list, s.rows))} for s in self.steps],
            "series": list(map(_series_data, self.series)),
            "conditions": [each.to_dict() for each in self.conditions],
            "amendments": list(self.amendments),
        }
        return {name: value for name, value in fields.items() if value not in ("", []) or name in ("unit", "value")}


def _series_data(series: Series) -> dict[str, Any]:
    return {
        "label": series.label,
        "along_unit": series.along_unit,
        "unit": series.unit,
        "points": list(map(list, series.points)),
        "supports": list(series.supports),
        "arrows": list(map(list, series.arrows)),
        "note": series.note,
        "peaks": series.peaks,
    }
