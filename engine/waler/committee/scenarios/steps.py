"""The steps. Their wording is public: see docs/scenarios.md."""

import re
from collections.abc import Callable, Iterable, Sequence

from waler.base.errors import InputError
from waler.base.numbers import show
from waler.base.text import did_you_mean, join_words
from waler.committee.scenarios.amounts import RATIO, expect_amount, split_amounts
from waler.committee.scenarios.phrases import Phrase, StepError, plain
from waler.committee.scenarios.subjects import Subject, subject_of
from waler.committee.scenarios.world import World
from waler.evaluate.facts.job import open_job
from waler.evaluate.facts.statements import read_statement
from waler.evaluate.facts.values import read_value
from waler.evaluate.interpret.answer import Answer
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import (
    ATTESTED,
    DETERMINED,
    FAIL,
    NEEDS_INPUT,
    NOT_APPLICABLE,
    OPEN_STATUSES,
    PASS,
)
from waler.evaluate.interpret.unchecked import PREFIX as UNCHECKED
from waler.evaluate.interpret.wording import value_text

Action = Callable[..., None]
PHRASES: list[Phrase] = []


def _step(kind: str, wording: str) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        PHRASES.append(Phrase(kind, wording, action))
        return action

    return register


@_step("given", 'the edition "TEXT"')
def edition(world: World, text: str) -> None:
    world.run.plan(text)
    world.edition = text


@_step("given", "the facts:")
def facts_table(world: World, table: Sequence[Sequence[str]]) -> None:
    if len(table[0]) != 2:
        raise StepError(f"Expected a table of two columns, | fact | value |, but it has {len(table[0])}.")
    has_header = [cell.lower() for cell in table[0]] == ["fact", "value"]
    for name, text in table[has_header:]:
        fact_is(world, name, text)


@_step("given", 'FACT is "TEXT"')
@_step("given", "FACT is not given")
def fact_is(world: World, fact: str, text: str = "") -> None:
    world.facts[fact] = text.strip() or None


@_step("given", 'the job "TEXT"')
def job(world: World, text: str) -> None:
    world.job = open_job(world.folder / text)


@_step("given", 'section SECTION is attested with "TEXT"')
@_step("given", "section SECTION is attested")
def attested(world: World, section: str, text: str = "yes: attested by the scenario") -> None:
    try:
        world.attested[section] = read_statement(text)
    except ValueError as error:
        raise StepError(f"attested {section}: {error}") from None


@_step("given", "only section SECTION is checked")
def only(world: World, section: str) -> None:
    world.only.append(section)


@_step("then", "NAME is AMOUNT")
def number_is(world: World, name: str, amount: str) -> None:
    subject = subject_of(world, name)
    if isinstance(subject.value, bool) or not isinstance(subject.value, float | int):
        raise _unexpected(subject.answer, f"to be {amount}", subject)
    _expect_number(world, subject, name, amount, subject.value)


@_step("then", "NAME is AMOUNTS")
def list_is(world: World, name: str, amounts: str) -> None:
    subject, expected = subject_of(world, name), split_amounts(amounts)
    if not isinstance(subject.value, list) or len(subject.value) != len(expected):
        raise _unexpected(subject.answer, f"to be {amounts}", subject)
    for place, (amount, actual) in enumerate(zip(expected, subject.value, strict=True), 1):
        _expect_number(world, subject, f"{subject.item_word} {place} of {name}", amount, actual)


@_step("then", "ITEM of NAME is AMOUNT")
def item_is(world: World, item: str, name: str, amount: str) -> None:
    subject, (word, _, place) = subject_of(world, name), item.rpartition(" ")
    if not isinstance(subject.value, list) or not 1 <= int(place) <= len(subject.value):
        raise _unexpected(subject.answer, f"to be a list that has {item}", subject)
    if word not in ("item", subject.item_word):
        raise StepError(f"{name} has no '{item}'. Write '{subject.item_word} {place}'.")
    _expect_number(world, subject, f"{item} of {name}", amount, subject.value[int(place) - 1])


@_step("then", 'NAME is "TEXT"')
def choice_is(world: World, name: str, text: str) -> None:
    answer, quantity = world.answer(name), world.plan.quantity(name)
    if quantity.type not in ("choice", "text"):
        raise StepError(f"{name} is not a choice. Write what you expect without quotes.")
    try:
        expected = read_value(text, quantity, world.plan.units)
    except ValueError as error:
        raise StepError(f"{name}: {error}") from None
    if answer.value != expected:
        raise _unexpected(answer, f'to be "{text}"')


@_step("then", "NAME is FLAG")
def flag_is(world: World, name: str, flag: str) -> None:
    if world.answer(name).value is not (flag == "yes"):
        raise _unexpected(world.answer(name), f"to be {flag}")


