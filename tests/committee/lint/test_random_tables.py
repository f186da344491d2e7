"""Sound tables lint clean, and each way of breaking one is found."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from waler.committee.lint.linter import lint_plan

HEAD = """
fact beam.span "Span" as L in ft
  range 1 ft to 100 ft
fact beam.kind "Kind" one of "a", "b", "c"
provision 1 "Factor" computed
  text "Words."
  value beam.factor "Factor" as k
"""
GROUPINGS = [["abc"], ["a", "bc"], ["ac", "b"], ["a", "b", "c"]]


@st.composite
def tables(draw):
    """Rows that part the kinds and the spans exactly, in any order. An end is a number, and whether it is included."""
    rows = []
    for kinds in draw(st.sampled_from(GROUPINGS)):
        cuts = sorted(draw(st.sets(st.integers(1, 9), min_size=1, max_size=3)))
        ends = [(0, False), *((10 * cut, draw(st.booleans())) for cut in cuts), (200, True)]
        rows += [(kinds, (low, not taken), high) for (low, taken), high in pairwise(ends)]
    return draw(st.permutations(rows))


def written(rows, first_match):
    lines = ['table 1 "Factors"' + " first match" * first_match, "| beam.kind | beam.span || k |"]
    for number, (kinds, (low, from_low), (high, to_high)) in enumerate(rows):
        choices = " or ".join(f'"{kind}"' for kind in kinds)
        lines.append(f"| {choices} | >{'=' * from_low} {low} ft and <{'=' * to_high} {high} ft || {number} |")
    return HEAD + "\n".join(lines)


def broken(rows, row, fault):
    """The rows with the upper end of one of them, or the whole of it, spoiled."""
    kinds, low, (high, included) = row
    changed = {
        "dropped": [],
        "shifted": [(kinds, low, (high - 3, included))],
        "widened": [(kinds, low, (high + 3, included))],
        "flipped": [(kinds, low, (high, not included))],
        "shadowed": [row, (kinds[:1], (low[0] + 2, True), (high - 2, True))],
    }[fault]
    return [each for old in rows for each in (changed if old == row else [old])]


@settings(max_examples=15)
@given(rows=tables(), first_match=st.booleans())
def test_a_sound_table_is_proved_sound(shared_toy, rows, first_match):
    result = lint_plan(shared_toy(written(rows, first_match))._plan)
    assert (result.findings, result.undecided) == ([], [])
    assert result.settled == len(rows) + (1 if first_match else 2)


@pytest.mark.parametrize(
    ("fault", "first_match"),
    [
        *((fault, False) for fault in ("dropped", "shifted", "widened", "flipped", "shadowed")),
        *((fault, True) for fault in ("dropped", "shifted", "shadowed")),
    ],
)
@settings(max_examples=6)
@given(rows=tables(), data=st.data())
def test_each_break_is_found(shared_toy, fault, first_match, rows, data):
    row = data.draw(st.sampled_from([row for row in rows if row[2][0] < 100]))
    spec = shared_toy(written(broken(rows, row, fault), first_match))
    (found,) = lint_plan(spec._plan).findings
    answer = spec.evaluate(found.evaluate, found.example).to_dict()
    if fault == "shadowed" and first_match:
        assert (found.diagnostic.code, answer["value"]) == ("never-matches", rows.index(row))
    elif fault in ("dropped", "shifted") or (fault == "flipped" and row[2][1]):
        assert (found.diagnostic.code, answer["reason"][:6]) == ("gap", "No row")
    else:
        assert (found.diagnostic.code, answer["reason"][:4]) == ("overlap", "Rows")
