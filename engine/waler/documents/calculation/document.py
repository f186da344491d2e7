"""Puts a calculation package together."""

from collections.abc import Callable, Sequence

from waler.base.version import __version__
from waler.documents.calculation import closing, summary
from waler.documents.calculation.basis import Basis, paragraphs, tone
from waler.documents.calculation.figures import side_by_side
from waler.documents.calculation.inputs import design_values, inputs
from waler.documents.calculation.steps import Calculation
from waler.documents.render import document as d
from waler.documents.render.sheet import Drawing
from waler.evaluate.facts.job import Element
from waler.evaluate.interpret.findings import FAIL, PASS
from waler.evaluate.interpret.result import JobResult
from waler.language.plan.plan import Plan

_CHECKS_ON_PAGE_ONE = 26
"""More run on to the next page, so the notice goes before them."""

Drawings = Callable[[Plan, Element, str | None], Sequence[Drawing]]
"""Draws one element, in a system of units."""


def calculation_package(report: JobResult, *, commentary: bool = False, drawings: Drawings | None = None) -> d.Document:
    """The same report always gives the same document."""
    plan, several = report.plan, len(report.elements) > 1
    title = report.job.title or (not several and report.elements[0].name) or "Calculation package"
    notice = summary.notice(plan)
    excluded = f"Not covered: {plan.edition.excludes}" if plan.edition.excludes else ""
    about = " ".join(paragraphs(plan.edition.description) + paragraphs(excluded))
    small_print = d.Paragraph([d.Styled("strong", notice), f" {about}"], "small")
    blocks: list[d.Block] = [d.Paragraph(title, "title"), summary.title_block(report)]
    if several:
        blocks += [*summary.elements_summary(report), small_print]
    for index, result in enumerate(report.elements):
        calculation = Calculation(Basis(result), f"step {index}", commentary)
        if several:
            blocks += [d.PageBreak(starts_part=True), d.Heading(1, result.name, f"element {index}")]
        elif result.name and result.name != title:
            blocks.append(d.Paragraph([d.Styled("muted", "Element: "), result.name]))
        banner, checks = summary.verdict_banner(result, report.verdict), summary.checks_table(calculation)
        if several:
            blocks += [banner, *checks]
        elif len(result.having(PASS, FAIL)) > _CHECKS_ON_PAGE_ONE:
            blocks += [banner, small_print, *checks]
        else:
            blocks += [banner, *checks, small_print, d.PageBreak()]
        blocks += _body(calculation, 1 + several, drawings)
    footer = f"Waler {__version__}, edition {plan.edition.name}, rules {plan.digest}. Not an ACI product."
    return d.Document(title, blocks, footer, summary.stamp(report))


def _body(calculation: Calculation, level: int, drawings: Drawings | None) -> list[d.Block]:
    basis = calculation.basis
    values, verdict = design_values(calculation), basis.result.verdict
    if values and verdict != PASS:
        warning = d.Status(f"Not for construction: the verdict is {verdict.upper()}.", tone(verdict))
        values.insert(0, d.Paragraph(warning))
    of = f": {basis.result.name}" * (level > 1)
    sections: dict[str, list[d.Block]] = {
        "Inputs": inputs(basis),
        "Drawings": side_by_side(drawings(basis.plan, basis.element, basis.wording.system) if drawings else ()),
        "Calculation": calculation.blocks(level + 1),
        "Open items": _dense(closing.open_items(basis)),
        "Attestations": _dense(closing.attestations(basis)),
        "Notes": _dense(closing.notes(basis)),
        "Amendments that touched the result": _dense(closing.amendments(basis)),
        "Design values for the drawings": [d.Group(_dense(values))] if values else [],
    }
    return [block for title, blocks in sections.items() if blocks for block in (d.Heading(level, title + of), *blocks)]


def _dense(blocks: list[d.Block]) -> list[d.Block]:
    return [d.Group(blocks, "dense")] if blocks else []