@_step("then", "NAME is OPEN")
@_step("then", "NAME needs input")
def status_is(world: World, name: str, open: str = NEEDS_INPUT) -> None:
    if world.answer(name).status != open.replace(" ", "_"):
        raise _unexpected(world.answer(name), "to need input" if open == NEEDS_INPUT else f"to be {open}")


@_step("then", "NAME asks for FACTS")
def asks_for(world: World, name: str, facts: str) -> None:
    answer, expected = world.answer(name), _fact_names(world, facts)
    if sorted(set(expected)) != answer.missing:
        raise _unexpected(answer, f"to ask for exactly {join_words(expected)}")


@_step("then", "NAME does not ask for FACTS")
def does_not_ask_for(world: World, name: str, facts: str) -> None:
    if asked := [fact for fact in _fact_names(world, facts) if fact in world.answer(name).missing]:
        raise _unexpected(world.answer(name), f"not to ask for {join_words(asked)}")


@_step("then", "NAME is governed by PLACE")
def governed_by(world: World, name: str, place: str) -> None:
    if world.answer(name).governed_by != place:
        raise _unexpected(world.answer(name), f"to be governed by {place}")


@_step("then", "NAME cites SECTION")
def cites(world: World, name: str, section: str) -> None:
    _expect_among(world.answer(name), "cite", section, world.answer(name).sections)


@_step("then", "NAME cites amendment ID")
def cites_amendment(world: World, name: str, id: str) -> None:
    _expect_among(world.answer(name), "cite amendment", id, world.answer(name).amendments)


@_step("then", "NAME cites no amendment")
def cites_no_amendment(world: World, name: str) -> None:
    if amendments := world.answer(name).amendments:
        raise StepError(f"Expected {name} to cite no amendment, but it cites {join_words(amendments)}.")


@_step("then", "NAME assumes FACT")
def assumes(world: World, name: str, fact: str) -> None:
    _fact_names(world, fact)
    _expect_among(world.answer(name), "assume", fact, world.answer(name).assumed)


@_step("then", 'NAME has a note containing "TEXT"')
@_step("then", 'the job has a note containing "TEXT"')
def has_note(world: World, text: str, name: str = "") -> None:
    notes = _notes(world, name, text)
    if not any(text in note for note in notes):
        raise StepError(f'Expected {name or "the job"} to have a note containing "{text}", but it has{_list(notes)}')


@_step("then", 'NAME has no note containing "TEXT"')
@_step("then", 'the job has no note containing "TEXT"')
def has_no_note(world: World, text: str, name: str = "") -> None:
    if found := [note for note in _notes(world, name, text) if text in note]:
        raise StepError(f'Expected {name or "the job"} to have no note containing "{text}", but it has{_list(found)}')


@_step("then", 'the summary says "TEXT"')
def summary_says(world: World, text: str) -> None:
    lines = _summary(world, text)
    if not any(text in line for line in lines):
        raise StepError(f'Expected the summary to say "{text}", but its lines are{_list(lines)}')


@_step("then", 'the summary does not say "TEXT"')
def summary_does_not_say(world: World, text: str) -> None:
    if found := [line for line in _summary(world, text) if text in line]:
        raise StepError(f'Expected the summary not to say "{text}", but it has{_list(found)}')


@_step("then", 'the condition "TEXT" of NAME is MET')
def condition_is(world: World, text: str, name: str, met: str) -> None:
    conditions = world.answer(name).conditions
    words = {True: "met", False: "not met", None: "unknown"}
    states = {words[each["met"]] for each in conditions if plain(each["condition"]) == text}
    if not states:
        names = [each["condition"] for each in conditions]
        raise StepError(f'{name} has no condition "{text}".{did_you_mean(text, names)} Its conditions:{_list(names)}')
    if states != {met}:
        actual = join_words(sorted(states))
        raise StepError(f'Expected "{text}" to be {met}, but it is {actual}.{_why(world.answer(name))}')


@_step("then", "the check NAME is STATUS")
@_step("then", "the check NAME RESULT")
def check_is(world: World, name: str, status: str = "", result: str = "") -> None:
    expected = status.replace(" ", "_") or (PASS if result == "passes" else FAIL)
    if (check := _check(world, name)).status != expected:
        raise StepError(
            f"Expected the check {name} to be {expected}, but it is {check.status}.{_why_check(world, check)}"
        )


@_step("then", 'the check NAME is governed by the case "TEXT"')
def case_is(world: World, name: str, text: str) -> None:
    if (check := _check(world, name)).case != text:
        actual = f'"{check.case}" does' if check.case else "no case does"
        raise StepError(f'Expected the case "{text}" to govern {name}, but {actual}.{_why_check(world, check)}')


@_step("then", "the check NAME has a SIDE of AMOUNT")
def side_is(world: World, name: str, side: str, amount: str) -> None:
    check = _check(world, name)
    why = _why_check(world, check)
    actual, what = getattr(check, side), f"the {side} of {name}"
    if actual is None:
        raise StepError(f"Expected {what} to be {amount}, but there is none: the check is {check.status}.{why}")
    expect_amount(what, amount, actual, check.unit, world.plan.quantity(name), world.plan.units, why)


