"""The one test module of `waler test`. The runner's plugin supplies its examples."""

from typing import cast

import pytest

from waler.committee.scenarios.binding import *  # noqa: F403
from waler.committee.scenarios.features import Example
from waler.committee.scenarios.runner import RECORDER, Recorder
from waler.committee.scenarios.world import Run


@pytest.fixture(scope="session")
def recorder(pytestconfig: pytest.Config) -> Recorder:
    return cast(Recorder, pytestconfig.pluginmanager.get_plugin(RECORDER))


@pytest.fixture(scope="session")
def run(recorder: Recorder) -> Run:
    return recorder.run


def test_scenario(example: Example, recorder: Recorder, request: pytest.FixtureRequest) -> None:
    recorder.record(example, request)
