import re
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from waler.committee.scenarios.steps import PHRASES

HOLD = [
    "Then shelf.moment is 40 lb*ft",
    "Then shelf.moment is 54.23 N*m",
    "Then shelf.moment is 41 lb*ft within 2.5%",
    "Then shelf.moment is 41 lb*ft within 12 lb*in",
    "Then shelf.acting[half] is 20 lb*ft",
    "Then shelf.span is 4'-0\"",
    "Then shelf.bending is 0.80",
    'Given shelf.span is "4.019 ft"\nThen shelf.span is 4 ft',
    'Given shelf.rating is "3360.4 lb*ft"\nThen the check shelf.bending has a capacity of 3,360 lb*ft',
    'Given shelf.use is “Books”\nThen shelf.use is "books"',
    'Given shelf.fixed is "no"\nThen shelf.fixed is no',
    'Given shelf.span is "11 ft"\nThen shelf.moment is not applicable\nAnd the check shelf.bending is not applicable',
    "Given the facts:\n| fact | value |\n| shelf.span | |\n| shelf.rating | |\n"
    "Then shelf.bending asks for shelf.span and shelf.rating\nAnd shelf.moment needs input",
    'Then the check shelf.bending passes\nGiven shelf.span is "6 ft"\nThen the check shelf.bending fails',
    "Then shelf.moment is governed by Eq. 1.1a\nAnd shelf.moment cites 1.1\nAnd shelf.moment cites no amendment",
    "Then shelf.moment assumes shelf.load\nAnd shelf.moment does not ask for shelf.use",
    'Then shelf.moment has a note containing "sag"\nAnd the job has no note containing "rot"',
    'Then the condition "it is short" of shelf.moment is met',
    'Then the check shelf.bending is governed by the case "full"',
    "Then the verdict is incomplete\nAnd bracket is not described",
    "Given section 2 is attested\nThen the verdict is pass\nAnd the check attest:2.1 is attested",
    "Given only section 1 is checked\nThen the verdict is pass",
    'Given shelf.span is "4"\nAnd shelf.rating is "0"\nThen the facts are refused, naming shelf.rating',
]
FAIL = {
    "Then shelf.moment is 41 lb*ft": "to be 41 lb*ft (within 0.205 lb*ft), but it is 40 lb*ft",
    'Given shelf.span is "4.021 ft"\nThen shelf.span is 4 ft': "but it is 4.021 ft",
    'Given shelf.span is "4.0006 ft"\nThen shelf.span is 4.000 ft': "within 0.0005 ft",
    'Given shelf.rating is "3360.6 lb*ft"\nThen shelf.rating is 3,360 lb*ft': "within 0.5 lb*ft",
    "Then shelf.moment is 41 lb*ft within 2%": "but it is 40",
    "Then shelf.moment is 41 lb*ft within 11 lb*in": "but it is 40",
    "Then shelf.moment is 0 lb*ft": "but it is 40",
    "Then shelf.moment is 40": "has no unit",
    "Then shelf.moment is 40 psf": "measures a pressure",
    "Then shelf.momnet is 40 lb*ft": "Did you mean 'shelf.moment'?",
    "Then shelf.acting is 40 lb*ft": "shelf.acting[half]",
    "Given shelf.span is not given\nThen shelf.moment is 40 lb*ft": "needs input. It asks for shelf.span.",
    'Given shelf.span is "11 ft"\nThen shelf.moment is undetermined': "'it is short' is not met",
    "Given shelf.spam is not given\nThen shelf.moment is 40 lb*ft": "Did you mean 'shelf.span'?",
    'Given shelf.use is "café"\nThen shelf.use is "books"': "but it is café",
    "Then shelf.fixed is no": "needs input",
    "Then shelf.moment needs input": "but it is 40",
    "Then shelf.moment asks for shelf.span": "to ask for exactly",
    "Then shelf.moment does not ask for shelf.spam": "Did you mean 'shelf.span'?",
    "Given shelf.span is not given\nThen shelf.moment does not ask for shelf.span": "It asks for shelf.span",
    "Then shelf.moment is governed by Eq. 1.1": "governed by Eq. 1.1a",
    "Then shelf.moment cites 2.1": "lists 1.1",
    "Then shelf.moment cites amendment E1": "lists none",
    "Then shelf.moment assumes shelf.span": "lists shelf.load",
    'Then the job has a note containing "rot"': "Mind the sag",
    'Then shelf.moment has no note containing "sag"': "Mind the sag",
    'Then the condition "it is short" of shelf.moment is not met': "but it is met",
    'Given shelf.span is not given\nThen the condition "it is short" of shelf.moment is not met': "unknown",
    'Then the condition "it is shrot" of shelf.moment is met': "Did you mean 'it is short'?",
    "Then the check shelf.bending fails": "Demand 40",
    "Then the check shelf.moment passes": "is not a check",
    'Then the check shelf.bending is governed by the case "half"': '"full" does',
    "Then the check shelf.bending has a demand of 50 lb*ft": "but it is 40",
    "Then the verdict is pass": "attest:2.1 is needs_attestation",
    'Given bracket.count is "2"\nThen bracket is not described': "no part",
    "Then the facts are refused, naming shelf.span": "accepted",
    'Given shelf.span is "4"\nThen the facts are refused, naming shelf.rating': "has no unit",
    "Given section 9 is attested\nThen the verdict is incomplete": "no section 9",
    'Given the edition "tyo"\nThen the verdict is pass': "tyo",
    "Then shelf.moment is not aplicable": "Did you mean 'Then NAME is not applicable'?",
    'When shelf.span is "4 ft"\nThen the verdict is incomplete': "Did you mean 'Given shelf.span",
    "Given trace\nThen the verdict is incomplete": "not a known step",
    'Given shelf.span is "4 ft"': "no Then step",
    "Given the facts:\nThen the verdict is incomplete": "needs a table",
    "Given the facts:\n| a | b | c |\nThen the verdict is incomplete": "two columns",
    "Then the verdict is incomplete\n| shelf.span | 5 ft |": "would ignore the table",
}


