"""A metric figure for a strip of sheathing is never shown as if it were for a metre."""

import pytest

import waler

NAME = "sheathing.rated_moment"


def test_a_rating_is_shown_with_its_width_and_reads_back():
    spec = waler.load()
    answer = spec.evaluate(NAME, {NAME: "0.472 kNm/m"}, units="si")
    assert (answer.value, answer.unit) == (pytest.approx(0.472 * 0.3048), "kN*m per 304.8 mm")
    assert spec.evaluate(NAME, {NAME: f"{answer.value} {answer.unit}"}, units="si").value == pytest.approx(answer.value)


def test_a_result_that_rests_on_a_rating_names_the_strip():
    answer = waler.load().evaluate("sheathing.allowable_moment", {NAME: "0.472 kNm/m"}, units="si")
    assert any("304.8 mm" in str(note) for note in answer.notes)
