"""Makes pytest-bdd steps of the phrases, and plays one example through them.

A test module imports everything here with *, since pytest-bdd finds steps as fixtures of the module.
It supplies the fixtures `run` and `example`.
"""

from pathlib import Path
from typing import Any, NamedTuple

import pytest
from pytest_bdd import given, then
from pytest_bdd.scenario import _execute_scenario

from waler.base.errors import InputError
from waler.committee.scenarios.credit import credit
from waler.committee.scenarios.features import Example
from waler.committee.scenarios.phrases import Phrase, Phrasebook, StepError, plain, verify_step
from waler.committee.scenarios.steps import PHRASES
from waler.committee.scenarios.world import Run, World


class Failure(NamedTuple):
    line: int
    step: str | None
    message: str


@pytest.fixture
def world(run: Run, example: Example) -> World:
    return World(run, Path(example.file).parent)


@given(Phrasebook("given", PHRASES))
@then(Phrasebook("then", PHRASES))
def take_step(world: World, phrase: Phrase, words: dict[str, Any], datatable: object = None) -> None:
    phrase.action(world, **words, **({"table": datatable} if phrase.takes_table else {}))
    if phrase.kind == "given":
        world.forget_results()
    elif world.run.measures:
        credit(world, phrase, words)
    world.steps_done += 1


def play(example: Example, request: pytest.FixtureRequest) -> Failure | None:
    """None if every step holds. Rules that do not compile raise RuleError."""
    scenario = example.scenario()
    for step in scenario.steps:
        step.name = plain(step.name)
        try:
            verify_step(step, PHRASES)
        except StepError as error:
            return Failure(step.line_number, f"{step.keyword} {step.name}", str(error))
    if not any(step.type == "then" for step in scenario.steps):
        return Failure(example.line, None, "This scenario has no Then step, so it tests nothing. Add one.")
    try:
        _execute_scenario(scenario.feature, scenario, request)
    except (StepError, InputError) as error:
        step = scenario.steps[request.getfixturevalue("world").steps_done]
        return Failure(step.line_number, f"{step.keyword} {step.name}", str(error))
    world = request.getfixturevalue("world")
    world.run.reached |= world.reached
    return None
