"""Works out formulas and conditions for one set of facts, and keeps what each step has read."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, TypeVar, assert_never

from waler.base.descent import Descent
from waler.base.numbers import COMPARE
from waler.base.text import join_words
from waler.evaluate.interpret.findings import NOT_APPLICABLE, Finding, Open, any_enough, open_among, place, undetermined
from waler.evaluate.interpret.lists import Cursor, joined, of_list
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.arithmetic import calculate
from waler.language.plan.calling import call_procedure
from waler.language.plan.plan import Plan
from waler.language.plan.walk import parts_of
from waler.language.printing import term_text
from waler.language.values import Declined, Given, Numbers, Unclear

T = TypeVar("T")


def remarks_on(facts: Mapping[str, Given]) -> dict[str, str]:
    """Why each fact that was given in vain counts for nothing."""
    vain = ((name, given) for name, given in facts.items() if isinstance(given, (Unclear, Declined)))
    return {name: f"{name}: {given.reason}" for name, given in vain if given.reason}


class Expressions(ABC):
    only: tuple[str, ...] = ()
    """The sections that a worst ratio keeps to."""

    def __init__(self, plan: Plan, facts: Mapping[str, Given]) -> None:
        self.plan = plan
        self.facts = {name: given for name, given in facts.items() if type(given) is not Declined}
        self.remarks = remarks_on(facts)
        self.findings: dict[str, Finding] = {}
        self.uses: dict[str, list[str]] = {}
        """The steps that each step read, in order, with repeats."""
        self.asked_about: set[str] = set()
        self.rule: p.Rule | None = None
        """The rule in hand, for messages."""
        self._reading: list[str] = []
        self._cursor: Cursor | None = None
        self._descent = Descent()
        self.parts = {part for name in self.facts for part in parts_of(name)}

    @abstractmethod
    def work_out(self, step: p.Step) -> Finding:
        """A step that the job does not give."""

    def find(self, key: str) -> Finding:
        finding = self.findings.get(key)
        if finding is None:
            given = self.facts.get(key)
            if given is None:
                return self._descent.into(self._compute, key, self.plan.steps[key].nesting)
            assert not isinstance(given, Declined)
            outcome = undetermined(self.remarks[key]) if isinstance(given, Unclear) else given
            finding = self.findings[key] = Finding(outcome, origin="given")
        return finding

    def _compute(self, key: str) -> Finding:
        outer = self._reading, self.rule, self._cursor
        self._reading = self.uses[key] = []
        self.rule = self._cursor = None
        try:
            finding = self.findings[key] = self.work_out(self.plan.steps[key])
        finally:
            self._reading, self.rule, self._cursor = outer
        return finding

    def read(self, key: str) -> Any:
        """The value of an ingredient. One that does not apply leaves its user undetermined, never excused."""
        self._reading.append(key)
        outcome = (self.findings.get(key) or self.find(key)).outcome
        if type(outcome) is Open and outcome.status == NOT_APPLICABLE:
            sections = join_words(dict.fromkeys(rule.section for rule in self.plan.steps[key].rules))
            return undetermined(f"It needs {key}, and the rule for that ({sections}) does not apply here.")
        return outcome

    def number(self, formula: t.Formula) -> Any:
        """A float or an Open; for a lone operand, whatever that holds."""
        if formula.constant is not None:
            return formula.constant
        try:
            if formula.only_names:
                numbers = [self.read(key) for key in formula.names]
            else:
                numbers = [self._operand(slot) for slot in formula.slots]
            if formula.code == "{0}":
                return numbers[0]
            return open_among(numbers) if Open in map(type, numbers) else calculate(formula.code, numbers)
        except ArithmeticError as error:
            where = f" in {place(self.rule)}" if self.rule else ""
            return undetermined(f"The formula {term_text(formula.term)}{where} {error}.")

    def _operand(self, operand: t.Operand) -> Any:
        match operand:
            case t.Name():
                return self.read(operand.key)
            case t.Field():
                record = self.read(operand.record.key)
                return record if type(record) is Open else record.fields[operand.field]
            case t.Item():
                assert self._cursor
                numbers = self._list(operand.of, self._cursor)
                return numbers if isinstance(numbers, Open) else self._cursor.pick(operand, numbers)
            case t.Each():
                return self._list(operand, self._cursor or Cursor(None))
            case t.ListOf():
                parts = list(map(self.number, operand.parts))
                return open_among(parts) or joined(parts)
            case t.ListCall():
                args = list(map(self.number, operand.args))
                return open_among(args) or of_list(operand.function, args)
            case t.ProcedureCall():
                args = list(map(self.number, operand.args))
                return open_among(args) or self.call(operand.procedure, args)
            case _:
                assert_never(operand)

    def call(self, procedure: str, args: list[Any]) -> Any:
        return call_procedure(procedure, args)

    def unequal_length(self, item: t.Item) -> Open | None:
        """Why a list that is known cannot be taken item by item with those read so far, if it cannot."""
        assert self._cursor
        try:
            numbers = self._list(item.of, self._cursor)
        except ArithmeticError:  # said where the list is used
            return None
        return None if isinstance(numbers, Open) else open_among([self._cursor.pick(item, numbers)])

    def _list(self, operand: t.Operand, cursor: Cursor) -> Numbers | Open:
        if id(operand) not in cursor.lists:
            if isinstance(operand, t.Each):
                numbers, _ = self.for_each_item(lambda: self.number(operand.formula))
                cursor.lists[id(operand)] = open_among(numbers) or Numbers(numbers)
            else:
                cursor.lists[id(operand)] = self._operand(operand)
        return cursor.lists[id(operand)]

    def for_each_item(self, work: Callable[[], T]) -> tuple[tuple[T, ...], Cursor]:
        """The result of `work` for each item. If it could read no list, there is one result and no length."""
        outer = self._cursor
        cursor = self._cursor = Cursor(outer)
        try:
            results = [work()]
            for index in range(1, cursor.length or 0):
                cursor.index = index
                results.append(work())
        finally:
            self._cursor = outer
        return tuple(results[: cursor.length]), cursor

    def truth(self, test: t.Test) -> bool | Open:
        # In the order of how often they come, and without `match`, which is slower.
        if type(test) is t.Is:
            choice = self.read(test.subject.key)
            return choice if type(choice) is Open else choice in test.choices
        if type(test) is t.AllOf or type(test) is t.AnyOf:
            decisive, opens = type(test) is t.AnyOf, []
            for part in test.parts:
                truth = self.truth(part)
                if truth is decisive:
                    return decisive
                if type(truth) is Open:
                    opens.append(truth)
            return any_enough(opens) if opens else not decisive
        if type(test) is t.IsDescribed:
            return test.part in self.parts
        if type(test) is t.IsGiven:
            self.asked_about.add(test.fact)
            return test.fact in self.facts
        if type(test) is t.Compare:
            sides = self.number(test.left), self.number(test.right)
            return (Open in map(type, sides) and open_among(sides)) or COMPARE[test.comparator](*sides)
        if type(test) is t.Not:
            inner = self.truth(test.part)
            return inner if type(inner) is Open else not inner
        if type(test) is t.Flag:
            flag: bool | Open = self.read(test.subject.key)
            return flag
        if type(test) is t.Always:
            return test.holds
        if type(test) is t.Applies:
            return self._applies(test.subject.key)
        assert_never(test)

    def _applies(self, key: str) -> bool | Open:
        self._reading.append(key)
        outcome = self.find(key).outcome
        if not isinstance(outcome, Open) or outcome.status == NOT_APPLICABLE:
            return not isinstance(outcome, Open)
        return self.truth(self.plan.steps[key].selection.any_holds())

    def read_by(self, test: t.Test, item: int | None = None) -> tuple[bool | Open, list[str]]:
        """A test made outside any step, and the steps that it read."""
        return self._outside(lambda: self.truth(test), item)

    def aside(self, formula: t.Formula, item: int | None = None) -> Any:
        """A formula worked outside any step, for one item of its lists."""
        return self._outside(lambda: self.number(formula), item)[0]

    def _outside(self, work: Callable[[], T], item: int | None) -> tuple[T, list[str]]:
        outer = self._reading, self._cursor
        self._reading, self._cursor = [], Cursor(None, item or 0)
        try:
            return work(), self._reading
        finally:
            self._reading, self._cursor = outer
