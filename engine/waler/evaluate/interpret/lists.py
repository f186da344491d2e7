"""What the functions of lists give, and how a rule steps through the items of its lists."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, assert_never

from waler.base import limits
from waler.base.numbers import show
from waler.evaluate.interpret.findings import Open, undetermined
from waler.language.tree import Item, ListFunction
from waler.language.values import Numbers


class Cursor:
    """The item in hand. The first list that is read sets how many there are, and the others have to agree."""

    def __init__(self, outer: "Cursor | None", index: int = 0) -> None:
        self.index = index
        self.length: int | None = None
        self.word = ""
        self.lists: dict[int, Numbers | Open] = outer.lists if outer else {}
        """Lists that are worked out already, by the identity of their term. No list depends on the item in hand."""

    def pick(self, item: Item, numbers: Numbers) -> float | Open:
        if self.length is None:
            self.length = len(numbers)
        if self.word in ("", "item"):
            self.word = item.word
        if len(numbers) != self.length:
            return undetermined(f"A list of {self.length} and one of {len(numbers)} cannot be taken item by item.")
        return numbers[self.index] if self.index < len(numbers) else undetermined("The list is empty.")


def of_list(function: ListFunction, args: Sequence[Any]) -> float | Numbers:
    """Raises ArithmeticError, with the cause in plain words, where there is no result."""
    first = args[0]
    match function:
        case "greatest" | "least":
            if not first:
                raise ArithmeticError("is of an empty list")
            return float(max(first) if function == "greatest" else min(first))
        case "total":
            return _finite(sum(first, 0.0))
        case "count":
            return float(len(first))
        case "gaps":
            return Numbers(_finite(after - before) for before, after in pairwise(first))
        case "item":
            return float(first[_whole(args[1], 1, len(first), "asks for item") - 1])
        case "numbers":
            return Numbers(map(float, range(1, _whole(first, 0, limits.LIST_ITEMS, "counts to") + 1)))
        case _:
            assert_never(function)


def joined(parts: Sequence[float | Numbers]) -> Numbers:
    numbers = Numbers(each for part in parts for each in (part if isinstance(part, Numbers) else (part,)))
    if len(numbers) > limits.LIST_ITEMS:
        raise ArithmeticError(f"has over {limits.LIST_ITEMS:,} items")
    return numbers


def _whole(number: float, least: int, greatest: int, verb: str) -> int:
    whole = round(number)
    if not math.isclose(number, whole, abs_tol=1e-9) or not least <= whole <= greatest:
        raise ArithmeticError(f"{verb} {show(number)}, which is not a whole number from {least} to {greatest}")
    return whole


def _finite(number: float) -> float:
    if not math.isfinite(number):
        raise ArithmeticError("gives a number too large to hold")
    return number
