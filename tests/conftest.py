"""Fixtures for every test: a private cache, seeded Hypothesis, and small editions written on the spot."""

import gc
import os
import textwrap

import pytest
from hypothesis import HealthCheck, settings

import waler

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# As the command does. Plans and modules live for the whole run, and searching them for garbage is wasted.
gc.set_threshold(50_000)


@pytest.fixture(scope="module", autouse=True)
def _set_survivors_aside():
    """What outlives a file of tests is not searched again. Late in a run, each search would take seconds."""
    yield
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _private_cache(tmp_path_factory):
    """One cache for the whole run, shared by its workers, and never the user's own."""
    base = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WALER_CACHE", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"))
        yield


@pytest.fixture(scope="session")
def draft(_private_cache):
    return waler.load("draft")


def _write_edition(root, rules, name, head):
    folder = root / "spec" / name
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "edition.waler").write_text(f'language 1\nedition {name} "A test edition"\n{head}\n', "utf-8")
    (folder / "rules.waler").write_text("language 1\n" + textwrap.dedent(rules), "utf-8")
    return folder.parent


@pytest.fixture
def write_edition(tmp_path):
    """Writes rule text as an edition, and returns the folder to pass as `spec`."""
    return lambda rules, name="toy", head="": _write_edition(tmp_path, rules, name, head)


@pytest.fixture
def toy(write_edition):
    """Compiles rule text and returns its Spec."""
    return lambda rules, name="toy", head="": waler.load(name, write_edition(rules, name, head))


@pytest.fixture(scope="session")
def shared_toy(tmp_path_factory, _private_cache):
    """The same as `toy`, for fixtures and properties that outlive one test."""
    return lambda rules: waler.load("toy", _write_edition(tmp_path_factory.mktemp("toy"), rules, "toy", ""))
