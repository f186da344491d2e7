"""Facts from what users give: each value by its type, and each name against the plan."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from numbers import Real
from typing import Any, NamedTuple, cast

from waler.base.errors import InputError
from waler.base.limits import JOB_NESTING
from waler.base.text import join_words, spelling_key
from waler.base.units import Units
from waler.evaluate.facts.implied import is_stale, tied
from waler.evaluate.facts.lines import KeyPath
from waler.evaluate.facts.lists import read_list
from waler.evaluate.facts.quantity import bare_measure, check_range, read_measure
from waler.evaluate.facts.rewrites import rewritten, unclear_reason
from waler.evaluate.facts.statements import read_statement
from waler.evaluate.facts.suggestions import suggested_choice, suggested_name
from waler.evaluate.facts.wording import printable, shown
from waler.evaluate.per_plan import PerPlan
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.plan.walk import parts_of
from waler.language.values import Given, Numbers, Unclear, Value

_FLAGS = {"yes": True, "y": True, "true": True, "no": False, "n": False, "false": False}
# Looking for a close name is slow, and a file of nothing but wrong names is not a matter of typing.
_MOST_SUGGESTIONS = 100
_MOST_REWRITES = 3
_LONGEST_REWRITTEN = 60
_LONGEST_REMEMBERED = 200
_READINGS: PerPlan[tuple[str, str], Mapping[str, Given]] = PerPlan(20_000)
"""What each text has been read as, for each fact. Jobs repeat most of theirs."""


class Problem(NamedTuple):
    """One fault in a user's input: where it is, what it is about, and its cause and fix."""

    path: KeyPath
    subject: str
    message: str
    fact: str | None = None

    def __str__(self) -> str:
        return f"{printable(self.subject)}: {self.message}"


def read_value(raw: object, quantity: Quantity, units: Units) -> Given:
    """One value of a fact; a number comes in base units. Raises ValueError with the cause and the fix."""
    given, others = _read_spelling(raw, quantity, units)
    if others:
        names = join_words(name for name, _ in others)
        raise ValueError(f"{shown(raw)} gives {names} as well, which cannot be taken here. Give each by itself.")
    return given


def read_given(raw: object, quantity: Quantity, plan: Plan) -> dict[str, Given]:
    """The fact, and then any others that the same words give. Raises ValueError with the cause and the fix."""
    given, others = _read_spelling(raw, quantity, plan.units)
    facts = {quantity.name: given}
    for name, text in others:
        if name in facts:
            raise ValueError(f"{shown(raw)} gives {name} twice. Say it once.")
        try:
            facts[name] = read_value(text, plan.facts[name], plan.units)
        except ValueError as error:
            raise ValueError(f"{shown(raw)} is read as giving {name}, but {error}") from None
    return facts


def _read_spelling(
    raw: object, quantity: Quantity, units: Units, depth: int = 0
) -> tuple[Given, tuple[tuple[str, str], ...]]:
    """The value by the first rewrite that reads, or else as it stands, with the text of each further fact."""
    if quantity.type == "list":
        return read_list(raw, quantity, units, read_value), ()
    fault = None
    if isinstance(raw, str) and len(raw) <= _LONGEST_REWRITTEN and raw not in choices_by_spelling(quantity):
        if reason := unclear_reason(raw, quantity.usage):
            return Unclear(raw.strip(), reason), ()
        for rewrite in rewritten(raw, quantity.usage) if depth < _MOST_REWRITES else ():
            try:
                given, others = _read_spelling(rewrite.meaning, quantity, units, depth + 1)
            except ValueError as error:
                fault = fault or error
            else:
                return given, rewrite.others + others
    try:
        return _read_as_written(raw, quantity, units), ()
    except ValueError as error:
        # What is wrong with `12 o.c.` is what is wrong with `12`. A choice is better told by its list.
        raise (fault if fault and quantity.type != "choice" else error) from None


