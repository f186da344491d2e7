"""Differences between two plans, as conditions for the prover. Where one is impossible, that is a proof."""

from waler.base.numbers import TOLERANCE
from waler.evaluate.prove.prover import Prover
from waler.evaluate.prove.smt import FALSE, TRUE, both, either, first_of, no, real
from waler.evaluate.prove.symbols import Known
from waler.language.plan.plan import Plan
from waler.language.plan.types import Comparison


def exceeds(prover: Prover, high: Plan, low: Plan, keys: list[str]) -> str:
    """Both give a number, and that of `high` is the greater. A check's is the greatest ratio of its cases."""
    ways = []
    for key in keys:
        highs, lows = _numbers(prover, high, key), _numbers(prover, low, key)
        # Item is set against item. Where `low` has a shorter list it has a ratio, though not for the item in hand.
        some = either(*(each.when for each in lows), *_itemwise(prover, low, key))
        for top in highs:
            beaten = (either(no(each.when), _above(top.value, each.value, prover)) for each in lows)
            ways.append(both(top.when, some, *beaten))
    return either(*ways)


def _itemwise(prover: Prover, plan: Plan, name: str) -> list[str]:
    """Where a check is made item by item."""
    steps = [plan.steps[key] for key in plan.keys_of(name)] if name in plan.checks else []
    return [prover.of(plan).chosen(step, rule) for step in steps for rule in step.rules if rule.itemwise]


def disagree(prover: Prover, old: Plan, new: Plan, name: str, section: str) -> str:
    """For a check, only one fails; for a value, only one has it, or it differs. Only a lead for the search."""
    ways = []
    for key in dict.fromkeys((*new.keys_of(name), *old.keys_of(name))):
        a, b = (prover.of(plan).step(key) if key in plan.steps else Known(FALSE, FALSE) for plan in (old, new))
        if name in old.checks or name in new.checks:
            differ = f"(distinct {both(*a)} {both(*b)})"
        else:
            unequal = FALSE if FALSE in (a.when, b.when) else both(a.when, b.when, f"(distinct {a.value} {b.value})")
            differ = either(f"(distinct {a.when} {b.when})", unequal)
        steps = [(prover.of(plan), plan.steps[key]) for plan in (old, new) if key in plan.steps]
        used = (logic.chosen(step, rule) for logic, step in steps for rule in step.rules if rule.section == section)
        ways.append(both(differ, either(*used) if section else TRUE))
    return either(*ways)


def apply_apart(prover: Prover, old: Plan, new: Plan, name: str) -> str:
    """It applies in one and not in the other. Unlike `disagree`, this cannot be met by leaving a fact out."""
    ways = []
    for key in (key for key in new.keys_of(name) if key in old.steps and key in new.steps):
        a, b = (prover.of(plan).test(plan.steps[key].selection.any_holds()) for plan in (old, new))
        if a != b:
            ways += [both(a.holds, b.fails), both(a.fails, b.holds)]
    return either(*ways)


def _above(high: str, low: str, prover: Prover) -> str:
    """The nonlinear form does without the tolerance: that proves more, and is far quicker."""
    margin = "0.0" if prover.nonlinear else f"(* {real(TOLERANCE)} (wabs {low}))"
    return FALSE if high == low else f"(> {high} (+ {low} {margin}))"


def _numbers(prover: Prover, plan: Plan, name: str) -> list[Known]:
    if name in plan.checks:
        return [_ratio(prover, plan, key) for key in plan.keys_of(name)]
    return [prover.of(plan).step(name)] if name in plan.steps else []


def _ratio(prover: Prover, plan: Plan, key: str) -> Known:
    logic, step, ways = prover.of(plan), plan.steps[key], []
    for rule in step.rules:
        if isinstance(rule.body, Comparison):
            demand, capacity = (logic.number(side.term) for side in rule.body)
            sides = [prover.define(side.value, "Real") for side in (demand, capacity)]
            ratio = f"(/ {' '.join(sides)})" if prover.nonlinear else prover.unknown_function("/", sides)
            ways.append((both(logic.chosen(step, rule), demand.when, capacity.when, f"(> {sides[1]} 0.0)"), ratio))
    return Known(prover.define(first_of(ways, "0.0"), "Real"), prover.define(either(*(w for w, _ in ways)), "Bool"))
