"""A provision as it is shown and published."""

from collections.abc import Iterator

from waler.base.errors import Fault
from waler.language import tree as t
from waler.language.compile.declarations import check_of_whole
from waler.language.compile.names import AlreadyReported
from waler.language.compile.placed import Placed
from waler.language.compile.scope import Scope
from waler.language.model import items as m
from waler.language.plan import types as p
from waler.language.plan.walk import Piece, leaves, references_in


def printed_provision(
    placed: Placed,
    scope: Scope,
    conditions: tuple[p.Condition, ...],
    rules: list[p.Rule],
    printed: list[p.Rule],
    notes: list[p.Note],
) -> p.Provision:
    provision, names = placed.provision, scope.names
    items = provision.items
    notation = []
    with names.collecting(scope.section):
        _must_be_whole(provision, names.table.broken)
    for word in (word for item in items if isinstance(item, m.Notation) for word in item.names):
        with names.collecting(scope.section):
            notation.append(scope.find(word.text, word.span).name)
    pieces: list[Piece] = [*rules, *(note.test for note in notes), *(condition.test for condition in conditions)]
    commentary = provision.prose("commentary")
    return p.Provision(
        section=placed.section,
        number=provision.number,
        title=provision.title,
        kind=provision.kind,
        origin=placed.origin,
        borrowed=placed.borrowed,
        source=provision.text("source") or placed.source,
        text=_prose(provision.prose("text") or m.Prose(role="text", text="", span=provision.span)),
        commentary=_prose(commentary) if commentary else None,
        committee=tuple(_prose(item) for item in items if isinstance(item, m.Prose) and item.role == "committee"),
        terms=tuple((item.term, item.meaning) for item in items if isinstance(item, m.GlossaryEntry)),
        notation=tuple(notation),
        conditions=conditions,
        rules=tuple(printed),
        methods=tuple(_method(item) for item in items if isinstance(item, m.Method)),
        defines=tuple(dict.fromkeys(rule.target for rule in rules)),
        uses=tuple(dict.fromkeys(name for piece in pieces for name in _used(piece))),
        waivers=tuple(
            p.Waiver(item.code, names.clashes.name(item.subject, item.span), item.reason, item.span)
            for item in items
            if isinstance(item, m.Waive)
        ),
        amendments=placed.amendments,
        span=provision.span,
        whole_check=check_of_whole(provision, placed.section),
    )


def _must_be_whole(provision: m.Provision, broken: set[str]) -> None:
    if provision.span.file in broken:
        raise AlreadyReported
    if not provision.text("text").strip():
        raise Fault("incomplete", 'A provision needs its wording. Add: text """...""".', provision.span)
    computes = any(isinstance(item, m.Ruling | m.Method | m.Note | m.Expects) for item in provision.items)
    if provision.kind == "computed" and not computes:
        message = "This provision is 'computed' but has no equation, table, check or note. Add one, or change its kind."
        raise Fault("incomplete", message, provision.span)


def _prose(prose: m.Prose) -> p.Prose:
    return p.Prose(prose.text, prose.span, prose.amendment)


def _method(method: m.Method) -> tuple[str, t.Term]:
    """Its parameters have no dimensions until it is called, so its formula is printed as it was parsed."""
    return f"{method.name.text}({', '.join(word.text for word in method.parameters)})", method.formula


def _used(piece: Piece) -> Iterator[str]:
    if isinstance(piece, p.Rule) and isinstance(piece.body, p.Worst):
        yield from (name for name, _ in piece.body.facts)
    for leaf in leaves(piece):
        if isinstance(leaf, t.IsGiven):
            yield leaf.fact
        elif not isinstance(leaf, t.Compare):  # its sides are leaves too
            yield from (name.name for name in references_in(leaf))
