"""Rules that are worked item by item, and checks that rest on a procedure."""

import pytest

FIRST = """
fact rack.heights "Heights" as z list by "row" in ft range 0 ft to 20 ft rising
fact rack.loads "Loads" as w list by "row" in lb range 1 lb to 100 lb
fact rack.floors "Floors" as n whole number range 1 to 6
provision 1.1 "First" computed
  text "Words."
  let z = rack.heights
  let w = rack.loads
  let n = rack.floors
"""
TABLE = 'value rack.k "K" as k list reported\ntable 1.1 "T" {}\n| {} || k |\n| {} || 1 |\n| {} || 2 |\n'.format
GAPS = 'value rack.s "S" as s list in ft = gaps(z)\n'
SHARING = 'value rack.sharing "S" as S record in lb = load_sharing(n, 1, 0, greatest(w), 0, 0, 0)\n'


def proved(result):
    assert not result.undecided
    return [each for each in result.findings if each.diagnostic.code != "unused-fact"]


@pytest.mark.parametrize(
    "rules",
    [
        TABLE("", "z", "< 7 ft", ">= 7 ft"),
        GAPS + TABLE("", "s", "0 ft to 2 ft", "> 2 ft"),
        # Known item by item: no item of u lies from 5 to 9 ft, though its bounds span that.
        'value rack.u "U" as u list in ft = z when z < 5 ft; 10 ft otherwise\n' + TABLE("", "u", "< 5 ft", "> 9 ft"),
        'value rack.k "K" as k list reported = 1 when z < greatest(z); 2 when z = greatest(z)',
        'value rack.k "K" as k list reported = 1 when z < 3 ft and w > 50 lb; 2 otherwise',
        TABLE("interpolated", "z", "0 ft", "20 ft"),
        'check rack.c "C" in ft demand gaps([0, z]) capacity 15 ft',
        GAPS + 'check rack.c "C" require s < 3 ft',
        SHARING + 'check rack.c "C" in lb demand S.casting_loads capacity 150 lb',
        # Each slab carries twice its weight at most, so this fails only in the top 2% of the range.
        SHARING + 'check rack.c "C" in lb demand S.slab_load capacity 196 lb',
    ],
)
def test_sound_rules_over_lists_are_settled(lint, rules):
    assert proved(lint(FIRST + rules)) == []


@pytest.mark.parametrize(
    ("rules", "code", "reason"),
    [
        (TABLE("", "z", "< 7 ft", "> 7 ft"), "gap", "No row"),
        (TABLE("", "z", "<= 7 ft", ">= 7 ft"), "overlap", "all match"),
        (GAPS + TABLE("", "s", "< 2 ft", "> 3 ft"), "gap", "No row"),
        (TABLE("interpolated", "z", "0 ft", "19 ft"), "gap", "Table 1.1"),
    ],
)
def test_a_fault_for_one_item_is_shown_by_a_list_that_reads_back(lint, toy, rules, code, reason):
    (found,) = proved(lint(FIRST + rules))
    assert found.diagnostic.code == code
    assert found.example["rack.heights"].count(",") == rules.count("gaps")
    assert reason in toy(FIRST + rules).evaluate(found.evaluate, found.example).reason


@pytest.mark.parametrize(
    ("rules", "code"),
    [
        (TABLE("", "z", "<= 20 ft", "> 20 ft"), "never-matches"),
        ('check rack.c "C" in ft demand gaps(z) capacity 21 ft', "cannot-fail"),
        ('check rack.c "C" require least(z) <= z', "cannot-fail"),
        (SHARING + 'check rack.c "C" in lb demand -S.slab_load capacity 1 lb', "cannot-fail"),
    ],
)
def test_what_no_item_can_do_is_proved(lint, rules, code):
    assert [each.diagnostic.code for each in proved(lint(FIRST + rules))] == [code]


def test_a_check_that_only_its_procedure_keeps_from_failing_is_undecided(lint):
    result = lint(FIRST + SHARING + 'check rack.c "C" in lb demand S.slab_load capacity 201 lb')
    assert [each.diagnostic.code for each in result.undecided] == ["cannot-fail"]


def test_what_only_a_duty_to_check_or_a_conflict_reads_is_used(lint):
    facts = "".join(f'fact a.{name} "F" yes or no\n' for name in ("named", "condition", "clash", "shown", "idle"))
    rules = """
must check a.named when a.condition
provision 1.1 "First" computed
  text "Words."
  conflict a.conflict "C" when a.clash because "It is {a.shown}."
"""
    assert [each.subject for each in lint(facts + rules).findings] == ["a.idle"]


def test_a_long_chain_of_values_is_followed(lint, toy):
    links = "".join(
        f'value a.v{i + 1} "V" as v{i + 1} = a.v{i} + 1 when a.v{i} >= 0; 0 when a.v{i} < 0\n' for i in range(295)
    )
    rules = 'fact a.v0 "V" as v0 range -1 to 1\nprovision 1.1 "First" computed\ntext "Words."\n' + links
    rules += 'provision 1.2 "Last" computed\ntext "Words."\ncheck a.c "C" demand a.v295 capacity 295.5'
    result = lint(rules, sections=["1.2"])
    assert (proved(result), result.settled) == ([], 1)
    assert toy(rules).solve("a.v0", "max", {}).value == 0.5
