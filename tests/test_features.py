"""Every scenario under features/, as one test each."""

from pathlib import Path

import pytest

from waler.committee.scenarios.features import read_examples
from waler.committee.scenarios.playing import play
from waler.committee.scenarios.world import Run

FEATURES = Path(__file__).parent.parent / "features"


@pytest.fixture(scope="session")
def run():
    return Run()


def label(example):
    return f"{Path(example.file).relative_to(FEATURES).as_posix()}:{example.line} {example.name}"


@pytest.mark.parametrize("example", read_examples([FEATURES]), ids=label)
def test_scenario(example, run):
    result = play(example, run)
    if result.failure:
        pytest.fail(str(result), pytrace=False)
