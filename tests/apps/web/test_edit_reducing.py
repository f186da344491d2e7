"""A restated provision is saved as just the amendment that brings it about."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from waler.committee.proposals.reducing import placed_in, reduce_restatement
from waler.committee.proposals.restating import restate
from waler.language.compile.assembly import assemble
from waler.language.compile.catalog import Catalog
from waler.language.plan.sources import read_sources

HEAD = 'language 1\namendment Z "Z"\n  reason "Z"\n'
BASE = b"""\
language 1
edition base "Base"
parts boards: top, bottom
provision 1 "One" computed
  text "Text."
  applies when shelf.used
  applies when "long": shelf.span > 1 ft
  value a "A = a" as A = 1
  value b "B" as B = 2
  equation: B = 3 only when shelf.deep
  value c "C" as C
  equation 1c: C = 4
  note "Mind it."
  for each part in boards
    value part.d "D" as D = 5
    check part.e "E" demand D capacity 6
  end
"""
EARLIER = b'language 1\nedition mine "Mine"\n extends base\namendment E "E"\n reason "E"\namends 1\n  equation: A = 7\n'
SOURCES = {"base/edition.waler": BASE, "mine/edition.waler": EARLIER}
BEFORE = placed_in("mine", "1", SOURCES)
TEXT = restate(BEFORE, SOURCES)


def reduced(text):
    return reduce_restatement("mine/z.waler", HEAD + text, "mine", BEFORE, SOURCES)


def statements(text):
    return sorted(line.strip() for line in text.split("\n") if line.strip())


def test_every_shipped_provision_unedited_amends_nothing():
    sources = read_sources() | {"mine/edition.waler": b'language 1\nedition mine "Mine"\n extends draft\n'}
    catalog = Catalog(sources)
    provisions = assemble(catalog, catalog.folders["mine"]).provisions
    assert len(provisions) > 100
    for section, placed in provisions.items():
        result = reduce_restatement("mine/z.waler", HEAD + restate(placed, sources), "mine", placed, sources)
        assert (result.text, result.refusals) == (HEAD, []), section


@pytest.mark.parametrize(
    ("old", "new", "saved"),
    [
        ("C = 4", "C = 8", ["equation 1c: C = 8"]),
        ("A = 7", "A = 8", ["equation: A = 8"]),
        ("B = 3", "B = 8", ['value b "B" as B = 2', "equation: B = 8 only when shelf.deep"]),
        ("capacity 6", "capacity 8", ["for each part in boards", 'check part.e "E" demand D capacity 8', "end"]),
        ("Mind it.", "Mind that.", ['remove note "Mind it."', 'note "Mind that."']),
        ('  applies when "long": shelf.span > 1 ft\n', "", ['remove condition "long"']),
        ("  equation 1c: C = 4\n", "", ["remove equation 1c"]),
        ("C = 4", "C = 4 +", ["equation 1c: C = 4 +"]),
        ("C = 4", "C = 8\n  # Why", ["equation 1c: C = 8", "# Why"]),
    ],
)
def test_only_what_differs_is_saved(old, new, saved):
    assert old in TEXT
    result = reduced(TEXT.replace(old, new))
    assert [line.strip() for line in result.text.split("\n")[4:-1]] == saved
    assert result.refusals == []


@pytest.mark.parametrize("new", ["", "  applies when not shelf.used\n"])
def test_what_no_amendment_can_remove_is_refused(new):
    [refusal] = reduced(TEXT.replace("  applies when shelf.used\n", new)).refusals
    assert "put it back: applies when shelf.used" in refusal.message


def test_a_text_whose_heading_cannot_be_read_is_refused():
    assert [each.code for each in reduced(TEXT.replace("amends 1", "amends")).refusals] == ["not-amendable"]


@settings(max_examples=60, deadline=None)
@given(st.sets(st.sampled_from(["long", "A = 7", "B = 3", "1c", "Mind", "part.e"])), st.sets(st.sampled_from("234567")))
def test_the_saved_amendment_gives_the_text_that_was_typed(deleted, figures):
    text = "\n".join(line for line in TEXT.split("\n") if not any(word in line for word in deleted))
    for figure in figures:
        text = text.replace(f" {figure}", f" 9{figure}")
    result = reduced(text)
    sources = SOURCES | {"mine/z.waler": result.text.encode()}
    assert result.refusals == []
    assert statements(restate(placed_in("mine", "1", sources), sources)) == statements(text)
