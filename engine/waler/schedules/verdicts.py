"""The verdict of each row, as `interpret.result` gives it."""

import math
from collections.abc import Callable, Sequence

import polars as pl

from waler.base.numbers import TOLERANCE
from waler.evaluate.facts.job import Element
from waler.evaluate.fast.frames import Cases
from waler.evaluate.fast.lowering import lower
from waler.evaluate.fast.vector import run
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import FAIL, INCOMPLETE, PASS
from waler.evaluate.interpret.result import ElementResult
from waler.evaluate.interpret.scope import checks_under
from waler.evaluate.interpret.summary import Summary
from waler.evaluate.interpret.unchecked import unchecked
from waler.language.plan.plan import Plan

SCHEMA = pl.Schema(
    {
        "verdict": pl.String(),
        "governing check": pl.String(),
        "ratio": pl.Float64(),
        "missing": pl.String(),
        "not described": pl.String(),
    }
)
_WORTH_COMPILING = 300
_DIGITS = 13
_NOISE = 2e-15
"""How far, relatively, the two back ends may differ."""


def verdicts(cases: Cases, shared: Element, advance: Callable[[int], None]) -> pl.DataFrame:
    """`advance` is told of the rows that are done, as they are."""
    found = _by_polars(cases, shared) if cases.rows >= _WORTH_COMPILING else SCHEMA.to_frame().clear(cases.rows)
    unsettled = found["verdict"].is_null().arg_true()
    advance(cases.rows - len(unsettled))
    if unsettled.is_empty():
        return found
    return cases.settled(
        found,
        unsettled,
        lambda facts: _cells(ElementResult(cases.plan, shared._replace(facts=facts), None).summary),
        advance,
    )


def _cells(summary: Summary) -> tuple[object, ...]:
    governing = summary.governing
    return (
        summary.verdict,
        governing and governing.name,
        governing and governing.ratio,
        ", ".join(summary.lacking) or None,
        ", ".join(summary.not_described) or None,
    )


def _by_polars(cases: Cases, shared: Element) -> pl.DataFrame:
    """The verdict is null for a row that the interpreter has to settle."""
    plan = cases.plan
    names = checks_under(plan, shared.only)
    expected = [
        each
        for each in plan.expectations
        if (not shared.only or any(plan.under(prefix, each.section) for prefix in shared.only))
        and not any(name.startswith(each.part + ".") for name in (*cases.always, *Evaluator(plan, cases.shared).facts))
    ]
    tests = {f"expected {index}": each.test for index, each in enumerate(expected)}
    duties = {f"duty {name}": test for name, test in plan.must_check.items()}
    hidden = plan.conflicts.difference(names)
    program = lower(plan, [*names, *hidden], cases.always, cases.sometimes, cases.shared, tests=tests | duties)
    stated = {name: section for name in names if (section := _attested_section(plan, name))}
    computed = [name for name in names if name not in stated]
    outputs = {f"{name}?": root.applies for name, root in program.roots.items() if name not in duties}
    outputs |= {f"{name}=": program.roots[name].value for name in computed}
    if not outputs:
        return SCHEMA.to_frame().clear(cases.rows)
    paths = {f"decision {index}": each for index, each in enumerate(program.decisions)}
    table = run(plan, program, outputs | paths, cases.inputs, cases.rows)
    decisions = pl.DataFrame(
        [*table.select(list(paths)), *([] if cases.apart is None else [cases.apart.alias("apart")])]
    )
    all_checked = _all_checked(cases, names, decisions)
    found = table.with_columns(plain=all_checked if cases.apart is None else all_checked & ~cases.apart).lazy()
    applies = {name: pl.col(f"{name}?").cast(pl.Boolean) for name in program.roots if name not in duties}
    found = found.with_columns(pl.when(applies[name]).then(pl.col(f"{name}=").cast(pl.Float64)) for name in computed)
    ratios = {name: pl.col(f"{name}=") for name in computed}
    found = found.with_columns(top=pl.max_horizontal(pl.lit(-math.inf), *ratios.values()))
    top = pl.col("top")
    settled = pl.all_horizontal(
        ~_hangs_on_noise(top),
        pl.col("plain"),
        *(~applies[name] for name in hidden),
        *(each.is_not_null() for each in applies.values()),
        *(~applies[name] | ratio.is_not_nan().fill_null(False) for name, ratio in ratios.items()),
    )
    unattested: dict[str, pl.Expr] = {}
    for name, section in stated.items():
        if not shared.attested.made(plan, section):
            key = f"attestation {section}"
            unattested[key] = unattested.get(key, pl.lit(False)) | applies[name]
    absent: dict[str, pl.Expr] = {}
    for key, each in zip(tests, expected, strict=True):
        own = (cases.inputs[name].series.is_null() for name in cases.sometimes if name.startswith(each.part + "."))
        absent[each.part] = absent.get(each.part, pl.lit(False)) | pl.all_horizontal(applies[key], *map(pl.lit, own))
    complete = pl.any_horizontal(False, *map(applies.__getitem__, names)) & ~pl.any_horizontal(
        False, *unattested.values()
    )
    verdict = pl.when(fails(top)).then(pl.lit(FAIL)).when(complete).then(pl.lit(PASS)).otherwise(pl.lit(INCOMPLETE))
    first_of_equals = (pl.when(tidied(ratio) == pl.col("shown")).then(pl.lit(name)) for name, ratio in ratios.items())
    columns = (
        pl.when(settled).then(verdict),
        pl.when(top > -math.inf).then(pl.coalesce(*first_of_equals, pl.lit(None, pl.String))),
        pl.when(top.is_finite()).then(pl.col("shown")),
        _listed(unattested),
        _listed(absent),
    )
    return (
        found.with_columns(shown=tidied(top))
        .with_columns(**dict(zip(SCHEMA, columns, strict=True)))
        .select(*SCHEMA)
        .collect()
    )


