"""The examples in the manual run, and print what the manual says they print.

In a `console` block, each line under a `$ waler` command has to appear in its output. A block that follows a line
such as `<!-- file: proposal/P1.waler -->` is written to that file, and after `<!-- add to: job.toml -->` it is added at
the end. `python` blocks are run.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from waler.apps.cli import main

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- (file|add to): (\S+) -->\n)?```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def runs(page):
    return any(block[3] in ("console", "python") for block in BLOCK.finditer(page.read_text("utf-8")))


def squeezed(text):
    return " ".join(text.replace("│", " ").split())


def headings(page):
    titles = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text("utf-8")), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


def run_session(text):
    for command, *expected in (part.splitlines() for part in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]):
        program, *arguments = shlex.split(command)
        assert program == "waler"
        result = CliRunner().invoke(main, arguments, catch_exceptions=False)
        assert result.exit_code in (0, 1, 3) or expected, result.output
        for line in expected:
            assert squeezed(line) in squeezed(result.output), f"{command}\n{result.output}"


@pytest.mark.parametrize("page", [page for page in PAGES if runs(page)], ids=lambda page: page.name)
def test_examples_run(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("waler.apps.cli.diff._SECONDS", 20)  # the manual quotes none of the results far downstream
    names = {}
    for action, file, language, text in BLOCK.findall(page.read_text("utf-8")):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            with open(file, "w" if action == "file" else "a", encoding="utf-8") as stream:
                stream.write(text)
        elif language == "console":
            run_session(text)
        elif language == "python":
            exec(text, names)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
    anchors = re.findall(r"\]\((?!https?:)([^)#]*)#([^)]+)", prose)
    assert [(file, name) for file, name in anchors if name not in headings(page.parent / (file or page.name))] == []
