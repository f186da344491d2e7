"""Cautions, declined statements, conflicts and unchecked facts, as each command shows them."""

import csv

import pytest

from shelf_rules import JOB, RULES

CAUTION = "These rules are unsafe."
MORE = """
fact shelf.doors "Doors" yes or no
must check shelf.doors
provision 4 "Facts at odds" computed
  text "A long shelf has a high rating."
  conflict shelf.plausible "Span against rating" when shelf.span > 10 ft
    because "A span of {shelf.span} cannot be."
fact shelf.fixing "Fixing" any text
provision 5 "Short shelves" computed
  text "A short shelf shall be fixed."
  applies when shelf.span < 3 ft
  check shelf.fixed "Fixed" require shelf.fixing is given
"""


@pytest.fixture
def shelves(write_edition):
    return write_edition(RULES + MORE, head=f'caution "{CAUTION}"')


@pytest.mark.parametrize(
    "words",
    [
        ["check"],
        ["eval", "shelf.bending", "--job"],
        ["explain", "shelf.moment", "--job"],
        ["solve", "shelf.span", "--max", "--job"],
    ],
    ids=lambda words: words[0],
)
def test_the_caution_stands_once_and_right_under_the_result(run, job, words):
    result = run(*words, job())
    assert (result.exit_code, result.stdout.splitlines()[1]) == (0, f"CAUTION: {CAUTION}")
    assert result.stdout.count(CAUTION) == 1


def test_the_caution_is_in_the_verdict_of_a_package(run, job, tmp_path):
    run("report", job(), "--output", tmp_path / "shelf.md")
    assert CAUTION in next(line for line in (tmp_path / "shelf.md").read_text().splitlines() if "Governs" in line)


def test_a_declined_statement_is_shown_as_not_made_with_the_explicit_form(run, job, tmp_path):
    words = (job(JOB.replace("Seen on site", "NOT inspected yet")), "shelf.colour=no: bare")
    result = run("check", *words, columns=140)
    assert result.exit_code == 3
    assert "2.1: 'NOT inspected yet' may be a denial" in result.stdout
    assert '"2.1" = "yes: <reason>"' in result.stdout
    assert "Statements not made: shelf.colour" in result.stdout
    assert "may be a denial" in run("eval", "attest:2.1", "--job", *words).stdout
    run("report", *words, "--output", tmp_path / "shelf.md")
    lines = (tmp_path / "shelf.md").read_text().splitlines()
    for text in ("NOT inspected yet", "no: bare"):
        assert any(text in line and "statement not made" in line for line in lines)


@pytest.mark.parametrize(
    ("fact", "told"), [("shelf.doors=yes", "no check that applies"), ("shelf.span=11ft", "of 132 in cannot be")]
)
def test_an_unchecked_fact_or_a_conflict_leaves_the_job_open_and_says_why(run, job, tmp_path, fact, told):
    words = (job(), fact, "shelf.rating=1000 lb*ft")
    result = run("check", *words, "--verbose", columns=140)
    assert (result.exit_code, told in " ".join(result.stdout.split())) == (3, True)
    assert run("report", *words, "--output", tmp_path / "shelf.md").exit_code == 3
    text = (tmp_path / "shelf.md").read_text()
    assert told in text
    assert "shelf.span}" not in text


@pytest.mark.parametrize("repeats", [1, 100], ids=["interpreted", "compiled"])
def test_a_schedule_reads_statements_as_a_job_does_and_carries_the_caution(run, job, tmp_path, repeats):
    cells = {"": "pass", "yes: not glued": "pass", "Nailed": "pass", "no: loose": "fail", "not fixed yet": "fail"}
    table, output = tmp_path / "shelves.csv", tmp_path / "out.csv"
    table.write_text("shelf.span (ft),shelf.fixing\n" + "".join(f"2,{cell}\n" for cell in cells) * repeats)
    result = run("batch", table, "--job", job(), "shelf.fixing=yes: screwed", "--output", output)
    rows = list(csv.DictReader(output.read_text("utf-8-sig").splitlines()))
    assert [(row["verdict"], row["caution"]) for row in rows] == [(each, CAUTION) for each in cells.values()] * repeats
    assert f"CAUTION: {CAUTION}" in result.stdout
    assert "shelf.fixing: 'not fixed yet' may be a denial" in result.stderr

    result = run("batch", output, "--job", job(JOB + '"2.1" = "TBC"'), "shelf.fixing=yes: screwed")
    assert f"Rows: {2 * repeats} fail, {3 * repeats} incomplete" in result.stdout
    assert "attested 2.1: 'TBC' leaves the matter open" in result.stderr


def test_scenarios_follow_the_same_rules(run, job, tmp_path):
    job()
    (tmp_path / "shelf.feature").write_text(
        """Feature: Statements
          Scenario: A no withdraws the job's yes
            Given the job "job.toml"
            Then the verdict is pass
            And the check unchecked:shelf.doors is not applicable
            Given section 2.1 is attested with "TBC"
            Then the check attest:2.1 is needs attestation
            Given section 2.1 is attested with "yes: no cracks"
            Then the verdict is pass
            Given shelf.colour is "not painted yet"
            Then the job has a note containing "does not count as a yes"
            Given shelf.doors is "yes"
            Then the check unchecked:shelf.doors is undetermined
            And the verdict is incomplete
          Scenario: A wrong expectation is told why
            Given the job "job.toml"
            And shelf.doors is "yes"
            Then the verdict is pass
        """
    )
    told = " ".join(run("test", tmp_path / "shelf.feature", "--coverage").output.split())
    assert "1 passed" in told
    assert "unchecked:shelf.doors is undetermined. The job gives shelf.doors" in told
