import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evaluate.facts.small_plan import FACTS, FT, IN, KG, LB, UNITS, number
from waler.evaluate.facts.quantity import read_measure, read_unit
from waler.evaluate.facts.unit_names import US_CUSTOMARY

PCF = LB / FT**3
SPELLINGS = [
    ("ft", 12.5 * FT, ["12'-6\"", "12'6\"", "12’-6”", "12′ 6″", "12' - 6''", "12 ft 6 in", "12ft6in"]),
    ("ft", 12.5 * FT, ["12'-6", "12'6", "12' 6", "12-ft 6-in.", "12.5-ft"]),
    ("in", 0.75 * IN, ["3/4-in.", "¾-inch", "0'-3/4"]),
    ("ft/h", 4 * FT / 3600, ["4 fph", "4 f.p.h."]),
    ("lb", 7500 * LB, ["7.5k", "7.5 k", "7.5-kip"]),
    ("lb*ft", 2000 * LB * FT, ["2 k-ft", "2 ft-k", "24 k-in", "2 kft", "2000 ftlb", "24000 lbin"]),
    ("plf", 2000 * LB / FT, ["2 k/ft"]),
    ("lb*in^2", 2650, ["2.65 kNm2", "2.65 kNm²", "2.65e9 Nmm2"]),
    ("ft", 12.5 * FT, ["12 ft. 6 in.", "12 feet, 6 inches", "12.5'", "+12.5 ft", " 12½\tft ", "150 in."]),
    ("ft", 150.5 * IN, ["12' 6 1/2\"", "12'-6-1/2\"", "12'-6½\"", "12 ft 6.5 in", "12 ft 6.500 in"]),
    ("ft", -1.5 * FT, ["-1'-6\"", "−1.5 ft", "-1 1/2 ft", "-1-1/2 ft"]),
    ("ft", -6 * IN, ["-0'-6\""]),
    ("in", 0.75 * IN, ["3/4 in", "¾ in", '3⁄4"', ".75 in", "0'-3/4\""]),
    ("in", 1.5 * IN, ["1-1/2 in", "1 1/2 in", "1½ in", "1-½ in", "1.500 in"]),
    ("m", 1.5, ["1,5 m", "1,50 m", "1.500 m", "1,5000 m", "150 cm", "15e-1 m"]),
    ("m", 0.75, ["0,750 m"]),
    ("m", 1.2345, ["1.234,5 mm", "1,234.5 mm", "1 234,5 mm", "1 234.5 mm"]),
    ("m", 1.2, ["1 200 mm", "1\u00a0200 mm", "1\u2009200\u00a0mm", "1\u202f200 mm"]),
    ("degF", 539.67 / 1.8, ["80 °F", "80F", "80 deg F", "80ºF", "80° F", "80℉", "80 degrees Fahrenheit"]),
    ("degF", 268.15, ["−5 °C", "-5C", "-5 deg. C", "-5 degreesC"]),
    ("deg", math.radians(53), ["53°", "53 deg", "53 degrees", "53º"]),
    ("pcf", 150 * PCF, ["150 lb/ft3", "150 lb/cu ft", "150 lbs. per cu. ft.", "150 p.c.f.", "150 lb/ft**3"]),
    ("pcf", 2400 * KG, ["2400 kg/m³", "2400 kg·m⁻³", "2 400 kg / m^3", "2400 kg per cubic metre"]),
    ("ft^2", 3 * FT**2, ["3 sq ft", "3 sq. ft.", "3 square feet", "3 ft²", "3 ft2", "3 sf"]),
    ("ft/h", 4 * FT / 3600, ["4 ft/hr", "4 ft per hour", "4 feet per hour", "4'/hr", "4 ft./hr."]),
    ("lb*ft", 5 * LB * FT, ["5 lb-ft", "5 ft-lb", "5 ft lb", "60 in.-lb"]),
    ("lb*ft", 5000, ["5 kN·m", "5 kN-m", "5 kNm", "5 kN.m", "5000 Nm"]),
    ("psi", 1.4e6 * LB / IN**2, ["1.4e6 psi", "1,400,000 psi", "1.400.000 psi", "1,400 ksi"]),
    ("plf", 100 * LB / FT, ["100 lb per lineal foot", "100 #/ft"]),
    ("%", 0.3, ["30%", "30 %", "30 percent", "30 per cent"]),
    ("%", 0, ["0", "0.0", "0%"]),
    ("", 0.5, ["0.5", "0,5", "1/2", "5e-1"]),
]


def read_quantity(text, quantity, units):
    return read_measure(text, quantity, units).value


@pytest.mark.parametrize(
    ("unit", "expected", "text"), [(unit, value, text) for unit, value, texts in SPELLINGS for text in texts]
)
def test_reads_what_people_type_in_any_letter_case(unit, expected, text):
    for typed in (text, text.upper(), text.lower()):
        assert read_quantity(typed, number(unit), UNITS) == pytest.approx(expected, rel=1e-12)