def _read_as_written(raw: object, quantity: Quantity, units: Units) -> Given:
    if quantity.type == "flag":
        return _read_flag(raw)
    if quantity.type == "choice":
        return _read_choice(raw, quantity)
    if quantity.type == "text":
        return read_statement(raw)
    return _read_number(raw, quantity, units)


def read_facts(raw: Mapping[str, object], plan: Plan) -> dict[str, Given]:
    """Facts by dotted names or in nested mappings. Raises one InputError that lists every fault."""
    reader = FactReader(plan)
    facts = reader.read(raw)
    if reader.problems:
        raise InputError("\n".join(map(str, reader.problems)), reader.problems[0].fact)
    return known(facts)


def read_assignments(words: Iterable[str]) -> dict[str, str]:
    """The FACT=VALUE words of a command line."""
    given: dict[str, str] = {}
    faults: list[tuple[str, str | None]] = []
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not equals or not name:
            fix = 'Put no space around the =, and quote a value that has spaces: FACT="12 ft".'
            faults.append((f"{shown(word)} is not of the form FACT=VALUE. {fix}", None))
        elif not value:
            faults.append((f"{printable(name)}: has no value. Write one straight after the =.", name))
        elif name in given:
            faults.append((f"{printable(name)}: is given twice. Keep one.", name))
        else:
            given[name] = value
    if faults:
        first = next((name for _, name in faults if name), None)
        raise InputError("\n".join(message for message, _ in faults), first)
    return given


def known(facts: Mapping[str, Given | None]) -> dict[str, Given]:
    """What stands once layers of facts have been laid one over another."""
    return {name: value for name, value in facts.items() if value is not None and not is_stale(value, facts)}


class FactReader:
    """Reads tables of facts, and gathers their faults. `settings` are the other keys that a job may hold."""

    def __init__(self, plan: Plan, settings: tuple[str, ...] = ()) -> None:
        self.plan = plan
        self.settings = settings
        self.problems: list[Problem] = []
        self._readings = _READINGS.of(plan)

    @cached_property
    def _groups(self) -> dict[str, str]:
        """Each prefix of a fact's name, with one fact under it."""
        names = reversed(list(self.plan.facts))
        return {part: name for name in names for part in parts_of(name)}

    def read(self, table: Mapping[Any, object], path: KeyPath = ()) -> dict[str, Given | None]:
        """The facts of a table that lies at `path`. One that is said to be unknown is None."""
        facts: dict[str, Given | None] = {}
        several = []
        for place, name, raw in self._entries(table, path, ""):
            try:
                if name not in self.plan.facts:
                    raise ValueError(self._why_not_a_fact(name, raw))
                if name in facts:
                    raise ValueError("is given twice. Keep one.")
                facts[name] = None
                if raw is not None:
                    given = self._given(name, raw)
                    facts[name] = given[name]
                    if len(given) > 1:
                        several.append((place, name, str(raw), given))
            except ValueError as error:
                self.problems.append(Problem(place, name, str(error), name))
        for place, name, spelling, given in several:
            for other, value in tied(given, name, spelling).items():
                if other == name or facts.get(other) is None:
                    facts[other] = value
                elif facts[other] != value:
                    message = f"{shown(spelling)} disagrees with {other}, which is given too. Correct one of them."
                    self.problems.append(Problem(place, name, message, name))
        return facts

    def _given(self, name: str, raw: object) -> Mapping[str, Given]:
        if type(raw) is not str or len(raw) > _LONGEST_REMEMBERED:
            return read_given(raw, self.plan.facts[name], self.plan)
        given = self._readings.get((name, raw))
        if given is None:
            given = self._readings[name, raw] = read_given(raw, self.plan.facts[name], self.plan)
        return given

    def _entries(
        self, table: Mapping[Any, object], path: KeyPath, prefix: str
    ) -> Iterator[tuple[KeyPath, str, object]]:
        for key, raw in table.items():
            word = key if isinstance(key, str) else shown(key)
            place, name = (*path, word), prefix + word
            if not isinstance(raw, Mapping):
                yield place, name, raw
            elif len(place) > JOB_NESTING:
                message = f"is nested more than {JOB_NESTING} deep. Give each fact by its name."
                self.problems.append(Problem(place, name, message, name))
            elif (raw and name not in self.plan.facts) or name in self._groups:
                yield from self._entries(raw, place, name + ".")
            else:
                yield place, name, raw

    def _why_not_a_fact(self, name: str, raw: object) -> str:
        if name in self.plan.steps or name in self.plan.cases:
            return "is computed by the rules, and cannot be given. Give the facts that it depends on."
        if name in self._groups:
            return f"is a group of facts, not a fact. Name one of them, such as {self._groups[name]}."
        last = name.rpartition(".")[2]
        if last in self.settings:
            return f"is not a fact. If it is the job's '{last}', move it up, above the first [table]."
        what, names = "a known fact", [*self.plan.facts]
        if isinstance(raw, Mapping):
            what, names = "a known group of facts", [*self._groups]
        if "." not in name:
            names += [*self._groups, *self.settings]
        suggestion = ""
        if len(self.problems) < _MOST_SUGGESTIONS:
            # A table with a mistyped name, such as [[elements]], is nearer to a setting than to any fact.
            table, facts = name.partition(".")[0], self.plan.facts
            suggestion = suggested_name(name, names, facts) or suggested_name(table, self.settings, facts)
        return f"is not {what}.{suggestion or ' Run `waler facts` for the list.'}"


