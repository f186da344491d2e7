"""`waler check`: the verdict and what governs, then what is wrong or open, then the rest."""

from collections.abc import Iterable, Sequence

import click

from waler.apps.cli import options, status
from waler.apps.cli.basis import amendments_text, in_words, show_caution, show_missing, show_notes, with_values
from waler.apps.cli.inputs import chosen_plan
from waler.apps.cli.page import BAD, GOOD, WARNING, Page, counted
from waler.apps.cli.terminal import say_json
from waler.base.numbers import show, show_ratio
from waler.base.text import join_words
from waler.evaluate.facts.job import Element, open_job
from waler.evaluate.facts.values import read_assignments
from waler.evaluate.facts.wording import shown
from waler.evaluate.interpret.checks import Check, statement_for
from waler.evaluate.interpret.findings import (
    ATTESTED,
    FAIL,
    INCOMPLETE,
    NEEDS_ATTESTATION,
    NEEDS_INPUT,
    NOT_APPLICABLE,
    OPEN_STATUSES,
    PASS,
    UNDETERMINED,
)
from waler.evaluate.interpret.report import ElementReport, Report
from waler.evaluate.interpret.wording import value_text
from waler.evaluate.jobs import job_for
from waler.language.plan.plan import Plan
from waler.language.values import Declined

_STYLES = {PASS: GOOD, FAIL: BAD, INCOMPLETE: WARNING}
_COLUMNS = ("Check", "Section", "Case", "Demand", "Capacity", "Unit", "Ratio", "Status")
_FEW = 3


@click.command()
@click.argument("job")
@options.overrides_argument
@options.only_option
@click.option("--verbose", "-v", is_flag=True, help="List every assumption, and the checks that do not apply.")
@options.edition_option
@options.spec_option
@options.units_option
@options.json_option
def check(
    job: str,
    overrides: tuple[str, ...],
    only: tuple[str, ...],
    verbose: bool,
    edition: str | None,
    spec: str | None,
    units: str | None,
    as_json: bool,
) -> None:
    """Give a job's verdict and its checks.

    JOB is a TOML or JSON file; `waler new` starts one. Each FACT=VALUE overrides the job's own.
    """
    raw = open_job(job)
    plan, system = chosen_plan(edition, spec, raw), units or raw.units
    described = job_for(plan, raw, read_assignments(overrides), only)
    report = Report(plan, described, system)
    if as_json:
        say_json(report.to_dict())
    else:
        page = Page()
        if len(report.elements) > 1:
            _show_summary(page, plan, report)
        for result, element in zip(report.elements, described.elements, strict=True):
            _ElementView(page, plan, result, element, system, verbose).show()
        page.gap()
        page.text(f"Edition {report.edition}, rules {report.spec_digest}. `waler explain` traces any result.")
    raise click.exceptions.Exit(status.OF_VERDICT[report.verdict])


def _show_summary(page: Page, plan: Plan, report: Report) -> None:
    scope = " (only some sections checked)" if any(element.only for element in report.elements) else ""
    subject = ", ".join(filter(None, (report.title, counted(len(report.elements), "element"))))
    page.heading(f"{report.verdict.upper()}{scope}: {subject}", _STYLES[report.verdict])
    show_caution(page, plan)
    rows = [
        (each.name, each.verdict, *((each.governing.name, _ratio(each.governing)) if each.governing else ("", "")))
        for each in report.elements
    ]
    page.table(rows, head=("Element", "Verdict", "Governs", "Ratio"), right=("Ratio",))


def _ratio(check: Check) -> str:
    return "" if check.ratio is None else show_ratio(check.ratio)


def _cited(check: Check) -> str:
    return f"{check.title} ({', '.join(filter(None, (check.name, check.section, check.case)))})"


def _row(check: Check) -> tuple[str, ...]:
    demand, capacity = ("" if side is None else show(side) for side in (check.demand, check.capacity))
    unit = check.unit if demand else ""
    words = "FAIL" if check.status == FAIL else in_words(check.status)
    return check.name, check.section, check.case or "", demand, capacity, unit, _ratio(check), words


def _sides(check: Check) -> str:
    if check.demand is None:
        return ""
    return f"demand {value_text(check.demand, check.unit)}, capacity {value_text(check.capacity, check.unit)}"


def _failure(check: Check) -> str:
    figures = ", ".join(filter(None, (_sides(check), _ratio(check) and f"ratio {_ratio(check)}")))
    return f"{_cited(check)}: {'. '.join(filter(None, (figures, check.reason)))}"


def _sections(checks: Iterable[Check]) -> str:
    return ", ".join(dict.fromkeys(check.section for check in checks))


