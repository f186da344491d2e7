"""Runs examples with pytest-bdd, in a pytest session that nothing on the user's machine configures.

pytest-bdd reads files itself, in one encoding, and keeps one scenario of each name. So it is given a copy, in which
each example is a plain scenario named by its number. Tables and line numbers stay with the example.
"""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pytest

from waler.base.errors import WalerError
from waler.committee.scenarios import binding
from waler.committee.scenarios.features import Example
from waler.committee.scenarios.playing import Play, Result
from waler.committee.scenarios.world import Run

_UNUSED_PLUGINS = (
    "cacheprovider",
    "terminal",
    "faulthandler",
    "logging",
    "warnings",
    "tmpdir",
    "legacypath",
    "unraisableexception",  # it searches the whole process for garbage, twice
)
_MODULE = "waler_examples"
_MODULE_TEXT = 'from pytest_bdd import scenarios\n\nscenarios("examples.feature")\n'


class _Recorder:
    """The pytest plugin that hands each scenario its example, and keeps the results by number."""

    def __init__(self, examples: Sequence[Example], run: Run) -> None:
        self.examples, self.run = examples, run
        self.results: dict[int, Result] = {}
        self.error: BaseException | None = None
        self._number = 0

    def pytest_bdd_before_scenario(self, scenario: Any) -> None:
        self._number = int(scenario.name)

    @pytest.fixture
    def playing(self) -> Iterator[Play]:
        playing = Play(self.examples[self._number], self.run)
        yield playing
        if playing.is_over:
            self.results[self._number] = Result(playing.example, playing.failure)

    def pytest_bdd_step_error(self, exception: BaseException) -> None:
        """A step that does not hold raises nothing, so this is no scenario's failure. It ends the run."""
        self.error = exception


def run_examples(examples: Sequence[Example], run: Run) -> list[Result]:
    recorder, lines = _Recorder(examples, run), ["Feature: Examples"]
    for number, example in enumerate(examples):
        if failure := Play(example, run).failure:
            recorder.results[number] = Result(example, failure)
        else:
            lines += [f"Scenario: {number}", *(f"{step.kind.title()} {step.text}" for step in example.steps)]
    if len(recorder.results) < len(examples):
        status = _run_pytest("\n".join(lines), recorder)
        if recorder.error:
            raise recorder.error
        if status == pytest.ExitCode.INTERRUPTED:
            raise KeyboardInterrupt
        if status != pytest.ExitCode.OK or len(recorder.results) != len(examples):
            raise WalerError(f"pytest ran {len(recorder.results)} of {len(examples)} scenarios. Reinstall Waler.")
    return [recorder.results[number] for number in range(len(examples))]


def _run_pytest(feature: str, recorder: _Recorder) -> int:
    try:
        with TemporaryDirectory(prefix="waler-") as folder, _no_pytest_settings():
            module = Path(folder, f"{_MODULE}.py")
            module.write_text(_MODULE_TEXT, "utf-8")
            Path(folder, "examples.feature").write_text(feature, "utf-8")
            arguments = ["-c", os.devnull, "--rootdir", folder, "--confcutdir", folder, "--noconftest", "--capture=no"]
            arguments += ["--exitfirst", "--assert=plain", "--import-mode=importlib", "-p", "pytest_bdd.plugin"]
            arguments += [f"-pno:{name}" for name in _UNUSED_PLUGINS]
            return pytest.main([*arguments, str(module)], plugins=[binding, recorder])
    except OSError as error:
        raise WalerError(f"Scenarios need a temporary folder ({error.strerror}). Set TMPDIR to one.") from None
    finally:
        sys.modules.pop(_MODULE, None)  # or the next run in this process would find these scenarios


@contextmanager
def _no_pytest_settings() -> Iterator[None]:
    own = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    users = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("PYTEST_")}
    os.environ.update(own)
    try:
        yield
    finally:
        for name in own:
            del os.environ[name]
        os.environ.update(users)
