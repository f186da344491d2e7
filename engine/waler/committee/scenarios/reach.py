"""What a Then step that holds has shown about the rules: only what its assertion rests on."""

from collections.abc import Iterable, Mapping

from waler.committee.scenarios.phrases import plain
from waler.committee.scenarios.targets import APPLIES, TURNS_AWAY, Mark, result_mark
from waler.evaluate.interpret.checks import governing_case
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import FAIL, NOT_APPLICABLE, UNDETERMINED, Finding, Open, status_of
from waler.evaluate.interpret.interpolation import weights
from waler.evaluate.interpret.provenance import result_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import Piece, leaves, names_in
from waler.language.values import Given


def _workings(finding: Finding, only_item: int | None = None) -> list[tuple[int | None, Finding]]:
    """Each time that a rule was worked for a result: once, or for each item of a list. A check rests on its worst."""
    if not (finding.rule and finding.rule.itemwise) or finding.item is not None:
        return [(finding.item, finding)]
    return [(item, found) for item, found in enumerate(finding.items) if only_item in (None, item)]


class Reach:
    """Gathers marks for one set of facts."""

    def __init__(self, plan: Plan, facts: Mapping[str, Given], marks: set[Mark]) -> None:
        self._plan = plan
        self._evaluator = Evaluator(plan, facts)
        self._marks = marks
        self._followed: set[tuple[str, int | None]] = set()

    def result(self, name: str, refusals: bool = True) -> None:
        """A value, a check's outcome, or that it does not apply; with `refusals`, also that it is undetermined."""
        keys = self._plan.keys_of(name) if name in self._plan.checks else (name,)
        governing = governing_case(self._evaluator, name) if name in self._plan.checks else name
        finding = self._evaluator.find(governing)
        if isinstance(finding.outcome, Open) and finding.outcome.status != NOT_APPLICABLE:
            if refusals and finding.outcome.status == UNDETERMINED:
                self._refusal(governing, finding.outcome)
            return
        # One failing case settles a check, whatever the others give.
        failed = name in self._plan.checks and status_of(finding)[0] == FAIL
        for key in (governing,) if failed else keys:
            self._follow(key)

    def item(self, key: str, index: int) -> None:
        """One item of a list, which says nothing of the rows and limits that the others took."""
        self._follow(key, index)

    def side(self, name: str, side: str) -> None:
        """A demand or a capacity, which says nothing of the other or of the outcome."""
        key = governing_case(self._evaluator, name)
        if rule := self._evaluator.find(key).rule:
            self._selection(key)
            for ingredient in self._ingredients(key, [getattr(rule.body, side)]):
                self._follow(ingredient)

    def notes(self, notes: Iterable[str], text: str) -> None:
        for section, _, _ in (note.partition(": ") for note in notes if text in note):
            if section in self._plan.provisions:
                self._provision(section, APPLIES)

    def no_note(self, text: str) -> None:
        for section, notes in self._plan.notes.items():
            if any(text in plain(note.wording) for note in notes) and self._is_turned_away(section):
                self._provision(section, TURNS_AWAY)

    def left_out(self, part: str) -> None:
        for expected in self._plan.expectations:
            if expected.part == part and self._truth(expected.test) is True:
                self._provision(expected.section, APPLIES)

    def _truth(self, test: t.Test, item: int | None = None) -> bool | Open:
        return self._evaluator.read_by(test, item)[0]

    def _provision(self, section: str, aspect: str) -> None:
        self._marks.add(Mark(self._plan.provisions[section].span, aspect))

    def _is_turned_away(self, section: str, rule: p.Rule | None = None) -> bool:
        """By the provision's own conditions, as they stand for this rule's part and case."""
        own = self._plan.provisions[section].conditions
        conditions = own if rule is None else rule.conditions[: len(own) or None]
        return any(self._truth(condition.test) is False for condition in conditions)

    def _selection(self, key: str) -> None:
        """Which of a step's rules apply."""
        finding, step = self._evaluator.find(key), self._plan.steps[key]
        for rule in step.rules if finding.origin != "given" else ():
            if rule is finding.rule and self._truth(rule.guard) is True:
                self._provision(rule.section, APPLIES)
            elif self._is_turned_away(rule.section, rule) and (
                self._plan.provisions[rule.section].conditions or step.quantity.kind == "check"
            ):
                self._provision(rule.section, TURNS_AWAY)

    def _follow(self, key: str, only_item: int | None = None) -> None:
        """A step and all that it rests on. Without recursion, since a chain of steps can be long."""
        waiting = [(key, only_item)]
        while waiting:
            if (next_up := waiting.pop()) not in self._followed:
                self._followed.add(next_up)
                waiting += ((name, None) for name in self._credit(*next_up))

    def _credit(self, key: str, only_item: int | None) -> list[str]:
        """Marks one step, and gives those that it rests on."""
        finding, step = self._evaluator.find(key), self._plan.steps[key]
        is_open = isinstance(finding.outcome, Open) and finding.outcome.status != NOT_APPLICABLE
        if is_open or finding.origin == "given":
            return []
        self._selection(key)
        pieces: list[Piece] = [each.guard for each in step.rules]
        if finding.origin == "assumed":
            pieces.append(step.default)
        elif rule := finding.rule:
            pieces += [limit.formula for limit in rule.limits]
            pieces += [row.test for row in rule.body.rows] if isinstance(rule.body, p.Rows) else [rule.body]
            for item, found in _workings(finding, only_item):
                pieces.append(result_of(found))
                if self._is_settled(found, rule, item):
                    self._marks.update(self._gave(found, rule, item))
                    for section in rule.cites:
                        self._provision(section, APPLIES)
        return self._ingredients(key, pieces)

    def _ingredients(self, key: str, pieces: list[Piece]) -> list[str]:
        read, ingredients = set(self._evaluator.uses.get(key, ())), list[str]()
        for leaf in (leaf for piece in pieces for leaf in leaves(piece)):
            if not isinstance(leaf, t.Applies):
                ingredients += read.intersection(names_in(leaf))
            elif leaf.subject.key in read:
                # Only whether it applies was asked, not what it gives.
                self._selection(leaf.subject.key)
        return ingredients

    def _is_settled(self, finding: Finding, rule: p.Rule, item: int | None) -> bool:
        """Rows that agree give a result even where missing facts leave it open which of them matches."""
        if self._truth(rule.guard) is not True:
            return False
        if not isinstance(rule.body, p.Rows):
            return True
        if finding.row is None:
            return False
        *earlier, own = (self._truth(row.test, item) for row in rule.body.rows[: finding.row + 1])
        return own is True and all(truth is False for truth in earlier)

    def _gave(self, finding: Finding, rule: p.Rule, item: int | None) -> list[Mark]:
        body = rule.body
        if finding.limit:
            return [Mark(rule.span, finding.limit)]
        if isinstance(body, p.Rows):
            row = body.rows[finding.row or 0]
            return [result_mark(row.span, row.result)]
        if isinstance(body, p.Grid):
            axis = body.axes[0]
            at = self._evaluator.aside(axis.at, item)
            assert isinstance(at, float)
            return [Mark(rule.span, axis.headings[index]) for index, weight in weights(axis, at) if weight]
        if isinstance(body, p.Comparison | p.Requirement):
            outcome = status_of(finding)[0]
            if outcome == FAIL:
                self._provision(rule.section, TURNS_AWAY)
            return [Mark(rule.span, outcome)]
        return [result_mark(rule.span, body)]

    def _refusal(self, key: str, why: Open) -> None:
        """Finds the row or equation that left the result undetermined on purpose, if one did."""
        waiting, seen = [key], {key}
        while waiting:
            finding = self._evaluator.find(key := waiting.pop())
            if finding.outcome != why:
                continue
            for item, found in _workings(finding):
                refused = found.outcome == why and isinstance(result_of(found), t.Refusal)
                if refused and found.rule and self._is_settled(found, found.rule, item):
                    self._selection(key)
                    self._marks.update(self._gave(found, found.rule, item))
            waiting += set(self._evaluator.uses.get(key, ())) - seen
            seen.update(waiting)
