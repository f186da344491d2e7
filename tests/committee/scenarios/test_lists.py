"""Lists and records in steps, and what their items reach."""

import json

import pytest

from waler.committee.scenarios.features import read_examples
from waler.committee.scenarios.playing import play
from waler.committee.scenarios.runner import run_examples
from waler.committee.scenarios.world import Run
from waler.language.loading import load_plan

RULES = """
    fact rail.posts "Posts" as x list by "row" in in range 0 in to 2000 in rising
    provision 1 "Rail" computed
      text "Text."
      let x = rail.posts
      value rail.share "Share" as s list by "row" in in = x / 2 when x < 40 in; x / 4 otherwise, at least 5 in
      value rail.rating "Rating" as r list = 1 when x < 1000 in; undetermined "Too far" otherwise
      value rail.floors "Floors" as F record in psf = load_sharing(60, 2, 0, 100 psf, 0 psf, 0 psf, 0 psf)
      check rail.bearing "Bearing" in in
        demand s
        capacity 20 in
"""
# The shares are max(8 / 2, 5) = 5, 30 / 2 = 15 and 52 / 4 = 13. Two shored levels peak at 2.25 slabs.
HEAD = 'Feature: F\nBackground:\nGiven rail.posts is "8, 30, 52 in"\n'
HOLD = [
    "Then rail.posts is [8, 30, 52] in",
    "Then rail.share is [5,15,13] in",
    "Then rail.share is [127, 381, 330.2] mm",
    "Then rail.share is [5 in, 1.25 ft, 13 in]",
    "Then rail.share is [5.1, 15.2, 13] in within 2%",
    "Then rail.share is [6, 14, 13] in within 1 in",
    'Given rail.posts is "8, 1200 in"\nThen rail.posts is [8, 1,200] in',
    "Then item 2 of rail.share is 15 in\nAnd row 3 of rail.share is 13 in",
    "Then rail.floors.slab_load is 225 psf",
    'Then the check rail.bearing is governed by the case "row 2"\nAnd rail.bearing is 0.75',
]
FAIL = {
    "Then rail.share is [5, 15, 14] in": "row 3 of rail.share to be 14 in (within 0.07 in), but it is 13 in",
    "Then rail.share is [5, 15] in": "to be [5, 15] in, but it is [5, 15, 13] in",
    "Then rail.share is [] in": "but it is [5, 15, 13] in",
    "Then rail.share is [5, 15, 13]": "has no unit",
    "Then rail.share is [5, , 13] in": "cannot be read",
    "Then rail.share is 5 in": "but it is [5, 15, 13] in",
    "Then rail.bearing is [0.75]": "but it is 0.75",
    "Then item 0 of rail.share is 13 in": "a list that has item 0",
    "Then item 4 of rail.share is 13 in": "a list that has item 4",
    "Then span 1 of rail.share is 5 in": "Write 'row 1'",
    "Given rail.posts is not given\nThen item 1 of rail.share is 5 in": "It asks for rail.posts",
    "Then rail.floors.slab_load is 200 psf": "rail.floors.slab_load to be 200 psf",
    "Then rail.floors.slab is 225 psf": "no result named 'slab'",
    'Then the check rail.bearing is governed by the case "row 3"': '"row 2" does',
}


@pytest.fixture
def rail(waler_test, write_edition):
    write_edition(RULES)

    def run(scenarios, *options):
        text = HEAD + "".join(f"Scenario: S\n{steps}\n" for steps in scenarios)
        return json.loads(waler_test(text, "--json", *options).output)

    return run


def test_true_steps_pass_and_false_ones_say_why(rail):
    said = [each["message"] for each in rail([*HOLD, *FAIL])["scenarios"]]
    assert said[: len(HOLD)] == [None] * len(HOLD)
    assert [got for words, got in zip(FAIL.values(), said[len(HOLD) :], strict=True) if words not in str(got)] == []


@pytest.mark.parametrize(
    ("steps", "name", "unreached"),
    [
        ("Then rail.share is [5, 15, 13] in", "rail.share", []),
        ("Then the check rail.bearing passes", "rail.share", []),
        ("Then row 2 of rail.share is 15 in", "rail.share", ["'at least'", "branch 2"]),
        ('Given rail.posts is "8, 52 in"\nThen rail.share is [5, 13] in', "rail.share", ["branch 1"]),
        ('Given rail.posts is "8, 1200 in"\nThen rail.rating is undetermined', "rail.rating", ["branch 1"]),
    ],
)
def test_coverage_credits_what_the_items_reached(rail, steps, name, unreached):
    (edition,) = rail([steps], "--coverage")["coverage"]["editions"]
    descriptions = [each["description"] for each in edition["unreached"] if name in each["description"]]
    assert sorted(" ".join(each.split()[:2]) for each in descriptions) == unreached


def test_examples_play_on_a_given_plan_as_they_do_under_pytest(rail, write_edition, tmp_path):
    rail([*HOLD, *FAIL])
    examples = read_examples([tmp_path / "a.feature"])
    run = Run("toy", tmp_path / "spec")
    assert [play(example, run) for example in examples] == run_examples(examples, run)
    changed = load_plan("other", write_edition(RULES.replace("x / 4", "x / 3"), "other"))
    assert "17.33" in play(examples[1], Run("toy", plans={"toy": changed})).failure.message
