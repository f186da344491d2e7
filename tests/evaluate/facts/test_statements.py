"""Words are a yes only where they say so."""

import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import waler
from waler.evaluate.facts.statements import EXPLICIT_FORM, UNFILLED, read_statement
from waler.language.values import Declined

SLAB = tomllib.loads((Path(__file__).parents[3] / "examples" / "handbook-slab.toml").read_text())

DENIALS = [
    "not waived", "NOT inspected yet", "No bracing", "no 2x4 blocking", "No. 2x4 blocking", "none provided", "N/A",
    "n.a.", "nil", "never checked", "without blocking", "unbraced", "Un-inspected", "non-compliant", "not_waived",
    "(not braced)", "isn’t braced", "joists are not braced", "there is no blocking", "ends are unrestrained",
    "waiver denied", "blocking removed", "inspection failed", "n - see the drawing", "yes - not braced", "false alarm",
    "ｎｏｔ waived", "n\N{ZERO WIDTH SPACE}ot waived", "no\N{NO-BREAK SPACE}blocking", "still unbraced",
    "blocking left out", "bracing absent", "Bracing: none provided", "inspected, but no record", "unavailable", "#N/A",
]  # fmt: skip
POSTPONEMENTS = [
    "TBC", "t.b.d.", "TBA", "to do", "to be confirmed", "pending review", "awaiting approval", "later", "?", "yet",
    "to follow", "under review", "next week", "subject to approval", "will confirm", "<reason>", "[drawing number]",
    "how it is met", "unknown", "probably", "todo: add", "will be braced", "needs bracing", "by others", "WIP",
]  # fmt: skip
OTHERS = [
    "#REF!",
    "check this",
    "bracing required",
    "once inspected",
    "Bracing: none",
    "-",
    "0",
    "...",
    "See drawing ___",
    "yes",
    "Y",
    "true",
    "yes:",
    "yes: ...",
    "yes: TBC",
    UNFILLED,
]
MADE = [
    "No. 2 blocking", "No.2 blocking at 4 ft", "Note 3", "Notched over the stringers", "Non-slip deck, nailed",
    "Nominal 2x4 bridging", "North face held", "Nailed to the sheathing", "Noted on S-2", "Under plan QP-4",
    "Underpinned as on S-2", "Lateral bracing at 4 ft", "Depending on height", "Unit weights from the NDS",
    "Inspected, and no defects found", "Blocking at not more than 4 ft", "NDS 2018 or later", "NDS [1]", "Yes, see S-2",
    "https://example.com/plans?id=4", "Plumb within < 1/8 in", "Damaged pieces are removed from the site",
    "Checked on site", "Confirmed by the maker", "Blocking as required", "Top edge held", "Open web joists, bridged",
]  # fmt: skip

dressed = st.sampled_from([str.upper, str.lower, str.title, " {} ".format, lambda text: text.replace(" ", " \t")])
words = st.text(st.characters(codec="utf-8")).map("note {}".format)


@pytest.mark.parametrize("text", DENIALS + POSTPONEMENTS + OTHERS)
def test_doubtful_words_open_and_earn_nothing_and_the_message_shows_the_explicit_form(text):
    statement = read_statement(text)
    assert isinstance(statement, Declined)
    assert EXPLICIT_FORM in statement.reason


@pytest.mark.parametrize("text", MADE)
def test_plain_words_and_harmless_look_alikes_count(text):
    assert read_statement(text) == text


@given(st.sampled_from(DENIALS), st.sampled_from(MADE), dressed)
def test_nothing_that_follows_a_denial_makes_it_a_yes(denial, made, dress):
    assert isinstance(read_statement(dress(f"{denial}; {made}")), Declined)


@given(st.sampled_from(MADE), st.sampled_from(POSTPONEMENTS), st.sampled_from(MADE), dressed)
def test_a_postponement_is_found_anywhere(before, word, after, dress):
    assert isinstance(read_statement(dress(f"{before}, {word} ({after})")), Declined)


@given(words | st.sampled_from(DENIALS + MADE), dressed)
def test_an_explicit_answer_holds_whatever_its_reason_says_and_in_either_form(reason, dress):
    assert read_statement(dress("yes: ") + reason) == (dress("yes: ") + reason).strip()
    assert read_statement(dress("no: ") + reason) == Declined((dress("no: ") + reason).strip(), "")
    for holds, answer in ((True, "yes"), (False, "no")):
        assert read_statement({"holds": holds, "reason": reason}) == read_statement(f"{answer}: {reason}")


