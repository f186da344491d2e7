"""Finds facts and values that nothing uses, and numbers that are used twice."""

import re
from collections.abc import Iterator
from pathlib import PurePath

from waler.base.errors import Span
from waler.committee.lint.findings import Finding, finding
from waler.committee.lint.rule_text import RuleFiles, short_path
from waler.language.plan.plan import Plan
from waler.language.plan.types import Rule
from waler.language.plan.walk import Piece, conflict_reason, names_in
from waler.language.printing import PLACEHOLDER


def used_names(plan: Plan) -> set[str]:
    """What some rule, default, condition, note, conflict or `must check` reads, and what every job reports."""
    conflicts = [rule for name in plan.conflicts for key in plan.keys_of(name) for rule in plan.steps[key].rules]
    pieces: list[Piece] = [*(step.default for step in plan.steps.values()), *(e.test for e in plan.expectations)]
    pieces += [*conflicts, *plan.must_check.values()]
    keys = [key for piece in pieces for key in names_in(piece, asked_if_given=True)]
    keys += [key for text in (*_notes(plan), *map(conflict_reason, conflicts)) for key in PLACEHOLDER.findall(text)]
    keys += [name for provision in plan.provisions.values() for name in provision.uses]
    return {*map(plan.name_of, keys), *plan.must_check, *plan.reported}


def _notes(plan: Plan) -> list[str]:
    return [note.text for notes in plan.notes.values() for note in notes]


def _answers(plan: Plan) -> set[str]:
    """Values that are there for their own sake: a numbered rule gives them, or a note sends the user to them."""
    numbered = {rule.target for step in plan.steps.values() for rule in step.rules if rule.label}
    return numbered | {name for text in _notes(plan) for name in re.findall(r"\w+(?:\.\w+)+", text)}


def unused(plan: Plan, files: RuleFiles) -> Iterator[Finding]:
    """Only what the edition, or one that it extends, declares: shared folders serve other editions too."""
    own = [provision for provision in plan.provisions.values() if not provision.origin]
    folders = {PurePath(plan.edition.folder), *(files.home(provision.span.file) for provision in own)}
    used, answers = used_names(plan), _answers(plan)
    for quantity in (plan.quantity(name) for name in plan.names() if name not in used):
        name, span, section = quantity.name, quantity.span, quantity.section
        if quantity.kind == "fact" and files.home(span.file) in folders:
            message = f"Nothing uses the fact {name}, so a job that gives it changes nothing. Use it, or remove it."
            yield finding("unused-fact", message, _at_word(files, span, name), section, name)
        elif quantity.kind == "value" and name not in answers and not plan.provisions[section].origin:
            message = f"Nothing uses the value {name}. Use it, mark it 'reported', number its equation, or remove it."
            yield finding("unused-value", message, _at_word(files, span, name), section, name)


def duplicate_numbers(plan: Plan, files: RuleFiles) -> Iterator[Finding]:
    """A method's parts and a table's results share one statement, and so one place."""
    numbered: dict[tuple[str, str], dict[Span, Rule]] = {}
    for provision in plan.provisions.values():
        for rule in provision.rules:
            if rule.label and not provision.borrowed:
                numbered.setdefault((provision.origin, rule.label), {}).setdefault(rule.span, rule)
    for first, *others in (rules.values() for rules in numbered.values()):
        for rule in others:
            message = f"{rule.label} is already at {short_path(first.span.file)}:{first.span.line}. Renumber one."
            span = _at_word(files, rule.span, rule.label.partition(" ")[2])
            yield finding("duplicate-number", message, span, rule.section, rule.target)


def _at_word(files: RuleFiles, statement: Span, word: str) -> Span:
    line = "".join(files.lines(statement.file)[statement.line - 1 : statement.line])
    at = line.find(word, statement.column - 1)
    return statement if at < 0 else Span(statement.file, statement.line, at + 1, len(word))
