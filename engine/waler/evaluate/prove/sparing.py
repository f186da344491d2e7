"""An interpreter for searches, which draw facts from whole ranges and so meet structures of any size."""

from collections.abc import Mapping
from typing import Any

from waler.evaluate.interpret.evaluator import Evaluator
from waler.language.values import Given
from waler.mechanics import PROCEDURES

_MOST_EFFORT = 120


class TooLarge(Exception):
    """These facts show nothing either way, since they are not worked out."""


class Sparing(Evaluator):
    effort = 0.0
    """That of all its calls so far."""

    def with_facts(self, facts: Mapping[str, Given]) -> Evaluator:
        return Sparing(self.plan, facts)

    def call(self, procedure: str, args: list[Any]) -> Any:
        effort = PROCEDURES[procedure].effort(tuple(args))
        if effort > _MOST_EFFORT:
            raise TooLarge
        self.effort += effort
        return super().call(procedure, args)
