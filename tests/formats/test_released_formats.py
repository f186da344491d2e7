"""Files that users keep open whole in every later release. The files of a released format are never edited."""

import subprocess
import sys
from pathlib import Path

import pytest

import waler

FIRST = Path(__file__).parent / "1"


def test_a_job_of_format_1(draft):
    report = draft.check(FIRST / "job.toml")
    pressures = [element.values["pressure.max"]["value"] for element in report.elements]
    assert pressures == pytest.approx([1.2 * (150 + 9000 * rate / 80) for rate in (4, 6)])
    assert report.verdict == "pass"


def test_rule_files_of_language_1():
    answer = waler.load("proposal", FIRST).evaluate("far.bending", {"form.kind": "wall", "form.height": "12 ft"})
    assert answer.value == pytest.approx((20 * 4**2 / 8) / 90)


def test_a_feature_file_of_the_first_release():
    command = [sys.executable, "-m", "waler", "test", FIRST / "wall.feature", "--spec", FIRST]
    assert "1 passed, 0 failed" in subprocess.run(command, capture_output=True, text=True, check=False).stdout


def test_an_amendment_that_restates_a_table_of_the_first_release(write_edition):
    """The shipped rule is an equation, and the amendment's table takes its place."""
    rules = """
    amendment P1 "Places"
      reason "A trial."
    amends "Multistory 5"
      table "Places in the stack"
        | floors_down  || k |
        | "newest"     || 0 |
        | not "newest" || 1 |
    """
    spec = waler.load("toy", write_edition(rules, head="extends draft"))
    facts = {"form.kind": "slab", "shoring.floors": 4}
    assert spec.evaluate("young_slab.floors_down[3 down]", facts).value == 1
