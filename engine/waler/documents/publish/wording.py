"""Formulas in symbols and conditions in plain words, within one provision."""

import re
from collections.abc import Iterable

from waler.base.text import join_words
from waler.documents.publish.prose import listed, prose_of, work_of
from waler.documents.render import document as d
from waler.documents.render import maths
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import leaves, name_of
from waler.language.terms import terms_in

_NAME = re.compile(r"\b[A-Za-z]\w*(?:\.[A-Za-z]\w*)+")
_VERBS = {
    "flag": ("holds", "does not hold"),
    "given": ("is given", "is not given"),
    "applies": ("applies", "does not apply"),
}


def in_sentence(label: str) -> str:
    return label[0].lower() + label[1:] if re.match(r"(?!\w+\.? \d)[A-Z][a-z ]", label) else label


def spoken(name: str) -> str:
    return name.replace("_", " ")


class Wording:
    """Remembers the symbols that it has written, so that `where` can explain each once."""

    def __init__(self, plan: Plan, provision: p.Provision, rules: list[p.Rule]) -> None:
        self.plan = plan
        self.work = work_of(provision)
        self._written: dict[str, t.Term] = {}
        self._explained: set[tuple[str, str]] = set()
        roots = [leaf.term for rule in rules for leaf in leaves(rule) if isinstance(leaf, t.Formula)]
        terms = [term for root in roots for term in terms_in(root) if term.op in ("name", "plain")]
        self._own = {term.name: term.text for term in reversed(terms) if term.op == "name"}
        self._equations = {rule.target: rule.label for rule in rules if rule.label.startswith("Eq.")}
        self._bearers: dict[str, list[str]] = {}
        for term in (*(self.term_for(rule.target) for rule in rules), *terms):
            self._symbol(term)

    def is_name(self, name: str) -> bool:
        return self.plan.keys_of(name_of(name))[0] in self.plan.steps

    def label(self, name: str) -> str:
        case = name.partition("[")[2].rstrip("]")
        label = self.plan.quantity(name_of(name)).label if self.is_name(name) else spoken(name_of(name))
        return f"{label} ({case})" if case else label

    def linked(self, text: str) -> list[d.Inline]:
        return prose_of(self.plan).linked(text, self.work)

    def term_for(self, name: str) -> t.Term:
        return t.Term("name", name=name, text=self._own.get(name) or self.plan.quantity(name).symbol or name)

    def has_symbol(self, term: t.Term) -> bool:
        return term.text != name_of(term.name) or term.text == self.plan.quantity(term.text).symbol

    def _symbol(self, term: t.Term) -> str:
        """Two names from different provisions may share a symbol; the later takes a subscript."""
        name, _, case = term.name.rstrip("]").partition("[")
        bearers = self._bearers.setdefault(term.text, [])
        if name not in bearers:
            bearers.append(name)
        part, place = name.partition(".")[0], bearers.index(name)
        shared = any(other.partition(".")[0] == part for other in bearers[:place])
        marks = [str(place + 1) if shared else spoken(part)] * bool(place) + [case] * bool(case)
        return "_".join([term.text.rstrip("'"), *marks]) + "'" * term.text.endswith("'")

    def leaf(self, term: t.Term) -> maths.Node:
        if not self.is_name(term.name):
            return maths.words(spoken(term.text)) if "." in term.text else maths.symbol(term.text)
        if not self.has_symbol(term):
            return maths.words(in_sentence(self.label(term.name)))
        symbol = self._symbol(term)
        if term.op == "plain" or symbol not in self._written:
            self._written[symbol] = term
        return maths.symbol(symbol)

    def labelled(self, term: t.Term) -> maths.Node:
        """A symbol that stands beside its label, and so needs no place in a `where` list."""
        return maths.symbol(self._symbol(term))

    def subject(self, name: str) -> maths.Node:
        return self.leaf(self.term_for(name))

    def formula(self, term: t.Term) -> maths.Node:
        return maths.formula(self._lettered(term), self.leaf, times=".")

    def _lettered(self, term: t.Term) -> t.Term:
        """A method's formula is kept as typed, and so holds names where the others hold symbols."""
        if term.op == "name" and term.text == term.name and self.is_name(term.name):
            return self.term_for(term.name)
        return term._replace(args=tuple(map(self._lettered, term.args)))

    def result(self, result: t.Result) -> list[d.Inline]:
        if isinstance(result, t.Test):
            return [result.op] if result.op in ("yes", "no") else ["yes if ", *self.condition(result)]
        if not isinstance(result, t.Formula):
            return [spoken(result.text)] if isinstance(result, t.Choice) else self._refusal(result.reason)
        if result.term.op == "name" and (label := self._equations.get(result.term.name)):
            return [d.Link(label, self.work + label)]
        if result.term.op == "number" and result.term.text != "pi":
            return [quantity_text(result.term)]
        return listed([[d.Maths(term)] for term in maths.terms(self.formula(result.term))], " ")

    def _refusal(self, reason: str) -> list[d.Inline]:
        """A reason is written for someone who is editing a job, and so may hold the names of facts."""
        plain = _NAME.sub(lambda name: in_sentence(self.label(name[0])) if self.is_name(name[0]) else name[0], reason)
        return self.linked(f"undetermined: {plain}")

    def condition(self, test: t.Test, *, negated: bool = False) -> list[d.Inline]:
        op = test.op
        if op == "not":
            return self.condition(test.parts[0], negated=not negated)
        if op in ("and", "or"):
            parts = [self._bracketed(part) for part in test.parts]
            line = listed(parts, f" {op} ")
            return ["it is not so that (", *line, ")"] if negated else line
        if test.sides:
            sign = maths.OPPOSITE[op] if negated else op
            return listed([self._side(side) for side in test.sides], f" {maths.SIGNS.get(sign, sign)} ")
        verb = "is not" if negated else "is"
        if op == "described":
            return [f"the job {'does not describe' if negated else 'describes'} the {spoken(test.name)}"]
        if op == "is":
            choices = join_words((f"“{spoken(choice)}”" for choice in test.choices), "nor" if negated else "or")
            verb = "is neither" if negated and len(test.choices) > 1 else verb
            return [f"{in_sentence(self.label(test.name))} {verb} {choices}"]
        if op in _VERBS:
            label = in_sentence(self.label(test.name))
            return [f"{f'“{label}”' if op == 'flag' else label} {_VERBS[op][negated]}"]
        return ["always" if (op == "yes") != negated else "never"]

    def _bracketed(self, test: t.Test) -> list[d.Inline]:
        line = self.condition(test)
        return ["(", *line, ")"] if len(test.parts) > 1 else line

    def _side(self, side: t.Formula) -> list[d.Inline]:
        if side.term.op == "name":
            return [in_sentence(self.label(side.term.name))]
        return self.result(side)

    def where(self, between: str, *, besides: Iterable[str] = ()) -> list[d.Block]:
        """The symbols written since the last such list, but for those of the names `besides`."""
        told = {self._symbol(self.term_for(name)) for name in besides}
        fresh = {s: term for s, term in self._written.items() if (s, term.op) not in self._explained}
        fresh = {symbol: term for symbol, term in fresh.items() if symbol not in told}
        self._explained |= {(symbol, term.op) for symbol, term in fresh.items()}
        lines: list[list[d.Inline]] = [
            [d.Maths(maths.symbol(symbol)), f" = {self._meaning(term)}"] for symbol, term in fresh.items()
        ]
        lead = "where\n" if between == "\n" else "where "
        return [d.Paragraph([lead, *listed(lines, between)], "small")] if lines else []

    def _meaning(self, term: t.Term) -> str:
        label = in_sentence(self.label(term.name))
        if term.op == "plain":
            return f"{label}, as a number of {maths.unit_text(term.unit)}"
        return with_unit(label, self.plan.quantity(name_of(term.name)).unit)


def with_unit(label: str, unit: str) -> str:
    return f"{label}, {'degrees' if unit == 'deg' else maths.unit_text(unit)}" if unit else label


def quantity_text(term: t.Term) -> str:
    space = "" if not term.unit or maths.is_close_unit(term.unit) else "\N{NO-BREAK SPACE}"
    return term.text.replace("_", "") + space + maths.unit_text(term.unit)
