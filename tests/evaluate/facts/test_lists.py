"""Lists as people type them. 1 in is 25.4 mm exactly."""

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st

from waler import InputError
from waler.base.limits import LIST_ITEMS
from waler.evaluate.interpret.wording import value_text

RULES = """
fact pegs.at "Places" as z list by "row" in in range 0 in to 9000 in rising
fact pegs.sizes "Sizes" as d list in in range 0 in to 9000 in
fact pegs.counts "Counts" as n list range -9 to 99
spellings of pegs.at
  read "{x} o.c." as "{x}"
  unclear "top" because "it may be the top of either"
"""


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


def read(spec, typed, fact="pegs.at"):
    return spec.evaluate(fact, {fact: typed}).value


@pytest.mark.parametrize(
    "typed",
    [
        ["8 in", "2'-6\"", "1.3208 m"],
        ("8 in", "2 ft, 6 in", "52 in o.c."),
        '["8 in", "30 in", "52 in"]',
        "8, 30, 52 in",
        '8, 30, 52"',
        "8 in; 30 in; 52 in",
        "8;30;52in",
        "8 in,30 in,52 in",
        "[8, 30, 52] in",
        "[8 in, 30 in, 52 in]",
        "8 in, 2 ft 6 in, 4'-4\"",
        "203.2 mm, 30, 52 in",
        "8, 30 in, 52 in",
        "8, 30, 52 in o.c.",
        "8 in o.c.; 30; 52 in",
        "0,2032; 0,762; 1,3208 m",
        "203.2; 762; 1 320.8 mm",
        "8\r\n30\r\n52 in\r\n",
        "8,\n30,\n52 in",
    ],
)
def test_ways_to_type_one_list(spec, typed):
    assert read(spec, typed) == pytest.approx([8, 30, 52])


def test_one_item_is_a_list(spec):
    assert read(spec, "2 ft 6 in") == [30]
    assert read(spec, 3, "pegs.counts") == [3]


def test_plain_numbers_need_no_unit(spec):
    for typed in ("3, -1, 3", [3, -1, 3.0], numpy.array([3, -1, 3])):
        assert read(spec, typed, "pegs.counts") == [3, -1, 3]


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("1,500, 2,000 mm", "'1,500' could be one number or several"),
        ("8,30", "one number or several"),
        ("200,750 mm", "one number or several"),
        ("1 200 mm", "one number or several"),
        ("1\u202f200 mm", "one number or several"),
        ("8 30 52 in", "row 1"),
        ("8 in 30 in", "row 1"),
        ("2 ft, 6 in", "one length or two"),
        ("1 in; 2 ft, 6 in", "two ways"),
        ("1.200; 2.400 mm", "row 1: '1.200 mm' can be read in two ways"),
        ("8, 30 in, 5, 6 ft", "more than one follows"),
        ("8, 4'-6\"", "row 1: 8 has no unit"),
        ("8 in, 30", "row 2: 30 has no unit"),
        ([8, "30 in"], "row 1: 8 has no unit"),
        ("[8 in, 30 in] mm", "each item has its own"),
        ("8, , 30 in", "nothing as item 2"),
        ("8 in, 30 in,", "nothing as item 3"),
        ("[8, 30 in", "row 1"),
        ('["8 in", "30 in"', "not a whole list"),
        ("8, 30 lb", "row 1"),
        ("8, 9001 in", "row 2: '9001 in' is outside the plausible range"),
        ("8, 52, 30 in", "row 3: '30 in' is less than the one before"),
        ("12 in, 304.8 mm", "row 2: '304.8 mm' repeats"),
        (["8 in", None], "row 2: null is not a number"),
        ([["8 in"]], "row 1: a list is not a number"),
        ({"8 in"}, "not a list"),
        (True, "row 1: true is not a number"),
        ([], "empty"),
        ("[] in", "empty"),
        ("", "empty"),
        (["1 in"] * (LIST_ITEMS + 1), "limit"),
        ("1, " * LIST_ITEMS + "1 in", "limit"),
    ],
    ids=lambda each: str(each)[:30],
)
def test_what_is_doubtful_or_wrong_is_refused_by_fact_and_item(spec, typed, words):
    with pytest.raises(InputError) as refusal:
        read(spec, typed)
    assert str(refusal.value).startswith("pegs.at: ")
    assert words in str(refusal.value)


def test_one_unclear_item_leaves_the_list_undetermined(spec):
    answer = spec.evaluate("pegs.at", {"pegs.at": "8 in, top"})
    assert (answer.status, answer.value) == ("undetermined", None)


@given(st.lists(st.floats(0.001, 8000), min_size=1, max_size=6), st.sampled_from(["us", "si"]))
def test_a_printed_list_reads_back(spec, inches, system):
    answer = spec.evaluate("pegs.sizes", {"pegs.sizes": [f"{each:.6f} in" for each in inches]}, units=system)
    assert read(spec, value_text(answer.value, answer.unit), "pegs.sizes") == pytest.approx(inches, rel=2e-3)
