"""A query refuses what `evaluate` refuses, and never gives a number for it."""

import datetime
from decimal import Decimal
from fractions import Fraction

import polars as pl
import pytest

import waler

UNITS = {"form.height": "ft", "placement.rate": "ft/h"}
WALL = {
    "form.kind": "wall", "form.height": "12 ft", "concrete.unit_weight": "145 pcf", "concrete.slump": "5 in",
    "concrete.temperature": "80 degF", "concrete.cement": "II", "concrete.slag": "0%", "concrete.fly_ash": "0%",
    "concrete.retarder": False, "placement.vibration_depth": "3 ft",
}  # fmt: skip
AT_FIVE = 150 + 9000 * 5 / 80
RATE = "placement.rate"
NAN, INF = float("nan"), float("inf")
BAD = [
    *((RATE, each) for each in (NAN, INF, -INF, True, -1.0, 1e9, -3, "nan", "inf", "5 psf", "5 zorks", "4 to 5")),
    *((RATE, each) for each in (datetime.date(2020, 1, 5), datetime.time(5), datetime.timedelta(5), [5.0], b"5")),
    *(("form.kind", each) for each in ("wal", 1.0, 0, True, NAN)),
    *(("concrete.retarder", each) for each in (1, 0.0, "maybe", NAN)),
    *(("studs.spans", each) for each in (2.5, True, NAN, "2 ft", -1)),
]


@pytest.fixture(scope="module")
def query(draft):
    return draft.query("pressure.max", UNITS, facts=WALL)


@pytest.mark.parametrize(("fact", "cell"), BAD, ids=repr)
def test_a_bad_cell_is_refused_by_all(draft, query, fact, cell):
    typed = f"{cell} ft/h" if fact == RATE and type(cell) in (int, float) else cell
    with pytest.raises(waler.InputError):
        draft.evaluate("pressure.max", WALL | {fact: typed})
    with pytest.raises(waler.InputError) as caught:
        query({RATE: 5.0, fact: cell})
    assert caught.value.fact == fact
    found = query.many(pl.DataFrame({RATE: [5.0, 5.0], fact: [cell, None]}))
    assert found.row(0) == (None, "bad_input")
    assert found["status"][1] != "bad_input"


@pytest.mark.parametrize("cell", [10**400, 5j, Decimal("sNaN"), {}, object(), ""], ids=lambda cell: type(cell).__name__)
def test_what_is_no_number_is_refused(query, cell):
    with pytest.raises(waler.InputError):
        query({RATE: cell})


@pytest.mark.parametrize("cell", [5, 5.0, "5", "5E0", "5 ft/h", "1.524 m/h", Decimal(5), Fraction(5)], ids=repr)
def test_a_number_in_any_form(query, cell):
    assert query({RATE: cell}).value == pytest.approx(AT_FIVE)


def test_numpy_scalars(query):
    numpy = pytest.importorskip("numpy")
    for kind in (numpy.float64, numpy.float32, numpy.int64):
        assert query({RATE: kind(5)}).value == pytest.approx(AT_FIVE)
    for cell in (numpy.True_, numpy.float64("nan"), numpy.array([5.0, 6.0])):
        with pytest.raises(waler.InputError):
            query({RATE: cell})


@pytest.mark.parametrize(
    "dtype", [pl.Int8, pl.UInt64, pl.Float32, pl.Decimal(9, 3), pl.String, pl.Categorical, pl.Enum(["5"])], ids=str
)
def test_a_column_of_any_type_and_a_blank_rate_is_unknown(query, dtype):
    found = query.many(pl.DataFrame({RATE: pl.Series([5, None]).cast(pl.String).cast(dtype)}))
    assert found.rows() == [(pytest.approx(AT_FIVE), "determined"), (None, "needs_input")]


@pytest.mark.parametrize("dtype", [pl.String, pl.Categorical, pl.Enum(["wal", "Wall", "wall"])], ids=str)
def test_a_column_of_choices(query, dtype):
    found = query.many(pl.DataFrame({RATE: [5] * 3, "form.kind": pl.Series(["wall", "Wall", "wal"], dtype=dtype)}))
    assert found.rows() == [(pytest.approx(AT_FIVE), "determined")] * 2 + [(None, "bad_input")]


