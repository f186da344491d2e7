"""One provision beside its commentary, with its wide tables and working rules below both."""

from collections.abc import Sequence
from itertools import groupby

from waler.base.text import join_words
from waler.documents.publish import tables
from waler.documents.publish.prose import amendment_link, listed, prose_of, work_of
from waler.documents.publish.rules import only_if, statement_blocks
from waler.documents.publish.statements import Statement, statements
from waler.documents.publish.wording import Wording, in_sentence, spoken
from waler.documents.render import document as d
from waler.documents.render import maths
from waler.evaluate.reference.rules import is_working
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.printing import PLACEHOLDER


def provision_blocks(plan: Plan, section: str) -> Sequence[d.Block]:
    """`section` is a key of `plan.provisions`. Its heading has the anchor 'Section ' + `section`."""
    provision = plan.provisions[section]
    return _Provision(plan, provision).blocks()


def heading(number: str, title: str, *, chapters: bool) -> d.Heading:
    level = min(number.count(".") + 1, 3)
    text = f"Chapter {number} — {title}" if level == 1 and chapters else f"{number} — {title}"
    return d.Heading(level, text.removesuffix(" — "), f"Section {number}")


class _Provision:
    def __init__(self, plan: Plan, provision: p.Provision) -> None:
        self.plan, self.provision = plan, provision
        self.prose, self.work = prose_of(plan), work_of(provision)
        self.statements = statements(plan, provision)
        self.wording = Wording(plan, provision, [rule for each in self.statements for rule in each.rules])

    def blocks(self) -> list[d.Block]:
        provision = self.provision
        title = heading(provision.section, provision.title, chapters=bool(self.plan.edition.headings))
        if provision.origin:
            title = d.Heading(3, f"{provision.section} — {provision.title}", title.anchor)
        left = [*self.prose.paragraphs(provision.text.text, self.work), *self._scope(), *self._glossary()]
        left += self._methods()
        left += self.wording.where("\n")
        numbered = [each for each in self.statements if each.rules[0].label]
        checks = [each for each in self.statements if self._gives(each).kind == "check"]
        tabled = [each for each in numbered if tables.is_table(each.rules[0])]
        for statement in (each for each in numbered if each not in tabled):
            left += [*self._told([statement]), *self.wording.where("\n")]
        left += [*self._told(checks), *self.wording.where("\n")]
        wide = [*self._told(tabled), *self.wording.where("; ")]
        # The tables stay together, so that they keep the order of their numbers.
        if not any(isinstance(block, d.Table) and tables.is_wide(block) for block in d.all_blocks(wide)):
            left, wide = left + wide, []
        working = self._working([each for each in self.statements if each not in (*numbered, *checks)])
        right = self._commentary(max(title.level, 2))
        if title.level == 1:
            return [title, d.Columns(left, right), *wide, *working]
        return [d.Columns([title, *left], right), *wide, *working]

    def _gives(self, statement: Statement) -> p.Quantity:
        return self.plan.quantity(statement.rules[0].target)

    def _told(self, some: list[Statement]) -> list[d.Block]:
        blocks: list[d.Block] = []
        for index, (parts, run) in enumerate(groupby(some, key=lambda each: each.parts)):
            first, *others = together = list(run)
            above = list(self.provision.conditions)
            own = [each for each in first.rules[0].conditions if each not in above] if parts and others else []
            shared = [each for each in own if all(each in other.rules[0].conditions for other in others)]
            title = [d.Styled("emphasis", f"{_serves(parts)} "), *only_if(shared, self.wording)]
            told = [block for each in together for block in statement_blocks(each, above + shared, self.wording)]
            blocks += _under(title, told) if parts or index else told
        return blocks

    def _scope(self) -> list[d.Block]:
        provision = self.provision
        conditions = [self._condition(each) for each in provision.conditions]
        blocks: list[d.Block] = []
        if len(conditions) == 1:
            blocks.append(d.Paragraph(["Applies if ", *conditions[0], "."], "small"))
        elif conditions:
            blocks.append(d.Paragraph(listed([["Applies if:"], *conditions], "\n– "), "small"))
        if provision.kind == "reserved":
            effect = " A job that it applies to is left undetermined." if conditions else ""
            blocks.append(
                d.Paragraph(d.Styled("muted", f"Reserved: the specification is silent here.{effect}"), "small")
            )
        if provision.kind == "attested" and provision.whole_check:
            blocks.append(d.Paragraph(d.Styled("muted", "No formula decides this; the job attests it."), "small"))
        return blocks

    def _condition(self, condition: p.Condition) -> list[d.Inline]:
        test = self.wording.condition(condition.test)
        if not condition.named:
            return test
        if isinstance(condition.test, t.IsDescribed | t.Flag):  # the test would only say the name again
            return [condition.label]
        exact = (d.Styled("muted", each) if isinstance(each, str) else each for each in (" (", *test, ")"))
        return [condition.label, *exact]

    def _glossary(self) -> list[d.Block]:
        terms = sorted(self.provision.terms, key=lambda each: each[0].casefold())
        blocks: list[d.Block] = [
            d.Paragraph([d.Styled("strong", term), " — ", *self.wording.linked(meaning)]) for term, meaning in terms
        ]
        quantities = [self.plan.quantity(name) for name in self.provision.notation if self.wording.is_name(name)]
        quantities.sort(key=lambda each: (each.symbol.partition("_")[0] in maths.GREEK, each.symbol.casefold()))
        rows: list[list[d.Line]] = [
            [d.Maths(maths.symbol(each.symbol)) if each.symbol else "", each.label, maths.unit_text(each.unit)]
            for each in quantities
        ]
        return blocks + [d.Table(rows, ("Symbol", "Meaning", "Unit"), "lwl")] * bool(rows)

    def _methods(self) -> list[d.Block]:
        blocks: list[d.Block] = []
        for call, term in self.provision.methods:
            name, _, parameters = call.rstrip(")").partition("(")
            inner = maths.joined(",", map(maths.symbol, parameters.split(", ")))
            head = maths.Node("call", spoken(name), (inner,))
            blocks.append(d.Equation(maths.joined("=", [head, self.wording.formula(term)])))
        return blocks

    def _working(self, unnumbered: list[Statement]) -> list[d.Block]:
        folded = [each for each in unnumbered if is_working(self.plan, each.rules)]
        flags = [each for each in unnumbered if self._gives(each).type == "flag" and each not in folded]
        values = [each for each in unnumbered if each not in (*flags, *folded)]
        blocks = _under(d.Styled("strong", f"Working rules of {self.provision.section}"), self._told(values))
        for title, more in (("Yes-or-no values", self._told(flags)), ("Warnings", self._warnings())):
            blocks += _under(d.Styled("strong", title), more)
        blocks += self.wording.where("; ", besides=(rule.target for each in values for rule in each.rules))
        if inner := self._told(folded):
            inner += self.wording.where("; ", besides=(rule.target for each in values + folded for rule in each.rules))
            blocks.append(d.Fold(f"Working values of {self.provision.section}", inner))
        return [d.Group(blocks, "quiet")] if blocks else []

    def _warnings(self) -> list[d.Block]:
        notes = self.plan.notes.get(self.provision.section, ())
        inherited = [each.test for each in self.provision.conditions]
        inherited += [part for test in inherited if isinstance(test, t.AllOf) for part in test.parts]
        blocks: list[d.Block] = []
        for span in dict.fromkeys(note.span for note in notes):
            same = [note for note in notes if note.span == span and note.test != t.NO]
            for note in same[:1]:
                text = PLACEHOLDER.sub(lambda found: f"[{in_sentence(self.wording.label(found[1]))}]", note.wording)
                tests = note.test.parts if isinstance(note.test, t.AllOf) else (note.test,)
                own = tuple(test for test in tests if test not in inherited and test != t.YES)
                when = self.wording.condition(t.AllOf(own) if own[1:] else own[0]) if own else []
                line = [*(["If ", *when, ": "] if when else []), "“", *self.wording.linked(text), "”"]
                parts = tuple(each.part for each in same if each.part)
                blocks.append(d.Paragraph([*line, *[f" {_serves(parts)}"] * bool(parts[1:])]))
        return blocks

    def _commentary(self, level: int) -> list[d.Block]:
        provision = self.provision
        blocks = self.prose.paragraphs(provision.commentary.text, self.work) if provision.commentary else []
        for note in provision.committee:
            blocks += self.prose.paragraphs(f"Committee note: {note.text}", self.work, "italic")
        if provision.amendments:
            links = listed([[amendment_link(id_)] for id_ in provision.amendments])
            blocks.append(d.Paragraph(["Amended by ", *links, "."], "small"))
        if provision.source not in ("", self.plan.edition.source):
            blocks.append(d.Paragraph(d.Styled("muted", f"Source: {provision.source}"), "small"))
        if not blocks:
            return []
        number = f"{self.work}R{provision.number}"
        if provision.origin or "." in provision.number:
            return [d.Heading(3 if provision.origin else level, f"{number} — {provision.title}", listed=False), *blocks]
        return [d.Heading(3, number, listed=False), *blocks]


def _under(title: d.Line, blocks: list[d.Block]) -> list[d.Block]:
    """Keeps a title on the page of what follows it, unless that is a long table."""
    if blocks and isinstance(blocks[0], d.Table):
        return [d.Paragraph(title), *blocks]
    return [d.Group([d.Paragraph(title), blocks[0]]), *blocks[1:]] if blocks else []


def _serves(parts: tuple[str, ...]) -> str:
    if not parts:
        return "In general:"
    first, *others = map(spoken, parts)
    return f"Written for the {first}; it serves the {join_words(others)} too." if others else f"For the {first}."
