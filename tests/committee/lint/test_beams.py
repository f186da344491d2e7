"""Searches for examples meet beams of any size, and work out only the small ones."""

import pytest

from waler.committee.diff.editions import compare_editions
from waler.committee.lint.logic import prove_plan
from waler.language.loading import load_plan
from waler.mechanics import continuous

RULES = """
fact beam.spans "Spans" as n whole number range 1 to 150
fact beam.pitch "Pitch of the loads" as s in in range 0.5 in to 48 in
fact beam.limit "Limit" as M in lb*ft range 10 lb*ft to 5000 lb*ft
provision 1 "Bending" computed
  text "Bending."
  value beam.analysis "Analysis" as A record = continuous_beam((numbers(beam.spans + 1) - 1) * 2 ft, beam.spans * 2 ft,
    1e7 lb*in^2, row: 100 lb, row_spacing: beam.pitch)
  check beam.bending "Bending" in lb*ft demand A.moment capacity beam.limit
"""


@pytest.fixture
def supports(monkeypatch):
    """How many each beam has had."""
    counts, search = [], continuous._searched

    def counted(member, loads):
        counts.append(len(member.supports))
        return search(member, loads)

    monkeypatch.setattr(continuous, "_searched", counted)
    return counts


def test_lint_settles_a_check_on_a_small_beam(write_edition, supports):
    proofs = prove_plan(load_plan("toy", write_edition(RULES)))
    assert (proofs.findings, proofs.undecided) == ([], [])
    assert max(supports) < 12


def test_diff_finds_an_example_on_a_small_beam(write_edition, supports):
    old = load_plan("old", write_edition(RULES, "old"))
    new = load_plan("new", write_edition(RULES.replace("demand A", "demand 1.2 * A"), "new"))
    (result,) = compare_editions(old, new)["results"]
    assert result["direction"] == "higher"
    assert max(supports) < 12
