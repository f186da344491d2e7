import json

import pytest

import waler
from shelf_rules import JOB, RULES

TWO = JOB + '[[element]]\nname = "short"\n[[element]]\nname = "long"\nshelf.span = "8 ft"\n'


def test_a_pass_leads_with_the_verdict_and_what_governs(run, job):
    result = run("check", job())
    assert result.exit_code == 0
    assert result.stdout.splitlines()[:2] == ["PASS: Hall shelf", "Governs: Bending (shelf.bending, 1.1), ratio 0.400"]
    assert "shelf.bending 1.1 40 100 lb*ft 0.400 pass" in " ".join(result.stdout.split())
    for text in ("Not described, so not checked: bracket", "Values: shelf.moment = 40 lb*ft\n", "Edition toy"):
        assert text in result.stdout
    assert "Assumed (1): shelf.wet = no" in result.stdout


def test_a_failure_by_a_hair_does_not_read_as_one(run, job):
    result = run("check", job(), "shelf.rating=39.999 lb*ft")
    assert result.exit_code == 1
    assert result.stdout.startswith("FAIL")
    assert "ratio 1.001" in result.stdout


def test_open_items_say_what_to_do(run, job):
    result = run("check", job('shelf.use = "books"\nshelf.colour = "red"'))
    assert result.exit_code == 3
    assert result.stdout.startswith("INCOMPLETE")
    for text in ("shelf.span    Span (in)", "Needs attestation: 2.1", "[attested]", "not used (1): shelf.colour"):
        assert text in result.stdout


def test_only_is_named_in_the_verdict(run, job):
    unattested = job(JOB.partition("[attested]")[0])
    assert run("check", unattested).exit_code == 3
    assert run("check", unattested, "--only", "1").stdout.startswith("PASS (only section 1)")


def test_verbose_adds_what_does_not_apply(run, job):
    assert "bracket.shear" not in run("check", job()).stdout
    verbose = run("check", job(), "--verbose").stdout
    assert "bracket.shear" in verbose.partition("Not applicable")[2]
    assert "Seen on site" in verbose


def test_several_elements_start_with_the_overall_verdict(run, job):
    result = run("check", job(TWO))
    verdicts = [line for line in result.stdout.splitlines() if line.startswith(("PASS", "FAIL"))]
    assert verdicts == ["FAIL: Hall shelf, 2 elements", "PASS: short", "FAIL: long"]
    assert result.exit_code == 1


def test_eval_has_to_be_told_which_element(run, job):
    for words in ((), ("--element", "middle")):
        refused = run("eval", "shelf.moment", "--job", job(TWO), *words)
        assert refused.exit_code == 2
        assert "'short' or 'long'" in refused.stderr
    assert "= 160 lb*ft" in run("eval", "shelf.moment", "--job", job(TWO), "--element", "long").stdout


@pytest.mark.parametrize("columns", [60, 80, 120])
def test_output_fits_the_terminal(run, job, columns):
    result = run("check", job(), "bracket.strength=50 lb", columns=columns)
    assert max(map(len, result.stdout.splitlines())) <= max(columns, 64)
    assert "right" in result.stdout


def test_json_is_the_report(run, job, shelves):
    printed = json.loads(run("check", job(), "--json", "--units", "si").stdout)
    assert printed == waler.load("toy", shelves).check(job(), units="si").to_dict()


def test_the_option_wins_over_the_job_and_the_job_over_the_folder(run, job, write_edition):
    write_edition(RULES, "other")
    named = job('edition = "other"\n' + JOB)
    assert json.loads(run("check", named, "--json").stdout)["edition"] == "other"
    assert json.loads(run("check", named, "--json", "--edition", "toy").stdout)["edition"] == "toy"
    assert json.loads(run("sections", "--json").stdout)["edition"] == "draft"


def test_the_word_edition_in_a_text_names_no_edition(run, write_edition):
    write_edition(RULES, head='text """The first\nedition of these rules."""\n# edition two')
    assert json.loads(run("sections", "--json").stdout)["edition"] == "toy"


def test_users_text_is_neither_markup_nor_an_escape(run, job):
    result = run("check", job(JOB.replace("Hall shelf", "[red]A\\u001b[2J\\nPASS")), "shelf.rating=1 lb*ft")
    assert result.stdout.splitlines()[0] == "FAIL: [red]A\\x1b[2J PASS"
