"""Takes the steps of one example, and keeps the first that does not hold. It needs no pytest."""

from pathlib import Path
from typing import Any, NamedTuple

from waler.base.errors import InputError
from waler.committee.scenarios.credit import credit
from waler.committee.scenarios.features import Example
from waler.committee.scenarios.phrases import Match, StepError, match_step
from waler.committee.scenarios.steps import PHRASES
from waler.committee.scenarios.world import Run, World


class Failure(NamedTuple):
    line: int
    step: str | None
    message: str


class Result(NamedTuple):
    example: Example
    failure: Failure | None

    def to_dict(self) -> dict[str, Any]:
        example, failure = self
        return {
            "file": example.file,
            "line": example.line,
            "scenario": example.name,
            "status": "failed" if failure else "passed",
            "step": failure.step if failure else None,
            "step_line": failure.line if failure and failure.step else None,
            "message": failure.message if failure else None,
        }

    def __str__(self) -> str:
        example, failure = self
        lines = [f"{example.file}:{example.line}: {example.name}"]
        if failure:
            lines += [f"  line {failure.line}: {failure.step}"] if failure.step else []
            lines += [f"    {line}" for line in failure.message.split("\n")]
        return "\n".join(lines)


class Play:
    """One example under way. One that cannot be understood has failed before its first step."""

    def __init__(self, example: Example, run: Run) -> None:
        self.example = example
        self.failure: Failure | None = None
        self.matches: list[Match] = []
        self._world = World(run, Path(example.file).parent)
        self._taken = 0
        for step in example.steps:
            try:
                self.matches.append(match_step(step, PHRASES))
            except StepError as error:
                self.failure = Failure(step.line, str(step), str(error))
                return
        if not any(step.kind == "then" for step in example.steps):
            self.failure = Failure(example.line, None, "This scenario has no Then step, so it tests nothing. Add one.")

    @property
    def is_over(self) -> bool:
        return self.failure is not None or self._taken == len(self.example.steps)

    def take(self, match: Match) -> None:
        """The next step, unless one has failed. Rules that do not compile raise RuleError."""
        if self.failure:
            return
        world, step, (phrase, words) = self._world, self.example.steps[self._taken], match
        try:
            phrase.action(world, **words, **({"table": step.table} if phrase.takes_table else {}))
            if phrase.kind == "given":
                world.forget_results()
            elif world.run.measures:
                credit(world, phrase, words)
        except (StepError, InputError) as error:
            self.failure = Failure(step.line, str(step), str(error))
            return
        self._taken += 1
        if self.is_over:
            world.run.reached |= world.reached


def play(example: Example, run: Run) -> Result:
    """One example in this process, as for rules that are not saved: give `run` their plan."""
    playing = Play(example, run)
    for match in playing.matches:
        playing.take(match)
    return Result(example, playing.failure)
