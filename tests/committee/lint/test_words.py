"""References, drafting rules, unused names, duplicate numbers and waivers."""

from pathlib import Path

import pytest

from waler.committee.lint.linter import lint_plan
from waler.language.compile.edition import compile_edition
from waler.language.plan.sources import read_sources

RULES = """
fact beam.span "Span" as L in ft
  range 1 ft to 20 ft
fact beam.method "Method" one of "ASD", "LRFD"
provision 1.2.3 "Length" computed
  text "Words."
  value beam.length "Length" as l in ft
  equation 1.2.3a: l = beam.span only when beam.method is "ASD"
"""


def marked(result):
    """Each finding's code, with the very letters of the file that it points at."""
    marks = []
    for each in result.findings:
        file, line, column, width, *_ = each.diagnostic.span
        marks.append((each.diagnostic.code, Path(file).read_text("utf-8").split("\n")[line - 1][column - 1 :][:width]))
    return marks


def saying(text, more=""):
    return f'{RULES}provision 2.1 "Other" statement\n  text """\n    Words come\n    first. {text}\n    """\n{more}'


@pytest.mark.parametrize(
    ("text", "dead"),
    [
        ("See 1.2.3, Section 1.2, Chapter 2, R1.2.3, Eq. 1.2.3a, Eq. 1.2.3 and 1.2.3a.", []),
        ("Use 0.85, or 7.5 times 2.25, on a table 3 ft high.", []),
        ("See ASCE 7-05 Figure 6-20, thesis Table 6.1 and Eq. 5.2, and NDS 15.4.1 or 3.3.3.", []),
        ("See ACI 347R-14, Section 4.2.2, Hurd's Table 2, and Section 6.2 of the thesis.", []),
        ("See 1.2.4 and then 1.2.3.1.", ["1.2.4", "1.2.3.1"]),
        ("See Section 1.#, X.X.X.X, Chapter 12 and R9.9.9.", ["1.#", "X.X.X.X", "12", "R9.9.9"]),
        ("See Eqs. 1.2.3a and\n 1.2.3b, and Tables 4.1 to 4.2.", ["1.2.3b", "4.1", "4.2"]),
        ("Under ASD Table 1.2.3 holds, by Section 3 of this standard.", ["1.2.3", "3"]),
        ("By Eq. 1.2.3a and 2.5 times Eq. 9.1 in Chapter 1.", ["9.1"]),
    ],
)
def test_references(lint, text, dead):
    assert marked(lint(saying(text))) == [("dead-reference", number) for number in dead]


def test_numbers_with_a_letter_in_brackets(lint):
    more = 'value beam.k "K" as k\nequation 2.1a(b): k = 1'
    text = "See Eq. 2.1a(b), Eq. 2.1a, item 1.2.3(c) and Eq. 2.1a(c)."
    assert marked(lint(saying(text, more))) == [("dead-reference", "2.1a(c)")]


def test_every_kind_of_prose_is_read_and_a_repeated_number_is_found_each_time(lint):
    more = 'commentary "See 8.8.1 and 8.8.1."\ncommittee "Is 8.8.2 right?"\nnote "Mind 8.8.3." when beam.span > 2 ft'
    result = lint(saying("", more))
    assert [word for _, word in marked(result)] == ["8.8.1", "8.8.1", "8.8.2", "8.8.3"]
    assert [each.diagnostic.span.column for each in result.findings[:2]] == [17, 27]


def test_borrowed_prose_is_left_to_its_own_edition(lint, write_edition):
    write_edition(saying("It may follow 1.2.3 or 8.8.8."), "other")
    assert marked(lint("", head="adopts other sections 2")) == []


def test_drafting_rules(lint):
    text = 'A scan shall, from May 2011, say "can". It may sag. Should it, it can go.'
    result = lint(saying(text, "commentary \"Mustard may help. The word 'shall' binds, and must.\""))
    permissive = [("permissive-text", word) for word in ("may", "Should", "can")]
    assert marked(result) == [*permissive, ("mandatory-commentary", "must")]
    assert result.findings[2].diagnostic.source_line[result.findings[2].diagnostic.span.column - 1 :] == "can go."


def test_text_that_is_not_saved_is_located_in_the_sources(write_edition):
    sources = read_sources(write_edition(RULES))
    path = next(path for path in sources if path.endswith("rules.waler") and "toy" in path)
    sources[path] += b'commentary "It must."'
    (found,) = lint_plan(compile_edition("toy", sources), sources=sources).findings
    assert (found.diagnostic.source_line, found.diagnostic.span.column) == ('commentary "It must."', 16)


def test_unused_names(lint):
    more = """
      fact beam.idle "Idle" yes or no
      fact beam.noted "Noted" any text
      fact beam.basis "Basis" yes or no
      fact beam.wet "Wet" yes or no
        default beam.basis
      note "It is {beam.noted}." when beam.wet
      value beam.spare "Spare" as s in ft = beam.span
      value beam.told "Told" as u in ft = beam.span
      note "See beam.told, and mind beam.idle."
      value beam.shown "Shown" as t in ft reported = beam.span
    """
    assert marked(lint(RULES + more)) == [("unused-fact", "beam.idle"), ("unused-value", "beam.spare")]


def test_an_amendment_that_strands_a_fact_is_told(lint, write_edition):
    write_edition(RULES, "base")
    change = 'amendment A1 "Change"\n reason "Why."\namends 1.2.3\n equation 1.2.3a: l = beam.span'
    assert marked(lint(change, head="extends base")) == [("unused-fact", "beam.method")]


def test_duplicate_numbers(lint):
    shared = """
      for each part in left, right
        value part.size "Size" as z in ft
        equation 2.1a: z = beam.span
      end
      value beam.one "One" as a
      value beam.two "Two" as b
      table 2.1a "Both"
        | beam.span || a | b |
        | any       || 1 | 2 |
    """
    assert marked(lint(saying("", shared))) == []
    again = 'value beam.again "Again" as g\nequation 1.2.3a: g = 1'
    assert marked(lint(saying("", again))) == [("duplicate-number", "1.2.3a")]


def test_a_waiver_covers_its_own_provision_and_name_only(lint):
    values = 'value beam.a "A" as a = 1\nvalue beam.b "B" as b = 2\n'
    waivers = 'waive unused-value for beam.a because "Asked for."\nwaive permissive-text because "Quoted."\n'
    result = lint(saying("It may.", values + waivers + 'provision 3 "Third" statement\n text "It can."'))
    assert marked(result) == [("unused-value", "beam.b"), ("permissive-text", "can")]
    assert [each.reason for each in result.waived] == ["Quoted.", "Asked for."]


def test_a_waiver_that_does_nothing_is_a_warning(lint):
    idle, unknown = lint(RULES + 'waive gap because "Old."\nwaive overlaps because "Slip."').findings
    assert (idle.diagnostic.code, unknown.diagnostic.code) == ("unused-waiver", "unknown-waiver")
    assert {idle.diagnostic.severity, unknown.diagnostic.severity} == {"warning"}
    assert "Did you mean 'overlap'?" in unknown.diagnostic.message
