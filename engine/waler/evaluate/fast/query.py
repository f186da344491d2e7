"""One question, compiled once and asked of many cases."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from waler.base.errors import InputError
from waler.base.extras import require_extra
from waler.base.units import Unit
from waler.evaluate.facts.attestations import NOTHING_ATTESTED
from waler.evaluate.facts.quantity import DoubtfulUnitError, read_unit
from waler.evaluate.facts.values import known, read_facts
from waler.evaluate.fast.cells import with_unit
from waler.evaluate.fast.roots import lower
from waler.evaluate.fast.scalar import Case, compile_case
from waler.evaluate.fast.tracing import Traces
from waler.evaluate.interpret.answer import Answer, verify_name
from waler.evaluate.interpret.findings import DETERMINED, NOT_APPLICABLE
from waler.evaluate.interpret.trace import Json
from waler.evaluate.interpret.wording import Shown, Wording
from waler.language.plan.plan import Plan
from waler.language.values import Given, Numbers

if TYPE_CHECKING:
    import polars as pl

_MOST_SHAPES = 256


class Query:
    """Get one from `Spec.query`. Call it with one case, or pass a Polars frame to `many`."""

    def __init__(
        self, plan: Plan, name: str, units: Mapping[str, str], facts: Mapping[str, object], system: str | None
    ) -> None:
        verify_name(plan, name)
        self._plan, self._name, self._system = plan, name, system
        self._unit_texts = dict(units)
        self._units = {fact: self._read_unit(fact, text) for fact, text in units.items()}
        self._shared = read_facts(facts, plan)
        self._quantity, self._wording = plan.quantity(name), Wording(plan, system)
        self._unit = "" if self._quantity.kind == "check" else self._wording.unit(self._quantity)
        self._shown_in = plan.units[self._unit]
        self._cases: dict[tuple[str, ...], Case] = {}
        self._traces: dict[tuple[str, ...], Traces | None] = {}
        self._question = _Question(name, self._unit, plan, system, self._read, self._trace)

    def _read_unit(self, fact: str, text: str) -> Unit | None:
        """None if every number in it is in doubt, and so has to be read as text."""
        read_facts({fact: None}, self._plan)
        try:
            return read_unit(text, self._plan.facts[fact], self._plan.units)
        except DoubtfulUnitError:
            return None
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise InputError(f"{fact}: {error}", fact) from None

    def _unit_of(self, fact: str) -> Unit | None:
        return self._units.get(fact) or (None if self._plan.facts[fact].unit else self._plan.units[""])

    def _shared_besides(self, names: Iterable[str]) -> dict[str, Given]:
        return known({**self._shared, **dict.fromkeys(names)})

    def __call__(self, facts: Mapping[str, Any]) -> Answer:
        """Plain numbers are in the units given to `Spec.query`. What `evaluate` reads works too, more slowly."""
        shape = tuple(facts)
        found = (self._cases.get(shape) or self._compile(shape))(facts)
        if found is not None:
            applies, value = found
            if applies is False:
                return _Quick(self._question, facts, NOT_APPLICABLE, None)
            if applies and type(value) is float:
                if math.isfinite(value):
                    return _Quick(self._question, facts, DETERMINED, self._shown_in.shown(value))
            elif applies and type(value) is Numbers:
                return _Quick(self._question, facts, DETERMINED, list(map(self._shown_in.shown, value)))
            elif applies and value is not None:
                return _Quick(self._question, facts, DETERMINED, value)
        return Answer(self._plan, self._name, self._read(facts), self._system)

    def _compile(self, shape: tuple[str, ...]) -> Case:
        """Code for cases with just these facts, so that what is left out is settled once."""
        if len(self._cases) >= _MOST_SHAPES or not all(name in self._plan.facts for name in shape):
            return _never
        program = lower(self._plan, [self._name], shape, (), self._shared_besides(shape))
        root = program.roots[self._name]
        inputs = {name: (self._plan.facts[name], self._unit_of(name)) for name in shape}
        try:
            case = compile_case(program, [root.applies, root.value], inputs)
        except (RecursionError, SyntaxError, MemoryError):  # a table too long for Python's own parser
            case = _never
        self._cases[shape] = case
        return case

    def _trace(self, facts: Mapping[str, Any]) -> Json | None:
        shape = tuple(facts)
        if shape not in self._traces:
            self._traces[shape] = None if self._quantity.kind == "check" else self._compile_traces(shape)
        traces = self._traces[shape]
        return traces.of(facts) if traces else None

    def _compile_traces(self, shape: tuple[str, ...]) -> Traces | None:
        inputs = {name: (self._plan.facts[name], self._unit_of(name)) for name in shape}
        try:
            return Traces(self._name, inputs, self._shared_besides(shape), self._wording)
        except (RecursionError, SyntaxError, MemoryError):
            return None

    def _read(self, facts: Mapping[str, Any]) -> dict[str, Given]:
        typed = {name: with_unit(cell, self._unit_texts.get(name)) for name, cell in facts.items()}
        return known({**self._shared, **read_facts(typed, self._plan)})

    def many(self, frame: pl.DataFrame) -> pl.DataFrame:
        """`value` and `status` for each row of a frame whose columns are facts. A null is unknown.

        A row with a bad cell has the status `bad_input`; call the query on that row for the cause.
        """
        require_extra("tables", "polars")
        import polars as pl

        from waler.evaluate.fast.cases import Cases
        from waler.evaluate.fast.columns import check_columns
        from waler.evaluate.fast.frames import answers

        frame = frame.collect() if isinstance(frame, pl.LazyFrame) else frame
        if not isinstance(frame, pl.DataFrame):
            raise InputError(f"many takes a Polars DataFrame, not {type(frame).__name__}.")
        read_facts(dict.fromkeys(frame.columns), self._plan)
        columns = []
        for series in frame:
            name, unit = series.name, self._unit_of(series.name)
            if unit is None and name not in self._unit_texts and series.dtype.is_numeric():
                raise InputError(f"{name}: its numbers have no unit. Give one in the query's units.", name)
            columns.append((series, self._unit_texts.get(name), unit))
        return answers(
            Cases(self._plan, check_columns(self._plan, columns), self._shared, frame.height), self._name, self._system
        )

    def __repr__(self) -> str:
        return f"Query({self._name!r}, edition={self._plan.edition.name!r})"


def _never(facts: Mapping[str, Any]) -> None:
    return None


class _Question(NamedTuple):
    """What all the answers of a query share."""

    name: str
    unit: str
    plan: Plan
    system: str | None
    read: Callable[[Mapping[str, Any]], dict[str, Given]]
    trace: Callable[[Mapping[str, Any]], Json | None]


class _Quick(Answer):
    """An answer whose value came from generated code. The interpreter runs only if more than that is asked for."""

    _attested = NOTHING_ATTESTED

    def __init__(self, question: _Question, facts: Mapping[str, Any], status: str, value: Shown | None) -> None:
        self._question, self._typed, self.status, self.value = question, dict(facts), status, value
        self.name, self.unit, self._plan, self._system, _, _ = question

    @cached_property
    def trace(self) -> Json:
        return self._question.trace(self._typed) or super().trace

    @cached_property
    def _facts(self) -> Mapping[str, Given]:  # type: ignore[override]
        return self._question.read(self._typed)
