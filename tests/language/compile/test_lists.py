"""Lists and records in the language. Each expected number is worked out beside it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from waler import RuleError

LISTS = """
value at "Places" as z list by "row" in ft = [1 ft, 3 ft, 7 ft, shelf.span]
value two "Two" as d list = numbers(2)
value v "V" as v {}
"""
SPAN = {"shelf.span": "8 ft"}


@pytest.mark.parametrize(
    ("definition", "expected"),
    [
        ("list in ft = gaps(z)", [2, 4, 1]),
        ("list in ft = gaps([0, z, 10 ft])", [1, 2, 4, 1, 2]),
        ("list in ft = gaps([1 ft])", []),
        ("list in in = z / 2 + 1 ft", [18, 30, 54, 60]),
        ("list = z / total(z) * 19", [1, 3, 7, 8]),
        ("list in ft = z when z < 5 ft; 0 otherwise", [1, 3, 0, 0]),
        ("list in ft = z, at least 2 ft, at most greatest(z) - 2 ft", [2, 3, 6, 6]),
        ("list in ft = d * 1 ft when shelf.span > 5 ft; z otherwise", [1, 2]),
        ("list in ft = item(z, d + 1)", [3, 7]),
        ("list in ft = round_up(z, 2 ft)", [2, 4, 8, 8]),
        ('list = d * 2 when sense is "pull"; d otherwise\nvalue w "W" as w list = v["pull"]', [2, 4]),
        ("in ft = greatest(gaps(z)) - least(gaps(z))", 3),
        ("in ft^2 = total(z^2)", 1 + 9 + 49 + 64),
        ("in ft = greatest(abs(z - total(z) / count(z)))", 4.75 - 1),
        ("in ft = total(gaps([1 ft]))", 0),
        ("in in = round(7.4 in, 2 in) + round_down(7.9 in, 2 in)", 8 + 6),
        ("in mm = round_down(300 mm, 0.1 m) + round_up(0.3 m, 25 mm)", 600),
    ],
)
def test_what_lists_give(build, definition, expected):
    name = "w" if "value w" in definition else "v"
    assert build(LISTS.format(definition)).evaluate(name, SPAN).value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("definition", "reason"),
    [
        ("list in ft = z * d", "A list of 4 and one of 2"),
        ("list in ft = z when z < 5 ft; d * 1 ft otherwise", "A list of 4 and one of 2"),
        ("list in ft = 1 ft when shelf.span > 5 ft; z otherwise", "where a list is needed"),
        ("list = 1 ft / (z - 3 ft)", "divides by zero"),
        ("in ft = greatest(gaps([1 ft]))", "empty list"),
        ("in ft = item(z, 5)", "not a whole number from 1 to 4"),
        ("in ft = item(z, 1.5)", "not a whole number"),
        ("= count(numbers(1e6))", "from 0 to 1000"),
    ],
)
def test_what_has_no_answer_is_undetermined(build, definition, reason):
    answer = build(LISTS.format(definition)).evaluate("v", SPAN)
    assert (answer.status, answer.value) == ("undetermined", None)
    assert reason in answer.reason


def test_a_list_asks_for_the_facts_of_its_items(build):
    assert build(LISTS.format("in ft = least(z)")).evaluate("v").missing == ["shelf.span"]


@pytest.mark.parametrize(
    ("definition", "words"),
    [
        ("in ft = z", "not declared as a list"),
        ("list in ft = 2 ft", "gives one number"),
        ("in ft = greatest(shelf.span)", "A list is needed"),
        ("in ft = max(z)", "use greatest"),
        ("in ft = greatest z over z", "write: greatest(z)"),
        ("list in ft = [1 ft, 2 lb]", "cannot be in one list"),
        ("list in lb = gaps(z)", "This is a length"),
        ("list = numbers(d)", "a list for each item"),
        ("= 1 only when z > 2 ft", "one answer"),
        ("in ft = round(z)", "the step to round it to"),
        ("record = 3", "a procedure gives"),
        ("= load_sharing(3, 1, 0, 1, 0, 0, 0) + 1", "gives a record"),
        ("record in psf = load_sharing(3, 1, 0, 1, 0, 0, 0)", "is a pressure"),
        ("record = load_sharing(3 ft, 1, 0, 1, 0, 0, 0)", "'floors' is a plain number"),
        ('record = load_sharing(3, 1, 0, 1, 0, 0, 0)\nvalue w "W" as w = v.slab', "no result named 'slab'"),
        ('record = load_sharing(3, 1, 0, 1, 0, 0, 0)\nvalue w "W" as w = v', "such as v.slab_load"),
    ],
)
def test_a_list_or_a_record_in_the_wrong_place_is_refused(build, definition, words):
    with pytest.raises(RuleError) as refusal:
        build(LISTS.format(definition))
    (fault,) = refusal.value.diagnostics
    assert words in fault.message


@pytest.mark.parametrize(
    ("check", "status", "case", "ratio"),
    [
        ("in ft demand gaps(z) capacity 5 ft", "pass", "item 2", 0.8),
        ("in ft demand z capacity 7 ft", "fail", "row 4", 8 / 7),
        ("in ft demand 1 ft capacity z - 3 ft", "fail", "row 1", None),
        ("require z != 7 ft", "fail", "row 3", None),
        ("require z != 6 ft", "pass", None, None),
        ("require d < 5 or z < 5 ft", "undetermined", None, None),
        ("demand 1 ft / (z - 3 ft) capacity 9", "undetermined", None, None),
        ("in ft demand gaps([1 ft]) capacity 5 ft", "undetermined", None, None),
    ],
)
def test_a_check_is_made_for_each_item_and_the_worst_governs(build, check, status, case, ratio):
    (found,) = build(LISTS.format(f'= 1\ncheck c "C" {check}')).check(SPAN).elements[0].checks
    assert (found.status, found.case, found.ratio) == (status, case, pytest.approx(ratio))


def test_a_table_is_read_for_each_item(build):
    table = 'list\ntable "T" interpolated\n| z || v |\n| 1 ft || 10 |\n| >= 5 ft || 30 |'
    assert build(LISTS.format(table)).evaluate("v", SPAN).value == pytest.approx([10, 20, 30, 30])


def test_a_trace_shows_each_item_with_its_numbers(build):
    trace = build(LISTS.format('list by "row" in ft = z - least(z)')).evaluate("v", SPAN).trace
    assert (trace["formula"], trace["text"]) == ("z - least(z)", "[0, 2, 6, 7] ft")
    second = trace["cases"][1]
    assert (second["case"], second["numbers"], second["text"]) == ("row 2", "3 ft - least([1, 3, 7, 8] ft)", "2 ft")


def test_a_record_holds_a_procedures_results_in_their_units(build):
    """With one shored level, each slab carries itself and the next: twice its weight."""
    rules = (
        'record in psf = load_sharing(3, 1, 0, 100 psf, 0, 0, 0)\nvalue w "W" as w in psf = greatest(v.casting_loads)'
    )
    spec = build(LISTS.format(rules))
    assert spec.evaluate("v").value["slab_load"] == {"value": 200, "unit": "psf"}
    assert spec.evaluate("w").value == 200


def test_numbered_cases_stand_for_their_numbers(build):
    rules = 'cases tier "Tier" from 1: "low", "high"\nvalue v "V" as v = item([10, 30], tier)\n'
    assert build(rules + 'value w "W" as w = total v * tier over tier').evaluate("w").value == 10 * 1 + 30 * 2


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ('method total(a, b) = a + b\nmethod gaps(a) = 2 * a\nvalue v "V" as v = 1 + total(gaps(1), 3)', 6),
        (
            'value u "U" as u = 1 when sense is "push"; 2 otherwise\nvalue v "V" as v = greatest(u + 1) * 2 over sense',
            6,
        ),
        ('value conflict "C" yes or no = yes\ncheck c "C" require\nconflict otherwise "No"\nvalue v "V" as v = 6', 6),
        ('value list "L" as working = 2\nvalue count "C" as record = 3\nvalue v "V" as v = list * count', 6),
    ],
)
def test_rules_older_than_lists_keep_their_meaning(build, rules, expected):
    assert build(rules).evaluate("v").value == expected


@given(st.lists(st.integers(-50, 50), min_size=1, max_size=8))
def test_gaps_add_up_to_the_distance_between_the_ends(build, numbers):
    rules = f'value n "N" as n list = [{", ".join(map(str, numbers))}]\nvalue v "V" as v = total(gaps(n))'
    assert build(rules).evaluate("v").value == numbers[-1] - numbers[0]


BEAM = 'value B "B" as B record = continuous_beam({})\nvalue v "V" as v in lb*ft = B.moment'


def test_a_procedure_takes_its_optional_arguments_by_name(build):
    """wL^2/8 = 10 x 8^2 / 8, and PL/4 = 5 x 8 / 4."""
    written = "[0, shelf.span], shelf.span, stiffness: 1 lb*in^2, uniform: 10 plf, points_at: [4 ft], points: [5 lb]"
    answer = build(BEAM.format(written)).evaluate("v", SPAN)
    assert answer.value == pytest.approx(80 + 10)
    assert answer.trace["ingredients"][0]["formula"] == f"continuous_beam({written.replace('shelf.span', 'L')})"


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("[0, 1 ft], 1 ft", "takes 3 numbers"),
        ("[0, 1 ft], 1 ft, 1 lb*in^2, 2 plf", "by its name"),
        ("[0, 1 ft], 1 ft, 1 lb*in^2, unifrom: 2 plf", "Did you mean 'uniform'"),
        ("[0, 1 ft], 1 ft, 1 lb*in^2, length: 2 ft", "given twice"),
        ("[0, 1 ft], 1 ft, 1 lb*in^2, uniform: 2 psf", "'uniform' is a force per length"),
        ("1 ft, 1 ft, 1 lb*in^2", "A list is needed"),
        ("[0, 1 ft], abs(a: 1 ft), 1 lb*in^2", "Only a procedure"),
    ],
)
def test_a_wrong_argument_is_refused(build, written, words):
    with pytest.raises(RuleError, match=words):
        build(BEAM.format(written))