@given(words | st.sampled_from(DENIALS + POSTPONEMENTS + OTHERS + MADE))
def test_any_text_opens_and_reads_the_same_a_second_time(text):
    first = read_statement(text)
    assert read_statement(first.text if isinstance(first, Declined) else first) == first


@pytest.mark.parametrize("raw", [False, "no", {"holds": False}, {"holds": "no"}, {"holds": True}, {"holds": "maybe"}])
def test_a_no_needs_no_reason_and_a_yes_does(raw):
    assert isinstance(read_statement(raw), Declined)


@pytest.mark.parametrize(
    "raw", [True, 1, ["yes"], {}, {"holds": 1}, {"holds": True, "reason": 3}, {"holds": True, "why": "a"}]
)
def test_what_is_no_statement_is_refused_with_the_form_to_use(raw):
    with pytest.raises(ValueError, match=r"not a statement\. Write .*<reason>"):
        read_statement(raw)


@pytest.mark.parametrize("name", ["shores.eccentricity_waiver", "joists.lateral_restraint"])
def test_a_declined_fact_is_the_same_as_none_even_over_an_inherited_yes(draft, name):
    said = {"left out": None, "no": "no: not yet", "false": False, "doubt": "TBC", "table": {"holds": False}}
    job = SLAB | {"joists": SLAB["joists"] | {"size": "2x10"}}
    part, key = name.split(".")
    job[part] = job[part] | {key: "yes: see S-2"}
    job["element"] = [{"name": "made"}, *({"name": label, name: raw} for label, raw in said.items())]
    made, left_out, *declined = draft.check(job).elements
    assert made.checks != left_out.checks
    assert all(each.checks == left_out.checks for each in declined)
    assert [any(EXPLICIT_FORM in note for note in each.notes) for each in declined] == [False, False, True, False]


def waiting(spec, inherited, own, under="1.3"):
    job = SLAB | {"osha": {"required": True}, "attested": inherited, "element": [{"name": "A", "attested": own}]}
    checks = spec.check(job).elements[0].checks
    return [each.section for each in checks if each.status == "needs_attestation" and each.section.startswith(under)]


YES, NO = "yes: plan QP-4", "no: the pour was moved"


@pytest.mark.parametrize(
    ("inherited", "own", "expected"),
    [
        ({"1.3": YES}, {}, []),
        ({"1.3": YES}, {"1.3.2": NO}, ["1.3.2"]),
        ({"1.3": YES}, {"1": {"3": {"2": {"holds": False, "reason": "moved"}}}}, ["1.3.2"]),
        ({"1.3": YES, "1.3.2": False}, {}, ["1.3.2"]),
        ({"1.3.2": "NOT inspected yet"}, {"1.3": YES}, ["1.3.2"]),
        ({"1.3.1": YES, "1.3.2": YES, "1.3.3": YES}, {"1.3": NO}, ["1.3.1", "1.3.2", "1.3.3"]),
        ({"1.3": YES}, {"1.3": NO, "1.3.2": YES}, ["1.3.1", "1.3.3"]),
        ({"1.3": NO}, {"1.3": {"holds": True, "reason": "plan QP-4"}}, []),
    ],
)
def test_the_narrowest_attestation_holds_and_an_element_can_withdraw_what_it_inherits(draft, inherited, own, expected):
    assert waiting(draft, inherited, own) == expected


def test_a_no_is_not_outweighed_by_a_longer_way_of_naming_a_section(draft):
    paragraph = waiting(draft, {}, {}, "OSHA 1926.703(b)")
    assert paragraph
    for yes in ("OSHA 1926.703", "OSHA 1926.703(b)"):
        assert waiting(draft, {yes: YES, "1926.703(b)": NO}, {}, "OSHA 1926.703(b)") == paragraph
    assert waiting(draft, {"OSHA 1926.703(b)": YES}, {"1926.703": NO}, "OSHA 1926.703(b)") == paragraph


@pytest.mark.parametrize(
    "edition", ["draft-as-printed", "draft", "aci347r-14", "aci347r-14-si", "aci347-04", "aci347-01"]
)
def test_only_the_draft_as_printed_says_that_it_is_unsafe(edition):
    notes = waler.load(edition).check({"form": {"kind": "wall"}}).elements[0].notes
    assert any("is unsafe" in note for note in notes) is (edition == "draft-as-printed")
