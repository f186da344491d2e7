import os
import subprocess
import sys

import pytest

import waler
from waler.committee.scenarios import world
from waler.committee.scenarios.features import read_examples

GOOD = 'Feature: F\n  Scenario: Café\n    Given shelf.use is "café"\n    Then shelf.use is "café"\n'
OUTLINE = """Feature: F
  @skip
  Scenario Outline: Moments
    Given shelf.span is "<span>"
    Then shelf.moment is 40 lb*ft
    Examples:
      | span |
      | 4 ft |
      |      |
"""


def test_a_failure_names_its_row_and_step_and_no_tag_skips_it(waler_test):
    result = waler_test(OUTLINE)
    assert result.exit_code == 1
    assert result.output == (
        "a.feature:9: Moments []\n  line 5: Then shelf.moment is 40 lb*ft\n"
        "    Expected shelf.moment to be 40 lb*ft, but it needs input. It asks for shelf.span.\n\n1 passed, 1 failed\n"
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files_saved_by_notepad(waler_test, encoding):
    result = waler_test(GOOD.replace("\n", "\r\n").encode(encoding))
    assert (result.exit_code, result.output) == (0, "1 passed, 0 failed\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no scenarios"),
        ("Feature: F\n", "holds no scenarios"),
        (b"ab\0\0cd", "not a text file"),
        ("Scenario: S\n", ":1: .*Start the file with Feature"),
        (GOOD + "    Adn shelf.fixed is yes\n", ":5: .*cannot stand here"),
        (GOOD.replace("Given", "Gvien"), ":3: .*skipped as a description"),
        (GOOD.replace("Scenario", "Scenaro") + GOOD.partition("\n")[2], ":3: .*skipped as a description"),
        (GOOD.replace("Given", "And"), ":3: .*first step"),
        (GOOD + "@tag\n", "ends too soon"),
        (OUTLINE + "      | 1 | 2 |\n", ":10: .*cells"),
        (OUTLINE.partition("      | 4 ft")[0], ":6: .*no rows"),
        (OUTLINE.replace("<span>", "<spam>"), ":7: .*<spam>"),
    ],
)
def test_malformed_files_are_refused(waler_test, text, message):
    with pytest.raises(waler.InputError, match=message):
        waler_test(text)


def test_missing_files_and_empty_folders_are_refused(tmp_path):
    with pytest.raises(waler.InputError, match="cannot be read"):
        read_examples([tmp_path / "none.feature"])
    with pytest.raises(waler.InputError, match="holds no scenarios"):
        read_examples([tmp_path])


def test_broken_rules_end_the_run(waler_test, write_edition):
    write_edition("provision 1 nonsense", "broken")
    with pytest.raises(waler.RuleError):
        waler_test(GOOD.replace("Given", 'Given the edition "broken"\nAnd'))


def test_an_edition_is_loaded_once(waler_test, monkeypatch):
    loaded, load = [], world.load_plan
    monkeypatch.setattr(world, "load_plan", lambda *given: loaded.append(given[0]) or load(*given))
    waler_test(OUTLINE)
    assert loaded == ["toy"]


def test_the_users_pytest_setup_is_ignored_and_nothing_is_left(tmp_path):
    (tmp_path / "features").mkdir()
    (tmp_path / "features" / "a.feature").write_text("Feature: F\nScenario: S\nThen form.height needs input\n")
    for name in ("conftest.py", "features/conftest.py"):
        (tmp_path / name).write_text("raise RuntimeError")
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --no-such-option\n")
    before = sorted(tmp_path.rglob("*"))
    result = subprocess.run(
        [sys.executable, "-c", "from waler.apps.cli import main; main()", "test"],
        cwd=tmp_path,
        env={**os.environ, "PYTEST_ADDOPTS": "-k nothing", "PYTEST_PLUGINS": "no_such_plugin"},
        capture_output=True,
        text=True,
    )
    assert (result.returncode, result.stdout, result.stderr) == (0, "1 passed, 0 failed\n", "")
    assert sorted(tmp_path.rglob("*")) == before
