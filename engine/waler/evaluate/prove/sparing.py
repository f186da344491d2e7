"""An interpreter for searches, which draw facts from whole ranges and so meet structures of any size."""

from collections.abc import Mapping
from typing import Any

from waler.evaluate.interpret.evaluator import Evaluator
from waler.language.values import Given
from waler.mechanics import PROCEDURES


class TooLarge(Exception):
    """These facts show nothing either way, since they are not worked out."""


class Sparing(Evaluator):
    def with_facts(self, facts: Mapping[str, Given]) -> Evaluator:
        return Sparing(self.plan, facts)

    def call(self, procedure: str, args: list[Any]) -> Any:
        if PROCEDURES[procedure].is_large(tuple(args)):
            raise TooLarge
        return super().call(procedure, args)
