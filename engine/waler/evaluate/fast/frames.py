"""Answers one question for every row of a frame: by Polars where it can, and by the interpreter where it cannot."""

import operator
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import reduce
from weakref import WeakKeyDictionary

import polars as pl

from waler.evaluate.facts.implied import spellings_of_several
from waler.evaluate.facts.values import known
from waler.evaluate.fast.columns import Checked, given_twice, joined_faults
from waler.evaluate.fast.roots import lower
from waler.evaluate.fast.vector import Pipeline, shape_of
from waler.evaluate.interpret.answer import Answer
from waler.evaluate.interpret.findings import DETERMINED, NEEDS_INPUT, NOT_APPLICABLE, UNDETERMINED
from waler.evaluate.interpret.wording import Wording
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.values import Given

BAD_INPUT = "bad_input"
STATUS = pl.Enum([DETERMINED, NEEDS_INPUT, NOT_APPLICABLE, UNDETERMINED, BAD_INPUT])
_PIPELINES: WeakKeyDictionary[Plan, dict[Hashable, Pipeline]] = WeakKeyDictionary()
_MOST_PIPELINES = 64


class Cases:
    """Rows of facts that have been checked, over facts that all rows share."""

    def __init__(self, plan: Plan, columns: Mapping[str, Checked], shared: Mapping[str, Given], rows: int) -> None:
        self.plan, self.shared, self.rows = plan, shared, rows
        self.inputs = {name: each.input for name, each in columns.items() if each.input.series.null_count() < rows}
        self.sometimes = [name for name, each in self.inputs.items() if each.series.has_nulls()]
        self.always = [name for name in self.inputs if name not in self.sometimes]
        causes = [f"{name}: " + each.faults for name, each in columns.items() if each.faults is not None]
        self.faults = joined_faults([*causes, given_twice(columns)])
        """The causes for each row that has a bad cell."""
        self._readings = {f"{name}!": each.readings for name, each in columns.items() if each.apart is not None}
        self._places = pl.DataFrame({f"{name}!": each.apart for name, each in columns.items() if each.readings})
        replacing = (self.inputs[name].series for name in spellings_of_several(shared) if name in self.inputs)
        cells = [each.is_not_null() for each in (*self._places, *replacing)]
        self.apart = reduce(operator.or_, cells) if cells else None
        """Whether each row is left to the interpreter: a cell is no plain value, or replaces a spelling of several."""

    def distinct(self, rows: pl.Series) -> Iterator[tuple[dict[str, Given], list[int]]]:
        """The facts of some rows, for the interpreter, once for each set of rows that have the same."""
        keys = {name: each.in_base(rows) for name, each in self.inputs.items()}
        keys |= {each.name: each.gather(rows) for each in self._places}
        chosen = pl.DataFrame({"": rows, **keys})
        grouped = (
            chosen.group_by(list(keys), maintain_order=True).agg(pl.col(""))
            if keys
            else chosen.select(pl.col("").implode())
        )
        for row in grouped.iter_rows(named=True):
            places, facts = row.pop(""), dict(self.shared)
            for name, value in row.items():
                if value is not None:
                    facts |= self._readings[name][value] if name in self._readings else {name: value}
            yield known(facts), places

    def settled(
        self,
        found: pl.DataFrame,
        rows: pl.Series,
        cells_for: Callable[[dict[str, Given]], Sequence[object]],
        advance: Callable[[int], None] | None = None,
    ) -> pl.DataFrame:
        """`found` with each of its `rows` worked out afresh from the facts. `advance` is told as rows are done."""
        order: list[int] = []
        results: list[Sequence[object]] = []
        for facts, places in self.distinct(rows):
            order += places
            results += [cells_for(facts)] * len(places)
            if advance:
                advance(len(places))
        columns = zip(found, zip(*results, strict=True), strict=True)
        return pl.DataFrame([scattered(series, order, list(cells)) for series, cells in columns])


