"""How one of several options is chosen. Rival rules, the rows of a table and the branches of an equation all use it."""

from collections.abc import Sequence
from typing import NamedTuple

from waler.language.logic import all_of, any_of, negation
from waler.language.tree import Test


class Selection(NamedTuple):
    """An option *stands* if its test holds and it gives way to none whose test holds. One that stands alone is chosen.

    `standing` says this of known truths, for the interpreter. The other methods say it as conditions, for the prover
    and the fast paths.
    """

    tests: tuple[Test, ...]
    first_match: bool = False
    """Each gives way to all before it."""
    overridden_by: tuple[tuple[int, ...], ...] = ()

    def gives_way_to(self, option: int) -> Sequence[int]:
        return range(option) if self.first_match else self.overridden_by[option] if self.overridden_by else ()

    def standing(self, held: Sequence[int]) -> list[int]:
        return [option for option in held if not any(other in held for other in self.gives_way_to(option))]

    def stands(self, option: int) -> Test:
        return all_of([self.tests[option], *(negation(self.tests[other]) for other in self.gives_way_to(option))])

    def chosen(self, option: int) -> Test:
        others = () if self.first_match else (other for other in range(len(self.tests)) if other != option)
        return all_of([self.stands(option), *(negation(self.stands(other)) for other in others)])

    def any_holds(self) -> Test:
        return any_of(self.tests)
