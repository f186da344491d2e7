"""Rules on which a careless interpreter would pass a job, or credit the wrong place."""

import pytest

import waler

FACTS = """
fact x "X" as x range 0 to 100
fact kind "Kind" one of "a", "b"
cases side "Side": "left", "right"
"""


def provision(number, *statements, kind="computed"):
    return "\n".join((f'provision {number} "Title" {kind}', 'text "Text."', *statements, ""))


def statuses(report):
    return {check.section: check.status for check in report.elements[0].checks}


@pytest.mark.parametrize(("default", "rule"), [("default 2 * x", 'note "N"'), ("", "equation: y = 2 * x unless given")])
def test_a_fact_that_is_worked_out_can_lie_beyond_the_range_that_a_job_may_give(toy, default, rule):
    fact = f'fact y "Y" as y range 0 to 10 {default}\n'
    spec = toy(FACTS + fact + provision(1, rule, 'check small "Small" require y <= 20'))
    assert spec.check({"x": 50}).verdict == "fail"
    unknown = spec.check({})
    assert (unknown.verdict, unknown.elements[0].missing) == ("incomplete", ["x"])


def test_each_case_of_an_attestation_needs_its_own_section_attested(toy):
    left, right = (f'attest seen "Seen" only when side is "{side}"' for side in ("left", "right"))
    spec = toy(FACTS + provision(1, left, kind="attested") + provision(2, right, kind="attested"))
    assert statuses(spec.check({"attested": {"1": "Done"}})) == {"2": "needs_attestation"}
    assert statuses(spec.check({"attested": {"2": "Done"}})) == {"1": "needs_attestation"}
    both = spec.check({"attested": {"1": "Done", "2": "Done"}})
    assert (both.verdict, both.elements[0].notes) == ("pass", [])


def test_attestations_of_one_title_in_two_sections_are_not_taken_for_each_other(toy):
    a, b = (f'attest seen "Seen" only when kind is "{kind}"' for kind in "ab")
    spec = toy(FACTS + provision(1, a, kind="attested") + provision(2, b, kind="attested"))
    report = spec.check({"attested": {"1": "Done"}})
    assert (report.verdict, report.elements[0].missing) == ("incomplete", ["kind"])


def test_a_check_that_is_attested_for_some_jobs_is_still_solved_for_the_others(toy):
    attested = provision(1, 'attest fit "Fit" only when kind is "a"', kind="attested")
    computed = provision(
        2, 'check fit "Fit" demand x capacity 10 only when kind is "b"', 'check loose "Loose" demand x capacity 50'
    )
    spec = toy(FACTS + attested + computed)
    assert [spec.solve("x", "max", facts={"kind": kind}).value for kind in "ab"] == [50, 10]


def test_a_choice_is_not_taken_for_the_status_of_the_same_name(toy):
    value = 'value v "V" one of "undetermined", "b" = "undetermined" when x < 5; undetermined "Why" otherwise'
    assert toy(FACTS + provision(1, value)).evaluate("v").status == "needs_input"


def test_a_fault_in_a_condition_is_not_laid_at_the_rule_that_asked(toy):
    asked = provision(2, 'value w "W" as w = 1 only when 1 / x > 1')
    spec = toy(FACTS + provision(1, 'value v "V" as v = w + 1') + asked)
    assert spec.evaluate("v", {"x": 0}).reason == "The formula 1 / x divides by zero."


@pytest.fixture
def adopting(write_edition):
    """Has its own section 4.1, borrows 4.2 and 6.1, and takes 4.3, 6.2 and 7.1 from a standard."""

    def attested(*numbers):
        return "".join(provision(number, kind="attested") for number in numbers)

    folder = write_edition(attested("4.3", "6.2", "7.1"), "code")
    (folder / "code" / "edition.waler").write_text('language 1\nstandard code "A standard"\n')
    write_edition(attested("4.2", "6.1"), "other")
    return waler.load("toy", write_edition(attested("4.1"), head="adopts other\nadopts code"))


@pytest.mark.parametrize(
    ("prefix", "sections"),
    [
        ("4", {"4.1"}),
        ("4.2", {"other 4.2"}),
        ("6", {"other 6.1"}),
        ("7", {"code 7.1"}),
        ("code 4", {"code 4.3"}),
        ("other", {"other 4.2", "other 6.1"}),
    ],
)
def test_a_bare_number_means_the_nearest_document_that_has_it(adopting, prefix, sections):
    assert set(statuses(adopting.check({}, only=[prefix]))) == sections
    found = statuses(adopting.check({"attested": {prefix: "Done"}}))
    assert {section for section, status in found.items() if status == "attested"} == sections
