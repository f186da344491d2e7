"""Conflicts, facts that must be checked, and an edition's caution: each keeps a job from passing in silence."""

import json

import pytest
from click.testing import CliRunner

import waler
from waler.apps.cli import main
from waler.schedules import verdicts

RULES = """
fact shelf.span "Span" as L in ft range 1 ft to 20 ft
fact shelf.width "Width of the case" as b in ft range 1 ft to 20 ft
fact shelf.overhang "Overhang" as a in ft range 0 ft to 5 ft default 0 ft
fact shelf.rating "Rating" as L_r in ft range 1 ft to 20 ft
fact shelf.wet "Wet" yes or no default no
must check shelf.overhang, shelf.wet

provision 1 "Span" computed
  text "The span shall be limited."
  value shelf.reach "Reach" as r in ft = shelf.span when shelf.rating is given; shelf.span + shelf.overhang otherwise
  check shelf.length "Length" in ft demand r capacity 10 ft
  note "It is wet." when shelf.wet

provision 2 "Fit" computed
  text "A shelf shall fit its case."
  conflict shelf.too_long "Span against the case" when shelf.width is given and shelf.span > shelf.width
    because "A span of {shelf.span} does not fit."
  check shelf.damp "Damp" require no only when shelf.wet and shelf.span > 5 ft
"""


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


def undetermined(report):
    return {check.name: check.reason for check in report.elements[0].checks if check.status == "undetermined"}


@pytest.mark.parametrize("only", [(), ("1",)])
def test_a_conflict_shows_its_figures_in_the_readers_units_whatever_is_checked(spec, only):
    report = spec.check({"shelf.span": "2 m", "shelf.width": "1 m"}, only=only, units="si")
    assert (report.verdict, undetermined(report)) == ("incomplete", {"shelf.too_long": "A span of 2 m does not fit."})


def test_facts_that_agree_are_no_reason_to_pass(spec):
    assert spec.check({"shelf.span": "3 ft", "shelf.width": "4 ft"}, only=["2"]).verdict == "incomplete"


@pytest.mark.parametrize(
    ("facts", "unchecked"),
    [
        ({"shelf.overhang": "1 ft"}, []),
        ({"shelf.overhang": "1 ft", "shelf.rating": "9 ft"}, ["unchecked:shelf.overhang"]),
        ({"shelf.overhang": "0 ft", "shelf.rating": "9 ft"}, []),
        ({"shelf.wet": False}, []),
        # A note reads it, and so does the condition of a check that does not apply. Neither checks it.
        ({"shelf.wet": True}, ["unchecked:shelf.wet"]),
    ],
)
def test_a_fact_that_no_check_reads_leaves_the_job_incomplete(spec, facts, unchecked):
    report = spec.check({"shelf.span": "3 ft", **facts})
    assert (list(undetermined(report)), report.verdict) == (unchecked, "incomplete" if unchecked else "pass")


def test_a_check_that_lacks_facts_may_yet_read_it(spec):
    element = spec.check({"shelf.wet": True}).elements[0]
    assert (element.missing, [check.name for check in element.checks if ":" in check.name]) == (["shelf.span"], [])


@pytest.mark.parametrize("least", [1, 10**9])
def test_a_schedule_keeps_both_guards_on_either_path(write_edition, tmp_path, monkeypatch, least):
    monkeypatch.setattr(verdicts, "_WORTH_COMPILING", least)
    rows = "shelf.span (ft),shelf.width (ft),shelf.overhang (ft),shelf.rating (ft)\n3,4,1,\n3,4,1,9\n3,2,1,\n3,4,0,9\n"
    (tmp_path / "rows.csv").write_text(rows)
    (tmp_path / "job.toml").write_text('only = ["1"]')
    words = ["batch", tmp_path / "rows.csv", "--job", tmp_path / "job.toml", "--spec", write_edition(RULES)]
    result = CliRunner().invoke(main, [*map(str, words), "--edition", "toy", "--json"])
    assert [row["verdict"] for row in json.loads(result.stdout)["rows"]] == ["pass", "incomplete", "incomplete", "pass"]


@pytest.mark.parametrize(
    ("head", "notes"),
    [("extends toy", ["Unsafe."]), ('extends toy\ncaution ""', []), ("adopts toy sections 1", ["Unsafe."])],
)
def test_a_caution_is_inherited_until_it_is_cleared(write_edition, head, notes):
    write_edition(RULES, head='caution "Unsafe."')
    spec = waler.load("next", write_edition("", "next", head))
    assert spec.check({"shelf.span": "3 ft"}).elements[0].notes == notes


def test_the_newer_keywords_can_still_be_names_at_the_start_of_a_line(toy):
    facts = 'fact conflict "C" one of "a", "b"\nfact must "M" yes or no\nfact caution "K" as k range 0 to 9\n'
    rule = (
        'provision 1 "P" computed\ntext "T"\nvalue v "V" as v =\ncaution when\nconflict is "a" and\nmust; 0 otherwise'
    )
    assert toy(facts + rule).evaluate("v", {"conflict": "a", "must": True, "caution": 4}).value == 4
