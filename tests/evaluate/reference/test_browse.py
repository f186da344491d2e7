import json
import re

import pytest

import waler
from shelf_rules import RULES
from waler.evaluate.reference.lookup import list_sections, look_up
from waler.evaluate.reference.names import list_facts
from waler.evaluate.reference.search import search_edition
from waler.evaluate.reference.templates import job_text
from waler.language.loading import load_plan


@pytest.fixture
def plan(write_edition):
    write_edition(RULES, "base", 'cited as "BS 7-05"')
    own = 'provision 1.1 "Own" statement\n text "Ours."\nprovision 1.10 "Tenth" statement\n text "Ours too."'
    return load_plan("toy", write_edition(own, head="adopts base"))


@pytest.mark.parametrize(
    ("citation", "section", "focus"),
    [
        ("1.1", "1.1", []),
        ("§ 1.1", "1.1", []),
        ("r1.1", "1.1", ["commentary"]),
        ("bs  7-05 1.1", "BS 7-05 1.1", []),
        ("1.2", "BS 7-05 1.2", []),
        ("1.1a", "BS 7-05 1.1", ["Eq. 1.1a"]),
        ("BS 7-05 Table 1.1b", "BS 7-05 1.1", ["Table 1.1b"]),
    ],
)
def test_citations(plan, citation, section, focus):
    found = look_up(plan, citation)
    assert (found["provision"]["section"], found["focus"]) == (section, focus)


@pytest.mark.parametrize("citation", ["", "9", "Table 1.1a", "R", "("])
def test_what_is_not_there(plan, citation):
    with pytest.raises(waler.InputError, match="has no section"):
        look_up(plan, citation)


def test_a_prefix_and_the_list_of_sections(plan):
    assert [each["section"] for each in look_up(plan, "1")["sections"]] == ["1.1", "1.10"]
    assert list_sections(plan)["sections"][1:] == [{"section": "1.10", "title": "Tenth", "kind": "statement"}]
    assert len(list_sections(plan, adopted=True)["sections"]) == 9


def test_tables_keep_each_result_with_its_row(plan):
    loads = look_up(plan, "BS 7-05 1.1")["provision"]["rules"][0]
    assert loads["gives"] == ["shelf.load", "shelf.depth"]
    assert loads["table"]["rows"] == [['"books"', "20 plf", "10 in"], ['"ornaments"', "8 plf", "6 in"]]
    assert look_up(plan, "1.3")["provision"]["rules"][0]["table"]["rows"] == [["2 ft", "1 in"], ["8 ft", "2 in"]]


def test_everything_shipped_is_plain_data():
    plan = load_plan("draft")
    assert look_up(plan, "e1")["amendment"]["sections"] == ["7.2.2.1"]
    for data in (list_facts(plan), *(look_up(plan, section) for section in plan.provisions)):
        assert json.loads(json.dumps(data, allow_nan=False)) == data


@pytest.mark.parametrize(
    ("query", "first"),
    [("sag", "sag"), ("M_r", "shelf.rating"), ("leaned", "BS 7-05 1.2"), ("the walls", "BS 7-05 2.1"), ("1.1", "1.1")],
)
def test_search_ranks(plan, query, first):
    assert search_edition(plan, query)["results"][0]["name"] == first


@pytest.mark.parametrize(
    ("query", "term"), [("wale", "wale (waler)"), ("Waler", "wale (waler)"), ("asd", "allowable stress design (ASD)")]
)
def test_either_spelling_of_a_term_ranks_it_first(query, term):
    assert search_edition(load_plan("draft"), query)["results"][0]["name"] == term


@pytest.mark.parametrize("query", ["", "sag zebra", "(*"])
def test_search_needs_every_word(plan, query):
    assert search_edition(plan, query)["total"] == 0


def test_a_fact_in_other_units(plan):
    (span,) = list_facts(plan, "shelf.span", "si")["facts"]
    assert (span["unit"], span["range"]["low"], span["range"]["high"]) == ("mm", 152.4, 6096)


def test_a_template_lists_what_may_need_attesting_and_passes_once_filled(write_edition, tmp_path):
    folder = write_edition(RULES)
    text = job_text(load_plan("toy", folder), "shelf")
    assert re.findall(r'# "(.+?)" = "yes or no: <reason>"', text) == ["2.1", "2.3"]
    for key, value in (("span", "4 ft"), ("rating", "100 lb*ft")):
        text = text.replace(f'# {key} = ""', f'{key} = "{value}"')
    for statement, verdict in (
        ("yes or no: <reason>", "incomplete"),
        ("yes or no: seen", "incomplete"),
        ("yes: <reason>", "incomplete"),
        ("yes: seen", "pass"),
    ):
        filled = text.replace('# "2.1" = "yes or no: <reason>"', f'"2.1" = "{statement}"')
        (tmp_path / "job.toml").write_text(filled, "utf-8")
        assert waler.load("toy", folder).check(tmp_path / "job.toml").verdict == verdict


@pytest.mark.parametrize(("clause", "cause"), [('sets x to "7"', "x: '7' is outside"), ("only 9", "has no section 9")])
def test_a_fault_in_a_job_template_is_laid_at_the_template(toy, clause, cause):
    plan = toy(f'fact x "X" as x range 0 to 1\njob small "Small" {clause}')._plan
    with pytest.raises(waler.InputError, match=f"The job template 'small' does not suit.*{cause}"):
        job_text(plan, "small")
