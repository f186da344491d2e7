import json
import shlex

import pytest
from click.testing import CliRunner

from waler.apps.cli import main

SOUND = """fact beam.span "Span" as L in ft
  range 1 ft to 20 ft
provision 1.1 "Factor" computed
  text "Words."
  value beam.factor "Factor" as k
  equation 1.1: k = 1 when beam.span < 7 ft; 2 when beam.span >= 7 ft
"""
GAP = SOUND.replace(">=", ">")


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


def test_a_finding_names_its_place_and_a_command_that_shows_it(run, write_edition):
    result = run("lint", "--spec", write_edition(GAP))
    first, _, underline, example, _, last = result.output.splitlines()
    assert result.exit_code == 1
    assert first.replace("\\", "/").startswith("spec/toy/rules.waler:7:3: error")
    assert "^^^" in underline
    assert last == "toy: 1 error, 0 warnings, 0 waived. 3 questions settled, 0 undecided."
    shown = run(*shlex.split(example.partition("waler ")[2]))
    assert shown.exit_code == 3
    assert "No branch" in shown.output


def test_warnings_do_not_fail(run, write_edition):
    result = run("lint", "--spec", write_edition(SOUND.replace("Words.", "It may.")))
    assert result.exit_code == 0
    assert "0 errors, 1 warning" in result.output


def test_every_edition_of_a_folder_is_linted_even_past_one_that_does_not_compile(run, write_edition):
    write_edition(SOUND + 'provision 1.1 "Again" statement\n text "Words."', "broken")
    write_edition(GAP + 'waive gap because "Never met."', "waived")
    folder = write_edition(GAP)
    result = run("lint", "--spec", folder, "--json")
    data = json.loads(result.output)
    assert result.exit_code == 1
    assert [(each["edition"], each["code"], each["line"], each["example"]) for each in data["findings"]] == [
        ("broken", "duplicate", 8, None),
        ("toy", "gap", 7, {"beam.span": "7 ft"}),
    ]
    assert data["findings"][0].keys() == data["findings"][1].keys()
    assert [(each["edition"], each["reason"]) for each in data["waived"]] == [("waived", "Never met.")]
    assert run("lint", "--spec", folder, "--edition", "waived").exit_code == 0


@pytest.mark.parametrize("words", [("--spec", "nowhere"), ("--edition", "nothing")])
def test_bad_usage_is_not_a_finding(run, words):
    assert run("lint", *words).exit_code == 2