def test_true_steps_pass(messages):
    assert messages(HOLD) == dict.fromkeys(HOLD)


def test_false_steps_fail_and_say_why(messages):
    assert {steps: said for steps, said in messages(list(FAIL)).items() if FAIL[steps] not in (said or "")} == {}


def test_a_job_gives_facts_that_steps_override(messages, tmp_path):
    (tmp_path / "one.toml").write_text('[shelf]\nspan = "9 ft"\nload = "30 plf"\n')
    (tmp_path / "two.toml").write_text('[[element]]\nname = "a"\n[[element]]\nname = "b"\n')
    one, two = messages([f'Given the job "{n}.toml"\nThen shelf.moment is 60 lb*ft' for n in ("one", "two")]).values()
    assert one is None
    assert "2 elements" in two


SAMPLES = {
    "NAME": ["a.b", "a.b[two words]", "a.b[x].c", "attest:ASCE 7-05 6.5", "verdict", "the"],
    "FACT": ["a.b", "section"],
    "FACTS": ["a.b", "a.b, c.d and e.f"],
    "PART": ["a"],
    "SECTION": ["1.2a", "ASCE 7-05 6.5.10"],
    "ID": ["E1"],
    "TEXT": ["", "a.b is 5", 'x" is met', "is not given"],
    "PLACE": ["Eq. 1.1", 'the case "x"'],
    "AMOUNTS": ["[]", "[8, 30] in within 1%"],
    "ITEM": ["item 1", "tie row 12"],
    "AMOUNT": ["5", "-2 psf within 1%", "1'-6\""],
}


@given(st.data())
def test_no_line_matches_two_steps(data):
    for phrase in PHRASES:
        wording = data.draw(st.sampled_from(phrase.spellings()))
        line = re.sub(r"\b[A-Z]{2,}\b", lambda slot: data.draw(st.sampled_from(SAMPLES[slot[0]])), wording)
        assert [each.name for each in PHRASES if each.kind == phrase.kind and each.is_matching(line)] == [phrase.name]


def test_the_manual_has_every_step_and_its_example_passes(waler_test):
    manual = (Path(__file__).parents[3] / "docs" / "scenarios.md").read_text("utf-8")
    written = re.findall(r"`([^`\n]+)`", manual)
    assert [each.name for each in PHRASES if not any(map(each.is_matching, written))] == []
    example = re.search(r"```gherkin\n(.*?)```", manual, re.DOTALL)[1]
    assert waler_test(example, "--edition", "draft").output == "2 passed, 0 failed\n"
