"""Comparing editions whose values are lists and records."""

import pytest

from waler.committee.diff.declarations import compare_facts
from waler.committee.diff.editions import compare_editions
from waler.committee.diff.provisions import compare_provisions

LISTED = ("fact a.use", 'fact a.at "At" as p list range 0 to 50 rising\nfact a.use')
PLACES = 'value a.p "P" as p list = [x, y, 3]\n'
VALUE = (PLACES + 'value a.v "V" as v {}').format
RECORD = "record = load_sharing(3, {}, 0, x, 0, 0, 0)".format
CHECK = 'value a.p "P" as p list = {}\ncheck a.c "C" demand p capacity {}'.format


def result(pair, name):
    return next(each for each in compare_editions(*pair)["results"] if each["name"] == name)


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("= greatest(p)", "= least(p)", "technical"),
        ("= greatest([1, 2])", "= greatest([1, 3])", "technical"),
        ("= total(p) + greatest(p)", "= total(p) + total(p)", "technical"),
        ("= item(p, 1)", "= item(p, 2)", "technical"),
        ("list = [x, y]", "list = [y, x]", "technical"),
        ("list = p + 1", "list = gaps(p) + 1", "technical"),
        (RECORD(1), RECORD(2), "technical"),
        ("= 2 * total(p * (x + 1))", "= total(p + x * p) * 2", "editorial"),
        ("list = 2 * (p + x)", "list = 2 * x + p * 2", "editorial"),
        ("list = p", 'list by "row" = p', "editorial"),
        ("= x", "working = x", "editorial"),
    ],
)
def test_the_kind_of_a_change(plans, old, new, kind):
    assert compare_provisions(*plans(VALUE(old), VALUE(new)))["1.1"].kind == kind


def test_a_list_that_has_to_rise_is_a_technical_change(plans):
    _, listed = plans(VALUE("= x"), VALUE("= x"), edit=LISTED)
    _, loose = plans(VALUE("= x"), VALUE("= x"), edit=(LISTED[0], LISTED[1].replace(" rising", "")))
    assert [(each["name"], each["kind"]) for each in compare_facts(loose, listed)] == [("a.at", "technical")]


def test_lists_are_compared_item_by_item(plans):
    (example,) = result(plans(VALUE("list = p"), VALUE("list = p, at most 60")), "a.v")["examples"]
    x, y = (float(example["facts"][name]) for name in ("a.x", "a.y"))
    assert max(x, y) > 60
    assert (example["old"]["value"], example["new"]["value"]) == ([x, y, 3], [min(x, 60), min(y, 60), 3])


def test_records_are_compared_by_their_results(plans):
    (example,) = result(plans(VALUE(RECORD(1)), VALUE(RECORD(2))), "a.v")["examples"]
    # With one shored level, each slab carries itself and the next.
    assert example["old"]["value"]["slab_load"]["value"] == pytest.approx(2 * float(example["facts"]["a.x"]))
    assert example["new"]["value"] != example["old"]["value"]


def test_a_direction_is_proved_for_a_check_of_each_item(plans):
    found = result(plans(CHECK("[x, y]", 50), CHECK("[x, y]", 40)), "a.c")
    assert (found["direction"], found["basis"]) == ("higher", "proved")


def test_an_item_that_only_one_edition_has_is_not_overlooked(plans):
    """The second item is the greater for one value of x, which no sampling finds."""
    old = CHECK("numbers(1)", 50)
    found = result(plans(old, CHECK("numbers(2) when x = 41.337; numbers(1) otherwise", 60)), "a.c")
    assert (found["direction"], found["basis"]) != ("lower", "proved")


def test_a_long_chain_of_values_is_followed(plans):
    links = "".join(f'value a.v{i + 1} "V" as v{i + 1} = a.v{i} + 1\n' for i in range(295))
    chain = ('value a.v0 "V" as v0 = {}\n' + links + 'check a.c "C" demand a.v295 capacity 350').format
    assert result(plans(chain("x"), chain("x + 1")), "a.c")["direction"] == "higher"
