"""The verdict of each row, as `interpret.result` gives it."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import polars as pl

from waler.base.numbers import TOLERANCE, tidy
from waler.evaluate.facts.job import Element
from waler.evaluate.fast.cases import Cases, with_rows
from waler.evaluate.fast.checked import accounted_for
from waler.evaluate.fast.claims import Claims
from waler.evaluate.fast.program import NO, OPEN, Expr
from waler.evaluate.fast.row_by_row import RowByRow
from waler.evaluate.fast.sharing import WORTH_SHARING, Sharing
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import FAIL, NOT_APPLICABLE, PASS, Open
from waler.evaluate.interpret.result import ElementResult
from waler.evaluate.interpret.scope import checks_under
from waler.evaluate.interpret.summary import Summary
from waler.evaluate.interpret.unchecked import PREFIX, could_read
from waler.language import tree as t
from waler.language.values import Given

SCHEMA = pl.Schema(
    {
        "verdict": pl.String(),
        "governing check": pl.String(),
        "ratio": pl.Float64(),
        "missing": pl.String(),
        "not described": pl.String(),
    }
)
_WORTH_COMPILING = 10
_DIGITS = 13
_NOISE = 2e-15
"""How far, relatively, the two back ends may differ."""


def verdicts(cases: Cases, shared: Element, advance: Callable[[int], None]) -> pl.DataFrame:
    """`advance` is told of the rows that are done, as they are."""
    found = SCHEMA.to_frame().clear(cases.rows)
    plain = cases.plain(pl.int_range(cases.rows, eager=True))
    if len(plain) >= WORTH_SHARING:
        places = pl.repeat(None, cases.rows, dtype=pl.Int64, eager=True)
        found = _Shared(cases, shared).verdicts(plain)[places.scatter(plain, pl.int_range(len(plain), eager=True))]
    unsettled = found["verdict"].is_null().arg_true()
    advance(cases.rows - len(unsettled))

    def cells_for(facts: dict[str, Given]) -> tuple[object, ...]:
        return _cells(ElementResult(cases.plan, shared._replace(facts=facts), None).summary)

    return cases.settled(found, unsettled, cells_for, advance)


def _cells(summary: Summary) -> tuple[object, ...]:
    governing = summary.governing
    return (
        summary.verdict,
        governing and governing.name,
        governing and governing.ratio,
        ", ".join(summary.lacking) or None,
        ", ".join(summary.not_described) or None,
    )


class _Witness(NamedTuple):
    cells: tuple[object, ...]
    rated: frozenset[str]
    """The checks that pass or fail."""


class _Shared:
    """The interpreter gives the words of a result, once for rows that are alike. Polars gives each row's ratios."""

    def __init__(self, cases: Cases, shared: Element) -> None:
        self._cases, self._shared, self._plan = cases, shared, cases.plan
        self._lowering = cases.lowering()
        self._names = checks_under(self._plan, shared.only)
        self._hidden = self._plan.conflicts.difference(self._names)
        self._accounted = accounted_for(self._lowering, dict.fromkeys((*cases.inputs, *cases.shared)), self._names)

    def _witness(self, facts: dict[str, Given]) -> tuple[_Witness, set[Expr]]:
        result = ElementResult(self._plan, self._shared._replace(facts=facts), None)
        witness = _Witness(_cells(result.summary), frozenset(check.name for check in result.having(PASS, FAIL)))
        if any(check.name.startswith(PREFIX) for check in result.checks):
            return witness, {NO}
        evaluator = result.evaluator
        claims = Claims(self._lowering, evaluator)
        claims.of_checks(self._names)
        claims.of_steps(key for name in self._hidden for key in self._plan.keys_of(name))
        for expected in self._plan.expectations:
            claims.of_test(t.AllOf((t.Not(t.IsDescribed(expected.part)), expected.test)))
        for name in self._not_read_by_open_checks(evaluator, claims):
            claims.claim(self._accounted[name])
        return witness, claims.all

    def _not_read_by_open_checks(self, evaluator: Evaluator, claims: Claims) -> Iterable[str]:
        """Of the facts that must be checked. An open check answers for all that it could still read."""
        left = set(self._accounted)
        for key in (key for name in self._plan.checks if left for key in self._plan.keys_of(name)):
            outcome = evaluator.find(key).outcome
            if isinstance(outcome, Open) and outcome.status != NOT_APPLICABLE and left & could_read(self._plan, key):
                left -= could_read(self._plan, key)
                claims.of_steps([key])
        return left

    def verdicts(self, rows: pl.Series) -> pl.DataFrame:
        """The verdict is null for a row that the interpreter has to settle by itself."""
        sharing = Sharing(self._cases, self._lowering, self._witness)
        steps = {f"={key}": self._lowering.step(key) for name in self._names for key in self._plan.keys_of(name)}
        steps = {column: step for column, step in steps.items() if step is not OPEN}
        places, ratios = sharing.places(rows, steps)
        found = self._with_governing(sharing.results, places, ratios)
        noisy = found.select(_last_digit_in_doubt(pl.col("top")) & places.is_not_null()).to_series().arg_true()
        if len(noisy) < _WORTH_COMPILING:
            return found.with_columns(found["verdict"].scatter(noisy, None)).drop("top")
        # Generated Python has the interpreter's own last bits, which Polars has not.
        exact = RowByRow(self._lowering.program, steps).over(self._cases.inputs_of(rows.gather(noisy)), len(noisy))
        tidy_ratios = {column: [each and tidy(each) for each in series] for column, series in exact.items()}
        ratios = pl.DataFrame(tidy_ratios, schema=dict.fromkeys(exact, pl.Float64))
        mended = self._with_governing(sharing.results, places.gather(noisy), ratios)
        agree = pl.col("top").is_between(found["top"][noisy] * (1 - 1e-11), found["top"][noisy] * (1 + 1e-11))
        return with_rows(found, noisy, mended.with_columns(pl.when(agree).then("verdict"))).drop("top")

    def _with_governing(self, witnesses: list[_Witness], places: pl.Series, ratios: pl.DataFrame) -> pl.DataFrame:
        """The cells of each row's witness, with its own governing check and ratio. `top` is that ratio unrounded."""
        words = pl.DataFrame([each.cells for each in witnesses], schema=SCHEMA, orient="row")[places]
        own = {}
        for name in self._names:
            rated = pl.Series([name in each.rated for each in witnesses], dtype=pl.Boolean)
            cases = [pl.col(f"={key}").cast(pl.Float64) for key in self._plan.keys_of(name) if f"={key}" in ratios]
            if rated.any() and cases:
                own[name] = pl.when(rated.gather(places)).then(pl.max_horizontal(cases)).alias(f"ratio of {name}")
        found = words.hstack(ratios).with_columns(own.values()).lazy()
        columns = {name: pl.col(f"ratio of {name}") for name in own}
        top, shown = pl.col("top"), pl.col("shown")
        first_of_equals = (pl.when(tidied(ratio) == shown).then(pl.lit(name)) for name, ratio in columns.items())
        governing = pl.when(top > -math.inf).then(pl.coalesce(*first_of_equals, pl.lit(None, pl.String)))
        beyond_rounding = top.is_finite() & (top != 0) & ~top.abs().is_between(1e-9, 1e12)
        return (
            found.with_columns(top=pl.max_horizontal(pl.lit(-math.inf), *columns.values()))
            .with_columns(shown=tidied(top))
            .with_columns(
                governing.alias("governing check"),
                verdict=pl.when(((top - 1 - TOLERANCE).abs() > 1e-12) & ~beyond_rounding).then("verdict"),
                ratio=pl.when(top.is_finite()).then(shown),
            )
            .select(*SCHEMA, top)
            .collect()
        )


def fails(ratio: pl.Expr) -> pl.Expr:
    return ratio * (1 - TOLERANCE) > 1


def tidied(number: pl.Expr) -> pl.Expr:
    """As `base.numbers.tidy`."""
    return pl.when(number.is_finite()).then(number.round_sig_figs(_DIGITS)).otherwise(number)


def _last_digit_in_doubt(ratio: pl.Expr) -> pl.Expr:
    """Whether its last bits could change the last digit that is shown."""
    size = ratio.abs()
    digits = size * pl.lit(10.0).pow(_DIGITS - 1 - size.log10().floor())
    return ratio.is_finite() & (size > 0) & ((digits % 1 - 0.5).abs() < digits * _NOISE)