REFUSALS = [
    ("ft", "has no unit", ["12", "0", "1,200", "3/4"]),
    ("ft", "does not start with a number", ["", "ft", "nan ft", "inf ft", "--4 ft", "<4 ft", "٣ ft"]),
    ("in", "range", ["4-6 in", "4 – 6 in", "4 to 6 in", "4 in - 6 in", "4'-6'", "1/2-3/4 in", "4 ± 1 in"]),
    ("in", "divides by zero", ["1/0 in", "1 0/0 in"]),
    ("in", "proper fraction", ["11/2 in", "1 3/2 in"]),
    ("in", "too large", ["1e999 in", "1e-999 in", "1e31 in", "9" * 50 + " in"]),
    ("in", "longer than", ["1" * 5000 + " in"]),
    ("mm", "is not a number", ["1.2.3 mm", "1,23,456 mm", "1234 567 mm", "1,234,5 mm", "1.5 200 mm"]),
    ("ft", "whole feet", ["12' 14\"", "12.5 ft 6 in"]),
    (
        "ft",
        "unit",
        ["12 6 in", "10² mm", "4 ft1", "4'.5", "4 ft 2", "4 ft 6 mm", "1.5 1/2 in", "2x4 in"],
    ),
    ("ft", "Did you mean 'feet'", ["4 feeet"]),
    ("ft", "measures a pressure, but this is a length", ["4 psf"]),
    ("ft", "whole feet", ["12'-14", "12.5'6"]),
    ("psi", "measures a force", ["1500k"]),
    ("psi", "not a known unit", ["1.5k psi"]),
    ("lb", "not a known unit", ["7.5k lb", "7.5k N"]),
    ("lb*ft", "not a known unit", ["5 k m"]),
    ("lb", r"not a known unit\. Write", ["2 tons", "2 kps"]),
    ("lb", "change of unit is not enough", ["100 plf", "5 kN/m", "50 psf"]),
    ("degF", "which scale", ["80°", "80 degrees"]),
    ("%", "percentage", ["30", "0.3", "30 ft", "3 in/ft"]),
    ("", "takes no unit", ["30%", "3 ft", "3 ft/in"]),
]


@pytest.mark.parametrize(
    ("unit", "cause", "text"), [(unit, cause, text) for unit, cause, texts in REFUSALS for text in texts]
)
def test_refuses_with_the_cause(unit, cause, text):
    with pytest.raises(ValueError, match=cause):
        read_quantity(text, number(unit), UNITS)


@pytest.mark.parametrize(
    ("fact", "text", "expected"),
    [
        ("concrete.unit_weight", "2,400 kg/m³", 2400 * KG),
        ("anchor.weight", "3,600 lb", 3600 * LB),
        ("anchor.weight", "3.600 lb", 3.6 * LB),
        ("form.height", "1.500 m", 1.5),
        ("form.height", "9.525 mm", 0.009525),
    ],
)
def test_range_or_us_unit_settles_a_mark_before_three_digits(fact, text, expected):
    assert read_quantity(text, FACTS[fact], UNITS) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fact", "text", "message"),
    [
        ("anchor.weight", "1,500 kg", "Write 1.5 kg or 1500 kg."),
        ("anchor.weight", "1.500 kg", "Write 1.5 kg or 1500 kg."),
        ("anchor.weight", "1,234 kg", "Write 1.2340 kg or 1234 kg."),
        ("form.height", "1,500 m", "Write 1.5 m or 1500 m."),
        ("form.height", "1,500 ft", "range, 0 to 100 ft."),
        ("anchor.friction_factor", "1,250", "Write 1.25 or 1250."),
    ],
)
def test_a_doubtful_mark_is_refused(fact, text, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        read_quantity(text, FACTS[fact], UNITS)


def test_reads_a_unit_alone():
    assert read_unit("(ft)", number("m"), UNITS).factor == pytest.approx(FT)
    assert read_unit("lb/cu ft", number("pcf"), UNITS).factor == pytest.approx(PCF)
    assert read_unit("[°C]", number("degF"), UNITS).to_base(20) == pytest.approx(293.15)
    assert read_unit("%", number("%"), UNITS).factor == pytest.approx(0.01)
    assert read_unit("", number(""), UNITS).factor == 1


@pytest.mark.parametrize(("text", "unit"), [("psf", "ft"), ("", "ft"), ("()", "%"), ("%", ""), ("2 ft", "ft")])
def test_refuses_a_unit_that_does_not_fit(text, unit):
    with pytest.raises(ValueError, match="unit"):
        read_unit(text, number(unit), UNITS)


def test_every_unit_in_the_table_can_be_typed():
    assert set(UNITS.simple) >= US_CUSTOMARY
    for name, unit in UNITS.simple.items():
        assert read_quantity(f"7 {name}", number(name), UNITS) == unit.to_base(7)


@given(st.floats(-1e20, 1e20).filter(lambda x: x == 0 or abs(x) > 1e-90), st.sampled_from(["ft", "kPa", "degC"]))
def test_a_printed_float_reads_back(value, unit):
    assert read_quantity(f"{value!r} {unit}", number(unit), UNITS) == UNITS[unit].to_base(value)


@given(
    st.integers(0, 999),
    st.integers(0, 11),
    st.integers(1, 15),
    st.sampled_from(["{}'-{} {}/16\"", "{} ft {}-{}/16 in"]),
)
def test_feet_and_inches_read_back(feet, inches, sixteenths, form):
    value = read_quantity(form.format(feet, inches, sixteenths), number("ft"), UNITS)
    assert value == pytest.approx((feet * 12 + inches + sixteenths / 16) * IN)


@given(st.integers(0, 10**12), st.sampled_from([",.", ".,", " ,", " ."]))
def test_grouped_digits_read_back(cents, marks):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read_quantity(f"{text} m", number("m"), UNITS) == pytest.approx(cents / 100)


PIECES = [*"0159.,-/ '\"e^°%½²*\n\x1b", "000", "ft", "in", "m", "per", "sq ", "deg", "F", "kg"]


@given(st.text() | st.lists(st.sampled_from(PIECES)).map(lambda parts: "1" + "".join(parts)))
def test_any_text_gives_a_number_or_one_printable_line(text):
    for unit in ("ft", "", "%", "degF", "pcf"):
        for read in (read_quantity, lambda *args: read_unit(*args).factor):
            try:
                outcome = read(text, number(unit, 1, 500), UNITS)
            except ValueError as error:
                outcome = str(error)
            assert math.isfinite(outcome) if isinstance(outcome, float) else outcome.isprintable()
