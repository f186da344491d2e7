"""A selection says the same in its two forms: of known truths, and as conditions."""

from hypothesis import given
from hypothesis import strategies as st

from waler.language.plan.selection import Selection
from waler.language.tree import NO, YES

OPTIONS = 4


@given(
    st.lists(st.booleans(), min_size=OPTIONS, max_size=OPTIONS),
    st.booleans(),
    st.lists(st.sets(st.integers(0, OPTIONS - 1)), min_size=OPTIONS, max_size=OPTIONS),
)
def test_the_conditions_choose_what_the_interpreter_does(truths, first_match, rivals):
    overridden_by = tuple(tuple(others - {option}) for option, others in enumerate(rivals))
    selection = Selection(tuple(YES if truth else NO for truth in truths), first_match, overridden_by)
    standing = selection.standing([option for option, truth in enumerate(truths) if truth])
    assert [option for option in range(OPTIONS) if selection.stands(option) == YES] == standing
    assert [option for option in range(OPTIONS) if selection.chosen(option) == YES] == standing * (len(standing) == 1)
