"""Which Then steps count towards coverage. One that only names a section, a default or a missing fact does not."""

from typing import Any

from waler.committee.scenarios import steps
from waler.committee.scenarios.phrases import Phrase, plain
from waler.committee.scenarios.subjects import subject_of
from waler.committee.scenarios.world import World
from waler.evaluate.interpret.findings import NEEDS_INPUT
from waler.evaluate.interpret.unchecked import PREFIX as UNCHECKED

_ON_RESULTS = (steps.choice_is, steps.flag_is, steps.status_is, steps.check_is)


def credit(world: World, phrase: Phrase, words: dict[str, Any]) -> None:
    """For a step that has held."""
    action, name = phrase.action, words.get("name", "")
    if name.startswith(UNCHECKED):
        return
    if action in (steps.number_is, steps.list_is):
        world.reach.result(subject_of(world, name).answer.name)
    elif action is steps.item_is:
        world.reach.item(subject_of(world, name).answer.name, int(words["item"].split()[-1]) - 1)
    elif action in _ON_RESULTS:
        if action is steps.check_is or world.answer(name).status != NEEDS_INPUT:
            world.reach.result(name)
    elif action is steps.verdict_is:
        for check in world.report.checks:
            if check.name in world.plan.checks:
                world.reach.result(check.name, refusals=False)
    elif action is steps.side_is:
        world.reach.side(name, words["side"])
    elif action is steps.has_note:
        world.reach.notes(map(plain, (world.answer(name) if name else world.report).notes), words["text"])
    elif action is steps.summary_says:
        said = world.report.remarks.said
        world.reach.notes((f"{note.section}: {plain(f'{note.label}: {text}')}" for note, text in said), words["text"])
    elif action in (steps.has_no_note, steps.summary_does_not_say):
        world.reach.no_note(words["text"])
    elif action is steps.not_described:
        world.reach.left_out(words["part"])
