"""Lets rows that the interpreter would take the same way share one run of it."""

from collections.abc import Callable, Collection, Mapping
from typing import Generic, TypeVar

import polars as pl

from waler.evaluate.fast.cases import Cases
from waler.evaluate.fast.folding import is_constant
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.program import OPEN, Expr
from waler.evaluate.fast.row_by_row import alike
from waler.evaluate.fast.vector import run
from waler.language.values import Given

T = TypeVar("T")
WORTH_SHARING = 200
"""Fewer rows than this are interpreted sooner than code is generated for them."""
_MOST_ROUNDS, _NEW_IN_A_ROUND, _MOST_TRIES = 8, 24, 8
_ROWS_FOR_EACH_RUN = 8
"""Listing a row's claims takes longer than interpreting it, so the runs that are spent on it are kept to a share."""


class Sharing(Generic[T]):
    """`witness` interprets one row, and gives its result with the claims that any row must meet to have the same.

    Each round, Polars tests the claims so far on the rows that are left, and some of those become witnesses in turn.
    """

    def __init__(
        self, cases: Cases, lowering: Lowering, witness: Callable[[dict[str, Given]], tuple[T, Collection[Expr]]]
    ) -> None:
        self.results: list[T] = []
        self._cases, self._lowering, self._witness = cases, lowering, witness
        self._claims: dict[Expr, int] = {}
        self._needs: list[frozenset[int]] = []
        """For each result, the numbers of its claims."""
        self._runs = 0

    def places(self, rows: pl.Series, also: Mapping[str, Expr] | None = None) -> tuple[pl.Series, pl.DataFrame]:
        """Which of `results` each of these rows has, or null for none; and the columns of `also` for the same rows."""
        found = pl.repeat(None, len(rows), dtype=pl.UInt32, eager=True)
        self._runs = _NEW_IN_A_ROUND + len(rows) // _ROWS_FOR_EACH_RUN
        for tried, row in enumerate(rows.sample(min(len(rows), _NEW_IN_A_ROUND), seed=0, shuffle=True)):
            if self.results and tried > 2 * len(self.results):  # the sample has stopped showing anything new
                break
            self._add_witness(row)
        left, extra = pl.int_range(len(rows), dtype=pl.UInt32, eager=True), pl.DataFrame()
        for round_ in range(_MOST_ROUNDS):
            wanted = dict(also or {}) if round_ == 0 else {}
            tested, table = len(self._claims), self._tested(rows.gather(left), wanted)
            extra = table.select(*wanted) if wanted else extra
            matched = self._matched(rows.gather(left), table.drop(*wanted), tested)
            found = found.scatter(left, matched)
            left = left.filter(matched.is_null())
            if len(self._claims) == tested or len(left) < WORTH_SHARING // 4:
                break
        return found, extra

    def _tested(self, rows: pl.Series, also: Mapping[str, Expr]) -> pl.DataFrame:
        cases = self._cases
        outputs = {str(number): claim for claim, number in self._claims.items()} | dict(also)
        return run(cases.plan, self._lowering.program, outputs, cases.inputs_of(rows), len(rows))

    def _matched(self, rows: pl.Series, table: pl.DataFrame, tested: int) -> pl.Series:
        """Rows that meet the same claims are matched together, the largest sets first."""
        truths = [series.cast(pl.Boolean).fill_null(False) for series in table]
        always = {int(series.name) for series in truths if series.all()}
        varying = pl.DataFrame([series for series in truths if int(series.name) not in always and series.any()])
        firsts, sets = alike(varying, len(rows))
        numbers, patterns = list(map(int, varying.columns)), varying[firsts].rows() if varying.width else [()]
        matches: list[int | None] = [None] * len(firsts)
        untested = 0
        for place, size in sets.value_counts(sort=True).iter_rows():
            met = always.union(number for number, holds in zip(numbers, patterns[place], strict=True) if holds)
            matches[place] = next((index for index, needs in enumerate(self._needs) if needs <= met), None)
            if matches[place] is not None or untested >= _NEW_IN_A_ROUND or self._runs <= 0:
                continue
            # One row that is like no other must not keep a large set from sharing.
            for row in rows.filter(sets == place).sample(min(size, size // 10 + 1, _MOST_TRIES), seed=tested):
                index = self._add_witness(row)
                if index is not None and self._needs[index] <= met:
                    matches[place] = index
                    break
                if index is not None and max(self._needs[index]) >= tested:
                    untested += 1
                    break
        return pl.Series(matches, dtype=pl.UInt32).gather(sets)

    def _add_witness(self, row: int) -> int | None:
        self._runs -= 1
        result, claims = self._witness(self._cases.facts_of(row))
        if any(claim is OPEN or is_constant(claim, False) for claim in claims):
            return None
        varying = (claim for claim in claims if not is_constant(claim, True))
        needs = frozenset(self._claims.setdefault(claim, len(self._claims)) for claim in varying)
        if needs not in self._needs:
            self._needs.append(needs)
            self.results.append(result)
        return self._needs.index(needs)
