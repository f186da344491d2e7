"""`waler check`: the verdict and what governs, then what is wrong or open, then the rest."""

from collections.abc import Iterable, Sequence

import click

from waler.apps.cli import options, status
from waler.apps.cli.basis import amendments_text, show_caution, show_missing, show_notes, with_values
from waler.apps.cli.inputs import chosen_plan
from waler.apps.cli.page import BAD, GOOD, WARNING, Page, counted
from waler.apps.cli.terminal import say_json
from waler.base.numbers import show, show_ratio
from waler.evaluate.facts.job import open_job
from waler.evaluate.facts.values import read_assignments
from waler.evaluate.facts.wording import shown
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import (
    ATTESTED,
    FAIL,
    INCOMPLETE,
    NEEDS_ATTESTATION,
    NEEDS_INPUT,
    NOT_APPLICABLE,
    PASS,
    UNDETERMINED,
)
from waler.evaluate.interpret.item_tables import item_tables, tabulated
from waler.evaluate.interpret.result import ElementResult, JobResult
from waler.evaluate.interpret.summary import cited, in_words
from waler.evaluate.interpret.wording import value_text
from waler.evaluate.jobs import check_job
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
    job_result = check_job(chosen_plan(edition, spec, raw), raw, read_assignments(overrides), only, units)
    if as_json:
        say_json(job_result.to_dict())
    else:
        page, plan = Page(), job_result.plan
        if len(job_result.elements) > 1:
            _show_elements(page, job_result)
        for result in job_result.elements:
            _ElementView(page, result, verbose).show()
        page.gap()
        page.text(f"Edition {plan.edition.name}, rules {plan.digest}. `waler explain` traces any result.")
    raise click.exceptions.Exit(status.OF_VERDICT[job_result.verdict])


def _show_elements(page: Page, result: JobResult) -> None:
    subject = ", ".join(filter(None, (result.job.title, counted(len(result.elements), "element"))))
    page.heading(f"{result.headline}: {subject}", _STYLES[result.verdict])
    show_caution(page, result.plan)
    rows = []
    for each in result.elements:
        governing = each.summary.governing
        rows.append((each.name, each.verdict, *((governing.name, _ratio(governing)) if governing else ("", ""))))
    page.table(rows, head=("Element", "Verdict", "Governs", "Ratio"), right=("Ratio",))


def _ratio(check: Check) -> str:
    return "" if check.ratio is None else show_ratio(check.ratio)


def _cited(check: Check) -> str:
    return cited(check, "names")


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
    def __init__(self, page: Page, result: ElementResult, verbose: bool) -> None:
        self.page = page
        self.result = result
        self.plan = result.plan
        self.facts = result.element.facts
        self.system = result.system
        self.verbose = verbose
        self.item_tables = item_tables(result)

    def show(self) -> None:
        self.verdict()
        self.page.items("Fails", map(_failure, self.result.having(FAIL)), BAD)
        self.open_items()
        self.table()
        self.items()
        show_notes(self.page, self.plan, self.result.notes)
        self.basis()

    def verdict(self) -> None:
        page, summary = self.page, self.result.summary
        page.heading(f"{summary.headline}: {self.result.name}", _STYLES[summary.verdict])
        show_caution(page, self.plan)
        for line in self.result.summary_lines("names"):
            page.field(line.label, line.text)

    def table(self) -> None:
        rows = [_row(check) for check in self.result.having(FAIL) + self.result.having(PASS)]
        cases = {row[0]: row[2] for row in rows if row[2]}
        narrow = not self.page.fits([_COLUMNS, *rows])
        if narrow:
            rows = [(name, section, "", *rest) for name, section, _, *rest in rows]
        self.page.gap()
        self.page.table(rows, head=_COLUMNS, right=("Demand", "Capacity", "Ratio"))
        for case in dict.fromkeys(cases.values()) if narrow else ():
            self.page.field(f"Case {case}", ", ".join(name for name in cases if cases[name] == case), "  ")

    def items(self) -> None:
        for table in self.item_tables:
            head = (
                table.item_word.capitalize(),
                *(f"{each.label}, {each.unit}".rstrip(", ") for each in table.columns),
            )
            self.page.gap()
            self.page.table(table.rows, head=head, right=head)

    def open_items(self) -> None:
        page, summary = self.page, self.result.summary
        reasons = summary.open_by_reason(UNDETERMINED).items()
        page.items("Undetermined", (f"{', '.join(map(_cited, checks))}: {why}" for why, checks in reasons), WARNING)
        show_missing(page, self.plan, summary.missing, self.system)
        page.field("Checks that need them", ", ".join(check.name for check in self.result.having(NEEDS_INPUT)), "  ")
        if waiting := self.result.having(NEEDS_ATTESTATION):
            if self.verbose:
                page.items("Needs attestation", (f"{check.section} {check.title}" for check in waiting), WARNING)
            else:
                page.heading(f"Needs attestation: {_sections(waiting)}", WARNING)
            self.declined(waiting)
            page.text(f'In the job, under [attested], write "{waiting[0].section}" = "yes: <reason>".', "  ")

    def declined(self, waiting: Iterable[Check]) -> None:
        by_statement: dict[Declined, list[Check]] = {}
        for check in waiting:
            if isinstance(statement := self.result.element.attested.of(self.plan, check.section), Declined):
                by_statement.setdefault(statement, []).append(check)
        for statement, checks in by_statement.items():
            self.page.field(_sections(checks), statement.reason or f"the job says {shown(statement.text)}.", "  ")

    def basis(self) -> None:
        page, result, plan = self.page, self.result, self.plan
        values = [
            (name, value_text(each["value"], each["unit"]), each["section"] or "", plan.quantity(name).label)
            for name, each in result.values.items()
            if self.verbose or (name in plan.reported and name not in tabulated(self.item_tables))
        ]
        assumed = with_values(plan, self.facts, result.assumed, self.system)
        page.gap()
        page.field("Amendments", amendments_text(plan, result.amendments))
        declined = (name for name, given in self.facts.items() if isinstance(given, Declined))
        page.field("Statements not made", ", ".join(declined))
        if not self.verbose:
            page.field("Attested", _sections(self.result.having(ATTESTED)))
            page.field("Values", ", ".join(f"{name} = {text}" for name, text, _, _ in values))
            page.field(f"Assumed ({len(assumed)})", _first_few(assumed))
            page.field(f"Given but not used ({len(result.unused)})", _first_few(result.unused))
            return
        page.items(
            "Attested", (f"{each.section} {each.title}: {each.statement}" for each in self.result.having(ATTESTED))
        )
        if values:
            page.heading("Values")
            page.table(values)
        page.items("Assumed", assumed)
        page.items("Given but not used", result.unused)
        page.items("Not applicable", map(_cited, self.result.having(NOT_APPLICABLE)))


def _first_few(texts: Sequence[str]) -> str:
    if len(texts) <= _FEW + 1:
        return ", ".join(texts)
    return f"{', '.join(texts[:_FEW])} and {len(texts) - _FEW} more (--verbose)"
