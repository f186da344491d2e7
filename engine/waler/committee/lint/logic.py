"""Settles each question about a plan: by proof, by an example that the interpreter confirms, or not at all."""

import math
from collections import deque
from collections.abc import Callable, Hashable, Iterator

from waler.base.errors import Diagnostic
from waler.committee.lint.findings import SEVERITIES, Finding, Proofs
from waler.committee.lint.questions import Question, applying, failing, hazards, matching, meeting
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import Open, Outcome, Sides, status_of
from waler.evaluate.prove.examples import Examples, Facts, Observer, Sighting
from waler.evaluate.prove.prover import Prover
from waler.evaluate.prove.sparing import Sparing, TooLarge
from waler.language.plan import types as p
from waler.language.plan.plan import Plan

_TRIES = (40, 600)
_FEW_TRIES = (2, 2)
"""For a question whose worse answer a waiver has accepted."""
_RECENT = 3
_EFFORT_OF_A_SEARCH = 5000
"""In calls of procedures. It is some hundreds of small beams."""
_IMPOSSIBLE, _UNDECIDED = "impossible", "undecided"
_DOUBTS = {
    "gap": "some facts match nothing here",
    "overlap": "two rows overlap",
    "collision": "two rules apply at once",
    "cannot-fail": "this check can fail",
    "never-matches": "this row or branch is ever reached",
    "never-applies": "this rule ever applies",
}


def prove_plan(
    plan: Plan,
    system: str | None = None,
    wanted: Callable[[p.Rule], bool] = lambda rule: True,
    deadline: float | None = None,
    waived: Callable[[Finding], bool] = lambda finding: False,
) -> Proofs:
    """`wanted` picks the rules to ask about. Past `deadline`, on the monotonic clock, questions go undecided."""
    return _Inquiry(plan, system, wanted, deadline, waived).run()


