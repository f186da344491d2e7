"""The first page: who and what, the verdict, and every check."""

from collections.abc import Sequence

from waler.base.numbers import show, show_ratio
from waler.documents.calculation.basis import amount_text, status_word, tone
from waler.documents.calculation.steps import Calculation
from waler.documents.render import document as d
from waler.documents.render.maths import number
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import (
    ATTESTED,
    FAIL,
    INCOMPLETE,
    NEEDS_ATTESTATION,
    NOT_APPLICABLE,
    PASS,
)
from waler.evaluate.interpret.result import ElementResult, JobResult
from waler.evaluate.interpret.summary import counts_of, counts_text
from waler.language.loading import DEFAULT_EDITION
from waler.language.plan.plan import Plan

_BLANK = "_" * 30


def title_block(report: JobResult) -> d.Table:
    job, edition = report.job, report.plan.edition

    def field(label: str, text: str) -> list[d.Line]:
        return [d.Styled("muted", label), text or "\n" * (label == "Signed") + _BLANK]

    rows = [
        field("Project", job.project) + field("Date", job.date),
        field("Prepared by", job.prepared_by) + field("Signed", ""),
        field("Checked by", job.checked_by) + field("Signed", ""),
        field("Edition", f"{edition.name}: {edition.title}") + field("Rules digest", report.plan.digest),
    ]
    return d.Table(rows, columns="lwlw")


def notice(plan: Plan) -> str:
    draft = ""
    if DEFAULT_EDITION in (plan.edition.name, *plan.edition.kin):
        draft = " The specification is an unadopted draft."
    elif any(each.borrowed and each.origin.startswith(DEFAULT_EDITION) for each in plan.provisions.values()):
        draft = " This edition borrows provisions from an unadopted draft."
    return f"Waler is not an ACI product.{draft} A design needs a qualified engineer."


def stamp(report: JobResult) -> d.Status:
    caution = " (see the caution on the first page)" if report.plan.edition.caution else ""
    return d.Status(report.headline + caution, tone(report.verdict))


def _cautious(verdict: str, caution: str) -> str:
    """A pass under a caution must not look like any other pass."""
    return tone(INCOMPLETE if caution and verdict == PASS else verdict)


def _caution(caution: str) -> list[d.Inline]:
    return [d.Status("CAUTION: ", "bad"), d.Styled("strong", " ".join(caution.split())), " "] if caution else []


def _ratio(check: Check) -> list[d.Line]:
    return ["", ""] if check.ratio is None else [show_ratio(check.ratio), d.Bar(check.ratio, tone(check.status))]


def elements_summary(report: JobResult) -> list[d.Block]:
    rows: list[Sequence[d.Line]] = []
    for index, each in enumerate(report.elements):
        governing, warnings = each.summary.governing, (line for line in each.summary_lines("sections") if line.warns)
        limits = " ".join(filter(None, (each.summary.scope, *(f"{line}." for line in warnings))))
        verdict: d.Line = [status_word(each.verdict), f" {limits}" if limits else ""]
        governs = [governing.title, *_ratio(governing)] if governing else ["", "", ""]
        rows.append([d.Link(each.name, f"element {index}"), verdict, *governs])
    tally = counts_text(counts_of(each.verdict for each in report.elements))
    caution = report.plan.edition.caution
    detail = [*_caution(caution), f"{len(report.elements)} elements: {tally}."]
    return [
        d.Banner(report.headline, detail, _cautious(report.verdict, caution)),
        d.Table(rows, ("Element", "Verdict", "Governs", "Ratio", ""), "wwwrl"),
    ]


def verdict_banner(result: ElementResult, of_job: str) -> d.Banner:
    summary, lines = result.summary, result.summary_lines("sections")
    detail: list[d.Inline] = [*_caution(summary.caution), " ".join(f"{line}." for line in lines if not line.warns)]
    detail += (each for line in lines if line.warns for each in (" ", d.Styled("strong", f"{line}.")))
    whole = f" for this element; the job’s verdict is {of_job.upper()}" * (of_job != summary.verdict)
    return d.Banner(summary.headline + whole, detail, _cautious(summary.verdict, summary.caution))


def checks_table(calculation: Calculation) -> list[d.Block]:
    """Failures first, then open checks, then the rest in the order of the calculation."""
    result, numbers = calculation.basis.result, calculation.outline.numbers
    checks = [check for check in result.checks if check.status not in (NOT_APPLICABLE, ATTESTED, NEEDS_ATTESTATION)]
    checks.sort(key=lambda check: (check.status != FAIL, check.status == PASS, numbers.get(check.name, 0)))
    rows: list[Sequence[d.Line]] = []
    for check in checks:
        title: d.Line = [check.title, d.Styled("muted", f" ({check.case})" if check.case else "")]
        sides = ("" if x is None else amount_text(number(show(x), check.unit)) for x in (check.demand, check.capacity))
        step = calculation.link(check.name)
        rows.append([title, check.section, step, *sides, *_ratio(check), status_word(check.status)])
    if waiting := calculation.basis.checks(NEEDS_ATTESTATION):
        sections = ", ".join(dict.fromkeys(check.section for check in waiting))
        rows.append([f"Statements for {sections}", *[""] * 6, status_word(NEEDS_ATTESTATION)])
    head = ("Check", "Section", "Step", "Demand", "Capacity", "Ratio", "", "Status")
    marked = [index for index, check in enumerate(checks) if check is result.summary.governing]
    return [d.Table(rows, head, "wlrrrrll", marked=marked)] if rows else []
