"""A whole edition: title page, contents, chapters and annexes."""

from collections.abc import Iterator, Mapping
from itertools import groupby

from waler.base.sections import covers, sort_key
from waler.committee.diff.changes import EDITORIAL, REMOVED
from waler.committee.diff.provisions import ProvisionChange, compare_provisions
from waler.documents.publish.prose import amendment_link, listed, prose_of, section_link, work_of
from waler.documents.publish.provision import heading, provision_blocks
from waler.documents.render import document as d
from waler.language.plan.plan import Plan

_NOTICE = (
    "Waler is not an ACI product. The text of the editions and standards that come with it is restated in the "
    "Waler project's words and is not ACI's, nor that of any other source named. The draft specification among them "
    "is unadopted. A design needs a qualified engineer."
)
_READING = (
    "Provisions stand on the left. Commentary stands on the right, numbered with an R, and is not mandatory; "
    "committee notes, in italics, are open questions. Working rules, in smaller type under a provision, are the "
    "unnumbered steps by which Waler applies it. Every equation, table and check is printed from the rule files "
    "that Waler runs."
)

Changes = Mapping[str, ProvisionChange]


def edition_document(plan: Plan, against: Plan | None = None) -> d.Document:
    """With `against`, provisions that differ from that edition in more than editorial ways have a margin bar."""
    differences = compare_provisions(against, plan) if against else {}
    changes = {section: each for section, each in differences.items() if each.kind != EDITORIAL}
    blocks = [
        *_title_page(plan),
        *(_changes(against, changes) if against else ()),
        d.PageBreak(),
        d.Heading(1, "Contents", listed=False),
        d.Contents(),
        d.PageBreak(),
        *_chapters(plan, changes),
        *_annexes(plan, changes),
    ]
    footer = f"Edition {plan.edition.name}, digest {plan.digest}. Not an ACI product."
    return d.Document(plan.edition.title, blocks, footer, column_heads=("Provisions", "Commentary"))


def _title_page(plan: Plan) -> list[d.Block]:
    edition = plan.edition
    fields = {
        "Edition": edition.name,
        "Digest": plan.digest,
        "Extends": edition.extends,
        "Source": edition.source,
        "Does not cover": edition.excludes,
    }
    return [
        d.Paragraph(edition.title, "title"),
        *(d.Paragraph(line) for line in edition.description.split("\n") if line),
        d.Table([[d.Styled("strong", name), text] for name, text in fields.items() if text], columns="lw"),
        d.Banner("Not an ACI document", _NOTICE, "open"),
        d.Heading(2, "How to read this document", listed=False),
        d.Paragraph(_READING),
    ]


def _changes(against: Plan, changes: Changes) -> Iterator[d.Block]:
    yield d.Heading(2, f"Changes from {against.edition.name}", listed=False)
    yield d.Paragraph(
        f"A bar in the margin marks each provision that is new since edition {against.edition.name} (digest "
        f"{against.digest}), or whose rules or mandatory wording have changed. Editorial changes have no bar, and "
        "nor have changes to the ranges and defaults of facts, which waler diff lists."
    )
    marked: list[list[d.Inline]] = [[section_link(s)] for s, each in changes.items() if each.change != REMOVED]
    yield d.Paragraph([d.Styled("strong", "Marked: "), *(listed(marked) or ["none"]), "."])
    removed = [f"{section} — {each.title}" for section, each in changes.items() if each.change == REMOVED]
    yield d.Paragraph([d.Styled("strong", "Removed:"), "" if removed else " none."])
    if removed:
        yield d.Bullets(removed)


def _provision(plan: Plan, section: str, changes: Changes) -> list[d.Block]:
    blocks = list(provision_blocks(plan, section))
    return [d.Group(blocks, "changed")] if section in changes else blocks


def _chapters(plan: Plan, changes: Changes) -> Iterator[d.Block]:
    own = [section for section, provision in plan.provisions.items() if not provision.origin]
    titles = dict(plan.edition.headings)
    # A chapter with no title still needs a heading, or its sections would seem to belong to the one before.
    numbers = {section.partition(".")[0] for section in own}
    numbers |= {number for number in titles if any(covers(number, section) for section in own)}
    for number in sorted({*numbers, *own}, key=lambda each: (sort_key(each), each)):
        if number in own:
            yield from _provision(plan, number, changes)
        else:
            yield heading(number, titles.get(number, ""), chapters=bool(titles) or number not in titles)


def _annexes(plan: Plan, changes: Changes) -> Iterator[d.Block]:
    adopted = [provision for provision in plan.provisions.values() if provision.origin]
    annexes = {"Amendments": list(_amendments(plan))}
    for title, borrowed in (("Provisions borrowed from other editions", True), ("Adopted standards", False)):
        blocks = annexes[title] = []
        for work, provisions in groupby((each for each in adopted if each.borrowed == borrowed), key=work_of):
            blocks.append(d.Heading(2, work.strip()))
            blocks += [block for each in provisions for block in _provision(plan, each.section, changes)]
    for letter, title in zip("ABC", (title for title, blocks in annexes.items() if blocks), strict=False):
        yield from (d.PageBreak(), d.Heading(1, f"Annex {letter} — {title}"), *annexes[title])


def _amendments(plan: Plan) -> Iterator[d.Block]:
    prose = prose_of(plan)
    for amendment in plan.amendments.values():
        sections: list[list[d.Inline]] = [
            [section_link(section) if section in plan.provisions else f"{section} (repealed)"]
            for section in amendment.sections
        ]
        # An amendment that came with borrowed provisions cites them by their own numbers.
        present = [plan.provisions[section] for section in amendment.sections if section in plan.provisions]
        work = work_of(present[0]) if present and all(each.borrowed for each in present) else ""
        left: list[d.Block] = [d.Heading(3, f"{amendment.id} — {amendment.title}", amendment_link(amendment.id).anchor)]
        left += [d.Paragraph(["Changes ", *listed(sections), "."], "small")] if sections else []
        right = [d.Heading(3, "Evidence"), *prose.paragraphs(amendment.evidence, work)] if amendment.evidence else []
        yield d.Columns([*left, *prose.paragraphs(amendment.reason, work)], right)