class _ElementView:
    def __init__(
        self, page: Page, plan: Plan, result: ElementReport, element: Element, system: str | None, verbose: bool
    ) -> None:
        self.page = page
        self.plan = plan
        self.result = result
        self.facts = element.facts
        self.attested = element.attested
        self.system = system
        self.verbose = verbose

    def having(self, *statuses: str) -> list[Check]:
        return [check for check in self.result.checks if check.status in statuses]

    def show(self) -> None:
        self.verdict()
        self.page.items("Fails", map(_failure, self.having(FAIL)), BAD)
        self.open_items()
        self.table()
        show_notes(self.page, self.plan, self.result.notes)
        self.basis()

    def verdict(self) -> None:
        page, result = self.page, self.result
        scope = f" (only section{'s' * (len(result.only) > 1)} {join_words(result.only)})" if result.only else ""
        page.heading(f"{result.verdict.upper()}{scope}: {result.name}", _STYLES[result.verdict])
        show_caution(page, self.plan)
        if governing := result.governing:
            label = "Governs so far" if result.verdict == INCOMPLETE else "Governs"
            page.field(label, _cited(governing) + (f", ratio {_ratio(governing)}" if _ratio(governing) else ""))
        tally = ((len(self.having(each)), each) for each in (FAIL, *OPEN_STATUSES, PASS, ATTESTED))
        page.field("Checks", ", ".join(f"{n} {in_words(each)}" for n, each in tally if n) or "none applies to this job")
        page.field("Not described, so not checked", ", ".join(result.not_described))

    def table(self) -> None:
        rows = [_row(check) for check in self.having(FAIL) + self.having(PASS)]
        cases = {row[0]: row[2] for row in rows if row[2]}
        narrow = not self.page.fits([_COLUMNS, *rows])
        if narrow:
            rows = [(name, section, "", *rest) for name, section, _, *rest in rows]
        self.page.gap()
        self.page.table(rows, head=_COLUMNS, right=("Demand", "Capacity", "Ratio"))
        for case in dict.fromkeys(cases.values()) if narrow else ():
            self.page.field(f"Case {case}", ", ".join(name for name in cases if cases[name] == case), "  ")

    def open_items(self) -> None:
        page = self.page
        by_reason: dict[str | None, list[str]] = {}
        for check in self.having(UNDETERMINED):
            by_reason.setdefault(check.reason, []).append(_cited(check))
        page.items("Undetermined", (f"{', '.join(names)}: {why}" for why, names in by_reason.items()), WARNING)
        show_missing(page, self.plan, self.result.missing, self.system)
        page.field("Checks that need them", ", ".join(check.name for check in self.having(NEEDS_INPUT)), "  ")
        if waiting := self.having(NEEDS_ATTESTATION):
            if self.verbose:
                page.items("Needs attestation", (f"{check.section} {check.title}" for check in waiting), WARNING)
            else:
                page.heading(f"Needs attestation: {_sections(waiting)}", WARNING)
            self.declined(waiting)
            page.text(f'In the job, under [attested], write "{waiting[0].section}" = "yes: <reason>".', "  ")

    def declined(self, waiting: Iterable[Check]) -> None:
        by_statement: dict[Declined, list[Check]] = {}
        for check in waiting:
            if isinstance(statement := statement_for(self.plan, self.attested, check.section), Declined):
                by_statement.setdefault(statement, []).append(check)
        for statement, checks in by_statement.items():
            self.page.field(_sections(checks), statement.reason or f"the job says {shown(statement.text)}.", "  ")

    def basis(self) -> None:
        page, result, plan = self.page, self.result, self.plan
        values = [
            (name, value_text(each["value"], each["unit"]), each["section"] or "", plan.quantity(name).label)
            for name, each in result.values.items()
            if self.verbose or name in plan.reported
        ]
        assumed = with_values(plan, self.facts, result.assumed, self.system)
        page.gap()
        page.field("Amendments", amendments_text(plan, result.amendments))
        declined = (name for name, given in self.facts.items() if isinstance(given, Declined))
        page.field("Statements not made", ", ".join(declined))
        if not self.verbose:
            page.field("Attested", _sections(self.having(ATTESTED)))
            page.field("Values", ", ".join(f"{name} = {text}" for name, text, _, _ in values))
            page.field(f"Assumed ({len(assumed)})", _first_few(assumed))
            page.field(f"Given but not used ({len(result.unused)})", _first_few(result.unused))
            return
        page.items("Attested", (f"{each.section} {each.title}: {each.statement}" for each in self.having(ATTESTED)))
        if values:
            page.heading("Values")
            page.table(values)
        page.items("Assumed", assumed)
        page.items("Given but not used", result.unused)
        page.items("Not applicable", map(_cited, self.having(NOT_APPLICABLE)))


def _first_few(texts: Sequence[str]) -> str:
    if len(texts) <= _FEW + 1:
        return ", ".join(texts)
    return f"{', '.join(texts[:_FEW])} and {len(texts) - _FEW} more (--verbose)"
