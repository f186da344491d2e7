"""The pytest plugin of `waler test`: it makes pytest-bdd steps of the phrases."""

from typing import Any

from pytest_bdd import given, parsers, then

from waler.committee.scenarios.phrases import Match, find_phrase
from waler.committee.scenarios.playing import Play
from waler.committee.scenarios.steps import PHRASES


class Phrasebook(parsers.StepParser):
    """All the phrases of one kind as one pytest-bdd step, since its search slows with each step that it knows."""

    def __init__(self, kind: str) -> None:
        super().__init__(f"Waler's {kind} steps")
        self._kind = kind

    def is_matching(self, name: str) -> bool:
        return self.parse_arguments(name) is not None

    def parse_arguments(self, name: str) -> dict[str, Any] | None:
        match = find_phrase(self._kind, name, PHRASES)
        return {"match": match} if match else None


@given(Phrasebook("given"))
@then(Phrasebook("then"))
def take_step(playing: Play, match: Match) -> None:
    playing.take(match)
