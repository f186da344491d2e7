"""Builds each kind of statement from its parse tree."""

from typing import Any

from waler.base.errors import Fault
from waler.base.text import join_words
from waler.base.units import SYSTEMS
from waler.language.model import items as m
from waler.language.model.expressions import ExpressionBuilder
from waler.language.model.items import Expr, Word

LANGUAGE = 1
KINDS = ("computed", "attested", "statement", "reserved")

Words = tuple[Word, ...]
Fields = dict[str, Any]


class Language(m.Item):
    version: str


class End(m.Item):
    pass


class TableHead(m.Item):
    """A table before its rows are read."""

    fields: Fields
    gives: Word | None


def _text(word: Word | None) -> str:
    return word.text if word else ""


class StatementBuilder(ExpressionBuilder):
    on_option = on_binding = on_branches = on_preset = on_also_gives = ExpressionBuilder._gather
    on_table_word = on_extreme_word = on_note_word = ExpressionBuilder._only

    def on_language(self, version: Word) -> Language:
        return Language(version=version.text, span=version.span)

    def on_package(self, kind: Word, name: Word, title: Word) -> m.Package:
        return m.Package(kind=kind.text, name=name, title=title.text, span=self.span)

    def on_extends(self, package: Word) -> m.Extends:
        return m.Extends(package=package, span=self.span)

    def on_adopts(self, package: Word, sections: Words | None, excepted: Words | None) -> m.Adopts:
        return m.Adopts(package=package, sections=sections or (), excepted=excepted or (), span=self.span)

    def on_cited(self, citation: Word) -> m.Prose:
        return m.Prose(role="cited", text=citation.text, span=self.span)

    def on_units(self, system: Word) -> m.Prose:
        if system.text not in SYSTEMS:
            raise Fault("syntax", f"Units are {join_words(SYSTEMS, 'or')}.", system.span)
        return m.Prose(role="units", text=system.text, span=self.span)

    def on_titled(self, number: Word, title: Word) -> m.Heading:
        return m.Heading(number=number.text, title=title.text, span=self.span)

    def on_prose(self, role: Word, text: Word) -> m.Prose:
        return m.Prose(role=role.text, text=text.text, span=text.span)

    def on_fact(self, name: Word, label: Word, type_: m.Type, reported: Word | None, *clauses: Fields) -> m.Fact:
        fields = {key: value for clause in clauses for key, value in clause.items()}
        if len(fields) < len(clauses):
            raise Fault("duplicate", "A fact has one range, one default and one meaning.", name.span)
        return m.Fact(name=name, label=label.text, type=type_, reported=bool(reported), span=self.span, **fields)

    def on_range(self, low: Expr, high: Expr) -> Fields:
        return {"range": tuple(bound for _, bound in self.on_match_between(low, high).bounds)}

    def on_default(self, result: Expr) -> Fields:
        return {"default": result}

    def on_means(self, text: Word) -> Fields:
        return {"means": text.text}

    def on_spellings(self, names: Words, *clauses: Fields) -> m.Spellings:
        return m.Spellings(names=names, span=self.span, **self.on_modifiers(*clauses))

    def on_headed(self, headers: Words) -> Fields:
        return {"headers": headers}

    def on_rewrite(self, patterns: Words, meaning: Word, *others: tuple[Word, Word]) -> Fields:
        return {"rewrites": (m.Rewrite(patterns=patterns, meaning=meaning, others=others, span=meaning.span),)}

    def on_unclear(self, spellings: Words, reason: Word) -> Fields:
        return {"unclear": tuple((spelling, reason) for spelling in spellings)}

    def on_strip(self, digits: Word, unit: Word) -> Fields:
        return {"strip": self.on_number(digits, unit)}

    def on_opposites(self) -> Fields:
        return {"opposites": True}

    def on_advice(self, text: Word) -> Fields:
        return {"advice": text.text}

    def on_must_check(self, names: Words, condition: Expr | None) -> m.MustCheck:
        return m.MustCheck(names=names, condition=condition, span=self.span)

    def on_number_type(self, symbol: Word | None, unit: Word | None) -> m.Type:
        return m.Type(kind="number", symbol=_text(symbol), unit=unit, span=self.span)

    def on_whole_type(self, symbol: Word | None) -> m.Type:
        return m.Type(kind="whole", symbol=_text(symbol), span=self.span)

    def on_flag_type(self) -> m.Type:
        return m.Type(kind="flag", span=self.span)

    def on_choice_type(self, *options: Words) -> m.Type:
        return m.Type(kind="choice", options=options, span=self.span)

    def on_text_type(self) -> m.Type:
        return m.Type(kind="text", span=self.span)

    def on_parts(self, name: Word, members: Words) -> m.Parts:
        return m.Parts(name=name, members=members, span=self.span)

    def on_cases(self, name: Word, label: Word, cases: Words) -> m.Cases:
        type_ = self.on_choice_type(*((case,) for case in cases))
        return m.Cases(name=name, label=label.text, type=type_, span=self.span)

    def on_template(self, name: Word, title: Word, *rest: Any) -> m.Template:
        *presets, asks, offers, only = rest
        sets = tuple((fact, value.text) for fact, value in presets)
        lists: Fields = {"asks": asks or (), "offers": offers or (), "only": only or ()}
        return m.Template(name=name, title=title.text, sets=sets, span=self.span, **lists)

    def on_loop(self, parameters: Words, *members: Words) -> m.Loop:
        if len({word.text for word in parameters}) < len(parameters):
            raise Fault("duplicate", "Two names after 'for each' are the same. Rename one.", parameters[-1].span)
        for member in members:
            if len(member) != len(parameters):
                message = f"Give {len(parameters)} name(s) here, one for each name after 'for each'."
                raise Fault("syntax", message, member[0].span)
        return m.Loop(parameters=tuple(word.text for word in parameters), members=members, span=self.span)

    def on_end(self, _: Word) -> End:
        return End(span=self.span)

    def on_provision(self, number: Word, title: Word, kind: Word) -> m.Provision:
        return m.Provision(number=number.text, title=title.text, kind=_kind(kind), span=self.span)

    def on_applies(self, name: Word | None, condition: Expr) -> m.Applies:
        return m.Applies(name=_text(name), condition=condition, span=self.span)

    def on_let(self, symbol: Word, name: Word, unit: Word | None) -> m.Let:
        return m.Let(symbol=symbol, name=name, unit=unit, span=self.span)

    def on_value(
        self, name: Word, label: Word, type_: m.Type, reported: Word | None, definition: Fields | None
    ) -> tuple[m.Item, ...]:
        value = m.Value(name=name, label=label.text, type=type_, reported=bool(reported), span=self.span)
        return (value, self.on_equation(None, name, definition)) if definition else (value,)

    def on_equation(self, number: Word | None, target: Word, definition: Fields) -> m.Equation:
        return m.Equation(label=f"Eq. {number.text}" if number else "", target=target, span=self.span, **definition)

    def on_table(
        self, word: Word, number: Word | None, title: Word, policy: Fields | None, *clauses: Fields
    ) -> TableHead:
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

    def on_first_match(self) -> Fields:
        return {"policy": "first"}

    def on_interpolated(self, gives: Word | None, across: Word | None) -> Fields:
        return {"policy": "interpolated", "gives": gives, "across": across}

    def on_method(self, name: Word, parameters: Words, formula: Expr) -> m.Method:
        return m.Method(name=name, parameters=parameters, formula=formula, span=self.span)

    def on_definition(self, body: tuple[m.Branch, ...] | m.Extreme, limits: Fields, modifiers: Fields) -> Fields:
        for branch in body[:-1] if isinstance(body, tuple) else ():
            if branch.condition is None:
                raise Fault(
                    "syntax", "Only the last branch goes without 'when'. Add one, or move it last.", branch.span
                )
        return {"body": body, **limits, **modifiers}

    def on_branch(self, result: Expr, condition: Expr | None, otherwise: Word | None) -> m.Branch:
        if condition and otherwise:
            raise Fault("syntax", "Put ';' and a result before 'otherwise'.", otherwise.span)
        return m.Branch(result=result, condition=condition, span=result.span)

    def on_extreme(self, word: Word, formula: Expr, over: Words, where: Expr | None) -> m.Extreme:
        return m.Extreme(op=word.text, formula=formula, over=over, where=where, span=word.span)

    def on_limits(self, at_least: Expr | None, at_most: Expr | None) -> Fields:
        return {"at_least": at_least, "at_most": at_most}

    def on_modifiers(self, *modifiers: Fields) -> Fields:
        merged: Fields = {}
        for modifier in modifiers:
            for key, value in modifier.items():
                merged[key] = merged.get(key, ()) + value if isinstance(value, tuple) else value
        return merged

    def on_only_when(self, condition: Expr) -> Fields:
        return {"only_when": (condition,)}

    def on_overrides(self, sections: Words) -> Fields:
        return {"overrides": sections}

    def on_unless_given(self) -> Fields:
        return {"unless_given": True}

    def on_check(
        self, name: Word, title: Word, unit: Word | None, demand: Expr, capacity: Expr, modifiers: Fields
    ) -> m.Check:
        return self.on_attest(name, title, {"unit": unit, "demand": demand, "capacity": capacity, **modifiers})

    def on_requirement(
        self, name: Word, title: Word, require: Expr, _: Word | None, failure: Word | None, modifiers: Fields
    ) -> m.Check:
        return self.on_attest(name, title, {"require": require, "failure": _text(failure), **modifiers})

    def on_conflict(self, name: Word, title: Word, condition: Expr, reason: Word) -> m.Conflict:
        if not reason.text.strip():
            raise Fault("syntax", "A conflict needs its reason. Say what is at odds, and how to mend it.", reason.span)
        return m.Conflict(name=name, title=title.text, only_when=(condition,), failure=reason.text, span=self.span)

    def on_attest(self, name: Word, title: Word, fields: Fields) -> m.Check:
        if fields.get("unless_given"):
            raise Fault("syntax", "No job can give the result of a check. Drop 'unless given'.", name.span)
        return m.Check(name=name, title=title.text, span=self.span, **fields)

    def on_note(self, word: Word, text: Word, condition: Expr | None) -> m.Note:
        return m.Note(text=text, condition=condition, always=word.text == "notice", span=self.span)

    def on_expects(self, part: Word, condition: Expr | None) -> m.Expects:
        return m.Expects(part=part, condition=condition, span=self.span)

    def on_term(self, term: Word, meaning: Word) -> m.Term:
        return m.Term(term=term.text, meaning=meaning.text, span=self.span)

    def on_notation(self, names: Words) -> m.Notation:
        return m.Notation(names=names, span=self.span)

    def on_waive(self, code: Word, subject: Word | None, reason: Word) -> m.Waive:
        if not reason.text.strip():
            raise Fault("syntax", "A waiver needs its reason. Say why the finding is acceptable.", reason.span)
        return m.Waive(code=code.text, subject=_text(subject), reason=reason.text, span=self.span)

    def on_amendment(self, id_: Word, title: Word) -> m.Amendment:
        return m.Amendment(id=id_.text, title=title.text, span=self.span)

    def on_amends(self, section: Word, title: Word | None, kind: Word | None) -> m.Amends:
        return m.Amends(section=section, title=_text(title), kind=_kind(kind) if kind else "", span=self.span)

    def on_repeals(self, sections: Words) -> m.Repeals:
        return m.Repeals(sections=sections, span=self.span)

    def on_remove(self, _: Word, *words: Word) -> m.Remove:
        if len(words) == 1:
            return m.Remove(kind="name", text=words[0].text, span=self.span)
        what, which = (word.text for word in words)
        if what in ("condition", "note"):
            return m.Remove(kind=what, text=which, span=self.span)
        label = f"{'Eq.' if what == 'equation' else what.capitalize()} {which}"
        return m.Remove(kind="label", text=label, span=self.span)


def _kind(word: Word) -> str:
    if word.text not in KINDS:
        raise Fault("syntax", f"A provision is {join_words(KINDS, 'or')}.", word.span)
    return word.text
