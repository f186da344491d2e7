"""What follows the calculation: open items, attestations, notes and amendments."""

from waler.documents.calculation.basis import Basis, paragraphs, status_word
from waler.documents.render import document as d
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import ATTESTED, NEEDS_ATTESTATION, NEEDS_INPUT, UNDETERMINED


def _cited(checks: list[Check]) -> str:
    return "; ".join(f"{check.title} ({check.section})" if check.section else check.title for check in checks)


def _by_statement(checks: list[Check]) -> dict[str, list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.statement or "", []).append(check)
    return groups


def open_items(basis: Basis) -> list[d.Block]:
    items: list[d.Line] = [
        [status_word(UNDETERMINED), f": {_cited(checks)}. {reason}"]
        for reason, checks in basis.result.summary.open_by_reason(UNDETERMINED).items()
    ]
    for name in basis.result.summary.missing:
        items.append([d.Status("missing", "open"), f": {basis.label(name)}, ", d.Styled("code", name)])
    for status in (NEEDS_INPUT, NEEDS_ATTESTATION):
        for reason, checks in basis.result.summary.open_by_reason(status).items():
            items.append([status_word(status), f": {_cited(checks)}. {reason}".rstrip()])
    if parts := basis.result.summary.not_described:
        items.append([d.Status("not described", "open"), f", so not checked: {', '.join(parts)}."])
    return [d.Bullets(items)] if items else []


def attestations(basis: Basis) -> list[d.Block]:
    rows = [[_cited(checks), text] for text, checks in _by_statement(basis.checks(ATTESTED)).items()]
    return [d.Table(rows, ("Provisions that no formula decides", "Statement in the job"), "ww")] if rows else []


def notes(basis: Basis) -> list[d.Block]:
    return [d.Bullets([" ".join(note.split()) for note in basis.result.notes])] if basis.result.notes else []


def amendments(basis: Basis) -> list[d.Block]:
    blocks: list[d.Block] = []
    for id_ in basis.result.amendments:
        amendment = basis.plan.amendments.get(id_)
        title, reason = (amendment.title, amendment.reason) if amendment else ("", "")
        blocks.append(d.Paragraph([d.Styled("strong", f"{id_} {title}."), " ", " ".join(paragraphs(reason))]))
    return blocks
