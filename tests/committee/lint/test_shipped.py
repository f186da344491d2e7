"""The shipped editions."""

import pytest

import waler
from waler.committee.lint.linter import lint_plan
from waler.committee.lint.names import used_names
from waler.language.loading import list_editions, load_plan


def test_the_faults_of_the_printed_draft_are_found_and_nothing_else():
    result = lint_plan(load_plan("draft-as-printed"))
    dead = [each.diagnostic for each in result.findings if each.diagnostic.code == "dead-reference"]
    assert [(each.section, each.message.partition(" does not")[0]) for each in dead] == [
        ("7.1.1", "Section 7.#"),
        ("7.2.2.3", "Eq. 7.2.1.1a"),
        ("7.2.2.6", "Section X.X.X.X"),
        ("7.3.2.1", "Eq. 7.2.3.2.1"),
        ("7.3.4.1", "Table 7.3.4.4"),
        ("21.2.1.3.2", "Eq. 21.2.1.2.2b"),
        ("21.2.1.3.2", "Table 21.2.1.3.1"),
    ]
    gap, uplift = (each for each in result.findings if each.diagnostic not in dead)
    printed = waler.load("draft-as-printed")
    assert gap.diagnostic.code == "gap"
    assert "No row of Table 7.2.2.1c" in printed.evaluate(gap.evaluate, gap.example).to_dict()["reason"]
    assert (uplift.diagnostic.code, uplift.evaluate) == ("cannot-fail", "anchor.uplift[tension]")
    assert printed.evaluate(uplift.evaluate, uplift.example).value < -1
    assert waler.load("draft").evaluate(uplift.evaluate, uplift.example).value > 1


def test_the_corrected_draft_is_clean():
    assert lint_plan(load_plan("draft")).findings == []


@pytest.mark.parametrize("edition", ["aci347-01", "aci347-04", "aci347r-14", "aci347r-14-si"])
def test_what_a_guide_does_not_share_with_the_draft_is_clean(edition):
    plan, draft = load_plan(edition), load_plan("draft")
    shared = {each.span for each in draft.provisions.values()}
    own = [section for section, each in plan.provisions.items() if each.span not in shared]
    assert own
    assert lint_plan(plan, sections=own).findings == []


def test_every_shared_fact_is_used_by_some_edition():
    plans = [load_plan(edition.name) for edition in list_editions()]
    assert {name for plan in plans for name in plan.facts} - set().union(*map(used_names, plans)) == set()
