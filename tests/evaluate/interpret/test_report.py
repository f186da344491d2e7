"""Checks, their cases, attestations and the verdict."""

import json

import pytest

import waler

RULES = """
fact rope.pull "Pull" as P in lb range 0 lb to 1000 lb
fact rope.push "Push" as Q in lb range 0 lb to 1000 lb
fact rope.strength "Strength" as R in lb range -10 lb to 1000 lb
fact rope.wet "Wet" yes or no default no
fact hook.closed "Closed" yes or no
cases way "Way": "pull", "push"

provision 1.1 "Strength" computed
  text "Text."
  applies when rope is described
  value rope.force "Force" as F in lb = rope.pull when way is "pull"; rope.push otherwise
  check rope.holds "Rope" in lb demand F capacity rope.strength
  note "A pull of {rope.pull} is a lot." when rope.pull > 500 lb

provision 1.2 "Hook" computed
  text "Text."
  expects hook
  check hook.shut "Hook" require hook.closed otherwise "The hook is open." only when hook is described

provision 1.3 "Inspection" attested
  text "Text."
  applies when rope is described

provision 12 "Wet rope" reserved
  text "Reserved."
  applies when rope.wet
"""
SOUND = {"rope.pull": "40 lb", "rope.push": "60 lb", "rope.strength": "100 lb", "attested": {"1": "Plan QP-4"}}


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


def element(spec, changes=(), **options):
    return spec.check({**SOUND, **dict(changes)}, **options).elements[0]


def check(report, name):
    (found,) = (each for each in report.checks if each.name == name)
    return found


def test_a_check_appears_once_with_its_governing_case(spec):
    report = element(spec)
    holds = check(report, "rope.holds")
    assert (holds.status, holds.case, holds.demand, holds.capacity, holds.ratio) == ("pass", "push", 60, 100, 0.6)
    assert (report.verdict, report.governing, report.not_described) == ("pass", holds, ["hook"])


@pytest.mark.parametrize(
    ("changes", "name", "status", "verdict"),
    [
        ({"rope.push": "100 lb"}, "rope.holds", "pass", "pass"),
        ({"rope.push": "100.001 lb"}, "rope.holds", "fail", "fail"),
        ({"rope.push": None}, "rope.holds", "needs_input", "incomplete"),
        ({"rope.push": None, "rope.pull": "200 lb"}, "rope.holds", "fail", "fail"),
        ({"hook.closed": False}, "hook.shut", "fail", "fail"),
        ({"attested": {}}, "attest:1.3", "needs_attestation", "incomplete"),
        ({"attested": {"1.3": "Seen"}}, "attest:1.3", "attested", "pass"),
        ({"rope.wet": True, "attested": {"1": "All", "12": "All"}}, "reserved:12", "undetermined", "incomplete"),
        ({"rope.push": "200 lb", "attested": {"1.1": "Trust me"}}, "rope.holds", "fail", "fail"),
    ],
)
def test_status_and_verdict(spec, changes, name, status, verdict):
    report = element(spec, changes)
    assert (check(report, name).status, report.verdict) == (status, verdict)


@pytest.mark.parametrize("strength", ["0 lb", "-5 lb"])
def test_no_capacity_fails_even_under_no_load(spec, strength):
    holds = check(element(spec, {"rope.strength": strength, "rope.pull": "0 lb", "rope.push": "0 lb"}), "rope.holds")
    assert (holds.status, holds.ratio) == ("fail", None)


def test_a_job_to_which_nothing_applies_is_incomplete(spec):
    assert spec.check({}).verdict == "incomplete"


def test_a_ratio_is_withheld_while_a_case_is_open(spec):
    answer = spec.evaluate("rope.holds", {"rope.pull": "200 lb", "rope.strength": "100 lb"})
    assert (answer.status, answer.missing, answer.check.status) == ("needs_input", ["rope.push"], "fail")


def test_only_narrows_by_whole_section_numbers(spec):
    assert {each.section for each in element(spec, only=["1"]).checks} == {"1.1", "1.2", "1.3"}
    with pytest.raises(waler.InputError, match="no section 7"):
        element(spec, only=["7"])


def test_notes_show_values_and_attestations_that_cover_nothing(spec):
    notes = element(spec, {"rope.pull": "600 lb", "attested": {"1.1": "Trust me"}}).notes
    assert notes[0] == "1.1: A pull of 600 lb is a lot."
    assert "attestation of 1.1 covers nothing" in notes[1]


def test_a_fact_without_bearing_is_listed(spec):
    assert element(spec, {"hook.closed": True}, only=["1.1"]).unused == ["hook.closed"]


def test_the_worst_element_decides_the_job(spec):
    elements = [{"name": "a"}, {"name": "b", "rope.push": None}, {"name": "c", "rope.push": "999 lb"}]
    verdicts = [spec.check({**SOUND, "element": elements[:count]}).verdict for count in (1, 2, 3)]
    assert verdicts == ["pass", "incomplete", "fail"]


def test_si_units_change_the_numbers_and_not_the_ratio(spec):
    holds = check(element(spec, units="si"), "rope.holds")
    assert (holds.unit, holds.ratio) == ("kN", 0.6)
    assert holds.capacity == pytest.approx(0.44482216)


def test_results_are_plain_json(spec):
    for result in (spec.check(SOUND), spec.evaluate("rope.holds", {"rope.pull": "1 lb"})):
        assert json.loads(json.dumps(result.to_dict(), allow_nan=False)) == result.to_dict()


def test_a_value_with_cases_is_asked_for_by_case(spec):
    assert spec.evaluate("rope.force[pull]", {"rope.pull": "5 lb"}).value == 5
    with pytest.raises(waler.InputError, match=r"rope\.force\[push\]"):
        spec.evaluate("rope.force")
