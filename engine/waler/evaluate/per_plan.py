"""Keeps what is worked out from a plan for as long as the plan lives."""

from typing import Generic, TypeVar
from weakref import WeakKeyDictionary

from waler.language.plan.plan import Plan

K = TypeVar("K")
V = TypeVar("V")


class PerPlan(Generic[K, V]):
    """A table for each plan. What it holds must not refer to the plan, which would then never be freed."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._tables: WeakKeyDictionary[Plan, dict[K, V]] = WeakKeyDictionary()

    def of(self, plan: Plan) -> dict[K, V]:
        """One that has outgrown its bound starts afresh."""
        table = self._tables.get(plan)
        if table is None or len(table) > self._most:
            table = self._tables[plan] = {}
        return table
