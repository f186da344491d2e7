"""Works out steps that call on each other, to any depth, within Python's usual limit on recursion."""

from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")
_ROOM = 150
"""In the units of a step's `nesting`, each of which takes at most about four frames."""


class _TooDeep(BaseException):
    """Not an error: it asks the outermost call to do this work first."""

    def __init__(self, work: Callable[[str], object], key: str, nesting: int) -> None:
        self.task = work, key, nesting


class Descent:
    """When the stack is full, the step in hand is worked out alone, and those that waited for it start again.

    The work must therefore remember its own results, and be safe to start twice.
    """

    def __init__(self) -> None:
        self._depth = 0

    def into(self, work: Callable[[str], T], key: str, nesting: int) -> T:
        above = self._depth
        if not above:
            return self._outermost(work, key, nesting)
        if above + nesting > _ROOM:
            raise _TooDeep(work, key, nesting)
        self._depth = above + nesting
        result = work(key)
        self._depth = above
        return result

    def _outermost(self, work: Callable[[str], T], key: str, nesting: int) -> T:
        first: list[tuple[Callable[[str], object], str, int]] = []
        while True:
            try:
                if not first:
                    self._depth = nesting
                    return work(key)
                deeper_work, deeper_key, self._depth = first[-1]
                deeper_work(deeper_key)
                first.pop()
            except _TooDeep as deeper:
                first.append(deeper.task)
            finally:
                self._depth = 0