class _Inquiry:
    def __init__(
        self,
        plan: Plan,
        system: str | None,
        wanted: Callable[[p.Rule], bool],
        deadline: float | None,
        waived: Callable[[Finding], bool],
    ) -> None:
        self.plan = plan
        self.wanted, self.waived = wanted, waived
        self.provers = [Prover(nonlinear=nonlinear, deadline=deadline) for nonlinear in (False, True)]
        self.examples = Examples(plan, system)
        self.seen: set[Hashable] = set()
        """Rules and rows that the interpreter has been seen to use, on the way to anything."""
        self.recent: deque[Evaluator] = deque(maxlen=_RECENT)
        """The latest examples, with all that was worked out for them. One often serves the next question too."""
        self.findings: dict[Hashable, Finding] = {}
        self.undecided: dict[Hashable, Finding] = {}
        self.settled = 0

    def run(self) -> Proofs:
        # Last steps first: an example for one of them passes through the rules of many others.
        steps = [(key, step) for key, step in self.plan.steps.items() if any(map(self.wanted, step.rules))][::-1]
        for key, step in steps:
            for question in hazards(key, step):
                self._rule_out(question)
        # The long searches come last, since a short one for another part often makes them needless.
        hard = [each for each in self._purposes(steps).items() if not self._shown_readily(*each)]
        for alternatives in hard:
            self._establish(*alternatives)
        return Proofs(list(self.findings.values()), list(self.undecided.values()), self.settled)

    def _purposes(self, steps: list[tuple[str, p.Step]]) -> dict[Hashable, list[Question]]:
        """Things that should be possible. A method's rule or row has a purpose if any part or case reaches it."""
        purposes: dict[Hashable, list[Question]] = {}
        for key, step in steps:
            for rule in step.rules:
                if self.wanted(rule) and not self.plan.provisions[rule.section].borrowed:
                    for identity, question in self._purposes_of(key, step, rule):
                        purposes.setdefault(identity, []).append(question)
        return purposes

    def _purposes_of(self, key: str, step: p.Step, rule: p.Rule) -> Iterator[tuple[Hashable, Question]]:
        if isinstance(rule.body, p.Comparison | p.Requirement):
            yield (key, rule.span), failing(key, step, rule)
        if isinstance(rule.body, p.Rows):
            for index, row in enumerate(rule.body.rows):
                yield ("row", row.span), matching(key, step, rule, rule.body, index)
        if rule.conditions:
            yield ("rule", rule.span), applying(key, rule)

    def _rule_out(self, question: Question) -> None:
        if not self.wanted(question.rule) and question.code != "collision":
            return
        if (question.code, question.rule.span) in self.findings:
            return
        answer = self._answer(question)
        example = self.examples.written(self._observer(question), answer) if isinstance(answer, dict) else None
        if example is not None:
            self._report(question, example)
        elif answer == _IMPOSSIBLE:
            self.settled += 1
        else:
            self._give_up(question)

    def _already_shown(self, identity: Hashable, question: Question) -> bool:
        return identity in self.seen or any(_shows(each, question) for each in self.recent)

    def _rounds(self, question: Question) -> tuple[int, ...]:
        return _FEW_TRIES if self.waived(_doubt(question)) else _TRIES

    def _shown_readily(self, identity: Hashable, questions: list[Question]) -> bool:
        shown = any(
            self._already_shown(identity, each) or isinstance(self._answer(each, self._rounds(each)[:1]), dict)
            for each in questions
        )
        self.settled += shown
        return shown

    def _establish(self, identity: Hashable, questions: list[Question]) -> None:
        answers = []
        for question in questions:
            answer = {} if self._already_shown(identity, question) else self._answer(question, self._rounds(question))
            if isinstance(answer, dict):
                self.settled += 1
                return
            answers.append(answer)
            if answers.count(_UNDECIDED) > 1:
                break
        question = questions[0]
        if _UNDECIDED in answers:
            self._give_up(question)
        elif question.code == "never-applies":
            self._report(question, None)
        elif any(self._answer(applying(each.key, each.rule)) != _IMPOSSIBLE for each in questions):
            self._report(question, self._illustration(question))

    def _illustration(self, question: Question) -> dict[str, str] | None:
        """No example shows that a thing never happens. This shows what happens instead."""
        step = self.plan.steps[question.key]
        if question.row:
            condition, happens = meeting(question.key, step, question.rule, question.row.test)
            instead = question._replace(condition=condition, happens=happens)
        else:
            instead = failing(question.key, step, question.rule, fails=False)
        answer = self._answer(instead)
        if isinstance(answer, dict) and not question.row:
            telling = instead._replace(happens=lambda ev: _outweighed(ev.find(question.key).outcome))
            if found := self.examples.search(self._observer(telling), answer, _TRIES[-1]):
                instead, answer = telling, found
        return self.examples.written(self._observer(instead), answer) if isinstance(answer, dict) else None

    def _answer(self, question: Question, rounds: tuple[int, ...] = _TRIES) -> Facts | str:
        start: Facts = {}
        for prover, tries in zip(self.provers, rounds, strict=False):
            ruling = prover.ask(question.condition(prover.of(self.plan)))
            if ruling.impossible:
                return _IMPOSSIBLE
            if prover.out_of_time:
                break
            start = ruling.facts or start
            found = self.examples.search(self._observer(question, _EFFORT_OF_A_SEARCH), start, tries)
            if found is not None:
                return found
        return _UNDECIDED

    def _observer(self, question: Question, most_effort: float = math.inf) -> Observer:
        effort = 0.0

        def observe(facts: Facts) -> Sighting:
            nonlocal effort
            if effort > most_effort:
                return Sighting(False)
            evaluator = Sparing(self.plan, facts)
            try:
                found = evaluator.find(question.key)
            except TooLarge:
                return Sighting(False)
            finally:
                effort += evaluator.effort
            self._note_uses(evaluator)
            opens = (each.outcome for each in (found, *found.items) if isinstance(each.outcome, Open))
            if seen := _shows(evaluator, question):
                self.recent.appendleft(evaluator)
            rated = question.seeks_failure and found.rule is question.rule and isinstance(found.outcome, Sides)
            nearness = status_of(found)[1] if rated else -math.inf
            return Sighting(seen, {name for each in opens for name in each.missing}, nearness)

        return observe

    def _note_uses(self, evaluator: Evaluator) -> None:
        for whole in evaluator.findings.values():
            for finding in whole.items or (whole,):
                if (rule := finding.rule) and not isinstance(finding.outcome, Open):
                    self.seen.add(("rule", rule.span))
                    if isinstance(rule.body, p.Rows) and finding.row is not None:
                        self.seen.add(("row", rule.body.rows[finding.row].span))

    def _report(self, question: Question, example: dict[str, str] | None) -> None:
        span = question.row.span if question.row else question.rule.span
        diagnostic = Diagnostic(question.code, question.message, span, question.rule.section, SEVERITIES[question.code])
        identity = (question.code, span, question.key) if question.code == "cannot-fail" else (question.code, span)
        evaluate = "" if example is None else question.key
        self.findings.setdefault(identity, Finding(diagnostic, question.rule.target, example, evaluate))

    def _give_up(self, question: Question) -> None:
        doubt = _doubt(question)
        self.undecided.setdefault((question.code, doubt.diagnostic.span), doubt)


def _doubt(question: Question) -> Finding:
    span = question.row.span if question.row else question.rule.span
    message = (
        f"Whether {_DOUBTS[question.code]}, for {question.key}, is neither proved nor shown by an example. "
        "The rules here are beyond the prover, as trigonometry is, or it ran out of time."
    )
    return Finding(Diagnostic(question.code, message, span, question.rule.section, "undecided"), question.rule.target)


def _shows(evaluator: Evaluator, question: Question) -> bool:
    try:
        return question.happens(evaluator)
    except TooLarge:
        return False


def _outweighed(outcome: Outcome) -> bool:
    """A demand that passes only by its sign makes the clearest example."""
    return isinstance(outcome, Sides) and -outcome.demand > outcome.capacity > 0