def answers(cases: Cases, name: str, system: str | None, *, sections: bool = False) -> pl.DataFrame:
    """`value` and `status` for each row, and `section` on request."""
    plan = cases.plan
    found = _pipeline(cases, name, sections=sections).over(cases.inputs, cases.rows)
    value, applies = pl.col("value"), pl.col("applies").cast(pl.Boolean)
    settled = value.is_not_null() & (pl.col("section").is_not_null() if sections else True)
    status: pl.Expr = (
        pl.when(~applies).then(pl.lit(NOT_APPLICABLE, STATUS)).when(applies & settled).then(pl.lit(DETERMINED, STATUS))
    )
    if cases.apart is not None:
        found = found.with_columns(apart=cases.apart)
        status = pl.when(~pl.col("apart")).then(status)
    if cases.faults is not None:
        found = found.with_columns(bad=cases.faults.is_not_null())
        status = pl.when(pl.col("bad")).then(pl.lit(BAD_INPUT, STATUS)).otherwise(status)
    found = found.with_columns(status=status)
    shown = {
        "value": _shown(plan, name, system),
        **({"section": pl.col("section").cast(pl.String).replace("", None)} if sections else {}),
    }
    result = found.select(
        pl.col("status"), **{key: pl.when(pl.col("status") == DETERMINED).then(each) for key, each in shown.items()}
    ).collect(engine="streaming")
    result = _by_interpreter(cases, name, system, result) if result["status"].has_nulls() else result
    return result.select("value", "status", *["section"] * sections)


def _pipeline(cases: Cases, name: str, *, sections: bool) -> Pipeline:
    kept = _PIPELINES.setdefault(cases.plan, {})
    key = name, sections, shape_of(cases.inputs), tuple(cases.shared.items())
    pipeline = kept.get(key)
    if pipeline is None:
        program = lower(cases.plan, [name], cases.always, cases.sometimes, cases.shared, sections=sections)
        root = program.roots[name]
        outputs = {"value": root.value, "applies": root.applies} | ({"section": root.section} if sections else {})
        if len(kept) >= _MOST_PIPELINES:
            kept.clear()
        pipeline = kept[key] = Pipeline(cases.plan, program, outputs, cases.inputs)
    return pipeline


def _shown(plan: Plan, name: str, system: str | None) -> pl.Expr:
    quantity, value = plan.quantity(name), pl.col("value")
    if quantity.kind == "check":
        ratio = value.cast(pl.Float64)
        rated = any(isinstance(rule.body, p.Comparison) for rule in plan.steps[plan.keys_of(name)[0]].rules)
        return pl.when(ratio.is_finite()).then(ratio) if rated else ratio < 0
    if quantity.type not in ("number", "whole"):
        return value.cast(pl.Boolean if quantity.type == "flag" else pl.String)
    unit = plan.units[Wording(plan, system).unit(quantity)]
    return (value.cast(pl.Float64) - unit.offset if unit.offset else value.cast(pl.Float64)) / unit.factor


def _by_interpreter(cases: Cases, name: str, system: str | None, result: pl.DataFrame) -> pl.DataFrame:
    columns, numeric = result.columns, result["value"].dtype == pl.Float64

    def cells_for(facts: dict[str, Given]) -> list[object]:
        answer = Answer(cases.plan, name, facts, system, {})
        cells = [getattr(answer, column) for column in columns]
        # Among ratios, a condition that is not met would read as 0, which is a pass.
        return [None if numeric and isinstance(cell, bool) else cell for cell in cells]

    return cases.settled(result, result["status"].is_null().arg_true(), cells_for)


def scattered(series: pl.Series, rows: list[int], cells: list[object]) -> pl.Series:
    """The series with `cells` in the place of its `rows`."""
    places = pl.int_range(len(series), eager=True).scatter(rows, range(len(series), len(series) + len(rows)))
    return pl.concat([series, pl.Series(cells, dtype=series.dtype, strict=False)]).gather(places)
