"""Spellings and hints, against the vocabulary that ships."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import waler
from evaluate.facts.small_plan import FT, IN, LB, UNITS, number
from waler.base.errors import InputError
from waler.evaluate.facts.job import open_job, read_job
from waler.evaluate.facts.quantity import read_unit
from waler.evaluate.facts.values import choices_by_spelling, read_facts, read_given, read_value
from waler.language.loading import load_plan
from waler.language.plan.types import Rewrite, Usage
from waler.language.values import Unclear

PLAN = load_plan("draft", None)
SPELLED = sorted(name for name, fact in PLAN.facts.items() if fact.usage.rewrites or fact.usage.strip)
SIZES = PLAN.facts["wales.size"].choices


def read(name, raw):
    return read_given(raw, PLAN.facts[name], PLAN)


def refusal(name, raw):
    with pytest.raises(InputError) as caught:
        read_facts({name: raw}, PLAN)
    return str(caught.value)


@pytest.mark.parametrize(
    ("name", "raw"),
    [
        ("sheathing.face_grain", "paralel to supports"),
        ("sheathing.face_grain", "parallel to wales"),
        ("sheathing.material", "Plyform Class II"),
        ("lumber.species", "Douglas Fir-North"),
        ("lumber.species", "Southern Pine 2013"),
        ("lumber.grade", "No. 3"),
        ("studs.size", "1x4"),
        ("wind.exposure", "Exposure A"),
        ("anchor.surface", "soft clay"),
        ("wind.column_shape", "half round"),
        ("test.item", "member failing in buckling"),
        ("shores.ultimate_load", "9000 lb"),
        ("clamps.breaking_load", "9000 lb"),
        ("form.ultimate_pressure", "2000 psf"),
        ("air.temperature", "90 degF"),
        ("spacing", "12 in"),
    ],
)
def test_a_word_with_another_meaning_gets_no_suggestion(name, raw):
    assert "Did you mean" not in refusal(name, raw)


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("anchor.eight", "'anchor.weight' or 'anchor.height'"),
        ("wind.speed", "'wind.basic_speed' (Basic wind speed)"),
        ("concrete.flyash", "'concrete.fly_ash'"),
        ("slump", "'concrete.slump' (Slump)"),
    ],
)
def test_a_mistyped_name_is_offered_every_fact_that_it_could_be(name, hint):
    assert f"Did you mean {hint}?" in refusal(name, "1")


def test_a_load_duration_factor_is_not_steered_to_a_day():
    message = refusal("lumber.load_duration", 1.0)
    assert "not the factor C_D" in message
    assert "10 years gives 1.0" in message


def test_no_refusal_puts_a_unit_after_the_number_given():
    for name, fact in PLAN.facts.items():
        if fact.unit:
            assert refusal(name, 4321).count("4321") == 1


def test_every_listed_spelling_reads_as_its_choice_in_any_case():
    for name, fact in PLAN.facts.items():
        for spelling, choice in choices_by_spelling(fact).items():
            assert read(name, spelling.upper()) == read(name, f" {spelling.lower()} ") == {name: choice}


@given(st.integers(1, 6), st.sampled_from(SIZES), st.sampled_from(["{}-{}x{}", "({}) {} × {}", '{} - {}"x{}"']))
def test_plies_and_size_read_back(plies, size, form):
    assert read("wales.size", form.format(plies, *size.split("x"))) == {"wales.size": size, "wales.plies": plies}


SIDES = st.sampled_from(["1", "1.5", "1 1/2", "11", "12", "2", "2.5", "2-1/2", "21", "3", "3.25"])


@given(SIDES, SIDES, st.sampled_from(["{}x{} in", '{}" x {}"', "{} in × {} in", "{}x{}x1/4 in"]))
def test_a_washer_reads_only_if_it_is_square(side, other, form):
    assert read("ties.washer", form.format(side, side)) == read("ties.washer", f"{side} in")
    if other != side:
        assert "shorter side" in refusal("ties.washer", form.format(side, other))


@given(st.integers(4, 120), st.sampled_from(['{}" o.c.', "{} in. O.C.", '@{}"oc', "{}-in c/c", "{} inches on center"]))
def test_a_spacing_reads_back(inches, form):
    assert read("studs.spacing", form.format(inches)) == {"studs.spacing": pytest.approx(inches * IN)}


WIDTHS = {"/m": 1, " per metre": 1, "/ft": FT, " per ft of width": FT, " per 12 in": FT, " per 1.2 m": 1.2, "/in": IN}


@given(st.integers(200, 900), st.sampled_from(sorted(WIDTHS)), st.sampled_from([("N", 1), ("lb", LB)]))
def test_a_rating_for_any_width_is_scaled_to_one_foot(figure, width, force):
    (value,) = read("sheathing.rated_shear", f"{figure} {force[0]}{width}").values()
    assert value == pytest.approx(figure * force[1] * FT / WIDTHS[width])


def test_a_unit_alone_keeps_its_width_or_is_refused():
    shear = PLAN.facts["sheathing.rated_shear"]
    assert read_unit("(kN/m)", shear, UNITS).factor == pytest.approx(1000 * FT)
    assert read_unit("plf", shear, UNITS).factor == pytest.approx(LB)
    with pytest.raises(ValueError, match="what width"):
        read_unit("kN", shear, UNITS)


PIECES = [*"1234x-/\"'().@+ \\{}", "in", "mm", "o.c.", "per ", "kN", "m", "L", "double", "0"]


@given(st.sampled_from(SPELLED), st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_read_within_range_or_refused_in_one_line(name, text):
    try:
        facts = read(name, text)
    except ValueError as error:
        assert str(error).isprintable()  # noqa: PT017
        return
    for each, value in facts.items():
        fact = PLAN.facts[each]
        assert isinstance(value, Unclear) or value in fact.choices or fact.in_range(value)


def test_a_rewrite_that_gives_itself_comes_to_an_end():
    fact = number("ft")._replace(usage=Usage(rewrites=(Rewrite("{x}", "{x}"),)))
    with pytest.raises(ValueError, match="has no unit"):
        read_value("4", fact, UNITS)


def test_a_reader_of_one_value_does_not_drop_the_second_fact():
    with pytest.raises(ValueError, match=r"gives wales\.plies as well"):
        read_value("2-2x4", PLAN.facts["wales.size"], UNITS)


def test_plies_go_with_the_size_that_gave_them():
    layers = [{}, {"wales.size": "2x4"}, {"wales.size": "3-2x6"}, {"wales.plies": 1}, {"wales.size": None}]
    job = open_job({"wales.size": "2-2x4", "element": [{"name": str(n), **each} for n, each in enumerate(layers)]})
    assert [each.facts.get("wales.plies") for each in read_job(job, PLAN).elements] == [2, None, 3, 1, None]
    overridden = read_job(job, PLAN, {"wales.size": "4x4"})
    assert [each.facts.get("wales.plies") for each in overridden.elements] == [None, None, None, 1, None]


def test_plies_given_by_themselves_outlast_a_change_of_size():
    job = open_job({"wales.size": "2-2x4", "wales.plies": 2})
    assert read_job(job, PLAN, {"wales.size": "2x6"}).elements[0].facts["wales.plies"] == 2


def test_a_query_reads_plies_as_a_job_does():
    query = waler.load().query("wales.plies", facts={"wales.size": "2-2x4"})
    sizes = ["4x4", "3-2x6", None]
    assert [query({"wales.size": size}).value for size in sizes] == [1, 3, 2]
    assert query.many(pl.DataFrame({"wales.size": sizes}))["value"].to_list() == [1, 3, 2]


@pytest.mark.parametrize(("unit", "expected"), [("kN/m", pytest.approx(7600 * FT / LB)), ("kN", None)])
def test_a_query_needs_the_width_of_a_metric_rating(unit, expected):
    name = "sheathing.rated_shear"
    query = waler.load().query("sheathing.allowable_shear", units={name: unit})
    status = "undetermined" if expected is None else "determined"
    answer = query({name: 7.6})
    assert (answer.value, answer.status) == (expected, status)
    assert query.many(pl.DataFrame({name: [7.6]})).row(0) == (expected, status)


@pytest.mark.parametrize(("unit", "status"), [("lb", "determined"), ("N", "bad_input"), ("kN", "bad_input")])
def test_a_k_in_a_metric_column_is_not_taken_for_kips(unit, status):
    name = "ties.working_load"
    assert waler.load().query(name, units={name: unit}).many(pl.DataFrame({name: ["7.5k"]}))["status"][0] == status
