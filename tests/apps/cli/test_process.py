"""Errors, consoles and imports."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import waler
from waler.apps.cli.page import wrap
from waler.apps.cli.terminal import harmless
from waler.base.extras import require_extra

EXAMPLES = Path(__file__).parents[3] / "examples"


def process(*words, flags=(), stdout=subprocess.PIPE, **environment):
    command = [sys.executable, *flags, "-m", "waler", *map(str, words)]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | environment)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["eval", "shelf.momnt", "--json"], "Did you mean 'shelf.moment'?"),
        (["eval", "shelf.moment", "shelf.span=4"], "shelf.span"),
        (["eval", "shelf.moment", "shelf.span"], "FACT=VALUE"),
        (["eval", "shelf.moment", "--element", "a"], "--job"),
        (["check", "absent.toml"], "cannot be read"),
        (["show", "9\x1b"], "no section '9\\x1b'"),
        (["sections", "\x1b"], "\\x1b"),
        (["facts", "nothing"], "no fact"),
        (["new", "shelves"], "has shelf"),
        (["sections", "--edition", "tyo"], "no edition"),
        (["chekc"], "Did you mean 'check'?"),
    ],
)
def test_bad_input_exits_2_on_stderr(run, words, message):
    result = run(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_bad_rule_is_reported_with_its_place(waler_command, write_edition):
    result = waler_command("sections", "--spec", write_edition("provision"))
    assert result.exit_code == 2
    assert "rules.waler:2" in result.stderr


def test_an_interrupt_is_not_a_failed_check(run, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("waler.apps.cli.inputs.load_plan", interrupt)
    assert run("sections").exit_code == 130


def test_version(waler_command):
    assert waler_command("--version").stdout == f"waler {waler.__version__}\n"


def test_a_warm_eval_imports_nothing_slow(run, shelves):
    run("sections")
    done = process("eval", "shelf.load", "shelf.use=books", "--spec", shelves, flags=("-X", "importtime"))
    assert b"20 plf" in done.stdout
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.decode().splitlines()}
    assert "click" in imported
    assert not imported & {"sympy", "lark", "pint", "pydantic", "rich"}


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_console_without_the_symbols(run, shelves, encoding):
    run("sections")
    shown = process("show", "1.1", "--spec", shelves, PYTHONIOENCODING=encoding)
    assert b"moment <= its rating phi" in shown.stdout
    assert "Ærø".encode() in process("new", "shelf", "--spec", shelves, PYTHONIOENCODING=encoding).stdout


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe as an invalid argument")
def test_a_closed_pipe_is_quiet(run, shelves):
    run("sections")
    reading, writing = os.pipe()
    os.close(reading)
    done = process("sections", "--spec", shelves, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_missing_extra_says_how_to_install_it():
    require_extra("documents", "click")
    with pytest.raises(waler.InputError, match=r'pip install "\.\[documents\]"'):
        require_extra("documents", "click", "no_such_module")


@given(st.text())
def test_no_control_character_gets_through(text):
    assert not any((char < " " and char != "\n") or "\x7f" <= char <= "\x9f" for char in harmless(text))


@given(st.text("ab-. 1"), st.integers(1, 20))
def test_wrapping_keeps_every_word_whole(text, width):
    assert " ".join(wrap(text, width)).split() == text.split()


@pytest.mark.parametrize(
    ("words", "name"),
    [
        (["report", EXAMPLES / "wall.toml", "--output"], "out.pdf"),
        (["publish", "--output"], "out.html"),
        (["batch", EXAMPLES / "schedule.csv", "--job", EXAMPLES / "schedule" / "job.toml", "--output"], "out.xlsx"),
        (["fmt"], "out.waler"),
    ],
)
def test_no_command_overwrites_a_read_only_file(waler_command, tmp_path, words, name):
    output, content = tmp_path / name, b"\n\n\n# Signed   \n\n\n"
    output.write_bytes(content)
    output.chmod(0o444)
    result = waler_command(*map(str, words), str(output))
    assert (result.exit_code, output.read_bytes()) == (2, content)
    assert f"{name}: is read-only" in result.stderr
