"""What a result rests on: its sections, assumptions, amendments and notes."""

from collections.abc import Iterable, Iterator
from typing import Any

from waler.base.sections import sort_key
from waler.base.text import join_words
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import Finding, Open, place
from waler.evaluate.interpret.wording import Wording
from waler.language import tree as t
from waler.language.plan import types as p


class Provenance:
    """`ingredients` are the steps behind the roots. `reached` adds those that the notes' conditions rest on."""

    def __init__(
        self, evaluator: Evaluator, roots: Iterable[str], wording: Wording, notices_of: Iterable[str] = ()
    ) -> None:
        self.evaluator = evaluator
        self.wording = wording
        self.reached: dict[str, Finding] = {}
        self._reach(roots)
        self.ingredients = dict(self.reached)
        self.rules = [finding.rule for finding in self.ingredients.values() if finding.rule]
        self.notes = self._gather_notes(set(notices_of))

    def _reach(self, keys: Iterable[str]) -> None:
        evaluator, waiting = self.evaluator, list(keys)[::-1]
        while waiting:
            key = waiting.pop()
            if key not in self.reached:
                self.reached[key] = evaluator.find(key)
                waiting += evaluator.uses.get(key, ())[::-1]

    def sections(self) -> list[str]:
        return list(dict.fromkeys(section for rule in self.rules for section in (rule.section, *rule.cites)))

    def assumed(self) -> list[str]:
        reached = self.reached.items()
        return sorted(
            key for key, found in reached if found.origin == "assumed" and not isinstance(found.outcome, Open)
        )

    def amendments(self) -> list[str]:
        if not self.evaluator.plan.amendments:
            return []
        return sorted({id_ for key in self.reached for id_ in amendments_of(self.evaluator, key)}, key=sort_key)

    def _gather_notes(self, notices: set[str]) -> list[str]:
        """The notes of the provisions used, and the notices of the sections in `notices`."""
        plan = self.evaluator.plan
        used = {(rule.section, part) for rule in self.rules for part in (rule.part, "")}
        sections = self.sections()
        used |= {(section, "") for section in sections}
        notes = [*filter(None, [plan.edition.caution]), *plan.edition.notes, *self.evaluator.remarks.values()]
        for section in sorted(notices.union(sections), key=sort_key):
            for note in plan.notes.get(section, ()):
                noticed = note.kind != "note" and section in notices
                if not note.is_aside and (noticed or ((section, note.part) in used and note.kind != "alert")):
                    truth, read = self.evaluator.read_by(note.test)
                    if truth is True:
                        self._reach(read)
                        if note.kind != "alert":  # a report tells those with its remarks
                            notes.append(f"{section}: {self.wording.filled(note.text, self.evaluator.find)}")
        return list(dict.fromkeys(notes))


def amendments_of(evaluator: Evaluator, key: str) -> Iterator[str]:
    """The amendments that shaped one step: by giving its result, or by turning another rule away."""
    finding = evaluator.find(key)
    if finding.origin == "given":
        return
    for rule in evaluator.plan.steps[key].rules:
        if rule is finding.rule:
            rows = rule.body.rows if isinstance(rule.body, p.Rows) else ()
            by_row = finding.row is not None and any(row.amendment for row in rows)
            own = rows[finding.row or 0].amendment if by_row else rule.amendment
            yield from filter(
                None, (*rule.earlier, own, *(each.amendment for each in rule.conditions if each.replaces))
            )
        elif any(condition.amendment for condition in rule.conditions):
            unmet = (each for each in rule.conditions if evaluator.read_by(each.test)[0] is False)
            if (deciding := next(unmet, None)) and deciding.amendment:
                yield deciding.amendment


def conditions_of(evaluator: Evaluator, key: str) -> list[dict[str, Any]]:
    """Each named condition of a step's rules as met, not met or (None) unknown; where none applies, the others too."""
    finding = evaluator.find(key)
    listed: dict[tuple[str, str], bool | None] = {}
    for rule in evaluator.plan.steps[key].rules if finding.origin != "given" else ():
        truths = [(condition, evaluator.read_by(condition.test)[0]) for condition in rule.conditions]
        turned_away = any(condition.named and truth is False for condition, truth in truths)
        if finding.rule and rule is not finding.rule and not turned_away:
            continue
        for condition, truth in truths:
            if condition.named or (truth is False and finding.rule is None and isinstance(finding.outcome, Open)):
                listed[rule.section, condition.label] = truth if isinstance(truth, bool) else None
    return [{"section": section, "condition": label, "met": met} for (section, label), met in listed.items()]


def why_not_applicable(evaluator: Evaluator, key: str) -> str:
    if evaluator.find(key).opinion:
        return "None of its checks has a ratio for this job."
    unmet: dict[str, list[str]] = {}
    for condition in conditions_of(evaluator, key):
        if condition["met"] is False:
            unmet.setdefault(condition["section"], []).append(f"'{condition['condition']}'")
    return " ".join(
        f"{section} does not apply: {join_words(labels)} {'is' if len(labels) == 1 else 'are'} not met."
        for section, labels in unmet.items()
    )


def result_of(finding: Finding) -> p.Body | None:
    """The part of its rule that gave a finding: the row's result, the governing case, or the whole body."""
    body = finding.rule.body if finding.rule else None
    if finding.row is not None and isinstance(body, p.Rows):
        return body.rows[finding.row].result
    if finding.row is not None and isinstance(body, p.Extreme):
        return body.candidates[finding.row].formula
    return body


def rivals_in(formula: t.Formula) -> list[str]:
    """The steps whose value a formula can pass on unchanged."""
    term = formula.term
    rivals = term.args if isinstance(term, t.Call) and term.function in ("max", "min") else (term,)
    return [each.key for each in rivals if isinstance(each, t.Name)]


def governing_ingredient(evaluator: Evaluator, finding: Finding) -> str | None:
    """The step whose value was passed on unchanged: a bare name, or the winner of a max or min."""
    formula = result_of(finding)
    if not isinstance(formula, t.Formula) or finding.limit or isinstance(finding.outcome, Open):
        return None
    passed_on = (key for key in rivals_in(formula) if evaluator.find(key).outcome == finding.outcome)
    return next(passed_on, None)


def governing_rule(evaluator: Evaluator, key: str) -> p.Rule | None:
    """The rule that a value comes from in the end, past those that only select it."""
    finding = evaluator.find(key)
    rule = finding.rule
    while ingredient := governing_ingredient(evaluator, finding):
        finding = evaluator.find(ingredient)
        rule = finding.rule or rule
    return rule


def governed_by(evaluator: Evaluator, key: str) -> str | None:
    rule = governing_rule(evaluator, key)
    return place(rule) if rule else None
