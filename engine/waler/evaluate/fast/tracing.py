"""Traces for a query, replayed from recordings of the interpreter's."""

from collections.abc import Callable, Mapping
from typing import Any

from waler.base.units import Unit
from waler.evaluate.facts.values import choices_by_spelling
from waler.evaluate.fast.recording import Replay, Unrecordable, record
from waler.evaluate.interpret.trace import Trace
from waler.language.plan.plan import Plan
from waler.language.values import Given, Value

_MOST_RECORDINGS = 4000


class _Path:
    """One recording, and those of the cases that part from it, by the decision at which they do."""

    def __init__(self) -> None:
        self.replay: Replay | None = None
        self.tried = False
        self.forks: dict[int, _Path] = {}


class Traces:
    """For cases that have the same facts, already found valid."""

    def __init__(
        self, plan: Plan, name: str, units: Mapping[str, Unit | None], shared: Mapping[str, Given], system: str | None
    ) -> None:
        self._plan, self._name, self._shared, self._system = plan, name, shared, system
        self._varying = list(units)
        self._in_base = self._converter(units)
        self._first = _Path()
        self._first.tried = plan.quantity(name).kind == "check"
        self._recordings = 0

    def _converter(self, units: Mapping[str, Unit | None]) -> Callable[..., tuple[Value, ...]]:
        namespace: dict[str, Any] = {"__builtins__": {}}
        parameters, results = [], []
        for index, (name, unit) in enumerate(units.items()):
            fact, x = self._plan.facts[name], f"x{index}"
            namespace[f"k{index}"] = choices_by_spelling(fact)
            numeric = f"{x} * {unit.factor!r} + {unit.offset!r}" if unit else x
            parameters.append(x)
            results.append({"choice": f"k{index}[{x}]", "flag": x, "text": f"{x}.strip()"}.get(fact.type, numeric))
        convert: Callable[..., tuple[Value, ...]] = eval(
            f"lambda {', '.join(parameters)}: ({''.join(f'{each}, ' for each in results)})", namespace
        )
        return convert

    def of(self, typed: Mapping[str, Any]) -> Trace | None:
        """None where the interpreter has to do it."""
        values, path = self._in_base(*typed.values()), self._first
        while path.replay or self._recorded(path, values):
            try:
                found = path.replay(*values)  # type: ignore[misc]
            except (ArithmeticError, ValueError):
                return None
            if not isinstance(found, int):
                return found
            path = path.forks.get(found) or path.forks.setdefault(found, _Path())
        return None

    def _recorded(self, path: _Path, values: tuple[Value, ...]) -> bool:
        if not path.tried and self._recordings < _MOST_RECORDINGS:
            path.tried = True
            self._recordings += 1
            facts = {**self._shared, **dict(zip(self._varying, values, strict=True))}
            try:
                path.replay = record(self._plan, self._name, facts, self._varying, self._system)
            except (Unrecordable, RecursionError, SyntaxError, MemoryError):
                return False
        return path.replay is not None
