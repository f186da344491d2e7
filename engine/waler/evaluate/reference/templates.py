"""The text of a job to fill in. Left as it is, it gives only what its template sets."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping

from waler.base.errors import InputError
from waler.base.job_keys import TITLE_BLOCK
from waler.base.text import did_you_mean, join_words
from waler.evaluate.facts.job import FORMAT
from waler.evaluate.facts.statements import UNFILLED
from waler.evaluate.facts.values import read_facts
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import Open
from waler.evaluate.interpret.scope import checks_under
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.reference.names import default_text, expected, items_text
from waler.language import tree as t
from waler.language.plan.plan import Plan
from waler.language.plan.types import Template
from waler.language.values import Given

_WIDTH, _COMMENT_COLUMN = 100, 30


def job_text(plan: Plan, kind: str, system: str | None = None) -> str:
    template = plan.templates.get(kind)
    if template is None:
        cause = f"There is no kind of job '{kind}'.{did_you_mean(kind, plan.templates)}" if kind else "Name a kind."
        kinds = join_words(plan.templates) or "no job templates"
        raise InputError(f"{cause} Edition {plan.edition.name} has {kinds}.")
    lines = [
        f"# {_one_line(template.title)}",
        '# For each fact that you know, take away the first # and fill in the quotes, with the unit: "12 ft".',
        "# `waler check` names the facts that it still needs, and `waler facts NAME` describes one.",
        f"format = {FORMAT}",
        f"edition = {_quoted(plan.edition.name)}",
        *([f"units = {_quoted(system)}"] if system else []),
        *([f"only = [{', '.join(map(_quoted, template.only))}]"] if template.only else []),
        "",
        *(f'# {key} = ""' for key in TITLE_BLOCK),
        *_fact_tables(plan, template, Wording(plan, system)),
        *_attestations(plan, template),
    ]
    return "\n".join(lines) + "\n"


def _one_line(text: str) -> str:
    return "".join(char if char.isprintable() else " " for char in text)


def _quoted(text: str) -> str:
    return json.dumps(_one_line(text), ensure_ascii=False)


def _key(word: str) -> str:
    return word if re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", word) else _quoted(word)


def _blank(key: str, comment: str, value: str = "") -> Iterator[str]:
    entry = f"# {_key(key)} = {_quoted(value)} "
    column = _COMMENT_COLUMN + len(value)
    for index, line in enumerate(textwrap.wrap(_one_line(comment), _WIDTH - column - 2) or [""]):
        yield f"{'#' if index else entry:<{column}}# {line}"


def _fact_tables(plan: Plan, template: Template, wording: Wording) -> Iterator[str]:
    tables: dict[str, list[str]] = {"": []}
    sets = dict(template.sets)
    for name in dict.fromkeys((*sets, *template.asks, *template.offers)):
        table, key = name.split(".", 1) if "." in name else ("", name)
        lines = tables.setdefault(table, [])
        if name in sets:
            lines.append(f"{_key(key)} = {_quoted(sets[name])}")
            continue
        step = plan.steps[name]
        default = default_text(step.default, step.quantity, wording)
        items = f", {each}, with commas between" if (each := items_text(step.quantity)) else ""
        hint = expected(step.quantity, wording) + items + (f"; default {default}" if default else "")
        label = f"{'' if name in template.asks else 'Optional: '}{step.quantity.label}"
        lines += _blank(key, label, UNFILLED) if step.quantity.type == "text" else _blank(key, f"{label} ({hint})")
    for table, lines in tables.items():
        if lines:
            yield from ("", f"[{table}]", *lines) if table else ("", *lines)


def _attestations(plan: Plan, template: Template) -> Iterator[str]:
    try:
        facts, checks = read_facts(dict(template.sets), plan), checks_under(plan, template.only)
    except InputError as error:
        raise InputError(f"The job template '{template.name}' does not suit this edition. {error}") from None
    sections = dict.fromkeys(
        rule.section
        for name in checks
        for rule in plan.attestations(name)
        if _settled(plan, facts, rule.guard) is not False
    )
    if sections:
        yield from ("", "[attested]", "# Most jobs need only a few: `waler check` names them.")
        yield '# Say whether each is met, and how: "yes: see drawing S-2", or "no: not inspected yet".'
    for section in sections:
        yield from _blank(section, plan.provisions[section].title, UNFILLED)


class _Watchful(Evaluator):
    """Notices when a result rests on what a job leaves out, which filling it in can change."""

    rests_on_absence = False

    def truth(self, test: t.Test) -> bool | Open:
        truth = super().truth(test)
        self.rests_on_absence |= isinstance(test, t.IsGiven | t.IsDescribed) and truth is False
        return truth


def _settled(plan: Plan, facts: Mapping[str, Given], test: t.Test) -> bool | None:
    """Whether a condition holds, if no further fact can change that."""
    if isinstance(test, t.Not):
        inner = _settled(plan, facts, test.part)
        return None if inner is None else not inner
    if isinstance(test, t.AllOf | t.AnyOf):
        truths, decisive = [_settled(plan, facts, part) for part in test.parts], isinstance(test, t.AnyOf)
        return decisive if decisive in truths else None if None in truths else not decisive
    evaluator = _Watchful(plan, facts)
    truth = evaluator.truth(test)
    assumed = any(finding.origin == "assumed" for finding in evaluator.findings.values())
    return truth if isinstance(truth, bool) and not assumed and not evaluator.rests_on_absence else None
