"""The curves of a procedure in a trace, and how `eval` and `explain` print lists, records and working values."""

import json

import pytest
from click.testing import CliRunner

from waler.apps.cli.answers import evaluate, explain
from waler.base.units import LENGTH
from waler.mechanics import PROCEDURES
from waler.mechanics.procedure import Procedure, Series, Slot, Steps

RAMP = Procedure(
    "ramp",
    (Slot("run", LENGTH),),
    (Slot("rise", LENGTH, label="Rise", unit="in"), Slot("half", LENGTH, label="Half the run", unit="ft")),
    lambda run: {"rise": run / 12, "half": run / 2},
    lambda args, words: Steps("Ramp", ("Place", "Height"), (("End", words(args[0] / 12, "in")),)),
    lambda args, words: (Series("Height", "ft", "in", ((0.0, 0.0), (args[0], args[0] / 12))),),
)
RULES = """
    fact a.run "Run" as L in ft range 1 ft to 50 ft
    provision 1 "Ramp" computed
      text "Text."
      value a.first "First" as R record = ramp(a.run)
      value a.same "Same" as S record working = ramp(a.run)
      value a.longer "Longer" as T record = ramp(2 * a.run)
      value a.all "All" as z in in = R.rise + S.rise + T.rise
      value a.extra "Extra" as e in in working = S.rise + 1 in
      value a.height "Height" as h in in = 2 * e
      value a.gap "Gap" as g working = 1 ft / (a.run - 10 ft)
      value a.broken "Broken" as b = 2 * g
      value a.posts "Posts" as x list by "post" in ft = [1 ft, a.run]
      value a.tops "Tops" as y list by "post" in in = x / 12
      check a.low "Low" in in
        demand y
        capacity 20 in
"""


@pytest.fixture
def run(write_edition, monkeypatch):
    monkeypatch.setitem(PROCEDURES, "ramp", RAMP)
    options = ["a.run=10 ft", "--spec", str(write_edition(RULES)), "--edition", "toy"]
    return lambda command, *words: CliRunner().invoke(command, [*words, *options], catch_exceptions=False).output


def test_a_curve_is_told_once_for_each_call_in_the_readers_units(run):
    trace = json.loads(run(evaluate, "a.all", "--json", "--units", "si"))["trace"]
    first, same, longer = trace["ingredients"]
    # 10 ft is 3.048 m, and a twelfth of it is 254 mm.
    curve = {"label": "Height", "along_unit": "m", "unit": "mm", "points": [[0, 0], [3.048, 254]]}
    assert first["series"] == [
        curve | {"supports": [], "arrows": [], "peaks": True, "note": "Greatest 254 mm at 3.048 m; least 0 mm at 0 m."}
    ]
    assert longer["series"][0]["points"][1] == [6.096, 508]
    assert "series" not in same
    assert "series" not in trace


def test_working_values_fold_away_but_not_what_they_rest_on(run):
    text = run(explain, "a.height")
    assert "Extra" not in text
    for kept in ("h = 2 * e = 2 * 11 in = 22 in", "given: a.run = L = 10 ft", "End: height 10 in", "2 working values"):
        assert kept in text
    assert "e = S.rise + 1 in = 10 in + 1 in = 11 in" in run(explain, "a.height", "--verbose")
    (extra,) = json.loads(run(explain, "a.height", "--json"))["trace"]["ingredients"]
    assert (extra["name"], "working" in extra) == ("a.extra", False)


def test_a_working_value_is_shown_if_it_is_asked_for_or_has_no_result(run):
    assert "e = S.rise + 1 in" in run(explain, "a.extra")
    assert "Gap [1]" in run(explain, "a.broken")


def test_a_record_has_a_line_for_each_result(run):
    assert ["half", "5", "ft", "Half", "the", "run"] in [line.split() for line in run(evaluate, "a.first").split("\n")]
    assert "R.half = 5 ft\n" in run(explain, "a.first")


def test_a_list_has_a_line_for_each_item(run):
    assert "a.tops = [1, 10] in" in run(evaluate, "a.tops")
    assert "post 1: 0.050; post 2: 0.500" in run(evaluate, "a.low")
    text = run(explain, "a.low")
    assert "post 2: 0.500 (pass), from 10 in <= 20 in (governs)" in text
    assert "post 2: 10 ft / 12 = 10 in" in text
