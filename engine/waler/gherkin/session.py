"""The one test module of `waler test`. The runner's plugin supplies its examples."""

from typing import TYPE_CHECKING

import pytest

from waler.gherkin.binding import *  # noqa: F403
from waler.gherkin.features import Example

if TYPE_CHECKING:
    from waler.gherkin.runner import Recorder


def test_scenario(example: Example, recorder: "Recorder", request: pytest.FixtureRequest) -> None:
    recorder.record(example, request)
