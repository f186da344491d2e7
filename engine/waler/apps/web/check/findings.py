"""What the Check view shows of one element: the facts to ask for, the result, and a trace."""

from collections.abc import Iterator
from typing import Any

from waler.base.numbers import show_ratio
from waler.documents.render.diagram import diagram
from waler.evaluate.facts.job import Element
from waler.evaluate.facts.values import FactReader
from waler.evaluate.interpret.answer import Answer, verify_name
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import NOT_APPLICABLE
from waler.evaluate.interpret.item_tables import item_tables, tabulated
from waler.evaluate.interpret.result import ElementResult
from waler.evaluate.interpret.wording import value_text
from waler.language.plan.plan import Plan
from waler.language.plan.types import Template
from waler.language.values import Declined, Unclear
from waler.mechanics.procedure import Series


def questions(report: ElementResult) -> dict[str, Any]:
    plan, element, summary = report.plan, report.element, report.summary
    template = _template(plan, element)
    listed = (*dict(template.sets), *template.asks, *template.offers) if template else ()
    described = {name.partition(".")[0] for name, given in element.facts.items() if not isinstance(given, Declined)}
    absent = {expected.part for expected in plan.expectations} - described
    of_absent_parts = [name for name in listed if name.partition(".")[0] in absent]
    # Until some check has numbers to work on, nothing is missing, and the template is the only guide.
    begun = summary.missing or any(check.demand is not None for check in report.checks)
    return {
        "order": listed,
        "suggested": template.asks if template and not begun else (),
        "missing": summary.missing,
        "assumed": report.assumed,
        "optional": [*(template.offers if template else ()), *of_absent_parts],
        "unused": report.unused,
        "not_described": summary.not_described,
        "in_vain": {
            name: {"state": "not made" if isinstance(given, Declined) else "unclear", "reason": given.reason}
            for name, given in element.facts.items()
            if isinstance(given, Declined | Unclear)
        },
        "attestations": [
            _attestation(plan, element, check)
            for check in report.checks
            if check.status != NOT_APPLICABLE and check.name in plan.checks and plan.is_attestation(check.name)
        ],
    }


def _attestation(plan: Plan, element: Element, check: Check) -> dict[str, Any]:
    asked = {"section": check.section, "title": check.title, "statement": check.statement}
    said = element.attested.of(plan, check.section)
    return asked | {"declined": said.text, "reason": said.reason} if isinstance(said, Declined) else asked


def _template(plan: Plan, element: Element) -> Template | None:
    """A kind of job is known by the first fact that it sets, or by its sections if it sets none."""

    def kept(template: Template) -> list[bool]:
        sets = FactReader(plan).read(dict(template.sets))
        return [element.facts.get(name) == value for name, value in sets.items()]

    fitting = [each for each in plan.templates.values() if (kept(each) or [each.only == element.only])[0]]
    return max(fitting, key=lambda each: sum(kept(each)), default=None)


def result(report: ElementResult) -> dict[str, Any]:
    plan, summary, tables = report.plan, report.summary, item_tables(report)
    values = [
        {
            "name": name,
            "label": plan.quantity(name).label,
            "text": value_text(value["value"], value["unit"]),
            "section": value["section"],
            "headline": name in plan.reported and name not in tabulated(tables),
        }
        for name, value in report.values.items()
    ]
    return {
        "verdict": summary.verdict,
        "governing": summary.governing.name if summary.governing else None,
        "checks": [_check(plan, check) for check in report.checks if check.status != NOT_APPLICABLE],
        "values": values,
        "tables": [
            {"item": each.item_word, "columns": [column._asdict() for column in each.columns], "rows": each.rows}
            for each in tables
        ],
        "notes": [note for note in report.notes if note != plan.edition.caution],
        "amendments": report.amendments,
        "not_described": summary.not_described,
        "scope": summary.scope,
        "lines": [str(line) for line in report.summary_lines("brief")],
    }


def _check(plan: Plan, check: Check) -> dict[str, Any]:
    sides = f"{value_text(check.demand, '')} / {value_text(check.capacity, check.unit)}"
    return {
        **check.to_dict(),
        "traceable": check.name in plan.checks,
        "sides": None if check.demand is None else sides,
        "ratio_text": None if check.ratio is None else show_ratio(check.ratio),
    }


def traced(plan: Plan, element: Element, name: str, system: str | None) -> dict[str, Any]:
    verify_name(plan, name)
    answer = Answer(plan, name, element.facts, system, element.attested)
    trace = answer.trace
    if answer.check and answer.check.statement:
        trace = {**trace, "text": "attested", "reason": answer.check.statement}
    steps = list(_steps_in(trace))
    sections = dict.fromkeys(step["section"] for step in steps if "section" in step)
    provisions = (plan.provisions[section] for section in sections)
    return {
        "trace": trace,
        "diagrams": {
            step["name"]: [diagram(Series(**each), each["label"]).svg for each in step["series"]]
            for step in steps
            if "series" in step
        },
        "working": [
            key
            for key in dict.fromkeys(step["name"] for step in steps)
            if key in plan.steps and plan.steps[key].quantity.working
        ],
        "provisions": {
            each.section: {
                "title": each.title,
                "text": each.text.text,
                "commentary": each.commentary.text if each.commentary else None,
            }
            for each in provisions
        },
    }


def _steps_in(trace: dict[str, Any]) -> Iterator[dict[str, Any]]:
    waiting = [trace]
    while waiting:
        yield (step := waiting.pop())
        waiting += reversed(step.get("ingredients", ()))
