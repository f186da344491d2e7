"""The first page: who and what, the verdict, and every check."""

from collections.abc import Sequence

from waler.base.numbers import show, show_ratio
from waler.base.text import join_words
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
    OPEN_STATUSES,
    PASS,
)
from waler.evaluate.interpret.report import ElementReport, Report
from waler.language.loading import DEFAULT_EDITION
from waler.language.plan.plan import Plan

_BLANK = "_" * 30


def title_block(report: Report) -> d.Table:
    job, edition = report._job, report._plan.edition

    def field(label: str, text: str) -> list[d.Line]:
        return [d.Styled("muted", label), text or "\n" * (label == "Signed") + _BLANK]

    rows = [
        field("Project", job.project) + field("Date", job.date),
        field("Prepared by", job.prepared_by) + field("Signed", ""),
        field("Checked by", job.checked_by) + field("Signed", ""),
        field("Edition", f"{edition.name}: {edition.title}") + field("Rules digest", report.spec_digest),
    ]
    return d.Table(rows, columns="lwlw")


def notice(plan: Plan) -> str:
    draft = ""
    if DEFAULT_EDITION in (plan.edition.name, *plan.edition.kin):
        draft = " The specification is an unadopted draft."
    elif any(each.borrowed and each.origin.startswith(DEFAULT_EDITION) for each in plan.provisions.values()):
        draft = " This edition borrows provisions from an unadopted draft."
    return f"Waler is not an ACI product.{draft} A design needs a qualified engineer."


def _verdict(report: Report) -> str:
    return report.verdict.upper() + " (only some sections checked)" * any(element.only for element in report.elements)


def stamp(report: Report) -> d.Status:
    caution = " (see the caution on the first page)" if report._plan.edition.caution else ""
    return d.Status(_verdict(report) + caution, tone(report.verdict))


def _cautious(verdict: str, caution: str) -> str:
    """A pass under a caution must not look like any other pass."""
    return tone(INCOMPLETE if caution and verdict == PASS else verdict)


def _caution(caution: str) -> list[d.Inline]:
    return [d.Status("CAUTION: ", "bad"), d.Styled("strong", " ".join(caution.split())), " "] if caution else []


def _ratio(check: Check) -> list[d.Line]:
    return ["", ""] if check.ratio is None else [show_ratio(check.ratio), d.Bar(check.ratio, tone(check.status))]


def _scope(result: ElementReport) -> str:
    return f" (only section{'s' * (len(result.only) > 1)} {join_words(result.only)})" if result.only else ""


def _not_described(result: ElementReport) -> str:
    parts = ", ".join(part.replace("_", " ") for part in result.not_described)
    return f"Not described, so not checked: {parts}." if parts else ""


def elements_summary(report: Report) -> list[d.Block]:
    rows: list[Sequence[d.Line]] = []
    for index, each in enumerate(report.elements):
        governing = each.governing
        limits = " ".join(filter(None, (_scope(each), _not_described(each))))
        verdict: d.Line = [status_word(each.verdict), f" {limits}" if limits else ""]
        governs = [governing.title, *_ratio(governing)] if governing else ["", "", ""]
        rows.append([d.Link(each.name, f"element {index}"), verdict, *governs])
    verdicts = [each.verdict for each in report.elements]
    tally = ", ".join(f"{verdicts.count(each)} {each}" for each in (FAIL, INCOMPLETE, PASS) if each in verdicts)
    caution = report._plan.edition.caution
    detail = [*_caution(caution), f"{len(verdicts)} elements: {tally}."]
    return [
        d.Banner(_verdict(report), detail, _cautious(report.verdict, caution)),
        d.Table(rows, ("Element", "Verdict", "Governs", "Ratio", ""), "wwwrl"),
    ]


def verdict_banner(result: ElementReport, of_job: str) -> d.Banner:
    said = []
    if check := result.governing:
        where = ", ".join(filter(None, (check.section, check.case)))
        ratio = "" if check.ratio is None else f", ratio {show_ratio(check.ratio)}"
        said.append(f"Governs{' so far' * (result.verdict == INCOMPLETE)}: {check.title} ({where}){ratio}.")
    statuses = [check.status for check in result.checks]
    order = (FAIL, *OPEN_STATUSES, PASS, ATTESTED)
    tally = ", ".join(f"{statuses.count(each)} {each.replace('_', ' ')}" for each in order if each in statuses)
    said.append(f"Checks: {tally or 'none applies to this job'}.")
    caution = result._plan.edition.caution
    detail: list[d.Inline] = [*_caution(caution), " ".join(said)]
    if left_out := _not_described(result):
        detail += [" ", d.Styled("strong", left_out)]
    whole = f" for this element; the job’s verdict is {of_job.upper()}" * (of_job != result.verdict)
    return d.Banner(result.verdict.upper() + _scope(result) + whole, detail, _cautious(result.verdict, caution))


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
    marked = [index for index, check in enumerate(checks) if check is result.governing]
    return [d.Table(rows, head, "wlrrrrll", marked=marked)] if rows else []