@_step("then", "the verdict is VERDICT")
def verdict_is(world: World, verdict: str) -> None:
    report = world.report
    if report.verdict != verdict:
        telling = [each for each in report.checks if each.status in (FAIL, *OPEN_STATUSES)]
        telling = telling or [each for each in report.checks if each.status in (PASS, ATTESTED)]
        lines = [f"{each.name} is {each.status}.{_why_check(world, each)}" for each in telling]
        raise StepError(f"Expected the verdict {verdict}, but it is {report.verdict}. Checks:{_list(lines)}")


@_step("then", "PART is not described")
def not_described(world: World, part: str) -> None:
    if part not in (parts := world.report.summary.not_described):
        known = {each.part for each in world.plan.expectations}
        hint = "" if part in known else did_you_mean(part, known)
        actual = join_words(parts) or "no part"
        raise StepError(f"Expected {part} to be reported as not described, but that is said of {actual}.{hint}")


@_step("then", "the facts are refused, naming FACT")
def refused(world: World, fact: str) -> None:
    _ = world.plan  # an edition that cannot be loaded is no refusal of the facts
    try:
        world.read()
    except InputError as error:
        if error.fact != fact and not re.search(rf"(?:^|: ){re.escape(fact)}: ", str(error), re.MULTILINE):
            raise StepError(f"Expected the refusal to name {fact}, but it is: {error}") from None
    else:
        raise StepError(f"Expected the facts to be refused, naming {fact}, but they are accepted.")


def _expect_number(world: World, subject: Subject, what: str, amount: str, actual: float) -> None:
    quantity = RATIO if subject.answer.check else subject.quantity._replace(type="number")
    expect_amount(what, amount, actual, subject.unit, quantity, world.plan.units, _why(subject.answer))


def _fact_names(world: World, facts: str) -> list[str]:
    names = re.split(r", and |, ?| and ", facts)
    for name in names:
        if name not in world.plan.facts:
            raise StepError(f"'{name}' is not a known fact.{did_you_mean(name, world.plan.facts)}")
    return names


def _check(world: World, name: str) -> Check:
    if name.startswith(UNCHECKED):
        _fact_names(world, name.removeprefix(UNCHECKED))
        return next((each for each in world.report.checks if each.name == name), Check(name, "", "", NOT_APPLICABLE))
    if (check := world.answer(name).check) is None:
        raise StepError(f"{name} is not a check.{did_you_mean(name, world.plan.checks)}")
    return check


def _notes(world: World, name: str, text: str) -> list[str]:
    if not text.strip():
        raise StepError("The text to look for is blank. Give some words of the note.")
    return [plain(note) for note in (world.answer(name) if name else world.report).notes]


def _summary(world: World, text: str) -> list[str]:
    if not text.strip():
        raise StepError("The text to look for is blank. Give some words of the line.")
    return [plain(str(line)) for line in world.report.summary_lines("names")]


def _list(lines: Iterable[str]) -> str:
    return "".join(f"\n- {line}" for line in lines) or " none."


def _expect_among(answer: Answer, verb: str, expected: str, actual: list[str]) -> None:
    if expected not in actual:
        listed = join_words(actual) or "none"
        raise StepError(f"Expected {answer.name} to {verb} {expected}, but it lists {listed}.{_why(answer)}")


def _unexpected(answer: Answer, expectation: str, subject: Subject | None = None) -> StepError:
    told = subject or answer
    if answer.status == DETERMINED:
        actual = "has no ratio" if told.value is None else f"is {value_text(told.value, told.unit, 7)}"
    else:
        actual = "needs input" if answer.status == NEEDS_INPUT else f"is {answer.status.replace('_', ' ')}"
    return StepError(f"Expected {told.name} {expectation}, but it {actual}.{_why(answer)}")


def _why_check(world: World, check: Check) -> str:
    """A fact that nothing checks is listed by the report alone, and has no answer."""
    if check.name in world.plan.checks:
        return _why(world.answer(check.name))
    return f" {check.reason}" if check.reason else ""


def _why(answer: Answer) -> str:
    """Sentences on how an answer came about, each with a space before it."""
    check, why = answer.check, ""
    if answer.governed_by:
        why += f" It is governed by {answer.governed_by}."
    if check and check.demand is not None and check.capacity is not None:
        demand, capacity = (value_text(side, check.unit, 7) for side in (check.demand, check.capacity))
        ratio = "" if check.ratio is None else f", ratio {show(check.ratio, 7)}"
        why += f" Demand {demand}, capacity {capacity}{ratio}" + (
            f', in the case "{check.case}".' if check.case else "."
        )
    if answer.missing:
        why += f" It asks for {join_words(answer.missing)}."
    return f"{why} {answer.reason}" if answer.reason else why
