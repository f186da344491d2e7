"""The questions that the linter puts to the prover about each step of a plan."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from waler.base.text import join_words
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import FAIL, PASS, place, status_of
from waler.evaluate.interpret.interpolation import weights
from waler.evaluate.prove.encoding import Encoding
from waler.evaluate.prove.smt import both, two_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.walk import standing


class Question(NamedTuple):
    """Is there a set of facts on which this happens? Asked once in logic, and once of the interpreter."""

    code: str
    key: str
    rule: p.Rule
    condition: Callable[[Encoding], str]
    happens: Callable[[Evaluator], bool]
    message: str
    """What to tell the committee if the answer is the bad one."""
    row: p.Row | None = None


def hazards(key: str, step: p.Step) -> Iterator[Question]:
    """Things that must never happen."""
    live = [rule for rule in step.rules if rule.guard.op != "no"]
    if len(live) > 1:
        yield _collision(key, step, live)
    for rule in live:
        body = rule.body
        if isinstance(body, p.Grid):
            yield _beyond_grid(key, step, rule, body)
        elif isinstance(body, p.Rows):
            if all(row.test.op != "yes" for row in body.rows):
                yield _gap(key, step, rule, body)
            if not body.first_match and sum(row.test.op != "no" for row in body.rows) > 1:
                yield _overlap(key, step, rule, body)


def _used(step: p.Step, rule: p.Rule, logic: Encoding) -> str:
    return both(logic.computed(step), logic.chosen(step, rule))


def _truths(evaluator: Evaluator, tests: list[t.Test]) -> list[object]:
    return [evaluator.read_by(test)[0] for test in tests]


def _what(rule: p.Rule) -> str:
    return place(rule) if rule.label else f"the table '{rule.title}'" if rule.title else f"the rule for {rule.target}"


def _collision(key: str, step: p.Step, live: list[p.Rule]) -> Question:
    def happens(evaluator: Evaluator) -> bool:
        held = [rule for rule in live if evaluator.read_by(rule.guard)[0] is True]
        return len(standing(held)) > 1 and evaluator.find(key).origin == "computed"

    rivals = join_words(dict.fromkeys(map(place, live)))
    message = f"Two of the rules for {step.quantity.name} ({rivals}) apply at once, and neither overrides the other."
    return Question(
        "collision",
        key,
        live[-1],
        lambda logic: both(logic.computed(step), two_of([logic.standing(step, rule) for rule in live])),
        happens,
        message + " Narrow one with 'only when', or let one say 'overrides'.",
    )


def _gap(key: str, step: p.Step, rule: p.Rule, rows: p.Rows) -> Question:
    tests = [row.test for row in rows.rows]
    return Question(
        "gap",
        key,
        rule,
        lambda logic: both(_used(step, rule, logic), *(logic.test(test).fails for test in tests)),
        lambda ev: ev.find(key).rule is rule and all(truth is False for truth in _truths(ev, tests)),
        f"Some facts match no {'row' if rows.columns else 'branch'} of {_what(rule)}. Add one for them, or widen one.",
    )


def _overlap(key: str, step: p.Step, rule: p.Rule, rows: p.Rows) -> Question:
    tests = [row.test for row in rows.rows]
    return Question(
        "overlap",
        key,
        rule,
        lambda logic: both(_used(step, rule, logic), two_of([logic.test(test).holds for test in tests])),
        lambda ev: ev.find(key).rule is rule and sum(truth is True for truth in _truths(ev, tests)) > 1,
        f"Some facts match two rows of {_what(rule)}. Narrow one of them, or make the table 'first match'.",
    )


def _beyond_grid(key: str, step: p.Step, rule: p.Rule, grid: p.Grid) -> Question:
    def happens(evaluator: Evaluator) -> bool:
        at = [(axis, evaluator.aside(axis.at)) for axis in grid.axes]
        outside = any(isinstance(number, float) and not weights(axis, number) for axis, number in at)
        return outside and evaluator.find(key).rule is rule

    message = f"Some facts lie beyond the ends of {_what(rule)}. Hold an end with <= or >=, or add 'only when'."
    return Question(
        "gap", key, rule, lambda logic: both(_used(step, rule, logic), logic.outside(grid)), happens, message
    )


def applying(key: str, rule: p.Rule) -> Question:
    return Question(
        "never-applies",
        key,
        rule,
        lambda logic: logic.test(rule.guard).holds,
        lambda evaluator: evaluator.read_by(rule.guard)[0] is True,
        f"No facts meet the conditions of {_what(rule)}, so it never applies. Mend them, or remove it.",
    )


def matching(key: str, step: p.Step, rule: p.Rule, rows: p.Rows, index: int) -> Question:
    def happens(evaluator: Evaluator) -> bool:
        tests = [row.test for row in rows.rows[0 if rows.first_match else index : index + 1]]
        *earlier, own = _truths(evaluator, tests)
        return own is True and all(truth is False for truth in earlier) and evaluator.find(key).rule is rule

    word = "Row" if rows.columns else "Branch"
    return Question(
        "never-matches",
        key,
        rule,
        lambda logic: both(_used(step, rule, logic), logic.row_chosen(rows, index)),
        happens,
        f"{word} {index + 1} of {_what(rule)} is never reached: no facts in range match it"
        f"{', or an earlier one takes them all' if rows.first_match else ''}. Mend it, or remove it.",
        rows.rows[index],
    )


def failing(key: str, step: p.Step, rule: p.Rule, *, fails: bool = True) -> Question:
    def condition(logic: Encoding) -> str:
        value, when = logic.step(key)
        return both(logic.chosen(step, rule), when, value if fails else f"(not {value})")

    def happens(evaluator: Evaluator) -> bool:
        finding = evaluator.find(key)
        return finding.rule is rule and status_of(finding)[0] == (FAIL if fails else PASS)

    case = f" in the case '{step.case}'" if step.case else ""
    message = f"The check {rule.target} can never fail{case}. Look at its signs, or narrow it with 'only when'."
    return Question("cannot-fail", key, rule, condition, happens, message)
