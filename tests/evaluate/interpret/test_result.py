"""The result behind a report: its bare verdict, its summary, and the attestations that it is read with."""

import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from waler.apps.web.check.drafts import flattened
from waler.base.sections import covers, prefixes_of
from waler.evaluate.facts.job import open_job, read_job
from waler.evaluate.interpret import result as results
from waler.evaluate.interpret.result import ElementResult
from waler.language.loading import load_plan

EXAMPLES = Path(__file__).parents[3] / "examples"
RULES = """
fact x "X" as x range 0 to 9
fact y "Y" as y range 0 to 9
provision 1 "Size" computed
  text "Small."
  check small "Size" demand x capacity 4
  check other "Other" demand y capacity 4
provision 2 "Care" attested
  text "Take care."
provision A.1 "Annex" attested
  text "Take more care."
"""


def result_of(plan, job, shortcut=None):
    return ElementResult(plan, read_job(open_job(job), plan).elements[0], None, shortcut)


@pytest.fixture(scope="module")
def plan(shared_toy):
    return shared_toy(RULES)._plan


@pytest.mark.parametrize("example", ["wall", "slab"])
@settings(max_examples=15)
@given(data=st.data())
def test_a_bare_verdict_is_that_of_the_checks(draft, example, data):
    job = dict(flattened(tomllib.loads((EXAMPLES / f"{example}.toml").read_text("utf-8"))))
    for name in data.draw(st.sets(st.sampled_from(sorted(job)), max_size=2)):
        del job[name]
    attested = {name.removeprefix("attested."): job.pop(name) for name in list(job) if name.startswith("attested.")}
    changes = [{}, {}, {"only": ["7"]}, {"form.height": "1 ft"}, {"form.climbing": True}, {"clamps.spacing": "1 ft"}]
    job |= {"attested": attested} | data.draw(st.sampled_from(changes)) | data.draw(st.sampled_from(changes))
    bare, whole = result_of(draft._plan, job), result_of(draft._plan, job)
    assert bare.verdict == whole.summary.verdict
    assert bare.to_dict() == whole.to_dict()


def test_a_bare_verdict_makes_no_check(plan, monkeypatch):
    monkeypatch.setattr(results, "run_check", None)
    assert result_of(plan, {"x": 5}).verdict == "fail"
    assert result_of(plan, {"x": 1, "y": 1, "attested": {"2": "Done", "A": "Done"}}).verdict == "pass"


def test_the_interpreter_answers_where_a_shortcut_declines(plan):
    assert result_of(plan, {"x": 5}, lambda *_: None).verdict == "fail"
    assert result_of(plan, {"x": 5}, lambda *_: "incomplete").verdict == "incomplete"


def test_the_summary_tells_what_governs_and_what_is_open(plan):
    result = result_of(plan, {"x": 1, "only": ["1", "2"]})
    assert result.summary.headline == "INCOMPLETE (only sections 1 and 2)"
    assert result.summary.lacking == ["y", "attestation 2"]
    assert list(map(str, result.summary_lines("names"))) == [
        "Governs so far: Size (small, 1), ratio 0.250",
        "Checks: 1 needs input, 1 needs attestation, 1 pass",
    ]


@pytest.mark.parametrize("key", ["2", "A", "a.1"])
def test_a_job_attests_no_section_of_an_unrelated_edition(plan, key):
    assert result_of(plan, {"edition": "toy", "attested": {key: "Done"}}).having("attested")
    assert not result_of(plan, {"edition": "another", "attested": {key: "Done"}}).having("attested")


def test_statements_read_for_one_edition_say_nothing_of_another(plan, write_edition):
    element = result_of(plan, {"attested": {"2": "Done"}}).element
    other = load_plan("other", write_edition(RULES, "other"))
    assert not ElementResult(other, element, None).having("attested")


@given(st.text("12aB. (", max_size=8))
def test_the_prefixes_of_a_section_are_those_that_cover_it(section):
    starts = (section[:end].casefold() for end in range(len(section) + 1))
    assert prefixes_of(section) == [start for start in starts if covers(start, section)]