def _read_number(raw: object, quantity: Quantity, units: Units) -> float | Unclear:
    if isinstance(raw, str):
        measure = read_measure(raw, quantity, units)
    elif isinstance(raw, Real) and not isinstance(raw, bool):
        measure = bare_measure(cast(float, raw), quantity, units)
    else:
        wanted = f"a number and its unit, such as {quantity.unit}" if quantity.unit else "one number"
        raise ValueError(f"{shown(raw)} is not a number. Give {wanted}.")
    if quantity.type == "whole" and not measure.value.is_integer():
        raise ValueError(f"{shown(raw)} is not a whole number. Give one with no fraction.")
    check_range(raw, measure, quantity)
    return Unclear(str(raw).strip(), measure.doubt) if measure.doubt else measure.value


def _read_flag(raw: object) -> bool:
    flag = _FLAGS.get(raw.strip().lower()) if isinstance(raw, str) else raw
    if not isinstance(flag, bool):
        raise ValueError(f"{shown(raw)} is neither yes nor no. Write true or false.")
    return flag


def choices_by_spelling(quantity: Quantity) -> dict[str, str]:
    """Each exact spelling, with the choice that it stands for."""
    clear = {word: choice for word, choice in quantity.spellings if not unclear_reason(word, quantity.usage)}
    return {**clear, **{choice: choice for choice in quantity.choices}}


def _read_choice(raw: object, quantity: Quantity) -> str:
    spellings = choices_by_spelling(quantity)
    # A negative number must not match: its spelling key would drop the sign.
    counts = isinstance(raw, int) and not isinstance(raw, bool) and raw >= 0
    text = raw if isinstance(raw, str) else shown(raw) if counts else ""
    if text in spellings:
        return spellings[text]
    key = spelling_key(text)
    matches = {choice for spelling, choice in spellings.items() if key and spelling_key(spelling) == key}
    if len(matches) == 1:
        return matches.pop()
    listed = join_words((f"'{choice}'" for choice in quantity.choices), "or")
    hint = "" if quantity.usage.opposites else suggested_choice(text, spellings)
    raise ValueError(f"{shown(raw)} is not one of the choices.{hint} Write {listed}. {quantity.usage.advice}".rstrip())


def plain(facts: Mapping[str, Given]) -> dict[str, Value]:
    """Those facts that have a value."""
    return {name: given for name, given in facts.items() if isinstance(given, float | bool | str | Numbers)}
