"""Builds each kind of statement from its parse tree."""

from dataclasses import dataclass
from typing import Any, Literal

from lark import v_args

from waler.base.errors import Fault
from waler.base.text import join_words
from waler.base.units import SYSTEMS
from waler.language.model import items as m
from waler.language.model.expressions import ExpressionBuilder, Words, as_term, as_test, ends_of_range
from waler.language.model.items import Word
from waler.language.tree import Test, Written

LANGUAGE = 1
KINDS = ("computed", "attested", "statement", "reserved")

_EXTREMES: dict[str, Literal["greatest", "least", "total"]] = {
    "greatest": "greatest",
    "least": "least",
    "total": "total",
}
Fields = dict[str, Any]


@dataclass(frozen=True, kw_only=True)
class Language(m.Item):
    version: str


@dataclass(frozen=True, kw_only=True)
class End(m.Item):
    pass


@dataclass(frozen=True, kw_only=True)
class TableHead(m.Item):
    """A table before its rows are read."""

    fields: Fields
    gives: Word | None


def _text(word: Word | None) -> str:
    return word.text if word else ""


def _test(written: Written | None) -> Test | None:
    return None if written is None else as_test(written)


@v_args(inline=True)
class StatementBuilder(ExpressionBuilder):
    def option(self, *children: Any) -> tuple[Any, ...]:
        return children

    binding = branches = preset = also_gives = option

    def table_word(self, word: Word) -> Word:
        return word

    note_word = alert_word = table_word

    def language(self, version: Word) -> Language:
        return Language(version=version.text, span=version.span)

    def package(self, kind: Word, name: Word, title: Word) -> m.FolderHead:
        return m.FolderHead(kind=kind.text, name=name, title=title.text, span=self.span)

    def extends(self, package: Word) -> m.Extends:
        return m.Extends(package=package, span=self.span)

    def adopts(self, package: Word, sections: Words | None, excepted: Words | None) -> m.Adopts:
        return m.Adopts(package=package, sections=sections or (), excepted=excepted or (), span=self.span)

    def cited(self, citation: Word) -> m.Prose:
        return m.Prose(role="cited", text=citation.text, span=self.span)

    def units(self, system: Word) -> m.Prose:
        if system.text not in SYSTEMS:
            raise Fault("syntax", f"Units are {join_words(SYSTEMS, 'or')}.", system.span)
        return m.Prose(role="units", text=system.text, span=self.span)

    def titled(self, number: Word, title: Word) -> m.Heading:
        return m.Heading(number=number.text, title=title.text, span=self.span)

    def prose(self, role: Word, text: Word) -> m.Prose:
        return m.Prose(role=role.text, text=text.text, span=text.span)

    def fact(self, name: Word, label: Word, type_: m.Type, reported: Word | None, *clauses: Fields) -> m.Fact:
        fields = {key: value for clause in clauses for key, value in clause.items()}
        if len(fields) < len(clauses):
            raise Fault("duplicate", "A fact has one range, one default and one meaning.", name.span)
        return m.Fact(name=name, label=label.text, type=type_, reported=bool(reported), span=self.span, **fields)

    def range(self, low: Written, high: Written) -> Fields:
        return {"range": ends_of_range(low, high)}

    def default(self, result: Written) -> Fields:
        return {"default": result}

    def means(self, text: Word) -> Fields:
        return {"means": text.text}

    def rising(self) -> Fields:
        return {"rising": True}

    def spellings(self, names: Words, *clauses: Fields) -> m.Spellings:
        return m.Spellings(names=names, span=self.span, **self.modifiers(*clauses))

    def headed(self, headers: Words) -> Fields:
        return {"headers": headers}

    def rewrite(self, patterns: Words, meaning: Word, *others: tuple[Word, Word]) -> Fields:
        return {"rewrites": (m.Rewrite(patterns=patterns, meaning=meaning, others=others, span=meaning.span),)}

    def unclear(self, spellings: Words, reason: Word) -> Fields:
        return {"unclear": tuple((spelling, reason) for spelling in spellings)}

    def strip(self, digits: Word, unit: Word) -> Fields:
        return {"strip": self.number(digits, unit)}

    def opposites(self) -> Fields:
        return {"opposites": True}

    def advice(self, text: Word) -> Fields:
        return {"advice": text.text}

    def must_check(self, names: Words, condition: Written | None) -> m.MustCheck:
        return m.MustCheck(names=names, condition=_test(condition), span=self.span)

    def number_type(self, symbol: Word | None, unit: Word | None) -> m.Type:
        return m.Type(kind="number", symbol=_text(symbol), unit=unit, span=self.span)

    def whole_type(self, symbol: Word | None) -> m.Type:
        return m.Type(kind="whole", symbol=_text(symbol), span=self.span)

    def list_type(self, symbol: Word | None, item_word: Word | None, unit: Word | None) -> m.Type:
        return m.Type(kind="list", symbol=_text(symbol), unit=unit, item_word=_text(item_word), span=self.span)

    def record_type(self, symbol: Word | None, unit: Word | None) -> m.Type:
        return m.Type(kind="record", symbol=_text(symbol), unit=unit, span=self.span)

    def flag_type(self) -> m.Type:
        return m.Type(kind="flag", span=self.span)

    def choice_type(self, *options: Words) -> m.Type:
        return m.Type(kind="choice", options=options, span=self.span)

    def text_type(self) -> m.Type:
        return m.Type(kind="text", span=self.span)

    def parts(self, name: Word, members: Words) -> m.Parts:
        return m.Parts(name=name, members=members, span=self.span)

    def cases(self, name: Word, label: Word, first: Word | None, cases: Words) -> m.Cases:
        if first and not (first.text.isdecimal() and len(first.text) < 10):
            raise Fault("syntax", "Cases are counted from a whole number, such as 0 or 1.", first.span)
        number = int(first.text) if first else None
        type_ = self.choice_type(*((case,) for case in cases))
        return m.Cases(name=name, label=label.text, type=type_, first=number, span=self.span)

    def template(self, name: Word, title: Word, *rest: Any) -> m.Template:
        *presets, asks, offers, only = rest
        sets = tuple((fact, value.text) for fact, value in presets)
        lists: Fields = {"asks": asks or (), "offers": offers or (), "only": only or ()}
        return m.Template(name=name, title=title.text, sets=sets, span=self.span, **lists)

    def loop(self, parameters: Words, *members: Words) -> m.Loop:
        if len({word.text for word in parameters}) < len(parameters):
            raise Fault("duplicate", "Two names after 'for each' are the same. Rename one.", parameters[-1].span)
        for member in members:
            if len(member) != len(parameters):
                message = f"Give {len(parameters)} name(s) here, one for each name after 'for each'."
                raise Fault("syntax", message, member[0].span)
        return m.Loop(parameters=tuple(word.text for word in parameters), members=members, span=self.span)

    def end(self, _: Word) -> End:
        return End(span=self.span)

    def provision(self, number: Word, title: Word, kind: Word) -> m.Provision:
        return m.Provision(number=number.text, title=title.text, kind=_kind(kind), span=self.span)

    def applies(self, name: Word | None, condition: Written) -> m.Applies:
        return m.Applies(name=_text(name), condition=as_test(condition), span=self.span)

    def let(self, symbol: Word, name: Word, unit: Word | None) -> m.Let:
        return m.Let(symbol=symbol, name=name, unit=unit, span=self.span)

    def value(
        self, name: Word, label: Word, type_: m.Type, mark: Word | None, definition: Fields | None
    ) -> tuple[m.Item, ...]:
        reported, working = _text(mark) == "reported", _text(mark) == "working"
        value = m.Value(name=name, label=label.text, type=type_, reported=reported, working=working, span=self.span)
        return (value, self.equation(None, name, definition)) if definition else (value,)

    def equation(self, number: Word | None, target: Word, definition: Fields) -> m.Equation:
        return m.Equation(label=f"Eq. {number.text}" if number else "", target=target, span=self.span, **definition)

    def table(self, word: Word, number: Word | None, title: Word, policy: Fields | None, *clauses: Fields) -> TableHead:
        label = f"{word.text.capitalize()} {number.text}" if number else ""
        fields = {
            "label": label,
            "title": title.text,
            "policy": "one",
            **(policy or {}),
            **clauses[0],
            **clauses[1],
        }
        return TableHead(gives=fields.pop("gives", None), fields=fields, span=self.span)

    def first_match(self) -> Fields:
        return {"policy": "first"}

    def interpolated(self, gives: Word | None, across: Word | None) -> Fields:
        return {"policy": "interpolated", "gives": gives, "across": across}

    def method(self, name: Word, parameters: Words, formula: Written) -> m.Method:
        return m.Method(name=name, parameters=parameters, formula=as_term(formula), span=self.span)

    def definition(self, body: tuple[m.Branch, ...] | m.Extreme | m.Worst, limits: Fields, modifiers: Fields) -> Fields:
        for branch in body[:-1] if isinstance(body, tuple) else ():
            if branch.condition is None:
                raise Fault(
                    "syntax", "Only the last branch goes without 'when'. Add one, or move it last.", branch.span
                )
        return {"body": body, **limits, **modifiers}

    def branch(self, result: Written, condition: Written | None, otherwise: Word | None) -> m.Branch:
        if condition and otherwise:
            raise Fault("syntax", "Put ';' and a result before 'otherwise'.", otherwise.span)
        return m.Branch(result=result, condition=_test(condition), span=result.span)

    def extreme(self, word: Word, formula: Written, over: Words, where: Written | None) -> m.Extreme:
        return m.Extreme(
            op=_EXTREMES[word.text], formula=as_term(formula), over=over, where=_test(where), span=word.span
        )

    def worst(self, word: Word, subjects: Words, supposed: Written) -> m.Worst:
        return m.Worst(subjects=subjects, supposed=as_test(supposed), span=word.span)

    def limits(self, at_least: Written | None, at_most: Written | None) -> Fields:
        return {"at_least": at_least and as_term(at_least), "at_most": at_most and as_term(at_most)}

    def modifiers(self, *modifiers: Fields) -> Fields:
        merged: Fields = {}
        for modifier in modifiers:
            for key, value in modifier.items():
                merged[key] = merged.get(key, ()) + value if isinstance(value, tuple) else value
        return merged

    def only_when(self, condition: Written) -> Fields:
        return {"only_when": (as_test(condition),)}

    def overrides(self, sections: Words) -> Fields:
        return {"overrides": sections}

    def unless_given(self) -> Fields:
        return {"unless_given": True}

    def check(
        self, name: Word, title: Word, unit: Word | None, demand: Written, capacity: Written, modifiers: Fields
    ) -> m.Check:
        return self.attest(
            name, title, {"unit": unit, "demand": as_term(demand), "capacity": as_term(capacity), **modifiers}
        )

    def requirement(
        self, name: Word, title: Word, require: Written, _: Word | None, failure: Word | None, modifiers: Fields
    ) -> m.Check:
        return self.attest(name, title, {"require": as_test(require), "failure": _text(failure), **modifiers})

    def conflict(self, name: Word, title: Word, condition: Written, reason: Word) -> m.Conflict:
        if not reason.text.strip():
            raise Fault("syntax", "A conflict needs its reason. Say what is at odds, and how to mend it.", reason.span)
        return m.Conflict(
            name=name, title=title.text, only_when=(as_test(condition),), failure=reason.text, span=self.span
        )

    def attest(self, name: Word, title: Word, fields: Fields) -> m.Check:
        if fields.get("unless_given"):
            raise Fault("syntax", "No job can give the result of a check. Drop 'unless given'.", name.span)
        return m.Check(name=name, title=title.text, span=self.span, **fields)

    def note(self, word: Word, text: Word, condition: Written | None) -> m.Note:
        return m.Note(text=text, condition=_test(condition), kind=word.text, span=self.span)

    def alert(self, word: Word, label: Word, text: Word, condition: Written | None) -> m.Note:
        for each in (label, text):
            if not each.text.strip():
                raise Fault("syntax", f"This is blank. Give the {word.text} a label and a text.", each.span)
        return m.Note(text=text, condition=_test(condition), kind=word.text, label=label.text, span=self.span)

    def expects(self, part: Word, condition: Written | None) -> m.Expects:
        return m.Expects(part=part, condition=_test(condition), span=self.span)

    def term(self, term: Word, meaning: Word) -> m.GlossaryEntry:
        return m.GlossaryEntry(term=term.text, meaning=meaning.text, span=self.span)

    def notation(self, names: Words) -> m.Notation:
        return m.Notation(names=names, span=self.span)

    def waive(self, code: Word, subject: Word | None, reason: Word) -> m.Waive:
        if not reason.text.strip():
            raise Fault("syntax", "A waiver needs its reason. Say why the finding is acceptable.", reason.span)
        return m.Waive(code=code.text, subject=_text(subject), reason=reason.text, span=self.span)

    def amendment(self, id_: Word, title: Word) -> m.Amendment:
        return m.Amendment(id=id_.text, title=title.text, span=self.span)

    def amends(self, section: Word, title: Word | None, kind: Word | None) -> m.Amends:
        return m.Amends(section=section, title=_text(title), kind=_kind(kind) if kind else "", span=self.span)

    def repeals(self, sections: Words) -> m.Repeals:
        return m.Repeals(sections=sections, span=self.span)

    def remove(self, _: Word, *words: Word) -> m.Remove:
        if len(words) == 1:
            return m.Remove(kind="name", text=words[0].text, span=self.span)
        what, which = (word.text for word in words)
        if what in ("condition", "note"):
            return m.Remove(kind="note" if what == "note" else "condition", text=which, span=self.span)
        label = f"{'Eq.' if what == 'equation' else what.capitalize()} {which}"
        return m.Remove(kind="label", text=label, span=self.span)


def _kind(word: Word) -> str:
    if word.text not in KINDS:
        raise Fault("syntax", f"A provision is {join_words(KINDS, 'or')}.", word.span)
    return word.text
