import os
import subprocess
import sys
import tomllib
from html.parser import HTMLParser
from pathlib import Path

import pytest
from click.testing import CliRunner
from markdown_it import MarkdownIt
from pypdf import PdfReader

from waler.apps.cli import main
from waler.documents.calculation.document import calculation_package
from waler.documents.render.typst_source import part_sources

EXAMPLES = Path(__file__).parents[3] / "examples"
WALL = EXAMPLES / "handbook-wall.toml"
ENDINGS = ["pdf", "html", "md"]
WRITE_EACH = """
import sys
from waler.apps.cli import main
for output in sys.argv[2:]:
    assert main.main(["report", sys.argv[1], "-o", output], standalone_mode=False) == 0
"""


def report(*words):
    return CliRunner().invoke(main, ["report", *map(str, words)])


def pages(path):
    if path.suffix == ".pdf":
        return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]
    html, texts = path.read_text("utf-8"), []
    parser = HTMLParser()
    parser.handle_data = texts.append
    parser.feed(MarkdownIt("commonmark").enable("table").render(html) if path.suffix == ".md" else html)
    return [" ".join("".join(texts).split())]


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_users_text_appears_as_typed(ending, tmp_path):
    title, name, said = "<b>Pier</b> #1 $5 *Ærø*", "_A_ | [b](c) \\ `d`", '#f("x") &amp; @y $z$ // <i>'
    facts = WALL.read_text("utf-8").replace('"Pump house wall"', f"'{title}'")
    facts = facts.replace('"yes: design values from the NDS and APA"', f"'yes: {said}'")
    job, output = tmp_path / "job.toml", tmp_path / f"out.{ending}"
    job.write_text(f"{facts}\n[[element]]\nname = '{name}'\n[[element]]\nname = 'B'\n", "utf-8")
    assert report(job, "-o", output, "--only", "4").exit_code == 0
    text = " ".join(pages(output))
    assert [typed for typed in (title, name, said, "PASS (only some sections checked)") if typed not in text] == []


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize(("given", "word", "status"), [("brace.tension=9 kip", "FAIL", 1), (None, "INCOMPLETE", 3)])
def test_every_page_of_a_package_that_does_not_pass_says_so(ending, given, word, status, tmp_path):
    job, output = tmp_path / "job.toml", tmp_path / f"out.{ending}"
    job.write_text(WALL.read_text("utf-8").replace('rate = "4 ft/h"', ""), "utf-8")
    assert report(job, "-o", output, *[given] * bool(given)).exit_code == status
    texts = pages(output)
    assert all(word in page and "PASS" not in page for page in texts)
    assert "placement.rate" in " ".join(texts)


def test_the_same_job_gives_the_same_bytes(tmp_path):
    """In two processes that order their sets differently."""
    written = []
    for seed in "12":
        outputs = [tmp_path / f"{seed}.{ending}" for ending in ENDINGS]
        subprocess.run(
            [sys.executable, "-c", WRITE_EACH, EXAMPLES / "wall.toml", *outputs],
            check=True,
            env={**os.environ, "PYTHONHASHSEED": seed},
        )
        written.append([output.read_bytes() for output in outputs])
    assert written[0] == written[1]


def test_a_failed_run_leaves_the_output_untouched(tmp_path, monkeypatch):
    output = tmp_path / "out.pdf"
    output.write_bytes(b"signed")
    assert report(WALL, "-o", output, "form.height=tall").exit_code == 2
    monkeypatch.setattr("waler.documents.render.pdf.to_pdf", lambda document: 1 / 0)
    assert report(WALL, "-o", output).exit_code == 70
    assert [(path, path.read_bytes()) for path in tmp_path.iterdir()] == [(output, b"signed")]


def test_the_ending_is_read_before_the_job(tmp_path):
    result = report(tmp_path / "absent.toml", "-o", tmp_path / "out.docx")
    assert result.exit_code == 2
    assert ".pdf, .html or .md" in result.output


def test_the_job_is_never_overwritten(tmp_path):
    job, link = tmp_path / "job.toml", tmp_path / "out.md"
    job.write_bytes(WALL.read_bytes())
    link.symlink_to(job)
    result = report(job, "-o", link)
    assert (result.exit_code, job.read_bytes()) == (2, WALL.read_bytes())
    assert "the job itself" in result.output


def test_a_character_that_no_font_has_gives_a_warning_and_the_same_status(tmp_path):
    job, output = tmp_path / "job.toml", tmp_path / "out.pdf"
    job.write_text(WALL.read_text("utf-8").replace("Pump house", "Pump \U00050001 house"), "utf-8")
    result = report(job, "-o", output, "--only", "4")
    assert (result.exit_code, output.exists()) == (0, True)
    assert "No font has U+50001, so the PDF shows a box in the title" in result.stderr
    assert report(WALL, "-o", output, "--only", "4").stderr == ""


def test_each_element_is_typeset_apart(draft):
    document = calculation_package(draft.check(EXAMPLES / "pour-day.toml")._result)
    names = [each["name"] for each in tomllib.loads((EXAMPLES / "pour-day.toml").read_text("utf-8"))["element"]]
    _summary, *parts = part_sources(document)
    assert [[name for name in names if f'"Inputs: {name}"' in part] for part in parts] == [[name] for name in names]
