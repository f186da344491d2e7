"""Runs examples in a pytest session that nothing on the user's machine configures."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

import pytest

from waler.base.errors import WalerError
from waler.committee.scenarios.binding import Failure, play
from waler.committee.scenarios.features import Example
from waler.committee.scenarios.world import Run

RECORDER = "waler-recorder"
_UNUSED_PLUGINS = ("cacheprovider", "terminal", "faulthandler", "logging", "warnings", "tmpdir", "legacypath")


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


class Recorder:
    """The pytest plugin that hands out the examples and keeps their results."""

    def __init__(self, examples: Sequence[Example], run: Run) -> None:
        self.__name__ = RECORDER  # what pytest registers a plugin as
        self._examples = examples
        self.run = run
        self.results: list[Result] = []
        self.error: Exception | None = None

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        metafunc.parametrize("example", self._examples, ids=range(len(self._examples)))

    def recorder(self) -> "Recorder":
        return self

    def record(self, example: Example, request: pytest.FixtureRequest) -> None:
        try:
            self.results.append(Result(example, play(example, request)))
        except Exception as error:  # not this scenario's failure: it ends the run, and is raised outside pytest
            self.error = error
            request.session.shouldstop = True


def run_examples(examples: Sequence[Example], run: Run) -> list[Result]:
    recorder, here = Recorder(examples, run), str(Path(__file__).parent)
    arguments = ["-c", os.devnull, "--rootdir", here, "--confcutdir", here, "--noconftest", "--capture=no"]
    arguments += ["--assert=plain", "--import-mode=importlib", "-p", "pytest_bdd.plugin"]
    arguments += [f"-pno:{name}" for name in _UNUSED_PLUGINS]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
    with patch.dict(os.environ, environment, clear=True, PYTEST_DISABLE_PLUGIN_AUTOLOAD="1"):
        status = pytest.main([*arguments, "--pyargs", "waler.committee.scenarios.session"], plugins=[recorder])
    if recorder.error:
        raise recorder.error
    if status == pytest.ExitCode.INTERRUPTED:
        raise KeyboardInterrupt
    if status != pytest.ExitCode.OK or len(recorder.results) != len(examples):
        raise WalerError(f"pytest ran {len(recorder.results)} of {len(examples)} scenarios. Reinstall Waler.")
    return recorder.results
