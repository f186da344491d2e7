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
from waler.language.logic import negation
from waler.language.plan import types as p

Condition = Callable[[Encoding], str]
Event = Callable[[Evaluator], bool]


class Question(NamedTuple):
    """Is there a set of facts on which this happens? Asked once in logic, and once of the interpreter."""

    code: str
    key: str
    rule: p.Rule
    condition: Condition
    happens: Event
    message: str
    """What to tell the committee if the answer is the bad one."""
    row: p.Row | None = None
    seeks_failure: bool = False
    """A higher ratio is nearer to an example."""


def hazards(key: str, step: p.Step) -> Iterator[Question]:
    """Things that must never happen."""
    live = [rule for rule in step.rules if rule.guard != t.NO]
    if len(live) > 1:
        yield _collision(key, step, live)
    for rule in live:
        body = rule.body
        if isinstance(body, p.Grid):
            yield _beyond_grid(key, step, rule, body)
        elif isinstance(body, p.Rows):
            if body.selection.any_holds() != t.YES:
                yield _gap(key, step, rule, body)
            if not body.selection.first_match and sum(row.test != t.NO for row in body.rows) > 1:
                yield _overlap(key, step, rule, body)


def _used(step: p.Step, rule: p.Rule, logic: Encoding) -> str:
    return both(logic.computed(step), logic.chosen(step, rule))


def _items_worked(evaluator: Evaluator, key: str, rule: p.Rule) -> range:
    """The places of the items that the rule was worked for: one if it read no list, and none if it was not used."""
    finding = evaluator.find(key)
    return range((len(finding.items) or 1) if finding.rule is rule else 0)


def meeting(key: str, step: p.Step, rule: p.Rule, test: t.Test) -> tuple[Condition, Event]:
    """The rule is used and the test holds, for one item at least."""
    return (
        lambda logic: both(_used(step, rule, logic), logic.test(test).holds),
        lambda ev: any(ev.read_by(test, item)[0] is True for item in _items_worked(ev, key, rule)),
    )


def _what(rule: p.Rule) -> str:
    return place(rule) if rule.label else f"the table '{rule.title}'" if rule.title else f"the rule for {rule.target}"


def _collision(key: str, step: p.Step, live: list[p.Rule]) -> Question:
    def happens(evaluator: Evaluator) -> bool:
        held = [option for option, test in enumerate(step.selection.tests) if evaluator.read_by(test)[0] is True]
        return len(step.selection.standing(held)) > 1 and evaluator.find(key).origin == "computed"

    standing = list(map(step.selection.stands, range(len(step.rules))))
    rivals = join_words(dict.fromkeys(map(place, live)))
    message = f"Two of the rules for {step.quantity.name} ({rivals}) apply at once, and neither overrides the other."
    return Question(
        "collision",
        key,
        live[-1],
        lambda logic: both(logic.computed(step), two_of([logic.test(test).holds for test in standing])),
        happens,
        message + " Narrow one with 'only when', or let one say 'overrides'.",
    )


def _gap(key: str, step: p.Step, rule: p.Rule, rows: p.Rows) -> Question:
    return Question(
        "gap",
        key,
        rule,
        *meeting(key, step, rule, negation(rows.selection.any_holds())),
        f"Some facts match no {'row' if rows.columns else 'branch'} of {_what(rule)}. Add one for them, or widen one.",
    )


def _overlap(key: str, step: p.Step, rule: p.Rule, rows: p.Rows) -> Question:
    tests = rows.selection.tests

    def happens(evaluator: Evaluator) -> bool:
        items = _items_worked(evaluator, key, rule)
        return any(sum(evaluator.read_by(test, item)[0] is True for test in tests) > 1 for item in items)

    return Question(
        "overlap",
        key,
        rule,
        lambda logic: both(_used(step, rule, logic), two_of([logic.test(test).holds for test in tests])),
        happens,
        f"Some facts match two rows of {_what(rule)}. Narrow one of them, or make the table 'first match'.",
    )


def _beyond_grid(key: str, step: p.Step, rule: p.Rule, grid: p.Grid) -> Question:
    def happens(evaluator: Evaluator) -> bool:
        at = ((axis, evaluator.aside(axis.at, i)) for i in _items_worked(evaluator, key, rule) for axis in grid.axes)
        return any(isinstance(number, float) and not weights(axis, number) for axis, number in at)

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
    word = "Row" if rows.columns else "Branch"
    return Question(
        "never-matches",
        key,
        rule,
        *meeting(key, step, rule, rows.selection.stands(index)),
        f"{word} {index + 1} of {_what(rule)} is never reached: no facts in range match it"
        f"{', or an earlier one takes them all' if rows.selection.first_match else ''}. Mend it, or remove it.",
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
    return Question("cannot-fail", key, rule, condition, happens, message, seeks_failure=fails)
