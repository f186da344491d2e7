"""A provision as it is shown and published."""

from waler.base.errors import Fault
from waler.language.compile.scope import Scope
from waler.language.model import items as m
from waler.language.plan import types as p
from waler.language.plan.walk import Piece, name_of, names_in


def printed_provision(
    scope: Scope,
    conditions: tuple[p.Condition, ...],
    rules: list[p.Rule],
    printed: list[p.Rule],
    notes: list[p.Note],
) -> p.Provision:
    assert scope.placed
    placed, provision, names = scope.placed, scope.placed.provision, scope.names
    items = provision.items
    notation = []
    with names.collecting(scope.section):
        _must_be_whole(provision, names.broken)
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
        terms=tuple((item.term, item.meaning) for item in items if isinstance(item, m.Term)),
        notation=tuple(notation),
        conditions=conditions,
        rules=tuple(printed),
        methods=tuple(_method(item) for item in items if isinstance(item, m.Method)),
        defines=tuple(dict.fromkeys(rule.target for rule in rules)),
        uses=tuple(dict.fromkeys(name_of(key) for piece in pieces for key in names_in(piece, asked_if_given=True))),
        waivers=tuple(p.Waiver(i.code, i.subject, i.reason, i.span) for i in items if isinstance(i, m.Waive)),
        amendments=placed.amendments,
        span=provision.span,
    )


def _must_be_whole(provision: m.Provision, broken: set[str]) -> None:
    if provision.span.file in broken:
        return
    if not provision.text("text").strip():
        raise Fault("incomplete", 'A provision needs its wording. Add: text """...""".', provision.span)
    computes = any(isinstance(item, m.Ruling | m.Method | m.Note | m.Expects) for item in provision.items)
    if provision.kind == "computed" and not computes:
        message = "This provision is 'computed' but has no equation, table, check or note. Add one, or change its kind."
        raise Fault("incomplete", message, provision.span)


def _prose(prose: m.Prose) -> p.Prose:
    return p.Prose(prose.text, prose.span, prose.amendment)


def _method(method: m.Method) -> tuple[str, p.Term]:
    return f"{method.name.text}({', '.join(word.text for word in method.parameters)})", _as_written(method.formula)


def _as_written(expr: m.Expr) -> p.Term:
    """A method's parameters have no dimensions until it is called, so its formula is printed unchecked."""
    args, unit = tuple(map(_as_written, expr.args)), expr.unit.text if expr.unit else ""
    op = "unit" if expr.op == "group" and unit else "name" if expr.op == "equation" else expr.op
    return p.Term(op, args, name=expr.text, text=expr.text, unit=unit)
