"""Worst ratios, alerts and lines of the summary. The shelf's moment is w L^2 / 8, with 20 plf of books or 8 plf."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from waler import RuleError
from waler.committee.diff.editions import compare_editions
from waler.evaluate.facts.job import open_job
from waler.evaluate.interpret import evaluator
from waler.evaluate.jobs import check_job
from waler.language.loading import load_plan

RULES = """
fact shelf.span "Span" as L in ft range 1 ft to 20 ft
fact shelf.use "Use" one of "books", "ornaments" default "ornaments"
fact shelf.rating "Rated moment" as M_r in lb*ft range 0 lb*ft to 5000 lb*ft
fact shelf.glass "Glass" yes or no default no
fact shelf.lip "Lip" yes or no
fact pins.rating "Rating" as P in lb range 1 lb to 5000 lb
fact room.damp "Damp" yes or no default no

provision 1 "Bending" computed
  text "Bending."
  value shelf.load "Load" as w in plf = 20 plf when shelf.use is "books"; 8 plf otherwise
  check shelf.bending "Bending" in lb*ft demand w * shelf.span^2 / 8 capacity shelf.rating
  check shelf.strong "No glass" require not shelf.glass only when shelf.use is "books"
  check shelf.edge "Edge" require shelf.lip only when shelf.use is "books" and shelf.span > 10 ft

provision 2 "Pins" computed
  text "Pins."
  value pins.factor "Factor" as k = 2 when room is described; 1 otherwise
  value pins.extra "Extra" as e in lb = 5 lb when shelf.use is given; 0 otherwise
  check pins.shear "Shear" in lb demand k * shelf.load * shelf.span / 2 + e capacity pins.rating

provision 3 "Books" computed
  text "Books."
  value shelf.worst "Ratio under books" as r reported = worst ratio of shelf, pins.shear if shelf.use is "books"
  value shelf.damp "Ratio when damp" as r_d reported = worst ratio of pins if room.damp and not shelf.glass
  alert "Under books" "The ratio would be {r}." when shelf.use is "ornaments" and r > 1
  summary "Use" "{shelf.use}"
