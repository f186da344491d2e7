"""A job that goes through the Check view means what it meant."""

import json
import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import waler
from waler.apps.web.check.drafts import Draft, Layer, job_of
from waler.apps.web.check.job_text import draft_of, toml_of
from waler.evaluate.facts.job import parse_job, read_job

EXAMPLES = sorted((Path(__file__).parents[3] / "examples").glob("*.toml"))


def round_trip(data, name, plan):
    raw = parse_job(data, name)
    text = toml_of(Draft.model_validate_json(draft_of(raw, plan).model_dump_json()), plan)
    assert read_job(parse_job(text.encode(), "job.toml"), plan) == read_job(raw, plan)
    return text


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_keeps_its_meaning_and_its_comments(path):
    source = path.read_text()
    text = round_trip(path.read_bytes(), "job.toml", waler.load(tomllib.loads(source).get("edition", "draft"))._plan)
    assert all(line.partition("# ")[2] in text for line in source.splitlines())


def test_a_fact_that_one_element_takes_back_stays_unknown_there(draft):
    job = {
        "date": "3 May",
        "only": 7,
        "form": {"height": "12 ft"},
        "element": [
            {"name": "A", "form": {"height": None}, "only": []},
            {"name": "B", "attested": {"1": {"3": "Yes"}}},
        ],
    }
    first, second = tomllib.loads(round_trip(json.dumps(job).encode(), "job.json", draft._plan))["element"]
    assert "form" not in first
    assert second["form"] == {"height": "12 ft"}


def test_a_statement_keeps_its_answer_in_every_form(draft):
    job = {
        "joists": {"lateral_restraint": {"holds": True, "reason": "no edge is free"}},
        "attested": {"1": {"3": {"holds": True, "reason": "Plan QP-4"}}, "4.2": "TBC"},
        "element": [{"name": "A", "attested": {"1.3.2": False, "8.1": {"holds": False, "reason": "later"}}}],
    }
    written = tomllib.loads(round_trip(json.dumps(job).encode(), "job.json", draft._plan))
    assert written["joists"] == {"lateral_restraint": "yes: no edge is free"}
    assert written["element"][0]["attested"] == {"1.3.2": "no", "8.1": "no: later"}


@given(st.text(st.characters(codec="utf-8")).filter(str.strip))
def test_any_text_is_written_as_text(draft, text):
    layer = Layer(attested={text: text}, comments={"title": [text]})
    data = tomllib.loads(toml_of(Draft(headings={"title": text}, shared=layer), draft._plan))
    assert data == {"format": 1, "edition": "draft", "title": text, "attested": {text: text}}


def test_a_statement_does_not_follow_its_number_into_an_unrelated_edition():
    job = Draft(home="draft", shared=Layer(attested={"1.3": "Ours", "aci347-04 2.1": "Theirs"}))
    assert job_of(job, waler.load("aci347-04")._plan).elements[0].attested.written == {
        "draft 1.3": "Ours",
        "2.1": "Theirs",
    }


def test_a_list_is_saved_as_the_array_that_it_was():
    stairs = EXAMPLES[0].parent / "stairs"
    text = round_trip((stairs / "porch.toml").read_bytes(), "job.toml", waler.load("stairs", stairs)._plan)
    assert 'treads = ["179 mm", "361 mm", "540 mm"]' in text
