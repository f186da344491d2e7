"""Answers one question for every row of a frame: by Polars where it can, and by the interpreter where it cannot."""

from collections.abc import Callable, Hashable, Sequence

import polars as pl

from waler.base.errors import InputError
from waler.evaluate.fast.cases import Cases, table_of, with_rows
from waler.evaluate.fast.claims import Claims
from waler.evaluate.fast.program import NO, Expr
from waler.evaluate.fast.roots import lower
from waler.evaluate.fast.row_by_row import LIST
from waler.evaluate.fast.sharing import WORTH_SHARING, Sharing
from waler.evaluate.fast.vector import Pipeline, shape_of
from waler.evaluate.interpret.answer import Answer
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import DETERMINED, NEEDS_INPUT, NOT_APPLICABLE, UNDETERMINED, Open
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.per_plan import PerPlan
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.values import Given

BAD_INPUT = "bad_input"
STATUS = pl.Enum([DETERMINED, NEEDS_INPUT, NOT_APPLICABLE, UNDETERMINED, BAD_INPUT])
_PIPELINES: PerPlan[Hashable, Pipeline] = PerPlan(64)


def answers(cases: Cases, name: str, system: str | None, *, sections: bool = False) -> pl.DataFrame:
    """`value` and `status` for each row, and `section` on request."""
    plan = cases.plan
    verify_fits_a_cell(plan, name)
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


def verify_fits_a_cell(plan: Plan, name: str) -> None:
    if plan.quantity(name).type == "record":
        fix = "Ask for a value that is taken from it, or evaluate it for one case."
        raise InputError(f"{name} holds several results, which do not fit in one cell. {fix}", name)


def _pipeline(cases: Cases, name: str, *, sections: bool) -> Pipeline:
    kept = _PIPELINES.of(cases.plan)
    key = name, sections, shape_of(cases.inputs), tuple(cases.shared.items())
    pipeline = kept.get(key)
    if pipeline is None:
        program = lower(cases.plan, [name], cases.always, cases.sometimes, cases.shared, sections=sections)
        root = program.roots[name]
        outputs = {"value": root.value, "applies": root.applies} | ({"section": root.section} if sections else {})
        pipeline = kept[key] = Pipeline(cases.plan, program, outputs, cases.inputs)
    return pipeline


def _shown(plan: Plan, name: str, system: str | None) -> pl.Expr:
    quantity, value = plan.quantity(name), pl.col("value")
    if quantity.kind == "check":
        ratio = value.cast(pl.Float64)
        rated = any(isinstance(rule.body, p.Comparison) for rule in plan.steps[plan.keys_of(name)[0]].rules)
        return pl.when(ratio.is_finite()).then(ratio) if rated else ratio < 0
    if quantity.type not in ("number", "whole", "list"):
        return value.cast(pl.Boolean if quantity.type == "flag" else pl.String)
    unit = plan.units[Wording(plan, system).unit(quantity)]
    if quantity.type == "list":
        return value.cast(LIST).list.eval((pl.element() - unit.offset) / unit.factor)
    return (value.cast(pl.Float64) - unit.offset if unit.offset else value.cast(pl.Float64)) / unit.factor


def _by_interpreter(cases: Cases, name: str, system: str | None, result: pl.DataFrame) -> pl.DataFrame:
    columns, numeric = result.columns, result["value"].dtype == pl.Float64

    def cells_for(facts: dict[str, Given]) -> list[object]:
        answer = Answer(cases.plan, name, facts, system)
        cells = [getattr(answer, column) for column in columns]
        # Among ratios, a condition that is not met would read as 0, which is a pass.
        return [None if numeric and isinstance(cell, bool) else cell for cell in cells]

    return interpreted(cases, name, result, result["status"].is_null().arg_true(), cells_for)


def interpreted(
    cases: Cases,
    name: str,
    found: pl.DataFrame,
    rows: pl.Series,
    cells_for: Callable[[dict[str, Given]], Sequence[object]],
) -> pl.DataFrame:
    """As `Cases.settled`, for cells that tell how `name` stands. Rows that leave it open alike share a run."""
    plain = cases.plain(rows)
    if len(plain) < WORTH_SHARING:
        return cases.settled(found, rows, cells_for)
    plan, lowering = cases.plan, cases.lowering()

    def witness(facts: dict[str, Given]) -> tuple[Sequence[object], set[Expr]]:
        evaluator = Evaluator(plan, facts)
        outcomes = [evaluator.find(key).outcome for key in plan.keys_of(name)]
        statuses = {each.status if isinstance(each, Open) else isinstance(each, p.Attestation) for each in outcomes}
        if False in statuses and statuses <= {False, NOT_APPLICABLE}:  # it has a value, which is this row's alone
            return (), {NO}
        claims = Claims(lowering, evaluator)
        (claims.of_checks if name in plan.checks else claims.of_steps)([name])
        cells = cells_for(facts)
        return cells, {NO} if any(isinstance(cell, float) for cell in cells) else claims.all

    sharing = Sharing(cases, lowering, witness)
    places, _ = sharing.places(plain)
    shared = plain.filter(places.is_not_null())
    found = with_rows(found, shared, table_of(sharing.results, found.schema)[places.drop_nulls()])
    return cases.settled(found, rows.filter(~rows.is_in(shared.implode())), cells_for)