"""
JOB = {"shelf.span": "4 ft", "shelf.rating": "25 lb*ft", "pins.rating": "50 lb"}


@pytest.fixture(scope="module")
def shelves(shared_toy):
    return shared_toy(RULES)


@pytest.fixture
def result(write_edition):
    plan = load_plan("toy", write_edition(RULES))
    return lambda facts, only=(): check_job(plan, open_job({}), JOB | facts, only, None).elements[0]


def warnings(result):
    return [str(line) for line in result.summary_lines("names") if line.warns]


def test_a_job_that_passes_is_told_the_ratio_and_its_check(result):
    found = result({})  # 20 x 4^2 / 8 = 40 lb ft, over 25
    assert found.verdict == "pass"
    assert warnings(found) == ["Under books: The ratio would be 1.60, for Bending (shelf.bending)"]
    assert "Use: ornaments" in map(str, found.summary_lines("brief"))
    assert found.notes == ["3: The ratio would be 1.60, for Bending (shelf.bending)."]
    assert found.values["shelf.worst"] == {"value": 1.6, "unit": "", "section": "3"}


def test_what_it_reads_is_neither_used_nor_assumed(result):
    found = result({"shelf.lip": True, "shelf.span": "12 ft"})
    assert warnings(found)
    assert (found.unused, found.assumed) == (["shelf.lip"], ["shelf.use"])


@pytest.mark.parametrize(
    ("facts", "said"),
    [
        ({"shelf.rating": "39.999 lb*ft"}, "1.001, for Bending"),
        ({"shelf.rating": "100 lb*ft", "shelf.glass": True}, "No glass (shelf.strong) fails with no ratio"),
        ({"shelf.rating": "0 lb*ft"}, "Bending (shelf.bending) fails with no ratio"),
        ({"shelf.rating": "500 lb*ft", "pins.rating": "500 lb", "shelf.span": "12 ft"}, "(shelf.edge) needs shelf.lip"),
        ({"pins.rating": None}, "needs pins.rating; the greatest that is known is 1.60"),
    ],
)
def test_it_never_understates_in_silence(result, facts, said):
    assert said in warnings(result(facts))[0]


@pytest.mark.parametrize("facts", [{"shelf.rating": "40 lb*ft"}, {"shelf.rating": None}, {"shelf.use": "books"}])
def test_no_alert_within_the_limit_or_for_a_gap_that_the_job_is_told_of(result, facts):
    assert warnings(result(facts)) == []


def test_it_keeps_to_the_sections_asked_for(result):
    assert result({}, ["2"]).values["shelf.worst"]["value"] == 0.9  # (20 x 4 / 2 + 5) / 50
    assert warnings(result({}, ["2"])) == []
    assert "1.60" in warnings(result({}, ["1"]))[0]


def test_nothing_else_works_it_out(shelves, monkeypatch):
    monkeypatch.setattr(evaluator, "worst_ratio", lambda *_: pytest.fail("It was worked out."))
    report = shelves.check({}, facts=JOB)
    assert (report.verdict, report.elements[0].governing.name) == ("pass", "shelf.bending")
    assert report.elements[0].unused == []
    assert shelves.evaluate("shelf.bending", JOB).notes == []
    assert shelves.solve("shelf.span", "max", facts=JOB).value == 5  # 8 x 5^2 / 8 = 25


def test_its_trace_leads_into_the_check(shelves):
    trace = shelves.evaluate("shelf.worst", JOB).trace
    assert trace["row"] == 'worst ratio of shelf, pins.shear if shelf.use is "books": shelf.bending'
    assert trace["ingredients"][0]["demand"]["value"] == 40


@given(
    st.fixed_dictionaries(
        {"shelf.span": st.integers(1, 10).map("{} ft".format)},
        optional={"shelf.use": st.sampled_from(["books", "ornaments"]), "room.damp": st.booleans()},
    )
)
def test_it_is_what_the_job_gives_with_those_facts(shelves, facts):
    values = shelves.check({}, facts=JOB | facts).elements[0].values
    books, damp = JOB | facts | {"shelf.use": "books"}, JOB | facts | {"room.damp": True}
    assert values["shelf.worst"]["value"] == max(
        shelves.evaluate(n, books).value for n in ("shelf.bending", "pins.shear")
    )
    assert values["shelf.damp"]["value"] == shelves.evaluate("pins.shear", damp).value


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ('value v "V" as v = shelf.worst', "no result can rest on one"),
        ('check c "C" require shelf.worst applies', "no result can rest on one"),
        ('applies when shelf.worst > 1\nnote "N"', "no result can rest on one"),
        ("expects pins when shelf.worst > 1", "no result can rest on one"),
        ('must check shelf.lip when shelf.worst > 1\nnote "N"', "no result can rest on one"),
        ('fact f "F" as f range 0 to 1 default shelf.worst\nnote "N"', "no result can rest on one"),
        ('conflict c "C" when shelf.glass because "{shelf.worst}"', "no result can rest on one"),
        ("equation: pins.factor = worst ratio of pins if room.damp", "a value of its own"),
        ('value v "V" as v in ft = worst ratio of pins if room.damp', "plain number"),
        ('value v "V" as v = worst ratio of pins if room.damp, at most 1', "no limit"),
        ('value v "V" as v = worst ratio of pin if room.damp', "Did you mean 'pins'"),
        ('value v "V" as v = worst ratio of shelf.load if room.damp', "neither a check nor a part"),
        ('value v "V" as v = worst ratio of pins if shelf.span > 1 ft', "one choice"),
        ('value v "V" as v = worst ratio of pins if room.damp or shelf.lip', "one choice"),
        ('value v "V" as v = worst ratio of pins if shelf.use is "books" or "ornaments"', "one choice"),
        ('value v "V" as v = worst ratio of pins if room.damp and not room.damp', "two values"),
        ('value f "F" yes or no = yes\nvalue v "V" as v = worst ratio of pins if f', "No job can give 'f'"),
        ('alert "" "Text"', "blank"),
    ],
)
def test_bad_programs(toy, statement, message):
    with pytest.raises(RuleError, match=message):
        toy(f'{RULES}\nprovision 4 "More" computed\ntext "More."\n{statement}\n')


def test_the_new_words_are_still_names(toy):
    spec = toy("""
        fact
          alert "Alert" as a range 0 to 9
        fact worst "Worst" as b range 0 to 9
        fact if "If" as c range 0 to 9
        fact summary "Summary" one of "x", "y"
        provision 1 "Sum" computed
          text "Sum."
          value ratio "Ratio" as d = worst +
            alert + if when
            summary is "x"
        """)
    assert spec.evaluate("ratio", {"alert": 1, "worst": 2, "if": 4, "summary": "x"}).value == 7


def test_diff_follows_a_changed_check_into_it_and_claims_nothing(write_edition):
    old = load_plan("old", write_edition(RULES, "old"))
    changed = RULES.replace("20 plf", "30 plf").replace("would be", "is") + "must check shelf.lip"
    found = compare_editions(old, load_plan("new", write_edition(changed, "new")))
    (worst,) = (each for each in found["results"] if each["name"] == "shelf.worst")
    assert worst["examples"]
    assert (worst["direction"], worst["basis"]) == (None, None)
    assert [each["section"] for each in found["provisions"]] == ["1", "3"]
    assert [(each["name"], each["changes"][0]["subject"]) for each in found["facts"]] == [("shelf.lip", "must check")]


def test_the_fast_paths_leave_it_to_the_interpreter(shelves):
    query = shelves.query("shelf.worst", {"shelf.span": "ft"}, facts=JOB)
    assert query({"shelf.span": 4}).value == 1.6
    assert query({"shelf.span": 4}).trace["ingredients"][0]["name"] == "shelf.bending"
    spans = [1 + index / 100 for index in range(400)]
    expected = [max(20 * span**2 / 8 / 25, (20 * span / 2 + 5) / 50) for span in spans]
    assert query.many(pl.DataFrame({"shelf.span": spans}))["value"].to_list() == pytest.approx(expected)