def test_a_blank_rate_never_gives_the_floor(query):
    assert query({RATE: 1.0}).value == 600
    assert [query(case).missing for case in ({}, {RATE: None})] == [[RATE]] * 2
    for columns in ({RATE: [None]}, {RATE: [""]}, {RATE: ["  "]}, {"form.height": [12]}):
        assert query.many(pl.DataFrame(columns)).rows() == [(None, "needs_input")]


def test_cells_with_their_own_units_beside_bad_ones(query):
    found = query.many(pl.DataFrame({RATE: ["5", "1.524 m/h", "fast", "60 in/h"]}))
    assert found["value"].to_list() == pytest.approx([AT_FIVE, AT_FIVE, None, AT_FIVE])


@pytest.mark.parametrize("frame", [pl.DataFrame(), pl.DataFrame(schema={RATE: pl.Float64, "form.kind": pl.String})])
def test_an_empty_frame(query, frame):
    found = query.many(frame)
    assert (found.shape, found.columns, found["value"].dtype) == ((0, 2), ["value", "status"], pl.Float64)


@pytest.mark.parametrize("facts", [{"placement.rat": 5.0}, {"concrete.slump": 5.0}, {"pressure.max": 5.0}], ids=str)
def test_a_misspelt_fact_or_a_number_without_a_unit(query, facts):
    for ask in (lambda: query(facts), lambda: query.many(pl.DataFrame([facts]))):
        with pytest.raises(waler.InputError, match=next(iter(facts))):
            ask()


@pytest.mark.parametrize("units", [{RATE: "psf"}, {RATE: ""}, {RATE: 5}, {"placement.rat": "ft/h"}, "si"], ids=str)
def test_wrong_units(draft, units):
    with pytest.raises(waler.InputError):
        draft.query("pressure.max", units)


@pytest.mark.parametrize("unit", ["mm/h", "(mm/h)"])
def test_a_unit_with_or_without_brackets(draft, unit):
    query = draft.query(RATE, {RATE: unit})
    answer = query({RATE: 304.875})
    assert answer.to_dict()["trace"]["value"] == answer.value == pytest.approx(304.875 / 304.8)


@pytest.mark.parametrize("name", ["pressure.max", "form.pressure_rating", "wind.design_speed", "anchor.uplift"])
def test_an_answer_is_the_interpreters_and_outlives_its_facts(draft, name):
    facts = {RATE: 5.0, "form.rated_pressure": 1000}
    answer = draft.query(name, UNITS | {"form.rated_pressure": "psf"}, facts=WALL)(facts)
    facts[RATE] = 9.0
    expected = draft.evaluate(name, WALL | {RATE: "5 ft/h", "form.rated_pressure": "1000 psf"})
    assert isinstance(answer, waler.Answer)
    assert answer.to_dict() == expected.to_dict()


@pytest.mark.parametrize("text", ["", " ", "\u200b", "\ud800", 5], ids=ascii)
def test_blank_or_broken_text(draft, text):
    fact = next(name for name, each in draft._plan.facts.items() if each.type == "text")
    assert draft.query(fact)({fact: " words "}).value == "words"
    with pytest.raises(waler.InputError):
        draft.query(fact)({fact: text})


@pytest.mark.parametrize("unit", ["ft/h", "m/h", "mm/h"])
def test_a_column_of_text_is_read_as_one_case_is(draft, unit):
    texts = [
        "1.125",
        "1.500",
        "304.875",
        "1,500",
        "1,5",
        ".5",
        "5.",
        "+5",
        "-0",
        "05",
        "٥",
        "５",
        "5\n",
        "1 1/2",
        "1e1",
    ]
    query = draft.query(RATE, {RATE: unit})
    for text, row in zip(texts, query.many(pl.DataFrame({RATE: texts})).rows(), strict=True):
        try:
            expected = (pytest.approx(query({RATE: text}).value), "determined")
        except waler.InputError:
            expected = (None, "bad_input")
        assert row == expected, text