def _all_checked(cases: Cases, names: Sequence[str], decisions: pl.DataFrame) -> pl.Series:
    """Whether a check reads every fact that must be checked. One row answers for all that take the same path."""
    rows = pl.int_range(cases.rows, eager=True)
    leaders = rows * 0
    if decisions.width:
        leaders = decisions.with_columns(row=rows).select(pl.col("row").min().over(decisions.columns)).to_series()
    tried = cases.distinct(leaders.unique())
    clear = [row for facts, rows in tried if not unchecked(Evaluator(cases.plan, facts), names) for row in rows]
    return leaders.is_in(clear)


def _attested_section(plan: Plan, name: str) -> str | None:
    """The section of a check that is one attestation and nothing else."""
    rules = [rule for key in plan.keys_of(name) for rule in plan.steps[key].rules]
    return rules[0].section if len(rules) == 1 and plan.is_attestation(name) else None


def _listed(conditions: dict[str, pl.Expr]) -> pl.Expr:
    words = [pl.when(holds).then(pl.lit(word)) for word, holds in conditions.items()]
    return pl.concat_str(pl.lit(None, pl.String), *words, separator=", ", ignore_nulls=True).replace("", None)


def fails(ratio: pl.Expr) -> pl.Expr:
    return ratio * (1 - TOLERANCE) > 1


def tidied(number: pl.Expr) -> pl.Expr:
    """As `base.numbers.tidy`."""
    return pl.when(number.is_finite()).then(number.round_sig_figs(_DIGITS)).otherwise(number)


def _hangs_on_noise(ratio: pl.Expr) -> pl.Expr:
    """Whether its last bits could change the verdict, or the last digit that is shown."""
    size = ratio.abs()
    digits = size * pl.lit(10.0).pow(_DIGITS - 1 - size.log10().floor())
    doubt = ((digits % 1 - 0.5).abs() < digits * _NOISE) | ((ratio - 1 - TOLERANCE).abs() < 1e-12)
    return ratio.is_finite() & (size > 0) & (doubt | ~size.is_between(1e-9, 1e12))
