import shlex
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_commands_that_it_prints_succeed(waler_command, shelves):
    result = waler_command("new", "edition", "mine", "--from", "toy", "--spec", shelves)
    printed = [shlex.split(line)[1:] for line in result.output.splitlines() if line.startswith("  waler ")]
    fmt, _, test, diff = printed
    assert [words[0] for words in printed] == ["fmt", "lint", "test", "diff"]
    assert "0 formatted, 2 unchanged" in waler_command(*fmt).output
    assert "1 passed, 0 failed" in waler_command(*test).output
    assert diff[1:3] == ["toy", "mine"]


@pytest.mark.parametrize(("options", "folder"), [((), "mine"), (("--output", "a b"), "a b")])
def test_a_fresh_proposal_passes_its_scenario(waler_command, options, folder):
    assert waler_command("new", "edition", "mine", "--from", "draft", *options).exit_code == 0
    assert waler_command("test", folder, "--spec", folder, "--coverage").exit_code == 0


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["../up"], "cannot name an edition"),
        (["Draft"], "already taken"),
        (["mine", "--from", "drafts"], "Did you mean 'draft'"),
        (["here"], "already exists"),
        (["mine", "--output", "no/such"], "cannot be made"),
        (["mine", "--output", "a", "--spec", "here"], "--spec DIR or --output DIR"),
        ([], "NAME"),
    ],
)
def test_refusals_leave_nothing_behind(waler_command, words, message):
    Path("here").mkdir()
    result = waler_command("new", "edition", *words)
    assert result.exit_code == 2
    assert message in result.output
    assert list(Path().rglob("*")) == [Path("here")]
