"""Solves for the greatest or least value of a fact that passes, or for the choices that do."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from itertools import groupby
from typing import Any

from waler.base.errors import InputError
from waler.base.numbers import tidy
from waler.base.text import did_you_mean
from waler.evaluate.facts.job import Element
from waler.evaluate.interpret.answer import SCHEMA, verify_name
from waler.evaluate.interpret.findings import DETERMINED, NEEDS_INPUT, NOT_APPLICABLE
from waler.evaluate.interpret.scope import checks_under
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.solve.probe import Probe, Trial
from waler.evaluate.solve.survey import Survey
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity

NO_LIMIT, NONE_PASSES = "no_limit", "none_passes"
GOALS = ("max", "min")
_DIGITS = 4


@dataclass(frozen=True)
class Solution:
    """`value` and the ends of `intervals` are rounded to the safe side, and pass when they are put back in."""

    edition: str
    spec_digest: str
    name: str
    goal: str | None
    status: str
    value: float | None = None
    unit: str = ""
    governed_by: str | None = None
    intervals: tuple[tuple[float, float], ...] = ()
    choices: tuple[str | bool, ...] = ()
    checks: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        fields = {name: list(value) if isinstance(value, tuple) else value for name, value in asdict(self).items()}
        return {"schema": SCHEMA, **fields, "intervals": [list(interval) for interval in self.intervals]}


def solve(
    plan: Plan, element: Element, name: str, goal: str | None, checks: Iterable[str] = (), system: str | None = None
) -> Solution:
    fact = _fact(plan, name, goal)
    wording = Wording(plan, system)
    options: Sequence[str | bool] = (
        fact.choices if fact.type == "choice" else (False, True) if fact.type == "flag" else ()
    )
    given = element.facts.get(name)
    start = given if isinstance(given, float | bool | str) else options[0] if options else fact.low or 0.0
    probe = Probe(plan, element.facts, name, start)
    held = probe.depending(_candidates(plan, element, checks))
    unit = plan.units[wording.unit(fact)]
    solution = Solution(plan.edition.name, plan.digest, name, goal, NOT_APPLICABLE, unit=wording.unit(fact))
    if options:
        trials = [probe.trial(option, held) for option in options]
        passing = tuple(option for option, trial in zip(options, trials, strict=True) if trial.passes)
        return _concluded(replace(solution, choices=passing, status=DETERMINED), trials)
    low, high = (wording.number(end or 0.0, fact) for end in (fact.low, fact.high))
    survey = Survey(lambda number: probe.trial(unit.to_base(number), held), low, high, whole=fact.type == "whole")
    found = survey.run([tidy(unit.from_base(given if isinstance(given, float) else fact.low or 0.0))])
    return _concluded(_limit(solution, survey, found), [trial for _, trial in found])


def _fact(plan: Plan, name: str, goal: str | None) -> Quantity:
    verify_name(plan, name)
    if name not in plan.facts or plan.facts[name].type == "text":
        raise InputError(f"{name}: is not a number or a choice that a job gives, so it cannot be solved for.", name)
    fact = plan.facts[name]
    if fact.type == "list":
        fix = "Solve for a fact that is one number, or check the job with each list that you have in mind."
        raise InputError(f"{name}: is a list, so it has no greatest or least value to solve for. {fix}", name)
    if goal not in GOALS and (goal is not None or fact.type in ("number", "whole")):
        raise InputError(f"{name}: say which limit you want, max or min.", name)
    return fact


def _candidates(plan: Plan, element: Element, wanted: Iterable[str]) -> list[str]:
    """The checks named, each by its name or by the part that it starts with; else all that the job makes."""
    chosen: list[str] = []
    for word in (wanted,) if isinstance(wanted, str) else wanted:
        matches = [name for name in plan.checks if name == word or name.startswith(word + ".")]
        if not matches:
            raise InputError(f"Edition {plan.edition.name} has no check '{word}'.{did_you_mean(word, plan.checks)}")
        chosen += matches
    return [name for name in dict.fromkeys(chosen or checks_under(plan, element.only)) if not plan.is_attestation(name)]


def _limit(solution: Solution, survey: Survey, found: list[tuple[float, Trial]]) -> Solution:
    runs = [(passes, [number for number, _ in run]) for passes, run in groupby(found, lambda each: each[1].passes)]
    intervals = tuple(
        (_rounded(survey, run[0], run[-1], inward=1), _rounded(survey, run[-1], run[0], inward=-1))
        for passes, run in runs
        if passes
    )
    if any(not trial.passes for low, high in intervals for at, trial in survey.trials.items() if low <= at <= high):
        return _limit(solution, survey, survey.settled())  # rounding an end has come upon a value that fails
    if not intervals:
        return solution
    outermost = -1 if solution.goal == "max" else 0
    passes, beyond = runs[outermost]
    if passes:
        return replace(solution, status=NO_LIMIT, intervals=intervals)
    value = intervals[outermost][outermost]
    governed_by = _worst(survey.at(beyond[-1 - outermost]))
    return replace(solution, status=DETERMINED, value=value, governed_by=governed_by, intervals=intervals)


def _rounded(survey: Survey, end: float, other_end: float, inward: int) -> float:
    """The end of a passing interval, moved inward to the fewest digits at which it still passes."""
    for digits in range(_DIGITS, 13) if end else ():
        step = 10.0 ** min(0, math.floor(math.log10(abs(end))) + 1 - digits)
        steps = tidy(end / step)
        number = tidy((math.ceil(steps) if inward > 0 else math.floor(steps)) * step)
        if (other_end - number) * inward >= 0 and survey.at(number).passes:
            return number
    return end


def _worst(trial: Trial) -> str:
    return max(trial.obstacles, key=lambda name: trial.ratios.get(name, 0.0))


def _concluded(solution: Solution, trials: list[Trial]) -> Solution:
    applying = (name for trial in trials for name, status in trial.statuses.items() if status != NOT_APPLICABLE)
    solution = replace(solution, checks=tuple(dict.fromkeys(applying)))
    unanswered = replace(solution, value=None, governed_by=None, intervals=(), choices=())
    if not solution.checks:
        return replace(unanswered, status=NOT_APPLICABLE)
    if missing := sorted({fact for trial in trials if not trial.failing for fact in trial.missing}):
        return replace(unanswered, status=NEEDS_INPUT, missing=tuple(missing))
    if any(trial.passes for trial in trials):
        return solution
    nearest = min(trials, key=lambda trial: (not trial.failing, trial.ratios.get(_worst(trial), 0.0)))
    return replace(unanswered, status=NONE_PASSES, governed_by=_worst(nearest))
